"""The options for reading a file. This module must import little, because site.yml is validated with it."""

import codecs
import re
from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from hfc23.base import units as known_units
from hfc23.base.zones import zone
from hfc23.errors import suggest
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.vocabulary import schemes

# Raise this when the same bytes and options would give different readings. Archived originals keep their plans, and a
# finding names those that the new reader would read differently.
READER_VERSION = 4
# The releases that stored no plans, with the versions of their readers. We keep their guessing code to read their
# archives.
EARLIER_READERS = {"0.1": 2, "0.2": 3}
# The same readers, by the revision of the rules that a seal names.
READER_OF_REVISION = {1: 2, 2: 3}


def _lower(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


if TYPE_CHECKING:
    QualityScheme = str
else:
    QualityScheme = Literal[tuple(schemes())]
DateOrder = Literal["dmy", "mdy", "ymd"]
Position = Annotated[int, Field(ge=1, strict=True)]
Column = Position | str
ColumnList = Annotated[list[Column], BeforeValidator(_listed)]
HeaderRow = Annotated[int, Field(ge=1, le=10_000, strict=True)]
DATE_PARTS = ("year", "month", "day", "yearday")
OFFSET_SECONDS = {"offset_hours": 3600, "offset_minutes": 60, "offset_seconds": 1}
TIME_PARTS = (*DATE_PARTS, "hour", "minute", "second", "am_pm", "zone", *OFFSET_SECONDS)
Names = Annotated[list[str], BeforeValidator(_listed)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class GoodValues(_Keys):
    good: Annotated[list[bool | int | str], BeforeValidator(_listed), Field(min_length=1)]


class Columns(_Keys):
    """The columns' roles. Each column is given by its heading, or by its position counting from 1.

    `date` is for a date that is separate from the time of day. `point` is for a sample point or the like: its cell
    becomes a prefix of each tag in its row.
    """

    tag: Column | None = None
    date: Column | None = None
    time: Column | None = None
    value: Column | None = None
    quality: Column | None = None
    unit: Column | None = None
    ignore: ColumnList = []
    point: Column | None = None
    year: Column | None = None
    month: Column | None = None
    day: Column | None = None
    yearday: Column | None = None
    hour: Column | None = None
    minute: Column | None = None
    second: Column | None = None
    am_pm: Column | None = None
    zone: Column | None = None
    offset_hours: Column | None = None
    offset_minutes: Column | None = None
    offset_seconds: Column | None = None

    def of_time(self) -> dict[str, Column]:
        """Return the roles that give the time or a part of it."""
        return {role: column for role in ("time", "date", *TIME_PARTS) if (column := getattr(self, role)) is not None}


class StatedSeries(Columns):
    """A fully stated series. Its tag comes from the column `tag`, from `name`, or else from the values' heading."""

    value: Annotated[ColumnList, Field(min_length=1)]  # type: ignore[assignment]
    quality: ColumnList = []  # type: ignore[assignment]
    # One scheme for each quality column. If none is given, the headings decide.
    schemes: Annotated[list[QualityScheme | Literal["flag", "doubt", "detail"] | None], BeforeValidator(_listed)] = []
    name: str | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> "StatedSeries":
        if not self.of_time():
            raise ValueError("A series needs `time`, or the columns of its parts, such as `date` and `hour`.")
        if self.schemes and len(self.schemes) != len(self.quality):
            raise ValueError("Give one entry of `schemes` for each column under `quality`.")
        if self.ignore:
            raise ValueError("Remove `ignore`: every column that no series uses is ignored anyway.")
        return self


class ReadOptions(_Keys):
    """The keys of a `sources` entry, other than `files`."""

    timezone: str | None = None
    date_order: DateOrder | None = None
    quality: QualityScheme | GoodValues | None = None
    aliases: dict[str, str] = {}
    tag: str | None = None
    columns: Columns = Columns()
    units: dict[str, str] = {}
    encoding: str | None = None
    separator: str | None = None
    decimal: Literal[".", ","] | None = None
    sheets: Names = []
    members: Names = []
    skip_rows: Annotated[list[Position], BeforeValidator(_listed)] = []
    bad_values: Annotated[list[float], BeforeValidator(_listed)] = []
    ignore: bool = False
    zones: dict[str, str] = {}
    names_row: HeaderRow | None = None
    units_row: HeaderRow | None = None
    first_row: HeaderRow | None = None
    time_format: str | None = None
    series: list[StatedSeries] = []
    skip_labels: Names = []
    # The number that each word for a plant's state means.
    states: dict[str, Annotated[float, Field(allow_inf_nan=False)]] = {}
    complete: bool = False
    same_tag: Literal["merge", "by_title", "by_sheet"] | None = None
    # Options that apply only to the sheets or zip members that match a pattern.
    parts: dict[str, "ReadOptions"] = {}
    # Use this version of the reader for files that an earlier version planned.
    reader: Annotated[int, Field(ge=4, le=READER_VERSION, strict=True)] | None = None

    _any_case = field_validator("date_order", "quality", mode="before")(_lower)

    @model_validator(mode="after")
    def _rows_are_in_order(self) -> "ReadOptions":
        if self.first_row and self.first_row <= max(self.names_row or 0, self.units_row or 0):
            raise ValueError("`first_row` must come after `names_row` and `units_row`.")
        if self.names_row and self.names_row == self.units_row:
            raise ValueError(
                "`names_row` and `units_row` are the same row. If the units are in the headings, leave out `units_row`."
            )
        return self

    @field_validator("time_format")
    @classmethod
    def _is_format(cls, form: str | None) -> str | None:
        if form is None:
            return None
        try:
            example = datetime(2024, 7, 15, 20, tzinfo=zone("UTC"))
            back = datetime.strptime(example.strftime(form), form)
        except (ValueError, re.error):
            back = None
        if not back or (back.year, back.month) != (2024, 7) or back.hour not in (0, 20) or "%Z" in form:
            raise ValueError(
                f"'{form}' does not give a time. It needs the year and the month, %p with %I, and no %Z. "
                "An example is '%d/%m/%Y %H:%M'."
            )
        return form

    @field_validator("timezone")
    @classmethod
    def _is_zone(cls, name: str | None) -> str | None:
        if name is not None:
            zone(name)
        return name

    @field_validator("zones")
    @classmethod
    def _are_zones(cls, meanings: dict[str, str]) -> dict[str, str]:
        for name in meanings.values():
            zone(name)
        return meanings

    @field_validator("encoding")
    @classmethod
    def _is_encoding(cls, name: str | None) -> str | None:
        if name is None:
            return None
        try:
            "a".encode(name)
        except (LookupError, ValueError):
            usual = ["utf-8", "utf-16", "gb18030", "cp1251", "cp1252", "cp949"]
            raise ValueError(f"'{name}' is not a text encoding. {suggest(name, usual)}") from None
        return codecs.lookup(name).name

    @field_validator("separator")
    @classmethod
    def _is_separator(cls, mark: str | None) -> str | None:
        mark = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}.get(str(mark).lower(), mark)
        if (
            mark is not None
            and mark != "aligned"
            and (len(mark) != 1 or not mark.isascii() or mark.isalnum() or mark in '"\r\n\0')
        ):
            raise ValueError("A separator is one punctuation mark, `tab`, `space` or `aligned`.")
        return mark

    @field_validator("decimal", mode="before")
    @classmethod
    def _is_mark(cls, mark: object) -> object:
        return {"point": ".", "comma": ","}.get(str(mark).lower(), mark)

    @field_validator("units")
    @classmethod
    def _are_units(cls, meanings: dict[str, str]) -> dict[str, str]:
        for unit in meanings.values():
            if any_unit(unit) is None:
                valid = (*known_units.AMOUNTS, *known_units.RATES, *known_units.CONCENTRATIONS)
                raise ValueError(f"'{unit}' is not a unit. {suggest(unit, valid)}")
        return meanings


_LITTER = {"thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "$recycle.bin", "icon\r"}


def is_litter(name: str) -> bool:
    """Return whether a path is a file that Office, an editor or an operating system leaves beside real files."""
    *folders, file = name.replace("\\", "/").casefold().split("/")
    return (
        any(part in _LITTER for part in (*folders, file))
        or file in {".ds_store", ".gitkeep", ".keep", ".gitignore", ".gitattributes", ".directory", ".localized"}
        or file.startswith(("~$", ".~lock.", "._"))
        or (file.startswith(".") and file.endswith((".swp", ".swo")))
    )
