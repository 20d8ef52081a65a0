-- One row per month or year and scope: its 95% bounds, including the gate's findings.
-- Each finding, waived or not, adds all its tonnes at stake on the side where the true value may lie.
-- `doubt` is the reason, if there is one, why the verdict cannot be `met`.
-- noqa: disable=AM04
with venting as (
    select distinct
        scope_of(l.line, l.destination) as scope,
        unnest([l.line, s.stream, s.meter_a, s.meter_b]) as subject
    from lines as l
    left join streams as s on l.line = s.owner and s.role in ('hfc23', 'hcfc22')
    where l.destination = 'vent'
),

stakes as (
    select
        f.*,
        coalesce(v.scope, 'collected') as scope
    from finding_occurrences as f
    left join venting as v on f.subject = v.subject
    where f.in_ledger
),

found as (
    select
        b.span,
        b.scope,
        count(*) filter (f.severity = 'error' and not f.waived) > 0 as is_doubtful,
        coalesce(exact_sum(case when b.scope in ('site', f.scope) then f.at_stake_t end), 0) as at_stake_t,
        coalesce(exact_sum(case when b.scope in ('site', f.scope) then f.overstated_t end), 0) as overstated_t
    from ledger_meter_bounds as b
    inner join ledger_spans as s on b.span = s.span
    left join stakes as f on s.end_date >= f.start_date and s.start_date <= f.end_date
    group by b.span, b.scope
),

widened as (
    select
        b.*,
        f.at_stake_t,
        f.overstated_t,
        higher_of(b.meter_low_t - f.overstated_t, 0) as widened_low_t,
        case
            when site.emitted_t is null or t.hcfc22_t is null then 'unknown'
            when f.is_doubtful then 'doubtful'
            when not (b.closes and site.closes) then 'not_closed'
        end as doubt
    from ledger_meter_bounds as b
    inner join found as f on b.span = f.span and b.scope = f.scope
    inner join ledger_meter_bounds as site on b.span = site.span and site.scope = 'site'
    inner join ledger_terms as t on b.span = t.span
)

select
    *,
    higher_of(widened_low_t, case when month is not null then 0 else coalesce(cast(
        sum(exact(widened_low_t)) filter (month is not null) over (partition by year, scope) as double
    ), 0) end) as emitted_low_t,
    meter_high_t + at_stake_t as emitted_high_t
from widened
