-- Revision 2 did not weigh the tonnes at stake. Every error blocked, however small it was, and nothing was set aside.
select
    finding_no,
    account,
    cast(null as varchar) as period,
    start_date,
    cast(null as double) as stake_t,
    cast(null as double) as worth_tco2e,
    true as is_material
from gate_results
where false
