"""No language may lack a message, a placeholder or a page."""

import re

import polib
import pytest

from calc.text.po import CORE, TOPICS, read_messages
from calc.text.translator import language
from tests.support import ROOT

ENGLISH = read_messages("en")


@pytest.mark.parametrize("code", ["fr", "pt"])
def test_every_message_is_translated_from_the_current_english(code):
    entries = [entry for topic in TOPICS for entry in polib.pofile(CORE / topic / f"{code}.po")]
    assert len(entries) == len(ENGLISH), "a key stands in two topics"
    assert {entry.msgctxt: entry.msgid for entry in entries} == ENGLISH
    assert {entry.msgctxt: entry.msgstr for entry in entries} == read_messages(code)
    for entry in entries:
        assert entry.translated(), entry.msgctxt
        assert set(re.findall("{.*?}", entry.msgstr)) == set(re.findall("{.*?}", entry.msgid))


@pytest.mark.parametrize("code", ["fr", "pt"])
def test_every_page_exists_with_the_same_tables_and_links(code):
    def skeletons(folder):
        return {
            path.relative_to(folder): sorted(
                re.findall(r"{{.*}}|\]\(.*?\)|^#+", path.read_text(encoding="utf-8"), re.MULTILINE)
            )
            for path in folder.rglob("*.md")
        }

    assert skeletons(ROOT / "docs" / code) == skeletons(ROOT / "docs" / "en")


@pytest.mark.parametrize(
    ("code", "texts"),
    [
        ("en", ["21,860", "1750", "0.2486", "−10"]),
        ("fr", ["21\u202f860", "1\u202f750", "0,2486", "−10"]),
        ("pt", ["21.860", "1.750", "0,2486", "−10"]),
    ],
)
def test_local_numbers(code, texts):
    assert [language(code).number(value) for value in (21859.7, 1750, 0.24857, -10)] == texts
