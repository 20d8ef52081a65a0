"""The keys of a feed in site.yml, and the promise that only `fetch` loads what can connect."""

import subprocess
import sys
from pathlib import Path

import pytest

from hfc23.errors import InputError
from hfc23.feeds import windows
from hfc23.feeds.kinds import Access, databases
from hfc23.feeds.logins import Login
from hfc23.site.folder import open_site
from sites import hfc23

SITE = """
name: Works
timezone: UTC
lines: {L1: {commercial_start: 2000-01-01}}
tags:
  A: {kind: total, unit: kg, changes: [{from: 2020-01-01, name: A2}, {from: 2025-02-01, name: A3}]}
  B: {kind: total, unit: kg}
  S: {sum: [A, B]}
feeds:
"""
PI = "kind: pi, server: PI1, since: 2025-01-01"
SQL = "kind: sql, since: 2025-01-01, query: 'select * from r where time >= :start and time < :end'"


def site_with(folder, feeds):
    (folder / "site.yml").write_text(f"{SITE}  {feeds}\n")
    return folder


@pytest.mark.parametrize(
    "keys",
    [
        f"{PI}, url: 'https://pi', password: hunter2",
        f"{PI}, url: 'https://pi', Token: hunter2",
        f"{PI}, url: 'https://pi', password_env: 'hunter2!'",
        f"{PI}, url: 'https://me:hunter2@pi'",
        f"{PI}, url: 'https://me@corp:hunter2@pi'",
        f"{PI}, url: 'https://pi?access_token=hunter2'",
        f"{SQL}, url: 'postgresql://me:hunter2/?#@db/lims'",
        f"{SQL}, url: 'postgresql://me@db/lims?password=hunter2'",
        f"{SQL}, url: 'mssql+pyodbc:///?odbc_connect=UID%3Dme%3BPWD%3Dhunter2'",
        f"{SQL}, url: 'odbc://DSN=ip21;Pwd = hunter2'",
        "kind: folder, url: 's3://b', endpoint: 'https://id:hunter2@s3'",
        "kind: folder, url: 's3://b', secret_access_key: hunter2",
        "kind: sql, query: \"select * from dblink('host=db password=hunter2', 'select 1')\"",
        "kind: nonsense, url: 'me:hunter2@erp/outbox'",
    ],
)
def test_a_secret_is_refused_without_being_repeated_or_archived(tmp_path, keys):
    site = site_with(tmp_path, f"x: {{{keys}}}")

    for command in ("fetch", "run"):
        ran = hfc23(command, site)
        assert ran.status == 2 and "site.yml, row 10: feeds.x" in ran.err and "environment variable" in ran.err
        assert "hunter2" not in ran.out + ran.err
    assert [path.name for path in site.rglob("*") if path.is_file() and b"hunter2" in path.read_bytes()] == ["site.yml"]
    assert not list(site.glob("lake/copies/*"))


@pytest.mark.parametrize(
    ("feeds", "said"),
    [
        (f"../x: {{{PI}, url: 'https://pi'}}", "cannot name a feed's folder"),
        (f"Corrections: {{{PI}, url: 'https://pi'}}", "cannot name a feed's folder"),
        (f"x: {{{PI}, url: 'https://pi'}}\n  X: {{{PI}, url: 'https://pi'}}", "only in its letter case"),
        (f"x: {{{PI}, url: pi}}", "Write it like https://pi/piwebapi"),
        (f"x: {{{PI}, url: 'https://pi', node: n}}", "has no key `node`"),
        (f"x: {{{PI}, url: 'https://pi', sinse: n}}", "since"),
        (f"x: {{{PI}, url: 'https://pi', tags: [S]}}", "'S' is not a measured tag"),
        (f"x: {{{PI}, url: 'https://pi', tags: {{A: n, B: n}}}}", "the same name on the server"),
        ("x: {kind: pi, url: 'https://pi', server: PI1}", "needs `since`"),
        ("x: {kind: opcua, url: 'opc.tcp://dcs', since: 2025-01-01}", "security: none"),
        ("x: {kind: sql, url: 'sqlite://', since: 2025-01-01, query: select 1::start}", "must select by time"),
        (f"x: {{{SQL}, url: 'sqlite://', record: stop}}", "'stop' is not a record"),
        ("x: {kind: folder, url: 's3://bucket'}", "needs `endpoint`"),
    ],
)
def test_a_faulty_feed_is_refused_with_its_remedy(tmp_path, feeds, said):
    with pytest.raises(InputError, match=r"site\.yml, row 1\d") as refusal:
        open_site(site_with(tmp_path, feeds))

    assert said in str(refusal.value)


@pytest.mark.parametrize(
    ("tags", "asked"),
    [("", {"A2": "A2", "A3": "A3", "B": "B"}), (", tags: {A: , A3: new}", {"A2": "A2", "A3": "new"})],
)
def test_a_feed_asks_for_the_instruments_that_served_since_its_first_day(tmp_path, tags, asked):
    config = open_site(site_with(tmp_path, f"x: {{{PI}, url: 'https://pi'{tags}}}")).config

    assert windows.tags_of(config, config.feeds["x"]) == asked


@pytest.mark.parametrize(
    ("keys", "mode"),
    [
        ("url: 'postgresql://me@lims/lims'", "verify-full"),
        ("url: 'postgresql://me@lims/lims', security: none", None),
        ("url: 'postgresql://me@lims/lims?sslmode=require'", "require"),
        ("url: 'postgresql://me@127.0.0.1/lims'", None),
    ],
)
def test_postgresql_on_another_machine_must_prove_its_identity(tmp_path, keys, mode):
    config = open_site(site_with(tmp_path, f"x: {{{SQL}, {keys}}}")).config

    url = databases.url_of(Access(config.feeds["x"], tmp_path, config.zone, Login(), {}))

    assert url.query.get("sslmode") == mode


def test_the_manuals_examples_are_valid(tmp_path):
    blocks = (Path(__file__).parents[2] / "docs/feeds.md").read_text(encoding="utf-8").split("```yaml\nfeeds:\n")[1:]
    tags = "".join(f"  {tag}: {{kind: total, unit: kg}}\n" for tag in ("FT-101", "FT-102", "AT-101"))

    assert len(blocks) >= 5
    for block in blocks:
        (tmp_path / "site.yml").write_text(SITE.replace("feeds:", f"{tags}feeds:") + block.partition("```")[0])
        assert open_site(tmp_path).config.feeds


def test_nothing_but_a_pull_loads_a_protocols_library(tmp_path):
    site = site_with(tmp_path, f"x: {{{PI}, url: 'https://pi'}}")
    code = (
        "import pathlib, sys, hfc23.cli, hfc23.fleet; from hfc23.feeds.fetch import pulled_until\n"
        "assert pulled_until(pathlib.Path(sys.argv[1])) == {'x': None}\n"
        "assert not {'asyncua', 'httpx', 'sqlalchemy', 'fsspec', 'asyncssh', 'pyodbc'} & sys.modules.keys()"
    )

    subprocess.run([sys.executable, "-c", code, site], check=True)
