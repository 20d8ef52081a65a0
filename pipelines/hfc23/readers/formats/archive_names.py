"""Decode the names of a zip's members. Windows writes them in its own code page, and some tools use backslashes."""

import os
import zipfile

from hfc23.readers.formats.text import guess_encoding
from hfc23.readers.source import Source

_IS_UTF8 = 0x800
# A zip's names are in the console's code page. In Europe, that differs from the code page of text files.
_CONSOLE = {"cp1251": "cp866", "cp1252": "cp850", "cp1250": "cp852"}


def member_names(members: list[zipfile.ZipInfo], source: Source) -> list[str]:
    raw = {}
    for member in members:
        # zipfile decodes a name as cp437 unless it is marked as UTF-8, or an extra field gives it in Unicode.
        if not member.flag_bits & _IS_UTF8 and member.filename == member.orig_filename.replace(os.sep, "/"):
            raw[member] = member.orig_filename.encode("cp437")
    given = source.options.encoding
    if given and not given.startswith("utf"):
        choices = tuple(filter(None, (_CONSOLE.get(given), given)))
    else:
        choices = ("cp850", "cp866", "cp1252", "cp1251", "gb18030", "cp949")
    if source.before("0.2"):
        return [member.filename for member in members]
    part, expected = source.part_plan, [*source.tags, *source.options.aliases]
    encoding = part.encoding = part.encoding or guess_encoding(b"\n".join(raw.values()), expected, choices)
    if encoding != "utf-8":
        source.note(f"The names of the members were read as {encoding}.")
    names = (raw[member].decode(encoding, "replace") if member in raw else member.filename for member in members)
    return [name.replace("\\", "/") for name in names]
