-- AM0001 v03 to v05.2 have no regulatory limit for each line. They reduce the whole baseline instead.
select
    period,
    line,
    cast(null as double) as allowance_t,
    cast(null as double) as allowed_t
from period_lines
