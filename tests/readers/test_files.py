"""Encodings, workbooks, JSON, Parquet and archives."""

import gzip
import io
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, time, timedelta

import pyarrow as pa
import pyarrow.parquet
import pytest
import xlwt
from pydantic import ValidationError

from hfc23.errors import InputError
from hfc23.readers import limits, readings
from hfc23.readers.export import read_export
from hfc23.readers.formats import delimited
from hfc23.readers.formats.text import decode
from hfc23.readers.options import ReadOptions, is_litter
from readers.support import TAGS, Exports, xlsx, zipped

T = "2024-01-31 08:00"
WHEN = datetime(2024, 1, 31, 8)
PLAIN = f"tag,time,value\nFT-101,{T},1.5\n"
ONE = [("FT-101", T, 1.5, True)]

TEXTS = [
    *((encoding, "进口流量") for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    ("gb18030", "进口流量"),
    ("gb18030", "东岳化工"),
    ("cp1251", "Расход"),
    ("cp1251", "ЗАВОД Полимер"),
    ("cp1252", "Débit entrée"),
    ("cp1252", "Química 20 °C"),
    ("cp949", "유량계"),
    ("cp949", "울산공장"),
]


@pytest.mark.parametrize(("encoding", "name"), TEXTS)
def test_encodings(exports, encoding, name):
    assert exports.column("tag", PLAIN.replace("FT-101", name).encode(encoding)) == [name]
    assert decode(f"name: {name}\n".encode(encoding), "site.yml") == f"name: {name}\n"


def test_an_encoding_can_be_given(exports):
    assert exports.column("tag", PLAIN.replace("FT-101", "Przepływ").encode("cp1250"), encoding="cp1250") == [
        "Przepływ"
    ]


def test_a_code_page_may_first_show_late_in_a_file(exports, monkeypatch):
    monkeypatch.setattr(delimited, "PIECE_BYTES", 500)
    content = PLAIN + f"FT-101,{T},1\n" * 400 + f"Расход,{T},1\n"
    assert exports.column("tag", content.encode("cp1251"))[-1] == "Расход"


def test_a_damaged_byte_is_not_taken_for_a_code_page(exports):
    content = f"位号,时间,数值\nA1,{T},1\n".encode() + b"\xff\n"
    assert exports.refusal(content).row == 3
    with pytest.raises(InputError, match=r"site\.yml, row 3"):
        decode(content, "site.yml")


def test_archives(exports):
    assert exports.read(gzip.compress(PLAIN.encode())) == ONE
    book = xlsx({"Jan": [["time", "FT-101"], [WHEN, 1.5]]})
    members = {"a/b.csv.gz": gzip.compress(PLAIN.encode()), "__MACOSX/._b": b"\0", "c.xlsx": book}
    assert exports.read(zipped(members)) == ONE * 2
    assert exports.column("part", zipped(members)) == ["a/b.csv.gz", "c.xlsx/Jan"]


def test_every_bad_member_is_named_and_can_be_left_out(exports):
    content = zipped({"a.csv": PLAIN, "readme.txt": "Hello", "b.rar": "Rar!"})
    with pytest.raises(InputError) as caught:
        exports.read(content)
    assert [problem.cause.split("'")[1] for problem in caught.value.problems] == ["readme.txt", "b.rar"]
    assert exports.read(content, members="*.CSV") == ONE


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(PLAIN.encode())[:-5], "cut short"),
        (zipped({"a.csv": PLAIN})[:-30], "damaged"),
        (PLAIN.encode() + bytes(20), "damaged"),
        (PLAIN.encode("utf-16")[:-1], "cut short"),
        (b"PAR1 and no more", "Parquet"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "workbook"),
        (b"<html><table>", "web page"),
        (b'{"Items": [{"Timestamp": "2024', "cut short"),
        (b'{"Errors": ["No such point"]}', "No such point"),
        (b'{"Items": [{"Type": "Maximum", "Value": {}}]}', "not its readings"),
        (b"[{}," + b"[" * 100_000, "nested"),
        (gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"")))), "nested"),
        (b"x" * (limits.LINE_BYTES + 1), "limit"),
        (b"time" + b",A1" * limits.COLUMNS, "limit"),
        (xlsx({"a": [[1]]}, lambda book: book["a"].cell(1_000_000, 4000, 1)), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damaged_and_outsize_files_are_refused(exports, content, cause):
    assert cause in exports.refusal(content).cause


def test_what_unpacks_past_the_limit_is_refused(exports, monkeypatch):
    monkeypatch.setattr(limits, "SMALL_BYTES", 1000)
    for pack in (gzip.compress, lambda data: zipped({"a.csv": data})):
        assert "limit" in exports.refusal(pack(b"\n" * 2_000_000)).cause


def test_workbook_sheets_and_rows(exports):
    sheets = {
        "Notes": [["Exported by the control room"]],
        "一月": [["日报"], [], [None, None, "FT-101"], [None, "时间", "流量"], [None, " 2024/1/31 8:00:00", 1.234]],
        "AT-101": [["Date", "Time", "Value"], [date(2024, 1, 31), time(8), "95,5"], [WHEN.date(), timedelta(1), 96]],
    }
    found = [
        (row["part"], row["source_row"], row["tag"], row["time"], row["value"])
        for row in exports.rows(xlsx(sheets), tags=TAGS)
    ]
    assert found == [
        ("一月", 5, "FT-101", T, 1.234),
        ("AT-101", 2, "AT-101", T, 95.5),
        ("AT-101", 3, "AT-101", "2024-02-01 00:00", 96),
    ]
    assert exports.column("part", xlsx(sheets), tags=TAGS, sheets="一月") == ["一月"]
    assert "No sheet" in exports.refusal(xlsx(sheets), sheets="notes").cause


def test_one_sheet_settles_the_date_order_of_another(exports):
    sheets = {name: [["time", "A1"], [day, 1]] for name, day in (("a", "01/02/2024"), ("b", "13/02/2024"))}
    assert exports.column("time", xlsx(sheets))[0] == "2024-02-01 00:00"


def test_a_serial_just_short_of_midnight_stays_in_its_day(exports):
    def as_date(book):
        book["a"]["A2"].number_format = "yyyy-mm-dd hh:mm"

    content = xlsx({"a": [["time", "A1"], [41551.9999999998, 1], [41552.9999999998, 2]]}, as_date)
    assert exports.column("time", content) == ["2013-10-05 00:00", "2013-10-06 00:00"]


def test_what_a_sheet_shows_is_what_is_read(exports):
    def dress(book):
        book["a"]["C2"].number_format = "0.0%"
        book["a"].merge_cells("A2:A3")

    rows = [["Date", "Time", "AT-101"], [WHEN.date(), time(8), 0.958], [None, time(9), "#N/A"]]
    found = exports.read(xlsx({"a": rows}, dress), tags=TAGS)
    assert found == [("AT-101", T, 95.8, True), ("AT-101", "2024-01-31 09:00", None, False)]


def test_a_formula_with_no_result_is_refused(exports):
    assert exports.refusal(xlsx({"a": [["time", "A1"], [WHEN, "=1+1"]]})).row == 2


def test_a_workbooks_numbers_do_not_vouch_for_its_text(exports):
    assert exports.refusal(xlsx({"a": [["time", "A1"], [WHEN, 1.5], [WHEN, "1,234"]]})).row == 3
    assert exports.column("value", xlsx({"a": [["time", "A1"], [WHEN, 1.234], [WHEN, "0,5"]]})) == [1.234, 0.5]


def test_xls(exports):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for column, (heading, cell) in enumerate([("tag", "FT-101"), ("value", 1.5)]):
        sheet.write(0, column, heading)
        sheet.write(1, column, cell)
    sheet.write(0, 2, "time")
    sheet.write(1, 2, WHEN, xlwt.easyxf(num_format_str="M/D/YY h:mm"))
    book.save(buffer := io.BytesIO())
    assert exports.read(buffer.getvalue()) == ONE


def parquet(**columns) -> bytes:
    pyarrow.parquet.write_table(pa.table(columns), buffer := io.BytesIO())
    return buffer.getvalue()


def test_parquet(exports):
    count = 1000
    aware = pa.array([WHEN] * count, pa.timestamp("ns", "UTC")).cast(pa.timestamp("ns", "Asia/Tokyo"))
    content = parquet(tag=pa.array(["FT-101"] * count).dictionary_encode(), time=aware, value=[1.5] * count)
    assert exports.read(content, timezone="Asia/Shanghai") == ONE * count
    assert exports.column("source_row", content) == list(range(1, count + 1))
    wide = parquet(time=[WHEN] * count, A1=pa.array([12.3, None] * (count // 2), pa.float32()))
    assert exports.read(wide, timezone="Asia/Shanghai") == [("A1", "2024-01-31 00:00", 12.3, True)] * (count // 2)


def item(value, good=True, questionable=False, unit="kg/h"):
    stamp = "2024-01-31T08:00:00Z"
    return {"Timestamp": stamp, "Value": value, "UnitsAbbreviation": unit, "Good": good, "Questionable": questionable}


def test_pi_web_api(exports):
    state = {"Name": "I/O Timeout", "Value": 246, "IsSystem": True}
    items = [item(1.234), item(2, questionable=True), item(3, good=False), item(state, good=False)]
    meant = [("FT-101", T, *rest) for rest in [(1.234, True), (2, False), (3, False), (None, False)]]
    streams = {"Links": {}, "Items": [{"WebId": "x", "Name": "FT-101", "Items": items}]}
    assert exports.read(json.dumps(streams), timezone="Asia/Shanghai") == meant
    assert exports.column("source_row", json.dumps(streams)) == [1, 2, 3, 4]
    assert exports.read(json.dumps({"Items": items}), name="FT-101.json", tags=TAGS) == meant
    assert exports.read(json.dumps({"Items": [{"Name": "FT-101", "Value": item(1.5)}]})) == ONE
    wrong = json.dumps({"Name": "FT-101", "Items": [item(1, unit="t/h")]})
    assert "declares" in exports.refusal(wrong, tags=TAGS).cause


def test_a_state_of_the_plant_is_a_number(exports):
    states = [{"Name": name, "Value": number, "IsSystem": False} for number, name in enumerate(["Stopped", "Running"])]
    stream = json.dumps({"Name": "XS-1", "Items": [item(state, unit="") for state in states]})
    assert exports.column("value", stream, tags={"XS-1": "state"}) == [0, 1]
    assert exports.column("value", stream, states={"stopped": 5}) == [5, 1]
    assert exports.column("value", stream, tags={"XS-1": "kg/h"}) == [None, None]
    text = f"time;XS-1;FT-101\n{T};Running;1,5\n{T};Tripped;2,5\n"
    assert exports.column("value", text, states={"Running": 1}) == [1, 1.5, None, 2.5]


def test_a_column_of_uuids_is_passed_over(exports):
    keys = pa.array([bytes(range(200, 216))], pa.binary(16))
    columns = {"id": keys, "hash": keys.cast(pa.binary()), "tag": ["FT-101"], "time": [T], "value": [1.5]}
    pyarrow.parquet.write_table(pa.table(columns), buffer := io.BytesIO())
    assert exports.read(buffer.getvalue()) == ONE


def test_json_records(exports):
    record = json.dumps({"tag": "FT-101", "time": T, "value": 1.5})
    assert exports.read(f"[{record}]") == exports.read(f"{record}\n") == ONE
    wide = [{"time": T, "FT-101": 1.5, "FT-102": None}]
    assert exports.read(json.dumps(wide)) == ONE


def test_tables_are_bounded(tmp_path, monkeypatch):
    monkeypatch.setattr(readings, "TABLE_ROWS", 10)
    (path := tmp_path / "a").write_text("time,A1,B1\n" + f"{T},1,2\n" * 12)
    assert [len(table) for _, table in read_export(path, "a", ReadOptions())] == [10, 10, 4]


def test_files_can_be_read_side_by_side(tmp_path):
    def read(number):
        (folder := tmp_path / str(number)).mkdir()
        return Exports(folder).column("value", "time;A1\n" + f"31.01.2024 08:00;{number},5\n" * 500)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read, range(8))) == [[number + 0.5] * 500 for number in range(8)]


def test_litter():
    litter = ["~$a.xlsx", "pi/.DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", "__MACOSX/a.csv", ".~lock.a.csv#"]
    assert all(map(is_litter, litter))
    assert not any(map(is_litter, ["a.csv", ".hidden.csv", "~a.csv", "notes.docx"]))


@pytest.mark.parametrize(
    "keys",
    [{"timezone": "Asia/Shangai"}, {"encoding": "hex"}, {"separator": ";;"}, {"units": {"x": "kgg"}}, {"skip_rows": 0}],
)
def test_senseless_options_are_refused(keys):
    with pytest.raises(ValidationError):
        ReadOptions(**keys)


def test_imports_stay_light(tmp_path):
    (path := tmp_path / "a").write_text(PLAIN)
    script = f"""
import sys, pathlib, hfc23.readers.text, hfc23.commands.read
from hfc23.readers.options import ReadOptions
print("pyarrow" in sys.modules or "numpy" in sys.modules)
from hfc23.readers.export import read_export
print(len(list(read_export(pathlib.Path({str(path)!r}), "a", ReadOptions()))), "pandas" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "1", "False"]


def test_a_guessed_code_page_is_called_a_guess(exports):
    content = PLAIN.replace("FT-101", "유량계").encode("cp949")
    exports.read(content)
    assert any(note.startswith("Encoding: cp949. That is a guess") for note in exports.notes)
    exports.read(content, encoding="cp949")
    assert "Encoding: cp949." in exports.notes
