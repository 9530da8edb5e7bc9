"""The manual names only files that exist."""

import re

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs" / "manual").glob("*.md"))]
PATH = re.compile(r"`((?:calc|publish|tests|docs|catalogues|benchmark|harness)/[a-z0-9_/.-]*)`")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_path_exists(page):
    paths = PATH.findall(page.read_text(encoding="utf-8"))
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_traced_selection_names_files_of_the_core():
    text = (ROOT / "docs/manual/one-selection.md").read_text(encoding="utf-8")
    paths = re.findall(r"`((?:tools|sizing|text|present)/[\w/.]*)`", text)
    assert len(paths) > 10
    assert [path for path in paths if not (ROOT / "calc" / path).exists()] == []
