"""A plant that also keeps records/leaks and records/releases."""

import csv

from hfc23.site.records import HEADERS
from plant import Plant


class SurveyedPlant(Plant):
    def __init__(self, *arguments, **keys):
        super().__init__(*arguments, **keys)
        self.leaks, self.releases = [], []

    def write(self, folder, exports=None):
        super().write(folder, exports)
        for record, rows in (("leaks", self.leaks), ("releases", self.releases)):
            with (folder / "records" / f"{record}.csv").open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows([HEADERS[record], *rows])
        return folder
