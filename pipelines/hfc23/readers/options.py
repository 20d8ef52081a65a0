"""What a file cannot say for itself. This module stays light: site.yml is validated with it."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

QualityScheme = Literal["opc-da", "opc-ua", "pi", "ip21", "phd", "wonderware", "wincc", "ignition"]


class GoodValues(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    good: list[bool | int | str]


class ReadOptions(BaseModel):
    """The keys of a `sources` entry, other than `files`."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    timezone: str | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    quality: QualityScheme | GoodValues | None = None
    aliases: dict[str, str] = {}
    ignore: bool = False


# Raise it when the same bytes and options would give other readings: archived originals are then read again.
READER_VERSION = 1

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
