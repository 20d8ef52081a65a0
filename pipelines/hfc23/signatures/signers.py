"""The verifier's list of who may sign, in the format that ssh-keygen(1) describes under ALLOWED SIGNERS."""

import codecs
import re
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from pathlib import Path

from hfc23.errors import InputError, Problem, suggest
from hfc23.signatures import sshsig

_QUOTED = r'"(?:\\"|[^"])*+"'
_LINE = re.compile(
    r'(?P<names>"[^"]+"|[^\s"]+)\s+'
    rf'(?:(?P<options>(?:{_QUOTED}|[^\s"])++)\s+)??'
    r"(?P<type>(?:ssh|ecdsa|sk)-[^\s\"]+)\s+(?P<key>\S+)(?:\s.*)?"
)
_OPTION = re.compile(rf"([\w-]+)(?:=({_QUOTED}))?(?:,(?!$)|$)")
_OPTIONS = ("cert-authority", "namespaces", "valid-after", "valid-before")
_TIME_FORMATS = {8: "%Y%m%d", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
_EXAMPLE = (
    f'Write one signer on each line, like this: name@example.com namespaces="{sshsig.NAMESPACE}" ssh-ed25519 AAAA...'
)


@dataclass(frozen=True)
class Signer:
    """One line of the file. `names` and `namespaces` are lists of patterns, separated by commas."""

    row: int
    names: str
    public_key: bytes
    is_authority: bool
    namespaces: str
    valid_after: datetime | None
    valid_before: datetime | None

    def is_named(self, name: str) -> bool:
        return _matches(name, self.names)

    def objection(self, at: datetime) -> str | None:
        """Return why this line does not let its key sign a bundle at that time, or None if it does."""
        if all(pattern.startswith("!") for pattern in self.names.split(",")):
            return "for nobody"
        if self.is_authority:
            return "only as a certificate authority"
        if not _matches(sshsig.NAMESPACE, self.namespaces):
            return f"only for the namespaces '{self.namespaces}', not for '{sshsig.NAMESPACE}'"
        if self.valid_after and at < self.valid_after:
            return f"as valid only from {self.valid_after:%Y-%m-%d %H:%M %Z}"
        if self.valid_before and at > self.valid_before:
            return f"as valid only until {self.valid_before:%Y-%m-%d %H:%M %Z}"
        return None


def read(path: Path) -> list[Signer]:
    """Read the allowed signers. A line that cannot be understood is an error, as it may be meant to restrict a key."""
    if not path.exists() or path.is_dir():
        raise InputError(Problem(str(path), "There is no such file.", _EXAMPLE))
    data = path.read_bytes()
    # PowerShell writes UTF-16, and Notepad may add a byte order mark.
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
    if "PRIVATE KEY-----" in text:
        raise InputError(Problem(str(path), "It contains a private key, which must stay with its owner.", _EXAMPLE))
    signers, problems = [], []
    for row, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and not line.startswith("#"):
            try:
                signers.append(_signer(row, line))
            except ValueError as error:
                cause, remedy = error.args
                problems.append(Problem(str(path), cause, remedy, row))
    if problems or not signers:
        raise InputError(*problems or [Problem(str(path), "It lists no signer.", _EXAMPLE)])
    return signers


def _signer(row: int, line: str) -> Signer:
    """Parse one line. Raise ValueError with a cause and a remedy if it is not valid."""
    parts = _LINE.fullmatch(line)
    if not parts:
        raise ValueError("The line must have a name, any options, a key type and a key, in that order.", _EXAMPLE)
    public_key, key_type = sshsig.decode(parts["key"]), parts["type"].encode()
    is_cut = key_type == sshsig.KEY_TYPE and [len(field) for field in sshsig.unpack(public_key)] != [len(key_type), 32]
    if is_cut or not public_key[4:].startswith(key_type):
        raise ValueError("The key is damaged.", "Copy it again from the signer's .pub file.")
    options = _options(parts["options"] or "")
    after, before = (_time(name, options.get(name)) for name in ("valid-after", "valid-before"))
    if after and before and before <= after:
        raise ValueError("valid-before is not later than valid-after.", "Correct one of them.")
    names, namespaces = parts["names"].strip('"'), options.get("namespaces", "*")
    return Signer(row, names, public_key, "cert-authority" in options, namespaces, after, before)


def _options(text: str) -> dict[str, str]:
    options, start = {}, 0
    while start < len(text):
        option = _OPTION.match(text, start)
        if not option:
            raise ValueError("The options cannot be read.", 'Separate them by commas, and put each value in "quotes".')
        name, value, start = option[1].lower(), option[2], option.end()
        if name not in _OPTIONS:
            remedy = f"If it is a second name, join the names with a comma. {suggest(name, _OPTIONS)}"
            raise ValueError(f"'{option[1]}' is not an option.", remedy)
        if name in options:
            raise ValueError(f"{name} is given twice.", "Give it once.")
        if (value is None) != (name == "cert-authority"):
            raise ValueError(f"{name} takes no value." if value else f"{name} needs a value.", _EXAMPLE)
        options[name] = (value or "")[1:-1].replace('\\"', '"')
    return options


def _time(name: str, text: str | None) -> datetime | None:
    """Parse a time. A date alone means the start of that day. The zone is this machine's, unless the text ends in Z."""
    if text is None:
        return None
    digits = re.sub(r"(?i)(z|utc)$", "", text)
    try:
        time = datetime.strptime(digits, _TIME_FORMATS[len(digits)])
        return time.astimezone() if digits == text else time.replace(tzinfo=UTC)
    except (KeyError, ValueError, OverflowError, OSError):
        raise ValueError(f"{name} is '{text}', which is not a time.", "Write YYYYMMDD or YYYYMMDDHHMM.") from None


def _matches(text: str, patterns: str) -> bool:
    """Match OpenSSH's patterns: `*` and `?` are wildcards, and a pattern that starts with `!` overrules the others."""
    matching = [
        pattern for pattern in patterns.split(",") if fnmatchcase(text, pattern.removeprefix("!").replace("[", "[[]"))
    ]
    return bool(matching) and not any(pattern.startswith("!") for pattern in matching)
