"""Recorded values from PI Web API."""

import ssl
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import partial
from typing import Any
from urllib.parse import quote

import httpx
import pyarrow as pa

from hfc23.base import clock
from hfc23.feeds.kinds import Access
from hfc23.feeds.kinds.answers import BAD, GOOD, NOT_MEASURED
from hfc23.feeds.kinds.paging import Pager, Point
from hfc23.feeds.outcome import FeedError, Interrupted

# An answer with status 200 can still report a failure, in `WebException` or in an item's `Errors`.
_ITEM_FIELDS = ("Timestamp", "Value", "Good", "Questionable", "Substituted", "Errors")
_FIELDS = ";".join([*(f"Items.{name}" for name in _ITEM_FIELDS), "WebException"])
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)


class Pi:
    def __init__(self, access: Access) -> None:
        self._access, feed, login = access, access.feed, access.login
        self._page_size, self._pager = feed.page_size, Pager(feed.page_size, _described)
        # Each tag's WebId and unit.
        self._streams: dict[str, tuple[str, str]] = {}
        headers = {"Accept": "application/json"}
        if login.password and not login.user:
            headers["Authorization"] = f"Bearer {login.password.strip()}"
        authorities = access.file("ca_file") if feed.ca_file else None
        checks = feed.security != "none" and feed.scheme == "https"
        self._http = httpx.Client(
            base_url=feed.url,
            auth=(login.user, login.password or "") if login.user else None,
            headers=headers,
            verify=checks and ssl.create_default_context(cafile=authorities),
            timeout=access.library_timeout_s,
            # A proxy from the environment, or a redirect, would take the login to an address that is not in site.yml.
            trust_env=False,
            follow_redirects=False,
        )

    def connect(self) -> Iterator[None]:
        unknown = []
        for tag, name in self._access.tags.items():
            path = f"\\\\{self._access.feed.server}\\{name}"
            answer = self._http.get("points", params={"path": path})
            if answer.status_code == httpx.codes.NOT_FOUND:
                unknown.append(f"{tag} ({path})")
            else:
                point = _content(answer)
                self._streams[tag] = point["WebId"], point.get("EngineeringUnits") or ""
            yield None
        if unknown:
            remedy = "Check `url` and `server`, or list this server's tags and their names under `tags`."
            raise FeedError(f"The server has no point for {', '.join(unknown)}.", remedy)

    def close(self) -> None:
        self._http.close()

    def readings(self, start_us: int, end_us: int) -> Iterator[pa.Table]:
        for tag, (_, unit) in self._streams.items():
            yield from self._pager.readings(tag, unit, partial(self._recorded, tag), start_us, end_us)

    def _recorded(self, tag: str, start_us: int, end_us: int) -> Iterator[list[Point]]:
        """An answer has one page, and no sign of whether `maxCount` has cut it."""
        query: dict[str, str | int] = {
            "startTime": _written(start_us),
            "endTime": _written(end_us),
            "boundaryType": "Inside",
            "selectedFields": _FIELDS,
        }
        path = f"streams/{quote(self._streams[tag][0], safe='')}/recorded"
        while True:
            answer = self._http.get(path, params=query | {"maxCount": self._page_size})
            is_too_many = answer.status_code == httpx.codes.BAD_REQUEST and "maxcount" in answer.text.lower()
            if not is_too_many or self._page_size < 4:
                break
            # The server's owner has lowered its limit.
            self._page_size //= 2
            self._pager.cap = min(self._pager.cap, self._page_size)
        yield [_point(tag, item) for item in _content(answer)["Items"]]


def _written(instant_us: int) -> str:
    return clock.local_time(instant_us, UTC).isoformat().replace("+00:00", "Z")


def _content(answer: httpx.Response) -> dict[str, Any]:
    status = f"HTTP {answer.status_code}"
    if answer.status_code in (httpx.codes.UNAUTHORIZED, httpx.codes.FORBIDDEN):
        raise FeedError(f"The server refused the login ({status}).", "Check the login, and its right to read.")
    if answer.is_redirect:
        raise FeedError(f"The server redirects to another address ({status}).", "Give the final address as `url`.")
    if answer.status_code != httpx.codes.OK:
        kind = Interrupted if answer.status_code in _PASSING_STATUSES else FeedError
        raise kind(f"The server answered {status}: {answer.text}", "Check the server.")
    content: dict[str, Any] = answer.json()
    if failure := content.get("WebException") or content.get("Errors"):
        raise Interrupted(f"The server reported a failure: {failure}", "Check the server.")
    return content


def _point(tag: str, item: dict[str, Any]) -> Point:
    if failure := item.get("Errors") or item.get("WebException"):
        raise Interrupted(f"The server could not read a value of {tag}: {failure}", "Check the server.")
    value, state, is_system = item.get("Value"), None, False
    if isinstance(value, dict):
        # A plant's state, such as Running, is a measurement. The code of a system state, such as I/O Timeout, is not.
        state, is_system = f"{value['Name']} ({value.get('Value')})", bool(value.get("IsSystem"))
        value = value["Name"] if is_system else value["Value"]
    if value != value or isinstance(value, list):
        value = str(value)
    time = datetime.fromisoformat(item["Timestamp"])
    if time.tzinfo is None:
        raise FeedError(f"The server gave a time of {tag} with no zone.", "Check that `url` is a PI Web API.")
    flags = item["Good"] is True, bool(item.get("Questionable")), bool(item.get("Substituted"))
    return clock.instant_us(time, UTC), value, (*flags, is_system, state)


def _described(status: tuple[bool, bool, bool, bool, str | None]) -> tuple[str, str]:
    is_good, is_questionable, is_substituted, is_system, state = status
    quality = BAD if not is_good or is_questionable or is_system else NOT_MEASURED if is_substituted else GOOD
    marks = {"Good": is_good, "Not good": not is_good, "Questionable": is_questionable, "Substituted": is_substituted}
    marks[f"{'System state' if is_system else 'State'} {state}"] = state is not None
    return quality, ", ".join(mark for mark, applies in marks.items() if applies)
