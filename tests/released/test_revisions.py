"""A released revision of the rules gives the same figures for good. docs/development.md says how to start a new one."""

import json
import re
from pathlib import Path

import pytest

from hfc23.base.resources import SQL
from hfc23.site.model import REVISION
from plant import Books
from sites import copy_case, expected, query

RELEASED = {
    int(path.stem.removeprefix("revision-")): json.loads(path.read_text())
    for path in Path(__file__).with_name("fixtures").glob("revision-*.json")
}


def test_each_earlier_revision_has_its_figures_on_record():
    assert set(range(1, REVISION)) <= RELEASED.keys() <= set(range(1, REVISION + 1))


@pytest.mark.parametrize(
    ("revision", "name"), [(number, name) for number in sorted(RELEASED) for name in RELEASED[number]]
)
def test_a_case_has_the_figures_that_the_release_gave(revision, name, case, tmp_path):
    released = RELEASED[revision][name]
    if revision == REVISION:
        rows = query(case(name), "from emission_reductions")
    else:
        books = Books(copy_case(name, tmp_path), expected(name)["through"], revision=revision)
        rows = books.rows("emission_reductions")

    now = [{column: row[column] for column in released[0]} for row in sorted(rows, key=lambda row: row["start_date"])]

    assert now == [pytest.approx(row, abs=1e-6) for row in released]


def test_an_earlier_revisions_file_stands_in_its_folder_and_no_step_asks_for_the_revision():
    for path in SQL.rglob("*.sql"):
        named = [variant for variant in path.stem.split(".")[1:] if re.fullmatch(r"rev\d+", variant)]
        assert named == ([path.parent.name] if path.is_relative_to(SQL / "earlier") else []), path
        assert all(int(variant[3:]) < REVISION for variant in named), path
        assert "revision" not in re.sub("--.*|'[^']*'", "", path.read_text(encoding="utf-8")), path
