"""The build stops when a piece of the theme that it replaces has changed."""

import pytest

from calc.sizing.catalogue.edition import Edition
from publish import BuildError
from publish.hook import build_language
from publish.site import Site, patch_theme


def test_a_piece_that_stands_once_is_replaced():
    assert patch_theme("a(b)c", "(b)", "[d]") == "a[d]c"


@pytest.mark.parametrize(("text", "count"), [("a[b]c", 0), ("(b)(b)", 2)])
def test_a_piece_that_is_gone_or_doubled_is_named(text, count):
    with pytest.raises(BuildError, match=rf"\(b\) stands in it {count} times"):
        patch_theme(text, "(b)", "[d]")


@pytest.mark.parametrize("name", ["theme_worker", "theme_script"])
def test_an_override_that_no_longer_matches_stops_the_build(tmp_path, name):
    site = Site(tmp_path / "site", Edition())
    setattr(site, name, "assets/javascripts/moved.js")
    with pytest.raises(BuildError, match=r"moved\.js.* 0 times"):
        build_language(site, "en")
