import csv
import io
import json
import shutil
import subprocess
import sys
from decimal import Decimal

import duckdb
import pytest

from paper import COUNTER, NOVEMBER, OCTOBER, RATE
from sites import hfc23


def query(*arguments):
    ran = hfc23("query", *arguments)
    assert ran.status == 0, ran.err
    return ran.out


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_table_keeps_names_as_text(site):
    sql = "select tag, count(*) as n, e'a\\nb' || chr(27) as odd from readings where tag[1] in ('<', '[') group by all"

    assert query(site, f"{sql} order by tag").splitlines() == [
        "tag        n  odd",
        "--------  --  ----",
        f"{RATE}  62  a b�",
        f"{COUNTER}     62  a b�",
    ]


def test_a_table_leaves_out_the_noise_of_sums_and_csv_keeps_every_digit(site):
    values = "0.00030599999808, 0.1::double + 0.2, 12345678.123456789, -0.0000123, 3e-11, -0e0, 'inf'::double, 1e20"
    sql = f"select unnest([{values}]::double[]) as t"

    shown = query(site, sql).split()[2:]
    assert shown == ["0.000306", "0.3", "12345678.1235", "-0.0000123", "3e-11", "0", "inf", "1e+20"]
    assert query(site, "select 0.00030599999808::double as t", "--format", "csv").split() == ["t", "0.00030599999808"]


def test_csv_keeps_a_formula_from_running_and_a_negative_number_a_number(site):
    text = query(site, 'select period, -1.5 as "=x", null as none from periods order by period_no', "--format", "csv")

    assert list(csv.reader(io.StringIO(text))) == [
        ["period", "'=x", "none"],
        [f"'{OCTOBER}", "-1.5", ""],
        [NOVEMBER, "-1.5", ""],
    ]


def test_json_is_valid_whatever_the_type(site):
    sql = """select null as a, 'nan'::double as b, date '2011-10-01' as c, 12345678901234567890.123 as d,
        [1, 'inf'::double] as e, true as f, '<script>"' as g, 2 as a"""

    got = json.loads(query(site, sql, "--format", "json"), parse_float=Decimal, parse_constant=pytest.fail)

    want = [None, None, "2011-10-01", Decimal("12345678901234567890.123"), [1, None], True, '<script>"', 2]
    assert [list(row.values()) for row in got] == [want]
    assert json.loads(query(site, "from site where false", "--format", "json")) == []


def test_times_are_local_with_their_offset(site):
    sql = "select distinct hour from stream_hours where day = '2011-10-30' and hour(hour) = 2 order by hour"

    assert query(site, sql, "--format", "csv").split() == [
        "hour",
        "2011-10-30T02:00:00+02:00",
        "2011-10-30T02:00:00+01:00",
    ]


@pytest.mark.parametrize(
    ("zone", "shown"),
    [("UTC+08:00", "08:00:00+08:00"), ("UTC+05:30", "05:30:00+05:30"), ("UTC+03:30", "00:00:00+00:00")],
)
def test_a_fixed_offset_never_loses_its_minutes(tmp_path, zone, shown):
    with duckdb.connect(tmp_path / "hfc23.duckdb") as db:
        db.execute("create table site as select ? as timezone", [zone])

    assert f"2014-01-01T{shown}" in query("anywhere", "select timestamptz '2014-01-01 00:00:00+00'", "--out", tmp_path)


@pytest.mark.parametrize(
    "sql",
    [
        "delete from findings",
        "create temp table t as select 1",
        "create table t as pivot periods on period",
        "copy site to 'site.csv'",
        "export database 'dump'",
        "attach 'other.duckdb'",
        "set threads = 1",
        "load json",
        "select 1; copy site to 'site.csv'",
        "explain analyze copy site to 'site.csv'",
        "from enable_logging(storage = 'file', storage_path = 'log')",
        "from read_text('notes.txt')",
        "selec 1",
        "from nowhere",
        "select cast(tag as integer) from readings",
        "",
    ],
)
def test_all_but_a_sound_select_is_refused_and_writes_nothing(site, tmp_path, monkeypatch, sql):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.txt").write_text("not the warehouse")
    before = contents(site) | contents(tmp_path)

    ran = hfc23("query", site, sql)

    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith("error: SQL: ")
    assert contents(site) | contents(tmp_path) == before


@pytest.mark.parametrize(
    ("sql", "part"),
    [
        ("show tables", "line_caps"),
        ("describe readings", "source_row"),
        ("pivot monthly_streams on stream using sum(amount) group by month", "961"),
        ("explain analyze from site", "SCAN"),
        ("select 'drop; copy' as word; -- 中", "drop; copy"),
    ],
)
def test_what_only_reads_is_allowed(site, sql, part):
    assert part in query(site, sql)


@pytest.mark.parametrize("arguments", [[], ["select 1", "--file", "q.sql"], ["--file", "nowhere.sql"]])
def test_exactly_one_query_is_needed(site, arguments):
    assert hfc23("query", site, *arguments).status == 2


def test_it_works_while_a_client_holds_the_warehouse(site, tmp_path):
    held = shutil.copy(site / "out/hfc23.duckdb", tmp_path)
    hold = "import duckdb, sys; db = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    with subprocess.Popen([sys.executable, "-c", hold, held], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as client:
        assert client.stdout.readline()

        assert query(site, "select value from readings where tag = 'SLIP'", "--out", tmp_path).split()[-1] == "100"


def test_rows_are_streamed_and_a_closed_pipe_is_no_fault(site):
    # Too many rows to gather first.
    command = [sys.executable, "-m", "hfc23", "query", site, "select range as n from range(1000000000000)"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        first = process.stdout.readline()
        process.stdout.close()

        assert (first.strip(), process.stderr.read(), process.wait()) == (b"n", b"", 0)


def test_a_moved_site_keeps_its_readings_before_and_after_its_next_run(site, rerun_elsewhere, tmp_path):
    count = "select count(*) from readings where tag = 'PURITY'"
    moved = site.rename(tmp_path / "moved")
    try:
        counts = [query(moved, count), query(rerun_elsewhere, count)]
    finally:
        moved.rename(site)

    assert [text.split()[-1] for text in counts] == ["3", "3"]
