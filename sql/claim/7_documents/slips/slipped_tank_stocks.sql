-- The stocks for each simulated typing error in a tank's reading (typed_inputs.sql). One reading may be used for
-- several slices.
-- noqa: disable=AM04
select
    i.scenario,
    k.* replace (
        case
            when
                i.subject = k.tag and i.value = k.stock_t
                and i.source_file is not distinct from k.source_file and i.source_row is not distinct from k.source_row
                then i.slipped_value
            else k.stock_t
        end as stock_t
    )
from typed_inputs as i
inner join tank_stocks as k on i.kind = 'stock'
