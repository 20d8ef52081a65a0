"""The journal, and what a run does about a lake that is damaged. No test here needs more than the ingest stage."""

import json
import shutil

import pytest
import xlsxwriter

from hfc23 import stages
from hfc23.base import notices
from hfc23.base.files import file_sha256
from hfc23.errors import InputError
from hfc23.lake import catalog
from hfc23.lake.journal import chain, copies, declared
from hfc23.lake.journal.differences import differences
from hfc23.results import runlog
from sites import copy_case, edit


def ingest(site, **options):
    """Returns what the run had to say about the archive."""
    said = []
    with notices.sent_to(said.append):
        stages.ingest(stages.Request(site, **options))
    return " ".join(said)


def correct(site):
    (site / "exports/corrections").mkdir()
    (site / "exports/corrections/c.csv").write_text("tag,time,value\nAT-102,2012-01-08 09:00,99\n")
    ingest(site)
    shutil.rmtree(site / "exports/corrections")


def flip_a_bit(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 0x04
    path.write_bytes(data)


@pytest.fixture(scope="module")
def ingested(tmp_path_factory):
    site = copy_case("draft-small-share", tmp_path_factory.mktemp("journal"))
    ingest(site)
    return site


@pytest.fixture
def site(ingested, tmp_path):
    return shutil.copytree(ingested, tmp_path / "site")


def test_each_edit_is_entered_with_its_run_and_name_and_every_version_is_kept(site):
    first = (site / "site.yml").read_bytes()
    edit(site / "site.yml", "name: Simulated works", "name: North works  # renamed")
    (site / "records/sales.csv").write_text("date,substance,tonnes\n\n2012-01-05,HFC-23,2\n")
    ingest(site, by="Li Wei")
    ingest(site)
    edit(site / "records/sales.csv", ",2\n", ",3\n")
    ingest(site)

    journal, runs = chain.read(site / "lake"), list(runlog.read(site / "lake"))
    found = [
        (row["file"], row["place"], row["old"], row["new"], row["run_by"], runs.index(row["run_id"]))
        for row in declared.input_changes(journal)
    ]
    assert found == [
        ("records/sales.csv", "row 1", None, "date,substance,tonnes", "Li Wei", 1),
        ("records/sales.csv", "row 3", None, "2012-01-05,HFC-23,2", "Li Wei", 1),
        ("site.yml", "name", "Simulated works", "North works", "Li Wei", 1),
        ("records/sales.csv", "row 3", "2012-01-05,HFC-23,2", "2012-01-05,HFC-23,3", chain.system_user(), 3),
    ]
    assert copies.get(site / "lake", journal.up_to(2).state().inputs["site.yml"]) == first


@pytest.mark.parametrize(
    ("name", "old", "new", "wanted"),
    [
        ("site.yml", "a: {b: 1}\n", "# note\na:\n  b: 1\n", []),
        ("site.yml", "a: [x, y]\nb: 1\n", "a: [x]\n", [("a", "[x, y]", "[x]"), ("b", "1", None)]),
        ("site.yml", "p: [{id: B, to: 2}]", "p: [{id: A}, {id: B, to: 2}]", [("p.A.id", None, "A")]),
        ("r.csv", "h\na\nb\n", "h\r\nb\r\n\r\na\r\n", []),
        ("r.csv", "h\na\n", "h\na\na\n", [("row 3", None, "a")]),
        ("r.csv", "h\na\nb\nc\n", "h\nb\nd\n", [("row 2", "a", None), ("row 3", "c", "d")]),
    ],
)
def test_only_keys_and_rows_that_differ_are_changes(name, old, new, wanted):
    assert differences(name, old.encode(), new.encode()) == wanted


def test_a_workbook_is_compared_by_row_and_a_scan_as_a_whole(tmp_path):
    def book(tonnes):
        with xlsxwriter.Workbook(tmp_path / "b.xlsx") as made:
            made.add_worksheet().write_row("A2", ["2012-01-05", "to A, B", tonnes])
        return (tmp_path / "b.xlsx").read_bytes()

    assert differences("r.xlsx", book(2), book(2.5)) == [
        ("row 2", '2012-01-05,"to A, B",2', '2012-01-05,"to A, B",2.5')
    ]
    assert [change.place for change in differences("r.pdf", b"a", b"b")] == ["the whole file"]


@pytest.mark.parametrize(
    "change",
    [
        lambda lines: [lines[0], lines[1].replace(b'"run_by": "', b'"run_by": "x'), *lines[2:]],
        lambda lines: [lines[0], *lines[2:]],
        lambda lines: lines[:-1],
        lambda lines: [],
    ],
    ids=["altered", "taken out", "cut short", "emptied"],
)
def test_a_journal_that_has_lost_anything_is_refused(site, change):
    correct(site)
    path = site / "lake/journal.jsonl"
    path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))

    with pytest.raises(InputError, match=r"lake/journal\.jsonl.*audit"):
        ingest(site)


@pytest.mark.parametrize("fault", ["older", "lost", "altered"])
def test_the_catalog_is_written_again_from_the_journal(site, fault):
    path = site / "lake/catalog.json"
    older = path.read_text()
    correct(site)
    right = path.read_text()
    path.unlink()
    if fault != "lost":
        path.write_text(older if fault == "older" else right.replace("corrections/", "connections/"))

    assert "lake/catalog.json was" in ingest(site)
    assert path.read_text() == right
    assert json.loads(right)["files"][-1]["name"] == "corrections/c.csv"


def test_the_log_of_runs_shows_when_the_catalog_and_the_journal_are_both_older(site, ingested):
    correct(site)
    for name in (catalog.FILE, chain.FILE):
        shutil.copyfile(ingested / "lake" / name, site / "lake" / name)

    with pytest.raises(InputError, match=r"runs\.jsonl refers to entry 3"):
        ingest(site)


@pytest.mark.parametrize(
    "pattern", ["cache/2012-01/tag_hours-*", "readings/*01/*-edges.parquet", "originals/*", "cache/index/*"]
)
def test_a_file_with_a_flipped_bit_is_made_again(site, pattern):
    ingest(site)
    path = min(site.glob(f"lake/{pattern}"))
    right = path.read_bytes()
    flip_a_bit(path)

    said = ingest(site)

    assert path.read_bytes() == right
    assert path.name in said or path.suffix == ".json"


def test_readings_are_checked_before_use_even_if_their_stamp_is_unchanged(site, monkeypatch):
    monkeypatch.setattr("hfc23.base.checked.stamp_of", lambda path: [0])
    ingest(site)
    paths = sorted(site.glob("lake/readings/*01/*-edges.parquet"))
    right = list(map(file_sha256, paths))
    flip_a_bit(paths[0])

    correct(site)

    assert list(map(file_sha256, paths)) == right
