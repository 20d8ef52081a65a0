-- One row per period that is not blocked, with every term between the streams and the ER.
-- It only collects the results of other steps. sql/dictionary.yml describes the columns.
-- noqa: disable=AM04,RF02
select
    e.*,
    g.* exclude (period),
    f.* exclude (period),
    b.* exclude (period),
    x.* exclude (period),
    c.* exclude (period),
    r.received_taken_t,
    r.received_left_t,
    d.voluntary_applies
from cleared_emissions as e
inner join period_generation as g on e.period = g.period
inner join period_facilities as f on e.period = f.period
inner join period_baselines as b on e.period = b.period
inner join period_efficiency as x on e.period = x.period
inner join credited_inlets as c on e.period = c.period
inner join received_gas as r on e.period = r.period
inner join period_defaults as d on e.period = d.period
-- Some terms exist only from v06, and others only before it. This adds the missing ones as NULL, so the table always
-- has the same columns.
union all by name
select
    cast(null as double) as offered_t,
    cast(null as double) as headroom_t,
    cast(null as double) as eligible_inlet_t,
    cast(null as double) as limit_to_date_t,
    cast(null as double) as inlet_to_date_t,
    cast(null as double) as credited_to_date_t,
    cast(null as double) as credited_t
where false
