from datetime import UTC, date, datetime

import pytest

from hfc23 import fleet
from hfc23.base.zones import zone
from hfc23.errors import InputError
from production.results import deliver
from sites import copy_case, query

LATER = datetime(2026, 1, 4, tzinfo=UTC)


@pytest.fixture
def sites(tmp_path, monkeypatch):
    monkeypatch.setenv("HFC23_SITES", str(tmp_path))
    return tmp_path


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def test_a_damaged_site_is_found_and_other_things_are_not(sites):
    touch(sites, "b/site.yml", "a/exports/x.csv", "_parked/site.yml", ".trash/site.yml", "notes/x.txt", "README")
    (sites / "unmounted").symlink_to(sites / "nowhere")

    assert fleet.find_sites() == ["a", "b", "unmounted"]
    assert fleet.find_sites(["b"]) == ["b"]


@pytest.mark.parametrize(
    ("files", "only", "message"),
    [
        ([], None, "There is no site in"),
        (["site.yml", "exports/x.csv"], None, "name the folder above it"),
        (["north/site.yml"], ["nroth"], "The nearest valid name is 'north'"),
    ],
)
def test_finding_nothing_to_run_is_an_error(sites, files, only, message):
    touch(sites, *files)

    with pytest.raises(InputError, match=message):
        fleet.find_sites(only)


def test_a_missing_folder_of_sites_is_an_error(sites, monkeypatch):
    monkeypatch.setenv("HFC23_SITES", str(sites / "gone"))

    with pytest.raises(InputError, match="is not a folder"):
        fleet.find_sites()


@pytest.mark.parametrize(
    ("named", "logical", "now", "where", "month"),
    [
        ("2012-04", "2013-01-04", "2013-02-04", "Asia/Shanghai", date(2012, 4, 1)),
        (None, "2012-12-04", "2013-01-04", "America/Monterrey", date(2012, 12, 1)),
        (None, "2012-04-01", "2020-01-01", "America/Monterrey", date(2012, 4, 1)),
        (None, "2012-05-20", "2012-05-20", "Asia/Shanghai", date(2012, 4, 1)),
        ("", None, "2012-04-30 15:59", "Asia/Shanghai", date(2012, 3, 1)),
        (None, None, "2012-04-30 16:00", "Asia/Shanghai", date(2012, 4, 1)),
        (None, None, "2012-05-01 02:00", "America/Monterrey", date(2012, 3, 1)),
    ],
)
def test_which_month_a_run_means(named, logical, now, where, month):
    logical, now = (text and datetime.fromisoformat(text).replace(tzinfo=UTC) for text in (logical, now))

    assert fleet.month_of(named, logical, now, zone(where)) == month


@pytest.mark.parametrize(
    ("named", "message"), [("2012-13", "not a month"), ("2012-4", "not a month"), ("2026-01", "has not ended")]
)
def test_a_month_that_cannot_be_run_is_refused(named, message):
    with pytest.raises(InputError, match=message):
        fleet.month_of(named, None, LATER, zone("UTC"))


def test_a_month_after_crediting_awaits_no_exports_and_keeps_the_last_day(sites):
    site = copy_case("draft-small-share", sites)

    last, after = (fleet.monthly_job(site.name, month, None, LATER).request for month in ("2018-12", "2019-01"))

    assert last.month == date(2018, 12, 1)
    assert (after.month, after.keep_last_day) == (None, True)


@pytest.mark.slow
def test_a_block_caused_by_a_file_that_came_after_the_gate_fails_the_publishing_task(sites):
    site = copy_case("v06-blocked", sites)
    job = fleet.monthly_job(site.name, "2014-01", None, LATER)
    assert job.gate()
    deliver(site, {"lab.csv": "tag,time,value\nAT-102,2014-01-20 09:00:00,150\n"})

    with pytest.raises(fleet.Blocked, match="out_of_range"):
        job.publish(gate_passed=True)

    assert query(site, "select status from emission_reductions") == [{"status": "blocked"}]
