-- The flows of the copied instruments (adjustment_pieces.sql), with the columns of `flow_spans`.
-- Each time range is cut to the pieces that it overlaps. So if an adjustment covers half of a daily total, only that
-- half is adjusted. A piece that is marked invalid has no rows.
-- For a counter, the value of `add` is an amount per hour.
-- noqa: disable=AM04
with cut as (
    select
        s.* replace (
            p.serves_no as tag_no,
            greatest(s.from_us, p.from_us) as from_us,
            least(s.to_us, p.to_us) as to_us,
            s.from_flow + (s.to_flow - s.from_flow) * greatest(p.from_us - s.from_us, 0) / (s.to_us - s.from_us)
                as from_flow,
            s.to_flow - (s.to_flow - s.from_flow) * greatest(s.to_us - p.to_us, 0) / (s.to_us - s.from_us) as to_flow
        ),
        case when p.kind = 'counter' then p.factor else 1 end as factor,
        case when p.kind = 'counter' then p.addend * p.scale / 3600000000 else 0 end as added_flow
    from copied_spans as s
    inner join adjustment_pieces as p on s.tag_no = p.copy_no and s.from_us < p.to_us and s.to_us > p.from_us
    where not p.is_invalid and s.from_us < s.to_us
)

select
    * exclude (factor, added_flow) replace (
        higher_of(from_flow * factor + added_flow, 0) as from_flow,
        higher_of(to_flow * factor + added_flow, 0) as to_flow,
        case when from_flow * factor + added_flow < 0 then cast('negative' as fault) else fault end as fault
    )
from cut
