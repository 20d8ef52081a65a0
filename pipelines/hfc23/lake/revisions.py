"""Which exports revise which. Of the files in one series, the latest wins wherever two have the same tag and time.

The versions of one file are always a series. A `sources` entry with `revisions` makes one series of all its files.
"""

import re

from hfc23.lake.catalog import Entry
from hfc23.site.model import SiteConfig, Source

_EXTENSION = re.compile(r"\.[a-z]+(\.gz)?$")


def series_of(entries: list[Entry], config: SiteConfig | None) -> dict[Entry, tuple[str, int]]:
    """Each file's series, and a rank that is higher for the later files of that series."""

    def place(entry: Entry) -> tuple[str, list[str | int]]:
        source = revising_source(entry.name, config) if config else None
        if source is None:
            return entry.name, []
        # A correction overrides every ordinary file, so the two must never be in one series.
        series = f"{source.files}{' (corrections)' * entry.is_correction}"
        return series, name_order(entry.name) if source.revisions == "by_name" else []

    places = {entry: place(entry) for entry in entries}
    in_order = sorted(entries, key=lambda entry: (places[entry], entry.version))
    return {entry: (places[entry][0], rank) for rank, entry in enumerate(in_order)}


def revising_source(name: str, config: SiteConfig) -> Source | None:
    """The last entry with `revisions` that matches the file."""
    return next((source for source in reversed(config.sources) if source.revisions and source.matches(name)), None)


def name_order(name: str) -> list[str | int]:
    """Sorts `a.csv` before `a rev2.csv`, and `a_rev2.csv` before `a_rev10.csv`."""
    stem = _EXTENSION.sub("", name.casefold())
    return [int(part) if at % 2 else part for at, part in enumerate(re.split(r"([0-9]+)", stem))]
