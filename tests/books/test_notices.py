"""The notices' two languages, and how one goes on a finished page."""

import re
from datetime import date
from pathlib import Path

from hfc23.base.resources import read_yaml
from hfc23.reports.seals import notices


def test_each_text_has_both_languages_with_the_same_blanks():
    for english, chinese in read_yaml(Path(notices.__file__).with_name("texts.yml")).values():
        assert sorted(re.findall(r"\{\w+\}", english)) == sorted(re.findall(r"\{\w+\}", chinese))
        assert not chinese.isascii()


def test_a_later_period_is_told_of_an_earlier_restatement_and_an_earlier_one_is_not():
    restated = [{"monitoring_period": "<B>", "end_date": date(2012, 2, 29), "withheld_tco2e": 1215.0}]

    def notice(month):
        return notices.of_period({"monitoring_period": "M", "start_date": date(2012, month, 1)}, None, restated, "zh")

    assert notice(1) == ""
    assert "此前的监测期已重述：&lt;B&gt;" in notice(3)
    assert "1,215.00" in notice(3)


def test_a_notice_takes_the_place_of_the_one_before(tmp_path):
    page = tmp_path / "page.html"
    page.write_bytes(bare := b"<main><header>Works</header>\n<p>Figures</p></main>")

    assert [notices.put_on(page, text) for text in ("sealed", "restated", "restated")] == [True, True, False]
    assert b"sealed" not in page.read_bytes()
    notices.put_on(page, "")
    assert page.read_bytes() == bare
