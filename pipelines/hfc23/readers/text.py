"""Bytes to text."""


def decode(data: bytes, name: str) -> str:
    """The text of a small file."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16")
    return data.decode("utf-8-sig")
