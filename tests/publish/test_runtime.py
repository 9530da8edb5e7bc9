"""What each part of the browser's runtime holds."""

import gzip
import io
import json
import re
import zipfile

import pytest

from calc.text.po import read_messages
from publish.runtime import BUILD_TOPICS, PARTS
from tests.support import ROOT


@pytest.fixture(scope="module")
def parts(built):
    """For each part, its files as the French calculator gets them, with the archives opened."""
    page = (built / "site/fr/calculator.html").read_text(encoding="utf-8")
    settings = json.loads(re.search('id="couplings-settings"[^>]*>(.*?)</script>', page)[1])
    parts = {}
    for part, files in settings["parts"].items():
        parts[part] = {}
        for name, (path, *_) in files.items():
            content = gzip.decompress((built / "site" / path).read_bytes())
            if name.endswith(".zip"):
                archive = zipfile.ZipFile(io.BytesIO(content))
                parts[part] |= {member: archive.read(member) for member in archive.namelist()}
            else:
                parts[part][name] = content
    return parts


@pytest.mark.parametrize(
    ("file", "part"),
    [
        ("calc/tools/select/page.pyc", "start"),
        ("calc/tools/select/open_card.pyc", "working"),
        ("calc/tools/replace/candidates.pyc", "replace"),
        ("other-couplings.json", "replace"),
        ("calc/present/working_html.pyc", "working"),
        ("calc/tools/plant/page/session.pyc", "lists"),
        ("calc/tools/plant/lists/vocabulary.toml", "lists"),
        ("encodings/cp1252.pyc", "lists"),
        ("openpyxl/__init__.pyc", "xlsx"),
        ("html/entities.pyc", "xlsx"),
    ],
)
def test_a_file_ships_once_with_the_first_part_that_needs_it(parts, file, part):
    assert [name for name in parts if file in parts[name]] == [part]


def test_no_python_ships_as_source(parts):
    assert [name for files in parts.values() for name in files if name.endswith(".py")] == []


def test_a_part_names_no_message_that_comes_later_or_never(parts):
    absent = read_messages(
        "fr", [*BUILD_TOPICS, "tools/plant/lists/messages", "tools/replace/messages"]
    ).keys()
    for part in PARTS:
        absent -= json.loads(parts[part].get("messages.json", "{}")).keys()
        assert ("list.best" in absent) == (part in ("start", "working", "replace"))
        for name in parts[part]:
            if name.startswith("calc/") and name.endswith(".pyc"):
                source = (ROOT / name.removesuffix("c")).read_text(encoding="utf-8")
                assert absent & set(re.findall(r"""["']([\w.-]+)["']""", source)) == set(), name
