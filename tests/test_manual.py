"""The manual names things that exist, and all that a user must be able to look up."""

import re
from pathlib import Path

import pytest

from hfc23 import cli
from hfc23.base import suites
from hfc23.site import rules
from hfc23.site.editions import editions
from hfc23.site.folder import open_site

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_and_sql_files_exist(path):
    text = path.read_text(encoding="utf-8")
    targets = [path.parent / link for link in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", text)]
    targets += [ROOT / "sql" / name for name in re.findall(r"`(?:sql/)?+(\w+/[\w./]+\.sql)`", text)]

    assert [target for target in targets if not target.exists()] == []


def test_every_rule_threshold_and_command_is_listed():
    names = {*suites.rules(), *editions()["AM0001-v06"].thresholds}
    commands = {command.callback.__name__.replace("_", "-") for command in cli.app.registered_commands}

    assert names - set(re.findall(r"`(\w+)`", page("findings.md"))) == set()
    assert commands - set(re.findall(r"`([\w-]+) ", page("commands.md"))) == set()


def test_the_example_site_yml_is_valid(tmp_path):
    (tmp_path / "site.yml").write_text(re.search(r"```yaml\n(.*?)```", page("inputs.md"), re.DOTALL)[1])

    config = open_site(tmp_path).config

    assert list(rules.monitoring_faults(config)) == []
    assert config.tags["FT-201B"].accuracy == 0.005
