"""The editions of the methodology, with their constants, from data/constants."""

from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from typing import Any

from hfc23.base import suites
from hfc23.base.resources import CONSTANTS, read_yaml
from hfc23.errors import suggest


@dataclass(frozen=True)
class Edition:
    id: str
    title: str
    variants: tuple[str, ...]
    caveat: str | None
    language: str
    gwp_from: dict[date, int]
    constants: dict[str, dict[str, Any]]
    thresholds: dict[str, float]
    replaced_on: date | None = None

    @property
    def from_v06(self) -> bool:
        return "v06" in self.variants

    def gwp_on(self, day: date) -> int:
        return self.gwp_from[max(start for start in self.gwp_from if start <= day)]


@cache
def editions() -> dict[str, Edition]:
    limits = {name: entry["value"] for name, entry in suites.thresholds().items()}
    return {
        name: Edition(
            id=name,
            title=entry["title"],
            variants=tuple(entry["sql"]),
            caveat=entry.get("caveat"),
            language=entry.get("language", "en"),
            gwp_from={step["from"]: step["value"] for step in entry["gwp"]},
            constants=read_yaml(CONSTANTS / "constants.yml") | entry.get("constants", {}),
            thresholds=limits | entry.get("thresholds", {}),
            replaced_on=entry.get("replaced"),
        )
        for name, entry in read_yaml(CONSTANTS / "editions.yml").items()
    }


def edition(name: str) -> Edition:
    """Return the edition with this name. If there is none, raise ValueError with a remedy."""
    for known in editions().values():
        if known.id.casefold() == name.strip().casefold():
            return known
    raise ValueError(f"'{name}' is not an edition. {suggest(name, editions())}")


@cache
def no_claim() -> Edition:
    """Return the edition for a site that has only a ledger.

    The claim's SQL still runs, with no periods, so that its tables exist and are empty.
    """
    return replace(edition("AM0001-v06"), id="", title="Ledger only")


def published_gwps() -> dict[int, str]:
    return read_yaml(CONSTANTS / "published_gwp.yml")
