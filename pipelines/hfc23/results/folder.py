"""The folder out/. New results are written to a staging folder inside it, and then moved into place all at once."""

import hashlib
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path, PurePath
from typing import Any

from hfc23.base.files import PARTIAL, file_sha256, read_cache, sync, write_json
from hfc23.base.notices import notify
from hfc23.errors import InputError, Problem
from hfc23.gate import validations
from hfc23.results import failure_notice, owner, warehouse
from hfc23.results.swap import Swap

FORMAT = 1


class Results:
    """A folder of results.

    If `site` is given, the caller must hold its lock. The folder is then refused if it belongs to another site, and any
    swap that crashed is undone.
    """

    def __init__(self, folder: Path, site: Path | None = None) -> None:
        self.folder, self.site = folder, site
        self.warehouse = folder / warehouse.FILE
        self.staged = folder / ".staged"
        self._aside = folder / f".next{PARTIAL}"
        self._state_path = folder / ".state.json"
        self._state: dict[str, Any] = read_cache(self._state_path)
        # Release 0.1.0 kept keys only for reports.
        self._state.setdefault("keys", _under_reports(self._state.pop("reports", {})))
        self._state.setdefault("files", {})
        self._hashes: dict[str, str | None] = {}
        if site:
            owner.require(folder, site)
            self._undo()

    def is_current(self, inputs_key: str) -> bool:
        """Return whether the folder has the results of exactly these inputs, unchanged since they were written."""
        return self._state.get("inputs_key") == inputs_key and all(map(self._is_untouched, self._state["files"]))

    @property
    def exist(self) -> bool:
        return self.warehouse.exists() or self._state_path.exists()

    def damaged(self) -> list[str]:
        """Return the files that have changed since a run wrote them."""
        if self.exist and not self._state["files"]:
            return [self._state_path.name]
        # Releases up to 0.2.0 kept no hashes.
        hashed = (name for name, kept in self._state["files"].items() if isinstance(kept, str))
        return [name for name in hashed if not self._is_untouched(name)]

    def has_file(self, path: str, key: str) -> bool:
        """Return whether a file or folder, such as `ledger/2012.html`, was written under this key and is unchanged."""
        names = _within(path, self._state["files"])
        return self._state["keys"].get(path) == key and bool(names) and all(map(self._is_untouched, names))

    def has_report(self, folder_name: str, key: str) -> bool:
        return self.has_file(f"reports/{folder_name}", key)

    # Their names in release 0.1.0.
    hold, holds_report = is_current, has_report

    def published_through(self) -> date | None:
        with suppress(InputError), warehouse.opened(self.folder) as db:
            return db.execute("select through from site").fetchall()[0][0]
        return None

    def begin(self) -> Path:
        """Return an empty staging folder for the next results."""
        if self.site:
            owner.claim(self.folder, self.site)
        self._undo()
        with suppress(FileNotFoundError):
            shutil.rmtree(self._aside)
        self._aside.mkdir(parents=True)
        return self._aside

    def abandon(self) -> None:
        # Until a swap is done or undone, the staging folder contains the earlier results.
        if "swap" not in self._state and not (self.site and owner.other_site(self.folder, self.site)):
            shutil.rmtree(self._aside, ignore_errors=True)

    def commit(
        self, inputs_key: str, report_keys: dict[str, str] | None = None, keys: dict[str, str] | None = None
    ) -> None:
        """Move all the staged files into place, or none. An earlier file that was not rebuilt stays if its key does.

        `keys` are by path within the folder, as for `has_file`, and `report_keys` by name within reports/.
        If neither is given, every earlier file stays.
        """
        made = sorted(path.relative_to(self._aside).as_posix() for path in self._aside.rglob("*") if path.is_file())
        kept, earlier_keys = self._state["files"], self._state["keys"]
        if report_keys is None and keys is None:
            keys = earlier_keys
        else:
            keys = _under_reports(report_keys or {}) | (keys or {})
            same = [path for path, key in keys.items() if earlier_keys.get(path) == key and not _within(path, made)]
            kept = {name: kept[name] for path in same for name in _within(path, kept)}
        # Only files that a run wrote are ever removed. `moving` lists those that release 0.1.0 was moving when it
        # crashed.
        stale = {*self._state["files"], *self._state.get("moving", [])} - kept.keys()
        new = [name for name in made if name != warehouse.FILE]
        # The write-ahead log of an analyst's session on the old warehouse must not be replayed on the new one.
        leaving = [*sorted({*stale, *made}), f"{warehouse.FILE}.wal"]
        swap = self._swap([name for name in leaving if (self.folder / name).is_file()], new)

        # Each run's validation results are kept permanently, so they are not among the files that a later run replaces.
        hashes = {name: file_sha256(self._aside / name) for name in made if not _within(validations.FOLDER, [name])}
        has_lost_state = not self._state["files"] and self.warehouse.exists()

        sync(self._aside / warehouse.FILE)
        swap.prepare()
        try:
            self._save(self._state | {"swap": {"old": swap.old, "new": swap.new}})
            swap.do()
            self._save({"inputs_key": inputs_key, "keys": keys, "files": kept | hashes})
        except BaseException:
            self._undo()
            raise
        self._hashes |= hashes
        self._tidy(swap.old)
        if has_lost_state:
            self._set_aside_unknown(made)

    def _swap(self, old: list[str], new: list[str]) -> Swap:
        return Swap(self.folder, self._aside, *([name for name in names if _is_inside(name)] for names in (old, new)))

    def _undo(self) -> None:
        if "swap" not in self._state:
            return
        try:
            self._swap(**self._state["swap"]).undo()
        except (InputError, OSError) as error:
            cause = "Some files are missing: a run stopped while replacing them, and they cannot be put back yet."
            first = error.problems if isinstance(error, InputError) else [Problem(str(self.folder), f"{error}.", "")]
            raise InputError(*first, Problem(str(self.folder), cause, "Fix that, and run again.")) from error
        self._save({key: value for key, value in self._state.items() if key != "swap"})

    def _save(self, state: dict[str, Any]) -> None:
        write_json(self._state_path, state | {"format": FORMAT})
        self._state = state

    def _tidy(self, gone: list[str]) -> None:
        """Clean up. The results are already published, so nothing here may fail the run."""
        self.abandon()
        shutil.rmtree(self.staged, ignore_errors=True)
        for folder in sorted({folder for name in gone for folder in PurePath(name).parents[:-1]}, reverse=True):
            with suppress(OSError):
                (self.folder / folder).rmdir()
        for path in self.folder.glob(f".*{PARTIAL}"):
            with suppress(OSError):
                path.unlink()

    def _is_untouched(self, name: str) -> bool:
        """Check a file by its content, since damage need not change its size or time."""
        if name not in self._hashes:
            self._hashes[name] = None
            with suppress(OSError):
                if name == failure_notice.PAGE:
                    page = failure_notice.without((self.folder / name).read_bytes())
                    self._hashes[name] = hashlib.sha256(page).hexdigest()
                else:
                    self._hashes[name] = file_sha256(self.folder / name)
        return self._hashes[name] == self._state["files"][name]

    def _set_aside_unknown(self, made: list[str]) -> None:
        """Move away the pages that this run did not write.

        The state file was lost, so they cannot be identified, and they must not be mistaken for current results.
        """
        folders = ("reports", "ledger", "findings")
        paths = (path for folder in folders for path in (self.folder / folder).rglob("*"))
        names = sorted({path.relative_to(self.folder).as_posix() for path in paths if path.is_file()} - set(made))
        place = self.folder / f"earlier-{datetime.now(UTC):%Y%m%d-%H%M%S}"
        for name in names:
            with suppress(OSError):
                os.renames(self.folder / name, place / name)
        if names:
            notify(f"This run did not make {', '.join(names)}. They are out of date, and were moved to {place}.")


def _under_reports(keys: dict[str, str]) -> dict[str, str]:
    return {f"reports/{name}": key for name, key in keys.items()}


def _within(path: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if name == path or name.startswith(f"{path}/")]


def _is_inside(name: str) -> bool:
    return not PurePath(name).anchor and ".." not in PurePath(name).parts
