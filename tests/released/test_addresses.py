"""A released version's addresses still lead somewhere, and its editions still build."""

import re

import pytest

from tests.support import RELEASED, build_site

ADDRESSES = [
    (page, set(anchors))
    for file in sorted(RELEASED.parent.glob("*/addresses.txt"))
    for page, *anchors in map(str.split, file.read_text().splitlines())
]
ENGLISH_ONLY = ("manual/", "licences.txt", "version.txt")


@pytest.mark.parametrize("folder", ["", "fr", "pt"])
def test_every_page_and_anchor_remains(built, folder):
    for page, anchors in ADDRESSES:
        if not (folder and page.startswith(ENGLISH_ONLY)):
            html = (built / "site" / folder / page).read_text(encoding="utf-8")
            assert anchors - set(re.findall(r' id="([^"]+)"', html)) == set(), page


def test_a_released_edition_builds_with_its_own_figures(tmp_path):
    run = build_site(tmp_path, "--config", RELEASED / "edition" / "distributor.toml")
    assert run.returncode == 0, run.stderr
    html = (tmp_path / "site" / "pt" / "series" / "n-eupex.html").read_text(encoding="utf-8")
    assert "Example Drives &amp; Co" in html
    assert re.search(r'data-added[^>]*data-value="90"', html)
    assert not (tmp_path / "site" / "series" / "afc.html").exists()
