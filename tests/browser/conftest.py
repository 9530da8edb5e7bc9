import zipfile
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from harness import launch_chromium
from harness.server import Server

expect.set_options(timeout=30_000)
# Even headless, Chromium renders its own toolbar for each new profile, at a second of work a test.
_NO_TOOLBAR = (
    "--disable-features=InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,"
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    # Playwright's own list, which this one replaces, has these too.
    "HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,NetworkTimeServiceQuerying"
)


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    with launch_chromium(playwright, _NO_TOOLBAR) as launched:
        yield launched


@pytest.fixture(scope="session")
def unzipped(built, tmp_path_factory):
    folder = tmp_path_factory.mktemp("offline") / "Mes documents é ação"
    with zipfile.ZipFile(built / "dist" / "couplings-offline.zip") as bundle:
        bundle.extractall(folder)
    (top,) = folder.iterdir()
    return top


@pytest.fixture
def server(built):
    """Always under a sub-path, which is the harder case."""
    with Server(built / "site", "/shop/couplings/") as running:
        yield running


@pytest.fixture(params=["served", "file"])
def root(request):
    if request.param == "served":
        return request.getfixturevalue("server").url
    return request.getfixturevalue("unzipped").as_uri() + "/"


@pytest.fixture
def new_page(browser):
    """Makes pages in fresh profiles. None may ask anything of another host."""
    contexts, hosts = [], set()

    def make(**options):
        defaults = {"viewport": {"width": 1280, "height": 720}, "service_workers": "block"}
        context = browser.new_context(**defaults | options)
        context.on("request", lambda request: hosts.add(urlsplit(request.url).hostname))
        contexts.append(context)
        return context.new_page()

    yield make
    for context in contexts:
        context.close()
    assert hosts <= {None, "127.0.0.1"}


@pytest.fixture
def page(new_page):
    """A page on which no script may throw."""
    page, errors = new_page(), []
    page.on("pageerror", lambda error: errors.append(error.stack))
    yield page
    assert errors == []
