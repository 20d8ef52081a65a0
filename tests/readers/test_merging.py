"""Different things never become one tag without a question, and every answer that is offered works."""

import json
import re

import pytest

from hfc23.errors import InputError, Problem
from readers.support import TAGS, advised, table, xlsx, zipped


def counts(exports, content, **options):
    tags = exports.column("tag", content, **options)
    return {tag: tags.count(tag) for tag in tags}


def block(title, start=8, value=1, headings="Time,CHF3"):
    return table("\n".join(filter(None, (title, headings))), f"@,{value}", f"@,{value}.5", f"@,{value}.25", start=start)


def sheet(value, *more, start=8):
    rows = [[f"2024-07-15 {start + n:02}:00", value + n, *more] for n in range(3)]
    return [["Time", "CHF3", *["Woher"] * len(more)], *rows]


APART = {
    "titles": block("Vent") + block("Stack", value=7),
    "titles, one after the other": block("Vent") + "\n" + block("Stack", 12, 7),
    "titles with dates": block("Vent 2024-07-15") + block("Stack 2024-07-15", value=7),
    "titles under the headings": "Time,CHF3\n" + block("Vent", headings="") + block("Stack", value=7, headings=""),
    "titles under the headings, one after the other": "Time,CHF3\n"
    + block("Vent", headings="")
    + block("Stack", 12, 7, ""),
    "sheets": xlsx({"Vent": sheet(1), "Stack": sheet(7)}),
    "titles of sheets": xlsx({"a": [["Vent"], *sheet(1)], "b": [["Stack"], *sheet(7, start=12)]}),
    "a column that differs by sheet": xlsx({"a": sheet(1, "Vent"), "b": sheet(7, "Stack")}),
    "members": zipped({"lab/Vent.csv": block(""), "lab/Stack.csv": block("", value=7)}),
}


@pytest.mark.parametrize("content", APART.values(), ids=APART)
def test_what_tells_blocks_apart_is_asked_about(exports, content):
    problem = exports.refusal(content, tags={"CHF3": "%"})
    assert "Vent" in problem.cause and "Stack" in problem.cause
    assert counts(exports, content, **advised(problem)) == {"Vent CHF3": 3, "Stack CHF3": 3}
    assert counts(exports, content, **advised(problem, -1)) == {"CHF3": 6}


TOGETHER = {
    "pages": block("Vent gas, page 1 of 2") + block("Vent gas, page 2 of 2", 11),
    "shifts": block("Day shift") + block("Night shift", 11),
    "a note": block("Vent") + block("Note: filter changed", 11),
    "numbered reports": block("Report 17") + block("Report 18", 11),
    "months": xlsx({"June": [["Log for June"], *sheet(1)], "July": [["Log for July"], *sheet(7, start=10)]}),
    "a copy": xlsx({"Data": sheet(1), "For printing": sheet(1)}),
    "an analyst for each sheet": xlsx({"a": sheet(1, "Li"), "b": sheet(7, "Wu", start=12)}),
    "a day's samples": "Date,CHF3\n" + "".join(f"2024-07-1{day},9{n}\n" for day in "567" for n in "12"),
}


@pytest.mark.parametrize("content", TOGETHER.values(), ids=TOGETHER)
def test_what_is_plainly_one_thing_is_not(exports, content):
    assert counts(exports, content) == {"CHF3": 6}


def test_times_that_repeat_throughout(exports):
    numbered = "LINENO,Time,Mass\n" + "".join(f"{n},2024-07-15 0{h}:00,{n}.{h}\n" for h in "89" for n in "12")
    assert counts(exports, numbered, **advised(exports.refusal(numbered))) == {"1 Mass": 2, "2 Mass": 2}
    twice = block("") + block("", value=7)
    assert counts(exports, twice, **advised(exports.refusal(twice))) == {"CHF3": 6}


@pytest.mark.parametrize("label", ["Blank", "STD 50", "Cal gas 2", "Check Standard", "标气", "QC-3", "Std_Low", "Span"])
@pytest.mark.parametrize("sample", ["V-220", "220"])
def test_blanks_and_standards_are_no_samples(exports, label, sample):
    content = table("Sample ID,Time,AT-101", f"{sample}1,@,96", f"{label},@,50", f"{sample}2,@,97")
    problem = exports.refusal(content, tags=TAGS)
    assert ("Sample ID" in problem.cause, problem.row) == (True, 3)
    found = exports.read(content.replace("STD 50", "STD 100"), tags=TAGS, **advised(problem))
    assert [value for tag, _, value, _ in found if tag == "AT-101"] == [96, 97]


def test_a_name_in_two_units_is_not_named_after_its_neighbour(exports):
    assert "'Vent'" in exports.refusal(table("Time,Fuel,Vent (kg/h),Steam,Vent (t)", "@,1,2,3,4")).cause


NAMES = {
    "groups": (",Inlet,,Outlet,\nTime,CHF3,CO,CHF3,CO", ["Inlet CHF3", "Inlet CO", "Outlet CHF3", "Outlet CO"]),
    "labelled rows": ("Loop,FT-1,PT-2\nDescription,Flow,Pressure\nUnits,kg/h,kPa", ["FT-1", "PT-2"]),
    "plain names over labelled rows": ("Signal ID,Vent,Fuel\nEng Units,kg/h,psig", ["Vent", "Fuel"]),
    "unknown units": ("Time,Vent,Fuel\n,Sm3,MMscf", ["Vent", "Fuel"]),
    "channels": ("CH No.,101,102\nTag,,\nUnit,kg/h,t/h\nKind,Ave,Ave", ["101", "102"]),
    "some channels": ("Ch,01,02\nTag,FT-1,\nUnit,kg/h,kg/h\nKind,Inst,Inst", ["FT-1", "02"]),
    "tags under descriptions": ("Time,Vent flow,Fuel flow\n,FT-1,FT-2", ["FT-1", "FT-2"]),
}


@pytest.mark.parametrize(("header", "tags"), NAMES.values(), ids=NAMES)
def test_the_row_of_names_is_told_from_rows_about_the_columns(exports, header, tags):
    assert exports.column("tag", table(header, "@" + ",1.5" * len(tags))) == tags


def test_a_column_headed_tag_that_is_mostly_empty_holds_remarks(exports):
    content = table("Time,Tag,Vent,Fuel", "@,,1,2", "@,cleaned,1,2", "@,,1,2")
    assert counts(exports, content) == {"Vent": 3, "Fuel": 3}


def test_a_remedy_that_fails_is_not_offered(exports):
    problem = exports.refusal(table("time,A1", "@,1", "2024-07-32 08:00,2", "2024-07-33 08:00,2"))
    assert "skip_rows" not in problem.remedy
    assert "leaves another fault in row 4" in problem.remedy
    # Another question is no failure.
    two = "tag,time,value,quality\nA1,01/02/2024 08:00,1,192\n"
    assert advised(exports.refusal(two)) == {"date_order": "dmy"}


def test_a_remedy_holds_for_next_month(exports):
    problem = exports.refusal(table("time,A1", "@,1", "Carried over,5"), name="lab/FT-101_2024-07.csv", tags=TAGS)
    assert '{files: "lab/FT-101_*.csv", skip_labels: ["Carried over"]}' in problem.remedy


def test_a_name_that_is_only_a_date_gives_no_pattern_for_every_file(exports):
    remedy = exports.refusal("time,A1\n01/02/2024 08:00,1\n", name="2024-02.csv").remedy
    assert '"[0-9][0-9][0-9][0-9]-[0-9][0-9].csv"' in remedy


def test_one_cause_in_many_files_is_one_error(exports):
    names = [f"pi/week{n}.csv" for n in range(1, 13)]
    problems = [
        exports.refusal(f"time,A1\n01/{n:02}/2024 08:00,1\n", name=name, tags=TAGS)
        for n, name in enumerate(names[1:], 2)
    ]
    other = Problem("exports/lab.csv", "The file is empty.", "Remove it.")
    first, second = str(InputError(*problems, other)).splitlines()
    assert "10 more files" in first and second == str(other)
    assert re.findall(r"`- (.*?)`", first) == ['{files: "pi/week*.csv", date_order: dmy}']


def test_pi_answers_that_are_not_whole(exports):
    items = [{"Timestamp": f"2024-07-15T{n // 60:02}:{n % 60:02}:00Z", "Value": 1} for n in range(1000)]
    full = json.dumps({"Name": "FT-101", "Items": items, "WebException": None})
    assert counts(exports, full, **advised(exports.refusal(full, tags=TAGS))) == {"FT-101": 1000}
    failed = json.dumps({"Name": "FT-101", "Items": items[:2], "WebException": {"Errors": ["Timed out"]}})
    assert "Timed out" in exports.refusal(failed).cause
