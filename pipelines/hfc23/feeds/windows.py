"""Cut time into the windows that are pulled, and work out which of them are due."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime

from hfc23.base import clock
from hfc23.base.files import key_of
from hfc23.feeds.store import Store
from hfc23.site.feeds import Feed, has_parameter
from hfc23.site.instruments import Instrument, instruments
from hfc23.site.model import SiteConfig

_WEEK_DAYS = 7
DAY_US = 86400 * clock.US_PER_S


@dataclass(frozen=True)
class Window:
    """The half-open time range of one file. With `is_closing`, it also gets the readings that close the day before."""

    file: str
    start_us: int
    end_us: int
    is_closing: bool = False


def now_us() -> int:
    """Whole seconds, so that every server's format can express the end of a window."""
    return clock.instant_us(datetime.now(UTC).replace(microsecond=0), UTC)


def recheck_us(feed: Feed) -> int:
    return (31 * feed.recheck.months + feed.recheck.days) * DAY_US


def since_us(config: SiteConfig, feed: Feed) -> int:
    return clock.day_start_us(feed.since or date.min, config.zone)


def tags_of(config: SiteConfig, feed: Feed) -> dict[str, str]:
    """Return each wanted tag with its name on the server."""
    return {one.name: feed.tags.get(one.name) or one.name for one in _instruments(config, feed)}


def asked_tags(config: SiteConfig, feed: Feed) -> dict[str, str]:
    """The same, but empty for a query that chooses its own tags."""
    is_own_choice = feed.kind == "sql" and not feed.tags and not has_parameter(feed.query, "tag")
    return {} if is_own_choice else tags_of(config, feed)


def closing_tags(config: SiteConfig, feed: Feed) -> list[str]:
    """Return the tags whose first reading of a day completes the day before."""
    return [
        one.name
        for one in _instruments(config, feed)
        if one.keys.kind == "counter" or one.keys.stamp == "end" or one.tag in config.storage
    ]


def _instruments(config: SiteConfig, feed: Feed) -> list[Instrument]:
    """A replaced instrument is wanted only if it has served since the feed's first day."""
    if feed.kind == "folder" or feed.record:
        return []
    return [
        one
        for one in instruments(config)
        if one.keys.kind != "sum"
        and (not feed.tags or {one.tag, one.name} & feed.tags.keys())
        and since_us(config, feed) < one.to_us
        and one.from_us < now_us()
    ]


def source_of(feed: Feed) -> str:
    """Name the keys that decide what a tag's readings are. The address is not one, because a server may move."""
    keys = feed.model_dump(include={"node", "server", "query", "quality", "timezone", "time_format"}, mode="json")
    return key_of(keys, {tag: name for tag, name in feed.tags.items() if name})


def question_of(config: SiteConfig, feed: Feed) -> str:
    """Name all that decides a window's readings. When it changes, every window is pulled again."""
    return key_of(source_of(feed), asked_tags(config, feed))


def windows(config: SiteConfig, feed: Feed, until_us: int) -> Iterator[Window]:
    """Weeks start on the 1st, 8th, 15th, 22nd and 29th, so a reading's file does not depend on when it is pulled."""
    assert feed.since
    day = feed.since - (feed.since.day - 1) % _WEEK_DAYS * clock.DAY
    while (start_us := clock.day_start_us(max(day, feed.since), config.zone)) < until_us:
        following = min(day + _WEEK_DAYS * clock.DAY, clock.next_month(day))
        end_us = min(clock.day_start_us(following, config.zone), until_us)
        yield Window(f"{day}_to_{(following - clock.DAY).day:02}.parquet", start_us, end_us)
        day = following


def whole_until_us(store: Store, window: Window, question: str) -> int:
    """Return the instant up to which the window has been pulled. That is its start if it must be pulled anew."""
    pulled = store.pulled.get(window.file, {})
    is_usable = pulled.get("question") == question and pulled["start_us"] <= window.start_us
    if is_usable and (not pulled["sha256"] or store.still_has(window.file, pulled["sha256"])):
        return int(pulled["end_us"])
    return window.start_us


def due(store: Store, until_us: int, again_from_us: int, *, ends_a_day: bool) -> list[Window]:
    """A window is never pulled less far than it was before, even if `until_us` is earlier."""
    config, feed = store.site.config, store.feed
    question, found = question_of(config, feed), []
    # One microsecond more reaches the window that the closing readings belong in. It may be the next week's.
    beyond_us = 1 if ends_a_day and closing_tags(config, feed) else 0
    for window in windows(config, feed, until_us + beyond_us):
        whole_us = whole_until_us(store, window, question)
        if whole_us <= until_us < window.end_us:
            found.append(replace(window, end_us=until_us, is_closing=True))
        elif whole_us < window.end_us or window.end_us > again_from_us:
            found.append(replace(window, end_us=max(window.end_us, whole_us)))
    return found


def recent_from_us(store: Store, until_us: int) -> int:
    """`recheck` counts back from the last reading, and not from today, because a historian may lag or be down."""
    last_us = max((one.get("last_us") or -clock.FAR_US for one in store.pulled.values()), default=-clock.FAR_US)
    # A month's total may have the time of the month's start, but it is only entered after the month's end.
    keys = (one.keys for one in _instruments(store.site.config, store.feed))
    is_monthly = any(one.kind == "total" and one.interval.months and one.stamp != "end" for one in keys)
    return min(last_us, until_us) - recheck_us(store.feed) - is_monthly * 31 * DAY_US


def pulled_until_us(store: Store) -> int | None:
    question, reached_us = question_of(store.site.config, store.feed), None
    for window in windows(store.site.config, store.feed, now_us()):
        if (whole_us := whole_until_us(store, window, question)) > window.start_us:
            reached_us = whole_us
        if whole_us < window.end_us:
            break
    return reached_us
