"""The Jinja environment of every page. Compiling a template takes far longer than filling it, so the code is cached."""

import re
from contextlib import suppress
from pathlib import Path

import jinja2
from jinja2 import Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined, pass_context
from jinja2.bccache import Bucket
from jinja2.runtime import Context

from hfc23.base.files import key_of
from hfc23.base.resources import product_sha256
from hfc23.reports.page import formats

TEMPLATES = Path(__file__).parent / "templates"
# A date in running text. The first two alternatives skip the elements and tags in which a date must stay as it is.
_DATE = re.compile(
    r"<(svg|style|title|time|pre|code)\b.*?</\1>|<[^>]*>|(?<![\w-])(\d{4}-\d\d-\d\d)(?![\w-])", re.DOTALL | re.ASCII
)


class _CompiledTemplates(FileSystemBytecodeCache):
    """Caches templates in `__pycache__`, as Python does. If that cannot be written, each process compiles them."""

    def get_source_checksum(self, source: str) -> str:
        # The compiled code also depends on the filters, and on Jinja itself.
        return key_of(source, product_sha256(), jinja2.__version__)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            Path(self.directory).mkdir(exist_ok=True)
            super().dump_bytecode(bucket)

    def load_bytecode(self, bucket: Bucket) -> None:
        # A file that is damaged in any way is compiled again.
        with suppress(Exception):
            super().load_bytecode(bucket)


def environment(*folders: Path) -> Environment:
    """Create an environment that searches `folders` before the monitoring report's templates.

    Rendering needs the globals `t` and `language`.
    """
    made = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        bytecode_cache=_CompiledTemplates(str(TEMPLATES / "__pycache__")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
    )
    made.filters.update(formats.FILTERS, translated=_translated)
    return made


def with_whole_dates(page: str) -> str:
    """Put each date of a finished page in a `time` element. A browser would otherwise break a line at its hyphens.

    >>> with_whole_dates('<a href="2024-09-01.csv">Due by 2024-12-30</a>')
    '<a href="2024-09-01.csv">Due by <time>2024-12-30</time></a>'
    """
    return _DATE.sub(lambda found: f"<time>{found[2]}</time>" if found[2] else found[0], page)


@pass_context
def _translated(context: Context, english: str) -> str:
    """Translate a phrase. The language comes from the context, so that Jinja never compiles it into a template."""
    return context["language"].translated(english)
