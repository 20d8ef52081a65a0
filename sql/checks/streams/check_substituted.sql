-- One row per run of hours that no meter has. Observed: its hours.
select
    account,
    stream as subject,
    min(start_date) as start_date,
    max(end_date) as end_date,
    sum(hours) as observed,
    format(
        'No meter has {} hour(s) in a row; they were {}. {}.{}', observed,
        case account when 'claim' then 'filled in against the claim' else 'estimated where that is possible' end,
        string_agg(distinct cause, '; ' order by cause),
        case when bool_or(reads_zero) then ' If the line stood still, add that to records/stops.' else '' end
    ) as message
from gaps
group by account, stream, run_no
