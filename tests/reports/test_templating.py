"""Compiled templates are kept between processes, and never change what a page says."""

from hfc23.reports.page import templating
from hfc23.reports.page.language import language


def rendered(code="en"):
    return templating.environment().get_template("page.html").render(language=language(code))


def test_a_kept_template_serves_both_languages_and_follows_its_source(tmp_path, monkeypatch):
    monkeypatch.setattr(templating, "TEMPLATES", tmp_path)
    (tmp_path / "page.html").write_text('{{ "site"|translated }}')

    assert rendered() == "site"
    assert rendered("zh") == language("zh").translated("site") != "site"
    (tmp_path / "page.html").write_text("changed")
    assert rendered() == "changed"
    (kept,) = (tmp_path / "__pycache__").iterdir()
    kept.write_bytes(kept.read_bytes()[:20])
    assert rendered() == "changed"


def test_a_page_is_rendered_where_nothing_can_be_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(templating, "TEMPLATES", tmp_path)
    (tmp_path / "page.html").write_text("page")
    (tmp_path / "__pycache__").touch()

    assert rendered() == "page"
