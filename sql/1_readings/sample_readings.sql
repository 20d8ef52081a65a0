-- One row per good reading of a concentration, a tank's stock or an emission factor.
select
    tag,
    tag_no,
    value,
    censored,
    source_file,
    source_row,
    epoch_us(time) as time_us
from readings
where kind = 'sample' and good
