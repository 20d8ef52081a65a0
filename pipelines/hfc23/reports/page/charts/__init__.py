"""The five charts, as inline SVG. Their colours are classes of the style sheet. Their legends are in the templates."""

from hfc23.reports.page.charts import masses, meters
from hfc23.reports.page.hours import Hours
from hfc23.reports.page.language import Language
from hfc23.reports.page.view import View


def draw(view: View, hours: Hours, texts: Language) -> dict[str, object]:
    return {
        "destroyed": masses.generated_and_destroyed(view, texts),
        "caps": masses.output_against_cap(view, texts),
        "rates": masses.waste_rates(view, texts),
        "agreement": meters.agreement(view, hours, texts),
        "coverage": meters.coverage(view, hours, texts),
    }
