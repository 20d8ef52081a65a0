"""Guess a tag's keys for site.yml from its readings. Its role at the plant is never guessed."""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from hfc23.base import clock, units
from hfc23.onboarding.survey import Seen

_MINUTE_S, _HOUR_S, _DAY_S = 60, 3600, 86_400
_MONTHS_BY_DAYS = {range(28, 32): 1, range(59, 63): 2, range(89, 93): 3, range(181, 185): 6, range(365, 367): 12}
# A series is regular if _MOST of its steps are equal. It is a counter if _NEARLY_ALL of its changes are rises.
_MOST, _NEARLY_ALL = 0.7, 0.9
_FEWEST_RISES = 8


@dataclass
class Guess:
    """A tag's guessed keys. `unit` is None if the files give none, or several. `doubts` lists the uncertain keys."""

    kind: str
    unit: str | None
    typical: float | None
    step: str | None
    keys: dict[str, str] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)


def guess(seen: Seen) -> Guess:
    times, values = seen.sample()
    values, steps_s = values[np.isfinite(values)], np.diff(times) / clock.US_PER_S
    step_s = float(np.median(steps_s)) if len(steps_s) else None
    is_regular = step_s is not None and np.mean(np.abs(steps_s / step_s - 1) < 0.12) >= _MOST
    stated = next(iter(seen.units)) if len(seen.units) == 1 else None
    unit = stated or (None if seen.units else _unit_in_name(seen.name))
    usual = values[values != 0] if values.any() else values
    found = Guess("", unit, float(np.median(usual)) if len(usual) else None, _duration(step_s) if step_s else None)
    if unit and not stated:
        found.doubts.append("unit (from its name)")

    if unit in units.RATES or unit in units.CONCENTRATIONS:
        found.kind = "rate" if unit in units.RATES else "sample"
    else:
        found.kind = _kind(seen, unit, values, step_s, bool(is_regular))
        is_stock_like = found.kind == "total" and unit in units.TONNES and (step_s or 0) >= _DAY_S / 4
        found.doubts.append("kind (a tank's stock is a sample)" if is_stock_like else "kind")

    if found.kind == "total" and found.step:
        found.keys = {"interval": found.step, "stamp": "within" if found.step.endswith("mo") else "start"}
        found.doubts += ["stamp"] if is_regular else ["interval", "stamp"]
    if found.kind in ("rate", "condition") and step_s and step_s > 1.02 * _HOUR_S:
        found.keys = {"max_gap": f"{min(math.ceil(step_s / _HOUR_S - 0.02), 366 * 24)}h"}
        found.doubts.append("max_gap")
    return found


def _kind(seen: Seen, unit: str | None, values: np.ndarray, step_s: float | None, is_regular: bool) -> str:
    if unit and unit not in units.AMOUNTS:
        return "condition"
    changes = np.diff(values)
    if (changes > 0).sum() >= max(_FEWEST_RISES, _NEARLY_ALL * np.count_nonzero(changes)):
        return "counter"
    if unit is None and seen.bounds:
        return "sample"
    if unit is None and step_s and step_s < _DAY_S / 4 and (step_s < 10 * _MINUTE_S or not is_regular):
        return "rate"
    # Laboratory samples are usually weekly, while a meter's totals are daily or monthly.
    if (unit is None or unit in units.TONNES) and step_s and 1.5 * _DAY_S < step_s < 27 * _DAY_S:
        return "sample"
    return "total" if is_regular or (unit and unit not in units.TONNES) else "sample"


def _unit_in_name(name: str) -> str | None:
    """Return the unit at the end of a name, as in `Usage_kWh`. A single letter is taken as part of the name."""
    ending = re.search(r"_([^\W_]{2,})$", name)
    return units.canonical(ending[1]) if ending else None


def _duration(seconds: float) -> str:
    """Write a time step as a duration for site.yml. Jitter and clock changes are rounded off."""
    for days, months in _MONTHS_BY_DAYS.items():
        if round(seconds / _DAY_S) in days:
            return f"{months}mo"
    for size, name in ((_DAY_S, "d"), (_HOUR_S, "h"), (_MINUTE_S, "min")):
        count = round(seconds / size)
        if count and (abs(seconds / size - count) < 0.05 or count >= 30):
            return f"{min(count, 366 * _DAY_S // size)}{name}"
    return f"{max(round(seconds), 1)}s"
