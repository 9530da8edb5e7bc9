"""The theme's style sheet loses the rules that slow the calculator, and nothing else."""

import pytest

from publish import BuildError
from publish.theme_styles import trim_theme_styles, without_slow_rules


@pytest.mark.parametrize(
    ("css", "left"),
    [
        (".tabbed-set{a:b}.tabbed-labels>*,.no-js .tabbed-set{c:d}p{e:f}", "p{e:f}"),
        ("@media print{.tabbed-set{a:b}p{e:f}}", "@media print{p{e:f}}"),
        (".grid>.tabbed-set,.grid>pre{a:b}", ".grid>.tabbed-set,.grid>pre{a:b}"),
        (".a table:not([class])+*{a:b}table:not([class]){c:d}", "table:not([class]){c:d}"),
        (".md-tabs{a:b}", ".md-tabs{a:b}"),
    ],
)
def test_only_a_rule_with_slow_selectors_alone_goes(css, left):
    assert without_slow_rules(css) == left


@pytest.mark.parametrize("folder", ["", "fr", "pt"])
def test_each_language_has_the_trimmed_sheet(built, folder):
    (sheet,) = (built / "site" / folder / "assets" / "stylesheets").glob("main.*.css")
    css = sheet.read_text(encoding="utf-8")
    assert ".tabbed-labels" not in css
    assert "table:not([class])+*" not in css
    assert ".md-header{" in css


def test_no_page_has_content_tabs(built):
    pages = (built / "site").rglob("*.html")
    assert [page.name for page in pages if b"tabbed-set" in page.read_bytes()] == []


def test_a_selector_that_no_longer_matches_stops_the_build(tmp_path):
    sheet = tmp_path / "assets" / "stylesheets" / "main.1.min.css"
    sheet.parent.mkdir(parents=True)
    sheet.write_text(".tabbed-set{a:b}table:not([class]) + *{c:d}")
    with pytest.raises(BuildError, match="table:not"):
        trim_theme_styles(tmp_path)
