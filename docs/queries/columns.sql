-- One row per column of the warehouse, with its type, meaning and unit. Add a condition to search them.
select
    table_name,
    column_name,
    data_type,
    comment
from duckdb_columns()
where database_name = current_database() and not internal
order by table_name, column_index
