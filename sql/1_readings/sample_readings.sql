-- One row per good reading of a concentration or a tank's stock.
select
    tag,
    value,
    source_file,
    source_row,
    epoch_us(time) as time_us
from readings
where kind = 'sample' and good
