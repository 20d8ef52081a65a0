-- One row per stream and hour in which all the equipment that it serves is idle.
-- For example, a shared stack is idle only when each of its facilities is idle.
with owners as (
    select
        *,
        count(*) over (partition by stream_no) as owner_count
    from stream_owners
)

select
    o.stream_no,
    i.hour_us,
    bool_or(i.is_stop) as is_stop,
    min(i.ledger_share) as ledger_share,
    min(i.claim_share) as claim_share
from owners as o
inner join idle_hours as i on o.subject = i.subject and o.kind = i.kind
group by o.stream_no, i.hour_us, o.owner_count
having count(*) = o.owner_count
