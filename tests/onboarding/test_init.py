"""`hfc23 init --from`, on simulated exports."""

import csv
import gzip
import zipfile
from datetime import datetime, timedelta

import pytest
import xlsxwriter

from hfc23.site.document import Document
from hfc23.site.folder import open_site
from sites import hfc23

START = datetime(2024, 1, 1)
ROLES = "lines: {L1: {commercial_start: 2000-01-01}}\n"


def table(path, header, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def series(tag, unit, step, values):
    return [(tag, START + n * step, value, unit) for n, value in enumerate(values)]


def init(folder, exports):
    ran = hfc23("init", folder / "site", "--from", exports)
    assert ran.status == 0, ran.err
    text = (folder / "site/site.yml").read_text(encoding="utf-8")
    return ran, text, Document(text).data["tags"] or {}


def with_roles(folder, text):
    (folder / "site/site.yml").write_text(text + ROLES, encoding="utf-8")
    return open_site(folder / "site").config


def test_kind_interval_and_unit_are_drafted_where_the_files_show_them(tmp_path):
    hour, day = timedelta(hours=1), timedelta(days=1)
    rows = [
        *series("RATE", "kg/hr", timedelta(minutes=1), [5, 6, 7, 0, 0, 0]),
        *series("SLOW", "t/h", 8 * hour, [5, 6, 5]),
        *series("SHIFT", "吨", 8 * hour, [5, 6, 5]),
        *series("COUNT", "kg", hour, [*range(900, 1000, 5), *range(0, 50, 5)]),
        *series("LAB", "mg/Nm3", 7 * day, ["<5", "ND", 6]),
        *series("HEAT", "degC", hour, [1200, 1190]),
        *series("Use_kWh", "", timedelta(minutes=15), [3, 4, 3]),
        *series("WEEKLY", "", 7 * day, [96, 97, 95]),
        *series("STOCK", "t", 7 * day, [6, 7, 5]),
        *series("BARE", "", hour, [3, 4, 3]),
        ("TWO", START, 1, "kg"),
        ("two", START + hour, 1, "t"),
        *(("MONTH", f"2024-{end} 00:00:00", 600, "t") for end in ("01-31", "02-29", "03-31")),
        *(("TANK", START + n * day, 4, "t") for n in (0, 3, 11, 12, 30)),
    ]

    _, text, tags = init(tmp_path, table(tmp_path / "long.csv", ("tag", "time", "value", "unit"), rows))

    assert tags == {
        "RATE": {"kind": "rate", "unit": "kg/h"},
        "SLOW": {"kind": "rate", "unit": "t/h", "max_gap": "8h"},
        "SHIFT": {"kind": "total", "unit": "t", "interval": "8h", "stamp": "start"},
        "COUNT": {"kind": "counter", "unit": "kg"},
        "LAB": {"kind": "sample", "unit": "mg/Nm3"},
        "HEAT": {"kind": "condition", "unit": "°C"},
        "Use_kWh": {"kind": "total", "unit": "kWh", "interval": "15min", "stamp": "start"},
        "MONTH": {"kind": "total", "unit": "t", "interval": "1mo", "stamp": "within"},
        "STOCK": {"kind": "sample", "unit": "t"},
        "TANK": {"kind": "sample", "unit": "t"},
    }
    for part in (
        "kg/h}  # 2024-01-01 to 2024-01-01, 6 readings, about every 1min, typically 6.\n",
        "2 beyond the laboratory's limits",
        "Guessed: unit (from its name), kind, stamp.",
        '# BARE: {kind: total, unit: "?"',
        '# WEEKLY: {kind: sample, unit: "?"',
        "The files give kg and t",
    ):
        assert part in text
    assert not Document(text).data.keys() & {"lines", "facilities", "storage"}
    assert set(with_roles(tmp_path, text).tags) == set(tags)


def test_units_are_found_in_rows_titles_workbooks_and_archives(tmp_path):
    exports, rows = tmp_path / "in", [(START + timedelta(hours=n), 5 + n % 2) for n in range(4)]
    table(exports / "row.csv", ("time", "FT-1"), [("", "t/h"), *rows])
    table(exports / "title.csv", ("Unit: lb",), [("time", "FT-2"), *rows])
    table(exports / "heat.csv", ("time", "TT-5 (°C)"), rows)
    with zipfile.ZipFile(exports / "packed.zip", "w") as archive:
        plain = table(tmp_path / "plain.csv", ("time", "Хладон-22, т"), rows)
        archive.writestr("inner.csv.gz", gzip.compress(plain.read_bytes()))
    with xlsxwriter.Workbook(exports / "book.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([("time", "FT-4 [Nm³/h]"), *((str(time), value) for time, value in rows)]):
            sheet.write_row(number, 0, row)

    _, text, tags = init(tmp_path, exports)
    with_roles(tmp_path, text)
    checked = hfc23("check", tmp_path / "site")

    assert {name.removesuffix(", т"): keys["unit"] for name, keys in tags.items()} == {
        "FT-1": "t/h",
        "FT-2": "lb",
        "Хладон-22": "t",
        "FT-4": "Nm3/h",
        "TT-5": "°C",
    }
    assert (checked.status, "note:" in checked.out) == (0, False), checked.out + checked.err


def test_any_name_stays_text(tmp_path):
    names = ["null", "~", "001", "<<", "*a", "&b", "a: b # c", 'say "x"', "\\1 \\g<0>", "{x}", "- y", "!!set", "流量😀"]
    rows = [row for name in [*names, "x" * 201] for row in series(name, "kg/h", timedelta(hours=1), [1, 2])]
    table(tmp_path / "in/long.csv", ("tag", "time", "value", "unit"), rows)
    (tmp_path / "in/x\u2028lines: {}.txt").write_text("No table")

    _, text, tags = init(tmp_path, tmp_path / "in")

    assert set(tags) == set(with_roles(tmp_path, text).tags) == set(names)
    assert "This cannot be a tag's name" in text
    assert text.splitlines() == text.split("\n")[:-1]


def test_a_file_that_cannot_be_read_is_named_and_kept_and_costs_no_other(tmp_path):
    good = table(tmp_path / "in/2024/good.csv", ("time", "FT-1 (kg/h)"), [(START, 1)])
    table(tmp_path / "in/days.csv", ("time", "FT-2 (kg/h)"), [("01/02/2024 00:00", 1)])
    (tmp_path / "in/Thumbs.db").write_text("litter")

    ran, text, tags = init(tmp_path, tmp_path / "in")

    copies = {path.name: path.read_bytes() for path in (tmp_path / "site/exports").rglob("*.*")}
    assert (list(tags), set(copies), copies["good.csv"]) == (["FT-1"], {"good.csv", "days.csv"}, good.read_bytes())
    assert "warning: exports/days.csv" in ran.err
    assert ("date_order" in ran.err, "--date-order" in ran.err, "exports/days.csv" in text) == (True, False, True)


def test_an_export_of_500_tags(tmp_path):
    header = ("time", *(f"FT-{n} (kg/h)" for n in range(500)))
    rows = [(START + timedelta(minutes=m), *(n + m % 3 for n in range(500))) for m in range(30)]

    _, text, _ = init(tmp_path, table(tmp_path / "wide.csv", header, rows))

    assert len(with_roles(tmp_path, text).tags) == 500


def test_exports_that_are_in_place_already_stay_there(tmp_path):
    table(tmp_path / "site/exports/a.csv", ("time", "FT-1 (kg/h)"), [(START, 1)])

    assert list(init(tmp_path, tmp_path / "site/exports")[2]) == ["FT-1"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--from", "nowhere"], "There is no file here"),
        (["--from", "a.csv"], "Another file of this name is here already"),
        (["--timezone", "Asia/Shanghi"], "Asia/Shanghai"),
    ],
)
def test_a_refusal_changes_nothing(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    mine = table(tmp_path / "site/exports/a.csv", ("mine",), [])
    table(tmp_path / "a.csv", ("other",), [])

    ran = hfc23("init", "site", *arguments)

    assert (ran.status, cause in ran.err) == (2, True)
    assert [(path, path.read_text()) for path in (tmp_path / "site").rglob("*.*")] == [(mine, "mine\n")]
