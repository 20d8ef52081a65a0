"""Lay out the equations for the page: each once in symbols and then in numbers, after those that it depends on."""

from collections.abc import Iterable, Iterator
from typing import ClassVar, NamedTuple

from markupsafe import Markup, escape

from hfc23.base.engine import Row
from hfc23.equations.descriptions import translated
from hfc23.equations.figures import Figure, Figures, operands
from hfc23.equations.notation import Formula, Notation
from hfc23.equations.telling import by_quantity, deciding, is_plain_sum, told, winner, written_out
from hfc23.equations.terms import Operation, Term
from hfc23.reports.page import formats
from hfc23.reports.page.language import Language, marked_up
from hfc23.reports.page.view import View

_CALLS = {"min": "MIN[{all}]", "max": "MAX[{all}]", "floor": "⌊{all}⌋", "sqrt": "√({all})", "abs": "|{all}|"}
_FORMATS = {"t CO2e": formats.co2, "t CO2": formats.co2, "t HFC-23": formats.hfc23, "t CO2e/t": formats.given}
_RATIOS = ("t/t", "fraction")


class Line(NamedTuple):
    label: str
    numbers: Markup
    result: str
    unit: Markup
    notes: list[Markup]


class Step(NamedTuple):
    name: Markup
    eq: int | None
    formula: Markup
    lines: list[Line]


class Steps:
    def __init__(self, view: View, texts: Language) -> None:
        self._view, self._texts, self._figures = view, texts, Figures(view.recent)

    def history(self) -> list[Step]:
        """Return the steps that apply to every period."""
        ers = [self._figures.of("periods", "er_tco2e", period) for period in self._view.periods]
        return self._steps(group for group in _in_order(ers, set()) if not _is_dated(group[0]))

    def period(self, period: Row) -> Iterator[tuple[Markup, list[Step]]]:
        """Yield a heading and its steps for each term of the ER, and for the ER itself."""
        er = self._figures.of("periods", "er_tco2e", period)
        seen: set[Figure] = set()
        for part in (*operands(_shown(er)), er):
            if steps := self._steps(group for group in _in_order([part], seen) if _is_dated(group[0])):
                yield self._text(part, part.quantity.name), steps

    def issuable(self) -> list[Step]:
        return self._steps([[self._figures.of("monitoring_periods", "issuable_t", self._view.claimed)]])

    def in_words(self, table: str, key: str) -> str:
        """Write in words an equation whose numbers are in a table of the page.

        Use the fullest form that any row needs.
        """
        figures, names = [self._figures.of(table, key, row) for row in self._view.own(table)], _Names(self._texts.code)
        return max((f"{names.figure(figure)} = {names.write(told(figure) or 0)}" for figure in figures), key=len)

    def _steps(self, groups: Iterable[list[Figure]]) -> list[Step]:
        # The period's index is m in the adopted text and p in the draft. Only the adopted text is numbered.
        index, is_numbered = "p" if self._view.family == "draft" else "m", self._view.family == "v06"
        steps: dict[tuple[str, str], Step] = {}
        for figure in (figure for group in groups for figure in group):
            quantity, term = figure.quantity, _shown(figure)
            if term is not None and _is_step(figure, term):
                formula = f"{quantity.symbol} = {_Symbols().write(term)}".replace("~", index)
                name, eq = self._text(figure, quantity.name), quantity.eq if is_numbered else None
                step = steps.setdefault((name, formula), Step(name, eq, formats.symbols(formula), []))
                step.lines.append(self._line(figure, term))
        return list(steps.values())

    def _line(self, figure: Figure, term: Term) -> Line:
        quantity = figure.quantity
        notes = [self._text(figure, note) for note in (quantity.note, term == 0 and quantity.if_zero) if note]
        if bounds := deciding(told(figure)):
            taken = winner(bounds)
            notes += [self._texts.html("equations.zero")] if taken == 0 else []
            named = [bound for bound in operands(taken) if bound.quantity.applies]
            notes += [self._text(bound, bound.quantity.applies) for bound in named[:1]]
        unit = Markup() if figure.unit in _RATIOS else marked_up(translated(figure.unit, self._texts.code))
        return Line(figure.entry.label, Markup(_Numbers().write(term)), _number(figure), unit, notes)

    def _text(self, figure: Figure, english: str) -> Markup:
        return marked_up(translated(english, self._texts.code)).format_map(figure.entry)  # type: ignore[arg-type]


class _Symbols(Formula):
    calls: ClassVar = _CALLS
    separator = "; "

    def figure(self, figure: Figure) -> str:
        return figure.quantity.symbol or Markup(_number(figure)).striptags()

    def earlier(self, figure: Figure) -> str:
        return self.figure(figure).replace("~", "~−1")

    def sigma(self, rows: Operation) -> str:
        return f"Σ_{{{rows.link and rows.link.each}}}"

    def call(self, operation: Operation) -> tuple[str, int]:
        text, level = super().call(operation)
        match operation.args:
            case [Operation(link=link)] if link:
                text = text.replace("[", f"_{{{link.each}}} [", 1)
        return text, level


class _Names(Formula):
    calls: ClassVar = _CALLS
    separator = "; "

    def __init__(self, language: str) -> None:
        self._language = language

    def figure(self, figure: Figure) -> str:
        return translated(figure.quantity.name, self._language) or _number(figure)


class _Numbers(Notation):
    calls: ClassVar = _CALLS
    separator = "; "

    def figure(self, figure: Figure) -> str:
        unit = f" {escape(figure.unit)}" if "{" in figure.quantity.unit else ""
        origin = figure.quantity.origin and figure.row[figure.quantity.origin]
        return f"{_number(figure)}{unit}" + (f" <small>({escape(origin)})</small>" if origin else "")

    def arguments(self, operation: Operation) -> list[str]:
        is_choice = operation.name in ("min", "max") and not any(isinstance(a, int | float) for a in operation.args)
        taken = winner(operation) if is_choice and not operation.is_over_rows else None
        return [f"<mark>{self.write(p)}</mark>" if p is taken else self.write(p) for p in operation.parts]


def _number(figure: Figure) -> str:
    if figure.is_constant or isinstance(figure.value, int) or figure.quantity.source == "site.yml":
        return formats.given(figure.value)
    if "{" in figure.quantity.unit:
        return formats.reading(figure.value)
    if figure.unit in _RATIOS:
        return formats.ratio(figure.value)
    is_mass = figure.unit.startswith("t ") and not figure.unit.startswith("t CO2/")
    return _FORMATS.get(figure.unit, formats.amount if is_mass else formats.given)(figure.value)


def _has_symbol(figure: Figure) -> bool:
    """Return whether a figure is shown by its own symbol. One that only repeats another symbol is not."""
    term = told(figure)
    repeats = isinstance(term, Figure) and term.quantity.symbol and not figure.quantity.note
    return bool(figure.quantity.symbol and not repeats)


def _is_tally(figure: Figure) -> bool:
    """Return whether a figure is a sum of months or records, which have their own tables on the page."""
    term = told(figure)
    return is_plain_sum(term) and not any(map(_has_symbol, operands(term)))


def _shown(figure: Figure) -> "Term | None":
    term = told(figure)
    return None if term is None else written_out(term, lambda operand: _has_symbol(operand) or _is_tally(operand))


def _is_step(figure: Figure, term: Term) -> bool:
    quantity = figure.quantity
    if not isinstance(term, Operation):
        return bool(quantity.symbol and (quantity.note or (term == 0 and quantity.if_zero)))
    if is_plain_sum(told(figure)) and (len(term.parts) < 2 or _is_tally(figure) or quantity.symbol.startswith("Σ")):
        return False
    # A figure with an origin is the lowest of many. It gets no step, because its origin is named where it is used.
    return bool(quantity.symbol and not quantity.origin)


def _is_dated(figure: Figure) -> bool:
    return "period" in figure.row or "month" in figure.row


def _in_order(figures: list[Figure], seen: set[Figure]) -> Iterator[list[Figure]]:
    """Yield the figures grouped by quantity, each group after all the figures that it depends on."""
    if figures := [figure for figure in figures if figure not in seen]:
        seen.update(figures)
        for group in by_quantity(operand for figure in figures for operand in operands(_shown(figure))):
            yield from _in_order(group, seen)
        yield figures
