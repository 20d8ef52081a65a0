"""lake/runs.jsonl: a line when a run starts and another when it ends, so that a killed run leaves a trace."""

import json
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any

from hfc23.base import engine
from hfc23.base.versions import versions
from hfc23.lake.catalog import FORMAT, now

_COLUMNS = (
    dict.fromkeys(
        ["run_id", "command", "stage", "outcome", "message", "methodology", "inputs_key", "versions"], "varchar"
    )
    | dict.fromkeys(["started_at", "finished_at"], "timestamptz")
    | {"through": "date", "new_files": "varchar[]", "last_file_version": "integer"}
)


class RunLog:
    def __init__(self, lake: Path, command: str, stage: str) -> None:
        self._path = lake / "runs.jsonl"
        self.entry: dict[str, Any] = {
            "run_id": uuid.uuid4().hex[:12],
            "started_at": now(),
            "command": command,
            "stage": stage,
            "outcome": "interrupted",
            "versions": json.dumps(versions()),
        }
        self.save()

    def end(self, outcome: str, message: str | None = None) -> None:
        self.entry |= {"finished_at": now(), "outcome": outcome, "message": message}

    def save(self) -> None:
        # The line starts with its own line end, so one cut short by a full disk cannot spoil the next.
        with self._path.open("a", encoding="utf-8") as file:
            file.write("\n" + json.dumps({"format": FORMAT} | self.entry, default=str))

    def load_into(self, db: engine.Database) -> None:
        """Makes the table `runs`, with this run as it stands."""
        runs = {}
        for line in self._path.read_text(encoding="utf-8", errors="replace").splitlines():
            with suppress(ValueError):
                entry = json.loads(line)
                runs[entry["run_id"]] = entry
        runs[self.entry["run_id"]] = self.entry
        known = [{column: run.get(column) for column in _COLUMNS} for run in runs.values()]
        # As JSON, since an Arrow table would import pandas into a run that finds nothing new.
        # A message may quote a file name that is not Unicode.
        entries = json.dumps(known, default=str, ensure_ascii=False).encode(errors="replace").decode()
        typed = f"from_json_strict({engine.literal(entries)}, {engine.literal(json.dumps([_COLUMNS]))})"
        db.execute(f"create or replace table runs as select unnest({typed}, max_depth := 2)")
