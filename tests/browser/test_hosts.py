"""Hosts that rewrite addresses, and what they show for one that leads nowhere."""

import re

import pytest
from playwright.sync_api import expect

from harness.server import Server
from tests.browser.steps import PUMP, expect_pick, open_app


def with_clean_addresses(server, slash):
    """Redirects `a.html` and `a/index.html` to `a`, followed by `slash`."""

    def tamper(path, reply):
        bare = re.sub(r"(/index\.html|\.html|/)$", "", path)
        name = f"{bare}/".removeprefix(server.prefix)
        for file in (server.root / f"{name[:-1]}.html", server.root / name / "index.html"):
            if f"{bare}/".startswith(server.prefix) and file.is_file():
                reply.status, reply.body, reply.content_type = 200, file.read_bytes(), "text/html"
                if path != bare + slash:
                    reply.status, reply.headers = 301, {"Location": bare + slash}

    server.tamper = tamper


@pytest.mark.parametrize("slash", ["", "/"])
def test_a_host_with_clean_addresses_keeps_the_language(page, server, slash):
    with_clean_addresses(server, slash)
    page.goto(server.url + "index.html")
    page.locator(".languages a[hreflang=fr]").click()
    page.locator(".md-tabs a[href$='series/index.html']").click()
    expect(page.locator(".missing-files")).to_be_hidden()
    page.locator(".md-header .md-logo").click()
    expect(page).to_have_url(server.url + "fr/")
    page.reload()
    page.locator(".md-tabs a[href$='calculator.html']").click()
    expect(page).to_have_url(server.url + "fr/calculator")
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    open_app(page, f"{server.url}pt/calculator.html#{PUMP}")
    expect_pick(page, "av", "60")


def answer_the_unknown_with(server, name, status):
    def tamper(path, reply):
        if reply.status == 404:
            reply.body, reply.content_type = (server.root / name).read_bytes(), "text/html"
            reply.status = status

    server.tamper = tamper


def test_the_404_page_finds_the_way_back_from_any_depth(page, server):
    answer_the_unknown_with(server, "404.html", 404)
    page.goto(server.url + "fr/series/old/gone.html")
    expect(page.get_by_role("heading", name="Page introuvable")).to_be_visible()
    link = page.get_by_role("link", name="Calculateur")
    expect(link).to_have_attribute("href", server.url + "fr/calculator.html")


def test_a_home_page_served_out_of_place_does_not_speak_of_a_zip(new_page, server):
    answer_the_unknown_with(server, "index.html", 200)
    page = new_page()
    page.goto(server.url + "a/b/c.html")
    expect(page.locator(".missing-files p:visible")).to_contain_text("Check the connection")


def test_public_addresses_stay_in_the_page_and_are_never_asked_for(page, built_edition):
    asked = []
    page.route(re.compile("sitemap"), lambda route: (asked.append(route), route.abort()))
    with Server(built_edition / "site") as server:
        for name in ("series/av.html", "calculator.html"):
            page.goto(server.url + name)
            page.wait_for_function("window.document$")
            expect(page.locator("link[rel=alternate]")).to_have_count(3)
    assert asked == []
