"""Signatures, in both directions against the real ssh-keygen."""

import io
import os
import pty
import shutil
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest

from hfc23.errors import InputError
from hfc23.signatures import signing
from sites import hfc23

BUNDLE = Path(__file__).parents[1] / "released" / "fixtures" / "MP1.zip"
PASSPHRASE = "two words 密码 "


def ssh_keygen(*arguments, stdin=b""):
    return subprocess.run(["ssh-keygen", *map(str, arguments)], input=stdin, capture_output=True, check=False)


def openssh_accepts(bundle, signers, name, signature=".sig", *options):
    arguments = ("-Y", "verify", "-f", signers, "-I", name, "-n", "hfc23-seal", "-s", f"{bundle}{signature}", *options)
    return ssh_keygen(*arguments, stdin=bundle.read_bytes()).returncode == 0


def openssh_signs(bundle, key, *options, namespace="hfc23-seal"):
    made = ssh_keygen("-Y", "sign", "-f", key, "-n", namespace, *options, stdin=bundle.read_bytes())
    assert made.returncode == 0, made.stderr
    return made.stdout


def refusal(bundle, signers, *arguments):
    try:
        signing.check(bundle, signers, *arguments)
    except InputError as error:
        return str(error)
    return None


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    for name, *options in [
        ("manager", "-t", "ed25519", "-N", ""),
        ("quality", "-t", "ed25519", "-N", ""),
        ("locked", "-t", "ed25519", "-N", PASSPHRASE, "-a", "1"),
        ("gcm", "-t", "ed25519", "-N", PASSPHRASE, "-a", "1", "-Z", "aes256-gcm@openssh.com"),
        ("chacha", "-t", "ed25519", "-N", PASSPHRASE, "-a", "1", "-Z", "chacha20-poly1305@openssh.com"),
        ("ecdsa", "-t", "ecdsa", "-N", ""),
        ("pem", "-t", "ecdsa", "-N", "", "-m", "PEM"),
    ]:
        assert ssh_keygen("-f", folder / name, "-C", "a comment", *options).returncode == 0
    return folder


@pytest.fixture
def bundle(tmp_path):
    return Path(shutil.copy(BUNDLE, tmp_path / "MP [1]+.zip"))


@pytest.fixture
def signers(keys, tmp_path):
    names = ("manager", "quality", "locked", "ecdsa")
    (tmp_path / "signers").write_text("".join(f"{name} {(keys / f'{name}.pub').read_text()}" for name in names))
    return tmp_path / "signers"


@pytest.fixture
def signed(bundle, keys):
    Path(f"{bundle}.sig").write_bytes(openssh_signs(bundle, keys / "manager"))
    return bundle


def test_two_people_sign_and_both_programs_accept_each(bundle, keys, signers):
    for name in ("manager", "quality", "manager"):
        ran = hfc23("sign", bundle, "--key", keys / name)
        assert ran.status == 0, ran.err
    assert "already signed" in ran.out
    assert ssh_keygen("-l", "-f", keys / "manager.pub").stdout.decode().split()[1] in ran.out

    # Ed25519 has one signature for each key and message, so the two programs must write the same file.
    assert Path(f"{bundle}.sig").read_bytes() == openssh_signs(bundle, keys / "manager")
    assert openssh_accepts(bundle, signers, "manager") and openssh_accepts(bundle, signers, "quality", ".2.sig")
    assert not openssh_accepts(bundle, signers, "quality") and not Path(f"{bundle}.3.sig").exists()
    ran = hfc23("verify", bundle, "--signers", signers, "--signed-by", "manager", "--signed-by", "quality")
    assert ran.status == 0, ran.err
    assert "Signed by manager" in ran.out and "Signed by quality" in ran.out and "Compare the seal" not in ran.out


@pytest.mark.parametrize("hash_name", ["sha256", "sha512"])
@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
def test_a_signature_by_openssh_is_accepted(bundle, keys, signers, hash_name, newline):
    text = openssh_signs(bundle, keys / "quality", "-O", f"hashalg={hash_name}")
    Path(f"{bundle}.sig").write_bytes(text.replace(b"\n", newline))

    assert [accepted.names for accepted in signing.check(bundle, signers)] == ["quality"]


def test_a_missing_signature_fails(bundle, keys, signers):
    ran = hfc23("verify", bundle, "--signers", signers)
    assert ran.status == 2 and ".zip.sig: This signature is missing" in ran.err and not ran.out

    Path(f"{bundle}.2.sig").write_bytes(openssh_signs(bundle, keys / "quality"))
    assert ".zip.sig: This signature is missing" in refusal(bundle, signers)


def test_a_required_signer_must_have_signed(signed, signers):
    ran = hfc23("verify", signed, "--signers", signers, "--signed-by", "manager", "--signed-by", "quality")

    assert ran.status == 2 and "by quality" in ran.err and "by manager" not in ran.err
    assert "--signers" in hfc23("verify", signed, "--signed-by", "manager").err


def test_a_byte_added_to_the_bundle_fails_although_the_zip_file_still_opens(signed, signers):
    signed.write_bytes(signed.read_bytes() + b"\0")
    ran = hfc23("verify", signed, "--signers", signers)

    assert ran.status == 2 and "does not match" in ran.err
    assert not openssh_accepts(signed, signers, "manager")


def test_no_character_of_a_signature_can_change_or_be_cut_off(tmp_path, keys, signers):
    file, signature = tmp_path / "small", tmp_path / "small.sig"
    file.write_bytes(b"figures")
    text = openssh_signs(file, keys / "manager").rstrip()
    changed = [text[:at] + bytes([text[at] ^ 1]) + text[at + 1 :] for at in range(len(text)) if text[at] != ord("\n")]

    for wrong in [*changed, *(text[:at] for at in range(0, len(text), 7)), text + b"\nmore", b"\xff\xfe"]:
        signature.write_bytes(wrong)
        assert "small.sig: " in refusal(file, signers), wrong


@pytest.mark.parametrize("joined", [False, True])
@pytest.mark.parametrize(
    ("key", "namespace", "cause"),
    [("quality", "hfc23-seal", "not listed"), ("manager", "git", "namespace 'git'"), ("ecdsa", "hfc23-seal", "ecdsa-")],
)
def test_a_good_signature_does_not_excuse_a_bad_one(signed, keys, signers, joined, key, namespace, cause):
    signers.write_text("".join(line for line in signers.read_text().splitlines(True) if not line.startswith("quality")))
    with Path(f"{signed}.sig" if joined else f"{signed}.2.sig").open("ab") as file:
        file.write(openssh_signs(signed, keys / key, namespace=namespace))

    assert cause in refusal(signed, signers)


@pytest.mark.parametrize(
    ("lines", "name", "cause"),
    [
        ("# comment\n\n  a@x\tKEY\r", "a@x", None),
        ('"Plant manager" KEY', "Plant manager", None),
        ("a@x,b@x KEY", "b@x", None),
        ("ssh-admin KEY", "ssh-admin", None),
        ("*@x,!b@x KEY", "a@x", None),
        ("[a]@? KEY", "[a]@x", None),
        ("*@x,!b@x KEY", "b@x", "no good signature by b@x"),
        ("a@x KEY", "A@x", "no good signature by A@x"),
        ("!b@x KEY", "a@x", "for nobody"),
        ("# a@x KEY", "a@x", "lists no signer"),
        ('a@x NameSpaces="git,hfc23-*" KEY', "a@x", None),
        ('a@x namespaces="a \\" ssh-rsa b,hfc23-seal" KEY', "a@x", None),
        ('a@x namespaces="git" KEY\na@x KEY', "a@x", None),
        ('a@x namespaces="git" KEY', "a@x", "row 1: The key that made"),
        ('a@x namespaces="*,!hfc23-seal" KEY', "a@x", "only for the namespaces"),
        ('a@x namespaces="" KEY', "a@x", "only for the namespaces"),
        ("a@x cert-authority KEY", "a@x", "certificate authority"),
        ('a@x valid-after="20200101",valid-before="209901011230Z" KEY', "a@x", None),
        ('a@x valid-before="20200101120000Z" KEY', "a@x", "only until 2020-01-01 12:00 UTC"),
        ('a@x valid-after="20990101" KEY', "a@x", "only from 2099-01-01"),
        ('a@x valid-after="2020-01-01" KEY', "a@x", "not a time"),
        ('a@x valid-after="20990101",valid-before="20200101" KEY', "a@x", "not later"),
        ("a@x namespaces=hfc23-seal KEY", "a@x", "quotes"),
        ("a@x namespaces KEY", "a@x", "needs a value"),
        ('a@x namespaces="hfc23-seal", KEY', "a@x", "options cannot be read"),
        ('a@x namespaces="git",namespaces="*" KEY', "a@x", "twice"),
        ('\na@x namespace="git" KEY', "a@x", "row 2: 'namespace' is not an option"),
        ('a@x namespaces="hfc23-seal KEY', "a@x", "must have a name"),
        ("KEY", "a@x", "must have a name"),
        ("a@x ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAA", "a@x", "key is damaged"),
    ],
)
def test_the_list_of_signers_means_what_it_means_to_openssh(signed, keys, signers, lines, name, cause):
    signers.write_text(lines.replace("KEY", (keys / "manager.pub").read_text().strip()) + "\n")
    refused = refusal(signed, signers, [name])

    assert openssh_accepts(signed, signers, name) == (cause is None)
    assert refused is None if cause is None else cause in refused


@pytest.mark.parametrize(("day", "is_valid"), [(9, False), (10, True), (20, True), (21, False)])
def test_a_key_is_valid_at_both_ends_of_its_dates(signed, keys, signers, day, is_valid):
    signers.write_text(f'a valid-after="20200110Z",valid-before="20200120Z" {(keys / "manager.pub").read_text()}')

    assert openssh_accepts(signed, signers, "a", ".sig", f"-Overify-time=202001{day:02}Z") == is_valid
    assert (refusal(signed, signers, [], datetime(2020, 1, day, tzinfo=UTC)) is None) == is_valid


def test_valid_on_gives_the_day_that_the_dates_are_compared_with(signed, keys, signers):
    signers.write_text(f'a valid-after="20200110" {(keys / "manager.pub").read_text()}')
    ran = hfc23("verify", signed, "--signers", signers, "--valid-on", "2020-01-09")

    assert ran.status == 2 and "only from 2020-01-10" in ran.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_list_saved_on_windows_is_read(signed, signers, encoding):
    signers.write_text(signers.read_text(), encoding=encoding, newline="\r\n")

    assert [accepted.names for accepted in signing.check(signed, signers)] == ["manager"]


def test_a_private_key_given_as_the_list_is_not_echoed(signed, keys):
    ran = hfc23("verify", signed, "--signers", keys / "manager")

    assert ran.status == 2 and "private key" in ran.err and ran.err.count("\n") == 1


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("locked", f"{PASSPHRASE}\r\n", None),
        ("gcm", PASSPHRASE, None),
        ("locked", "two words\n", "passphrase is wrong"),
        ("gcm", "two words\n", "passphrase is wrong"),
        ("locked", "", "none was given"),
        ("chacha", PASSPHRASE, "ssh-keygen -Y sign"),
        ("manager.pub", "", "public key"),
        ("ecdsa", "", "not an Ed25519 key"),
        ("pem", "", "OpenSSH's format"),
        ("absent", "", "no such file"),
    ],
)
def test_keys_and_passphrases(bundle, keys, monkeypatch, key, typed, cause):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
    ran = hfc23("sign", bundle, "--key", keys / key)

    assert (ran.status, Path(f"{bundle}.sig").exists()) == ((2, False) if cause else (0, True))
    assert (cause or "") in ran.err and "two words" not in ran.out + ran.err


def test_a_terminal_does_not_show_the_passphrase(bundle, keys, signers):
    terminal, program = pty.openpty()
    command = [sys.executable, "-m", "hfc23", "sign", bundle, "--key", keys / "locked"]
    with subprocess.Popen(command, stdin=program, stdout=program, stderr=program, start_new_session=True) as process:
        os.close(program)
        shown = b""
        while b"Passphrase" not in shown:
            shown += os.read(terminal, 4096)
        os.write(terminal, f"{PASSPHRASE}\n".encode())
        while b"Next" not in shown:
            shown += os.read(terminal, 4096)
    os.close(terminal)

    assert process.returncode == 0 and b"two words" not in shown
    assert openssh_accepts(bundle, signers, "locked")


def test_after_the_bundle_changes_only_ones_own_signature_is_replaced(signed, keys, signers):
    signed.write_bytes(signed.read_bytes() + b"\0")

    ran = hfc23("sign", signed, "--key", keys / "quality")
    assert ran.status == 2 and "does not match" in ran.err and not Path(f"{signed}.2.sig").exists()
    ran = hfc23("sign", signed, "--key", keys / "manager")
    assert ran.status == 0 and "replaces" in ran.out and openssh_accepts(signed, signers, "manager")


def test_a_damaged_bundle_is_not_signed(bundle, keys):
    data = bytearray(bundle.read_bytes())
    data[len(data) // 2] ^= 1
    bundle.write_bytes(data)

    assert hfc23("sign", bundle, "--key", keys / "manager").status == 2
    assert not Path(f"{bundle}.sig").exists()
