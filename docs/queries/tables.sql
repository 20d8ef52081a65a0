-- One row per table that has rows in this warehouse, with its description.
select
    table_name,
    estimated_size as row_count,
    comment
from duckdb_tables()
where database_name = current_database() and estimated_size > 0
order by table_name
