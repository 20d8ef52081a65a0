"""A column that changes what a reading means is used or refused by name. Any other is no reason to refuse."""

import json

import pytest

from hfc23.errors import InputError
from hfc23.readers.formats import delimited
from readers.support import TAGS, advised, table, xlsx

LONG = "tag,time,value"


def by_tag(exports, content, **options):
    found = {}
    for tag, _, value, good in exports.read(content, **options):
        found.setdefault(tag, []).append(value if good else None)
    return found


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("IsValid", "True", "False"),
        ("Data Valid", "Y", "N"),
        ("is_valid", "t", "f"),
        ("Invalid", "0", "1"),
        ("Not Valid", "no", "yes"),
        ("IsValueGood", "1", "0"),
        ("IsValueQuestionable", "False", "True"),
        ("HasError", "false", "true"),
        ("Rejected", "", "yes"),
        ("是否有效", "是", "否"),
        ("QC Flag", "OK", "Suspect"),
        ("Bewertung", "valid", "invalid"),
    ],
)
@pytest.mark.parametrize(
    "form", [(LONG + ",{}", "FT-101,@,{},{}"), ("time,FT-101,{}", "@,{},{}")], ids=["long", "wide"]
)
def test_a_flag_is_used_whatever_it_is_called(exports, form, heading, good, bad):
    content = table(form[0].format(heading), form[1].format(1.5, good), form[1].format(2.5, bad))
    assert by_tag(exports, content) == by_tag(exports, content, tags=TAGS) == {"FT-101": [1.5, None]}


@pytest.mark.parametrize("heading", ["Flow Rate Valid", "Flow Rate.IsValid", "Valid_Flow Rate", "Flow_OK"])
def test_a_flag_in_a_wide_table_is_for_its_own_tag(exports, heading):
    content = table(f"time,Flow Rate,{heading},Level", "@,1.5,1,7", "@,2.5,0,8")
    assert by_tag(exports, content) == {"Flow Rate": [1.5, None], "Level": [7, 8]}


@pytest.mark.parametrize(
    ("heading", "usual", "odd"),
    [
        ("Conf", "100", "-1"),
        ("Freigabe", "Y", "N"),
        ("Kennung", "192", "24"),
        ("Mark", "", "invalid"),
        ("Sign", "", "<"),
    ],
)
def test_what_acts_as_a_flag_far_down_the_file_is_refused_by_name(exports, monkeypatch, heading, usual, odd):
    monkeypatch.setattr(delimited, "PIECE_BYTES", 4000)
    rows = [f"FT-101,2024-07-15 {n // 60:02}:{n % 60:02},1.5,{odd if n == 700 else usual}\n" for n in range(800)]
    content = f"{LONG},{heading}\n" + "".join(rows)
    problem = exports.refusal(content, tags=TAGS)
    assert (heading in problem.cause, problem.row) == (True, 702)
    assert len(exports.rows(content, tags=TAGS, **advised(problem, -1))) == 800


@pytest.mark.parametrize(
    ("heading", "usual", "odd"),
    [
        ("Conf", "100", "-1"),
        ("Code", "192", "0"),
        ("Freigabe", "True", "False"),
        ("Check", "OK", "FAULT"),
        ("Mode", "Measure", "Calibration"),
    ],
)
def test_so_is_what_acts_as_a_flag_in_a_wide_table(exports, heading, usual, odd):
    content = table(f"time,FT-101,{heading}", f"@,1.5,{usual}", f"@,0,{odd}", f"@,1.5,{usual}")
    assert heading in exports.refusal(content, tags=TAGS).cause
    assert by_tag(exports, content, tags=TAGS | {heading: "%"})["FT-101"] == [1.5, 0, 1.5]


def test_a_factor_is_never_passed_over(exports):
    assert "x 1000" in exports.refusal(table("Values x 1000\ntime,A1", "@,1")).cause
    assert "Multiplier" in exports.refusal(table(f"{LONG},Multiplier", "A1,@,1,1000")).cause
    assert by_tag(exports, table(f"Unit 2 x 1000 MW\n{LONG},Multiplier", "A1,@,1,1")) == {"A1": [1]}


def test_the_historians_own_codes(exports):
    def goods(headings, *cells, **options):
        return exports.column("good", table(f"{LONG},{headings}", *(f"A1,@,1,{c}" for c in cells)), **options)

    assert goods("quality", 0x400C0, 0x1C0, 0x40018, 0xC000, -11059, quality="opc-da") == [True, True, *[False] * 3]
    assert goods("dataintegrity", 192, 200, 201, 203, 516) == [*[True] * 4, False]
    assert goods("Quality,QualityDetail", "0,192", "0,252", "0,64", "1,192") == [True, True, False, False]
    assert goods("Quality,OPCQuality,wwQualityRule", "0,192,EXTENDED", "16,64,EXTENDED") == [True, False]
    typed = "tagid,intvalue,floatvalue,dataintegrity,t_stamp\n7,,1.5,192,1704067200000\n8,3,NULL,192,1704067200000\n"
    assert by_tag(exports, typed) == {"7": [1.5], "8": [3]}


@pytest.mark.parametrize(
    ("cells", "good"),
    [
        ([0, 192, 192], [False, True, True]),
        ([-1, 100, 100], [False, True, True]),
        ([16, 0, 133], [False, True, True]),
        ([0, 1, 1], [False, True, True]),
        ([516, 192, 203], [False, True, True]),
        ([2147483648, 0, 0], [False, True, True]),
        (["Cal", "Good", "Good"], [False, True, True]),
        (["M", "V", "V"], [False, True, True]),
    ],
)
def test_advice_on_quality_fits_the_whole_column(exports, cells, good):
    content = table(f"{LONG},Quality", *(f"A1,@,1,{cell}" for cell in cells))
    assert exports.column("good", content, **advised(exports.refusal(content))) == good


def test_a_scheme_needs_a_column(exports):
    content = table(f"{LONG},Conf", "A1,@,1,100", "A1,@,0,-1")
    assert exports.column("good", content, quality="phd", **advised(exports.refusal(content, quality="phd"))) == [
        True,
        False,
    ]
    assert "no quality column" in exports.refusal(table("time,A1", "@,1"), quality="pi").cause


def test_rows_with_no_readings_are_refused(exports):
    assert "no readings under 'A1'" in exports.refusal(table("time,A1", "@,", "@,")).cause
    assert "'Weather'" in exports.refusal(table("time,Weather", "@,fine")).cause


LAB = ["@,Vent,91.5,2", "@,Stack,0.01,ND", "@,Vent,90.5,3", "@,Stack,0.02,0.5"]
BOTH = {"Vent HFC-23": [91.5, 90.5], "Vent HCFC-22": [2, 3], "Stack HFC-23": [0.01, 0.02], "Stack HCFC-22": [None, 0.5]}


@pytest.mark.parametrize("heading", ["Sample Point", "Location", "Point", "取样点", "Sample", "Woher"])
def test_a_sheet_of_points_by_components_is_read_by_the_line_that_its_refusal_gives(exports, heading):
    content = table(f"Sampled,{heading},HFC-23 (%),HCFC-22 (%)", *LAB)
    problem = exports.refusal(content)
    assert heading in problem.cause
    assert by_tag(exports, content, **advised(problem)) == BOTH
    assert heading in exports.refusal(content, tags={"HFC-23": "%"}).cause


def test_declared_tags_made_from_both_need_no_line(exports):
    content = table("Sampled,Sample Point,HFC-23 (%),HCFC-22 (%)", *LAB)
    assert by_tag(exports, content, tags=TAGS, aliases={"Vent HFC-23": "AT-101"})["AT-101"] == [91.5, 90.5]
    assert "declares" in exports.refusal(content, tags={"Stack HFC-23": "ppm"}).cause


KEYS = {
    "same times": "Date,Wo,CHF3,Water\n"
    + "".join(f"2024-07-1{d},{p},9{d}.5,1.5\n" for d in "567" for p in ("in", "out")),
    "sorted by point": "Date,Wo,CHF3,Water\n"
    + "".join(f"2024-07-1{d},{p},9.5,1\n" for p in ("in", "out") for d in "567"),
    "numbered": table("Time,Stream,CHF3,Water", "@,1,9.5,1", "@,2,9.1,1", "@,1,9.2,1"),
    "one of each": table("Time,Sampling location,CHF3,Water", "@,in,9.5,1", "@,out,9.1,1"),
    "plant's units": table("Time,Unit,CHF3,Water", "@,U1,9.5,1", "@,U2,9.1,1"),
    "long": table("Time,Point,Component,Result", "@,Vent,CHF3,9.5", "@,Vent,Water,1"),
    "far apart": table("Time,Probe,CHF3,Water", "@,in,91,1", "@,in,92,1", "@,out,0.1,1", "@,out,0.2,1"),
    "statistics": table(f"{LONG},Aggregate", "A1,@,1,Average", "A1,@,9,Maximum"),
}


@pytest.mark.parametrize("content", KEYS.values(), ids=KEYS)
def test_a_second_key_is_never_merged(exports, content):
    found = by_tag(exports, content, **advised(exports.refusal(content)))
    assert len(found) in (2, 4)
    assert all(len(tag.split()) == 2 for tag in found)


HONEST = {
    "analysts": ("Analyst", ["Li", "Wu"] * 3),
    "sample numbers": ("Sample ID", [f"S-{n}" for n in range(6)]),
    "one point": ("Sample Point", ["Vent"] * 6),
    "a place": ("State", ["TX"] * 6),
    "a mode": ("State", ["Running"] * 3 + ["Stopped"] * 3),
    "a pump": ("Pump Status", ["On", "Off"] * 3),
    "summer time": ("DSTFlag", ["N"] * 5 + ["Y"]),
    "remarks": ("Comment", ["", "bad weather", "", "", "checked", ""]),
    "a method": ("Method", ["GC"] * 3 + ["FTIR"] * 3),
}


@pytest.mark.parametrize(("heading", "cells"), HONEST.values(), ids=HONEST)
def test_a_column_that_changes_nothing_is_passed_over_by_name(exports, heading, cells):
    values = [4.5, 4.25, 4.75, 0, 0, 0]
    content = table(f"time,{heading},FT-101", *(f"@,{cell},{value}" for cell, value in zip(cells, values, strict=True)))
    assert by_tag(exports, content) == by_tag(exports, content, tags=TAGS) == {"FT-101": values}
    assert any(heading in note for note in exports.notes)


@pytest.mark.parametrize(
    "heading",
    [
        "T",
        "t",
        "L",
        "Ts",
        "State",
        "Max",
        "Min",
        "Q",
        "NO",
        "Meter",
        "Index",
        "Status",
        "Hour",
        "Offset",
        "Result",
        "Day",
    ],
)
@pytest.mark.parametrize("values", [[20.5, 21.25, 19.75], [412, 380, 397]])
def test_a_column_of_measurements_is_a_tag_whatever_it_is_called(exports, heading, values):
    content = table(f"time,Flow,{heading}", *(f"@,1.5,{value}" for value in values))
    meant = {"Flow": [1.5] * 3, heading: values}
    assert by_tag(exports, content, tags={heading: "°C", "Flow": "kg/h"}) == meant
    if values[0] % 1 or heading not in ("Status", "Meter", "Offset"):
        assert by_tag(exports, content) == meant


def test_values_may_stand_under_state(exports):
    content = table("entity_id,state,last_changed", "sensor.flow,41,@", "sensor.flow,unavailable,@", "sensor.b,2,@")
    assert by_tag(exports, content) == {"sensor.flow": [41, None], "sensor.b": [2]}


def test_extremes_and_repeated_columns_are_tags_of_their_own(exports):
    merged = table(",FT-101,,\nTime,Min,Max,Avg", "@,1,3,2")
    assert by_tag(exports, merged, tags=TAGS) == {"FT-101 Min": [1], "FT-101 Max": [3], "FT-101": [2]}
    logger = table("TIMESTAMP,Flow_Avg,Flow_Max,Gust\nTS,kg/h,kg/h,m/s\n,Avg,Max,Max", "@,1,2,3")
    assert by_tag(exports, logger) == {"Flow_Avg": [1], "Flow_Max": [2], "Gust Max": [3]}
    gases = table("Time,CHF3,Residual,Status,CO,Residual,Status", "@,1,0.1,Bad,2,0.2,Good")
    assert by_tag(exports, gases) == {"CHF3": [None], "CHF3 Residual": [0.1], "CO": [2], "CO Residual": [0.2]}


UNDECLARED = {
    "twice": table("time,FT-101,X-1,X-1", "@,1,2,3"),
    "codes": table("time,FT-101,X-1,X-1 Status", "@,1,2,7"),
    "thousands": table("time;FT-101;X-1", "@;1;1.234"),
    "no heading": table("time,,FT-101,", "@,2.5,1,3.5"),
    "cut short": table("time,FT-101,time,X-1", "@,1,@,2", ",,@,Resize to show all values"),
    "no time": table("time,FT-101,time,X-1", "@,1,@,2", ",,2024-07-99 08:00,3"),
    "a sum of its own": table("time,FT-101,X-1", "@,1,2", ",,2"),
    "rows with codes": table(f"{LONG},quality", "FT-101,@,1,Good", "X-1,@,2,7"),
    "a formula": xlsx({"a": [["time", "FT-101", "X-1"], ["2024-07-15 08:00", 1, "=B2*2"], ["Total", "=SUM(B2:B2)"]]}),
}


@pytest.mark.parametrize("content", UNDECLARED.values(), ids=UNDECLARED)
def test_what_no_declared_tag_needs_is_no_reason_to_refuse(exports, content):
    assert by_tag(exports, content, tags=TAGS)["FT-101"] == [1]
    exports.refusal(content)


def test_all_faulty_columns_are_named_at_once(exports):
    twice = table("time,A1,A1,B1,B1,C1", "@,1,2,3,4,5")
    problem = exports.refusal(twice, columns={"ignore": ["C1"]})
    assert by_tag(exports, twice, **advised(problem)) == {"A1": [1], "B1": [3]}
    assert "'A1 Q', 'B1 Q'" in exports.refusal(table("time,A1,A1 Q,B1,B1 Q", "@,1,0,2,192")).cause
    for content in (
        table("time,FT-101 (t/h),FT-102 (t/h)", "@,1,2"),
        table(f"{LONG},unit", "FT-101,@,1,t", "FT-102,@,1,t"),
    ):
        with pytest.raises(InputError, match=r"(?s)FT-101.*FT-102"):
            exports.rows(content, tags=TAGS)


def test_a_zero_in_a_row_of_names_is_no_reading(exports):
    assert by_tag(exports, table("时间,A1,B1\n中文名称,尾气流量,0", "@,1,2")) == {"A1": [1], "B1": [2]}
    assert exports.refusal(table("time,A1,B1\nyesterday,Bad,0", "@,1,2")).row == 2


def test_a_title_may_give_the_unit_in_words(exports):
    assert "declares" in exports.refusal(table("All values in t/h\ntime,FT-101", "@,1"), tags=TAGS).cause


def test_only_averages_stand_for_a_tag_among_pis_summaries(exports):
    def summaries(*kinds):
        value = {"Timestamp": "2024-07-15T08:00:00Z", "Value": 2}
        return json.dumps({"Name": "FT-101", "Items": [{"Type": kind, "Value": value} for kind in kinds]})

    assert by_tag(exports, summaries("Average")) == {"FT-101": [2]}
    assert "per day" in exports.refusal(summaries("Average", "Total"), tags=TAGS).cause
