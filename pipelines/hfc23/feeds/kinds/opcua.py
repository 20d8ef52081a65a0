"""Raw history from an OPC UA server."""

import asyncio
from collections.abc import Hashable, Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import cache, partial

import numpy as np
import pyarrow as pa
from asyncua import Client, ua
from asyncua.crypto import security_policies, uacrypto
from cryptography import x509

from hfc23.base import clock
from hfc23.feeds.kinds import Access
from hfc23.feeds.kinds.answers import BAD, quality_of
from hfc23.feeds.kinds.paging import Pager, Point
from hfc23.feeds.outcome import FeedError

_EPOCH, _MICROSECOND = datetime(1970, 1, 1, tzinfo=UTC), timedelta(microseconds=1)
_ATTRIBUTES = (ua.AttributeIds.NodeClass, ua.AttributeIds.Historizing, ua.AttributeIds.AccessLevel)
_REFUSED_LOGINS = {"BadUserAccessDenied", "BadIdentityTokenRejected", "BadIdentityTokenInvalid"}
# asyncua's own check of the connection gives up on a slow server within this time. `timeout` decides instead.
_WATCHDOG_S = 86_400


class OpcUa:
    def __init__(self, access: Access) -> None:
        self._access, feed = access, access.feed
        self._runner = asyncio.Runner(loop_factory=asyncio.new_event_loop)
        self._client: Client | None = None
        self._pager = Pager(feed.page_size, _described)
        try:
            self._nodes = {tag: _node_id(feed.node.replace("{tag}", name)) for tag, name in access.tags.items()}
        except ua.UaError as error:
            remedy = "Add `node`, such as 'ns=2;s={tag}', or give each tag its node id under `tags`."
            raise FeedError(f"A node id is not valid: {error}.", remedy) from None

    def connect(self) -> Iterator[None]:
        self._runner.run(self._log_in())
        faults = []
        for tag, node in self._nodes.items():
            yield None
            if fault := self._runner.run(self._fault_of(node)):
                faults.append(f"{tag} ({node.to_string()}: {fault})")
        if faults:
            remedy = "Correct `node`, or list this server's tags and their names under `tags`."
            raise FeedError(f"The server has no history of {', '.join(faults)}.", remedy)

    def close(self) -> None:
        with self._runner:
            if self._client:
                self._runner.run(self._client.disconnect())

    def readings(self, start_us: int, end_us: int) -> Iterator[pa.Table]:
        for tag in self._nodes:
            yield from self._pager.readings(tag, "", partial(self._pages, tag), start_us, end_us)

    async def _log_in(self) -> None:
        feed, login = self._access.feed, self._access.login
        client = Client(feed.url, self._access.library_timeout_s, watchdog_intervall=_WATCHDOG_S)
        client.name = client.description = "hfc23"
        if login.user:
            client.set_user(login.user)
            client.set_password(login.password or "")
        if feed.security != "none":
            await self._secure(client)
        try:
            await client.connect()
        except (ua.UaError, AssertionError, OSError) as error:
            name = type(error).__name__
            if name in _REFUSED_LOGINS:
                raise FeedError(f"The server refused the login ({name}).", "Check the user and the password.") from None
            if feed.security == "none" or isinstance(error, ConnectionRefusedError):
                raise
            # A server that rejects a certificate often just closes the connection.
            remedy = "Check `server_certificate` and `policy`, and that the server trusts `certificate`."
            raise FeedError(f"No secure connection could be made ({name}: {error}).", remedy) from None
        self._client = client

    async def _secure(self, client: Client) -> None:
        access = self._access
        own, key, server = (
            access.file(key).read_bytes() for key in ("certificate", "private_key", "server_certificate")
        )
        policy = getattr(security_policies, f"SecurityPolicy{access.feed.policy}")
        modes = {"sign": ua.MessageSecurityMode.Sign, "encrypt": ua.MessageSecurityMode.SignAndEncrypt}
        try:
            # The server checks that the client calls itself as its certificate does.
            extensions = (await uacrypto.load_certificate(own, _encoding(own))).extensions
            with suppress(x509.ExtensionNotFound, IndexError):
                names = extensions.get_extension_for_class(x509.SubjectAlternativeName).value
                client.application_uri = names.get_values_for_type(x509.UniformResourceIdentifier)[0]
            await self._expect(client, await uacrypto.load_certificate(server, _encoding(server)))
            own_file, key_file, server_file = (
                uacrypto.CertProperties(data, _encoding(data), access.login.passphrase) for data in (own, key, server)
            )
            await client.set_security(policy, own_file, key_file, None, server_file, modes[access.feed.security])
        except (ValueError, TypeError) as error:
            remedy = "Each must be PEM or DER. If the key has a passphrase, add `passphrase_env`."
            raise FeedError(f"A certificate or the key cannot be read: {error}", remedy) from None

    async def _expect(self, client: Client, certificate: x509.Certificate) -> None:
        """Only for a clear message. A server with another key cannot read our request, and may just stay silent."""
        try:
            endpoints = await client.connect_and_get_server_endpoints()
        except (ua.UaError, OSError):
            return
        offered = [one.ServerCertificate for one in endpoints if one.ServerCertificate]
        # The server may send the chain of its issuers after its own certificate.
        if offered and not any(chain.startswith(uacrypto.der_from_x509(certificate)) for chain in offered):
            remedy = "Ask the server's owner for its current certificate."
            raise FeedError("The server's certificate is not the one in `server_certificate`.", remedy)

    async def _fault_of(self, node: ua.NodeId) -> str | None:
        """Some servers answer a history read of an unknown node, or of one with no history, with an empty Good."""
        assert self._client
        kind, is_historizing, level = await self._client.get_node(node).read_attributes(_ATTRIBUTES)
        if kind.StatusCode and not kind.StatusCode.is_good():
            return str(kind.StatusCode.name)
        may_read = (_value_of(level) or 0) & (1 << ua.AccessLevel.HistoryRead)
        return None if _value_of(is_historizing) or may_read else "it is not historized"

    def _pages(self, tag: str, start_us: int, end_us: int) -> Iterator[list[Point]]:
        """Follow the tokens. asyncua's `read_raw_history` does not: it stops silently when a token repeats."""
        assert self._client
        details = ua.ReadRawModifiedDetails(
            IsReadModified=False,
            StartTime=clock.local_time(start_us, UTC),
            EndTime=clock.local_time(end_us, UTC),
            # Some servers answer 0, which means no limit, with empty pages for ever.
            NumValuesPerNode=self._access.feed.page_size,
            ReturnBounds=False,
        )
        token = None
        while True:
            request = ua.HistoryReadParameters(
                HistoryReadDetails=details,
                TimestampsToReturn=ua.TimestampsToReturn.Source,
                ReleaseContinuationPoints=False,
                NodesToRead=[ua.HistoryReadValueId(NodeId=self._nodes[tag], ContinuationPoint=token)],
            )
            (result,) = self._runner.run(self._client.uaclient.history_read(request))
            if result.StatusCode.value != ua.StatusCodes.BadNoData:
                result.StatusCode.check()
            yield _points(tag, getattr(result.HistoryData, "DataValues", None) or [])
            if not (token := result.ContinuationPoint):
                return


def _node_id(text: str) -> ua.NodeId:
    """asyncua's parser would cut a text identifier at a semicolon."""
    head, mark, name = f";{text}".partition(";s=")
    if not mark:
        return ua.NodeId.from_string(text)
    return ua.NodeId(ua.String(name), ua.NodeId.from_string(f"{head};i=0".lstrip(";")).NamespaceIndex)


def _encoding(data: bytes) -> str:
    return "pem" if b"-----BEGIN" in data else "der"


def _points(tag: str, values: list[ua.DataValue]) -> list[Point]:
    points: list[Point] = []
    no_bound = ua.StatusCodes.BadBoundNotFound
    for one in values:
        code = one.StatusCode.value if one.StatusCode else 0
        if code == no_bound:
            continue
        if not (time := one.SourceTimestamp or one.ServerTimestamp):
            raise FeedError(f"The server gave a value of {tag} with no time.", "Check the server's history settings.")
        points.append(((time - _EPOCH) // _MICROSECOND, _value_of(one), code))
    return points


def _value_of(data: ua.DataValue) -> Hashable:
    variant = data.Value
    if variant is None or (value := variant.Value) is None:
        return None
    if value != value or not isinstance(value, float | int):
        # As text, NaN equals itself. That is needed to see that a page repeats it.
        return str(value.Text if isinstance(value, ua.LocalizedText) else value)
    # By way of text, a single-precision 0.1 stays 0.1.
    return float(str(np.float32(value))) if variant.VariantType is ua.VariantType.Float else value


@cache
def _described(code: int) -> tuple[str, str]:
    status = f"0x{code:08X}"
    return quality_of(status, "opc-ua") or BAD, status
