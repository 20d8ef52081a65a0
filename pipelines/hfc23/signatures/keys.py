"""Open a signer's private key. The key and its passphrase are never stored, logged or put in a message."""

from collections.abc import Callable
from pathlib import Path

from cryptography.exceptions import InvalidTag, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_ssh_private_key

from hfc23.errors import InputError, Problem
from hfc23.signatures.sshsig import NAMESPACE

_MAKE_ONE = "Make a key with `ssh-keygen -t ed25519`."
_USE_OPENSSH = f"Sign with `ssh-keygen -Y sign -n {NAMESPACE} -f KEY BUNDLE`, or use another key."


def load(path: Path, ask_passphrase: Callable[[], bytes]) -> Ed25519PrivateKey:
    """Load a private key. `ask_passphrase` is called only if the key has a passphrase."""

    def fault(cause: str, remedy: str) -> InputError:
        return InputError(Problem(str(path), cause, remedy))

    if not path.exists() or path.is_dir():
        raise fault("There is no such file.", f"Name your private key, such as ~/.ssh/id_ed25519. {_MAKE_ONE}")
    data = path.read_bytes()
    if data.startswith((b"ssh-", b"ecdsa-", b"sk-")):
        raise fault("This is a public key.", "Name the private key. It is the file of the same name without .pub.")
    passphrase = None
    try:
        try:
            key = load_ssh_private_key(data, None)
        except TypeError:
            passphrase = ask_passphrase()
            if not passphrase:
                remedy = "Type it when you are asked, or send it as the first line of standard input."
                raise fault("The key has a passphrase, and none was given.", remedy) from None
            key = load_ssh_private_key(data, passphrase)
    except UnsupportedAlgorithm:
        raise fault("hfc23 cannot open a key of this type, or one with this cipher.", _USE_OPENSSH) from None
    except (ValueError, InvalidTag):
        if passphrase:
            raise fault("The passphrase is wrong, or the key is damaged.", "Try again.") from None
        raise fault("It is damaged, or is not a private key in OpenSSH's format.", _MAKE_ONE) from None
    if not isinstance(key, Ed25519PrivateKey):
        raise fault("It is not an Ed25519 key.", _MAKE_ONE)
    return key
