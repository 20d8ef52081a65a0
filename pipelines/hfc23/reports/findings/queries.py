"""The queries of readings.py. Each answers many questions at once, and names the question by its `no`.

`{names}` and `{times}` repeat what the questions ask, so that DuckDB can skip the row groups that have none of it.
"""

# The questions, from their JSON.
ASKED = """
select unnest(
    from_json(?, '[{
        "no": "integer", "name": "varchar", "from_us": "bigint", "to_us": "bigint", "origin_us": "bigint",
        "bin_us": "bigint", "own_from_us": "bigint", "own_to_us": "bigint", "named": ["varchar"], "above": "double",
        "below": "double", "is_counter": "boolean"
    }]'),
    max_depth := 2
)"""

# The runs of consecutive hours for which a tag has an amount, or which an adjustment has changed.
HOUR_RUNS = """
select no, is_adjusted, has_amount, min(hour_us) as from_us, max(hour_us) + 3600000000 as to_us
from (
    select
        a.no, h.is_adjusted, h.amount is not null as has_amount, epoch_us(h.hour) as hour_us,
        hour_us // 3600000000 - row_number() over (partition by a.no, h.is_adjusted, has_amount order by hour_us) as run
    from hourly_values as h
    join asked as a on h.tag = a.name and epoch_us(h.hour) >= a.from_us and epoch_us(h.hour) < a.to_us
    where h.tag in ({names}) and h.hour between {times} and (h.amount is not null or h.is_adjusted)
)
group by no, is_adjusted, has_amount, run
order by no, from_us"""

# The runs of consecutive hours in which a stream was stopped, or was estimated or substituted.
STREAM_RUNS = """
with hours as (
    select stream, hour, case status when 'idle' then 'stopped' else 'estimated' end as mark
    from ledger_stream_hours where status in ('idle', 'missing')
    union
    select stream, hour, 'estimated' from stream_hours where status = 'substituted'
)
select no, stream, mark, min(hour_us) as from_us, max(hour_us) + 3600000000 as to_us
from (
    select
        a.no, h.stream, h.mark, epoch_us(h.hour) as hour_us,
        hour_us // 3600000000 - row_number() over (partition by a.no, h.mark order by hour_us) as run
    from hours as h
    join asked as a on h.stream = a.name and epoch_us(h.hour) >= a.from_us and epoch_us(h.hour) < a.to_us
)
group by no, stream, mark, run
order by no, from_us, mark"""

# A tag's hours in bins. The hours of a sum's parts are added up. `hours` counts the hours of every part.
HOUR_BINS = """
select
    a.no, a.name as tag, (epoch_us(h.hour) - a.origin_us) // a.bin_us as bin,
    min(epoch_us(h.hour)) as from_us, max(epoch_us(h.hour)) + 3600000000 as to_us,
    min(h.amount) as lowest, max(h.amount) as highest, count(*) / count(distinct p.part) as hours,
    sum((h.amount * p.scale * coalesce(t.tonnes_per_unit, 1))::decimal(38, 14))::double as flow
from asked as a
join tags as t on a.name = t.tag
join tag_parts as p on a.name = p.tag
join hourly_values as h
    on p.part = h.tag and epoch_us(h.hour) >= greatest(a.from_us, p.from_us)
    and epoch_us(h.hour) < least(a.to_us, p.to_us)
where h.amount is not null and h.hour between {times}
group by all
order by a.no, bin"""

# A tag's readings as they were exported, counted twice in one pass: in bins of time, good and bad ones apart; and by
# file, for the finding's own days. A result such as <5 is drawn at its limit.
BINS = """
select
    no, bin, good, source_file, source_sheet, count(*) as count, count(*) filter (not is_good) as bad_count,
    min(time_us) as from_us, max(time_us) as to_us, min(value) as lowest, max(value) as highest,
    min(source_row) as first_row, max(source_row) as last_row
from (
    select
        a.no, r.good, r.good as is_good, r.source_sheet, r.source_row, epoch_us(r.time) as time_us,
        (time_us - a.origin_us + 1000 * a.bin_us) // a.bin_us as bin,
        coalesce(r.value, try_cast(substr(r.censored, 2) as double), 0) as value,
        case when time_us >= a.own_from_us and time_us < a.own_to_us then r.source_file end as source_file
    from readings as r
    join asked as a on r.tag = a.name and epoch_us(r.time) >= a.from_us and epoch_us(r.time) < a.to_us
    where r.tag in ({names}) and r.time between {times}
)
group by grouping sets ((no, bin, good), (no, source_file, source_sheet))
order by no, from_us, good, source_file, source_sheet"""

# The first readings of a finding's days that it names, or that are above or below its levels.
# A counter's level is its rise per hour since its last good reading. A counter's reading is a glitch if it does not lie
# between its neighbours, while they are in order. The reading after a glitch is right, although its rise is not.
SUSPECTS = """
with levels as (
    select
        a.*, r.* exclude (time), epoch_us(r.time) as time_us,
        lag(time_us) over in_order as earlier_us, lead(time_us) over in_order as later_us,
        lag(r.value) over in_order as earlier, lead(r.value) over in_order as later,
        case when a.is_counter then (r.value - earlier) / (time_us - earlier_us) * 3600000000 else r.value end as level,
        coalesce(a.is_counter and earlier <= later and r.value not between earlier and later, false) as is_odd
    from readings as r
    join asked as a on r.tag = a.name and epoch_us(r.time) >= a.from_us and epoch_us(r.time) <= a.to_us
    where r.tag in ({names}) and r.time between {times}
    window in_order as (partition by a.no, r.good order by r.time)
),
-- Where two readings in a row are odd, the one that is further from its neighbours is the glitch.
glitches as (
    select
        *, case when is_odd then least(abs(value - earlier), abs(value - later)) else 0 end as distance,
        is_odd and distance >= lag(distance) over in_order and distance > lead(distance) over in_order as is_glitch
    from levels
    window in_order as (partition by no, good order by time_us)
)
select
    no, time_us, earlier_us, later_us, value, censored, good, source_file, source_sheet, source_row, is_glitch,
    count(*) over by_no as count
from (select *, lag(is_glitch) over (partition by no, good order by time_us) as follows_glitch from glitches)
where
    case when is_counter then earlier_us < own_to_us and time_us >= own_from_us
    else time_us < own_to_us and time_us >= own_from_us end
    and (
        list_contains(named, source_row || ' ' || source_file)
        or (good and (is_glitch or (follows_glitch is not true and (level > above or level < below))))
    )
window by_no as (partition by no)
qualify row_number() over (by_no order by time_us) <= {most}
order by no, time_us"""

# The first readings of a finding's days for which the files give different values.
OVERLAPS = """
select
    a.no, epoch_us(r.time) as time_us, null as earlier_us, null as later_us, r.value, null as censored, r.good,
    r.source_file, r.source_sheet, r.source_row, count(*) over by_no as count
from overlapping_readings as r
join asked as a on r.tag = a.name and epoch_us(r.time) >= a.own_from_us and epoch_us(r.time) < a.own_to_us
where r.verdict in ('conflict', 'revised')
window by_no as (partition by a.no)
qualify dense_rank() over (by_no order by r.time) <= {most}
order by a.no, time_us, r.source_file, r.source_row, r.value"""
