"""A finding's page shows what the readings did, and each row that it offers really cures the finding."""

import shutil
from dataclasses import dataclass, field
from html.parser import HTMLParser

import pytest
import xlsxwriter

from hfc23.base import suites
from hfc23.errors import InputError
from hfc23.gate import messages
from hfc23.gate.export_units import ExportUnits
from hfc23.gate.record_rows import layout, to_copy, waiver
from hfc23.reports import findings
from hfc23.reports.findings import cures, evidence
from hfc23.reports.ledger.rendering import words
from hfc23.results import warehouse
from hfc23.site.folder import open_site
from hfc23.site.records import load_records
from plant import Books, Plant, day
from sites import hfc23

THROUGH = "2014-04-10"
# A name that would be markup, a formula or two cells, if it were not kept as text.
ODD = '=L;"2" <b>'
ERRORS = ("spike", "sample_outlier", "conflicting_readings", "meters_disagree", "missing_data")
# The spike in output and the wrong inlet meter cause these too.
ERRORS += ("waste_rate_dips", "balance_not_closed")


@dataclass
class Offer:
    """A box on a page: its file, and the text that a click selects, with a `{hint}` for each dashed cell."""

    kind: str
    file: str
    text: str = ""


@dataclass
class Page(HTMLParser):
    offers: list[Offer] = field(default_factory=list)
    text: str = ""
    styles: set[str] = field(default_factory=set)
    is_copied: bool = False

    def __post_init__(self):
        super().__init__()

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("path", "circle"):
            self.styles.add(given["class"])
        if "data-cure" in given:
            self.offers.append(Offer(given["data-cure"], given["data-file"]))
        self.is_copied |= given.get("class") == "copy"
        if "data-hint" in given:
            self.offers[-1].text += "{" + given["data-hint"].split()[0] + "}"
        self.text += " " * (tag == "td")

    def handle_endtag(self, tag):
        self.is_copied &= tag != "code"

    def handle_data(self, data):
        self.text += data
        if self.is_copied:
            self.offers[-1].text += data

    def offered(self, kind, containing=""):
        (offer,) = (one for one in self.offers if one.kind == kind and containing in one.text)
        return offer


def page(site, rule):
    parsed = Page()
    parsed.feed((site / "out" / "findings" / f"{rule}.html").read_text(encoding="utf-8"))
    parsed.text = " ".join(parsed.text.split())
    return parsed


def paste(site, offer, **typed):
    typed = {"reason": "Looked into", "approved_by": "Manager"} | typed
    (site / offer.file).parent.mkdir(exist_ok=True)
    with (site / offer.file).open("a", encoding="utf-8") as file:
        file.write(offer.text.format(**typed) + "\n")


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    """Daily totals, with five errors. The clocks go forward on 30 March, so that day has 23 hours."""
    plant = Plant("2014-02-01", THROUGH, timezone="Europe/Berlin")
    plant.line("L1").line(ODD).facility("D1", inlet=0.4).period("P1", THROUGH)
    plant.flow("L1-P", 10000, unit="kg")
    plant.put("L1-P", "2014-03-30", 100000).put("D1-B", "2014-02-10", 0.8, 8).put("D1-B", "2014-02-19", (0.4, "Bad"))
    plant.readings["L1-C"]["2014-03-22 09:00"] = 10
    for letter in "PAB":
        plant.readings[f"{ODD}-{letter}"] |= {f"2014-03-0{number} 00:00": None for number in (3, 4, 5)}
    plant.put("D1-A D1-B", "2014-03-03", 0.2, 3).adjust("D1-A", "2014-02-08", "2014-02-08", "multiply", 1.001)
    exports = {"plant.csv": plant.rows(), "second.csv": [("D1-A", "2014-04-02 00:00", 0.5, "Good")]}
    folder = plant.write(tmp_path_factory.mktemp("troubled") / "site", exports)
    # The site keeps its waivers in its own way, and has no file of stops yet.
    (folder / "records" / "waivers.csv").write_text("No.;Approved by;Subject;Rule;Start;End;Reason\n", encoding="utf-8")
    (folder / "records" / "stops.csv").unlink()
    ran = hfc23("run", folder, "--through", THROUGH)
    assert ran.status == 3, ran.out + ran.err
    (folder / "terminal.txt").write_text(ran.out, encoding="utf-8")
    return folder


@pytest.fixture
def copy(troubled, tmp_path):
    return shutil.copytree(troubled, tmp_path / "site")


def errors_left(site):
    books = Books(site, THROUGH)
    return {row["rule"] for row in books.rows("findings", severity="error", waived=False)}, books


def test_a_view_has_the_exports_own_unit_its_rows_and_the_tonnes_at_stake(troubled):
    spike, rows = page(troubled, "spike"), (troubled / "exports" / "plant.csv").read_text("utf-8").splitlines()
    row = rows.index("L1-P,2014-03-30 00:00,100000,Good") + 1

    # The normal day of 10,000 kg has 24 hours, so in 23 hours it is 9,583.33 kg.
    assert "the tag gives 100,000 kg/d, which is 10.4 times its normal 9,583.33 kg/d" in spike.text
    assert f"L1-P 2014-03-30 00:00 100,000 kg/d plant.csv {row}" in spike.text
    assert "At stake (emissions could be too low by)" in spike.text and "suspect" in spike.styles
    assert "HCFC-22 output of L1 kg/d" in spike.text and "Gas from L1 t/d" in spike.text


def test_missing_bad_adjusted_and_estimated_hours_are_marked(troubled):
    gap, apart = page(troubled, "missing_data"), page(troubled, "meters_disagree")

    assert {"missing", "estimated"} <= gap.styles and "Hours with no reading72" in gap.text
    assert {"unusable", "changed", "missing"} <= apart.styles and "estimated" not in apart.styles
    assert "In 8 days, D1-A gives 3.2 t and D1-B gives 6.4 t" in apart.text
    assert f"Gas from {ODD}" in gap.text and "<b>-A" not in (troubled / "out/findings/missing_data.html").read_text()


def test_corrections_a_factor_and_a_stop_cure_their_findings(copy):
    for rule, value in (("spike", 10000), ("sample_outlier", 100), ("conflicting_readings", 0.4)):
        paste(copy, page(copy, rule).offered("correction"), value=value)
    paste(copy, page(copy, "meters_disagree").offered("multiply", "D1-B"), value=0.5)
    paste(copy, next(offer for offer in page(copy, "missing_data").offers if offer.kind == "stop"))

    assert errors_left(copy)[0] == set()


def test_marking_the_readings_invalid_and_adding_the_missing_totals_cure_their_findings(copy):
    for rule in ("spike", "sample_outlier", "conflicting_readings"):
        paste(copy, page(copy, rule).offered("invalid"))
    paste(copy, page(copy, "meters_disagree").offered("invalid", "D1-B"))
    totals = {offer.file: offer for offer in page(copy, "missing_data").offers if offer.kind == "totals"}
    for offer in totals.values():
        paste(copy, offer, value=10 if "-P" in offer.text else 0.2)

    assert [offer.text.count("\n") for offer in totals.values()] == [3, 3, 3]
    assert errors_left(copy)[0] == set()


def test_the_waivers_fit_the_sites_own_file_and_are_neither_too_broad_nor_unmatched(copy):
    offers = [offer for rule in ERRORS for offer in page(copy, rule).offers if offer.kind == "waiver"]
    terminal = (copy / "terminal.txt").read_text(encoding="utf-8")
    for offer in offers:
        assert offer.text.format(reason="", approved_by="") in terminal
        paste(copy, offer)
    left, books = errors_left(copy)

    assert offers[0].text == ";{approved_by};L1-P;spike;2014-03-30;2014-03-30;{reason}"
    assert "findings/spike.html" in terminal and "No.;Approved by;Subject;Rule;Start;End;Reason" in terminal
    assert left == set()
    assert not {"waiver_unmatched", "waiver_too_broad"} & {row["rule"] for row in books.rows("findings")}


def test_a_waiver_that_is_pasted_without_a_reason_is_refused(copy):
    paste(copy, page(copy, "spike").offered("waiver"), reason="", approved_by="")

    with pytest.raises(InputError, match="'reason' is empty"):
        load_records(copy / "records")


def test_a_row_for_a_workbook_has_tabs_and_no_formula_of_the_users(copy):
    (copy / "records" / "waivers.csv").unlink()
    with xlsxwriter.Workbook(copy / "records" / "Waivers.xlsx") as book:
        book.add_worksheet().write_row(0, 0, ["subject", "rule", "start", "end", "reason", "approved_by"])
    finding = {"rule": "spike", "subject": "=1+1", "start_date": day("2014-04-01"), "end_date": day("2020-12-31")}
    rows = to_copy(layout(open_site(copy), "waivers"), [waiver(finding, day(THROUGH))])

    assert (rows.layout.path, rows.lines[1]) == ("records/Waivers.xlsx", '="=1+1"\tspike\t2014-04-01\t2014-04-10\t\t')


@pytest.fixture(scope="module")
def every_rule(troubled, tmp_path_factory):
    """The pages of a made-up error of each rule, and of 3,000 spikes whose stakes rise."""
    subjects = {"site": "site", "stream": "L1.hfc23", "line": "L1", "facility": "D1", "export": "exports/plant.csv"}
    site = shutil.copytree(troubled, tmp_path_factory.mktemp("every") / "site", ignore=shutil.ignore_patterns("out"))
    (site / "out" / "findings").mkdir(parents=True)
    with warehouse.opened(troubled / "out") as db:
        db.execute("create temp table finding_occurrences as from warehouse.finding_occurrences where false")
        add = """
            insert into temp.finding_occurrences by name
            select ? as rule, ? as subject, ? as waivable, 'error' as severity, date '2014-03-03' as start_date,
                date '2014-03-04' as end_date, 'No. ' || range as message, '' as remedy, false as waived,
                true as in_claim, true as in_ledger, range as at_stake_t
            from range(?)"""
        for rule, entry in suites.entries().items():
            meta, count = entry["meta"], 3000 if rule == "spike" else 1
            db.execute(add, [rule, subjects.get(meta["subject"], "L1-C"), meta.get("waivable", True), count])
        findings.write_pages(db, open_site(site), site / "out", lambda *_: True)
    return site


def test_every_rule_has_a_view_and_no_waiver_is_offered_where_none_is_allowed(every_rule):
    for rule, entry in suites.entries().items():
        html = (every_rule / "out" / "findings" / f"{rule}.html").read_text(encoding="utf-8")
        meta = entry["meta"]

        assert set(meta.get("shows", [])) <= {"readings", "difference", "balance", "estimates", *evidence.TABLES}, rule
        assert set(meta.get("cures", [])) <= {"correction", "totals", "reading", *cures.RECORDS}, rule
        if "readings" in meta.get("shows", ["readings"]):
            assert "<svg" in html, rule
        if entry["severity"] == "critical":
            assert ('data-cure="waiver"' in html) == meta.get("waivable", True), rule


def test_of_thousands_of_findings_the_largest_are_drawn_and_the_rest_are_listed(every_rule):
    html = (every_rule / "out" / "findings" / "spike.html").read_text(encoding="utf-8")

    assert html.count("<article") == 12 and '<p class="message">No. 2999</p>' in html
    assert "<br>No. 2987" in html and "2,688 more are in" in html
    assert len(html) < 1_000_000


def test_the_rows_of_every_other_record_are_accepted_once_they_are_filled_in(every_rule):
    typed = {"date": "2014-03-03", "stable": "yes", "done_by": "Shop", "description": "Done", "cause": "Valve"}
    typed |= dict.fromkeys(("tonnes", "hcfc22_t", "value", "limit"), 1) | {"waste_rate": "3%", "line": "L1"}
    typed |= {"parameter": "HF", "unit": "mg/Nm3", "duty": "Audit"}
    rules = {
        "calibration_overdue": ("calibration", "calibrations"),
        "zero_check_missed": ("zero_check", "zero_checks"),
        "history_incomplete": ("history", "history"),
        "effluent_untested": ("effluent", "effluents"),
        "sales_unrecorded": ("sale", "sales"),
        "gas_not_destroyed": ("release", "releases"),
        "duty_missed": ("duty", "actions"),
        "meter_discrepancy": ("explanation", "actions"),
    }
    for rule, (kind, record) in rules.items():
        before = len(load_records(every_rule / "records")[record])
        paste(every_rule, page(every_rule, rule).offered(kind), **typed)

        assert len(load_records(every_rule / "records")[record]) == before + 1, rule


def test_the_view_of_the_readings_does_not_copy_the_lake_into_memory(troubled):
    with warehouse.opened(troubled / "out") as db:
        ((_, plan),) = db.execute("explain select max(value) from readings where tag = 'L1-P'").fetchall()

    assert "READ_PARQUET" in plan and "stored_readings" not in plan


def test_a_page_is_drawn_again_only_when_what_it_shows_has_changed(copy):
    def keys():
        found = {}
        with warehouse.opened(copy / "out") as db:
            findings.write_pages(db, open_site(copy), copy, lambda path, key: found.update({path: key}))
        return found

    before = keys()
    (copy / "records" / "stops.csv").write_text("subject;start;end;reason\n", encoding="utf-8")

    assert {path for path, key in keys().items() if key != before[path]} == {
        "findings/missing_data.html",
        "findings/substituted.html",
    }


@pytest.mark.parametrize(
    ("tag", "per_hour", "quoted"),
    [
        ("rate", 0.12, "2 kg/min"),
        ("quarter", 0.12, "30 kg/15min"),
        # February has 672 hours.
        ("month", 0.5, "336 t/mo"),
        ("counter", 0.1, "2,400 kg/d"),
        ("changed", 0.1, "0.8 t/8h"),
        ("L1.hcfc22", 0.5, "12 t/d"),
        ("both", 0.12, "30 kg/15min"),
    ],
)
def test_a_flow_is_quoted_as_its_export_gives_it(instruments, tag, per_hour, quoted):
    observation = {"subject": tag, "start_date": day("2014-02-03"), "flow_unit": "t"}
    details = {"flow": per_hour, "exported": ExportUnits(instruments.db, instruments.site.config.zone).of(observation)}
    template = {"message": "{{ flow|flow(exported.subject) }}"}

    assert messages.message(template["message"], messages.details({"en": template, "zh": template}, details)) == quoted


@pytest.fixture(scope="module")
def instruments(tmp_path_factory):
    plant = Plant("2014-02-01", "2014-02-05").line("L1").ledger_only()
    plant.tag("rate", {}, kind="rate", unit="kg/min")
    plant.tag("quarter", {}, kind="total", unit="kg", interval="15min")
    plant.tag("month", {}, kind="total", unit="t", interval="1mo")
    plant.tag(
        "counter", {f"2014-02-0{number} 00:00": 2400 * number for number in range(1, 6)}, kind="counter", unit="kg"
    )
    plant.tag("changed", {}, kind="total", unit="kg", changes=[{"from": "2014-02-02", "unit": "t", "interval": "8h"}])
    plant.tag("both", {}, sum=["quarter", "rate"])
    return Books(plant.write(tmp_path_factory.mktemp("instruments")), plant.through)


def test_both_languages_have_the_same_words():
    assert words("en").texts.keys() == words("zh").texts.keys()
