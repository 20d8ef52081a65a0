"""Write a new site.yml from the template. Tags that were found in the exports replace the template's examples."""

import math
import re
from datetime import tzinfo

import yaml
from pydantic import TypeAdapter, ValidationError

from hfc23.base import clock, zones
from hfc23.base.resources import PACKAGE
from hfc23.base.wording import plural
from hfc23.errors import Problem
from hfc23.onboarding.guesses import Guess, guess
from hfc23.onboarding.survey import Seen
from hfc23.site.fields import Name

_OPENING = """\
# This file describes one plant. Its `tags` were drafted from the exports, but you must say what each is for.
# Name the tags under `lines` and `facilities`, as the examples there show, and give each HFC-23 meter its `accuracy`.
# For each tag that you use, confirm what is marked as guessed. Delete the other tags."""
# YAML's limit on a key that stands on one line with its value.
_LONGEST_KEY = 1024
_NAME: TypeAdapter[str] = TypeAdapter(Name)


def template(timezone: str | None) -> str:
    text = (PACKAGE / "site" / "template.yml").read_text(encoding="utf-8")
    return re.sub(r"(?m)^timezone: \S+", lambda _: f"timezone: {_text(timezone)}", text) if timezone else text


def draft(name: str, timezone: str | None, tags: list[Seen], problems: list[Problem]) -> str:
    zone = zones.zone(timezone or "UTC")
    _, rest = template(timezone).split("\n", 1)
    parts = [
        _OPENING,
        "\n",
        rest.replace("name: New site", f"name: {_text(name if _is_name(name) else 'New site')}", 1),
    ]
    # Each of these blocks ends at a blank line.
    text = re.sub(r"(?m)^(?:lines|facilities):\n(?:.+\n)+", lambda block: _commented(block[0]), "".join(parts))
    lines = [f"  {_tag(seen, zone)}\n" for seen in tags]
    if files := sorted({problem.file for problem in problems}):
        lines.append("  # These files could not be read, so their tags may be missing. `hfc23 check` says why.\n")
        lines += [f"  #   {_text(file)}\n" for file in files]
    return re.sub(r"(?m)^tags:\n(?:.+\n)+", lambda _: "".join(["tags:\n", *lines]), text)


def is_declared(seen: Seen) -> bool:
    """Return whether the tag can be declared. If its name or unit is not usable, its line is commented out."""
    return _is_name(seen.name) and guess(seen).unit is not None


def _tag(seen: Seen, zone: tzinfo) -> str:
    found = guess(seen)
    keys = {"kind": found.kind, "unit": _text(found.unit or "?"), **found.keys}
    entry = f"{_text(seen.name)}: {{{', '.join(f'{key}: {value}' for key, value in keys.items())}}}"
    return f"{'' if is_declared(seen) else '# '}{entry}  # {_comment(seen, found, zone)}"


def _comment(seen: Seen, found: Guess, zone: tzinfo) -> str:
    first, last = (clock.local_time(instant_us, zone).date() for instant_us in (seen.first_us, seen.last_us))
    facts = [f"{first} to {last}", plural(seen.count, "reading")]
    facts += [f"about every {found.step}"] if found.step else []
    facts += [f"{seen.bounds:,} beyond the laboratory's limits"] if seen.bounds else []
    facts.append("no good number" if found.typical is None else f"typically {rounded(found.typical)}")
    sentences = [", ".join(facts)]
    if found.doubts:
        sentences.append(f"Guessed: {', '.join(found.doubts)}")
    if not _is_name(seen.name):
        sentences.append("This cannot be a tag's name: map it to another name with `aliases` under `sources`")
    elif len(seen.units) > 1:
        sentences.append(
            f"The files give {' and '.join(sorted(seen.units))}: use `changes` to say when the unit changed"
        )
    elif found.unit is None:
        sentences.append("No file gives a known unit: fill in the unit to use this tag")
    return ". ".join(sentences) + "."


def rounded(value: float) -> str:
    """Format a number to four significant digits. Only extreme values get an exponent."""
    if not 1e-6 <= abs(value) < 1e12:
        return f"{value + 0.0:.4g}"
    text = f"{value:,.{max(3 - math.floor(math.log10(abs(value))), 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _is_name(text: str) -> bool:
    try:
        return _NAME.validate_python(text) == text.strip() and len(_text(text)) < _LONGEST_KEY
    except ValidationError:
        return False


def _text(text: str) -> str:
    """Quote the text for YAML on one line, so that it is safe as a value and inside a comment."""
    if re.fullmatch(r"[A-Za-z][\w./-]*", text, re.ASCII) and text.lower() != "null":
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=math.inf).strip()


def _commented(block: str) -> str:
    return "".join(f"# {line}" for line in block.splitlines(keepends=True))
