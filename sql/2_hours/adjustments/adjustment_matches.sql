-- One row per adjustment that covers a good or bad reading, or an hour that a reading covers.
-- These rows fill `matched_adjustments`.
select a.source_row
from adjustments as a
inner join hour_changes as c on a.tag = c.tag and a.from_us < c.hour_us + 3600000000 and a.to_us > c.hour_us
union distinct
select p.source_row
from adjustment_pieces as p
inner join copied_readings as r on p.copy_no = r.tag_no and epoch_us(r.time) between p.from_us and p.to_us - 1
where p.source_row is not null
