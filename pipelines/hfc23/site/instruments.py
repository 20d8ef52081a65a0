"""Find the instruments that measure each tag over time, through meter changes and sums."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby, pairwise

from hfc23.base import clock, units
from hfc23.site.model import GasStream, SiteConfig
from hfc23.site.tags import Constant, Tag, TagKeys, constant


@dataclass(frozen=True)
class Instrument:
    """A tag's instrument between two changes. `name` is what the exports call it during that time."""

    tag: str
    name: str
    keys: TagKeys
    from_us: int
    to_us: int


def versions(config: SiteConfig, tag: str) -> list[Instrument]:
    declared: Tag = config.tags[tag]
    states: list[tuple[str, TagKeys, datetime | None]] = [(tag, declared, None)]
    for change in declared.changes:
        name, keys, _ = states[-1]
        given = {key: getattr(change, key) for key in change.model_fields_set - {"start", "name"}}
        if change.sum and not change.unit:
            del given["unit"]
        states.append((change.name or name, keys.model_copy(update=given), change.start))
    edges = [clock.instant_us(start, config.zone) if start else -clock.FAR_US for *_, start in states]
    spans = pairwise([*edges, clock.FAR_US])
    return [Instrument(tag, name, keys, *span) for (name, keys, _), span in zip(states, spans, strict=True)]


def instruments(config: SiteConfig) -> list[Instrument]:
    """List every instrument. Its index is its `tag_no` in the lake. A tag's first instrument has the tag's number."""
    every = [versions(config, tag) for tag in config.tag_names]
    return [first for first, *_ in every] + [later for _, *rest in every for later in rest]


def amount_unit(config: SiteConfig, tag: str) -> str:
    """Return the unit of the tag's hours or samples. It comes from the first instrument, or from a sum's first part."""
    keys = config.tags[tag]
    if keys.kind == "condition":
        return "h"
    if keys.kind == "sum" and not keys.unit:
        return amount_unit(config, keys.sum[0])
    return keys.unit if keys.kind == "sample" else units.amount_unit(keys.unit)


def parts(config: SiteConfig, tag: str) -> Iterator[tuple[int, int, list[str]]]:
    """Yield each time range, with the measured tags that add up to this tag in it. A plain tag yields only itself."""

    def edges(name: str) -> set[int]:
        own = versions(config, name)
        inner = (edges(part) for version in own if version.keys.kind == "sum" for part in version.keys.sum)
        return {version.from_us for version in own}.union(*inner)

    def leaves(name: str, at_us: int) -> list[str]:
        keys = next(version.keys for version in versions(config, name) if at_us < version.to_us)
        return [leaf for part in keys.sum for leaf in leaves(part, at_us)] if keys.kind == "sum" else [name]

    for names, run in groupby(pairwise([*sorted(edges(tag)), clock.FAR_US]), lambda span: leaves(tag, span[0])):
        spans = list(run)
        yield spans[0][0], spans[-1][1], names


def behind(config: SiteConfig, tag: str) -> list[Instrument]:
    """Return every instrument whose readings go into the tag."""
    return [
        version
        for from_us, to_us, names in parts(config, tag)
        for name in names
        for version in versions(config, name)
        if version.from_us < to_us and from_us < version.to_us
    ]


def fixed_concentration(config: SiteConfig, stream: GasStream) -> Constant | None:
    if stream.concentration in config.tags:
        return None
    by_volume = any(meter in config.tags and amount_unit(config, meter) == "Nm3" for meter in stream.meters)
    return constant(stream.concentration, by_volume)
