"""Normalise cells and headings for comparison, and look them up in the vocabulary."""

import re
import unicodedata
from functools import lru_cache

from hfc23.readers.vocabulary import meanings, pattern

_UNSEEN = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad\x1a]")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_BRACKETS = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]", re.DOTALL)


def clean(text: str) -> str:
    """Remove the spaces around a cell, and invisible characters."""
    return (text if text.isascii() and "\x1a" not in text else _UNSEEN.sub("", text)).strip()


def plain(text: str) -> str:
    """Clean a cell, and replace full-width characters, unusual spaces and dashes with ASCII."""
    return clean(text) if text.isascii() else _DASHES.sub("-", unicodedata.normalize("NFKC", clean(text))).strip()


def fold(text: str) -> str:
    """Normalise a name, so that case and spacing do not matter."""
    return "".join(plain(text).casefold().split())


def key(text: str) -> str:
    """Normalise a heading, so that case and punctuation do not matter."""
    return re.sub(r"[\W_]", "", plain(text).casefold())


def bracketed(text: str) -> tuple[str, str]:
    """Split `Flow (kg/h)` into `Flow` and `kg/h`."""
    text = plain(text)
    found = _BRACKETS.fullmatch(text) if len(text) < 300 else None
    return (found[1], found[2].strip()) if found else (text, "")


_ROLE_OF = meanings("headings")
KNOWN = frozenset(_ROLE_OF)

ZONE = re.compile(r"(?<![a-z])(?:utc|gmt)(?![a-z])\s?([+-]\d{1,2}(?::?\d\d)?)?|(?<=[a-z])utc$|^utc(?=[a-z])", re.I)


@lru_cache(maxsize=4096)
def role(heading: str) -> str | None:
    """Return the role that a heading gives its column, or None."""
    name = bracketed(heading)[0]
    if found := _ROLE_OF.get(key(heading)) or _ROLE_OF.get(key(name)) or _ROLE_OF.get(key(name.split(",")[0])):
        return found
    if ZONE.search(name) and _ROLE_OF.get(key(ZONE.sub("", name)) or "time") == "time":
        return "time"
    return None


def tokens(heading: str) -> list[str]:
    """Split a heading such as `IsValueGood` or `is_value_good` into words."""
    return re.findall(
        r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", plain(heading)).casefold()
    )


_PARTS, _SENSES, _KEYS = map(meanings, ("time_parts", "quality_headings", "key_headings"))


def part(heading: str) -> str | None:
    """Return the part of a time that a heading names, or None."""
    return _PARTS.get(key(heading)) or _PARTS.get(key(bracketed(heading)[0]))


def may_be_hour(heading: str) -> bool:
    return part(heading) == "hour" or key(heading) in ("h", "hb") or bool({"hour", "hr"} & set(tokens(heading)))


def quality_sense(heading: str) -> str | None:
    """Return `flag`, `doubt` or `code` if every word of a heading is about a reading's quality."""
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
    """Return `place`, `name` or `substance` if a heading says what each row measures, and `sample` if it might."""
    own = tokens(bracketed(heading)[0])
    senses = [_KEYS.get(word) for word in own if not pattern("of_a_key").fullmatch(word)]
    if not senses:
        return "sample" if {"sample", "name"} & set(own) else None
    return None if None in senses else senses[-1]


def is_about_the_shift(heading: str) -> bool:
    """Return whether a heading is about who was on duty, or the kind of day. Such labels repeat within one series."""
    return bool(pattern("shift").search(key(heading)))


def is_summary(cell: str) -> bool:
    """Return whether a cell labels a summary of the readings, such as their sum."""
    return bool(pattern("summary").fullmatch(key(cell)))


def is_extreme(cell: str) -> bool:
    """Return whether a cell names a statistic, such as a maximum, that cannot be used as readings."""
    return bool(pattern("extreme").fullmatch(key(cell)))


def looks_like_unit(cell: str) -> bool:
    """Return whether a cell looks like a unit, such as `Sm3/h`, even one that a site cannot declare."""
    return bool(re.fullmatch(rf"[(\[]?(?:{pattern('unit').pattern})(/\w{{1,5}})?[)\]]?", plain(cell).casefold()))


def is_tag_like(cell: str) -> bool:
    return bool(re.fullmatch(r"(?=.*\d)(?=.*[A-Za-z])[A-Za-z0-9_.:/\\-]{3,80}", bracketed(cell)[0]))


def is_cut_short(cell: str) -> bool:
    """Return whether a cell is PI DataLink's mark for an array that has more values than cells."""
    return "resize to show all values" in cell.casefold()
