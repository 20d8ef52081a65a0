"""Pull a month of minute data for 30 tags: with `hfc23 fetch`, or with a bare loop on the same library."""

import os
import secrets
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import yaml

from benchmarks.cost import Cost, cost_of
from benchmarks.exports import Exports

TAGS = [f"FT-{number}" for number in range(101, 131)]
_START = datetime(2025, 1, 1, tzinfo=UTC)
_PAGE_SIZE = 20_000
_QUERY = "select tag, time, value, quality from results where time >= :start and time < :end"
_ARGUMENTS = """
import sys
from datetime import datetime
url, start, end, count = sys.argv[1], *map(datetime.fromisoformat, sys.argv[2:4]), int(sys.argv[4])
"""
# Neither loop checks or keeps what it reads.
_LOOPS = {
    "opcua": f"""
import asyncio
from asyncua import Client, ua
async def read():
    found = 0
    async with Client(url, timeout=60, watchdog_intervall=3600) as client:
        details = ua.ReadRawModifiedDetails(False, start, end, {_PAGE_SIZE}, False)
        for tag in {TAGS}:
            token = None
            while True:
                page = await client.get_node("ns=2;s=" + tag).history_read(details, token)
                for one in page.HistoryData.DataValues:
                    time, value, status = one.SourceTimestamp, one.Value.Value, one.StatusCode.value
                    found += 1
                if not (token := page.ContinuationPoint):
                    break
    return found
assert asyncio.run(read()) == count
""",
    "sql": f"""
import sqlalchemy
found = 0
with sqlalchemy.create_engine(url).connect().execution_options(yield_per={_PAGE_SIZE}) as connection:
    for tag, time, value, quality in connection.execute(sqlalchemy.text({_QUERY!r}), dict(start=start, end=end)):
        found += 1
assert found == count
""",
}


@dataclass(frozen=True)
class Pull:
    """One side of a pair of runs. The server starts anew for each run, before the clock does."""

    kind: str
    is_ours: bool
    days: int = 31

    def cut_to(self, months: int) -> "Pull":
        return self

    def set_up(self, exports: Exports, site: Path, rounds: int) -> Callable[[], Cost]:
        def measure() -> Cost:
            end, count = _START + timedelta(self.days), len(TAGS) * self.days * 1440
            with (_opcua if self.kind == "opcua" else _postgres)(end) as feed:
                if not self.is_ours:
                    return cost_of("-c", _ARGUMENTS + _LOOPS[self.kind], feed["url"], _START, end, count)
                _write_site(site, feed | {"kind": self.kind, "since": _START.date()})
                cost = cost_of("-m", "hfc23", "fetch", site, "--through", (end - timedelta(1)).date())
            if (pulled := _count_readings(site)) != count:
                raise SystemExit(f"hfc23 fetch gave {pulled:,} readings, and not {count:,}.")
            return cost

        return measure


def _write_site(site: Path, feed: dict[str, Any]) -> None:
    shutil.rmtree(site, ignore_errors=True)
    site.mkdir(parents=True)
    keys = {"name": "Simulated works", "timezone": "UTC", "lines": {"L1": {"commercial_start": "2000-01-01"}}}
    keys |= {"tags": {tag: {"kind": "rate", "unit": "kg/h"} for tag in TAGS}, "feeds": {"historian": feed}}
    (site / "site.yml").write_text(yaml.safe_dump(keys), encoding="utf-8")


def _count_readings(site: Path) -> int:
    import pyarrow.parquet

    return sum(pyarrow.parquet.read_metadata(path).num_rows for path in site.glob("exports/*/*.parquet"))


@contextmanager
def _opcua(end: datetime) -> Iterator[dict[str, Any]]:
    from asyncua import ua

    from hfc23.demo import historian

    minutes = range((end - _START) // timedelta(minutes=1))
    values = [
        ua.DataValue(ua.Variant(40 + n % 997 / 100), ua.StatusCode(), _START + timedelta(minutes=n)) for n in minutes
    ]
    history = historian.History(dict.fromkeys(TAGS, values), _PAGE_SIZE)
    with historian.running(historian.new_server(history, 0)) as port:
        yield {"url": f"opc.tcp://127.0.0.1:{port}", "node": "ns=2;s={tag}", "security": "none"}


@contextmanager
def _postgres(end: datetime) -> Iterator[dict[str, Any]]:
    from benchmarks.postgres import USER, postgres

    # The server is thrown away after the run. PostgreSQL's client reads this variable by itself.
    os.environ["PGPASSWORD"] = secrets.token_hex()
    with postgres(os.environ["PGPASSWORD"]) as server:
        server.execute("create table results (tag text, time timestamptz, value float8, quality text)")
        server.execute(
            "insert into results select tag, time, round((40 + 10 * random())::numeric, 3), 'Good'"
            " from generate_series(%s, %s - interval '1 minute', '1 minute') as time, unnest(%s::text[]) as tag"
            " order by time",
            (_START, end, TAGS),
        )
        server.execute("create index on results (time)")
        server.execute("vacuum analyze")
        url = f"postgresql+psycopg://{USER}@127.0.0.1:{server.info.port}/postgres"
        yield {"url": url, "query": _QUERY, "password_env": "PGPASSWORD"}
