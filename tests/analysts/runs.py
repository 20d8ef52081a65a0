"""Commands with the reports left empty: they take time, and nothing here reads them."""

from unittest.mock import patch

from sites import hfc23


def _blank(_claim, _db, folder):
    for name in ("report.html", "calculation.xlsx"):
        (folder / name).touch()


def without_reports(*arguments):
    with patch("hfc23.reports.build._render", _blank):
        return hfc23(*arguments)
