"""What calamine does not tell of a workbook in any of its forms.

An error would otherwise pass for an empty cell, a cell that shows 95% for the number 0.95, and a formula that was
never calculated for a zero.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from xml.etree import ElementTree

# As the binary forms store them.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# A test of a number format.
Shows = Callable[[str], bool]


@dataclass
class Hidden:
    """Of one sheet, by row and column from 0."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    # The cells whose format shows what was looked for. That is a percentage, unless another `Shows` is given.
    percents: list[tuple[int, int]] = field(default_factory=list)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    from_1904: bool = False


def shows_percent(code: str) -> bool:
    return "%" in code


def shows_time(code: str) -> bool:
    return "h" in code.casefold()


def styles_showing(shows: Shows, style_formats: Iterable[int], codes: Mapping[int, str]) -> set[int]:
    """From each style's number format, and the workbook's own formats."""
    known = {9: "0%", 10: "0.00%", 22: "m/d/yy h:mm", 67: "t0%", 68: "t0.00%", **codes}
    # What is in quotes, in brackets or escaped is only a label.
    bare = (re.sub(r'"[^"]*"|[\\_*].|\[[^]]*\]', "", known.get(one, "")) for one in style_formats)
    return {index for index, code in enumerate(bare) if shows(code)}


def part_names(package: zipfile.ZipFile, relations: str) -> dict[str, str]:
    """The members that a workbook refers to, by the id of the reference. Their letter case is free."""
    members = {name.casefold(): name for name in package.namelist()}
    targets = {
        one.get("Id", ""): posixpath.normpath(posixpath.join("/xl", one.get("Target", ""))).lstrip("/")
        for one in ElementTree.fromstring(package.read(relations))
    }
    return {key: members.get(target.casefold(), target) for key, target in targets.items()}
