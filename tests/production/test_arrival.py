"""When March 2026 has arrived, for a plant whose output comes from an ERP, its meters from a DCS, and a laboratory."""

from collections import defaultdict
from datetime import date

import pytest

from hfc23.accounting import arrival, last_day
from plant import Books, Plant

MARCH = date(2026, 3, 1)
MONTH_STARTS = ("2026-01-01 00:00", "2026-02-01 00:00", "2026-03-01 00:00")


def plant():
    return Plant("2026-01-01", "2026-03-31").line("L1").facility("D1").ledger_only()


def source_of(tag):
    return "erp" if tag.endswith("-P") else "lab" if tag.endswith("C") else "dcs"


def snapshot(works, folder, without=(), own_files=()):
    """Each source has a file a month. `without` are files that have not come, or tags that are silent in March."""
    exports = defaultdict(list)
    for row in works.rows():
        tag, month = row[0], row[1][:7]
        source = tag if tag in own_files else source_of(tag)
        if f"{source}/{month}" not in without and not (tag in without and month == "2026-03"):
            exports[f"{source}/{month}.csv"].append(row)
    return Books(works.write(folder, exports), "2026-03-31").snapshot


def awaited(works, folder, *without, **keys):
    return sorted(tag.name for tag in arrival.awaited(MARCH, snapshot(works, folder, without, **keys)))


def test_a_month_waits_for_each_source_and_names_its_files_and_tags(tmp_path):
    late = snapshot(plant(), tmp_path, ["erp/2026-03", "lab/2026-03"])

    assert arrival.describe(arrival.awaited(MARCH, late)) == (
        "erp/*.csv (L1-P: last reading 2026-02-28 00:00); lab/*.csv (L1-C, D1-C, D1-OC: last reading 2026-02-26 09:00)"
    )
    assert arrival.awaited(date(2026, 2, 1), late) == []
    with pytest.raises(arrival.SourcesAwaited, match="The exports for 2026-03 have not arrived"):
        last_day.of_month(MARCH, late, "every_source")
    # The meters have come, so the deadline and the DAG files of earlier releases both lead to the month's end.
    assert {last_day.of_month(MARCH, late, requires).day for requires in ("nothing", "meters")} == {date(2026, 3, 31)}


def test_after_the_deadline_a_month_with_half_its_readings_ends_where_they_do(tmp_path):
    works = plant()
    works.put(" ".join(tag for tag in works.readings if source_of(tag) != "lab"), "2026-03-21", None, 11)
    half = snapshot(works, tmp_path)

    assert {tag.source for tag in arrival.awaited(MARCH, half)} == {"erp/*.csv", "dcs/*.csv"}
    assert last_day.of_month(MARCH, half, "nothing").day == date(2026, 3, 20)


def test_next_months_file_does_not_stand_for_this_months(tmp_path):
    works = Plant("2026-01-01", "2026-04-05").line("L1", hfc23=None).ledger_only()

    assert awaited(works, tmp_path, "erp/2026-03") == ["L1-P"]


def test_silent_tags_are_not_awaited_once_their_files_have_come_or_the_other_meter_has(tmp_path):
    works = plant().put("L1-P", "2026-03-31", (0, "Bad"))

    assert awaited(works, tmp_path, "D1-A", "D1-B", "D1-C", "L1-A", own_files=["L1-A"]) == []


def test_files_of_single_tags_with_like_names_do_not_vouch_for_each_other(tmp_path):
    works = Plant("2026-01-01", "2026-03-31").line("L1", hfc23=None).line("L2", hfc23=None).ledger_only()

    assert awaited(works, tmp_path, "L2-P", own_files=["L1-P", "L2-P"]) == ["L2-P"]


def test_retired_stopped_and_idle_equipment_and_an_old_name_of_a_tag_are_not_awaited(tmp_path):
    works = plant().line("L2", in_service={"end": "2026-02-28"}).line("L3").line("L4", hcfc22=0, hfc23=0).line("L5")
    works.stops += [("L3", "2026-03-10", "2026-03-19", "Repair"), ("L3", "2026-03-20", "2026-04-10", "Repair")]
    works.put("L3-P L3-A L3-B", "2026-03-10", None, 22)
    works.config["tags"]["L1-P"]["changes"] = [{"from": "2026-03-01", "name": "NEW-P"}]
    works.readings["NEW-P"] = {time: 10 for time in works.readings["L1-P"] if time >= "2026-03"}
    # L5 is silent, and nothing says why.
    silent = ["L1-P", "L2-P", "L2-A", "L2-B", "L2-C", "L4-C", "L5-P"]

    assert awaited(works, tmp_path, *silent, own_files=[*silent, "L3-P", "L3-A", "L3-B"]) == ["L5-P"]


def test_slow_sources_are_awaited_only_when_a_reading_is_due(tmp_path):
    works = plant().tank("T1", dict.fromkeys(MONTH_STARTS, 1)).tank("T2", dict.fromkeys(MONTH_STARTS, 1))
    works.readings["T2"]["2026-04-01 00:00"] = 1
    works.readings["D1-OC"] = {"2026-01-15 09:00": 0}
    monthly, counter = {"kind": "total", "interval": "1mo"}, {"kind": "counter"}
    outputs = {
        "MONTHLY": (monthly, MONTH_STARTS),
        "MONTHLY-LATE": (monthly, MONTH_STARTS[:2]),
        "AT-END": (monthly | {"stamp": "end"}, ["2026-03-01 00:00", "2026-04-01 00:00"]),
        "AT-END-LATE": (monthly | {"stamp": "end"}, ["2026-02-01 08:00", "2026-03-01 08:00"]),
        "WITHIN-LATE": (monthly | {"stamp": "within"}, ["2026-02-28 12:00"]),
        "TO-THE-15TH": (monthly | {"stamp": "end"}, ["2026-02-15 00:00", "2026-03-15 00:00"]),
        "YEARLY": ({"kind": "total", "interval": "1y"}, ["2025-01-01 00:00"]),
        "AT-EIGHT": (counter, ["2026-03-30 08:00", "2026-03-31 08:00"]),
        "COUNTER": (counter, ["2026-03-01 08:00", "2026-04-01 08:00"]),
        "COUNTER-LATE": (counter, ["2026-02-01 08:00", "2026-03-01 08:00"]),
        "HELD": ({"kind": "rate", "unit": "t/h", "max_gap": "31d"}, ["2026-03-10 00:00"]),
        "RATE-LATE": ({"kind": "rate", "unit": "t/h"}, ["2026-03-31 20:00"]),
    }
    for name, (keys, times) in outputs.items():
        tag = works.tag(name, {time: 1 + at for at, time in enumerate(times)}, **{"unit": "t"} | keys)
        works.config["lines"][f"line {name}"] = {"commercial_start": "2020-01-01", "hcfc22": tag}

    late = awaited(works, tmp_path, own_files=[*outputs, "T1", "T2", "D1-OC"])

    assert late == sorted(["T1", *(name for name in outputs if name.endswith("-LATE"))])


def test_in_the_first_month_a_source_that_has_never_come_is_awaited(tmp_path):
    works = Plant("2026-03-01", "2026-03-31").line("L1", hfc23=None).facility("D1").ledger_only()
    # This tank was built later, so nothing will ever come for it.
    works.tank("T", {"2026-08-01 00:00": 0})

    late = arrival.awaited(MARCH, snapshot(works, tmp_path, ["dcs/2026-03"]))

    assert arrival.describe(late) == "the first readings of D1-A, D1-B, D1-OA"
