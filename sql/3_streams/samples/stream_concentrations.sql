-- One row per gas stream and window: its concentration of HFC-23.
select
    s.stream_no,
    c.account,
    c.slice_no,
    c.start_date,
    c.end_date,
    c.concentration,
    c.t_per_flow_unit,
    c.t_per_flow,
    c.sample_count,
    c.last_sample_date
from streams as s
inner join stream_rules as r on s.stream_no = r.stream_no
inner join concentrations as c on s.concentration_tag = c.tag and r.doubt = c.doubt and c.substance = 'hfc23'
