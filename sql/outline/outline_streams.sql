-- One row per stream, for `hfc23 check`, with its meters' first and last reading.
-- `coverage` is the share of the ledger's hours that have a reading, leaving out idle hours.
-- `t_per_day` is the tonnes on a typical day: the median of the days with any flow.
with spans as (
    select
        s.stream_no,
        min(t.first_us) as first_us,
        max(t.last_us) as last_us
    from streams as s
    inner join outline_tags as t on t.tag in (s.meter_a, s.meter_b)
    group by s.stream_no
),

daily as (
    select
        h.stream_no,
        count(h.flow) as hours_measured,
        count(*) as hours,
        24 * avg(scaled(h.flow, f.t_per_flow)) as amount_t
    from ledger_hours as h
    inner join ledger_flows as f on h.stream_no = f.stream_no and h.month = f.month
    where not h.stands_still
    group by h.stream_no, h.day
),

sums as (
    select
        stream_no,
        sum(hours_measured) / sum(hours) as coverage,
        coalesce(median(amount_t) filter (amount_t > 0), max(amount_t)) as t_per_day
    from daily
    group by stream_no
)

select
    s.stream,
    s.role,
    s.owner,
    s.meter_a,
    s.meter_b,
    s.concentration_tag,
    s.hcfc22_concentration_tag,
    p.first_us,
    p.last_us,
    u.coverage,
    u.t_per_day
from streams as s
inner join spans as p on s.stream_no = p.stream_no
left join sums as u on s.stream_no = u.stream_no
