"""Publishing all or nothing, keeping files by their keys, and one site to a folder."""

import itertools
import json
import os
import shutil
from contextlib import suppress

import pytest

from hfc23.errors import InputError
from hfc23.results.folder import Results
from sites import copy_case, hfc23

OLD = dict.fromkeys(["hfc23.duckdb", "tables/a.csv", "tables/b.csv", "reports/MP1/report.html", "index.html"], "old")
NEW = dict.fromkeys(["hfc23.duckdb", "tables/a.csv", "tables/b.csv", "reports/MP2/report.html", "index.html"], "new")


def make_site(folder):
    folder.mkdir(parents=True)
    (folder / "site.yml").touch()
    return folder


@pytest.fixture
def site(tmp_path):
    return make_site(tmp_path / "north")


def made_aside(site, files, out=None):
    results = Results(out or site / "out", site)
    aside = results.begin()
    for name, text in files.items():
        (aside / name).parent.mkdir(parents=True, exist_ok=True)
        (aside / name).write_text(text)
    return results


def publish(site, files, out=None, report_keys=None, keys=None):
    results = made_aside(site, files, out)
    try:
        results.commit(files["hfc23.duckdb"], report_keys or {}, keys)
    finally:
        results.abandon()


def shown(out):
    files = {path.relative_to(out).as_posix(): path for path in out.rglob("*") if path.is_file()}
    return {name: path.read_text() for name, path in files.items() if not name.startswith(".")}


def refuse_moves(patch, is_refused, error=PermissionError):
    """Linux moves a file whoever has it open, so Windows's refusal has to be put in."""
    replace = os.replace

    def refusing(source, target):
        if is_refused(source, target):
            raise error
        replace(source, target)

    patch.setattr(os, "replace", refusing)


def test_every_file_that_is_held_open_is_named_at_once(site, monkeypatch):
    publish(site, OLD)
    held = [site / "out" / name for name in ("hfc23.duckdb", "reports/MP1/report.html", "tables/b.csv")]
    refuse_moves(monkeypatch, lambda *paths: set(paths) & set(held))

    with pytest.raises(InputError, match="Close it") as refusal:
        publish(site, NEW)

    assert [problem.file for problem in refusal.value.problems] == list(map(str, held))
    assert shown(site / "out") == OLD


@pytest.mark.parametrize("error", [PermissionError, KeyboardInterrupt])
@pytest.mark.parametrize("earlier", [OLD, {}], ids=["again", "first"])
def test_whichever_move_fails_the_earlier_results_are_back(tmp_path, monkeypatch, earlier, error):
    for failing in itertools.count():
        site = make_site(tmp_path / str(failing))
        if earlier:
            publish(site, earlier)
        results, moves = made_aside(site, NEW), itertools.count()
        with monkeypatch.context() as patch, suppress(InputError, error):
            refuse_moves(patch, lambda *_, moves=moves, failing=failing: next(moves) == failing, error)
            results.commit("new", {})
            break
        assert shown(site / "out") == earlier
        assert Results(site / "out", site).is_current("old") == bool(earlier)

    assert failing > len(NEW)
    assert shown(site / "out") == NEW
    assert not (site / "out/reports/MP1").exists()


def test_a_crash_in_a_swap_or_in_its_undoing_never_mixes_two_runs_and_is_undone_by_the_next(
    site, tmp_path, monkeypatch
):
    publish(site, OLD)
    results, crashes = made_aside(site, NEW), []

    def copy_as_a_crash_would_leave_it(source, target):
        crashes.append(shutil.copytree(site, tmp_path / f"crash {len(crashes)}"))
        return target.name == ".state.json" and shown(site / "out") == NEW

    with monkeypatch.context() as patch, pytest.raises(PermissionError):
        refuse_moves(patch, copy_as_a_crash_would_leave_it)
        results.commit("new", {})

    assert {shown(crash / "out")["hfc23.duckdb"] for crash in crashes} == {"old", "new"}
    for crash in crashes:
        assert len(set(shown(crash / "out").values())) == 1
        assert Results(crash / "out", crash).is_current("old")
        assert shown(crash / "out") == OLD


def test_results_that_cannot_be_put_back_yet_are_kept_and_said_to_be_missing(site, monkeypatch):
    publish(site, OLD)
    table = site / "out/tables/b.csv"

    with monkeypatch.context() as patch, pytest.raises(InputError, match=r"(?s)b\.csv.*Some files are missing"):
        refuse_moves(patch, lambda source, target: source != target == table)
        publish(site, NEW)

    assert Results(site / "out", site).is_current("old")
    assert shown(site / "out") == OLD


def test_a_folder_in_the_place_of_a_file_is_left_alone_on_a_disk_without_hard_links(site, monkeypatch):
    def no_links(*_):
        raise PermissionError

    publish(site, OLD)
    (site / "out/reports/MP2/report.html").mkdir(parents=True)
    (site / "out/reports/MP2/report.html/notes.txt").write_text("mine")
    monkeypatch.setattr(os, "link", no_links)

    with pytest.raises((IsADirectoryError, InputError)):
        publish(site, NEW)

    assert shown(site / "out") == OLD | {"reports/MP2/report.html/notes.txt": "mine"}


def test_any_file_or_folder_stays_while_its_key_does(site):
    out = site / "out"
    pages = ["index.html", "ledger/2011.html", "ledger/2012.html", "ledger/2012.html.bak", "ledger/2013.html"]
    reports = ["reports/MP1/a", "reports/MP10/a", "reports/MP10/b"]
    first = dict.fromkeys(["hfc23.duckdb", *pages, *reports], "old")
    publish(site, first, report_keys={"MP1": "1", "MP10": "1"}, keys=dict.fromkeys(pages, "1"))
    (out / "ledger/2013.html").write_text("edited")

    results = Results(out, site)
    assert [results.has_file(page, "1") for page in pages] == [True, True, True, True, False]
    assert results.has_report("MP1", "1")
    assert not results.has_file("index.html", "2")

    second = dict.fromkeys(["hfc23.duckdb", "index.html", "reports/MP10/a"], "new")
    publish(site, second, report_keys={"MP1": "1", "MP10": "2"}, keys={"index.html": "2", "ledger/2012.html": "1"})
    wanted = second | {"ledger/2012.html": "old", "reports/MP1/a": "old"}
    assert shown(out) == wanted

    made_aside(site, {"hfc23.duckdb": "new"}).commit("new")
    assert shown(out) == wanted
    assert Results(out, site).has_file("ledger/2012.html", "1")


def test_a_folder_that_the_release_wrote_keeps_its_reports_and_becomes_the_next_sites(site, tmp_path):
    out = tmp_path / "results"
    publish(site, OLD, out)
    files = json.loads((out / ".state.json").read_text())["files"]
    (out / ".state.json").write_text(json.dumps({"inputs_key": "old", "reports": {"MP1": "1"}, "files": files}))
    (out / ".site.json").unlink()

    publish(site, {"hfc23.duckdb": "new"}, out, report_keys={"MP1": "1"})

    assert shown(out) == {"hfc23.duckdb": "new", "reports/MP1/report.html": "old"}
    with pytest.raises(InputError, match="another site"):
        Results(out, make_site(tmp_path / "south"))


@pytest.mark.parametrize("name", ["north/out", "north/what-if", "results"])
def test_a_second_site_is_refused_even_if_it_is_a_copy(site, tmp_path, name):
    publish(site, OLD, tmp_path / name)
    copy = shutil.copytree(site, tmp_path / "south")

    with pytest.raises(InputError, match=r"another site, .*north"):
        publish(copy, NEW, tmp_path / name)

    assert shown(tmp_path / name) == OLD


def test_of_two_sites_that_start_together_the_second_is_refused_and_spoils_nothing(site, tmp_path):
    out = tmp_path / "results"
    second = Results(out, make_site(tmp_path / "south"))
    first = made_aside(site, NEW, out)

    with pytest.raises(InputError, match="another site"):
        second.begin()
    second.abandon()
    first.commit("new", {})

    assert shown(out) == NEW


@pytest.mark.parametrize(
    ("out", "take", "taken", "to", "site_then", "out_then"),
    [
        ("a/site/out", shutil.copytree, "a/site", "a/other", "a/other", "a/other/out"),
        ("a/site/out", shutil.move, "a/site", "other", "other", "other/out"),
        ("a/results", shutil.copytree, "a", "b", "b/site", "b/results"),
        ("a/results", shutil.move, "a/site", "other", "other", "a/results"),
        ("a/results", shutil.move, "a/results", "other", "a/site", "other"),
    ],
)
def test_a_site_goes_on_after_a_move_or_a_copy(tmp_path, out, take, taken, to, site_then, out_then):
    publish(make_site(tmp_path / "a/site"), OLD, tmp_path / out)
    take(tmp_path / taken, tmp_path / to)

    publish(tmp_path / site_then, NEW, tmp_path / out_then)

    assert shown(tmp_path / out_then) == NEW


def test_the_command_refuses_another_sites_folder_before_it_archives_anything(site, tmp_path):
    publish(site, OLD, tmp_path / "results")
    other = copy_case("v06-table-2", tmp_path)

    ran = hfc23("run", other, "--out", tmp_path / "results")

    assert ran.status == 2
    assert "Give each site its own --out" in ran.err
    assert not (other / "lake/catalog.json").exists()


def test_a_file_that_is_damaged_in_place_is_not_held(site):
    publish(site, {"hfc23.duckdb": "old"})
    path = site / "out/hfc23.duckdb"
    before = path.stat()
    path.write_text("0ld")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    assert Results(site / "out", site).damaged() == ["hfc23.duckdb"]
    assert not Results(site / "out", site).is_current("old")


def test_with_the_state_lost_no_earlier_page_stays_among_todays(site):
    publish(site, {"hfc23.duckdb": "old", "reports/Gone/report.html": "old", "notes.txt": "old"})
    (site / "out/.state.json").unlink()

    publish(site, {"hfc23.duckdb": "new", "reports/MP1/report.html": "new"})

    assert [path.name for path in (site / "out/reports").iterdir()] == ["MP1"]
    assert [path.read_text() for path in site.glob("out/earlier-*/reports/Gone/report.html")] == ["old"]
    assert (site / "out/notes.txt").exists()
