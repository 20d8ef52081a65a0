"""Read the warehouse for a trace."""

from collections.abc import Iterable
from datetime import date
from functools import cached_property
from typing import Any

from hfc23.accounting import dictionary
from hfc23.base import clock, engine, zones
from hfc23.base.engine import Database, Row, literal
from hfc23.base.resources import ROOT
from hfc23.equations.figures import Figures
from hfc23.errors import InputError, Problem
from hfc23.explain.tree import Node
from hfc23.site import editions

Span = tuple[int, int]

_ROWS_LISTED = 6
# A stream is always read together with its conservative direction (`doubt`).
_JOINED = {"streams": "from streams left join stream_rules using (stream) order by stream"}


class Warehouse:
    def __init__(self, db: Database) -> None:
        self.db = db
        self._tables: dict[str, list[Row]] = {}
        if not set(dictionary.tables()) <= set(engine.relations(db)):
            raise InputError(Problem("out/", "An earlier version made these results.", "`hfc23 run` rebuilds them."))
        self.site = self.one("site")
        self.zone = zones.zone(self.site["timezone"])
        self.variants = editions.edition(self.site["methodology"]).variants if self.site["methodology"] else ()

    def rows(self, sql: str, *parameters: Any) -> list[Row]:
        return engine.rows(self.db, sql, parameters)

    def all(self, table: str, **equal: Any) -> list[Row]:
        """Return the matching rows of one of the small tables, in its published order."""
        if table not in self._tables:
            self._tables[table] = self.rows(_JOINED.get(table, f"select * from {table}"))
        return [row for row in self._tables[table] if all(row[key] == value for key, value in equal.items())]

    def one(self, table: str, **equal: Any) -> Row:
        return self.all(table, **equal)[0]

    def constant(self, name: str) -> float:
        return self.one("constant_values", name=name)["value"]

    def step(self, name: str, text: str, children: Iterable[Node] = (), key: object = None) -> Node:
        """Return a node that names the SQL file that computed its figure under this edition."""
        step = engine.steps(self.variants).get(name)
        return Node(text, children, step.path.relative_to(ROOT).as_posix() if step else None, key)

    def eq(self, number: int | str) -> str:
        """Cite an equation's number. The older editions' texts were not available, so their equations have none."""
        return f" (eq. {number})" if self.site["from_v06"] else ""

    def span_us(self, first: date, last: date) -> Span:
        return clock.day_start_us(first, self.zone), clock.day_start_us(last + clock.DAY, self.zone)

    def local(self, instant_us: int) -> str:
        time = clock.local_time(instant_us, self.zone)
        return time.isoformat(" ", "auto" if time.second or time.microsecond else "minutes")

    def export(self, row: Row) -> str:
        """Name a reading's file.

        If the file has had several versions, name the version too, since row numbers differ.
        """
        sheet = f" ({row['source_sheet']})" if row["source_sheet"] else ""
        several = len(self.all("source_files", source_file=row["source_file"])) > 1
        version = f" version {row['source_sha256'][:12]}" if several else ""
        return f"exports/{row['source_file']}{sheet}{version}"

    @cached_property
    def figures(self) -> Figures:
        return Figures(self.all)

    @cached_property
    def ledger_figures(self) -> Figures:
        return Figures(self.all, ledger=True)

    @cached_property
    def samples(self) -> dict[str, list[Row]]:
        """Each tag's concentrations or stocks, oldest first. Only `readings` knows their sheet and version."""
        names = [literal(row["name"]) for row in self.all("instruments", kind="sample")]
        sql = f"""
            select s.* exclude (time), epoch_us(s.time) as time_us, i.unit, i.scale, i.tag_no,
                r.source_sheet, r.source_sha256
            from samples as s
            left join instruments as i on s.tag = i.tag and epoch_us(s.time) between i.from_us and i.to_us - 1
            left join (from readings where tag in ({", ".join(names) or "null"})) as r
                on i.name = r.tag and s.time = r.time
            order by time_us"""
        found: dict[str, list[Row]] = {}
        for row in self.rows(sql):
            found.setdefault(row["tag"], []).append(row)
        return found


def overlaps(row: Row, span: Span) -> bool:
    return bool(row["from_us"] < span[1] and row["to_us"] > span[0])


def record(row: Row) -> str:
    return f"{row['source_file']} row {row['source_row']}"


def row_list(numbers: Iterable[int]) -> str:
    """Format row numbers as ranges. If there are too many ranges, give only the first and the last row."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    if len(runs) > _ROWS_LISTED:
        return f"among rows {runs[0][0]}-{runs[-1][1]}"
    listed = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
    return f"row {listed}" if listed.isdecimal() else f"rows {listed}"
