"""Units of conditions and levels. No sum depends on them, so a site may declare any unit. These are the known ones."""

import re

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.vocabulary import entries, meanings

_BY_SPELLING = {words.key(unit): unit for unit, _ in entries("units")} | meanings("units")


def any_unit(text: str) -> str | None:
    """Return our name for a unit, whether or not the accounting uses it."""
    return units.canonical(text) or _BY_SPELLING.get(re.sub(r"[\s°º˚()\[\].]", "", words.fold(text)))
