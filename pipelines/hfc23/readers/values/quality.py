"""Quality columns. The same code is good in one historian and bad in the next, so a scheme is never guessed."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass

import numpy as np

from hfc23.readers import arrays, words
from hfc23.readers.grid import Block
from hfc23.readers.options import GoodValues
from hfc23.readers.source import Source, quoted, shown

SCHEMES: dict[str, Callable[[int], bool]] = {
    "opc-da": lambda code: 192 <= code <= 219,
    "opc-ua": lambda code: 0 <= code < 1 << 30,
    "pi": lambda code: code == 0,
    "ip21": lambda code: code in (0, 4),
    "phd": lambda code: code == 100,
    "wonderware": lambda code: code in (0, 133),
    "wincc": lambda code: code == 1,
    "ignition": lambda code: code == 192,
}
_BY_HEADING = {
    "iptrendqlevel": "ip21",
    "qlevel": "ip21",
    "confidence": "phd",
    "opcquality": "opc-da",
    "good": "flag",
    "isgood": "flag",
    "valid": "flag",
    "questionable": "doubt",
    "bad": "doubt",
    "isbad": "doubt",
}
# A heading, and another that must stand beside it.
_BY_COMPANY = {
    ("validity", "varname"): "wincc",
    ("quality", "qualitydetail"): "wonderware",
    ("quality", "opcquality"): "wonderware",
    ("quality", "tstamp"): "ignition",
    ("statuscode", "sourcetimestamp"): "opc-ua",
}
_GOOD = re.compile(r"good.*|ok|valid|normal|gut|好|好值|良好|正常|有效|хорош(ее|о|ий)|норма|достоверно|정상|양호")
_BAD = re.compile(
    r"(bad|uncertain|suspect|doubtful|questionable|invalid|error|fail|fault|stale|nodata|notconnect|comm(fail|err)).*"
    r"|.*(timeout|failed|nogooddata).*|shutdown|scanoff|offline|outofserv(ice)?|ptcreated|intfshut|null|nan|na|notgood"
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
        found.append(Quality(column, headings(column), _BY_HEADING.get(key) or next(company, None)))
    return found


def verdict_of_word(cell: str) -> bool | None:
    key = words.key(cell)
    return True if _GOOD.fullmatch(key) else False if _BAD.fullmatch(key) else None


def yes_or_no(cell: str) -> bool | None:
    key = words.fold(cell)
    return True if key in _YES or key == "1" else False if key in _NO or key == "0" else None


def _code(cell: str) -> int | None:
    text = words.fold(cell)
    if re.fullmatch("0x[0-9a-f]{1,16}", text):
        return int(text, 16)
    if re.fullmatch(r"[+-]?[0-9]{1,20}([.,][0-9]{1,20})?(e[+-]?[0-9]{1,2})?", text):
        number = float(text.replace(",", "."))
        return int(number) if number.is_integer() else -1
    return None


def _verdict(cell: str, heading: str, scheme: str | GoodValues | None) -> bool | None:
    """None where the cell cannot be judged without a scheme."""
    code = _code(cell)
    if isinstance(scheme, GoodValues):
        return any(
            yes_or_no(cell) is good
            if isinstance(good, bool)
            else words.fold(cell) == words.fold(str(good)) or (code is not None and code == _code(str(good)))
            for good in scheme.good
        )
    answer = yes_or_no(cell) if code is None else yes_or_no(str(code))
    if scheme == "doubt":
        return not cell or answer is False
    if scheme == "flag":
        return bool(answer or verdict_of_word(cell))
    if not cell:
        # Where codes are the rule, a missing one vouches for nothing. Elsewhere only faults may be marked.
        return scheme in (None, "pi")
    if code is not None:
        return SCHEMES[scheme](code) if scheme else None
    # `true` is good under `Quality`, but under `Flag` or `Status` it may well mark a fault.
    word = answer if answer is not None and re.search("(?i)qual|valid", heading) else verdict_of_word(cell)
    return bool(word) if scheme else word


def read_quality(block: Block, wanted: np.ndarray, qualities: tuple[Quality, ...], source: Source) -> np.ndarray:
    """Which rows every quality column calls good. Only the `wanted` rows must be understood."""
    good = np.ones(len(block), bool)
    given = source.options.quality
    # Of several columns, a given scheme is for the one that it names, or else for those that name none.
    meant = [q for q in qualities if q.scheme == given] or [q for q in qualities if not q.scheme] or qualities[:1]
    for quality in qualities:
        is_flag = quality.scheme in ("flag", "doubt") and not isinstance(given, GoodValues)
        scheme = given if given and quality in meant and not is_flag else quality.scheme
        codes, cells = arrays.distinct(block.text(quality.column))
        verdicts = [_verdict(words.clean(cell), quality.heading, scheme) for cell in cells]
        unsettled = np.array([verdict is None for verdict in verdicts], bool)
        if unsettled.any() and (rows := np.flatnonzero(unsettled[codes] & wanted)).size:
            cell = words.clean(cells[codes[rows[0]]])
            cause = f"The quality column {shown(quality.heading)} holds {shown(cell)}, which may mean good or bad."
            if _code(cell) is None:
                remedy = source.setting("quality", f"{{good: [{quoted(cell[:60])}]}}", f"--good {quoted(cell[:60])}")
                raise source.refuse(cause, f"List the values that mean good: {remedy}.", block.rows[rows[0]])
            example = {0: "pi", 1: "wincc", 100: "phd", 133: "wonderware"}.get(_code(cell) or 0, "opc-da")
            remedy = f"Name the historian's scheme ({', '.join(SCHEMES)}, or {{good: [values]}})"
            raise source.refuse(
                cause, f"{remedy}: for example, {source.setting('quality', example)}.", block.rows[rows[0]]
            )
        named = f", by the {scheme} scheme" if isinstance(scheme, str) and scheme in SCHEMES else ""
        source.note(f"Quality comes from {shown(quality.heading)}{named}.")
        good &= np.array([bool(verdict) for verdict in verdicts], bool)[codes]
    return good
