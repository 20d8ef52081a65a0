"""A notifier as a team would write it, with the templates that the manual shows."""

import os

from airflow.sdk import BaseNotifier

from production.dag_runner import notices


class ListNotifier(BaseNotifier):
    template_fields = ("text",)

    def __init__(self, text):
        super().__init__()
        self.text = text

    def notify(self, context):
        if context.get("alert") and os.environ.get("NOTIFIER_IS_DOWN"):
            raise ConnectionError("The mail server is down.")
        notices.append(self.text)


# The first is a template of release 0.2.0, which knew only failures.
notifier = ListNotifier("{{ ti.task_id }} failed for {{ site }}: {{ exception }}")
newer = ListNotifier("{{ site }}: {{ title }} [{{ alert.kind if alert else 'failure' }}] {{ message }}")
