"""Convert time cells to microseconds, before the order of day and month or the time zone is known."""

import re
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from hfc23.readers import arrays, words
from hfc23.readers.cells.dates import FIRST_YEAR, LAST_YEAR, SERIAL_ZERO, Undecided, parse_date

SECOND = 1_000_000
MINUTE, HOUR, DAY = 60 * SECOND, 3600 * SECOND, 86400 * SECOND


def midnight(day: date) -> int:
    return (day - date(1970, 1, 1)).days * DAY


_EARLIEST, _LATEST = midnight(date(FIRST_YEAR, 1, 1)), midnight(date(LAST_YEAR + 1, 1, 1))
# Bare numbers must lie in a narrower range, in which spreadsheet serials, Unix times and dates such as 20240715 cannot
# be confused.
_EARLIEST_NUMBER = midnight(date(1980, 1, 1))

_HALVES = {"": 0, "am": 1, "pm": 2, "上午": 1, "下午": 2, "오전": 1, "오후": 2}
_BEFORE_COLON = re.compile(r"(.+?)(?:t|[ ,_]+|(?<=[日일]))(?:at |- )?(上午|下午|오전|오후)? ?([0-9]{1,2})")
_AFTER_COLON = re.compile(
    r"([0-5][0-9]|[0-9](?=:))(?::([0-5]?[0-9])(?:[.,]([0-9]{1,9})|:([0-9]{3}))?)? *(?:([ap])\.? ?m\.?)?"
    r" *(z|utc|gmt)? *(?:([+-])(0?[0-9]|1[0-4])(?::?([0-5][0-9]))?)?"
)
_RESPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"^'|^=?\"|\"$", ""),
        (r"^(\d{8})[ Tt_-]?(\d\d)(\d\d)(\d\d)(?!\d)", r"\1 \2:\3:\4"),
        (r"^(\d{8})[ Tt_-]?(\d\d)(\d\d)(?!\d)", r"\1 \2:\3"),
        (r"^(\d{4}-\d\d-\d\d[ T]\d\d)$", r"\1:00"),
        (r"(\d+)[时点](\d\d?)分(\d\d?)秒$", r"\1:\2:\3"),
        (r"(\d+)[时点](\d\d)分$", r"\1:\2"),
        (r"(\d+)[时点]$", r"\1:00"),
        (r"(?<=\d) (\d\d?)\.(\d\d)\.(\d\d)$", r" \1:\2:\3"),
        (r"(?i)(?<=\d) (\d\d?) ?([ap]m)$", r" \1:00 \2"),
        (r"(?i)^(\d\d?:[\d:.]+(?: ?[ap]m)?),? +(.{6,})$", r"\2 \1"),
    ]
]


@dataclass(frozen=True)
class Stamps:
    """A column of times. `micros` counts from 1970 in local time, or in UTC where `absolute` is true.

    Where `pending` is not -1, it is an index into `undecided`, and that ambiguous date is not yet added to `micros`.
    """

    micros: np.ndarray
    known: np.ndarray
    absolute: np.ndarray
    pending: np.ndarray | None = None
    undecided: list[Undecided] = field(default_factory=list)

    def __getitem__(self, rows: slice | np.ndarray) -> "Stamps":
        pending = None if self.pending is None else self.pending[rows]
        return Stamps(self.micros[rows], self.known[rows], self.absolute[rows], pending, self.undecided)

    def patched(self, rows: np.ndarray, other: "Stamps") -> "Stamps":
        """Return a copy with the given rows taken from `other`."""
        if not other.known.any():
            return self
        micros, known, absolute = self.micros.copy(), self.known.copy(), self.absolute.copy()
        micros[rows], known[rows], absolute[rows] = other.micros, other.known, other.absolute
        pending = np.full(len(known), -1) if self.pending is None else self.pending.copy()
        if other.pending is not None:
            pending[rows] = np.where(other.pending < 0, -1, other.pending + len(self.undecided))
        undecided = self.undecided + other.undecided
        return Stamps(micros, known, absolute, pending if undecided else None, undecided)


def read_stamps(column: pa.Array, typed: bool = False) -> Stamps:
    """Read a column of times. `typed` is for a workbook, where a date that has lost its format appears as a number."""
    if pa.types.is_timestamp(column.type):
        return _from_arrow(column.cast(pa.timestamp("us", column.type.tz), safe=False))
    text = arrays.as_text(column)
    starts, _ = arrays.layout_of(text)
    long_enough = np.diff(starts) >= 10
    for zone in (None, "UTC"):
        if (iso := arrays.cast_where(text, long_enough, pa.timestamp("us", zone))) is not None:
            stamps = _from_arrow(iso)
            if stamps.known.all():
                return stamps
            if 2 * stamps.known.sum() > len(text):
                rest = np.flatnonzero(~stamps.known)
                return stamps.patched(rest, _from_text(text.take(arrays.wrap(rest)), None if typed else False))
    return _from_text(text, None if typed else True)


def _from_arrow(times: pa.Array) -> Stamps:
    micros = arrays.view(times, np.int64)
    known = (micros >= _EARLIEST) & (micros < _LATEST)
    if times.null_count:
        known &= arrays.filled(times)
    return Stamps(micros, known, np.full(len(times), times.type.tz is not None))


def _from_text(text: pa.Array, numbers_if_most: bool | None) -> Stamps:
    """Read times from text.

    A bare number may be a time or a misplaced value. `numbers_if_most` says when to read it as a time: always (None),
    only if most cells are such numbers (True), or never (False).
    """
    encoded = text.dictionary_encode()
    cells = pc.utf8_trim_whitespace(encoded.dictionary)
    bare = arrays.flags(pc.match_substring_regex(cells, r"^\d{5,19}([.,]\d+)?$"))
    stamps = _written(cells) if not bare.all() else _unknown(len(cells))
    allowed = numbers_if_most is None or (numbers_if_most and bare.sum() > (stamps.known & ~bare).sum())
    if allowed and bare.any():
        rows = np.flatnonzero(bare & ~stamps.known)
        stamps = stamps.patched(rows, _from_numbers(cells.take(arrays.wrap(rows))))
    rows = np.flatnonzero(~stamps.known & arrays.filled(cells) & (~bare | bool(allowed)))
    if len(rows):
        respelt = [_respell(cell) for cell in cells.take(arrays.wrap(rows)).to_pylist()]
        stamps = stamps.patched(rows, _written(arrays.strings(respelt)))
    return stamps[arrays.view(encoded.indices, np.int32)]


def _unknown(count: int) -> Stamps:
    return Stamps(np.zeros(count, np.int64), np.zeros(count, bool), np.zeros(count, bool))


def _respell(cell: str) -> str:
    cell = " ".join(words.plain(cell[:80]).split())
    for pattern, replacement in _RESPELLINGS:
        cell = pattern.sub(replacement, cell)
    return cell


def _before_colon(text: str) -> tuple[date | Undecided | None, int, int]:
    """Return the date, the hour (-1 if there is none) and the half of the day (AM or PM)."""
    if len(text) > 60:
        return None, -1, 0
    if not text.endswith(":"):
        return parse_date(text), -1, 0
    found = _BEFORE_COLON.fullmatch(text[:-1].casefold())
    return (parse_date(found[1]), int(found[3]), _HALVES[found[2] or ""]) if found else (None, -1, 0)


def _after_colon(text: str) -> tuple[int, int, int, int]:
    """Return the microseconds past the hour (-1 if unreadable), AM or PM, whether it has an offset, and the offset."""
    found = _AFTER_COLON.fullmatch(text.casefold())
    if not found:
        return -1, 0, 0, 0
    minute, second, fraction, millis, half, utc, sign, hours, minutes = found.groups("")
    past = int(minute) * MINUTE + int(second or 0) * SECOND + int((fraction or millis).ljust(6, "0")[:6])
    offset = (int(hours or 0) * HOUR + int(minutes or 0) * MINUTE) * (-1 if sign == "-" else 1)
    return past, _HALVES[half and half + "m"], bool(utc or sign), offset


def _written(cells: pa.Array) -> Stamps:
    """Parse written times.

    Each is cut at its first colon. A month of times then has only 744 distinct beginnings and 3,600 distinct ends, so
    Python has few strings to parse.
    """
    if not len(cells):
        return _unknown(0)
    starts, data = arrays.layout_of(cells)
    colon = arrays.view(pc.find_substring(cells, ":"), np.int32)
    cuts = np.empty(2 * len(cells) + 1, np.int32)
    cuts[0::2], cuts[1::2] = starts, np.where(colon < 0, starts[1:], starts[:-1] + colon + 1)
    halves = pa.Array.from_buffers(pa.string(), len(cuts) - 1, [None, pa.py_buffer(cuts), pa.py_buffer(data)])
    head_of, heads = arrays.distinct(halves.take(arrays.wrap(np.arange(0, len(halves), 2))))
    tail_of, tails = arrays.distinct(halves.take(arrays.wrap(np.arange(1, len(halves), 2))))

    undecided: dict[Undecided, int] = {}
    begun = []
    for day, at, part in map(_before_colon, heads):
        index = undecided.setdefault(day, len(undecided)) if isinstance(day, Undecided) else -1
        begun.append((day is not None, midnight(day) if isinstance(day, date) else 0, index, at, part))
    dated, micros, pending, hour, half = np.array(begun, np.int64)[head_of].T
    past, late_half, absolute, offset = np.array([_after_colon(tail) for tail in tails], np.int64)[tail_of].T

    timed = hour >= 0
    half = np.maximum(half, late_half)
    possible = (past >= 0) & ((hour < 24) | ((hour == 24) & (past == 0))) & ((half != 1) | (hour <= 12))
    hour = np.where(half == 1, hour % 12, np.where((half == 2) & (hour < 12), hour + 12, hour))
    known = (dated == 1) & (~timed | possible)
    micros = micros + np.where(timed, hour * HOUR + past - offset, 0)
    return Stamps(micros, known, absolute == 1, np.where(known, pending, -1) if undecided else None, list(undecided))


def _from_numbers(cells: pa.Array) -> Stamps:
    """Read spreadsheet serials as local times, and Unix times in any unit from seconds to nanoseconds."""
    stamps = _unknown(len(cells))
    if not len(cells):
        return stamps
    cells = pc.replace_substring(cells, ",", ".")
    numbers = arrays.view(cells.cast(pa.float64()), np.float64)
    hourly = r"^(199|20[0-2])\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d$"
    if arrays.flags(pc.match_substring_regex(cells, hourly)).all():
        return _written(arrays.strings([f"{cell[:8]} {cell[8:]}:00" for cell in cells.to_pylist()]))
    for scale in (1e6, 1e3, 1, 1e-3):
        fits = (numbers * scale >= _EARLIEST_NUMBER) & (numbers * scale < _LATEST)
        stamps.micros[fits], stamps.known[fits], stamps.absolute[fits] = np.rint(numbers[fits] * scale), True, True

    exact = numbers * DAY + midnight(SERIAL_ZERO)
    serial = (exact >= _EARLIEST_NUMBER) & (exact < _LATEST)
    point = arrays.view(pc.find_substring(cells, "."), np.int32)
    decimals = int(np.where(serial & (point > 0), np.diff(arrays.layout_of(cells)[0]) - point - 1, 0).max())
    # A serial means the roundest time that its last digit allows. With fewer than four decimals it is too coarse for
    # that, and must be a whole minute.
    slack = max(DAY * 0.51 * 0.1**decimals, 1000) if decimals >= 4 else 1000
    for unit in (1000, SECOND, MINUTE) if decimals >= 4 else (MINUTE,):
        rounded = np.rint(exact / unit) * unit
        fits = serial & (np.abs(rounded - exact) <= slack)
        stamps.micros[fits], stamps.known[fits] = rounded[fits], True
    return stamps


def join_stamps(days: pa.Array, clocks: pa.Array, hours: bool) -> Stamps:
    """Combine a date column and a time-of-day column. With `hours`, a whole number is an hour of the day."""
    day = read_stamps(days)
    codes, cells = arrays.distinct(clocks)
    # The day on which the clock goes back has an hour 25.
    late = np.array([(hours or ":" in cell) and whole_hour(cell) == 25 for cell in cells], bool)
    texts = [_on_some_day("1:00" if is_late else cell, hours) for cell, is_late in zip(cells, late, strict=True)]
    clock = _written(arrays.strings(texts))
    clock = replace(clock, micros=clock.micros + late * DAY)[codes]
    known = day.known & clock.known & (day.micros % DAY == 0)
    return replace(day, micros=day.micros + clock.micros - _EARLIEST, known=known, absolute=clock.absolute)


def whole_hour(cell: str) -> int:
    """Return 8 for `8`, `8.0` or `08:00`, and -1 for anything that is not a whole hour."""
    found = re.fullmatch(r"([0-9]{1,2})([.,]0+|:00(:00)?)?", words.plain(cell))
    return int(found[1]) if found else -1


def _on_some_day(cell: str, hours: bool) -> str:
    cell = words.plain(cell)
    if hours and (whole := re.fullmatch("([0-9]{1,2})([.,]0+)?", cell)):
        cell = f"{whole[1]}:00"
    elif hours and re.fullmatch("[0-9]00", cell):
        cell = f"{cell[0]}:00"
    elif re.fullmatch("([0-9]{2}){2,3}", cell):
        cell = ":".join(re.findall("..", cell))
    elif re.fullmatch(r"0|0[.,][0-9]+", cell):
        seconds = round(float(cell.replace(",", ".")) * 86400)
        cell = f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    stamp = _respell(f"{FIRST_YEAR}-01-01 {cell}")
    return stamp if ":" in stamp and not cell.isdigit() else ""


def by_format(cell: str, form: str) -> str:
    """Convert a cell from a stated format to ISO 8601, or to "" if it does not fit. A workbook's dates always fit."""
    cell = words.plain(cell)
    try:
        return datetime.strptime(cell, form).isoformat(" ").removesuffix(" 00:00:00")
    except ValueError:
        return cell if re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d[.\d]*)?", cell) and "%Y-" not in form else ""


@lru_cache(maxsize=1 << 14)
def kind_of(cell: str) -> str | None:
    """Classify a cell: `stamp` (date and time), `date`, `clock` (time of day), `number` (may be a time), or None."""
    if not 3 < len(cell) < 80 or not re.search(r"\d", cell):
        return "clock" if re.fullmatch(r"\d\d?[时点]", cell) else None
    if re.fullmatch(r"-?[0-9]*[.,]?[0-9]*", cell):
        could_be = re.fullmatch(r"([2-7][0-9]{4}|[0-9]{9,19}|(19|20)[0-9]{6})([.,][0-9]+)?", cell)
        return "number" if could_be else None
    for kind, text in (("stamp", cell), ("stamp", None), ("clock", None)):
        text = text or (_respell(cell) if kind == "stamp" else _on_some_day(cell, False))
        head, colon, tail = text.partition(":")
        if _before_colon(head + colon)[0] and (not colon or _after_colon(tail)[0] >= 0):
            return kind if colon else "date"
    return None
