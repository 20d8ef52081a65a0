"""What really happens in the simulated plant, hour by hour, in kg. HFC-23 is conserved in every hour.

The lines' output and waste rates for 2002–2004 are those published for Zhejiang Juhua No. 2 (project design
document, version 2, 2006-06-25). Everything else is invented.
"""

from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

Series = NDArray[np.float64]
Hours = NDArray[np.datetime64]

# For each line and year: tonnes of HCFC-22, and the waste rate.
YEARS: dict[str, dict[int, tuple[float, float]]] = {
    "L1": {
        2000: (6210, 0.0324), 2001: (6580, 0.0319), 2002: (6854, 0.0311), 2003: (7501, 0.03046),
        2004: (6997, 0.03012), 2005: (7240, 0.0302), 2006: (7410, 0.0298), 2007: (7380, 0.0295),
        2008: (6920, 0.0297), 2009: (6650, 0.0293), 2010: (7310, 0.0290), 2011: (7460, 0.0288),
        2012: (7420, 0.0287), 2013: (7350, 0.0285),
    },
    "L2": {
        2000: (4870, 0.0421), 2001: (5120, 0.0412), 2002: (5438, 0.0403), 2003: (5798, 0.0366),
        2004: (6711.9, 0.0351), 2005: (6540, 0.0348), 2006: (6620, 0.0344), 2007: (6480, 0.0341),
        2008: (6050, 0.0343), 2009: (5710, 0.0338), 2010: (6230, 0.0335), 2011: (6310, 0.0332),
        2012: (6080, 0.0331), 2013: (5890, 0.0329),
    },
}  # fmt: skip
_TURNAROUND = {"L1": ("04-08", "04-15"), "L2": ("05-13", "05-20")}
_PURITY = {"L1": 0.965, "L2": 0.948}

OUTAGE = ("2012-09-26", "2012-10-02")
SALE_DAY, SALE_KG = "2012-10-03", 1500.0
TANK_KG = 6000.0
_TANK_DRAW_KG_PER_H = 12.0
_LEAK_SHARE = 0.002
_SLIP_SHARE = 0.0001
# After crediting, a relief valve lifts for an hour, and later a flange starts to leak. No survey has found it yet.
RELEASE_DAY, RELEASE_KG = "2013-06-25", 30.0
NEW_LEAK_DAY, _NEW_LEAK_SHARE = "2013-07-17", 0.01


@dataclass(frozen=True)
class Line:
    hcfc22: Series
    hfc23: Series
    # The share of HFC-23 in the waste gas, by mass.
    purity: Series


@dataclass(frozen=True)
class Destruction:
    inlet: Series
    outlet: Series
    vented: Series
    sold: Series
    # At the start of each hour.
    stock: Series
    purity: Series


def hours(start: str, stop: str) -> Hours:
    """Return the hours from `start` up to, but not including, `stop`. The plant's clocks never change."""
    return np.arange(start, stop, dtype="datetime64[h]")


def during(times: Hours, start: str, stop: str) -> NDArray[np.bool_]:
    return (times >= np.datetime64(start)) & (times < np.datetime64(stop))


def run_line(name: str, times: Hours, random: RandomState) -> Line:
    """Simulate a line in these hours. Each whole year adds up to its figures in YEARS."""
    first, last = times[0].item().year, times[-1].item().year
    years = [_year(name, year, random) for year in range(first, last + 1)]
    wanted = np.isin(hours(f"{first}-01-01", f"{last + 1}-01-01"), times)
    return Line(*(np.concatenate(series)[wanted] for series in zip(*years, strict=True)))


def _year(name: str, year: int, random: RandomState) -> tuple[Series, Series, Series]:
    times = hours(f"{year}-01-01", f"{year + 1}-01-01")
    tonnes, waste_rate = YEARS[name][year]
    month = times.astype("datetime64[M]").astype(int) % 12
    load = random.uniform(0.92, 1.08, 12)[month] * random.uniform(0.98, 1.02, len(times))
    load[during(times, *(f"{year}-{day}" for day in _TURNAROUND[name]))] = 0
    # Rounding the running sum, not the hours, keeps the year exact.
    hcfc22 = np.diff(np.round(np.cumsum(load) / load.sum() * tonnes * 1000), prepend=0)
    hfc23 = hcfc22 * random.uniform(0.96, 1.04, 12)[month] * random.uniform(0.99, 1.01, len(times))
    purity = np.round(_PURITY[name] + random.uniform(-0.004, 0.004, 12), 4)[month]
    return hcfc22, hfc23 / hfc23.sum() * tonnes * 1000 * waste_rate, purity


def destroy(lines: list[Line], times: Hours) -> Destruction:
    """Simulate destruction.

    While the incinerator is down, the tank fills, and then the gas is vented. Afterwards the tank is slowly emptied.
    """
    generated = np.sum([line.hfc23 for line in lines], axis=0)
    gas = np.sum([line.hfc23 / line.purity for line in lines], axis=0)
    down = during(times, *OUTAGE)
    sold = np.where(times == np.datetime64(f"{SALE_DAY}T10"), SALE_KG, 0.0)
    vented = generated * (_LEAK_SHARE + _NEW_LEAK_SHARE * (times >= np.datetime64(NEW_LEAK_DAY)))
    vented += np.where(times == np.datetime64(f"{RELEASE_DAY}T14"), RELEASE_KG, 0.0)
    inlet, stock = np.zeros(len(times)), np.zeros(len(times))
    level = 0.0
    for hour, collected in enumerate(generated - vented):
        stock[hour] = level
        level -= sold[hour]
        if down[hour]:
            stored = min(collected, TANK_KG - level)
            vented[hour] += collected - stored
        else:
            stored = -min(level, _TANK_DRAW_KG_PER_H)
            inlet[hour] = collected - stored
        level += stored
    return Destruction(inlet, inlet * _SLIP_SHARE, vented, sold, stock, generated / gas)
