"""Parse what was asked for: the periods, and any stream, month or hour to narrow them to."""

from dataclasses import dataclass
from datetime import date, datetime

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.errors import InputError, Problem, suggest
from hfc23.explain.warehouse import Warehouse

_HOUR_US = 3600 * clock.US_PER_S


@dataclass(frozen=True)
class Hour:
    day: date
    start_us: int
    end_us: int


@dataclass(frozen=True)
class Scope:
    """What to explain.

    `periods` are rows of emission_reductions, or one row of ledger_spans. `claim` is the monitoring period, if one was
    named.
    """

    periods: list[Row]
    claim: Row | None
    stream: str | None
    month: date | None
    hours: list[Hour]

    @property
    def is_narrowed(self) -> bool:
        return bool(self.stream or self.month)

    @property
    def remarks(self) -> list[str]:
        both = (
            "The clocks went back, so this hour occurred twice. Both are shown. To choose one, add an offset to --hour."
        )
        return [both] if len(self.hours) > 1 else []

    def covers(self, row: Row) -> bool:
        """Return whether a period or a slice overlaps the time that was asked for."""
        if self.hours:
            return row["start_date"] <= self.hours[0].day <= row["end_date"]
        return self.month is None or row["start_date"].replace(day=1) <= self.month <= row["end_date"]


def is_period(warehouse: Warehouse, name: str) -> bool:
    return any(name in (row["monitoring_period"], row["period"]) for row in warehouse.all("emission_reductions"))


def resolve(warehouse: Warehouse, period: str, stream: str | None, month: str | None, hour: str | None) -> Scope:
    claim = next(iter(warehouse.all("monitoring_periods", monitoring_period=period)), None)
    periods = warehouse.all("emission_reductions", **{"monitoring_period" if claim else "period": period})
    if not periods:
        names = [row[key] for row in warehouse.all("emission_reductions") for key in ("monitoring_period", "period")]
        remedy = suggest(period, names) if names else "No period has begun yet."
        raise InputError(Problem("PERIOD", f"The results have no period '{period}'.", f"{remedy} {_ledger(warehouse)}"))
    _check_stream(stream, warehouse.all("streams"))
    return Scope(periods, claim, stream, *_when(warehouse, "stream_hours", period, periods, month, hour))


def resolve_ledger(warehouse: Warehouse, span: str, stream: str | None, month: str | None, hour: str | None) -> Scope:
    spans = warehouse.all("ledger_spans", span=span)
    if not spans:
        raise InputError(Problem("PERIOD", f"The ledger has no month or year '{span}'.", _ledger(warehouse)))
    if spans[0]["source"] == "history" and (stream or month or hour):
        cause = f"{span} is known only from records/history, and has no readings."
        raise InputError(Problem("PERIOD", cause, "Leave out --stream, --month and --hour."))
    _check_stream(stream, [row for row in warehouse.all("streams") if row["role"] != "consumption"])
    first_day, hours = _when(warehouse, "ledger_stream_hours", span, spans, month, hour)
    return Scope(warehouse.all("ledger_spans", month=first_day) if first_day else spans, None, stream, first_day, hours)


def _ledger(warehouse: Warehouse) -> str:
    spans = warehouse.all("ledger_spans")
    months, years = ([row["span"] for row in spans if (row["month"] is None) == is_year] for is_year in (False, True))
    known = [f"{word} from {some[0]} to {some[-1]}" for word, some in (("months", months), ("years", years)) if some]
    skipped = "".join(
        f" It skips the break from {row['start_date']:%Y-%m} to {row['end_date']:%Y-%m}."
        for row in warehouse.all("ledger_breaks")
    )
    return f"The ledger has {', and '.join(known) or 'no month yet'}.{skipped}"


def _check_stream(name: str | None, streams: list[Row]) -> None:
    names = [row["stream"] for row in streams]
    if name is not None and name not in names:
        raise InputError(Problem("--stream", f"There is no stream '{name}'.", suggest(name, names)))


def _when(
    warehouse: Warehouse, table: str, name: str, rows: list[Row], month: str | None, hour: str | None
) -> tuple[date | None, list[Hour]]:
    first, last = rows[0]["start_date"], rows[-1]["end_date"]
    first_day = None if month is None else _month(month, name, list(clock.months(first, last)))
    hours = [] if hour is None else _hours(warehouse, table, hour, name, first, last)
    if hours and first_day not in (None, hours[0].day.replace(day=1)):
        raise InputError(Problem("--hour", f"{hour} is not in {month}.", "Leave out --month."))
    return hours[0].day.replace(day=1) if hours else first_day, hours


def _month(text: str, period: str, months: list[date]) -> date:
    try:
        month = datetime.strptime(text, "%Y-%m").date()
    except ValueError:
        remedy = suggest(text, (f"{month:%Y-%m}" for month in months))
        raise InputError(Problem("--month", f"'{text}' is not a month written as YYYY-MM.", remedy)) from None
    if month not in months:
        nearest = min(months, key=lambda other: abs(other - month))
        remedy = f"The nearest is '{nearest:%Y-%m}'. {period} runs from {months[0]:%Y-%m} to {months[-1]:%Y-%m}."
        raise InputError(Problem("--month", f"{text} is not a month of {period}.", remedy))
    return month


def _hours(warehouse: Warehouse, table: str, text: str, period: str, first: date, last: date) -> list[Hour]:
    """Return the clock hour that contains this time. If the hour occurred twice and no offset is given, return both."""
    try:
        time = datetime.fromisoformat(text.strip())
    except ValueError:
        time = None
    if time is None or ":" not in text:
        remedy = f"Write it like '{first} 14:00', in the site's time or with an offset."
        raise InputError(Problem("--hour", f"'{text}' is not a date and time.", remedy))
    readings = [time] if time.tzinfo else [time.replace(tzinfo=warehouse.zone, fold=fold) for fold in (0, 1)]
    instants = list(dict.fromkeys(int(reading.timestamp()) * clock.US_PER_S for reading in readings))
    # The ledger's first day may begin late, with its first reading.
    sql = f"select min(epoch_us(hour)) as start_us from {table} where day = ?"
    start_us, end_us = warehouse.span_us(first, last)
    start_us = warehouse.rows(sql, first)[0]["start_us"] or start_us
    if instants != sorted(instants):
        remedy = f"The nearest is '{warehouse.local(instants[0])}'."
        raise InputError(Problem("--hour", f"The clocks skipped {text} in {warehouse.site['timezone']}.", remedy))
    if not start_us <= instants[0] < end_us:
        nearest = warehouse.local(start_us if instants[0] < start_us else end_us - _HOUR_US)
        remedy = f"The nearest is '{nearest}'. {period} runs from {first} to {last}."
        raise InputError(Problem("--hour", f"{text} is not an hour of {period}.", remedy))
    sql = f"""
        select
            max(day) filter (epoch_us(hour) <= $1) as day,
            max(epoch_us(hour)) filter (epoch_us(hour) <= $1) as start_us,
            coalesce(min(epoch_us(hour)) filter (epoch_us(hour) > $1), $2) as end_us
        from {table}"""
    return [Hour(**warehouse.rows(sql, instant, end_us)[0]) for instant in instants]
