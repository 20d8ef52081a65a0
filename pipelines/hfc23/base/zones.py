"""Time zones, always from the `tzdata` package, so that every machine draws the same hours."""

import re
from datetime import timedelta, timezone, tzinfo
from functools import cache
from importlib import resources
from zoneinfo import ZoneInfo

from hfc23.errors import suggest

_FIXED = re.compile(r"(?:UTC|GMT)?([+-])(\d{1,2})(?::?([0-5]\d))?", re.IGNORECASE)


@cache
def zone(name: str) -> tzinfo:
    """Return an IANA zone, or a fixed offset such as `UTC+08:00`. Raise ValueError with a remedy if it is neither."""
    if (fixed := _FIXED.fullmatch(name)) and int(fixed[2]) <= 14:
        offset = timedelta(hours=int(fixed[2]), minutes=int(fixed[3] or 0))
        return timezone(-offset if fixed[1] == "-" else offset)
    tzdata = resources.files("tzdata")
    names = {known.casefold(): known for known in tzdata.joinpath("zones").read_text().split()}
    if name.casefold() not in names:
        raise ValueError(f"'{name}' is not a time zone. {suggest(name, names.values())}")
    key = names[name.casefold()]
    with tzdata.joinpath("zoneinfo", *key.split("/")).open("rb") as file:
        return ZoneInfo.from_file(file, key=key)
