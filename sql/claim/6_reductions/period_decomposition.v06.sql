-- One row per period. AM0001 v06, eq. 3: decomposed = eligible inlet − outlet. The same tonnes turn into CO2.
select
    c.period,
    c.eligible_inlet_t - f.outlet_t as decomposed_t,
    decomposed_t as oxidised_t,
    cast(0 as double) as leaked_hfc23_t
from credited_inlets as c
inner join period_facilities as f on c.period = f.period
