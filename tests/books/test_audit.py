"""Each kind of damage to an archive is named by `audit`, and mended where a second copy allows."""

import shutil

import pytest

from hfc23.base.files import file_sha256
from hfc23.lake.journal import chain, copies
from sites import hfc23


@pytest.fixture
def site(restated, tmp_path):
    """Without results, a repair has nothing to run again."""
    return shutil.copytree(restated, tmp_path / "site", ignore=shutil.ignore_patterns("out"))


def archive(site):
    """All that cannot be rebuilt, apart from the log of runs, which a repair adds to."""
    names = ("journal.jsonl", "catalog.json", "originals/*", "copies/*", "seals/**/*")
    return {path: file_sha256(path) for name in names for path in site.glob(f"lake/{name}") if path.is_file()}


def flip(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 0x04
    path.write_bytes(data)


def cut_last_line(path):
    path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:-1]))


def copy_of(site, pick):
    return site / "lake" / copies.name_of(pick(chain.read(site / "lake")))


SEAL = "lake/seals/ledger@2023-v1"
DAMAGE = {
    "an original": lambda site: flip(min(site.glob("lake/originals/*"))),
    "a lost original": lambda site: max(site.glob("lake/originals/*")).unlink(),
    "the journal": lambda site: flip(site / "lake/journal.jsonl"),
    "the journal's end": lambda site: cut_last_line(site / "lake/journal.jsonl"),
    "journal and catalog": lambda site: [(site / "lake" / name).unlink() for name in ("journal.jsonl", "catalog.json")],
    "the catalog": lambda site: flip(site / "lake/catalog.json"),
    "the log": lambda site: (site / "lake/runs.jsonl").unlink(),
    "a lost seal": lambda site: shutil.rmtree(site / SEAL),
    "a seal's manifest": lambda site: flip(site / SEAL / "seal.json"),
    "a seal's SQL": lambda site: flip(site / SEAL / "sql/macros.sql"),
    "a copy of an entry": lambda site: flip(copy_of(site, lambda journal: journal.head.sha256)),
    "the sealed site.yml": lambda site: flip(copy_of(site, lambda journal: journal.events[1].inputs["site.yml"])),
    "readings": lambda site: flip(min(site.glob("lake/readings/*/*"))),
    "a cache's list": lambda site: flip(site / "lake/cache/months.json"),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_damage_is_named_and_then_mended(site, damage):
    sound = archive(site)
    damage(site)
    damaged = archive(site)

    found = hfc23("audit", site)

    assert (found.status, archive(site)) == (2, damaged)
    assert "Damaged, and can be repaired" in found.out
    repaired = hfc23("audit", site, "--repair")
    assert repaired.status == 0, repaired.out + repaired.err
    assert archive(site) == sound


def test_a_sound_archive_passes_even_without_what_a_backup_leaves_out(restated, site):
    for name in ("cache", "readings"):
        shutil.rmtree(site / "lake" / name)

    assert [hfc23("audit", one).status for one in (restated, site)] == [0, 0]


def test_an_original_is_found_in_exports_under_another_name_or_else_stays_lost(site, tmp_path):
    export = site / "exports/events.csv"
    flip(site / f"lake/originals/{file_sha256(export)}.zst")
    away = export.rename(tmp_path / "away.csv")

    for options in ((), ("--accept-loss", "No backup")):
        ran = hfc23("audit", site, "--repair", *options)
        assert (ran.status, "original of events.csv" in ran.out) == (2, True)

    away.rename(site / "exports/renamed.csv")
    assert hfc23("audit", site, "--repair").status == 0


def test_a_lost_seal_stops_runs_until_it_is_put_back_or_given_up(site):
    shutil.rmtree(site / SEAL)
    copy_of(site, lambda journal: journal.state().seals["ledger@2023-v1"]["copy"]).unlink()

    assert f"{SEAL}: This seal is in the journal, but is gone" in hfc23("run", site).err
    assert hfc23("audit", site, "--repair").status == 2
    assert hfc23("audit", site, "--repair", "--accept-loss", "The disk failed", "--by", "Ana").status == 0

    assert f"Ana accepted the loss of {SEAL}: The disk failed" in hfc23("audit", site).out
    assert chain.read(site / "lake").state().seals == {}


def test_a_journal_with_no_copies_goes_on_from_the_catalog_once_its_loss_is_accepted(site):
    exports = chain.read(site / "lake").state().exports
    shutil.rmtree(site / "lake/copies")
    (site / "lake/journal.jsonl").unlink()

    assert hfc23("audit", site, "--repair").status == 2
    assert hfc23("audit", site, "--repair", "--accept-loss", "The disk failed").status == 0

    assert chain.read(site / "lake").state().exports == exports


def test_results_that_have_a_seal_which_the_lake_lacks_stop_the_run(restated, tmp_path):
    site = shutil.copytree(restated, tmp_path / "site", ignore=shutil.ignore_patterns("lake"))

    assert "have a seal of 2023 that the lake does not have" in hfc23("run", site).err
    assert hfc23("audit", site).status == 2


@pytest.mark.slow
def test_lost_figures_are_worked_out_again_and_damaged_results_are_made_again(restated, tmp_path):
    site = shutil.copytree(restated, tmp_path / "site")
    figures = copy_of(site, lambda journal: journal.events[-1].results["figures"])
    figures.unlink()
    flip(site / "out/hfc23.duckdb")

    ran = hfc23("audit", site, "--repair")

    assert ran.status == 0, ran.out + ran.err
    assert figures.name in ran.out
    assert "out/hfc23.duckdb" in ran.out
