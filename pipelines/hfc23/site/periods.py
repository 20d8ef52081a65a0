"""The calendar of a claim: crediting years, reporting periods and slices."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date

from hfc23.base.clock import DAY, anniversary, months
from hfc23.site.model import Period, SiteConfig


@dataclass(frozen=True)
class ReportingPeriod:
    period_no: int
    period: str
    monitoring_period: str
    start_date: date
    end_date: date
    crediting_year: int
    year_days: int
    declared: Period
    is_open: bool = False
    closes_monitoring_period: bool = False


def cut(start: date, end: date, first_days: Iterable[date]) -> Iterator[tuple[date, date]]:
    """Cut a range of days into pieces. Each of `first_days` that lies in the range starts a new piece."""
    starts = [start, *sorted({day for day in first_days if start < day <= end})]
    return zip(starts, [*(day - DAY for day in starts[1:]), end], strict=True)


def reporting_periods(config: SiteConfig, extra_cuts: Iterable[date] = ()) -> list[ReportingPeriod]:
    """Return every reporting period, up to the end of crediting."""
    crediting = config.crediting
    if crediting is None:
        return []
    years = [anniversary(crediting.start, n) for n in range(crediting.total_years + 1)]
    gwp_changes = [day for day in sorted(config.edition.gwp_from)[1:] if config.gwp_on(day) != config.gwp_on(day - DAY)]
    cuts = [*years, *gwp_changes, *extra_cuts]

    declared = [period for period in config.periods if crediting.start <= period.start <= crediting.end]
    rest = declared[-1].end + DAY if declared else crediting.start
    for n in range(1, len(years)):
        if years[n] > rest:
            declared.append(Period.model_construct(id=f"Y{n}", start=max(rest, years[n - 1]), end=years[n] - DAY))

    parts: list[ReportingPeriod] = []
    for period in declared:
        pieces = list(cut(period.start, min(period.end, crediting.end), cuts))
        for index, (start, end) in enumerate(pieces, 1):
            year = sum(first <= start for first in years)
            name = period.id if len(pieces) == 1 else f"{period.id}.{index}"
            year_days = (years[year] - years[year - 1]).days
            monitoring_period = period.monitoring_period or period.id
            parts.append(ReportingPeriod(len(parts) + 1, name, monitoring_period, start, end, year, year_days, period))
    last = {part.monitoring_period: part for part in parts}
    return [replace(part, closes_monitoring_period=last[part.monitoring_period] is part) for part in parts]


def up_to(periods: list[ReportingPeriod], through: date) -> list[ReportingPeriod]:
    """Return the periods that have begun by the run's last day.

    One that has not ended is cut there, and marked open.
    """
    return [
        replace(period, end_date=through, is_open=True) if period.end_date > through else period
        for period in periods
        if period.start_date <= through
    ]


def slices(period: ReportingPeriod) -> Iterator[tuple[date, date]]:
    return cut(period.start_date, period.end_date, months(period.start_date, period.end_date))
