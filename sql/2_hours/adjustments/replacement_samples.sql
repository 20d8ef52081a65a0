-- One row per adjusted sample that is still good, with the columns of `sample_readings`.
-- noqa: disable=AM04
select s.* replace (p.tag_no as tag_no)
from copied_samples as s
inner join adjustment_pieces as p on s.tag_no = p.copy_no and s.time_us >= p.from_us and s.time_us < p.to_us
where p.source_row is not null and not p.is_invalid
