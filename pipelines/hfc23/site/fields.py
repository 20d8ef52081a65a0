"""The types of the values in site.yml. Every scalar arrives as text, so `001` and `no` stay as they were typed."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from hfc23.base import units
from hfc23.base.zones import zone
from hfc23.errors import suggest

_SECONDS = {"s": 1, "sec": 1, "min": 60, "h": 3600, "hr": 3600}


class Section(BaseModel):
    """A mapping in site.yml. Keys and fixed words may be in any letter case."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True)

    @model_validator(mode="before")
    @classmethod
    def _fold_case(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        folded = {}
        for key, value in data.items():
            field = cls.model_fields.get(key.lower())
            if field is None or key.lower() in folded:
                folded[key] = value
            # A key with no value counts as absent. But if the key has a scalar default, the blank is passed on and
            # refused, because that default might raise the claim.
            elif value is not None or isinstance(field.default, str | int | float | Duration):
                is_word = get_origin(field.annotation) is Literal and str(value).lower() in get_args(field.annotation)
                folded[key.lower()] = value.lower() if is_word else value
        return folded


@dataclass(frozen=True)
class Duration:
    """A length of time. Days and months follow the local calendar, so they are not a fixed number of seconds."""

    months: int = 0
    days: int = 0
    seconds: int = 0


def _duration(text: Any, years: int = 1) -> Duration:
    match = re.fullmatch(r"(\d{1,5}(?:\.\d+)?)\s*([a-z]+)", str(text).strip().lower())
    count, unit = (float(match[1]), match[2]) if match else (0.0, "")
    if unit in _SECONDS and 1 <= count * _SECONDS[unit] <= 366 * 86400:
        return Duration(seconds=round(count * _SECONDS[unit]))
    if unit in ("d", "w") and 1 <= (days := count * (7 if unit == "w" else 1)) <= 366 * years and days.is_integer():
        return Duration(days=int(days))
    if unit in ("mo", "y") and (months := count * (12 if unit == "y" else 1)) in range(1, 12 * years + 1):
        return Duration(months=int(months))
    raise ValueError(f"'{text}' is not a duration of up to a year. Write it like 30s, 15min, 1h, 1d or 1mo.")


def _days_or_months(text: Any) -> Duration:
    with suppress(ValueError):
        if not (duration := _duration(text, years=30)).seconds:
            return duration
    raise ValueError(f"'{text}' is not a number of days, weeks, months or years. Write it like 10d, 2w, 6mo or 1y.")


def _day(text: Any) -> date:
    match = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?", str(text).strip())
    try:
        if match and 1900 <= int(match[1]) <= 2100:
            return date(*map(int, match.groups()))
    except ValueError:
        pass
    raise ValueError(f"'{text}' is not a date. Write year-month-day, like 2012-06-15.")


def _moment(text: Any) -> datetime:
    day, _, hour = str(text).strip().replace("T", " ").partition(" ")
    if hour and not re.fullmatch(r"([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?", hour):
        raise ValueError(f"'{text}' is not a time on the plant's clock. Write it like 2012-06-15 or 2012-06-15 14:30.")
    hours, minutes, seconds = [*map(int, re.findall(r"\d+", hour)), 0, 0, 0][:3]
    return datetime.combine(_day(day), time(hours, minutes, seconds))


def percent(text: Any) -> Any:
    match = re.fullmatch(r"(\d+(?:\.\d+)?)\s*%", str(text).strip())
    return float(f"{match[1]}e-2") if match else text


def _unit(text: str) -> str:
    if unit := units.canonical(text):
        return unit
    raise ValueError(f"'{text}' is not a unit. {suggest(text, [*units.AMOUNTS, *units.RATES, *units.CONCENTRATIONS])}")


def _zone(name: str) -> str:
    offset = datetime(2020, 1, 1, tzinfo=zone(name)).utcoffset()
    if offset and offset.total_seconds() % 900:
        raise ValueError(f"'{name}' is not a whole number of quarter hours from UTC. Name the plant's zone.")
    return name


def _name(text: str) -> str:
    if not text or len(text) > 200 or re.search(r"[\x00-\x1f\x7f\ud800-\udfff]", text):
        raise ValueError("This is not a usable name. Use 1 to 200 characters, on one line.")
    return text


Name = Annotated[str, AfterValidator(_name)]
Day = Annotated[date, BeforeValidator(_day)]
Moment = Annotated[datetime, BeforeValidator(_moment)]
Span = Annotated[Duration, BeforeValidator(_duration)]
CalendarSpan = Annotated[Duration, BeforeValidator(_days_or_months)]
Unit = Annotated[str, AfterValidator(_unit)]
# A condition, a level or an emission factor may be in a unit that we do not list.
AnyUnit = Annotated[str, Field(max_length=40), AfterValidator(lambda text: units.canonical(text) or text)]
Zone = Annotated[str, AfterValidator(_zone)]
Amount = Annotated[float, Field(ge=0, le=1e9)]
Positive = Annotated[float, Field(gt=0, le=1e12)]
Number = Annotated[float, Field(ge=-1e12, le=1e12)]
Fraction = Annotated[float, Field(ge=0, le=1), BeforeValidator(percent)]
# No meter error or waste rate is as high as 20%. A larger number is a percentage whose % sign was left out.
SmallFraction = Annotated[float, Field(ge=0, le=0.2), BeforeValidator(percent)]
