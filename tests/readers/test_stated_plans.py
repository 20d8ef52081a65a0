"""Any part of a plan can be stated. `support.Exports` also replays and pastes the plan of every file that it reads."""

import csv
import io
import json
import random
from datetime import UTC, datetime, timedelta

import pytest
from pydantic import ValidationError

from hfc23.base.zones import zone
from hfc23.errors import InputError
from hfc23.readers import vocabulary, words
from hfc23.readers.export import read_export
from hfc23.readers.options import ReadOptions
from hfc23.readers.plan import Plan
from readers.support import TAGS, table, xlsx

FORMATS = ["%d/%m/%Y %H:%M", "%m/%d/%y %I.%M %p", "%Y%j-%H%M", "%Hh%M %d.%m.%Y", "%y%m%d%H%M", "%d %B %Y at %H-%M"]
# Ways to write a time: the role of each column, with the format of its cells.
CLOCKS = [
    *({"time": form} for form in FORMATS),
    {"date": "%d%m%Y", "hour": "%H:%M"},
    {"date": "%m-%d-%y", "hour": "%H", "minute": "%M"},
    {"year": "%Y", "month": "%m", "day": "%d", "hour": "%H", "minute": "%M"},
    {"year": "%Y", "yearday": "%j", "hour": "%I:%M", "am_pm": "%p"},
    {"time": "%Y-%m-%d %H:%M", "offset_minutes": None},
]
# Headings that would mislead every guess.
MISLEADING = ["Time", "Value", "Tag", "Quality", "Unit", "Date", "Max", "kg/h", "Comment", "Hour", "Status", "x", "y"]
QUALITIES = {"opc-da": ("192", "24"), "wincc": ("1", "0"), "pi": ("0", "-246"), "doubt": ("no", "yes")}


def written_under_a_random_plan(rng):
    """A file, the plan that it was written under, and its readings."""
    zone_name = rng.choice(["UTC", "Asia/Kolkata", "America/Chicago"])
    start = datetime(2024, rng.randint(4, 9), rng.randint(1, 11), rng.randrange(24), tzinfo=UTC)
    times = [start + timedelta(minutes=45 * n) for n in range(rng.choice([1, 5, 40]))][:: rng.choice([1, -1])]
    tags, clock = list(TAGS)[: rng.randint(1, 3)], rng.choice(CLOCKS)
    decimal, scheme, is_long = rng.choice(".,"), rng.choice([None, *QUALITIES]), rng.random() < 0.4
    readings = {
        (tag, at): (rng.randrange(9000) / 1000, not scheme or rng.random() < 0.8) for at in times for tag in tags
    }

    def of_time(at):
        local = at.astimezone(zone(zone_name))
        minutes = local.utcoffset() // timedelta(minutes=1)
        return {role: local.strftime(form) if form else minutes for role, form in clock.items()}

    def of_reading(tag, at, owner):
        value, good = readings[tag, at]
        quality = {("quality", owner): QUALITIES[scheme][not good]} if scheme else {}
        return {("value", owner): f"{value:.3f}".replace(".", decimal)} | quality

    if is_long:
        records = [of_time(at) | {"tag": tag} | of_reading(tag, at, "") for tag, at in readings]
    else:
        records = [of_time(at) | {k: v for tag in tags for k, v in of_reading(tag, at, tag).items()} for at in times]
    order = [*records[0], *["spare"] * rng.randint(0, 1)]
    rng.shuffle(order)
    headings = rng.sample(MISLEADING, len(order))
    names = {key: rng.choice([headings[at], at + 1]) for at, key in enumerate(order)}
    rows = [*[["Report of the works"], [], ["Limit", 5]][: rng.randint(0, 3)], headings]
    plan = {"names_row": len(rows), "timezone": zone_name, "decimal": decimal}
    if not is_long and rng.random() < 0.5:
        rows.append([TAGS[key[1]] if key[0] == "value" else "" for key in order])
        plan["units_row"] = len(rows)
    rows += [[7] * len(order)] * rng.randint(0, 1)
    plan["first_row"] = len(rows) + 1
    rows += [[record.get(key, rng.randrange(3)) for key in order] for record in records]
    plan["time_format"] = clock.get("time") or clock.get("date")
    plan["series"] = [
        {role: names[role] for role in clock}
        | ({"tag": names["tag"]} if is_long else {"name": owner})
        | {"value": names["value", owner]}
        | ({"quality": names["quality", owner], "schemes": scheme} if scheme else {})
        for owner in ([""] if is_long else tags)
    ]
    if rng.random() < 0.1:
        content = xlsx({"a": rows})
    else:
        plan |= {"separator": rng.choice(",;\t|"), "encoding": rng.choice(["utf-8", "utf-16", "cp1251"])}
        csv.writer(text := io.StringIO(), delimiter=plan["separator"]).writerows(rows)
        content = text.getvalue().encode(plan["encoding"])
    return content, plan, [(tag, f"{at:%Y-%m-%d %H:%M}", *reading) for (tag, at), reading in readings.items()]


@pytest.mark.parametrize("seed", range(100))
def test_readings_written_under_a_random_plan_come_back_when_it_is_stated(exports, seed):
    rng = random.Random(seed)
    content, plan, meant = written_under_a_random_plan(rng)
    assert sorted(exports.read(content, tags=rng.choice([{}, TAGS]), **plan)) == sorted(meant)


T = "2024-07-15 08:00"
PARTLY = {
    "names": (f"Wann,Flow\n,X-77\n{T},1.5\n", {"names_row": 1}),
    "first row": (f"Time,Flow\nAlarm at,9\n{T},1.5\n", {"first_row": 3}),
    "units": (f"Time,Flow\n,KG1H\n{T},1.5\n", {"units_row": 2}),
    "format": ("Flow,When\n1.5,197/2024 08h00\n", {"time_format": "%j/%Y %Hh%M"}),
    "format over two columns": (
        "D,T,Flow\n15|07|24,8.00,1.5\n",
        {"time_format": "%d|%m|%y %H.%M", "columns": {"date": "D", "time": "T"}},
    ),
    "parts": ("J,M,T,S,Flow\n2024,7,15,8,1.5\n", {"columns": {"year": "J", "month": "M", "day": "T", "hour": "S"}}),
    "parts by position": (
        "a,b,c,Flow\n24,197,8,1.5\n".replace("24", "2024"),
        {"columns": {"year": 1, "yearday": 2, "hour": 3}},
    ),
    "offset": ("Time,Z,Flow\n2024-07-15 13:30,5.5,1.5\n", {"columns": {"offset_hours": "Z"}}),
    "no headings": (f"1.5,{T},3\n", {"series": [{"name": "Flow", "time": 2, "value": 1}]}),
    "lined up": (
        "a    b   c  Flow\n2024 197 8  1.5\n",
        {"separator": "aligned", "names_row": 1, "first_row": 2, "columns": {"year": 1, "yearday": 2, "hour": 3}},
    ),
    "one sheet": (xlsx({"a": [["Time", "Flow"], ["Alarm at", 9], [T, 1.5]]}), {"parts": {"A*": {"first_row": 3}}}),
}


@pytest.mark.parametrize(("content", "keys"), PARTLY.values(), ids=PARTLY)
def test_what_is_stated_is_followed_and_the_rest_is_guessed(exports, content, keys):
    assert exports.read(content, **keys) == [("Flow", T, 1.5, True)]


def test_a_stated_plan_drops_no_reading_and_takes_no_wrong_unit(exports):
    two = table("Time,FT-101\n,KG1H", "@,1", "@,2")
    assert "above `first_row`" in exports.refusal(two, first_row=4).cause
    assert "declares" in exports.refusal(two, units_row=2, tags=TAGS).cause
    assert "no such column" in exports.refusal(two, series=[{"time": "Time", "value": "FT-102"}]).cause
    assert exports.refusal("Time,A1\n15.07.24,1\n2024/7/16,2\n", time_format="%d.%m.%y").row == 3


@pytest.mark.parametrize(
    "keys",
    [
        {"time_format": "%d/%m %H:%M"},
        {"time_format": "%Y-%m-%d %I:%M"},
        {"time_format": "%Y %Y %Q"},
        {"names_row": 3, "first_row": 2},
        {"series": [{"value": 2}]},
        {"reader": 3},
    ],
)
def test_a_senseless_plan_is_refused(keys):
    with pytest.raises(ValidationError):
        ReadOptions(**keys)


def test_a_stored_plan_does_not_depend_on_the_vocabulary(exports, monkeypatch):
    rows = exports.rows(table("tag,time,value,quality", "A1,@,1,Good", "A1,@,2,Bad"))
    monkeypatch.setattr(words, "role", lambda heading: None)
    monkeypatch.setattr(vocabulary, "_files", list)
    ((_, again),) = read_export(exports.path, "a.csv", ReadOptions(), plan=exports.plan)
    assert again["good"].to_pylist() == [row["good"] for row in rows] == [True, False]


def test_a_stored_plan_that_gives_fewer_readings_says_so(exports):
    exports.rows(table("time,A1", "@,1", "@,2"))
    data = json.loads(json.dumps(exports.plan.as_data()).replace('"last_row": 3', '"last_row": 2'))
    with pytest.raises(InputError, match="gave 2 readings, and now gives 1"):
        list(read_export(exports.path, "a.csv", ReadOptions(), plan=Plan.from_data(data)))


# Each file with its readings (tag, hour, value, good) under 0.1.0, under 0.2.0, and today. None is a refusal.
RELEASES = {
    "a flag": (
        table("tag,time,value,IsValid", "A1,@,1,no"),
        [[("A1", 8, 1, True)], [("A1", 8, 1, False)], [("A1", 8, 1, False)]],
    ),
    "a harmless column": (
        table("tag,time,value,Checked", "A1,@,1,yes", "A1,@,2,no"),
        [[("A1", 8, 1, True), ("A1", 9, 2, True)], None, None],
    ),
    "a zone in a title": (
        table("Times in UTC+02:00\ntime,A1", "@,1"),
        [[("A1", 8, 1, True)], [("A1", 6, 1, True)], [("A1", 6, 1, True)]],
    ),
    "a standard": (
        table("Sample,time,A1", "Blank 1,@,1", "S-1,@,2"),
        [*[[("A1", 8, 1, True), ("A1", 9, 2, True)]] * 2, None],
    ),
    "units for names": (table("time,Vent\n,Sm3", "@,1"), [*[[("Sm3", 8, 1, True)]] * 2, [("Vent", 8, 1, True)]]),
}


@pytest.mark.parametrize(("content", "meant"), RELEASES.values(), ids=RELEASES)
def test_the_guesses_of_the_releases_that_stored_no_plans_are_kept(exports, content, meant):
    for reader, own in zip((2, 3, 4), meant, strict=True):
        if own is None:
            exports.refusal(content, reader=reader, tags=TAGS)
        else:
            found = exports.read(content, reader=reader, tags=TAGS)
            assert [(tag, int(time[11:13]), value, good) for tag, time, value, good in found] == own
