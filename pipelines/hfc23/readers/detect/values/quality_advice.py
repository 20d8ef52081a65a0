"""Advise the user about a quality column whose scheme is not known. The advice must fit every code in the column."""

from collections import Counter
from collections.abc import Collection, Iterable

import numpy as np

from hfc23.errors import InputError
from hfc23.readers.detect.values.quality import SCHEMES, code_of, judge, verdict_of_word, yes_or_no
from hfc23.readers.grid import Block
from hfc23.readers.plan import Series
from hfc23.readers.source import Source, argument, listed, quoted, shown
from hfc23.readers.vocabulary import schemes

# Where several schemes fit, the more usual comes first.
_USUAL = ("opc-da", "ignition", "phd", "wincc", "wonderware", "ip21", "pi", "opc-ua")


def fitting_schemes(codes: Collection[int]) -> list[str]:
    """Return the schemes that have all these codes, and in which at least one of them is good."""
    found = [name for name in dict.fromkeys([*_USUAL, *SCHEMES]) if all(map(schemes()[name].is_written, codes))]
    found = [name for name in found if any(map(SCHEMES[name], codes))]
    # Ignition 8's bad codes look like OPC's codes with a vendor's byte, so Ignition comes first for them.
    return sorted(found, key=lambda name: name != "ignition" or max(codes) < 256)


def ask_for_scheme(source: Source, results: Iterable[tuple[Block, Series, np.ndarray]]) -> InputError:
    """Return an error that asks for the scheme. `results` are the file's rows whose quality matters, by series."""
    headings: dict[str, None] = {}
    unknown: dict[str, int] = {}
    counts: Counter[str] = Counter()
    for block, series, wanted in results:
        for quality, codes, cells, verdicts in judge(block, series.qualities, source):
            found, firsts, numbers = np.unique(codes[wanted], return_index=True, return_counts=True)
            for code, row in zip(found, block.rows[wanted][firsts].tolist(), strict=True):
                if verdicts[code] is None:
                    headings[quality.heading] = None
                    unknown.setdefault(cells[code], row)
            if quality.heading in headings or not quality.scheme:
                counts.update({cells[code]: int(number) for code, number in zip(found, numbers, strict=True)})
    return _advice(source, list(headings), counts, list(unknown), min(unknown.values()))


def _advice(source: Source, headings: list[str], counts: Counter[str], unknown: list[str], row: int) -> InputError:
    """Word the advice. `counts` counts all the cells of these columns, and `unknown` lists those not understood."""
    columns = (
        f"column {shown(headings[0])} contains"
        if len(headings) == 1
        else f"columns {listed(map(shown, headings), 99)} contain"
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
        cause += " Its heading does not say which answer means good."
    flags = " ".join(f"--good {argument(cell[:60])}" for cell in good)
    line = source.setting("quality", f"{{good: [{', '.join(quoted(cell[:60]) for cell in good)}]}}", flags)
    others = f" Or name a scheme: {', '.join(SCHEMES)}." * bool(codes)
    return source.refuse(cause, f"List all the values that mean good: for example, {line}.{others}", row)
