"""A simulated plant with ten rate tags, read once a minute, and a long CSV file a month."""

import os
from datetime import date
from pathlib import Path

import duckdb
import xlsxwriter
import yaml

from hfc23.base.clock import months, next_month
from hfc23.base.engine import literal

FIRST_YEAR = 2013
# Tag, unit, mean.
RATES = [
    ("FT-101", "t/h", 0.8),
    ("FT-102A", "kg/h", 24.0),
    ("FT-102B", "kg/h", 24.0),
    ("FT-201", "t/h", 0.6),
    ("FT-202A", "kg/h", 18.0),
    ("FT-202B", "kg/h", 18.0),
    ("FT-811A", "kg/h", 41.5),
    ("FT-811B", "kg/h", 41.5),
    ("FT-812A", "Nm3/h", 400.0),
    ("FT-401", "Nm3/h", 12.0),
]
SAMPLES = [("AT-102", "%", 96.0), ("AT-202", "%", 96.0), ("AT-811", "%", 96.0), ("AT-812", "mg/Nm3", 9.0)]
METERS = [tag for tag, _, _ in RATES if tag[-1] in "AB"]


def first_months(count: int) -> list[date]:
    return list(months(date(FIRST_YEAR, 1, 1), date(FIRST_YEAR + count // 12, 12, 1)))[:count]


def _readings(month: date) -> str:
    def values(tags: list[tuple[str, str, float]]) -> str:
        return ", ".join(f"({number}, '{tag}', {mean})" for number, (tag, _, mean) in enumerate(tags))

    noise = "(1 + 0.004 * (hash(tag, time) % 2001 / 1000 - 1))"
    return f"""
        with minutes (time) as (from range(timestamp '{month}', timestamp '{next_month(month)}', interval 1 minute))
        select tag, time, value from (
            select n, tag, time, round(mean * (1 + 0.05 * sin(epoch(time) / 40000)) * {noise}, 3) as value
            from minutes, (values {values(RATES)}) as tags (n, tag, mean)
            union all
            select n + 100, tag, time, round(mean * {noise}, 3)
            from minutes, (values {values(SAMPLES)}) as tags (n, tag, mean)
            where epoch(time) % (7 * 86400) = 9 * 3600)
        order by time, n"""


def write_month(month: date, form: str, folder: Path) -> Path:
    """The same readings as a long, wide or legacy CSV, or as a wide workbook. A file that is there is kept."""
    path = folder / form / f"{month:%Y-%m}.{'xlsx' if form == 'workbook' else 'csv'}"
    if path.exists():
        return path
    path.parent.mkdir(parents=True, exist_ok=True)
    aside = path.with_suffix(".partial")
    wide = f"pivot ({_readings(month)}) on tag using first(value) order by time"
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as db:
        db.execute("set enable_progress_bar = false")
        if form == "workbook":
            _write_workbook(db.execute(wide), aside)
        elif form == "legacy":
            columns = """tag as "Тег", strftime(time, '%d.%m.%Y %H:%M:%S') as "Время",
                replace(value::varchar, '.', ',') as "Значение" """
            db.execute(f"copy (select {columns} from ({_readings(month)})) to {literal(aside)} (delimiter ';')")
            aside.write_bytes(aside.read_text("utf-8").replace("\n", "\r\n").encode("cp1251"))
        else:
            db.execute(f"copy ({wide if form == 'wide' else _readings(month)}) to {literal(aside)} (format csv)")
    return aside.rename(path)


def _write_workbook(result: duckdb.DuckDBPyConnection, path: Path) -> None:
    options = {"constant_memory": True, "default_date_format": "yyyy-mm-dd hh:mm"}
    with xlsxwriter.Workbook(path, options) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([[column[0] for column in result.description], *result.fetchall()]):
            sheet.write_row(number, 0, row)


def write_site(folder: Path, exports: list[Path]) -> Path:
    def gas(number: str, *meters: str) -> dict[str, object]:
        return {"meters": [f"FT-{number}{meter}" for meter in meters], "concentration": f"AT-{number}"}

    conditions = ("operating_history", "on_site", "no_total_destruction_rule", "all_vented_before", "historical_data")
    site = {
        "name": "Simulated benchmark plant",
        "timezone": "Asia/Shanghai",
        "methodology": "AM0001-v06",
        "crediting": {"start": date(FIRST_YEAR, 1, 1), "years": 14},
        "applicability": dict.fromkeys(conditions, True),
        "lines": {
            f"L{n}": {"commercial_start": date(1995, 1, 1), "hcfc22": f"FT-{n}01", "hfc23": gas(f"{n}02", "A", "B")}
            for n in (1, 2)
        },
        "facilities": {"D1": {"technology": "incineration", "inlet": gas("811", "A", "B"), "outlet": gas("812", "A")}},
        "consumption": {"gas": {"kind": "fuel", "tag": "FT-401", "tco2_per_unit": 0.002}},
        "tags": {tag: {"kind": "rate", "unit": unit, "accuracy": 0.01} for tag, unit, _ in RATES}
        | {tag: {"kind": "sample", "unit": unit} for tag, unit, _ in SAMPLES},
    }
    history = [f"L{n},{year},{8000 - 1500 * n},0.03" for n in (1, 2) for year in range(2000, FIRST_YEAR)]
    calibrations = [f"{tag},{month}" for tag in METERS for month in first_months(14 * 12)[::6]]
    for name in ("exports", "records"):
        (folder / name).mkdir(parents=True)
    (folder / "site.yml").write_text(yaml.safe_dump(site))
    (folder / "records/history.csv").write_text("\n".join(["line,year,hcfc22_t,waste_rate", *history, ""]))
    (folder / "records/calibrations.csv").write_text("\n".join(["tag,date", *calibrations, ""]))
    add_exports(folder, exports)
    return folder


def add_exports(site: Path, exports: list[Path]) -> None:
    for path in exports:
        os.link(path, site / "exports" / path.name)
