"""What the generated pages say, against the makers' catalogues and in distributors' editions."""

import re

import pytest

from calc.sizing.catalogue.edition import Edition, read_edition
from calc.text.translator import language
from publish.edition import site_catalogue
from publish.pages import expand
from publish.pages.facts import fact
from tests.support import CATALOGUE, DISTRIBUTOR

SAY = language("en")
INDEX = "{{ range-charts }}\n{{ comparisons }}"


def page(markdown, path="series/index.md", catalogue=CATALOGUE):
    return expand(markdown, path, catalogue, SAY)


@pytest.mark.parametrize(
    ("series", "name", "text"),
    [
        ("afc", "torque", "1020 to 123,280 Nm"),
        ("afx", "bore", "Up to 900 mm"),
        ("afx", "misalignment", "0.5° under load"),
        ("afx", "temperature", ""),
        ("av", "speed", "3900 to 12,000 rpm, by size"),
        ("hbbk", "misalignment", ""),
        ("n-eupex", "bore", "Proved to 80 mm; the maximum is not stated"),
        ("n-eupex", "temperature", "−30 to 80 °C"),
        ("paulstra", "speed", "Proved to 3000 rpm; the maximum is not stated"),
        ("hyguard-b", "torque", "Set from 300 to 170,000 Nm"),
        ("hyguard-bwl", "bore", "None: it is flanged"),
        ("sb-bw", "misalignment", "±1.5° per half"),
        ("hbbk", "temperature", ""),
        ("torloc-sp", "speed", ""),
    ],
)
def test_facts(series, name, text):
    assert fact(name, CATALOGUE.series[series], SAY) == text


def test_facts_in_us_units():
    assert fact("temperature", CATALOGUE.series["av"], language("en", True)) == "−4 to 176 °F"


def marks(html):
    found = re.findall(
        r'#([\w-]+)" tabindex="-1"><title[^>]*>(.*?)</title><path class="(.*?)"', html
    )
    return {row: (title, kind) for row, title, kind in found}


def test_the_charts_mark_every_size_and_tell_proved_bores_apart():
    found = marks(page(INDEX))
    assert len(found) == sum(len(series.table.rows) for series in CATALOGUE.series.values())
    assert found["av-60"] == ("AV 60 · 1330 Nm · 70 mm", "mark")
    assert found["paulstra-mpp-80"] == (
        "Paulstra MPP 80 · 80 Nm · proved for 42 mm, maximum not stated",
        "mark mark--proved",
    )
    assert {kind for row, (_, kind) in found.items() if "eupex" in row} == {"mark mark--proved"}


def test_an_edition_compares_only_its_series_and_owns_its_figures():
    html = page(INDEX, catalogue=site_catalogue(read_edition(DISTRIBUTOR)))
    assert re.findall("AFC|HYGUARD|TORLOC|gear coupling", html) == []
    assert "AV or N-EUPEX?" in html
    assert "N-EUPEX, Paulstra, MX: includes figures from Example Drives &amp; Co" in html
    title, kind = marks(html)["n-eupex-200"]
    assert (kind, title.split(" · ")[2:]) == ("mark", ["90 mm", SAY.html("source.distributor")])


@pytest.mark.parametrize("only", ["hyguard-bwl", "torloc-sp", "paulstra"])
def test_an_edition_of_one_series(only):
    catalogue = site_catalogue(Edition(name="N", series=[only]))
    html = page(INDEX, catalogue=catalogue) + page(
        "{{ start }}\n{{ needs }}", "index.md", catalogue
    )
    assert set(re.findall(r"series/([\w-]+)\.html", html)) == {only, "index"}
    assert "questions" not in html
    need = catalogue.series[only].need
    assert (f'name="need" value="{need}"' in html) == (need != "coupling")


def test_ratings_come_first_and_unexplained_letters_last():
    html = page("{{ table afx }}", "series/afx.md")
    headings = re.findall(r'<th scope="col"( data-folded)?>(.*?) <small>', html)
    assert [n for _, n in headings[:4]] == ["Size", "Rated torque", "Max. speed", "Stock bore"]
    assert [name for folded, name in headings if folded] == ["B", "C", "F", "G1, G2"]
    assert headings[-1][1] == "G1, G2"


def test_the_chart_draws_n_eupex_at_its_indicative_bores():
    html = page("{{ range-charts }}", "series/index.md")
    marks = re.findall(r'#n-eupex-\d+".*?d="M([\d.]+) ', html)
    assert len(marks) == len(CATALOGUE.tables["n-eupex"].rows)
    assert [*map(float, marks)] == sorted({*map(float, marks)})
    assert "N-EUPEX is drawn at its indicative bores" in html
