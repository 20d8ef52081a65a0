"""The units that a tag may declare, and the ways in which plants spell them."""

import re
import unicodedata
from dataclasses import dataclass

TONNES = {"t": 1.0, "kg": 1e-3, "g": 1e-6, "lb": 0.45359237e-3}
MWH = {"MWh": 1.0, "kWh": 1e-3}
AMOUNTS = (*TONNES, "Nm3", "m3", "L", *MWH, "GJ", "MJ")
MASS_FRACTIONS = {"%": 1e-2, "fraction": 1.0, "ppm": 1e-6}
VOLUME_FRACTIONS = {"vol%": 1e-2, "ppmv": 1e-6}
CONCENTRATIONS = (*MASS_FRACTIONS, *VOLUME_FRACTIONS, "mg/Nm3")
_ZERO_CELSIUS_K = 273.15


@dataclass(frozen=True)
class Rate:
    amount: str
    per_s: int


RATES = {
    f"{amount}/{time}": Rate(amount, seconds)
    for amount in AMOUNTS
    for time, seconds in {"s": 1, "min": 60, "h": 3600, "d": 86400}.items()
} | {"kW": Rate("kWh", 3600), "MW": Rate("MWh", 3600)}

_SPELLINGS = {
    "t": "tonne tonnes 吨 т",
    "kg": "kgs 千克 公斤 кг",
    "lb": "lbs",
    "Nm3": "标方 标立方米 нм3",
    "m3": "立方米 м3",
    "kWh": "千瓦时 квтч",
    "kW": "квт",
    "%": "wt% %wt mass% %w/w %m/m percent pct",
    "vol%": "%vol %v/v",
    "ppm": "ppmw mg/kg",
    "mg/Nm3": "мг/нм3",
    "s": "sec с 秒",
    "min": "мин 分钟",
    "h": "hr hour ч час 小时 时",
    "d": "day сут 天 日",
}
_ALL = (*AMOUNTS, *RATES, *CONCENTRATIONS)
_BY_SPELLING = {unit.casefold(): unit for unit in _ALL} | {
    spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()
}


def canonical(text: str) -> str | None:
    """Return our name for a unit as a plant spells it (`[KG/hr]`, `Nm³`), or None if it is not known."""
    folded = re.sub(r"[\s()\[\]^·.*]", "", unicodedata.normalize("NFKC", text)).casefold()
    unit = _BY_SPELLING.get(folded) or "/".join(_BY_SPELLING.get(part, part) for part in folded.split("/"))
    return unit if unit in _ALL else None


def amount_unit(unit: str) -> str:
    """Return the unit of a tag's hourly amount: kg for a rate in kg/h."""
    return RATES[unit].amount if unit in RATES else unit


def factor(unit: str, into: str) -> float | None:
    """Return the factor that converts `unit` to `into`, or None if they measure different things."""
    if unit == into:
        return 1.0
    for sizes in (TONNES, MWH, MASS_FRACTIONS, VOLUME_FRACTIONS, {"m3": 1.0, "L": 1e-3}, {"GJ": 1.0, "MJ": 1e-3}):
        if unit in sizes and into in sizes:
            return sizes[unit] / sizes[into]
    return None


def at_zero_celsius(unit: str, reference_c: float) -> float:
    """Return the factor that converts a unit whose Nm3 is at `reference_c` to the same unit at 0 °C (ideal gas)."""
    expansion = (_ZERO_CELSIUS_K + reference_c) / _ZERO_CELSIUS_K
    return {"Nm3": 1 / expansion, "mg/Nm3": expansion}.get(unit, 1.0)


def emission_factor(unit: str, per: str) -> float | None:
    """Return the factor that converts a unit such as `kgCO2/kWh` to t CO2 per `per`, or None if there is none."""
    mass, _, amount = re.sub(r"(?i)co2e?", "", unicodedata.normalize("NFKC", unit)).partition("/")
    amounts = factor(per, canonical(amount) or "")
    return TONNES[name] * amounts if (name := canonical(mass)) in TONNES and name and amounts else None
