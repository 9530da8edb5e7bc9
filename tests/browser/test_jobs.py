"""A job in the browser: corrected, kept, standardised and quoted."""

import json
import re

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.steps import PUMP, card, field, open_app, wait_for

PLANT = """Tag;Service;kW;rpm;Driver shaft;Driven shaft;Area
P-1;Transfer pump;4;1440;28;28;North
P-2;Transfer pump;7.5;1450;38;38;North
P-3;Transfer pump;fifteen;1460;42;42;South
F-4;Doohickey;4;1440;28;28;South
"""
PRICES = "Designation;Part number;Price (EUR)\nAV 38;A-38;100,10\nAV 48;A-48;200,20\n"
NO_DATABASE = "indexedDB.open = () => { throw new DOMException('off', 'SecurityError') }"
FULL_DISK = "() => { IDBObjectStore.prototype.put = () => { throw new DOMException('full') } }"


def choose(page, selector, name, text):
    page.set_input_files(selector, {"name": name, "mimeType": "text/csv", "buffer": text.encode()})


def open_plant(page, root):
    open_app(page, root + "lists.html")
    choose(page, "#list-file", "Plant.csv", PLANT)
    expect(page.locator("[data-tag]")).to_have_count(4)


def row(page, tag):
    return page.locator(f"[data-tag='{tag}']")


def cell(page, tag, name):
    return row(page, tag).locator(f"[data-field={name}]")


def edit(page, tag, name, text):
    cell(page, tag, name).click()
    page.keyboard.type(text)
    page.keyboard.press("Enter")
    expect(cell(page, tag, name)).to_have_attribute("data-value", text)


def saved(page):
    expect(page.locator("#kept")).to_have_attribute("data-state", "saved")


def download(page, name, path):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    started.value.save_as(path)
    return path


def test_from_a_dropped_list_to_a_printed_quotation(page, root, tmp_path):
    methods = set()
    page.on("request", lambda request: methods.add(request.method))
    open_plant(page, root)
    page.get_by_role("button", name="Centrifugal pump", exact=True).click()
    expect(row(page, "P-1")).to_have_attribute("data-verdict", "fits")
    expect(row(page, "P-3")).to_have_attribute("data-verdict", "error")
    edit(page, "P-3", "power", "15")
    expect(row(page, "P-3")).to_have_attribute("data-verdict", "fits")
    expect(cell(page, "P-3", "power")).to_have_attribute("title", "In the list: fifteen")
    page.get_by_label("Pick from").select_option("av")
    expect(cell(page, "P-2", "pick")).to_have_text("AV 32")
    assert page.evaluate("document.querySelector('.drives').offsetWidth") < 1280
    saved(page)

    page.reload()
    expect(row(page, "P-3")).to_have_attribute("data-verdict", "fits")
    expect(page.locator("[data-withdraw]")).to_contain_text("Centrifugal pump")
    page.click("#tab-bill")
    page.check("#fewest")
    # AV 24, 28, 32 and 38: no size is within two steps of all four.
    expect(page.locator("#saving")).to_contain_text("Sizes: 2 instead of 4.")
    page.click("#tab-quotation")
    expect(page.locator("#quotation h2")).to_have_text("Request for quotation")
    choose(page, "#price-file", "prices.csv", PRICES)
    page.fill("#term-customer", "=Acme <b>")
    page.fill("#term-tax", "10")
    expect(page.locator("#quotation")).to_contain_text("Tax 10 %")
    expect(page.locator("#quotation")).to_contain_text("=Acme <b>")
    expect(page.locator("#quotation")).to_contain_text("Total, incomplete")
    book = load_workbook(download(page, "Download the quotation", tmp_path / "q.xlsx"))
    assert ("=Acme <b>", "s") in [(c.value, c.data_type) for line in book.active for c in line]

    page.evaluate("window.print = () => (window.printed = true)")
    page.get_by_role("button", name="Print", exact=True).click()
    page.wait_for_function("window.printed")
    page.emulate_media(media="print")
    expect(page.locator("#paper")).to_contain_text("A-38")
    expect(page.locator("#job")).to_be_hidden()
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1
    page.emulate_media(media="screen")
    page.get_by_role("button", name="Print the data sheets").click()
    expect(page.locator("#data-sheet .sheet")).to_have_count(4)
    saved(page)

    page.get_by_role("link", name="Français").click()
    page.click("#tab-quotation")
    expect(page.locator("#quotation")).to_contain_text("Taxe 10")
    expect(page.locator("#quotation")).to_contain_text("100,10")
    assert methods == {"GET"}


def test_the_table_works_by_keyboard_alone(page, server):
    open_plant(page, server.url)
    page.get_by_role("button", name="Add a drive").focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "ArrowRight", "x", "Enter"):
        page.keyboard.press(key)
    expect(cell(page, "P-1", "power").get_by_role("alert")).to_contain_text("Power")
    expect(page.locator(".editor")).to_have_value("x")
    page.keyboard.press("Backspace")
    page.keyboard.type("3 hp")
    page.keyboard.press("Enter")
    expect(cell(page, "P-1", "power")).to_have_text("2.237 kW")
    expect(cell(page, "P-2", "power")).to_be_focused()
    for key in ("Space", "ArrowDown", "ArrowDown", "Shift+Space"):
        page.keyboard.press(key)
    expect(page.locator("#bulk output")).to_have_text("3")
    for key in ("Tab", "Tab"):
        page.keyboard.press(key)
    page.keyboard.type("agitator")
    page.keyboard.press("Enter")
    expect(page.locator("[data-field=machine].edited")).to_have_text(["Agitator"] * 3)
    page.get_by_role("button", name="Leave out").press("Enter")
    expect(page.locator("[data-verdict=left-out]")).to_have_count(3)
    for _ in range(2):
        page.keyboard.press("Control+z")
    expect(page.locator(".edited")).to_have_count(1)


def test_searching_filtering_picking_and_adding(page, server):
    open_plant(page, server.url)
    page.fill("#search", "south")
    expect(page.locator("[data-tag]")).to_have_count(2)
    page.get_by_role("button", name="With errors").click()
    expect(page.locator("[data-tag]")).to_have_count(1)
    page.get_by_role("button", name="Add a drive").click()
    for name, text in (("tag", "N-5"), ("power", "11"), ("speed", "980")):
        page.fill(f"#edit-{name}", text)
        page.keyboard.press("Tab")
    expect(page.locator("#details .coupling")).to_contain_text("To confirm")
    page.keyboard.press("Escape")
    cell(page, "N-5", "pick").click()
    page.locator(".editor").select_option("AV 75")
    expect(cell(page, "N-5", "pick")).to_have_text("AV 75")


def test_a_row_goes_to_the_calculator_with_its_doubts_and_comes_back(page, root):
    open_plant(page, root)
    with page.context.expect_page() as opened:
        row(page, "F-4").get_by_role("link").click()
    calculator = opened.value
    wait_for(calculator)
    expect(calculator.locator("#results")).to_contain_text("“Doohickey” is not a known machine")
    field(calculator, "machine").fill("Agitator")
    field(calculator, "power").fill("3")
    expect(calculator.locator("#results")).not_to_contain_text("Doohickey")
    # An edit made in the table meanwhile outlasts the calculator's older value.
    page.bring_to_front()
    edit(page, "F-4", "speed", "960")
    calculator.get_by_role("button", name="Send the changes").click()
    page.bring_to_front()
    expect(row(page, "F-4").locator(".edited")).to_have_text(["Agitator", "3 kW", "960 rpm"])


def test_a_job_starts_in_the_calculator(page, root):
    open_app(page, f"{root}calculator.html#{PUMP}&tag=P-9")
    card(page, "afx").locator("summary").first.click()
    card(page, "afx").get_by_role("button", name="Add to job").click()
    field(page, "tag").fill("P-10")
    page.locator(".add-to-job button").click()
    page.locator(".add-to-job a").click()
    expect(cell(page, "P-9", "pick")).to_contain_text("AFX")
    expect(cell(page, "P-10", "power")).to_have_text("14.71 kW")
    saved(page)
    open_app(page, root + "lists.html")
    page.locator("#saved-jobs a").click()
    expect(page.locator("[data-tag]")).to_have_count(2)


def test_two_tabs_keep_both_versions(page, server):
    open_plant(page, server.url)
    saved(page)
    other = page.context.new_page()
    # Else a tab catches up as soon as it is turned to.
    other.add_init_script("addEventListener('focus', (e) => e.stopImmediatePropagation(), true)")
    open_app(other, page.url)
    expect(other.locator("[data-tag]")).to_have_count(4)
    edit(page, "P-1", "power", "3")
    saved(page)
    edit(other, "P-2", "power", "5")
    expect(other.locator("#conflict")).to_be_visible()
    expect(other.locator("#saved-jobs a")).to_have_text(["Plant (copy)", "Plant"])
    page.reload()
    expect(page.locator(".edited")).to_have_text(["3 kW"])


@pytest.mark.parametrize("fault", ["off", "full"])
def test_a_browser_that_stores_nothing_says_so_and_a_file_keeps_the_job(
    page, root, tmp_path, fault
):
    if fault == "off":
        page.add_init_script(NO_DATABASE)
    open_plant(page, root)
    page.evaluate(FULL_DISK)
    edit(page, "P-1", "power", "3")
    expect(page.locator("#not-kept")).to_be_visible()
    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        choose(page, "#list-file", "Other.csv", "kW;rpm\n1;900")
    assert "not saved anywhere" in asked.value.message
    text = download(page, "Save as a file", tmp_path / "job").read_text("utf-8")
    choose(page, "#list-file", "Other.csv", "kW;rpm\n1;900")
    expect(page.locator("[data-tag]")).to_have_count(1)
    page.once("dialog", lambda dialog: dialog.accept())
    choose(page, "#list-file", "Plant.job.json", text)
    expect(page.locator(".edited")).to_have_text(["3 kW"])


def test_a_file_of_another_release(page, server, tmp_path):
    open_plant(page, server.url)
    job = json.loads(download(page, "Save as a file", tmp_path / "job").read_bytes())
    choose(page, "#list-file", "a.json", json.dumps(job | {"format": 2}))
    expect(page.locator("#list-error")).to_contain_text("later release")
    expect(page.locator("[data-tag]")).to_have_count(4)
    job["picks"]["1"] = [["AV 24", "fits"]]
    choose(page, "#list-file", "a.json", json.dumps(job))
    expect(page.locator("#changed tbody tr")).to_contain_text(["P-2AV 24 (Fits)"])
    saved(page)
    page.reload()
    page.get_by_role("button", name="Accept the new picks").click()
    expect(page.locator("#changed")).to_be_hidden()
