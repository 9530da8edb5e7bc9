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
SERIES = {**CATALOGUE.series, "other": SimpleNamespace(id="other", construction="gear", spec={})}


class Offer:
    """What the ranking reads of a result, from words such as `av 120 bore gap!far`.

    A number is the diameter, and a check's name leaves that check open, with any weight after `!`.
    One that `leads` is made for the arrangement, and `maybe` leaves the machine's type to be said.
    """

    def __init__(self, text):
        self.name, *words = text.split()
        flags = {"none", "unsized", "elastic", "leads", "maybe"}.intersection(words)
        points = [word.partition("!") for word in words if word[0].isalpha() and word not in flags]
        self.series = SERIES[self.name]
        self.diameter = next((float(word) for word in words if word.isdecimal()), None)
        self.size = self.trial = None if flags & {"none", "unsized"} else "size"
        self.drive = SimpleNamespace(highly_elastic="elastic" in flags)
        self.method = SimpleNamespace(suitings=[SimpleNamespace(leads="leads" in flags)])
        self.checks = [Check("torque", "pass")]
        self.checks += [Check(name, "unknown", weight=it or "ordinary") for name, _, it in points]
        if "maybe" in flags:
            self.checks.append(Check("torsion", "unknown", advice="torsion-maybe"))
        self.verdict = "confirm" if self.checks[1:] or not self.size else "fits"
        self.ready = bool(self.size) and all(c.owner in (None, "order") for c in self.checks)
        if "none" in flags:
            self.verdict = "none"


ANY = {}
GEAR, ELASTOMER = {"construction": "gear"}, {"construction": "elastomer"}
ENGINE = {"driver": "diesel", "cylinders": 4}
HEAVY = {"torque": 10_000, "speed": 100, "hours": 12.5}
LIMITER = {"need": "limiter", "peak_ratio": 2}
PINS, HYDRAULIC = LIMITER | {"construction": "shear-pin"}, LIMITER | {"construction": "hydraulic"}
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
    (PINS, "hbbk 200 bore, sb-bw 100, hyguard-b 90", "reason.construction"),
    (HYDRAULIC, "hyguard-b 200 bore, hbbk 100", "reason.construction"),
    (HYDRAULIC, "sb-bw 200, hyguard-b 100, hbbk 90", "reason.complete"),
    (LIMITER | GEAR, "hbbk 100, sb-bw 120", "reason.narrowest-complete"),
    (ANY, "paulstra unsized leads arrangement, n-eupex 100", "reason.made-for-it"),
    (GEAR, "afc 100 arrangement!far, paulstra 90 leads", "reason.construction"),
    ({"speed": 3001}, "n-eupex 100, paulstra unsized leads", "reason.answered"),
    # Highly elastic leads only where every other answer leaves the vibration open.
    (ENGINE, "paulstra 300 elastic bore, av 200 torsion, afc 100 torsion", "reason.highly-elastic"),
    (ENGINE, "paulstra 300 elastic bore, av 200 torsion, afc none", "reason.highly-elastic"),
    (ENGINE, "av 200, paulstra 300 elastic bore, afc 100 torsion", "reason.fits"),
    (ANY, "av 100 torsion, paulstra 300 elastic bore torsion", "reason.least-open"),
    ({"machine": "pump"}, "av 100 maybe, paulstra 300 elastic", "reason.narrowest-no-grease"),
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
    (ANY, "av 100 bore!routine, n-eupex 120", "reason.narrowest-no-grease"),
    (ANY, "afc 100 gap!routine, av 100 bore", "reason.fits"),
    (ANY, "afc 100, av 151 gap!routine", TOO_WIDE),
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


def ranking(fields, offers, preferred=()):
    duty = calc.Duty.parse({"torque": 100, "speed": 1000, **fields})
    return Ranking(duty, offers, preferred)


@pytest.mark.parametrize(("fields", "results", "why"), ORDERS)
def test_the_order_and_its_reason(fields, results, why):
    offers = [*map(Offer, results.split(","))]
    ranked = ranking(fields, offers[::-1])
    assert (ranked.order, ranked.recommended) == (offers, offers[0])
    assert written(ranked.reason()) == f"reason.sentence(why={why})"


@pytest.mark.parametrize(
    ("fields", "preferred", "results", "why"),
    [
        (ANY, "afx", "afx 300, av 100, afc 100", "reason.preferred"),
        (ANY, "n-eupex afc av", "n-eupex 300, afc 200, av 100", "reason.preferred"),
        (ANY, "afc", "afc 200 gap!routine, av 100", "reason.preferred"),
        (ANY, "afc", "afc 200 key, av 100 key", "reason.preferred"),
        # It never outranks a point to confirm, the construction asked for, or damping.
        (ANY, "afc", "av 100, afc 100 bore", "reason.fits"),
        (ANY, "afc", "av 100 key, afc 100 bore", "reason.no-grease"),
        (ELASTOMER, "afc", "av 100, afc 100", "reason.construction"),
        (ENGINE, "afc", "av 100, afc 100", "reason.elastomer"),
    ],
)
def test_a_preference_counts_among_what_is_ready(fields, preferred, results, why):
    offers = [*map(Offer, results.split(","))]
    ranked = ranking(fields, offers[::-1], preferred.split())
    assert ranked.order == offers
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
