-- One row: the month and the year that the front page opens with, and a summary of the claim.
-- `last_month` is the latest month that has ended. If none has, it is the only month.
select
    (
        select arg_max(s.month, (s.end_date = last_day(s.month), s.month)) from ledger_spans as s
        where s.month is not null
    ) as last_month,
    (select max(s.year) from ledger_spans as s) as last_year,
    cast(count(*) filter (p.sealed_at is not null) as integer) as sealed_periods,
    cast(count(*) filter (p.status = 'complete') as integer) as complete_periods,
    cast(count(*) filter (p.status = 'open') as integer) as open_periods,
    cast(count(*) filter (p.status = 'blocked') as integer) as blocked_periods,
    cast(coalesce(sum(p.issuable_t), 0) as bigint) as issuable_t,
    cast(coalesce(sum(p.issuable_t) filter (p.sealed_at is not null), 0) as bigint) as sealed_issuable_t,
    total(case when p.status = 'open' then p.er_tco2e else 0 end) as open_er_tco2e,
    min(p.start_date) filter (p.status = 'blocked') as blocked_from
from monitoring_periods as p
