import re
import subprocess
import sys

from hfc23 import manual
from hfc23.base.resources import ROOT
from sites import query


def test_the_committed_page_is_current():
    page = (ROOT / "docs" / "data-dictionary.md").read_text(encoding="utf-8")

    assert page == manual.page(), "Run `make docs`."


def test_the_page_leads_with_the_tables_that_most_questions_need():
    sections = [section.split()[0] for section in manual.page().split("\n## ")[1:]]

    assert sections[:4] == ["ledger_years", "ledger_months", "ledger_days", "ledger_events"]
    assert sections.index("stops") < sections.index("line_caps")


def test_every_table_and_column_has_a_comment_with_its_unit_and_is_on_the_page(site):
    ours = "where database_name = current_database() and not internal"
    tables = query(
        site,
        f"select table_name, comment from duckdb_tables() {ours} "
        f"union all select view_name, comment from duckdb_views() {ours}",
    )
    columns = query(site, f"select table_name, column_name, comment from duckdb_columns() {ours}")
    sections = {section.split()[0]: section for section in manual.page().split("\n## ")[1:]}

    assert (
        {"emission_reductions", "readings"} <= {row["table_name"] for row in tables if row["comment"]} == set(sections)
    )
    assert [row for row in tables if not row["comment"]] == []
    assert [row for row in columns if not re.search(r"\w.* \([^()]+\)[.,]", row["comment"] or "")] == []
    assert [row for row in columns if f"| `{row['column_name']}` |" not in sections[row["table_name"]]] == []


def test_plain_duckdb_opens_the_warehouse_and_its_views_from_anywhere(site, tmp_path):
    client = """
import duckdb, sys
sql = "select (select sum(value) from {0}readings where tag = 'PURITY'), count(*) from {0}overlapping_readings"
with duckdb.connect(sys.argv[1], read_only=True) as db:
    print(*db.sql(sql.format("")).fetchone())
with duckdb.connect() as db:
    db.execute("attach '{}' as plant (read_only)".format(sys.argv[1].replace("'", "''")))
    print(*db.sql(sql.format("plant.")).fetchone())
"""
    ran = subprocess.run(
        [sys.executable, "-c", client, site / "out/hfc23.duckdb"], cwd=tmp_path, capture_output=True, text=True
    )

    assert ran.stdout.splitlines() == ["270.0 2"] * 2, ran.stderr
