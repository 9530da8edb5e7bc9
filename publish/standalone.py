"""The pages that do without the theme: the 404 page, and redirects to the first language."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from calc.text.translator import language
from publish import DOCS
from publish.site import LANGUAGE_TAGS, Site, language_folder

_TEMPLATES = Environment(
    loader=FileSystemLoader(DOCS / "overrides"), autoescape=True, undefined=StrictUndefined
)


def not_found(site: Site) -> str:
    languages = [
        {
            "say": language(code),
            "tag": LANGUAGE_TAGS[code],
            "folder": language_folder(code),
            "name": site.edition.name or language(code)("site.name"),
        }
        for code in site.edition.languages
    ]
    template = _TEMPLATES.get_template("standalone/404.html")
    return template.render(languages=languages, url=site.edition.url)


def redirects(site: Site) -> dict[str, str]:
    """Without English, the top folder's addresses lead to the edition's first language."""
    if "en" in site.edition.languages:
        return {}
    folder = language_folder(site.edition.languages[0])
    template = _TEMPLATES.get_template("standalone/redirect.html")
    return {
        page: template.render(target=folder + page, is_index=page == "index.html")
        for page in ("index.html", "calculator.html", "lists.html")
    }
