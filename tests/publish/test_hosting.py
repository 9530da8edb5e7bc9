"""What hosts and search engines get."""

import hashlib
import html
import re
import zipfile
from xml.etree import ElementTree

import pytest

from calc.text.translator import language
from publish.cli import main
from publish.discovery import description
from tests.support import EDITION_URL as URL
from tests.support import ROOT


def pages_of(site):
    paths = [path for path in site.rglob("*.html") if path.name != "404.html"]
    return {path.relative_to(site).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def test_without_an_address_there_is_no_sitemap_and_no_public_link(built):
    assert list((built / "site").rglob("sitemap*")) == []
    for name, page in pages_of(built / "site").items():
        assert not re.search('rel="(canonical|alternate)"', page), name
    assert "Page introuvable" in (built / "site/404.html").read_text(encoding="utf-8")


def test_the_sitemap_and_the_pages_name_the_same_addresses(built_edition):
    site = built_edition / "site"
    listed = {
        entry[0].text: {link.get("hreflang"): link.get("href") for link in entry[1:]}
        for entry in ElementTree.parse(site / "sitemap.xml").getroot()
    }
    named = {}
    for name, page in pages_of(site).items():
        (canonical,) = re.findall('<link rel="canonical" href="(.*?)"', page)
        assert canonical == URL + name.removesuffix("index.html")
        named[canonical] = dict(re.findall('rel="alternate" hreflang="(.*?)" href="(.*?)"', page))
    assert listed == named
    assert listed[URL + "pt/series/av.html"] == {
        "en": URL + "series/av.html",
        "pt-BR": URL + "pt/series/av.html",
        "x-default": URL + "pt/series/av.html",
    }
    assert list(site.rglob("sitemap*")) == [site / "sitemap.xml"]
    with zipfile.ZipFile(built_edition / "dist/couplings-offline.zip") as bundle:
        assert [name for name in bundle.namelist() if "sitemap" in name] == []


def test_each_page_has_a_description_of_its_own(built):
    found = [
        html.unescape(re.search('name="description" content="([^"]*)">', page)[1])
        for page in pages_of(built / "site").values()
    ]
    assert len(set(found)) == len(found)
    assert [text for text in found if not 20 < len(text) <= 160 or re.search("[{}*]", text)] == []


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        ("# AV { #top }\n\n{{ table av }}\n\nA [jaw](a.md) **coupling**.", "AV. A jaw coupling."),
        ("# AV\n\n!!! note\n\n1. Step\n\n[Go](a.md){ .md-button }\n\nAV is it.", "AV is it."),
        (f"# T\n\n{'Word ' * 20}end. {'More ' * 20}", f"T. {'Word ' * 20}end."),
    ],
)
def test_a_description_is_the_first_prose(markdown, text):
    assert description(markdown, "page", language("en")) == text


@pytest.mark.parametrize("url", ["example.com", "javascript:x", "https://a.b/?c", "https:///a"])
def test_a_bad_address_is_named(tmp_path, capsys, url):
    with pytest.raises(SystemExit, match="2"):
        main(["build", "--out", str(tmp_path), "--url", url])
    assert "--url: give the site's address" in capsys.readouterr().err


def test_the_search_worker_is_named_by_its_patched_content(built):
    for name in ("index.html", "fr/series/afc.html"):
        page = built / "site" / name
        worker = page.parent / re.search('"search": "(.*?)"', page.read_text(encoding="utf-8"))[1]
        content = worker.read_bytes()
        assert b"lunr.Pipeline.prototype" in content
        assert hashlib.sha256(hashlib.sha256(content).digest()).hexdigest()[:12] in worker.name


def test_the_nginx_example_keeps_only_hashed_files_for_ever(built):
    manual = (ROOT / "docs/manual/hosting.md").read_text(encoding="utf-8")
    example = re.search("```nginx(.*?)```", manual, re.DOTALL)[1]
    assert "add_header" not in example, "it would drop the server's own headers"
    pattern = re.search('location ~ "(.*?)" { expires max', example)[1]
    for path in filter(lambda path: path.is_file(), (built / "site").rglob("*")):
        name = path.relative_to(built / "site")
        hashed = bool({"assets", "runtime"} & set(name.parts)) and name.name != "favicon.png"
        assert bool(re.search(pattern, f"/assets/runtime/{name}")) == hashed, name
