-- One row per line and calendar month of crediting with output. The waste rate is measured HFC-23 / HCFC-22 (step 3).
select
    w.line,
    l.month,
    total(w.hfc23_t) as hfc23_t,
    total(w.hcfc22_t) as hcfc22_t,
    total(w.hfc23_t) / total(w.hcfc22_t) as waste_rate
from measured_waste as w
inner join slices as l on w.slice_no = l.slice_no
group by w.line, l.month
having total(w.hcfc22_t) > 0
