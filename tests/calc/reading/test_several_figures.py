"""Values with more in them than one number, and what is said about them."""

import pytest

from calc import Duty, InputError, select
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import read_link, write_link
from calc.sizing.duty.model import complete
from calc.sizing.duty.parsing import read_fields
from calc.text.translator import language
from calc.text.values.field import Field
from calc.text.values.numbers import Context, read_number
from tests.support import CATALOGUE

HP, CV = 0.7457, 0.7355
BASE = {"power": "15 kW", "speed": 1470, "machine": "centrifugal-pump"}
KINDS = FIELDS | {
    field.name: field
    for field in (
        Field("reduction", "ratio", 0.01, 10_000),
        Field("share", "share", 0.01, 1),
        Field("stress", "stress", 10, 3000),
        Field("j", "inertia", 1e-6, 1e6),
    )
}


def duty_of(**fields):
    return Duty.parse(BASE | fields)


def doubts_of(duty):
    for code in ("en", "fr", "pt"):
        assert all(language(code).text(said) for said in duty.doubts + duty.inferences)
    return [doubt.key.removeprefix("doubt.") for doubt in duty.doubts]


@pytest.mark.parametrize(
    ("field", "texts", "value"),
    [
        ("power", "22(30)|22 (30) kW|22 kW (30 cv)|22kW/30hp|P = 22 kW|kW 22|22 kW @ 50 Hz", 22),
        ("power", "2 x 7,5 kW|2x7.5|7.5 kW x 2|7,5+7,5|5,5-7,5|~7.5", 7.5),
        ("power", "7.5/10 hp|HP 10|2.5/10 hp|7,5(10) hp|10(7,5) hp", 10 * HP),
        ("power", "1/2 hp|2 × ½ hp|1/4-1/2 hp", HP / 2),
        ("power", "1.1/2 cv|1-1/2 CV", 1.5 * CV),
        ("power", "1.1/2|1,5/2", 2),
        ("torque", "5000 N-mm|5000 Nmm|500 N·cm|T=5|3/5 Nm", 5),
        ("speed", "900-1455|de 900 a 1455 rpm|900 à 1 455 tr/min|1.455/900|900...1455 min-1", 900),
        ("shaft1", "28J6|Ø : 28 mm|D=28|28 dia|28 H7/k6|28 +0.015/+0.002|28 0/-0.013|2 x 28", 28),
        ("shaft1", '1 5/8 in|1-5/8"|1.5/8|1 5/8 x 4|1.625" dia|1⅝ in (41.3 mm)', 41.275),
        ("shaft1", "28/32|28.5/32|Ø28 e Ø32", 32),
        ("peak_ratio", "150%|150 %|1.5:1|1,5 x Cn", 1.5),
        ("temperature", "-20 to 40|-20/+40 °C|0-40|40°C (104°F)|max. 40|<40", 40),
        ("temperature", "-30 - -10", -10),
        ("hours", "3x8|24x7|24/365|continuous|16-24", 24),
        ("poles", "IV|IV polos|2/4", 4),
        ("axial", "±0.5|+/- 0,5 mm", 0.5),
        ("reduction", "25|25:1|1:25|i=25|25/1|1/25|i = 25 : 1|1450/58", 25),
        ("share", "0.95|95 %|95|0,950", 0.95),
        ("stress", "372.3|372.3 N/mm²|54 kpsi|54 ksi|54,000 psi|37.96 kgf/mm2", 372.3),
        ("j", "2 kg·m²|20000 kgcm2|47.46 lb-ft^2|6834 lb·in²|GD² = 8 kg·m²|8 kgm2 (GD2)", 2),
    ],
)
def test_one_value_in_many_hands(field, texts, value):
    read = {text: read_number(KINDS[field], text).value for text in texts.split("|")}
    assert read == pytest.approx(dict.fromkeys(read, value), rel=5e-4)


@pytest.mark.parametrize(
    ("field", "texts"),
    [
        ("power", "3/4|1/2 kW|15 kW 3P|-15 kW 4P|15 kW 4/8P|2 x 2 x 3|1.100/1.500|0/15|15/20 Nm"),
        ("speed", "1500 max|<1500|4P 50 Hz"),
        ("shaft1", "M12|M1|DN50|42x110x12"),
        ("hours", ">16|4x8"),
        ("reduction", "0|0:1|1:0|2:3|20-25"),
        ("share", "120 %|120|1.2|90-95 %"),
        ("j", "8 kgf·m²"),
    ],
)
def test_refused(field, texts):
    for text in texts.split("|"):
        with pytest.raises(InputError, match=f"^{field}: "):
            read_number(KINDS[field], text)


@pytest.mark.parametrize(
    ("fields", "expected", "doubts"),
    [
        ({"power": "10/40 hp"}, {"power": 40 * HP}, ["ratings"]),
        ({"power": "22(30)"}, {"power": 22}, []),
        ({"power": "22(26)"}, {"power": 26}, ["ratings"]),
        ({"power": "4 x 3"}, {"power": 4}, ["count"]),
        ({"power": "10/40", "speed": "1770/885"}, {"power": 40, "speed": 1770}, []),
        (
            {"power": "15/18,5", "speed": "740/1480"},
            {"power": 15, "speed": 740, "top_speed": 1480},
            [],
        ),
        (
            {"power": "15/18,5", "speed": None, "poles": "8/4"},
            {"power": 15, "speed": 730, "top_speed": 1500},
            [],
        ),
        ({"speed": "900-1455"}, {"speed": 900, "top_speed": 1455}, []),
        ({"speed": "900-2000", "poles": 4}, {"speed": 1430, "top_speed": 2000}, []),
        ({"power": None, "torque": 90, "speed": "100-1500"}, {"speed": 1500}, []),
        ({"speed": "0-1500"}, {"speed": 1500}, ["from-rest"]),
        ({"speed": "1470/58"}, {"speed": 58}, ["speeds"]),
        ({"poles": "4/8"}, {"speed": 1470}, ["other-speeds"]),
        ({"speed": 1765, "frequency": "50/60"}, {"speed": 1765, "frequency": 60}, []),
        ({"speed": None, "poles": 4, "frequency": "50/60"}, {"speed": 1430, "top_speed": 1800}, []),
        ({"frequency": "20-70"}, {"speed": 1470}, ["other-speeds"]),
        ({"shaft1": "55/60"}, {"shaft1": 55, "shaft2": 60}, []),
        ({"shaft2": "60/55"}, {"shaft1": 60, "shaft2": 55}, []),
        ({"shaft1": "55/60", "shaft2": 48}, {"shaft1": 60, "shaft2": 48}, ["shafts"]),
        ({"shaft2": "38/40", "frame": "160L"}, {"shaft1": 42, "shaft2": 40}, ["shafts"]),
        ({"shaft1": "42/110"}, {"shaft2": 110}, ["two-shafts"]),
        ({"shaft1": "55 x 60"}, {"shaft1": 55}, ["shaft-length"]),
        ({"shaft1": "1.62"}, {"shaft1": 41.148, "shaft2": 41.148}, ["inches"]),
        ({"shaft1": "1.62 mm"}, {"shaft1": 1.62}, ["thin-shaft"]),
        ({"shaft1": "4.2"}, {"shaft1": 4.2}, ["thin-shaft"]),
        ({"shaft1": "42 in"}, {"shaft1": 1066.8}, ["thick-shaft"]),
        ({"temperature": "-20/+40"}, {"temperature": 40}, []),
        ({"temperature": "-35/+40"}, {"temperature": -35}, []),
        ({"temperature": "-5/40", "need": "limiter", "peak_ratio": 2}, {"temperature": -5}, []),
        ({"temperature": "-35 to 75"}, {"temperature": 75}, ["temperatures"]),
        ({"absorbed_power": "80 %"}, {"absorbed_power": 12}, []),
        ({"driver": "6-cyl. gasoline engine"}, {"driver": "petrol", "cylinders": 6}, []),
        ({"driver": "Diesel V8"}, {"driver": "diesel", "cylinders": 8}, []),
        ({"driver": "Motor de indução trifásico"}, {"driver": "electric"}, []),
        ({"driver": "turbine hydraulique"}, {"driver": "turbine"}, []),
    ],
)
def test_fields_together(fields, expected, doubts):
    duty = duty_of(**fields)
    for name, value in expected.items():
        assert getattr(duty, name) == (value if name == "driver" else pytest.approx(value, 1e-4))
    assert doubts_of(duty) == doubts


@pytest.mark.parametrize("driver", ["steam engine", "diesel-electric", "gas"])
def test_a_driver_that_could_be_two_is_refused(driver):
    with pytest.raises(InputError, match="^driver: "):
        duty_of(driver=driver)


def test_a_doubt_keeps_every_result_from_fits():
    def verdicts(power):
        results = select(duty_of(power=power, shaft1=42)).to_dict()["results"]
        return {result["verdict"] for result in results}

    assert "fits" in verdicts("15") and "fits" not in verdicts("11/15")


def test_a_fields_own_unit_goes_without_saying():
    assert duty_of(power="15").inferences == ()


@pytest.mark.parametrize(
    ("fields", "inches"),
    [
        ({"shaft1": "1 5/8"}, "shaft1 shaft2"),
        ({"shaft1": 42, "shaft2": '1.5"'}, "shaft2"),
        ({"shaft1": '42 mm / 1 5/8"'}, "shaft2"),
        ({"frame": "254T"}, "shaft1 shaft2"),
        ({"frame": "254T", "shaft2": 40}, "shaft1"),
        ({"frame": "254T", "shaft1": 42}, ""),
        ({"frame": "160L"}, ""),
    ],
)
def test_inch_shafts(fields, inches):
    assert duty_of(**fields).inch_shafts == set(inches.split())


@pytest.mark.parametrize(
    "cells",
    [
        {"power": "10/40", "speed": "885/1.770", "shaft1": 2.125, "temperature": "-30 a 104"},
        {"power": 4, "speed": "0-1500", "shaft1": "1 5/8 / 1 7/8"},
        {"power": 4, "speed": 1500, "shaft1": "2x1.5"},
    ],
)
def test_a_rows_link_keeps_its_inches_ranges_and_doubts(cells):
    units = {"power": "hp", "shaft1": "in", "temperature": "°F"}
    read = read_fields(cells, CATALOGUE, {name: Context(unit) for name, unit in units.items()})
    row, linked = complete(read, CATALOGUE), Duty.parse(read_link(write_link(read.for_link())))
    assert linked.to_dict() == row.to_dict()
    assert (linked.top_speed, doubts_of(linked)) == (row.top_speed, doubts_of(row))
    assert linked.inch_shafts == {"shaft1", "shaft2"}


def test_a_count_of_motors_is_kept_apart_from_the_power():
    read = read_fields({"power": "3 x 15"}, CATALOGUE)
    assert (read.values["power"], read.quantity) == (15, 3)


def test_lufkins_speed_factor_is_read_at_the_top_of_a_range():
    results = select(duty_of(speed="200-1000", shaft1=65)).to_dict()["results"]
    afc = next(result for result in results if result["series"] == "afc")
    # Kv is 1 at the base speed of 1000 rpm, and above 1 at 200.
    assert [factor["value"] for factor in afc["factors"] if factor["symbol"] == "Kv"] == [1]
