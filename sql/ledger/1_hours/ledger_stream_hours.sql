-- One row per stream and hour of the ledger, as analysts see it.
select
    s.stream,
    h.day,
    s.flow_unit,
    h.flow,
    h.cold_flow,
    h.weight_a,
    h.reading_hours,
    h.is_spread,
    make_timestamptz(h.hour_us) as hour,
    case
        when h.stands_still then 'idle'
        when h.flow is null then 'missing'
        when h.is_adjusted then 'adjusted'
        when h.is_spread then 'spread'
        else 'measured'
    end as status
from ledger_hours as h
inner join streams as s on h.stream_no = s.stream_no
