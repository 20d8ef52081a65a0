import pytest

from readers.support import TAGS

T0, T1 = "2024-01-31 08:00", "2024-01-31 09:00"
FOUR = [("FT-101", T0, 1.5, True), ("FT-101", T1, 2.5, True), ("FT-102", T0, 3.0, True), ("FT-102", T1, 4.0, True)]
WIDE = f"{T0},1.5,3\n{T1},2.5,4\n"
LONG = f"FT-101,{T0},1.5\nFT-101,{T1},2.5\nFT-102,{T0},3\nFT-102,{T1},4\n"
PAIRS = f"{T0},1.5,,{T0},3\n{T1},2.5,,{T1},4\n"

LAYOUTS = {
    "long": "tag,time,value\n" + LONG,
    "long, no headings": LONG,
    "long, unknown headings": "Messpunkt,Wann,Messung\n" + LONG,
    "long, Chinese": "位号,时间,数值\n" + LONG,
    "long, Russian": "Имя тега,Дата и время,Значение\n" + LONG,
    "long, row numbers": ",tag,time,value\n" + "".join(f"{n},{line}\n" for n, line in enumerate(LONG.splitlines())),
    "long, side by side": f"tag,time,value,,tag,time,value\nFT-101,{T0},1.5,,FT-102,{T0},3\n"
    f"FT-101,{T1},2.5,,FT-102,{T1},4\n",
    "long, with a count of rows": "tag,time,value\n" + LONG + "\n(4 rows affected)",
    "wide": "time,FT-101,FT-102\n" + WIDE,
    "wide, time unnamed": ",FT-101,FT-102\n" + WIDE,
    "wide, time last": f"FT-102,FT-101,time\n3,1.5,{T0}\n4,2.5,{T1}\n",
    "wide, units in headings": "Time,FT-101 (kg/h),FT-102 [kg/hr]\n" + WIDE,
    "wide, unit row": "Time,FT-101,FT-102\n,kg/h,kg/h\n" + WIDE,
    "wide, tags above names": "一号线流量报表\n,FT-101,FT-102\n时间,进口流量,出口流量\n" + WIDE,
    "wide, tags below names": "Time,Inlet flow,Outlet flow\n,FT-101,FT-102\n" + WIDE,
    "wide, export details": f"Plant,U200\nFrom,{T0},To,{T1}\nRows,2\n\nTime,FT-101,FT-102\n" + WIDE,
    "wide, tags listed in another order": "Selected,FT-102,FT-101\nTime,FT-101,FT-102\n" + WIDE,
    "wide, heading over two lines": 'Time,"FT-101\n(kg/h)","FT-102\n(kg/h)"\n' + WIDE,
    "wide, sums": "Time,FT-101,FT-102\n" + WIDE + "Total,4,7\n平均值,2,3.5\n",
    "wide, remarks": f"Time,FT-101,Weather,FT-102\n{T0},1.5,fine,3\n{T1},2.5,rain,4\n",
    "wide, notes between blocks": f"Time,FT-101,FT-102\n{T0},1.5,3\n\n注：仪表检修\nTime,FT-101,FT-102\n{T1},2.5,4\n",
    "wide, columns swapped half way": f"Time,FT-101,FT-102\n{T0},1.5,3\nTime,FT-102,FT-101\n{T1},4,2.5\n",
    "wide, time moved half way": f"Time,FT-101,FT-102\n{T0},1.5,3\nFT-102,FT-101,Time\n4,2.5,{T1}\n",
    "date and time apart": "Date,Time,FT-101,FT-102\n31/01/2024,08:00,1.5,3\n31/01/2024,9:00:00 AM,2.5,4\n",
    "time without a colon": "Date,Time,FT-101,FT-102\n2024-01-31,0800,1.5,3\n2024-01-31,090000,2.5,4\n",
    "wide, sample numbers": f"Sample,Time,FT-101,FT-102\nS-1,{T0},1.5,3\nS-2,{T1},2.5,4\n",
    "wide, a title's unit for other tags": "Unit: kWh\nTime,FT-101,FT-102\n" + WIDE,
    "date and hour": "Date,Hour,FT-101,FT-102\n2024-01-31,8,1.5,3\n2024-01-31,9,2.5,4\n",
    "date beside a full time": f"Date,Timestamp,FT-101,FT-102\n2024-01-31,{T0},1.5,3\n2024-01-31,{T1},2.5,4\n",
    "paired": "Flow,,,Total,\nDate,FT-101,,Date,FT-102\n" + PAIRS,
    "paired, tags above times": "FT-101,,,FT-102,\nTime,Value,,Time,Value\n" + PAIRS,
    "paired, tags alone": ",FT-101,,,FT-102\n" + PAIRS,
    "paired, values first": f"FT-101,Time,FT-102,Time\n1.5,{T0},4,{T1}\n2.5,{T1},3,{T0}\n",
    "a block for each tag": f"Tag: FT-101\nTime,Value\n{T0},1.5\n{T1},2.5\n\nTag: FT-102\nTime,Value\n{T0},3\n{T1},4\n",
    "separator stated": "sep=;\n" + ("time,FT-101,FT-102\n" + WIDE).replace(",", ";"),
    "mixed line ends": f"time,FT-101,FT-102\r{T0},1.5,3\n{T1},2.5,4\r\n",
}


@pytest.mark.parametrize("tags", [{}, TAGS], ids=["no site", "site"])
@pytest.mark.parametrize("content", LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_gives_the_same_readings(exports, content, tags):
    assert sorted(exports.read(content, tags=tags)) == FOUR


def test_rows_are_numbered_as_an_editor_shows_them(exports):
    content = f'Report\n\ntag,time,value,comment\nA1,{T0},1,"two\nlines"\n\n \ntag,time,value,comment\nA1,{T1},2\n'
    assert exports.column("source_row", content) == [4, 9]
    assert exports.column("source_row", content.replace('"two\nlines"', "one\n")) == [4, 9]


def test_file_order_and_duplicates_are_kept(exports):
    content = f"time,A1,B1\n{T1},1,2\n{T0},3,\n{T0},3,4\n"
    assert exports.column("value", content) == [1, 2, 3, 3, 4]


def test_pairs_may_differ_in_length(exports):
    content = f"Date,FT-101,,Date,FT-102\n{T0},1,,{T1},5\n{T1},2,, , \n"
    assert exports.read(content) == [("FT-101", T0, 1, True), ("FT-102", T1, 5, True), ("FT-101", T1, 2, True)]


def test_a_last_line_that_ends_differently_is_read(exports):
    for ending in ("", "\n", "\r", "\r\n\x1a"):
        assert exports.column("value", f"time,A1\r\n{T0},1\r\n{T1},2{ending}") == [1, 2]


def test_headings_alone_are_an_export_of_nothing(exports):
    assert exports.read("tag,time,value\n") == []
    assert "no readings" in exports.notes[-1]


def test_tags_take_their_declared_spelling_and_others_are_kept(exports):
    content = f"tag,time,value\n ft-101 ,{T0},1\nＦＴ－１０２,{T0},2\nU1.FLOW.PV,{T1},3\nXX-9,{T0},4\n"
    found = exports.column("tag", content, tags=TAGS, aliases={"u1.flow.pv": "FT-101"})
    assert found == ["FT-101", "FT-102", "FT-101", "XX-9"]


def test_a_lone_series_takes_its_tag_from_the_file_name_or_sources(exports):
    content = f"time,value\n{T0},1\n"
    assert exports.column("tag", content, name="pi/ft-102_2024.csv", tags=TAGS) == ["FT-102"]
    assert exports.column("tag", content, tags=TAGS, tag="AT-101") == ["AT-101"]
    assert '- {files: "a.csv", tag: TAG}' in exports.refusal(content, tags=TAGS).remedy


def test_a_title_does_not_rename_a_column_that_has_a_tag(exports):
    assert exports.column("tag", f"Compared with FT-101\ntime,FT-999\n{T0},1\n", tags=TAGS) == ["FT-999"]


def test_columns_can_be_mapped(exports):
    content = f"id,from,to,low,mean\n7,{T0},{T1},1,2\n"
    columns = {"tag": "ID", "time": "to", "value": 5}
    assert exports.read(content, columns=columns, aliases={7: "FT-101"}) == [("FT-101", T1, 2, True)]
    assert "'mean'" in exports.refusal(content, columns=columns | {"value": "maen"}).remedy


REFUSED = {
    "mangled time": (f"time,A1\n{T0},1\n2024-01-32 00:00,2\n{T1},3\n", 3, "not a date"),
    "mangled first time": (f"time,A1\n2024-01-32 00:00,2\n{T1},3\n", 2, "not a date"),
    "mangled time, bad value": (f"time,A1\n{T0},1\n2024-01-32 00:00,Bad Input\n", 3, "not a date"),
    "narrow spreadsheet column": (f"time,A1\n{T0},1\n########,2\n", 3, "not a date"),
    "no time": (f"tag,time,value\nA1,{T0},1\nA1,,2\n", 3, "no time"),
    "no time in one pair": (f"Date,A1,Date,B1\n{T0},1,{T0},2\n{T1},3,,4\n", 3, "no time"),
    "no time of day": ("Date,Time,A1\n2024-01-31,08:00,1\n2024-01-31,,2\n", 3, "not a date"),
    "a value among the times": (f"time,A1\n{T0},1\n{T1},1\n45000,2\n", 4, "not a date"),
    "no tag": (f"tag,time,value\nA1,{T0},1\n,{T1},2\n", 3, "no tag"),
    "unlabelled sum": (f"time,A1\n{T0},1\n,1\n", 3, "no time"),
    "another separator": (f"tag,time,value\nA1,{T0},1\nA1,{T0},1\nA1;{T1};2\n", 4, "not in their columns"),
    "decimal comma among commas": (f"tag,time,value\nA1,{T0},1\nA1,{T1},2,5\n", 3, "no heading"),
    "reading above the headings": (f"{T0},1\ntime,A1\n{T1},2\n", 1, "above the headings"),
    "DataLink cut short": (f"time,A1\n{T0},1\n{T1},Resize to show all values\n", 3, "cut short"),
    "DataLink cut short, no time": (f"time,A1\n{T0},1\nResize to show all values,\n", 3, "cut short"),
    "torn after the time": (f"time,A1,B1\n{T0},1,2\n{T1},1", 3, "cut short"),
    "torn in the time": (f"tag,time,value\nFT-101,{T0},1\nFT-101,2024-0", 3, "cut short"),
    "open quote": (f'tag,time,value\nA1,{T0},"1\nA1,{T1},2\n', 2, "quotation"),
    "open quote at the end": (f'tag,time,value\nA1,{T0},"1"\nA1,{T1},"2', 3, "quotation"),
    "two stray quotes": (f'tag,time,value\nA1,{T0},"1\nA1,{T1},2"\nA1,{T1},3\n', 2, "quotation"),
    "one tag twice": (f"time,A1,A1\n{T0},1,2\n", 1, "both"),
    "two times": (f"Start,End,A1\n{T0},{T1},1\n", 2, "contain times"),
    "two values": (f"tag,time,low,high\nA1,{T0},1,2\n", 1, "may contain the values"),
    "extremes under a tag": (f",FT-101\nTime,Max\n{T0},3\n", 2, "not its readings"),
    "tags in an unknown column": (f"Was,Zeit,Menge\ninlet,{T0},1\noutlet,{T0},2\n", 1, "Times repeat"),
    "spans of time": ("time,A1\n2024-01-31 00:00-01:00,1\n2024-01-31 01:00-02:00,2\n", 2, "time range"),
    "minutes apart": (f"Time,Minute,A1\n{T0},15,1\n", 2, "part of the time"),
    "zone apart": (f"tag,time,timezone,value\nA1,{T0},-300,1\n", 2, "part of the time"),
    "prose": ("Dear colleague,\nthe files follow.\n", None, "No column of times"),
    "empty": ("", None, "empty"),
}


@pytest.mark.parametrize(("content", "row", "cause"), REFUSED.values(), ids=REFUSED)
def test_what_may_be_a_reading_is_never_dropped(exports, content, row, cause):
    problem = exports.refusal(content, name="pi/a.csv", tags=TAGS)
    assert (problem.file, problem.row) == ("exports/pi/a.csv", row)
    assert cause in problem.cause


def test_a_row_can_be_skipped_as_the_refusal_says(exports):
    content = f"time,A1\n{T0},1\n,1\n"
    assert '`- {files: "a.csv", skip_rows: [3]}`' in exports.refusal(content, tags=TAGS).remedy
    assert exports.column("value", content, skip_rows=[3]) == [1]


def test_an_ignored_file_gives_nothing(exports):
    assert exports.read(b"%PDF-1.7", ignore=True) == []


WRONG_UNITS = {
    "unit row": f"time,FT-101\n,t/h\n{T0},1\n",
    "per day for per hour": f"time,FT-101\nUnit,kg/d\n{T0},1\n",
    "heading": f"time,FT-101 (lb/h)\n{T0},1\n",
    "Russian heading": f'Время,"FT-101, т/ч"\n{T0},1\n',
    "row of names": f",FT-101\n时间,流量（吨/小时）\n{T0},1\n",
    "title": f"单位：吨/小时\n时间,FT-101\n{T0},1\n",
    "title of a long table": f"Units: t/h\ntag,time,value\nFT-101,{T0},1\n",
    "title half way": f"time,FT-101\n{T0},1\nUnit: t/h\ntime,FT-101\n{T1},1\n",
    "unknown unit": f"time,FT-101 (klb/h)\n{T0},1\n",
    "unit column": f"tag,time,value,unit\nFT-101,{T0},1,kg/h\nFT-101,{T1},1,t/h\n",
    "value heading": f"tag,time,value (t/h)\nFT-101,{T0},1\n",
    "changed half way": f"time,FT-101\n,kg/h\n{T0},1\ntime,FT-101\n,t/h\n{T1},1\n",
    "by volume for by mass": f"time,AT-101\n,vol%\n{T0},1\n",
    "per cent for a flow": f"time,FT-101\n{T0},50%\n",
}


@pytest.mark.parametrize("content", WRONG_UNITS.values(), ids=WRONG_UNITS)
def test_a_unit_other_than_the_declared_one_is_refused(exports, content):
    assert "site.yml declares" in exports.refusal(content, tags=TAGS).cause


def test_a_site_can_say_what_a_unit_label_means(exports):
    content = f"time,FT-101\n,KGPH\nUnit,KGPH\n{T0},1\n"
    assert 'units: {"KGPH": "kg/h"}' in exports.refusal(content, tags=TAGS).remedy
    assert exports.column("value", content, tags=TAGS, units={"kgph": "kg/h"}) == [1]
