"""The simulated plant's records."""

from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from hfc23.demo import instruments, process
from hfc23.demo.process import Hours, Line

Rows = list[dict[str, object]]

_METERS = ("FT-101A", "FT-101B", "FT-102A", "FT-102B", "FT-201A", "FT-201B", "FT-202")
# The second round finds the drift, and misses one meter.
_CALIBRATIONS = ("2012-06-10", "2012-12-05", instruments.DRIFT[1])
_LATE = {("FT-102A", "2012-12-05"): "2012-12-28"}
# Each line's, with the kg of gas that one leaks in an hour. They come to about the 0.2% that truly leaks.
_COMPONENTS = (("Valves, leaking", 3, 0.01), ("Valves and flanges, tight", 400, 0.00005))
_SURVEYED: dict[str, object] = {"concentration": "96%", "basis": "Invented for this simulation", "before_meters": "no"}
_EFFLUENTS = (
    ("CO", 22, "mg/Nm3", 80), ("HCl", 14, "mg/Nm3", 60), ("HF", 1.8, "mg/Nm3", 5), ("Cl2", 0.9, "mg/Nm3", 5),
    ("Dioxins", 0.03, "ng TEQ/Nm3", 0.5), ("NOx", 95, "mg/Nm3", 300), ("pH", 7.2, "", "6-9"),
    ("COD", 41, "mg/L", 100), ("BOD", 9, "mg/L", 20), ("n-H", 1.2, "mg/L", 5), ("SS", 24, "mg/L", 70),
    ("Phenol", 0.05, "mg/L", 0.5), ("Cu", 0.06, "mg/L", 0.5), ("Zn", 0.3, "mg/L", 2), ("Mn", 0.2, "mg/L", 2),
    ("Cr", 0.04, "mg/L", 1.5),
)  # fmt: skip


def records(lines: dict[str, Line], times: Hours) -> dict[str, Rows]:
    first, last = times[0].item().date(), times[-2].item().date()
    return {
        "history": [
            {"line": line, "year": year, "hcfc22_t": years[year][0], "waste_rate": years[year][1]}
            for line, years in process.YEARS.items()
            for year in range(2005, first.year)
        ],
        "calibrations": list(_calibrations()),
        "zero_checks": [
            {"tag": meter, "date": first + timedelta(days), "stable": "true"}
            for days in range(0, (last - first).days + 1, 7)
            for meter in _METERS
        ],
        "sales": list(_sales(lines, times[:-1])),
        "leaks": [
            {"date": day, "line": line, "component": component, "count": count, "kg_per_h": kg_per_h} | _SURVEYED
            for day in ("2013-01-01", "2013-07-01")
            for line in lines
            for component, count, kg_per_h in _COMPONENTS
        ],
        "releases": [
            {
                "date": process.RELEASE_DAY,
                "line": "L1",
                "tonnes": process.RELEASE_KG / 1000,
                "cause": "A relief valve lifted.",
            }
        ],
        "effluents": [
            {"date": day, "parameter": name, "value": round(value * factor, 3), "unit": unit, "limit": limit}
            for day, factor in (("2012-07-02", 1), ("2012-12-17", 1.2), ("2013-06-03", 0.9))
            for name, value, unit, limit in _EFFLUENTS
        ],
        "waivers": [
            {
                "rule": "missing_data",
                "subject": "D1.inlet",
                "start": "2013-02-01",
                "end": "2013-02-28",
                "reason": "The inlet meters' interface was down for three days; those hours count as zero.",
                "approved_by": "Monitoring manager",
            }
        ],
    }


def _calibrations() -> Iterator[dict[str, object]]:
    for number, day in enumerate(_CALIBRATIONS, 1):
        for meter in _METERS:
            drifted = (meter, day) == (instruments.DRIFTING_METER, instruments.DRIFT[1])
            yield {
                "tag": meter,
                "date": _LATE.get((meter, day), day),
                "error": instruments.DRIFT_SHARE if drifted else 0.001,
                "certificate": f"SIM-{meter}-{number}",
            }


def _sales(lines: dict[str, Line], times: Hours) -> Iterator[dict[str, object]]:
    """Yield the sales. Each week's HCFC-22 is shipped on its last day."""
    made_t = np.sum([line.hcfc22[: len(times)] for line in lines.values()], axis=0) / 1000
    for start in range(0, len(times), 7 * 24):
        week = slice(start, start + 7 * 24)
        day: date = times[week][-1].item().date()
        yield {"date": day, "substance": "HCFC-22", "tonnes": round(made_t[week].sum(), 1)}
    yield {"date": process.SALE_DAY, "substance": "HFC-23", "tonnes": process.SALE_KG / 1000}
