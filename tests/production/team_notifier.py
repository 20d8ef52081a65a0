"""A notifier as a team would write it, with the template that the manual shows."""

from airflow.sdk import BaseNotifier

from production.dag_runner import notices


class ListNotifier(BaseNotifier):
    template_fields = ("text",)

    def __init__(self, text):
        super().__init__()
        self.text = text

    def notify(self, context):
        notices.append(self.text)


notifier = ListNotifier("{{ ti.task_id }} failed for {{ site }}: {{ exception }}")
