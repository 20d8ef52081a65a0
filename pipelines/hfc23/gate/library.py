"""Importing Great Expectations takes seconds, so it is done only for a run that judges."""

import os
from typing import Any


def great_expectations() -> Any:
    """The library, with its analytics off."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations

    return great_expectations
