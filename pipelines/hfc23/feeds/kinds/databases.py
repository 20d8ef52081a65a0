"""Run a query that only reads, through SQLAlchemy or through plain ODBC."""

import ipaddress
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

import sqlalchemy
from sqlalchemy.exc import ArgumentError, DBAPIError, NoSuchModuleError

from hfc23.feeds.kinds import Access
from hfc23.feeds.outcome import FeedError

# The names of the columns, and some of the rows.
Page = tuple[list[str], Sequence[Sequence[Any]]]


class Database:
    def __init__(self, access: Access) -> None:
        self._access = access
        self._connection: sqlalchemy.Connection | None = None
        try:
            self._engine = sqlalchemy.create_engine(url_of(access), poolclass=sqlalchemy.NullPool, hide_parameters=True)
        except (ImportError, NoSuchModuleError) as error:
            raise FeedError(f"The database's driver is missing ({error}).", "Install it with pip.") from None
        except (ArgumentError, ValueError):
            remedy = "Write it like postgresql+psycopg://reader@lims/lims."
            raise FeedError("`url` is not an address that SQLAlchemy can read.", remedy) from None

    def connect(self) -> None:
        try:
            self._connection = self._engine.connect()
        except DBAPIError as error:
            remedy = "Check `url`, the login and the server."
            if "ssl" in str(error.orig).lower() or "certificate" in str(error.orig).lower():
                remedy = "Add `?sslrootcert=FILE` to `url`. To skip the check of its identity, write `security: none`."
            raise FeedError(f"The database did not accept the connection: {error.orig}", remedy) from None
        if self._engine.name == "postgresql":
            self._connection.execution_options(postgresql_readonly=True)

    def close(self) -> None:
        if self._connection:
            self._connection.close()

    def pages(self, query: str, parameters: dict[str, Any]) -> Iterator[Page]:
        """Yield at least one page. Nothing is ever committed."""
        assert self._connection
        timeout_ms = 1000 * self._access.library_timeout_s
        settings = {
            "postgresql": ["set local time zone 'UTC'", f"set local statement_timeout = {timeout_ms}"],
            "sqlite": ["pragma query_only = on"],
            "mysql": ["start transaction read only"],
            "mariadb": ["start transaction read only"],
        }
        try:
            for setting in settings.get(self._engine.name, ()):
                self._connection.exec_driver_sql(setting)
            statement, size = sqlalchemy.text(query), self._access.feed.page_size
            if self._engine.driver == "psycopg":
                # The driver's own cursor is faster, because its rows are not wrapped one by one.
                with closing(self._connection.connection.cursor("hfc23")) as cursor:
                    cursor.execute(str(statement.compile(self._engine)), parameters)
                    yield from _pages(cursor, size)
            else:
                with self._connection.execute(statement, parameters, execution_options={"yield_per": size}) as result:
                    yield (names := list(result.keys())), []
                    yield from ((names, rows) for rows in result.partitions(size))
            self._connection.rollback()
        except (DBAPIError, self._engine.dialect.loaded_dbapi.Error) as error:
            cause = error.orig if isinstance(error, DBAPIError) else error
            if self._connection.invalidated or getattr(self._connection.connection, "closed", False):
                raise ConnectionError(str(cause)) from None
            raise FeedError(f"The query failed: {cause}", "Correct `query`. It may only read.") from None


class OdbcDatabase:
    """For drivers that SQLAlchemy has no dialect for, and that take no parameters, such as that of IP.21."""

    def __init__(self, access: Access) -> None:
        try:
            import pyodbc
        except ImportError as error:
            remedy = "Install hfc23[feeds] and, except on Windows, the system's package unixodbc."
            raise FeedError(f"ODBC is not available ({error}).", remedy) from None
        self._access, self._pyodbc = access, pyodbc
        self._connection: pyodbc.Connection | None = None

    def connect(self) -> None:
        login, source = self._access.login, self._access.feed.url.partition("://")[2]
        parts = [source if "=" in source else f"DSN={source}"]
        given = {"UID": login.user, "PWD": login.password}
        parts += [f"{key}={{{text.replace('}', '}}')}}}" for key, text in given.items() if text]
        # Some drivers have no transactions, and refuse to connect without autocommit.
        self._connection = self._pyodbc.connect(";".join(parts), autocommit=True, readonly=True)

    def close(self) -> None:
        if self._connection:
            self._connection.close()

    def pages(self, query: str, parameters: dict[str, Any]) -> Iterator[Page]:
        assert self._connection and not parameters
        with closing(self._connection.cursor()) as cursor:
            cursor.execute(query.replace("\\:", ":"))
            yield from _pages(cursor, self._access.feed.page_size)


def _pages(cursor: Any, size: int) -> Iterator[Page]:
    names = [column[0] for column in cursor.description or ()]
    yield names, []
    while rows := cursor.fetchmany(size):
        yield names, rows


def url_of(access: Access) -> sqlalchemy.URL:
    url = sqlalchemy.make_url(access.feed.url)
    if url.get_backend_name() == "sqlite":
        # SQLite has no login, and would create a file that is missing.
        if not (path := access.site / (url.database or "")).is_file():
            raise FeedError(f"There is no database at {path}.", "Correct `url`.")
        return url.set(database=str(path))
    url = url.set(username=access.login.user, password=access.login.password)
    if url.drivername == "postgresql":
        url = url.set(drivername="postgresql+psycopg")
    if url.drivername.startswith("postgresql+psycopg"):
        defaults = {"connect_timeout": str(access.library_timeout_s)}
        # By default, PostgreSQL's client accepts any server.
        if access.feed.security != "none" and not _is_this_machine(str(url.query.get("host") or url.host or "/")):
            defaults["sslmode"] = "verify-full"
        url = url.update_query_dict({key: value for key, value in defaults.items() if key not in url.query})
        if isinstance(authorities := url.query.get("sslrootcert"), str) and authorities != "system":
            url = url.update_query_dict({"sslrootcert": str(access.site / authorities)})
    return url


def _is_this_machine(host: str) -> bool:
    try:
        return host == "localhost" or host.startswith("/") or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
