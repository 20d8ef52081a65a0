-- One row per period: output and HFC-23, of eligible lines and of the others.
select
    period,
    total(hcfc22_t) as hcfc22_t,
    total(case when eligible then 0 else hcfc22_t end) as ineligible_hcfc22_t,
    total(case when eligible then generated_t else 0 end) as eligible_generated_t,
    total(case when eligible then 0 else generated_t end) as ineligible_generated_t,
    total(case when eligible or destination <> 'inlet' then 0 else generated_t end) as ineligible_to_inlet_t
from period_lines
group by period
