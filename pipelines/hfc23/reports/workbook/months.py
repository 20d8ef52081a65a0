"""Compute each slice's flows and concentrations from hours and samples. Earlier periods' flows are inputs."""

from typing import Any

from hfc23.base import clock
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.workbook.formulas import Formulas
from hfc23.reports.workbook.grid import Book, Record, grouped
from hfc23.reports.workbook.hours import Hours, add_hour_formulas, metered_field
from hfc23.reports.workbook.parameters import Parameters
from hfc23.reports.workbook.samples import Samples

# For each substance: the columns of the stream's tag, of the slice's concentration, and of its conversion factor.
_SAMPLED = {
    "hfc23": ("concentration_tag", "concentration", "t_per_flow_unit"),
    "hcfc22": ("hcfc22_concentration_tag", "hcfc22_concentration", "hcfc22_t_per_flow_unit"),
}
_NOISE_T = 1e-9
_PAIRED_HOURS = """
    select gas.stream, gas.period, gas.month, sum(gas.measured_flow::decimal(38, 14))::double as flow,
        sum(made.flow_a::decimal(38, 14))::double as hcfc22_t
    from stream_hours as gas
    join streams as g on gas.stream = g.stream and g.role = 'hfc23'
    join streams as m on g.owner = m.owner and m.role = 'hcfc22'
    join stream_hours as made on m.stream = made.stream and gas.hour = made.hour
    where gas.day between '{first}' and '{last}' and made.day between '{first}' and '{last}'
        and gas.measured_flow is not null and made.flow_a is not null
    group by all"""


def add_months(book: Book, parameters: Parameters, db: Database, streams: dict[str, Hours]) -> Samples:
    """Fill the Months sheet. Return the samples that were listed for it."""
    samples, own = Samples(book, db), book.claim.period_ids
    for name, hours in streams.items():
        records: list[Record] = []
        for row in book.tables["slice_streams"]:
            if row["stream"] != name:
                continue
            record = book.sheets["months"].add(row, "stream", "period", "start_date", "end_date", "flow_unit", "unit")
            if row["period"] in own:
                _flow_from_hours(record, hours, records[-1] if records else None)
            else:
                record.input("flow")
            for substance, (tag_key, *_) in _SAMPLED.items():
                if hours.stream[tag_key]:
                    _concentration(record, parameters, hours, substance, samples)
            records.append(record)
        add_hour_formulas(book, parameters, hours, _output_of(hours, streams), records[-len(hours.slices) :])
    Formulas(book).add("months")
    return samples


def add_waste_rates(book: Book, db: Database, streams: dict[str, Hours]) -> None:
    """Add the monthly waste rates: measured HFC-23 divided by HCFC-22, in the hours that have both."""
    own = [record for record in book.sheets["months"].records if record.row["period"] in book.claim.period_ids]
    slices = grouped(own, "role", "owner", "month")
    start, end = (book.claim.monitoring_period[edge] for edge in ("start_date", "end_date"))
    last = end if book.sheets["stops"].records else min(clock.next_month(start) - clock.DAY, end)
    began_earlier = start.day > 1 and start > book.claim.site["crediting_start"]
    sums = (
        rows(db, _PAIRED_HOURS.format(first=start, last=last)) if began_earlier or book.sheets["stops"].records else []
    )
    paired = {(row["stream"], row["period"], row["month"]): row for row in sums}
    for row in book.tables["monthly_waste_rates"]:
        record = book.sheets["waste_rates"].add(row, "line", "month")
        if pieces := slices.get(("hfc23", row["line"], row["month"])):
            rest = "earlier" if began_earlier and row["month"] < start else "idle" if row["month"] <= last else ""
            _waste_from_hours(record, pieces, streams, paired, rest if sums or began_earlier else "")
        else:
            record.input("hfc23_t", "hcfc22_t")
    Formulas(book).add("waste_rates")


def _output_of(hours: Hours, streams: dict[str, Hours]) -> Hours | None:
    if hours.stream["role"] != "hfc23":
        return None
    wanted = ("hcfc22", hours.stream["owner"])
    return next(other for other in streams.values() if (other.stream["role"], other.stream["owner"]) == wanted)


def _flow_from_hours(record: Record, hours: Hours, earlier: Record | None) -> None:
    metered = hours.during(metered_field(hours), record.row)
    record.label("hours")
    record.formula("hours_substituted", f"[hours]-COUNT({metered})")
    if hours.doubt_raises:
        if earlier and "substitute_flow" not in earlier:
            earlier.input("substitute_flow")
        fallback = earlier["substitute_flow"] if earlier else "IF([hours_substituted]=0,0,NA())"
        record.formula("substitute_flow", f"IF(COUNT({metered})>{record.row['hours_idle']},MAX({metered}),{fallback})")
    record.formula("flow", f"SUM({hours.during('counted_flow', record.row)})")
    if hours.may_be_cold:
        record.formula("cold_flow", f"SUM({hours.during('cold_flow', record.row)})")


def _concentration(record: Record, parameters: Parameters, hours: Hours, substance: str, samples: Samples) -> None:
    tag_key, concentration, conversion = _SAMPLED[substance]
    row, stream, tag = record.row, hours.stream, hours.stream[tag_key]
    if parameters.tags[tag]["kind"] == "constant":
        constant = parameters.of("constant", stream["stream"], row[concentration], parameters.tags[tag]["unit"])
        record.formula(concentration, constant)
    else:
        samples.mean(record, concentration, tag, doubt_raises=hours.doubt_raises or substance == "hcfc22")
    record.label(**{f"{concentration}_unit": parameters.tags[tag]["unit"]})
    if concentration in record:
        factor = record.elsewhere[conversion] = parameters.tonnes_per_flow(stream, substance, tag, row[conversion])
        row[f"{substance}_per_flow"] = f"{record[concentration]}*{factor}"


def _waste_from_hours(
    record: Record, pieces: list[Record], streams: dict[str, Hours], paired: dict[tuple[Any, ...], Row], rest: str
) -> None:
    """Write a month's sums from the hourly sheets. `paired` has the sums of those sheets' hours.

    Anything more that the warehouse has becomes an input, named by `rest`. It comes from a month that began `earlier`
    than the period, or from `idle` hours, where a 0 on a sheet may mean no reading.
    """
    gas = streams[pieces[0].row["stream"]]
    output = _output_of(gas, streams)
    assert output
    pieces = [piece for piece in pieces if "concentration" in piece]
    hfc23, hcfc22 = [], []
    for piece in pieces:
        measured, made = gas.during("measured_flow", piece.row), output.during("flow_a", piece.row)
        hfc23.append(f'SUMIF({made},">=0",{measured})*{piece.row["hfc23_per_flow"]}')
        hcfc22.append(f'SUMIF({measured},">=0",{made})')
    if rest:
        hfc23_t, hcfc22_t = record.row["hfc23_t"], record.row["hcfc22_t"]
        for piece in pieces:
            if since := paired.get((piece.row["stream"], piece.row["period"], piece.row["month"])):
                hfc23_t -= since["flow"] * piece.row["concentration"] * piece.row["t_per_flow_unit"]
                hcfc22_t -= since["hcfc22_t"]
        for terms, key, tonnes in ((hfc23, "hfc23_t", round(hfc23_t, 12)), (hcfc22, "hcfc22_t", round(hcfc22_t, 10))):
            if rest == "earlier" or abs(tonnes) > _NOISE_T:
                record.input(**{f"{rest}_{key}": tonnes})
                terms.insert(0, f"[{rest}_{key}]")
    record.formula("hfc23_t", "+".join(hfc23))
    record.formula("hcfc22_t", "+".join(hcfc22))
