"""Plants that are set up from the manual's own text, with simulated exports whose sums are worked on paper."""

import re
import shlex
from datetime import datetime, timedelta

import pytest

from hfc23.base.resources import ROOT
from plant import CO2_PER_HFC23
from sites import hfc23, query


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def write(path, *lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(line.rstrip("\n") for line in lines) + "\n", encoding="utf-8")


def hours(first):
    """Those of a month of 31 days, but for a stop on the 10th and 11th: 696."""
    every = (datetime.fromisoformat(first) + timedelta(hours=n) for n in range(744))
    return [time for time in every if time.day not in (10, 11)]


def words(text):
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def unseen(sample, text):
    return [line for line in words(sample) if not any(seen.startswith(line) for seen in words(text))]


def test_the_first_month(tmp_path, monkeypatch):
    (historian, lab, stops), (roles, meters) = blocks("first-month.md", "csv"), blocks("first-month.md", "yaml")
    drafted, checked, explained = blocks("first-month.md", "text")
    commands = [shlex.split(line)[1:] for block in blocks("first-month.md", "sh") for line in block.splitlines()]
    monkeypatch.chdir(tmp_path)
    (heading, row), (lab_heading, *results) = historian.splitlines(), lab.splitlines()
    write(tmp_path / "january/historian.csv", heading, *(f"{time}{row[16:]}" for time in hours("2025-01-01")))
    weekly = [result.replace("-02 ", f"-{day:02} ") for day in range(2, 32, 7) for result in results]
    write(tmp_path / "january/lab.csv", lab_heading, *weekly)

    def do():
        ran = hfc23(*commands.pop(0))
        assert ran.status == 0, ran.out + ran.err
        return ran.out

    do()
    text = (tmp_path / "works/site.yml").read_text(encoding="utf-8")
    assert unseen(drafted, text) == []
    for line in meters.splitlines():
        text = re.sub(rf"(?m)^{line.split(':')[0]}:.*", line, text)
    write(tmp_path / "works/site.yml", text, roles)
    write(tmp_path / "works/records/stops.csv", stops)

    assert unseen(checked, do()) == []
    do()
    # The stack has 696 h × 400 Nm3 × 2.5 mg, and 696 h × 0.02 kg × 98% never reach the inlet.
    assert "= 0.000696 + 0 + 0.0136416 =" in explained
    assert unseen(explained, do()) == []


def test_the_example_of_all_that_a_plant_may_have(tmp_path):
    write(tmp_path / "site.yml", *blocks("inputs.md", "yaml"))
    for name, text in zip(
        ("stops", "transfers", "leaks", "releases", "effluents"), blocks("inputs.md", "csv"), strict=True
    ):
        write(tmp_path / f"records/{name}.csv", text)
    history = (f"L1,{year},7320,3%" for year in range(2000, 2012))
    write(tmp_path / "records/history.csv", "line,year,hcfc22_t,waste_rate", *history)
    meters = "FT-101A FT-101B FT-111B FT-201A-N FT-201A-S FT-201B FT-211A FT-211B FT-202 FQ-701"
    write(tmp_path / "records/calibrations.csv", "tag,date", *(f"{tag},2012-02-20" for tag in meters.split()))

    running, end, change = hours("2012-03-01"), datetime(2012, 4, 1), datetime(2012, 3, 19)
    hourly = {"FT-101A": 40, "FT-201A-N": 12, "FT-201A-S": 8, "FT-201B": 20, "FT-211A": 15, "FT-211B": 15}
    hourly |= {"FT-202": 400, "FQ-701": 1, "FQ-401": 0.01}
    rows = [(tag, time, value) for time in running for tag, value in hourly.items()]
    rows += [("FT-101A", "2012-03-10 00:00:00", 0)]
    rows += [("FQ-701", datetime(2012, 3, 10) + timedelta(hours=n), 0) for n in range(48)]
    rows += [("TT-201", time, 150 if (time.day, time.hour // 6) == (15, 0) else 1200) for time in running]
    before, after = [time for time in running if time <= change], [time for time in [*running, end] if time >= change]
    rows += [("FT-101B", time, (995_000 + 40 * n) % 1_000_000) for n, time in enumerate(before)]
    rows += [("FT-111B", time, round(0.04 * n, 2)) for n, time in enumerate(after)]
    weekly = {"AT-101": 98, "AT-201": 98, "AT-202": "ND", "EF-401": 2.7}
    rows += [(tag, f"2012-03-{day:02} 09:00:00", value) for day in range(1, 32, 7) for tag, value in weekly.items()]
    rows += [("LT-301", running[0], 0), ("LT-301", end, 10), ("FQ-101", "2012-03-31 00:00:00", 928)]
    write(tmp_path / "exports/march.csv", "tag,time,value", *(",".join(map(str, row)) for row in rows))

    for command in ("check", "run"):
        ran = hfc23(command, tmp_path)
        assert ran.status == 0, ran.out + ran.err

    generated, cold, vented, stack = 0.696 * 40 * 0.98, 0.006 * 20 * 0.98, 0.696, 696 * 400 * 9e-9
    inlet = 0.696 * 35 * 0.98 - cold
    (month,) = query(tmp_path, "select hcfc22_t, inlet_t, bypass_t, emitted_t from ledger_months")
    assert list(month.values()) == pytest.approx([928, inlet, vented + cold, generated - 0.5 - 2 - inlet + stack / 2])
    baseline = 11700 * 0.01 * 7320 * 31 / 365
    project = 11700 * (generated - (inlet - stack)) + CO2_PER_HFC23 * (inlet - stack) + 6.96 * 2.7
    assert query(tmp_path, "select er_tco2e from emission_reductions") == [
        {"er_tco2e": pytest.approx(baseline - project)}
    ]
