"""Convert between Arrow and NumPy through their buffers.

Arrow's own converters import pandas, which takes longer than reading a month of minute data.
"""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc


def view(array: pa.Array, dtype: type) -> np.ndarray:
    """Return a fixed-width array's values, read-only. The value at a null is arbitrary."""
    if not len(array):
        return np.empty(0, dtype)
    return np.frombuffer(array.buffers()[1], dtype, len(array), array.offset * np.dtype(dtype).itemsize)


def flags(array: pa.Array) -> np.ndarray:
    """Convert a boolean array that has no nulls."""
    return view(array.cast(pa.uint8()), np.bool_)


def _bits(mask: np.ndarray) -> pa.Buffer:
    return pa.py_buffer(np.packbits(mask, bitorder="little"))


def wrap(values: np.ndarray, kind: pa.DataType | None = None, valid: np.ndarray | None = None) -> pa.Array:
    data = _bits(values) if values.dtype == np.bool_ else pa.py_buffer(np.ascontiguousarray(values))
    nulls = None if valid is None or valid.all() else _bits(valid)
    return pa.Array.from_buffers(kind or pa.from_numpy_dtype(values.dtype), len(values), [nulls, data])


def strings(texts: Sequence[str]) -> pa.Array:
    encoded = [text.encode(errors="replace") for text in texts]
    offsets = np.zeros(len(encoded) + 1, np.int32)
    np.cumsum(np.fromiter(map(len, encoded), np.int32, len(encoded)), out=offsets[1:])
    return pa.Array.from_buffers(pa.string(), len(texts), [None, *map(pa.py_buffer, (offsets, b"".join(encoded)))])


def blanks(count: int) -> pa.Array:
    offsets = pa.py_buffer(np.zeros(count + 1, np.int32))
    return pa.Array.from_buffers(pa.string(), count, [None, offsets, pa.py_buffer(b"")])


def repeated(text: str, count: int) -> pa.Array:
    return strings([text]).take(wrap(np.zeros(count, np.int32)))


def matches(text: pa.Array, pattern: str) -> np.ndarray:
    return flags(pc.match_substring_regex(text, pattern))


def first_filled(texts: list[pa.Array]) -> pa.Array:
    """Return each row's cell from the first column that has a digit in that row, or else from the first column."""
    which = np.argmax([matches(text, r"\d") for text in texts], axis=0)
    return pa.concat_arrays(texts).take(wrap(which * len(which) + np.arange(len(which))))


def as_text(array: pa.Array) -> pa.Array:
    """Convert any column to strings. A null becomes an empty string."""
    if pa.types.is_timestamp(array.type) and array.type.tz:
        # A numeric offset needs no zone database.
        array = array.cast(pa.timestamp(array.type.unit, "+00:00"))
    text = array.cast(pa.string())
    return pc.coalesce(text, blanks(len(text))) if text.null_count else text


def layout_of(text: pa.Array) -> tuple[np.ndarray, np.ndarray]:
    """Return a string array's offsets (where each string starts, and where the last ends) and its bytes."""
    _, offsets, data = text.buffers()
    starts = np.frombuffer(offsets, np.int32, len(text) + 1, text.offset * 4)
    return starts, np.frombuffer(data or b"", np.uint8)


def filled(array: pa.Array) -> np.ndarray:
    if not pa.types.is_string(array.type):
        return flags(array.is_valid())
    starts, _ = layout_of(array)
    return starts[1:] > starts[:-1]


def ends_in_digit(text: pa.Array) -> np.ndarray:
    starts, data = layout_of(text)
    if not len(data):
        return np.zeros(len(text), bool)
    return (starts[1:] > starts[:-1]) & (data.take(starts[1:] - 1) - np.uint8(ord("0")) < 10)


def holds(text: pa.Array, character: str) -> bool:
    starts, data = layout_of(text)
    return bool((data[starts[0] : starts[-1]] == ord(character)).any())


def cast_where(text: pa.Array, mask: np.ndarray, kind: pa.DataType) -> pa.Array | None:
    """Cast the strings that `mask` selects, and make the others null. Return None if a selected string fails."""
    if not mask.all():
        padded = np.concatenate([np.zeros(text.offset, bool), mask])
        text = pa.Array.from_buffers(pa.string(), len(text), [_bits(padded), *text.buffers()[1:]], offset=text.offset)
    try:
        # A cast that fails on every row takes long to fail, so try a few rows first.
        text.slice(int(mask.argmax()) if len(mask) else 0, 16).cast(kind)
        return text.cast(kind)
    except pa.ArrowInvalid:
        return None


def distinct(text: pa.Array) -> tuple[np.ndarray, list[str]]:
    """Return each row's index into the distinct strings, and those strings in order of first appearance."""
    encoded = text.dictionary_encode()
    return view(encoded.indices, np.int32), encoded.dictionary.to_pylist()


def distinct_rows(texts: list[pa.Array]) -> tuple[np.ndarray, list[tuple[str, ...]]]:
    """Like `distinct`, but for the cells of several columns together."""
    codes = np.zeros(len(texts[0]), np.int64)
    for text in texts:
        own, cells = distinct(text)
        _, firsts, codes = np.unique(codes * len(cells) + own, return_index=True, return_inverse=True)
    return codes, list(zip(*(text.take(wrap(firsts)).to_pylist() for text in texts), strict=True))


def only(array: pa.Array, mask: np.ndarray) -> pa.Array:
    """Return the column with only the cells that `mask` selects. The others are emptied."""
    kept = array.take(wrap(np.arange(len(array)), valid=mask))
    return as_text(kept) if pa.types.is_string(array.type) else kept
