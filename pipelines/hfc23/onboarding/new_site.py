"""`hfc23 init`: create a site's folders and empty records, and copy in its first exports."""

import filecmp
import os
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from hfc23.base.files import atomic
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError, Problem
from hfc23.onboarding import draft
from hfc23.onboarding.survey import Seen, survey
from hfc23.readers.options import is_litter
from hfc23.site.fields import Zone
from hfc23.site.records import HEADERS


@dataclass
class Started:
    files: int = 0
    tags: list[Seen] = field(default_factory=list)
    # The problems of exports that could not be copied or read.
    problems: list[Problem] = field(default_factory=list)


def start(
    folder: Path, exports: Path | None = None, timezone: str | None = None, progress: Progress = silent
) -> Started:
    """Create the site. site.yml is written last, so that the command can be repeated if it is interrupted."""
    config, started = folder / "site.yml", Started()
    if os.path.lexists(config):
        raise InputError(Problem(str(config), "There is a site here already.", "Edit it, or name another folder."))
    if folder.is_file():
        raise InputError(Problem(str(folder), "This is a file.", "Name a folder."))
    if timezone is not None:
        _check_zone(timezone)
    sources = _sources(exports, folder / "exports", started.problems) if exports else {}
    for name in ("exports/corrections", "records"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    # Do not add an empty CSV beside a record that already exists in another format.
    kept = {path.stem.casefold() for path in (folder / "records").iterdir()}
    for record in sorted(HEADERS.keys() - kept):
        (folder / "records" / f"{record}.csv").write_text(",".join(HEADERS[record]) + "\n", encoding="utf-8")
    text = draft.template(timezone)
    if exports:
        copies = _copy(sources, folder / "exports", started.problems)
        started.tags, unread = survey(copies, timezone or "UTC", progress)
        started.files, started.problems = len(copies), started.problems + unread
        text = draft.draft(folder.resolve().name, timezone, started.tags, unread)
    config.write_bytes(text.encode())
    return started


def _check_zone(name: str) -> None:
    try:
        TypeAdapter(Zone).validate_python(name)
    except ValidationError as error:
        raise InputError(Problem("--timezone", error.errors()[0]["msg"].removeprefix("Value error, "), "")) from None


def _sources(exports: Path, into: Path, problems: list[Problem]) -> dict[Path, Path]:
    """Map each file's path within exports/ to its source. Refuse to replace a different file that is already there."""
    if exports.is_dir():
        found = {path.relative_to(exports): path for path in _walk(exports, problems)}
    else:
        found = {Path(exports.name): exports} if exports.is_file() else {}
    found = {place: path for place, path in found.items() if not is_litter(place.as_posix())}
    if not found:
        raise InputError(*problems, Problem(str(exports), "There is no file here.", "Name an export, or their folder."))
    if taken := [
        Problem(str(into / place), "Another file of this name is here already.", "Move it, or name another folder.")
        for place, path in found.items()
        if (into / place).exists() and not filecmp.cmp(path, into / place, shallow=False)
    ]:
        raise InputError(*taken)
    return found


def _walk(top: Path, problems: list[Problem]) -> list[Path]:
    files: list[Path] = []
    visited: set[Path] = set()
    for folder, folders, names in os.walk(top, followlinks=True, onerror=lambda error: problems.append(_failed(error))):
        folders.sort()
        if (real := Path(folder).resolve()) in visited:
            folders.clear()
        else:
            visited.add(real)
            files += (Path(folder, name) for name in sorted(names))
    return files


def _copy(sources: dict[Path, Path], into: Path, problems: list[Problem]) -> dict[str, Path]:
    copies = {}
    for place, path in sources.items():
        if not (path.is_file() and os.access(path, os.R_OK)):
            problems.append(
                Problem(
                    str(path),
                    "This is not a readable file, so it was not copied.",
                    "Check the file and its permissions.",
                )
            )
            continue
        if not (target := into / place).exists():
            with atomic(target) as aside:
                shutil.copyfile(path, aside)
        # Bytes of a name that are not UTF-8 become escapes, as they do in the archive.
        copies[os.fsencode(place.as_posix()).decode("utf-8", "backslashreplace")] = target
    return copies


def _failed(error: OSError) -> Problem:
    return Problem(str(error.filename), f"It cannot be read: {error.strerror}.", "Check its permissions.")
