"""Check that the keys of site.yml agree with each other. Each check yields (path, cause, remedy)."""

from collections.abc import Sequence

from hfc23.base import suites, units
from hfc23.base.clock import DAY
from hfc23.errors import suggest
from hfc23.site import instruments, tag_rules
from hfc23.site.document import KeyPath
from hfc23.site.model import GasStream, Item, Running, SiteConfig
from hfc23.site.periods import reporting_periods
from hfc23.site.tag_rules import Faults
from hfc23.site.tags import FLOWS


def faults(config: SiteConfig) -> Faults:
    """Yield the faults that prevent any use of the site, even an estimate."""
    if tangled := list(tag_rules.structure_faults(config)):
        yield from tangled
        return
    yield from tag_rules.faults(config)
    yield from _claim(config)
    yield from _thresholds(config)
    for path, stream in config.gas_streams():
        yield from _gas_stream(config, path, stream)
    for name, line in config.lines.items():
        for substance, tag in line.mass_tags.items():
            yield from _use(config, ("lines", name, substance), tag, FLOWS, tuple(units.TONNES))
    for index, tag in enumerate(config.storage):
        is_level = tag in config.tags and config.tags[tag].tonnes_at
        yield from _use(config, ("storage", index), tag, ("sample",), None if is_level else tuple(units.TONNES))
    for name, item in config.consumption.items():
        yield from _item(config, ("consumption", name), item)
    yield from _equipment(config)
    yield from _shared_names(config)
    yield from _duties(config)
    yield from _feeds(config)


def monitoring_faults(config: SiteConfig) -> Faults:
    """Yield the further faults that prevent a run on measured data."""
    for name, facility in config.facilities.items():
        if not (facility.inlet or facility.voluntary_inlet) or not (facility.outlet or facility.destruction_efficiency):
            instead = "" if config.crediting else " If it has no outlet meters, give its `destruction_efficiency`."
            yield ("facilities", name), "A facility needs `inlet` and `outlet`.", f"Declare their meters.{instead}"
    if config.crediting is None:
        return
    if not any(facility.inlet for facility in config.facilities.values()):
        remedy = (
            "Declare one with `inlet` and `outlet`. For the years before crediting, use `hfc23 backfill`, which "
            "needs no facility."
        )
        yield ("facilities",), "No facility has inlet meters.", remedy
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
        "Declare two under `hfc23`. A line needs none only if it is not eligible, it vents its gas, and no period is "
        "voluntary.",
    )


def _use(config: SiteConfig, path: KeyPath, name: str, kinds: Sequence[str], amounts: Sequence[str] | None) -> Faults:
    tag = config.tags.get(name)
    if tag is None:
        yield path, f"'{name}' is not declared under `tags`.", suggest(name, config.tags)
    elif tag.kind not in kinds:
        yield path, f"'{name}' is a {tag.kind}.", f"Use a tag of kind {' or '.join(k for k in kinds if k != 'sum')}."
    elif amounts and ((unit := instruments.amount_unit(config, name)) not in amounts or tag.tonnes_at):
        remedy = f"It must measure {' or '.join(amounts)}."
        remedy += " A tank's level needs `tonnes_at`, like `{0: 0, 100: 40}`." if path[0] == "storage" else ""
        yield path, f"'{name}' is in {tag.unit or unit}, which does not fit here.", remedy


def _gas_stream(config: SiteConfig, path: KeyPath, stream: GasStream) -> Faults:
    role, path = path[-1], path[:-1] if path[0] == "vents" else path
    needs_two = config.crediting is not None and role not in ("outlet", "vent")
    if len(stream.meters) not in ((2,) if needs_two else (1, 2)):
        wanted = "The methodology asks for two meters" if needs_two else "There must be one or two meters"
        remedy = "List their tags. Meters on parallel pipes count as one meter: declare a tag that is their `sum`."
        yield (*path, "meters"), f"{wanted} here, not {len(stream.meters)}.", remedy
    declared = [meter for meter in stream.meters if meter in config.tags]
    by_volume = bool(declared) and instruments.amount_unit(config, declared[0]) == "Nm3"
    fixed = instruments.fixed_concentration(config, stream)
    for meter in stream.meters:
        yield from _use(config, (*path, "meters"), meter, FLOWS, ("Nm3",) if by_volume else tuple(units.TONNES))
    for meter in () if fixed and role in ("outlet", "vent") else declared:
        for part in instruments.behind(config, meter):
            # The claim's calibration rules need the accuracy as a share of the reading, not only of the span.
            if (part.keys.accuracy if config.crediting else part.keys.accuracy_of_reading) is None:
                yield ("tags", part.tag), "An HFC-23 meter needs its `accuracy`.", "Add it, like `accuracy: 0.005`."
    fitting = [unit for unit in units.CONCENTRATIONS if not declared or (unit in units.MASS_FRACTIONS) != by_volume]
    if fixed:
        whole = fixed.value * (units.MASS_FRACTIONS | units.VOLUME_FRACTIONS).get(fixed.unit, 1e-7)
        if fixed.unit not in fitting or not 0 < round(whole, 12) <= 1:
            remedy = f"Name a sample tag, or give a share above 0 and up to 100%, in {' or '.join(fitting)}."
            yield (*path, "concentration"), f"'{stream.concentration}' cannot be this gas's concentration.", remedy
    elif stream.concentration_accuracy is not None:
        cause = "This key is for a concentration that is given as a number."
        yield (*path, "concentration_accuracy"), cause, f"Give the tag '{stream.concentration}' an `accuracy` instead."
    for key in ("hcfc22_concentration",) if fixed else ("concentration", "hcfc22_concentration"):
        if tag := getattr(stream, key, None):
            yield from _use(config, (*path, key), tag, ("sample",), fitting)


def _equipment(config: SiteConfig) -> Faults:
    for section in ("lines", "facilities", "vents"):
        for name, unit in getattr(config, section).items():
            if unit.in_service.start and unit.in_service.end and unit.in_service.end < unit.in_service.start:
                yield (section, name, "in_service"), "It ends before it starts.", "Correct its dates."
    ranges: dict[str, Running] = {}
    for name, facility in config.facilities.items():
        if facility.destruction_efficiency and (config.crediting or facility.outlet):
            cause = "A claim must measure the outlet." if config.crediting else "The outlet is measured."
            remedy = "Remove this key. It is for a site with no claim, and a facility with no `outlet`."
            yield ("facilities", name, "destruction_efficiency"), cause, remedy
        if running := facility.running:
            path = ("facilities", name, "running")
            yield from _use(config, (*path, "tag"), running.tag, ("condition",), None)
            if running.min is None and running.max is None:
                yield path, "Nothing says when the facility runs.", "Give `min`, `max` or both."
            elif running.min is not None and running.max is not None and running.min > running.max:
                yield path, "`min` is above `max`.", "Correct them."
            if ranges.setdefault(running.tag, running) != running:
                yield (
                    path,
                    f"Another facility gives '{running.tag}' a different range.",
                    ("Give both facilities the stricter range."),
                )


def _item(config: SiteConfig, path: KeyPath, item: Item) -> Faults:
    unit = instruments.amount_unit(config, item.tag) if item.tag and item.tag in config.tags else None
    if item.factor_tag:
        yield from _factor(config, (*path, "tco2_per_unit"), item.factor_tag, unit)
    if item.tag:
        by_default = item.kind == "electricity" and item.tco2_per_unit is None and not item.factor_tag
        yield from _use(config, (*path, "tag"), item.tag, FLOWS, tuple(units.MWH) if by_default else units.AMOUNTS)
    elif item.per_year is None:
        yield path, "The item has no amount.", "Give `tag` or `per_year`."
    if item.facility and item.facility not in config.facilities:
        yield (*path, "facility"), f"'{item.facility}' is not a facility.", suggest(item.facility, config.facilities)
    given = {key.replace("factor_tag", "tco2_per_unit") for key in item.model_fields_set}
    given -= {"kind", "tag", "per_year", "facility"}
    ways: list[set[str]] = [{"tco2_per_unit"}]
    if item.kind == "electricity":
        ways += [{"tco2_per_unit", "losses"}, {"losses"}, set()]
    if item.kind == "fuel":
        ways += [{"carbon_fraction", "tonnes_per_unit"}, {"ncv_gj_per_unit", "tco2_per_gj"}]
        ways += [{"carbon_fraction"}] if unit in units.TONNES else []
    if given not in ways:
        choices = "; or ".join(" with ".join(sorted(way)) for way in ways if way)
        yield path, f"These keys do not define exactly one emission factor for {item.kind}.", f"Give {choices}."


def _factor(config: SiteConfig, path: KeyPath, name: str, per: str | None) -> Faults:
    yield from _use(config, path, name, ("sample",), None)
    if per is None:
        yield (
            path,
            "An emission factor that comes from a tag needs an amount that also comes from a tag.",
            "Give the item a `tag`, or the factor as a number.",
        )
    elif name in config.tags and not units.emission_factor(config.tags[name].unit, per):
        cause = f"The unit must be a mass of CO2 per {per}, but it is '{config.tags[name].unit}'."
        yield ("tags", name, "unit"), cause, f"Write it like tCO2/{per}."


def _shared_names(config: SiteConfig) -> Faults:
    uses: list[tuple[KeyPath, str]] = [
        *(((*path, "meters"), meter) for path, stream in config.gas_streams() for meter in stream.meters),
        *((("lines", name, key), tag) for name, line in config.lines.items() for key, tag in line.mass_tags.items()),
        *((("storage", index), tag) for index, tag in enumerate(config.storage)),
    ]
    seen: list[tuple[str, int, int]] = []
    for path, tag in uses:
        spans = instruments.parts(config, tag) if tag in config.tags else ()
        for part, from_us, to_us in ((part, start, end) for start, end, names in spans for part in names):
            if any(part == other and from_us < end and start < to_us for other, start, end in seen):
                yield path, f"'{part}' is used twice, so it would be counted twice.", "Give each use its own tag."
            seen.append((part, from_us, to_us))
    streams = {f"{owner}.{role}" for (_, owner, role), _ in config.gas_streams()}
    for name in (streams | {f"{line}.hcfc22" for line in config.lines}) & set(config.consumption):
        yield ("consumption", name), "A stream has this name.", "Rename the item."


def _claim(config: SiteConfig) -> Faults:
    if config.crediting and config.methodology:
        yield from _periods(config)
    elif config.crediting or config.methodology:
        absent = "methodology" if config.crediting else "crediting"
        yield (
            (absent,),
            "This key is missing.",
            ("A claim needs `methodology` and `crediting`. For a ledger only, leave out both."),
        )
    elif config.periods:
        yield (
            ("periods",),
            "Only a site with a claim has periods.",
            "Add `methodology` and `crediting`, or remove them.",
        )


def _periods(config: SiteConfig) -> Faults:
    if config.claim.start.year < 2000:
        yield ("crediting", "start"), "Crediting cannot start before 2000.", "Check the year."
        return
    expected = config.claim.start
    for index, period in enumerate(config.periods):
        if period.start != expected:
            cause = (
                "The first period must start when crediting starts, and the others must follow with no gap or overlap."
            )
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
            remedy = (
                "Rename one. hfc23 itself uses Y1, Y2, … for time outside your periods, and adds .1, .2, … to the "
                "parts of a period that it splits."
            )
            yield ("periods",), f"Two periods would be called '{name}'.", remedy
    names = [part.monitoring_period for part in parts]
    for index, name in enumerate(names):
        if name in names[:index] and names[index - 1] != name:
            yield (
                ("periods",),
                f"The periods of monitoring period '{name}' are not consecutive.",
                "Give it consecutive periods only.",
            )


def _thresholds(config: SiteConfig) -> Faults:
    defaults = config.edition.thresholds
    for name, value in config.thresholds.items():
        if name not in defaults:
            yield ("thresholds", name), "This is not a threshold.", suggest(name, defaults)
        elif value > defaults[name]:
            yield ("thresholds", name), "A threshold can only be tightened.", f"Use at most {defaults[name]}."


def _duties(config: SiteConfig) -> Faults:
    for name, duty in config.duties.items():
        path, start = ("duties", name), duty.start or (config.crediting and config.crediting.start)
        if (duty.every is None) == (duty.after is None):
            yield path, "A duty needs either `every` or `after`.", "Give one, such as `every: 6mo`."
        elif duty.every and "within" in duty.model_fields_set:
            yield (*path, "within"), "Only a duty with `after` has this key.", "Remove it."
        elif duty.after and duty.subjects:
            yield (*path, "subjects"), "A duty with `after` takes its subjects from the findings.", "Remove it."
        if duty.after and duty.after not in suites.rules():
            yield (*path, "after"), f"'{duty.after}' is not a known rule.", suggest(duty.after, suites.rules())
        if not start:
            yield (
                path,
                "The duty has no start, and the site has no crediting period to take one from.",
                "Give the duty a `start`.",
            )
        elif duty.end and duty.end < start:
            yield (*path, "end"), f"The duty ends before it starts, on {start}.", "Correct the date."


def _feeds(config: SiteConfig) -> Faults:
    measured = {name for one in instruments.instruments(config) if not one.keys.sum for name in (one.tag, one.name)}
    folders: dict[str, str] = {}
    records: dict[str, str] = {}
    for name, feed in config.feeds.items():
        if (twin := folders.setdefault(name.casefold(), name)) != name:
            yield ("feeds", name), f"The name differs from '{twin}' only in its letter case.", "Rename one feed."
        if feed.record and (twin := records.setdefault(feed.record, name)) != name:
            yield ("feeds", name, "record"), f"The feed {twin} already fills this record.", "Join the two queries."
        on_server: dict[str, str] = {}
        for tag, own in feed.tags.items():
            if tag not in measured:
                yield ("feeds", name, "tags", tag), f"'{tag}' is not a measured tag.", suggest(tag, measured)
            if (twin := on_server.setdefault(own or tag, tag)) != tag:
                yield ("feeds", name, "tags", tag), f"{twin} has the same name on the server.", "Correct one of them."
