"""Random readings in random dialects come back the same; random damage gives a clear refusal at worst."""

import csv
import gzip
import io
import json
import random
from datetime import UTC, datetime, timedelta

import pytest

from hfc23.base.zones import zone
from hfc23.errors import InputError
from hfc23.readers.formats import delimited
from readers.support import TAGS, xlsx

TIME_FORMS = [
    "%Y-%m-%d %H:%M:%S",
    "%Y-%m-%dT%H:%M:%S%z",
    "%Y/%m/%d %H:%M",
    "%d.%m.%Y %H:%M:%S",
    "%m/%d/%Y %I:%M:%S %p",
    "%d-%b-%y %H:%M:%S",
    "epoch",
    "serial",
]
# Each start is a few hours before a clock change, or a midnight, on a date that settles day against month.
STARTS = [
    ("Europe/Berlin", datetime(2024, 10, 26, 21, tzinfo=UTC)),
    ("America/Chicago", datetime(2021, 3, 14, 5, tzinfo=UTC)),
    ("America/Sao_Paulo", datetime(2018, 2, 17, 23, tzinfo=UTC)),
    ("Asia/Kolkata", datetime(2023, 12, 31, 15, tzinfo=UTC)),
]
HEADINGS = {
    "utf-8": ("Tag", "Timestamp", "Value", "Monthly export"),
    "utf-8-sig": ("TAGNAME", "DateTime", "VALUE", "Export; all tags, raw"),
    "utf-16": ("tag", "time", "value", "流量"),
    "gb18030": ("位号", "时间", "数值", "一号线报表"),
    "cp1251": ("Тег", "Время", "Значение", "Отчёт за месяц"),
    "cp1252": ("Tag", "Zeit", "Wert", "Übersicht"),
    "cp949": ("태그", "시간", "값", "월간 보고서"),
}


def write_time(moment, form, zone_name):
    local = moment.astimezone(zone(zone_name))
    if form == "serial":
        return f"{(local.replace(tzinfo=None) - datetime(1899, 12, 30)) / timedelta(days=1):.8f}"
    return str(int(moment.timestamp())) if form == "epoch" else local.strftime(form)


def random_export(rng):
    """The bytes, their zone, and the readings that they hold."""
    zone_name, start = rng.choice(STARTS)
    step = timedelta(minutes=rng.choice([1, 15, 60]))
    times = [start + step * index for index in range(rng.choice([8, 40, 330]))][:: rng.choice([1, -1])]
    if step * len(times) < timedelta(hours=6):
        # Rows that stop inside the repeated hour cannot show which pass they are on.
        times = [moment - timedelta(hours=6) for moment in times]
    form, encoding = rng.choice(TIME_FORMS), rng.choice(list(HEADINGS))
    marks = rng.choice([{}, {ord(","): ""}, {ord(","): ".", ord("."): ","}, {ord(","): " ", ord("."): ","}])
    tags = list(TAGS)[: rng.randint(1, 3)]
    value = {
        (tag, at): None if rng.random() < 0.05 else round(rng.uniform(-9, 9000), 2) for tag in tags for at in times
    }

    def cell(tag, at):
        return "I/O Timeout" if value[tag, at] is None else f"{value[tag, at]:,.2f}".translate(marks)

    tag_word, time_word, value_word, title = HEADINGS[encoding]
    stamp = {at: write_time(at, form, zone_name) for at in times}
    layout = rng.choice(["by tag", "by time", "wide", "paired"])
    if layout == "wide":
        rows = [[time_word, *tags], *([stamp[at], *(cell(tag, at) for tag in tags)] for at in times)]
    elif layout == "paired":
        rows = [[part for tag in tags for part in (time_word, tag, "")]]
        rows += [[part for tag in tags for part in (stamp[at], cell(tag, at), "")] for at in times]
    else:
        keys = list(value) if layout == "by tag" else [(tag, at) for at in times for tag in tags]
        order = rng.sample(range(3), 3)
        rows = [[tag_word, time_word, value_word], *([tag, stamp[at], cell(tag, at)] for tag, at in keys)]
        rows = [[row[index] for index in order] for row in rows]
    for extra in rng.choices([[], rows[0], ["checked by the shift"]], k=rng.randint(0, 4)):
        rows.insert(rng.randint(2, len(rows)), extra)
    rows = rng.choice([[], [[title], []]]) + rows

    text = io.StringIO()
    quoting, ending = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), rng.choice(["\n", "\r\n", "\r"])
    csv.writer(text, delimiter=rng.choice(",;\t|"), quoting=quoting, lineterminator=ending).writerows(rows)
    content = text.getvalue().encode(encoding)
    packing = rng.random()
    content = gzip.compress(content, mtime=0) if packing < 0.1 else xlsx({"a": rows}) if packing < 0.2 else content
    meant = [(tag, f"{at:%Y-%m-%d %H:%M}", number, number is not None) for (tag, at), number in value.items()]
    return content, zone_name, meant


@pytest.mark.parametrize("seed", range(150))
def test_random_readings_in_a_random_dialect_come_back(exports, monkeypatch, seed):
    rng = random.Random(seed)
    content, zone_name, meant = random_export(rng)
    monkeypatch.setattr(delimited, "PIECE_BYTES", rng.choice([700, 4000, 1 << 20]))
    found = exports.read(content, timezone=zone_name, tags=rng.choice([{}, TAGS]))
    assert sorted(found, key=str) == sorted(meant, key=str)


def damage(content, rng):
    data = bytearray(content)
    for _ in range(rng.randint(1, 4)):
        at = rng.randint(0, min(len(data), rng.choice([100, 1 << 20])))
        scraps = [rng.randbytes(1), b'"', b",", b";", b"\n", b"\r", b":", b"99", b"", b"time", data[at // 2 : at]]
        data[at : at + rng.choice([0, 0, 1, 5, 40, len(data)])] = rng.choice(scraps)
    return bytes(data)


@pytest.mark.parametrize("seed", range(30))
def test_damage_gives_readings_or_a_clear_refusal(exports, seed):
    rng = random.Random(seed)
    content, zone_name, _ = random_export(rng)
    if seed % 10 == 0:
        content = json.dumps({"Name": "FT-101", "Items": [{"Timestamp": "2024-01-31T08:00Z", "Value": 1}] * 3}).encode()
    for _ in range(15):
        try:
            rows = exports.rows(damage(content, rng), timezone=zone_name, tags=rng.choice([{}, TAGS]))
        except InputError as error:
            assert error.__cause__ is None
            assert all(problem.cause.endswith(".") and problem.remedy.endswith(".") for problem in error.problems)
        else:
            assert all(row["tag"] and (row["value"] is not None or not row["good"]) for row in rows)
