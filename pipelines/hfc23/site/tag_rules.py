"""Check the `tags` section of site.yml. Each check yields (path, cause, remedy)."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from hfc23.base import units
from hfc23.errors import suggest
from hfc23.site import instruments
from hfc23.site.document import KeyPath
from hfc23.site.fields import Duration
from hfc23.site.model import SiteConfig
from hfc23.site.tags import FLOWS, TIME_UNITS, TagKeys

Faults = Iterator[tuple[KeyPath, str, str]]
_MEASURED = ("total", "rate", "counter", "sample", "condition")
_AMOUNTS = ("total", "rate", "counter", "sample")
_KINDS_OF_KEY = {
    "accuracy": _MEASURED,
    "accuracy_of_span": _AMOUNTS,
    "span": _AMOUNTS,
    "instrument": _AMOUNTS,
    "max": _MEASURED,
    "interval": ("total",),
    "stamp": ("total",),
    "interpolation": ("rate",),
    "max_gap": ("rate", "condition"),
    "rollover": ("counter",),
    "zeroed_at": ("counter",),
    "operating_time": ("rate",),
    "sum": ("sum",),
    "tonnes_at": ("sample",),
    "detection_limit": ("sample",),
    "reference_temperature_c": ("total", "rate", "counter", "sample"),
}
_UNITS_OF_KIND = {
    "total": units.AMOUNTS,
    "counter": units.AMOUNTS,
    "sum": units.AMOUNTS,
    "rate": tuple(units.RATES),
    "sample": (*units.CONCENTRATIONS, *units.TONNES),
}
_CALENDAR = [Duration(days=1), *(Duration(months=months) for months in (1, 2, 3, 4, 6, 12))]


def structure_faults(config: SiteConfig) -> Faults:
    """Yield the faults that prevent following a sum to its parts. The other checks can run only when there are none."""
    parts_of: dict[str, list[str]] = {}
    for name, tag in config.tags.items():
        for path, keys, _ in _states(config, name):
            parts_of.setdefault(name, []).extend(keys.sum)
            if keys.kind == "sum" and not keys.sum:
                yield (*path, "sum"), "A sum needs its parts.", "List their tags, like `sum: [FT-1-N, FT-1-S]`."
            for part in keys.sum:
                if part not in config.tags:
                    yield (*path, "sum"), f"'{part}' is not declared under `tags`.", suggest(part, config.tags)
        for index, (earlier, later) in enumerate(pairwise(tag.changes), 1):
            if later.start <= earlier.start:
                cause = f"The change from {later.start} must be later than the change from {earlier.start}."
                yield ("tags", name, "changes", index), cause, "List changes in order of time, one for each time."
    try:
        TopologicalSorter(parts_of).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        cause = f"The sum contains itself: {' contains '.join(circle)}."
        yield ("tags", circle[0], "sum"), cause, "Give the sum a name of its own, and list only its parts."


def faults(config: SiteConfig) -> Faults:
    seen: dict[str, str] = {}
    factors = {item.factor_tag for item in config.consumption.values()}
    for name in config.tags:
        if (other := seen.setdefault(name.casefold(), name)) != name:
            yield ("tags", name), f"It differs from '{other}' only in letter case.", "Keep one of the two."
        for path, keys, given in _states(config, name):
            yield from _keys(path, keys, given, name in factors)
            yield from _fit(config, name, path, keys)
            yield from _operating_time(config, (*path, "operating_time"), keys)
    yield from _names(config)


def _states(config: SiteConfig, name: str) -> Iterator[tuple[KeyPath, TagKeys, set[str]]]:
    """Yield the tag's keys as declared and after each change, with the names of the keys that were given there."""
    tag = config.tags[name]
    first, *later = instruments.versions(config, name)
    yield ("tags", name), first.keys, tag.model_fields_set
    for index, (version, change) in enumerate(zip(later, tag.changes, strict=True)):
        yield ("tags", name, "changes", index), version.keys, change.model_fields_set


def _keys(path: KeyPath, keys: TagKeys, given: set[str], is_factor: bool) -> Faults:
    is_free = keys.kind == "condition" or keys.tonnes_at or is_factor
    # A sum may give its unit only where it is first declared. Otherwise it takes the unit of the tag or of its first
    # part.
    inherits = keys.kind == "sum" and (not keys.unit or "changes" in path[2:])
    if not (is_free or inherits) and keys.unit not in (valid := _UNITS_OF_KIND[keys.kind]):
        yield (*path, "unit"), f"'{keys.unit}' is not a unit of a {keys.kind}.", suggest(keys.unit, valid)
    for key, kinds in _KINDS_OF_KEY.items():
        if key in given and keys.kind == "sum" and key != "sum":
            yield (*path, key), "A sum takes this from its parts.", "Move it to each of them."
        elif key in given and keys.kind not in kinds:
            yield (*path, key), f"Only a {' or a '.join(kinds)} has this key.", "Remove it, or change `kind`."
    if "reference_temperature_c" in given and keys.kind != "sum" and "Nm3" not in keys.unit:
        cause = f"A reference temperature applies only to Nm3, and this tag is in {keys.unit}."
        yield (*path, "reference_temperature_c"), cause, "Remove it, or check `unit`."
    if keys.accuracy_of_span is not None and keys.span is None and "accuracy_of_span" in given:
        yield (
            (*path, "accuracy_of_span"),
            "This is a share of `span`, which is missing.",
            "Add the full scale as `span`.",
        )
    if keys.span is not None and keys.accuracy_of_span is None and "span" in given:
        yield (*path, "span"), "`span` has no use without `accuracy_of_span`.", "Add that, like 0.5%, or remove `span`."
    if keys.span is not None and "span" not in given and given & {"unit", "interval"} and keys.kind != "sum":
        yield path, "`span` is in the tag's unit and interval, which change here.", "Give `span` again."
    if keys.max_gap.months:
        yield (*path, "max_gap"), "A gap cannot be in months.", "Give it in days or hours."
    if keys.kind == "total" and keys.stamp == "within" and keys.interval not in _CALENDAR:
        cause = "`within` needs a calendar interval."
        yield (*path, "stamp"), cause, "Give `interval` as 1d, 1mo, 3mo or 1y, or set `stamp` to start or end."
    levels = sorted(keys.tonnes_at.items())
    if "tonnes_at" in given and len(levels) < 2:
        yield (*path, "tonnes_at"), "A level table needs two points or more.", "Write it like {0: 0, 100: 50}."
    for (low, less), (high, more) in pairwise(levels):
        if more < less:
            cause = f"The tank would hold {less:g} t at {low:g}, and only {more:g} t at {high:g}."
            yield (*path, "tonnes_at"), cause, "Give each level its tonnes, rising with the level."


def _fit(config: SiteConfig, name: str, path: KeyPath, keys: TagKeys) -> Faults:
    """Check that a tag measures the same quantity after each change, and that a sum's parts measure it too."""
    first, unit = config.tags[name], instruments.amount_unit(config, name)
    if keys.kind != first.kind and not {keys.kind, first.kind} <= set(FLOWS):
        yield (*path, "kind"), f"A {first.kind} cannot become a {keys.kind}.", "Declare another tag for it."
    elif keys.kind == "sum":
        for part in keys.sum:
            if config.tags[part].kind not in FLOWS:
                cause = f"'{part}' is a {config.tags[part].kind}."
                yield (*path, "sum"), cause, "A sum can add only totals, rates or counters. List tanks under `storage`."
            elif not units.factor(instruments.amount_unit(config, part), unit):
                yield (*path, "sum"), f"'{part}' cannot be added to an amount in {unit}.", "Check each part's unit."
    elif keys.unit != first.unit and not keys.tonnes_at:
        into = "t" if first.tonnes_at else unit
        if keys.kind == "condition" or not units.factor(units.amount_unit(keys.unit), into):
            yield (*path, "unit"), f"'{keys.unit}' cannot follow '{first.unit or unit}'.", "Check the unit."
    elif keys.unit != first.unit and keys.tonnes_at == first.tonnes_at:
        yield (
            (*path, "unit"),
            "The level's unit changes, but its table `tonnes_at` does not.",
            "Give `tonnes_at` in the new unit.",
        )


def _operating_time(config: SiteConfig, path: KeyPath, keys: TagKeys) -> Faults:
    if keys.kind != "rate" or (name := keys.operating_time) is None:
        return
    if name not in config.tags:
        yield path, f"'{name}' is not declared under `tags`.", suggest(name, config.tags)
    elif config.tags[name].kind != "condition" or config.tags[name].unit not in TIME_UNITS:
        yield path, f"'{name}' does not give a time.", "Declare it as {kind: condition, unit: h}, or in min or s."
    if keys.interpolation == "linear":
        yield (
            path,
            "With `operating_time`, each rate is a mean over that time, so it cannot be interpolated.",
            "Remove `interpolation`.",
        )


def _names(config: SiteConfig) -> Faults:
    read: dict[str, list[instruments.Instrument]] = {}
    for instrument in instruments.instruments(config):
        if instrument.keys.kind != "sum":
            read.setdefault(instrument.name, []).append(instrument)
    for name, holders in read.items():
        for a, b in combinations(holders, 2):
            if a.from_us < b.to_us and b.from_us < a.to_us:
                cause = f"The readings of '{name}' would count for both {a.tag} and {b.tag}."
                yield (
                    ("tags", b.tag, "changes"),
                    cause,
                    ("Remove the extra tag. A name that is given under `changes` needs no tag of its own."),
                )
