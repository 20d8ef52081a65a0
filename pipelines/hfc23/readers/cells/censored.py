"""Read censored laboratory results, which give only a bound: `<5`, `ND`, `>2000`."""

import re
from typing import NamedTuple

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.vocabulary import pattern

_LIMIT = (
    r"(?:the)?(?:l?lo[dqr]|u?loq|m?[dqr]l|[lp]ql|[ir]dl|l[dq]|nwg|bg|ng|[пн]п?к?о|(?:method|lower)?"
    r"(?:detection|quantitation|quantification|reporting)(?:limit|level)?|limit(?:of[a-z]+)?"
    r"|(?:方法|最低)?(?:检出|检测|定量|测定)下?限|(?:нижнего)?предела?[а-я]*|검출한계|정량한계)"
)
_SIGNED = re.compile(rf"(?:({pattern('below').pattern})|{pattern('above').pattern})\s*(.*)", re.I | re.S)
_FIGURE = re.compile(r"([-+]?[.,]?\d[\d.,' ]*(?:[eE][-+]?\d+)?)\s*(.*)", re.S)
# Some countries write the number first: 0.5L in China, 5 U at the US EPA, 5 미만 in Korea.
_MARKED_AFTER = re.compile(r"([\d.,]+)(?:L|\s?U|\s?\(L\)|\s?ND|\s?미만)")


class Bound(NamedTuple):
    """A censored result. `figure` and `unit` are as written, and are empty if the cell has none."""

    sign: str
    figure: str = ""
    unit: str = ""


def _says_none_found(text: str) -> bool:
    # Without its slash or dots, the Russian н/о ("not detected") is the word for "but".
    return bool(pattern("none_found").fullmatch(words.key(text)) or re.fullmatch(r"н[/.\\]о\.?", words.fold(text)))


def _with_figure(sign: str, text: str) -> Bound | None:
    found = _FIGURE.fullmatch(text.strip())
    if not found or (found[2] and not units.canonical(found[2]) and not re.fullmatch(r"pp\w+|\w+/\w+", found[2])):
        return None
    return Bound(sign, found[1].strip(), found[2])


def bound_of(cell: str) -> Bound | None:
    if len(cell) > 60:
        return None
    text = words.plain(cell).removeprefix("'")
    if marked := _MARKED_AFTER.fullmatch(text):
        return Bound("<", marked[1])
    if pattern("over_range").fullmatch(words.key(text)):
        return Bound(">")
    signed = _SIGNED.fullmatch(text)
    sign, rest = ("<" if signed[1] else ">", signed[2]) if signed else ("<", text)
    if signed and (bound := _with_figure(sign, words.bracketed(rest)[0])):
        return bound
    # What is left is words, perhaps followed by the limit: `ND`, `<LOD (0.5)`, `ND <5`.
    said, figure = re.split(r"(?=[(\[<≤=:]|\d|$)", rest, maxsplit=1)
    if not (_says_none_found(said) or (signed and re.fullmatch(_LIMIT, words.key(said)))):
        return None
    figure = re.sub(r"^\D*?(?=[.,]?\d)", "", figure).rstrip(")] ")
    return _with_figure(sign, figure) if re.search(r"\d", figure) else Bound(sign)
