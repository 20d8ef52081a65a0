"""Replace a folder's files with new ones. Old and new files are never mixed, and the swap can be undone."""

import errno
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from hfc23.errors import InputError, Problem
from hfc23.results.warehouse import FILE as WAREHOUSE


@dataclass(frozen=True)
class Swap:
    """One swap. The `old` files leave `folder`, the warehouse is replaced atomically, and `new` come from `aside`.

    Wherever this stops, there is a warehouse, and every file beside it is from the same run.
    """

    folder: Path
    aside: Path
    old: list[str]
    new: list[str]

    @property
    def _previous(self) -> Path:
        return self.aside / ".previous"

    def prepare(self) -> None:
        """Report every file that another program has open, before any file is moved."""
        problems = []
        for path in (self.folder / name for name in self.old):
            try:
                # This changes nothing, but Windows refuses it just as it would refuse the real move.
                path.replace(path)
            except OSError as error:
                if not _is_held(error):
                    raise
                problems.append(_held(path))
        if problems:
            raise InputError(*problems)
        self._previous.mkdir(exist_ok=True)
        if WAREHOUSE in self.old:
            try:
                os.link(self.folder / WAREHOUSE, self._previous / WAREHOUSE)
            except OSError:
                shutil.copy2(self.folder / WAREHOUSE, self._previous / WAREHOUSE)

    def do(self) -> None:
        for name in self.old:
            if name != WAREHOUSE:
                self._move(name, self.folder, self._previous)
        for name in (WAREHOUSE, *self.new):
            self._move(name, self.aside, self.folder)

    def undo(self) -> None:
        """Undo the swap, from wherever `do` or an earlier `undo` stopped."""
        for name in self.new:
            self._move_back(name, self.aside, self.folder)
        if WAREHOUSE not in self.old:
            self._move_back(WAREHOUSE, self.aside, self.folder)
        elif not (self.aside / WAREHOUSE).exists() and (self._previous / WAREHOUSE).exists():
            self._move(WAREHOUSE, self._previous, self.folder)
        for name in self.old:
            self._move_back(name, self.folder, self._previous)

    def _move_back(self, name: str, source: Path, target: Path) -> None:
        if (target / name).is_file() and not (source / name).exists():
            self._move(name, target, source)

    def _move(self, name: str, source: Path, target: Path) -> None:
        try:
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            (source / name).replace(target / name)
        except OSError as error:
            if _is_held(error):
                raise InputError(_held(self.folder / name)) from error
            raise


def _is_held(error: OSError) -> bool:
    """Return whether a file is open elsewhere.

    Windows reports denied access, and a mounted Windows share may say busy.
    """
    return isinstance(error, PermissionError) or error.errno in (errno.EBUSY, errno.ETXTBSY)


def _held(path: Path) -> Problem:
    cause = "It is open in another program, or may not be changed, so no new results were published."
    return Problem(str(path), cause, "Close it, or check its permissions, and run again.")
