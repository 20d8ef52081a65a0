"""report.html: a monitoring period's claim and its evidence, in one self-contained file."""

from functools import cache
from pathlib import Path

from jinja2 import Environment

from hfc23.base.engine import Database
from hfc23.base.versions import versions
from hfc23.reports.claim import Claim
from hfc23.reports.page import charts, duties, interventions, plant, templating
from hfc23.reports.page.hours import read_hours
from hfc23.reports.page.language import Language, language
from hfc23.reports.page.steps import Steps
from hfc23.reports.page.view import View


def write_page(claim: Claim, db: Database, path: Path) -> None:
    texts = language(claim.site["language"])
    view, hours = View(claim), read_hours(claim, db)
    template = _environment(texts).get_template("report.html")
    drawn, steps = charts.draw(view, hours, texts), Steps(view, texts)
    facts = plant.facts(claim, texts)
    done = duties.within(view.start, view.end, *(claim.tables[name] for name in duties.TABLES))
    # Interventions in the years before crediting affect every period, through the baseline.
    crediting_start = claim.site["crediting_start"]
    made = interventions.summed(
        row for row in claim.tables["interventions"] if not crediting_start <= row["end_date"] < view.start
    )
    page = template.render(
        view=view,
        hours=hours,
        charts=drawn,
        steps=steps,
        facts=facts,
        duties=done,
        interventions=made,
        versions=versions(),
    )
    # Write bytes, so that line endings are the same on every system.
    path.write_bytes(templating.with_whole_dates(page).encode())


@cache
def _environment(texts: Language) -> Environment:
    environment = templating.environment()
    environment.globals.update(t=texts.html, language=texts)
    return environment
