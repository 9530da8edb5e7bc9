"""No language may lack a message, a placeholder or a page."""

import re

import polib
import pytest

from calc.duty.fields import FIELDS
from calc.language.po import FOLDER, TOPICS, read_messages
from calc.language.translator import language
from tests.support import CATALOGUE, ROOT

ENGLISH = read_messages("en")
SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for folder in ("calc", "publish")
    for pattern in ("*.py", "*.html")
    for path in (ROOT / folder).rglob(pattern)
)


@pytest.mark.parametrize("code", ["fr", "pt"])
def test_every_message_is_translated_from_the_current_english(code):
    entries = [entry for topic in TOPICS for entry in polib.pofile(FOLDER / topic / f"{code}.po")]
    assert len(entries) == len(ENGLISH), "a key stands in two topics"
    assert {entry.msgctxt: entry.msgid for entry in entries} == ENGLISH
    assert {entry.msgctxt: entry.msgstr for entry in entries} == read_messages(code)
    for entry in entries:
        assert entry.translated(), entry.msgctxt
        assert set(re.findall("{.*?}", entry.msgstr)) == set(re.findall("{.*?}", entry.msgid))


def test_every_key_that_the_code_names_exists():
    named = set(re.findall(r"""(?:say|words|Message|\.html)\(\s*["']([\w.-]+)["'][,)]""", SOURCE))
    named |= set(re.findall(r'"(error\.[\w-]+)"', SOURCE))
    named |= {f"field.{name}" for name in FIELDS}
    assert len(named) > 200
    assert named - ENGLISH.keys() == set()


def test_every_advice_is_given_somewhere():
    names = [key.removeprefix("advice.") for key in ENGLISH if key.startswith("advice.")]
    unused = [
        name for name in names if f'"{name}"' not in SOURCE and f"advice.{name}" not in SOURCE
    ]
    assert {name.partition("-")[0] for name in unused} == {"machine", "torsion"}, "built from parts"


def test_every_column_named_by_a_word_has_a_label():
    columns = {name for table in CATALOGUE.tables.values() for name in table.columns}
    words = {name for name in columns if len(name) > 3 and not name.isdecimal()}
    assert {name for name in words if f"column.{name}" not in ENGLISH} == set()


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
