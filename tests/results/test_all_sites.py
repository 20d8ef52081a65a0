"""The warehouse of all sites, and a site's warehouse in another place."""

import csv
import shutil
import subprocess
import sys

import duckdb
import pyarrow.parquet as pq
import pytest

from hfc23.accounting import dictionary
from hfc23.base import engine
from hfc23.errors import InputError
from hfc23.results import all_sites
from sites import hfc23, query

COUNT = "select count(*) from {}readings where tag = 'PURITY'"
HOLD = """
import duckdb, sys
clients = [duckdb.connect(path) for path in sys.argv[1:]]
clients[0].execute("create table mine as select 1")
print(flush=True)
sys.stdin.read()
print(*clients[0].sql("select count(*) from mine").fetchone())
"""


def copy_results(site, folder):
    (folder / "out").mkdir(parents=True)
    for name in ("site.yml", "out/hfc23.duckdb"):
        shutil.copy(site / name, folder / name)
    return folder


@pytest.fixture(scope="module")
def sites(site, case, tmp_path_factory):
    """A folder with every kind of site. Analysts have one site's warehouse open, and the last all_sites.duckdb."""
    folder = tmp_path_factory.mktemp("sites")
    for name in ("north", "it's old", "damaged"):
        copy_results(site, folder / name)
    copy_results(case("v06-blocked"), folder / "blocked")
    (folder / "north/lake").mkdir()
    (folder / "north/lake/runs.jsonl").write_text('{"outcome": "failed", "message": "The disk is full."}\n')
    (folder / "new").mkdir()
    shutil.copy(site / "site.yml", folder / "new")
    with duckdb.connect(folder / "it's old/out/hfc23.duckdb") as db:
        db.execute("""
            drop table ledger_days; alter table ledger_years drop column direct_t;
            update runs set versions = '{"hfc23": "0.2.0"}'""")
    with duckdb.connect(folder / "damaged/out/hfc23.duckdb", read_only=True) as db:
        ((block,),) = db.sql("select max(block_id) from pragma_storage_info('hourly_values')").fetchall()
        ((size,),) = db.sql("select block_size from pragma_database_size()").fetchall()
    with (folder / "damaged/out/hfc23.duckdb").open("r+b") as file:
        file.seek(3 * 4096 + block * size + 100)
        file.write(b"damage")
    all_sites.write({folder / "new": None}, folder / all_sites.FILE)

    command = [sys.executable, "-c", HOLD, folder / all_sites.FILE, folder / "north/out/hfc23.duckdb"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as analyst:
        analyst.stdout.readline()
        ran = hfc23("overview", folder)
        assert (ran.status, analyst.communicate()[0]) == (0, "1\n"), ran.err
    return folder


def rows(sites, sql):
    with duckdb.connect(sites / all_sites.FILE, read_only=True) as db:
        return engine.rows(db, sql)


def test_every_site_is_listed_with_what_is_wrong_with_it(sites):
    listed = {row["folder"]: row for row in rows(sites, "from sites")}

    assert {folder: (row["has_rows"], row["is_blocked"]) for folder, row in listed.items()} == {
        "blocked": (True, True),
        "damaged": (False, None),
        "it's old": (True, False),
        "new": (False, None),
        "north": (True, False),
    }
    assert listed["north"]["problem"] == "The disk is full."
    assert "damaged" in listed["damaged"]["problem"]
    assert "no results" in listed["new"]["problem"]
    assert (listed["it's old"]["version"], listed["it's old"]["missing_tables"]) == ("0.2.0", ["ledger_days"])


def test_sites_that_share_a_name_stay_apart_and_keep_their_figures(sites, site):
    (name,) = (row["name"] for row in query(site, "select name from site"))
    own = query(site, "from ledger_years")

    years = rows(sites, "from ledger_years")

    def of(label):
        return [{key: row[key] for key in own[0]} for row in years if row["site"] == label]

    assert of(f"{name} (north)") == own
    assert of(f"{name} (it's old)") == [row | {"direct_t": None} for row in own]
    assert {row["site"] for row in years} == {row["site"] for row in rows(sites, "from sites where has_rows")}


def test_every_table_starts_with_the_site_and_has_its_comments(sites):
    columns = rows(sites, "from duckdb_columns() where not internal")

    first = {row["table_name"]: row["column_name"] for row in columns if row["column_index"] == 1}

    tables = [table.name for table in dictionary.tables().values() if not table.is_view]
    assert first == dict.fromkeys([*tables, "sites"], "site")
    assert [row for row in columns if not row["comment"]] == []


def test_the_query_command_takes_the_folder_of_sites(sites):
    ran = hfc23("query", sites, "select count(distinct site) as n from ledger_months", "--format", "csv")

    assert (ran.status, ran.out.split()) == (0, ["n", "3"])


@pytest.mark.parametrize("name", ["notes.txt", "folder", all_sites.FILE])
def test_a_users_own_file_is_not_replaced(tmp_path, name):
    (tmp_path / "notes.txt").write_text("Mine")
    (tmp_path / "folder").mkdir()
    with duckdb.connect(tmp_path / all_sites.FILE) as db:
        db.execute("create table sites as select 'mine' as site")

    with pytest.raises(InputError, match="not a warehouse of all sites"):
        all_sites.write({tmp_path / "north": None}, tmp_path / name)


def test_exported_tables_name_their_site_in_the_last_column(site):
    (name,) = (row["name"] for row in query(site, "select name from site"))

    for table in (table for table in dictionary.tables().values() if table.is_exported):
        with (site / f"out/tables/{table.name}.csv").open(encoding="utf-8") as file:
            header, *body = csv.reader(file)
        parquet = pq.read_table(site / f"out/tables/{table.name}.parquet")
        assert header == parquet.column_names == [*table.columns, "site"]
        assert [row[-1] for row in body] == parquet["site"].to_pylist() == [name] * len(body)


@pytest.fixture(scope="module")
def moved(site, tmp_path_factory):
    """A copy of a site whose first place no longer exists, as on another machine."""
    folder = tmp_path_factory.mktemp("moved") / "it's [2]* here"
    shutil.copytree(site, folder, ignore=shutil.ignore_patterns("reports", "ledger"))
    with duckdb.connect(folder / "out/hfc23.duckdb") as db:
        assert db.sql("select lake_written_for()").fetchall() == [(str(site / "lake"),)]
        db.execute("create or replace macro lake_written_for() as '/gone/lake'")
    return folder


def test_a_plain_client_finds_the_readings_of_a_moved_site_from_any_directory(moved, monkeypatch):
    monkeypatch.chdir(moved / "exports")

    for path in (moved / "out/hfc23.duckdb", "../out/hfc23.duckdb"):
        with duckdb.connect(path, read_only=True) as db:
            assert db.sql(COUNT.format("")).fetchall() == [(3,)]
            assert len(db.sql("from overlapping_readings").fetchall()) == 2


@pytest.mark.parametrize(("directory", "typed"), [("", "out/hfc23.duckdb"), ("out", "hfc23.duckdb")])
def test_so_does_the_shell_which_keeps_the_path_as_it_was_typed(moved, monkeypatch, directory, typed):
    monkeypatch.chdir(moved / directory)

    with duckdb.connect(typed, read_only=True, config={"temp_directory": f"{typed}.tmp"}) as db:
        assert db.sql(COUNT.format("")).fetchall() == [(3,)]


def test_a_moved_site_that_is_only_attached_is_given_its_lake(moved):
    with duckdb.connect() as db:
        db.execute(f"attach {engine.literal(moved / 'out/hfc23.duckdb')} as plant (read_only)")
        db.execute("set variable hfc23_lake = ?", [str(moved / "lake")])

        assert db.sql(COUNT.format("plant.")).fetchall() == [(3,)]


def test_an_attached_site_does_not_read_the_lake_of_the_site_that_was_opened(site, case):
    with duckdb.connect(case("v06-blocked") / "out/hfc23.duckdb", read_only=True) as db:
        db.execute(f"attach {engine.literal(site / 'out/hfc23.duckdb')} as other (read_only)")

        assert db.sql(COUNT.format("other.")).fetchall() == [(3,)]


def test_the_commands_read_a_moved_site_and_say_when_its_lake_was_left_behind(moved, tmp_path):
    alone = copy_results(moved, tmp_path / "alone")

    assert hfc23("query", moved, COUNT.format("")).out.split()[-1] == "3"
    assert hfc23("explain", moved, "R1").status == 0
    refusals = [hfc23("query", alone, COUNT.format("")), hfc23("explain", alone, "R1")]
    assert [(ran.status, "Put lake/ beside out/" in ran.err) for ran in refusals] == [(2, True)] * 2
