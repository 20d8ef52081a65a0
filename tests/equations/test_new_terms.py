"""A description is all that the three renderers need. The terms here are made up, and so are their figures."""

import shutil
from datetime import date

import openpyxl
import pytest

from hfc23.accounting import dictionary
from hfc23.base import resources
from hfc23.equations import descriptions
from hfc23.equations.figures import Figures
from hfc23.equations.notation import Notation
from hfc23.equations.terms import value
from hfc23.explain.trace import Trace
from hfc23.explain.tree import render
from hfc23.explain.warehouse import Warehouse
from hfc23.reports.claim import claims
from hfc23.reports.page import write_page
from hfc23.reports.workbook import write_workbook
from hfc23.results import warehouse
from paper import OCTOBER
from sites import edit

FLARES = """
flares:
  name: Flares
  key: [period, month]
  label: "{month:%Y-%m}"
  quantities:
    gas_t: {name: Gas flared, unit: t gas, symbol: "G_{t}", short: gas}
    pilot_t: {name: Pilot gas, unit: t gas, symbol: "P_{t}", short: pilot, applies: the pilot applies}
    flare_tco2:
      {name: CO2 of a flare, unit: t CO2, symbol: "F_{t}", short: "{month:%Y-%m}", source: a flare's manual,
       equation: "sqrt(max(gas_t, pilot_t) ** 2 + 3 ** 2)"}
"""
ROWS = [
    {"period": OCTOBER, "month": date(2011, 10, 1), "gas_t": 1.0, "pilot_t": 4.0, "flare_tco2": 5.0},
    {"period": OCTOBER, "month": date(2011, 11, 1), "gas_t": 0.0, "pilot_t": 0.0, "flare_tco2": 3.0},
]


@pytest.fixture
def described(tmp_path, monkeypatch):
    folder = shutil.copytree(resources.DESCRIBED, tmp_path / "described")
    dictionary.tables()  # The warehouses that the tests share have no made-up columns.
    monkeypatch.setattr(resources, "DESCRIBED", folder)
    descriptions.tables.cache_clear()
    yield folder
    descriptions.tables.cache_clear()


def test_a_new_term_over_a_new_table_reaches_the_tree_the_page_and_the_workbook(described, site, tmp_path):
    (described / "flares.yml").write_text(FLARES, encoding="utf-8")
    term = '{name: CO2 of flares, unit: t CO2, symbol: "PE_{F}", short: flaring, equation: sum(flares.flare_tco2)}'
    edit(described / "reductions.yml", "    fuels: ", "    flares: {to: flares, same: [period], each: t}\n    fuels: ")
    edit(described / "reductions.yml", "    fuel_tco2:", f"    flares_tco2: {term}\n    fuel_tco2:")
    edit(described / "reductions.yml", "+ stock_charge_tco2e", "+ stock_charge_tco2e + flares_tco2")
    with warehouse.opened(site / "out") as db:
        claim, opened = next(claims(db)), Warehouse(db)
        claim.tables["flares"] = ROWS
        for row in claim.tables["calculation_terms"]:
            row["flares_tco2"] = 8.0 if row["period"] == OCTOBER else 0.0
        write_page(claim, db, tmp_path / "report.html")
        write_workbook(claim, db, tmp_path / "calculation.xlsx")
        emissions = Figures(claim.tables.get).of("periods", "project_tco2e", {"period": OCTOBER})
        tree = "\n".join(render(Trace(opened).equation(emissions), None, set()))

    assert "+ electricity + flaring = " in tree
    assert "flaring = 5 + 3 = 8 t CO2" in tree
    assert "sqrt(max(gas, pilot)^2 + 3^2) = sqrt(max(1, 4)^2 + 3^2) = 5 t CO2 (a flare's manual): pilot applies" in tree
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "√(MAX[1.000; <mark>4.000</mark>]^2 + 3^2)" in page
    assert "the pilot applies" in page
    assert "<var>PE<sub>F</sub></var> = Σ<sub>t</sub> <var>F<sub>t</sub></var>" in page
    book = openpyxl.load_workbook(tmp_path / "calculation.xlsx")
    assert [cell.value for cell in book["Flares"][5]][2:] == [1, 4, "=SQRT(MAX(C5,D5)^2+3^2)"]
    rows = {row[0].value: row[3] for row in book["Periods"].iter_rows()}
    assert rows["CO2 of flares"].value == "=SUM('Flares'!$E$5:$E$6)"
    assert rows["Project emissions, PE"].value.endswith(f"+{rows['CO2 of flares'].coordinate}")


def test_a_described_quantity_is_published_with_no_entry_in_a_dictionary(described):
    term = "{name: [CO2 of flares, 火炬的 CO2], unit: t CO2, equation: fuel_tco2}"
    edit(described / "reductions.yml", "    fuel_tco2:", f"    flares_tco2: {term}\n    fuel_tco2:")

    assert dictionary.tables.__wrapped__()["calculation_terms"].columns["flares_tco2"] == "CO2 of flares (t CO2)."


class Letters(Notation):
    def figure(self, figure):
        return f"{figure.value:g}"


@pytest.mark.parametrize(
    ("equation", "written", "result"),
    [
        ("a - (b - c)", "8 − (4 − (-2))", 2),
        ("a / (b * c)", "8 / (4 × (-2))", -1),
        ("(a + b) * c", "(8 + 4) × (-2)", -24),
        ("c ** 2", "(-2)^2", 4),
        ("-c ** 2", "−((-2)^2)", -4),
        ("absent - b", "−4", -4),
        ("a + absent * b", "8", 8),
        ("min(a, absent)", "8", 8),
        ("first(absent, b, a)", "4", 4),
        ("sqrt(sum(lines.u ** 2))", "sqrt(3^2 + 4^2)", 5),
        ("sum(lines.u * a) / b", "(3 × 8 + 4 × 8) / 4", 14),
        ("sum(max(lines.u, b))", "max(3, 4) + max(4, 4)", 8),
        ("mean(lines.u) - max(c, lines.u)", "(3 + 4) / 2 − max(-2, 3, 4)", -0.5),
        ("a - before.a", "8 − 1", 7),
    ],
)
def test_an_equation_is_worked_and_written_as_it_reads(equation, written, result, described):
    (described / "made_up.yml").write_text(f"""
        years:
          key: [year]
          links:
            lines: {{to: year_lines, same: [year], each: k}}
            before: {{to: years, where: it.year == year - 1, earlier: true}}
          quantities: {{a: {{}}, b: {{}}, c: {{}}, absent: {{optional: true}}, x: {{equation: "{equation}"}}}}
        year_lines: {{key: [year, line], quantities: {{u: {{}}}}}}""")
    tables = {
        "site": [{"methodology": "AM0001-v06"}],
        "constant_values": [],
        "years": [{"year": 2002, "a": 1}, {"year": 2003, "a": 8, "b": 4, "c": -2, "absent": None}],
        "year_lines": [{"year": year, "line": u, "u": u} for year, u in [(2002, 9), (2003, 3), (2003, 4)]],
    }
    term = Figures(tables.get).of("years", "x", {"year": 2003}).term

    assert (Letters().write(term), value(term)) == (written, result)
