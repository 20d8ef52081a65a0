"""Which readings a stretch of time draws on: those in it, and those outside that reach into it (sql/2_hours)."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from hfc23.base import clock
from hfc23.base.engine import Row, literal
from hfc23.explain.tree import Node, count
from hfc23.explain.warehouse import Warehouse, row_list

Span = tuple[int, int]

# A counter's nearest reading may be a lone low one, which takes a third to tell.
_NEIGHBOURS = 3
_DAY_US = 86_400 * clock.US_PER_S
_FAR_US = 2**57


class Readings:
    """The readings of some flow tags over some spans, from one pass over the lake, made when first needed.

    Time is cut into zones: each span's edges, and the stretches between. Of each zone, tag and file, it keeps
    the count, the range of rows, and the first and last few readings, so that a year of minutes stays small.
    """

    def __init__(self, warehouse: Warehouse, tags: Sequence[str], spans: Sequence[Span]) -> None:
        self._warehouse = warehouse
        self._tags = [warehouse.one("tags", tag=tag) for tag in dict.fromkeys(tags)]
        self._edges = sorted({edge for span in spans for edge in span})

    def outside(self, tag: str, span: Span) -> list[Row]:
        """The readings at or beyond the span's edges that it draws on."""
        near = sorted(
            {row["time_us"]: group | row for group in self._of(tag) for row in group["ends"]}.values(),
            key=lambda row: row["time_us"],
        )
        return _reaching(self._warehouse, self._warehouse.one("tags", tag=tag), near, span)

    def nodes(self, tags: Sequence[str], span: Span) -> Iterator[Node]:
        """A line for each file. Tags that share their rows, as in a wide export, share the line."""
        lines: dict[str, list[str]] = {}
        for tag in tags:
            for text in list(self._files(tag, span)) or ["no readings"]:
                lines.setdefault(text, []).append(tag)
        return (Node(f"{', '.join(names)}: {text}") for text, names in lines.items())

    def _files(self, tag: str, span: Span) -> Iterator[str]:
        first, last = (2 * self._edges.index(edge) + 1 for edge in span)
        groups = [group for group in self._of(tag) if first < group["zone"] < last]
        for row in self.outside(tag, span):
            groups.append(row | {"size": 1, "ends": [row], "low": row["source_row"], "high": row["source_row"]})
        files: dict[str, list[Row]] = {}
        for group in sorted(groups, key=lambda group: group["ends"][0]["time_us"]):
            files.setdefault(self._warehouse.export(group), []).append(group)
        for name, parts in files.items():
            size, bad = sum(part["size"] for part in parts), sum(part["size"] for part in parts if not part["good"])
            low, high = min(part["low"] for part in parts), max(part["high"] for part in parts)
            if all(part["size"] <= 2 * _NEIGHBOURS for part in parts):
                rows = row_list(row["source_row"] for part in parts for row in part["ends"])
            else:
                rows = f"{'rows' if size == high - low + 1 else 'among rows'} {low}-{high}"
            yield f"{name} {rows} ({count(size, 'reading')}{f', {bad:,} bad' if bad else ''})"

    def _of(self, tag: str) -> list[Row]:
        return [group for group in self._groups if group["tag"] == tag]

    @cached_property
    def _groups(self) -> list[Row]:
        margin_us = max(map(_longest_reach_us, self._tags))
        first, last = self._edges[0] - margin_us, self._edges[-1] + margin_us
        groups = self._scan([tag["tag"] for tag in self._tags], first, last)
        # A counter's rise is spread over a gap of any length.
        counters = [tag["tag"] for tag in self._tags if tag["kind"] == "counter"]
        for zone, beyond in ((0, (0, first - 1)), (2 * len(self._edges), (last + 1, _FAR_US))):
            there = [group for group in groups if group["zone"] == zone and group["good"]]
            if few := [tag for tag in counters if sum(g["size"] for g in there if g["tag"] == tag) < _NEIGHBOURS]:
                groups += self._scan(few, *beyond)
        return groups

    def _scan(self, tags: list[str], first_us: int, last_us: int) -> list[Row]:
        zone = " ".join(
            f"when time_us < {edge} then {2 * number} when time_us = {edge} then {2 * number + 1}"
            for number, edge in enumerate(self._edges)
        )
        reading = "{'time_us': time_us, 'value': value, 'source_row': source_row}"
        return self._warehouse.rows(f"""
            select tag, good, source_file, source_sheet, source_sha256,
                case {zone} else {2 * len(self._edges)} end as zone,
                count(*) as size, min(source_row) as low, max(source_row) as high,
                arg_min({reading}, time_us, {_NEIGHBOURS}) || arg_max({reading}, time_us, {_NEIGHBOURS}) as ends
            from (select *, epoch_us(time) as time_us from readings)
            where tag in ({", ".join(map(literal, tags))})
                and time between make_timestamptz({first_us}::bigint) and make_timestamptz({last_us}::bigint)
            group by all""")


def _longest_reach_us(tag: Row) -> int:
    days = 31 * (tag["interval_months"] or 0) + (tag["interval_days"] or 0) + 1
    return days * _DAY_US + (tag["interval_us"] or 0) + (tag["max_gap_us"] or 0)


def _reaching(warehouse: Warehouse, tag: Row, near: list[Row], span: Span) -> list[Row]:
    start, end = span
    before = [row for row in reversed(near) if row["time_us"] <= start]
    after = [row for row in near if row["time_us"] >= end]
    if tag["kind"] == "counter":
        return _counter_ends(tag, near, span)
    if tag["kind"] == "rate":
        held = [row for row in before[:1] if row["time_us"] + tag["max_gap_us"] > start]
        last = [row for row in near if row["time_us"] < end][-1:]
        if tag["interpolation"] == "linear" and last and after and last[0]["good"] and after[0]["good"]:
            return held + [row for row in after[:1] if row["time_us"] - last[0]["time_us"] <= tag["max_gap_us"]]
        return held
    if tag["stamp"] == "start":
        return _up_to_good([row for row in before if _other_end_us(warehouse, tag, row["time_us"], 1) > start])
    return _up_to_good([row for row in after if _other_end_us(warehouse, tag, row["time_us"], -1) < end])


def _up_to_good(rows: list[Row]) -> list[Row]:
    """The nearest good total cuts short any behind it. A bad one is shown, since it is why an hour is missing."""
    return rows[: next((number + 1 for number, row in enumerate(rows) if row["good"]), None)]


def _other_end_us(warehouse: Warehouse, tag: Row, time_us: int, direction: int) -> int:
    if tag["interval_us"]:
        return time_us + direction * tag["interval_us"]
    local = clock.local_time(time_us, warehouse.zone).replace(fold=0)
    year, month = divmod(12 * local.year + local.month - 1 + direction * tag["interval_months"], 12)
    last_day = (clock.next_month(local.date().replace(year, month + 1, 1)) - clock.DAY).day
    other = local.replace(year, month + 1, min(local.day, last_day)) + direction * tag["interval_days"] * clock.DAY
    return round(other.timestamp() * clock.US_PER_S)


def _counter_ends(tag: Row, near: list[Row], span: Span) -> list[Row]:
    """The good readings on either side. A lone low one is passed over, and so brings in the next."""
    good = [row for row in near if row["good"]]

    def is_dip(number: int) -> bool:
        if not 0 < number < len(good) - 1:
            return False
        earlier, value, later = (row["value"] for row in good[number - 1 : number + 2])
        return value < earlier <= later and not (tag["rollover"] and earlier - value > tag["rollover"] / 2)

    before = sum(row["time_us"] <= span[0] for row in good)
    after = sum(row["time_us"] < span[1] for row in good)
    if before == len(good) or after == 0:
        return []
    return good[max(before - 1 - is_dip(before - 1), 0) : before] + good[after : after + 1 + is_dip(after)]
