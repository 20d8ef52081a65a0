"""Show how the plant was understood: the figures of sql/outline, for each stream."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from hfc23.accounting import calculation, last_day
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock, engine
from hfc23.base.engine import Row
from hfc23.onboarding.draft import rounded
from hfc23.site.instruments import behind, versions
from hfc23.site.model import SiteConfig

STREAM_HEADERS = ("Stream, and its tags", "Read as", "First reading", "Last reading", "Coverage", "Typical")
LINE_HEADERS = ("Line", "From", "HCFC-22, t", "HFC-23, t", "Waste rate")
_ROLES = ("hcfc22", "hfc23", "inlet", "voluntary_inlet", "outlet", "vent", "consumption")
_SUBSTANCES = {"hcfc22": "HCFC-22", "consumption": None}

Cells = tuple[str, ...]


@dataclass(frozen=True)
class Outline:
    """The rows of text that go under STREAM_HEADERS and LINE_HEADERS."""

    through: date | None
    streams: list[Cells]
    lines: list[Cells]


def of(snapshot: Snapshot) -> Outline:
    config = snapshot.site.config
    through = _through(snapshot)
    with calculation.load(snapshot, through or date(2000, 1, 1)) as db:
        names = ("outline_tags", "outline_streams", "outline_lines")
        engine.build(db, names, config.edition.variants)
        tags, streams, lines = (engine.rows(db, f"from {name} order by all") for name in names)
    by_tag = {row["tag"]: row for row in tags}
    return Outline(through, list(_streams(config, streams, by_tag)), [_line(row) for row in lines])


def _through(snapshot: Snapshot) -> date | None:
    """Return the last day to show.

    It is later than a run's last day if output continues after the HFC-23 readings end.
    """
    config = snapshot.site.config
    ends_us = [span[1] for month in snapshot.months for part in month.parts for span in part.tags.values()]
    completed = last_day.completed_by([*config.hfc23_meters, *last_day.output_tags(config)], config, snapshot.months)
    return completed or (clock.local_time(max(ends_us), config.zone).date() if ends_us else None)


def _streams(config: SiteConfig, streams: list[Row], tags: dict[str, Row]) -> Iterator[Cells]:
    def tag_rows(*names: str | None, indent: str = "  ") -> Iterator[Cells]:
        for name in filter(None, names):
            row = tags[name]
            typical = _amount(row["per_day"], f"{row['amount_unit']} a day") or _amount(
                row["sample"], row["amount_unit"]
            )
            if name not in config.tags:
                yield f"{indent}{name}", "constant", "", "", "", ""
                continue
            yield f"{indent}{name}", _read_as(config, name), *_span(config, row), _share(row["coverage"]), typical
            parts = dict.fromkeys(one.tag for one in behind(config, name) if one.tag != name)
            yield from tag_rows(*parts, indent=f"{indent}  ") if indent == "  " else ()

    for row in sorted(streams, key=lambda row: (_ROLES.index(row["role"]), row["stream"])):
        substance = _SUBSTANCES.get(row["role"], "HFC-23")
        typical = _amount(row["t_per_day"], f"t {substance} a day")
        yield row["stream"], "", *_span(config, row), _share(row["coverage"]), typical
        yield from tag_rows(row["meter_a"], row["meter_b"], row["concentration_tag"], row["hcfc22_concentration_tag"])
        if row["role"] in ("inlet", "voluntary_inlet") and (running := config.facilities[row["owner"]].running):
            yield from tag_rows(running.tag)
        if row["role"] == "consumption":
            yield from tag_rows(config.consumption[row["stream"]].factor_tag)
    history = [tag for line in config.lines.values() for key, tag in line.mass_tags.items() if key != "hcfc22"]
    for title, names in (("storage", config.storage), ("for history", history)):
        if names:
            yield title, "", "", "", "", ""
            yield from tag_rows(*names)


def _read_as(config: SiteConfig, tag: str) -> str:
    def told(name: str, kind: str, unit: str) -> str:
        return ("" if name == tag else f"{name}: ") + (kind if kind == "sum" else f"{kind}, {unit}")

    return "; then ".join(dict.fromkeys(told(one.name, one.keys.kind, one.keys.unit) for one in versions(config, tag)))


def _span(config: SiteConfig, row: Row) -> Cells:
    if row["first_us"] is None:
        return "none", ""
    return tuple(f"{clock.local_time(row[edge], config.zone):%Y-%m-%d %H:%M}" for edge in ("first_us", "last_us"))


def _line(row: Row) -> Cells:
    rate = "" if row["waste_rate"] is None else f"{rounded(100 * row['waste_rate'])}%"
    return row["line"], row["source"] or "nothing", _amount(row["output_t"]), _amount(row["formed_t"]), rate


def _share(share: float | None) -> str:
    """Format a share as a percentage. It is rounded down, so that 100% really means all."""
    return "" if share is None else f"{int(round(1000 * share, 6)) / 10:g}%"


def _amount(value: float | None, unit: str = "") -> str:
    return "" if value is None else f"{rounded(value)} {unit}".rstrip()
