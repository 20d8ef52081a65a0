"""lake/runs.jsonl: a line when a run starts and another when it ends, so that a killed run leaves a trace.

Each run notes the journal's last entry. So the log reveals when both the journal and the catalog were restored from an
older backup.
"""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from hfc23.base import engine, notices
from hfc23.base.files import atomic, key_of
from hfc23.base.versions import versions
from hfc23.base.wording import plural
from hfc23.errors import ExportsNotArrived, InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.catalog import FORMAT, now
from hfc23.lake.journal import chain
from hfc23.lake.journal.chain import Actor, Head, Journal

FILE = "runs.jsonl"
_COLUMNS = (
    dict.fromkeys(
        ["run_id", "run_by", "command", "stage", "outcome", "message", "methodology", "inputs_key", "versions"],
        "varchar",
    )
    | dict.fromkeys(["started_at", "finished_at"], "timestamptz")
    | dict.fromkeys(["new_files", "notices"], "varchar[]")
    | {"through": "date", "last_file_version": "integer", "entry_no": "integer", "entry_sha256": "varchar"}
)


class RunLog:
    def __init__(self, lake: Path, command: str, stage: str, by: str | None = None) -> None:
        if by is not None and not by.strip():
            raise InputError(Problem("--by", "It is empty.", "Give a name, or leave the option out."))
        self._lake = lake
        self.entry: dict[str, Any] = {
            "run_id": uuid.uuid4().hex[:12],
            "run_by": by or chain.system_user(),
            "started_at": now(),
            "command": command,
            "stage": stage,
            "outcome": "interrupted",
            "notices": [],
            "versions": json.dumps(versions()),
        }
        self.save()

    @contextmanager
    def recording(self) -> Iterator["RunLog"]:
        """Attribute changes to the archive to this run, and log how the run ends, whatever happens."""
        actor = Actor(self.entry["run_by"], self.entry["run_id"], self.entry["command"])
        try:
            with chain.acting_as(actor), notices.sent_to(self.entry["notices"].append):
                yield self
            if "finished_at" not in self.entry:
                self.end("done")
        except Exception as error:
            self.end("refused" if isinstance(error, InputError) else "failed", str(error)[:2000])
            self.entry["is_waiting"] = isinstance(error, ExportsNotArrived)
            raise
        finally:
            # On a full disk, the error that stopped the run is more useful than this one would be.
            with suppress(OSError):
                self.save()

    def reached(self, journal: Journal) -> None:
        """Note the state of the archive that the run is based on."""
        self.entry |= {
            "entry_no": journal.head.no,
            "entry_sha256": journal.head.sha256,
            "last_file_version": len(journal.state().exports),
        }

    def end(self, outcome: str, message: str | None = None) -> None:
        self.entry |= {"finished_at": now(), "outcome": outcome, "message": message}

    def save(self) -> None:
        append(self._lake, self.entry)

    def load_into(self, db: engine.Database) -> None:
        """Create the table `runs`, including this run's current state."""
        runs = read(self._lake) | {self.entry["run_id"]: self.entry}
        known = [{column: run.get(column) for column in _COLUMNS} for run in runs.values()]
        # As JSON, since an Arrow table would import pandas into a run that finds nothing new.
        # A message may quote a file name that is not Unicode.
        entries = json.dumps(known, default=str, ensure_ascii=False).encode(errors="replace").decode()
        typed = f"from_json_strict({engine.literal(entries)}, {engine.literal(json.dumps([_COLUMNS]))})"
        db.execute(f"create or replace table runs as select unnest({typed}, max_depth := 2)")


def append(lake: Path, *runs: dict[str, Any]) -> None:
    with (lake / FILE).open("a", encoding="utf-8") as file:
        file.write("".join(map(_as_line, runs)))


def _as_line(run: dict[str, Any]) -> str:
    """Format a run's line. It starts with a line break, so that a line cut off by a full disk cannot spoil the next."""
    fields = {"format": FORMAT} | run
    return "\n" + json.dumps(fields | {"check": key_of(fields)}, default=str)


def count_damaged(lake: Path) -> int:
    return sum(1 for line in _lines(lake) if line and not _parsed(line))


def rewrite(lake: Path, more: dict[str, dict[str, Any]]) -> None:
    """Rewrite the log without its damaged lines, and add these runs."""
    runs = sorted((read(lake) | more).values(), key=lambda run: run["started_at"])
    with atomic(lake / FILE, durable=True) as aside:
        aside.write_text("".join(map(_as_line, runs)), encoding="utf-8")


def read(lake: Path) -> dict[str, dict[str, Any]]:
    """Return each run by its id, oldest first. A line that is cut off or damaged is skipped."""
    return {run["run_id"]: run for run in map(_parsed, _lines(lake)) if run}


def _lines(lake: Path) -> list[str]:
    path = lake / FILE
    return path.read_text(encoding="utf-8", errors="replace").splitlines() if path.exists() else []


def _parsed(line: str) -> dict[str, Any] | None:
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        run = json.loads(line)
        check = run.pop("check", None)
        if run["run_id"] and (check == key_of(run) or (check is None and run["format"] == 1)):
            return run
    return None


def last_seen(lake: Path) -> tuple[Head, int]:
    """Return the journal's last entry and the number of exports, as seen by the last run that got that far."""
    runs = (run for run in map(_parsed, reversed(_lines(lake))) if run and "last_file_version" in run)
    run = next(runs, {})
    return Head(run.get("entry_no", 0), run.get("entry_sha256", "")), run.get("last_file_version", 0)


def require_no_step_back(lake: Path) -> None:
    """Refuse an archive that contains less than the last run saw in it."""
    (head, exports), entries = last_seen(lake), catalog.load(lake)
    if not (journal := chain.read(lake)).has(head):
        raise InputError(catalog.behind(journal, head, f"lake/{FILE}"))
    if len(entries) < exports:
        cause = f"It lists {plural(len(entries), 'export')}, but the last run in lake/{FILE} saw {exports}."
        raise InputError(Problem(f"lake/{catalog.FILE}", cause, catalog.REPAIR))
