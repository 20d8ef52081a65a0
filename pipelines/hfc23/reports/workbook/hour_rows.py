"""Build the rows of an hourly sheet as XML in DuckDB. Written cell by cell, a year would take many seconds.

XlsxWriter has written the first hour. Its styles are copied, and its formulas become shared formulas. The exception is
a formula with a relative reference to another sheet: Excel is reported not to advance such a reference in a shared
formula (EPPlus issue 92).
"""

import re
from collections.abc import Iterator
from itertools import count

from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, literal
from hfc23.reports.workbook.grid import HEADER_ROW
from hfc23.reports.workbook.hours import Hours

FIRST_ROW = HEADER_ROW + 2
_SLICES_AT_ONCE = 13
_FIRST_HOUR = re.compile(rf'<row r="{FIRST_ROW}".*?</row>', re.DOTALL)
_CELL = re.compile(r'<c r="([A-Z])\d+" s="(\d+)"[^>]*>(?:<f>(.*?)</f>)?')
_DIMENSION = re.compile(r'(<dimension ref="A1:[A-Z]+)\d+')
_MOVES_ALONG_ANOTHER_SHEET = re.compile(r"'![A-Z]")
# Matches either a quoted name or text, which contains no references, or a reference to a cell of the first hour.
_FIRST_HOURS_CELL = re.compile(rf"""'[^']*'|"[^"]*"|(?<![\w$])([A-Z]){FIRST_ROW}\b""")
_SPREADSHEET_DAY_OF_1970 = 25569
# Turning a number into text is the slow part. So each is converted once, and is reused where another column has the
# same value.
_HOURS = """
    with numbers as (
        select epoch_us(hour) as hour_us, flow_a, flow_b, factor_a, factor_b, measured_flow, counted_flow, cold_flow,
            has_adjustment
        from stream_hours where stream = {stream} and day between '{first}' and '{last}'
        order by hour_us
    ),
    readings as (
        select
            *,
            (row_number() over () + {rows_above})::varchar as r,
            (hour_us + {offset_us}) / 86400e6 + {day_of_1970} as local_hour,
            flow_a::varchar as a,
            flow_b::varchar as b
        from numbers
    ),
    picks as (
        select
            *,
            case when measured_flow = flow_a then a else b end as measured,
            case counted_flow when flow_a then a when flow_b then b else counted_flow::varchar end as counted
        from readings
    )
    select concat('<row r="', r, '">', {cells}, '</row>') as xml from picks"""
_TEXTS = {
    "hour": "local_hour::varchar",
    "flow_a": "a",
    "flow_b": "b",
    "factor_a": "case when factor_a = 1 then '1' else factor_a::varchar end",
    "factor_b": "case when factor_b = 1 then '1' else factor_b::varchar end",
    "measured_flow": "measured",
    "adjusted_flow": "case when measured_flow is not null then counted end",
    "counted_flow": "counted",
    "cold_flow": "coalesce(cold_flow, 0)::varchar",
    "has_adjustment": "has_adjustment::integer::varchar",
}
# The condition under which each field has no number.
_ABSENT = {
    "flow_a": "flow_a is null",
    "flow_b": "flow_b is null",
    "factor_a": "factor_a is null",
    "factor_b": "factor_b is null",
    "measured_flow": "measured_flow is null",
    "adjusted_flow": "measured_flow is null",
}


def with_all_hours(xml: str, hours: Hours, db: Database, timezone: str) -> Iterator[bytes | memoryview]:
    """Yield the worksheet's XML in pieces, about a year at a time."""
    first_hour = _FIRST_HOUR.search(xml)
    assert first_hour
    last_row = FIRST_ROW + hours.count - 1
    yield _DIMENSION.sub(rf"\g<1>{last_row}", xml[: first_hour.start()], 1).encode()
    cells, masters, shared = [], {}, count()
    for key, (column, style, formula) in zip(hours.sheet.fields, _CELL.findall(first_hour[0]), strict=True):
        copy = ""
        if _MOVES_ALONG_ANOTHER_SHEET.search(formula):
            copy = f"<f>{_for_each_row(formula)}</f>"
        elif formula:
            number = next(shared)
            copy = f'<f t="shared" si="{number}"/>'
            masters[copy] = f'<f t="shared" ref="{column}{FIRST_ROW}:{column}{last_row}" si="{number}">{formula}</f>'
        cells.append(_cell(key, column, style, copy))
    rows_above = FIRST_ROW - 1
    for start in range(0, len(hours.slices), _SLICES_AT_ONCE):
        slices = hours.slices[start : start + _SLICES_AT_ONCE]
        rows = db.execute(_query(slices, timezone, rows_above, ", ".join(cells))).to_arrow_table()["xml"]
        if len(rows) != sum(row["hours"] for row in slices):
            raise ValueError(f"stream_hours and slice_streams disagree on the hours of {hours.stream['stream']}.")
        rows_above += len(rows)
        if start == 0:
            first = rows[0].as_py()
            for copy, master in masters.items():
                first = first.replace(copy, master)
            yield first.encode()
            rows = rows[1:]
        for chunk in rows.chunks:
            # Arrow stores a column's strings end to end, which is exactly what the file needs.
            _, offsets, text = chunk.buffers()
            edges = memoryview(offsets).cast("B").cast("q" if chunk.type == "large_string" else "i")
            yield memoryview(text)[edges[chunk.offset] : edges[chunk.offset + len(chunk)]]
    yield xml[first_hour.end() :].encode()


def _for_each_row(formula: str) -> str:
    """Prepare a formula for a string inside concat(). The string is interrupted wherever the row's number belongs."""
    return _FIRST_HOURS_CELL.sub(
        lambda found: f"{found[1]}', r, '" if found[1] else found[0].replace("'", "''"), formula
    )


def _cell(key: str, column: str, style: str, formula: str) -> str:
    """Return the arguments of concat() that make one cell."""
    attributes, opening, closing = f'\'" s="{style}"\'', f"'>{formula}<v>'", "'</v></c>'"
    if key in _ABSENT and formula:
        attributes += f""", if({_ABSENT[key]}, ' t="str"', '')"""
    elif key in _ABSENT:
        opening, closing = f"if({_ABSENT[key]}, '/>', {opening})", f"if({_ABSENT[key]}, '', {closing})"
    return f"""'<c r="{column}', r, {attributes}, {opening}, {_TEXTS[key]}, {closing}"""


def _query(slices: list[Row], timezone: str, rows_above: int, cells: str) -> str:
    first, last = slices[0]["start_date"], slices[-1]["end_date"]
    spans = clock.zone_offsets(zones.zone(timezone), first.year - 1, last.year + 1)
    offsets = " ".join(f"when hour_us < {span['to_us']} then {span['offset_us']}" for span in spans)
    return _HOURS.format(
        rows_above=rows_above,
        offset_us=f"case {offsets} end",
        day_of_1970=_SPREADSHEET_DAY_OF_1970,
        stream=literal(slices[0]["stream"]),
        first=first,
        last=last,
        cells=cells,
    )
