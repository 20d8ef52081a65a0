"""The pages as chromium lays them out, on a phone and on a laptop."""

import os
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

import browser

SCREENS = [(390, 844), (1280, 720)]
PAGES = [
    ("ledger", "index.html"),
    ("ledger", "ledger/2010.html"),
    ("ledger", "ledger/2023.html"),
    ("surveyed", "index.html"),
    ("surveyed", "ledger/2023.html"),
    ("surveyed", "ledger/2024.html"),
    ("claim", "index.html"),
    ("claim", "ledger/2014.html"),
    ("claim", "findings/index.html"),
    ("claim", "findings/missing_data.html"),
    ("surveyed", "findings/balance_not_closed.html"),
    ("history", "index.html"),
    ("history", "ledger/2004.html"),
    ("overview", None),
]
# What sticks out of the page's column, or holds more than it shows.
OVERFLOWING = """(() => {
    const column = document.querySelector('main').getBoundingClientRect();
    return [document.documentElement, ...document.querySelectorAll('main *')].filter(element => {
        const box = element.getBoundingClientRect();
        const isOut = element.closest('main') && box.width && (box.left < column.left || box.right > column.right);
        const isFull = element.clientWidth && element.scrollWidth > element.clientWidth + 1;
        return isOut || (isFull && !element.closest('svg'));
    }).map(element => element.outerHTML.slice(0, 120));
})()"""
# The dates and words that start on one line and end on the next.
BROKEN = r"""(() => {
    const broken = [], texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    for (let text; text = texts.nextNode();) {
        for (const found of text.data.matchAll(/\d{4}-\d\d-\d\d|(?<!\S)[a-z]{2,14}(?!\S)/g)) {
            const range = new Range();
            range.setStart(text, found.index);
            range.setEnd(text, found.index + found[0].length);
            if ([...range.getClientRects()].filter(box => box.width).length > 1) broken.push(found[0]);
        }
    }
    return broken;
})()"""
SMALLEST_LABEL = """Math.min(99, ...[...document.querySelectorAll('svg text')].map(
    text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))"""


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    if not browser.find():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not installed")
    with browser.started(tmp_path_factory.mktemp("profile")) as tab:
        yield tab


@pytest.mark.parametrize(("site", "name"), PAGES)
def test_nothing_overflows_every_link_resolves_and_nothing_is_fetched(tab, request, site, name):
    found = request.getfixturevalue(site)
    page = found / "out" / name if name else found
    tab.open(page)

    assert [sent["request"]["url"] for sent in tab.seen("Network.requestWillBeSent")] == [page.as_uri()]
    # A fetch that the page's policy refuses shows here.
    assert tab.seen("Log.entryAdded") == []
    assert tab.evaluate("document.scripts.length") == 0
    links = [urlsplit(link) for link in tab.evaluate("[...document.links].map(link => link.href)")]
    assert links
    for link in links:
        assert link.scheme == "file"
        target = Path(url2pathname(link.path)).read_bytes()
        assert not link.fragment or f'id="{link.fragment}"'.encode() in target
    for screen in SCREENS:
        tab.resize(*screen)
        assert tab.evaluate(OVERFLOWING) == [], screen
        assert tab.evaluate(BROKEN) == [], screen
        assert tab.evaluate(SMALLEST_LABEL) >= 9, screen


def test_a_click_selects_a_row_without_its_hints_or_headings(tab, claim, odd):
    tab.open(claim / "out" / "findings" / "missing_data.html")
    select = """(() => {
        getSelection().selectAllChildren(document.querySelector('[data-cure=waiver] .copy'));
        return getSelection().toString();
    })()"""

    quoted = odd.replace('"', '""')
    assert tab.evaluate(select) == f'missing_data,"{quoted}.hfc23",2014-03-01,2014-03-31,,'


@pytest.mark.parametrize("site", ["ledger", "surveyed", "claim", "history"])
def test_the_four_answers_are_on_the_first_screen_and_every_report_is_linked(tab, request, site):
    out = request.getfixturevalue(site) / "out"
    tab.open(out / "index.html")

    for width, height in SCREENS:
        tab.resize(width, height)
        for answer in ("#last-month", "#this-year", "#claims", "#todo li .price"):
            assert tab.evaluate(f"document.querySelector('{answer}').getBoundingClientRect().bottom") < height
    linked = {Path(url2pathname(path)) for path in tab.evaluate("[...document.links].map(link => link.pathname)")}
    assert {*out.glob("ledger/*"), *out.glob("reports/*/*")} <= linked
