"""Bytes to text. This module stays light: site.yml is read with it."""

import codecs
import re
from collections.abc import Iterable

from hfc23.errors import InputError, Problem
from hfc23.readers import words

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    "\ufeff".encode("gb18030"): "gb18030",
}
_SIGNS = "°±²³µ·×–—‘’“”«»…€№\u00a0"
# Korean and Chinese share their bytes; these syllables make up most Korean text.
_HANGUL = (
    "가각간감값강개거건검게결경계고공과관교구국그금급기나날내냉년는능다단담당대더데도동되된들등라량러력로료류"
    "를름리마만매면명모목무문물미반발방배번변보본부분불비사산상생서석선설성세소속수순스습승시식신실아안압액"
    "야양어업없에여역연열영오온요용우운울원월위유율으은을음의이인일입있자작장재저적전점정제조종주중증지진질"
    "차참책처체총출측치코크탄탱터테토통트파판폐표품프플하학한합항해행험현호화확환황회후"
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show: a byte-order mark, or the zero bytes of UTF-16."""
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[0:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > max(min(len(start), 4096) / 5, 10 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _fits(character: str, encoding: str, first: int, last: int) -> bool:
    code = character.encode(encoding, "ignore")
    return len(code) == 2 and first <= code[0] <= last and code[1] >= 0xA1


def _likeness(word: str, encoding: str) -> float:
    """How much a run of letters and signs looks like the language that the code page serves, from 0 to 1."""
    foreign = [character for character in word if not character.isascii()]
    letters = "".join(character for character in word if character.isalpha() and character not in _SIGNS)
    if encoding == "gb18030":
        # Everyday characters and punctuation have rows of their own.
        common = sum(_fits(c, encoding, 0xB0, 0xD7) or _fits(c, encoding, 0xA1, 0xA3) for c in foreign)
        return 0.2 + 0.7 * common / len(foreign)
    if encoding == "cp949":
        return sum(1 if c in _HANGUL else 0.7 * _fits(c, encoding, 0xA1, 0xC8) for c in foreign) / len(foreign)
    if all(character in _SIGNS for character in foreign):
        return 0.95 if len(foreign) == 1 else 0.5
    if not all(character.isalpha() or character in _SIGNS for character in foreign):
        return 0
    cased = letters.islower() or letters.istitle()
    if encoding == "cp1251":
        russian = re.fullmatch("[А-яЁё]+", letters)
        return 0 if not russian else 0.95 if cased and len(letters) > 2 else 0.85 if cased or letters.isupper() else 0.3
    mostly_ascii = len(foreign) <= 0.6 * len(letters)
    return 1 if mostly_ascii and (cased or letters.isupper()) else 0.5 if mostly_ascii or len(letters) == 1 else 0


def _foreign_part(data: bytes) -> bytes:
    """Some 200 KB of whole lines, from about the first that is not ASCII."""
    first = next((at for at in range(0, len(data), 4096) if not data[at : at + 4096].isascii()), 0)
    start, stop = data.rfind(b"\n", 0, first) + 1, data.find(b"\n", first + 200_000)
    return data[start : stop if stop >= 0 else None]


def guess_encoding(data: bytes, expected: Iterable[str] = ()) -> str:
    """UTF-8, or else the code page in which the text makes most sense. `expected` are names it may hold.

    Statistical detectors need prose; an export may have two words that are not ASCII.
    """
    try:
        data.decode()
    except UnicodeDecodeError:
        pass
    else:
        return "utf-8"
    lines = dict.fromkeys(line[:2000] for line in _foreign_part(data).splitlines() if not line.isascii())
    sample = b"\n".join(list(lines)[:300])
    as_utf8 = sample.decode(errors="replace")
    faults = as_utf8.count("\ufffd")
    if len(re.findall("[^\x00-\x7f]", as_utf8)) - faults >= 2 * faults:
        # UTF-8 with a damaged byte: a code page would garble all the rest.
        return "utf-8"
    names = [name for name in (*words.KNOWN, *map(str.casefold, expected)) if len(name) > 1 and not name.isascii()]

    def sense(encoding: str) -> float:
        text = sample.decode(encoding, "replace")
        runs = [run for run in set(re.findall("[A-Za-z\x80-\U0010ffff]+", text)) if not run.isascii()]
        likeness = sum(_likeness(run, encoding) for run in sorted(runs)) / max(len(runs), 1)
        folded = text.casefold()
        return likeness + any(name in folded for name in names) - 0.5 * ("\ufffd" in text)

    return max(("cp1252", "cp1251", "gb18030", "cp949"), key=sense)


def decode(data: bytes, name: str) -> str:
    """The text of a small file, whatever it was saved as."""
    encoding = marked_encoding(data) or guess_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as fault:
        row = data[: fault.start].decode(encoding, "replace").count("\n") + 1
        cause = f"The file is in {encoding}, but a character here is not."
        raise InputError(Problem(name, cause, "Retype it, and save the file as UTF-8.", row)) from None
    if "\0" in text:
        raise InputError(Problem(name, "This is not a text file.", "Save it as plain text in UTF-8."))
    return text.lstrip("\ufeff")
