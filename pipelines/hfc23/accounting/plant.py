"""Turn the plant of site.yml into rows: its equipment, its streams, and what each stream serves."""

from collections.abc import Iterator

from hfc23.base import clock, units
from hfc23.base.engine import Row
from hfc23.lake.inputs import unit_sizes
from hfc23.readers import words
from hfc23.site.document import Document, KeyPath
from hfc23.site.instruments import amount_unit, fixed_concentration
from hfc23.site.model import SiteConfig

_KINDS = {"lines": "line", "facilities": "facility", "vents": "vent"}


def lines(config: SiteConfig) -> Iterator[Row]:
    for name, line in config.lines.items():
        capacity = line.capacity_t_per_h
        yield {
            "line": name,
            "commercial_start": line.commercial_start,
            "destination": line.destination,
            "is_metered": line.hfc23 is not None,
            "capacity_hcfc22_t_per_h": capacity.hcfc22 if capacity else None,
            "capacity_cfc_t_per_h": capacity.cfc if capacity else None,
        }


def facilities(config: SiteConfig) -> Iterator[Row]:
    for name, facility in config.facilities.items():
        running = {f"running_{key}": getattr(facility.running, key, None) for key in ("tag", "min", "max")}
        yield {"facility": name} | facility.model_dump(include={"technology", "destruction_efficiency"}) | running


def equipment(config: SiteConfig) -> Iterator[Row]:
    for section, kind in _KINDS.items():
        for name, unit in getattr(config, section).items():
            start, end, commercial = unit.in_service.start, unit.in_service.end, getattr(unit, "commercial_start", None)
            days = {"from_us": start, "to_us": end and end + clock.DAY, "commercial_start_us": commercial}
            instants = {column: day and clock.day_start_us(day, config.zone) for column, day in days.items()}
            yield {"subject": name, "kind": kind, "start_date": start, "end_date": end} | instants


def streams(config: SiteConfig) -> Iterator[tuple[Row, list[tuple[str, str]]]]:
    """Yield each stream, with the kind and name of each piece of equipment that it serves."""

    def stream(name: str, role: str, owner: str | None, meters: list[str], **samples: str | None) -> Row:
        unit = amount_unit(config, meters[0])
        return {
            "stream": name,
            "role": role,
            "owner": owner,
            "flow_unit": "t" if unit in units.TONNES and role != "consumption" else unit,
            "meter_a": meters[0],
            "meter_b": meters[1] if len(meters) > 1 else None,
            "concentration_tag": samples.get("hfc23"),
            "hcfc22_concentration_tag": samples.get("hcfc22"),
            "concentration_accuracy": None,
        }

    for (section, owner, role), gas in config.gas_streams():
        fixed = fixed_concentration(config, gas)
        hfc23, hcfc22 = fixed.name if fixed else gas.concentration, getattr(gas, "hcfc22_concentration", None)
        owners = [(_KINDS[section], name) for name in (config.on_stack(gas) if role == "outlet" else [owner])]
        row = stream(f"{owner}.{role}", role, owner, gas.meters, hfc23=hfc23, hcfc22=hcfc22)
        yield row | {"concentration_accuracy": gas.concentration_accuracy}, owners
    for name, line in config.lines.items():
        if line.hcfc22:
            yield stream(f"{name}.hcfc22", "hcfc22", name, [line.hcfc22]), [("line", name)]
    for name, item in config.consumption.items():
        if item.tag:
            served = [item.facility] if item.facility else config.facilities
            yield stream(name, "consumption", item.facility, [item.tag]), [("facility", one) for one in served]


def consumption_items(config: SiteConfig) -> Iterator[Row]:
    for name, item in config.consumption.items():
        scale = None
        if item.factor_tag and item.tag:
            scale = units.emission_factor(config.tags[item.factor_tag].unit, amount_unit(config, item.tag))
        yield {"item": name, "factor_scale": scale} | item.model_dump()


def duties(config: SiteConfig) -> Iterator[Row]:
    for name, duty in config.duties.items():
        span = duty.every or duty.within
        for subject in dict.fromkeys(duty.subjects) or [None]:
            yield {
                "duty": name,
                "subject": subject,
                "months": span.months,
                "days": span.days,
                "after_rule": duty.after,
                # Normalise the names as a record's cells are, so that the two can be compared.
                "performers": [words.plain(performer) for performer in duty.done_by],
                "start_date": duty.start or config.claim.start,
                "end_date": duty.end,
            }


def constants(config: SiteConfig, document: Document | None) -> dict[str, list[Row]]:
    """Return the concentrations that are given as numbers, each as a tag with one sample."""
    tags: dict[str, Row] = {}
    samples: dict[str, Row] = {}
    for path, gas in config.gas_streams():
        if fixed := fixed_concentration(config, gas):
            sizes = unit_sizes(fixed.unit)
            # A meter of pure HFC-23 has no error in its concentration.
            is_pure = round(fixed.value * (sizes["fraction_per_unit"] or 0), 12) == 1
            about = {
                "kind": "constant",
                "unit": fixed.unit,
                "amount_unit": fixed.unit,
                "accuracy": 0.0 if is_pure else None,
            }
            tags[fixed.name] = {"tag": fixed.name} | about | sizes
            row = document and document.problem((*path, "concentration"), "", "").row
            samples.setdefault(fixed.name, {"tag": fixed.name, "value": fixed.value, "source_row": row})
    return {"tags": list(tags.values()), "fixed_samples": list(samples.values())}


def site_rows(config: SiteConfig, document: Document) -> Iterator[Row]:
    """Yield the row of site.yml for each key that only a document can confirm. A period is named by its first day."""
    keys = ("regulated_fraction", "allowed_hfc23_t")
    paths: list[tuple[object, KeyPath]] = [(name, ("lines", name, "destination")) for name in config.lines]
    paths += [(period.start, ("periods", n, key)) for n, period in enumerate(config.periods) for key in keys]
    paths += [(f"{path[1]}.{path[2]}", (*path, "concentration")) for path, _ in config.gas_streams()]
    for subject, path in paths:
        yield {"key": path[-1], "subject": str(subject), "source_row": document.problem(path, "", "").row}
