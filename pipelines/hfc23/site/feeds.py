"""The keys of a feed in site.yml. A site is validated without the libraries that a feed needs to connect."""

import re
from datetime import tzinfo
from typing import Annotated, Any, Literal
from urllib.parse import unquote, urlsplit

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from hfc23.base import zones
from hfc23.base.files import folder_name
from hfc23.readers.options import GoodValues, QualityScheme, is_litter
from hfc23.site.fields import CalendarSpan, Day, Duration, Name, Section, Span, Zone

_SECRET = r"pass(?:word|wd|phrase)?|pwd|secret|token|api_?key|access_?key"
_SECRET_KEY = re.compile(rf"(?:\w+_)?(?:{_SECRET})(?:_?key)?", re.I)
# `user:password@host`, or `PWD=` and the like among a driver's options.
_SECRET_IN_URL = re.compile(rf"(?:://[^/?]*:|^[\w.-]{{2,}}:(?!//))[^@]*@|(?:{_SECRET}|signature)\w*\s*=", re.I)

_ALL = {"kind", "url", "user", "password_env", "connection", "security", "timeout", "recheck"}
_HISTORIAN = {"since", "tags", "vanished"}
_KEYS = {
    "opcua": {*_HISTORIAN, "node", "page_size", "policy", "certificate", "private_key", "server_certificate"}
    | {"passphrase_env"},
    "pi": {*_HISTORIAN, "server", "page_size", "token_env", "ca_file"},
    "sql": {*_HISTORIAN, "query", "record", "quality", "timezone", "time_format", "days_per_query", "page_size"},
    "folder": {"files", "settle", "known_hosts", "private_key", "passphrase_env", "endpoint", "region", "ca_file"},
}
_REQUIRED = {"opcua": ("since",), "pi": ("since", "server"), "sql": ("since", "query"), "folder": ()}
_SCHEMES = {"opcua": ("opc.tcp",), "pi": ("https", "http"), "folder": ("", "file", "sftp", "s3")}
_URLS = {
    "opcua": "opc.tcp://dcs:4840",
    "pi": "https://pi/piwebapi",
    "sql": "postgresql+psycopg://reader@lims/lims",
    "folder": "/mnt/erp/outbox, sftp://erp/outbox or s3://bucket/outbox",
}


def _variable(text: str) -> str:
    # The text is not repeated, because it may be the password itself.
    if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", text):
        raise ValueError("This is not the name of an environment variable. Write a name such as PI_PASSWORD.")
    return text


def _feed_name(name: str) -> str:
    if folder_name(name) != name or is_litter(f"{name}/x") or name.casefold() == "corrections":
        raise ValueError(f"'{name}' cannot name a feed's folder in exports/. Use a plain name, such as dcs.")
    return name


def _record(name: str) -> str:
    # Imported here, so that reading a site.yml does not load the readers of tables.
    from hfc23.site.records import HEADERS

    if name not in HEADERS:
        raise ValueError(f"'{name}' is not a record. Use one of {', '.join(HEADERS)}.")
    return name


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _mapped(value: Any) -> Any:
    names = _listed(value)
    return dict.fromkeys(names) if isinstance(names, list) and all(isinstance(one, str) for one in names) else value


def _lower(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def _seconds(span: Duration) -> Duration:
    if not span.seconds:
        raise ValueError("Give it in seconds, minutes or hours, like 30s or 5min.")
    return span


def scheme_of(url: str) -> str:
    """Return the scheme of an address, or nothing for a path."""
    return url.partition("://")[0].lower() if "://" in url else ""


def has_parameter(query: str, name: str) -> bool:
    return bool(parameter(name).search(query))


def parameter(name: str) -> re.Pattern[str]:
    """Match `:start` in a query, but not the cast `::start`."""
    return re.compile(rf"(?<![:\w\\]):{name}\b")


Variable = Annotated[str, AfterValidator(_variable)]
FeedName = Annotated[Name, AfterValidator(_feed_name)]
Wait = Annotated[Span, AfterValidator(_seconds)]


class Feed(Section):
    """One server or folder to pull from. `_KEYS` says which keys each kind takes. Paths start at the site's folder."""

    kind: Literal["opcua", "pi", "sql", "folder"]
    url: str
    user: Name | None = None
    password_env: Variable | None = None
    token_env: Variable | None = None
    passphrase_env: Variable | None = None
    connection: Name | None = None
    security: Literal["encrypt", "sign", "none"] = "encrypt"
    timeout: Wait = Duration(seconds=60)
    recheck: CalendarSpan = Duration(days=31)

    since: Day | None = None
    # Each tag to pull, with its name on the server if that differs.
    tags: Annotated[dict[Name, Name | None], BeforeValidator(_mapped)] = Field({})
    vanished: Literal["keep", "bad"] = "keep"
    page_size: Annotated[int, Field(ge=2, le=1_000_000)] = 20_000

    node: str = "{tag}"
    policy: Literal["Basic256Sha256", "Aes128Sha256RsaOaep", "Aes256Sha256RsaPss"] = "Basic256Sha256"
    certificate: str | None = None
    private_key: str | None = None
    server_certificate: str | None = None

    server: Name | None = None
    ca_file: str | None = None

    query: str = ""
    record: Annotated[str, AfterValidator(_record)] | None = None
    quality: Annotated[QualityScheme | GoodValues | None, BeforeValidator(_lower)] = None
    timezone: Zone | None = None
    time_format: str | None = None
    days_per_query: Annotated[int, Field(ge=1, le=31)] = 31

    files: Annotated[list[Name], BeforeValidator(_listed)] = Field(["**"], min_length=1)
    settle: Wait = Duration(seconds=2)
    known_hosts: str | None = None
    endpoint: str | None = None
    region: Name = "us-east-1"

    @model_validator(mode="before")
    @classmethod
    def _refuse_secrets(cls, data: Any) -> Any:
        """This comes first, so that no other message repeats the secret."""
        for key, value in data.items() if isinstance(data, dict) else ():
            if _SECRET_KEY.fullmatch(key) or _has_secret(key.lower(), str(value)):
                raise ValueError(
                    f"`{key}` contains a password or another secret, and site.yml is copied into every bundle. "
                    "Remove it. Put the secret in an environment variable, and name that under `password_env`."
                )
        return data

    @model_validator(mode="after")
    def _keys_fit_the_kind(self) -> "Feed":
        if foreign := sorted(self.model_fields_set - _ALL - _KEYS[self.kind]):
            raise ValueError(f"A feed of the kind {self.kind} has no key `{foreign[0]}`. Remove it.")
        if missing := [key for key in _REQUIRED[self.kind] if not getattr(self, key)]:
            raise ValueError(f"A feed of the kind {self.kind} needs `{missing[0]}`. Add it.")
        if not self._has_usable_url():
            raise ValueError(f"`url` is not an address for this kind of feed. Write it like {_URLS[self.kind]}.")
        if self.token_env and (self.password_env or self.user):
            raise ValueError("The feed has two logins. Give either `token_env`, or `user` and `password_env`.")
        if self.kind == "opcua":
            self._check_opcua()
        elif self.security == "sign":
            raise ValueError("Only OPC UA has `security: sign`. Remove the key, or write `security: none`.")
        if self.kind == "sql":
            self._check_sql()
        if self.scheme == "s3" and scheme_of(self.endpoint or "") not in ("https", "http"):
            raise ValueError(
                "S3 needs `endpoint`, the address of the service. Add it, like https://s3.eu-west-1.amazonaws.com."
            )
        return self

    @property
    def scheme(self) -> str:
        return scheme_of(self.url)

    @property
    def zone(self) -> tzinfo | None:
        """The zone of a database's times that have none of their own."""
        return zones.zone(self.timezone) if self.timezone else None

    def _has_usable_url(self) -> bool:
        if self.kind == "sql":
            return bool(self.scheme)
        if self.scheme in ("", "file"):
            return self.kind == "folder" and bool(self.url)
        try:
            parts = urlsplit(self.url)
            return self.scheme in _SCHEMES[self.kind] and bool(parts.hostname) and parts.port != 0
        except ValueError:
            return False

    def _check_opcua(self) -> None:
        if "{tag}" not in self.node:
            raise ValueError("`node` must contain {tag}. Write it like 'ns=2;s={tag}'.")
        if self.security != "none" and not (self.certificate and self.private_key and self.server_certificate):
            raise ValueError(
                "A secure connection needs `certificate`, `private_key` and `server_certificate`. "
                "Add them. To connect without checking the server's identity, write `security: none`."
            )

    def _check_sql(self) -> None:
        if self.record is None and not (has_parameter(self.query, "start") and has_parameter(self.query, "end")):
            raise ValueError("`query` must select by time. Add `where time >= :start and time < :end`.")
        if self.record and (foreign := sorted(self.model_fields_set & {"tags", "quality", "vanished"})):
            raise ValueError(f"A feed that fills a record has no key `{foreign[0]}`. Remove it.")
        if self.time_format not in (None, "epoch_s", "epoch_ms") and not re.search("%[dFj]", self.time_format or ""):
            raise ValueError("`time_format` must be epoch_s, epoch_ms, or a format such as '%Y-%m-%dT%H:%M:%SZ'.")
        if self.scheme == "odbc" and not self.time_format:
            raise ValueError("Plain ODBC needs `time_format`, such as '%Y-%m-%dT%H:%M:%SZ'. Add it.")


def _has_secret(key: str, text: str) -> bool:
    if key not in ("url", "endpoint"):
        # A query may contain the connection string of a linked server.
        return bool(re.search(r"\b(?:password|pwd)=\S", text, re.I))
    # Decoded too, because `odbc_connect` contains a whole connection string with its signs escaped.
    return any(_SECRET_IN_URL.search(form) for form in (text, unquote(text)))
