"""Zones that a file names, times spread over columns, and dates left to the title."""

import pytest

from readers.support import TAGS, advised, table, xlsx


def hour(exports, header, footer="", **options):
    """The hour in UTC of a reading at 08:00 on 15 July."""
    (time,) = exports.column("time", table(header, "@,1") + footer, **options)
    return time[11:]


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("All times are in UTC\nTime,A1", "08:00"),
        ("Hourly report (GMT)\nTime,A1", "08:00"),
        ("# timestamps: UTC+05:30\nTime,A1", "02:30"),
        ("Time zone,Europe/Berlin\nTime,A1", "06:00"),
        ("Times are Europe/Berlin\nTime,A1", "06:00"),
        ("Время московское\nВремя,A1", "05:00"),
        ("Data in UTC\nTime,A1", "08:00"),
        ("Time (UTC+2h),A1", "06:00"),
        ("Summer campaign of UTC Chemicals\nTime,A1", "00:00"),
        ("TimestampUTC,A1", "08:00"),
        ("utc_time,A1", "08:00"),
        ("Time (Z),A1", "08:00"),
        ("Time (+02:00),A1", "06:00"),
        ("Time (UTC - 5),A1", "13:00"),
        ("Time,A1\nUTC,kg/h", "08:00"),
        ("Time (CST),A1", "00:00"),
        ("Time zone: (UTC+08:00) Beijing Chongqing\nTime,A1", "00:00"),
        ("Time zone: China Standard Time\nTime,A1", "00:00"),
        ("Time zone: local\nTime,A1", "00:00"),
        ("Time (hh:mm),A1", "00:00"),
        ("Exported 2024-07-16 10:00 UTC\nTime,A1", "00:00"),
        ("WEST PLANT RUN TIME REPORT (WET)\nSAMPLED AT,A1", "00:00"),
        ("Production in MT by date\nTime,A1", "00:00"),
    ],
)
def test_a_zone_is_used_where_it_is_whole_and_accepted_where_it_agrees(exports, header, meant):
    assert hour(exports, header, timezone="Asia/Shanghai") == meant


@pytest.mark.parametrize(
    ("header", "label"),
    [
        ("Time (MST),A1", "MST"),
        ("time_est,A1", "EST"),
        ("Time (CET),A1", "CET"),
        ("Время (МСК),A1", "МСК"),
        ("Время (МСК+2),A1", "МСК+2"),
        ("Time (SGT),A1", "SGT"),
        ("Time (GMT 120 mins),A1", "GMT 120 mins"),
        ("Time (UTC+5.5),A1", "UTC+5.5"),
        ("Time (UTC+1/+2),A1", "UTC+1/+2"),
        ("Report - JST\nTime,A1", "JST"),
        ("Time (Tokyo),A1", "Tokyo"),
        ("Time (Eastern),A1", "Eastern"),
        ("Times in PDT\nTime,A1", "PDT"),
        ("Times are local standard time\nTime,A1", "standard time"),
        ("Times are not UTC\nTime,A1", "not UTC"),
        ("Time zone: (UTC-06:00) Central Time\nTime,A1", "Central Time"),
        ("Time zone: Mitteleuropa\nTime,A1", "Mitteleuropa"),
        ("From 2024-07-15 00:00 UTC\nTime,A1", "UTC"),
    ],
)
def test_any_other_zone_is_refused_by_name_with_the_line_that_settles_it(exports, header, label):
    problem = exports.refusal(table(header, "@,1"), timezone="Europe/Berlin")
    (said,) = advised(problem)["zones"]
    assert label in said
    assert hour(exports, header, timezone="Europe/Berlin", zones={said: "UTC+03:00"}) == "05:00"


def test_an_abbreviation_agrees_with_any_zone_of_its_offset(exports):
    assert hour(exports, "Time (MST),A1", timezone="UTC-07:00") == "15:00"
    assert hour(exports, "Time (UTC+5.75),A1", timezone="Asia/Kathmandu") == "02:15"
    assert hour(exports, "Время (МСК),A1", timezone="Europe/Moscow") == "05:00"
    assert hour(exports, "Time (CET/CEST),A1", timezone="Europe/Berlin") == "06:00"
    assert hour(exports, "Time zone: (UTC-06:00) Central Time\nTime,A1", timezone="America/Chicago") == "13:00"


def test_a_footer_and_a_later_table_are_held_to_the_zone(exports):
    footer = "Note: all times are in UTC\n"
    assert advised(exports.refusal(table("Time,A1", "@,1") + footer, timezone="Asia/Tokyo")) == {"timezone": "UTC"}
    assert hour(exports, "Time,A1", footer, timezone="UTC") == "08:00"
    two = table("Times in UTC\nTime,A1", "@,1") + table("Time,B1", "@,1")
    assert exports.column("time", two, timezone="Asia/Tokyo") == ["2024-07-15 08:00"] * 2


def test_a_column_of_zones(exports):
    offsets = table("Time,Zone,A1", "@,+02:00,1", "@,UTC,2")
    assert exports.column("time", offsets, timezone="Asia/Tokyo") == ["2024-07-15 06:00", "2024-07-15 09:00"]
    names = table("Time,tz,A1", "@,CEST,1")
    assert exports.column("time", names, timezone="Europe/Berlin") == ["2024-07-15 06:00"]
    assert "CEST" in exports.refusal(names, timezone="Asia/Tokyo").cause


FORMS = {
    "hour ending": "Date,HE,FT-101\n2024-07-15,23,1\n2024-07-15,24,2\n",
    "operating hour": "Op Date,Op Hour,FT-101\n2024-07-15,23,1\n2024-07-15,24,2\n",
    "German hour": "Datum;Stunde;FT-101\n15.07.2024;23;1\n16.07.2024;0;2\n",
    "run-together date": "Date,Hour,FT-101\n20240715,23,1\n20240716,0,2\n",
    "long, by the hour": "Date,Hr,Tag,Value\n2024-07-15,23,FT-101,1\n2024-07-15,24,FT-101,2\n",
    "hour and minute": "Date,Hour,Minute,FT-101\n2024-07-15,23,0,1\n2024-07-16,0,0,2\n",
    "all apart": "YYYY,MM,DD,hh,mm,ss,FT-101\n2024,07,15,23,00,00,1\n2024,07,16,00,00,00,2\n",
    "with points": "Year,Month,Day,Hour,Min,FT-101\n2024.0,7.0,15.0,23.0,0.0,1\n2024.0,7.0,16.0,0.0,0.0,2\n",
    "Chinese month": "Time,FT-101\n15-七月-2024 23:00,1\n16-7月 -24 00:00,2\n",
    "offset in minutes": "UTC Offset (min),Time,FT-101\n120,2024-07-16 01:00,1\n-30,2024-07-15 23:30,2\n",
    "offset in hours": "Time,GMT offset,FT-101\n2024-07-16 04:30,5.5,1\n2024-07-15 19:00,-5,2\n",
    "lined up, all apart": "yyyy mm dd  hh mi  FT-101\n2024 07 15  23 00       1\n2024 07 16  00 00       2\n",
    "Chinese": "年,月,日,时,FT-101\n2024,7,15,23,1\n2024,7,16,0,2\n",
    "month by name": "Day,Month,Year,Time,FT-101\n15,Jul,2024,23:00,1\n16,Jul,2024,00:00,2\n",
    "day of the year": "Year,DOY,Hour,FT-101\n2024,197,23,1\n2024,198,0,2\n",
    "half of the day": "Date,Time,AM/PM,FT-101\n2024-07-15,11:00,PM,1\n2024-07-16,12:00,AM,2\n",
    "repeated parts": "Time,Year,Month,Hour,FT-101\n2024-07-15 23:00,2024,7,23,1\n2024-07-16 00:00,2024,7,0,2\n",
    "title": "Daily report for 15 July 2024\nTime,FT-101\n23:00,1\n24:00,2\n",
    "title in cells": "Date:,2024-07-15,Unit no.,2\nPrinted 2024-07-17 09:00\n\nTime,FT-101\n23:00,1\n00:00,2\n",
    "title, by the hour": "日报 2024年7月15日\n小时,FT-101\n23,1\n24,2\n合计,3\n",
    "title, no heading": "Report 15/07/2024\n,FT-101\n23:00:00,1\n00:00:00,2\n",
    "title, a span": "From 2024-07-15 23:00 to 2024-07-16 23:00\nTime,FT-101\n23:00,1\n00:00,2\n",
    "title, long": "Date: 2024-07-15\ntag,time,value\nFT-101,23:00,1\nFT-101,00:00,2\n",
    "a title for each day": "Date: 2024-07-15\nTime,FT-101\n23:00,1\n\nDate: 2024-07-16\nTime,FT-101\n00:00,2\n",
    "a date for each day": "2024-07-15\nTime,FT-101\n23:00,1\n2024-07-16\n00:00,2\n",
    "a note with a date": "Date: 2024-07-15\nTime,FT-101\n23:00,1\nMeter replaced 2024-03-01\n24:00,2\n",
    "month in the title": "July 2024\nDay,Hour,FT-101\n15,23,1\n16,0,2\n",
    "the sheet's name": xlsx({"2024-07-15": [["Time", "FT-101"], ["23:00", 1], ["24:00", 2]]}),
}


@pytest.mark.parametrize("tags", [{}, TAGS], ids=["no site", "site"])
@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_a_time_may_be_put_together(exports, content, tags):
    meant = [("FT-101", "2024-07-15 23:00", 1, True), ("FT-101", "2024-07-16 00:00", 2, True)]
    assert exports.read(content, tags=tags) == meant


@pytest.mark.parametrize(
    ("day", "hours", "first"),
    [
        ("11-03", range(1, 26), 6),
        ("11-03", [1, 2, *range(2, 25)], 6),
        ("03-10", range(1, 24), 7),
        ("03-10", [1, 2, *range(4, 25)], 7),
        ("03-10", [1, *range(3, 25)], 7),
    ],
)
def test_hours_ending_on_the_day_of_a_clock_change_are_an_hour_apart(exports, day, hours, first):
    content = "Date,Hour Ending,A1\n" + "".join(f"2024-{day},{hour},1\n" for hour in hours)
    found = exports.column("time", content, timezone="America/Chicago")
    assert [int(time[11:13]) for time in found] == [(first + n) % 24 for n in range(len(hours))]


def test_an_ordinary_day_has_no_hour_25(exports):
    content = "Date,Hour,A1\n2024-07-15,24,1\n2024-07-15,25,"
    assert exports.column("value", f"{content}\n") == [1]
    assert exports.refusal(f"{content}2\n").row == 3


@pytest.mark.parametrize("cells", ["date,time,A1\n150724,0800", "Time,A1\n150724 08:00", "Time,A1\n15072024080000"])
def test_a_date_that_is_run_together_needs_its_order(exports, cells):
    assert exports.column("time", f"{cells},1\n", date_order="dmy") == ["2024-07-15 08:00"]
    assert "date_order: dmy" in exports.refusal(f"{cells},1\n").remedy


def test_days_and_months_need_no_hour(exports):
    assert exports.column("time", "Year,Month,A1\n2024,6,1\n2024,7,2\n") == ["2024-06-01 00:00", "2024-07-01 00:00"]
    assert exports.column("time", "2024年2月 月报\n日,A1\n28,1\n29,2\n") == ["2024-02-28 00:00", "2024-02-29 00:00"]
    daily = "Date,Run Hour,He,Ts,A1\n2024-07-15,24,3,20.5,1\n2024-07-16,18,4,21.5,2\n"
    assert set(exports.column("tag", daily)) == {"Run Hour", "He", "Ts", "A1"}


def test_a_sheet_of_shifts_or_targets_is_no_table_of_readings(exports):
    sheets = {"a": [["time", "A1"], ["2024-07-15 08:00", 1]], "b": [["Start", "Crew"], ["06:00", 1], ["14:00", 2]]}
    assert exports.column("part", xlsx(sheets | {"c": [["Year", "Target"], [2024, 5]]})) == ["a"]


def test_min_beside_max_is_no_minute(exports):
    assert exports.column("time", "Date,Hour,Min,Max\n2024-07-15,8,15,30\n") == ["2024-07-15 08:00"] * 2


def test_newest_first_stays_in_the_titles_day(exports):
    content = "2024-07-15\nTime,A1\n16:00,1\n08:00,1\n00:00,1\n"
    assert {time[:10] for time in exports.column("time", content)} == {"2024-07-15"}


def test_an_unnamed_count_of_the_day_is_refused_with_the_line_that_reads_it(exports):
    content = "Date,Period,FT-101\n2024-07-15,1,7.5\n2024-07-15,2,8.5\n2024-07-15,3,9.5\n"
    problem = exports.refusal(content, tags=TAGS)
    assert "Period" in problem.cause
    assert exports.column("time", content, **advised(problem))[2] == "2024-07-15 03:00"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Report\nTime,A1\n08:00,1\n09:00,2\n", "no title gives one"),
        ("Printed 2024-07-16\nTime,A1\n08:00,1\n", "no title gives one"),
        ("2024-07-01 to 2024-07-31\nTime,A1\n08:00,1\n", "several"),
        ("03/07/2024\nTime,A1\n08:00,1\n", "no other date shows which"),
        ("2024-07-15\nTime,A1\n08:00,1\n20:00,1\n08:00,1\n20:00,1\n", "once through one day"),
        ("2023年2月\n日,A1\n28,1\n29,2\n", "'29' is not a date"),
        ("Date,Shift,A1\n2024-07-15,Day,1\n2024-07-15,Night,2\n", "'Shift' contains"),
        ("Date,HrMn,A1\n2024-07-15,0800,1\n2024-07-15,0830,2\n2024-07-15,0900,2\n", "'HrMn' counts"),
        ("Month,Day,A1\n7,15,1\n7,16,2\n", "not all of it"),
        ("Time,A1\n07/15 08:00,1\n", "no year"),
        ("Time,A1\n2024-07-15 08:00 CST,1\n", "zone's name"),
    ],
)
def test_a_time_that_is_not_whole_is_refused_with_its_true_cause(exports, content, cause):
    assert cause in exports.refusal(content).cause
