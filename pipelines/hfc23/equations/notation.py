"""Write a term on one line, with the brackets that it needs. Subclasses decide how figures and signs look."""

from typing import ClassVar

from hfc23.equations.figures import Figure
from hfc23.equations.terms import Operation, Term, is_a

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_LEVELS = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "share": _PRODUCT, "**": _POWER}
_LEVELS |= dict.fromkeys(["<", "<=", ">", ">=", "==", "!="], _COMPARISON)


class Notation:
    """Writes plain text. A function with no entry in `calls` is written as it is in the descriptions."""

    signs: ClassVar[dict[str, str]] = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", "share": " / ", "**": "^"}
    calls: ClassVar[dict[str, str]] = {}
    minus = "−"
    separator = ", "

    def figure(self, figure: Figure) -> str:
        raise NotImplementedError

    def earlier(self, figure: Figure) -> str:
        return self.figure(figure)

    def write(self, term: Term, within: int = _COMPARISON) -> str:
        text, level = self._written(term)
        return f"({text})" if level < within else text

    def arguments(self, operation: Operation) -> list[str]:
        return [self.write(part) for part in operation.parts]

    def total(self, operation: Operation) -> tuple[str, int]:
        """Return the text of a sum or a mean, and its precedence."""
        parts = operation.parts
        if len(parts) < 2:
            return self._written(parts[0] if parts else 0)
        text = self.signs["+"].join([self.write(parts[0], _SUM), *(self._after_sign(p, _SUM) for p in parts[1:])])
        return (text, _SUM) if operation.name == "sum" else (f"({text}){self.signs['/']}{len(parts)}", _PRODUCT)

    def call(self, operation: Operation) -> tuple[str, int]:
        args = self.arguments(operation)
        form = self.calls.get(operation.name, operation.name + "({all})")
        return form.format(*args, all=self.separator.join(args)), _ATOM

    def _written(self, term: Term) -> tuple[str, int]:
        if not isinstance(term, Operation):
            text = self.figure(term) if isinstance(term, Figure) else f"{term:.15g}"
            return text, _SUM if text.startswith(("-", "−")) else _ATOM
        first, level = term.args[0] if term.args else 0, _LEVELS.get(term.name, _ATOM)
        if term.name == "earlier" and isinstance(first, Figure):
            text = self.earlier(first)
            return text, _SUM if text.startswith(("-", "−")) else _ATOM
        if term.name == "neg":
            # A spreadsheet reads -a^2 as (-a)^2.
            return self.minus + self.write(first, _ATOM), level
        if term.name in ("sum", "mean"):
            return self.total(term)
        if term.name not in self.signs:
            return self.call(term)
        is_stacked = term.name == "**" or (term.name == "/" and is_a(first, "/"))
        right = self._after_sign(term.args[1], level + (term.name not in ("+", "*")))
        return self.write(first, level + is_stacked) + self.signs[term.name] + right, level

    def _after_sign(self, term: Term, within: int) -> str:
        text = self.write(term, within)
        return f"({text})" if text.startswith(("-", "−")) else text


class Formula(Notation):
    """Writes the general formula, in which a term appears once for all the rows that it is taken over."""

    def each(self, rows: Operation, within: int) -> str:
        """Return the longest of the rows' terms, which is the one that leaves least out."""
        return max((self.write(arg, within) for arg in rows.args), key=len)

    def sigma(self, rows: Operation) -> str:
        return "Σ"

    def arguments(self, operation: Operation) -> list[str]:
        return [self._general(arg, _COMPARISON) for arg in operation.args]

    def total(self, operation: Operation) -> tuple[str, int]:
        terms = [
            f"{self.sigma(arg)} {self.each(arg, _PRODUCT)}"
            if isinstance(arg, Operation) and arg.link
            else self.write(arg, _SUM)
            for arg in operation.args
        ]
        text = self.signs["+"].join(terms) or "0"
        if operation.name == "mean":
            return f"1/{len(operation.parts)} × {f'({text})' if len(terms) > 1 else text}", _PRODUCT
        return text, _SUM if len(terms) > 1 else _PRODUCT

    def _general(self, term: Term, within: int) -> str:
        return self.each(term, within) if isinstance(term, Operation) and term.link else self.write(term, within)
