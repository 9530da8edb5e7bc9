"""The replace page with short gaps, what is ready to order, and special versions."""

import re
from html import unescape

import calc
from calc.sizing.duty.link import write_link
from calc.tools.replace.page import ReplacePage
from tests.calc.plant.jobs.support import Page
from tests.support import CATALOGUE

PUMP = {"power": 15, "speed": 1460, "machine": "centrifugal-pump", "shaft1": 42}


def view(**fields):
    return ReplacePage("en", CATALOGUE).view(write_link(fields))


def card(shown, series):
    return re.search(f'data-series="{series}".*?</section>', shown["candidates"])[0]


def job_from(html):
    page = Page()
    page.change("add_drive", unescape(re.search('data-link="([^"]*)"', html)[1]))
    return page.rows()[0]


def test_a_short_gap_gives_candidates_with_no_spacer_that_are_ready_to_order():
    shown = view(installed="Rotex 42", gap=24, **PUMP)
    for series in ("av", "afc"):
        html = card(shown, series)
        assert " data-ready" in html and "Ready to order" in html and "11/" not in html
        row = job_from(html)
        assert row["ready"] and row["picked"] in html


def test_a_spacer_couplings_order_states_its_gap():
    assert "Spacer for 140 mm between" in view(installed="N-EUPEX H 125", gap=140)["found"]


def test_a_version_is_named_and_has_none_of_the_plain_couplings_figures():
    drive = PUMP | {"brake": "drum", "zone": 2}
    shown = view(installed="AFC 10/53", **drive)
    assert "AFC 10/53 with brake drum, complete" in shown["found"]
    assert "Ex zone 2" in shown["found"]
    assert "with brake drum" in card(shown, "afx")
    assert job_from(card(shown, "afx"))["variant"] == "brake-drum"
    found = {one["series"]: one for one in calc.check("AFC 10/53", drive).to_dict()["candidates"]}
    keys = "variant", "ready", "diameter_mm", "mass_kg"
    assert [found["afx"][key] for key in keys] == ["brake-drum", False, None, None]
