"""The notifier of `make airflow`, unless HFC23_NOTIFIER names another. It sends nothing: `local.py` prints its file."""

import os
from pathlib import Path
from typing import Any

FILE = "notices.log"


def write(context: dict[str, Any]) -> None:
    kind = "ALERT" if context["alert"] else "FAILURE"
    with (Path(os.environ["AIRFLOW_HOME"]) / FILE).open("a", encoding="utf-8") as file:
        file.write(f"{kind} {context['site']}: {context['title']}. {context['message']}\n")
