"""A description that contradicts itself is refused, with its row and a remedy."""

from datetime import datetime

import pytest

from hfc23.errors import InputError
from hfc23.site.folder import open_site
from hfc23.site.references import site_records

SITE = """\
name: Works
timezone: UTC
lines:
  L1: {commercial_start: 1997-01-01, hcfc22: P, hfc23: {meters: [A], concentration: 96%}}
facilities:
  D1:
    technology: plasma
    inlet: {meters: [S], concentration: C}
    outlet: {meters: [O], concentration: 100%}
    running: {tag: TT, min: 1100}
    in_service: {start: 2012-01-01}
storage: [T]
tags:
  P: {kind: total, unit: t, interval: 1mo, stamp: within}
  A: {kind: total, unit: kg, accuracy: 1%, changes: [{from: 2012-03-19, name: A2}, {from: 2013-01-01 06:00, unit: t}]}
  S: {sum: [N, M]}
  N: {kind: total, unit: kg, accuracy: 1%}
  M: {kind: rate, unit: t/h, accuracy: 1%}
  O: {kind: total, unit: kg}
  C: {kind: sample, unit: "%"}
  T: {kind: sample, unit: mm, tonnes_at: {0: 0, 50: 10, 100: 50}}
  TT: {kind: condition, unit: °C}
"""
LEAKS = "date,line,component,count,kg_per_h,concentration,basis\n"


def site_with(folder, text=SITE, **records):
    (folder / "records").mkdir()
    (folder / "site.yml").write_text(text, encoding="utf-8")
    for name, rows in records.items():
        (folder / "records" / f"{name}.csv").write_text(rows, encoding="utf-8")
    return open_site(folder)


@pytest.mark.parametrize(
    ("old", "new", "row", "says"),
    [
        ("[N, M]", "[N, S]", 16, "contains itself"),
        ("[N, M]", "[N, X]", 16, "not declared"),
        ("[N, M]", "[N, N]", 8, "counted twice"),
        ("[N, M]", "[N, A]", 8, "counted twice"),
        ("[N, M]", "[N, C]", 16, "is a sample"),
        ("[N, M]}", "[N, M], accuracy: 1%}", 16, "from its parts"),
        ("unit: t/h, accuracy: 1%", "unit: t/h", 18, "needs its `accuracy`"),
        ("unit: t/h", "unit: Nm3/h", 16, "cannot be added"),
        ("2013-01-01 06:00", "2012-03-19", 15, "in order of time"),
        ("06:00, unit: t", "06:00, unit: Nm3", 15, "cannot follow"),
        ("06:00, unit: t", "06:00, kind: sample", 15, "cannot become"),
        ("name: A2", "name: N", 15, "would count for both"),
        ("{from: 2012-03-19,", "{since: 2012-03-19,", 15, "missing"),
        (
            "O: {kind: total, unit: kg",
            "O: {kind: total, reference_temperature_c: 20, unit: kg",
            19,
            "applies only to Nm3",
        ),
        ("O: {kind: total, unit: kg", "O: {kind: total, reference_temperature_c: 68, unit: Nm3", 19, "30"),
        ("100: 50", "100: 5", 21, "rising with the level"),
        (", tonnes_at: {0: 0, 50: 10, 100: 50}", "", 21, "not a unit"),
        ("interval: 1mo", "interval: 8h", 14, "needs a calendar interval"),
        ("min: 1100", "min: 1100, max: 900", 10, "above `max`"),
        ("TT, min: 1100", "TT", 10, "Nothing says when"),
        ("tag: TT", "tag: C", 10, "is a sample"),
        ("{start: 2012-01-01}", "{start: 2012-01-01, end: 2011-01-01}", 11, "ends before"),
        ("O: {kind: total,", "O: {accuracy_of_span: 1%, kind: total,", 19, "Add the full scale"),
        ("O: {kind: total,", "O: {span: 100, kind: total,", 19, "no use without"),
        ("O: {kind: total,", "O: {span: 100, accuracy_of_span: 1, kind: total,", 19, "Write 1% as"),
        ("accuracy: 1%, changes", "accuracy_of_span: 1%, span: 90, changes", 15, "Give `span` again"),
        ("[N, M]}", "[N, M], instrument: X}", 16, "from its parts"),
        ("concentration: C}", "concentration: C, concentration_accuracy: 1%}", 8, "an `accuracy` instead"),
        ("technology: plasma", "technology: plasma\n    destruction_efficiency: 99.99%", 8, "outlet is measured"),
        ("outlet: {meters: [O], concentration: 100%}", "destruction_efficiency: 99.99", 9, "Write 1% as"),
        ("96%", "96", 4, "cannot be this gas's"),
        ("96%", "5 mg/Nm3", 4, "cannot be this gas's"),
        ("timezone: UTC", "timezone: UTC\nledger: {limit: 0.1}", 3, "Write 1% as"),
        ("timezone: UTC", "timezone: UTC\nmethodology: AM0001-v06", None, "`methodology` and `crediting`"),
    ],
)
def test_site_yml(tmp_path, old, new, row, says):
    assert SITE.count(old) == 1

    with pytest.raises(InputError) as refusal:
        site_with(tmp_path, SITE.replace(old, new))

    assert row in [problem.row for problem in refusal.value.problems if says in str(problem)]


@pytest.mark.parametrize(
    ("record", "rows", "says"),
    [
        ("stops", "subject,start,end,reason\nL9,2012-01-01,2012-01-02,x", "not a known line or facility"),
        ("stops", "subject,start,end,reason\nL1,2012-01-02 08:00,2012-01-02 07:00,x", "does not end after"),
        ("stops", "subject,start,end,reason\nL1,2012-01-02 08:00+02:00,2012-01-03,x", "no zone"),
        ("transfers", "date,tonnes,purpose\n2012-01-01,1,gift", "not a purpose"),
        ("transfers", "date,tonnes,purpose,destroyed_on\n2012-02-01,1,destruction,2012-01-01", "before it is shipped"),
        ("leaks", LEAKS + "2012-01-01,L9,Valves,1,0.1,50%,x", "not a known line"),
        ("leaks", LEAKS + "2012-01-01,L1,Valves,1.5,0.1,50%,x", "not a count"),
        ("leaks", LEAKS + "2012-01-01,L1,Valves,1,-0.1,50%,x", "not a leak rate"),
        ("leaks", LEAKS + "2012-01-01,L1,Valves,1,0.1,50,x", "write 50%"),
        ("leaks", LEAKS + "2012-01-01,L1,Valves,1,0.1,50%,", "'basis' is empty"),
        ("releases", "date,line,tonnes,cause\n2012-01-01,D1,1,x", "not a known line"),
        ("releases", "date,line,tonnes,cause\n2012-01-01,L1,-1,x", "not a mass"),
        ("calibrations", "tag,date\nS,2012-01-01", "is a sum"),
        ("effluents", "date,parameter,value,unit,limit\n2012-01-01,pH,7,,9-6", "starts above its end"),
    ],
)
def test_records(tmp_path, record, rows, says):
    with pytest.raises(InputError, match=f"records/{record}.csv, row 2: .*{says}"):
        site_records(site_with(tmp_path, **{record: rows}))


def test_records_that_are_in_order(tmp_path):
    site = site_with(
        tmp_path,
        stops="subject,start,end,reason\nl1,2012-01-01,2012-01-01,x\nD1,2012-01-02 6:30 PM,2012-01-02 24:00,x",
        calibrations="tag,date\nA2,2012-03-10",
        sales="date,substance,tonnes,purpose\n2012-01-01,HFC-23,1,Feedstock\n2012-01-01,HFC-23,1,etching",
        effluents="date,parameter,value,unit,limit\n2012-01-01,pH,7,,6–9",
    )

    records = site_records(site)

    assert [(row["subject"], row["start_time"], row["end_time"]) for row in records["stops"]] == [
        ("L1", datetime(2012, 1, 1), datetime(2012, 1, 2)),
        ("D1", datetime(2012, 1, 2, 18, 30), datetime(2012, 1, 3)),
    ]
    assert records["calibrations"][0]["tag"] == "A"
    assert [row["purpose"] for row in records["sales"]] == ["feedstock", "etching"]
    assert [records["effluents"][0][key] for key in ("lower_limit", "limit_value")] == [6, 9]
