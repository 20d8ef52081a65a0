"""What happens to a site's results when a run is killed, runs out of space, or is not alone."""

import collections
import resource
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from hfc23 import stages
from production.crashes import FORK, PATIENCE_S, at_each_step, die_at, forked, hold_open
from production.results import deliver, exported, hold_back, tables
from sites import copy_case, edit, hfc23, query


@dataclass
class Scene:
    """A site with published results and, since then, a new month and a correction to an old one."""

    site: Path
    saved: Path
    gated: Path
    old: dict
    new: dict
    old_files: dict
    new_files: dict

    def reset(self, *, gated=False):
        """`gated` is as the DAG's last task finds the site, which spares a run the calculation."""
        # The warehouse names the lake by its full path, so the copy goes back to the same place.
        shutil.rmtree(self.site)
        shutil.copytree(self.gated if gated else self.saved, self.site)

    def next_run_is_right(self):
        ran = hfc23("run", self.site)
        return ran.status == 0 and tables(self.site) == self.new and exported(self.site) == self.new_files


@pytest.fixture(scope="module")
def staged(tmp_path_factory):
    folder = tmp_path_factory.mktemp("safety").resolve()
    site = copy_case("draft-small-share", folder)
    later = hold_back(site, "2012-02-01")
    assert hfc23("run", site).status == 0
    # The lake keeps the files of two results, so it takes a third run to clear any away.
    (site / "exports" / "corrections").mkdir()
    correction = site / "exports" / "corrections" / "output.csv"
    correction.write_text("tag,time,value\nFQ-101,2012-01-10 00:00:00,11\n")
    assert hfc23("run", site).status == 0
    old, old_files = tables(site), exported(site)

    edit(correction, ",11\n", ",9\n")
    deliver(site, later["2012-02"])
    saved = shutil.copytree(site, folder / "saved")

    rebuilt = restore_archive(site, folder / "rebuilt")
    assert hfc23("run", rebuilt).status == 0
    assert tables(rebuilt)["emission_reductions"] != old["emission_reductions"]
    stages.gate(stages.Request(site))
    gated = shutil.copytree(site, folder / "gated")
    return Scene(site, saved, gated, old, tables(rebuilt), old_files, exported(rebuilt))


def restore_archive(site, folder):
    """A site restored from the least that the runbook says to back up."""
    return shutil.copytree(site, folder, ignore=shutil.ignore_patterns("out", "cache", "readings"))


@pytest.fixture
def scene(staged):
    staged.reset()
    return staged


# In the archive's commit, and on either side of the warehouse's.
CRUCIAL = {"move in lake/catalog.json", "move out out/tables/*", "move in out/tables/*"}


@pytest.mark.parametrize("crucial", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_killed_at_any_write_step_the_last_results_stay_readable_and_the_next_run_equals_a_rebuild(scene, crucial):
    site, noted = scene.site, FORK.SimpleQueue()
    with forked("run", site, prepare=lambda: at_each_step(site, noted.put)) as child:
        assert child.result().status == 0
    assert tables(site) == scene.new
    steps = collections.Counter(iter(lambda: None if noted.empty() else noted.get(), None))
    assert {*CRUCIAL, "move in out/hfc23.duckdb", "remove lake/*"} <= steps.keys()
    # Whether hashes are remembered depends on the files' age, and losing them costs only time.
    steps.pop("move in lake/cache/hashes.json", None)
    publishing = list(steps)[list(steps).index("move in lake/cache/warehouses.json") :]

    for step, count in ((step, count) for step, count in steps.items() if (step in CRUCIAL) == crucial):
        scene.reset(gated=step in publishing)
        # Among like files, the middle one leaves some done and some not.
        with forked("run", site, prepare=lambda step=step, n=count // 2 + 1: die_at(site, step, n)) as child:
            assert child.result() is None, step

        found = tables(site)
        assert found in (scene.old, scene.new), step
        assert exported(site).items() <= (scene.old_files if found == scene.old else scene.new_files).items(), step
        assert scene.next_run_is_right(), step
        assert not list(site.glob("out/**/*.partial")), step
        outcomes = [run["outcome"] for run in query(site, "from runs order by started_at")]
        assert outcomes[-2] == "interrupted" or "hfc23.duckdb" not in step


@pytest.mark.parametrize(
    ("limit_bytes", "gated"),
    [pytest.param(4_000, False, marks=pytest.mark.slow), (300_000, True)],
    ids=["lake", "warehouse"],
)
def test_out_of_disk_space_is_a_clear_error_and_spoils_nothing(scene, limit_bytes, gated):
    scene.reset(gated=gated)

    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit_bytes, limit_bytes))

    with forked("run", scene.site, prepare=fill_disk) as child:
        ran = child.result()

    assert ran.status == 2
    assert "Free some disk space" in ran.err
    assert "Traceback" not in ran.err
    assert tables(scene.site) == scene.old
    assert scene.next_run_is_right()


@pytest.mark.slow
def test_a_table_that_is_held_open_is_named_and_no_result_changes(scene):
    scene.reset(gated=True)
    table = scene.site / "out/tables/findings.csv"

    with forked("run", scene.site, prepare=lambda: hold_open(table)) as child:
        ran = child.result()

    assert ran.status == 2
    assert f"{table}: It is open in another program" in ran.err
    assert (tables(scene.site), exported(scene.site)) == (scene.old, scene.old_files)
    assert scene.next_run_is_right()


def test_two_runs_take_turns(scene):
    site, is_at_work, is_refused = scene.site, FORK.Event(), FORK.Event()

    def hold_until_the_other_is_refused(step):
        if step == "move in lake/catalog.json":
            is_at_work.set()
            assert is_refused.wait(PATIENCE_S)

    def tell_when_refused():
        tries = []

        def hook(event, arguments):
            if event == "fcntl.flock":
                tries.append(event)
                if len(tries) > 5:
                    is_refused.set()

        sys.addaudithook(hook)

    with forked("run", site, prepare=lambda: at_each_step(site, hold_until_the_other_is_refused)) as first:
        assert is_at_work.wait(PATIENCE_S)
        with forked("run", site, prepare=tell_when_refused) as second:
            ran = first.result(), second.result()

    one, other = query(site, "from runs order by started_at")[-2:]
    assert [each.status for each in ran] == [0, 0]
    assert "Waiting for another run" in ran[1].err
    assert (one["outcome"], other["outcome"]) == ("done", "unchanged")
    assert one["finished_at"] <= other["started_at"]
    assert tables(site) == scene.new


ANALYST = """
import sys, duckdb
db = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "True")
if sys.argv[2] == "False":
    db.execute("update emission_reductions set er_tco2e = 1")
for _ in range(2):
    print(db.execute("select count(*), max(value) from readings").fetchall(), flush=True)
    sys.stdin.readline()
"""


@pytest.mark.parametrize("read_only", [pytest.param(True, marks=pytest.mark.slow), False])
def test_an_analyst_with_the_warehouse_open_blocks_no_run_and_keeps_their_view(scene, read_only):
    scene.reset(gated=True)
    command = [sys.executable, "-c", ANALYST, scene.site / "out" / "hfc23.duckdb", str(read_only)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as analyst:
        before = analyst.stdout.readline()

        assert scene.next_run_is_right()

        after, _ = analyst.communicate("\n", timeout=PATIENCE_S)
    assert before and after == before
    assert tables(scene.site) == scene.new
