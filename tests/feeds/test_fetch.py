"""`hfc23 fetch` against servers on loopback. The tests are in one file, so that each server starts once."""

import csv
import logging
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import threading
from contextlib import ExitStack, closing
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pyarrow.parquet as pq
import pytest
import yaml
from asyncua import ua
from benchmarks.postgres import free_port, postgres

from feeds import servers
from feeds.servers import HOST, PASSWORD, USER, Relay
from hfc23.base.progress import silent
from hfc23.demo import historian
from hfc23.feeds import connection
from hfc23.feeds.fetch import Login, fetch, pulled_until
from hfc23.lake import catalog
from hfc23.lake.ingest import ingest
from hfc23.lake.partitions import declared_units
from hfc23.readers.export import read_export
from hfc23.site.folder import open_site
from plant import Books
from sites import CASES, edit, hfc23

START, THROUGH = datetime(2025, 1, 1, tzinfo=UTC), date(2025, 1, 14)
ODD_TAGS = ["Total", "001", "$RT_OFF", 'a;b, "c"', "FT (kg/h)", "流量 1", "=1+1", "STD 1", "time", "x/y\\z'"]
QUERY = "select tag, time, value, quality from results where time >= :start and time < :end"
LOGIN = {"user": USER, "password_env": "FEED_PASSWORD"}
CASE, ROOT = CASES / "ledger-gaps", CASES.parents[1]


def hour(number):
    return START + timedelta(hours=number)


@pytest.fixture(scope="module", autouse=True)
def environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FEED_PASSWORD", PASSWORD)
        patch.setenv("WRONG_PASSWORD", f"not {PASSWORD}")
        patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
        patch.setattr(connection, "_PAUSES_S", (0,))
        yield


@pytest.fixture(scope="module", autouse=True)
def s3(environment, tmp_path_factory):
    """It starts first, and gets ready while the other tests run."""
    with ExitStack() as stack:
        yield servers.WEED and stack.enter_context(closing(servers.S3(tmp_path_factory.mktemp("s3"))))


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    servers.write_certificate(folder, "server")
    servers.write_certificate(folder, "client", PASSWORD)
    return folder


@pytest.fixture(scope="module")
def ua_server(keys):
    with servers.opcua(["A", "B", *ODD_TAGS, *open_site(CASE).config.tags], keys) as history:
        yield history


@pytest.fixture
def dcs(ua_server):
    ua_server.reset()
    return ua_server


@pytest.fixture
def pi():
    with servers.Pi() as server:
        yield server


@pytest.fixture(scope="module")
def pg_server():
    with postgres(PASSWORD) as server:
        server.execute("create table results (tag text, time timestamptz, value numeric, quality text)")
        server.execute("create table stops (unit text, down timestamptz, up timestamptz, why text)")
        yield server


@pytest.fixture
def pg(pg_server):
    pg_server.execute("truncate results, stops")
    return pg_server


@pytest.fixture(scope="module")
def sftp(tmp_path_factory):
    root = tmp_path_factory.mktemp("sftp")
    with servers.sftp(root) as (port, host_key):
        yield root, port, host_key


@pytest.fixture
def relay():
    with ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(closing(Relay(*arguments)))


def ua_feed(port, **keys):
    usual = {"kind": "opcua", "url": f"opc.tcp://{HOST}:{port}", "node": "ns=2;s={tag}", "security": "none"}
    return usual | {"since": "2025-01-01"} | keys


def pi_feed(port, **keys):
    return (
        {"kind": "pi", "url": f"http://{HOST}:{port}/piwebapi", "server": "PI1", "since": "2025-01-01"} | LOGIN | keys
    )


def sql_feed(port, **keys):
    url = f"postgresql+psycopg://{USER}@{HOST}:{port}/postgres"
    return {"kind": "sql", "url": url, "password_env": "FEED_PASSWORD", "query": QUERY, "since": "2025-01-01"} | keys


def sftp_feed(site, port, host_key, path, **keys):
    site.mkdir(exist_ok=True)
    (site / "known_hosts").write_text(f"[{HOST}]:{port} {host_key}")
    return {"kind": "folder", "url": f"sftp://{HOST}:{port}/{path}", "known_hosts": "known_hosts"} | LOGIN | keys


def s3_feed(port, path, **keys):
    return {"kind": "folder", "url": f"s3://{path}", "endpoint": f"http://{HOST}:{port}"} | LOGIN | keys


def write_site(folder, tags=("A",), timezone="UTC", kind="total", sources=(), **feeds):
    keys = {"name": "Works", "timezone": timezone, "lines": {"L1": {"commercial_start": "2000-01-01"}}, "feeds": feeds}
    keys |= {"tags": {tag: {"kind": kind, "unit": "kg"} for tag in tags}, "sources": list(sources)}
    folder.mkdir(exist_ok=True)
    (folder / "site.yml").write_text(yaml.safe_dump(keys, sort_keys=False), encoding="utf-8")
    return folder


def pull(site, through=THROUGH, **options):
    (outcome,) = fetch(site, through, **options)
    return outcome


def readings(site, columns=("tag", "time", "value", "good")):
    """What a run reads from the files that are in exports/ now."""
    opened, rows = open_site(site), []
    for path in sorted(opened.exports.rglob("*.parquet")):
        name = path.relative_to(opened.exports).as_posix()
        for _, table in read_export(path, name, opened.read_options(name), declared_units(opened)):
            rows += [tuple(map(row.get, columns)) for row in table.to_pylist()]
    return rows


def stored(site, column):
    return [
        cell for path in sorted(site.glob("exports/*/*.parquet")) for cell in pq.read_table(path)[column].to_pylist()
    ]


def insert(pg, rows):
    with pg.cursor().copy("copy results from stdin") as copy:
        for row in rows:
            copy.write_row(row)


def archive(site):
    opened = open_site(site)
    opened.lake.mkdir(exist_ok=True)
    return ingest(opened, [], silent)


def put(path, text, modified=1_700_000_000):
    """A file that has long settled."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    os.utime(path, (modified, modified))


def as_csv(rows):
    cells = (f"{tag},{time.isoformat()},{value},{quality}\n" for tag, time, value, quality in rows)
    return "tag,time,value,quality\n" + "".join(cells)


# OPC UA


@pytest.mark.parametrize("cursor", ["fresh", "constant", "none", "own"])
def test_opcua_gives_every_value_once_however_the_server_pages(tmp_path, dcs, cursor):
    dcs.cursor, dcs.page_size = cursor, 5
    # Two values share a time across the first page's end. Hour 168 starts the second file, and 336 is past the last.
    sent = [(hour(n), float(n)) for n in (-1, 0, 1, 2, 3, 4)] + [(hour(4), 4.5)]
    sent += [(hour(n), float(n)) for n in (*range(5, 20), 167, 168, 335, 336)]
    for time, value in sent:
        dcs.add("A", time, value)

    outcome = pull(write_site(tmp_path, dcs=ua_feed(dcs.port)))

    assert (outcome.error, outcome.readings, outcome.pulled_until) == (None, len(sent) - 2, hour(336))
    assert readings(tmp_path, ("time", "value")) == sent[1:-1]
    assert outcome.files == ["exports/dcs/2025-01-01_to_07.parquet", "exports/dcs/2025-01-08_to_14.parquet"]


@pytest.mark.parametrize(
    ("cursor", "said"), [("none", "more values at"), ("own", "nothing new"), ("stuck", "nothing new")]
)
def test_opcua_refuses_a_history_that_it_cannot_read_to_its_end(tmp_path, dcs, cursor, said):
    dcs.cursor, dcs.page_size = cursor, 5
    for value in range(7):
        dcs.add("A", hour(1), float(value))
    dcs.add("A", hour(2), 9.0)

    outcome = pull(write_site(tmp_path, dcs=ua_feed(dcs.port)))

    assert outcome.error.startswith("Feed dcs: The history of A cannot be read completely") and said in outcome.error
    assert (outcome.pulled_until, list(tmp_path.glob("exports/*/*"))) == (None, [])


def test_opcua_keeps_each_status_and_shows_values_that_were_typed_over(tmp_path, dcs):
    codes = ua.StatusCodes
    sent = [
        (0.1, codes.Good, ua.VariantType.Float),
        (7.0, codes.BadSensorFailure, None),
        (8.0, codes.GoodLocalOverride, None),
        (9.0, 0x0600, None),
        (10.0, codes.UncertainLastUsableValue, None),
        (None, codes.BadNoCommunication, None),
        (float("nan"), codes.Good, None),
        (True, codes.Good, None),
        ("Scan Off", codes.Good, None),
        (1e-7, codes.Good, None),
    ]
    for number, one in enumerate(sent):
        dcs.add("A", hour(number), *one)

    outcome = pull(write_site(tmp_path, dcs=ua_feed(dcs.port)))

    assert readings(tmp_path, ("value", "good")) == [
        *[(0.1, True), (7, False), (8, False), (9, False), (10, False)],
        *[(None, False), (None, False), (1, True), (None, False), (1e-7, True)],
    ]
    assert stored(tmp_path, "status")[1:4] == ["0x808C0000", "0x00960000", "0x00000600"]
    remark = "Typed over the measurement or held at a limit, and so counted as bad: 2 readings of A."
    assert remark in outcome.notes[0] and remark in archive(tmp_path).exports[0].notes


def test_any_tag_name_is_read_as_itself_whatever_sources_says_of_other_files(tmp_path, dcs):
    zone = ZoneInfo("Australia/Lord_Howe")
    # The clocks go back by half an hour at 02:00 on 6 April.
    times = [datetime(2025, 4, 5, 14, tzinfo=UTC) + timedelta(minutes=30 * n) for n in range(4)]
    sent = [(tag, time, 1234.0 + n, True) for n, tag in enumerate(ODD_TAGS) for time in times]
    for tag, time, value, _ in sent:
        dcs.add(tag, time, value)
    others = {"files": "*", "timezone": "Asia/Tokyo", "quality": "opc-da", "decimal": "comma", "columns": {"time": 5}}
    write_site(tmp_path, ODD_TAGS, zone.key, sources=[others], dcs=ua_feed(dcs.port, since="2025-04-05"))

    outcome = pull(tmp_path, date(2025, 4, 6))

    assert sorted(readings(tmp_path)) == sorted(sent)
    assert outcome.pulled_until == datetime(2025, 4, 7, tzinfo=zone)


def test_opcua_names_every_node_that_has_no_history(tmp_path, dcs):
    site = write_site(tmp_path, ["A", "B", "C"], dcs=ua_feed(dcs.port, tags={"A": None, "B": "typo", "C": "live only"}))

    error = pull(site).error

    assert "B (ns=2;s=typo: BadNodeIdUnknown), C (ns=2;s=live only: it is not historized)." in error


def test_opcua_checks_the_servers_certificate_and_the_password(tmp_path, dcs, keys):
    dcs.add("A", hour(0), 1.0)
    secure = LOGIN | {"security": "encrypt", "passphrase_env": "FEED_PASSWORD"}
    secure |= {"certificate": str(keys / "client.pem"), "private_key": str(keys / "client.key")}
    secure |= {"server_certificate": str(keys / "server.pem")}
    changes = {"good": {}, "impostor": {"server_certificate": str(keys / "client.pem")}}
    changes |= {"wrong": {"password_env": "WRONG_PASSWORD"}, "locked": {"passphrase_env": "WRONG_PASSWORD"}}
    write_site(tmp_path, **{name: ua_feed(dcs.port, **secure | change) for name, change in changes.items()})

    good, impostor, wrong, locked = fetch(tmp_path, date(2025, 1, 1))

    assert (good.error, good.readings) == (None, 1)
    assert "certificate is not the one" in impostor.error
    assert "refused the login" in wrong.error
    assert "key cannot be read" in locked.error


def test_the_simulated_historian_fills_its_site(tmp_path):
    with historian.serving(month=date(2025, 2, 1)) as port:
        historian.write_site(tmp_path, 1, date(2025, 2, 1))
        historian.write_site(tmp_path, port)
        ran = hfc23("fetch", tmp_path, "--through", "2025-02-07")

    # Nine meters give a reading each hour, the tank each day, and four analysers each week. The last day is closed
    # by the tank and two counters.
    assert (ran.status, len(readings(tmp_path))) == (0, 9 * 7 * 24 + 7 + 4 + 3)
    assert "2025-02-08 00:00" in ran.out


# PI Web API


def test_pi_states_and_flags(tmp_path, pi):
    pi.add("A", hour(0), {"Name": "I/O Timeout", "Value": 246, "IsSystem": True}, Good=False)
    pi.add("A", hour(1), {"Name": "Running", "Value": 1, "IsSystem": False})
    pi.add("A", hour(2), 5.0, Questionable=True)
    pi.add("A", hour(3), 6.0, Substituted=True)
    pi.add("A", hour(4), 7.0)
    pi.add("A", hour(4), 7.5)
    feed = {key: value for key, value in pi_feed(pi.port, page_size=3).items() if key not in LOGIN}

    pull(write_site(tmp_path, pi=feed | {"token_env": "FEED_PASSWORD"}))

    assert readings(tmp_path, ("value", "good")) == [
        *[(None, False), (1, True), (5, False), (6, False), (7, True), (7.5, True)]
    ]
    assert stored(tmp_path, "status")[:4] == [
        *["Not good, System state I/O Timeout (246)", "Good, State Running (1)"],
        *["Good, Questionable", "Good, Substituted"],
    ]


PI_FAULTS = {
    "exception": (lambda answer: (200, answer | {"WebException": {"Errors": ["Archive offline"]}}), "Archive offline"),
    "item": (lambda answer: (200, {"Items": [answer["Items"][0] | {"Errors": ["No access"]}]}), "No access"),
    "no items": (lambda answer: (200, {}), "KeyError"),
    "busy": (lambda answer: (503, {"Errors": ["Busy"]}), "HTTP 503"),
    "redirect": (lambda answer: (302, {"to": "/elsewhere"}), "redirects"),
}


@pytest.mark.parametrize(("fault", "said"), PI_FAULTS.values(), ids=PI_FAULTS)
def test_pi_failure_keeps_the_earlier_weeks_and_the_next_fetch_continues(tmp_path, pi, fault, said):
    for number in (0, 200):
        pi.add("A", hour(number), 1.0)
    pi.fault = lambda query, answer: fault(answer) if query["startTime"].startswith("2025-01-08") else None
    site = write_site(tmp_path, pi=pi_feed(pi.port))

    failed = pull(site)
    assert said in failed.error
    assert (len(readings(site)), pulled_until(site)) == (1, {"pi": hour(168)})

    pi.fault, pi.asked = lambda query, answer: None, []
    assert pull(site, recheck=False).error is None
    assert (len(readings(site)), min(pi.asked)) == (2, hour(168))


def test_pi_refuses_a_full_page_of_one_time_and_an_unknown_point(tmp_path, pi):
    for value in range(4):
        pi.add("A", hour(0), float(value))
    write_site(tmp_path, "AB", full=pi_feed(pi.port, page_size=3, tags="A"), typo=pi_feed(pi.port))

    full, typo = fetch(tmp_path, THROUGH)

    assert "more values at 2025-01-01 00:00:00 UTC" in full.error
    assert r"no point for B (\\PI1\B)" in typo.error


def test_pi_asks_for_less_if_the_server_has_a_lower_limit(tmp_path, pi):
    for number in range(12):
        pi.add("A", hour(number), 1.0)
    too_many = 400, {"Errors": ["Parameter 'maxCount' is greater than the maximum allowed (5)."]}
    pi.fault = lambda query, answer: too_many if int(query["maxCount"]) > 5 else None

    outcome = pull(write_site(tmp_path, pi=pi_feed(pi.port)))

    assert (outcome.error, outcome.readings) == (None, 12)


def test_pi_checks_the_servers_certificate(tmp_path, keys):
    with servers.Pi(keys) as pi:
        pi.add("A", hour(0), 1.0)
        feed = pi_feed(pi.port, url=f"https://{HOST}:{pi.port}/piwebapi")
        trusting, unchecked = feed | {"ca_file": str(keys / "server.pem")}, feed | {"security": "none"}
        write_site(tmp_path, unknown=feed | {"ca_file": str(keys / "client.pem")}, known=trusting, off=unchecked)
        unknown, known, off = fetch(tmp_path, date(2025, 1, 1))

    assert "CERTIFICATE_VERIFY_FAILED" in unknown.error
    assert (known.readings, off.readings) == (1, 1)


def test_a_points_unit_must_be_the_declared_one(tmp_path, pi):
    pi.add("A", hour(0), 1.0)
    pi.units["A"] = "t"
    pull(write_site(tmp_path, pi=pi_feed(pi.port)))

    ran = hfc23("run", tmp_path)

    assert ran.status == 2 and "A in 't'" in ran.err


# SQL


def test_sql_loses_no_hour_to_a_query_that_shifts_its_bounds(tmp_path, pg):
    insert(pg, [("a", hour(number), number, "Good") for number in range(-30, 600)])
    query = QUERY.replace("where time >= :start and time < :end", "where {0} >= :start and {0} < :end")
    feeds = {"exact": sql_feed(pg.info.port, query=QUERY, tags="A", days_per_query=1, page_size=7)}
    feeds["shifted"] = sql_feed(pg.info.port, query=query.format("time + interval '8 hours'"), tags={"B": "A"})

    fetch(write_site(tmp_path, "AB", **feeds), date(2025, 1, 21))

    assert sorted(readings(tmp_path)) == [(tag, hour(n), n, True) for tag in "AB" for n in range(21 * 24)]


SQL_FAULTS = {
    "limit": ({"query": f"{QUERY} order by time limit 30"}, "cut short"),
    "latest": ({"query": f"{QUERY} order by time desc limit 30"}, "cut short"),
    "write": (
        {"query": "with gone as (delete from results returning *) " + QUERY.replace("results", "gone")},
        "query failed",
    ),
    "no zone": ({"query": QUERY.replace("tag, time,", "tag, time::timestamp as time,")}, "has no zone"),
    "codes": ({"query": QUERY.replace("quality", "192 as quality")}, "the quality '192'"),
    "status": ({"query": QUERY.replace("quality", "quality as status")}, "the columns: tag, time, value, status"),
    "no tag": ({"query": QUERY.replace("tag,", "null as tag,")}, "no tag"),
    "password": ({"password_env": "WRONG_PASSWORD"}, "password authentication failed"),
}


@pytest.mark.parametrize(("keys", "said"), SQL_FAULTS.values(), ids=SQL_FAULTS)
def test_sql_refuses_what_would_lose_or_misread_rows(tmp_path, pg, keys, said):
    insert(pg, [("A", hour(number), number, "Good") for number in range(40)])

    outcome = pull(write_site(tmp_path, lab=sql_feed(pg.info.port, **keys)))

    assert said in outcome.error
    assert (outcome.files, pg.execute("select count(*) from results").fetchone()) == ([], (40,))


def test_sql_reads_local_times_codes_and_a_laboratorys_text(tmp_path):
    rows = [("00:30", "12,5", 192), ("01:30", "1", 192), ("01:30", "2", 192), ("03:00", "<5", 192)]
    rows += [("04:00", "1,234", 192), ("05:00", "1.234", 192), ("06:00", "3", 0), ("07:00", "4", 216)]
    with closing(sqlite3.connect(tmp_path / "lims.db")) as lims, lims:
        lims.execute("create table results (name text, time text, value text, quality integer)")
        lims.executemany("insert into results values ('it''s A', '2025-11-02 ' || ?, ?, ?)", rows)
    feed = {"kind": "sql", "url": "sqlite:///lims.db", "since": "2025-11-01", "tags": {"A": "it's A"}}
    feed |= {"query": QUERY.replace("tag, ", "") + " and name = :tag", "quality": "opc-da"}
    feed |= {"timezone": "America/Chicago", "time_format": "%Y-%m-%d %H:%M"}

    outcome = pull(write_site(tmp_path, kind="sample", lab=feed), date(2025, 11, 3))

    found = readings(tmp_path, ("time", "value", "good", "censored"))
    assert [(f"{time:%H:%M}", value, good, bound or None) for time, value, good, bound in found] == [
        *[("05:30", 12.5, True, None), ("06:30", 1, False, None), ("07:30", 2, False, None)],
        *[("09:00", None, False, "<5.0"), ("10:00", 1234, False, None), ("11:00", 1.234, True, None)],
        *[("12:00", 3, False, None), ("13:00", 4, False, None)],
    ]
    assert any("read in two ways, and so counted as bad: 3 readings of A" in note for note in outcome.notes)


def example(name, port):
    """One of the manual's feeds, pointed at our server."""
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/feeds.md").read_text(encoding="utf-8"), re.DOTALL)
    (feed,) = (feeds[name] for block in blocks if name in (feeds := yaml.safe_load(block).get("feeds", {})))
    return feed | {key: sql_feed(port)[key] for key in ("url", "password_env")}


def test_the_manuals_query_for_ignition_reads_every_partition_and_retired_id(tmp_path, pg):
    first_ms, day_ms = int(START.timestamp() * 1000), 86_400_000
    data = "(tagid int, intvalue bigint, floatvalue float8, dataintegrity int, t_stamp bigint)"
    pg.execute(f"""
        create table sqlth_te as values (1, 'plant/ft-101'), (2, 'plant/ft-101'), (3, 'plant/other');
        alter table sqlth_te rename column1 to id; alter table sqlth_te rename column2 to tagpath;
        create table sqlth_partitions (pname text, start_time bigint, end_time bigint);
        insert into sqlth_partitions values
            ('sqlt_data_1', 0, {first_ms + day_ms}), ('sqlt_data_2', {first_ms + day_ms}, {2 * first_ms});
        create table sqlt_data_1 {data}; create table sqlt_data_2 {data};
        insert into sqlt_data_1 values (1, null, 0.1, 192, {first_ms + 5}), (3, 9, null, 192, {first_ms});
        insert into sqlt_data_2 values (2, 7, null, 0, {first_ms + day_ms})
    """)

    outcome = pull(write_site(tmp_path, ["FT-101"], ignition=example("ignition", pg.info.port)), date(2025, 1, 2))

    assert outcome.error is None
    assert readings(tmp_path) == [
        ("FT-101", START + timedelta(milliseconds=5), 0.1, True),
        ("FT-101", hour(24), 7, False),
    ]


def test_the_manuals_query_for_timescaledb_runs_on_plain_postgresql(tmp_path, pg):
    pg.execute("create table sensors as select 1 as id, 'A' as name")
    pg.execute("create table samples as select 1 as sensor_id, %s as time, 0.1::real as value, 192 as status", (START,))

    pull(write_site(tmp_path, timescale=example("timescale", pg.info.port)))

    assert readings(tmp_path) == [("A", START, 0.1, True)]


def stops_feed(port, **keys):
    query = 'select unit as subject, down as start, up as "end", why as reason from stops where up > :start'
    return sql_feed(port, query=query, record="stops", **keys)


def test_sql_fills_a_record_and_never_replaces_what_a_person_wrote(tmp_path, pg):
    pg.execute("insert into stops values ('L1', %s, %s, 'Trip, \"B\"')", (hour(1), hour(3)))
    site = write_site(tmp_path, timezone="Asia/Shanghai", mes=stops_feed(pg.info.port))
    record = site / "records/stops.csv"
    first = 'subject,start,end,reason\nL1,2025-01-01 09:00:00,2025-01-01 11:00:00,"Trip, ""B"""\n'

    assert (pull(site).readings, record.read_text(), pull(site).files) == (1, first, [])

    pg.execute("update stops set up = down")
    assert "does not end after it starts" in pull(site).error and record.read_text() == first

    pg.execute("update stops set up = %s", (hour(4),))
    outcome = pull(site)
    assert (outcome.vanished, "12:00:00" in record.read_text()) == (1, True)
    assert [path.read_text() for path in site.glob("lake/feeds/mes/replaced/*/stops.csv")] == [first]

    edit(record, "Trip", "Edited by hand")
    assert "someone else has written or edited" in pull(site).error and "Edited by hand" in record.read_text()


def sqlite_feed(site, rows, **keys):
    """SQLite needs no login, and ignores one."""
    with closing(sqlite3.connect(site / "lims.db")) as lims, lims:
        lims.execute("create table if not exists results (tag text, time text, value real, quality text)")
        lims.executemany("insert into results values (?, ?, ?, 'Good')", [(tag, str(at), n) for tag, at, n in rows])
    return sql_feed(0, url="sqlite:///lims.db", **keys)


@pytest.mark.parametrize(
    ("written", "keys", "stored_as"),
    [
        ("'2025-01-01 20:00'", {"timezone": "UTC"}, "2025-01-02 04:00:00"),
        ("'2025-01-01T20:00:00Z'", {}, "2025-01-02 04:00:00"),
        ("1735761600", {"time_format": "epoch_s"}, "2025-01-02 04:00:00"),
        ("'2025-01-01 20:00'", {}, "2025-01-01 20:00:00"),
        ("'2025-01-01'", {"timezone": "America/Chicago"}, "2025-01-01"),
        ("'13.01.2025 20:00'", {"timezone": "UTC"}, None),
    ],
)
def test_a_records_times_reach_the_plants_clock_however_they_are_written(tmp_path, written, keys, stored_as):
    query = f"select {written} as date, 2 as tonnes, 'feedstock' as purpose"
    feed = sqlite_feed(tmp_path, [], query=query, record="transfers", **keys)

    outcome = pull(write_site(tmp_path, timezone="Asia/Shanghai", erp=feed))

    if stored_as:
        assert (tmp_path / "records/transfers.csv").read_text() == f"date,tonnes,purpose\n{stored_as},2,feedstock\n"
    else:
        assert "cannot be converted from its zone" in outcome.error


def test_a_record_has_the_rows_of_its_first_day(tmp_path):
    query = "select time as date, value as tonnes, 'feedstock' as purpose from results where time >= :start"
    feed = sqlite_feed(tmp_path, [("", "2025-01-01", 2)], query=query, record="transfers")

    assert pull(write_site(tmp_path, timezone="America/Chicago", erp=feed)).readings == 1


@pytest.mark.parametrize("days", [3, 7])
def test_the_last_day_gets_the_readings_that_close_it_and_no_others(tmp_path, days):
    tags = {"counter": {"kind": "counter"}, "ending": {"kind": "total", "stamp": "end"}, "starting": {"kind": "total"}}
    rows = [(tag, hour(n), n if tag == "counter" else 1) for n in range(9 * 24) for tag in tags]
    site = write_site(tmp_path, tags, lab=sqlite_feed(tmp_path, rows))
    keys = yaml.safe_load((site / "site.yml").read_text())
    (site / "site.yml").write_text(yaml.safe_dump(keys | {"tags": {t: k | {"unit": "kg"} for t, k in tags.items()}}))
    through, end = date(2025, 1, days), hour(24 * days)

    assert pull(site, through).pulled_until == end
    assert sorted(row for row in readings(site, ("tag", "time")) if row[1] >= end) == [
        ("counter", end),
        ("ending", end),
    ]

    written = {path: path.stat().st_mtime_ns for path in site.rglob("*.[jp]*")}
    pull(site, through)
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*.[jp]*")} == written

    later = pull(site, date(2025, 1, 9))
    assert (later.changed, later.vanished, len(readings(site))) == (0, 0, len(rows))


# Pulling again


def test_a_months_total_is_found_although_its_time_is_long_past_when_it_is_entered(tmp_path):
    site = write_site(tmp_path, erp=sqlite_feed(tmp_path, [("B", hour(45 * 24), 1)]))
    edit(site / "site.yml", "kind: total", "kind: total\n    interval: 1mo")
    pull(site, date(2025, 2, 15))
    sqlite_feed(tmp_path, [("A", START, 700)])

    assert pull(site, date(2025, 2, 15)).readings == 1


def test_late_changed_and_vanished_readings_are_reported_and_none_is_lost(tmp_path, pg):
    insert(pg, [("A", hour(number), 10, "Good") for number in range(5)])
    site = write_site(tmp_path, lab=sql_feed(pg.info.port))
    pull(site)
    archive(site)
    assert pull(site).files == []

    pg.execute("update results set value = 11 where time = %s", (hour(1),))
    pg.execute("delete from results where time = %s", (hour(2),))
    insert(pg, [("A", hour(5), 10, "Good")])
    outcome = pull(site)
    assert (outcome.readings, outcome.changed, outcome.vanished) == (1, 1, 1)
    assert "1 reading changed on the server, first A at 2025-01-01 01:00:00+00:00" in outcome.notes[0]
    assert "1 reading vanished from the server, first A at 2025-01-01 02:00:00+00:00" in outcome.notes[1]
    assert (pull(site).files, pull(site, date(2025, 1, 1)).files, pulled_until(site)) == ([], [], {"lab": hour(336)})

    # No run has archived the 11. The file itself remembers it.
    pg.execute("update results set value = 12 where time = %s", (hour(1),))
    assert (pull(site).changed, pull(site).vanished) == (1, 0)
    assert [step.partition(" until ")[0] for step in stored(site, "replaced")[1].split("; ")] == [
        *["10.0 (Good)", "11.0 (Good)"]
    ]
    books = Books(site, "2025-01-01")
    assert [row["amount"] for row in books.rows("tag_hours")] == [10, 12, 10, 10, 10, 10]
    assert [row["value"] for row in books.rows("overlapping_readings", verdict="revised")] == [10]
    assert books.rows("overlapping_readings", verdict="conflict") == []

    # The archive has the file now, so it may be deleted.
    shutil.rmtree(site / "exports")
    assert pull(site).files == []
    write_site(site, lab=sql_feed(pg.info.port, vanished="bad"))
    pull(site)
    assert [row["amount"] for row in Books(site, "2025-01-01").rows("tag_hours")] == [10, 12, 10, 10, 10]

    insert(pg, [("A", hour(2), 10, "Good")])
    pull(site)
    assert (readings(site, ("good",)), set(stored(site, "vanished"))) == ([(True,)] * 6, {""})


def test_old_weeks_are_pulled_again_only_if_something_calls_for_it(tmp_path, pi):
    for tag in "AB":
        pi.add(tag, hour(0), 1.0)
        pi.add(tag, hour(300), 1.0)
    site = write_site(tmp_path, pi=pi_feed(pi.port, recheck="2d"))
    first = pull(site).files[0]
    pi.items["A"][0][1]["Value"] = 2.0

    assert pull(site).changed == 0
    assert pull(site, again_from=date(2025, 1, 7)).changed == 1

    # No run had archived it.
    (site / first).unlink()
    assert (pulled_until(site), pull(site).files) == ({"pi": None}, [first])

    write_site(site, "AB", pi=pi_feed(pi.port, recheck="2d"))
    assert (pulled_until(site), pull(site).readings) == ({"pi": None}, 2)

    # A tag that is no longer asked for has not vanished.
    write_site(site, "AB", pi=pi_feed(pi.port, recheck="2d", tags="B"))
    assert (pull(site).vanished, len(readings(site))) == (0, 4)


def test_the_readings_of_a_wrong_name_do_not_stay_beside_the_right_ones(tmp_path, pi):
    pi.add("wrong", hour(0), 1.0)
    pi.add("A", hour(1), 2.0)
    (file,) = pull(write_site(tmp_path, pi=pi_feed(pi.port, tags={"A": "wrong"}))).files
    archive(tmp_path)
    assert "no longer gives 1 reading" in pull(write_site(tmp_path, pi=pi_feed(pi.port))).error
    catalog.retract(tmp_path / "lake", file.removeprefix("exports/"), "The tag was mapped wrongly.")

    pull(tmp_path)

    assert readings(tmp_path) == [("A", hour(1), 2, True)]


# Failures


def test_a_killed_fetch_leaves_only_whole_files_and_is_resumed(tmp_path, pi):
    for number in range(0, 336, 12):
        pi.add("A", hour(number), float(number))
    site, reached, release = write_site(tmp_path, pi=pi_feed(pi.port, timeout="1s")), *(threading.Event() for _ in "12")

    def stall(query, answer):
        if query["startTime"] > "2025-01-09":
            reached.set()
            release.wait()

    pi.fault = stall
    edit(site / "site.yml", "timeout: 1s", "timeout: 60s")
    with subprocess.Popen([sys.executable, "-m", "hfc23", "fetch", site, "--through", str(THROUGH)]) as process:
        assert reached.wait(120)
        edit(site / "site.yml", "timeout: 60s", "timeout: 1s")
        second = pull(site)
        process.kill()
    release.set()
    edit(site / "site.yml", "timeout: 1s", "timeout: 60s")

    assert "Another fetch" in second.error
    assert (len(list(site.glob("exports/pi/*"))), archive(site).new_files) == (2, ["pi/2025-01-01_to_07.parquet"])
    assert pull(site).error is None
    assert readings(site, ("value",)) == [(number,) for number in range(0, 336, 12)]
    assert len(list(site.glob("exports/pi/*.parquet"))) == len(list(site.glob("exports/pi/*"))) == 2


def test_dead_servers_end_with_their_names_and_the_other_feeds_go_on(tmp_path, pi, sftp, relay):
    pi.add("A", hour(0), 1.0)
    port, brief = relay().port, {"timeout": "1s"}
    mute = {"dcs": ua_feed(port, **brief), "lab": sql_feed(port, **brief), "web": pi_feed(port, **brief)}
    mute |= {"erp": sftp_feed(tmp_path, port, sftp[2], "out", **brief)}
    write_site(tmp_path, **mute, down=ua_feed(free_port()), pi=pi_feed(pi.port))

    ran = hfc23("fetch", tmp_path, "--through", THROUGH)

    assert ran.status == 2 and len(readings(tmp_path)) == 1
    for name, feed in mute.items():
        assert f"error: Feed {name}: {feed['url']} did not answer within 1 s." in ran.err
    assert "error: Feed down: The request to opc.tcp://" in ran.err


def test_a_server_that_never_finishes_is_given_up(tmp_path, pi, monkeypatch):
    pi.add("A", hour(0), 1.0)
    pi.fault = lambda query, answer: pi.add("A", pi.items["A"][-1][0] + timedelta(seconds=1), 1.0)
    monkeypatch.setattr(connection, "_TIMEOUTS_PER_ANSWER", 0.002)

    assert "too slow" in pull(write_site(tmp_path, pi=pi_feed(pi.port))).error


def test_no_secret_reaches_a_message_a_log_or_a_file(tmp_path, pi, dcs, pg, caplog):
    for server in (pi, dcs):
        server.add("A", hour(0), 1.0)
    pi.fault = lambda query, answer: (500, {"Errors": [f"{PASSWORD} is cmVhZGVyOnMzY3IzdCBwQHNzLyd3MHJk"]})
    feeds = {"pi": pi_feed(pi.port), "dcs": ua_feed(dcs.port, **LOGIN), "lab": sql_feed(pg.info.port)}
    write_site(tmp_path, **feeds, wrong=sql_feed(pg.info.port, password_env="WRONG_PASSWORD"))

    with caplog.at_level(logging.DEBUG):
        ran = hfc23("fetch", tmp_path, "--through", "2025-01-01")

    assert "*** is ***" in ran.err
    assert "s3cr3t" not in ran.out + ran.err + caplog.text
    assert not [path for path in tmp_path.rglob("*") if path.is_file() and b"s3cr3t" in path.read_bytes()]


def test_a_login_may_come_from_the_callers_connections(tmp_path, pi):
    pi.add("A", hour(0), 1.0)
    feed = {key: value for key, value in pi_feed(pi.port).items() if key not in LOGIN}
    site = write_site(tmp_path, pi=feed | {"connection": "plant_pi"})

    assert "only Airflow can read" in pull(site).error
    assert "'plant_pi' could not be read (KeyError)" in pull(site, connections={}.__getitem__).error
    assert pull(site, connections={"plant_pi": Login(USER, PASSWORD)}.__getitem__).readings == 1
    assert "NOT_SET is empty or not set" in pull(write_site(site, pi=pi_feed(pi.port, password_env="NOT_SET"))).error


def test_a_missing_library_is_named_with_its_remedy(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "httpx", None)
    monkeypatch.delitem(sys.modules, "hfc23.feeds.kinds.pi", raising=False)

    error = pull(write_site(tmp_path, pi=pi_feed(free_port()))).error

    assert "the library httpx" in error and "pip install 'hfc23[feeds]'" in error


def test_check_connects_only_on_request_and_writes_nothing(tmp_path, pi, pg):
    pi.add("A", hour(0), 1.0)
    insert(pg, [("A", hour(0), 1, "Good")])
    put(tmp_path / "share/a.csv", "")
    feeds = {"pi": pi_feed(pi.port, tags="A"), "typo": pi_feed(pi.port), "lab": sql_feed(pg.info.port)}
    site = write_site(tmp_path / "site", "AB", **feeds, erp={"kind": "folder", "url": str(tmp_path / "share")})

    assert "Feed" not in hfc23("check", site).err
    ran = hfc23("check", site, "--feeds")

    assert ran.status == 2 and "Feed typo: The server has no point for B" in ran.err
    assert "Feed pi answers" in ran.out and "has a reading of B." in ran.out and "matches 1 file." in ran.out
    assert [path.name for path in site.iterdir()] == ["site.yml"]


# Folders


@pytest.mark.parametrize("way", ["share", "sftp"])
def test_a_folders_files_are_copied_once_and_a_rewrite_is_found_by_its_content(tmp_path, sftp, way):
    root, site = sftp[0] / way, tmp_path / "site"
    feed = sftp_feed(site, *sftp[1:], way) if way == "sftp" else {"kind": "folder", "url": str(root)}
    names = ["2025/march.CSV", "r1.csv", "r[1].csv"]
    for number, name in enumerate(names):
        put(root / name, as_csv([("A", hour(number), 1, "Good")]))
    for name in ("next.csv.part", "~$open.csv", "notes.txt"):
        put(root / name, "not wanted")
    write_site(site, erp=feed | {"files": "**/*.csv"})

    assert pull(site).files == [f"exports/erp/{name}" for name in (*names[1:], names[0])]
    assert all((site / "exports/erp" / name).read_text() == (root / name).read_text() for name in names)
    assert pull(site).files == []

    # Its size and time stay the same. No run has archived the copy that it replaces.
    put(root / "r1.csv", as_csv([("A", hour(5), 2, "Good")]))
    (root / "r[1].csv").unlink()
    outcome = pull(site)

    assert (outcome.files, outcome.changed, outcome.vanished) == (["exports/erp/r1.csv"], 1, 1)
    assert [export.entry.name for export in archive(site).exports].count("erp/r1.csv") == 2
    assert pull(site).notes == []


def test_a_file_that_may_still_be_growing_waits_and_a_missing_folder_is_an_error(tmp_path):
    (tmp_path / "share").mkdir()
    (tmp_path / "share/new.csv").write_text("tag,time,va")
    feeds = {name: {"kind": "folder", "url": f"../{name}", "settle": "10min"} for name in ("share", "unmounted")}

    share, unmounted = fetch(write_site(tmp_path / "site", **feeds))

    assert (share.error, share.files) == (None, []) and "left for the next fetch: new.csv" in share.notes[0]
    assert "does not exist" in unmounted.error


def test_sftp_checks_the_host_key_and_the_password(tmp_path, sftp):
    _, port, host_key = sftp
    stranger = servers.asyncssh.generate_private_key("ssh-ed25519").export_public_key().decode()
    wrong = sftp_feed(tmp_path, port, host_key, "", password_env="WRONG_PASSWORD")

    assert "refused the login" in pull(write_site(tmp_path, erp=wrong)).error
    assert "host key is not in" in pull(write_site(tmp_path, erp=sftp_feed(tmp_path, port, stranger, ""))).error


needs_s3 = pytest.mark.skipif(not servers.WEED, reason="SeaweedFS is not installed: see docs/development.md")


@needs_s3
def test_s3_sees_a_new_file_and_refuses_a_wrong_key(tmp_path, s3, monkeypatch):
    monkeypatch.setattr("hfc23.feeds.copies.time.sleep", lambda seconds: None)
    site = write_site(tmp_path, erp=s3_feed(s3.port, "plant/new"))
    for name in ("r1.csv", "r[1].csv"):
        s3.put(f"plant/new/{name}", name.encode())
        assert pull(site).files == [f"exports/erp/{name}"]
        assert (site / "exports/erp" / name).read_text() == name

    wrong = pull(write_site(site, erp=s3_feed(s3.port, "plant/new", password_env="WRONG_PASSWORD")))
    assert wrong.error and wrong.vanished == 0


# All kinds together


def case_readings():
    """March of a simulated plant in Chicago, where the clocks go forward on the 8th."""
    with (CASE / "exports/meters-2026-03.csv").open() as file:
        cells = [(tag, row["time"], cell) for row in csv.DictReader(file) for tag, cell in row.items() if tag != "time"]
    with (CASE / "exports/events.csv").open() as file:
        cells += [tuple(row.values()) for row in csv.DictReader(file) if row["time"].startswith("2026-03")]
    return [(tag, datetime.fromisoformat(time), float(cell), "Good") for tag, time, cell in cells if cell]


def test_pulled_readings_give_the_same_ledger_as_files(tmp_path, dcs, pi, pg, sftp, s3, relay):
    """Each kind serves meters that the ledger needs, with many pages, a bad value and a dropped connection."""
    rows = case_readings()
    tags = {
        "dcs": ["FT-102A", "FT-102B", "AT-102"],
        "pi": ["FT-202A", "FT-202B", "AT-202"],
        "lab": ["FT-811A", "FT-811B", "AT-811", "AT-302", "AT-812"],
        "erp": ["FQ-101", "FQ-201"],
        "cloud": ["FT-302A"],
        "share": ["FQ-301", "FT-812A"],
    }
    for own in tags.values():
        at = [number for number, row in enumerate(rows) if row[0] == own[0]][20]
        rows[at] = (*rows[at][:2], 500.0, "Bad")
    of = {name: [row for row in rows if row[0] in own] for name, own in tags.items()}
    filed, pulled = tmp_path / "filed", tmp_path / "pulled"
    shutil.copytree(CASE, filed, ignore=shutil.ignore_patterns("exports"))
    put(filed / "exports/all.csv", as_csv(rows))

    for tag, time, value, quality in of["dcs"]:
        dcs.add(tag, time, value, ua.StatusCodes.BadSensorFailure if quality == "Bad" else 0)
    for tag, time, value, quality in of["pi"]:
        pi.add(tag, time, value, Good=quality == "Good")
    insert(pg, of["lab"])
    pg.execute("insert into stops values ('L2', '2026-03-05 00:00-06', '2026-03-19 00:00-05', 'Catalyst change')")
    put(sftp[0] / "march/output.csv", as_csv(of["erp"]))
    put(tmp_path / "share/output.csv", as_csv(of["share"] + ([] if s3 else of["cloud"])))
    ports = {"dcs": dcs.port, "pi": pi.port, "lab": pg.info.port, "erp": sftp[1]} | ({"cloud": s3.port} if s3 else {})
    relays = {name: relay(port, 15_000) for name, port in ports.items()}
    paged = {"since": "2026-03-01", "page_size": 100}
    feeds = {
        "dcs": ua_feed(relays["dcs"].port, tags=tags["dcs"], **paged),
        "pi": pi_feed(relays["pi"].port, tags=tags["pi"], **paged),
        "lab": sql_feed(relays["lab"].port, **paged),
        "mes": stops_feed(pg.info.port),
        "erp": sftp_feed(pulled, relays["erp"].port, sftp[2], "march"),
        "share": {"kind": "folder", "url": "../share"},
    }
    if s3:
        s3.put("plant/march/vent.csv", as_csv(of["cloud"]).encode())
        feeds["cloud"] = s3_feed(relays["cloud"].port, "plant/march", settle="1s")
    (pulled / "site.yml").write_text((CASE / "site.yml").read_text() + yaml.safe_dump({"feeds": feeds}))

    ran = hfc23("fetch", pulled, "--through", "2026-03-31")

    assert ran.status == 0, ran.err
    assert {name: one.drops for name, one in relays.items()} == dict.fromkeys(relays, 1)
    from_files, from_feeds = (Books(site, "2026-03-31") for site in (filed, pulled))
    (march,) = from_files.rows("ledger_months")
    assert march["hcfc22_t"] > 1000
    for table in ("tag_hours", "ledger_months"):
        assert from_feeds.rows(table) == from_files.rows(table)
