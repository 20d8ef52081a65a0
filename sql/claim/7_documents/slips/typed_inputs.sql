-- One row per typed figure that only a document can confirm, with the typing error that is simulated for it. The names
-- in this folder call such an error a slip. `slipped_value` is what the document might say instead, in the direction
-- that lowers the claim. Most figures are changed by a fifth, which is about the effect of two swapped digits. A figure
-- that may have been left out has no source row. An input belongs to the periods between its `first_day` and its
-- `last_day`.
-- noqa: disable=AM07
with sizes as (
    select
        0.2 as share,
        1 as least_t,
        0.05 as error,
        0.05 as purity
),

line_days as (
    select
        l.line,
        l.eligible,
        min(p.start_date) as first_day,
        max(p.end_date) as last_day
    from period_lines as l
    inner join periods as p on l.period = p.period
    group by l.line, l.eligible
),

years as (
    select
        f.line as subject,
        d.first_day,
        d.last_day,
        make_date(f.year, 1, 1) as date,
        f.source_file,
        f.source_row,
        f.record_hcfc22_t,
        y.is_historical,
        n.uses_rate,
        coalesce(y.record_rate, case when f.historian_rate is null then f.record_feed_rate end) as record_rate
    from needed_years as n
    inner join history_years as y on n.line = y.line and n.year = y.year
    inner join history_figures as f on n.line = f.line and n.year = f.year
    left join line_days as d on n.line = d.line and d.eligible
    where f.source_row is not null
),

-- If a declared period is split into reporting periods, each of them points to that period's row in site.yml.
period_rows as (
    select
        p.period,
        p.start_date,
        p.regulated_fraction,
        r.key,
        case when p.is_declared then r.source_row end as source_row
    from periods as p
    asof left join site_rows as r on r.key = 'regulated_fraction' and p.start_date >= try_cast(r.subject as date)
),

-- A calibration applies to the days since the one before it. If two are on the same day, the larger error counts.
visits as (
    select
        c.*,
        coalesce(
            max(c.date) over (partition by c.tag order by c.date groups between 1 preceding and 1 preceding),
            date '0001-01-01'
        ) as previous_date
    from calibrations as c
    where c.tag in (select p.part from tag_parts as p inner join meters as m on p.tag = m.tag)
    qualify row_number() over (partition by c.tag, c.date order by abs(c.error) desc, c.source_row asc) = 1
),

inputs as (
    select
        'history_output' as kind,
        y.subject,
        y.date,
        y.first_day,
        y.last_day,
        y.source_file,
        y.source_row,
        y.record_hcfc22_t as value,
        y.record_hcfc22_t * (1 - z.share) as slipped_value
    from years as y
    cross join sizes as z
    where y.is_historical and y.record_hcfc22_t is not null
    union all by name
    select
        'history_rate' as kind,
        y.subject,
        y.date,
        y.first_day,
        y.last_day,
        y.source_file,
        y.source_row,
        y.record_rate as value,
        y.record_rate * (1 - z.share) as slipped_value
    from years as y
    cross join sizes as z
    where y.uses_rate and y.record_rate is not null
    union all by name
    select
        'history_missing' as kind,
        h.line as subject,
        cast(date_trunc('year', s.crediting_start) as date) as date,
        d.first_day,
        d.last_day,
        h.w_history * (1 - z.share) as slipped_value
    from line_history as h
    inner join site as s on s.from_v06 and dayofyear(s.crediting_start) > 1
    cross join sizes as z
    inner join line_days as d on h.line = d.line and d.eligible
    left join history_years as y on h.line = y.line and y.is_part_year
    where y.source_row is null and y.waste_rate is null
    union all by name
    select
        'regulated_fraction' as kind,
        p.period as subject,
        p.start_date as date,
        date as first_day,
        date as last_day,
        'site.yml' as source_file,
        p.source_row,
        p.regulated_fraction as value,
        least(p.regulated_fraction + z.share, 1) as slipped_value
    from period_rows as p
    cross join sizes as z
    union all by name
    select
        'allowance' as kind,
        a.line as subject,
        p.start_date as date,
        date as first_day,
        date as last_day,
        'site.yml' as source_file,
        r.source_row,
        a.allowed_hfc23_t as value,
        a.allowed_hfc23_t * (1 - z.share) as slipped_value
    from period_allowances as a
    inner join periods as p on a.period = p.period
    inner join period_lines as l on a.period = l.period and a.line = l.line and l.eligible
    inner join site as s on s.from_v06
    cross join sizes as z
    asof left join site_rows as r on r.key = 'allowed_hfc23_t' and p.start_date >= try_cast(r.subject as date)
    union all by name
    select
        'destination' as kind,
        l.line as subject,
        d.first_day,
        d.last_day,
        'site.yml' as source_file,
        r.source_row
    from lines as l
    inner join site as s on s.from_v06
    inner join line_days as d on l.line = d.line and not d.eligible
    left join site_rows as r on l.line = r.subject and r.key = 'destination'
    where l.destination <> 'inlet'
    union all by name
    select
        'concentration' as kind,
        s.stream as subject,
        t.crediting_start as first_day,
        t.claim_through as last_day,
        'site.yml' as source_file,
        r.source_row,
        f.value,
        least(f.value * (1 + u.doubt * z.purity), u.pure_value) as slipped_value
    from streams as s
    inner join stream_rules as d on s.stream_no = d.stream_no
    inner join fixed_samples as f on s.concentration_tag = f.tag
    inner join sample_uses as u on f.tag = u.tag and d.doubt = u.doubt
    cross join sizes as z
    cross join site as t
    left join site_rows as r on s.stream = r.subject and r.key = 'concentration'
    union all by name
    select
        case when s.purpose = 'received' then 'receipt' else 'shipment' end as kind,
        'site' as subject,
        s.date,
        s.date as first_day,
        s.date as last_day,
        s.source_file,
        s.source_row,
        s.tonnes as value,
        s.tonnes + greatest(s.tonnes * z.share, z.least_t) as slipped_value
    from shipments as s
    cross join sizes as z
    where s.substance = 'HFC-23'
    union all by name
    select
        'shipment_missing' as kind,
        p.period as subject,
        p.end_date as date,
        date as first_day,
        date as last_day,
        z.least_t as slipped_value
    from periods as p
    cross join sizes as z
    union all by name
    select
        'stock' as kind,
        k.tag as subject,
        min(k.day) as date,
        min(k.day) - 1 as first_day,
        max(k.day) as last_day,
        k.source_file,
        k.source_row,
        k.stock_t as value,
        k.stock_t + greatest(k.stock_t * z.share, z.least_t) as slipped_value
    from tank_stocks as k
    cross join sizes as z
    group by k.tag, k.source_file, k.source_row, k.stock_t, z.share, z.least_t
    union all by name
    select
        'calibration' as kind,
        c.tag as subject,
        c.date,
        c.previous_date as first_day,
        c.date - 1 as last_day,
        c.source_file,
        c.source_row,
        abs(c.error) as value,
        coalesce(abs(c.error), 0) + z.error as slipped_value
    from visits as c
    cross join sizes as z
    union all by name
    select
        'calibration_missing' as kind,
        p.part as subject,
        min(d.day) as first_day,
        max(d.day) as last_day,
        z.error as slipped_value
    from meter_days as d
    inner join tag_parts as p on d.tag = p.tag
    anti join visits as c on p.part = c.tag and d.day < c.date
    cross join sizes as z
    where not d.is_calibrated
    group by p.part, z.error
    union all by name
    select
        'stop' as kind,
        subject,
        cast(start_time as date) as date,
        date as first_day,
        cast(end_time - interval 1 microsecond as date) as last_day,
        source_file,
        source_row,
        (to_us - from_us) / 3600000000 as value,
        0 as slipped_value
    from stops
)

select
    *,
    row_number() over (order by kind, subject, date, source_file, source_row) as input_no,
    'slip ' || input_no as scenario
from inputs
