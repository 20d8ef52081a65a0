-- One row per copy of an instrument (adjustment_pieces.sql), with the columns of `instruments`.
-- noqa: disable=AM04
select distinct i.* replace (p.copy_no as tag_no, p.copy_no as serves_no)
from instruments as i
inner join adjustment_pieces as p on i.tag_no = p.tag_no
