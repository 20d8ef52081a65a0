"""Files as their specifications allow, not only as common programs write them."""

import io
import re
import struct
import zipfile
from datetime import datetime

import pyarrow as pa
import pyarrow.parquet
import pytest
import xlsxwriter
import xlwt

from hfc23.errors import InputError
from hfc23.readers.formats.text import decode
from hfc23.readers.records.table import read_record_table
from hfc23.readers.source import Source
from readers.support import advised, zipped

T = "2024-01-31 08:00"
WHEN = datetime(2024, 1, 31, 8)
# 31 January 2024 is day 45,322 from 1900, and day 43,860 from 1904.
DAY_1904 = 43860 + 1 / 3
SHOWN = [("AT-101", T, 95.8, True), ("FT-101", T, None, False)]


def written(*rows, percent=None, **options) -> bytes:
    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True, **options}) as book:
        sheet, style = book.add_worksheet(), book.add_format({"num_format": "0.0%"})
        for at, row in enumerate(rows):
            for column, cell in enumerate(row):
                own = style if (at, column) == percent else None
                if isinstance(cell, tuple):
                    sheet.write_formula(at, column, cell[0], own, cell[1])
                else:
                    sheet.write(at, column, cell, own)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("old", "new"),
    [(rb' r="[A-Z]*\d+"', b""), (rb' r="B2"', b""), (rb'"', b"'"), (rb"><(?=[fv]>|/c>)", b">\n  <")],
    ids=["no references", "some references", "single quotes", "indented"],
)
def test_errors_and_percentages_however_the_xml_is_written(exports, old, new):
    book = zipfile.ZipFile(
        io.BytesIO(written(["time", "AT-101", "FT-101"], [T, 0.958, ("=1/0", "#DIV/0!")], percent=(1, 1)))
    )
    parts = {
        name: re.sub(old, new, book.read(name)) if "sheet1" in name else book.read(name) for name in book.namelist()
    }
    assert exports.read(zipped(parts)) == SHOWN


def test_a_zero_is_a_formulas_result_only_if_formulas_were_calculated(exports):
    assert "formula" in exports.refusal(written(["time", "A1"], [T, 1], [T, "=B2*2"])).cause
    assert "formula" in exports.refusal(written(["time", "A1"], [T, 1], ["=A2+1", 2])).cause
    assert exports.column("value", written(["time", "A1"], [T, ("=1+1", 2)], [T, ("=1-1", 0)])) == [2, 0]


def xls(*rows, from_1904=False) -> bytes:
    book = xlwt.Workbook()
    book.dates_1904 = from_1904
    book.add_sheet("notes").write(0, 0, 0.5, xlwt.easyxf(num_format_str="0%"))
    sheet = book.add_sheet("a")
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell == "#N/A!":
                sheet.row(at).set_cell_error(column, cell)
            elif isinstance(cell, tuple):
                sheet.write(at, column, cell[0], xlwt.easyxf(num_format_str=cell[1]))
            else:
                sheet.write(at, column, cell)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_xls_errors_percentages_and_formulas(exports):
    assert exports.read(xls(["time", "AT-101", "FT-101"], [T, (0.958, "0.0%"), "#N/A!"])) == SHOWN
    side_by_side = xls(["time", "A1", "B1", "C1"], [T, (0.5, "0%"), (1, "0.00%"), (7, '0"%"')])
    assert exports.column("value", side_by_side) == [50, 100, 7]
    assert "formula" in exports.refusal(xls(["time", "A1"], [T, 1], [T, xlwt.Formula("B2*2")])).cause


def xlsb(day: float, from_1904: bool = False) -> bytes:
    def record(kind, body=b""):
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    def row(number, *cells):
        own = (record(kind, struct.pack("<II", at, style) + body) for at, (kind, style, body) in enumerate(cells))
        return record(0, struct.pack("<I13x", number)) + b"".join(own)

    sheet = record(129) + record(148, struct.pack("<4I", 0, 1, 0, 2)) + record(145)
    sheet += row(0, *((6, 0, string(name)) for name in ("time", "AT-101", "FT-101")))
    sheet += row(1, (5, 0, struct.pack("<d", day)), (5, 1, struct.pack("<d", 0.958)), (3, 0, b"\x2a"))
    styles = record(617, struct.pack("<I", 2)) + b"".join(record(47, struct.pack("<HH12x", 0, one)) for one in (0, 10))
    book = record(153, struct.pack("<I8x", from_1904)) + record(156, bytes(8) + string("rId1") + string("a"))
    relation = (
        '<Relationships><Relationship Id="rId1" Type="worksheet" Target="worksheets/sheet1.bin"/></Relationships>'
    )
    return zipped(
        {
            "xl/workbook.bin": book + record(144) + record(132),
            "xl/_rels/workbook.bin.rels": relation,
            "xl/styles.bin": styles + record(618),
            "xl/worksheets/sheet1.bin": sheet + record(146) + record(130),
        }
    )


def test_xlsb(exports):
    assert exports.read(xlsb(45322 + 1 / 3)) == exports.read(xlsb(DAY_1904, from_1904=True)) == SHOWN


def test_bare_serials_count_from_the_workbooks_own_year(exports):
    rows = (["time", "A1"], [DAY_1904, 1])
    for content in (written(*rows, date_1904=True), xls(*rows, from_1904=True)):
        assert exports.column("time", content) == [T]


def parquet(table, **options) -> bytes:
    pyarrow.parquet.write_table(table, buffer := io.BytesIO(), **options)
    return buffer.getvalue()


def test_int96_is_utc_only_where_its_writer_or_the_site_says_so(exports):
    table, options = pa.table({"time": [WHEN], "A1": [1.5]}), {"timezone": "Asia/Shanghai"}
    spark = table.replace_schema_metadata({"org.apache.spark.version": "3.5.0"})
    assert exports.column("time", parquet(spark, use_deprecated_int96_timestamps=True), **options) == [T]
    content = parquet(table, use_deprecated_int96_timestamps=True)
    assert exports.column("time", content, **options, **advised(exports.refusal(content, **options))) == [T]
    assert exports.column("time", content, **options, zones={"INT96": "Asia/Shanghai"}) == ["2024-01-31 00:00"]


def test_the_index_that_pandas_writes(exports):
    for columns in (
        {"A1": [1.5], "__index_level_0__": [WHEN]},
        {"time": [WHEN], "A1": [1.5], "__index_level_0__": [7]},
    ):
        assert exports.read(parquet(pa.table(columns))) == [("A1", T, 1.5, True)]


@pytest.mark.parametrize(
    ("name", "encoding", "options"),
    [
        ("流量FT101", "gbk", {}),
        ("流量FT101", "gbk", {"encoding": "gb18030"}),
        ("流量FT101", "utf-8", {}),
        ("Расход", "cp866", {}),
        ("Расход", "cp866", {"encoding": "cp1251"}),
        ("Débit", "cp850", {}),
        ("똠방", "cp949", {"tags": {"똠방": "kg/h"}}),
    ],
)
def test_a_members_name_in_a_code_page_and_with_backslashes(exports, name, encoding, options):
    stand_in = "x" * len(name.encode(encoding))
    content = zipped({"jan\\": "", f"jan\\{stand_in}.csv": f"time,value\n{T},1\n"})
    content = content.replace(stand_in.encode() + b".csv", name.encode(encoding) + b".csv")
    assert exports.column("tag", content, members="jan/*", **options) == [name]


GUESSES = [("Zakład Łódź", "cp1250"), ("Çalışma", "cp1254"), ("株式会社ダイキン", "cp932"), ("高雄廠", "big5"),
           ("Εργοστάσιο", "cp1253"), ("Завод", "koi8-r"), ("퓨촉", "cp949")]  # fmt: skip


@pytest.mark.parametrize(("name", "encoding"), GUESSES)
def test_only_a_comment_may_rest_on_a_guessed_encoding(tmp_path, name, encoding):
    assert decode(f"# {name}\nname: A  # {name}\n".encode(encoding), "site.yml").splitlines()[1].startswith("name: A ")
    with pytest.raises(InputError, match=r"site\.yml, row 2: .* UTF-8"):
        decode(f'format: 1\nname: "No. #2 {name}"\n'.encode(encoding), "site.yml")

    def record(text):
        (path := tmp_path / "a.csv").write_bytes(text.encode(encoding))
        return read_record_table(path, Source("a.csv", "records"), ["line", "year"], [], ["L1"]).rows

    assert record(f"line,year,remark\nL1,2003,{name}\n") == {2: {"line": "L1", "year": "2003"}}
    with pytest.raises(InputError, match=r"a\.csv, row 2: .* UTF-8"):
        record(f"line,year\n{name},2003\n")
