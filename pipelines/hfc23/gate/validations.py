"""Keep each run's validation results, in the format and the folders of Great Expectations' own store."""

import json
from pathlib import Path
from typing import Any

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.gate.library import Batch, Validator

FOLDER = "validations"


def validate(db: Database, validator: Validator, batch: Batch) -> list[dict[str, Any]]:
    """Return the result of each expectation. The suites' results stay in the database until the run is published."""
    ((through,),) = db.execute("select through from site").fetchall()
    results = validator.validate(batch, f"through-{through}").values()
    db.execute("create table if not exists validation_results (path varchar, json varchar)")
    engine.insert(db, "validation_results", [result._asdict() for result in results])
    found = [one for result in results for one in json.loads(result.json)["results"]]
    # The library catches every error in an expectation, and reports its traceback with the result.
    if any("MemoryError" in str(one.get("exception_info")) for one in found):
        raise MemoryError
    return found


def write(db: Database, out: Path) -> None:
    if "validation_results" in engine.relations(db):
        for path, text in db.execute("from validation_results").fetchall():
            (out / FOLDER / path).parent.mkdir(parents=True, exist_ok=True)
            (out / FOLDER / path).write_text(text, encoding="utf-8")
