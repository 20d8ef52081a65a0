"""How fixtures/0.2.0.tar.xz was made, with release 0.2.0 on the Python path. A later version must never make it again.

It holds `site/`, `MP1.zip` and `figures.json`. The site is the simulated case v06-table-2, with a correction and a
retracted file. MP1 is sealed. The bundle is stored without compression, so that xz finds the seal's files twice.
"""

import json
import shutil
import tarfile
import tempfile
import zipfile
from pathlib import Path

import duckdb
from make_fixtures import FIGURES, FIXTURES, hfc23, write


def make(folder):
    assert hfc23("--version") == "hfc23 0.2.0\n"
    case = FIXTURES.parents[1] / "cases/v06-table-2"
    site = Path(shutil.copytree(case, folder / "site", ignore=shutil.ignore_patterns("expected.json")))
    write(site / "exports/other-plant.csv", "tag,time,value", "AT-811,2012-01-20 09:00:00,91")
    hfc23("run", site)
    hfc23("retract", site, "other-plant.csv", "--reason", "It is of another plant")
    write(site / "exports/corrections/output.csv", "tag,time,value", "FQ-101,2012-01-10 00:00,70")
    hfc23("run", site)
    hfc23("seal", site, "MP1", "--bundle", folder / "packed.zip")
    with zipfile.ZipFile(folder / "packed.zip") as packed, zipfile.ZipFile(folder / "MP1.zip", "w") as plain:
        for name in packed.namelist():
            plain.writestr(name, packed.read(name))

    with duckdb.connect(site / "out/hfc23.duckdb", read_only=True) as db:
        figures = {
            table: db.sql(f"select {columns} from {table} order by all").to_arrow_table().to_pylist()
            for table, columns in FIGURES.items()
        }
    figures["seal_sha256"] = (site / "lake/seals/MP1/seal.sha256").read_text()[:64]
    write(folder / "figures.json", json.dumps(figures, indent=1, default=str))
    # These name the machine's own paths and inodes.
    shutil.rmtree(site / "out")
    for name in ("cache/warehouses.json", "cache/hashes.json", ".lock"):
        (site / "lake" / name).unlink(missing_ok=True)
    with tarfile.open(FIXTURES / "0.2.0.tar.xz", "w:xz") as archive:
        for name in ("site", "MP1.zip", "figures.json"):
            archive.add(folder / name, name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        make(Path(scratch))
