"""Work done by month and kept must equal one pass of the same SQL over everything."""

import random
import shutil
from datetime import datetime, timedelta

import pytest

from hfc23.accounting import calculation
from hfc23.accounting.snapshot import take_snapshot
from hfc23.base import engine
from hfc23.base.progress import silent
from hfc23.lake import cache, catalog, views
from hfc23.site.folder import open_site
from sites import copy_case, edit

START = datetime(2014, 1, 1)
HOURS = "from tag_hours where hour_us < (select to_us from horizon) order by hour_us, tag_no"


def snapshot_of(site):
    opened = open_site(site)
    with catalog.lock_site(opened.lake):
        return take_snapshot(opened, silent)


def hours_both_ways(snapshot):
    with calculation.load(snapshot, START.replace(month=12).date()) as db:
        by_month = db.execute(HOURS).fetchall()
        columns = ", ".join(column[0] for column in db.description)
        db.execute("drop table tag_hours")
        engine.build(db, ["tag_hours"])
        return by_month, db.execute(f"select {columns} {HOURS}").fetchall()


def random_rows(rng, tag):
    """Readings that cluster at month ends, with long silences, text, negative values and falling counters."""
    edges = [START.replace(month=month) for month in range(2, 9)]
    times = {rng.choice(edges) + timedelta(minutes=rng.randint(-200, 200)) for _ in range(rng.randint(3, 25))}
    level = 0
    for time in sorted(times):
        level += rng.uniform(0, 900)
        value = rng.choice([level % 10000] * 5 + [0, "Bad Input"]) if tag.endswith("B") else rng.uniform(-5, 50)
        yield f"{tag},{time},{'I/O Timeout' if rng.random() < 0.1 else value}\n"


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2))])
def test_hours_built_file_by_file_equal_one_pass_over_all_readings(seed, tmp_path, monkeypatch):
    rng = random.Random(seed)
    site = copy_case("v06-rates-and-counters", tmp_path)
    edit(site / "site.yml", "unit: Nm3, interval: 1h", "unit: Nm3, interval: 1mo")
    shutil.rmtree(site / "exports")
    (site / "exports").mkdir()
    tags = ("FQ-101", "FT-102A", "FT-102B", "FT-811A", "FT-811B", "FT-812A")
    rows = [row for tag in tags for row in random_rows(rng, tag)]
    rng.shuffle(rows)
    # One month a batch, as with minute data.
    monkeypatch.setattr(cache, "_BATCH_ROWS", 1)

    for number, chosen in enumerate((rows[8:], rows[4:12], rows[:4])):
        (site / f"exports/{number}.csv").write_text("tag,time,value\n" + "".join(chosen))
        snapshot = snapshot_of(site)

    by_month, at_once = hours_both_ways(snapshot)
    assert len(by_month) > 1000
    assert by_month == at_once


@pytest.mark.parametrize("interpolation", ["step", "linear"])
def test_the_steps_kept_with_readings_give_the_hours_that_sorting_does(interpolation, tmp_path):
    rng = random.Random(1)
    site = copy_case("v06-rates-and-counters", tmp_path)
    edit(site / "site.yml", "interpolation: linear", f"interpolation: {interpolation}")
    shutil.rmtree(site / "exports")
    (site / "exports").mkdir()
    rows = {row.split(",")[1]: row for _ in range(20) for row in random_rows(rng, "FT-811A")}
    in_order = [row for _, row in sorted(rows.items())]
    # Files follow each other within a month, but for a late one whose readings lie between those of another.
    files = [in_order[start : start + 17] for start in range(0, len(in_order), 17)]
    files.append([files[5].pop(8), files[5].pop(3)])
    rng.shuffle(files)
    for number, chosen in enumerate(files):
        rng.shuffle(chosen)
        (site / f"exports/{number}.csv").write_text("tag,time,value\n" + "".join(chosen))

    snapshot = snapshot_of(site)

    assert {month.may_overlap for month in snapshot.months if len(month.parts) > 1} == {True, False}
    by_month, at_once = hours_both_ways(snapshot)
    assert len(by_month) > 40
    assert by_month == at_once


@pytest.mark.parametrize(("interpolation", "most_spans"), [("step", 16), ("linear", 16), ("linear", 1)])
def test_sorting_only_the_overlaps_gives_what_sorting_everything_does(interpolation, most_spans, tmp_path, monkeypatch):
    rng = random.Random(2)
    site = copy_case("v06-rates-and-counters", tmp_path)
    edit(site / "site.yml", "interpolation: linear", f"interpolation: {interpolation}")
    shutil.rmtree(site / "exports")
    (site / "exports").mkdir()
    rows = []
    for minute in sorted(rng.sample(range(4000), 900)):
        value = rng.choice([rng.uniform(-5, 50)] * 8 + ["Bad", 1e30])
        rows.append((rng.choice(["FT-811A", "FT-102A", "TT-1"]), START + timedelta(days=29, minutes=minute), value))
    # Where two files meet, a reading is in either, or in both, and then not always with the same value.
    files = [[] for _ in range(11)]
    for number, (tag, time, value) in enumerate(rows):
        for place in {(number + rng.randint(0, 12)) // 90 for _ in range(2)}:
            files[place].append(f"{tag},{time},{7 if rng.random() < 0.1 else value}\n")
    for number, chosen in enumerate(files):
        (site / f"exports/{number}.csv").write_text("tag,time,value\n" + "".join(chosen))
    monkeypatch.setattr(views, "_LARGE_MONTH_ROWS", 0)
    monkeypatch.setattr(views, "_MOST_SPANS", most_spans)

    snapshot = snapshot_of(site)

    assert max(len(month.overlaps) for month in snapshot.months) > 3
    by_month, at_once = hours_both_ways(snapshot)
    assert len(by_month) > 100
    assert by_month == at_once
    with calculation.load(snapshot, START.date()) as db:
        kept = db.execute("from overlapping_readings order by all").fetchall()
        columns = ", ".join(column[0] for column in db.description)
        query = f"select {columns} from ({engine.steps()['overlapping_readings'].sql}) order by all"
        assert {row[-1] for row in kept} == {"kept", "duplicate", "conflict"}
        assert kept == db.execute(query).fetchall()


def test_a_new_month_redoes_only_itself_and_its_neighbours(tmp_path):
    site = copy_case("v06-backfill", tmp_path)
    before = {month.first_day: month.files for month in snapshot_of(site).months}
    (site / "exports/april.csv").write_text("time,FQ-101,FT-102A\n2005-04-01 00:00,17,410\n")

    after = {month.first_day: month.files for month in snapshot_of(site).months}

    assert len(before) > 60
    assert {f"{day:%Y-%m}" for day in after if after[day] != before.get(day, {})} <= {"2005-02", "2005-03", "2005-04"}
