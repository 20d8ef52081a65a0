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
