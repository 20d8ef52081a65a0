"""Simulate what the plant's instruments and laboratory report about the process, including faults."""

from collections.abc import Iterator

import numpy as np
from numpy.random import RandomState

from hfc23.demo.process import Destruction, Hours, Line, Series, during

# A tag's reading at each hour; NaN where there is none.
Readings = dict[str, Series]

DRIFTING_METER, DRIFT, DRIFT_SHARE = "FT-201B", ("2013-04-20", "2013-05-10"), 0.024
INLET_GAP = ("2013-02-10", "2013-02-13")
_LINE_NUMBER = {"L1": 101, "L2": 102}
_COUNTER_ROLLOVER_KG = 100_000
_WEEK_H = 7 * 24


def before_crediting(lines: dict[str, Line], times: Hours) -> tuple[Readings, Readings]:
    """Return the historian's and the laboratory's readings. They have no noise, so they match the published years."""
    historian, laboratory = {}, {}
    for name, line in lines.items():
        number = _LINE_NUMBER[name]
        historian[f"FQ-{number}"] = line.hcfc22
        historian[f"FT-{number}A"] = np.round(line.hfc23 / line.purity, 3)
        laboratory[f"AT-{number}"] = _sampled(np.round(100 * line.purity, 2), times, _WEEK_H)
    return historian, laboratory


def in_crediting(
    lines: dict[str, Line], plant: Destruction, times: Hours, random: RandomState
) -> tuple[Readings, Readings]:
    def noisy(values: Series, share: float = 0.001) -> Series:
        return values * random.uniform(1 - share, 1 + share, len(times))

    historian, laboratory = {}, {}
    for name, line in lines.items():
        number, gas = _LINE_NUMBER[name], line.hfc23 / line.purity
        counted = noisy(gas)
        historian[f"FQ-{number}"] = line.hcfc22
        historian[f"FT-{number}A"] = noisy(gas)
        historian[f"FT-{number}B"] = (np.cumsum(counted) - counted) % _COUNTER_ROLLOVER_KG
        laboratory[f"AT-{number}"] = _sampled(noisy(100 * line.purity), times, _WEEK_H)

    gas = plant.inlet / plant.purity
    historian |= {"FT-201A": noisy(gas), "FT-201B": noisy(gas)}
    drifting = during(times, *DRIFT)
    historian[DRIFTING_METER][drifting] = historian["FT-201A"][drifting] * np.linspace(
        1, 1 + DRIFT_SHARE, drifting.sum()
    )
    for meter in ("FT-201A", "FT-201B"):
        historian[meter][during(times, *INLET_GAP)] = np.nan
    laboratory["AT-201"] = _sampled(noisy(100 * plant.purity), times, _WEEK_H)

    flue_nm3 = noisy(14 * gas, 0.02)
    flue_mg_per_nm3 = np.divide(1e6 * plant.outlet, flue_nm3, out=np.full(len(times), np.nan), where=flue_nm3 > 0)
    historian["FT-202"] = noisy(flue_nm3)
    laboratory["AT-202"] = _sampled(noisy(flue_mg_per_nm3, 0.05), times, _WEEK_H)
    laboratory["WT-301"] = _sampled(plant.stock / 1000, times, 24, hour=0)

    historian["FQ-401"] = noisy(0.21 * gas, 0.03)
    kwh = noisy(np.where(gas > 0, 40.0, 6.0), 0.05)
    # A day's total, stamped at the midnight that ends it.
    historian["EQ-402"] = _sampled(np.convolve(kwh, [0] + [1] * 24)[: len(times)], times, 24, hour=0)
    historian["EQ-402"][0] = np.nan
    return _rounded(historian), _rounded(laboratory)


def wide_files(readings: Readings, times: Hours, span: str) -> Iterator[tuple[str, str]]:
    """Yield the name and text of a file for each month (span M) or year (Y), with a column for each tag."""
    for name, rows in _split(readings, times, span):
        lines = [",".join([time, *map(_cell, values)]) for time, values in rows]
        yield name, "\n".join([",".join(["time", *readings]), *lines, ""])


def long_files(readings: Readings, times: Hours, span: str) -> Iterator[tuple[str, str]]:
    """Yield the name and text of a file for each month (span M) or year (Y), with a row for each reading."""
    for name, rows in _split(readings, times, span):
        lines = [
            f"{tag},{time},{cell},Good"
            for time, values in rows
            for tag, cell in zip(readings, map(_cell, values), strict=True)
            if cell
        ]
        yield name, "\n".join(["tag,time,value,quality", *lines, ""])


def _split(readings: Readings, times: Hours, span: str) -> Iterator[tuple[str, list[tuple[str, list[float]]]]]:
    table = np.column_stack(list(readings.values()))
    # The midnight that closes the last day goes into that day's file.
    files = np.minimum(times, times[-2]).astype(f"datetime64[{span}]")
    for file in np.unique(files):
        rows = (files == file) & ~np.isnan(table).all(axis=1)
        stamps = [stamp.replace("T", " ") for stamp in np.datetime_as_string(times[rows], "m")]
        yield str(file), list(zip(stamps, table[rows].tolist(), strict=True))


def _sampled(values: Series, times: Hours, every_h: int, hour: int = 9) -> Series:
    return np.where((times - times[0]).astype(int) % every_h == hour, values, np.nan)


def _rounded(readings: Readings) -> Readings:
    return {tag: np.round(values, 3) for tag, values in readings.items()}


def _cell(value: float) -> str:
    return "" if value != value else f"{value:.10g}"
