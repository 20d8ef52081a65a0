"""Steps that run at once give what they give one after another."""

import duckdb
import pytest

from hfc23.base import engine
from hfc23.base.engine import Step

STEPS = {
    "doubled": ("select 2 * n as n from numbers", "numbers"),
    "tripled": ("select 3 * n as n from numbers", "numbers"),
    "both_ways": ("select doubled.n + tripled.n as n from doubled, tripled", "doubled", "tripled"),
    "broken": ("select missing from doubled", "doubled"),
    "after_broken": ("from broken", "broken"),
}


@pytest.fixture(params=[1, 2])
def db(request, monkeypatch):
    known = {name: Step(None, sql, tuple(reads)) for name, (sql, *reads) in STEPS.items()}
    monkeypatch.setattr(engine, "steps", lambda variants: known)
    with engine.connect(threads=request.param) as db:
        yield db.execute("create table numbers as select 1 as n")


def test_a_step_waits_for_those_that_it_reads(db):
    engine.build(db, ["both_ways"])

    assert db.execute("from both_ways").fetchall() == [(5,)]


def test_a_temporary_table_hides_the_real_one_from_every_step(db):
    db.execute("create temp table numbers as select 10 as n")
    engine.build(db, ["both_ways"])

    assert db.execute("from both_ways").fetchall() == [(50,)]


def test_a_step_that_fails_stops_the_build_with_its_own_error(db):
    with pytest.raises(duckdb.BinderException, match="missing"):
        engine.build(db, ["after_broken", "both_ways"])

    assert "after_broken" not in engine.relations(db)


@pytest.mark.parametrize("name", ["back\\slash [a]", "[a]/back\\slash", "a*"])
def test_a_parquet_file_is_found_whatever_its_folder_is_called(tmp_path, name):
    (tmp_path / name).mkdir(parents=True)
    with engine.connect() as db:
        db.execute(f"copy (select 7 as x) to {engine.literal(tmp_path / name / 'x.parquet')}")

        assert db.execute(engine.parquet([tmp_path / name / "x.parquet"], {"x": "integer"})).fetchall() == [(7,)]
