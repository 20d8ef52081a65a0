"""OpenSSH's signature format (SSHSIG, described in its PROTOCOL.sshsig), for Ed25519 keys."""

import base64
import binascii
import hashlib
import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

# A signature that was made for another purpose, such as a git commit, does not count for a bundle.
NAMESPACE = "hfc23-seal"
KEY_TYPE = b"ssh-ed25519"
_MAGIC = b"SSHSIG"
_HEADER = _MAGIC + (1).to_bytes(4)
_BEGIN, _END = "-----BEGIN SSH SIGNATURE-----", "-----END SSH SIGNATURE-----"
_ARMOURED = re.compile(rf"{_BEGIN}\s([A-Za-z0-9+/=\s]*){_END}")
_DAMAGED = "It is damaged, or is not an SSH signature."


class Unusable(ValueError):
    """Text that cannot be checked as a signature of a bundle. The message is a sentence that says why."""


@dataclass(frozen=True)
class Signature:
    # The public key as OpenSSH encodes it: the bytes whose base64 is in a .pub file.
    public_key: bytes
    hash_name: str
    value: bytes

    def matches(self, file: Path) -> bool:
        """Return whether the key signed exactly this file."""
        key = Ed25519PublicKey.from_public_bytes(unpack(self.public_key)[1])
        try:
            key.verify(self.value, _signed_bytes(file, self.hash_name))
        except InvalidSignature:
            return False
        return True

    def armoured(self) -> str:
        fields = _pack(self.public_key, NAMESPACE.encode(), b"", self.hash_name.encode(), _pack(KEY_TYPE, self.value))
        return "\n".join([_BEGIN, *textwrap.wrap(base64.b64encode(_HEADER + fields).decode(), 70), _END, ""])


def sign(file: Path, key: Ed25519PrivateKey) -> Signature:
    public_key = _pack(KEY_TYPE, key.public_key().public_bytes_raw())
    return Signature(public_key, "sha512", key.sign(_signed_bytes(file, "sha512")))


def parse(text: str) -> list[Signature]:
    """Read every signature in the text. There are several if someone has joined files, and none is ignored."""
    blocks = _ARMOURED.findall(text)
    if not blocks or _ARMOURED.sub("", text).strip():
        raise Unusable(_DAMAGED)
    return [_parse_block("".join(block.split())) for block in blocks]


def fingerprint(public_key: bytes) -> str:
    """Return the key's fingerprint, as `ssh-keygen -l` prints it."""
    return "SHA256:" + base64.b64encode(hashlib.sha256(public_key).digest()).decode().rstrip("=")


def unpack(data: bytes) -> list[bytes]:
    """Split SSH strings, each of which starts with its length. Return an empty list if the lengths do not add up."""
    fields, start = [], 0
    while start < len(data):
        end = start + 4 + int.from_bytes(data[start : start + 4])
        fields.append(data[start + 4 : end])
        start = end
    return fields if start == len(data) else []


def decode(text: str) -> bytes:
    """Decode base64 strictly, so that no character can change unnoticed. Return no bytes if the text is not exact."""
    try:
        data = base64.b64decode(text.encode())
    except binascii.Error:
        return b""
    return data if base64.b64encode(data).decode() == text else b""


def _parse_block(text: str) -> Signature:
    data = decode(text)
    fields = unpack(data[len(_HEADER) :])
    if not data.startswith(_HEADER) or len(fields) != 5:
        raise Unusable(_DAMAGED)
    public_key, namespace, reserved, hash_name, signed = fields
    if namespace != NAMESPACE.encode():
        raise Unusable(f"It was made in the namespace '{namespace.decode(errors='replace')}', not in '{NAMESPACE}'.")
    # A key of some types ends in a number, not a string, so its type is read alone.
    key_type = public_key[4 : 4 + int.from_bytes(public_key[:4])]
    if key_type != KEY_TYPE and re.fullmatch(rb"[a-z0-9@.-]+", key_type):
        raise Unusable(f"Its key is of the type {key_type.decode()}, and hfc23 checks only {KEY_TYPE.decode()}.")
    value = signed[-64:]
    is_whole = public_key == _pack(KEY_TYPE, public_key[-32:].rjust(32)) and signed == _pack(KEY_TYPE, value)
    if not is_whole or reserved or hash_name not in (b"sha256", b"sha512"):
        raise Unusable(_DAMAGED)
    return Signature(public_key, hash_name.decode(), value)


def _signed_bytes(file: Path, hash_name: str) -> bytes:
    with file.open("rb") as opened:
        digest = hashlib.file_digest(opened, hash_name).digest()
    return _MAGIC + _pack(NAMESPACE.encode(), b"", hash_name.encode(), digest)


def _pack(*fields: bytes) -> bytes:
    return b"".join(len(field).to_bytes(4) + field for field in fields)
