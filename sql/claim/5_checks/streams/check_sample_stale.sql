-- One row per slice and generation or inlet stream with flow. Observed: the days from its last sample to its end,
-- both counted.
select
    stream as subject,
    start_date,
    end_date,
    coalesce(cast(days_in(last_sample_date, end_date) as double), 'inf') as observed,
    format(
        'The last good sample is from {}.',
        coalesce(cast(last_sample_date as varchar), 'no day yet')
    ) as message
from slice_streams
where role in ('hfc23', 'inlet', 'voluntary_inlet') and flow > 0
