"""Which day a run goes up to."""

from datetime import date

from hfc23.base import clock
from hfc23.errors import ExportsNotArrived, Problem
from hfc23.lake.months import Month
from hfc23.site.model import SiteConfig

_HOUR_US = 3600 * clock.US_PER_S


def completed_by(tags: list[str], config: SiteConfig, months: list[Month]) -> date | None:
    """The last day that any of these tags' hours complete."""

    def day_of(instant_us: int) -> date:
        return clock.local_time(instant_us, config.zone).date()

    flows = {name for name, tag in config.tags.items() if tag.kind != "sample"}
    read_us = [span[1] for month in months for part in month.parts for tag, span in part.tags.items() if tag in flows]
    last_us = max(read_us, default=0)
    days = []
    for month in months:
        for tag, hour_us in month.hours.get("last_hour_us", {}).items():
            if tag in tags:
                day = day_of(hour_us + _HOUR_US) - clock.DAY
                # A rate's last reading may hold for days, but not for days that no export has reached.
                days.append(min(day, day_of(last_us)) if config.tags[tag].kind == "rate" else day)
    return max(days, default=None)


def require_month(first_day: date, config: SiteConfig, months: list[Month]) -> None:
    """Refuses a month that the HFC-23 meters' readings, or before crediting any tag's, do not yet complete."""
    last_day = min(clock.next_month(first_day) - clock.DAY, config.crediting.end)
    first_day = last_day.replace(day=1)
    tags = config.hfc23_meters if last_day >= config.crediting.start else list(config.tags)
    reached = completed_by(tags, config, months)
    own = [month for month in months if month.first_day == first_day]
    # Readings that are there but bad have arrived: they are for the gate to judge.
    stored = [span[1] for month in own for part in month.parts for tag, span in part.tags.items() if tag in tags]
    logged_to_end = bool(stored) and max(stored) >= clock.day_start_us(last_day + clock.DAY, config.zone) - _HOUR_US
    has_hours = completed_by(tags, config, own) is not None
    if not (logged_to_end or ((stored or has_hours) and reached and reached >= last_day)):
        extent = (
            f"the meters' readings end on {reached}" if reached and reached < last_day else "it has no meter reading"
        )
        cause = f"The exports for {first_day:%Y-%m} have not arrived: {extent}."
        raise ExportsNotArrived(Problem("exports/", cause, "Add them, and run again."))
