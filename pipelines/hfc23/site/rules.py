"""What must hold between the keys of site.yml. Each check yields (path, cause, remedy)."""

from collections.abc import Iterator, Sequence

from hfc23.base import units
from hfc23.base.clock import DAY
from hfc23.errors import suggest
from hfc23.site.document import KeyPath
from hfc23.site.model import GasStream, Item, SiteConfig
from hfc23.site.periods import reporting_periods

Faults = Iterator[tuple[KeyPath, str, str]]
_FLOWS = ("total", "rate", "counter")
_KIND_OF_KEY = {
    "interval": "total",
    "stamp": "total",
    "interpolation": "rate",
    "max_gap": "rate",
    "rollover": "counter",
}
_UNITS_OF_KIND = {
    "total": units.AMOUNTS,
    "counter": units.AMOUNTS,
    "rate": tuple(units.RATES),
    "sample": (*units.CONCENTRATIONS, *units.TONNES),
}


def faults(config: SiteConfig) -> Faults:
    """What every use of a site needs, an estimate included."""
    yield from _tags(config)
    yield from _periods(config)
    yield from _thresholds(config)
    for path, stream in config.gas_streams():
        yield from _gas_stream(config, path, stream)
    for name, line in config.lines.items():
        for substance, tag in line.mass_tags.items():
            yield from _use(config, ("lines", name, substance), tag, _FLOWS, tuple(units.TONNES))
    for index, tag in enumerate(config.storage):
        yield from _use(config, ("storage", index), tag, ("sample",), tuple(units.TONNES))
    for name, item in config.consumption.items():
        yield from _item(config, ("consumption", name), item)
    yield from _shared_names(config)


def monitoring_faults(config: SiteConfig) -> Faults:
    """What measured data needs besides."""
    if not any(facility.inlet for facility in config.facilities.values()):
        yield ("facilities",), "No facility has inlet meters.", "Declare one with `inlet` and `outlet`."
    for name, facility in config.facilities.items():
        if not (facility.inlet or facility.voluntary_inlet) or not facility.outlet:
            yield ("facilities", name), "A facility needs `inlet` and `outlet`.", "Declare their meters."
    voluntary = any(period.voluntary for period in config.periods)
    for name, line in config.lines.items():
        if not line.hcfc22:
            yield ("lines", name), "The line has no HCFC-22 meter.", "Name its tag under `hcfc22`."
        if line.destination == "voluntary_inlet" and not any(f.voluntary_inlet for f in config.facilities.values()):
            yield ("lines", name, "destination"), "No facility has a `voluntary_inlet`.", "Declare it, or use `inlet`."
        if config.edition.from_v06 and not line.hfc23 and (voluntary or line.destination != "vent"):
            yield unmetered_line(config, name)
    for index, renewal in enumerate(config.crediting.renewals):
        if config.edition.from_v06 and renewal.lowest_monthly_rate is None:
            cause = f"{config.methodology} needs `lowest_monthly_rate` at each renewal."
            yield ("crediting", "renewals", index), cause, "Give the lowest monthly rate of any registered project."


def unmetered_line(config: SiteConfig, name: str) -> tuple[KeyPath, str, str]:
    return (
        ("lines", name),
        f"The line has no HFC-23 meters, which {config.methodology} needs.",
        "Declare two under `hfc23`. Only an ineligible line that vents may go without, if no period is voluntary.",
    )


def _tags(config: SiteConfig) -> Faults:
    seen: dict[str, str] = {}
    for name, tag in config.tags.items():
        if (twin := seen.setdefault(name.casefold(), name)) != name:
            yield ("tags", name), f"It differs from '{twin}' only in letter case.", "Keep one of the two."
        if tag.unit not in _UNITS_OF_KIND[tag.kind]:
            remedy = suggest(tag.unit, _UNITS_OF_KIND[tag.kind])
            yield ("tags", name, "unit"), f"'{tag.unit}' is not a unit of a {tag.kind}.", remedy
        for key, kind in _KIND_OF_KEY.items():
            if key in tag.model_fields_set and tag.kind != kind:
                yield ("tags", name, key), f"Only a {kind} has this key.", "Remove it, or change `kind`."
        if tag.max_gap.months:
            yield ("tags", name, "max_gap"), "A gap cannot be in months.", "Give it in days or hours."


def _use(config: SiteConfig, path: KeyPath, name: str, kinds: Sequence[str], amounts: Sequence[str]) -> Faults:
    tag = config.tags.get(name)
    if tag is None:
        yield path, f"'{name}' is not declared under `tags`.", suggest(name, config.tags)
    elif tag.kind not in kinds:
        yield path, f"'{name}' is a {tag.kind}.", f"Use a tag of kind {' or '.join(kinds)}."
    elif units.amount_unit(tag.unit) not in amounts:
        yield path, f"'{name}' is in {tag.unit}, which does not fit here.", f"It must measure {' or '.join(amounts)}."


def _gas_stream(config: SiteConfig, path: KeyPath, stream: GasStream) -> Faults:
    if len(stream.meters) not in ((1, 2) if path[-1] == "outlet" else (2,)):
        wanted = "one or two meters" if path[-1] == "outlet" else "two meters"
        yield (
            (*path, "meters"),
            f"The methodology asks for {wanted} here, not {len(stream.meters)}.",
            "List their tags.",
        )
    first = config.tags.get(stream.meters[0]) if stream.meters else None
    by_volume = first is not None and units.amount_unit(first.unit) == "Nm3"
    for meter in stream.meters:
        yield from _use(config, (*path, "meters"), meter, _FLOWS, ("Nm3",) if by_volume else tuple(units.TONNES))
        if meter in config.tags and config.tags[meter].accuracy is None:
            yield ("tags", meter), "An HFC-23 meter needs its `accuracy`.", "Add it, like `accuracy: 0.005`."
    fitting = [unit for unit in units.CONCENTRATIONS if (unit in units.MASS_FRACTIONS) != by_volume]
    for key in ("concentration", "hcfc22_concentration"):
        if tag := getattr(stream, key, None):
            yield from _use(config, (*path, key), tag, ("sample",), fitting if first else units.CONCENTRATIONS)


def _item(config: SiteConfig, path: KeyPath, item: Item) -> Faults:
    tag = config.tags.get(item.tag or "")
    unit = units.amount_unit(tag.unit) if tag else None
    if item.tag:
        by_default = item.kind == "electricity" and item.tco2_per_unit is None
        yield from _use(config, (*path, "tag"), item.tag, _FLOWS, tuple(units.MWH) if by_default else units.AMOUNTS)
    elif item.per_year is None:
        yield path, "The item has no amount.", "Give `tag` or `per_year`."
    if item.facility and item.facility not in config.facilities:
        yield (*path, "facility"), f"'{item.facility}' is not a facility.", suggest(item.facility, config.facilities)
    given = item.model_fields_set - {"kind", "tag", "per_year", "facility"}
    ways: list[set[str]] = [{"tco2_per_unit"}]
    if item.kind == "electricity":
        ways += [{"tco2_per_unit", "losses"}, {"losses"}, set()]
    if item.kind == "fuel":
        ways += [{"carbon_fraction", "tonnes_per_unit"}, {"ncv_gj_per_unit", "tco2_per_gj"}]
        ways += [{"carbon_fraction"}] if unit in units.TONNES else []
    if given not in ways:
        choices = "; or ".join(" with ".join(sorted(way)) for way in ways if way)
        yield path, f"These keys do not make one emission factor for {item.kind}.", f"Give {choices}."


def _shared_names(config: SiteConfig) -> Faults:
    uses: list[tuple[KeyPath, str]] = [
        *(((*path, "meters"), meter) for path, stream in config.gas_streams() for meter in stream.meters),
        *((("lines", name, key), tag) for name, line in config.lines.items() for key, tag in line.mass_tags.items()),
        *((("storage", index), tag) for index, tag in enumerate(config.storage)),
    ]
    seen: set[str] = set()
    for path, tag in uses:
        if tag in seen:
            yield path, f"'{tag}' is used twice, so it would be counted twice.", "Give each use its own tag."
        seen.add(tag)
    streams = {f"{owner}.{role}" for (_, owner, role), _ in config.gas_streams()}
    for name in (streams | {f"{line}.hcfc22" for line in config.lines}) & set(config.consumption):
        yield ("consumption", name), "A stream has this name.", "Rename the item."


def _periods(config: SiteConfig) -> Faults:
    if config.crediting.start.year < 2000:
        yield ("crediting", "start"), "Crediting cannot start before 2000.", "Check the year."
        return
    expected = config.crediting.start
    for index, period in enumerate(config.periods):
        if period.start != expected:
            cause = "Periods start on the crediting start and follow on with no gap or overlap."
            yield ("periods", index, "start"), cause, f"Start {period.id} on {expected}."
        if period.end < period.start:
            yield ("periods", index, "end"), f"{period.id} ends before it starts.", "Correct its dates."
        for line in period.allowed_hfc23_t.keys() - config.lines.keys():
            yield ("periods", index, "allowed_hfc23_t"), f"'{line}' is not a line.", suggest(line, config.lines)
        expected = period.end + DAY
    declared = [period.id for period in config.periods]
    parts = reporting_periods(config)
    for ids in (declared, [part.period for part in parts]):
        for name in sorted({name for name in ids if ids.count(name) > 1}):
            remedy = "Rename one. Y1, Y2, … name undeclared time, and .1, .2, … the parts of a cut period."
            yield ("periods",), f"Two periods would be called '{name}'.", remedy
    names = [part.monitoring_period for part in parts]
    for index, name in enumerate(names):
        if name in names[:index] and names[index - 1] != name:
            yield ("periods",), f"Monitoring period '{name}' is interrupted.", "Give it consecutive periods only."


def _thresholds(config: SiteConfig) -> Faults:
    defaults = config.edition.thresholds
    for name, value in config.thresholds.items():
        if name not in defaults:
            yield ("thresholds", name), "This is not a threshold.", suggest(name, defaults)
        elif value > defaults[name]:
            yield ("thresholds", name), "A threshold can only be tightened.", f"Use at most {defaults[name]}."
