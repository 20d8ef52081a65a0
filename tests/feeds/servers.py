"""Servers on loopback for the feeds to pull from. Only PI is an imitation: it follows PI Web API's published schema."""

import asyncio
import base64
import json
import os
import shutil
import socket
import ssl
import subprocess
import threading
import time
from collections import defaultdict
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_address
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import asyncssh
from asyncua import ua
from asyncua.crypto.permission_rules import User, UserRole
from benchmarks.postgres import free_port
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from pyarrow.fs import AwsStandardS3RetryStrategy, S3FileSystem

from hfc23.demo import historian

HOST = "127.0.0.1"
# It has signs that an address and a connection string must escape.
USER, PASSWORD = "reader", "s3cr3t p@ss/'w0rd"
WEED = shutil.which("weed") or shutil.which("weed", path=Path(__file__).parents[2] / "build/seaweedfs/bin")


def in_thread(work, *arguments):
    threading.Thread(target=work, args=arguments, daemon=True).start()


class Relay:
    """Forwards TCP to a port. It drops one connection after `drop_after` bytes of answers. With no port, it is mute."""

    def __init__(self, target=None, drop_after=None):
        self.target, self.drop_after, self.drops = target, drop_after, 0
        self._listener, self._sockets = socket.create_server((HOST, 0)), []
        self.port = self._listener.getsockname()[1]
        in_thread(self._accept)

    def _accept(self):
        with suppress(OSError):
            while True:
                self._sockets.append(client := self._listener.accept()[0])
                if self.target:
                    self._sockets.append(server := socket.create_connection((HOST, self.target)))
                    in_thread(self._pump, client, server, False)
                    in_thread(self._pump, server, client, True)

    def _pump(self, source, sink, is_answer):
        sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with suppress(OSError):
            while data := source.recv(4096):
                if is_answer and self.drop_after is not None:
                    self.drop_after -= len(data)
                    if self.drop_after < 0:
                        sink.sendall(data[: self.drop_after])
                        self.drop_after, self.drops = None, self.drops + 1
                        break
                sink.sendall(data)
        self._shut(source, sink)

    def _shut(self, *sockets):
        for one in sockets:
            with suppress(OSError):
                one.shutdown(socket.SHUT_RDWR)

    def close(self):
        self._shut(self._listener, *self._sockets)
        for one in (self._listener, *self._sockets):
            one.close()


def write_certificate(folder, name, passphrase=None):
    """Write NAME.pem and NAME.key, self-signed for the loopback address."""
    key, now = rsa.generate_private_key(65537, 2048), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    names = [x509.UniformResourceIdentifier(f"urn:test:{name}"), x509.IPAddress(ip_address(HOST))]
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - timedelta(1), now + timedelta(1))
        .add_extension(x509.SubjectAlternativeName(names), critical=False)
        .sign(key, hashes.SHA256())
    )
    lock = serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else serialization.NoEncryption()
    pem = serialization.Encoding.PEM
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(pem))
    (folder / f"{name}.key").write_bytes(key.private_bytes(pem, serialization.PrivateFormat.PKCS8, lock))


class UaHistory(historian.History):
    """`cursor` says how the next page is named. With `own`, asyncua's own store answers."""

    def __init__(self, tags):
        super().__init__({tag: [] for tag in tags})
        self.reset()

    def reset(self):
        self.cursor, self.page_size, self._next = "fresh", 50, None
        for values in self.series.values():
            values.clear()

    def add(self, tag, time, value, status=0, kind=None):
        self.series[tag].append(ua.DataValue(ua.Variant(value, kind), ua.StatusCode(status), time))

    async def read(self, request):
        if self.cursor != "own":
            return await super().read(request)
        stored = {ua.NodeId(tag, 2): values for tag, values in self.series.items()}
        self.manager.storage._datachanges = stored
        self.manager.storage.max_history_data_response_size = self.page_size
        return await type(self.manager).read_history(self.manager, request)

    def page(self, node, details):
        if self.cursor == "stuck":
            return ua.HistoryReadResult(ua.StatusCode(), b"again", ua.HistoryData([]))
        if self.cursor == "constant" and node.ContinuationPoint:
            node.ContinuationPoint = self._next
        result = super().page(node, details)
        self._next = result.ContinuationPoint
        result.ContinuationPoint = {"constant": self._next and b"same", "none": None}.get(self.cursor, self._next)
        return result

    def get_user(self, iserver, username=None, password=None, certificate=None):
        return User(UserRole.User) if (username, password) in ((None, None), (USER, PASSWORD)) else None


@contextmanager
def opcua(tags, keys):
    history = UaHistory(tags)

    async def prepare():
        server = await historian.new_server(history, 0)
        policies = ua.SecurityPolicyType
        server.set_security_policy([policies.NoSecurity, policies.Basic256Sha256_SignAndEncrypt])
        await server.load_certificate(keys / "server.pem")
        await server.load_private_key(keys / "server.key", format="pem")
        await server.nodes.objects.add_variable(ua.NodeId("live only", 2), "live only", 0.0)
        server.iserver.set_user_manager(history)
        history.manager = server.iserver.history_manager
        return server

    with historian.running(prepare()) as history.port:
        yield history


class Pi(ThreadingHTTPServer):
    """`items` has each point's values. `fault` may replace an answer: it is called with the query and the answer."""

    def __init__(self, keys=None):
        super().__init__((HOST, 0), _PiHandler)
        self.port = self.server_address[1]
        if keys:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(keys / "server.pem", keys / "server.key")
            self.socket = context.wrap_socket(self.socket, server_side=True)
        self.reset()
        in_thread(self.serve_forever, 0.02)

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def reset(self):
        self.items, self.units, self.asked, self.fault = defaultdict(list), {}, [], lambda query, answer: None

    def add(self, tag, time, value, **flags):
        stamp = f"{time.astimezone(UTC):%Y-%m-%dT%H:%M:%S.%f}0Z"
        usual = {"Timestamp": stamp, "Value": value, "Good": True, "Questionable": False, "Substituted": False}
        self.items[tag].append((time, usual | flags))

    def handle_error(self, request, address):
        """Clients hang up on purpose."""

    def answer(self, path, query):
        if path == "/piwebapi/points":
            server, _, tag = query["path"].removeprefix("\\\\").partition("\\")
            if server != "PI1" or tag not in self.items:
                return 404, {"Errors": ["The specified path was not found."]}
            return 200, {"WebId": tag.encode().hex(), "EngineeringUnits": self.units.get(tag, "")}
        assert (query["boundaryType"], query["startTime"][-1], query["endTime"][-1]) == ("Inside", "Z", "Z")
        if (most := int(query.get("maxCount", 1000))) > 150_000:
            return 400, {"Errors": ["Parameter 'maxCount' is greater than the maximum allowed (150000)."]}
        start, end = (datetime.fromisoformat(query[key]) for key in ("startTime", "endTime"))
        self.asked.append(start)
        stored = sorted(self.items[bytes.fromhex(path.split("/")[3]).decode()], key=lambda pair: pair[0])
        answer = {"Items": [dict(item) for time, item in stored if start <= time <= end][:most]}
        return self.fault(query, answer) or (200, answer)


class _PiHandler(BaseHTTPRequestHandler):
    protocol_version, disable_nagle_algorithm = "HTTP/1.1", True

    def do_GET(self):
        url = urlsplit(self.path)
        logins = (f"Basic {base64.b64encode(f'{USER}:{PASSWORD}'.encode()).decode()}", f"Bearer {PASSWORD}")
        status, answer = 401, {}
        if self.headers["Authorization"] in logins:
            status, answer = self.server.answer(url.path, dict(parse_qsl(url.query)))
        body = json.dumps(answer).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        if status == 302:
            self.send_header("Location", answer["to"])
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def sftp(root):
    """Give the port and the public host key."""

    class Logins(asyncssh.SSHServer):
        def password_auth_supported(self):
            return True

        def validate_password(self, username, password):
            return (username, password) == (USER, PASSWORD)

    async def listen():
        files = lambda channel: asyncssh.SFTPServer(channel, chroot=bytes(root))  # noqa: E731
        return await asyncssh.listen(HOST, 0, server_host_keys=[key], server_factory=Logins, sftp_factory=files)

    key, loop = asyncssh.generate_private_key("ssh-ed25519"), asyncio.new_event_loop()
    server = loop.run_until_complete(listen())
    in_thread(loop.run_forever)
    yield server.get_port(), key.export_public_key().decode()
    loop.call_soon_threadsafe(server.close)
    loop.call_soon_threadsafe(loop.stop)


class S3:
    """SeaweedFS. It takes some seconds to start, so it is only waited for in `put`."""

    def __init__(self, folder):
        login = {"name": USER, "credentials": [{"accessKey": USER, "secretKey": PASSWORD}], "actions": ["Admin"]}
        (folder / "s3.json").write_text(json.dumps({"identities": [login]}))
        parts = ("master", "volume", "filer", "s3")
        ports = {f"{part}.port{kind}": free_port() for part in parts for kind in ("", ".grpc")}
        options = ports | {"ip": HOST, "ip.bind": HOST, "dir": folder, "s3.config": folder / "s3.json"}
        options |= {"master.telemetry": "false", "s3.port.iceberg": 0, "master.volumeSizeLimitMB": 8}
        options |= {"master.peers": "none", "volume.max": 20}
        command = [WEED, "server", "-s3", *(f"-{key}={value}" for key, value in options.items())]
        with (folder / "log").open("wb") as log:
            alone = {"HOME": str(folder), "PATH": os.defpath, "AWS_EC2_METADATA_DISABLED": "true"}
            self._server = subprocess.Popen(command, cwd=folder, env=alone, stdout=log, stderr=log)
        self.port = ports["s3.port"]

    def put(self, name, data):
        files = S3FileSystem(
            access_key=USER,
            secret_key=PASSWORD,
            region="us-east-1",
            endpoint_override=f"http://{HOST}:{self.port}",
            allow_bucket_creation=True,
            retry_strategy=AwsStandardS3RetryStrategy(max_attempts=1),
        )
        deadline = time.monotonic() + 120
        while True:
            try:
                files.create_dir(name.partition("/")[0])
                with files.open_output_stream(name) as file:
                    file.write(data)
                return
            except OSError:
                if self._server.poll() is not None or time.monotonic() > deadline:
                    raise
                time.sleep(0.2)

    def close(self):
        self._server.kill()
        self._server.wait()
