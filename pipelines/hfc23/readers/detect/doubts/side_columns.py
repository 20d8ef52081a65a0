"""Check the columns that give no readings, through the whole file.

A column that acts as a flag, a sign or a second key would change what the readings mean.
"""

import glob
import re
from collections import defaultdict

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import arrays, words
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.detect.doubts.behaviour import ROWS, Track, acts_as_flag, acts_as_key, divides_the_day, is_named_key
from hfc23.readers.detect.layout import Side
from hfc23.readers.grid import Block
from hfc23.readers.source import Faults, Source, listed, shown
from hfc23.readers.vocabulary import pattern

# A column with more distinct labels than this contains remarks, serial numbers or measurements.
_LABELS = 100
# A longer block comes from a historian and not a laboratory, so it has no sample names.
_LABORATORY_ROWS = 50_000
_SIGNS = re.compile(r"[<>]=?|[≤≥]|ND")


class Watch:
    def __init__(self, source: Source) -> None:
        self._source = source
        # For each column and tag, the first row of each label.
        self._seen: dict[tuple[Side, str], dict[str, int]] = defaultdict(dict)
        self._standards: dict[Side, dict[str, int]] = defaultdict(dict)
        self._keys: set[Side] = set()
        self._many: set[Side] = set()
        self._periods: set[Side] = set()
        self._long: set[Side] = set()
        # The columns that are beside several tags in a wide table.
        self._shared: set[Side] = set()

    def wants(self, sides: tuple[Side, ...]) -> list[Side]:
        return [side for side in sides if side not in self._many]

    def see(self, block: Block, side: Side, tracks: list[Track], is_long: bool) -> None:
        if len(block) <= _LABORATORY_ROWS and not self._source.before("0.3"):
            self._find_standards(block, side, tracks)
        if len(arrays.distinct(arrays.as_text(block.column(side.column)[:ROWS]))[1]) > 6 * _LABELS:
            self._many.add(side)
            return
        codes, cells = block.distinct(side.column)
        if is_long or len(tracks) > 1:
            (self._long if is_long else self._shared).add(side)
        for track in tracks:
            own, seen = codes[track.at], self._seen[side, track.tag]
            is_constant = (own == own[0]).all()
            found, firsts = (own[:1], np.zeros(1, int)) if is_constant else np.unique(own, return_index=True)
            for code, first in zip(found[: _LABELS + 1].tolist(), firsts.tolist(), strict=False):
                seen.setdefault(cells[code], int(block.rows[track.at[first]]))
            labels = [cells[code] for code in found[: _LABELS + 1]]
            if len(labels) > 1 and divides_the_day(side, own, track):
                self._periods.add(side)
            elif 1 < len(labels) <= _LABELS and acts_as_key(side, labels, own, track):
                self._keys.add(side)

    def _find_standards(self, block: Block, side: Side, tracks: list[Track]) -> None:
        codes, cells = block.distinct(side.column)
        # Under any other heading, a word such as `Control` may be a state of the plant.
        kinds = (
            ("standard", "no_sample", "no_measurement") if words.key_sense(side.heading) == "sample" else ("standard",)
        )
        marked = np.array([any(pattern(kind).fullmatch(words.plain(cell)) for kind in kinds) for cell in cells], bool)
        for track in tracks if marked.any() else ():
            # A label that every reading has, such as a method called `Standard`, does not mark any of them as special.
            own = marked[codes[track.at]]
            for at in () if own.all() else track.at[own]:
                self._standards[side].setdefault(cells[codes[at]], int(block.rows[at]))

    def constants(self) -> dict[str, dict[Side, str]]:
        """Return, for each tag, the columns that have one value beside all its readings."""
        found: dict[str, dict[Side, str]] = defaultdict(dict)
        for (side, tag), seen in self._seen.items():
            if len(seen) == 1 and "" not in seen:
                found[tag][side] = next(iter(seen))
        return found

    def refuse(self) -> None:
        faults, named = Faults(), set()
        for (side, tag), seen in self._seen.items():
            if side not in named and side not in self._standards and (fault := self._fault(side, tag, seen)):
                named.add(side)
                faults.add(fault)
        for side, rows in self._standards.items():
            faults.add(self._among_samples(side, rows))
        faults.refuse()

    def _among_samples(self, side: Side, rows: dict[str, int]) -> InputError:
        source, name = self._source, shown(side.heading) if side.heading else f"Column {side.column + 1}"
        cause = (
            f"{name} contains {listed(map(shown, rows))}, so those rows may be blanks or standards, and not samples."
        )
        # Turn `STD 50` into a pattern that also matches next month's `STD 100`.
        labels = (re.sub(r"(?<=\D{2})\d.*", "*", glob.escape(label)) for label in rows)
        remedy = f"To skip such rows, {source.labels_setting(labels)}."
        otherwise = (
            f"If they are samples of the process, {source.columns_setting(ignore=[side.heading or side.column])}."
        )
        return source.refuse(cause, f"{remedy} {otherwise}", min(rows.values()))

    def _fault(self, side: Side, tag: str, seen: dict[str, int]) -> InputError | None:
        source, labels = self._source, [label for label in seen if label]
        if not labels:
            return None
        name = shown(side.heading) if side.heading else f"Column {side.column + 1}"
        contains, place = f"{name} contains {listed(map(shown, labels))}", side.heading or side.column
        otherwise = (
            f"If it does not affect the readings, {source.columns_setting(ignore=[side.heading or side.column])}."
        )
        row = sorted(seen.values())[min(len(seen) - 1, 1)]
        signs = {label for label in labels if _SIGNS.fullmatch(words.plain(label))}
        # In a wide table, a column of `ND` is a tag's own results, and not a column of signs.
        if all(len(label) < 4 for label in labels) and (signs if side in self._long else signs - {"ND"}):
            cause = f"{contains}, so some values may be only limits and not results."
            return source.refuse(cause, f"Put the sign in the value's own cell, as in <5. {otherwise}", row)
        if side in self._periods:
            remedy = f"Export a time of day with each date. {otherwise}"
            return source.refuse(f"{contains}, and nothing else tells the readings of one date apart.", remedy, row)
        if pattern("factor").fullmatch(words.key(side.heading)) and any(
            n and n.under(".") != 1 for n in map(parse_number, labels)
        ):
            return source.refuse(
                f"{contains}, but hfc23 never multiplies values by a factor.",
                f"Export the values already multiplied. {otherwise}",
                row,
            )
        if acts_as_flag(side, list(seen), side in self._long, side not in self._shared):
            remedy = f"If it is their quality, {source.columns_setting(quality=place)}. {otherwise}"
            return source.refuse(f"{contains}, so it may mark readings as good or bad.", remedy, row)
        statistics = all(words.is_summary(label) or words.is_extreme(label) for label in labels) and not side.is_remark
        is_named = len(labels) > 1 and is_named_key(side, labels)
        if side in self._keys or is_named or (statistics and (len(labels) > 1 or words.is_extreme(labels[0]))):
            cause = f"{contains}, so the readings of {shown(tag)} are not all of one series."
            both = f"For tags made from both, such as {shown(f'{labels[0]} {tag}')}"
            return source.refuse(cause, f"{both}, {source.columns_setting(point=place)}. {otherwise}", row)
        return None
