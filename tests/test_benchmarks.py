"""The benchmark measures an honest plant, the same readings in each form, and all the memory that a run takes."""

import duckdb
import pytest
from benchmarks import plant
from benchmarks.cost import cost_of
from benchmarks.exports import Exports
from benchmarks.large import LargeSite

from sites import hfc23, query


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    return Exports(tmp_path_factory.mktemp("bench"))


@pytest.mark.slow
def test_the_simulated_plant_gives_no_finding(exports, tmp_path):
    site = plant.write_site(tmp_path, exports.files("long", 1))

    assert hfc23("run", site).status == 0
    assert query(site, "select rule, subject, message from findings") == []


@pytest.mark.slow
def test_files_cut_in_other_ways_hold_the_same_readings(exports):
    def readings(form):
        files = list(map(str, exports.files(form, 2)))
        counts = "count(*), count(distinct (tag, time)), sum(distinct hash(tag, time, value))"
        return duckdb.execute(f"select {counts} from read_csv(?)", [files]).fetchone()

    # Ten rates for 59 days, and four samples on each of the nine Thursdays.
    count = 10 * 59 * 1440 + 4 * 9
    *counts, digest = readings("long")

    assert counts == [count, count]
    assert readings("per-tag") == (count, count, digest)
    assert readings("overlap") == (count + 10 * 1440 + 4, count, digest)


def test_peak_memory_is_the_sum_of_a_process_and_its_children():
    child = "import time; held = b'x' * 100_000_000; time.sleep(1)"
    parent = f"import subprocess, sys; held = b'x' * 100_000_000; subprocess.run([sys.executable, '-c', {child!r}])"

    assert 200 < cost_of("-c", parent).peak_mb < 350


def test_cpu_time_includes_that_of_a_child():
    child = "import time\nwhile time.process_time() < 0.2: pass"

    assert (
        cost_of("-c", f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])").cpu_seconds >= 0.2
    )


def test_a_large_site_has_its_lines_and_periods_and_passes_the_gate(tmp_path):
    site = LargeSite(days=10, lines=2, period_days=6).write(tmp_path)

    assert hfc23("run", site).status == 0
    assert query(site, "select count(*) as n from line_caps") == [{"n": 2 * 2}]
