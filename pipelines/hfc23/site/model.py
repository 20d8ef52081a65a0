"""The keys of site.yml, format 1."""

from collections.abc import Iterator
from datetime import date, tzinfo
from fnmatch import fnmatchcase
from typing import Annotated, Literal

from pydantic import BeforeValidator, ConfigDict, Field, field_validator

from hfc23.base import zones
from hfc23.base.clock import DAY, anniversary
from hfc23.readers.options import ReadOptions
from hfc23.site import editions
from hfc23.site.fields import (
    Amount,
    Day,
    Duration,
    Fraction,
    Name,
    Positive,
    Section,
    SmallFraction,
    Span,
    Unit,
    Zone,
    percent,
)

FORMAT = 1
Years = Annotated[int, Field(ge=1, le=30)]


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


class Inlet(GasStream):
    hcfc22_concentration: Name | None = None


class Capacity(Section):
    hcfc22: Positive
    cfc: Positive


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

    @property
    def mass_tags(self) -> dict[str, str]:
        substances = ("hcfc22", "cfc11", "cfc12", "hf_feed", "chloroform_feed")
        return {substance: tag for substance in substances if (tag := getattr(self, substance))}


class Facility(Section):
    technology: Literal["incineration", "plasma"]
    inlet: Inlet | None = None
    voluntary_inlet: Inlet | None = None
    outlet: GasStream | None = None


class Item(Section):
    kind: Literal["fuel", "electricity", "steam", "other"]
    tag: Name | None = None
    per_year: Amount | None = None
    facility: Name | None = None
    tco2_per_unit: Amount | None = None
    carbon_fraction: Fraction | None = None
    tonnes_per_unit: Amount | None = None
    ncv_gj_per_unit: Amount | None = None
    tco2_per_gj: Amount | None = None
    losses: Fraction | None = None


class Tag(Section):
    kind: Literal["total", "rate", "counter", "sample"]
    unit: Unit
    accuracy: SmallFraction | None = None
    max: Positive | None = None
    interval: Span = Duration(seconds=3600)
    stamp: Literal["start", "end"] = "start"
    interpolation: Literal["step", "linear"] = "step"
    max_gap: Span = Duration(seconds=3600)
    rollover: Positive | None = None


class Source(ReadOptions, Section):
    # A separator may be a tab or a space.
    model_config = ConfigDict(str_strip_whitespace=False)

    files: Name

    def matches(self, name: str) -> bool:
        """`files` is a name, a pattern or a folder within exports/."""
        name, pattern = name.casefold(), self.files.casefold().replace("\\", "/").removeprefix("./")
        forms = {pattern, pattern.removeprefix("exports/")}
        forms |= {form.replace("**/", "") for form in forms} | {f"{form.rstrip('/')}/*" for form in forms}
        return any(name == form or fnmatchcase(name, form) for form in forms)


class Estimate(Section):
    destruction_efficiency: Fraction = 0.9999
    inlet_hcfc22_t: Amount = 0
    per_inlet_hfc23_t: Positive = 1


class SiteConfig(Section):
    format: int = FORMAT
    name: Name
    timezone: Zone
    methodology: str
    language: Literal["en", "zh", None] = None
    gwp: int | None = None
    crediting: Crediting
    applicability: Applicability = Applicability()
    periods: list[Period] = Field([])
    lines: dict[Name, Line] = Field(min_length=1)
    facilities: dict[Name, Facility] = Field({})
    storage: list[Name] = Field([])
    consumption: dict[Name, Item] = Field({})
    tags: dict[Name, Tag] = Field({})
    sources: list[Source] = Field([])
    thresholds: dict[str, Annotated[Amount, BeforeValidator(percent)]] = Field({})
    estimate: Estimate = Estimate()

    @field_validator("format")
    @classmethod
    def _known_format(cls, value: int) -> int:
        if value != FORMAT:
            raise ValueError(f"This version of hfc23 reads format {FORMAT}, not {value}. Upgrade hfc23.")
        return value

    @field_validator("methodology")
    @classmethod
    def _known_edition(cls, value: str) -> str:
        return editions.edition(value).id

    @field_validator("gwp")
    @classmethod
    def _published_gwp(cls, value: int) -> int:
        if value not in editions.published_gwps():
            published = ", ".join(map(str, sorted(editions.published_gwps())))
            raise ValueError(f"{value} is not a published GWP of HFC-23. Use one of {published}, or leave it out.")
        return value

    @property
    def edition(self) -> editions.Edition:
        return editions.edition(self.methodology)

    @property
    def zone(self) -> tzinfo:
        return zones.zone(self.timezone)

    @property
    def first_day(self) -> date:
        """No figure rests on an hour before this day."""
        return min(self.crediting.start, date(self.edition.constants["first_history_year"]["value"], 1, 1))

    def gwp_on(self, day: date) -> int:
        return self.gwp or self.edition.gwp_on(day)

    def gas_streams(self) -> Iterator[tuple[tuple[str, str, str], GasStream]]:
        """Each metered HFC-23 stream, under its path in site.yml: (section, line or facility, role)."""
        for name, line in self.lines.items():
            if line.hfc23:
                yield ("lines", name, "hfc23"), line.hfc23
        for name, facility in self.facilities.items():
            for role in ("inlet", "voluntary_inlet", "outlet"):
                if stream := getattr(facility, role):
                    yield ("facilities", name, role), stream

    @property
    def tag_names(self) -> list[str]:
        """A tag's place in this list is its `tag_no` in SQL."""
        return sorted(self.tags)

    @property
    def hfc23_meters(self) -> list[str]:
        return [meter for _, stream in self.gas_streams() for meter in stream.meters]
