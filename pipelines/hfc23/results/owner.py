"""Record which site a folder of results belongs to. Two sites in one folder would replace each other's figures."""

import os
from contextlib import suppress
from pathlib import Path

from filelock import FileLock

from hfc23.base.files import read_cache, write_json
from hfc23.errors import InputError, Problem

FORMAT = 1
_FILE = ".site.json"


def other_site(out: Path, site: Path) -> Path | None:
    """Return the site that owns `out`, if that is not `site`. A site that no longer exists owns nothing."""
    # The relative path comes first, because it is still right when a site is moved or copied together with its results.
    paths = read_cache(out / _FILE).get("paths", [".."] if out.name == "out" else [])
    places = (Path(os.path.normpath(out.resolve() / path)) for path in paths)
    owner = next((place for place in places if _may_be_a_site(place)), None)
    with suppress(OSError):
        if owner and owner.samefile(site):
            return None
    return owner


def require(out: Path, site: Path) -> None:
    if other := other_site(out, site):
        cause = f"It is for the results of another site, {other}."
        remedy = "Give each site its own --out. To reuse this path, move the folder away or delete it."
        raise InputError(Problem(str(out), cause, remedy))


def claim(out: Path, site: Path) -> None:
    paths = [str(site.resolve())]
    # On Windows, no relative path leads to another drive.
    with suppress(ValueError):
        paths.insert(0, Path(os.path.relpath(site.resolve(), out.resolve())).as_posix())
    out.mkdir(parents=True, exist_ok=True)
    # A site's own lock does not keep another site out.
    with FileLock(out / ".site.lock"):
        require(out, site)
        if read_cache(out / _FILE).get("paths") != paths:
            write_json(out / _FILE, {"format": FORMAT, "paths": paths})


def hand_over(out: Path) -> None:
    """Release the folder, so that the next site that writes to it becomes its owner."""
    (out / _FILE).unlink(missing_ok=True)


def _may_be_a_site(folder: Path) -> bool:
    try:
        return (folder / "site.yml").is_file()
    except PermissionError:
        return True
