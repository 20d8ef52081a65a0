"""Helpers for the wording of messages."""


def plural(count: int, one: str, many: str | None = None) -> str:
    """Return a count with its noun. Give `many` if the plural is not made by adding an s.

    >>> plural(1, "site"), plural(1200, "hour"), plural(2, "figure has", "figures have")
    ('1 site', '1,200 hours', '2 figures have')
    """
    return f"{count:,} {one if count == 1 else many or one + 's'}"
