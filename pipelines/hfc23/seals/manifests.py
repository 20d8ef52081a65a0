"""The contents of seal.json. Format 1 could seal only a claim's periods, and named no journal."""

import json
from datetime import date, datetime
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, field_validator

from hfc23.errors import InputError, Problem
from hfc23.lake.catalog import Entry
from hfc23.lake.journal.chain import Head
from hfc23.seals.figures import Tables, Value

FORMAT = 2
SPAN = r"[1-9][0-9]{3}(-(0[1-9]|1[0-2]))?"
Sha256 = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
_Instant = Annotated[str, AfterValidator(lambda text: datetime.fromisoformat(text).isoformat())]
# In a seal, expectations/ contains the suites of hfc23 itself. So the site's own suites go under this prefix.
_OWN = "site/"


class Sealed(BaseModel):
    """The fields of every seal: everything that its figures depend on."""

    model_config = ConfigDict(allow_inf_nan=False)

    format: int = FORMAT
    site: str
    sealed_at: _Instant
    through: date
    exports: list[Entry]
    files: dict[str, Sha256]
    rules_sha256: dict[str, Sha256]
    versions: dict[str, str]
    # The revision of the rules that gave these figures. The first release did not record one.
    revision: int = 1
    # Recorded as it was given, and not authenticated.
    sealed_by: str = ""
    reason: str = ""
    # The catalog's other entries: retracted, ignored, or archived again later. A bundle does not contain their
    # originals.
    unread_exports: list[Entry] = []
    # The journal's last entry before the seal.
    journal: Head | None = None
    # A hash of the code that wrote the reports.
    product: str = ""

    @field_validator("exports", "unread_exports")
    @classmethod
    def _have_real_times(cls, entries: list[Entry]) -> list[Entry]:
        for entry in entries:
            datetime.fromisoformat(entry.archived_at)
            datetime.fromisoformat(entry.retracted_at or entry.archived_at)
        return entries

    @property
    def inputs(self) -> dict[str, str]:
        """Map the path of each of the site's own files to its path in the seal."""
        own = (name for name in self.files if name == "site.yml" or name.startswith(("records/", _OWN)))
        return {name.removeprefix(_OWN): name for name in own}

    @property
    def input_hashes(self) -> dict[str, str]:
        return {name: self.files[member] for name, member in self.inputs.items()}

    @property
    def entries(self) -> list[Entry]:
        return sorted([*self.exports, *self.unread_exports], key=lambda entry: entry.version)


def place_of_input(name: str) -> str:
    """Return the path in a seal of one of the site's own files."""
    return name if name == "site.yml" or name.startswith("records/") else f"{_OWN}{name}"


class SealedPeriod(BaseModel):
    period: str
    monitoring_period: str
    start_date: date
    end_date: date
    methodology: str
    gwp: int
    baseline_tco2e: float
    project_tco2e: float
    leakage_tco2e: float
    er_tco2e: float
    # Revisions 1 and 2 set nothing aside.
    set_aside_tco2e: float = 0
    issuable_t: int | None
    deficit_carried_tco2e: float


class Manifest(Sealed):
    """The seal of a claim's monitoring period."""

    monitoring_period: str
    periods: list[SealedPeriod] = Field(min_length=1)
    # A deficit that is carried into this period depends on the figures sealed before it.
    earlier_periods: list[SealedPeriod]
    # The hashes of those seals, by monitoring period.
    earlier_seals: dict[str, Sha256] = {}

    @property
    def name(self) -> str:
        return self.monitoring_period

    @property
    def end_date(self) -> date:
        return self.periods[-1].end_date


class Replaced(BaseModel):
    """The previous version of a ledger's seal, with its main row as it was sealed then."""

    sha256: Sha256
    sealed_at: _Instant
    figures: dict[str, Value]


class LedgerManifest(Sealed):
    """The seal of a year or a month of the ledger."""

    span: str = Field(pattern=f"^{SPAN}$")
    version: int = Field(ge=1)
    end_date: date
    figures: Tables
    replaces: Replaced | None = None

    @property
    def name(self) -> str:
        return self.span


def parse(data: bytes, name: str, remedy: str) -> Manifest | LedgerManifest:
    try:
        stored = json.loads(data)
        if (found := stored.get("format", 1)) > FORMAT:
            cause = f"It has format {found}; this version reads up to {FORMAT}."
            raise InputError(Problem(name, cause, "Upgrade hfc23."))
        return (LedgerManifest if "span" in stored else Manifest).model_validate_json(data)
    except (ValueError, AttributeError, TypeError, RecursionError):
        raise InputError(Problem(name, "It is damaged, or of a later format.", remedy)) from None
