"""Results that are only a bound, and tags whose units are several or not the accounting's."""

import json

import pytest

from readers.support import xlsx

T = "2024-01-31 08:00"
BOUNDS = {
    "<5.0": [
        "<5",
        "< 5",
        "≤5",
        "＜５",
        "<=5",
        "ND (<5)",
        "ND<5",
        "<LOD (5)",
        "<5 (LOQ)",
        "5L",
        "5 U",
        "менее 5",
        "<5 ppm",
    ],
    "<0.5": ["< 0,5", "<0.5", "<.5", "<5E-1", "未检出(<0.5)"],
    "<": ["<LOD", "< LOQ", "ND", "n.d.", "N/D", "not detected", "Non-detect", "BDL", "未检出", "н/о", "не обнаружено"],
    ">2000.0": [">2000", "≥ 2000", "> 2 000", "greater than 2000"],
    ">": ["Over Range", "超量程"],
    None: ["<null>", "N/A", "Under Range", "No Data", "<5 or so", "<1.2.3", "но", "->", "LT-301", "<"],
}


def censored(exports, content, **options):
    return [row.get("censored") for row in exports.rows(content, **options)]


@pytest.mark.parametrize(("meant", "cell"), [(meant, cell) for meant, cells in BOUNDS.items() for cell in cells])
def test_a_bound_has_no_value_and_is_told_from_a_fault(exports, meant, cell):
    first, second = exports.rows(f"time\tAT-1\n{T}\t{cell}\n{T}\t7\n", tags={"AT-1": "ppm"})
    assert (first["value"], first["good"], first.get("censored")) == (None, False, meant)
    assert (second["value"], second["good"], second.get("censored")) == (7, True, None)


def test_a_column_of_nothing_but_bounds_is_a_tag_in_every_form(exports):
    rows = [["time", "Inlet", "Stack"], [T, 90, "ND"], [T, None, "<5"]]
    records = json.dumps([dict(zip(rows[0], row, strict=True)) for row in rows[1:]])
    for content in (f"time,Inlet,Stack\n{T},90,ND\n{T},,<5\n", xlsx({"a": rows}), records):
        assert censored(exports, content) == [None, "<", "<5.0"]
    assert censored(exports, f"Point,Taken,HFC-23\nAT-1,{T},ND\n") == ["<"]


def test_a_bound_follows_the_decimal_mark_and_the_unit(exports):
    assert censored(exports, f"time;A1\n{T};>2.000\n{T};1.234,5\n")[0] == ">2000.0"
    assert "thousands" in exports.refusal(f"time;A1\n{T};>2.000\n{T};12\n").cause
    assert censored(exports, f"time,A1\n{T},<0.7%\n", tags={"A1": "fraction"}) == ["<0.007"]
    assert "declares" in exports.refusal(f"time,A1\n{T},<5 ppm\n", tags={"A1": "%"}).cause


def test_a_bound_of_bad_quality_is_only_bad(exports):
    assert censored(exports, f"tag,time,value,quality\nA1,{T},<5,Bad\nA1,{T},<5,Good\n") == [None, "<5.0"]


def test_a_bound_with_no_time_is_refused(exports):
    assert exports.refusal(f"time,A1\n{T},1\n,>2000\n").row == 3


@pytest.mark.parametrize(
    ("declared", "same", "other"),
    [
        (("kg/h", "t/h"), ["kg/h", "t/h"], "lb/h"),
        ("°C", ["°C", "degC", "℃", "C"], "°F"),
        ("kPa", ["kPa", "KPA"], "bar"),
        ("mm", ["mm"], "%"),
        ("rpm", ["rpm", "1/min"], "kg/h"),
    ],
)
def test_a_tag_may_have_several_units_or_one_that_no_sum_uses(exports, declared, same, other):
    for form in ("time,X-1 ({})\n{},1\n", "time,X-1\n,{}\n{},1\n", "tag,unit,time,value\nX-1,{},{},1\n"):
        for unit in same:
            assert exports.read(form.format(unit, T), tags={"X-1": declared}) == [("X-1", T, 1, True)]
        assert "declares" in exports.refusal(form.format(other, T), tags={"X-1": declared}).cause
