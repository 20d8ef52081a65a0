-- One row per sample above the laboratory's range, where a higher concentration would mean higher emissions. Observed:
-- 1.
-- The finding lasts for as long as later months use this sample. In the ledger, at stake is all the HFC-23 that those
-- months' flow could contain, up to what was generated. In the claim the tonnes are unknown, so it stays an error
-- there.
-- A possible value above the tag's `max` also counts as over range. That sample is not used, so at stake is all that it
-- would add to its month.
-- noqa: disable=AM07
with raised as (
    select
        tag,
        min(pure_value) as pure_value
    from sample_uses
    where doubt > 0
    group by tag
),

cut as (
    select
        i.tag,
        r.value as reading,
        r.value * i.scale as value,
        i.max_value,
        cast(make_timestamp(epoch_us(r.time) + z.offset_us) as date) as day,
        min(r.source_file) as source_file,
        arg_min(r.source_row, (r.source_file, r.source_row)) as source_row
    from stored_readings as r
    inner join instruments as i on r.tag_no = i.tag_no and i.kind = 'sample' and r.value > i.max_value
    inner join raised as u on i.tag = u.tag and r.value * i.scale <= u.pure_value
    inner join horizon as h on epoch_us(r.time) < h.to_us
    asof join zone_offsets as z on epoch_us(r.time) >= z.from_us
    anti join overlapping_readings as o
        on r.tag = o.tag and r.time = o.time and o.is_kept and (o.value is distinct from r.value or not o.good)
    anti join adjustments as a on i.tag = a.tag and epoch_us(r.time) >= a.from_us and epoch_us(r.time) < a.to_us
    where r.good
    group by i.tag, r.time, r.value, i.scale, i.max_value, z.offset_us
)

select
    'monitored' as account,
    s.tag as subject,
    s.day as start_date,
    greatest(s.day, (
        select max(c.end_date) from concentrations as c
        where c.tag = s.tag and c.last_sample_date = s.day and c.sample_count = 0
    )) as end_date,
    1 as observed,
    s.reading,
    s.source_file,
    s.source_row,
    (
        select total(least((u.pure_value - f.concentration) * f.t_per_flow_unit * f.measured_flow, b.generated_t))
        from streams as x
        inner join ledger_flows as f on x.stream_no = f.stream_no
        inner join ledger_balances as b on f.month = b.month
        where
            x.concentration_tag = s.tag
            and (f.month = date_trunc('month', s.day) or (f.last_sample_date = s.day and f.sample_count = 0))
    ) as at_stake_t,
    cast(null as double) as claim_stake_t
from samples as s
inner join raised as u on s.tag = u.tag
where s.is_unbounded
union all by name
select
    'monitored' as account,
    c.tag as subject,
    c.day as start_date,
    c.day as end_date,
    1 as observed,
    c.reading,
    c.max_value,
    c.source_file,
    c.source_row,
    total((c.value - coalesce(f.concentration, 0)) * f.t_per_flow_unit * f.measured_flow) as at_stake_t,
    at_stake_t as claim_stake_t
from cut as c
left join streams as s on c.tag = s.concentration_tag
left join ledger_flows as f on s.stream_no = f.stream_no and date_trunc('month', c.day) = f.month
group by all
