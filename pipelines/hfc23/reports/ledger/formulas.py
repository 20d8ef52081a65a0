"""Turn the ledger's described equations into formulas over the cells of a year's workbook."""

from typing import ClassVar

from hfc23.equations.figures import Figure, operands
from hfc23.equations.terms import Operation, Term, is_a, value
from hfc23.reports.ledger.cells import Cell, references
from hfc23.reports.page.formats import UNKNOWN
from hfc23.reports.workbook.formulas import Spreadsheet


class Formulas(Spreadsheet):
    """Writes formulas for the sheet `home`. A figure that has no cell, such as a constant, is written as its number."""

    signs: ClassVar = Spreadsheet.signs | {"share": "/"}

    def __init__(self, cells: dict[Figure, Cell], home: str) -> None:
        self._cells, self._home = cells, home

    def of(self, figure: Figure) -> str | None:
        """Return a figure's formula, or None if it is an input: it is given, or unknown whatever its operands are."""
        term = figure.term
        needed = [other for other in dict.fromkeys(operands(term)) if other in self._cells]
        if term is None or not needed:
            return None
        if figure.value is not None:
            return f"={self.write(term)}"
        if value(term) is not None:
            return None
        # SUM and MAX would ignore an unknown term, and give a wrong number.
        all_known = f"COUNT({','.join(self._ranges(needed))})={len(needed)}"
        return f'=IF({all_known},IFERROR({self.write(term)},"{UNKNOWN}"),"{UNKNOWN}")'

    def figure(self, figure: Figure) -> str:
        if figure in self._cells:
            return self._ranges([figure])[0]
        return "NA()" if figure.value is None else self.write(figure.value)

    def references(self, term: Term) -> list[str]:
        if isinstance(term, Operation) and is_a(term, "each"):
            placed = [arg for arg in term.args if isinstance(arg, Figure) and arg in self._cells]
            return self._ranges(placed) if len(placed) == len(term.args) else [self.write(arg) for arg in term.args]
        return [self.write(term)]

    def _ranges(self, figures: list[Figure]) -> list[str]:
        return references([self._cells[figure] for figure in figures], self._home)
