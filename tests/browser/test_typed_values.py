"""Free text and one-click offers in the calculator's form."""

from playwright.sync_api import expect

from tests.browser.steps import expect_pick, field, open_app


def test_a_description_is_left_as_typed_and_its_type_settled_in_a_click(page, root):
    open_app(page, root + "calculator.html#power=45&speed=1475")
    machine, note = field(page, "machine"), page.locator("#note-machine")
    machine.press_sequentially("vacuum pump")
    machine.press("Enter")
    expect(machine).to_have_value("vacuum pump")
    expect(note).to_contain_text("Pump, type not said")
    page.locator(".asks").get_by_role("button", name="Gear pump").click()
    expect(machine).to_have_value("Gear pump")
    machine.fill("water pump")
    expect(note).to_have_text("Centrifugal pump")

    page.get_by_role("button", name="Usual motor: 225M, 60 mm").click()
    expect(page.locator("#note-shaft1")).to_have_text("IEC 225M → Ø 60 mm")
    expect_pick(page, "n-eupex", "140")
    assert "frame=usual" in page.url
