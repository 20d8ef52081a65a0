"""The thin entry points, called as release 0.1.0 called them. The figures are worked in tests/paper.py."""

import pytest
from hfc23.explain.ledger import Ledger
from hfc23.explain.streams import Measured
from hfc23.explain.v06 import V06

from hfc23.explain import derivation, history, scope
from hfc23.explain.tree import Node, lower, render
from hfc23.reports.claim import claims
from hfc23.reports.workbook import balance, consumption, grid, hours, issuance, lines, months, periods
from hfc23.reports.workbook import history as past_years
from hfc23.reports.workbook.parameters import Parameters
from hfc23.results import warehouse
from paper import OCTOBER


@pytest.fixture(scope="module")
def db(site):
    with warehouse.opened(site / "out") as opened:
        yield opened


def test_a_tree_can_still_be_put_together_from_its_parts(db):
    ledger = Ledger(db)
    asked = scope.resolve(ledger=ledger, period=OCTOBER, stream=None, month=None, hour=None)
    equations = V06(Measured(ledger=ledger, scope=asked, period=OCTOBER))
    (caps,) = equations.caps

    tree = list(render(equations.reductions(equations.branches()), 1, set()))

    assert "72,540 − 130,034.941 − 0" in tree[0]
    assert list(derivation.lines(ledger, asked, 1))[3:7] == tree
    assert "= 130,034.941 t CO2e" in equations.project({}, ()).text
    assert equations.metered("inlet").text.startswith(f"D1.inlet = {equations.t('inlet')} t")
    assert equations.metered("voluntary_inlet").text == "voluntary inlet = 0 t HFC-23"
    assert (equations.sold().text, equations.gwp_source().text[:12]) == ("sold = 1.5 t HFC-23", "GWP = 11,700")
    assert (equations.earlier(), list(equations.consumption("project")), equations.days) == ([], [], 31)
    assert all(map(equations.uses, ledger.all("streams")))
    assert "(7,320 + 7,320 + 7,320) / 3" in history.output(ledger, caps).text
    assert "min(0.01, 0.03)" in history.baseline_rate(ledger, caps, equations.period, Node("default")).text
    assert lower(("output", 961), ("the cap", 620)) == "the cap applies"


def test_a_workbook_can_still_be_filled_sheet_by_sheet(db):
    book = grid.Book(next(claims(db)))
    parameters, streams = Parameters(book), hours.add_hour_sheets(book)
    periods.start_periods(book, parameters)
    past_years.add_history(book, parameters)
    months.add_months(book, parameters, db, streams)
    months.add_waste_rates(book, db, streams)
    balance.add_balance(book)
    lines.add_lines(book, parameters)
    consumption.add_consumption(book, parameters)
    periods.finish_periods(book, parameters)
    issuance.add_issuance(book)
    book.lay_out()

    october, _ = book.sheets["periods"].records
    assert october.cells["er_tco2e"][:2] == ("formula", pytest.approx(-57494.941, abs=0.001))
    assert all(key in book.sheets["issuance"].records[0] for key in issuance.TOTALS)
    inlets = balance.amount_of(book.sheets["months"].records, "inlet")
    assert book.resolve(grid.lowest([inlets, "1"])) == "MIN(SUM('Months'!$L$9:$L$10),1)"
