"""Decide the last day of a run."""

from collections.abc import Iterable
from datetime import date
from typing import Literal, NamedTuple

from hfc23.accounting import arrival
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock
from hfc23.errors import ExportsNotArrived, InputError, Problem
from hfc23.lake.months import Month
from hfc23.site.instruments import Instrument, behind, instruments
from hfc23.site.model import SiteConfig

Requires = Literal["meters", "every_source", "nothing"]
_HOUR_US = 3600 * clock.US_PER_S
_YEARS_BEFORE, _YEARS_BEYOND = 30, 10


class LastDay(NamedTuple):
    day: date
    # The summary prints it after "That is".
    why: str


def latest(days: Iterable[LastDay | None]) -> LastDay:
    if found := [day for day in days if day]:
        return max(found, key=lambda one: one.day)
    cause = "No export has a full day of readings for any line's output, or for any HFC-23 meter."
    raise InputError(Problem("exports/", cause, "`hfc23 check` shows which tags were found."))


def of_plain_run(snapshot: Snapshot) -> LastDay | None:
    """Return the last day that the inputs cover. A claim with no readings yet still shows its history."""
    config = snapshot.site.config
    if config.crediting and not reached(config, snapshot.months):
        why = "the day before crediting starts, as no meter has a full day of readings"
        return LastDay(config.crediting.start - clock.DAY, why)
    return known(snapshot)


def of_month(first_day: date, snapshot: Snapshot, requires: Requires = "meters") -> LastDay | None:
    """Return the month's end, or the end of crediting for a site whose ledger is not required.

    It raises if what the run `requires` has not arrived. A run that requires nothing ends where the readings do.
    """
    config, end = snapshot.site.config, clock.next_month(first_day) - clock.DAY
    if requires == "meters":
        require_month(first_day, config, snapshot.months)
    elif requires == "every_source":
        arrival.require_all(first_day, snapshot)
    elif arrival.awaited(first_day, snapshot):
        last = of_plain_run(snapshot)
        if not last or last.day < end:
            return last
    if config.crediting and not config.wants_ledger and end > config.crediting.end:
        return LastDay(config.crediting.end, "the end of crediting")
    return LastDay(end, "the month's end")


def of_backfill(last_year: int, snapshot: Snapshot) -> LastDay:
    """Return a backfill's last day.

    A claim needs its years even if they have no readings. A site with only a ledger stops where its inputs end.
    """
    asked = LastDay(date(last_year, 12, 31), f"the end of {last_year}")
    if crediting := snapshot.site.config.crediting:
        return min(asked, LastDay(crediting.start - clock.DAY, "the day before crediting starts"))
    return min(asked, known(snapshot) or asked)


def known(snapshot: Snapshot) -> LastDay | None:
    """Return the last day of the readings, or of the yearly history if a ledger has later years of output there."""
    config = snapshot.site.config
    if read := reached(config, snapshot.months):
        later = [row for row in snapshot.records["history"] if row["year"] > read.day.year and row["hcfc22_t"]]
        if config.crediting or not later:
            return read
    if not snapshot.records["history"]:
        return None
    end = date(max(row["year"] for row in snapshot.records["history"]), 12, 31)
    return LastDay(
        min(end, config.crediting.start - clock.DAY) if config.crediting else end, "the end of records/history"
    )


def require_exports(snapshot: Snapshot) -> None:
    """Refuse a site with no exports, unless it has only a ledger and can make that from the yearly history."""
    if not snapshot.archive.entries and (snapshot.site.config.crediting or not snapshot.records["history"]):
        raise InputError(Problem("exports/", "There is no export yet.", "Put the historian's files there."))


def require_within_limit(through: date, snapshot: Snapshot, named_by: str = "--through") -> None:
    """Refuse a last day far from the site's data.

    Every hour up to it is computed, so a wrong year would fill memory.
    """
    config = snapshot.site.config
    years = [month.first_day.year for month in snapshot.months] + [row["year"] for row in snapshot.records["history"]]
    years += [config.crediting.start.year, config.crediting.end.year] if config.crediting else []
    years = years or [date.today().year]
    first, last = date(max(min(years) - _YEARS_BEFORE, 2), 1, 1), date(min(max(years) + _YEARS_BEYOND, 9990), 12, 31)
    if not first <= through <= last:
        cause = f"{through} is far from the site's data, which covers {min(years)} to {max(years)}."
        raise InputError(Problem(named_by, cause, f"Name a day from {first} to {last}."))


def output_tags(config: SiteConfig) -> list[str]:
    return [line.hcfc22 for line in config.lines.values() if line.hcfc22]


def completed_by(tags: list[str], config: SiteConfig, months: list[Month]) -> date | None:
    """Return the last day that has a full day of hours for any of these tags."""

    def day_of(instant_us: int) -> date:
        return clock.local_time(instant_us, config.zone).date()

    flows = [one for one in instruments(config) if one.keys.kind != "sample"]
    last_us = max(_last_readings(flows, months), default=0)
    ends_us = {tag: us + _HOUR_US for month in months for tag, us in month.hours.get("last_hour_us", {}).items()}
    days = []
    for one in _behind(tags, config):
        if one.tag in ends_us:
            day = day_of(ends_us[one.tag]) - clock.DAY
            # A rate's last reading may stay valid for days, but must not cover days that no export has reached.
            days.append(min(day, day_of(last_us)) if one.keys.kind == "rate" else day)
    if not days:
        return None
    # A last reading at exactly midnight only closes the day before. If the other meters' hours end there too, it does
    # not start a new day.
    midnight_us = clock.day_start_us(max(days), config.zone)
    others = _behind([*config.hfc23_meters, *output_tags(config)], config)
    only_closes = last_us == midnight_us and any(
        midnight_us <= ends_us.get(one.tag, 0) <= midnight_us + _HOUR_US for one in others
    )
    return max(days) - clock.DAY if only_closes else max(days)


def reached(config: SiteConfig, months: list[Month]) -> LastDay | None:
    """Return the last day with a full day of readings, and which meters have it.

    Within crediting only the HFC-23 meters count, and readings of output alone do not add a day.
    """
    metered = completed_by(config.hfc23_meters, config, months)
    made = completed_by(output_tags(config), config, months)
    crediting = config.crediting
    if made and crediting and not (metered and metered >= crediting.end) and made >= crediting.start:
        if not (metered and metered >= crediting.start):
            cause = (
                "the day before crediting starts, as the HFC-23 meters have no full day of readings from "
                f"{crediting.start} on"
            )
            return LastDay(crediting.start - clock.DAY, cause)
        made = None
    if made and (metered is None or made > metered):
        return LastDay(made, "the last day that has a full day of output readings")
    return LastDay(metered, "the last day that has a full day of HFC-23 meter readings") if metered else None


def require_month(first_day: date, config: SiteConfig, months: list[Month]) -> None:
    """Refuse a month whose readings do not reach its end. In crediting, only the HFC-23 meters' readings count."""
    last_day, crediting = clock.next_month(first_day) - clock.DAY, config.crediting
    if crediting and not config.wants_ledger:
        last_day = min(last_day, crediting.end)
    first_day = last_day.replace(day=1)
    is_credited = crediting and last_day >= crediting.start and first_day <= crediting.end
    tags = config.hfc23_meters if is_credited else [name for name, tag in config.tags.items() if tag.kind != "sample"]
    reached = completed_by(tags, config, months)
    own = [month for month in months if month.first_day == first_day]
    # Bad readings count as arrived. The gate will judge them.
    stored = _last_readings(_behind(tags, config), own)
    logged_to_end = bool(stored) and max(stored) >= clock.day_start_us(last_day + clock.DAY, config.zone) - _HOUR_US
    has_hours = completed_by(tags, config, own) is not None
    if not (logged_to_end or ((stored or has_hours) and reached and reached >= last_day)):
        extent = (
            f"the meters' readings end on {reached}" if reached and reached < last_day else "it has no meter reading"
        )
        cause = f"The exports for {first_day:%Y-%m} have not arrived: {extent}."
        raise ExportsNotArrived(Problem("exports/", cause, "Add them, and run again."))


def _behind(tags: list[str], config: SiteConfig) -> list[Instrument]:
    return [one for tag in tags for one in behind(config, tag)]


def _last_readings(wanted: list[Instrument], months: list[Month]) -> list[int]:
    names = {one.name for one in wanted}
    return [span[1] for month in months for part in month.parts for tag, span in part.tags.items() if tag in names]
