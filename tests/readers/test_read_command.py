import re

import pytest
import typer
from typer.testing import CliRunner

from hfc23.commands.read import read
from hfc23.errors import InputError
from hfc23.site.document import Document
from hfc23.site.model import Source


@pytest.fixture
def run(tmp_path):
    app = typer.Typer()
    app.command()(read)
    path = tmp_path / "exports" / "pi" / "a.csv"
    path.parent.mkdir(parents=True)
    path.write_text(
        "tag;time;value;quality\nB;02/01/2024 09:00;Bad;0\nB;02/01/2024 08:00;1,5;192\nA;02/01/2024 08:00;2;0\n"
    )
    return lambda *flags: CliRunner().invoke(app, [str(path), *flags], catch_exceptions=False)


def test_readings_go_to_stdout_by_tag_and_time_and_notes_to_stderr(run):
    result = run("--date-order", "dmy", "--quality", "opc-da", "--timezone", "Asia/Shanghai")
    assert result.stdout.splitlines() == [
        "tag,time,value,good",
        "A,2024-01-02T00:00:00Z,2.0,false",
        "B,2024-01-02T00:00:00Z,1.5,true",
        "B,2024-01-02T01:00:00Z,,false",
    ]
    assert "B: 2 readings, 1 bad" in result.stderr


def test_further_flags(run):
    result = run("--date-order", "mdy", "--column", "ignore=4", "--alias", "a=FT-101", "--skip-row", "2")
    assert result.stdout.splitlines()[1:] == ["B,2024-02-01T08:00:00Z,1.5,true", "FT-101,2024-02-01T08:00:00Z,2.0,true"]


def test_the_printed_plan_can_be_pasted_into_site_yml_or_given_back(run, tmp_path):
    first = run("--date-order", "dmy", "--quality", "opc-da")
    entry = first.stderr[first.stderr.index("- files:") :]
    (tmp_path / "plan.yml").write_text(entry)

    assert run("--plan", str(tmp_path / "plan.yml")).stdout == first.stdout
    source = Source.model_validate(Document(f"sources:\n{entry}").data["sources"][0])
    assert source.matches("pi/a.csv")
    assert (source.names_row, source.first_row, source.separator, source.series[0].value) == (1, 2, ";", ["value"])


def test_a_refusal_gives_the_flag_and_the_sources_line(run):
    with pytest.raises(
        InputError, match=re.escape('`--date-order dmy`, or add `- {files: "pi/a.csv", date_order: dmy}`')
    ):
        run()


@pytest.mark.parametrize(
    "flags", [("--timezone", "Mars"), ("--quality", "best"), ("--column", "tme=1"), ("--alias", "a")]
)
def test_a_bad_flag_is_named(run, flags):
    with pytest.raises(InputError, match=f"^{flags[0]}: "):
        run(*flags)
