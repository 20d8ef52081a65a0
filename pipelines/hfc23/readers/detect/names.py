"""Find the tag of values that have none: from a title, or from the name of the file or sheet."""

import re
from pathlib import PurePosixPath

from hfc23.readers import words
from hfc23.readers.cells.names import Names
from hfc23.readers.source import shown

_LABELLED = re.compile(r"(?:tag ?name|tag|point|位号|тег)\s*[:=]\s*(\S+)", re.I)


class TagNames(Names):
    def _mentioned(self, text: str, joins: str = "") -> set[str]:
        """Return the known tags that appear as whole words in a title or a file name.

        `joins` are characters that continue a word, as the dash does in `FT-101-A`.
        """
        text = words.plain(text).casefold()
        end = f"(?![{joins}]?[a-z0-9])" if joins else "(?![a-z0-9])"
        found = [
            name for name in self._known if name in text and re.search(f"(?<![a-z0-9]){re.escape(name)}{end}", text)
        ]
        return {self._known[name] for name in found if not any(name != other and name in other for other in found)}

    def in_title(self, cells: tuple[str, ...]) -> set[str]:
        text = " ".join(cells)
        if found := self._mentioned(text, "._-"):
            return found
        label, *rest = [cell for cell in cells if cell] or [""]
        if len(rest) == 1 and words.role(label) == "tag":
            return {rest[0]}
        return set(_LABELLED.findall(text)) or ({label} if not rest and words.is_tag_like(label) else set())

    def _places(self) -> list[str]:
        return [PurePosixPath(place).name for place in reversed((self._source.name, *self._source.parts))]

    def has_tag_of_file(self) -> bool:
        """Return whether `sources`, or the name of the file or sheet, gives exactly one tag."""
        return bool(self._source.options.tag) or any(len(self._mentioned(place)) == 1 for place in self._places())

    def of_file(self, titled: set[str]) -> str:
        """Return the tag of a table that has only times and values."""
        source = self._source
        if source.options.tag and len(titled) != 1:
            return self.known(source.options.tag) or source.options.tag
        places = self._places()
        for found in (titled, *map(self._mentioned, places)):
            if len(found) == 1:
                tag = next(iter(found))
                tag = self.known(tag) or source.options.tag or tag
                source.note(f"The values have no tag of their own; a title or a name gives {shown(tag)}.")
                return tag
        if source.tags:
            raise source.refuse(
                "Nothing says which tag the values belong to.", f"To name it, {source.setting('tag', 'TAG')}."
            )
        source.note("The values have no tag of their own, and are named after the file or sheet.")
        return re.sub(r"(\.[A-Za-z]{2,7})+$", "", places[0]) or "value"
