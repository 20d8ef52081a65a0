-- The calendar years in which a period starts. The year of the crediting start is always included.
select cast(year(start_date) as integer) as year from periods
union distinct
select cast(year(crediting_start) as integer) as year from site
