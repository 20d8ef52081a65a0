"""Simulated sites that are large in days, lines or periods, although their exports have only daily totals."""

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from pathlib import Path
from random import Random
from typing import Any

import yaml

START = date(2005, 1, 1)
_CONDITIONS = ("operating_history", "on_site", "no_total_destruction_rule", "all_vented_before", "historical_data")
_CALIBRATION_DAYS = 150


@dataclass(frozen=True)
class LargeSite:
    """Each line makes about 10 t of HCFC-22 a day, and one incinerator destroys the gas of all lines.

    With no `period_days`, the site makes no claim, and has only a ledger.
    """

    days: int
    lines: int = 1
    period_days: int | None = 365

    def write(self, folder: Path) -> Path:
        random, days = Random(0), [START + timedelta(n) for n in range(self.days)]
        config = self._config()
        for name in ("exports", "records"):
            (folder / name).mkdir(parents=True)
        (folder / "site.yml").write_text(yaml.safe_dump(config))
        for year, own in groupby(days, lambda day: day.year):
            totals = [{"time": f"{day} 00:00"} | self._totals(random) for day in own]
            _write_csv(folder / f"exports/totals-{year}.csv", list(totals[0]), (row.values() for row in totals))
        usual = {
            tag: 97 if keys["unit"] == "%" else 8 for tag, keys in config["tags"].items() if keys["kind"] == "sample"
        }
        samples = (
            (tag, f"{day} 09:00", round(random.gauss(value, 0.2), 2))
            for day in days[::7]
            for tag, value in usual.items()
        )
        _write_csv(folder / "exports/samples.csv", ["tag", "time", "value"], samples)
        if self.period_days:
            history = ((line, year, 4200, 0.029) for line in config["lines"] for year in range(2000, START.year))
            _write_csv(folder / "records/history.csv", ["line", "year", "hcfc22_t", "waste_rate"], history)
            meters = [tag for tag, keys in config["tags"].items() if "accuracy" in keys]
            visits = ((tag, day, 0.003) for tag in meters for day in days[::_CALIBRATION_DAYS])
            _write_csv(folder / "records/calibrations.csv", ["tag", "date", "error"], visits)
        return folder

    def _totals(self, random: Random) -> dict[str, Any]:
        """Return one day's readings. Two meters see the same flow, each with its own noise."""
        true: dict[str, float] = {}
        inlet_kg = 0.0
        for line in self._line_names():
            output_t = random.gauss(10, 0.5)
            gas_kg = output_t * random.gauss(27, 0.4)
            true |= {f"{line}-OUT": output_t, f"{line}-A": gas_kg, f"{line}-B": gas_kg}
            inlet_kg += gas_kg
        true |= {"D1-A": inlet_kg, "D1-B": inlet_kg, "STACK-A": inlet_kg * random.gauss(10, 0.3)}
        return {tag: round(value * random.gauss(1, 0.001), 4) for tag, value in true.items()}

    def _line_names(self) -> list[str]:
        return [f"L{number}" for number in range(1, self.lines + 1)]

    def _config(self) -> dict[str, Any]:
        tags: dict[str, Any] = {}

        def total(tag: str, unit: str, **keys: float) -> str:
            tags[tag] = {"kind": "total", "interval": "1d", "unit": unit, **keys}
            return tag

        def gas(place: str, meters: str = "AB", unit: str = "kg", sample_unit: str = "%") -> dict[str, Any]:
            tags[f"{place}-C"] = {"kind": "sample", "unit": sample_unit}
            names = [total(f"{place}-{meter}", unit, accuracy=0.01) for meter in meters]
            return {"meters": names, "concentration": f"{place}-C"}

        lines = {
            line: {"commercial_start": date(1995, 1, 1), "hcfc22": total(f"{line}-OUT", "t"), "hfc23": gas(line)}
            for line in self._line_names()
        }
        facility = {"technology": "incineration", "inlet": gas("D1"), "outlet": gas("STACK", "A", "Nm3", "mg/Nm3")}
        plant = {"name": "Simulated large site", "timezone": "Asia/Shanghai", "lines": lines, "tags": tags}
        plant["facilities"] = {"D1": facility}
        if not self.period_days:
            return plant | {"ledger": {"limit": "0.1%"}}
        edges = [START + timedelta(n) for n in (*range(0, self.days, self.period_days), self.days)]
        return plant | {
            "methodology": "AM0001-v06",
            "crediting": {"start": START, "years": 10},
            "applicability": dict.fromkeys(_CONDITIONS, True),
            "periods": [
                {"id": f"P{number}", "start": edges[number - 1], "end": edges[number] - timedelta(1)}
                for number in range(1, len(edges))
            ],
        }


def _write_csv(path: Path, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
