"""What each regulator asks for, as columns of a year's row. The yearly page and its workbook both list these."""

from collections.abc import Iterator
from dataclasses import dataclass

from hfc23.base.engine import Row
from hfc23.equations.verdicts import SHOWN_T
from hfc23.reports.ledger import rendering

# The warnings before a duty that need no action from the reader now.
REMARKS = ("us_earlier", "china_earlier", "no_survey", "us_revision")
Notice = tuple[str, dict[str, object]]


@dataclass(frozen=True)
class Duty:
    """One regulator's requirement.

    `key` names its texts. `table` is one of the year's tables, to be listed with `table_columns`. `warnings` are keys
    of texts.
    """

    key: str
    columns: str = ""
    table: str = ""
    table_columns: str = ""
    warnings: tuple[str, ...] = ()


def duties(year: Row) -> Iterator[Duty]:
    yield Duty(
        "form6",
        "form_generated_t form_captured_t form_for_feedstock_t form_for_destruction_t feedstock_uncaptured_t "
        "form_destroyed_t form_emitted_t opening_stock_t closing_stock_t",
    )
    yield from _united_states(year)
    yield Duty("eu", "generated_t inlet_t measured_inlet_t destroyed_t efficiency captured_t emitted_to_file_t")
    is_in_force = year["end_date"] >= year["china_ban_from"]
    yield Duty(
        "china",
        "generated_t measured_generated_t destroyed_t shipped_for_destruction_t stock_change_t closing_stock_t "
        "feedstock_t sold_t emitted_to_file_t bypass_t vented_lines_t unabated_hours unabated_hcfc22_t",
        warnings=_those(
            china_earlier=not is_in_force,
            china_direct=is_in_force and any(_shows(year[column]) for column in ("bypass_t", "vented_lines_t")),
        ),
    )


def _united_states(year: Row) -> Iterator[Duty]:
    if year["start_date"] >= year["us_limit_from"]:
        may_be_deferred = year["start_date"] < year["us_deferred_until"]
        warnings = _those(us_deferral=may_be_deferred, us_off_site=_shows(year["shipped_t"]))
        columns = "line emitted_low_t emitted_high_t us_limit_t us_status"
        yield Duty("us_limit", table="line_years", table_columns=columns, warnings=warnings)
    else:
        yield Duty(
            "us_limit", warnings=("us_part_year" if year["end_date"] >= year["us_limit_from"] else "us_earlier",)
        )
    has_survey = bool(year["surveyed_share"])
    yield Duty(
        "us_totals",
        f"{'direct_t ' * has_survey}form_emitted_t form_generated_t form_captured_t form_for_consumption_t "
        "form_for_feedstock_t form_for_destruction_t feedstock_uncaptured_t form_destroyed_t",
        warnings=_those(us_no_survey=not has_survey and year["end_date"] >= year["us_limit_from"]),
    )
    if year["end_date"] >= year["us_limit_from"]:
        columns = "date tonnes generated_from generated_to destroyed_on exemption"
        yield Duty("us_exemption", "held_past_on_site_t held_past_off_site_t", "destructions", columns)
    if has_survey:
        yield Duty("us_sources", "leaks_t bypass_t releases_t outlet_t direct_t surveyed_share")
    else:
        yield Duty("us_sources", warnings=("no_survey",))
    yield Duty(
        "us_balance",
        "generated_t received_t sold_t feedstock_t shipped_for_destruction_t destroyed_t stock_change_t emitted_t",
    )
    yield Duty("us_revision", warnings=("us_revision",))


def notices(year: Row) -> Iterator[Notice]:
    """Yield what the person who files must know first, as the keys of texts and their values."""
    if year["status"] != "complete":
        yield f"notice.{year['status']}", {}
    if year["source"] == "history":
        yield "notice.history", {}
    if year["doubt"] == "not_closed":
        yield "notice.not_closed", {}
    to_file = year["emitted_to_file_t"]
    if to_file is not None and year["emitted_low_t"] - to_file >= SHOWN_T:
        yield "notice.below_bound", {"tonnes": rendering.figure(year, "emitted_low_t")}
    if to_file is not None and year["surveyed_share"] and year["direct_t"] - to_file >= SHOWN_T:
        yield "notice.below_sources", {"tonnes": rendering.figure(year, "direct_t")}
    for key, column in (
        ("floored", "unaccounted_t" if year["is_unaccounted_floored"] else None),
        ("destroyed_otherwise", "destroyed_otherwise_t"),
        ("beyond_generated", "emitted_beyond_generated_t"),
    ):
        if column and _shows(year[column]):
            yield f"notice.{key}", {"tonnes": rendering.figure({column: abs(year[column])}, column)}


def _shows(tonnes: float | None) -> bool:
    return abs(tonnes or 0) >= SHOWN_T


def _those(**holds: bool) -> tuple[str, ...]:
    return tuple(key for key in holds if holds[key])
