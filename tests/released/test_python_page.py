"""The examples of docs/python.md print what the page says."""

import re
from pathlib import Path

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")


def test_each_example_prints_what_follows_it(released_site, tmp_path, monkeypatch, capsys):
    released_site().parent.rename(tmp_path / "sites")
    monkeypatch.chdir(tmp_path)
    # An example sets it, and this has it put back afterwards.
    monkeypatch.setenv("HFC23_SITES", "")
    examples = re.findall(r"```python\n(.*?)```\s+```text\n(.*?)```", PAGE, re.DOTALL)
    assert len(examples) == PAGE.count("```python") > 0

    names = {}
    for code, printed in examples:
        exec(code, names)
        assert capsys.readouterr().out == printed
