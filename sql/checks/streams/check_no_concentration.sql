-- One row per stream with flow, slice or month, and sample tag that it needs. Observed: 1 if that tag has no sample
-- yet.
with needs as (
    select
        w.account,
        w.stream,
        w.start_date,
        w.end_date,
        s.concentration_tag as tag,
        w.concentration is null as is_lacking
    from stream_windows as w
    inner join streams as s on w.stream_no = s.stream_no
    where w.flow > 0 and s.concentration_tag is not null
    union all
    select
        'claim' as account,
        l.stream,
        l.start_date,
        l.end_date,
        c.tag,
        c.concentration is null as is_lacking
    from slice_streams as l
    inner join streams as s on l.stream_no = s.stream_no
    cross join site
    left join consumption_items as i on l.stream = i.item and l.role = 'consumption'
    left join consumption_factors as f on i.item = f.item
    inner join concentrations as c
        on l.slice_no = c.slice_no and c.tag = coalesce(i.factor_tag, s.hcfc22_concentration_tag)
    where l.flow > 0 and ((l.role = 'inlet' and not site.from_v06) or f.counts_as <> 'none')
)

select
    account,
    stream as subject,
    start_date,
    end_date,
    cast(is_lacking as integer) as observed,
    tag
from needs
