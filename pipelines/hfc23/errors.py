"""Errors in the user's input. Each names the file, the cause and the remedy."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from fnmatch import fnmatchcase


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
        return "\n".join(map(str, grouped(self.problems)))


class ExportsNotArrived(InputError):
    """An input is late, or is still being written. The same call may succeed later."""


class SiteBusy(ExportsNotArrived):
    """Another run kept the site's lock for longer than this one may wait."""


_FILES = re.compile(r'(?<=\{files: )"(?:[^"\\]|\\.)*"')


def grouped(problems: Iterable[Problem]) -> list[Problem]:
    """Merge the problems of exports that have the same cause and remedy, so that the user sees each only once."""
    groups: dict[object, list[Problem]] = {}
    for number, problem in enumerate(problems):
        # Compare the texts without the parts that differ from file to file: quoted cells, numbers and the file's name.
        kind = re.sub(r"'.*'|\d+|(?<=\d )[A-Z]\w+", "", problem.cause), _FILES.sub("", problem.remedy)
        is_own = not problem.file.startswith("exports/") or problem.file in (one.file for one in groups.get(kind, ()))
        groups.setdefault(number if is_own else kind, []).append(problem)
    return [_for_all(group) if len(group) > 1 else group[0] for group in groups.values()]


def _for_all(group: list[Problem]) -> Problem:
    first, others = group[0], [problem.file.removeprefix("exports/") for problem in group[1:]]
    more = f"{len(others)} more file{'s' * (len(others) > 1)}: {', '.join(others[:20])}{', …' * (len(others) > 20)}"
    names = [first.file.removeprefix("exports/"), *others]

    def widened(found: re.Match[str]) -> str:
        if all(fnmatchcase(name, json.loads(found[0])) for name in names):
            return found[0]
        # Leave numbers out of the pattern, so that it also matches next month's file.
        start = re.sub(r"\d+$|[*?\[].*", "", _common_start(names))
        end = re.sub(r".*[\d*?\]]", "", _common_start([name[len(start) :][::-1] for name in names])[::-1])
        return json.dumps(f"{start}*{end}", ensure_ascii=False)

    # These settings describe one particular file. In a pattern, they would also apply to files that nobody has checked.
    own = "(?:tag|ignore|skip_rows|complete): "
    remedy = re.sub(f"{_FILES.pattern}(?!, {own})", widened, first.remedy)
    remedy += " Make sure that no other file matches the pattern." * (remedy != first.remedy)
    remedy += " Each file needs its own entry for that setting." * bool(re.search(f"{_FILES.pattern}, {own}", remedy))
    return replace(first, cause=f"{first.cause} The same applies to {more}.", remedy=remedy)


def _common_start(texts: list[str]) -> str:
    first, last = min(texts), max(texts)
    return next((first[:at] for at, letter in enumerate(first) if letter != last[at]), first)


def suggest(name: str, valid: Iterable[str]) -> str:
    """Return a remedy for an unknown name: the most similar valid name, and the full list if it is short."""
    by_folded = {choice.casefold(): choice for choice in valid}
    if not by_folded:
        return "No names of this kind are declared."
    given = name.casefold()

    def likeness(choice: str) -> tuple[float, int]:
        return SequenceMatcher(None, given, choice).ratio(), sum(map(str.__eq__, given, choice))

    nearest = by_folded[max(sorted(by_folded), key=likeness)]
    choices = f" Valid: {', '.join(by_folded.values())}." if 1 < len(by_folded) <= 16 else ""
    return f"The nearest valid name is '{nearest}'.{choices}"
