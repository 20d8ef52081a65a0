"""Records what a release gives for the simulated cases. Run it once, with that release on the Python path:

    python tests/released/make_revision.py REVISION [CASE ...]

A later version must never make a revision's file again.
"""

import json
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import duckdb

from hfc23 import cli

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "cases"
FIGURES = "period, status, baseline_tco2e, project_tco2e, leakage_tco2e, er_tco2e, issuable_t"


def figures(case, scratch):
    site = shutil.copytree(case, scratch / case.name)
    sys.argv = ["hfc23", "run", str(site), "--through", json.loads((case / "expected.json").read_text())["through"]]
    with suppress(SystemExit):
        cli.main()
    with duckdb.connect(site / "out/hfc23.duckdb", read_only=True) as db:
        result = db.sql(f"select {FIGURES} from emission_reductions order by start_date")
        return [dict(zip(result.columns, row, strict=True)) for row in result.fetchall()]


if __name__ == "__main__":
    revision, *names = sys.argv[1:]
    cases = [CASES / name for name in names] or sorted(path.parent for path in CASES.glob("*/expected.json"))
    with tempfile.TemporaryDirectory() as scratch:
        found = {case.name: rows for case in cases if (rows := figures(case, Path(scratch)))}
    lines = [f'"{name}": [\n  ' + ",\n  ".join(map(json.dumps, rows)) + "\n]" for name, rows in found.items()]
    (HERE / f"fixtures/revision-{revision}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
