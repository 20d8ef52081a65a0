"""Run the SQL for a batch of months, and store the results by month. Each core has its own database."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

import numpy as np
import pyarrow as pa

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.base.files import atomic
from hfc23.lake import inputs, views
from hfc23.lake.ingest import Archive
from hfc23.lake.months import Month
from hfc23.site.folder import Site


class Workers:
    def __init__(self, site: Site, archive: Archive) -> None:
        self._site, self._archive = site, archive
        self._variants = site.config.variants
        self._idle: list[Database] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        for db in self._idle:
            db.close()

    def settle(self, batch: list[Month]) -> None:
        """Find the months' overlaps, samples, and first and last flow readings."""
        with self._database() as db:
            self._settle(db, batch)

    def integrate(self, batch: list[Month]) -> None:
        """Compute the months' hourly amounts."""
        with self._database() as db:
            self._integrate(db, batch)

    def _settle(self, db: Database, batch: list[Month]) -> None:
        lake = self._site.lake
        files: list[dict[str, int]] = [{} for _ in batch]

        def store(name: str, time_column: str) -> None:
            query = engine.as_query(db, name, self._variants)
            table = db.execute(f"from ({query}) order by {time_column}, tag").to_arrow_table()
            for sizes, month, rows in zip(files, batch, _split(table, time_column, batch), strict=True):
                sizes |= _write(lake, month, f"{name}-{month.key}", rows)

        if any(month.may_overlap for month in batch):
            db.execute(f"create or replace view stored_readings as {views.contestable_readings(lake, batch)}")
            store("overlapping_readings", "time")
            for month, sizes in zip(batch, files, strict=True):
                month.settled = {"files": sizes}
        views.point_at(db, lake, batch, inner=False)
        store("sample_readings", "time_us")

        _fill(db, "stored_months", [{"from_us": month.from_us, "to_us": month.to_us} for month in batch])
        query = engine.as_query(db, "edge_readings", self._variants)
        edges = db.execute(f"select tag_no, time_us, value from ({query}) order by time_us, tag_no").fetchall()
        for month, sizes in zip(batch, files, strict=True):
            own = [list(edge) for edge in edges if month.from_us <= edge[1] < month.to_us]
            month.settled = {"files": sizes, "edges": own}

    def _integrate(self, db: Database, batch: list[Month]) -> None:
        first, last = batch[0], batch[-1]
        views.point_at(db, self._site.lake, batch, stepped=True)
        _fill(db, "horizon", [{"from_us": first.from_us, "to_us": last.to_us}])
        around = [r for r in first.neighbours if r[1] < first.from_us] + [
            r for r in last.neighbours if r[1] >= last.to_us
        ]
        _fill(db, "neighbour_readings", [dict(zip(("tag_no", "time_us", "value"), r, strict=True)) for r in around])
        query = engine.as_query(db, "tag_hours", self._variants)
        table = db.execute(f"from ({query}) order by hour_us, tag_no").to_arrow_table()
        names = self._site.config.tag_names
        for month, rows in zip(batch, _split(table, "hour_us", batch), strict=True):
            measured = rows.filter(rows["amount"].is_valid())
            last_hours = zip(*(measured[name].to_numpy().tolist() for name in ("tag_no", "hour_us")), strict=True)
            month.hours = {
                "files": _write(self._site.lake, month, f"tag_hours-{month.hours_key}", rows),
                "last_hour_us": {names[tag_no]: hour_us for tag_no, hour_us in dict(last_hours).items()},
            }

    @contextmanager
    def _database(self) -> Iterator[Database]:
        """Lend a database that no other thread is using.

        They are reused, as creating one costs more than small jobs.
        """
        try:
            db = self._idle.pop()
        except IndexError:
            db = engine.prepare(engine.connect(threads=1))
            inputs.load_tags(db, self._site.config, self._archive.years)
            inputs.load_archive(db, self._archive, self._site.config)
            views.point_at(db, self._site.lake, [])
            engine.build(db, ["tick"], self._variants)
        try:
            yield db
        finally:
            self._idle.append(db)


def _fill(db: Database, table: str, rows: list[dict[str, Any]]) -> None:
    db.execute(f"delete from {table}")
    engine.insert(db, table, rows)


def _split(table: pa.Table, time_column: str, batch: list[Month]) -> list[pa.Table]:
    """Split a table that is sorted by time into months."""
    instants = table[time_column].cast(pa.int64()).to_numpy()
    cuts = np.searchsorted(instants, [[month.from_us, month.to_us] for month in batch])
    return [table.slice(start, end - start) for start, end in cuts]


def _write(lake: Path, month: Month, name: str, rows: pa.Table) -> dict[str, int]:
    # Imported here, so that a run with nothing new loads no Parquet writer.
    import pyarrow.parquet as pq

    if not len(rows):
        return {}
    path = f"cache/{month.first_day:%Y-%m}/{name}.parquet"
    with atomic(lake / path) as aside:
        texts = [field.name for field in rows.schema if field.type == pa.string()]
        pq.write_table(rows, aside, use_dictionary=texts, write_statistics=["time"])
    return {path: (lake / path).stat().st_size}
