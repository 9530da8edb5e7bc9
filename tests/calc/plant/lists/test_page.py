"""The list page's reading of a list: its questions, its columns' menus and its downloads."""

import re

import pytest

from tests.calc.plant.jobs.support import Page
from tests.calc.plant.lists.support import values, workbook

PUMPS = "Tag;Service;kW;rpm;Frame\nP-1;Transfer pump;15;1460;160L\nP-2;Doohickey;4;1440;112M"


def test_an_answer_settles_its_rows_and_stays_to_be_changed():
    page = Page(PUMPS)
    assert "Fits: 0. To confirm: 2." in page.reply["tally"]
    page.press("Centrifugal pump")
    assert "Fits: 1. To confirm: 1." in page.reply["tally"]
    assert 'aria-pressed="true">Centrifugal pump<' in page.reply["questions"]
    page.press("Gear pump")
    assert "Gear pump" in page.table()


def test_a_typed_machine_is_taken_refused_or_withdrawn():
    page = Page(PUMPS)
    assert "Whatsit" in page.change("answer", "machine:Doohickey", "Whatsit", True)
    assert page.change("answer", "machine:Doohickey", "agitator", True) == ""
    assert "Fits: 1." in page.reply["tally"]
    page.change("answer", "machine:Doohickey", " ", True)
    assert "Fits: 0." in page.reply["tally"]


def test_a_columns_menus_set_its_role_and_then_its_unit():
    page = Page("Tag;Rating;rpm\nP-1;20;1750")
    page.change("set_column", 0, 1, "role", "power")
    page.change("set_column", 0, 1, "unit", "CV")
    assert "14.71 kW" in page.table() and "14.71 kW" in Page(page.file()).table()
    page.change("set_column", 0, 1, "role", "")
    assert not page.reply["reading"]["complete"]


def test_the_poles_are_answered_unless_the_defaults_give_them():
    page = Page("Tag;kW\nP-1;15")
    page.press("4 poles, 50 Hz")
    assert "1430 rpm" in page.table()
    page.change("set_defaults", "poles=6")
    assert "980 rpm" in page.table()


def test_one_sheet_can_be_chosen():
    page = Page(workbook([["kW", "rpm"], [11, 900]], [["kW", "rpm"], [22, 900]]), sheet="S2")
    assert "22 kW" in page.table() and "11 kW" not in page.table()
    assert "data-sheet" in page.reply["reading"]["columns"]


def test_rows_are_sorted_and_shown_a_page_at_a_time():
    page = Page("Tag;kW;rpm\n" + "".join(f"M-{n};{n};1460\n" for n in range(1, 121)))
    tags = [*page.verdicts(sort="tag", descending=True, page=1)]
    assert tags == [f"M-{n}" for n in range(20, 0, -1)]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_download_keeps_the_answers(kind):
    page = Page(PUMPS, code="pt")
    page.press("Bomba de engrenagens")
    assert values(page.export(kind), "machine") == ["gear-pump", None]


def test_bad_input_is_an_error_in_the_pages_language():
    assert "Un PDF" in Page(b"%PDF", code="fr").reply["error"]
    assert Page(PUMPS).change("set_defaults", "starts=many").startswith("Starts")


def test_the_lists_own_text_stays_text():
    page = Page("Tag;<i>Note;kW;rpm;Machine\n<b>1;<u>;4;1440;<s>x\n<q>")
    page.edit([0], description='"><q>', installed="<s>")
    shown = [text for text in page.reply.values() if type(text) is str]
    shown += [page.table(is_wide=True), page.session.details(0), page.session.quotation("")]
    assert not re.search("<[iusq]>|<b>1<[^/]", "".join([*shown, *page.session.bill().values()]))


def test_not_a_drive_sets_rows_aside_until_it_is_pressed_again():
    page = Page(PUMPS)
    page.press("Not a drive")
    assert "Rows: 1." in page.reply["tally"] and "Transfer pump" in page.reply["skipped"]
    page.press("Not a drive")
    assert "Rows: 2." in page.reply["tally"]


def test_leaving_a_column_open_undoes_its_answer():
    page = Page("Tag;Rating;rpm\nP-1;20;1750")
    page.press("Power, in hp")
    assert "14.91 kW" in page.table()
    page.press("Leave it open")
    assert "20 kW" in page.table()


def test_a_menu_gives_the_poles_of_one_kind_of_machine():
    page = Page("Service;kW\nGear pump;4\nAxial fan;11")
    option = re.search('value="(axial-fan=[0-9])">6 poles, 60 Hz', page.reply["questions"])
    page.change("answer", "speed:poles", option[1], False)
    assert "1176 rpm" in page.table() and "With errors: 1." in page.reply["tally"]
    assert f'value="{option[1]}" selected' in page.reply["questions"]


def test_a_rare_name_is_answered_in_its_table_and_stays_there():
    names = [f"Wv{letter}k" for letter in "abcdefghijk"]
    page = Page("Service;kW;rpm;Frame\n" + "".join(f"{n};4;1440;112M\n" for n in names))
    assert page.reply["questions"].count("<li") == 1
    page.change("answer", "machine:Wvck", "agitator", True)
    assert "Fits: 1." in page.reply["tally"]
    questions = page.reply["questions"]
    assert (questions.count("<li"), questions.count('value="Agitator"')) == (1, 1)


def test_the_page_says_why_a_column_is_unread_and_that_frames_are_assumed():
    page = Page("kW;rpm;Bore\n15;1460;4\n22;1460;8")
    assert "could not carry" in page.reply["reading"]["columns"]
    assert "frame: 2." in page.reply["usual"] and "to measure" in page.session.bill()["bill"]
    page.change("set_defaults", "frame=none")
    assert page.reply["usual"] == ""
