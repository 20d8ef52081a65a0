"""Word the ledger's verdicts as sentences from verdicts.yml. The verdicts themselves are decided in SQL."""

import math
from dataclasses import dataclass
from pathlib import Path

from hfc23.base.engine import Row
from hfc23.base.resources import read_yaml

TEXTS = Path(__file__).with_name("verdicts.yml")
# Less than half a kilogram shows as 0.
SHOWN_T = 0.0005


def is_outside_bounds(row: Row) -> bool:
    """Return whether a best estimate is below its lower bound. It may be negative, and must not be the headline."""
    return row["emitted_t"] is not None and row["emitted_t"] < row["emitted_low_t"] - SHOWN_T


@dataclass(frozen=True)
class Verdicts:
    """The sentences in one language. `span` is a row of ledger_months or ledger_years, `line` of ledger_line_years."""

    language: str = "en"

    def why_outside(self, span: Row) -> str:
        if not is_outside_bounds(span):
            return ""
        if span["unaccounted_t"] <= -SHOWN_T:
            return self._say("outside", "negative", {"excess_t": -span["unaccounted_t"]})
        return self._say("outside", "months", {})

    def reason(self, line: Row) -> str:
        """Say why the line has its verdict, or why it has none."""
        key = line["limit_reason"] or line["limit_status"]
        return self._say("reason", key, line) if key else ""

    def what_would_settle(self, line: Row) -> str:
        if line["limit_status"] != "uncertain":
            return ""
        if line["limit_reason"] != "limit_within_bounds":
            return self._say("settle", line["limit_reason"], line)
        if line["needed_accuracy"] is None:
            return self._say("settle", "never", line)
        values = {
            "error": self.error(line["main_error_source"], line["main_error_instrument"]),
            "accuracy": f"{round(100 * line['main_error_accuracy'], 3):g}%",
            "needed": _percent_rounded_down(line["needed_accuracy"]),
        }
        return self._say("settle", "alone" if line["settles_alone"] else "together", line | values)

    def sources(self, line: Row) -> str:
        """Give the sum of the sources, and what it shows. Without a survey it would lack the leaks, so say nothing."""
        if not line["has_survey"] or line["direct_t"] is None:
            return ""
        status = line["direct_status"] or ("undecided" if line["limit_status"] else None)
        values = line | {"difference_t": abs(line["unexplained_t"] or 0)}
        return self.joined(*(self._say("sources", key, values) for key in ("sum", status) if key))

    def error(self, source: str, instrument: str) -> str:
        """Return the name of a source of error."""
        return self._say("error", source if source in read_yaml(TEXTS)["error"] else "other", {"name": instrument})

    def joined(self, *sentences: str) -> str:
        return ("" if self.language == "zh" else " ").join(filter(None, sentences))

    def _say(self, group: str, key: str, values: Row) -> str:
        tonnes = {name: f"{value:z,.3f}" for name, value in values.items() if name.endswith("_t") and value is not None}
        return read_yaml(TEXTS)[group][key][self.language == "zh"].format_map(values | tonnes)


def _percent_rounded_down(fraction: float) -> str:
    """Format a percentage to two digits, rounded down. An accuracy that is rounded up would not be good enough."""
    places = max(0, 1 - math.floor(math.log10(100 * fraction))) if fraction else 0
    return f"{math.floor(round(100 * fraction * 10**places, 6)) / 10**places:.{places}f}%"
