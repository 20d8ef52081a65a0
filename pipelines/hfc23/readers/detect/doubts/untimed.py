"""Check the rows that have no time. A note may be skipped, but a reading never is."""

import re

from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.cells.numbers import is_result, parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.values.quality import verdict_of_word
from hfc23.readers.grid import Line
from hfc23.readers.plan import Series
from hfc23.readers.source import Source, shown

A_DATE = re.compile(r"\d{1,4}[-/.](\d\d?|[^\W\d_]{3})[-/.]")


def skip(source: Source, row: int) -> str:
    rows = [*source.options.skip_rows, row]
    return source.setting("skip_rows", str(rows), " ".join(f"--skip-row {one}" for one in rows))


def correct_or_skip(source: Source, row: int) -> str:
    return f"Correct it or, if it has no reading, {skip(source, row)}."


def cut_short(source: Source, row: int) -> InputError:
    return source.refuse("The export is cut short here.", "Export the whole file again.", row)


def why_unread(time: str) -> str:
    """Return why a time cannot be read, as the end of a sentence. It is empty if the reason is not known."""
    start, _, last = time.rpartition(" ")
    if kind_of(start) == "stamp" and re.fullmatch(r"\(?[A-Za-z/_]{2,}\)?", last):
        return f" (a time may end in an offset such as +08:00, but not in a zone's name such as {shown(last)})"
    if re.fullmatch(
        r"(\d\d?[-/.]\d\d?\.?|\d\d?[- ][A-Za-z]{3}|[A-Za-z]{3} \d\d?|\d\d?月\d\d?日)( \d\d?:[\d:]+)?", time
    ):
        return " (it has no year)"
    if re.search(r"\d\d?:\d\d ?[-~] ?\d\d?:\d\d$", time):
        return " (it is a time range)"
    if kind_of(start) == "date" and parse_number(last):
        return f" ({shown(last)} is neither a time such as 08:30 nor a whole Hour)"
    return ""


def is_row_of_names(line: Line, series: tuple[Series, ...]) -> bool:
    """Return whether a row under the headings is a row of names in which a failed lookup has left a number."""
    label = line.cell(series[0].clock.column)
    cells = [cell for one in series if (cell := line.cell(one.value))]
    names = [cell for cell in cells if not is_result(cell) and verdict_of_word(cell) is None]
    is_label = not re.search(r"\d|#", label) and series[0].tag_column is None
    return is_label and (2 * len(names) > len(cells) or (bool(names) and {*cells} - {*names} == {"0"}))


def check_untimed(line: Line, series: Series, source: Source) -> None:
    """Refuse a value whose time cannot be read, unless its row is labelled as a sum or another summary."""
    if any(map(words.is_cut_short, line.cells)):
        raise cut_short(source, line.row)
    value = line.cell(series.value)
    time = " ".join(filter(None, map(line.cell, series.clock.columns)))
    if line.cell(series.tag_column).startswith("$RT_"):
        return
    # A limit such as `<5` beside a word is a specification, not a result.
    if parse_number(value) or (is_result(value) and not time[:1].isalpha() and not source.before("0.2")):
        labels = [cell for cell in line.cells if cell and not parse_number(cell)]
        if labels and words.is_summary(labels[0]) and not (A_DATE.search(time) or ":" in time.rstrip(":")):
            return
    elif not (value and (A_DATE.match(time) or kind_of(line.cell(series.clock.column)))):
        return
    cause = f"{shown(time)} is not a date and time{why_unread(time)}" if time else "There is no time"
    remedy = correct_or_skip(source, line.row)
    if re.fullmatch(r"[^\W\d_][^\d*?\[`]{1,40}", time) and time in line.cells:
        # Offer the row's label and not its number, because the label will also work for next month's file.
        remedy = f"Correct it or, if such rows have no readings, {source.labels_setting([time])}."
    elif A_DATE.match(time) or kind_of(line.cell(series.clock.column)):
        remedy = f"Correct the time. To skip the row and lose its value, {skip(source, line.row)}."
    raise source.refuse(f"{cause}, beside the value {shown(value)}.", remedy, line.row)
