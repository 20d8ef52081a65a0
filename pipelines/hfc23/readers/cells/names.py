"""Match the names and units in a file with the tags that the site declares."""

import json
import re
from collections import Counter

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.source import Source, shown

_NO_UNIT = {"", "-", "--", "---", "/", "n/a", "none", "null", "nan"}
_KINDS = (units.TONNES, units.CONCENTRATIONS, ("Nm3", "m3", "L"), (*units.MWH, "GJ", "MJ"))
_ONE_WORD = re.compile(r"[\w.-]*")
_TITLE_UNIT = re.compile(
    r"(?:(?:\bunits?|单位|ед\. ?изм\.?|единица измерения)\s*[:=]"
    r"|\b(?:values|figures|readings|flows|totals)(?: are)? in )\s*([^\s,;)]+)",
    re.I,
)


def title_unit(text: str) -> str:
    """Return the unit in a title such as `Unit: t/h`, or an empty string."""
    found = _TITLE_UNIT.search(words.plain(text))
    return found[1] if found and units.canonical(found[1]) else ""


def is_unit(cell: str) -> bool:
    return bool(units.canonical(cell) or re.fullmatch(r"\w{1,6}/\w{1,5}", cell))


def split_unit(cell: str) -> tuple[str, str]:
    """Split `FT-101 (kg/h)`, `FT-101, kg/h` or `FT-101 kg/h` into a name and a unit. The unit may be empty."""
    name, unit = words.bracketed(cell)
    if unit and is_unit(unit):
        return name, unit
    found = re.fullmatch(r"(.*\S)(,\s*|\s+)(\S+)", words.plain(cell[:300]), re.DOTALL)
    # A single letter after only a space is more often part of the name.
    if found and units.canonical(found[3]) and ("," in found[2] or len(found[3]) > 1 or found[3] == "%"):
        return found[1].rstrip(","), found[3]
    return cell, ""


class Names:
    def __init__(self, source: Source) -> None:
        self._source = source
        counts = Counter(map(words.fold, source.tags))
        self._declared = {words.fold(tag): tag for tag in source.tags if counts[words.fold(tag)] == 1}
        aliases = source.options.aliases
        self._known = self._declared | {
            words.fold(alias): self._declared.get(words.fold(tag), tag) for alias, tag in aliases.items()
        }
        self._units = {words.fold(spelling): unit for spelling, unit in source.options.units.items()}

    def _split(self, cell: str) -> tuple[str, str]:
        """Like `split_unit`, but also split `TT-801 (°C)` if that tag's unit is not one that the accounting uses."""
        if self._source.before("0.2"):
            return split_unit(cell)
        for name, unit in (words.bracketed(cell), words.plain(cell).rpartition(" ")[::2]):
            declared = self._source.units_of(self._known.get(words.fold(name.rstrip(",")), ""))
            if not all(map(units.canonical, declared)) and (any_unit(unit) or unit in declared):
                return name.rstrip(","), unit
        return split_unit(cell)

    def known(self, cell: str) -> str | None:
        """Return the declared or aliased tag that a cell names, or None."""
        if not self._known and not self._source.tags:
            return None
        # A cell of one word cannot be a name with a unit.
        for name in (cell,) if _ONE_WORD.fullmatch(cell) else (cell, self._split(cell)[0]):
            if name in self._source.tags and name not in self._source.options.aliases:
                return name
            if tag := self._known.get(words.fold(name)):
                return tag
        return None

    def is_needed(self, name: str) -> bool:
        """Return whether a fault in this series matters: it is or may be a declared tag, or no tags are declared."""
        return not self._source.tags or not name or self.known(name) in self._source.tags

    def resolve(self, cell: str, row: int) -> str:
        """Return the tag that a cell names, declared or not. Check any unit that is written with it."""
        name, unit = self._split(cell)
        tag = self.known(cell) or " ".join(name.split())
        if words.fold(cell) != words.fold(tag):
            self.check_unit(tag, unit, row)
        return tag

    def is_of_a_kind(self, tag: str, unit: str) -> bool:
        """Return whether a unit could be meant for a tag. A report "in tonnes" may also have a column in per cent."""
        pairs = [
            {units.amount_unit(units.canonical(one) or "") for one in (declared, unit)}
            for declared in self._source.units_of(tag)
        ]
        return any(amounts <= set(kind) for amounts in pairs for kind in _KINDS)

    def check_unit(self, tag: str, cell: str, row: int, is_unit: bool = True) -> None:
        """Refuse a unit that differs from the tag's. Without `is_unit`, an unknown word is taken as a description."""
        if (stated := any_unit(cell)) and stated not in self._source.plan.units.setdefault(tag, []):
            self._source.plan.units[tag].append(stated)
        declared = self._source.units_of(tag)
        spelling = words.fold(cell).strip("()[]")
        if not declared or spelling in _NO_UNIT or spelling in map(words.fold, declared):
            return
        meant = self._units.get(words.fold(cell)) or self._units.get(spelling) or cell
        is_counted = all(map(units.canonical, declared))
        unit = units.canonical(meant) if is_counted or self._source.before("0.2") else any_unit(meant)
        # A bare % or ppm does not say whether it is by mass or by volume.
        if {unit, {"%": "vol%", "ppm": "ppmv"}.get(spelling)} & {any_unit(one) or one for one in declared}:
            return
        if unit or (is_unit and is_counted):
            cause = f"The file gives {tag} in {shown(cell)}, but site.yml declares {' or '.join(declared)}."
            remedy = "Correct the tag's unit or the export."
            if any_unit(declared[0]):
                meanings = self._source.options.units | {cell: declared[0]}
                same = self._source.setting("units", json.dumps(meanings, ensure_ascii=False))
                remedy += f" If the values really are in {declared[0]}, {same}."
            raise self._source.refuse(cause, remedy, row)
