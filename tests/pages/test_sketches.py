"""The sketches' geometry, and that each is named in every language."""

import re
from itertools import combinations
from math import dist
from typing import get_args
from xml.etree import ElementTree

import pytest

from calc.present.drawings.outlines import box, chamfered, faces, hatching, profile
from calc.sizing.catalogue.model import Construction
from calc.text.translator import LANGUAGES, language
from publish.sketches import SKETCHES, drawn
from tests.support import CATALOGUE, ROOT


def test_hatching_stays_out_of_a_notch():
    # The line r = x leaves this U at (2, 2), and enters it again at (8, 8).
    u = [(0, 0), (10, 0), (10, 10), (8, 10), (8, 2), (2, 2), (2, 10), (0, 10)]
    lines = [
        line for line in hatching([(x + 1, r + 1) for x, r in u], 1, 100) if line[0] != line[1]
    ]
    assert [[round(x) for x, _ in line] for line in lines] == [[1, 3], [9, 11]]


def test_a_chamfer_cuts_one_corner():
    assert chamfered((0, 0), (0, 10, 2), (10, 10)) == [(0, 0), (0, 8), (2, 10), (10, 10)]


def test_from_outside_a_sleeve_hides_the_hub_within_it():
    hub, sleeve = box(0, 30, 5, 10), box(10, 20, 10, 15)
    seen = [face[1:-1] for face in faces(profile([hub, sleeve], 1))]
    assert seen == [[(0, 10), (10, 10)], [(10, 15), (20, 15)], [(20, 10), (30, 10)]]


@pytest.mark.parametrize("name", SKETCHES)
def test_balloons_are_named_apart_and_in_the_picture(name):
    sketch = drawn(name)
    for say in map(language, LANGUAGES):
        assert say(f"sketch.{name}")
        assert len({say(f"part.{part}") for part in sketch.balloons}) == len(sketch.balloons) > 2
    svg = ElementTree.fromstring(sketch.picture(name))
    left, top, width, height = map(float, svg.get("viewBox").split())
    balloons = [
        [float(circle.get(key)) for key in ("cx", "cy", "r")]
        for circle in svg.findall(".//circle[@class='balloon']")
    ]
    for x, y, r in balloons:
        assert left < x - r < x + r < left + width
        assert top < y - r < y + r < top + height
    assert all(dist(a[:2], b[:2]) > 2 * a[2] for a, b in combinations(balloons, 2))
    # In pixels on a phone, whose page is 358 wide.
    assert float(svg.get("font-size")) * 358 / width >= 10


def test_every_sketch_and_part_is_shown_somewhere():
    pages = "".join(path.read_text("utf-8") for path in (ROOT / "docs/en").rglob("*.md"))
    shown = " ".join(re.findall(r"{{ sketches (.*) }}", pages)).split()
    assert {
        *shown,
        *(series.spec["sketch"] for series in CATALOGUE.series.values()),
    } == SKETCHES.keys()
    named = {f"part.{part}" for name in SKETCHES for part in drawn(name).balloons}
    assert named == {key for key in language("en").messages if key.startswith("part.")}


def test_every_construction_has_a_small_picture():
    styles = (ROOT / "docs/styles/thumbs.css").read_text("utf-8")
    assert set(re.findall(r"thumb--([\w-]+)", styles)) == set(get_args(Construction))
