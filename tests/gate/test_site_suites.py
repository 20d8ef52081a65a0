"""A site's own suites: what they find, that they are only data, and the results that Great Expectations keeps."""

import json
import shutil
import zipfile

import pytest
import yaml

from hfc23.gate import library, site_suite
from hfc23.reports.page.language import language
from plant import Books, Plant
from sites import hfc23, query

MARKUP = "<script>alert(1)</script> [x](javascript:alert(2)) ${a} {{ 6 * 7 }}"


def between(column, severity="critical", **kwargs):
    return {"type": "expect_column_values_to_be_between", "kwargs": {"column": column} | kwargs, "severity": severity}


def where(column, operator, parameter):
    return {"type": "comparison", "column": {"name": column}, "operator": operator, "parameter": parameter}


def plant():
    """The inlet takes 0.24 t a day, which is 0.01 t an hour, but half as much on 12, 13 and 17 January."""
    works = Plant("2012-01-01", "2012-01-20").period("P1", "2012-01-10").period("P2", "2012-01-20")
    works.line("L1", hfc23=0.24).facility("D1", inlet=0.24)
    works.put("D1-A D1-B", "2012-01-12", 0.12, 2).put("D1-A D1-B", "2012-01-17", 0.12)
    works.readings["L1-C"]["2012-01-15 09:00"] = 99.5
    works.calibrations["L1-A"]["2012-01-18"] = 0.004
    return works


def write(works, folder, suites):
    site = works.write(folder)
    for name, suite in suites.items():
        path = site / "expectations" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        text = suite if isinstance(suite, str) else (json.dumps if name.endswith(".json") else yaml.safe_dump)(suite)
        path.write_text(text, encoding="utf-8")
    return site


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    gx = library.great_expectations()
    from great_expectations.expectations.row_conditions import Column

    saved = gx.ExpectationSuite(
        name="As the library saves it",
        meta={"table": "samples"},
        expectations=[
            gx.expectations.ExpectColumnValuesToBeBetween(
                column="value", min_value=99.9, row_condition=Column("tag").is_in(["L1-C"]), severity="info"
            )
        ],
    )
    late = {"type": "and", "conditions": [where("day", ">", "2012-01-15"), where("L1-A", "!=", 0)]}
    mean = {"type": "expect_column_mean_to_be_between", "kwargs": {"column": "L1-P", "max_value": 0.1}}
    suites = {
        "hours.yml": {
            "expectations": [
                between("D1-A", min_value=0.009),
                between("D1-B", "warning", min_value=0.009, row_condition=late),
                between("L1-A", min_value=0.009),
                between("D1-A", min_value=0.009, mostly=0.8),
                mean | {"severity": "warning"},
            ]
        },
        "lab.json": saved.to_json_dict(),
        "calibrations.yml": "expectations:\n- {type: expect_column_values_to_be_between, severity: warning,"
        " kwargs: {column: error, max_value: 3e-3}}",
        "stops.yml": {
            "expectations": [{"type": "expect_column_values_to_not_be_null", "kwargs": {"column": "reason"}}]
        },
        "README.md": "Notes are not suites.",
    }
    return Books(write(plant(), tmp_path_factory.mktemp("suites"), suites), "2012-01-20")


def test_a_critical_expectation_blocks_from_its_first_failing_day(books):
    assert books.by("period", "emission_reductions", "status") == {"P1": "complete", "P2": "blocked"}
    assert books.found("site_suite_unusable") == []
    assert books.found("site_error") == [("2012-01-12", "2012-01-13"), ("2012-01-17", "2012-01-17")]
    first = books.rows("findings", rule="site_error", subject="D1-A", severity="error")[0]
    assert first["message"].startswith("expectations/hours.yml: expect_column_values_to_be_between(column='D1-A'")
    assert first["message"].endswith("it fails in 48 rows. The first is 2012-01-12 00:00, with 0.005.")
    assert "48 行未通过" in language("zh").message(first)


def test_warnings_of_hours_samples_records_and_means(books):
    found = {
        row["subject"]: (str(row["start_date"]), str(row["end_date"]))
        for row in books.rows("findings", rule="site_warning")
    }

    assert found == {
        "D1-B": ("2012-01-17", "2012-01-17"),
        "L1-P": ("2012-01-01", "2012-01-20"),
        "samples.value": ("2012-01-15", "2012-01-15"),
        "calibrations.error": ("2012-01-18", "2012-01-18"),
    }


def one(expectation, **keys):
    return {"meta": {"table": "hours"}, "expectations": [expectation]} | keys


@pytest.fixture(scope="module")
def unusable(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unusable")
    code = f"__import__('pathlib').Path({str(folder / 'ran')!r}).touch()"
    suites = {
        "syntax.yml": ("expectations: [", "flow"),
        "empty.yml": ("", "no list of `expectations`"),
        "object.yml": ("expectations: !!python/object/apply:os.getcwd []", "constructor"),
        "twice.yml": ("expectations:\n- {type: a, type: b}", "`type` is given twice"),
        "script.py": (code, "a suite must be a .yml or .json file"),
        "below/hours.yml": (one(between("D1-A", max_value=1)), "directly in expectations/"),
        "table.yml": (one(between("D1-A", max_value=1), meta={"table": "site; drop table tags"}), "there is no table"),
        "column.yml": (one(between("D1-AA", max_value=1)), "no column 'D1-AA'"),
        "query.yml": (one({"type": "unexpected_rows_expectation", "kwargs": {"unexpected_rows_query": "x"}}), "kinds"),
        "condition.yml": (one(between("D1-A", max_value=1, row_condition=code)), "would be run as code"),
        "through.yml": (
            one(between("D1-A", max_value=1, row_condition={"type": "pass_through", "pass_through_filter": code})),
            "must be a `comparison`",
        ),
        "unlike.yml": (one(between("D1-A", max_value=1, row_condition=where("D1-A", ">", code))), "different types"),
        "parameter.yml": (one(between("D1-A", max_value={"$PARAMETER": "now()"})), "`$PARAMETER`"),
        "misspelt.yml": (one(between("D1-A", max_valu=1)), "max_valu"),
        "raises.yml": (one(between("day", max_value=1)), "expect_column_values_to_be_between"),
        "severity.yml": (one(between("D1-A", "mild", max_value=1)), "'mild' is not a severity"),
    }
    site = write(plant().waive("site_suite_unusable"), folder, {name: suite for name, (suite, _) in suites.items()})
    return Books(site, "2012-01-20"), {name: reason for name, (_, reason) in suites.items()}


def test_a_suite_that_cannot_be_used_is_an_error_that_names_its_file(unusable):
    books, reasons = unusable
    assert books.by("period", "emission_reductions", "status") == {"P1": "blocked", "P2": "blocked"}
    found = books.rows("findings", rule="site_suite_unusable", severity="error", waived=False)
    messages = dict(row["message"].removeprefix("expectations/").split(" could not be run: ") for row in found)

    assert messages.keys() == reasons.keys()
    assert {name: text for name, text in messages.items() if reasons[name] not in text} == {}
    assert not (books.folder / "ran").exists()


def test_an_alias_cannot_multiply_a_suite_without_end():
    with pytest.raises(site_suite.Unusable, match="too large"):
        site_suite.read("expectations/hours.yml", b"expectations: &all [*all]")


def test_every_kind_that_is_allowed_is_one_of_the_librarys():
    library.great_expectations()
    from great_expectations.expectations.registry import list_registered_expectation_implementations

    assert set(site_suite.KINDS) < set(list_registered_expectation_implementations())


@pytest.fixture(scope="module")
def twice_run(tmp_path_factory):
    works = plant()
    works.stops.append(("L1", "2011-06-01", "2011-06-02", MARKUP))
    reasons = {"type": "expect_column_values_to_be_in_set", "kwargs": {"column": "reason", "value_set": [MARKUP[1:]]}}
    suites = {"stops.yml": {"expectations": [reasons | {"severity": "warning", "description": MARKUP}]}}
    site = write(works, tmp_path_factory.mktemp("twice") / "site", suites)
    for through in ("2012-01-10", "2012-01-20"):
        assert hfc23("run", site, "--through", through).status == 0
    return site


def test_each_runs_results_are_kept_as_the_library_keeps_them(twice_run):
    from great_expectations.core.expectation_validation_result import ExpectationSuiteValidationResultSchema

    files = sorted((twice_run / "out" / "validations").glob("*/*/*/*.json"))
    results = [ExpectationSuiteValidationResultSchema().loads(file.read_text(encoding="utf-8")) for file in files]
    runs = {(result.suite_name, result.meta["run_id"]["run_name"]): result for result in results}

    assert {name for suite, name in runs if suite == "streams"} == {"through-2012-01-10", "through-2012-01-20"}
    (failed,) = runs["site-stops_yml", "through-2012-01-20"].results
    assert (failed.success, failed.result["unexpected_index_list"]) == (False, ["0: records/stops.csv row 2"])
    assert not (twice_run / "out" / "data_docs").exists()


def test_data_docs_are_made_on_request_and_a_sites_text_stays_text(twice_run, tmp_path):
    out = shutil.copytree(twice_run / "out", tmp_path / "out")
    ran = hfc23("data-docs", twice_run, "--out", out)
    pages = [page.read_text(encoding="utf-8") for page in (out / "data_docs").rglob("*.html")]

    assert ran.status == 0, ran.err
    assert len(pages) == 1 + len(list((out / "validations").rglob("*.json")))
    assert any("alert(1)" in page for page in pages)
    assert not any("<script>alert" in page or 'href="javascript:alert' in page for page in pages)
    assert "no validation results" in hfc23("data-docs", twice_run, "--out", tmp_path).err


def test_a_suite_goes_into_the_bundle_and_is_run_on_verifying(twice_run, tmp_path):
    site = shutil.copytree(twice_run, tmp_path / "site")
    assert hfc23("seal", site, "P1", "--bundle", tmp_path / "P1.zip").status == 0
    with zipfile.ZipFile(tmp_path / "P1.zip") as bundle:
        assert "site/expectations/stops.yml" in bundle.namelist()

    assert query(site, "select subject from findings where rule = 'site_warning'") == [{"subject": "stops.reason"}]
    assert hfc23("verify", tmp_path / "P1.zip").status == 0
