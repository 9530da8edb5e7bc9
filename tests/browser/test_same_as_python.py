"""The browser's Python answers as ordinary Python does, for lists, jobs and replacing."""

import json
from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser import same_calls
from tests.browser.steps import open_app
from tests.support import CASES, CATALOGUE, RELEASED

IN_BROWSER = """([source, code, calls]) => {
  const { pyodide } = couplingsLoaded;
  pyodide.globals.set("code", code);
  pyodide.globals.set("calls", calls);
  pyodide.runPython(`${source}
from calc.sizing.catalogue.model import Catalogue
shares = [json.load(open(f"/data/{part}/catalogue.json", "rb")) for part in ("start", "replace")]
answer = replies(code, Catalogue(shares[0] | shares[1]), calls)
`);
  return pyodide.globals.get("answer");
}"""
PRICES = "Désignation;Prix\nAV 60;1 234,50 €\nAV 38;99,9\nN-EUPEX 110;210,05\nAFC 10/65;800\n"


def call(*request, content=None):
    return [request, content.hex() if isinstance(content, bytes) else content]


def same_replies(page, code, calls):
    """Assert that both give the same replies, and give them."""
    source = Path(same_calls.__file__).read_text(encoding="utf-8")
    here = json.loads(same_calls.replies(code, CATALOGUE, json.dumps(calls)))
    there = json.loads(page.evaluate(IN_BROWSER, [source, code, json.dumps(calls)]))
    for (request, _), ours, browsers in zip(calls, here, there, strict=True):
        assert browsers == ours, request
    return here


@pytest.fixture
def list_page(page, server):
    """The French list page, which has loaded all its parts."""
    open_app(page, f"{server.url}fr/lists.html")
    page.set_input_files("#list-file", RELEASED / "export-en.xlsx")
    with page.expect_download():
        page.locator("[data-export=xlsx]").click()
    expect(page.locator("#working")).to_be_hidden()
    return page


def test_lists_of_every_kind_of_file(list_page):
    folders = ("faults", "files", "registers")
    files = sorted(path for folder in folders for path in (CASES / folder).iterdir())
    calls = [
        call("plant", "open_file", "", "Usine", "", content=path.read_bytes())
        for path in files
        if path.suffix != ".json"
    ]
    calls = [one for opening in calls for one in (opening, call("plant", "table", {}))]
    tables = same_replies(list_page, "fr", calls)[1::2]
    assert len({"".join(table["rows"]) for table in tables}) > 50


def test_a_job_from_its_file_to_its_quotation(list_page):
    job = (RELEASED.parent / "job-format-1.json").read_bytes()
    changes = [
        ("set_value", [0], "power", "18,5"),
        ("set_value", [1], "pick", "AFC"),
        ("set_value", [0], "speed", "vite"),
        ("add_drive", "power=30&speed=1480&machine=crusher&shaft1=55&ratio=20&shaft3=110"),
        ("set_fewest_sizes", True),
        ("undo",),
    ]
    calls = [call("plant", "open_file", "", "", "", content=job)]
    calls += [call("plant", "change", *change) for change in changes]
    calls += [call("plant", "read_prices", content=PRICES.encode())]
    calls += [call("plant", *one) for one in [("table", {}), ("details", 0), ("bill",)]]
    calls += [call("plant", "quotation", ""), call("plant", "data_sheets", [], "c.html", "")]
    calls += [call("plant", "write_job"), call("plant", "download")]
    for kind in ("csv", "bill", "quotation", "xlsx"):
        calls += [call("plant", "export", kind), call("plant", "download")]
    calls += [call("plant", "open_file", "", "", "", content="last download")]
    replies = same_replies(list_page, "fr", [*calls, call("plant", "table", {})])
    assert [reply["field"] for reply in replies if "error" in reply] == ["speed"]
    assert "18,5" in "".join(replies[-1]["rows"])


def test_replacing(page, server):
    open_app(page, f"{server.url}pt/replace.html")
    markings = ["AV 60", "afc 11/90 E", "N-Eupex A200", "Rotex 42 98ShA", "1060T10", "130 x 152"]
    motor = {"bore": "2 1/8 in", "power": "45", "speed": "1480", "machine": "bomba centrífuga"}
    typed = [{"installed": marking, **more} for marking in markings for more in ({}, motor)]
    typed += [{"diameter": "160", "construction": "pad"}, {"diameter": "large"}]
    views = same_replies(page, "pt", [call("replace", "view", urlencode(one)) for one in typed])
    assert [view["identified"] for view in views] == [True] * 13 + [False]
