"""A connection that cannot make hfc23 wait for ever, and that is opened again if it drops.

The client runs in a thread of its own, because a driver or a mounted share may block with no timeout. That thread
writes nothing, so it is safe to give up on it.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from importlib import import_module
from queue import SimpleQueue
from typing import Any, Generic, TypeVar

from hfc23.feeds.kinds import Access, Client
from hfc23.feeds.outcome import FeedError, Interrupted

C = TypeVar("C", bound=Client)
T = TypeVar("T")
_CLIENTS = {"opcua": "OpcUa", "pi": "Pi", "sql": "Sql", "folder": "Folder"}
# The pause before each further try, in seconds.
_PAUSES_S = (0, 1)
# One window or one file may take this many times `timeout`. So a server that only trickles is given up too.
_TIMEOUTS_PER_ANSWER = 60
_CLOSING_S = 2
_END: Any = object()


class Connection(Generic[C]):
    def __init__(self, access: Access) -> None:
        self._access, self._timeout_s = access, access.feed.timeout.seconds
        self._client: C | None = None
        self._thread = _Thread()

    def __enter__(self) -> "Connection[C]":
        return self

    def __exit__(self, *_: object) -> None:
        self._close()
        self._thread.end()

    def open(self) -> C:
        if self._client is None:
            client = self._client = _client_for(self._access)
            for _ in self._each(client.connect()):
                pass
        return self._client

    def ask(self, question: Callable[[C], Iterator[T]]) -> Iterator[T]:
        return self._each(question(self.open()))

    def retrying(self, work: Callable[[], T]) -> T:
        """Start the work again from its beginning if it is interrupted."""
        pauses_s = list(_PAUSES_S)
        while True:
            try:
                return work()
            except Interrupted:
                self._close()
                if not pauses_s:
                    raise
                time.sleep(pauses_s.pop(0))

    def _each(self, answer: Iterator[T]) -> Iterator[T]:
        deadline = time.monotonic() + _TIMEOUTS_PER_ANSWER * self._timeout_s
        while time.monotonic() < deadline:
            step = self._thread.start(partial(next, answer, _END))
            try:
                error = step.exception(self._timeout_s)
            except TimeoutError:
                remedy = "Check the server and the network, or raise `timeout`."
                raise FeedError(f"{self._access.feed.url} did not answer within {self._timeout_s} s.", remedy) from None
            if isinstance(error, FeedError):
                raise error
            if error:
                cause = f"The request to {self._access.feed.url} failed ({type(error).__name__}: {error})."
                raise Interrupted(cause, "Check the address, the login and the server.")
            if (item := step.result()) is _END:
                return
            yield item
        cause = f"The server is too slow: one answer took over {_TIMEOUTS_PER_ANSWER} times `timeout`."
        raise FeedError(cause, "Check the server and the network, or raise `timeout`.")

    def _close(self) -> None:
        client, self._client = self._client, None
        if client:
            is_stuck, closed = self._thread.is_busy, self._thread.start(client.close)
            with suppress(TimeoutError):
                closed.exception(0 if is_stuck else _CLOSING_S)
            if not closed.done():
                self._thread.end()
                self._thread = _Thread()


class _Thread:
    """Unlike a ThreadPoolExecutor, it does not keep the process alive while a call blocks."""

    def __init__(self) -> None:
        self._calls: SimpleQueue[tuple[Callable[[], Any], Future[Any]] | None] = SimpleQueue()
        self._last: Future[Any] | None = None
        threading.Thread(target=self._serve, name="hfc23-feed", daemon=True).start()

    @property
    def is_busy(self) -> bool:
        return self._last is not None and not self._last.done()

    def start(self, call: Callable[[], T]) -> "Future[T]":
        result: Future[T] = Future()
        self._last = result
        self._calls.put((call, result))
        return result

    def end(self) -> None:
        self._calls.put(None)

    def _serve(self) -> None:
        for call, result in iter(self._calls.get, None):
            try:
                result.set_result(call())
            except BaseException as error:
                result.set_exception(error)


def _client_for(access: Access) -> Any:
    # These libraries log whole requests, logins included. Their failures reach the user as the feed's error.
    for library in ("asyncua", "asyncssh", "httpcore", "httpx"):
        logging.getLogger(library).setLevel(logging.CRITICAL + 1)
    try:
        return getattr(import_module(f"hfc23.feeds.kinds.{access.feed.kind}"), _CLIENTS[access.feed.kind])(access)
    except ImportError as error:
        cause = f"It needs the library {(error.name or str(error)).partition('.')[0]}, which is not installed."
        raise FeedError(cause, "Install the libraries for feeds: pip install 'hfc23[feeds]'.") from None
