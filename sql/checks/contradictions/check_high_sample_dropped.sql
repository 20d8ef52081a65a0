-- One row per sample with a bad quality code, where a higher concentration would mean higher emissions.
-- An analyser that is stuck at the top of its range gives such samples. They need a check because the claim is
-- conservative about a missing hour, but not about a missing sample.
-- Observed: how far the sample is above its month's concentration, as a share of that concentration.
with dropped as (
    select
        i.tag,
        r.value as reading,
        r.value * i.scale as value,
        r.source_file,
        r.source_row,
        cast(make_timestamp(epoch_us(r.time) + z.offset_us) as date) as day
    from stored_readings as r
    inner join instruments as i on r.tag_no = i.tag_no and i.kind = 'sample'
    inner join horizon as h on epoch_us(r.time) < h.to_us
    asof join zone_offsets as z on epoch_us(r.time) >= z.from_us
    anti join samples as s on i.tag = s.tag and epoch_us(r.time) = s.time_us
    where not r.good
)

select distinct
    'monitored' as account,
    d.tag as subject,
    d.day as start_date,
    d.day as end_date,
    least(times(d.value, c.concentration) - 1, 1e6) as observed,
    d.reading,
    d.source_file,
    d.source_row
from dropped as d
inner join sample_uses as u on d.tag = u.tag and u.substance = 'hfc23' and u.doubt > 0 and d.value <= u.pure_value
inner join concentrations as c
    on u.tag = c.tag and u.substance = c.substance and u.doubt = c.doubt and d.day between c.start_date and c.end_date
where c.account = 'ledger' and d.value > c.concentration
