"""Checks the names in the records against site.yml and the gate's rules. A misspelt one would be passed over."""

from collections.abc import Iterable

from hfc23.base.suites import rules
from hfc23.errors import InputError, Problem, suggest
from hfc23.site.folder import Site
from hfc23.site.records import Records, load_records

_LARGEST = 1e12


def site_records(site: Site) -> Records:
    """The records, with each line and tag spelt as site.yml spells it."""
    records = load_records(site.records, site.config.lines)
    problems: list[Problem] = []
    names: dict[str, tuple[str, Iterable[str]]] = {
        "history": ("line", site.config.lines),
        "calibrations": ("tag", site.config.tags),
        "zero_checks": ("tag", site.config.tags),
        "waivers": ("rule", rules()),
    }
    for name, rows in records.items():
        column, valid = names.get(name, (None, ()))
        spellings = {choice.casefold(): choice for choice in valid} | {choice: choice for choice in valid}
        for row in rows:
            faults = []
            if column:
                given = row[column]
                row[column] = spellings.get(given) or spellings.get(given.casefold())
                if row[column] is None:
                    faults.append((f"'{given}' is not a known {column}.", suggest(given, valid)))
            if any(isinstance(value, float) and abs(value) > _LARGEST for value in row.values()):
                faults.append(("A number is beyond 10^12.", "Correct it."))
            problems += [Problem(row["source_file"], *fault, row["source_row"]) for fault in faults]
    if problems:
        raise InputError(*problems)
    return records
