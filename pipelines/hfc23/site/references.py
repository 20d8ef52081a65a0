"""Checks the names in the records against site.yml and the gate's rules. A misspelt one would be passed over."""

from collections.abc import Iterable

from hfc23.base import clock
from hfc23.base.suites import rules
from hfc23.errors import InputError, Problem, suggest
from hfc23.site.folder import Site
from hfc23.site.instruments import Instrument, instruments
from hfc23.site.records import Records, load_records

_LARGEST = 1e12


def site_records(site: Site) -> Records:
    """The records, with each line and tag spelt as site.yml spells it."""
    records = load_records(site.records, site.config.lines, site.config.revision)
    problems: list[Problem] = []
    config = site.config
    # A record may call a meter by any name that it has had. A sum has no certificate: its parts do.
    meters = [instrument for instrument in instruments(config) if instrument.keys.kind != "sum"]
    names: dict[str, tuple[str, Iterable[str]]] = {
        "history": ("line", config.lines),
        "calibrations": ("tag", [name for meter in meters for name in (meter.tag, meter.name)]),
        "zero_checks": ("tag", [name for meter in meters for name in (meter.tag, meter.name)]),
        "stops": ("subject", [*config.lines, *config.facilities]),
        "waivers": ("rule", rules()),
    }
    for name, rows in records.items():
        column, valid = names.get(name, (None, ()))
        spellings = {choice.casefold(): choice for choice in valid} | {choice: choice for choice in valid}
        for row in rows:
            faults = []
            if column:
                given = row[column]
                row[column] = spellings.get(given) or spellings.get(given.casefold())
                if row[column] is None and column == "tag" and given in config.tags:
                    faults.append((f"'{given}' is a sum.", "Give each of its parts a row."))
                elif row[column] is None:
                    what = "line or facility" if column == "subject" else column
                    faults.append((f"'{given}' is not a known {what}.", suggest(given, valid)))
                elif column == "tag":
                    row["tag"] = _tag_called(row["tag"], clock.day_start_us(row["date"], config.zone), meters)
            if any(isinstance(value, float) and abs(value) > _LARGEST for value in row.values()):
                faults.append(("A number is beyond 10^12.", "Correct it."))
            problems += [Problem(row["source_file"], *fault, row["source_row"]) for fault in faults]
    if problems:
        raise InputError(*problems)
    return records


def _tag_called(name: str, at_us: int, meters: list[Instrument]) -> str:
    """The tag that has the name then, or else nearest to then: a new meter is calibrated before it is fitted."""
    holders = [meter for meter in meters if meter.name == name]
    if not holders:
        return name
    return min(holders, key=lambda meter: max(meter.from_us - at_us, at_us + 1 - meter.to_us, 0)).tag
