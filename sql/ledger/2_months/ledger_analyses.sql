-- The rows of analysis_weights that were used: those of the months and years whose waste rate comes from analyses.
select w.*  -- noqa: AM04
from analysis_weights as w
inner join ledger_line_spans as s on w.span = s.span and w.line = s.line and s.source = 'analyses'
