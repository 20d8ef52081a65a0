"""A small plant with round numbers, for tests whose answers are worked out on paper.

Left alone it is well kept: meters are calibrated and accurate to 1%, routines are on time, and all gas is pure
HFC-23, so that a tonne of flow is a tonne of HFC-23. Line L1 has the tags L1-P (HCFC-22), L1-A, L1-B (meters) and
L1-C (concentration). Facility D1 has D1-A, D1-B, D1-C (inlet), D1-VA, D1-VB, D1-VC (voluntary), D1-OA and D1-OC.
"""

import csv
from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime, timedelta
from functools import cached_property

import yaml

from hfc23.accounting import calculation
from hfc23.accounting.snapshot import take_snapshot
from hfc23.base import engine, suites
from hfc23.base.progress import silent
from hfc23.gate import verdicts
from hfc23.site.folder import open_site
from hfc23.site.model import REVISION
from hfc23.site.records import HEADERS

CO2_PER_HFC23 = 0.62857
CONDITIONS = ("operating_history", "on_site", "no_total_destruction_rule", "all_vented_before", "historical_data")
# Whether these are reported depends on what the other rules find.
_SELF_CONTAINED = set(suites.rules()) - {"figure_unknown", "waiver_unmatched", "material_intervention"}
_HOURS = {"1h": 1, "2h": 2, "1d": 24}


def day(text):
    return date.fromisoformat(text)


def stamps(first, last, hours):
    """Times from `first`, so many hours apart, to the end of the day `last`."""
    time, stop = datetime.fromisoformat(first), datetime.fromisoformat(last) + timedelta(1)
    while time < stop:
        yield time.isoformat(" ", "minutes")
        time += timedelta(hours=hours)


def series(amount, first, last, every="1d"):
    """`amount` is a number, a function of the time stamp, or {first day: number} for one that changes."""

    def at(time):
        if isinstance(amount, dict):
            return amount[max(since for since in amount if since <= time)]
        return amount(time) if callable(amount) else amount

    return {time: at(time) for time in stamps(first, last, _HOURS[every])}


class Plant:
    """Amounts are tonnes in each interval of `every`. Other keywords go into site.yml."""

    def __init__(self, start, through, every="1d", **keys):
        self.start, self.through, self.every = start, through, every
        self.config = {
            "name": "Test works",
            "timezone": "UTC",
            "methodology": "AM0001-v06",
            "crediting": {"start": start, "years": 7},
            "applicability": dict.fromkeys(CONDITIONS, True),
            **{key: {} for key in ("lines", "facilities", "consumption", "tags")},
            "storage": [],
            "periods": [],
        } | keys
        # By tag and time: a value, (value, quality), or None for no reading.
        self.readings = defaultdict(dict)
        self.history = {}
        self.calibrations, self.zero_checks = {}, {}
        self.effluents = [(time[:10], "HF", 1, "mg/Nm3", 5) for time in stamps(start, through, 150 * 24)]
        self.sales, self.waivers, self.stops, self.transfers = [], [], [], []
        self.adjustments, self.actions, self.analyses = [], [], []

    def ledger_only(self, **ledger):
        for key in ("methodology", "crediting", "applicability", "periods"):
            del self.config[key]
        self.config["ledger"], self.history = ledger, {}
        return self

    def period(self, name, end, **keys):
        """Declares the next period."""
        periods = self.config["periods"]
        start = str(day(periods[-1]["end"]) + timedelta(1)) if periods else self.start
        periods.append({"id": name, "start": start, "end": end} | keys)
        return self

    def line(self, name, hcfc22=10, hfc23=0.2, since="1997-01-01", years=None, **keys):
        """Each year before crediting has 7,320 t at a waste rate of 0.03, but for `years`; None there is no row."""
        line = {"commercial_start": since, "hcfc22": self.flow(f"{name}-P", hcfc22)}
        if hfc23 is not None:
            line["hfc23"] = self._gas(f"{name}-", hfc23)
        self.config["lines"][name] = line | keys
        usual = dict.fromkeys(range(max(2000, day(since).year), day(self.start).year), ())
        for year, figures in (usual | (years or {})).items():
            if figures is not None:
                self.history[name, year] = {"hcfc22_t": 7320, "waste_rate": 0.03} | dict(figures)
        return self

    def facility(self, name, inlet=0.2, outlet=0, voluntary=None, technology="incineration", **keys):
        facility = {"inlet": self._gas(f"{name}-", inlet), "outlet": self._gas(f"{name}-O", outlet, "A")}
        if outlet == 0:
            # A stack that lets nothing through still has flue gas.
            self.flow(f"{name}-OA", 1, accuracy=0.01)
            self.readings[f"{name}-OC"] = dict.fromkeys(self.readings[f"{name}-OC"], 0)
        if voluntary is not None:
            facility["voluntary_inlet"] = self._gas(f"{name}-V", voluntary)
        self.config["facilities"][name] = facility | {"technology": technology} | keys
        return self

    def vent(self, name, flow):
        self.config.setdefault("vents", {})[name] = self._gas(f"{name}-", flow, "A")
        return self

    def tank(self, name, readings, unit="t"):
        self.config["storage"].append(self.tag(name, readings, kind="sample", unit=unit))
        return self

    def item(self, name, amount, unit="t", **keys):
        self.config["consumption"][name] = {"tag": self.flow(name, amount, unit=unit)} | keys
        return self

    def waive(self, rule, subject="*", start="2000-01-01", end="2040-01-01"):
        self.waivers.append((rule, subject, start, end, "Looked into", "Monitoring manager"))
        return self

    def adjust(self, tag, start, end, action, value=None):
        self.adjustments.append((tag, start, end, action, value, "Found faulty", "Monitoring manager"))
        return self

    def duty(self, name, **keys):
        self.config.setdefault("duties", {})[name] = keys
        return self

    def log(self, date, duty=None, **cells):
        row = {"date": date, "duty": duty, "done_by": "Quality team", "description": "Done"} | cells
        self.actions.append([row.get(column) for column in HEADERS["actions"]])
        return self

    def tag(self, name, readings, **keys):
        self.config["tags"][name], self.readings[name] = keys, dict(readings)
        return name

    def flow(self, name, amount, unit="t", **keys):
        readings = series(amount, self.start, self.through, self.every)
        return self.tag(name, readings, kind="total", unit=unit, interval=self.every, **keys)

    def put(self, tags, first, value, count=1):
        """Gives these tags (separated by spaces) one value in so many intervals. None takes the readings away."""
        for tag in tags.split():
            for time in list(stamps(first, self.through, _HOURS[self.every]))[:count]:
                self.readings[tag][time] = value
        return self

    def _gas(self, prefix, amount, letters="AB"):
        meters = [self.flow(prefix + letter, amount, accuracy=0.01) for letter in letters]
        for meter in meters:
            self.calibrations[meter] = {time[:10]: None for time in stamps(self.start, self.through, 150 * 24)}
            self.zero_checks[meter] = {time[:10]: True for time in stamps(self.start, self.through, 7 * 24)}
        samples = dict.fromkeys(stamps(f"{self.start} 09:00", self.through, 7 * 24), 100)
        return {"meters": meters, "concentration": self.tag(f"{prefix}C", samples, kind="sample", unit="%")}

    def rows(self):
        return [
            (tag, time, *(value if isinstance(value, tuple) else (value, "Good")))
            for tag, readings in self.readings.items()
            for time, value in sorted(readings.items())
            if value is not None
        ]

    def write(self, folder, exports=None):
        """`exports` is {file name: rows}; by default each calendar month has a file."""
        if exports is None:
            exports = defaultdict(list)
            for row in self.rows():
                exports[f"{row[1][:7]}.csv"].append(row)
        for name, rows in exports.items():
            _write_csv(folder / "exports" / name, ("tag", "time", "value", "quality"), rows)
        records = {
            "history": [(*key, *map(row.get, HEADERS["history"][2:])) for key, row in self.history.items()],
            "calibrations": [(tag, *row, "") for tag, rows in self.calibrations.items() for row in rows.items()],
            "zero_checks": [(tag, *row) for tag, rows in self.zero_checks.items() for row in rows.items()],
            "sales": self.sales,
            "effluents": self.effluents,
            "waivers": self.waivers,
            "stops": self.stops,
            "transfers": self.transfers,
            "adjustments": self.adjustments,
            "actions": self.actions,
            **({"analyses": self.analyses} if self.analyses else {}),
        }
        for name, rows in records.items():
            _write_csv(folder / "records" / f"{name}.csv", HEADERS[name], rows)
        (folder / "site.yml").write_text(yaml.safe_dump(self.config), encoding="utf-8")
        return folder


def _write_csv(path, header, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])


class Books:
    """A site's accounts by the pipeline's own steps, without reports. Only what a test asks for is computed."""

    def __init__(self, folder, through, methodology=None, revision=REVISION):
        self.folder, self.through = folder, through
        site = open_site(folder).under(methodology)
        self.site = replace(site, config=site.config.as_of(revision))
        self.site.lake.mkdir(exist_ok=True)
        self.snapshot = take_snapshot(self.site, silent)

    def under(self, methodology):
        return Books(self.folder, self.through, methodology)

    def up_to(self, through):
        return Books(self.folder, through, self.site.config.methodology)

    @cached_property
    def db(self):
        db = calculation.load(self.snapshot, day(self.through))
        calculation.start(db, self.site, day(self.through))
        return db

    def rows(self, table, **where):
        variants = self.site.config.variants
        to_build = engine.order([table], variants, engine.relations(self.db))
        if to_build and table in ("findings", "finding_occurrences") and where.get("rule") in _SELF_CONTAINED:
            return self._judged_alone(table, where)
        if "gate_findings" in to_build:
            verdicts.judge(self.db, self.site.config)
        if "adjustment_costs" in to_build:
            calculation.reductions(self.db, self.site)
        if to_build:
            engine.build(self.db, [table], variants)
        return self._select(table, where)

    def _judged_alone(self, table, where):
        """The findings of one rule, for which no other is measured. They are not kept."""
        failed = verdicts.failures(self.db, self.site.config, only=[where["rule"]])
        assert [row["message"] for row in failed if row["rule"] != where["rule"]] == []
        # With more threads, steps are built on other connections, which this transaction would not see.
        self.db.execute("set threads = 1")
        self.db.begin()
        try:
            verdicts.record(self.db, self.site.config, failed)
            return self._select(table, where)
        finally:
            self.db.rollback()

    def _select(self, table, where):
        conditions = "".join(f" and {column} = ?" for column in where)
        return engine.rows(self.db, f"from {table} where true{conditions} order by all", list(where.values()))

    def one(self, table, *columns, **where):
        """One value, or a tuple of several, from the only row that fits."""
        (row,) = self.rows(table, **where)
        return row[columns[0]] if len(columns) == 1 else tuple(row[column] for column in columns)

    def by(self, key, table, column, **where):
        rows = self.rows(table, **where)
        found = {str(row[key]): row[column] for row in rows}
        assert len(found) == len(rows), f"{key} does not tell the rows apart"
        return found

    def emissions(self, period, gated=True):
        """Baseline, project, leakage and ER. The gate changes no figure, and is half the cost of a small site."""
        columns = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")
        return self.one("emission_reductions" if gated else "period_emissions", *columns, period=period)

    def found(self, rule, **where):
        """The first and last day of each occurrence."""
        occurrences = self.rows("finding_occurrences", rule=rule, **where)
        return sorted((str(row["start_date"]), str(row["end_date"])) for row in occurrences)
