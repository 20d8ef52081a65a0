-- One row per shipment for destruction, tested against the exemption of 40 CFR 84.5(a)(3). Its 120 days count from
-- generation.
-- The gas was generated no earlier than the day on which its tank was last read empty. It was generated no later than
-- the last day, up to its shipment, on which a line may have generated any.
with shipped as (
    select
        s.date,
        s.tonnes,
        s.party,
        s.destroyed_on,
        s.source_file,
        s.source_row
    from shipments as s
    inner join site on s.date <= site.through
    where s.purpose = 'destruction' and s.substance = 'HFC-23'
),

-- A tank that has never been read empty may contain gas of any age.
emptied as (
    select
        day,
        coalesce(max(day) filter (lowest_read_t = 0) over (partition by tag order by day), date '0001-01-01')
            as empty_on
    from tank_days
    where lowest_read_t is not null
),

oldest as (
    select
        day + 1 as next_day,
        min(empty_on) as empty_on
    from emptied
    group by day
),

forming as (
    select distinct d.day
    from ledger_line_hours as h
    asof join days as d on h.hour_us >= d.start_us
    where (h.generated_t = 0) is not true and exists (select 1 from shipped)
),

aged as (
    select
        s.*,
        t.off_site_days,
        coalesce(f.day, s.date) as generated_to,
        least(coalesce(o.empty_on, s.date), generated_to) as earliest
    from shipped as s
    cross join report_terms as t
    left join oldest as o on s.date = o.next_day
    asof left join forming as f on s.date >= f.day
)

select
    *,
    nullif(earliest, date '0001-01-01') as generated_from,
    generated_to + off_site_days as due_date,
    destroyed_on - date as days_since_shipped,
    case
        when destroyed_on is null then 'unconfirmed'
        when destroyed_on > due_date then 'not exempt'
        when destroyed_on <= earliest + off_site_days then 'exempt'
        else 'uncertain'
    end as exemption,
    case exemption when 'exempt' then 'in time' when 'not exempt' then 'late' else exemption end as timeliness
from aged
