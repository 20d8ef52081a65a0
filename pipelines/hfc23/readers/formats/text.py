"""Decode bytes to text. This module must import little, because site.yml is read with it."""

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
_CODE_PAGES = ("cp1252", "cp1251", "gb18030", "cp949")
# The letters that French, German, Spanish, Portuguese, Italian and the Nordic languages add.
_ALPHABETS = ("àâçéèêëîïôùûüœ", "äöüßé", "áéíóúñüºª", "áâãàçéêíóôõúºª", "àèéìòù", "åäöæøé")
_SIGNS = "°±²³µ·×–—‘’“”«»…€№\u00a0"
# Korean and Chinese code pages use the same bytes. These syllables make up most Korean text.
_HANGUL = (
    "가각간감값강개거건검게결경계고공과관교구국그금급기나날내냉년는능다단담당대더데도동되된들등라량러력로료류"
    "를름리마만매면명모목무문물미반발방배번변보본부분불비사산상생서석선설성세소속수순스습승시식신실아안압액"
    "야양어업없에여역연열영오온요용우운울원월위유율으은을음의이인일입있자작장재저적전점정제조종주중증지진질"
    "차참책처체총출측치코크탄탱터테토통트파판폐표품프플하학한합항해행험현호화확환황회후"
)


def marked_encoding(start: bytes) -> str | None:
    """Return the encoding that a file's first bytes show: a byte-order mark, or the zero bytes of UTF-16."""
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
    """Score from 0 to 1 how much a word looks like the language of the code page."""
    foreign = [character for character in word if not character.isascii()]
    letters = "".join(character for character in word if character.isalpha() and character not in _SIGNS)
    if encoding == "gb18030":
        # Common characters and punctuation have their own ranges of first bytes.
        common = sum(_fits(c, encoding, 0xB0, 0xD7) or _fits(c, encoding, 0xA1, 0xA3) for c in foreign)
        return 0.2 + 0.7 * common / len(foreign)
    if encoding == "cp949":
        return sum(1 if c in _HANGUL else 0.7 * _fits(c, encoding, 0xA1, 0xC8) for c in foreign) / len(foreign)
    if all(character in _SIGNS for character in foreign):
        return 0.95 if len(foreign) == 1 else 0.5
    if not all(character.isalpha() or character in _SIGNS for character in foreign):
        return 0
    cased = letters.islower() or letters.istitle()
    if encoding in ("cp1251", "cp866"):
        russian = re.fullmatch("[А-яЁё]+", letters)
        return 0 if not russian else 0.95 if cased and len(letters) > 2 else 0.85 if cased or letters.isupper() else 0.3
    mostly_ascii = len(foreign) <= 0.6 * len(letters)
    return 1 if mostly_ascii and (cased or letters.isupper()) else 0.5 if mostly_ascii or len(letters) == 1 else 0


def _foreign_part(data: bytes) -> bytes:
    """Return about 200 KB of whole lines, starting near the first line that is not ASCII."""
    first = next((at for at in range(0, len(data), 4096) if not data[at : at + 4096].isascii()), 0)
    start, stop = data.rfind(b"\n", 0, first) + 1, data.find(b"\n", first + 200_000)
    return data[start : stop if stop >= 0 else None]


def guess_encoding(data: bytes, expected: Iterable[str] = (), choices: Iterable[str] = _CODE_PAGES) -> str:
    """Return UTF-8, or else the code page in which the text makes most sense. `expected` are names it may contain.

    charset-normalizer is not used because it needs prose, and an export may have only two words that are not ASCII.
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
        # This is UTF-8 with a damaged byte. A code page would garble all the rest.
        return "utf-8"
    return max(choices, key=lambda encoding: _sense(sample, encoding, expected))


def _runs(text: str) -> list[str]:
    return sorted(run for run in set(re.findall("[A-Za-z\x80-\U0010ffff]+", text)) if not run.isascii())


def _has_name(text: str, expected: Iterable[str]) -> bool:
    folded = text.casefold()
    return any(len(name) > 1 and not name.isascii() and name.casefold() in folded for name in (*words.KNOWN, *expected))


def _sense(sample: bytes, encoding: str, expected: Iterable[str]) -> float:
    text = sample.decode(encoding, "replace")
    runs = _runs(text)
    likeness = sum(_likeness(run, encoding) for run in runs) / max(len(runs), 1)
    return likeness + _has_name(text, expected) - 0.5 * ("\ufffd" in text)


def _is_language(text: str, encoding: str) -> bool:
    """Return whether a text is in the language of its code page. Polish or Japanese also decodes, but as nonsense."""
    runs = _runs(text)
    letters = [c for run in runs for c in run if not c.isascii() and c.isalpha() and c not in _SIGNS]
    if "\ufffd" in text or sum(_likeness(run, encoding) for run in runs) < 0.7 * len(runs):
        return False
    if encoding == "cp1252":
        sign_in_word = re.search(r"[a-z][°±³µ¹¿][a-z]", text)
        return not sign_in_word and any({c.lower() for c in letters} <= set(own) for own in _ALPHABETS)
    if encoding == "cp1251":
        vowels = sum(c in "аеёиоуыэюяАЕЁИОУЫЭЮЯ" for c in letters)
        return not letters or (
            0.25 <= vowels / len(letters) <= 0.7 and not re.search(r"(?i)\b[ъьы]|[^\Wаеиоуыэюя]й", text)
        )
    # The most common Chinese characters use the same bytes as Korean syllables.
    as_korean = "".join(letters).encode(encoding).decode("cp949", "replace")
    common = sum(c in _HANGUL for c in as_korean) / max(len(as_korean), 1)
    if encoding == "cp949":
        return common >= 0.6 and len(letters) > 1
    rare = sum(not _fits(c, encoding, 0xB0, 0xD7) for c in letters)
    may_be_korean = all("가" <= c <= "힣" for c in as_korean) and (common > 0.25 or len(letters) < 4)
    return not letters or (rare <= len(letters) / 4 and not may_be_korean)


def is_certain(data: bytes, encoding: str, expected: Iterable[str] = ()) -> bool:
    """Return whether a guessed encoding is reliable enough for a file that has no option to correct it."""
    if encoding not in _CODE_PAGES:
        return True
    text = data.decode(encoding, "replace")
    if _has_name(text, expected) and "\ufffd" not in text:
        return True
    readings = {other: data.decode(other, "replace") for other in _CODE_PAGES}
    rivals = [other for other, own in readings.items() if own != text and _is_language(own, other)]
    return _is_language(text, encoding) and all(_sense(data, encoding, ()) > _sense(data, o, ()) + 0.1 for o in rivals)


def in_doubt(name: str, cell: str, encoding: str, row: int) -> InputError:
    cause = f"The file is not in UTF-8, and its text does not show which encoding it is in ({encoding} gives '{cell}')."
    return InputError(Problem(name, cause, "Save it as UTF-8.", row))


def _without_comments(data: bytes, name: str) -> bytes:
    opening = rb"--" if name.lower().endswith(".sql") else rb"(?<!\S)#"
    return re.sub(rb"""("[^"\n]*"|'[^'\n]*')|%s[^\r\n]*""" % opening, lambda found: found[1] or b"", data)


def decode(data: bytes, name: str) -> str:
    """Decode a small YAML or SQL file in any encoding. An uncertain guess is accepted only for its comments."""
    marked = marked_encoding(data)
    encoding = marked or guess_encoding(data)
    meant = data if marked else _without_comments(data, name)
    try:
        text = data.decode(encoding, "replace" if meant.isascii() and not marked else "strict")
    except UnicodeDecodeError as fault:
        row = data[: fault.start].decode(encoding, "replace").count("\n") + 1
        cause = f"The file is in {encoding}, but a character here is not."
        raise InputError(Problem(name, cause, "Retype it, and save the file as UTF-8.", row)) from None
    if "\0" in text:
        raise InputError(Problem(name, "This is not a text file.", "Save it as plain text in UTF-8."))
    if not (marked or meant.isascii() or is_certain(data, encoding) or is_certain(meant, encoding)):
        row, line = next((row, line) for row, line in enumerate(meant.split(b"\n"), 1) if not line.isascii())
        raise in_doubt(name, line.decode(encoding, "replace").strip()[:60], encoding, row)
    return text.lstrip("\ufeff")
