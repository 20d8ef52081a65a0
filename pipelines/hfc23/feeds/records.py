"""Fill a record, such as records/stops.csv, from a query."""

import csv
import hashlib
import io
import tempfile
from collections import Counter
from datetime import date, datetime, tzinfo
from pathlib import Path
from typing import Any

from hfc23.base.files import file_sha256
from hfc23.base.wording import plural
from hfc23.errors import InputError
from hfc23.feeds import windows
from hfc23.feeds.connection import Connection
from hfc23.feeds.kinds.answers import time_of
from hfc23.feeds.outcome import FeedError, FeedOutcome
from hfc23.feeds.store import Store
from hfc23.readers import words
from hfc23.readers.source import listed
from hfc23.site.feeds import Feed
from hfc23.site.records import load_records

_MOST_ROWS = 200_000
_TIME_COLUMNS = ("date", "start", "end", "destroyed_on")


def pull_record(store: Store, connection: Connection[Any], outcome: FeedOutcome) -> None:
    """Ask for the whole record up to now, whatever `--through` says, because the answer replaces the file."""
    site, record, until_us = store.site, str(store.feed.record), windows.now_us()
    path = site.records / f"{record}.csv"
    text = connection.retrying(lambda: answer_as_csv(store, connection, until_us))
    before = store.pulled.get(record, {})
    _require_own(store, record, [*before.get("sha256", []), hashlib.sha256(text.encode()).hexdigest()])
    old = path.read_bytes().decode(errors="replace") if path.is_file() else ""
    if text != old:
        with store.draft(site.records) as draft:
            draft.write_bytes(text.encode())
            # Both are noted first, so that the feed knows its own file even if it is killed while replacing it.
            hashes = [file_sha256(one) for one in (draft, path) if one.is_file()]
            store.pulled[record] = before | {"sha256": hashes}
            store.save()
            if gone := list((_rows(old) - _rows(text)).elements()):
                kept = store.set_aside(path, path.name)
            outcome.files.append(store.put(draft, path))
        outcome.readings, outcome.vanished = (_rows(text) - _rows(old)).total(), len(gone)
        if gone:
            rows = listed(f"'{','.join(row)}'" for row in gone)
            outcome.notes.append(
                f"records/{path.name}: {plural(len(gone), 'row')} changed or vanished on the server: {rows}. "
                f"The record is now as the server gives it. The earlier file is kept as {kept}."
            )
    store.pulled[record] = {"sha256": [file_sha256(path)], "end_us": until_us}


def answer_as_csv(store: Store, connection: Connection[Any], until_us: int) -> str:
    """Return the query's answer, if a run would accept it as this record."""
    config, record = store.site.config, store.feed.record
    # A database may compare the bounds in another zone, or as text with a plain date. A day more loses no row to that.
    start_us, end_us = windows.since_us(config, store.feed) - windows.DAY_US, until_us + windows.DAY_US
    pages = connection.ask(lambda client: client.pages(start_us, end_us))
    names, rows = next(pages)[0], []
    for _, page in pages:
        rows += [[_cell(*pair, store.feed, config.zone) for pair in zip(names, row, strict=True)] for row in page]
        if len(rows) > _MOST_ROWS:
            raise FeedError(f"The query gives over {_MOST_ROWS:,} rows, too many for a record.", "Correct `query`.")
    sheet = io.StringIO()
    # Sorted, so that the same rows in another order are no change.
    csv.writer(sheet, lineterminator="\n").writerows([names, *sorted(rows)])
    with tempfile.TemporaryDirectory(prefix="hfc23-") as folder:
        Path(folder, f"{record}.csv").write_bytes(sheet.getvalue().encode())
        try:
            load_records(Path(folder), config.lines)
        except InputError as error:
            faults = " ".join(f"{problem.cause} {problem.remedy}" for problem in error.problems[:5])
            cause = f"The query's answer is not a valid record of {record}: {faults}"
            raise FeedError(cause, "Correct `query`, or the rows on the server.") from None
    return sheet.getvalue()


def _cell(column: str, cell: Any, feed: Feed, site_zone: tzinfo) -> str:
    """A record's times are on the plant's clock. A plain date is a day at the plant, and is not converted."""
    has_clock = ":" in cell if isinstance(cell, str) else cell is not None and type(cell) is not date
    if isinstance(cell, datetime) or (column.lower() in _TIME_COLUMNS and has_clock):
        if moment := time_of(cell, feed.time_format):
            moment = moment.replace(tzinfo=moment.tzinfo or feed.zone or site_zone)
            return f"{moment.astimezone(site_zone):%Y-%m-%d %H:%M:%S}"
        if feed.zone:
            remedy = "Select a time stamp, or say how it is written with `time_format`."
            raise FeedError(f"The query gives '{cell}' as `{column}`, which cannot be converted from its zone.", remedy)
    return "" if cell is None else ("no", "yes")[cell] if isinstance(cell, bool) else str(cell)


def _rows(text: str) -> Counter[tuple[str, ...]]:
    return Counter(map(tuple, list(csv.reader(io.StringIO(text, newline="")))[1:]))


def _require_own(store: Store, record: str, own_hashes: list[str]) -> None:
    """Refuse to replace rows that a person entered. A new site's empty record has none."""
    for path in store.site.records.glob("*"):
        if words.key(path.stem) != words.key(record) or path.suffix.lower() not in (".csv", ".tsv", ".xlsx", ".xls"):
            continue
        is_empty = len(path.read_bytes().strip().splitlines()) <= 1
        if path.name != f"{record}.csv" or not (is_empty or file_sha256(path) in own_hashes):
            cause = f"It would replace records/{path.name}, which someone else has written or edited."
            raise FeedError(cause, "Enter those rows on the server. Then delete the file, and fetch again.")
