-- One row per sample of a line's gas or an inlet that has neighbours, with two measures of its distance from them.
-- `jump` is its distance from the median of the five samples before it, as a share of that median.
-- `apartness` is for a sample that does not jump. It is the distance from the median of the earlier samples or of the
-- later ones, whichever is nearer. So a permanent change in concentration has a low apartness. The distance is divided
-- by the widest of three allowances: a fixed share, the tag's own standard deviations, and its analyser's accuracy.
with sided as (
    select
        tag,
        day,
        time_us,
        value,
        censored,
        accuracy,
        source_file,
        source_row,
        case when count(*) over earlier_five >= 2 then median(value) over earlier_five end as earlier,
        case when count(*) over later_five >= 2 then median(value) over later_five end as later,
        count(*) over earlier_five as earlier_count,
        abs(value - lag(value) over (partition by tag order by time_us)) as step
    from samples
    where
        in_range and tag in (
            select u.tag from sample_uses as u
            where u.sets_claim
        )
    window
        earlier_five as (partition by tag order by time_us rows between 5 preceding and 1 preceding),
        later_five as (partition by tag order by time_us rows between 1 following and 5 following)
),

compared as (
    select
        s.*,
        case when s.earlier_count = 5 then times(abs(s.value - s.earlier), s.earlier) end as jump,
        coalesce(round(jump, 9) > t.outlier_share, false) as jumps,
        case
            when jumps or s.later is null or abs(s.value - s.earlier) < abs(s.value - s.later) then s.earlier
            else s.later
        end as usual,
        case when not jumps then (s.value - usual) ** 2 end as square
    from sided as s
    cross join thresholds as t
),

-- For normally distributed samples, the median step between two samples is 0.95 standard deviations, and one outlier
-- does not change it. Real gas sometimes varies more than that. The squared distances of the tag's other samples show
-- this, once it has more than twenty.
scatters as (
    select
        tag,
        case when count(step) >= 5 then median(step) / 0.95 end as typical,
        case when count(square) > 20 then sum(square order by time_us) end as squares,
        count(square) as sample_count
    from compared
    group by tag
)

select
    s.tag,
    s.day,
    s.time_us,
    s.value,
    s.usual,
    s.jump,
    s.jumps,
    s.source_file,
    s.source_row,
    share(s.value, coalesce(s.earlier, s.later)) - 1 as shift,
    greatest(c.typical, sqrt(c.squares / c.sample_count)) as scatter,
    greatest(c.typical, sqrt(abs(c.squares - s.square) / (c.sample_count - 1))) as others_scatter,
    case
        when not s.jumps and s.censored is null
            then times(abs(s.value - s.usual), greatest(
                t.far_sample_share * s.usual, t.far_sample_scatters * others_scatter, tolerance(s.accuracy * s.usual)
            ))
    end as apartness,
    s.jumps or coalesce(round(apartness, 9) > 1, false) as is_far,
    greatest(s.value, s.usual) >= t.gross_times * least(s.value, s.usual) as is_gross
from compared as s
inner join scatters as c on s.tag = c.tag
cross join thresholds as t
where s.usual is not null
