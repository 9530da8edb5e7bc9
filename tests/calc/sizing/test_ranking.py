"""Each step of our order of preference, between made-up results that differ in little else."""

import re
from types import SimpleNamespace

import pytest

import calc
from calc.sizing.checks.check import Check
from calc.sizing.selection.recommendation import RULES, Ranking
from tests.calc.sizing.notation import written
from tests.support import CATALOGUE, ROOT

# `other` is a distributor's gear coupling, which is neither a first choice nor a second.
SERIES = {**CATALOGUE.series, "other": SimpleNamespace(construction="gear", spec={})}


class Offer:
    """What the ranking reads of a result, from words such as `av 120 bore gap!far`.

    A number is the diameter, and a check's name leaves that check open, with any weight after `!`.
    """

    def __init__(self, text):
        self.name, *words = text.split()
        flags = {"none", "unsized", "elastic"}.intersection(words)
        points = [word.partition("!") for word in words if word[0].isalpha() and word not in flags]
        self.series = SERIES[self.name]
        self.diameter = next((float(word) for word in words if word.isdecimal()), None)
        self.size = self.trial = None if flags & {"none", "unsized"} else "size"
        self.drive = SimpleNamespace(highly_elastic="elastic" in flags)
        self.method = SimpleNamespace(suitings=[])
        self.checks = [Check("torque", "pass")]
        self.checks += [Check(name, "unknown", weight=it or "ordinary") for name, _, it in points]
        self.verdict = "confirm" if points or not self.size else "fits"
        self.ready = bool(self.size) and all(c.owner in (None, "order") for c in self.checks)
        if "none" in flags:
            self.verdict = "none"


ANY = {}
GEAR, ELASTOMER = {"construction": "gear"}, {"construction": "elastomer"}
ENGINE = {"driver": "diesel", "cylinders": 4}
HEAVY = {"torque": 10_000, "speed": 100, "hours": 12.5}
LIMITER = {"need": "limiter", "peak_ratio": 2}
TOO_WIDE, TOO_HOT = "gear.too-wide(times=1.5)", "gear.temperature(times=1.5)"

# The duty, the results in their right order, and the reason for the first.
ORDERS = [
    (ANY, "afc 200, av none", "reason.answered"),
    (ANY, "av 100", "reason.answered"),
    ({"speed": 3001}, "afc 200, paulstra unsized", "reason.answered"),
    (GEAR, "afc 200 bore, av 100", "reason.construction"),
    (ELASTOMER, "paulstra unsized, afc 100", "reason.construction"),
    ({"speed": 3000}, "afc 200 bore!far, paulstra unsized", "reason.only-size"),
    (ANY, "av 200 bore, afc 100 speed!far, paulstra unsized", "reason.near"),
    (ELASTOMER, "av 200, paulstra unsized, afc 100", "reason.sized"),
    (ENGINE, "paulstra 300 elastic bore, av 200, afc 100", "reason.highly-elastic"),
    (ENGINE, "av 200 bore, afc 100", "reason.elastomer"),
    ({"machine": "piston-pump"}, "av 200 bore, afc 100", "reason.elastomer"),
    ({"machine": "pump"}, "afc 100, av 120 bore", "reason.fits"),
    (ENGINE, "afc 100, paulstra 100 elastic ambient", "reason.fits"),
    (ENGINE, "av 100, n-eupex 120", "reason.narrowest-damping"),
    (ENGINE, "afc 100, afc 120", "reason.narrowest"),
    (LIMITER, "hbbk 200 bore, hyguard-b 100", "reason.complete"),
    (LIMITER, "hbbk 200 bore key, sbbk 100 gap", "reason.gap"),
    (LIMITER, "hbbk 100, sbbk 120", "reason.narrowest-complete"),
    (LIMITER | ENGINE, "hyguard-b 100, hyguard-bw 120", "reason.narrowest"),
    (ANY, "av 100 gap, n-eupex 120 bore", "reason.narrowest-no-grease"),
    # A routine point does not count, nor one that every answer shares.
    (ANY, "afc 200 key, av 100 key bore", "reason.least-open"),
    (ANY, "av 150 gap!routine, afc 100", "reason.no-grease"),
    (ANY, "afc 100, av 151", TOO_WIDE),
    (ANY, "afc 100 ambient, av 100 ambient", TOO_HOT),
    (ANY, "afc 100 ambient, av 151 ambient", TOO_WIDE),
    # Only a gear coupling that stands as well makes an elastomer too wide.
    (ANY, "av 200, afx 150, afc 100 bore", "reason.no-grease"),
    (ANY, "av 200, n-eupex 210, afc 100 bore", "reason.narrowest-no-grease"),
    (ANY, "av 200, afc", "reason.no-grease"),
    (ANY, "av, afc 100", "reason.no-grease"),
    (ANY, "n-eupex 100, av 200, afc 150", "reason.narrowest-no-grease"),
    (ANY, "afc 120, afx 100", "reason.afc(gear=gear.alone)"),
    (ANY, "afc 120, afx 100, av none", "reason.afc(gear=gear.alone)"),
    (GEAR, "afc 120, afx 100, av 100", "reason.afc(gear=gear.construction)"),
    (ANY, "afc 120, afx 100, av 100 bore", "reason.afc(gear=gear.fits)"),
    (ANY, "afc 120, afx 100, av 100 bore!far", "reason.afc(gear=gear.far)"),
    (ANY, "afc 120, afx 100, av 200", f"reason.afc(gear={TOO_WIDE})"),
    (HEAVY, "afx 120, afc 100", "reason.afx(gear=gear.alone)"),
    (HEAVY | {"hours": 12}, "afc 120, afx 100", "reason.afc(gear=gear.alone)"),
    (HEAVY | {"speed": 101}, "afc 120, afx 100", "reason.afc(gear=gear.alone)"),
    (HEAVY | {"torque": 9999}, "afc 120, afx 100", "reason.afc(gear=gear.alone)"),
    (ANY, "other 120, afx 100", "gear.alone"),
    (ANY, "other 100, afc 120", "reason.narrowest"),
    (ANY, "av 500, paulstra", "reason.narrowest-no-grease"),
    (ELASTOMER, "av 100, n-eupex 100 gap!routine", "reason.narrowest-asked"),
]


def ranking(fields, offers):
    duty = calc.Duty.parse({"torque": 100, "speed": 1000, **fields})
    return Ranking(duty, offers)


@pytest.mark.parametrize(("fields", "results", "why"), ORDERS)
def test_the_order_and_its_reason(fields, results, why):
    offers = [*map(Offer, results.split(","))]
    ranked = ranking(fields, offers[::-1])
    assert (ranked.order, ranked.recommended) == (offers, offers[0])
    assert written(ranked.reason()) == f"reason.sentence(why={why})"


def test_a_tie_keeps_the_catalogues_order():
    offers = [Offer("av 100"), Offer("n-eupex 100")]
    ranked = ranking(ANY, offers)
    assert ranked.order == offers
    assert written(ranked.reason()) == "reason.sentence(why=reason.narrowest-no-grease)"


def test_the_other_construction_is_offered_where_the_one_asked_for_has_no_answer():
    ranked = ranking(GEAR, [*map(Offer, ("afc none", "av 100", "n-eupex 120"))])
    assert written(ranked.reason()) == "reason.other-construction(why=reason.narrowest-no-grease)"


def test_with_no_answer_there_is_no_recommendation():
    ranked = ranking(ANY, [Offer("av none")])
    assert (ranked.recommended, written(ranked.reason())) == (None, "reason.none")


def test_the_rules_follow_the_steps_of_the_method_page():
    page = (ROOT / "docs/en/methods/recommendation.md").read_text(encoding="utf-8")
    steps = [rule.step for rule in RULES]
    assert steps == sorted(steps)
    assert set(steps) == {int(number) for number in re.findall(r"(?m)^(\d+)\. ", page)}
