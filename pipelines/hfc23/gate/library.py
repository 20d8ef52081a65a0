"""Call Great Expectations with plain data. Importing it takes seconds, so a second process does that in parallel."""

import os
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

from hfc23 import memory
from hfc23.base.suites import CHECK_FAILED
from hfc23.gate.sidecar import Sidecar, SidecarLost

# The library keeps one context and one current batch for the whole process.
ONE_CONTEXT_AT_A_TIME = threading.Lock()
_RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}


@dataclass(frozen=True)
class Batch:
    """A table, and the suites to run on it.

    `frame` builds the table as a pandas frame, in the process that has loaded the library. Each label of the frame's
    index comes from `label()`, so that a result names its failing rows in words.
    """

    name: str
    frame: Callable[[], Any]
    # Each suite's expectations, by the suite's name.
    suites: dict[str, list[dict[str, Any]]]
    parameters: dict[str, float] = field(default_factory=dict)


class Result(NamedTuple):
    """One suite's validation result, and the file in which the library's own store would keep it."""

    path: str
    json: str


def label(position: int, words: str) -> str:
    return f"{position}: {words}"


def frame_of_observations(rules: list[str], observations: list[tuple[str, float | None, str]]) -> Any:
    """Build a frame from each observation's rule, value and place. A rule's column is empty in other rules' rows."""
    import pandas as pd

    names, observed, places = zip(*observations, strict=True)
    values, owners = pd.Series(observed, dtype=float), pd.Series(names, dtype="category")
    frame = pd.DataFrame({rule: values if rule == CHECK_FAILED else values.where(owners == rule) for rule in rules})
    frame.index = [label(position, place) for position, place in enumerate(places)]
    return frame


def failing_positions(result: dict[str, Any]) -> list[int] | None:
    """Return the rows that failed one expectation, or None if its result does not list them all."""
    labels = result["result"].get("unexpected_index_list")
    if labels is None or len(labels) != result["result"].get("unexpected_count"):
        return None
    return [int(text.partition(":")[0]) for text in labels]


def why_not_run(result: dict[str, Any]) -> str | None:
    """Return the message of an exception that the library reported as a plain failure, directly or for a metric."""
    raised = result.get("exception_info") or {}
    found = [one for one in (raised, *raised.values()) if isinstance(one, dict) and one.get("raised_exception")]
    return str(found[0].get("exception_message")) if found else None


def great_expectations() -> Any:
    """Import the library, with its analytics turned off."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations

    return great_expectations


def context_in_memory(**settings: Any) -> Any:
    """Return a context that reads no project's files and stores nothing."""
    gx = great_expectations()
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
        **settings,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


class Validator:
    """Loads the library while the caller measures, and then validates. All its results belong to one run."""

    # A process that runs the gate repeatedly is faster if it loads the library once, itself.
    _had_sidecar: ClassVar[bool] = False

    def __init__(self) -> None:
        self._queue = ThreadPoolExecutor(1)
        self._sidecar: Sidecar | None = None
        self._loading: Future[None] | None = None
        self._run_time = datetime.now(UTC)
        self._meanwhile: Callable[[], None] | None = None
        self._its_error: Exception | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._sidecar:
            self._sidecar.close()
        self._queue.shutdown(cancel_futures=True)
        error, self._its_error = self._its_error, None
        if error:
            raise error

    def meanwhile(self, work: Callable[[], None]) -> None:
        """Give the caller's thread some work to do while it waits for the next validation.

        An error in that work says nothing about the data's quality, so it is raised when the validator is closed.
        """
        self._meanwhile = work

    def prepare(self) -> None:
        """Start loading the library. Call this as soon as a validation is likely."""
        if not Validator._had_sidecar and "great_expectations" not in sys.modules:
            Validator._had_sidecar = True
            with suppress(SidecarLost):
                self._sidecar = Sidecar()
                self._loading = self._queue.submit(self._sidecar.call, _load)

    def prepare_if_changed(self, site: Path, out: Path) -> None:
        """Start loading the library if, by the files' times, the inputs have changed since the results were published.

        The library takes longer to load than a month takes to read, so it cannot start too early.
        """
        with suppress(OSError):
            published_ns = (out / "hfc23.duckdb").stat().st_mtime_ns
            inputs = [site / "site.yml", *site.glob("records/*"), *(site / "exports").rglob("*")]
            if all(path.lstat().st_ctime_ns <= published_ns for path in inputs):
                return
        self.prepare()

    def validate(self, batch: Batch, run_name: str) -> dict[str, Result]:
        """Run the batch's suites through one Checkpoint. Return the results by the suite's name."""
        results = self._queue.submit(self._validate, batch, run_name)
        work, self._meanwhile = self._meanwhile, None
        if work:
            try:
                work()
            except Exception as error:
                self._its_error = error
        return results.result()

    def _validate(self, batch: Batch, run_name: str) -> dict[str, Result]:
        # If the second process could not load the library, this one still may.
        if self._sidecar and self._loading and not self._loading.exception():
            return self._sidecar.call(_run_checkpoint, batch, run_name, self._run_time)
        return _run_checkpoint(batch, run_name, self._run_time)


def _load() -> None:
    great_expectations()


def _run_checkpoint(batch: Batch, run_name: str, run_time: datetime) -> dict[str, Result]:
    gx = great_expectations()
    try:
        with ONE_CONTEXT_AT_A_TIME:
            context = context_in_memory()
            asset = context.data_sources.add_pandas("hfc23").add_dataframe_asset(batch.name)
            data = asset.add_batch_definition_whole_dataframe(batch.name)
            definitions = []
            for name, expectations in batch.suites.items():
                suite = context.suites.add(gx.ExpectationSuite(name=name, expectations=deepcopy(expectations)))
                definition = gx.ValidationDefinition(name=name, data=data, suite=suite)
                definitions.append(context.validation_definitions.add(definition))
            checkpoint = gx.Checkpoint(name="gate", validation_definitions=definitions, result_format=_RESULT_FORMAT)
            run = context.checkpoints.add(checkpoint).run(
                {"dataframe": batch.frame()}, dict(batch.parameters), gx.RunIdentifier(run_name, run_time)
            )
            stored = context.validation_results_store.store_backend
            return {
                key.expectation_suite_identifier.name: Result(
                    "/".join(key.to_tuple()) + ".json", stored.get(key.to_tuple())
                )
                for key in run.run_results
            }
    except Exception as error:
        memory.raise_if_short(error)
        # Not all the library's exceptions can be pickled, and unpickling one would import the library in the parent.
        raise RuntimeError(str(error) or type(error).__name__) from None
