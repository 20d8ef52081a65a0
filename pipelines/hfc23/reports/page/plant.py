"""List what site.yml says about the plant beyond plain meters and samples, for the report and the workbook."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from hfc23.base import clock, zones
from hfc23.base.engine import Row
from hfc23.reports.claim import Claim
from hfc23.reports.page import formats
from hfc23.reports.page.formats import where
from hfc23.reports.page.language import Language

_NO_LIMIT_US = 2**62


class Fact(NamedTuple):
    subject: str
    text: str


def facts(claim: Claim, texts: Language) -> list[Fact]:
    """Return the facts as plain text, from the keys under `plant` in the page's texts."""
    found = [*_equipment(claim.tables), *_streams(claim.tables), *_tags(claim)]
    return [
        Fact(subject, " ".join(texts.texts[f"plant.{key}"].format(**values) for _, key, values in group))
        for subject, group in groupby(found, key=lambda fact: fact[0])
    ]


def _equipment(tables: dict[str, list[Row]]) -> Iterator[tuple[str, str, Row]]:
    units = {row["tag"]: row["unit"] for row in tables["tags"]}
    for row in tables["equipment"]:
        for edge in ("start", "end"):
            if row[f"{edge}_date"]:
                yield row["subject"], f"service_{edge}", {"day": row[f"{edge}_date"]}
        for facility in where(tables["facilities"], facility=row["subject"]) if row["kind"] == "facility" else []:
            if tag := facility["running_tag"]:
                bounds = [(sign, facility[f"running_{key}"]) for sign, key in (("≥", "min"), ("≤", "max"))]
                limits = (f"{tag} {sign} {formats.given(at)} {units[tag]}" for sign, at in bounds if at is not None)
                yield row["subject"], "running", {"condition": ", ".join(limits)}
    for item in tables["consumption_items"]:
        if item["factor_tag"]:
            yield item["item"], "factor", {"tag": item["factor_tag"], "unit": units[item["factor_tag"]]}


def _streams(tables: dict[str, list[Row]]) -> Iterator[tuple[str, str, Row]]:
    constants = {row["tag"] for row in where(tables["tags"], kind="constant")}
    for row in tables["streams"]:
        owners = [owner["subject"] for owner in where(tables["stream_owners"], stream_no=row["stream_no"])]
        if row["role"] == "outlet" and len(owners) > 1:
            yield row["stream"], "stack", {"facilities": ", ".join(owners)}
        if row["role"] == "vent":
            yield row["stream"], "vent", {}
        if row["concentration_tag"] in constants:
            yield row["stream"], "constant", {"value": row["concentration_tag"]}


def _tags(claim: Claim) -> Iterator[tuple[str, str, Row]]:
    tables, zone = claim.tables, zones.zone(claim.site["timezone"])
    for tag in (row["tag"] for row in tables["tags"]):
        sums = {
            from_us: " + ".join(row["part"] for row in parts)
            for from_us, parts in groupby(where(tables["tag_parts"], tag=tag), key=lambda row: row["from_us"])
        }
        instruments = {row["from_us"]: row for row in where(tables["instruments"], tag=tag)}
        starts = sorted({*sums, *instruments})
        for from_us in starts:
            if from_us > -_NO_LIMIT_US:
                yield tag, "changed", {"time": formats.minute(clock.local_time(from_us, zone))}
            if one := instruments.get(from_us):
                yield from ((tag, *fact) for fact in _instrument(one, tables["tank_levels"], len(starts) > 1))
            elif from_us in sums:
                yield tag, "sum", {"parts": sums[from_us]}


def _instrument(row: Row, levels: list[Row], is_changed: bool) -> Iterator[tuple[str, Row]]:
    if is_changed:
        yield "named", row
        if row["accuracy"] is not None:
            yield "accuracy", {"accuracy": formats.percent(row["accuracy"])}
    if row["stamp"] == "within":
        yield "within", {}
    if row["detection_limit"] is not None:
        yield "detection_limit", {"limit": formats.given(row["detection_limit"]), "unit": row["unit"]}
    if points := where(levels, tag_no=row["tag_no"]):
        table = (f"{formats.given(p['level'])} {row['unit']} → {formats.given(p['stock_t'])} t" for p in points)
        yield "levels", {"points": "; ".join(table)}
