"""An original is read by the plan that it was archived with. make_unplanned_lakes.py made the fixtures."""

import json
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest

from hfc23.errors import InputError
from hfc23.lake import catalog
from hfc23.readers import words
from plant import Books
from sites import edit

# As each release read its lake: tag, day and hour, value, and whether it is good.
SHARED = [("AT-1", "01 08", 0.5, True), ("AT-1", "01 09", 96, True), ("FQ-1", "02 08", 2, True)]
FLOW = [("FT-1", "01 08", 20, True), ("FT-1", "01 09", 21, True)]
THEN = {"0.1.0": [*SHARED, *FLOW, ("FQ-1", "01 08", 1, True)], "0.2.0": [*SHARED, *FLOW, ("FQ-1", "01 06", 1, True)]}


def unpacked(release, folder):
    shutil.unpack_archive(Path(__file__).with_name("fixtures") / f"unplanned-{release}.zip", folder)
    return folder


def opened(site):
    books = Books(site, "2012-04-02")
    paths = [books.site.lake / name for export in books.snapshot.archive.exports for name in export.files]
    rows = (row for path in paths for row in pq.ParquetFile(path).read().to_pylist())
    readings = sorted((row["tag"], f"{row['time']:%d %H}", row["value"], row["good"]) for row in rows)
    differing = {row["source_file"] for row in books.rows("source_files") if row["newer_reading"]}
    return books, readings, differing


def readers(site):
    return {entry.name: json.loads(entry.plan)["reader"] for entry in catalog.load(site / "lake")}


@pytest.mark.parametrize("release", THEN)
def test_a_lake_with_no_plans_gives_the_readings_that_it_gave_and_a_finding(release, tmp_path):
    books, readings, differing = opened(unpacked(release, tmp_path))

    assert readings == sorted(THEN[release])
    assert differing == {"flow.csv", "lab.csv", *["output.csv"] * (release == "0.1.0")}
    messages = {row["subject"]: row["message"] for row in books.rows("findings", rule="read_otherwise")}
    assert messages.keys() == {f"exports/{name}" for name in differing}
    assert "other readings for FT-1" in messages["exports/flow.csv"]
    assert "'STD 1'" in messages["exports/lab.csv"]


def test_only_the_user_moves_a_file_to_todays_reader(tmp_path):
    site = unpacked("0.1.0", tmp_path)
    edit(
        site / "site.yml",
        "tags:\n",
        "sources:\n  - {files: '*', aliases: {X: FQ-1}}\ntags:\n  X-9: {kind: total, unit: t}\n",
    )
    (site / "exports/new.csv").write_text("Times in UTC+02:00\nTime,FQ-1\n2012-04-02 12:00,3\n")
    assert opened(site)[1] == sorted([*THEN["0.1.0"], ("FQ-1", "02 10", 3, True)])

    edit(
        site / "site.yml",
        "sources:\n",
        "sources:\n  - {files: flow.csv, reader: 4}\n  - {files: lab*, skip_labels: STD*}\n",
    )
    _, readings, differing = opened(site)

    assert [row for row in readings if row[0] != "FQ-1"] == [SHARED[1], FLOW[0], ("FT-1", "01 09", 21, False)]
    assert differing == {"output.csv"}
    assert readers(site) == {"flow.csv": 4, "lab.csv": 4, "new.csv": 4, "output.csv": 2, "plain.csv": 2}


def test_a_rebuild_follows_the_plans_and_guesses_nothing(tmp_path, monkeypatch):
    site = unpacked("0.2.0", tmp_path)
    edit(site / "site.yml", "tags:\n", "sources:\n  - {files: '*', skip_labels: STD*}\ntags:\n")
    before, entries = opened(site)[1], catalog.load(site / "lake")
    for name in ("exports", "lake/readings", "lake/cache"):
        shutil.rmtree(site / name)
    (site / "exports").mkdir()
    monkeypatch.setattr(words, "role", lambda heading: "other")

    assert opened(site)[1] == before
    assert catalog.load(site / "lake") == entries


def test_a_changed_unit_is_still_held_against_the_file(tmp_path):
    site = unpacked("0.2.0", tmp_path)
    (site / "exports/new.csv").write_text("Time,FT-1 (kg)\n2012-04-02 12:00,3\n")
    opened(site)
    edit(site / "site.yml", "unit: kg,", "unit: t,")

    with pytest.raises(InputError, match=r"new\.csv.*declares t"):
        opened(site)
