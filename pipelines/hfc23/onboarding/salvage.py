"""Keep the valid parts of a faulty site.yml, so that one fault does not hide the others."""

import copy
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from hfc23.errors import InputError, Problem
from hfc23.readers.formats.text import decode
from hfc23.site import rules
from hfc23.site.document import FILE, Document, KeyPath
from hfc23.site.folder import Site, open_site
from hfc23.site.model import SiteConfig

# Placeholders for the keys that every site must have.
_STAND_INS: dict[str, Any] = {"name": "Site", "timezone": "UTC", "lines": {"?": {"commercial_start": "2000-01-01"}}}
# A placeholder for a faulty tag. The readers still know its name, and accept any unit for it.
_ANY_TAG = {"kind": "condition", "unit": ""}
_NAMED = ("lines", "facilities", "vents", "consumption", "tags")


@dataclass
class Salvage:
    """The valid parts of a site.

    `is_sound` is true if the accounting can run on it. `mended` lists the parts that were removed or replaced.
    """

    site: Site
    problems: list[Problem]
    is_sound: bool
    mended: set[tuple[str, ...]] = field(default_factory=set)

    def follows(self, cause: str, path: KeyPath | None = None) -> bool:
        """Return whether a fault may be only a side effect of removing or replacing a faulty part."""
        where = _part(path) if path else None
        for part in self.mended:
            is_near = where and where[: len(part)] == part[: len(where)]
            is_named = len(part) > 1 and f"'{part[1]}'" in cause.casefold()
            if is_near or is_named or (len(part) == 1 and part[0] in _NAMED and "is not " in cause):
                return True
        return False

    def add(self, faults: Iterable[tuple[KeyPath, str, str]]) -> None:
        for path, cause, remedy in faults:
            problem = self.site.document.problem(path, cause, remedy)
            if problem not in self.problems and not self.follows(cause, path):
                self.problems.append(problem)


def open_anyway(folder: Path) -> Salvage:
    try:
        salvage = Salvage(open_site(folder), [], is_sound=True)
    except InputError as error:
        if not (folder / FILE).is_file():
            raise
        salvage = _mended(folder, list(error.problems))
    if ("lines",) not in salvage.mended:
        salvage.add(rules.monitoring_faults(salvage.site.config))
    salvage.problems.sort(key=lambda problem: problem.row or 0)
    return salvage


def _mended(folder: Path, problems: list[Problem]) -> Salvage:
    try:
        document = Document(decode((folder / FILE).read_bytes(), FILE))
    except InputError:
        config = SiteConfig.model_validate(_STAND_INS)
        site = Site(folder.resolve(), config, Document("{}"), {})
        return Salvage(site, problems, is_sound=False, mended={(key,) for key in SiteConfig.model_fields})
    data, mended = copy.deepcopy(document.data), set()
    while True:
        try:
            config = SiteConfig.model_validate(data)
            break
        except ValidationError as error:
            # Remove one key at a time. Start with the last, because removing a list item shifts the items after it.
            path = error.errors()[-1]["loc"]
            mended.add(_part(_mend(data, path)))
    salvage = Salvage(Site(folder.resolve(), config, document, {}), problems, is_sound=False, mended=mended)
    salvage.add(rules.faults(config))
    return salvage


def _mend(data: dict[str, Any], path: KeyPath) -> KeyPath:
    """Remove the deepest key of the path that exists in the data, and return that key's path."""
    trail: list[tuple[Any, str | int]] = []
    holder: Any = data
    for step in path:
        keys = range(len(holder)) if isinstance(holder, list) else list(holder) if isinstance(holder, dict) else []
        alike = [key for key in keys if key == step] or [key for key in keys if str(key).lower() == str(step)]
        if not alike:
            break
        trail.append((holder, alike[0]))
        holder = holder[alike[0]]
    reached = tuple(key for _, key in trail)
    if trail:
        holder, key = trail[-1]
        if len(trail) == 2 and str(reached[0]).lower() == "tags" and holder[key] != _ANY_TAG:
            holder[key] = dict(_ANY_TAG)
        else:
            del holder[key]
    if len(trail) < 2 and path[0] in _STAND_INS:
        data[str(path[0])] = copy.deepcopy(_STAND_INS[str(path[0])])
    return reached or path[:1]


def _part(path: KeyPath) -> tuple[str, ...]:
    """Return the path of the line, tag or other named item that a key belongs to, or else the path of its section."""
    folded = tuple(str(key).casefold() for key in path)
    return folded[:2] if folded[0] in _NAMED else folded[:1]
