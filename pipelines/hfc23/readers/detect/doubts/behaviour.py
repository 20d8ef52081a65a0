"""Detect whether a column without readings acts as a flag or as a second key, from its cells and its heading."""

import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hfc23.readers import words
from hfc23.readers.cells.numbers import is_result
from hfc23.readers.detect.layout import Side
from hfc23.readers.detect.values.quality import code_of, is_standard_word, verdict_of_word, yes_or_no
from hfc23.readers.detect.values.quality_advice import fitting_schemes
from hfc23.readers.vocabulary import pattern

# How many of a tag's rows are searched for a pattern.
ROWS = 2000


class Track(NamedTuple):
    """A tag's usable readings: their positions in the block, their times and their values."""

    tag: str
    at: np.ndarray
    times: np.ndarray
    values: np.ndarray


def acts_as_flag(side: Side, labels: list[str], is_long: bool, is_alone: bool) -> bool:
    """Return whether a column marks readings as good or bad.

    `labels` are its cells beside one tag's readings. `is_alone` is true if a wide table has no other tag.
    """
    filled = [label for label in labels if label]
    faulty = any(is_standard_word(label) and not verdict_of_word(label) and len(label.split()) == 1 for label in filled)
    codes = [code for label in filled if (code := code_of(label)) is not None and not re.search("[.,]", label)]
    is_coded = len(codes) == len(filled) < 8 and len(labels) > 1 and bool(fitting_schemes(codes))
    if not is_long:
        # A column that contains only `Bad`, or that has numbers too, is a failed tag and not a flag.
        if words.is_tag_like(side.heading) or len(labels) < 2 or any(map(is_result, filled)):
            is_telling = 192 in codes or {100, -1} <= set(codes)
            return is_coded and is_telling and not words.is_tag_like(side.heading)
        faulty = faulty and ("" in labels or any(map(verdict_of_word, filled)))
    if faulty or side.is_remark or len(labels) < 2 or {"dst", "id"} & set(words.tokens(side.heading)):
        return faulty
    if not is_long and pattern("equipment").search(words.key(side.heading)):
        return False
    if any(map(pattern("no_measurement").fullmatch, filled)):
        return True
    if not (is_long or is_alone):
        return False
    if all(yes_or_no(label) is not None for label in filled) or (is_long and words.has_quality_word(side.heading)):
        return len(filled) < 12
    if any(verdict_of_word(label) is False and words.key(label) not in ("null", "nan", "na") for label in filled):
        return all(len(label) < 20 for label in filled) and (is_long or any(map(verdict_of_word, filled)))
    is_count = codes == list(range(len(codes))) and len(codes) > 2
    return is_coded and not is_count and any(code <= 0 or code in (100, 192) for code in codes)


def is_named_key(side: Side, labels: list[str]) -> bool:
    sense = words.key_sense(side.heading)
    if any(map(is_result, labels)):
        return sense in ("place", "name") and all(label.isdecimal() for label in labels) and len(labels) <= 12
    return sense in ("place", "name", "substance")


def divides_the_day(side: Side, codes: np.ndarray, track: Track) -> bool:
    """Return whether only a shift or a period distinguishes the readings of one date."""
    is_named = pattern("period").search(words.key(side.heading))
    stands = np.diff(track.times) == 0
    return bool(is_named and stands.any() and (np.diff(codes) != 0)[stands].all() and 3 * stands.sum() >= len(stands))


def acts_as_key(side: Side, labels: list[str], codes: np.ndarray, track: Track) -> bool:
    """Return whether the rows form separate series, one for each label."""
    if 2 * len(labels) > len(codes) or not _may_be_key(side, labels):
        return False
    changes, steps = np.flatnonzero(np.diff(codes)), np.diff(track.times)
    against = steps < 0 if (steps > 0).sum() >= (steps < 0).sum() else steps > 0
    # In a key, either the times restart with each label, or each time repeats for all the labels.
    if (against[changes].all() and against.sum() == len(changes)) or 2 * (steps[changes] == 0).sum() >= len(changes):
        return bool((np.delete(steps, changes) != 0).all())
    codes, values, count = codes[:ROWS], track.values[:ROWS], len(labels)
    changed = int((np.diff(codes) != 0).sum())
    take_turns = changed >= count and 4 * changed >= len(codes)
    in_rotation = count != 7 and len(codes) > 5 and (codes[count:] == codes[:-count]).all()
    if take_turns and (words.key_sense(side.heading) or in_rotation):
        return True
    groups = [own for code in np.unique(codes) if len(own := values[(codes == code) & ~np.isnan(values)]) > 1]
    ranges = sorted((own.min(), own.max()) for own in groups if own.any())
    # Values that differ by orders of magnitude come from different places, such as a vent and a stack.
    return any(
        (take_turns and changed > 2 and c - b > 3 * max(b - a, d - c)) or (0 < 50 * b < c and not is_result(labels[0]))
        for (a, b), (c, d) in pairwise(ranges)
    )


def _may_be_key(side: Side, labels: list[str]) -> bool:
    """Return False for a state of the plant, a measurement, a row number, or the name of who was on duty."""
    if "" in labels or words.has_quality_word(side.heading) or words.is_about_the_shift(side.heading):
        return False
    return not any(
        yes_or_no(label) is not None
        or verdict_of_word(label) is not None
        or pattern("plant_state").fullmatch(label)
        or re.search(r"\d[.,]\d", label)
        or (side.is_remark and is_result(label))
        for label in labels
    )
