"""The notice on a site's front page that its last run failed, or could not start because exports are missing.

A failed run publishes nothing, so the notice is put into the page that is already there. It is no part of the results:
without it, the page is again exactly as it was published.
"""

import html
import re
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from hfc23.base.files import atomic

PAGE = "index.html"
_NOTICE = re.compile(rb'<aside id="failure-notice".*?</aside>\n', re.DOTALL)
_LONGEST_CAUSE = 600
_TEXTS = {
    "en": {
        "failed": "The last run failed, at {} UTC.",
        "waiting": "Some exports had not arrived at {} UTC.",
        "earlier": "This page shows the figures of an earlier run.",
    },
    "zh": {
        "failed": "上次运行于 {} UTC 失败。",
        "waiting": "截至 {} UTC，部分导出文件尚未到达。",
        "earlier": "本页所列为此前一次运行的数值。",
    },
}


def without(page: bytes) -> bytes:
    return _NOTICE.sub(b"", page)


def show(out: Path, cause: str, is_waiting: bool = False) -> None:
    cause = cause if len(cause) <= _LONGEST_CAUSE else f"{cause[:_LONGEST_CAUSE]}…"
    cause = re.sub(r"\d{4}-\d\d-\d\d", r"<time>\g<0></time>", html.escape(cause))
    # The run's own error says more than one from here would.
    with suppress(OSError):
        before, header_end, after = without((out / PAGE).read_bytes()).partition(b"</header>\n")
        texts = _TEXTS["zh" if b'<html lang="zh' in before else "en"]
        when = f"<time>{datetime.now(UTC):%Y-%m-%d %H:%M}</time>"
        title, look = (texts["waiting"], "callout") if is_waiting else (texts["failed"], "callout bad")
        notice = (
            f'<aside id="failure-notice" class="{look}"><b>{title.format(when)}</b> {texts["earlier"]}'
            f'<br><small lang="en" style="white-space:pre-line">{cause}</small></aside>\n'
        )
        if header_end:
            _write(out, before + header_end + notice.encode(errors="replace") + after)


def remove(out: Path) -> None:
    with suppress(OSError):
        if _NOTICE.search(page := (out / PAGE).read_bytes()):
            _write(out, without(page))


def _write(out: Path, page: bytes) -> None:
    with atomic(out / PAGE) as aside:
        aside.write_bytes(page)
