-- One row per period that asks for voluntary decomposition, under an edition that has no such option.
select
    period,
    0 as condition_no,
    'only the v06 draft has this option' as condition,
    cast(null as double) as actual,
    cast(null as double) as required,
    false as is_met
from periods
where voluntary
