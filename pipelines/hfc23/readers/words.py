"""Cells and headings as they are compared, and what the vocabulary says of them."""

import re
import unicodedata
from functools import lru_cache

from hfc23.readers.vocabulary import meanings, pattern

_UNSEEN = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad\x1a]")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_BRACKETS = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]", re.DOTALL)


def clean(text: str) -> str:
    """A cell without the spaces around it and the characters that cannot be seen."""
    return (text if text.isascii() and "\x1a" not in text else _UNSEEN.sub("", text)).strip()


def plain(text: str) -> str:
    """Clean, and with full-width characters, odd spaces and dashes as their ASCII kin."""
    return clean(text) if text.isascii() else _DASHES.sub("-", unicodedata.normalize("NFKC", clean(text))).strip()


def fold(text: str) -> str:
    """A name, whatever its case and spacing."""
    return "".join(plain(text).casefold().split())


def key(text: str) -> str:
    """A heading, whatever its case and punctuation."""
    return re.sub(r"[\W_]", "", plain(text).casefold())


def bracketed(text: str) -> tuple[str, str]:
    """`Flow (kg/h)` as `Flow` and `kg/h`."""
    text = plain(text)
    found = _BRACKETS.fullmatch(text) if len(text) < 300 else None
    return (found[1], found[2].strip()) if found else (text, "")


_ROLE_OF = meanings("headings")
KNOWN = frozenset(_ROLE_OF)

ZONE = re.compile(r"(?<![a-z])(?:utc|gmt)(?![a-z])\s?([+-]\d{1,2}(?::?\d\d)?)?|(?<=[a-z])utc$|^utc(?=[a-z])", re.I)


@lru_cache(maxsize=4096)
def role(heading: str) -> str | None:
    """What a column with this heading holds, if the heading says."""
    name = bracketed(heading)[0]
    if found := _ROLE_OF.get(key(heading)) or _ROLE_OF.get(key(name)) or _ROLE_OF.get(key(name.split(",")[0])):
        return found
    if ZONE.search(name) and _ROLE_OF.get(key(ZONE.sub("", name)) or "time") == "time":
        return "time"
    return None


def tokens(heading: str) -> list[str]:
    """`IsValueGood` and `is_value_good` as three words."""
    return re.findall(
        r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", plain(heading)).casefold()
    )


_PARTS, _SENSES, _KEYS = map(meanings, ("time_parts", "quality_headings", "key_headings"))


def part(heading: str) -> str | None:
    """The part of a time that a heading names."""
    return _PARTS.get(key(heading)) or _PARTS.get(key(bracketed(heading)[0]))


def may_be_hour(heading: str) -> bool:
    return part(heading) == "hour" or key(heading) in ("h", "hb") or bool({"hour", "hr"} & set(tokens(heading)))


def quality_sense(heading: str) -> str | None:
    """`flag`, `doubt` or `code`, if every word of a heading is about a reading's quality."""
    own = [word.removeprefix("is") if word.removeprefix("is") in _SENSES else word for word in tokens(heading)]
    senses = {_SENSES.get(word) for word in own if not pattern("of_a_reading").fullmatch(word)}
    if not senses or None in senses:
        return None
    is_negated = bool({"not", "no"} & set(own))
    sides = senses - {"code"}
    if len(sides) != 1 or {"code", "status"} & set(own):
        return "code"
    return "flag" if (sides == {"flag"}) != is_negated else "doubt"


def has_quality_word(heading: str) -> bool:
    return any(word in _SENSES for word in tokens(heading))


def key_sense(heading: str) -> str | None:
    """`place`, `name` or `substance`, if a heading says what each row is of; `sample` if it only may."""
    own = tokens(bracketed(heading)[0])
    senses = [_KEYS.get(word) for word in own if not pattern("of_a_key").fullmatch(word)]
    if not senses:
        return "sample" if {"sample", "name"} & set(own) else None
    return None if None in senses else senses[-1]


def is_about_the_shift(heading: str) -> bool:
    """Who was on duty, or what the day was like: labels that come round, but of one series."""
    return bool(pattern("shift").search(key(heading)))


def is_summary(cell: str) -> bool:
    """Whether a cell labels a row of figures about the readings, such as their sum."""
    return bool(pattern("summary").fullmatch(key(cell)))


def is_extreme(cell: str) -> bool:
    """Whether a cell names a statistic that cannot stand for the readings, as their average or total can."""
    return bool(pattern("extreme").fullmatch(key(cell)))


def looks_like_unit(cell: str) -> bool:
    """Such as `Sm3/h`, whether or not it is a unit that a site can declare."""
    return bool(re.fullmatch(rf"[(\[]?(?:{pattern('unit').pattern})(/\w{{1,5}})?[)\]]?", plain(cell).casefold()))


def is_tag_like(cell: str) -> bool:
    return bool(re.fullmatch(r"(?=.*\d)(?=.*[A-Za-z])[A-Za-z0-9_.:/\\-]{3,80}", bracketed(cell)[0]))


def is_cut_short(cell: str) -> bool:
    """PI DataLink's mark on an array with more values than cells."""
    return "resize to show all values" in cell.casefold()
