"""Detect a file's format from its content, not its name."""

import gzip
import lzma
import zipfile
import zlib
from pathlib import Path

from hfc23.readers.formats.structured import is_json
from hfc23.readers.formats.unread import document_form

_FORMS = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"PAR1": "parquet",
    b"\xd0\xcf\x11\xe0": "workbook",
}
_FOREIGN = {b"Rar!": "a RAR archive", b"7z\xbc\xaf": "a 7z archive"}
DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)


def form_of(path: Path) -> str:
    if document := document_form(path):
        return document
    with path.open("rb") as file:
        start = file.read(4096)
    form = next((form for magic, form in (_FORMS | _FOREIGN).items() if start.startswith(magic)), None)
    if form == "zip" and zipfile.is_zipfile(path):
        try:
            with zipfile.ZipFile(path) as archive:
                names = set(archive.namelist())
        except (*DAMAGE, OSError):
            return form
        if names & {"xl/workbook.xml", "xl/workbook.bin"}:
            return "workbook"
        if names & {"[Content_Types].xml", "META-INF/manifest.xml"}:
            return "an office document other than xlsx or xls"
    return form or ("json" if is_json(start) else "text")
