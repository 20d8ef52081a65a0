"""What release 0.2.0 stored opens for good, and its lake of format 1 is migrated safely. See make_fixtures_020.py."""

import json
import shutil
import tarfile
from dataclasses import asdict
from pathlib import Path

import pytest

from hfc23 import stages
from hfc23.errors import InputError
from hfc23.lake import catalog
from production.crashes import die_at, forked
from sites import hfc23, query


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("0.2.0")
    with tarfile.open(Path(__file__).with_name("fixtures") / "0.2.0.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


@pytest.fixture
def site(stored, tmp_path):
    return shutil.copytree(stored / "site", tmp_path.resolve() / "site")


def archive_of(site):
    paths = [path for name in ("seals", "originals") for path in site.glob(f"lake/{name}/**/*.*")]
    return {path.relative_to(site): path.read_bytes() for path in paths}


def listed(site):
    """The catalog's entries, with the keys that format 1 has."""
    keys = ("version", "name", "sha256", "size_bytes", "archived_at", "retracted_at", "retraction_reason")
    return [{key: asdict(entry)[key] for key in keys} for entry in catalog.load(site / "lake")]


def test_the_lake_alone_gives_the_releases_figures_and_keeps_its_seal(stored, site):
    released = json.loads((stored / "figures.json").read_text())
    shutil.rmtree(site / "exports")

    ran = hfc23("run", site)

    assert ran.status == 0, ran.out + ran.err
    for table, order in (("emission_reductions", "start_date"), ("source_files", "version")):
        now = query(site, f"select {', '.join(released[table][0])} from {table} order by {order}")
        assert now == [pytest.approx(row, abs=1e-6) for row in released[table]]
    assert query(site, "from monitoring_periods order by start_date")[0]["seal_sha256"] == released["seal_sha256"]
    assert archive_of(site) == archive_of(stored / "site")
    assert json.loads((site / "lake/catalog.json").read_text())["format"] == 2


def test_the_releases_bundle_verifies(stored):
    ran = hfc23("verify", stored / "MP1.zip")

    assert ran.status == 0, ran.out + ran.err
    assert json.loads((stored / "figures.json").read_text())["seal_sha256"] in ran.out


# The first of each is the migration, and the second is the entry after it.
@pytest.mark.parametrize("occurrence", [1, 2])
@pytest.mark.parametrize("step", ["move in lake/journal.jsonl", "move in lake/catalog.json"])
def test_a_kill_at_any_step_of_the_migration_loses_nothing(stored, site, step, occurrence):
    old_catalog = (site / "lake/catalog.json").read_text()

    with forked("run", site, prepare=lambda: die_at(site, step, occurrence)) as child:
        assert child.result() is None

    assert ((site / "lake/catalog.json").read_text() == old_catalog) == (occurrence == 1)
    assert listed(site) == json.loads(old_catalog)["files"]
    assert stages.ingest(stages.Request(site)) == []
    assert listed(site) == json.loads(old_catalog)["files"]
    assert archive_of(site) == archive_of(stored / "site")


def test_a_catalog_that_was_put_back_before_the_upgrade_is_refused(site):
    path = site / "lake/catalog.json"
    older = json.loads(path.read_text())
    path.write_text(json.dumps(older | {"files": older["files"][:-1]}))

    with pytest.raises(InputError, match=r"lists 3 exports, but the last run .* saw 4"):
        stages.ingest(stages.Request(site))
