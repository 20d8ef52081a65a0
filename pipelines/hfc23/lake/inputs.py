"""Fill the tables of sql/inputs.sql that are needed to turn readings into hours."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from datetime import UTC, date, datetime, time, tzinfo
from itertools import pairwise

from hfc23.base import clock, suites, units
from hfc23.base.engine import Database, Row, insert
from hfc23.lake.ingest import Archive
from hfc23.lake.scan import series_of
from hfc23.site import instruments
from hfc23.site.model import SiteConfig
from hfc23.site.tags import TIME_UNITS, TagKeys


def thresholds(config: SiteConfig) -> dict[str, float]:
    return config.edition.thresholds | config.thresholds


def load_tags(db: Database, config: SiteConfig, years: Iterable[int] = ()) -> None:
    """Load the tags, the constants, and the time zone's offsets for these years and for the claim's years."""
    numbered = list(enumerate(instruments.instruments(config)))
    insert(db, "tags", [_tag(config, number, name) for number, name in enumerate(config.tag_names)])
    insert(db, "instruments", [_instrument(config, *item) for item in numbered if item[1].keys.kind != "sum"])
    insert(db, "tag_parts", list(_parts(config)))
    levels = [
        {"tag": one.tag, "tag_no": number, "level": level, "stock_t": tonnes}
        for number, one in numbered
        for level, tonnes in one.keys.tonnes_at.items()
    ]
    insert(db, "tank_levels", levels)
    years = [*years, *((config.first_day.year, config.crediting.end.year) if config.crediting else ())] or [2000]
    insert(db, "zone_offsets", clock.zone_offsets(config.zone, min(years) - 2, max(years) + 2))
    for schedule in {_schedule(one.keys) or "" for _, one in numbered} - {""}:
        insert(db, "zeroings", zeroings(schedule, config.zone, min(years) - 1, max(years) + 1))
    limits = {
        name: {
            "value": thresholds(config)[name],
            "unit": entry["en"]["unit"],
            "source": "site.yml" if name in config.thresholds else entry["en"]["source"],
        }
        for name, entry in suites.thresholds().items()
    }
    for table, entries in (("constants", config.edition.constants), ("thresholds", limits)):
        db.execute(f"create table {table} ({', '.join(f'{name} double' for name in entries)})")
        insert(db, table, [{name: entry["value"] for name, entry in entries.items()}])
        insert(db, "constant_values", [{"name": name, "dated": None} | entry for name, entry in entries.items()])


def zeroings(schedule: str, zone: tzinfo, first_year: int, last_year: int) -> list[Row]:
    """List each instant at which a counter is set to zero, for a schedule such as `06:00 18:00`."""
    days = map(date.fromordinal, range(date(first_year, 1, 1).toordinal(), date(last_year + 1, 1, 1).toordinal()))
    times = list(map(time.fromisoformat, schedule.split()))
    instants = sorted({clock.instant_us(datetime.combine(day, at), zone) for day in days for at in times})
    return [{"zeroed_at": schedule, "time_us": now, "next_us": then} for now, then in pairwise(instants)]


def _schedule(keys: TagKeys) -> str | None:
    return " ".join(sorted(set(keys.zeroed_at))) or None if keys.kind == "counter" else None


def load_archive(db: Database, archive: Archive, config: SiteConfig | None = None) -> None:
    series = series_of(archive.entries, config)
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
                "series": series[entry][0],
                "series_rank": series[entry][1],
                "reading_count": sum(part.rows for part in export.parts) if export else None,
                "first_time": clock.local_time(min(span[0] for _, span in spans), UTC) if spans else None,
                "last_time": clock.local_time(max(span[1] for _, span in spans), UTC) if spans else None,
                "notes": " ".join(export.notes) if export else None,
                "newer_reading": export.newer_reading if export else None,
            }
        )
    insert(db, "source_files", files)
    insert(db, "stored_tags", list(tags.values()))


def unit_sizes(unit: str) -> Row:
    return {
        "tonnes_per_unit": units.TONNES.get(unit),
        "mwh_per_unit": units.MWH.get(unit),
        "basis": "mass" if unit in units.MASS_FRACTIONS else "volume" if unit in units.VOLUME_FRACTIONS else None,
        "fraction_per_unit": (units.MASS_FRACTIONS | units.VOLUME_FRACTIONS).get(unit),
    }


def _amount_unit(config: SiteConfig, name: str) -> str:
    """Return the unit of a tag's amounts. A tank's level is converted to tonnes."""
    return "t" if config.tags[name].tonnes_at else instruments.amount_unit(config, name)


def _tag(config: SiteConfig, number: int, name: str) -> Row:
    tag, unit = config.tags[name], _amount_unit(config, name)
    row = _keys(tag) | unit_sizes(unit) | {"tag": name, "tag_no": number, "unit": tag.unit or unit, "amount_unit": unit}
    if tag.kind == "sum":
        stated = [part.keys.accuracy_of_reading for part in instruments.behind(config, name)]
        row["accuracy"] = max((accuracy for accuracy in stated if accuracy is not None), default=None)
    return row


def _keys(keys: TagKeys) -> Row:
    is_total, is_held = keys.kind == "total", keys.kind in ("rate", "condition")
    per_s = units.RATES[keys.unit].per_s if keys.kind == "rate" else 3600
    return {
        "kind": keys.kind,
        "unit": keys.unit,
        "accuracy": keys.accuracy_of_reading,
        "max_value": keys.max,
        "interval_months": keys.interval.months if is_total else None,
        "interval_days": keys.interval.days if is_total else None,
        "interval_us": keys.interval.seconds * clock.US_PER_S if is_total else None,
        "stamp": keys.stamp if is_total else None,
        "interpolation": keys.interpolation if is_held else None,
        "max_gap_us": (keys.max_gap.days * 86400 + keys.max_gap.seconds) * clock.US_PER_S if is_held else None,
        "rate_per_us": per_s * clock.US_PER_S if is_held else None,
        "rollover": keys.rollover,
    }


def _instrument(config: SiteConfig, number: int, instrument: instruments.Instrument) -> Row:
    keys, tag = instrument.keys, instrument.tag
    running = next((f.running for f in config.facilities.values() if f.running and f.running.tag == tag), None)
    unit = "t" if keys.tonnes_at else keys.unit if keys.kind == "sample" else units.amount_unit(keys.unit)
    scale = 1.0 if keys.kind == "condition" else units.factor(unit, _amount_unit(config, tag))
    return _keys(keys) | {
        "tag_no": number,
        "tag": tag,
        "serves_no": config.tag_names.index(tag),
        "name": instrument.name,
        "from_us": instrument.from_us,
        "to_us": instrument.to_us,
        "scale": scale and scale * units.at_zero_celsius(unit, keys.reference_temperature_c),
        "detection_limit": keys.detection_limit,
        "zeroed_at": _schedule(keys),
        "operating_time": keys.operating_time if keys.kind == "rate" else None,
        "unit_us": TIME_UNITS.get(keys.unit, 0) * clock.US_PER_S or None,
        "instrument": keys.instrument,
        "accuracy_of_span": keys.accuracy_of_span,
        "span": keys.span,
        "running_min": running and running.min,
        "running_max": running and running.max,
    }


def _parts(config: SiteConfig) -> Iterator[Row]:
    numbers = {name: number for number, name in enumerate(config.tag_names)}
    for tag in config.tag_names:
        for from_us, to_us, names in instruments.parts(config, tag):
            for part in names:
                yield {
                    "tag": tag,
                    "tag_no": numbers[tag],
                    "part": part,
                    "part_no": numbers[part],
                    "part_count": len(names),
                    "scale": units.factor(_amount_unit(config, part), _amount_unit(config, tag)),
                    "from_us": from_us,
                    "to_us": to_us,
                }
