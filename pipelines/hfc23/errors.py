"""What a user can get wrong, said so that they can put it right."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher


@dataclass(frozen=True)
class Problem:
    """One fault in one input. `row` counts from 1, as an editor or a spreadsheet shows it."""

    file: str
    cause: str
    remedy: str
    row: int | None = None

    def __str__(self) -> str:
        where = self.file if self.row is None else f"{self.file}, row {self.row}"
        return f"{where}: {self.cause} {self.remedy}"


class InputError(Exception):
    """Bad input or usage (exit status 2). It carries every problem found, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class ExportsNotArrived(InputError):
    """Inputs that are late, or still being written: worth trying again later."""


def suggest(name: str, valid: Iterable[str]) -> str:
    """A remedy for a name that is not among the valid ones."""
    by_folded = {choice.casefold(): choice for choice in valid}
    if not by_folded:
        return "None is declared."
    given = name.casefold()

    def likeness(choice: str) -> tuple[float, int]:
        return SequenceMatcher(None, given, choice).ratio(), sum(map(str.__eq__, given, choice))

    nearest = by_folded[max(sorted(by_folded), key=likeness)]
    choices = f" Valid: {', '.join(by_folded.values())}." if 1 < len(by_folded) <= 16 else ""
    return f"The nearest valid name is '{nearest}'.{choices}"
