"""Find what calamine does not report about a workbook, in any of its formats.

Without this, an error would be read as an empty cell, a cell that shows 95% as the number 0.95, and a formula that was
never calculated as zero.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from xml.etree import ElementTree

# The error codes, as the binary formats store them.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# A test of a number format.
Shows = Callable[[str], bool]


@dataclass
class Hidden:
    """What calamine does not report about one sheet. Rows and columns count from 0."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    # The cells whose number format passes the `Shows` test. By default, those are the percentages.
    percents: list[tuple[int, int]] = field(default_factory=list)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    from_1904: bool = False


def shows_percent(code: str) -> bool:
    return "%" in code


def shows_time(code: str) -> bool:
    return "h" in code.casefold()


def styles_showing(shows: Shows, style_formats: Iterable[int], codes: Mapping[int, str]) -> set[int]:
    """Return the styles whose number format passes `shows`. `codes` are the workbook's own number formats."""
    known = {9: "0%", 10: "0.00%", 22: "m/d/yy h:mm", 67: "t0%", 68: "t0.00%", **codes}
    # Text that is in quotes, in brackets or escaped is only a label.
    bare = (re.sub(r'"[^"]*"|[\\_*].|\[[^]]*\]', "", known.get(one, "")) for one in style_formats)
    return {index for index, code in enumerate(bare) if shows(code)}


def part_names(package: zipfile.ZipFile, relations: str) -> dict[str, str]:
    """Return the members that a workbook refers to, by reference id. Their names may be in any letter case."""
    members = {name.casefold(): name for name in package.namelist()}
    targets = {
        one.get("Id", ""): posixpath.normpath(posixpath.join("/xl", one.get("Target", ""))).lstrip("/")
        for one in ElementTree.fromstring(package.read(relations))
    }
    return {key: members.get(target.casefold(), target) for key, target in targets.items()}
