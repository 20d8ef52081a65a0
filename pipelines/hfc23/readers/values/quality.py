"""Quality columns. The same code is good in one historian and bad in the next, so a scheme is never guessed."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import arrays, words
from hfc23.readers.grid import Block
from hfc23.readers.options import GoodValues
from hfc23.readers.source import Source, shown

SCHEMES: dict[str, Callable[[int], bool]] = {
    # HDA and vendors use the higher bits, the highest of which makes a signed number negative.
    "opc-da": lambda code: 192 <= code & 0xFF <= 219 and not -(1 << 16) < code < 0,
    "opc-ua": lambda code: 0 <= code < 1 << 30,
    "pi": lambda code: code == 0,
    "ip21": lambda code: code in (0, 4),
    "phd": lambda code: code == 100,
    "wonderware": lambda code: code in (0, 133),
    "wincc": lambda code: code == 1,
    "ignition": lambda code: code in (192, 200, 201, 203),
}
_BY_HEADING = {
    "iptrendqlevel": "ip21",
    "qlevel": "ip21",
    "confidence": "phd",
    "opcquality": "opc-da",
    "dataintegrity": "ignition",
    "qualitydetail": "detail",
}
# A heading, and another that must stand beside it.
_BY_COMPANY = {
    ("validity", "varname"): "wincc",
    ("quality", "qualitydetail"): "wonderware",
    ("quality", "opcquality"): "wonderware",
    ("quality", "tstamp"): "ignition",
    ("statuscode", "sourcetimestamp"): "opc-ua",
}
_GOOD = re.compile(
    r"good.*|ok|valid|noerror|normal|gut|好|好值|良好|正常|有效|хорош(ее|о|ий)|норма|достоверно|정상|양호"
)
_BAD = re.compile(
    r"(bad|uncertain|suspect|doubtful|questionable|invalid|error|fail|fault|stale|nodata|notconnect|comm(fail|err)).*"
    r"|.*(timeout|failed|nogooddata).*|shutdown|scanoff|offline|outofserv(ice)?|ptcreated|intfshut|null|nan|na|notgood"
    r"|notvalid|notok|rejected"
    r"|schlecht|坏|坏值|坏点|异常|无效|故障|可疑|不确定|плох(ое|о|ой)|недостоверно|ошибка|неопредел.*|불량|오류"
)
_YES, _NO = {"true", "yes", "y", "是", "да", "истина", "wahr"}, {"false", "no", "n", "否", "нет", "ложь", "falsch"}


@dataclass(frozen=True)
class Quality:
    column: int
    heading: str
    # What the header says of the codes, if anything.
    scheme: str | None


def quality_columns(columns: list[int], headings: Callable[[int], str], all_keys: Collection[str]) -> list[Quality]:
    found = []
    for column in columns:
        key = words.key(headings(column))
        company = (scheme for (own, other), scheme in _BY_COMPANY.items() if own == key and other in all_keys)
        sense = words.quality_sense(headings(column))
        scheme = _BY_HEADING.get(key) or next(company, None) or (None if sense == "code" else sense)
        found.append(Quality(column, headings(column), scheme))
    return found


def verdict_of_word(cell: str) -> bool | None:
    key = words.key(cell)
    return True if _GOOD.fullmatch(key) else False if _BAD.fullmatch(key) else None


def is_standard_word(cell: str) -> bool:
    """Whether a word can only be about a reading, as `OK` or `Fault` need not."""
    return bool(
        re.match(
            r"good|bad|uncertain|(in|not)?valid$|suspect$|questionable$|[有无]效$|(не)?достоверно$", words.key(cell)
        )
    )


def yes_or_no(cell: str) -> bool | None:
    key = words.fold(cell)
    return True if key in _YES or key == "1" else False if key in _NO or key == "0" else None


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


def _verdict(cell: str, heading: str, scheme: str | GoodValues | None) -> bool | None:
    """None where the cell cannot be judged without a scheme."""
    code = code_of(cell)
    if isinstance(scheme, GoodValues):
        return any(
            yes_or_no(cell) is good
            if isinstance(good, bool)
            else words.fold(cell) == words.fold(str(good)) or (code is not None and code == code_of(str(good)))
            for good in scheme.good
        )
    answer = _answer(cell, code)
    if scheme == "detail":
        # Wonderware's own remarks are 44 and from 128 up; the rest are OPC's bad and uncertain.
        return code is None or code == 44 or code & 0xFF >= 128
    if scheme == "doubt":
        if words.key(cell) in ("", "null", "none"):
            return True
        return not answer if answer is not None else False if code else verdict_of_word(cell)
    if scheme == "flag":
        return answer if answer is not None else bool(cell) and verdict_of_word(cell)
    if not cell:
        # Where codes are the rule, a missing one vouches for nothing. Elsewhere only faults may be marked.
        return scheme in (None, "pi")
    if code is not None:
        return SCHEMES[scheme](code) if scheme else None
    # `true` is good under `Quality`, but under `Flag` or `Status` it may well mark a fault.
    word = answer if yes_or_no(cell) is not None and re.search("(?i)qual|valid", heading) else verdict_of_word(cell)
    return bool(word) if scheme else word


def judge(
    block: Block, qualities: tuple[Quality, ...], source: Source
) -> Iterator[tuple[Quality, np.ndarray, list[str], list[bool | None]]]:
    """For each column: each row's index into its distinct cells, those, and the verdict on each if there is one."""
    given = source.options.quality
    coded = [quality for quality in qualities if quality.scheme != "detail"] or list(qualities)
    # Of several columns, a given scheme is for the one that it names, or else for those that name none.
    meant = [q for q in coded if q.scheme == given] or [q for q in coded if not q.scheme] or coded[:1]
    for quality in qualities:
        is_flag = quality.scheme in ("flag", "doubt") and not isinstance(given, GoodValues)
        scheme = given if given and quality in meant and not is_flag else quality.scheme
        codes, cells = arrays.distinct(block.text(quality.column))
        cells = [words.clean(cell) for cell in cells]
        verdicts = [_verdict(cell, quality.heading, scheme) for cell in cells]
        if given and None in verdicts:
            verdicts = [
                _verdict(c, quality.heading, given) if v is None else v for c, v in zip(cells, verdicts, strict=True)
            ]
        named = f", by the {scheme} scheme" if isinstance(scheme, str) and scheme in SCHEMES else ""
        source.note(f"Quality comes from {shown(quality.heading)}{named}.")
        yield quality, codes, cells, verdicts


class Unsettled(InputError):
    """A quality that may be good or bad. Whoever can see the whole file has better advice to give."""


def read_quality(block: Block, wanted: np.ndarray, qualities: tuple[Quality, ...], source: Source) -> np.ndarray:
    """Which rows every quality column calls good. Only the `wanted` rows must be understood."""
    good = np.ones(len(block), bool)
    for quality, codes, cells, verdicts in judge(block, qualities, source):
        unknown = np.array([verdict is None for verdict in verdicts], bool)
        if unknown.any() and (rows := np.flatnonzero(unknown[codes] & wanted)).size:
            cause = f"The quality column {shown(quality.heading)} holds {shown(cells[codes[rows[0]]])}."
            raise Unsettled(*source.refuse(cause, "Give its scheme as `quality`.", block.rows[rows[0]]).problems)
        good &= np.array([bool(verdict) for verdict in verdicts], bool)[codes]
    return good
