"""The list page's Python, driven as its script drives it."""

import re
from html import unescape

import pytest

from calc.app.list_session import ListSession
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
    assert "1430 rpm" in press(session, sized(session), "4 poles")["rows"]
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
