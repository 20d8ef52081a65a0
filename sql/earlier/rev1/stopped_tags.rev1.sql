-- Revision 1 spread a total over all of its hours, and continued a rate, even while the equipment was stopped.
select
    tag_no,
    from_us as stop_from_us,
    to_us as stop_to_us,
    false as is_rate
from tag_parts
where false
