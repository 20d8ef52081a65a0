from datetime import date, datetime

import pytest

from hfc23.errors import InputError
from hfc23.site.records import HEADERS, load_records
from readers.support import xlsx

HISTORY = "line,year,hcfc22_t,waste_rate\n"
WAIVERS = "rule,subject,start,end,reason,approved_by\n"


@pytest.fixture
def load(tmp_path):
    def load(files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load_records(tmp_path)

    return load


def test_absent_and_header_only_records_are_empty(tmp_path, load):
    absent = load_records(tmp_path / "none")
    assert absent == load({f"{record}.csv": ",".join(columns) + "\n" for record, columns in HEADERS.items()})
    assert [len(table) for table in absent.values()] == [0] * len(HEADERS)


def test_rows_have_the_columns_and_types_of_their_tables_in_sql(load):
    records = load(
        {
            "waivers.csv": WAIVERS + "missing_data,L1,2024-01-01,2024-01-02,Outage,Plant manager\n",
            "effluents.csv": "date,parameter,value,unit,limit\n2024-01-01,HF,1,mg/Nm3,2\n",
            "history.csv": HISTORY + "L1,2003.0,100,\n",
        }
    )
    assert list(records["waivers"][0])[2:4] == ["start_date", "end_date"]
    assert type(records["effluents"][0]["limit_value"]) is float
    assert type(records["history"][0]["year"]) is int


def as_percent(book):
    book["Sheet"]["D2"].number_format = "0.0%"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("history.csv", HISTORY + "L1,2003,6611.5,0.031\n"),
        ("History.CSV", ' Line ,YEAR,HCFC-22 (t),Waste rate,Source\nL1,2003,"6,611.5",3.1%,ledger\nTotal,,6611.5\n'),
        ("history.csv", "Выпуск\n\nline;year;hcfc22_t;waste_rate\nL1;2003;6 611,5;3,1 %\n".encode("cp1251")),
        ("history.csv", "line\tyear\thcfc22_t\twaste_rate\n\t\tt\t%\nL1\t2003\t6611.5\t3.1\n".encode("utf-16")),
        ("history.csv", "line,year,hcfc22_t,waste_rate (%),cfc11_t\nL1,2003.0,6611.5,3.1,-\n"),
        (
            "history.xlsx",
            xlsx({"About": [["Notes"]], "Sheet": [HISTORY[:-1].split(","), ["L1", 2003, 6611.5, 0.031]]}, as_percent),
        ),
    ],
    ids=["plain", "as typed", "Russian", "unit row", "unit in heading", "workbook"],
)
def test_history_however_it_is_kept(load, name, content):
    (row,) = load({name: content})["history"]
    assert {key: value for key, value in row.items() if value is not None and key != "source_row"} == {
        "line": "L1",
        "year": 2003,
        "hcfc22_t": 6611.5,
        "waste_rate": 0.031,
        "source_file": f"records/{name}",
    }


def test_the_other_records(load):
    tables = load(
        {
            "calibrations.xlsx": xlsx(
                {"a": [["Tag", "Date", "Error", "Certificate"], ["FT-1", datetime(2024, 1, 2), -0.002, 17]]}
            ),
            "zero checks.csv": "tag,date,stable\nFT-1,02/01/2024,Yes\n\nFT-1,13/01/2024 08:00,no\n",
            "sales.csv": "date,substance,tonnes\n45292,hcfc 22,5\n2 Jan 2024,R23,0\n",
            "effluents.csv": "date,parameter,value,unit,limit\n2024-01-02,HF,<0.1,mg/Nm3,1\n",
            "waivers.csv": WAIVERS + 'Missing_Data,*,2024-01-01,2024-01-01,"Outage,\nsee log",Manager\n',
            "~$sales.xlsx": "lock",
            "calibrations-2024.pdf": "%PDF",
        }
    )
    found = {
        name: [tuple(value for key, value in row.items() if key != "source_file") for row in table]
        for name, table in tables.items()
        if table
    }
    first, second = date(2024, 1, 1), date(2024, 1, 2)
    assert found == {
        "calibrations": [("FT-1", second, -0.002, "17", 2)],
        "zero_checks": [("FT-1", second, True, 2), ("FT-1", date(2024, 1, 13), False, 4)],
        "sales": [(first, "HCFC-22", 5, 2), (second, "HFC-23", 0, 3)],
        "effluents": [(second, "HF", 0.1, "mg/Nm3", 1, 2)],
        "waivers": [("missing_data", "*", first, first, "Outage,\nsee log", "Manager", 2)],
    }


@pytest.mark.parametrize(
    ("name", "content", "row", "said"),
    [
        ("history.csv", HISTORY + "L1,2003,-5,0.03\n", 2, "not a mass"),
        ("history.csv", HISTORY + "L1,2003,5,3.1\n", 2, "write 3.1% or 0.031"),
        ("history.csv", HISTORY + "L1,2003,5,-0.03\n", 2, "negative"),
        ("history.csv", HISTORY + "L1,2003,,\n", 2, "empty"),
        ("history.csv", "line,year,waste_rate,hf_feed_t\nL1,2003,0.03,50\n", 2, "the feed is given"),
        ("analyses.csv", "line,date,waste_rate\nL1,2003-05-01,\n", 2, "empty"),
        ("history.csv", HISTORY + "L1,03,5,0.03\n", 2, "not a year"),
        ("history.csv", HISTORY + "L1,2003,5,\nl1,2003,6,\n", 3, "Row 2 already"),
        ("history.csv", HISTORY + 'L1,2003,"6,611",\n', 2, "decimals or thousands"),
        ("history.csv", HISTORY + "L1,2003,6611,0,03\n", 2, "no heading"),
        ("history.csv", "L1,2002,5,0.03\n" + HISTORY, 1, "above the headings"),
        ("history.csv", "line,year,hcfc22_t,wast_rate\n", 1, "Rename it 'waste_rate'"),
        ("history.csv", "line,year,hcfc22_t,hfc23_kg\n", 1, "Rename it 'hfc23_t'"),
        ("history.csv", "line,year,hcfc22_t,Year\n", 1, "two columns"),
        ("history.csv", "line,year,hcfc22_t (kg)\n", 1, "in tonnes"),
        ("history.csv", "line,hcfc22_t\n", 1, "'year' is missing"),
        ("history.csv", "", None, "empty"),
        ("calibrations.csv", "tag,date,error\nFT-1,2024-01-02,0.5\n", 2, "0.5%"),
        ("calibrations.csv", "tag,date,error found\n", 1, "Rename it 'error'"),
        ("calibrations.csv", "tag,date\nFT-1,01/02/2024\n", 2, "1 February 2024 (dmy) or 2 January 2024 (mdy)"),
        ("zero_checks.csv", "tag,date,stable\nFT-1,2024-01-02,maybe\n", 2, "yes or no"),
        ("sales.csv", "date,substance,tonnes\n2024-01-02,HFC-22,1\n", 2, "HFC-23 or HCFC-22"),
        ("sales.csv", "date,substance,tonnes\n,HFC-23,1\n", 2, "'date' is empty"),
        ("waivers.csv", WAIVERS + "flatline,*,2024-01-02,2024-01-01,Why,Who\n", 2, "ends before"),
        ("waivers.csv", WAIVERS + "flatline,*,2024-01-01,2024-01-02,Why,\n", 2, "'approved_by' is empty"),
        ("calibration.csv", "tag,date\n", None, "Name it calibrations.csv"),
        ("sales 2024.xlsx", "", None, "Name it sales.csv"),
        ("history.csv.txt", HISTORY, None, "Name it history.csv"),
    ],
)
def test_refusals(load, name, content, row, said):
    with pytest.raises(InputError) as caught:
        load({name: content})
    (problem,) = caught.value.problems
    assert (problem.file, problem.row) == (f"records/{name}", row)
    assert said in str(problem)


def test_all_problems_are_listed_at_once(load):
    files = {"history.csv": HISTORY + "L1,2003,-5,3.1\n", "sales.csv": "date,substance,tonnes\n", "sales.xlsx": ""}
    with pytest.raises(InputError) as caught:
        load(files)
    assert [problem.file for problem in caught.value.problems] == ["records/sales.xlsx", *["records/history.csv"] * 2]


def test_a_years_total_is_passed_over_unless_a_line_has_that_name(tmp_path):
    (tmp_path / "history.csv").write_text(HISTORY + "L1,2003,100,0.03\nMax,2003,200,0.03\nTotal,2003,300,\nMax,,200,\n")
    assert [row["line"] for row in load_records(tmp_path, ["L1"])["history"]] == ["L1"]
    assert [row["line"] for row in load_records(tmp_path, ["L1", "MAX"])["history"]] == ["L1", "Max"]


@pytest.mark.parametrize(("revision", "last_day"), [(None, 10), (2, 11)])
def test_a_workbooks_time_at_midnight_is_no_whole_date(tmp_path, revision, last_day):
    rows = [["L1", date(2012, 4, 1), datetime(2012, 4, 10)], ["L2", datetime(2012, 4, 1), date(2012, 4, 10)]]
    (tmp_path / "stops.xlsx").write_bytes(
        xlsx({"a": [["subject", "start", "end", "reason"], *([*row, "repair"] for row in rows)]})
    )

    ends = [stop["end_time"] for stop in load_records(tmp_path, revision=revision)["stops"]]

    assert ends == [datetime(2012, 4, last_day), datetime(2012, 4, 11)]
