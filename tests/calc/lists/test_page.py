"""The list page's Python, driven as its script drives it."""

import re
from html import unescape

import pytest

import calc
from calc.app.list_session import ListSession
from calc.duty.link import read_link
from tests.calc.lists.support import values, workbook
from tests.support import CATALOGUE

PUMPS = "Tag;Service;kW;rpm;Frame\nP-1;Transfer pump;15;1460;160L\nP-2;Doohickey;4;1440;112M"


def run(session, method, *arguments):
    getattr(session, method)(*arguments)
    while "progress" in (reply := session.advance()):
        pass
    return reply.get("done", reply)


def opened(content, sheet="", code="en"):
    session = ListSession(code, CATALOGUE)
    run(session, "start_reading", content.encode() if isinstance(content, str) else content, sheet)
    return session


def sized(session, defaults="", series=""):
    columns = run(session, "start_understanding", defaults)
    outcome = run(session, "start_sizing", series)
    return columns | outcome | {"rows": session.rows("row", False, 0)}


def press(session, page, label):
    buttons = re.findall(
        r'data-question="([^"]*)" value="([^"]*)"[^>]*>([^<]*)<', page["questions"]
    )
    key, value = next((key, value) for key, value, text in buttons if text == label)
    assert session.answer(unescape(key), unescape(value), False) == ""
    return sized(session)


def test_an_answer_settles_its_rows_and_stays_to_be_changed():
    session = opened(PUMPS)
    page = sized(session)
    assert "Fits: 0. To confirm: 2." in page["tally"]
    page = press(session, page, "Centrifugal pump")
    assert "Fits: 1. To confirm: 1." in page["tally"]
    assert 'aria-pressed="true">Centrifugal pump<' in page["questions"]
    assert "Gear pump" in press(session, page, "Gear pump")["rows"]


def test_a_typed_machine_is_taken_refused_or_withdrawn():
    session = opened(PUMPS)
    sized(session)
    assert "Whatsit" in session.answer("machine:Doohickey", "Whatsit", True)
    assert session.answer("machine:Doohickey", "agitator", True) == ""
    assert "Fits: 1." in sized(session)["tally"]
    session.answer("machine:Doohickey", " ", True)
    assert "Fits: 0." in sized(session)["tally"]


def test_a_columns_menus_set_its_role_and_then_its_unit():
    session = opened("Tag;Rating;rpm\nP-1;20;1750")
    sized(session)
    session.set_column(0, 1, "role", "power")
    session.set_column(0, 1, "unit", "CV")
    assert "14.71 kW" in sized(session)["rows"]
    session.set_column(0, 1, "role", "")
    assert not sized(session)["complete"]


def test_the_poles_are_answered_unless_the_defaults_give_them():
    session = opened("Tag;kW\nP-1;15")
    assert "1430 rpm" in press(session, sized(session), "4 poles, 50 Hz")["rows"]
    assert "980 rpm" in sized(session, "poles=6")["rows"]


def test_one_sheet_can_be_chosen():
    content = workbook([["kW", "rpm"], [11, 900]], [["kW", "rpm"], [22, 900]])
    page = sized(opened(content, "S2"))
    assert "22 kW" in page["rows"] and "11 kW" not in page["rows"]
    assert "data-sheet" in page["html"]


def test_rows_are_sorted_and_shown_a_page_at_a_time():
    session = opened("Tag;kW;rpm\n" + "".join(f"M-{n};{n};1460\n" for n in range(1, 121)))
    sized(session)
    tags = re.findall(">(M-[0-9]+)</a>", session.rows("tag", True, 1))
    assert tags == [f"M-{n}" for n in range(20, 0, -1)]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_download_keeps_the_answers(kind):
    session = opened(PUMPS, code="pt")
    press(session, sized(session), "Bomba de engrenagens")
    run(session, "start_export", kind)
    assert values(session.download, "machine") == ["gear-pump", None]


def test_bad_input_is_an_error_in_the_pages_language():
    session = ListSession("fr", CATALOGUE)
    assert "Un PDF" in run(session, "start_reading", b"%PDF", "")["error"]
    assert run(opened(PUMPS), "start_understanding", "starts=many")["error"].startswith("Starts")


def test_the_lists_own_text_stays_text():
    page = sized(opened("Tag;<i>Note;kW;rpm;Machine\n<b>1;<u>;4;1440;<s>x\n<q>"))
    assert not re.search("<[iusq]>|<b>1", "".join(page[k] for k in page if type(page[k]) is str))


def test_not_a_drive_sets_rows_aside_until_it_is_pressed_again():
    session = opened(PUMPS)
    page = press(session, sized(session), "Not a drive")
    assert "Rows: 1." in page["tally"] and "Transfer pump" in page["skipped"]
    assert "Rows: 2." in press(session, page, "Not a drive")["tally"]


def test_leaving_a_column_open_undoes_its_answer():
    session = opened("Tag;Rating;rpm\nP-1;20;1750")
    page = press(session, sized(session), "Power, in hp")
    assert "14.91 kW" in page["rows"]
    assert "20 kW" in press(session, page, "Leave it open")["rows"]


def test_a_menu_gives_the_poles_of_one_kind_of_machine():
    session = opened("Service;kW\nGear pump;4\nAxial fan;11")
    option = re.search('value="(axial-fan=[0-9])">6 poles, 60 Hz', sized(session)["questions"])
    session.answer("speed:poles", option[1], False)
    page = sized(session)
    assert "1176 rpm" in page["rows"] and "With errors: 1." in page["tally"]
    assert f'value="{option[1]}" selected' in page["questions"]


def test_a_rare_name_is_answered_in_its_table_and_stays_there():
    names = [f"Wv{letter}k" for letter in "abcdefghijk"]
    session = opened("Service;kW;rpm;Frame\n" + "".join(f"{n};4;1440;112M\n" for n in names))
    assert sized(session)["questions"].count("<li") == 1
    session.answer("machine:Wvck", "agitator", True)
    page = sized(session)
    assert "Fits: 1." in page["tally"]
    assert (page["questions"].count("<li"), page["questions"].count('value="Agitator"')) == (1, 1)


def test_the_page_says_why_a_column_is_unread_and_that_frames_are_assumed():
    session = opened("kW;rpm;Bore\n15;1460;4\n22;1460;8")
    page = sized(session)
    assert "could not carry" in page["html"]
    assert "frame: 2." in page["usual"] and "to measure" in page["bill"]
    assert sized(session, "frame=none")["usual"] == ""


@pytest.mark.parametrize(("unit", "shaft"), [("hp", 1.625 * 25.4), ("kW", 48)])
def test_a_rows_link_opens_on_the_same_usual_shaft(unit, shaft):
    rows = sized(opened(f"{unit};Poles;Volts\n20;4;460"))["rows"]
    link = unescape(re.search('calculator.html#([^"]*)', rows)[1])
    assert calc.Duty.parse(read_link(link)).shaft1 == pytest.approx(shaft)
