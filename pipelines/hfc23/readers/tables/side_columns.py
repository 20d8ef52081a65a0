"""Columns that give no readings are watched through the whole file: one that acts as a flag, a sign or a second key
would change what the readings mean."""

import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import arrays, words
from hfc23.readers.grid import Block
from hfc23.readers.source import Faults, Source, listed, shown
from hfc23.readers.tables.layout import Side
from hfc23.readers.values.numbers import is_result
from hfc23.readers.values.quality import code_of, is_standard_word, verdict_of_word, yes_or_no
from hfc23.readers.values.quality_advice import fitting_schemes

# With more labels than this, a column holds remarks, serial numbers or measurements.
_LABELS = 60
# How many of a tag's rows are looked at for a pattern.
_ROWS = 2000
_STATES = re.compile(r"(?i)on|off|open|closed?|run(ning)?|stop(ped)?|auto|manual|运行|停止|停车")
_SIGNS = re.compile(r"[<>]=?|[≤≥]|ND")


class Track(NamedTuple):
    """A tag's usable readings: where they are in their block, their times and their values."""

    tag: str
    at: np.ndarray
    times: np.ndarray
    values: np.ndarray


class Watch:
    def __init__(self, source: Source) -> None:
        self._source = source
        # For a column and a tag, the first row of each label.
        self._seen: dict[tuple[Side, str], dict[str, int]] = defaultdict(dict)
        self._keys: set[Side] = set()
        self._many: set[Side] = set()
        self._long: set[Side] = set()

    def wants(self, sides: tuple[Side, ...]) -> list[Side]:
        return [side for side in sides if side not in self._many]

    def see(self, block: Block, side: Side, tracks: list[Track], is_long: bool) -> None:
        if len(arrays.distinct(arrays.as_text(block.column(side.column)[:_ROWS]))[1]) > 10 * _LABELS:
            self._many.add(side)
            return
        codes, cells = arrays.distinct(block.text(side.column))
        self._long |= {side} if is_long else set()
        for track in tracks:
            own, seen = codes[track.at], self._seen[side, track.tag]
            is_constant = (own == own[0]).all()
            found, firsts = (own[:1], np.zeros(1, int)) if is_constant else np.unique(own, return_index=True)
            for code, first in zip(found[: _LABELS + 1].tolist(), firsts.tolist(), strict=False):
                seen.setdefault(words.clean(cells[code]), int(block.rows[track.at[first]]))
            labels = [words.clean(cells[code]) for code in found[: _LABELS + 1]]
            if 1 < len(labels) <= _LABELS and _may_be_key(side, labels) and _acts_as_key(side, own, track):
                self._keys.add(side)

    def refuse(self) -> None:
        faults, named = Faults(), set()
        for (side, tag), seen in self._seen.items():
            if side not in named and (fault := self._fault(side, tag, seen)):
                named.add(side)
                faults.add(fault)
        faults.refuse()

    def _fault(self, side: Side, tag: str, seen: dict[str, int]) -> InputError | None:
        source, labels = self._source, [label for label in seen if label]
        if not labels:
            return None
        name = shown(side.heading) if side.heading else f"Column {side.column + 1}"
        holds, place = f"{name} holds {listed(map(shown, labels))}", side.heading or side.column
        otherwise = f"If it does not bear on the readings, {source.columns_setting(ignore=[side.column])}."
        row = sorted(seen.values())[min(len(seen) - 1, 1)]
        signs = {label for label in labels if _SIGNS.fullmatch(words.plain(label))}
        # In a wide table, a column of `ND` is a tag's.
        if all(len(label) < 4 for label in labels) and (signs if side in self._long else signs - {"ND"}):
            cause = f"{holds}, which makes some values mere bounds."
            return source.refuse(cause, f"Put the sign in the value's own cell, as in <5. {otherwise}", row)
        if _acts_as_flag(side, list(seen), side in self._long):
            remedy = f"If it is their quality, {source.columns_setting(quality=place)}. {otherwise}"
            return source.refuse(f"{holds}, as if it marked readings good or bad.", remedy, row)
        statistics = all(words.is_summary(label) or words.is_extreme(label) for label in labels) and not side.is_remark
        is_named = len(labels) > 1 and _is_named_key(side, labels)
        if side in self._keys or is_named or (statistics and (len(labels) > 1 or words.is_extreme(labels[0]))):
            cause = f"{holds}, so the readings of {shown(tag)} are not all of one thing."
            both = f"For tags made from both, such as {shown(f'{labels[0]} {tag}')}"
            return source.refuse(cause, f"{both}, {source.columns_setting(point=place)}. {otherwise}", row)
        return None


def _acts_as_flag(side: Side, labels: list[str], is_long: bool) -> bool:
    filled = [label for label in labels if label]
    faulty = any(is_standard_word(label) and not verdict_of_word(label) and len(label.split()) == 1 for label in filled)
    if not is_long:
        # A column that says nothing but `Bad`, or has numbers too, is a tag that has failed.
        is_tag = words.is_tag_like(side.heading) or any(map(is_result, filled))
        return faulty and not is_tag and ("" in labels or any(map(verdict_of_word, filled)))
    if faulty or side.is_remark or len(labels) < 2 or "dst" in words.tokens(side.heading):
        return faulty
    if all(yes_or_no(label) is not None for label in filled) or words.has_quality_word(side.heading):
        return len(filled) < 12
    if any(verdict_of_word(label) is False and words.key(label) not in ("null", "nan", "na") for label in filled):
        return all(len(label) < 20 for label in filled)
    codes = [code for label in filled if (code := code_of(label)) is not None and not re.search("[.,]", label)]
    is_count = codes == list(range(len(codes))) and len(codes) > 2
    is_telling = len(codes) == len(filled) < 8 and any(code <= 0 or code in (100, 192) for code in codes)
    return is_telling and not is_count and bool(fitting_schemes(codes))


def _is_named_key(side: Side, labels: list[str]) -> bool:
    sense = words.key_sense(side.heading)
    if any(map(is_result, labels)):
        return sense in ("place", "name") and all(label.isdecimal() for label in labels) and len(labels) <= 12
    return sense in ("place", "name", "substance")


def _may_be_key(side: Side, labels: list[str]) -> bool:
    is_state = words.has_quality_word(side.heading) or any(
        yes_or_no(label) is not None or verdict_of_word(label) is not None or _STATES.fullmatch(label)
        for label in labels
    )
    is_said = "" not in labels and not any(re.search(r"\d[.,]\d", label) for label in labels)
    return is_said and not (side.is_remark or is_state or words.is_about_the_shift(side.heading))


def _acts_as_key(side: Side, codes: np.ndarray, track: Track) -> bool:
    """Whether the rows fall into series of their own, one for each label."""
    changes = np.flatnonzero(np.diff(codes))
    steps = np.diff(track.times)
    against = steps < 0 if (steps > 0).sum() >= (steps < 0).sum() else steps > 0
    count = len(np.unique(codes))
    if 2 * count > len(codes):
        return False
    # Time starts over with each label, or stands still while the labels pass.
    if (against[changes].all() and against.sum() == len(changes)) or 2 * (steps[changes] == 0).sum() >= len(changes):
        return bool((np.delete(steps, changes) != 0).all())
    codes, values = codes[:_ROWS], track.values[:_ROWS]
    changed = int((np.diff(codes) != 0).sum())
    if changed < count or 4 * changed < len(codes):
        return False
    if words.key_sense(side.heading) or (count != 7 and len(codes) > 5 and (codes[count:] == codes[:-count]).all()):
        return True
    groups = [own for code in np.unique(codes) if len(own := values[(codes == code) & ~np.isnan(values)]) > 1]
    ranges = sorted((own.min(), own.max()) for own in groups if own.any())
    return any(c - b > 3 * max(b - a, d - c) for (a, b), (c, d) in pairwise(ranges)) and changed > 2
