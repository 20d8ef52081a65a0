"""From hours and samples to each slice's flows and concentrations. Earlier periods' flows are inputs."""

from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.workbook.formulas import Formulas
from hfc23.reports.workbook.grid import Book, Record, grouped, span
from hfc23.reports.workbook.hours import Hours, add_hour_formulas, metered_field
from hfc23.reports.workbook.parameters import Parameters

# Substance: the stream's tag, and the slice's concentration and conversion.
_SAMPLED = {
    "hfc23": ("concentration_tag", "concentration", "t_per_flow_unit"),
    "hcfc22": ("hcfc22_concentration_tag", "hcfc22_concentration", "hcfc22_t_per_flow_unit"),
}
# An online analyser's samples would outgrow a sheet. Its means are inputs instead.
_SAMPLES_A_DAY = 3
_SAMPLES = """
    select tag, epoch_us(time) as time_us, day, value, in_range, source_file, source_row
    from samples where day between '{start_date}' and '{end_date}'
    qualify count(*) over (partition by tag) <= {most} * (date '{end_date}' - date '{start_date}' + 1)
    order by tag, time"""
_PAIRED_HOURS = """
    select gas.stream, gas.period, sum(gas.measured_flow::decimal(38, 14))::double as flow,
        sum(made.flow_a::decimal(38, 14))::double as hcfc22_t
    from stream_hours as gas
    join streams as g on gas.stream = g.stream and g.role = 'hfc23'
    join streams as m on g.owner = m.owner and m.role = 'hcfc22'
    join stream_hours as made on m.stream = made.stream and gas.hour = made.hour
    where gas.day between '{first}' and '{last}' and made.day between '{first}' and '{last}'
        and gas.measured_flow is not null and made.flow_a is not null
    group by all"""


def add_months(book: Book, parameters: Parameters, db: Database, streams: dict[str, Hours]) -> None:
    samples, own = _add_samples(book, parameters, db), book.claim.period_ids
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
                if tag := hours.stream[tag_key]:
                    _concentration(record, parameters, hours.stream, substance, samples.get(tag, []))
            records.append(record)
        add_hour_formulas(book, parameters, hours, _output_of(hours, streams), records[-len(hours.slices) :])
    Formulas(book).add("months")


def add_waste_rates(book: Book, db: Database, streams: dict[str, Hours]) -> None:
    """Measured HFC-23 over HCFC-22, in the hours that have both."""
    own = [record for record in book.sheets["months"].records if record.row["period"] in book.claim.period_ids]
    slices = grouped(own, "role", "owner", "month")
    start = book.claim.monitoring_period["start_date"]
    paired = []
    if start.day > 1 and start > book.claim.site["crediting_start"]:
        last = min(clock.next_month(start) - clock.DAY, book.claim.monitoring_period["end_date"])
        paired = rows(db, _PAIRED_HOURS.format(first=start, last=last))
    for row in book.tables["monthly_waste_rates"]:
        record = book.sheets["waste_rates"].add(row, "line", "month")
        if pieces := slices.get(("hfc23", row["line"], row["month"])):
            _waste_from_hours(record, pieces, streams, paired if row["month"] < start else None)
        else:
            record.input("hfc23_t", "hcfc22_t")
    Formulas(book).add("waste_rates")


def _add_samples(book: Book, parameters: Parameters, db: Database) -> dict[str, list[Record]]:
    tags = {stream[keys[0]] for stream in book.tables["streams"] for keys in _SAMPLED.values()}
    sheet, zone = book.sheets["samples"], zones.zone(book.claim.site["timezone"])
    for row in rows(db, _SAMPLES.format(most=_SAMPLES_A_DAY, **book.claim.monitoring_period)):
        if row["tag"] in tags:
            record = sheet.add(row, "tag", "source_file", "source_row")
            record.label(time=clock.local_time(row["time_us"], zone).replace(tzinfo=None))
            record.label(unit=parameters.tags[row["tag"]]["unit"])
            if row["in_range"]:
                record.input("value")
            else:
                record.label(rejected=row["value"])
    return grouped(sheet.records, "tag")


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
        fallback = earlier["substitute_flow"] if earlier else "NA()"
        record.formula("substitute_flow", f"IF(COUNT({metered})>0,MAX({metered}),{fallback})")
    record.formula("flow", f"SUM({hours.during('counted_flow', record.row)})")


def _concentration(record: Record, parameters: Parameters, stream: Row, substance: str, samples: list[Record]) -> None:
    tag_key, concentration, conversion = _SAMPLED[substance]
    row, tag = record.row, stream[tag_key]
    so_far = [sample for sample in samples if sample.row["day"] <= row["end_date"]]
    taken = [sample for sample in so_far if sample.row["day"] >= row["start_date"]]
    good = [sample for sample in so_far if "value" in sample]
    if any("value" in sample for sample in taken):
        record.formula(concentration, f"AVERAGE({span(taken, 'value')})")
    elif good:
        record.formula(concentration, good[-1]["value"])
    else:
        record.input(concentration)
    record.label(**{f"{concentration}_unit": parameters.tags[tag]["unit"]})
    if concentration in record:
        factor = record.elsewhere[conversion] = parameters.tonnes_per_flow(stream, substance, tag, row[conversion])
        row[f"{substance}_per_flow"] = f"{record[concentration]}*{factor}"


def _waste_from_hours(
    record: Record, pieces: list[Record], streams: dict[str, Hours], paired: list[Row] | None
) -> None:
    """`paired` is given for a month that began before this monitoring period: the sums of its hours since."""
    gas = streams[pieces[0].row["stream"]]
    output = _output_of(gas, streams)
    assert output
    pieces = [piece for piece in pieces if "concentration" in piece]
    hfc23, hcfc22 = [], []
    for piece in pieces:
        measured, made = gas.during("measured_flow", piece.row), output.during("flow_a", piece.row)
        hfc23.append(f'SUMIF({made},">=0",{measured})*{piece.row["hfc23_per_flow"]}')
        hcfc22.append(f'SUMIF({measured},">=0",{made})')
    if paired is not None and gas.slices[0]["slice_no"] > 1:
        hfc23_t, hcfc22_t = record.row["hfc23_t"], record.row["hcfc22_t"]
        sums = {(row["stream"], row["period"]): row for row in paired}
        for piece in pieces:
            if since := sums.get((piece.row["stream"], piece.row["period"])):
                hfc23_t -= since["flow"] * piece.row["concentration"] * piece.row["t_per_flow_unit"]
                hcfc22_t -= since["hcfc22_t"]
        record.input(earlier_hfc23_t=round(hfc23_t, 12), earlier_hcfc22_t=round(hcfc22_t, 10))
        hfc23.insert(0, "[earlier_hfc23_t]")
        hcfc22.insert(0, "[earlier_hcfc22_t]")
    record.formula("hfc23_t", "+".join(hfc23))
    record.formula("hcfc22_t", "+".join(hcfc22))
