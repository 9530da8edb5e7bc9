"""Which answer comes first, and why."""

import json

import pytest

import calc
from tests.support import CASES, CATALOGUE, checks_of, result_for

LINES = [
    line
    for name in ("recommendations.jsonl", "installation.jsonl", "arrangement.jsonl")
    for line in (CASES / name).read_text(encoding="utf-8").splitlines()
]
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal-pump", "shaft1": 55}
SLOW = {"torque": 10_000, "speed": 100, "shocks": "none", "inertia": "low", "shaft1": 110}
LIMITER = {"need": "limiter", "torque": 2000, "speed": 100, "peak_ratio": 2, "renk_k1": 1.25}


def selected(**fields):
    return calc.select(calc.Duty.parse(fields)).to_dict()


def first(selection):
    return next(result for result in selection["results"] if result["rank"] == 1)


@pytest.mark.parametrize("case", [*map(json.loads, LINES)], ids=lambda case: case["case"])
def test_recommendation_case(case):
    selection = selected(**case["duty"])
    assert selection["recommended"] in case.get("recommended", [selection["recommended"]])
    expected = {
        key: case[key] for key in case.keys() & {"verdict", "designation", "variant", "ready"}
    }
    assert expected or case.keys() & {"recommended", "open"}
    if expected or "open" in case:
        result = result_for(case.get("series", selection["recommended"]), **case["duty"])
        assert {key: result[key] for key in expected} == expected
        if "open" in case:
            assert checks_of(result)[case["open"]]["status"] == "unknown"


@pytest.mark.parametrize(
    ("duty", "series", "reason"),
    [
        (PUMP, "av", "The smallest that suits and needs no grease"),
        (PUMP | {"construction": "gear"}, "afc", "A gear coupling was asked for; AFC"),
        (PUMP | {"gap": 180}, "n-eupex", "It needs no grease"),
        (PUMP | {"gap": 300}, "afc", "Every elastomer coupling leaves more to confirm"),
        (PUMP | {"gap": 376}, "afc", "would be far beyond its known limits"),
        (PUMP | {"temperature": 250}, "afc", "No elastomer is known to stand this temperature"),
        (PUMP | {"gap": 300, "construction": "elastomer"}, "n-eupex", "of the kind asked for"),
        (PUMP | {"power": 200, "shaft1": 80, "driver": "diesel", "cylinders": 6}, "av", "damp"),
        (PUMP | {"power": 15, "machine": "piston-compressor-flywheel"}, "paulstra", "highly"),
        (PUMP | {"starts": 130, "construction": "elastomer"}, "afc", "asked for has no answer"),
        (PUMP | {"sid": True, "starts": 130}, "afx", "only series"),
        (PUMP | {"lufkin_finish": "E"}, "afc", "A gear coupling was asked for"),
        (SLOW | {"torque": 1e5, "shaft1": 300}, "afx", "The only series with a size"),
        (SLOW, "afx", "slow, heavy duty"),
        (SLOW | {"hours": 12}, "afc", "first choice"),
        (SLOW | {"speed": 101}, "afc", "first choice"),
        (SLOW | {"torque": 9999}, "afc", "first choice"),
        (LIMITER | {"shaft1": 75}, "hbbk", "smallest complete coupling"),
    ],
)
def test_the_reason_is_the_deciding_step(duty, series, reason):
    selection = selected(**duty)
    assert (selection["recommended"], first(selection)["series"]) == (series, series)
    assert reason in selection["reason"]


def test_an_elastomer_gives_way_when_over_one_and_a_half_times_as_wide():
    # 3000 Nm is past AV 75. AFC 65 is 175 mm wide, and N-EUPEX 280 more than 1.5 times that.
    duty = SLOW | {"torque": 3000, "speed": 500, "shaft1": 70, "hours": 8, "flender_load": "G"}
    selection = selected(**duty | {"inertia": "very-low"})
    assert {r["designation"]: r["verdict"] for r in selection["results"]}["N-EUPEX 280"] == "fits"
    assert first(selection)["designation"] == "AFC 10/65"


def test_with_no_answer_nothing_is_recommended():
    selection = selected(**PUMP | {"angular": 5, "starts": 130})
    assert selection["recommended"] is None
    assert sorted(result["rank"] for result in selection["results"]) == [1, 2, 3, 4, 5]


def test_the_room_fails_a_wider_size_and_leaves_an_unknown_diameter_open():
    results = {r["series"]: r for r in selected(**PUMP, max_diameter=125)["results"]}
    verdicts = {name: result["verdict"] for name, result in results.items()}
    assert verdicts == {
        "afc": "none",
        "afx": "none",
        "av": "fits",
        "n-eupex": "fits",
        "paulstra": "confirm",
    }
    assert results["n-eupex"]["diameter_mm"] == 125
    assert "Outer diameter: 175 mm > 125 mm" in results["afc"]["passed_over"][2]["reason"]


def test_the_service_factor_means_the_same_for_every_maker():
    duty = PUMP | {"absorbed_power": 20, "speed": 1000}
    factors = {r["designation"]: r["service_factor"] for r in selected(**duty)["results"]}
    assert (factors["AFC 10/65"], factors["AV 48"]) == pytest.approx((3190 / 191, 770 / 191))


@pytest.mark.parametrize("machine", ["centrifugal-pump", "belt-conveyor", "agitator"])
def test_no_alarm_for_the_motors_of_table_12_i(machine):
    motors = [
        {
            "power": row[f"power_{speed}"],
            "poles": 6000 // speed,
            "frame": f"IEC {row.text['frame']}",
        }
        for row in CATALOGUE.tables["n-eupex-motors"].rows.values()
        for speed in (3000, 1500, 1000, 750)
        if f"power_{speed}" in row
    ]
    answers = [first(selected(**motor, machine=machine)) for motor in motors]
    assert len(answers) == 89
    assert {answer["verdict"] for answer in answers} == {"fits"}
    assert {answer["series"] for answer in answers} <= {"av", "n-eupex", "paulstra"}
