"""The keys of site.yml, format 1."""

import re
from collections.abc import Iterator
from datetime import date, tzinfo
from fnmatch import fnmatchcase
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, PrivateAttr, field_validator, model_validator

from hfc23.base import zones
from hfc23.base.clock import DAY, anniversary
from hfc23.errors import InputError, Problem
from hfc23.readers.options import ReadOptions
from hfc23.site import editions
from hfc23.site.feeds import Feed, FeedName
from hfc23.site.fields import (
    Amount,
    CalendarSpan,
    Day,
    Duration,
    Fraction,
    Name,
    Number,
    Positive,
    Section,
    SmallFraction,
    Zone,
    percent,
)
from hfc23.site.tags import Tag

FORMAT = 1
# Raise this when a rule changes a claim's figures or adds an error. A seal is verified under the revision that it
# names.
REVISION = 3
Years = Annotated[int, Field(ge=1, le=30)]


def _published(gwp: int) -> int:
    if gwp not in editions.published_gwps():
        published = ", ".join(map(str, sorted(editions.published_gwps())))
        raise ValueError(f"{gwp} is not a published GWP of HFC-23. Use one of {published}, or leave it out.")
    return gwp


class Renewal(Section):
    years: Years
    lowest_monthly_rate: SmallFraction | None = None


class Crediting(Section):
    start: Day
    years: Years
    renewals: list[Renewal] = Field([], max_length=5)

    @property
    def total_years(self) -> int:
        return self.years + sum(renewal.years for renewal in self.renewals)

    @property
    def end(self) -> date:
        return anniversary(self.start, self.total_years) - DAY


class Applicability(Section):
    operating_history: bool | None = None
    on_site: bool | None = None
    no_total_destruction_rule: bool | None = None
    all_vented_before: bool | None = None
    historical_data: bool | None = None


class Period(Section):
    id: Name
    start: Day
    end: Day
    monitoring_period: Name | None = None
    regulated_fraction: Fraction = 0
    allowed_hfc23_t: dict[str, Amount] = Field({})
    voluntary: bool = False


class GasStream(Section):
    meters: list[Name]
    concentration: Name
    concentration_accuracy: Fraction | None = None


class Inlet(GasStream):
    hcfc22_concentration: Name | None = None


class Capacity(Section):
    hcfc22: Positive
    cfc: Positive


class Service(Section):
    start: Day | None = None
    end: Day | None = None


class Running(Section):
    tag: Name
    min: Number | None = None
    max: Number | None = None


class Vent(GasStream):
    in_service: Service = Service()


class Ledger(Section):
    # No plant generates 10% of its output as HFC-23, so 0.1 is a percentage whose % sign was left out.
    limit: Annotated[float, Field(gt=0, le=0.05), BeforeValidator(percent)] | None = None
    gwp: Annotated[int, AfterValidator(_published)] = 14800


class Line(Section):
    commercial_start: Day
    hcfc22: Name | None = None
    hfc23: GasStream | None = None
    destination: Literal["inlet", "voluntary_inlet", "vent"] = "inlet"
    capacity_t_per_h: Capacity | None = None
    cfc11: Name | None = None
    cfc12: Name | None = None
    hf_feed: Name | None = None
    chloroform_feed: Name | None = None
    in_service: Service = Service()

    @property
    def mass_tags(self) -> dict[str, str]:
        substances = ("hcfc22", "cfc11", "cfc12", "hf_feed", "chloroform_feed")
        return {substance: tag for substance in substances if (tag := getattr(self, substance))}


class Facility(Section):
    technology: Literal["incineration", "plasma"]
    inlet: Inlet | None = None
    voluntary_inlet: Inlet | None = None
    outlet: GasStream | None = None
    # A value below 50% is a typing error, or is the share that escapes instead of the share that is destroyed.
    destruction_efficiency: Annotated[float, Field(ge=0.5, le=1), BeforeValidator(percent)] | None = None
    running: Running | None = None
    in_service: Service = Service()


class Item(Section):
    kind: Literal["fuel", "electricity", "steam", "other"]
    tag: Name | None = None
    per_year: Amount | None = None
    facility: Name | None = None
    tco2_per_unit: Amount | None = None
    # Set where `tco2_per_unit` names a sample tag.
    factor_tag: Name | None = None
    carbon_fraction: Fraction | None = None
    tonnes_per_unit: Amount | None = None
    ncv_gj_per_unit: Amount | None = None
    tco2_per_gj: Amount | None = None
    losses: Fraction | None = None

    @model_validator(mode="before")
    @classmethod
    def _a_factor_may_be_a_tag(cls, data: Any) -> Any:
        def is_tag(key: str, value: Any) -> bool:
            return key.lower() == "tco2_per_unit" and isinstance(value, str) and not re.fullmatch(r"[-+.,\deE]*", value)

        if not isinstance(data, dict):
            return data
        return {"factor_tag" if is_tag(key, value) else key: value for key, value in data.items()}


class Source(ReadOptions, Section):
    # A separator may be a tab or a space.
    model_config = ConfigDict(str_strip_whitespace=False)

    files: Name
    revisions: Literal["by_name", "by_arrival", None] = None

    def matches(self, name: str) -> bool:
        """Return whether this entry applies to a file. `files` is a name, a pattern or a folder within exports/."""
        name, pattern = name.casefold(), self.files.casefold().replace("\\", "/").removeprefix("./")
        forms = {pattern, pattern.removeprefix("exports/")}
        forms |= {form.replace("**/", "") for form in forms} | {f"{form.rstrip('/')}/*" for form in forms}
        return any(name == form or fnmatchcase(name, form) for form in forms)


class Duty(Section):
    every: CalendarSpan | None = None
    after: Name | None = None
    within: CalendarSpan = Duration(months=1)
    start: Day | None = None
    end: Day | None = None
    subjects: list[Name] = Field([])
    done_by: list[Name] = Field([])

    @field_validator("subjects", "done_by", mode="before")
    @classmethod
    def _one_name_needs_no_list(cls, value: Any) -> Any:
        return [value] if isinstance(value, str) else value


class Estimate(Section):
    destruction_efficiency: Fraction = 0.9999
    inlet_hcfc22_t: Amount = 0
    per_inlet_hfc23_t: Positive = 1


class SiteConfig(Section):
    format: int = FORMAT
    name: Name
    timezone: Zone
    methodology: str | None = None
    language: Literal["en", "zh", None] = None
    gwp: Annotated[int, AfterValidator(_published)] | None = None
    crediting: Crediting | None = None
    ledger: Ledger | None = None
    applicability: Applicability = Applicability()
    periods: list[Period] = Field([])
    lines: dict[Name, Line] = Field(min_length=1)
    facilities: dict[Name, Facility] = Field({})
    vents: dict[Name, Vent] = Field({})
    storage: list[Name] = Field([])
    consumption: dict[Name, Item] = Field({})
    tags: dict[Name, Tag] = Field({})
    duties: dict[Name, Duty] = Field({})
    sources: list[Source] = Field([])
    feeds: dict[FeedName, Feed] = Field({})
    thresholds: dict[str, Annotated[Amount, BeforeValidator(percent)]] = Field({})
    estimate: Estimate = Estimate()
    _revision: int = PrivateAttr(REVISION)

    @field_validator("format")
    @classmethod
    def _known_format(cls, value: int) -> int:
        if value != FORMAT:
            raise ValueError(f"This version of hfc23 reads format {FORMAT}, not {value}. Upgrade hfc23.")
        return value

    @field_validator("methodology")
    @classmethod
    def _known_edition(cls, value: str | None) -> str | None:
        return value and editions.edition(value).id

    @property
    def edition(self) -> editions.Edition:
        return editions.edition(self.methodology) if self.methodology else editions.no_claim()

    @property
    def claim(self) -> Crediting:
        """The crediting period. Raises InputError if the site has no claim."""
        if self.crediting is None:
            remedy = "Add `methodology` and `crediting`, if the plant has a crediting period."
            raise InputError(Problem("site.yml", "The site keeps a ledger only, and makes no claim.", remedy))
        return self.crediting

    @property
    def wants_ledger(self) -> bool:
        """Whether the ledger is required, so that its errors fail a run.

        It is required if the site has a `ledger` section, or has no claim.
        """
        return self.ledger is not None or self.crediting is None

    @property
    def revision(self) -> int:
        return self._revision

    @property
    def variants(self) -> tuple[str, ...]:
        """The SQL variants that apply: first the edition's, then those of the site's revision and later ones."""
        return (*self.edition.variants, *(f"rev{revision}" for revision in range(self._revision, REVISION)))

    def as_of(self, revision: int) -> "SiteConfig":
        """Return the same site under the rules of an earlier release."""
        earlier = self.model_copy()
        earlier._revision = revision
        return earlier

    @property
    def zone(self) -> tzinfo:
        return zones.zone(self.timezone)

    @property
    def first_day(self) -> date:
        """The first day whose hours a claim can use."""
        first = date(self.edition.constants["first_history_year"]["value"], 1, 1)
        return min(self.crediting.start, first) if self.crediting else first

    def gwp_on(self, day: date) -> int:
        return self.gwp or self.edition.gwp_on(day)

    def gas_streams(self) -> Iterator[tuple[tuple[str, str, str], GasStream]]:
        """Yield each metered HFC-23 stream with its (section, owner, role).

        A shared stack belongs to its first facility.
        """
        for name, line in self.lines.items():
            if line.hfc23:
                yield ("lines", name, "hfc23"), line.hfc23
        for name, facility in self.facilities.items():
            for role in ("inlet", "voluntary_inlet", "outlet"):
                if (stream := getattr(facility, role)) and (role != "outlet" or self.on_stack(stream)[0] == name):
                    yield ("facilities", name, role), stream
        for name, vent in self.vents.items():
            yield ("vents", name, "vent"), vent

    def on_stack(self, outlet: GasStream) -> list[str]:
        """Return the facilities that share this outlet."""
        return [
            name
            for name, facility in self.facilities.items()
            if facility.outlet
            and sorted(facility.outlet.meters) == sorted(outlet.meters)
            and facility.outlet.concentration == outlet.concentration
        ]

    @property
    def tag_names(self) -> list[str]:
        """The tags in order. A tag's index is its `tag_no` in SQL."""
        return sorted(self.tags)

    @property
    def hfc23_meters(self) -> list[str]:
        return [meter for _, stream in self.gas_streams() for meter in stream.meters]
