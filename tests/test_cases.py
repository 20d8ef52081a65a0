import pytest

from hfc23.base import engine
from hfc23.results import warehouse
from sites import CASES, expected


class Between:
    """The ledger's cases give a range around the true flow."""

    def __init__(self, low, high):
        self.low, self.high = low, high

    def __eq__(self, got):
        return got is not None and self.low <= got <= self.high

    def __repr__(self):
        return f"{self.low} to {self.high}"


def close_to(column, value):
    if isinstance(value, list):
        return Between(*value)
    if value is None or isinstance(value, str | bool) or column == "issuable_t":
        return value
    return pytest.approx(value, rel=1e-8, abs=0.02 if column.endswith("tco2e") else 1e-8 if "w_" in column else 2e-6)


@pytest.mark.parametrize("name", sorted(path.parent.name for path in CASES.glob("*/expected.json")))
def test_case_agrees_with_the_separate_implementation(name, case):
    site, want = case(name), expected(name)

    with warehouse.opened(site / "out") as db:
        tables = {table: engine.rows(db, f"from {table}") for table in ("findings", *want["tables"])}

    assert set(want["findings"]) <= {row["rule"] for row in tables["findings"]}
    for table, wanted in want["tables"].items():
        got = [
            {column: value.isoformat() if hasattr(value, "isoformat") else value for column, value in row.items()}
            for row in tables[table]
        ]
        assert len(got) == len(wanted)
        for row, wanted_row in zip(got, wanted, strict=True):
            assert {c: row[c] for c in wanted_row} == {c: close_to(c, value) for c, value in wanted_row.items()}
