"""A smoke test of the offline bundle in Firefox, which Playwright cannot drive unpatched."""

from marionette_driver import By, Wait, errors
from marionette_driver.marionette import Marionette

from harness import on_path
from harness.server import free_port

# Automation loosens file access unless it is told not to.
AS_USERS_HAVE_IT = {
    "security.fileuri.strict_origin_policy": True,
    "remote.prefs.recommended": False,
}
CAN_FETCH = "window.fetch('version.txt').then(() => true, () => false).then(arguments[0])"
# An element that is being replaced or moved is tried again, as Playwright would.
NOT_READY = (
    errors.NoSuchElementException,
    errors.StaleElementException,
    errors.ElementNotInteractableException,
    errors.ElementClickInterceptedException,
)


def test_the_bundle_works_in_firefox(unzipped, tmp_path):
    firefox = Marionette(
        bin=on_path("firefox-esr", "firefox"),
        port=free_port(),
        headless=True,
        prefs=AS_USERS_HAVE_IT,
        gecko_log=str(tmp_path / "gecko.log"),
        workspace=str(tmp_path),
    )

    def when_ready(selector, action):
        wait = Wait(firefox, 90, ignored_exceptions=NOT_READY)
        return wait.until(lambda _: action(firefox.find_element(By.CSS_SELECTOR, selector)))

    def find(selector):
        return when_ready(selector, lambda element: element)

    def click(selector):
        when_ready(selector, lambda element: element.click() or True)

    try:
        firefox.start_session()
        firefox.navigate((unzipped / "index.html").as_uri())
        assert firefox.execute_async_script(CAN_FETCH, sandbox=None) is False
        click("label[title='Switch to dark mode']")
        click(".md-tabs a[href$='calculator.html']")
        assert find("body[data-md-color-scheme=slate] #calculator")
        for name, text in {"power": "20 CV", "speed": "1750", "shaft1": "70"}.items():
            find(f"[name={name}]").send_keys(text)
        click("[data-state=ready] [data-series=av][data-size='60'] summary")
        click("[data-fold] > summary")
        assert "80.27 Nm" in find(".equation").text
        find(".md-search__input").send_keys("AFX 200")
        assert find(".md-search-result__link[href*='afx-200']")
    finally:
        firefox.cleanup()
