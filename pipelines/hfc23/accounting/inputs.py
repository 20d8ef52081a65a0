"""Fills the tables of sql/inputs.sql that describe the plant, its records and its periods."""

from collections.abc import Iterator
from datetime import date

from hfc23.base import clock, units
from hfc23.base.engine import Database, Row, insert
from hfc23.site import periods
from hfc23.site.model import SiteConfig
from hfc23.site.periods import ReportingPeriod
from hfc23.site.records import Records


def load_records(db: Database, records: Records) -> None:
    for name, rows in records.items():
        insert(db, name, rows)


def load_plant(db: Database, config: SiteConfig, through: date) -> None:
    edition, crediting = config.edition, config.crediting
    site = {
        "name": config.name,
        "timezone": config.timezone,
        "methodology": edition.id,
        "methodology_title": edition.title,
        "caveat": edition.caveat,
        "language": config.language or edition.language,
        "from_v06": edition.from_v06,
        "gwp_override": config.gwp,
        "crediting_start": crediting.start,
        "crediting_end": crediting.end,
        "through": through,
    }
    from_us, to_us = (clock.day_start_us(day, config.zone) for day in (config.first_day, through + clock.DAY))
    tables: dict[str, list[Row]] = {
        "site": [site],
        "horizon": [{"from_us": from_us, "to_us": to_us}],
        "applicability": [{"condition": name, "attested": value} for name, value in config.applicability],
        "renewals": list(_renewals(config)),
        "lines": list(_lines(config)),
        "line_tags": [
            {"line": name, "substance": substance, "tag": tag}
            for name, line in config.lines.items()
            for substance, tag in line.mass_tags.items()
        ],
        "facilities": [{"facility": name, "technology": unit.technology} for name, unit in config.facilities.items()],
        "storage_tags": [{"tag": tag} for tag in config.storage],
        "streams": [row | {"stream_no": number} for number, row in enumerate(_streams(config))],
        "consumption_items": [{"item": name} | item.model_dump() for name, item in config.consumption.items()],
    }
    for name, rows in tables.items():
        insert(db, name, rows)


def load_periods(db: Database, config: SiteConfig, parts: list[ReportingPeriod]) -> None:
    rows = [
        {key: value for key, value in vars(part).items() if key != "declared"}
        | {
            "is_declared": any(part.declared is period for period in config.periods),
            "declared_days": (part.declared.end - part.declared.start).days + 1,
            "gwp": config.gwp_on(part.start_date),
            "gwp_day_before": config.gwp_on(part.start_date - clock.DAY),
            "regulated_fraction": part.declared.regulated_fraction,
            "voluntary": part.declared.voluntary,
        }
        for part in parts
    ]
    allowances = [
        {"period": part.period, "line": line, "allowed_hfc23_t": tonnes}
        for part in parts
        for line, tonnes in part.declared.allowed_hfc23_t.items()
    ]
    insert(db, "periods", rows)
    insert(db, "period_allowances", allowances)


def load_slices(db: Database, config: SiteConfig, parts: list[ReportingPeriod]) -> None:
    pieces = [(part.period, start, end) for part in parts for start, end in periods.slices(part)]
    rows = [
        {
            "slice_no": number,
            "period": period,
            "month": start.replace(day=1),
            "start_date": start,
            "end_date": end,
            "start_us": clock.day_start_us(start, config.zone),
            "end_us": clock.day_start_us(end + clock.DAY, config.zone),
        }
        for number, (period, start, end) in enumerate(pieces, 1)
    ]
    insert(db, "slices", rows)


def _renewals(config: SiteConfig) -> Iterator[Row]:
    years = config.crediting.years
    for renewal in config.crediting.renewals:
        start = clock.anniversary(config.crediting.start, years)
        yield {"start_date": start, "lowest_monthly_rate": renewal.lowest_monthly_rate}
        years += renewal.years


def _lines(config: SiteConfig) -> Iterator[Row]:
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


def _streams(config: SiteConfig) -> Iterator[Row]:
    def stream(name: str, role: str, owner: str | None, meters: list[str], **samples: str | None) -> Row:
        unit = units.amount_unit(config.tags[meters[0]].unit)
        return {
            "stream": name,
            "role": role,
            "owner": owner,
            "flow_unit": "t" if unit in units.TONNES and role != "consumption" else unit,
            "meter_a": meters[0],
            "meter_b": meters[1] if len(meters) > 1 else None,
            "concentration_tag": samples.get("hfc23"),
            "hcfc22_concentration_tag": samples.get("hcfc22"),
        }

    for (_, owner, role), gas in config.gas_streams():
        hcfc22 = getattr(gas, "hcfc22_concentration", None)
        yield stream(f"{owner}.{role}", role, owner, gas.meters, hfc23=gas.concentration, hcfc22=hcfc22)
    for name, line in config.lines.items():
        if line.hcfc22:
            yield stream(f"{name}.hcfc22", "hcfc22", name, [line.hcfc22])
    for name, item in config.consumption.items():
        if item.tag:
            yield stream(name, "consumption", item.facility, [item.tag])
