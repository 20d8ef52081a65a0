-- The calendar years in which a period starts; before any has, the year in which crediting will.
select cast(year(start_date) as integer) as year from periods
union distinct
select cast(year(crediting_start) as integer) as year from site
