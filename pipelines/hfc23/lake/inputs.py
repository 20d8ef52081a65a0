"""Fills the tables of sql/inputs.sql that readings need to become hours."""

from dataclasses import asdict
from datetime import UTC

from hfc23.base import clock, units
from hfc23.base.engine import Database, Row, insert
from hfc23.base.resources import CONSTANTS, read_yaml
from hfc23.lake.ingest import Archive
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
