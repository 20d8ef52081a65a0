"""Open a site folder: read and check site.yml, and report each fault with its row."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from hfc23.errors import InputError, Problem, suggest
from hfc23.readers.formats.text import decode
from hfc23.readers.options import ReadOptions
from hfc23.site import editions, rules
from hfc23.site.document import FILE, Document, KeyPath
from hfc23.site.model import SiteConfig


@dataclass(frozen=True)
class Site:
    folder: Path
    config: SiteConfig
    document: Document
    hashes: dict[str, str]

    @property
    def lake(self) -> Path:
        return self.folder / "lake"

    @property
    def exports(self) -> Path:
        return self.folder / "exports"

    @property
    def records(self) -> Path:
        return self.folder / "records"

    def refuse(self, faults: Iterable[tuple[KeyPath, str, str]]) -> None:
        if problems := [self.document.problem(*fault) for fault in faults]:
            raise InputError(*dict.fromkeys(problems))

    def under(self, methodology: str | None) -> "Site":
        """Return the same site under another edition."""
        if methodology is None:
            return self
        if self.config.crediting is None:
            raise InputError(Problem("--methodology", "The site makes no claim.", "Add `crediting` to site.yml."))
        try:
            edition = editions.edition(methodology)
        except ValueError as error:
            raise InputError(Problem("--methodology", str(error), "")) from None
        return replace(self, config=self.config.model_copy(update={"methodology": edition.id}))

    def read_options(self, name: str) -> ReadOptions:
        """Merge all the `sources` entries that match a file. If two set the same key, the later entry wins."""
        keys: dict[str, Any] = {}
        for source in self.config.sources:
            if source.matches(name):
                keys |= {key: getattr(source, key) for key in source.model_fields_set - {"files", "revisions"}}
        return ReadOptions.model_validate(keys | {"timezone": keys.get("timezone") or self.config.timezone})


def open_site(folder: Path, methodology: str | None = None) -> Site:
    if not (folder / FILE).is_file():
        remedy = "Name a site's folder, or start one with `hfc23 init`."
        raise InputError(Problem(str(folder), f"There is no {FILE} here.", remedy))
    data = (folder / FILE).read_bytes()
    document = Document(decode(data, FILE))
    try:
        config = SiteConfig.model_validate(document.data)
    except ValidationError as error:
        raise InputError(*(_explain(document, dict(fault)) for fault in error.errors())) from None
    site = Site(folder.resolve(), config, document, {FILE: hashlib.sha256(data).hexdigest()})
    site.refuse(rules.faults(config))
    return site.under(methodology)


def _explain(document: Document, fault: dict[str, Any]) -> Problem:
    path, given = fault["loc"], fault["input"]
    match fault["type"]:
        case "extra_forbidden":
            return document.problem(path, "This key is unknown.", suggest(str(path[-1]), _keys_at(path[:-1])))
        case "missing":
            return document.problem(path, "This key is missing.", "Add it.")
        case _ if given is None:
            return document.problem(path, "It is empty.", "Fill it in, or remove the key.")
        case "value_error":
            return document.problem(path, str(fault["ctx"]["error"]), "")
        case "literal_error":
            words = [word for word in fault["ctx"]["expected"].split("'")[1::2] if word]
            return document.problem(path, f"'{given}' is not allowed.", suggest(str(given), words))
        case "model_type" | "dict_type":
            return document.problem(path, "This must be a mapping of keys to values.", "Write them like {key: value}.")
        case "less_than_equal" if fault["ctx"]["le"] <= 1:
            return document.problem(path, f"{given} is above {fault['ctx']['le']}.", "Write 1% as 0.01 or as '1%'.")
    return document.problem(path, f"{fault['msg']}, not '{given}'.", "Correct it.")


def _keys_at(path: KeyPath) -> list[str]:
    def section_in(annotation: Any) -> Any:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return annotation
        return next(filter(None, map(section_in, get_args(annotation))), None)

    section: Any = SiteConfig
    for key in path:
        if key in section.model_fields:
            section = section_in(section.model_fields[key].annotation) or section
    return [field.alias or name for name, field in section.model_fields.items()]
