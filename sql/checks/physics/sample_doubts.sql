-- One row per sample of `sample_distances` that no independent sample confirms, with the tonnes at stake if it is far.
-- The gas from the lines is the same gas that enters the inlets. So a far sample on one side is accepted if the samples
-- on the other side, within a day of it, changed by as much. Each stream is weighted by its share of its side's tonnes.
-- A gross error is never accepted, because a laboratory can use the wrong unit for a whole sheet.
-- noqa: disable=AM04
with far as (
    select * from sample_distances
    where is_far
),

sides as (
    select
        s.concentration_tag as tag,
        m.month,
        s.role = 'hfc23' as is_line,
        share(m.measured_t, cast(sum(exact(m.measured_t)) over (partition by m.month, is_line) as double)) as weight
    from ledger_stream_months as m
    inner join streams as s on m.stream_no = s.stream_no
    left join lines as l on s.owner = l.line and s.role = 'hfc23'
    where (l.destination <> 'vent' or s.role like '%inlet') and exists (select 1 from far)
),

beside as (
    select
        f.tag,
        f.time_us,
        own.weight * f.shift as own_shift,
        other.is_line = own.is_line as is_own_side,
        other.tag = f.tag as is_own_tag,
        other.weight * first(d.shift order by abs(d.time_us - f.time_us), d.time_us) as shift
    from far as f
    inner join sides as own on f.tag = own.tag and date_trunc('month', f.day) = own.month
    inner join sides as other on own.month = other.month
    inner join sample_distances as d on other.tag = d.tag and abs(d.time_us - f.time_us) <= 86400000000
    where not f.is_gross
    group by f.tag, f.time_us, f.shift, own.weight, own.is_line, other.tag, other.is_line, other.weight
),

believed as (
    select
        b.tag,
        b.time_us
    from beside as b
    cross join constants as k
    group by b.tag, b.time_us, b.own_shift, k.ledger_sample_accuracy
    having
        exact_sum(case when not (b.is_own_side or b.is_own_tag) then b.shift end) / b.own_shift > 0.5
        and abs(exact_sum(case when b.is_own_side then b.shift else -b.shift end))
        <= tolerance(sqrt(2) * k.ledger_sample_accuracy) + abs(b.own_shift) / 10
),

-- A sample counts as one day in its window's mean. Later windows that have no sample use it alone.
parts as (
    select
        f.tag,
        f.time_us,
        w.account,
        s.role = 'hfc23' as is_line,
        h.high_flatters,
        (f.value - f.usual) * u.t_per_flow_unit * w.flow / greatest(1, (
            select count(distinct o.day) from samples as o
            where o.tag = f.tag and o.in_range and o.day between w.start_date and w.end_date
        )) as excess_t
    from far as f
    inner join streams as s on f.tag = s.concentration_tag and s.role not in ('outlet', 'vent')
    inner join stream_rules as r on s.stream_no = r.stream_no
    inner join sample_uses as u on f.tag = u.tag and r.doubt = u.doubt and u.substance = 'hfc23'
    inner join stream_windows as w
        on s.stream_no = w.stream_no and f.day between least(w.start_date, w.last_sample_date) and w.end_date
    left join stream_worths as h on s.stream_no = h.stream_no and date_trunc('month', w.start_date) = h.month
),

-- If one tag serves both a line and an inlet, the effect nearly cancels. It does not cancel in a claim before v06,
-- which depends only on the inlet.
stakes as (
    select
        p.tag,
        p.time_us,
        total(case when p.account = 'claim' then 0 when p.is_line then -p.excess_t else p.excess_t end) as ledger_t,
        higher_of(
            total(case
                when p.account = 'ledger' or (p.is_line and not site.from_v06) then 0
                when p.is_line then -p.excess_t
                else p.excess_t
            end),
            total(case when p.account = 'claim' and p.is_line and p.high_flatters then p.excess_t else 0 end)
        ) as claim_t
    from parts as p
    cross join site
    group by p.tag, p.time_us
)

select
    d.*,
    higher_of(s.ledger_t, 0) as at_stake_t,
    higher_of(s.claim_t, 0) as claim_stake_t,
    higher_of(-s.ledger_t, 0) as overstated_t
from sample_distances as d
anti join believed as b on d.tag = b.tag and d.time_us = b.time_us
left join stakes as s on d.tag = s.tag and d.time_us = s.time_us
