"""lake/alerts/: the alerts that a receiver has been sent, and those that it still must be sent.

An alert is stored before it is sent, and is marked as sent afterwards. So none is lost, and one is sent twice only if
the process dies in between. It is forgotten when it has ended, and is then new if it comes back.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from filelock import FileLock, Timeout

from hfc23.base import checked
from hfc23.base.files import sync
from hfc23.base.notices import notify
from hfc23.errors import InputError, Problem, SiteBusy
from hfc23.lake.catalog import lock_timeout
from hfc23.results.alerts import AT_RISK, EXCEEDED, Alert, Review

FORMAT = 1


@dataclass
class _Entry:
    alert: Alert
    is_sent: bool = False


class Outbox:
    def __init__(self, path: Path) -> None:
        self._path, stored, name = path, checked.read(path), f"lake/alerts/{path.name}"
        if not stored and path.exists():
            notify(f"{name} was damaged. The current alerts count as new.")
        if stored.get("format", FORMAT) > FORMAT:
            raise InputError(Problem(name, "A later version of hfc23 has written it.", "Upgrade hfc23."))
        self._entries = [_Entry(Alert.from_json(one["alert"]), one["is_sent"]) for one in stored.get("alerts", [])]
        self.last_reviewed = date.fromisoformat(stored["last_reviewed"]) if stored.get("last_reviewed") else None

    @property
    def unsent(self) -> list[Alert]:
        return [entry.alert for entry in self._entries if not entry.is_sent]

    def add(self, alert: Alert) -> None:
        """Add an alert, unless it has been added before."""
        if not any(_is_same(entry.alert, alert) for entry in self._entries):
            self._entries.append(_Entry(alert))

    def forget(self, kind: str, subject: str) -> None:
        ended = [one for one in self._entries if one.is_sent and (one.alert.kind, one.alert.subject) == (kind, subject)]
        self._entries = [entry for entry in self._entries if entry not in ended]

    def update(self, review: Review) -> None:
        """Add the alerts that are new, and forget those that have ended."""
        new, kept = list(review.alerts), []
        for entry in self._entries:
            same = [alert for alert in new if _is_same(entry.alert, alert)]
            if same:
                # More readings can move the estimated day of a shift. Two shifts may also overlap.
                nearest = min(same, key=lambda alert: abs(alert.start_date - entry.alert.start_date))
                new.remove(nearest)
                if entry.is_sent or nearest.kind == entry.alert.kind:
                    entry.alert = nearest
            if same or not entry.is_sent or not review.rules_out(entry.alert):
                kept.append(entry)
        self._entries = kept + [_Entry(alert) for alert in new]
        if review.since <= review.through:
            self.last_reviewed = max(review.through, self.last_reviewed or review.through)

    def send(self, receive: Callable[[Alert], None]) -> list[Alert]:
        """Send the unsent alerts, oldest first. If `receive` raises for one, the others are still tried."""
        self._save()
        sent, failures = [], []
        for entry in (entry for entry in self._entries if not entry.is_sent):
            try:
                receive(entry.alert)
            except Exception as error:
                failures.append(error)
                continue
            entry.is_sent = True
            self._save()
            sent.append(entry.alert)
        if failures:
            raise failures[0]
        return sent

    def _save(self) -> None:
        entries = [{"alert": entry.alert.as_json(), "is_sent": entry.is_sent} for entry in self._entries]
        checked.write(self._path, {"format": FORMAT, "last_reviewed": self.last_reviewed, "alerts": entries})
        sync(self._path)


@contextmanager
def opened(lake: Path, receiver: str) -> Iterator[Outbox]:
    """Open a receiver's outbox. It has its own lock, so that a slow notifier does not delay the site's runs."""
    (folder := lake / "alerts").mkdir(parents=True, exist_ok=True)
    try:
        locked = FileLock(folder / f".{receiver}.lock").acquire(timeout=lock_timeout().total_seconds())
    except Timeout:
        cause = "Another run has been sending its alerts for longer than HFC23_LOCK_MINUTES allows."
        raise SiteBusy(Problem("lake/alerts/", cause, "Check the notifier, and run again.")) from None
    with locked:
        yield Outbox(folder / f"{receiver}.json")


def _is_same(earlier: Alert, now: Alert) -> bool:
    """Return whether two alerts are the same. A line that falls from over its limit to near it gives no new alert."""
    is_like = earlier.kind == now.kind or (earlier.kind, now.kind) == (EXCEEDED, AT_RISK)
    overlaps = earlier.start_date <= now.end_date and now.start_date <= earlier.end_date
    return is_like and earlier.subject == now.subject and overlaps
