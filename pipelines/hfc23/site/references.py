"""Check the names in the records against site.yml and the gate's rules. A misspelt name would otherwise be ignored."""

from collections.abc import Iterable, Iterator
from datetime import tzinfo
from typing import Any

from hfc23.base import clock
from hfc23.base.suites import rules
from hfc23.errors import InputError, Problem, suggest
from hfc23.readers import words
from hfc23.site.folder import Site
from hfc23.site.instruments import Instrument, instruments
from hfc23.site.model import Duty, SiteConfig
from hfc23.site.records import Records, load_records

_LARGEST = 1e12


def site_records(site: Site) -> Records:
    """Load the records, with each line and tag spelt as in site.yml."""
    records = load_records(site.records, site.config.lines, site.config.revision)
    problems: list[Problem] = []
    config = site.config
    # A record may use any name that a meter has had. Sums are left out, because only their parts have certificates.
    meters = [instrument for instrument in instruments(config) if instrument.keys.kind != "sum"]
    names: dict[str, tuple[str, Iterable[str]]] = {
        "history": ("line", config.lines),
        "analyses": ("line", config.lines),
        "calibrations": ("tag", [name for meter in meters for name in (meter.tag, meter.name)]),
        "zero_checks": ("tag", [name for meter in meters for name in (meter.tag, meter.name)]),
        "stops": ("subject", [*config.lines, *config.facilities]),
        "leaks": ("line", config.lines),
        "releases": ("line", config.lines),
        "waivers": ("rule", rules()),
        "adjustments": ("tag", [name for meter in meters for name in (meter.tag, meter.name)]),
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
                elif name == "adjustments":
                    faults += _resolve_adjustment(row, meters, config.zone)
                elif column == "tag":
                    row["tag"] = _tag_called(row["tag"], clock.day_start_us(row["date"], config.zone), meters)
            if name == "analyses":
                faults += _impossible_rate(row["waste_rate"], config)
            if name == "actions":
                faults += _resolve_action(row, config.duties)
            if any(isinstance(value, float) and abs(value) > _LARGEST for value in row.values()):
                faults.append(("A number is larger than 10^12.", "Correct it."))
            problems += [Problem(row["source_file"], *fault, row["source_row"]) for fault in faults]
    problems += _overlaps(records["adjustments"])
    if problems:
        raise InputError(*problems)
    return records


def _impossible_rate(rate: float, config: SiteConfig) -> Iterator[tuple[str, str]]:
    """Yield the cause and remedy if no line can have this waste rate. One analysis can set the rate of many years."""
    thresholds = config.edition.thresholds | config.thresholds
    lowest, highest = 1 / thresholds["hcfc22_per_hfc23"], thresholds["highest_waste_rate"]
    if not lowest <= rate <= highest:
        cause = f"The waste rate is {100 * rate:g}%, but a line's rate is between {lowest:.2%} and {highest:.0%}."
        yield cause, "Give the tonnes of HFC-23 for each tonne of HCFC-22, such as 3.1% or 0.031."


def _tag_called(name: str, at_us: int, meters: list[Instrument]) -> str:
    """Return the tag that has this name at this time, or at the nearest time.

    The nearest time is needed because a new meter is calibrated before it is installed.
    """
    holders = [meter for meter in meters if meter.name == name]
    if not holders:
        return name
    return min(holders, key=lambda meter: max(meter.from_us - at_us, at_us + 1 - meter.to_us, 0)).tag


def _resolve_adjustment(row: dict[str, Any], meters: list[Instrument], zone: tzinfo) -> Iterator[tuple[str, str]]:
    """Replace the meter's name in the row with its tag. Yield the cause and remedy of each fault."""
    name = row["tag"]
    from_us, to_us = (clock.instant_us(row[edge], zone) for edge in ("start_time", "end_time"))
    row["tag"] = _tag_called(name, from_us, meters)
    covered = [one for one in meters if one.tag == row["tag"] and one.from_us < to_us and one.to_us > from_us]
    if name != row["tag"] and (others := [one.name for one in covered if one.name != name]):
        remedy = (
            f"Give only the time in which {name} was installed, or name the tag {row['tag']} to adjust all of its "
            "meters."
        )
        yield f"For some of this time, the meter is {others[0]} and not {name}.", remedy
    if rate := next((one.tag for one in meters if one.keys.operating_time == row["tag"]), None):
        remedy = f"Adjust {rate} instead, or put the right times in exports/corrections/."
        yield f"{name} is the operating time of {rate}, and cannot be adjusted.", remedy
    if row["action"] == "add" and len({(one.keys.kind, one.keys.unit, one.keys.interval) for one in covered}) > 1:
        cause = f"The unit, kind or interval of {name} changes within this time, so the value has two meanings."
        yield cause, "Write one row for the time before the change, and one for the time after it."


def _overlaps(adjustments: list[dict[str, Any]]) -> Iterator[Problem]:
    """Yield a problem for each overlap of two adjustments, since their result would depend on their order."""
    ends_last: dict[str, dict[str, Any]] = {}
    for row in sorted((row for row in adjustments if row["tag"]), key=lambda row: row["start_time"]):
        other = ends_last.get(row["tag"])
        if other and row["start_time"] < other["end_time"]:
            cause = f"Row {other['source_row']} also adjusts {row['tag']} at {row['start_time']:%Y-%m-%d %H:%M}."
            remedy = "Combine the rows, or change their times. A date as `end` includes its whole day."
            yield Problem(row["source_file"], cause, remedy, row["source_row"])
        if not other or row["end_time"] > other["end_time"]:
            ends_last[row["tag"]] = row


def _resolve_action(row: dict[str, Any], duties: dict[str, Duty]) -> Iterator[tuple[str, str]]:
    """Spell the duty and subject as in site.yml, and fill in the defaults. Yield the cause and remedy of each fault."""
    if given := row["duty"]:
        row["duty"] = _spelt(given, duties)
        if row["duty"] is None:
            yield f"'{given}' is not a duty in site.yml.", suggest(given, duties)
            return
        duty, subject = duties[row["duty"]], row["subject"]
        row["explains"] = row["explains"] or duty.after
        if duty.after and row["explains"] != duty.after:
            yield f"This duty follows {duty.after}, not {row['explains']}.", "Leave 'duty' or 'explains' empty."
        if subject is None and len(duty.subjects) > 1:
            yield "'subject' is empty.", f"Write one of {', '.join(duty.subjects)}, or * for all of them."
        elif duty.subjects:
            row["subject"] = _spelt(subject or duty.subjects[0], [*duty.subjects, "*"])
            if row["subject"] is None:
                yield f"'{subject}' is not a subject of this duty.", suggest(subject, duty.subjects)
    if row["explains"] and row["explains"] not in rules():
        yield f"'{row['explains']}' is not a known rule.", suggest(row["explains"], rules())
    elif row["explains"] and row["start_date"] is None:
        yield "The action explains a finding, but does not say which.", "Give a day of the finding under 'start'."
    row["end_date"] = row["end_date"] or row["start_date"]


def _spelt(given: str, valid: Iterable[str]) -> str | None:
    alike = [name for name in valid if words.fold(name) == words.fold(given)]
    return given if given in alike else next(iter(alike), None)
