-- The error model. One row per gas stream, day and source of error, with the effect of that error at its 95% bound.
-- The effect is given in tonnes on three things: the stream itself, the site's emissions, and the gas that was measured
-- leaving (outlet + bypass).
-- Rows with the same `error_key` are the same error, so they are added with their signs. Different keys are
-- independent, so they are added as squares.
-- That gives the uncertainty of any set of days and streams. An instrument that is used on both sides of the balance
-- cancels.
with stream_days as (
    select
        d.*,
        s.meter_a,
        s.meter_b,
        s.concentration_tag,
        s.concentration_accuracy,
        r.flow_per_unit_a,
        r.flow_per_unit_b,
        r.slip_share,
        d.role in ('outlet', 'vent') as is_exit,
        l.record_accuracy,
        case when l.record_accuracy is not null then l.source end as record,
        -- An estimate that is made from the stream's own readings has the errors of those readings too.
        d.measured_t + case when record is null then d.estimated_t else 0 end as metered_t,
        -- The tonnes at a concentration of 1. An error in the concentration's own unit is multiplied by this.
        coalesce(share(metered_t, d.concentration), d.measured_flow * d.t_per_flow_unit) as gas_t,
        d.cold_flow * d.t_per_flow_unit as cold_gas_t
    from ledger_stream_days as d
    inner join streams as s on d.stream_no = s.stream_no
    inner join stream_rules as r on d.stream_no = r.stream_no
    left join ledger_line_months as l on d.owner = l.line and d.month = l.month and d.role = 'hfc23'
),

-- Each of two meters' errors applies to its part of their mean. The less accurate meter's part is at least half, even
-- while it has no readings. Otherwise losing its readings would narrow the bounds.
meter_errors as (
    select
        d.stream_no,
        d.day,
        'meter' as source,
        d.metered_t,
        d.cold_t,
        unnest([d.meter_a, d.meter_b]) as tag,
        unnest([a.instrument, b.instrument]) as instrument,
        unnest([d.weight_a, 1 - d.weight_a]) as weight,
        unnest([a.accuracy, b.accuracy]) as of_reading,
        unnest([a.span_error * d.flow_per_unit_a, b.span_error * d.flow_per_unit_b]) as flow_per_h,
        coalesce(of_reading, k.ledger_typed_accuracy)
        + coalesce(share(flow_per_h * d.flow_hours * d.t_per_flow, d.metered_t + d.cold_t), 0) as bound
    from stream_days as d
    cross join constants as k
    asof join tag_errors as a on d.meter_a = a.tag and d.start_us >= a.from_us
    asof left join tag_errors as b on d.meter_b = b.tag and d.start_us >= b.from_us
),

weighted as (
    select
        *,
        bound > min(bound) over (partition by stream_no, day) + 1e-12 as is_poorer,
        case when is_poorer then greatest(weight, 0.5) else weight end as part
    from meter_errors
    where tag is not null
),

-- An analyser's error is systematic, and so is that of a result outside its range. The sampling error is new each
-- month.
-- A constant concentration is not an instrument, so its error cancels nothing. The only constant with no error is 100%
-- at an outlet or a vent, which cannot be too low.
concentration_errors as (
    select
        d.stream_no,
        d.day,
        d.concentration_tag as tag,
        d.metered_t as tonnes,
        d.gas_t,
        d.cold_gas_t,
        t.kind = 'constant' as is_typed,
        unnest([case when is_typed then 'typed concentration' else 'concentration' end, 'sampling', 'detection limit'])
            as source,
        unnest([coalesce(e.instrument, d.stream), d.concentration_tag, d.concentration_tag]) as instrument,
        unnest([null, concat(s.sampled_month, s.is_sampled), null]) as draw,
        unnest([
            d.concentration * case
                when not is_typed then coalesce(e.accuracy, k.ledger_sample_accuracy)
                when d.concentration_accuracy is not null then d.concentration_accuracy
                when d.is_exit and t.accuracy = 0 then 0
                else k.ledger_typed_accuracy
            end + coalesce(e.span_error, 0),
            case when not is_typed then coalesce(s.sampling_error, d.concentration * k.ledger_typed_accuracy) end,
            s.censored_error
        ]) as error
    from stream_days as d
    inner join tags as t on d.concentration_tag = t.tag
    cross join constants as k
    left join sample_errors as s on d.concentration_tag = s.tag and d.month = s.month
    asof left join tag_errors as e on d.concentration_tag = e.tag and d.start_us >= e.from_us
),

errors as (
    select
        stream_no,
        day,
        source,
        tag,
        instrument,
        part * metered_t as tonnes,
        part * metered_t * bound as error_t,
        part * cold_t * bound as cold_error_t
    from weighted
    union all by name
    select
        stream_no,
        day,
        source,
        tag,
        instrument,
        draw,
        tonnes,
        gas_t * error as error_t,
        cold_gas_t * error as cold_error_t
    from concentration_errors
    union all by name
    select
        d.stream_no,
        d.day,
        d.stream as instrument,
        d.estimated_t as tonnes,
        case
            when d.record is not null then d.record
            when d.role = 'hfc23' then 'estimated generation'
            else 'estimated ' || replace(d.role, 'voluntary_', '')
        end as source,
        tonnes * coalesce(d.record_accuracy, case when d.is_exit then 1 else k.ledger_estimate_accuracy end) as error_t
    from stream_days as d
    cross join constants as k
    union all by name
    select
        stream_no,
        day,
        stream as instrument,
        'part hours' as source,
        part_hours_t as tonnes,
        bias_bound(tonnes) as error_t,
        -error_t as cold_error_t
    from stream_days
    union all by name
    -- The gas that a facility does not destroy, according to its performance test, may be wrong by 100%.
    select
        stream_no,
        day,
        owner as instrument,
        'destruction efficiency' as source,
        slip_share * metered_t as tonnes,
        tonnes as slip_error_t
    from stream_days
)

select
    e.stream_no,
    d.stream,
    d.role,
    d.owner,
    d.month,
    e.day,
    e.source,
    e.instrument,
    e.tag,
    concat_ws(chr(10), e.source, e.instrument, e.draw) as error_key,
    e.tonnes,
    coalesce(e.error_t, 0) as error_t,
    coalesce(e.error_t * d.slip_share, e.slip_error_t) as outlet_error_t,
    case d.role when 'hfc23' then 1 when 'outlet' then 1 when 'vent' then 0 else -1 end as sign,
    sign * coalesce(e.error_t, 0) + outlet_error_t as emitted_error_t,
    case when d.is_exit then e.error_t else outlet_error_t + coalesce(e.cold_error_t, 0) end as measured_error_t
from errors as e
inner join stream_days as d on e.stream_no = d.stream_no and e.day = d.day
where e.error_t <> 0 or e.cold_error_t <> 0 or e.slip_error_t <> 0
