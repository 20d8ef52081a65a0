from datetime import date

import pytest

from hfc23.errors import InputError
from hfc23.site import rules
from hfc23.site.folder import open_site
from hfc23.site.periods import reporting_periods
from sites import CASES, hfc23

TEXT = (CASES / "v06-meter-faults/site.yml").read_text()


def load(tmp_path, old="", new="", encoding="utf-8"):
    assert old in TEXT
    (tmp_path / "site.yml").write_text(TEXT.replace(old, new, 1), encoding=encoding)
    site = open_site(tmp_path)
    site.refuse(rules.monitoring_faults(site.config))
    return site


@pytest.mark.parametrize(
    ("old", "new", "row", "says"),
    [
        ("timezone:", "timzone:", 3, "'timezone'"),
        ("America/Monterrey", "America/Monterey", 3, "'America/Monterrey'"),
        ("AM0001-v06", "AM0001-v6", 4, "'AM0001-v06'"),
        ("format: 1", "format: 2", 1, "Upgrade hfc23"),
        ("format: 1", "gwp: 15000", 1, "11700, 12000, 12400, 14600, 14800"),
        ("start: 2014-03-01, years", "start: 01/03/2014, years", 5, "year-month-day"),
        ("hcfc22: FQ-101", "hcfc22: FQ-1O1", 10, "'FQ-101'"),
        ("hcfc22: FQ-201", "hcfc22: FQ-101", 16, "counted twice"),
        ("[FT-102A, FT-102B]", "[FT-102A]", 12, "two meters"),
        ("[FT-811A, FT-811B]", "[FT-811A, FT-102B]", 24, "counted twice"),
        ("incineration", "incinerator", 22, "'incineration'"),
        ("unit: t,", "unit: tonn,", 30, "nearest valid name"),
        ("kind: total, unit: t,", "kind: rate, unit: t,", 30, "not a unit of a rate"),
        ("interval: 1h}", "interval: 1m}", 30, "15min"),
        ("interval: 1h}", "rollover: 9}", 30, "Only a counter"),
        (", accuracy: 0.01}", "}", 31, "needs its `accuracy`"),
        ("accuracy: 0.01", "accuracy: 1", 31, "Write 1% as 0.01"),
        ("accuracy: 0.01", "acuracy: 0.01", 31, "'accuracy'"),
        ("unit: mg/Nm3", "unit: ppm", 28, "does not fit"),
        ("  FQ-201: {", "  FQ-101: {", 34, "given twice"),
        ("start: 2014-04-01", "start: 2014-04-02", 45, "Start MP2 on 2014-04-01"),
        ("id: MP2", "id: Y1", 43, "Two periods would be called 'Y1'"),
        ("years: 7}", "years: 7, renewals: [{years: 7}]}", 5, "lowest_monthly_rate"),
        ("format: 1", "thresholds: {substituted_share: 0.06}", 1, "only be tightened"),
        ("format: 1", "consumption: {gas: {kind: fuel, tag: FT-812A, carbon_fraction: 0.7}}", 1, "tonnes_per_unit"),
        ("format: 1", "sources: [{files: a.csv, date_ordre: dmy}]", 1, "'date_order'"),
        ("format: 1", "sources: [{files: a.csv, timezone: Mars/Olympus}]", 1, "not a time zone"),
        ("hcfc22: FQ-201", "hcfc22: FQ-201\n    destination: voluntary_inlet", 17, "No facility has"),
        ("end: 2014-04-30", "end: 2014-04-30, regulated_fraction: ", 45, "It is empty"),
        ("unit: '%'", "unit: %", 33, "not valid YAML"),
        ("    hfc23:\n      meters: [FT-202A, FT-202B]\n      concentration: AT-202\n", "", 14, "no HFC-23 meters"),
    ],
)
def test_a_fault_is_told_with_its_row_and_remedy(tmp_path, old, new, row, says):
    with pytest.raises(InputError) as refusal:
        load(tmp_path, old, new)

    assert row in [problem.row for problem in refusal.value.problems if says in str(problem)], str(refusal.value)


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ("", "", "utf-8-sig"),
        ("", "", "utf-16"),
        ("timezone:", "TimeZone:", "utf-8"),
        ("incineration", "Incineration", "utf-8"),
        ("AM0001-v06", "am0001-V06", "utf-8"),
        ("accuracy: 0.01", "accuracy: 1%", "utf-8"),
        ("unit: kg", "unit: KG", "utf-8"),
        ("on_site: true", "on_site: yes", "utf-8"),
        ("1993-05-01", "1993/5/1", "utf-8"),
        ("  FT-102B: {kind: total, unit: kg,", "  FT-102B: {<<: {kind: total, unit: t}, unit: kg,", "utf-8"),
    ],
)
def test_other_spellings_mean_the_same(tmp_path, old, new, encoding):
    assert load(tmp_path, old, new, encoding).config.model_dump() == load(tmp_path).config.model_dump()


def test_ids_stay_as_they_were_typed(tmp_path):
    assert load(tmp_path, "id: MP1", "id: 2014.10").config.periods[0].id == "2014.10"


def test_later_sources_override_earlier_ones_key_by_key(tmp_path):
    sources = "sources: [{files: '**/*.csv', timezone: UTC, date_order: dmy}, {files: exports/pi, date_order: mdy}]"
    site = load(tmp_path, "format: 1", sources)

    def options(name):
        return site.read_options(name).timezone, site.read_options(name).date_order

    assert options("a.csv") == ("UTC", "dmy")
    assert options("pi/a.csv") == ("UTC", "mdy")
    assert options("a.xlsx") == ("America/Monterrey", None)


def test_a_period_stops_where_crediting_does(tmp_path):
    last = reporting_periods(load(tmp_path, "end: 2014-04-30", "end: 2030-01-01").config)[-1]

    assert (last.start_date, last.end_date, last.closes_monitoring_period) == (
        date(2021, 1, 1),
        date(2021, 2, 28),
        True,
    )


def test_a_folder_that_is_no_site_is_left_as_it_was(tmp_path):
    ran = hfc23("run", tmp_path)

    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert "hfc23 init" in ran.err


def test_sources_tell_a_position_from_a_heading(tmp_path):
    entry = r'{files: 2012, Columns: {value: 5, tag: "5"}, skip_rows: [3], separator: "\t", aliases: {007: 8}}'

    options = load(tmp_path, "format: 1", f"sources: [{entry}]").read_options("2012")

    assert (options.columns.value, options.columns.tag, options.skip_rows) == (5, "5", [3])
    assert (options.separator, options.aliases) == ("\t", {"007": "8"})
