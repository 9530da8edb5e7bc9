"""The table of "How the drive is built" says what each series declares."""

import re

import pytest

from calc.sizing.catalogue.edition import edition_catalogue, read_edition
from calc.text.translator import language
from publish.pages import expand
from tests.support import CATALOGUE, DISTRIBUTOR, result_for


def table_of(catalogue):
    page = expand("{{ arrangements }}", "methods/arrangement.md", catalogue, language("en"))
    rows = re.findall(r'<th scope="row"><b>(.*?)</b></th>(.*?)</tr>', page)
    return {name: dict(re.findall(r'data-label="(.*?)">(.*?)<', cells)) for name, cells in rows}


def test_each_series_of_couplings_has_a_column():
    assert table_of(CATALOGUE)["A flywheel"] == {
        "AFC": "Unlikely",
        "AFX": "Unlikely",
        "AV": "No",
        "N-EUPEX": "Ask the maker",
        "Paulstra": "AXOFLEX, by rating; or JUBOFLEX",
    }


def test_an_edition_shows_its_own_maker_and_no_series_that_it_lacks():
    row = table_of(edition_catalogue(read_edition(DISTRIBUTOR)))["A brake disc"]
    assert row["MX"] == "Special version"
    assert row.keys() == {"AV", "N-EUPEX", "Paulstra", "MX"}


@pytest.mark.parametrize(
    ("row", "built", "cell", "verdict"),
    [
        ("A rope drum", {"connection": "rope-drum"}, "No", "none"),
        ("A splined shaft", {"fit": "spline"}, "Ask the maker", "confirm"),
    ],
)
def test_a_series_silence_means_the_same_here_as_in_its_result(row, built, cell, verdict):
    duty = {"power": 15, "speed": 1460, "machine": "centrifugal-pump", "shaft1": 42}
    assert table_of(CATALOGUE)[row]["AV"] == cell
    assert result_for("av", **duty, **built)["verdict"] == verdict
