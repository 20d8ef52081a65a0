"""The gate at a site whose ledger has breaks.

The ledger's findings come from each side alone (accounting/sides.py). The claim's findings come from all years
together, because a claim's history is compared with its later years whether or not a break lies between them.
"""

import duckdb

from hfc23.accounting.sides import FAILED, PREFIX
from hfc23.base import engine
from hfc23.base.engine import Database, Row

# The key that says where a row was measured: on one side, or on the whole site. Other rows do not have it.
ORIGIN = "measured_on"
_SAME = ("rule", "subject", "start_date", "end_date", "account", "about", "message")


def measured(db: Database) -> set[str]:
    """Return the rules whose checks were run on each side."""
    tables = engine.relations(db)
    steps = {name.removeprefix(PREFIX) for name in tables if name.startswith(f"{PREFIX}check_")}
    if FAILED in tables:
        steps |= {row["step"] for row in engine.rows(db, f"from {FAILED}")}
    return {step.removeprefix("check_") for step in steps}


def observations(db: Database, rule: str, account: str, of_site: list[Row]) -> list[Row]:
    """Return a rule's rows on the sides, which serve the ledger, and those of the whole site, which serve the claim."""
    for failure in engine.rows(db, f"from {FAILED} where step = ?", [f"check_{rule}"]):
        raise duckdb.Error(failure["reason"])
    of_sides = [{"account": account} | row for row in engine.rows(db, f"from {PREFIX}check_{rule}")]
    return [
        *(row | {ORIGIN: "side"} for row in of_sides if row["account"] != "claim"),
        *(row | {ORIGIN: "site"} for row in of_site if row["account"] != "ledger"),
    ]


def settle(findings: list[Row]) -> list[Row]:
    """Make one finding of what both a side and the whole site found. Any other counts for only one account."""
    of_site: dict[tuple[object, ...], list[Row]] = {}
    for finding in findings:
        if finding[ORIGIN] == "site":
            of_site.setdefault(tuple(map(finding.get, _SAME)), []).append(finding)
    settled = []
    for finding in findings:
        if finding[ORIGIN] == "side":
            twins = of_site.get(tuple(map(finding.get, _SAME)))
            change = {"claim_stake_t": twins.pop(0)["claim_stake_t"]} if twins else {"account": "ledger"}
            settled.append(finding | change | {"is_claim_only": False})
        elif finding[ORIGIN] is None:
            settled.append(finding | {"is_claim_only": False})
    settled += [one | {"is_claim_only": one["account"] != "claim"} for left in of_site.values() for one in left]
    return [{key: value for key, value in finding.items() if key != ORIGIN} for finding in settled]
