"""The single numbers that formulas share. Each is listed when it is first used, so that no unused one appears."""

from typing import Any

from hfc23.base import units
from hfc23.base.engine import Row
from hfc23.reports.workbook.grid import Book

SITE_FILE = "site.yml"


class Parameters:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._constants = {row["name"]: row for row in book.tables["constant_values"]}
        self.tags = {row["tag"]: row for row in book.tables["tags"]}

    def constant(self, name: str) -> str:
        """Return a constant's defined name, which is easier to read in a formula than an address."""
        if name not in self._book.names:
            row = self._constants[name]
            record = self._book.sheets["parameters"].add(row, "name", "unit", "source")
            record.input(value=self.value(name))
            self._book.names[name] = record["value"]
        return name

    def value(self, name: str) -> float:
        return self._constants[name]["value"]

    def of(
        self, word: str, subject: Any, value: float, unit: str, source: str | None = SITE_FILE, formula: str = ""
    ) -> str:
        return self.listed(word, self._book.word(word), subject, value, unit, source, formula)

    def listed(
        self,
        key: str,
        name: str,
        subject: Any,
        value: float,
        unit: str,
        source: str | None = SITE_FILE,
        formula: str = "",
    ) -> str:
        """List a figure of one tag, item or renewal, and return its reference."""
        listed = self._book.parameters
        if (key, subject) not in listed:
            row = {"name": name, "subject": subject, "value": value, "unit": unit, "source": source}
            record = listed[key, subject] = self._book.sheets["parameters"].add(row, *row)
            if formula:
                record.formula("value", formula)
            else:
                record.input("value")
        return listed[key, subject]["value"]

    def gwp(self, value: int) -> str:
        """Return the cell of a GWP. Periods with the same GWP share it, so editing it does not look like a rise."""
        source = SITE_FILE if self._book.claim.site["gwp_override"] else "data/constants/editions.yml"
        return self.of("gwp", f"HFC-23 ({value})", value, "t CO2e/t", source)

    def accuracy(self, tag: str, value: float | None = None) -> str:
        """Return the cell of a meter's accuracy. A meter that was replaced may have several."""
        first = self.tags[tag]["accuracy"] or 0
        if value is None or value == first:
            return self.of("accuracy", tag, first, "fraction")
        return self.of("accuracy", f"{tag} ({value:.2%})", value, "fraction")

    def tonnes_per_flow(self, stream: Row, substance: str, tag: str, value: float) -> str:
        """Return the factor that turns flow × concentration into tonnes. A share by volume assumes an ideal gas."""
        unit, formula = self.tags[tag]["unit"], ""
        if unit in units.VOLUME_FRACTIONS:
            density = f"{self.constant(f'{substance}_g_per_mol')}/{self.constant('gas_l_per_mol')}/1000"
            formula = f"{units.VOLUME_FRACTIONS[unit]:f}*{density}"
        return self.of(f"{substance}_per_flow", tag, value, f"t/({stream['flow_unit']} × {unit})", None, formula)
