"""What search engines read: each page's description and public addresses, and the sitemap."""

import re
import textwrap
from html import escape

from markdown import markdown as render
from markupsafe import Markup

from calc.sizing.catalogue.edition import Edition
from calc.text.translator import Language
from publish.site import LANGUAGE_TAGS, language_folder

_DESCRIPTION_LENGTH = 160
# A paragraph, and not a heading, a list, a table, a note, a directive or a row of buttons.
_PROSE = re.compile(r"(?!\d+\. )(?:\w|[\[*`]+\w)(?!.*\{ \.md-button)")


def description(markdown: str, name: str, say: Language) -> str:
    """The page's title and first sentences, or the message that describes an app's page."""
    if text := say.messages.get(f"description.{name}"):
        return text
    blocks = re.sub(r"(?ms)^```.*?^```", "", markdown).split("\n\n")
    title = next((_plain(block) for block in blocks if block.lstrip().startswith("# ")), "")
    prose = next((_plain(block) for block in blocks if _PROSE.match(block)), "")
    prose = prose or say("site.description")
    text = prose if title in prose else f"{title}. {prose}"
    text = textwrap.shorten(text, _DESCRIPTION_LENGTH, placeholder=" …")
    sentences = text.rpartition(". ")[0]
    return f"{sentences}." if text.endswith("…") and len(sentences) > len(text) / 2 else text


def _plain(block: str) -> str:
    return Markup(render(block, extensions=["attr_list"])).striptags()


def address(edition: Edition, code: str, page: str) -> str:
    """`page` is a path within its language, such as `series/afc.html`."""
    return edition.url + language_folder(code) + re.sub(r"(^|/)index\.html$", r"\1", page)


def translations(edition: Edition, page: str) -> dict[str, str]:
    """The page's address for each `hreflang`; none where it exists in one language only."""
    if page.startswith("manual/") or len(edition.languages) == 1:
        return {}
    addresses = {LANGUAGE_TAGS[code]: address(edition, code, page) for code in edition.languages}
    return addresses | {"x-default": address(edition, edition.languages[0], page)}


def head_links(edition: Edition, code: str, page: str) -> str:
    if not edition.url:
        return ""
    canonical = f'<link rel="canonical" href="{escape(address(edition, code, page))}">'
    return canonical + _alternates(edition, page, "link")


def _alternates(edition: Edition, page: str, element: str) -> str:
    return "".join(
        f'<{element} rel="alternate" hreflang="{tag}" href="{escape(href)}"/>'
        for tag, href in translations(edition, page).items()
    )


def sitemap(edition: Edition, pages: list[tuple[str, str]]) -> str:
    """`pages` has each page's language and path."""
    entries = "".join(
        f"<url><loc>{escape(address(edition, code, page))}</loc>"
        f"{_alternates(edition, page, 'xhtml:link')}</url>\n"
        for code, page in pages
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" '
        f'xmlns:xhtml="http://www.w3.org/1999/xhtml">\n{entries}</urlset>\n'
    )
