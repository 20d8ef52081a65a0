"""Pull a site's feeds, or test them. Nothing else in hfc23 uses the network."""

from collections.abc import Callable, Collection
from datetime import UTC, date, datetime
from operator import methodcaller
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hfc23.base import clock
from hfc23.base.progress import Progress, silent
from hfc23.base.wording import plural
from hfc23.errors import InputError, Problem, suggest
from hfc23.feeds import windows
from hfc23.feeds.logins import Connections, Login, login_of
from hfc23.feeds.outcome import FeedError, FeedOutcome
from hfc23.feeds.store import Store, locked
from hfc23.site.folder import Site, open_site

if TYPE_CHECKING:
    from hfc23.feeds.connection import Connection

__all__ = ["FeedOutcome", "Login", "fetch", "probe", "pulled_until"]

_MOST_CHARACTERS = 2000


def fetch(
    site: Path,
    through: date | None = None,
    *,
    only: Collection[str] = (),
    again_from: date | None = None,
    recheck: bool = True,
    connections: Connections | None = None,
    progress: Progress = silent,
) -> list[FeedOutcome]:
    """Pull what is new from each feed, up to the end of the day `through`, or else up to now.

    A feed's failure is not raised: it is that feed's `error`. Recent readings are pulled again unless `recheck` is
    false, and so are all from the day `again_from`. `connections` gives the login for a feed's `connection`.
    """
    from hfc23.feeds import copies, readings

    opened = open_site(site)
    config, until_us = opened.config, windows.now_us()
    if unknown := [name for name in only if name not in config.feeds]:
        raise InputError(Problem("--feed", f"'{unknown[0]}' is not a feed.", suggest(unknown[0], config.feeds)))
    if through and through >= clock.local_time(until_us, config.zone).date():
        through = None
    if through:
        until_us = clock.day_start_us(through + clock.DAY, config.zone)
    again_us = clock.day_start_us(again_from, config.zone) if again_from else clock.FAR_US

    def pull(name: str, connection: "Connection[Any]", outcome: FeedOutcome) -> None:
        with locked(opened, name) as store:
            try:
                if store.feed.kind == "folder":
                    copies.FolderPull(store, connection, outcome).run(again_us, recheck, progress)
                elif store.feed.record:
                    from hfc23.feeds import records

                    progress(f"Pulling {name}", 0, 1)
                    records.pull_record(store, connection, outcome)
                else:
                    recent_us = windows.recent_from_us(store, until_us) if recheck else clock.FAR_US
                    due = windows.due(store, until_us, min(again_us, recent_us), ends_a_day=bool(through))
                    readings.ReadingsPull(store, connection, outcome).run(due, progress)
            finally:
                outcome.pulled_until = _pulled_until(store)

    return [_with_feed(opened, name, connections, pull) for name in config.feeds if not only or name in only]


def probe(site: Site, connections: Connections | None = None, progress: Progress = silent) -> list[FeedOutcome]:
    """Test each feed's login, and its tag names, query or folder. This writes nothing."""
    from hfc23.feeds import copies, records

    def test(name: str, connection: "Connection[Any]", outcome: FeedOutcome) -> None:
        progress(f"Testing {name}", 0, 1)
        store = Store(site, name)
        connection.retrying(connection.open)
        if store.feed.kind == "folder":
            outcome.notes.append(f"`files` matches {plural(len(copies.listing(connection)), 'file')}.")
        elif store.feed.record:
            records.answer_as_csv(store, connection, windows.now_us())
            outcome.notes.append(f"The query gives a valid record of {store.feed.record}.")
        elif store.feed.kind == "sql":
            outcome.notes.append(_sampled_tags(store, connection))
        else:
            outcome.notes.append(f"The server knows all {len(windows.tags_of(site.config, store.feed))} tags.")

    return [_with_feed(site, name, connections, test) for name in site.config.feeds]


def pulled_until(site: Path) -> dict[str, datetime | None]:
    """Return, for each feed, the instant up to which it has been pulled with no gap. This does not connect.

    It is None for a feed that has not been pulled yet, and always for a folder, whose files may be of any time.
    """
    opened = open_site(site)
    return {name: _pulled_until(Store(opened, name)) for name in opened.config.feeds}


def _pulled_until(store: Store) -> datetime | None:
    if store.feed.kind == "folder":
        return None
    record = store.feed.record
    until_us = store.pulled.get(record, {}).get("end_us") if record else windows.pulled_until_us(store)
    return None if until_us is None else clock.local_time(until_us, UTC)


def _with_feed(
    site: Site,
    name: str,
    connections: Connections | None,
    work: Callable[[str, "Connection[Any]", FeedOutcome], None],
) -> FeedOutcome:
    """Every failure leaves through here, as plain text with the secrets removed."""
    from hfc23.feeds.connection import Connection
    from hfc23.feeds.kinds import Access

    feed, login = site.config.feeds[name], Login()
    outcome = FeedOutcome(name, feed.kind)
    try:
        login = login_of(feed, connections)
        access = Access(feed, site.folder, site.config.zone, login, windows.tags_of(site.config, feed))
        with Connection[Any](access) as connection:
            work(name, connection, outcome)
    except Exception as error:
        is_explained = isinstance(error, FeedError | InputError)
        text = " ".join(login.hidden_in(str(error) if is_explained else f"{type(error).__name__}: {error}").split())
        half = _MOST_CHARACTERS // 2
        outcome.error = f"Feed {name}: {text if len(text) <= 2 * half else f'{text[:half]} … {text[-half:]}'}"
    return outcome


def _sampled_tags(store: Store, connection: "Connection[Any]") -> str:
    """A database has no list of tags. So look at the first and the last week, and name the tags that have no row."""
    from hfc23.feeds.kinds.answers import cells_of
    from hfc23.readers import words
    from hfc23.readers.source import listed

    config, feed, now_us = store.site.config, store.feed, windows.now_us()
    week_us = 7 * windows.DAY_US
    found: set[str] = set()
    for start_us in (windows.since_us(config, feed), now_us - week_us):
        for table in connection.ask(methodcaller("readings", start_us, start_us + week_us)):
            found.update(map(words.fold, filter(None, cells_of(table["tag"])[1])))
    tags = windows.tags_of(config, feed)
    if lacking := [tag for tag in tags if words.fold(tag) not in found]:
        return f"The query works, but neither its first week nor the last week has a reading of {listed(lacking, 50)}."
    return f"The query gives readings of all {len(tags)} tags."
