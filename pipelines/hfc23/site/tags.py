"""The keys of a tag in site.yml."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from hfc23.base import units
from hfc23.site.fields import Amount, AnyUnit, Duration, Moment, Name, Number, Positive, Section, SmallFraction, Span

Kind = Literal["total", "rate", "counter", "sample", "condition", "sum"]
FLOWS = ("total", "rate", "counter", "sum")
# The units that an operating time may have, and their length in seconds.
TIME_UNITS = {"h": 3600, "min": 60, "s": 1}


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _time_of_day(text: str) -> str:
    if not (found := re.fullmatch(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)", text)):
        raise ValueError(f"'{text}' is not a time of day. Write it like '06:00'.")
    return f"{int(found[1]) % 24:02}:{found[2]}"


TimeOfDay = Annotated[str, AfterValidator(_time_of_day)]


class TagKeys(Section):
    kind: Kind
    unit: AnyUnit
    accuracy: SmallFraction | None = None
    accuracy_of_span: SmallFraction | None = None
    span: Positive | None = None
    instrument: Name | None = None
    max: Positive | None = None
    interval: Span = Duration(seconds=3600)
    stamp: Literal["start", "end", "within"] = "start"
    interpolation: Literal["step", "linear"] = "step"
    max_gap: Span = Duration(seconds=3600)
    rollover: Positive | None = None
    zeroed_at: Annotated[list[TimeOfDay], BeforeValidator(_listed)] = Field([], max_length=24)
    operating_time: Name | None = None
    sum: list[Name] = Field([], max_length=50)
    tonnes_at: dict[Number, Amount] = Field({})
    detection_limit: Positive | None = None
    # A value above 30 must have been given in °F or in kelvin.
    reference_temperature_c: Annotated[Number, Field(ge=0, le=30)] = 0

    @property
    def accuracy_of_reading(self) -> float | None:
        """The accuracy as a share of the reading. It is 0 if the data sheet gives only a share of the span."""
        return 0.0 if self.accuracy is None and self.accuracy_of_span else self.accuracy

    @model_validator(mode="before")
    @classmethod
    def _a_sum_needs_no_kind(cls, data: Any) -> Any:
        is_sum = isinstance(data, dict) and any(key.lower() == "sum" for key in data)
        return {"kind": "sum", "unit": ""} | data if is_sum else data


class Change(TagKeys):
    """A change of instrument. Keys that it does not give keep their earlier values."""

    start: Moment = Field(alias="from")
    name: Name | None = None
    kind: Kind = "sum"
    unit: AnyUnit = ""


class Tag(TagKeys):
    changes: list[Change] = Field([], max_length=100)


@dataclass(frozen=True)
class Constant:
    """A concentration that site.yml gives as a number.

    The SQL treats it as a tag with one sample, before all readings.
    """

    value: float
    unit: str

    @property
    def name(self) -> str:
        return f"{self.value:.12g} {self.unit}"


def constant(text: str, by_volume: bool) -> Constant | None:
    """Parse a constant concentration, such as `100%`, `0.96` or `5 mg/Nm3`.

    A number with no unit is a fraction. If the flow is measured by volume, a fraction or percentage is by volume too.
    """
    match = re.fullmatch(r"(\d+(?:\.\d+)?)\s*(.*)", text)
    unit = match and (units.canonical(match[2]) if match[2] else "fraction")
    if not match or unit not in units.CONCENTRATIONS:
        return None
    if by_volume and unit in ("%", "fraction"):
        return Constant(float(match[1]) * (100 if unit == "fraction" else 1), "vol%")
    return Constant(float(match[1]), str(unit))
