"""Files on a mounted share, an SFTP server or S3."""

import os
import posixpath
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from fsspec import AbstractFileSystem
from fsspec.implementations.local import LocalFileSystem
from fsspec.utils import glob_translate

from hfc23.feeds.kinds import Access
from hfc23.feeds.outcome import FeedError
from hfc23.readers.options import is_litter

_CHUNK = 1 << 20
_MOST_DEPTH = 20
# Programs write under such names, and rename the file when it is complete.
_UNFINISHED = (".part", ".partial", ".filepart", ".crdownload", ".tmp")


class RemoteFile(NamedTuple):
    """`name` is relative to the feed's folder. `modified_s` is in seconds since 1970."""

    name: str
    size: int
    modified_s: float


class Folder:
    """It never lets fsspec expand a name as a pattern: `r[1].csv` would give the bytes of `r1.csv`."""

    def __init__(self, access: Access) -> None:
        self._access, feed = access, access.feed
        self._patterns = [re.compile(glob_translate(pattern), re.I) for pattern in feed.files]
        self._depth = max(_MOST_DEPTH if "**" in pattern else pattern.count("/") for pattern in feed.files)
        self._files: AbstractFileSystem = LocalFileSystem()
        url = urlsplit(feed.url if feed.scheme else "")
        if feed.scheme == "sftp":
            # Loaded here, so that it does not count against the timeout. It warns about key types that we do not use.
            with warnings.catch_warnings(action="ignore"):
                import_module("sshfs")

            self._root = re.sub(r"^/~(/|$)", "./", unquote(url.path) or "/~")
        elif feed.scheme == "s3":
            self._root = f"{url.hostname}{unquote(url.path)}"
        else:
            share = f"//{url.netloc}" if url.netloc not in ("", "localhost") else ""
            self._root = (access.site / (url2pathname(share + url.path) if feed.scheme else feed.url)).as_posix()
        self._root = self._root.rstrip("/") or "/"

    def connect(self) -> Iterator[None]:
        if self._access.feed.scheme == "sftp":
            self._files = _sftp(self._access)
        elif self._access.feed.scheme == "s3":
            self._files = _s3(self._access)
        elif (self._access.site / "exports").resolve().is_relative_to(Path(self._root).resolve()) and self._depth:
            raise FeedError("Its folder contains this site, so it would copy its own copies.", "Name another folder.")
        yield None

    def close(self) -> None:
        if client := getattr(self._files, "client", None):
            self._files.loop.call_soon_threadsafe(client.close)

    def listing(self, within: str = "") -> Iterator[list[RemoteFile]]:
        """Yield each folder's wanted files. fsspec's own `find` would skip a folder that it cannot read."""
        try:
            entries = self._files.ls(self._path(within), detail=True)
        except FileNotFoundError:
            remedy = "Check `url`, and that the share is mounted."
            raise FeedError(f"The folder {self._path(within)} does not exist.", remedy) from None
        files, folders = [], []
        for entry in sorted(entries, key=lambda entry: entry["name"]):
            name = posixpath.join(within, base := posixpath.basename(entry["name"].rstrip("/")))
            if base.startswith(".") or is_litter(name) or base.lower().endswith(_UNFINISHED):
                continue
            is_wanted, may_descend = any(one.match(name) for one in self._patterns), name.count("/") < self._depth
            if (entry.get("islink") or entry["type"] not in ("file", "directory")) and (is_wanted or may_descend):
                entry = self._files.info(self._path(name))
            if entry["type"] == "directory" and may_descend:
                folders.append(name)
            elif entry["type"] == "file" and is_wanted:
                files.append(_remote(name, entry))
        yield files
        for folder in folders:
            yield from self.listing(folder)

    def described(self, name: str) -> Iterator[RemoteFile]:
        yield _remote(name, self._files.info(self._path(name)))

    def content(self, name: str) -> Iterator[bytes]:
        with self._files.open(self._path(name), "rb") as file:
            while chunk := file.read(_CHUNK):
                yield chunk

    def _path(self, name: str) -> str:
        return posixpath.join(self._root, name) if name else self._root


def _remote(name: str, entry: dict[str, Any]) -> RemoteFile:
    modified = entry.get("mtime") or 0
    return RemoteFile(name, entry["size"], modified.timestamp() if isinstance(modified, datetime) else modified)


def _sftp(access: Access) -> AbstractFileSystem:
    import asyncssh
    from sshfs import SSHFileSystem

    feed, login, url = access.feed, access.login, urlsplit(access.feed.url)
    known_hosts = access.file("known_hosts") if feed.known_hosts else Path("~/.ssh/known_hosts").expanduser()
    unknown = FeedError(
        f"The server's host key is not in {known_hosts}.",
        "Check the key with the server's owner, and add it there or in the file that `known_hosts` names.",
    )
    if feed.security != "none" and not known_hosts.is_file():
        raise unknown
    keys = [str(access.file("private_key"))] if feed.private_key else None if login.password else ()
    try:
        return SSHFileSystem(
            url.hostname,
            port=url.port or 22,
            username=login.user or (),
            password=login.password,
            client_keys=keys,
            passphrase=login.passphrase,
            # Without this, sshfs accepts any host key.
            known_hosts=None if feed.security == "none" else str(known_hosts),
            # ~/.ssh/config could send the connection to an address that is not in site.yml.
            config=None,
            connect_timeout=access.library_timeout_s,
            skip_instance_cache=True,
        )
    except asyncssh.HostKeyNotVerifiable:
        raise unknown from None
    except (PermissionError, asyncssh.PermissionDenied):
        raise FeedError("The server refused the login.", "Check the user, and the password or key.") from None


def _s3(access: Access) -> AbstractFileSystem:
    """Arrow's client is already installed, and unlike s3fs it keeps no old listings."""
    from fsspec.implementations.arrow import ArrowFSWrapper
    from pyarrow.fs import AwsStandardS3RetryStrategy, S3FileSystem

    feed, login, endpoint = access.feed, access.login, urlsplit(access.feed.endpoint or "")
    # With neither keys nor `anonymous`, the client would search this machine and the cloud for credentials.
    keys = {"access_key": login.user, "secret_key": login.password or ""} if login.user else {"anonymous": True}
    with _without_cloud_metadata():
        files = S3FileSystem(
            **keys,
            region=feed.region,
            scheme=endpoint.scheme,
            endpoint_override=endpoint.netloc,
            tls_ca_file_path=str(access.file("ca_file")) if feed.ca_file else None,
            connect_timeout=access.library_timeout_s,
            request_timeout=access.library_timeout_s,
            retry_strategy=AwsStandardS3RetryStrategy(max_attempts=1),
        )
    return ArrowFSWrapper(files, skip_instance_cache=True)


@contextmanager
def _without_cloud_metadata() -> Iterator[None]:
    """Stop the AWS library from asking a cloud's metadata service. The setting is restored for other code."""
    name = "AWS_EC2_METADATA_DISABLED"
    before, os.environ[name] = os.environ.get(name), "true"
    try:
        yield
    finally:
        os.environ.pop(name) if before is None else os.environ.update({name: before})
