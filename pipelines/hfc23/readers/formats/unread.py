"""Files that arrive beside exports and have no table of readings: documents, pictures and unfinished transfers."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path

_STARTS = {
    "a PDF": re.compile(rb"%PDF"),
    # PNG, JPEG, GIF, TIFF, BMP, WebP, HEIC or AVIF, and SVG.
    "a picture": re.compile(
        rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|\0{3}.ftyp(hei|mif|avi)"
        rb"|(<[?!][^>]*>\s*)*<svg\b",
        re.DOTALL,
    ),
    "a text document": re.compile(rb"\{\\rtf"),
}
_OFFICE_MEMBERS = {"word/document.xml": "a text document", "ppt/presentation.xml": "a presentation"}
# The old Office formats all start alike, so only the name distinguishes them from a workbook.
_OLD_OFFICE = {".doc": "a text document", ".ppt": "a presentation"}
# Browsers and SFTP clients write under these endings, and rename the file when it is complete.
_UNFINISHED = (".part", ".partial", ".filepart", ".crdownload")


def document_form(path: Path) -> str | None:
    """Return the kind of document, such as "a PDF", or None.

    A file that may contain readings in a format that we cannot read, such as RAR, is not a document.
    """
    with path.open("rb") as file:
        start = file.read(1024)
    if start.startswith(b"PK\x03\x04"):
        # The reader reports a damaged zip.
        with suppress(zipfile.BadZipFile, ValueError, RuntimeError, EOFError), zipfile.ZipFile(path) as archive:
            return next(filter(None, map(_OFFICE_MEMBERS.get, archive.namelist())), None)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return _OLD_OFFICE.get(path.suffix.lower())
    return next((form for form, pattern in _STARTS.items() if pattern.match(start)), None)


def why_skipped(path: Path) -> str | None:
    """Return a sentence on why a file in exports/ is not read, or None if it should be read."""
    if path.suffix.lower() in _UNFINISHED:
        return "Its name says that it is still being transferred, so it is skipped."
    try:
        form = document_form(path)
    except OSError:
        # The reader reports this.
        return None
    return form and f"It is {form}, so it is skipped. If it shows readings, export them as a table."
