"""Read quality columns. A code that is good in one historian is bad in another, so a scheme is never guessed."""

import re
from collections.abc import Callable, Collection, Iterator

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.grid import Block
from hfc23.readers.options import GoodValues
from hfc23.readers.plan import Quality
from hfc23.readers.source import Source, shown
from hfc23.readers.vocabulary import meanings, pattern, schemes

SCHEMES: dict[str, Callable[[int], bool]] = {name: scheme.is_good for name, scheme in schemes().items()}
# Release 0.1.0 knew neither OPC's higher bits nor the codes of Ignition 8.
_SCHEMES_OF_0_1 = SCHEMES | {"opc-da": lambda code: 192 <= code <= 219, "ignition": lambda code: code == 192}


def quality_columns(columns: list[int], headings: Callable[[int], str], all_keys: Collection[str]) -> list[Quality]:
    return [Quality(column, headings(column), _implied(headings(column), all_keys)) for column in columns]


def _implied(heading: str, all_keys: Collection[str]) -> str | None:
    """Return the scheme that a heading implies, given the table's other headings."""
    key = words.key(heading)
    for name, scheme in schemes().items():
        if any(own == key and set(others) <= set(all_keys) for own, *others in map(str.split, scheme.headings)):
            return name
    if key == "qualitydetail":
        return "detail"
    sense = "doubt" if marks_typed_over(heading) else words.quality_sense(heading)
    return None if sense == "code" else sense


def marks_typed_over(heading: str) -> bool:
    return bool(pattern("typed_over_heading").fullmatch(words.key(heading)))


def verdict_of_word(cell: str) -> bool | None:
    key = words.key(cell)
    return True if pattern("good").fullmatch(key) else False if pattern("bad").fullmatch(key) else None


def is_standard_word(cell: str) -> bool:
    """Return whether a word can only describe a reading. `OK` or `Fault` could also describe equipment."""
    return bool(pattern("only_of_readings").match(words.key(cell)))


def yes_or_no(cell: str) -> bool | None:
    key = words.fold(cell)
    return {"yes": True, "1": True, "no": False, "0": False}.get(meanings("answers").get(key, key))


def code_of(cell: str) -> int | None:
    text = words.fold(cell)
    if re.fullmatch("0x[0-9a-f]{1,16}", text):
        return int(text, 16)
    if re.fullmatch(r"[+-]?[0-9]{1,20}([.,][0-9]{1,20})?(e[+-]?[0-9]{1,2})?", text):
        number = float(text.replace(",", "."))
        return int(number) if number.is_integer() else -1
    return None


def _answer(cell: str, code: int | None) -> bool | None:
    # PostgreSQL writes t and f.
    return yes_or_no({"t": "1", "f": "0"}.get(cell.lower(), cell) if code is None else str(code))


def _is_listed(cell: str, code: int | None, listed: GoodValues) -> bool:
    return any(
        yes_or_no(cell) is good
        if isinstance(good, bool)
        else words.fold(cell) == words.fold(str(good)) or (code is not None and code == code_of(str(good)))
        for good in listed.good
    )


def _by_flag(cell: str, code: int | None, scheme: str, source: Source) -> bool | None:
    """Judge a cell under a heading such as `IsValid` (the scheme `flag`) or `Questionable` (the scheme `doubt`)."""
    answer = _answer(cell, code)
    if source.before("0.2"):
        answer = answer if cell.lower() not in ("t", "f") else None
        return not cell or answer is False if scheme == "doubt" else bool(answer or verdict_of_word(cell))
    if scheme == "flag":
        return answer if answer is not None else bool(cell) and verdict_of_word(cell)
    if words.key(cell) in ("", "null", "none"):
        return True
    return not answer if answer is not None else False if code else verdict_of_word(cell)


def _verdict(cell: str, heading: str, scheme: str | GoodValues | None, source: Source) -> bool | None:
    """Return whether a quality cell means good, or None if it cannot be judged without a scheme."""
    code = code_of(cell)
    if isinstance(scheme, GoodValues):
        return _is_listed(cell, code, scheme)
    if scheme == "detail":
        # Wonderware's own remarks are 44, and 128 and above. The other codes are OPC's bad and uncertain.
        return code is None or code == 44 or code & 0xFF >= 128
    if scheme in ("flag", "doubt"):
        return _by_flag(cell, code, scheme, source)
    if not cell:
        # If every reading should have a code, a missing code is not good. In other schemes, only faults are marked.
        return scheme is None or schemes()[scheme].empty_is_good
    if code is not None:
        return (_SCHEMES_OF_0_1 if source.before("0.2") else SCHEMES)[scheme](code) if scheme else None
    # `true` is good under `Quality`, but under `Flag` or `Status` it may well mark a fault.
    answer = yes_or_no(cell)
    word = answer if answer is not None and re.search("(?i)qual|valid", heading) else verdict_of_word(cell)
    return bool(word) if scheme else word


def _is_measured(cell: str, scheme: str | GoodValues | None) -> bool:
    """Return False for a value that was entered by hand or held at a limit. Historians mark such values as good."""
    if (code := code_of(cell)) is None:
        return not pattern("not_measured").fullmatch(words.key(cell))
    if isinstance(scheme, GoodValues) and 192 <= code <= 219:
        scheme = "opc-da" if code >= 216 or _is_listed("192", 192, scheme) else None
    return not isinstance(scheme, str) or scheme not in SCHEMES or schemes()[scheme].is_measured(code)


def judge(
    block: Block, qualities: tuple[Quality, ...], source: Source
) -> Iterator[tuple[Quality, np.ndarray, list[str], list[bool | None]]]:
    """Yield each quality column, with each row's index into its distinct cells, those cells, and their verdicts."""
    given = source.options.quality
    coded = [q for q in qualities if q.scheme != "detail" and not marks_typed_over(q.heading)] or list(qualities)
    # If there are several columns, a given scheme applies to the one whose heading implies it, or else to those that
    # imply none.
    meant = [q for q in coded if q.scheme == given] or [q for q in coded if not q.scheme] or coded[:1]
    for quality in qualities:
        is_flag = quality.scheme in ("flag", "doubt") and not isinstance(given, GoodValues)
        scheme = given if given and quality in meant and not is_flag else quality.scheme
        named = f", by the {scheme} scheme" if isinstance(scheme, str) and scheme in SCHEMES else ""
        source.note(f"Quality comes from {shown(quality.heading)}{named}.")
        codes, cells = block.distinct(quality.column)
        yield quality, codes, cells, [_judged(cell, quality.heading, scheme, source) for cell in cells]


def _judged(cell: str, heading: str, scheme: str | GoodValues | None, source: Source) -> bool | None:
    verdict = _verdict(cell, heading, scheme, source)
    if verdict is None and source.options.quality:
        verdict = _verdict(cell, heading, source.options.quality, source)
    if verdict is not False and not source.before("0.3") and not _is_measured(cell, scheme):
        source.note(f"The quality {shown(cell)} marks a value that was typed over or held at a limit, so it is bad.")
        return False
    return verdict


def judge_cell(cell: str, scheme: str | GoodValues | None) -> tuple[bool, bool] | None:
    """Return whether the historian calls a quality good, and whether the value was measured. None needs a scheme."""
    is_good, is_measured = _verdict(cell, "quality", scheme, Source("")), _is_measured(cell, scheme)
    if is_good is None:
        return None if is_measured else (True, False)
    return is_good, is_measured


def read_quality(block: Block, wanted: np.ndarray, qualities: tuple[Quality, ...], source: Source) -> np.ndarray:
    """Return a mask of the rows that every quality column calls good. Only the `wanted` rows must be understood."""
    good = np.ones(len(block), bool)
    for quality, codes, cells, verdicts in judge(block, qualities, source):
        unknown = np.array([verdict is None for verdict in verdicts], bool)
        if unknown.any() and (rows := np.flatnonzero(unknown[codes] & wanted)).size:
            cause = f"The quality column {shown(quality.heading)} contains {shown(cells[codes[rows[0]]])}."
            raise Unsettled(*source.refuse(cause, "Give its scheme as `quality`.", block.rows[rows[0]]).problems)
        good &= np.array([bool(verdict) for verdict in verdicts], bool)[codes]
    return good


class Unsettled(InputError):
    """A quality code may mean good or bad. The caller, which sees the whole file, can give better advice."""
