"""Numbers and their quality, with an imitation of each historian's export."""

import pytest

from hfc23.readers.formats import delimited
from readers.support import TAGS

T = "2024-01-31 08:00"


def values(*cells: str, separator: str = ",") -> str:
    return f"time{separator}AT-101\n" + "".join(f'{T}{separator}"{cell}"\n' for cell in cells)


@pytest.mark.parametrize(
    ("separator", "cells", "meant"),
    [
        (",", ["1.234", "-5", "+.5", "1e3", " 7 ", "−2", "１２"], [1.234, -5, 0.5, 1000, 7, -2, 12]),
        (",", ["1,234", "1,234.5", "12,34,567.5"], [1234, 1234.5, 1234567.5]),
        (",", ["1,234", "0,5"], [1.234, 0.5]),
        (",", ["1,234", "980.5"], [1234, 980.5]),
        (";", ["1.234", "1.234,5", "1,5E+2"], [1234, 1234.5, 150]),
        (";", ["1.234", "0.5"], [1.234, 0.5]),
        (";", ["1,234", "5"], [1.234, 5]),
        (";", ["1\u00a0234,5", "1'234,5"], [1234.5, 1234.5]),
        ("\t", ["1.234", "5"], [1.234, 5]),
        ("|", ["1.5", "2,5"], [1.5, 2.5]),
    ],
)
def test_numbers(exports, separator, cells, meant):
    assert exports.column("value", values(*cells, separator=separator)) == meant


@pytest.mark.parametrize(
    ("separator", "cells", "by_point", "by_comma"),
    [
        (",", ["1,234", "5"], 1234, 1.234),
        ("\t", ["1,234", "5"], 1234, 1.234),
        (";", ["1.234", "980"], 1.234, 1234),
        (",", ["95.888", "95,9"], 95.888, 95888),
        (",", ["95,888", "95.888", "95.9"], 95888, 95.888),
        (";", ["1,234", "0.5", "0,5"], 1234, 1.234),
    ],
)
def test_decimals_or_thousands_are_never_guessed(exports, separator, cells, by_point, by_comma):
    content = values(*cells, separator=separator)
    problem = exports.refusal(content, tags=TAGS)
    assert (problem.row, "decimal: comma" in problem.remedy) == (2, True)
    assert exports.column("value", content, decimal="point")[0] == by_point
    assert exports.column("value", content, decimal="comma")[0] == by_comma


def test_the_decimal_mark_is_settled_on_the_whole_file(exports, monkeypatch):
    monkeypatch.setattr(delimited, "PIECE_BYTES", 500)
    assert exports.column("value", values(*["1.234"] * 400, "1.234,5", separator=";"))[0] == 1234
    assert exports.refusal(values(*["1.234"] * 400, "0,5")).row == 2


def test_error_text_is_a_bad_reading_and_never_zero(exports):
    texts = ["I/O Timeout", "[-11059] No Good Data For Calculation", "---", "NULL", "NaN", "inf", "1e999", "1_000"]
    texts += ["0x10", "1.2.3", "1,23,4", "<0.1", "12 kg", "#DIV/0!"]
    assert exports.read(values("1", *texts)) == [("AT-101", T, 1, True)] + [("AT-101", T, None, False)] * len(texts)


def test_an_empty_cell_is_no_reading_but_an_empty_row_of_a_tag_is_a_bad_one(exports):
    assert exports.column("value", values("1", "", " ")) == [1]
    assert exports.read(f"tag,time,value\nA1,{T},\n") == [("A1", T, None, False)]


def test_a_tag_that_failed_throughout_is_kept(exports):
    assert exports.column("good", f"time,inlet,outlet\n{T},1,Bad Input\n") == [True, False]


def test_a_per_cent_sign_follows_the_declared_unit(exports):
    assert exports.column("value", values("95.5%"), tags={"AT-101": "%"}) == [95.5]
    assert exports.column("value", values("95.5%"), tags={"AT-101": "fraction"}) == [0.955]


def test_state_codes_that_leak_as_numbers_can_be_named(exports):
    assert exports.column("good", values("306", "307"), bad_values=[307]) == [True, False]


def qualities(*cells: object, heading: str = "quality") -> str:
    return f"tag,time,value,{heading}\n" + "".join(f"A1,{T},1,{cell}\n" for cell in cells)


@pytest.mark.parametrize(
    ("scheme", "good", "bad"),
    [
        ("opc-da", [192, 212, "0xC0", "Good"], [0, 64, 191, 193, 194, 195, 216, 219, 220, "", "Bad"]),
        (
            "opc-ua",
            [0, 0x3FFF0000, 0x0400],
            [0x00960000, 0x00A50000, 0x0500, 0x0600, 0x40000000, "0x80000000", -2147483648],
        ),
        ("pi", [0, ""], [-246, 307]),
        ("ip21", [0, 4, "Good"], [1, 2, 5, 6, "Suspect"]),
        ("phd", [100], [-1, 0, 99]),
        ("wonderware", [0, 133], [1, 16]),
        ("wincc", [1], [0, 2]),
        ("ignition", [192], [0, 500]),
        ({"good": ["A", 7]}, ["a", "7.0"], ["B", "Good", ""]),
        (None, ["Good", "GOOD (Non-specific)", "正常", "Хорошее", "true", ""], ["Bad", "Uncertain", "坏", "false"]),
    ],
)
def test_quality_schemes(exports, scheme, good, bad):
    assert exports.column("good", qualities(*good, *bad), quality=scheme) == [True] * len(good) + [False] * len(bad)


def test_a_value_that_was_typed_over_or_held_at_a_limit_is_not_good(exports):
    cells = ["Good", "Good_LocalOverride", '"Good, Local Override"', "GoodNoData", "Good High Limited", "Substituted"]
    assert exports.column("good", qualities(*cells)) == [True, *[False] * 5]
    assert exports.column("good", qualities(192, 216), quality={"good": [192, 216]}) == [True, False]
    assert any("'216' marks a value that was typed over" in note for note in exports.notes)
    marked = f"tag,time,value,Status,Substituted\nA1,{T},1,0,False\nA1,{T},1,0,True\n"
    assert exports.column("good", marked, quality="pi") == [True, False]
    assert exports.column("good", marked, quality="pi", reader=3) == [True, True]


def test_codes_with_no_scheme_are_refused_with_the_line_to_add(exports):
    assert '`- {files: "a.csv", quality: opc-da}`' in exports.refusal(qualities(192), tags=TAGS).remedy
    assert exports.refusal(qualities("Good", 0), tags=TAGS).row == 3
    assert 'quality: {good: ["Final"]}' in exports.refusal(qualities("Final"), tags=TAGS).remedy
    assert "good or bad" in exports.refusal(qualities("true", heading="Flag")).cause


@pytest.mark.parametrize(
    "header",
    [
        "time,A1,A1 Quality,B1,B1.Quality",
        "time,A1,Status,B1,Status",
        "time,A1.Value,A1.Q,B1.Value,B1.Q",
        ",A1,,B1,\ntime,Value,Quality,Value,Quality",
        "time,A1,A1,B1,B1\n,Value,Quality,Value,Quality",
    ],
)
def test_wide_tables_may_have_a_quality_for_each_tag(exports, header):
    found = exports.read(f"{header}\n{T},1,0,2,192\n", quality="opc-da")
    assert found == [("A1", T, 1, False), ("B1", T, 2, True)]


def test_a_quality_column_is_known_by_its_words_too(exports):
    assert exports.column("good", qualities("Bad", heading="Mark")) == [False]
    assert exports.column("good", f"time,A1,Q1\n{T},1,Bad\n{T},1,Good\n") == [False, True]
    assert exports.column("good", f"time,FT-101,Pump\n{T},1,Fault\n{T},1,OK\n")[0] is True


def test_one_quality_may_serve_a_whole_row(exports):
    assert exports.column("good", f"time,A1,B1,Quality\n{T},1,2,Bad\n{T},1,,Good\n") == [False, False, True]


VENDORS = {
    "IP.21": "NAME,IP_TREND_TIME,IP_TREND_VALUE,IP_TREND_QLEVEL\n"
    "A1,02-MAR-24 08:00:00.0,1.5,4\nA1,02-MAR-24 09:00:00.0,0,1\n",
    "PHD": "TagName,Timestamp,Value,Confidence\nA1,2024-03-02 08:00,1.5,100\nA1,2024-03-02 09:00,0,-1\n",
    "Wonderware": "DateTime,TagName,Value,Quality,QualityDetail,OPCQuality\n"
    "2024-03-02 08:00:00.0000000,A1,1.5,133,192,192\n2024-03-02 09:00:00.0000000,A1,0,1,24,24\n",
    "Proficy": "[Data]\nTagname,TimeStamp,Value,DataQuality\nA1,2024-03-02 08:00,1.5,Good\nA1,2024-03-02 09:00,0,Bad\n",
    # 2 March 2024 is day 45,353.
    "WinCC": '"VarName";"TimeString";"VarValue";"Validity";"Time_ms"\n'
    '"A1";"03/02/2024 8:00:00";1,5;1;45353333333,3333\n"$RT_OFF$";"03/02/2024 8:30:00";0;2;45353354166,6667\n'
    '"A1";"03/02/2024 9:00:00";0;0;45353375000\n"$RT_COUNT$";4;;;;;;\n',
    "Ignition": "tagpath,t_stamp,value,quality\nA1,1709366400000,1.5,192\nA1,1709370000000,0,0\n",
    "our own": "tag,time,value,good\nA1,2024-03-02T08:00:00Z,1.5,true\nA1,2024-03-02T09:00:00Z,0.0,false\n",
}


@pytest.mark.parametrize("content", VENDORS.values(), ids=VENDORS)
def test_a_historians_headings_settle_its_scheme(exports, content):
    assert exports.read(content) == [("A1", "2024-03-02 08:00", 1.5, True), ("A1", "2024-03-02 09:00", 0, False)]
