"""The yearly workbook, recalculated in LibreOffice."""

import os
import shutil
import subprocess

import openpyxl
import pytest

BOOKS = [("ledger", 2023), ("ledger", 2010), ("claim", 2014), ("history", 2004), ("surveyed", 2023), ("surveyed", 2024)]


def cells(path):
    book = openpyxl.load_workbook(path, data_only=True)
    return {(sheet.title, cell.coordinate): cell.value for sheet in book for row in sheet for cell in row if cell.value}


def find(sheet, label):
    return next(row for row in sheet if row[0].value == label)


@pytest.fixture(scope="module")
def folder(request, tmp_path_factory):
    """Each workbook, and in again/ what LibreOffice makes of it. openpyxl saves formulas without their results."""
    if not (soffice := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice (soffice) is not installed")
    folder = tmp_path_factory.mktemp("workbooks")
    (folder / "bare").mkdir()
    for site, year in BOOKS:
        path = shutil.copy(
            request.getfixturevalue(site) / "out" / "ledger" / f"{year}.xlsx", folder / f"{site}{year}.xlsx"
        )
        openpyxl.load_workbook(path).save(folder / "bare" / path.name)
    book = openpyxl.load_workbook(folder / "surveyed2023.xlsx")
    count = [cell.value for cell in book["Leaks"][1]].index("Components")
    book["Leaks"][2][count].value = 20
    book.save(folder / "bare" / "more-leaks.xlsx")
    book = openpyxl.load_workbook(folder / "ledger2023.xlsx")
    book["Shipments"]["F2"].value += 1.5
    streams = book["Streams by month"]
    column = [cell.value for cell in streams[1]].index("Measured or adjusted, t")
    next(row for row in streams if row[1].value == "L1.hfc23")[column].value = 62 + 10
    book.save(folder / "bare" / "edited.xlsx")
    options = [f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([soffice, *options, "--outdir", folder / "again", *folder.glob("bare/*")], check=True, timeout=900)
    return folder


@pytest.mark.parametrize("name", [f"{site}{year}.xlsx" for site, year in BOOKS])
def test_every_formula_gives_the_warehouses_figure(folder, name):
    written, again = cells(folder / name), cells(folder / "again" / name)

    for place in written | again:
        value = written.get(place, 0)
        assert again.get(place, 0) == (pytest.approx(value, abs=1e-7) if isinstance(value, int | float) else value), (
            place
        )


def test_a_changed_month_and_shipment_reach_the_form(folder):
    duties = openpyxl.load_workbook(folder / "again" / "edited.xlsx", data_only=True)["Duties"]
    labels = ("(2) Generated, t", "(3a) Captured for all uses, t", "(5) Destroyed without capture, t", "(6) Emitted, t")

    assert [find(duties, label)[1].value for label in labels] == pytest.approx([720, 5.5, 704, 10.5])


def test_a_changed_survey_reaches_the_second_estimate_and_leaves_the_balance(folder):
    duties = openpyxl.load_workbook(folder / "again" / "more-leaks.xlsx", data_only=True)["Duties"]
    figures = [find(duties, f"Emitted, by the {estimate}, t")[1].value for estimate in ("sources", "balance")]

    # Ten more valves leak 0.5 kg/h in November's 720 hours.
    assert figures == pytest.approx([0.832 + 0.36, 0.61])


def test_users_text_is_never_a_formula(ledger, odd):
    book = openpyxl.load_workbook(ledger / "out" / "ledger" / "2023.xlsx")
    kinds = [cell.data_type for sheet in book for row in sheet for cell in row if odd in str(cell.value)]

    # The site's name, two stops, and four shipments in two tables.
    assert kinds == ["s"] * 11
