"""The folder out/: everything is made aside in it, and only then moved into place."""

import shutil
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

from hfc23.base.files import PARTIAL, read_cache, sync, write_json
from hfc23.errors import InputError
from hfc23.results import warehouse


class Results:
    def __init__(self, folder: Path, site: Path | None = None) -> None:
        self.folder, self.site = folder, site
        self.warehouse = folder / warehouse.FILE
        self.staged = folder / ".staged"
        self._aside = folder / f".next{PARTIAL}"
        self._state_path = folder / ".state.json"
        self._state: dict[str, Any] = read_cache(self._state_path)

    def hold(self, inputs_key: str) -> bool:
        """Whether the folder has the results of exactly these inputs, as they were written."""
        return self._state.get("inputs_key") == inputs_key and all(map(self._is_untouched, self._state["files"]))

    def holds_report(self, folder_name: str, key: str) -> bool:
        names = [name for name in self._state.get("files", {}) if name.startswith(f"reports/{folder_name}/")]
        return self._state.get("reports", {}).get(folder_name) == key and all(map(self._is_untouched, names))

    def published_through(self) -> date | None:
        with suppress(InputError), warehouse.opened(self.folder) as db:
            return db.execute("select through from site").fetchall()[0][0]
        return None

    def begin(self) -> Path:
        """An empty folder for the next results."""
        self.abandon()
        self._aside.mkdir(parents=True)
        return self._aside

    def abandon(self) -> None:
        shutil.rmtree(self._aside, ignore_errors=True)

    def commit(self, inputs_key: str, report_keys: dict[str, str] | None = None) -> None:
        """Moves the new files in, the warehouse first. Reports that were not made again stay if their key does."""
        reports = self._state["reports"] if report_keys is None else report_keys
        files = sorted(path.relative_to(self._aside).as_posix() for path in self._aside.rglob("*") if path.is_file())
        renewed = {name.split("/")[1] for name in files if name.startswith("reports/")}
        kept = [
            name
            for name in self._state.get("files", {})
            if report_keys is None or (name.startswith("reports/") and name.split("/")[1] in reports.keys() - renewed)
        ]
        current = {*files, *kept}
        # Only what a run wrote is ever removed, so the names are noted before a crash could lose them.
        written = {*self._state.get("files", {}), *self._state.get("moving", []), *current}
        if not written <= self._state.get("files", {}).keys():
            write_json(self._state_path, self._state | {"moving": sorted(written)})
        sync(self._aside / warehouse.FILE)
        # The log of an analyst's session on the old file must not be replayed on the new one.
        Path(f"{self.warehouse}.wal").unlink(missing_ok=True)
        for name in files:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self._aside / name).replace(self.folder / name)
        for name in written - current:
            if ".." in Path(name).parts or Path(name).is_absolute():
                continue
            (self.folder / name).unlink(missing_ok=True)
            with suppress(OSError):
                (self.folder / name).parent.rmdir()
        stamps = {name: self._stamp(name) for name in current}
        self._state = {"inputs_key": inputs_key, "reports": reports, "files": stamps}
        write_json(self._state_path, self._state)
        self.abandon()
        shutil.rmtree(self.staged, ignore_errors=True)
        for path in self.folder.glob(f".*{PARTIAL}"):
            path.unlink()

    def _stamp(self, name: str) -> list[int] | None:
        with suppress(FileNotFoundError):
            status = (self.folder / name).stat()
            return [status.st_size, status.st_mtime_ns]
        return None

    def _is_untouched(self, name: str) -> bool:
        return self._stamp(name) == self._state["files"][name]
