"""Test each remedy before it is offered, by reading the file again with the setting that the remedy gives."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace

import yaml
from pydantic import ValidationError

from hfc23.errors import InputError, Problem
from hfc23.readers import limits
from hfc23.readers.options import ReadOptions
from hfc23.readers.plan import Plan
from hfc23.readers.source import Source

# For one refusal, a file is read again at most this many times, and for at most this many bytes in all.
_TRIES, _BYTES = 12, 128 * limits.MB
# A setting that the user must fill in cannot be tried.
_BLANK = re.compile(r"\b(POSITION|HEADING|NAME|TAG|ZONE|PATTERN)\b")

Read = Callable[[Source], Iterable[object]]


def tried(error: InputError, source: Source, size_bytes: int, read: Read) -> InputError:
    """Return the same refusal, without the remedies that do not work."""
    trial = _Trial(read, min(_TRIES, _BYTES // max(size_bytes, 1)))
    problems = []
    for problem in error.problems:
        failed = {
            words: fault
            for words, setting in _offers(problem, source).items()
            if (fault := trial.fault(source, setting, {problem.cause}, error.problems))
        }
        problems.append(_without(problem, failed) if failed else problem)
    return type(error)(*problems)


def _offers(problem: Problem, source: Source) -> dict[str, tuple[str, str]]:
    """Return the settings that a remedy offers, except for ignoring the whole file, which always works."""
    return {words: offer for words, offer in source.offers.items() if words in problem.remedy and offer[0] != "ignore"}


class _Trial:
    def __init__(self, read: Read, tries: int) -> None:
        self._read, self._tries = read, tries

    def fault(
        self, source: Source, setting: tuple[str, str], asked: set[str], beside: Iterable[Problem] = ()
    ) -> Problem | None:
        """Return the problem that still stops the file under a setting, or None.

        A further problem does not count if one of its own remedies works.
        """
        key, value = setting
        if _BLANK.search(value) or self._tries <= 0:
            return None
        self._tries -= 1
        try:
            options = ReadOptions(**source.options.model_dump(exclude_unset=True) | {key: yaml.safe_load(value)})
        except (ValidationError, yaml.YAMLError):
            return Problem(source.file, "The setting is not valid.", "")
        other = replace(source, options=options, notes=[], plan=Plan(source.plan.reader), headings=[], offers={})
        try:
            for _ in self._read(other):
                pass
        except InputError as error:
            # The problems that were reported together with this one have their own remedies.
            known = {problem.cause for problem in beside} - asked
            new = (problem for problem in error.problems if problem.cause not in known)
            return next((problem for problem in new if not self._is_answered(problem, other, asked, key)), None)
        return None

    def _is_answered(self, problem: Problem, source: Source, asked: set[str], last_key: str) -> bool:
        if problem.cause in asked:
            return False
        # Skipping one row after another would end with no readings.
        settings = [one for one in _offers(problem, source).values() if not one[0] == last_key == "skip_rows"]
        if "skip_rows" in (key for key, _ in settings) and last_key == "columns":
            return False
        return any(not self.fault(source, setting, asked | {problem.cause}) for setting in settings)


def _without(problem: Problem, failed: dict[str, Problem]) -> Problem:
    """Remove each sentence that offers a failed setting. If no setting is left, tell the user why."""
    remedy = problem.remedy
    for words in failed:
        before, _, after = remedy.partition(words)
        start = max((found.end() for found in re.finditer(r"\. (?=[A-Z])", before)), default=0)
        correct = "Correct it." if before[start:].startswith("Correct it") else ""
        remedy = f"{before[:start]}{correct}{after.removeprefix('.')}".replace(".  ", ". ").strip()
    if "under `sources`" not in remedy or "ignore: true" in remedy:
        fault = next(iter(failed.values()))
        place = f" in row {fault.row}" if fault.row else ""
        then = "does not help" if fault.cause == problem.cause else f"leaves another fault{place}: {fault.cause[:-1]}"
        remedy += f" The usual setting for this was tried, but it {then}."
        remedy += " Correct the file, or state its columns in full as `series` under `sources`."
    return replace(problem, remedy=remedy.strip())
