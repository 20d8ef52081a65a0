"""Steps that are run for many changed inputs at once give what each input would give alone."""

from pathlib import Path

import pytest

from hfc23.base import engine
from hfc23.base.scenarios import what_if

STEPS = {
    "net": ("select item, tonnes from made left join sold using (item) where buyer is null", ("made", "sold")),
    "unsold": ("select item, tonnes from made anti join sold using (item)", ("made", "sold")),
    "worth": ("select count(*) as items, sum(tonnes * price) as worth from net cross join prices", ("net", "prices")),
}


@pytest.fixture
def db(monkeypatch):
    steps = {name: engine.Step(Path(f"{name}.sql"), sql, reads) for name, (sql, reads) in STEPS.items()}
    monkeypatch.setattr(engine, "steps", lambda variants=(): steps)
    with engine.connect(threads=1) as db:
        db.execute("""
            create table made as from (values ('a', 1), ('b', 2), ('c', 4)) as t (item, tonnes);
            create table sold as select 'a' as item, 'Buyer' as buyer;
            create table prices as select 10 as price""")
        for name, (sql, _) in STEPS.items():
            db.execute(f"create table {name} as {sql}")
        yield db


def found(db, scenarios, table):
    return sorted(db.execute(scenarios.rows_of(table)).fetchall(), key=str)


def test_each_scenario_sees_its_own_change_and_the_real_rows_of_the_rest(db):
    with what_if(db, "trial") as scenarios:
        scenarios.change("made", "select 'double' as scenario, item, 2 * tonnes as tonnes from made")
        scenarios.change("made", "select 'nothing made' as scenario, * from made where false", ["nothing made"])
        scenarios.change("sold", "select 'it''s sold' as scenario, 'c' as item, 'Buyer' as buyer")
        scenarios.change("prices", "select unnest(['dear', 'double']) as scenario, 100 as price")
        scenarios.change("net", "select 'given' as scenario, 7 as tonnes")
        scenarios.follow(["worth"], ())

        assert found(db, scenarios, "worth") == [
            ("it's sold", 2, 30),
            ("dear", 2, 600),
            ("double", 2, 1200),
            ("given", 1, 70),
            ("nothing made", 0, None),
        ]
    assert db.execute("from worth").fetchall() == [(2, 60)]
    assert db.execute("from duckdb_tables() where schema_name = 'trial'").fetchall() == []


def test_a_join_that_lateral_lacks_is_run_for_one_scenario_at_a_time(db):
    with what_if(db, "trial") as scenarios:
        scenarios.change(
            "sold", "select unnest(['x', 'x', 'y', 'y']) as scenario, unnest(['a', 'b', 'b', 'c']) as item"
        )
        scenarios.follow(["unsold"], ())

        assert found(db, scenarios, "unsold") == [("x", "c", 4), ("y", "a", 1)]


def test_a_fixed_step_passes_no_change_on(db):
    with what_if(db, "trial") as scenarios:
        scenarios.change("made", "select 'double' as scenario, item, 2 * tonnes as tonnes from made")
        scenarios.follow(["worth"], (), fixed=["net"])

        assert found(db, scenarios, "worth") == []
