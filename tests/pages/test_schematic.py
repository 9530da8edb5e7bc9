"""A result's schematic, measured as one would with a rule."""

import re
from itertools import product
from xml.etree import ElementTree

import pytest

from calc import Duty
from calc.present.drawings.schematic import schematic
from calc.sizing.selection.pick import pick
from calc.text.translator import language
from tests.support import CATALOGUE

PUMP = {"power": 30, "speed": 1450, "machine": "centrifugal-pump"}


def draw(series, duty, us_units=False):
    result = pick(Duty.parse(duty), CATALOGUE.series[series])
    html = schematic(result, language("en", us_units))
    return ElementTree.fromstring(html) if html else None


def extent(path):
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", path.get("d"))]
    return min(numbers[::2]), max(numbers[::2]), min(numbers[1::2]), max(numbers[1::2])


def words(figure):
    return [text.text for text in figure.iter("text")]


def test_the_steel_mill_is_to_scale():
    figure = draw("afx", CATALOGUE.makers["lufkin"]["examples"]["afx-steel-mill"]["duty"])
    driver, driven = map(extent, figure.findall(".//path[@class='round']"))
    metal = [extent(path) for path in figure.findall(".//path[@class='metal']") if path.get("d")]
    per_mm = max(bottom for *_, bottom in metal) / (630 / 2)
    hub_end = max(right for _, right, top, _ in metal if top < 0)
    lengths = 2 * driver[3], 2 * driven[3], driven[0] - driver[1], 2 * hub_end
    # The shafts, the gap, and the gap with two hubs of 300.
    assert [length / per_mm for length in lengths] == pytest.approx([220, 200, 650, 1250], rel=0.01)
    assert {"Spacer Y 670 mm", "Driver Ø220 mm", "Ø630 mm"} <= set(words(figure))


def test_n_eupex_is_marked_as_indicative():
    figure = draw("n-eupex", PUMP | {"shaft1": 55, "gap": 180})
    # Rathi's hubs of size 125 are 50 and 50 long.
    assert "≈ 280 mm (indicative)" in words(figure)
    assert "not Flender's" in figure.find("figcaption").text


def test_n_eupex_is_not_drawn_beyond_its_look_alike():
    assert draw("n-eupex", PUMP | {"power": 1000, "shaft1": 110}) is None


def test_a_long_spacer_is_shortened_and_says_so():
    figure = draw("afc", PUMP | {"shaft1": 55, "gap": 2540}, us_units=True)
    assert "Gap 100 in" in words(figure)
    assert "shortened" in figure.find("figcaption").text


@pytest.mark.parametrize("shafts", [{}, {"shaft1": 19}, {"shaft1": 42, "shaft2": 80}])
@pytest.mark.parametrize(
    ("series", "gap"),
    [("av", {}), *product(["afc", "afx", "n-eupex"], [{}, {"gap": 140}, {"gap": 5000}])],
)
def test_nothing_leaves_the_picture(series, shafts, gap):
    figure = draw(series, PUMP | {"power": 7.5} | shafts | gap)
    x, y, width, height = map(float, figure.find("svg").get("viewBox").split())
    for left, right, top, bottom in (extent(p) for p in figure.iter("path") if p.get("d")):
        assert x <= left <= right <= x + width
        assert y <= top <= bottom <= y + height
