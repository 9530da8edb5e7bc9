"""A local web server and a browser, shared by the tests and the benchmark."""

import shutil

from playwright.sync_api import Browser, Playwright


def on_path(*names: str) -> str:
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        raise RuntimeError(f"{names[0]} is not on PATH: run `make browsers`")
    return found


def chromium_path() -> str:
    return on_path("chromium", "chromium-browser", "google-chrome")


def launch_chromium(playwright: Playwright, *flags: str) -> Browser:
    """No flag here loosens file access: `file://` pages get what a user's browser gives them."""
    return playwright.chromium.launch(executable_path=chromium_path(), args=list(flags))
