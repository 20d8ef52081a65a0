"""Write Great Expectations' Data Docs from the validation results that runs have kept."""

import html
import json
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

from hfc23.errors import InputError, Problem
from hfc23.gate import library, validations

FOLDER = "data_docs"


def write(out: Path) -> tuple[Path, int]:
    """Replace out/data_docs/. Return its front page, and the number of results in it."""
    store = out / validations.FOLDER
    files = sorted(store.glob("*/*/*/*.json"))
    if not files:
        raise InputError(Problem(str(store), "There are no validation results yet.", "`hfc23 run` makes them."))
    library.great_expectations()
    from great_expectations.data_context.types.resource_identifiers import ValidationResultIdentifier

    with library.ONE_CONTEXT_AT_A_TIME, tempfile.TemporaryDirectory() as scratch:
        site = {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": scratch},
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        }
        context = library.context_in_memory(data_docs_sites={"hfc23": site})
        results = context.validation_results_store
        for file in files:
            try:
                key = ValidationResultIdentifier.from_tuple(file.relative_to(store).with_suffix("").parts)
                results.set(key, results.deserialize(json.dumps(_as_text(json.loads(file.read_bytes())))))
            except Exception as error:
                raise InputError(Problem(str(file), f"It is damaged: {error}.", "Remove it.")) from None
        context.build_data_docs()
        shutil.rmtree(out / FOLDER, ignore_errors=True)
        shutil.copytree(scratch, out / FOLDER)
    return out / FOLDER / "index.html", len(files)


def _as_text(value: Any) -> Any:
    """Escape a result's texts. The library renders them as HTML, Markdown and templates, and some come from users."""
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    if isinstance(value, str) and value not in ("<", ">"):
        return re.sub(r"[${}\[\]]", lambda mark: f"&#{ord(mark[0])};", html.escape(value))
    return value
