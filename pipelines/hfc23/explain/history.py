"""What a line's past gives it: the historical output and the lowest waste rate."""

from collections.abc import Iterator
from datetime import date

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.explain.ledger import Ledger, record
from hfc23.explain.readings import Readings
from hfc23.explain.records import meters, sample_rows, samples_used
from hfc23.explain.tree import Node, count, lower, num

_RATES = {
    "record_stated_rate": "the record's waste_rate",
    "record_mass_rate": "the record's HFC-23 / HCFC-22",
    "historian_rate": "the historian",
}


def output(ledger: Ledger, caps: Row) -> Node:
    line = caps["line"]
    years = ledger.all("history_years", line=line, is_historical=True)
    baseline = ledger.one("line_baselines", line=line)
    terms = [num(year["hcfc22_t"]) + _cfc_term(year, baseline) for year in years]
    formula = f"({' + '.join(terms)}) / 3" if ledger.site["from_v06"] else f"max({', '.join(terms)})"

    def children() -> Iterator[Node]:
        readings = Readings(ledger, _tags(ledger, line, "hcfc22", "cfc11", "cfc12"), [_span(ledger, y) for y in years])
        yield from (_output_year(ledger, year, readings) for year in years)
        if baseline["capacity_ratio"] is not None and baseline["molar_ratio"] is not None:
            capacity, molar = baseline["capacity_ratio"], baseline["molar_ratio"]
            text = f"min(capacity ratio, molar ratio) = min({num(capacity)}, {num(molar)})"
            bound = lower(("the capacity ratio", capacity), ("the molar ratio", molar))
            yield ledger.step("swing_ratios", f"CFC ratio = {text} = {num(baseline['swing_ratio'])}: {bound}")
        elif baseline["molar_ratio"] is not None:
            yield ledger.step("swing_ratios", "CFC ratio = 0: site.yml gives the line no capacities")

    text = f"hist = {formula} = {num(caps['hist_t'])} t/year{ledger.eq(7)}"
    return ledger.step("line_history", text, children(), key=("hist", line))


def _cfc_term(year: Row, baseline: Row) -> str:
    if not (year["cfc11_t"] or year["cfc12_t"]):
        return ""
    return f" + ({num(year['cfc11_t'] or 0)} + {num(year['cfc12_t'] or 0)}) × {num(baseline['swing_ratio'])}"


def _output_year(ledger: Ledger, year: Row, readings: Readings) -> Node:
    made = {"HCFC-22": year["hcfc22_t"], "CFC-11": year["cfc11_t"], "CFC-12": year["cfc12_t"]}
    text = f"{year['year']}: " + ", ".join(f"{num(tonnes)} t {name}" for name, tonnes in made.items() if tonnes)
    figures = ledger.one("history_figures", line=year["line"], year=year["year"])
    if figures["historian_hcfc22_t"] is None:
        return Node(f"{text}: {record(year)}")

    def children() -> Iterator[Node]:
        if figures["record_hcfc22_t"] is not None:
            yield Node(f"the record has {num(figures['record_hcfc22_t'])} t HCFC-22: {record(year)}")
        share = f"{num(round(100 * year['coverage'], 2))}% of the hours"
        sources = readings.nodes(_tags(ledger, year["line"], "hcfc22", "cfc11", "cfc12"), _span(ledger, year))
        yield Node(f"the historian has {num(figures['historian_hcfc22_t'])} t HCFC-22, in {share}", sources)

    both = ", the lower" if figures["record_hcfc22_t"] is not None else ""
    return ledger.step("history_years", f"{text}, from the {year['output_source']}{both}", children())


def baseline_rate(ledger: Ledger, caps: Row, period: Row, default: Node) -> Node:
    w_default, w_min = caps["w_default"], caps["w_min"]
    if w_min is None:
        text = f"w = the default = {num(caps['w_baseline'])}: no waste rate of the line is known"
        return ledger.step("baseline_rates", text, [default])
    bound = lower(("the default", w_default), (f"w_min of {caps['w_min_from']}", w_min))
    text = f"w = min(default, w_min) = min({num(w_default)}, {num(w_min)}) = {num(caps['w_baseline'])}"
    return ledger.step(
        "baseline_rates", f"{text}{ledger.eq(8)}: {bound}", [default, _lowest_rate(ledger, caps, period)]
    )


def _lowest_rate(ledger: Ledger, caps: Row, period: Row) -> Node:
    line, origin = caps["line"], caps["w_min_from"]
    years, months = ledger.all("history_years", line=line, is_historical=True), []
    if ledger.site["from_v06"]:
        years = [row for row in ledger.all("history_years", line=line) if row["year"] >= years[0]["year"]]
        ended = period["start_date"].replace(day=1)
        months = [row for row in ledger.all("monthly_waste_rates", line=line) if row["month"] < ended]
    years = [row for row in years if row["waste_rate"] is not None]

    def children() -> Iterator[Node]:
        yield from (_rate_year(ledger, row) for row in years if str(row["year"]) == origin)
        yield from (month_rate(ledger, row) for row in months if f"{row['month']:%Y-%m}" == origin)

    among = count(len(years), "year") + (f" and {count(len(months), 'month')}" if months else "")
    return Node(f"w_min = {num(caps['w_min'])}, set by {origin}, the lowest of {among}", children())


def _rate_year(ledger: Ledger, year: Row) -> Node:
    line, source = year["line"], year["waste_rate_source"]
    figures = ledger.one("history_figures", line=line, year=year["year"])
    text = f"{year['year']}: {num(year['waste_rate'])}"
    rates = [f"{num(figures[key])} by {name}" for key, name in _RATES.items() if figures[key] is not None]
    if source == "record" and len(rates) == 1:
        masses = f"{num(figures['record_hfc23_t'])} t / {num(figures['record_hcfc22_t'])} t"
        return Node(f"{text}{f' = {masses}' if figures['record_stated_rate'] is None else ''}: {record(year)}")

    def children() -> Iterator[Node]:
        if len(rates) > 1:
            yield Node(f"the figures are {', '.join(rates)}: {record(year)}")
        if source == "historian":
            yield from _measured_sources(ledger, line, *_days(ledger, year))
        elif source.endswith("feedstock"):
            yield _feedstock(ledger, year, source.split()[0])

    return ledger.step("history_years", f"{text}, from the {source}", children(), key=("rate", line, year["year"]))


def _feedstock(ledger: Ledger, year: Row, origin: str) -> Node:
    row = ledger.one("feedstock_rates", line=year["line"], year=year["year"], origin=origin)

    def k(name: str) -> str:
        return num(ledger.constant(name))

    def children() -> Iterator[Node]:
        moles = f"{num(row['hcfc22_t'])} / {k('hcfc22_g_per_mol')}"
        hf, chloroform = (f"{num(row[f'{feed}_feed_t'])} / {k(f'{feed}_g_per_mol')}" for feed in ("hf", "chloroform"))
        yield Node(f"FE = (2 × {moles}) / ({hf}) = {num(row['fluorine_efficiency'])}{ledger.eq(10)}")
        yield Node(f"CE = ({moles}) / ({chloroform}) = {num(row['carbon_efficiency'])}{ledger.eq(11)}")
        if origin == "record":
            yield Node(record(year))
        else:
            tags, span = _tags(ledger, year["line"], "hcfc22", "hf_feed", "chloroform_feed"), _span(ledger, year)
            yield from Readings(ledger, tags, [span]).nodes(tags, span)

    losses = [
        f"({k('feed_recovery')} − {symbol}) × {k(f'hfc23_per_{element}_loss')}"
        for symbol, element in (("FE", "fluorine"), ("CE", "carbon"))
    ]
    text = f"w = max(0, min({', '.join(losses)})) = {num(row['waste_rate'])}{ledger.eq(9)}"
    return ledger.step("feedstock_rates", text, children())


def month_rate(ledger: Ledger, row: Row) -> Node:
    first = max(row["month"], ledger.site["crediting_start"])
    last = min(clock.next_month(row["month"]) - clock.DAY, ledger.site["through"])
    text = (
        f"{row['line']} in {row['month']:%Y-%m}: w = {num(row['hfc23_t'])} t / {num(row['hcfc22_t'])} t "
        f"= {num(row['waste_rate'])}, unadjusted, in the hours that have both"
    )
    sources = _measured_sources(ledger, row["line"], first, last)
    return ledger.step("monthly_waste_rates", text, sources, key=("rate", row["line"], row["month"]))


def _measured_sources(ledger: Ledger, line: str, first: date, last: date) -> Iterator[Node]:
    stream = ledger.one("streams", owner=line, role="hfc23")
    tags, span = [*meters(stream), *_tags(ledger, line, "hcfc22")], ledger.span_us(first, last)
    yield from Readings(ledger, tags, [span]).nodes(tags, span)
    # Each slice, and before crediting each month, has a concentration of its own.
    windows = [(row["start_date"], row["end_date"]) for row in ledger.all("slice_balances")]
    windows = [window for window in windows if first <= window[0] <= last] or [
        (month, min(clock.next_month(month) - clock.DAY, last)) for month in clock.months(first, last)
    ]
    tag = stream["concentration_tag"]
    used = {row["time_us"]: row for window in windows for row in samples_used(ledger, tag, *window)}
    yield Node(f"{tag}: {sample_rows(ledger, list(used.values()))} ({count(len(used), 'sample')})")


def _tags(ledger: Ledger, line: str, *substances: str) -> list[str]:
    return [row["tag"] for row in ledger.all("line_tags", line=line) if row["substance"] in substances]


def _days(ledger: Ledger, year: Row) -> tuple[date, date]:
    return date(year["year"], 1, 1), min(date(year["year"], 12, 31), ledger.site["crediting_start"] - clock.DAY)


def _span(ledger: Ledger, year: Row) -> tuple[int, int]:
    return ledger.span_us(*_days(ledger, year))
