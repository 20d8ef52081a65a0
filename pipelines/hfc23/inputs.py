"""Fills the tables of sql/inputs.sql from site.yml, the records and the archive."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import UTC, date

from hfc23 import clock, periods, units
from hfc23.engine import Database, Row, insert
from hfc23.lake.ingest import Archive
from hfc23.periods import ReportingPeriod
from hfc23.records import Records
from hfc23.resources import CONSTANTS, read_yaml
from hfc23.site.model import SiteConfig, Tag


def thresholds(config: SiteConfig) -> dict[str, float]:
    return config.edition.thresholds | config.thresholds


def load_tags(db: Database, config: SiteConfig) -> None:
    """What readings need to become hours: the tags, the zone and the constants."""
    insert(db, "tags", [_tag(number, name, config.tags[name]) for number, name in enumerate(config.tag_names)])
    insert(
        db, "zone_offsets", clock.zone_offsets(config.zone, config.first_day.year - 2, config.crediting.end.year + 2)
    )
    limits = {
        name: entry
        | {"value": thresholds(config)[name]}
        | ({"source": "site.yml"} if name in config.thresholds else {})
        for name, entry in read_yaml(CONSTANTS / "thresholds.yml").items()
    }
    for table, entries in (("constants", config.edition.constants), ("thresholds", limits)):
        db.execute(f"create table {table} ({', '.join(f'{name} double' for name in entries)})")
        insert(db, table, [{name: entry["value"] for name, entry in entries.items()}])
        insert(db, "constant_values", [{"name": name, "dated": None} | entry for name, entry in entries.items()])


def load_archive(db: Database, archive: Archive) -> None:
    read = {export.entry: export for export in archive.exports}
    files = []
    tags: dict[str, Row] = {}
    for entry in archive.entries:
        export = read.get(entry)
        spans = [(tag, span) for part in export.parts for tag, span in part.tags.items()] if export else []
        for tag, (first_us, last_us) in spans:
            seen = tags.setdefault(tag, {"tag": tag, "first_us": first_us, "last_us": last_us})
            seen |= {"first_us": min(seen["first_us"], first_us), "last_us": max(seen["last_us"], last_us)}
        files.append(
            {key: value for key, value in asdict(entry).items() if key not in ("name", "sha256")}
            | {
                "source_file": entry.name,
                "source_sha256": entry.sha256,
                "is_correction": entry.is_correction,
                "reading_count": sum(part.rows for part in export.parts) if export else None,
                "first_time": clock.local_time(min(span[0] for _, span in spans), UTC) if spans else None,
                "last_time": clock.local_time(max(span[1] for _, span in spans), UTC) if spans else None,
                "notes": " ".join(export.notes) if export else None,
            }
        )
    insert(db, "source_files", files)
    insert(db, "stored_tags", list(tags.values()))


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


def _tag(number: int, name: str, tag: Tag) -> Row:
    unit, is_total, is_rate = units.amount_unit(tag.unit), tag.kind == "total", tag.kind == "rate"
    return {
        "tag": name,
        "tag_no": number,
        "kind": tag.kind,
        "unit": tag.unit,
        "amount_unit": unit,
        "accuracy": tag.accuracy,
        "max_value": tag.max,
        "interval_months": tag.interval.months if is_total else None,
        "interval_days": tag.interval.days if is_total else None,
        "interval_us": tag.interval.seconds * clock.US_PER_S if is_total else None,
        "stamp": tag.stamp if is_total else None,
        "interpolation": tag.interpolation if is_rate else None,
        "max_gap_us": (tag.max_gap.days * 86400 + tag.max_gap.seconds) * clock.US_PER_S if is_rate else None,
        "rate_per_us": units.RATES[tag.unit].per_s * clock.US_PER_S if is_rate else None,
        "rollover": tag.rollover,
        "tonnes_per_unit": units.TONNES.get(unit),
        "mwh_per_unit": units.MWH.get(unit),
        "basis": "mass" if unit in units.MASS_FRACTIONS else "volume" if unit in units.VOLUME_FRACTIONS else None,
        "fraction_per_unit": (units.MASS_FRACTIONS | units.VOLUME_FRACTIONS).get(unit),
    }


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
