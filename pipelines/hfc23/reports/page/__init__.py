from pathlib import Path

from hfc23.engine import Database
from hfc23.reports.claim import Claim


def write_page(claim: Claim, db: Database, path: Path) -> None:
    path.write_text(claim.name)
