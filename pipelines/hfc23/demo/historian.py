"""A simulated historian: an OPC UA server on loopback that serves the simulated plant's readings.

    python -m hfc23.demo.historian SITE [--port N] [--month YYYY-MM]

That writes a site which pulls from the server, prints "ready", and serves until it is ended.
"""

import argparse
import asyncio
import logging
import re
import signal
import sys
import threading
from bisect import bisect_left
from collections.abc import Awaitable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, suppress
from datetime import UTC, date, datetime, timedelta
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from asyncua import Server, ua
from numpy.random import RandomState

from hfc23.base import clock, zones
from hfc23.base.files import atomic
from hfc23.demo import instruments, process
from hfc23.demo.site import MONITORED, SEED
from hfc23.errors import InputError, Problem
from hfc23.site.folder import open_site

PORT = 4840
# From here, the incinerator is down on days 20 to 25, and on day 27 gas leaves the tank with no record of its sale.
# That takes the plant over its emission limit within its first month.
_SHOWN_FROM = np.datetime64("2012-09-07T00")
_PAGE_SIZE = 500
_HEADING = "# A simulated plant, pulled from a simulated historian. Nothing in this folder was measured.\n"
_TIME = attrgetter("SourceTimestamp")
# Each tag's values, in the order of time.
Series = Mapping[str, list[ua.DataValue]]


def _demo_site() -> dict[str, Any]:
    return yaml.safe_load(Path(__file__).with_name("site.yml").read_text(encoding="utf-8"))


def last_month() -> date:
    """Return the first day of the last month that has ended at the plant."""
    today = datetime.now(zones.zone(_demo_site()["timezone"])).date()
    return (today.replace(day=1) - clock.DAY).replace(day=1)


def write_site(folder: Path, port: int = PORT, month: date | None = None) -> None:
    """Write a site that keeps a ledger, and whose one feed pulls from the historian since `month`.

    In a site that this wrote before, only the feed's port changes, so any edits stay.
    """
    path, url = folder / "site.yml", f"opc.tcp://127.0.0.1:{port}"
    if path.is_file() and (text := path.read_text(encoding="utf-8")).startswith(_HEADING):
        text = re.sub(r"opc\.tcp://127\.0\.0\.1:\d+", url, text)
    elif folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        cause = "This is neither an empty folder nor the simulated historian's site."
        raise InputError(Problem(str(folder), cause, "Name a new folder."))
    else:
        claim = ("methodology", "crediting", "applicability", "periods", "consumption")
        keys = {key: value for key, value in _demo_site().items() if key not in claim}
        keys["tags"] = {tag: own for tag, own in keys["tags"].items() if tag not in ("FQ-401", "EQ-402")}
        feed = {"kind": "opcua", "url": url, "node": "ns=2;s={tag}", "since": month or last_month(), "security": "none"}
        keys |= {"name": "Simulated works with a historian", "feeds": {"dcs": feed}}
        text = _HEADING + yaml.safe_dump(keys, sort_keys=False, default_flow_style=None, width=120)
    with atomic(path) as aside:
        aside.write_text(text, encoding="utf-8")


def first_month(folder: Path) -> date | None:
    """Return the month that an existing site starts with. Serving another would change what it has pulled."""
    if (folder / "site.yml").is_file() and (feed := open_site(folder).config.feeds.get("dcs")):
        return feed.since and feed.since.replace(day=1)
    return None


def plant_series(month: date) -> Series:
    """Return the demo's readings from September 2012 on, moved so that they start with `month`."""
    random, times = RandomState(SEED), process.hours(*MONITORED)
    lines = {name: process.run_line(name, times, random) for name in process.YEARS}
    historian, laboratory = instruments.in_crediting(lines, process.destroy(list(lines.values()), times), times, random)
    start = clock.local_time(clock.day_start_us(month, zones.zone(_demo_site()["timezone"])), UTC)
    first, good = int(np.searchsorted(times, _SHOWN_FROM)), ua.StatusCode()
    return {
        tag: [
            ua.DataValue(ua.Variant(value, ua.VariantType.Double), good, start + timedelta(hours=hour))
            for hour, value in enumerate(values[first:].tolist())
            if value == value
        ]
        for tag, values in (historian | laboratory).items()
    }


class History:
    """Answers raw history reads in pages. A token is the place of the next value."""

    def __init__(self, series: Series, page_size: int = _PAGE_SIZE) -> None:
        self.series, self.page_size = series, page_size

    async def read(self, request: ua.HistoryReadParameters) -> list[ua.HistoryReadResult]:
        return [self.page(node, request.HistoryReadDetails) for node in request.NodesToRead]

    def page(self, node: ua.HistoryReadValueId, details: Any) -> ua.HistoryReadResult:
        if (values := self.series.get(str(node.NodeId.Identifier))) is None:
            return ua.HistoryReadResult(ua.StatusCode(ua.UInt32(ua.StatusCodes.BadNodeIdUnknown)))
        first = int(node.ContinuationPoint or bisect_left(values, details.StartTime, key=_TIME))
        end = bisect_left(values, min(details.EndTime, datetime.now(UTC)), key=_TIME)
        stop = min(end, first + min(self.page_size, details.NumValuesPerNode or self.page_size))
        token = str(stop).encode() if stop < end else None
        return ua.HistoryReadResult(ua.StatusCode(), token, ua.HistoryData(values[first:stop]))


async def new_server(history: History, port: int) -> Server:
    """Return a server with no security that is ready to start. Each tag is the node `ns=2;s=<tag>`."""
    server = Server()
    await server.init()
    server.set_endpoint(f"opc.tcp://127.0.0.1:{port}")
    server.set_security_policy([ua.SecurityPolicyType.NoSecurity])
    space = await server.register_namespace("urn:hfc23:simulated")
    for tag in history.series:
        node_id = ua.NodeId(ua.String(tag), ua.Int16(space))
        node = await server.nodes.objects.add_variable(node_id, ua.QualifiedName(tag, space), 0.0)
        await node.write_attribute(ua.AttributeIds.Historizing, ua.DataValue(ua.Variant(True)))
        for level in (ua.AttributeIds.AccessLevel, ua.AttributeIds.UserAccessLevel):
            await node.set_attr_bit(level, ua.AccessLevel.HistoryRead)
    server.iserver.history_manager.read_history = history.read
    return server


@contextmanager
def running(preparation: Awaitable[Server]) -> Iterator[int]:
    """Run a server in a thread, and give its port."""
    logging.getLogger("asyncua").setLevel(logging.ERROR)
    loop = asyncio.new_event_loop()
    server = loop.run_until_complete(preparation)
    loop.run_until_complete(server.start())
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()
    try:
        assert server.bserver
        yield server.bserver.port
    finally:
        asyncio.run_coroutine_threadsafe(server.stop(), loop).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()


def serving(port: int = 0, month: date | None = None) -> AbstractContextManager[int]:
    """Serve the plant, and give the port. With port 0, any free one is taken. It needs no login."""
    return running(new_server(History(plant_series(month or last_month())), port))


def _month(text: str) -> date:
    return datetime.strptime(text, "%Y-%m").date()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("site", type=Path, metavar="SITE", help="a new folder for the site")
    parser.add_argument("--port", type=int, default=PORT, help="0 takes any free port")
    parser.add_argument("--month", type=_month, help="a new site's first month; by default, the last one")
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        month = first_month(options.site) or options.month
        with suppress(KeyboardInterrupt), serving(options.port, month) as port:
            write_site(options.site, port, month)
            print("ready", flush=True)
            threading.Event().wait()
    except (InputError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
