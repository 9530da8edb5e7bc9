"""The drive-list page."""

import pytest
from openpyxl import Workbook, load_workbook
from playwright.sync_api import expect

from tests.browser.steps import expect_pick, field, open_app
from tests.support import CASES

NAMES = ["Transfer pump", "Pump 2", "Doohickey"]


def download(page, selector, path):
    with page.expect_download() as started:
        page.click(selector)
    started.value.save_as(path)
    return path


def test_a_file_is_sized_sorted_opened_and_exported(page, root, tmp_path):
    requests = []
    page.on("request", lambda request: requests.append((request.method, request.url)))
    open_app(page, root + "lists.html")
    page.set_input_files("#list-file", CASES / "france.txt")
    rows = page.locator(".drives tbody tr")
    expect(rows).to_have_count(3)
    page.check("#wide")
    expect(rows.nth(1)).to_contain_text("<b>Sud</b>")
    expect(rows.nth(2)).to_contain_text("Cell C4")
    page.get_by_role("button", name="Verdict").click()
    page.get_by_role("button", name="Verdict").click()
    expect(rows.first).to_contain_text("009")
    with page.context.expect_page() as opened:
        page.locator("[data-tag='007'] a").click()
    expect_pick(opened.value, "n-eupex", "95")

    text = download(page, "[data-export=csv]", tmp_path / "out.csv").read_text("utf-8-sig")
    assert "'=1+1,Presse,110,4,315S,<b>Sud</b>" in text
    assert not any("workbook" in url for _, url in requests)
    book = load_workbook(download(page, "[data-export=xlsx]", tmp_path / "out.xlsx"))
    assert [(cell.value, cell.data_type) for cell in book["Drives"]["A"][1:3]] == [
        ("007", "s"),
        ("=1+1", "s"),
    ]
    assert {method for method, _ in requests} == {"GET"}


def test_a_workbook_with_two_sheets(page, root, tmp_path):
    book = Workbook()
    for sheet, power in ((book.active, 20), (book.create_sheet("Sul"), 40)):
        sheet.append(["TAG", "Potência (cv)", "Rotação", "Acoplamento instalado"])
        sheet.append([f"B-{power}", power, 1750, "AV 24"])
    book.save(tmp_path / "motores.xlsx")
    open_app(page, root + "pt/lists.html")
    page.set_input_files("#list-file", tmp_path / "motores.xlsx")
    expect(page.locator(".drives tbody")).to_contain_text("14,71 kW")
    expect(page.locator("#tally")).to_contain_text("Instalados e insuficientes: 2")
    page.locator("#columns summary").click()
    page.locator("[data-sheet]").select_option("Sul")
    expect(page.locator(".drives tbody tr")).to_have_count(1)
    expect(page.locator(".drives tbody")).to_contain_text("B-40")
    for name in ("26-old-excel.xls", "27-libreoffice.ods", "25-other-code-page.csv"):
        page.set_input_files("#list-file", CASES / "faults" / name)
        expect(page.locator(".drives tbody tr").first).to_contain_text("90 kW")
    page.check("#wide")
    expect(page.locator(".drives tbody")).to_contain_text("Façade, arrière")
    for name, text in (("partly-struck.ods", "P-8"), ("number-formats.xlsx", "14,91 kW")):
        page.set_input_files("#list-file", CASES / "files" / name)
        expect(page.locator(".drives tbody")).to_contain_text(text)


def test_answering_keeps_the_focus_and_the_page(page, server):
    rows = "".join(f"P-{n}\t{name}\t15\t1460\t160L\n" for n, name in enumerate(NAMES))
    open_app(page, server.url + "lists.html")
    page.fill("#list-text", f"Tag\tService\tkW\trpm\tFrame\n{rows}Total\t\t45")
    expect(page.locator("#tally")).to_contain_text("Fits: 0. To confirm: 3.")
    answer = page.get_by_role("button", name="Centrifugal pump", exact=True)
    answer.press("Enter")
    expect(page.locator("#tally")).to_contain_text("Fits: 2. To confirm: 1.")
    expect(answer).to_be_focused()
    expect(answer).to_have_attribute("aria-pressed", "true")
    page.keyboard.type("pump")
    box = page.locator("#questions li", has_text="Doohickey").locator("input")
    box.fill("agitator")
    box.press("Enter")
    expect(page.locator("#tally")).to_contain_text("Fits: 3.")
    expect(box).to_be_focused()
    page.locator("#skipped summary").click()
    expect(page.locator("#skipped")).to_contain_text("A total")


def test_pasted_rows_can_be_corrected(page, server):
    open_app(page, server.url + "lists.html")
    page.fill("#list-text", "Tag\tRating\trpm\tMachine\nP-1\t20\t1750\tDoohickey")
    page.locator("#columns summary").click()
    page.get_by_label("Read B · Rating as").select_option("")
    page.get_by_label("Read B · Rating as").select_option("power")
    page.get_by_label("Unit of B · Rating").select_option("CV")
    expect(page.locator(".drives tbody")).to_contain_text("14.71 kW")
    page.locator("#questions input").fill("Centrifugal pump")
    page.keyboard.press("Enter")
    page.get_by_label("Pick from").select_option("av")
    page.get_by_role("button", name="Assume no frames").click()
    page.click("#tab-bill")
    # 80.27 Nm × 1.2 × 1.2 at 24 h a day, and × 1.3 more at 30 starts an hour.
    expect(page.locator("#bill tbody th")).to_have_text("AV 28")
    field(page, "starts").fill("30")
    expect(page.locator("#bill tbody th")).to_have_text("AV 32")
    field(page, "starts").fill("many")
    expect(page.locator("#list-error")).to_contain_text("Starts an hour")
    expect(page.locator("#outcome")).to_be_hidden()
    page.reload()
    expect(field(page, "starts")).to_have_value("many")
    expect(page.locator("#outcome")).to_be_hidden()
    assert "Doohickey" in page.input_value("#list-text")


@pytest.mark.parametrize(("start", "encoding"), [("\r\n", "utf-8"), ("Motors<br>", "utf-16")])
def test_a_web_page_named_as_a_workbook(page, server, start, encoding):
    rows = "<tr><td>Rep&egrave;re<td>kW<td>rpm<tr><td>&Eacute;&Lstrok;-1<td>15<td>1460"
    content = f"{start}<table>{rows}</table>".encode(encoding)
    open_app(page, server.url + "lists.html")
    page.set_input_files(
        "#list-file", {"name": "a.xls", "mimeType": "text/html", "buffer": content}
    )
    expect(page.locator(".drives tbody tr")).to_contain_text("ÉŁ-1")


def test_the_template_can_be_dropped_back(page, server, tmp_path):
    open_app(page, server.url + "fr/lists.html")
    content = download(page, "#drop a", tmp_path / "template.csv").read_bytes()
    make = """(bytes) => { const dragged = new DataTransfer();
        dragged.items.add(new File([new Uint8Array(bytes)], "a.csv")); return dragged }"""
    page.dispatch_event(
        "#drop", "drop", {"dataTransfer": page.evaluate_handle(make, list(content))}
    )
    expect(page.locator(".drives tbody tr")).to_have_count(2)
    expect(page.locator(".drives .error")).to_have_count(0)


def test_a_long_list_shows_progress_and_can_be_cancelled(page, server):
    def choose(rows):
        content = b"kW;rpm\n" + b"15;1450\n" * rows
        page.set_input_files(
            "#list-file", {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
        )

    open_app(page, server.url + "lists.html")
    choose(50_000)
    page.wait_for_function("document.querySelector('#working progress').value > 0")
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#cancelled")).to_be_visible()
    expect(page.locator("#outcome")).to_be_hidden()
    choose(150)
    page.get_by_role("button", name="Next").click()
    expect(page.locator("#rows")).to_contain_text("101 to 150 of 150")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"\xd0\xcf\x11\xe0\0", "cannot be read"),
        (b"PK\x03\x04\0", "damaged"),
        (b"x" * (21 << 20), "20 MB"),
    ],
    ids=["xls", "damaged", "huge"],
)
def test_a_refused_file_leaves_the_open_job_as_it_was(page, server, content, words):
    open_app(page, server.url + "lists.html")
    page.set_input_files("#list-file", CASES / "brazil.csv")
    expect(page.locator("#outcome")).to_be_visible()
    page.set_input_files("#list-file", {"name": "a", "mimeType": "text/plain", "buffer": content})
    expect(page.locator("#list-error")).to_contain_text(words)
    expect(page.locator("#job-name")).to_have_value("brazil")
    expect(page.locator("#outcome")).to_be_visible()


def test_poles_by_kind_a_rare_name_and_the_usual_frames(page, server):
    names = ["Gear pump", "Axial fan", *(f"Wv{letter}k" for letter in "abcdefghijk")]
    open_app(page, server.url + "lists.html")
    page.fill("#list-text", "Service\tkW\n" + "".join(f"{name}\t4\n" for name in names))
    page.get_by_text("Or by kind of machine").click()
    menu = page.get_by_label("Axial fan (rows: 1)")
    menu.focus()
    menu.select_option(label="6 poles, 50 Hz")
    expect(page.locator("#tally")).to_contain_text("With errors: 12.")
    expect(menu).to_be_focused()
    page.get_by_role("button", name="4 poles, 50 Hz").click()
    expect(page.locator(".drives tbody tr").nth(0)).to_contain_text("1430 rpm")
    expect(page.locator(".drives tbody tr").nth(1)).to_contain_text("980 rpm")
    page.get_by_text("these rarer names").click()
    page.locator(".rare tr", has_text="Wvck").get_by_role("button", name="Not a drive").click()
    expect(page.locator("#tally")).to_contain_text("Rows: 12.")
    expect(page.locator(".rare")).to_be_visible()
    page.click("#tab-bill")
    expect(page.locator("#bill")).to_contain_text("to measure")
    page.click("#tab-drives")
    page.get_by_role("button", name="Assume no frames").click()
    expect(page.locator("#usual")).to_be_hidden()
    page.click("#tab-bill")
    expect(page.locator("#bill")).not_to_contain_text("to measure")
