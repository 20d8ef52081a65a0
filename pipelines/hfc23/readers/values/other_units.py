"""Units of conditions and levels. No sum depends on them, so a site may declare any; these are the ones told apart."""

import re

from hfc23.base import units
from hfc23.readers import words

_SPELLINGS = {
    "°C": "c degc degreesc celsius oc с градс 摄氏度",
    "°F": "f degf degreesf fahrenheit",
    "K": "kelvin degk",
    "Pa": "па",
    "hPa": "mbar",
    "kPa": "кпа kpag kpaa 千帕",
    "MPa": "мпа mpag mpaa 兆帕",
    "bar": "бар barg bara",
    "psi": "psig psia",
    "atm": "",
    "mmHg": "torr",
    "mmH2O": "mmwc",
    "mm": "мм 毫米",
    "cm": "см 厘米",
    "m": "м 米",
    "in": "inch inches",
    "ft": "feet",
}
_BY_SPELLING = {
    spelling: unit for unit, others in _SPELLINGS.items() for spelling in (words.key(unit), *others.split())
}


def any_unit(text: str) -> str | None:
    """Our name for a unit, whether or not the accounting knows it."""
    return units.canonical(text) or _BY_SPELLING.get(re.sub(r"[\s°º˚()\[\].]", "", words.fold(text)))
