-- One row per slice and stream. Observed: the share of its hours that were substituted.
select
    stream as subject,
    start_date,
    end_date,
    hours_substituted / hours as observed,
    format('{} of {} hours ({:.1f}%) have no meter reading.', hours_substituted, hours, 100 * observed) as message
from slice_streams
