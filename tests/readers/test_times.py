import pytest

from hfc23.readers.formats import delimited
from readers.support import TAGS, series

FORMS = {
    "2024-01-31T20:15:00": "2024-01-31 20:15",
    "2024-01-31T20:15:00Z": "2024-01-31 20:15",
    "2024-01-31T20:15:00+05:30": "2024-01-31 14:45",
    "2024-01-31 20:15:00 -0600": "2024-02-01 02:15",
    "2024-01-31 20:15:01.1234567": "2024-01-31 20:15:01.123456",
    " 2017/7/17  8:00:00 ": "2017-07-17 08:00",
    "31.01.2024 20:15": "2024-01-31 20:15",
    "1/31/2024 8:15:00 PM": "2024-01-31 20:15",
    "1/31/2024 12:15 am": "2024-01-31 00:15",
    "1/31/2024 12:15 PM": "2024-01-31 12:15",
    "14-May-11 00:00:00": "2011-05-14 00:00",
    "05-JAN-20 08:00:00.0": "2020-01-05 08:00",
    "Wed, Jan 31, 2024 20:15": "2024-01-31 20:15",
    "31 января 2024 г. 20:15": "2024-01-31 20:15",
    "2024年1月31日 20时15分": "2024-01-31 20:15",
    "2024-01-31 오후 8:15:00": "2024-01-31 20:15",
    "20:15 31/01/2024": "2024-01-31 20:15",
    "20240131T201500": "2024-01-31 20:15",
    "202401312015": "2024-01-31 20:15",
    "2024013120": "2024-01-31 20:00",
    "20240131": "2024-01-31 00:00",
    "2024-01": "2024-01-01 00:00",
    "2024-01-31 24:00": "2024-02-01 00:00",
    "86400000000000": None,
    # 2024-01-01 is 19,723 days from 1970, and day 45,292 of a spreadsheet.
    "1704067200": "2024-01-01 00:00",
    "1704067200500": "2024-01-01 00:00:00.500000",
    "45292.25": "2024-01-01 06:00",
    "45292,04167": "2024-01-01 01:00",
    "41551.9999999998": "2013-10-05 00:00",
    "45292.04": None,
    "2024-01-31 24:15": None,
    "2024-02-30 08:00": None,
    "1/31/2024 13:15 AM": None,
    "2024-01-31 08:00 CST": None,
    "0010-03-17 01:00": None,
    "1.70407E+12": None,
}


@pytest.mark.parametrize(("written", "meant"), FORMS.items())
def test_forms_of_time(exports, written, meant):
    if meant:
        assert exports.column("time", series(written)) == [meant]
    else:
        assert exports.refusal(series(written)).row == 2


def test_only_wall_times_take_the_zone(exports):
    assert exports.column("time", series("1704067200"), timezone="Asia/Kolkata") == ["2024-01-01 00:00"]
    assert exports.column("time", series("45292"), timezone="Asia/Kolkata") == ["2023-12-31 18:30"]
    mixed = series("2024-01-01 08:00", "2024-01-01 08:00Z")
    assert exports.column("time", mixed, timezone="Asia/Shanghai") == ["2024-01-01 00:00", "2024-01-01 08:00"]


@pytest.mark.parametrize("header", ["Time (UTC+2),A1", "Time zone: UTC+02:00\nTime,A1", "Time [Africa/Cairo],A1"])
def test_a_zone_that_the_file_states_is_used(exports, header):
    assert exports.column("time", f"{header}\n2024-01-01 08:00,1\n", timezone="Asia/Shanghai") == ["2024-01-01 06:00"]


def test_abolished_summer_time_is_not_kept(exports):
    found = exports.column("time", series("2022-07-01 12:00", "2023-07-01 12:00"), timezone="America/Mexico_City")
    assert found == ["2022-07-01 17:00", "2023-07-01 18:00"]


def test_twelve_days_are_not_spread_over_twelve_months(exports):
    content = series(*(f"{day:02}/03/2024 00:00" for day in range(1, 13)))
    problem = exports.refusal(content, name="pi/a.csv", tags=TAGS)
    assert "1 March 2024 (dmy) or 3 January 2024 (mdy)" in problem.cause
    assert '`- {files: "pi/a.csv", date_order: dmy}`' in problem.remedy
    assert "--date-order" not in problem.remedy
    assert "--date-order dmy" in exports.refusal(content).remedy
    assert exports.column("time", content, date_order="dmy")[-1] == "2024-03-12 00:00"


def test_a_two_digit_year_is_not_the_year_ten(exports):
    assert "may be" in exports.refusal(series("10/3/17 1:00")).cause
    assert exports.column("time", series("10/3/17 1:00"), date_order="mdy") == ["2017-10-03 01:00"]
    assert exports.column("time", series("10/3/17 1:00", "10/13/17 1:00"))[0] == "2017-10-03 01:00"


def test_a_run_of_days_is_not_a_run_of_years(exports):
    assert exports.column("time", series(*(f"{day}.03.17" for day in range(13, 20))))[0] == "2017-03-13 00:00"
    assert exports.column("time", series(*(f"17/03/{day}" for day in range(13, 20))))[0] == "2017-03-13 00:00"
    assert "ymd" in exports.refusal(series("13/03/17")).cause


def test_the_last_row_can_settle_the_order_for_the_first(exports, monkeypatch):
    monkeypatch.setattr(delimited, "PIECE_BYTES", 500)
    times = ["01/02/2024 00:00"] * 400
    assert exports.column("time", series(*times, "01/13/2024 00:00"))[0] == "2024-01-02 00:00"
    assert exports.refusal(series("13/01/2024 00:00", *times, "01/13/2024 00:00")).row == 403


def test_a_date_that_contradicts_the_given_order_is_refused(exports):
    assert exports.refusal(series("01/02/2024", "01/13/2024"), date_order="dmy").row == 3


# Berlin left UTC+2 for UTC+1 at 03:00 on 27 October 2024, so that 02:00 to 02:59 came twice.
NIGHT = [f"2024-10-27 {time}" for time in ("01:30", "02:00", "02:30", "02:00", "02:30", "03:00")]
NIGHT_UTC = ["2024-10-26 23:30", *(f"2024-10-27 {time}" for time in ("00:00", "00:30", "01:00", "01:30", "02:00"))]


def test_the_repeated_hour_is_told_apart_by_row_order(exports):
    assert exports.column("time", series(*NIGHT), timezone="Europe/Berlin") == NIGHT_UTC
    assert exports.column("time", series(*NIGHT[::-1]), timezone="Europe/Berlin") == NIGHT_UTC[::-1]
    hourly = series(NIGHT[1], NIGHT[3], NIGHT[5])
    assert exports.column("time", hourly, timezone="Europe/Berlin") == NIGHT_UTC[1::2]


def test_each_tag_has_its_own_repeated_hour(exports):
    by_tag = "tag,time,value\n" + "".join(f"{tag},{time},1\n" for tag in ("A1", "B1") for time in NIGHT)
    by_time = "tag,time,value\n" + "".join(f"{tag},{time},1\n" for time in NIGHT for tag in ("A1", "B1"))
    assert exports.column("time", by_tag, timezone="Europe/Berlin") == NIGHT_UTC * 2
    assert exports.column("time", by_time, timezone="Europe/Berlin") == sorted(NIGHT_UTC * 2)


def test_other_tags_place_one_that_was_read_once_in_the_hour(exports):
    rows = [f"A1,{time},1\n" for time in NIGHT]
    rows.insert(4, "B1,2024-10-27 02:10,1\n")
    assert exports.column("time", "tag,time,value\n" + "".join(rows), timezone="Europe/Berlin")[4] == "2024-10-27 01:10"


def test_a_lone_reading_in_the_repeated_hour_is_the_first_and_noted(exports):
    assert exports.column("time", series(NIGHT[0], NIGHT[2]), timezone="Europe/Berlin")[1] == NIGHT_UTC[2]
    assert any("only once" in note for note in exports.notes)


def test_the_repeated_hour_in_shuffled_rows_is_refused(exports):
    shuffled = series(*(NIGHT[index] for index in (1, 5, 3, 0, 2, 4)))
    assert "came twice" in exports.refusal(shuffled, timezone="Europe/Berlin").cause


def test_a_skipped_time_suggests_a_fixed_offset(exports):
    content = series("2024-03-10 01:30", "2024-03-10 02:30")
    problem = exports.refusal(content, tags=TAGS, timezone="America/Chicago")
    assert (problem.row, 'timezone: "UTC-06:00"' in problem.remedy) == (3, True)
    assert exports.column("time", content, timezone="UTC-06:00") == ["2024-03-10 07:30", "2024-03-10 08:30"]


def test_a_day_whose_midnight_was_skipped_still_begins(exports):
    for written in ("2017-10-15", "2017-10-14 24:00"):
        assert exports.column("time", series(written), timezone="America/Sao_Paulo") == ["2017-10-15 03:00"]


DAY_END = ["2024-01-30 23:30", "2024-01-30 23:45", "2024-01-30 00:00", "2024-01-31 00:15"]


def test_midnight_after_the_late_hours_of_its_date_ends_that_day(exports):
    meant = [*DAY_END[:2], "2024-01-31 00:00", DAY_END[3]]
    assert exports.column("time", series(*DAY_END)) == meant
    assert exports.column("time", series(*DAY_END[:3])) == meant[:3]
    assert exports.column("time", series(*DAY_END[::-1])) == meant[::-1]


@pytest.mark.parametrize(
    "times",
    [
        ["2024-01-30 23:00", "2024-01-30 12:00", "2024-01-30 00:00", "2024-01-29 12:00"],
        ["2024-01-30 23:30", "2024-01-30 23:45", "2024-01-30 00:00", "2024-01-30 00:15"],
        ["2024-01-30 12:00", "2024-01-30 13:00", "2024-01-30 00:00"],
    ],
    ids=["newest first", "the day exported again", "a row added at the end"],
)
def test_other_midnights_stay_where_they_are(exports, times):
    assert exports.column("time", series(*times)) == times


def test_the_next_tags_midnight_is_not_the_end_of_this_ones_day(exports):
    content = "tag,time,value\nA1,2024-01-30 22:00,1\nA1,2024-01-30 23:00,1\nB1,2024-01-30 00:00,1\n"
    assert exports.column("time", content)[-1] == "2024-01-30 00:00"
