"""report.html, read as a verifier would. Expected figures are the cases' own, or worked out here."""

import csv
import math
import re
from copy import deepcopy
from functools import cache
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import pytest

from finished import run_case
from hfc23.reports.claim import claims
from hfc23.reports.page import write_page
from hfc23.results import warehouse
from sites import copy_case, edit, expected, hfc23

SWING, DRAFT, V04 = "v06-swing-and-new-line", "draft-voluntary", "v04-annual-cap"
BLOCKED, ODD, FITTED = "v06-blocked", "v06-hourly", "fitted.py"
ODD_PERIOD, ODD_TAG, ODD_LINE = "../<script>x", "=cmd()<script>", "<b>{0}{{7*7}}"
ODD_REASON = '</td><script>alert("x")</script> `a` {b}'


class Page(HTMLParser):
    """Builds a tree, and fails on any tag that is left open or closed out of turn."""

    def __init__(self, source):
        super().__init__()
        self.source, self._builder = source, TreeBuilder()
        self.feed(source)
        self.root = self._builder.close()

    def handle_starttag(self, tag, attributes):
        self._builder.start(tag, dict(attributes))
        if tag in ("meta", "br"):
            self._builder.end(tag)

    def handle_endtag(self, tag):
        assert self._builder.end(tag).tag == tag

    def handle_data(self, data):
        self._builder.data(data)

    def part(self, name):
        return self.root.find(f".//*[@id='{name}']")

    def text(self, name):
        return text(self.part(name))

    def rows(self, name):
        return [[text(cell) for cell in row.findall("td")] for row in self.part(name).iter("tr") if row.findall("td")]


def text(element):
    return " ".join("".join(element.itertext()).split())


def figure(value, places):
    return f"{value:z,.{places}f}".replace("-", "−")


def make_odd(site):
    """Names that would do harm if they were not text, outages whose hours are known, and a strict regulation."""
    outages = [
        (["FT-811A", "FT-811B"], "2012-02-29 22", "2012-03-01 03", "0"),
        (["FT-811A"], "2012-03-01 05", "2012-03-01 06", "0"),
        (["FQ-101", "FT-102A", "FT-102B", "FT-811A", "FT-811B"], "2012-03-20 22", "2012-03-21 01", "0"),
        (["FT-811A", "FT-811B"], "2012-03-10 00", "2012-03-12 00", ""),
    ]
    for path in site.glob("exports/meters-*.csv"):
        rows = list(csv.DictReader(path.read_text().splitlines()))
        for tags, start, end, value in outages:
            for row in rows:
                if start <= row["time"] < end:
                    row.update(dict.fromkeys(tags, value))
        path.write_text("\n".join(",".join(row) for row in [rows[0], *(row.values() for row in rows)]))
    for path in [site / "records/calibrations.csv", *site.glob("exports/meters-*.csv")]:
        edit(path, "FT-102A", ODD_TAG)
    edit(site / "site.yml", "2012-03-20}", "2012-03-20, regulated_fraction: 0.95, allowed_hfc23_t: {L1: 0.5}}")
    edit(site / "records/history.csv", "L2", ODD_LINE)
    for old, new in [("FT-102A", ODD_TAG), ("L2", ODD_LINE), ("MP1", ODD_PERIOD), ("Simulated works", "</title><i>")]:
        edit(site / "site.yml", old, f"'{new}'")
    with (site / "records/waivers.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [
                ["rule", "subject", "start", "end", "reason", "approved_by"],
                ["missing_data", "*", "2012-03-01", "2012-03-20", ODD_REASON, "<img src=x>"],
            ]
        )


@pytest.fixture(scope="module")
def site(tmp_path_factory, fitted_site):
    @cache
    def ran(name):
        if name == ODD:
            make_odd(folder := copy_case(name, tmp_path_factory.mktemp("page")))
            result = hfc23("run", folder)
            assert result.status == 0, result.out + result.err
        else:
            folder = fitted_site if name == FITTED else run_case(tmp_path_factory, name)
        with warehouse.opened(folder / "out") as db:
            return folder, {claim.name: claim for claim in claims(db)}

    return ran


@pytest.fixture(scope="module")
def page(site, tmp_path_factory):
    path = tmp_path_factory.mktemp("written") / "page.html"

    @cache
    def written(case, period, language="en", change=None):
        folder, every = site(case)
        claim = deepcopy(every[period])
        claim.site["language"] = language
        if change:
            change(claim)
        with warehouse.opened(folder / "out") as db:
            write_page(claim, db, path)
        return Page(path.read_text(encoding="utf-8"))

    return written


PERIODS = [(SWING, "MP1"), (DRAFT, "R1"), (DRAFT, "MP3"), (V04, "MP1"), (V04, "MP2"), (V04, "MP3")]


@pytest.mark.parametrize(("case", "period"), PERIODS)
def test_the_claim_and_the_balance_are_the_expected_ones(page, case, period):
    tables, report = expected(case)["tables"], page(case, period)
    parts = [row for row in tables["emission_reductions"] if row["monitoring_period"] == period]
    assert report.text("issuable") == f"{parts[-1]['issuable_t']:,}"
    assert report.text("er") == figure(sum(row["er_tco2e"] for row in parts), 2)
    columns = ["opening_stock", "generated", "sold", "stock_change", "inlet", "outlet", "vented", "closing_stock"]
    for part in parts:
        assert f"= {figure(part['er_tco2e'], 2)} t CO2e" in report.text("equations")
        balance = next(row for row in tables["period_mass_balance"] if row["period"] == part["period"])
        masses = [balance[f"{column}_t"] for column in columns]
        assert [part["period"], *("—" if t is None else figure(t, 6) for t in masses)] in report.rows("balance")


def slack(shown):
    """What the rounding of an equation's terms can do to its result: whole tonnes, CO2e, HCFC-22, HFC-23, ratios."""
    return {0: 0, 2: 0.03, 3: 0.003, 6: 2e-5}.get(len(shown.partition(".")[2]), 3e-8)


def worked_lines(report):
    """Each equation's numbers, keyed into a calculator, beside the result that the page gives."""
    for line in report.part("equations").findall(".//p[@class='numbers']"):
        line = deepcopy(line)
        for aside in [*line.iter("small"), *line.findall("span[@class='label']")]:
            aside.text, aside[:] = "", []
        left, right = text(line).replace(",", "").replace("−", "-").split(" = ")
        left = re.sub(r" (t|MWh|Nm3)\b", "", left).replace("1/3 × [", "1/3 × (").replace("⌊", "floor(")
        formula = left.translate(str.maketrans("×[];⌋", "*(),)"))
        yield left, eval(formula, {"MIN": min, "MAX": max, "floor": math.floor}), right.split()[0]


@pytest.mark.parametrize(("case", "period"), [*PERIODS, (ODD, ODD_PERIOD), (ODD, "Y1"), (FITTED, "P1"), (FITTED, "P2")])
def test_every_equation_can_be_checked_from_the_page_alone(page, case, period):
    lines = list(worked_lines(page(case, period)))
    assert len(lines) >= 14
    for numbers, worked, shown in lines:
        assert worked == pytest.approx(float(shown), abs=slack(shown), rel=1e-12), numbers


@pytest.mark.parametrize(("case", "period"), [*PERIODS, (ODD, ODD_PERIOD)])
def test_the_marked_bound_is_the_lower_one(page, case, period):
    lines = [line for line in page(case, period).part("equations").iter("p") if line.find("mark") is not None]
    assert len(lines) >= 4
    for line in deepcopy(lines):
        for aside in line.iter("small"):
            aside.text, aside[:] = "", []
        bounds = re.search(r"MIN\[(.*?); (.*?)\]", text(line)).groups()
        lowest = min(bounds, key=lambda bound: eval(bound.replace(",", "").replace("×", "*").replace("−", "-")))
        assert text(line.find("mark")) == lowest.strip()


def test_the_balance_says_how_its_vented_column_follows(page):
    words = "HFC-23 vented = HFC-23 generated − HFC-23 sold − Stock change − HFC-23 at all inlets."
    assert words in page(SWING, "MP1").text("balance")


def test_a_deficit_is_shown_where_it_arises_and_where_it_is_carried(page):
    # The regulation leaves a baseline of under 2 t of HFC-23, and the outages alone count as more than that.
    first, second = page(ODD, ODD_PERIOD), page(ODD, "Y1")
    assert first.text("issuable") == "0"
    assert "ends in deficit" in first.text("claim")
    assert first.part("deficit") is None
    assert second.text("deficit") == first.text("er")
    assert "= 0.500000 t HFC-23 the legal limit applies" in first.text("equations")


def test_an_open_period_has_nothing_issuable(page):
    report = page(ODD, "Y1")
    assert "Its figures run to 2012-04-30" in report.text("claim")
    assert report.part("issuable") is None
    assert "Issuable" not in report.source


@pytest.mark.parametrize("period", ["MP2", "MP3"])
def test_a_blocked_period_says_why_and_what_to_do_and_has_no_emissions(page, period):
    report = page(BLOCKED, period)
    ((subject, dates, message),) = report.rows("claim")
    assert (subject, dates) == ("L1.hfc23", "2014-02-01 – 2014-02-28")
    assert message.startswith("96 of 672 hours (14.3%) have no meter reading.")
    assert "Add the missing export" in report.text("claim")
    assert [report.part(name) for name in ("issuable", "er", "equations", "documents", "chart-caps")] == [None] * 5
    assert not re.search(r"\d t CO2e(?!/t)", text(report.root.find("body")))
    assert (report.part("earlier") is not None) == (period == "MP3")


def test_an_earlier_periods_error_is_named_as_the_cause(page):
    assert "MP2 (2014-02-01 – 2014-02-28)" in page(BLOCKED, "MP3").text("earlier")
    assert "missing_data" not in page(BLOCKED, "MP1").source


def test_a_blocked_claim_shows_no_figures_of_its_cleared_part(page):
    report = page(DRAFT, "R1", change=lambda claim: claim.monitoring_period.update(status="blocked"))
    cleared = figure(expected(DRAFT)["tables"]["emission_reductions"][0]["er_tco2e"], 2)
    assert cleared in page(DRAFT, "R1").source
    assert cleared not in report.source


def test_caveats_and_the_deviation_are_stated_only_where_they_hold(page):
    assert "never adopted" in page(DRAFT, "R1").text("caveat")
    assert "Issuable" not in page(DRAFT, "R1").source
    assert "not from its own text" in page(V04, "MP1").text("caveat")
    assert "subtracted from the inlet" in page(SWING, "MP1").text("deviation")
    assert page(SWING, "MP1").part("caveat") is None
    assert page(DRAFT, "R1").part("deviation") is None


def test_the_drafts_four_conditions_are_listed(page):
    assert [row[-1] for row in page(DRAFT, "R1").rows("equations")] == ["Met"] * 4
    assert "Not met" in [row[-1] for row in page(DRAFT, "MP3").rows("equations")]


def test_every_stretch_of_downtime_is_listed_in_local_time_and_cut_at_the_periods_edge(page):
    first, second = page(ODD, ODD_PERIOD), page(ODD, "Y1")
    assert first.rows("no_inlet") == [
        ["D1.inlet", "2012-02-29 22:00", "2012-03-01 03:00", "5"],
        ["D1.inlet", "2012-03-01 05:00", "2012-03-01 06:00", "1"],
        ["D1.inlet", "2012-03-20 22:00", "2012-03-21 00:00", "2"],
        ["Total", "8"],
    ]
    assert first.rows("no_reading")[0] == ["D1.inlet", "2012-03-10 00:00", "2012-03-12 00:00", "48"]
    assert second.rows("no_output") == [["L1.hcfc22", "2012-03-21 00:00", "2012-03-21 01:00", "1"], ["Total", "1"]]
    assert second.part("no_reading") is None


def test_the_charts_mark_the_outage_and_the_meters_that_disagree(page):
    report = page(ODD, ODD_PERIOD)
    assert len(report.root.findall(".//figure")) == 5
    (gap,) = report.part("chart-coverage").findall("div[@class='on-paper']//rect[@class='substituted']")
    row = report.part("chart-coverage").find(".//rect[@class='measured']")
    assert float(gap.get("width")) / float(row.get("width")) == pytest.approx(2 / 35, abs=0.001)
    panels = report.part("chart-agreement").findall(".//svg")
    assert [panel.find("path[@class='beyond']") is not None for panel in panels] == [False, False, True]


def test_calibration_accounts_for_every_day_of_the_period_and_no_other(page):
    for meter in page(V04, "MP2").part("calibration").iter("tbody"):
        rows = [[text(cell) for cell in row][-5:] for row in meter]
        assert [row[:2] for row in rows] == [["2008-01-01 – 2008-02-05", "36"], ["2008-02-06 – 2008-05-31", "116"]]
    assert "FT-812A" in page(V04, "MP2").text("calibration")


@pytest.mark.parametrize("language", ["en", "zh"])
def test_names_stay_text_and_nothing_is_fetched_or_run(page, language):
    report = page(ODD, ODD_PERIOD, language)
    for name in (ODD_PERIOD, ODD_TAG, ODD_LINE, ODD_REASON, "</title><i>", "<img src=x>"):
        assert name in text(report.root.find("body"))
    assert not {"script", "img", "link", "iframe"} & {element.tag for element in report.root.iter()}
    links = [link.get("href") for link in report.root.iter("a")]
    assert links[:3] == ["../../index.html", "calculation.xlsx", "../../findings/index.html"]
    links = links[3:]
    assert len(links) == 11
    assert all(report.part(link.removeprefix("#")) is not None for link in links)
    assert not re.search(r"url\(|@import|https?:", report.source)


@pytest.mark.parametrize(
    ("case", "period"), [(SWING, "MP1"), (DRAFT, "R1"), (V04, "MP2"), (BLOCKED, "MP3"), (FITTED, "P2")]
)
def test_the_chinese_page_has_no_english_but_the_findings_detail(page, case, period):
    body = deepcopy(page(case, period, "zh").root.find("body"))
    for element in [*body.findall(".//*[@lang='en']"), *body.iter("code"), *body.iter("h1")]:
        element.text = ""
    assert re.findall(r"\b[a-z]{2,} [a-z]{2,}\b", " | ".join(body.itertext())) == []
    assert "质量平衡" in text(body)


def test_the_page_is_the_same_from_the_run_and_from_the_warehouse(site, page):
    folder, _ = site(SWING)
    assert (folder / "out/reports/MP1/report.html").read_bytes() == page(SWING, "MP1").source.encode()


def test_unknown_figures_stay_unknown_in_totals(page):
    def forget(claim):
        for table in ("slice_balances", "period_mass_balance"):
            claim.tables[table][-1].update(generated_t=None, inlet_t=None, vented_t=None)
        claim.tables["slice_streams"][-1].update(amount=None, flow=None, concentration=None)
        claim.monitoring_period["status"] = "blocked"

    total = next(row for row in page(DRAFT, "R1", change=forget).rows("balance") if row[0] == "Total")
    assert [cell == "—" for cell in total[1:]] == [False, True, False, False, True, False, True, False]


def test_the_first_page_has_the_shares_and_says_what_of_the_vented_gas_was_cold_or_unread(page):
    # In March the lines form 14.7 t, and 0.075 t more where a meter failed. D1 takes 9.15 t and D2 5.58 t.
    report = page(FITTED, "P2")
    assert report.text("destroyed-share") == "99.69%"
    assert report.text("emitted-share") == "0.316%"
    assert "1.550000 t vented; 0.150000 t passed a facility that was not running" in report.text("claim")
    assert "12 h with a facility not running, 0 h without inlet flow, 48 h without output" in report.text("claim")
    assert "no meter reading" not in report.text("claim")
    assert "t of that is substituted for hours with no meter reading" in page(ODD, ODD_PERIOD).text("claim")
    assert page(V04, "MP1").text("emitted-share") == "—"


def test_negative_project_emissions_are_explained(page):
    def draw_on_stock(claim):
        claim.tables["calculation_terms"][-1].update(project_tco2e=-11700.0, project_hfc23_t=-1.0)

    assert "negative in P2, since 1.000000 t more" in page(FITTED, "P2", change=draw_on_stock).text("claim")
    assert "negative in" not in page(FITTED, "P2").text("claim")


def test_a_real_plants_instruments_and_equipment_are_described(page):
    described = dict(page(FITTED, "P1").rows("plant"))

    assert list(described) == [
        *("D1", "L2", "fuel", "D1.outlet", "D2.inlet", "V1.vent"),
        *("D1-A", "D1-OC", "L1-A", "L1-P", "TANK"),
    ]
    assert "HEAT ≥ 1,100 °C" in described["D1"]
    assert "One stack for D1, D2" in described["D1.outlet"]
    assert "D1-A-N + D1-A-S" in described["D1-A"]
    assert "From 2011-01-20 00:00: Exported as L1-NEW, in kg. Accuracy 2%." in described["L1-A"]
    assert "0 % → 0 t; 50 % → 2 t; 100 % → 10 t" in described["TANK"]
    assert page(SWING, "MP1").part("plant") is None


def test_a_real_plants_readings_and_records_are_listed(page):
    first, second = page(FITTED, "P1"), page(FITTED, "P2")

    assert first.rows("stocks")[1][:4] == ["2011-03-01", "TANK", "25 %", "1.000000"]
    assert first.rows("censored") == [["D1-OC", "< 5", "9", "0", "5", "ppm"]]
    assert second.rows("censored") == [["D1-OC", "< 9", "4", "0", "9", "ppm"]]
    assert [row[3] for row in first.rows("factors")] == ["3,000.000 kgCO2/t (3)", "4,000.000 kgCO2/t (2)"]
    assert [row[-1] for row in first.rows("vents")] == ["1.550000", "5.600000", "7.150000"]
    assert ["2011-02-01", "pH", "7.5", "6 – 9"] in [row[:4] for row in first.rows("effluents")]
    assert second.rows("shipments") == [
        ["2011-03-15", "0.250000", "Received", "Neighbour", "records/transfers.csv, row 3"]
    ]
    assert "0.250000 t of HFC-23 received" in second.text("received")
    assert "Failed on 2011-03-11; adjusted by 2.5%" in first.text("calibration")
    assert "shares the stack of D1" in first.text("balance")
    assert "Ledger" not in first.text("constants")


def test_a_real_plants_stops_cold_hours_and_time_out_of_service_are_listed(page):
    report = page(FITTED, "P2")

    assert report.rows("stops")[0][:4] == ["L1", "2011-03-05 00:00", "2011-03-07 00:00", "<b>Catalyst</b>"]
    assert report.rows("no_output")[0] == ["L1.hcfc22 In a stop", "2011-03-05 00:00", "2011-03-07 00:00", "48"]
    assert report.rows("not_running")[0] == ["D1.inlet", "2011-03-09 00:00", "2011-03-09 12:00", "12", "0.1500000 t"]
    assert report.rows("out_of_service")[0] == ["L2.hcfc22", "2011-03-21 00:00", "2011-04-01 00:00", "264"]
    assert page(FITTED, "P1").part("stops") is None


def test_inputs_to_check_against_documents_are_ranked_and_cite_their_rows(page):
    report = page(FITTED, "P1")
    ranked = report.rows("ranked")

    effects = [abs(float(row[-1].replace(",", "").replace("−", "-"))) for row in ranked]
    assert effects == sorted(effects, reverse=True)
    assert ["Error of L2-A found on 2011-03-11", "records/calibrations.csv, row 5", "2.5%", "7.5%"] in [
        row[:4] for row in ranked
    ]
    # L1 and L2 have rows 2–12 and 13–23, of which the claim rests on those from 2002.
    assert "records/history.csv, row 4–12, 15–23" in report.text("unmoved")


def test_many_findings_of_a_rule_are_summed_up_by_subject(page):
    def multiply(claim):
        first = claim.tables["findings"][0]
        claim.tables["findings"] = [first | {"subject": "AB"[n % 2], "message": f"No. {n}"} for n in range(250)]

    report = page(FITTED, "P1", change=multiply)
    rows = report.rows("findings")

    assert [(row[0], row[2]) for row in rows[:2]] == [("A", "First of 125: No. 0"), ("B", "First of 125: No. 1")]
    assert len(report.part("findings").findall(".//details//tr")) == 200
    assert "50 more are in tables/finding_occurrences.csv" in report.text("findings")
