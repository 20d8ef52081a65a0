"""Great Expectations behind plain data. Importing it takes seconds, so a second process can do that meanwhile."""

import os
import sys
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from copy import deepcopy
from functools import cache
from typing import Any, ClassVar, Self

from hfc23.base.sidecar import Sidecar, SidecarLost
from hfc23.base.suites import CHECK_FAILED

# By rule, the positions of the observations that fail it, or why it could not be applied.
Failures = dict[str, list[int] | str]
# The library keeps its context and its current batch for the whole process.
_ONE_BATCH_AT_A_TIME = threading.Lock()
_RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}


def great_expectations() -> Any:
    """The library, with its analytics off."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations

    return great_expectations


class Validator:
    """Loads the library while its caller measures, and then validates."""

    # A process that judges again and again does better to load the library once, itself.
    _had_sidecar: ClassVar[bool] = False

    def __init__(self) -> None:
        self._queue = ThreadPoolExecutor(1)
        self._sidecar: Sidecar | None = None
        self._loading: Future[None] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._sidecar:
            self._sidecar.close()
        self._queue.shutdown(cancel_futures=True)

    def prepare(self) -> None:
        """To be called as soon as it is likely that there will be something to validate."""
        if not Validator._had_sidecar and "great_expectations" not in sys.modules:
            Validator._had_sidecar = True
            with suppress(SidecarLost):
                self._sidecar = Sidecar()
                self._loading = self._queue.submit(self._sidecar.call, _load)

    def validate(
        self,
        expectations: list[dict[str, Any]],
        limits: dict[str, float],
        rules: Sequence[str],
        observed: Sequence[float | None],
    ) -> Failures:
        """`rules` names the rule of each observation."""
        bare = [{"type": one["type"], "kwargs": one["kwargs"]} for one in expectations]
        arguments = bare, limits, list(rules), list(observed)
        # Where no second process can load the library, this one still may.
        if self._sidecar and self._loading and not self._loading.exception():
            return self._sidecar.call(_failures, *arguments)
        return _failures(*arguments)


def _load() -> None:
    great_expectations()


@cache
def _batch_definition() -> Any:
    """Of a whole frame, in a context that stores nothing."""
    gx = great_expectations()
    from great_expectations.data_context.types import base

    settings = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    source = gx.get_context(project_config=settings, mode="ephemeral").data_sources.add_pandas("sql")
    return source.add_dataframe_asset("checks").add_batch_definition_whole_dataframe("checks")


def _failures(
    expectations: list[dict[str, Any]], limits: dict[str, float], rules: list[str], observed: list[float | None]
) -> Failures:
    gx = great_expectations()
    import pandas as pd

    values, names = pd.Series(observed, dtype=float), pd.Series(rules, dtype="category")
    columns = [expectation["kwargs"]["column"] for expectation in expectations]
    frame = pd.DataFrame({name: values if name == CHECK_FAILED else values.where(names == name) for name in columns})
    with _ONE_BATCH_AT_A_TIME:
        batch = _batch_definition().get_batch({"dataframe": frame})
        suite = gx.ExpectationSuite(name="checks", expectations=deepcopy(expectations))
        validation = batch.validate(suite, result_format=_RESULT_FORMAT, expectation_parameters=limits)
    return {result.expectation_config.kwargs["column"]: _failing(result) for result in validation.results}


def _failing(result: Any) -> list[int] | str:
    failing = result.result.get("unexpected_index_list")
    if failing is None or len(failing) != result.result.get("unexpected_count") or not (result.success or failing):
        return str(result.exception_info)
    return [int(position) for position in failing]
