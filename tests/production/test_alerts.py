"""Which alerts a site's results raise, and that each is sent once."""

import json
import shutil
from dataclasses import replace
from datetime import date, timedelta

import pytest
from filelock import FileLock

from hfc23.base import notices
from hfc23.errors import SiteBusy
from hfc23.results import alerts, outbox, warehouse
from hfc23.results.alerts import Alert, Review
from plant import Plant
from sites import hfc23

JUNE_30 = date(2026, 6, 30)


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    """Each line makes 25 t a day. L1 forms 1 t, and loses 6% of it from May. L2 vents 0.5 t, which is 2% of its output.

    One sample in January and one in June are impossible.
    """
    works = Plant("2026-01-01", "2026-06-30").line("L1", 25, 1).line("L2", 25, 0.5, destination="vent")
    works.facility("D1", {"2026": 1, "2026-05": 0.94}).ledger_only(limit="0.1%")
    works.readings["L2-C"] |= {"2026-01-10 09:00": 150, "2026-06-10 09:00": 150}
    site = works.write(tmp_path_factory.mktemp("troubled"), {"all.csv": works.rows()})
    return site, hfc23("run", site, "--alerts", "new", "--json")


def review(site, *arguments):
    with warehouse.opened(site / "out") as db:
        return alerts.review(db, *arguments)


def test_the_command_gives_its_summary_and_alerts_as_json_and_a_status_of_their_own(troubled):
    summary = json.loads(troubled[1].out)
    messages = {(alert["kind"], alert["subject"]): alert["message"] for alert in summary["alerts"]}

    assert (troubled[1].status, summary["exit_status"], summary["through"]) == (4, 4, "2026-06-30")
    assert list(messages) == [
        ("limit_at_risk", "L1"),
        ("limit_exceeded", "L2"),
        ("balance_shifted", "site"),
        ("month_doubtful", "2026-06"),
    ]
    # 61 days of 0.06 t are 3.66 t of 4,525 t. At 3.66 t in 91 days, 184 more days add 7.4 t: 11.06 t of 9,125 t.
    assert "0.081% of its output" in messages["limit_at_risk", "L1"]
    assert "will end at 0.121%" in messages["limit_at_risk", "L1"]
    assert "90.500 t, or 2.000% of output" in messages["limit_exceeded", "L2"]
    assert "allows 4.525 t" in messages["limit_exceeded", "L2"]
    assert "2026-05-01" in messages["balance_shifted", "site"]
    assert "out_of_range (L2-C, 2026-06-10)" in messages["month_doubtful", "2026-06"]
    assert summary["months"][-1]["emitted_t"] == pytest.approx(30 * 0.56)
    assert {error["rule"] for error in summary["blocking"]} == {"out_of_range"}


def test_a_second_run_has_no_new_alerts_but_they_still_stand(troubled):
    new, standing = (hfc23("run", troubled[0], "--alerts", which) for which in ("new", "all"))

    assert (new.status, "ALERT" in new.out) == (3, False)
    assert standing.status == 4
    assert "ALERT: L2 is over its emission limit for 2026. " in standing.out


def test_old_months_raise_alerts_only_if_they_are_new_since_the_last_review_and_no_backfill_brought_them(troubled):
    after_a_pause = review(troubled[0], date(2025, 12, 31))

    assert [alert.subject for alert in after_a_pause.alerts if alert.kind == "month_doubtful"] == ["2026-01", "2026-06"]
    assert "limit_exceeded" in [alert.kind for alert in review(troubled[0], None, date(2026, 9, 30)).alerts]
    assert review(troubled[0], None, date(2026, 10, 1)).alerts == []


def test_an_open_month_whose_output_is_not_yet_reported_hides_no_alert_and_raises_none(tmp_path):
    works = Plant("2026-01-01", "2026-02-03").line("L1", 25, 0.5, destination="vent").ledger_only(limit="0.1%")
    works.tag("L1-P", {"2026-01-01 00:00": 775}, kind="total", unit="t", interval="1mo")
    hfc23("run", works.write(tmp_path))

    found = review(tmp_path)

    # January's 31 days of 0.5 t are 15.5 t of 775 t.
    assert ([alert.kind for alert in found.alerts], found.unknown) == (["limit_at_risk"], {(2026, "L1")})
    assert "15.500 t of HFC-23, or 2.000% of output" in found.alerts[0].message
    assert "allows 0.775 t" in found.alerts[0].message


def test_a_run_gives_up_waiting_for_a_stuck_notifier(tmp_path, monkeypatch):
    monkeypatch.setenv("HFC23_LOCK_MINUTES", "0")
    with outbox.opened(tmp_path, "test"), pytest.raises(SiteBusy, match="sending its alerts"):
        tell(tmp_path, OVER)


def test_a_run_gives_up_waiting_for_the_sites_lock(troubled, monkeypatch):
    monkeypatch.setenv("HFC23_LOCK_MINUTES", "0")
    with FileLock(troubled[0] / "lake/.lock"):
        ran = hfc23("run", troubled[0])

    assert ran.status == 2
    assert "Another run has kept this site locked" in ran.err


def alert(kind, subject="L1", start=date(2026, 1, 1), end=JUNE_30):
    return Alert(kind, subject, start, end, "Title", "Message")


def tell(lake, *standing, through=JUNE_30, unknown=(), receive=lambda alert: None):
    with outbox.opened(lake, "test") as box:
        box.update(Review(list(standing), through - timedelta(90), through, frozenset(unknown)))
        return box.send(receive)


OVER, NEAR = alert("limit_exceeded"), alert("limit_at_risk")


def test_an_alert_is_sent_once_and_again_only_when_it_has_ended_and_come_back(tmp_path):
    july = replace(OVER, end_date=date(2026, 7, 31), message="Other figures")
    next_year = alert("limit_exceeded", start=date(2027, 1, 1), end=date(2027, 1, 31))

    assert [tell(tmp_path, *standing) for standing in ([OVER], [OVER], [], [OVER])] == [[OVER], [], [], [OVER]]
    assert tell(tmp_path, july, through=july.end_date) == []
    assert tell(tmp_path, july, next_year, through=next_year.end_date) == [next_year]


def test_getting_worse_is_news_and_getting_better_is_not(tmp_path):
    assert [tell(tmp_path, standing) for standing in (NEAR, OVER, NEAR, NEAR)] == [[NEAR], [OVER], [], []]


@pytest.mark.parametrize("blind", [{"unknown": [(2026, "L1")]}, {"through": date(2026, 3, 31)}])
def test_an_alert_has_not_ended_just_because_the_results_cannot_show_it(tmp_path, blind):
    tell(tmp_path, OVER)
    tell(tmp_path, **blind)

    assert tell(tmp_path, OVER) == []


def test_a_shift_whose_day_moves_is_the_same_and_a_second_one_is_new(tmp_path):
    first, moved, second = (alert("balance_shifted", "site", date(2026, *day)) for day in ((5, 1), (5, 4), (5, 28)))
    tell(tmp_path, first)

    assert tell(tmp_path, second, moved) == [second]


def test_an_alert_that_could_not_be_sent_is_kept_even_if_it_ends(tmp_path):
    other = alert("limit_exceeded", "L2")

    def fail_for_l1(one):
        if one.subject == "L1":
            raise ConnectionError

    with pytest.raises(ConnectionError):
        tell(tmp_path, OVER, other, receive=fail_for_l1)

    assert tell(tmp_path, other) == [OVER]
    assert tell(tmp_path, other) == []


def test_a_damaged_outbox_is_reported_and_what_stands_is_sent_again(tmp_path):
    tell(tmp_path, OVER)
    (tmp_path / "alerts/test.json").write_text("{")
    told = []

    with notices.sent_to(told.append):
        assert tell(tmp_path, OVER) == [OVER]

    assert "lake/alerts/test.json was damaged" in told[0]


def test_the_overview_counts_a_site_that_is_over_its_limit(troubled, tmp_path):
    shutil.copytree(troubled[0], tmp_path / "works")

    assert hfc23("overview", tmp_path).status == 0

    page = (tmp_path / "index.html").read_text(encoding="utf-8")
    assert "1 over the limit" in page and '<tr class="troubled">' in page
