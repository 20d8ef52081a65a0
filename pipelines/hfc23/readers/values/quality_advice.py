"""What to tell of a quality column that no scheme settles. The advice must fit every code in it."""

from collections import Counter
from collections.abc import Callable, Collection

from hfc23.errors import InputError
from hfc23.readers.source import Source, argument, listed, quoted, shown
from hfc23.readers.values.quality import SCHEMES, code_of, verdict_of_word, yes_or_no

# The codes that each historian writes, good or bad.
_WRITES: dict[str, Callable[[int], bool]] = {
    "opc-da": lambda code: code >= 0 and (code & 0xFF < 36 or 64 <= code & 0xFF < 96 or 192 <= code & 0xFF < 220),
    "ignition": lambda code: code in (0, 192, 200, 201, 203) or 256 <= code < 1100,
    "phd": lambda code: -1 <= code <= 100,
    "wincc": lambda code: code in (0, 1, 2),
    "wonderware": lambda code: code in (0, 1, 16, 133),
    "ip21": lambda code: code in (0, 1, 2, 4, 5, 6),
    "pi": lambda code: code <= 0 or 193 <= code <= 320,
    "opc-ua": lambda code: code == 0 or abs(code) >= 1 << 16,
}


def fitting_schemes(codes: Collection[int]) -> list[str]:
    """The schemes that have all these codes, and among them a good one."""
    found = [name for name, writes in _WRITES.items() if all(map(writes, codes)) and any(map(SCHEMES[name], codes))]
    # Ignition 8's bad codes would pass for OPC's with a vendor's byte.
    return sorted(found, key=lambda name: name != "ignition" or max(codes) < 256)


def unsettled(source: Source, headings: list[str], counts: Counter[str], unknown: list[str], row: int) -> InputError:
    """`counts` are of all the cells of these columns, and `unknown` those that could not be judged."""
    columns = (
        f"column {shown(headings[0])} holds"
        if len(headings) == 1
        else f"columns {listed(map(shown, headings), 99)} hold"
    )
    cause = f"The quality {columns} {listed(map(shown, unknown))}, which may mean good or bad."
    codes = [code for cell in unknown if (code := code_of(cell)) is not None]
    choices: dict[tuple[int, ...], str] = {}
    for name in fitting_schemes(codes) if len(codes) == len(unknown) and not source.options.quality else ():
        choices.setdefault(tuple(filter(SCHEMES[name], codes)), name)
    if 192 in codes:
        choices = {good: name for good, name in choices.items() if 192 in good}
    # Most readings are good, so the likeliest scheme comes first.
    ranked = sorted(choices, key=lambda good: -sum(counts[cell] for cell in unknown if code_of(cell) in good))
    advice = [f"If {listed(map(str, good))} means good, {source.setting('quality', choices[good])}." for good in ranked]
    if advice:
        return source.refuse(cause, f"Name the historian's scheme. {' '.join(advice)}", row)
    good = [cell for cell in counts if cell and verdict_of_word(cell)] or [cell for cell, _ in counts.most_common(1)]
    good += [""] * ("" in counts and "" not in good and not codes)
    if all(yes_or_no(cell) is not None for cell in unknown) and len(unknown) > 1:
        cause += " Its heading does not say which way round."
    flags = " ".join(f"--good {argument(cell[:60])}" for cell in good)
    line = source.setting("quality", f"{{good: [{', '.join(quoted(cell[:60]) for cell in good)}]}}", flags)
    schemes = f" Or name a scheme: {', '.join(SCHEMES)}." * bool(codes)
    return source.refuse(cause, f"List all the values that mean good: for example, {line}.{schemes}", row)
