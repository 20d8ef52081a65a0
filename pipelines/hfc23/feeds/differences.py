"""Compare a window's new answer with its earlier file, and merge the two so that no earlier value is lost."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from hfc23.base import engine
from hfc23.feeds.window_file import SCHEMA, VANISHED
from hfc23.feeds.windows import Window
from hfc23.lake.catalog import now

_SAME_TIME = "e.tag = a.tag and e.time = a.time"
_SAME = f"""{_SAME_TIME} and e.value is not distinct from a.value
    and e.text = a.text and e.unit = a.unit and e.quality = a.quality and e.status = a.status"""
# The earlier readings that the answer lacks. One that was not asked for, such as that of a dropped tag, just stays.
_LACKING = f"""
create table lacking as
with found as (
    select e.*, exists (select 1 from answer as a where {_SAME_TIME}) as is_changed
    from earlier as e
    anti join answer as a on {_SAME}
)
select
    *,
    not is_changed and epoch_us(time) between $start_us and $end_us - 1
    and (len($tags::varchar[]) = 0 or list_contains($tags::varchar[], tag)) as is_gone
from found
"""
_COUNTS = f"""
select
    (select count(*) from answer as a anti join earlier as e on {_SAME_TIME}),
    exists (select 1 from answer as a anti join (from earlier where vanished = '') as e on {_SAME})
    or exists (select 1 from lacking where is_gone and $marks_bad and quality <> '{VANISHED}')
"""
_FOUND = """
select is_changed, count(*), epoch_us(min(time)), arg_min(tag, (time, tag))
from lacking
where is_changed or (is_gone and vanished = '')
group by is_changed
"""
_MERGED = f"""
with steps as (
    select tag, time, 1 as step, replaced from earlier where replaced <> ''
    union
    select tag, time, 2, concat(value, text, ' (', coalesce(nullif(status, ''), quality), ') until ', $now)
    from lacking where is_changed
),
history as (select tag, time, string_agg(replaced, '; ' order by step, replaced) as replaced from steps group by all)
select a.* replace (coalesce(e.replaced, '') as replaced)
from answer as a
left join history as e on {_SAME_TIME}
union all
select * exclude (is_changed, is_gone) replace (
    if(is_gone and $marks_bad, '{VANISHED}', quality) as quality,
    if(is_gone and vanished = '', $now, vanished) as vanished
)
from lacking
where not is_changed
order by all
"""


@dataclass(frozen=True)
class Found:
    """How many readings have changed or vanished, and the earliest of them."""

    count: int
    time_us: int
    tag: str


class Differences:
    def __init__(self, db: engine.Database, marks_bad: bool) -> None:
        self._db, self._marks_bad = db, marks_bad
        ((self.added, is_other),) = db.execute(_COUNTS, {"marks_bad": marks_bad}).fetchall()
        found = {is_changed: Found(*rest) for is_changed, *rest in db.execute(_FOUND).fetchall()}
        self.changed, self.vanished = found.get(True), found.get(False)
        self.exist = bool(is_other or found)

    def merged(self) -> Iterator[pa.Table]:
        result = self._db.execute(_MERGED, {"marks_bad": self._marks_bad, "now": now()})
        for batch in result.to_arrow_reader(100_000):
            yield pa.Table.from_batches([batch])


@contextmanager
def between(earlier: Path, answer: Path, window: Window, tags: list[str], *, marks_bad: bool) -> Iterator[Differences]:
    """The answer is for this window and these tags. With no tags, it is for every tag."""
    with (
        tempfile.TemporaryDirectory(prefix="hfc23-") as scratch,
        engine.connect(temp_directory=scratch, memory_limit="400MB", threads=2) as db,
    ):
        for name, path in (("earlier", earlier), ("answer", answer)):
            db.execute(f"create view {name} as {engine.parquet([path], dict.fromkeys(SCHEMA.names, ''))}")
        db.execute(_LACKING, {"start_us": window.start_us, "end_us": window.end_us, "tags": tags})
        yield Differences(db, marks_bad)
