-- One row per stream with a constant concentration and month in which the site has samples that no stream uses.
-- Such samples may belong to this stream if they have the same basis, by mass or by volume, and the same kind of gas,
-- rich gas or stack gas. The tag that is nearest to the constant is compared with it.
-- Observed: the difference, in multiples of what the samples' accuracy and standard deviation explain.
with typed as (
    select
        s.stream,
        s.stream_no,
        s.role,
        r.doubt,
        t.basis,
        f.value * u.t_per_flow_unit as t_per_flow,
        f.value,
        t.unit,
        u.pure_value * u.t_per_flow_unit as pure_t_per_flow
    from streams as s
    inner join stream_rules as r on s.stream_no = r.stream_no
    inner join fixed_samples as f on s.concentration_tag = f.tag
    inner join tags as t on f.tag = t.tag
    inner join sample_uses as u on f.tag = u.tag and r.doubt = u.doubt and u.substance = 'hfc23'
    -- The meter of a stack or a vent may measure HFC-23 itself. Its constant of 100% is not checked.
    where s.role not in ('outlet', 'vent') or t.accuracy is distinct from 0
),

unused as (
    select
        v.tag,
        coalesce(t.basis = 'mass', false) as is_by_mass,
        t.unit,
        t.fraction_per_unit,
        cast(date_trunc('month', make_timestamp(v.time_us + z.offset_us)) as date) as month,
        exact_sum(v.value) / count(*) as mean,
        coalesce(2 * stddev_samp(v.value order by v.time_us) / sqrt(count(*)), 0)
        + mean * coalesce(max(v.accuracy), max(k.ledger_sample_accuracy)) as error
    from sample_values as v
    inner join tags as t on v.tag = t.tag and t.kind = 'sample' and (t.basis is not null or t.unit = 'mg/Nm3')
    cross join constants as k
    inner join horizon as h on v.time_us < h.to_us
    asof join zone_offsets as z on v.time_us >= z.from_us
    where
        v.censored is null and v.value between 0 and 1e12
        and v.tag not in (select u.tag from sample_uses as u)
        and v.tag not in (select g.tag from storage_tags as g)
    group by v.tag, t.basis, t.unit, t.fraction_per_unit, month
),

compared as (
    select
        s.*,
        u.tag,
        u.month,
        u.mean,
        u.unit as sampled_unit,
        coalesce(u.fraction_per_unit * s.pure_t_per_flow, 1e-9) as t_per_unit,
        u.mean * t_per_unit - s.t_per_flow as difference,
        tolerance(u.error * t_per_unit) as explained
    from typed as s
    inner join unused as u on coalesce(s.basis = 'mass', false) = u.is_by_mass
    where (s.role = 'outlet') = (u.mean * t_per_unit < 0.1 * s.pure_t_per_flow)
)

select
    c.stream as subject,
    m.start_date,
    m.end_date,
    least(times(abs(c.difference), c.explained), 1e6) as observed,
    c.value,
    c.unit,
    c.tag,
    c.mean,
    c.sampled_unit,
    greatest(c.difference * c.doubt * f.measured_flow, 0) as at_stake_t,
    greatest(-c.difference * c.doubt * f.measured_flow, 0) as overstated_t
from compared as c
inner join calendar_months as m on c.month = m.month
inner join ledger_flows as f on c.stream_no = f.stream_no and c.month = f.month
qualify row_number() over (partition by c.stream, c.month order by observed, c.tag) = 1
