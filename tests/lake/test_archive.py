"""The lake as an archive. In v06-table-2 each day's total is one reading, and the tests move FQ-101's first."""

import json
import shutil
from datetime import UTC, date, datetime

import pyarrow as pa
import pytest

from hfc23.accounting.snapshot import take_snapshot
from hfc23.base import engine
from hfc23.base.files import file_sha256
from hfc23.base.progress import silent
from hfc23.errors import InputError
from hfc23.lake import catalog, inputs, views
from hfc23.results import failure_notice
from hfc23.site.folder import open_site
from sites import copy_case, edit, hfc23, query

NOON = datetime(2012, 1, 5, 4, tzinfo=UTC)


@pytest.fixture
def site(tmp_path):
    """A site in Shanghai's zone with no exports."""
    folder = copy_case("v06-table-2", tmp_path)
    shutil.rmtree(folder / "exports")
    return folder


def export(site, name, *rows):
    path = site / "exports" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("tag,time,value\n" + "".join(f"AT-102,2012-01-{day:02} 12:00,{value}\n" for day, value in rows))
    return path


def stored(site, sql="select day(time), value, good, source_file from readings order by time"):
    opened = open_site(site)
    with catalog.lock_site(opened.lake):
        snapshot = take_snapshot(opened, silent)
    with engine.prepare(engine.connect()) as db:
        inputs.load_tags(db, opened.config)
        views.point_at(db, opened.lake, snapshot.months)
        engine.build(db, ["readings"], kind="view")
        return db.execute(sql).fetchall()


def verdicts(site):
    return stored(site, "select source_file, value, verdict from overlapping_readings order by all")


def test_each_original_is_kept_once_compressed_and_by_hash(site):
    first = export(site, "a.csv", *((day, 96) for day in range(1, 29)))
    shutil.copyfile(first, site / "exports/copy of a.csv")

    assert len(stored(site)) == 28
    (original,) = (site / "lake/originals").iterdir()
    assert original.name == f"{file_sha256(first)}.zst"
    assert original.stat().st_size < first.stat().st_size
    assert pa.input_stream(original).read() == first.read_bytes()


def test_a_reading_has_its_file_and_row_in_the_partition_of_its_local_month(site):
    (site / "exports/lab").mkdir(parents=True)
    (site / "exports/lab/a.csv").write_text(
        "tag,time,value\nAT-102,2012-01-31 23:59,95\n\nAT-102,2012-02-01 00:00,96\n"
    )

    assert stored(site, "select source_file, source_row from readings order by time") == [
        ("lab/a.csv", 2),
        ("lab/a.csv", 4),
    ]
    assert sorted(path.name for path in (site / "lake/readings").iterdir()) == ["month=2012-01", "month=2012-02"]


def test_overlapping_exports_count_once(site):
    export(site, "a.csv", (1, 95), (2, 96))
    export(site, "b.csv", (2, 96), (3, 97))

    assert stored(site) == [(1, 95, True, "a.csv"), (2, 96, True, "a.csv"), (3, 97, True, "b.csv")]


@pytest.mark.parametrize("files", [{"a.csv": [(1, 95)], "b.csv": [(1, 96)]}, {"a.csv": [(1, 95), (1, 96)]}])
def test_readings_that_conflict_are_bad(site, files):
    for name, rows in files.items():
        export(site, name, *rows)

    assert stored(site) == [(1, 95, False, "a.csv")]
    assert [verdict for _, _, verdict in verdicts(site)] == ["conflict", "conflict"]


def test_a_correction_settles_a_conflict(site):
    export(site, "a.csv", (1, 95))
    export(site, "b.csv", (1, 96))
    export(site, "corrections/z.csv", (1, 97))

    assert stored(site) == [(1, 97, True, "corrections/z.csv")]
    assert [verdict for _, _, verdict in verdicts(site)] == ["corrected", "corrected", "kept"]


def test_deleting_a_file_loses_nothing_even_with_the_cache_gone(site):
    path = export(site, "a.csv", (1, 95))
    stored(site)
    path.unlink()
    for folder in ("readings", "cache"):
        shutil.rmtree(site / "lake" / folder)

    assert stored(site) == [(1, 95, True, "a.csv")]


def test_a_file_saved_over_wins_where_they_overlap_and_keeps_the_rest(site):
    export(site, "a.csv", (1, 95), (2, 96))
    stored(site)
    export(site, "a.csv", (2, 90), (3, 97))

    assert [row[:3] for row in stored(site)] == [(1, 95, True), (2, 90, True), (3, 97, True)]
    assert verdicts(site) == [("a.csv", 90, "kept"), ("a.csv", 96, "revised")]

    export(site, "a.csv", (1, 95), (2, 96))
    assert [row[1] for row in stored(site)] == [95, 96, 97]


def test_a_retracted_file_stays_out_while_it_lies_in_exports_until_its_content_changes(site):
    export(site, "a.csv", (1, 95))
    export(site, "b.csv", (2, 96))
    stored(site)

    assert hfc23("retract", site, site / "exports/a.csv", "--reason", "Wrong plant").status == 0
    assert stored(site) == [(2, 96, True, "b.csv")]
    assert catalog.load(site / "lake")[0].retraction_reason == "Wrong plant"
    assert len(list((site / "lake/originals").iterdir())) == 2

    export(site, "a.csv", (3, 97))
    assert [row[0] for row in stored(site)] == [2, 3]


def test_retracting_one_version_brings_back_the_one_before(site):
    export(site, "a.csv", (1, 95))
    stored(site)
    newer = export(site, "a.csv", (1, 5))
    stored(site)

    assert hfc23("retract", site, "a.csv", "--reason", "Typo", "--sha256", file_sha256(newer)[:8]).status == 0
    assert stored(site) == [(1, 95, True, "a.csv")]


def test_retracting_an_unknown_file_names_the_nearest(site):
    export(site, "january.csv", (1, 95))
    stored(site)

    ran = hfc23("retract", site, "janury.csv", "--reason", "Typo")

    assert ran.status == 2
    assert "'january.csv'" in ran.err


@pytest.mark.parametrize(
    ("old", "new"), [("Asia/Shanghai", "UTC"), ("tags:", "sources: [{files: '*.csv', timezone: UTC}]\ntags:")]
)
def test_a_new_zone_rereads_the_archived_originals(site, old, new):
    path = export(site, "a.csv", (5, 95))
    assert stored(site, "select time from readings") == [(NOON,)]
    path.unlink()
    edit(site / "site.yml", old, new)

    assert stored(site, "select time from readings") == [(NOON.replace(hour=12),)]


def test_a_damaged_original_is_refused_and_not_read(site):
    path = export(site, "a.csv", (5, 95))
    stored(site)
    path.unlink()
    shutil.rmtree(site / "lake/readings")
    next((site / "lake/originals").iterdir()).write_bytes(b"not what was stored")

    with pytest.raises(InputError, match=r"original of a\.csv is missing or damaged"):
        stored(site)


def test_a_lost_or_newer_catalog_is_refused(site):
    export(site, "a.csv", (5, 95))
    stored(site)
    path = site / "lake/catalog.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"format": 3}))
    with pytest.raises(InputError, match="Upgrade hfc23"):
        stored(site)

    path.unlink()
    (site / "lake/journal.jsonl").unlink()
    with pytest.raises(InputError, match="contains originals"):
        stored(site)


def test_a_refusal_lists_every_bad_file_and_leaves_the_lake_and_results_whole(tmp_path):
    site = copy_case("v06-table-2", tmp_path)
    assert hfc23("run", site).status == 0

    def contents():
        files = [path for folder in ("lake", "out") for path in (site / folder).rglob("*") if path.is_file()]
        kept = (path for path in files if path.name not in ("runs.jsonl", "hashes.json"))
        return {path: failure_notice.without(path.read_bytes()) for path in kept}

    before = contents()
    export(site, "good.csv", (5, 95))
    (site / "exports/packed.rar").write_bytes(b"Rar!" + bytes(range(256)))
    (site / "exports/times.csv").write_text("tag,time,value\nAT-102,2012-01-01 12:00,95\nAT-102,2012-13-45 12:00,95\n")
    (site / "exports/~$lock.xlsx").write_bytes(b"\0")
    (site / "records/zero_checks.csv").write_text("tag,date,stable\nFT-1O2A,2012-01-01,no\n")

    ran = hfc23("run", site)

    assert ran.status == 2
    problems = [line for line in ran.err.splitlines() if line.startswith("error:")]
    assert [problem.split()[1].rstrip(":,") for problem in problems] == [
        "records/zero_checks.csv",
        "exports/packed.rar",
        "exports/times.csv",
    ]
    assert "'FT-102A'" in problems[0]
    assert "row 3" in problems[2]
    assert contents() == before

    for name in ("exports/packed.rar", "exports/times.csv", "exports/good.csv", "records/zero_checks.csv"):
        (site / name).unlink()
    assert "Nothing has changed" in hfc23("run", site).out
    runs = query(site, "select outcome, new_files, through from runs order by started_at")
    assert [run["outcome"] for run in runs] == ["done", "refused", "unchanged"]
    assert runs[0]["new_files"] == ["events.csv", "meters-2012.csv"]
    assert isinstance(runs[0]["through"], date)
