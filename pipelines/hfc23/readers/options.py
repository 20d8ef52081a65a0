"""What a file cannot say for itself. This module stays light: site.yml is validated with it."""

import codecs
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator

from hfc23.base import units as known_units
from hfc23.base.zones import zone
from hfc23.errors import suggest
from hfc23.readers.values.other_units import any_unit

# Raise it when the same bytes and options would give other readings: archived originals are then read again.
READER_VERSION = 3


def _lower(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


QualityScheme = Literal["opc-da", "opc-ua", "pi", "ip21", "phd", "wonderware", "wincc", "ignition"]
DateOrder = Literal["dmy", "mdy", "ymd"]
Position = Annotated[int, Field(ge=1, strict=True)]
Column = Position | str
Names = Annotated[list[str], BeforeValidator(_listed)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class GoodValues(_Keys):
    good: Annotated[list[bool | int | str], BeforeValidator(_listed), Field(min_length=1)]


class Columns(_Keys):
    """Columns by heading, or by position from 1. `date` is for a date kept apart from the time of day.

    `point` is for a sample point or the like, whose cell goes before the name of each tag in its row.
    """

    tag: Column | None = None
    date: Column | None = None
    time: Column | None = None
    value: Column | None = None
    quality: Column | None = None
    unit: Column | None = None
    ignore: Annotated[list[Column], BeforeValidator(_listed)] = []
    point: Column | None = None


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

    _any_case = field_validator("date_order", "quality", mode="before")(_lower)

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
        if mark is not None and (len(mark) != 1 or not mark.isascii() or mark.isalnum() or mark in '"\r\n\0'):
            raise ValueError("A separator is one punctuation mark, `tab` or `space`.")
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
    """Whether a path is something that Office, an editor or an operating system leaves beside real files."""
    *folders, file = name.replace("\\", "/").casefold().split("/")
    return (
        any(part in _LITTER for part in (*folders, file))
        or file in {".ds_store", ".gitkeep", ".keep", ".gitignore", ".gitattributes", ".directory", ".localized"}
        or file.startswith(("~$", ".~lock.", "._"))
        or (file.startswith(".") and file.endswith((".swp", ".swo")))
    )
