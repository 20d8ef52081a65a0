"""A simulated plant with ten rate tags, read once a minute, and four weekly samples.

Each line's load drifts, and its gas follows its output. All the gas reaches the inlet, and the stack flow and the fuel
follow that. Twin meters see the same flow, and every reading has its own noise.
"""

import os
from datetime import date, timedelta
from pathlib import Path

import yaml

from hfc23.base.clock import months, next_month

FIRST_YEAR = 2013
CREDITING_YEARS = 14
_LOAD_1, _LOAD_2 = "(1 + 0.05 * sin(epoch(time) / 40000))", "(1 + 0.05 * sin(epoch(time) / 67000))"
_INLET = f"(24 * {_LOAD_1} + 18 * {_LOAD_2})"
_PURITY = "(96 + 0.5 * sin(epoch(time) / 3000000))"
# Each tag's unit, and its true value as SQL.
RATES = {
    "FT-101": ("t/h", f"0.8 * {_LOAD_1}"),
    "FT-102A": ("kg/h", f"24 * {_LOAD_1}"),
    "FT-102B": ("kg/h", f"24 * {_LOAD_1}"),
    "FT-201": ("t/h", f"0.6 * {_LOAD_2}"),
    "FT-202A": ("kg/h", f"18 * {_LOAD_2}"),
    "FT-202B": ("kg/h", f"18 * {_LOAD_2}"),
    "FT-811A": ("kg/h", _INLET),
    "FT-811B": ("kg/h", _INLET),
    "FT-812A": ("Nm3/h", f"9.5 * {_INLET}"),
    "FT-401": ("Nm3/h", f"0.29 * {_INLET}"),
}
SAMPLES = {
    "AT-102": ("%", _PURITY),
    "AT-202": ("%", _PURITY),
    "AT-811": ("%", _PURITY),
    "AT-812": ("mg/Nm3", "9 + sin(epoch(time) / 1000000)"),
}
_EFFLUENTS = "CO HCl HF Cl2 dioxin NOx pH COD BOD n-H SS phenol Cu Zn Mn Cr"
METERS = [tag for tag in RATES if tag[-1] in "AB"]


def first_months(count: int) -> list[date]:
    return list(months(date(FIRST_YEAR, 1, 1), date(FIRST_YEAR + count // 12, 12, 1)))[:count]


def wide(start: date, end: date, other_tags: int = 0) -> str:
    """SQL for a row a minute and a column a tag, up to but without `end`. The site does not declare the other tags."""

    def read(tag: str, true: str, noise: float) -> str:
        return f"round(({true}) * (1 + {noise} * (hash(hash('{tag}', time)) % 2001 / 1000 - 1)), 3)"

    is_sampled = "epoch(time) % (7 * 86400) = 9 * 3600"
    columns = {tag: read(tag, true, 0.004) for tag, (_, true) in RATES.items()}
    columns |= {tag: f"if({is_sampled}, {read(tag, true, 0.0005)}, null)" for tag, (_, true) in SAMPLES.items()}
    columns |= {f"TT-{n:03}": read(f"TT-{n:03}", str(20 + n % 80), 0.01) for n in range(other_tags)}
    return f"""
        select time, {", ".join(f'{value} as "{tag}"' for tag, value in columns.items())}
        from range(timestamp '{start}', timestamp '{end}', interval 1 minute) as minutes (time)"""


def long(start: date, end: date, tag: str | None = None) -> str:
    """SQL for the same readings, one to a row: those of every tag, or of one."""
    tags = f'"{tag}"' if tag else "columns(* exclude (time))"
    return f"select tag, time, value from ({wide(start, end)}) unpivot (value for tag in ({tags})) order by time, tag"


def write_site(folder: Path, exports: list[Path], interpolation: str = "step") -> Path:
    def gas(number: str, *meters: str) -> dict[str, object]:
        return {"meters": [f"FT-{number}{meter}" for meter in meters], "concentration": f"AT-{number}"}

    start = date(FIRST_YEAR, 1, 1)
    conditions = ("operating_history", "on_site", "no_total_destruction_rule", "all_vented_before", "historical_data")
    rate = {"kind": "rate", "accuracy": 0.01, "interpolation": interpolation}
    site = {
        "name": "Simulated benchmark plant",
        "timezone": "Asia/Shanghai",
        "methodology": "AM0001-v06",
        "crediting": {"start": start, "years": 7, "renewals": [{"years": 7, "lowest_monthly_rate": 0.01}]},
        "applicability": dict.fromkeys(conditions, True),
        "lines": {
            f"L{n}": {"commercial_start": date(1995, 1, 1), "hcfc22": f"FT-{n}01", "hfc23": gas(f"{n}02", "A", "B")}
            for n in (1, 2)
        },
        "facilities": {"D1": {"technology": "incineration", "inlet": gas("811", "A", "B"), "outlet": gas("812", "A")}},
        "consumption": {"gas": {"kind": "fuel", "tag": "FT-401", "tco2_per_unit": 0.002}},
        "tags": {tag: rate | {"unit": unit} for tag, (unit, _) in RATES.items()}
        | {tag: {"kind": "sample", "unit": unit} for tag, (unit, _) in SAMPLES.items()},
    }
    history = [
        f"L{n},{year},{8000 - 1500 * n + 20 * (year % 5)},0.029" for n in (1, 2) for year in range(2000, start.year)
    ]
    every_month = first_months(CREDITING_YEARS * 12)
    calibrations = [f"{tag},{month}" for tag in METERS for month in every_month[::6]]
    records = {"history": ["line,year,hcfc22_t,waste_rate", *history], "calibrations": ["tag,date", *calibrations]}
    sales = [f"{month},HCFC-22,{33.6 * (next_month(month) - month).days:.1f}" for month in every_month]
    tests = [f"{month},{parameter},7,,9" for month in every_month[::6] for parameter in _EFFLUENTS.split()]
    records |= {"sales": ["date,substance,tonnes", *sales], "effluents": ["date,parameter,value,unit,limit", *tests]}
    weeks = [start + timedelta(weeks=n) for n in range(CREDITING_YEARS * 53)]
    records["zero_checks"] = ["tag,date,stable", *(f"{tag},{day},yes" for tag in METERS for day in weeks)]
    for name in ("exports", "records"):
        (folder / name).mkdir(parents=True)
    (folder / "site.yml").write_text(yaml.safe_dump(site))
    for name, lines in records.items():
        (folder / f"records/{name}.csv").write_text("\n".join([*lines, ""]))
    for path in exports:
        os.link(path, folder / "exports" / path.name)
    return folder
