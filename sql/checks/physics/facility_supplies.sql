-- One row per facility and consumption item that heats it: fuel for an incinerator, and electricity for a plasma unit.
select
    f.facility,
    i.item,
    i.tag
from facilities as f
inner join consumption_items as i
    on
        f.facility = coalesce(i.facility, f.facility)
        and i.kind = case f.technology when 'plasma' then 'electricity' else 'fuel' end
