-- One row per stream and time range that is judged as a whole: a slice in the claim, and a month in the ledger.
select
    'claim' as account,
    stream_no,
    stream,
    role,
    start_date,
    end_date,
    hours,
    hours_substituted as hours_missing,
    flow,
    concentration,
    last_sample_date
from slice_streams
union all
select
    'ledger' as account,
    s.stream_no,
    s.stream,
    s.role,
    m.start_date,
    m.end_date,
    s.hours,
    s.hours_missing,
    s.measured_flow + s.cold_flow as flow,
    s.concentration,
    s.last_sample_date
from ledger_stream_months as s
inner join calendar_months as m on s.month = m.month
