"""What must hold for any duty, and for any text at all."""

import contextlib
import json
import re

from hypothesis import example, given
from hypothesis import strategies as st

import calc
from calc.sheets.tasks import finish
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import read_link, write_link
from calc.text.translator import LANGUAGES
from calc.tools.plant.lists.drive_list import read_list
from calc.tools.plant.lists.inquiry import Replies
from calc.tools.plant.lists.sizing import Sizer
from calc.tools.select.open_card import OpenCard
from calc.tools.select.page import Calculator
from tests.support import CATALOGUE, checks_of

engines = st.fixed_dictionaries(
    {"driver": st.sampled_from(["petrol", "diesel"]), "cylinders": st.integers(1, 12)}
)
drivers = st.fixed_dictionaries({"driver": st.sampled_from(["electric", "turbine", "hydraulic"])})
plain_duties = st.fixed_dictionaries(
    {
        "need": st.sampled_from(FIELDS["need"].choices),
        "torque": st.floats(0, 6).map(lambda power: round(10**power, 1)),
        "speed": st.sampled_from([5, 50, 120, 300, 730, 1000, 1450, 1750, 2950, 3600, 6000]),
        "peak_ratio": st.sampled_from([1, 1.5, 2, 3.5]),
    },
    optional={
        "machine": st.sampled_from(list(CATALOGUE.machines)),
        "shaft1": st.sampled_from([9, 28, 42, 60, 70, 85, 120, 220, 500]),
        "shaft2": st.integers(10, 150),
        "hours": st.integers(1, 24),
        "starts": st.integers(0, 130),
        "temperature": st.integers(-35, 85),
        "fit": st.sampled_from(FIELDS["fit"].choices),
        "gap": st.sampled_from([0, 5, 200, 3000]),
        "angular": st.sampled_from([0, 0.3, 1]),
        "radial": st.sampled_from([0, 0.5]),
        "radial_force": st.sampled_from([0, 3000]),
        "axial_force": st.sampled_from([0, 20_000]),
        "sid": st.booleans(),
        "construction": st.sampled_from(FIELDS["construction"].choices),
        "ratio": st.sampled_from([0.5, 7, 60]),
        "key_count": st.sampled_from([1, 2]),
        "lufkin_model": st.sampled_from([10, 11, 12]),
        "max_diameter": st.sampled_from([150, 400]),
    },
)
duties = st.builds(lambda duty, driver: duty | driver, plain_duties, drivers | engines)
pieces = "0 1 5 500 . , / - + e x ½ ² ٣ ° ' \" % & = # ; \t \n kW hp mm in Nm AFX AV BW N-EUPEX nan"
typed = st.text() | st.lists(st.sampled_from([*pieces.split(" "), " "]), max_size=9).map("".join)


def results(duty):
    return calc.select(calc.Duty.parse(duty)).to_dict()["results"]


def picks(duty):
    return [(result["size"], result["verdict"]) for result in results(duty)]


@given(duties, st.floats(1, 5))
def test_more_torque_never_gives_a_smaller_size(duty, factor):
    heavier = results(duty | {"torque": duty["torque"] * factor})
    for before, after in zip(results(duty), heavier, strict=True):
        # With a peak that no size is known to carry, the smallest that is strong enough is named.
        unrated_peak = checks_of(after).get("peak", {}).get("status") == "unknown"
        if before["size"] and after["size"] and not unrated_peak:
            sizes = list(CATALOGUE.tables[before["series"]].rows)
            assert sizes.index(after["size"]) >= sizes.index(before["size"])


@given(duties)
def test_a_picked_size_has_no_failed_check(duty):
    for result in json.loads(json.dumps(results(duty), allow_nan=False)):
        statuses = {check["status"] for check in result["checks"]}
        if result["size"]:
            assert "fail" not in statuses
            assert result["required_nm"] <= result["rated_nm"] * (1 + 1e-9)
            assert (result["verdict"] == "fits") == (statuses == {"pass"})
        assert (result["verdict"] == "fits") == (not result["next_steps"])


@given(duties)
def test_a_fit_never_has_a_drive_check_over_its_limit(duty):
    read = calc.Duty.parse(duty)
    for result in results(duty):
        if result["verdict"] != "fits":
            continue
        checks = checks_of(result)
        torque = 1000 * read.torque * read.peak_ratio * (1.2 if read.need == "limiter" else 1)
        if read.need == "coupling":
            assert read.driver not in ("petrol", "diesel")
            assert not read.reciprocating or result["size"] == "JUBOFLEX 350"
        if "temperature" not in checks:
            assert -20 <= read.temperature <= 70
        if read.shaft1:
            shaft = min(read.shaft1, read.shaft2)
            assert 16 * torque / (3.1416 * shaft**3) <= 0.577 * 500
            assert read.speed * (read.gap or 0) ** 2 <= 0.61e8 * shaft
            if read.fit == "keyed" and read.need != "clamp":
                # No key of DIN 6885 bears on more than 0.15 of its shaft's diameter.
                assert 2 * torque / (shaft * (shaft / 6.6) * 1.3 * shaft) <= checks["key"]["demand"]
                assert checks["key"]["demand"] <= 0.9 * 372


@given(duties)
def test_a_drive_check_never_moves_a_pick(duty):
    weak = results(duty | {"shaft_yield": 50, "key_yield": 50})
    strong = results(duty | {"shaft_yield": 2500, "key_yield": 2500, "key_count": 2})
    for one, other in zip(weak, strong, strict=True):
        assert (one["size"], one["method_verdict"]) == (other["size"], other["method_verdict"])
        assert all(c["status"] != "fail" for c in one["checks"] if c["origin"] == "drive")


@given(duties)
def test_the_unit_typed_never_changes_the_pick(duty):
    torque, speed = duty["torque"], duty["speed"]
    kilowatts = torque * speed / 9550
    rewritten = [
        {"torque": f"{torque / 10:.12e} daNm"},
        {"torque": f"{torque / 1.3558179483314:.14e} lb·ft"},
        {"torque": None, "power": f"{kilowatts / 0.73549875:.14e} CV"},
        {"torque": None, "power": f"{kilowatts * 1000:.14e} W"},
        {"temperature": f"{duty.get('temperature', 20) * 1.8 + 32:.1f} °F"},
        {"shaft1": f"{duty['shaft1'] / 25.4:.14f} in"} if "shaft1" in duty else {},
    ]
    expected = picks(duty)
    for change in rewritten:
        assert picks(duty | change) == expected, change


@given(duties)
def test_a_duty_survives_its_own_data_and_link(duty):
    data = calc.Duty.parse(duty).to_dict()
    assert calc.Duty.parse(data).to_dict() == data
    assert calc.Duty.parse(read_link(write_link(duty))).to_dict() == data


@given(duties, st.sampled_from(list(LANGUAGES)), st.sampled_from(["metric", "us"]), st.data())
def test_any_size_of_any_series_renders_in_any_language(duty, code, units, data):
    page = Calculator(write_link(duty | {"units": units}), code, CATALOGUE)
    offered = [series for series in CATALOGUE.series.values() if series.need == duty["need"]]
    assert page.view()["html"].count("data-verdict=") == len(offered) * (1 + ("ratio" in duty))
    series = data.draw(st.sampled_from(offered))
    size = data.draw(st.sampled_from(list(series.table.rows)))
    pick = {"low_speed_pick" if "ratio" in duty else "pick": f"{series.name} {size}"}
    page = Calculator(write_link(duty | pick | {"units": units}), code, CATALOGUE)
    card = OpenCard(page, "low-speed " * ("ratio" in duty) + series.id)
    assert card.result.size.key == size
    html = (
        page.view()["html"]
        + card.working("")
        + re.sub("<style>.*</style>", "", card.data_sheet("", ""))
    )
    assert "equation" in html
    assert not any(slip in html for slip in ("{", '"nan', " nan ", '"inf'))


@given(
    st.sampled_from(list(FIELDS)),
    typed | st.floats() | st.integers() | st.binary() | st.lists(st.none()),
)
@example("power", 10**5000)
@example("speed", "1e-999")
@example("frame", "٣١٥")
def test_any_value_gives_a_result_or_an_input_error(field, value):
    try:
        assert results({"power": 10, "speed": 1000, field: value})
    except calc.InputError as error:
        assert error.field in FIELDS
        assert str(error).startswith(error.field)


@given(typed)
def test_any_designation_gives_a_size_or_an_input_error(text):
    try:
        assert calc.check(text).to_dict()["size"]
    except calc.InputError as error:
        assert str(error).startswith("installed")


@given(typed, st.sampled_from([*FIELDS, "installed", "units", "tag"]))
def test_any_link_gives_a_page_in_which_text_stays_text(text, name):
    with contextlib.suppress(calc.InputError):
        read_link(text)
    for link in (text, f"power=1&speed=1&{name}=<i>{text}"):
        html = Calculator(link, "fr", CATALOGUE).view()["html"]
        assert html and "<i>" not in html


@given(
    st.binary()
    | st.binary().map(lambda tail: b"PK\x03\x04" + tail)
    | st.lists(typed, max_size=12).map(
        lambda cells: ";".join(["kW;rpm;Machine;Coupling\n1", *cells]).encode()
    )
)
def test_any_file_gives_rows_or_an_input_error(content):
    try:
        rows = list(Sizer(finish(read_list(content)), {}, Replies(), CATALOGUE).rows({}))
    except calc.InputError as error:
        assert str(error)
    else:
        assert all(row.selection or row.drive.errors for row in rows)
