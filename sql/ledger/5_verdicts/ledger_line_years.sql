-- One row per year and line: the balance and the sum of the sources, each compared with the emission limit.
-- If the verdict is not clear, it gives the reason and what would resolve it. A line's bounds are its part of its
-- scope's bounds.
-- noqa: disable=AM04
with judged as (
    select
        l.*,
        s.start_date,
        s.end_date,
        scaled(l.part, b.uncertainty_t) as uncertainty_t,
        scaled(l.part, b.emitted_low_t) as emitted_low_t,
        -- Leaks upstream of the meters belong to this line, and are not shared.
        scaled(l.part, b.emitted_high_t - b.unseen_leaks_t) + l.unseen_leaks_t as high_t,
        (v.from_us < s.end_us and v.to_us > s.start_us) or l.hcfc22_t > 0 or l.generated_t > 0 as is_in_service,
        b.doubt,
        case when is_in_service then limit_status(l.part * b.emitted_low_t, high_t, l.limit_t, b.doubt) end as verdict,
        -- The uncertainty u at which the upper bound, or else the lower bound, would just reach the limit.
        l.limit_t - high_t + l.part * greatest(b.uncertainty_t, -b.unaccounted_t) as room_below_t,
        case
            when room_below_t > greatest(-l.part * b.unaccounted_t, 0) then room_below_t
            else nullif(greatest(l.emitted_t - l.part * b.overstated_t - l.limit_t, 0), 0)
        end as settling_t
    from ledger_line_shares as l
    inner join ledger_bounds as b on l.span = b.span and l.scope = b.scope
    inner join ledger_spans as s on l.span = s.span
    inner join service_spans as v on l.line = v.subject and v.kind = 'line'
),

main_errors as (
    select * from ledger_errors
    where uncertainty_t > 0
    qualify
        row_number() over (partition by span, scope order by round(uncertainty_t, 9) desc, source asc, instrument asc)
        = 1
)

select
    j.*,
    j.high_t as emitted_high_t,
    share(j.generated_t, j.hcfc22_t) as waste_rate,
    share(j.emitted_t, j.hcfc22_t) as emitted_share,
    case when s.ledger_limit is not null and j.is_in_service then coalesce(j.verdict, 'uncertain') end as limit_status,
    case
        when s.ledger_limit is not null and j.is_in_service is not true then 'not_in_service'
        when limit_status = 'uncertain' then coalesce(j.doubt, 'limit_within_bounds')
    end as limit_reason,
    e.source as main_error_source,
    e.instrument as main_error_instrument,
    e.accuracy as main_error_accuracy,
    case when limit_reason = 'limit_within_bounds' then j.settling_t end as needed_uncertainty_t,
    -- The part of the needed u² that is left for the main error, if the other errors stay the same. If nothing is left,
    -- all errors must shrink in the same proportion.
    needed_uncertainty_t ^ 2 - j.uncertainty_t ^ 2 + (j.part * e.uncertainty_t) ^ 2 as left_t2,
    left_t2 > 0 as settles_alone,
    e.accuracy * case
        when settles_alone then sqrt(left_t2) / (j.part * e.uncertainty_t) else needed_uncertainty_t / j.uncertainty_t
    end as needed_accuracy,
    j.emitted_t - j.direct_t as unexplained_t,
    case
        when not (j.has_survey and j.is_in_service) then null
        when j.is_contradicted then 'contradicted'
        when j.direct_t > j.limit_t then 'exceeded'
        -- A survey late in the year does not show that the hours before it were within the limit.
        when j.direct_t + j.unsurveyed_leaks_t <= j.limit_t then 'met'
    end as direct_status
from judged as j
cross join site as s
left join main_errors as e on j.span = e.span and j.scope = e.scope
