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


def anchors(path):
    """The anchor of each heading, as GitHub makes it."""
    text = re.sub(r"(?ms)^```.*?^```", "", path.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in re.findall(r"(?m)^#+ (.+)", text)}


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_linked_headings_exist(path):
    links = re.findall(r"\]\(([^)#:]*)#([^)]+)\)", path.read_text(encoding="utf-8"))

    assert [(name, to) for name, to in links if to not in anchors(path.parent / name if name else path)] == []


def test_the_index_lists_every_page():
    listed = set(re.findall(r"\]\(([\w-]+\.md)", page("README.md")))

    assert {path.name for path in (ROOT / "docs").glob("*.md")} - listed == {"README.md"}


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
