"""What is on offer: everything, or a distributor's edition described in a TOML file."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calc.catalogue.cells import CatalogueError
from calc.catalogue.loading import load
from calc.catalogue.model import Catalogue
from calc.language.translator import LANGUAGES

_KEYS: dict[str, type] = {
    "name": str,
    "logo": str,
    "url": str,
    "tables": str,
    "languages": list,
    "series": list,
    "contact": dict,
}
_CONTACT_KEYS: dict[str, type] = dict.fromkeys(("email", "phone", "address"), str)
_FORMS: dict[type, str] = {
    str: "text in quotes",
    list: "a list in brackets",
    dict: "a [contact] section with email, phone or address",
}
_LOGO_TYPES = (".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif")


@dataclass(frozen=True)
class Edition:
    name: str = ""
    logo: Path | None = None
    url: str = ""
    tables: Path | None = None
    languages: list[str] = field(default_factory=lambda: list(LANGUAGES))
    # Empty for all of them.
    series: list[str] = field(default_factory=list)
    contact: dict[str, str] = field(default_factory=dict)


def read_edition(path: Path) -> Edition:
    def require(holds: object, key: str, problem: str) -> None:
        if not holds:
            raise CatalogueError(f"{path}: {key}: {problem}")

    def check_types(values: dict[str, Any], types: dict[str, type], prefix: str = "") -> None:
        for key, value in values.items():
            require(key in types, prefix + key, f"unknown setting; use {', '.join(types)}")
            require(isinstance(value, types[key]), prefix + key, f"must be {_FORMS[types[key]]}")

    try:
        values = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, UnicodeError, tomllib.TOMLDecodeError) as error:
        raise CatalogueError(f"{path}: {error}") from error
    check_types(values, _KEYS)
    contact = values.get("contact", {})
    check_types(contact, _CONTACT_KEYS, "contact.")
    require(values.get("name", "").strip(), "name", "give the distributor's name")
    if "email" in contact:
        valid = re.fullmatch(r"[\w.+'-]+@[\w-]+(\.[\w-]+)+", contact["email"])
        require(valid, "contact.email", "is not a mail address")
    if "url" in values:
        require(
            re.fullmatch(r"https?://[^\s\"'<>#?]+", values["url"]),
            "url",
            "must start with https://",
        )
        values["url"] = values["url"].rstrip("/") + "/"
    for key, known in (("languages", list(LANGUAGES)), ("series", list(load()["series"]))):
        require(values.get(key, known), key, "the list is empty")
        for item in values.get(key, ()):
            require(item in known, key, f"{item!r} is not one of {', '.join(known)}")
    for key in ("logo", "tables"):
        if key in values:
            values[key] = (path.parent / values[key]).resolve()
    if logo := values.get("logo"):
        require(logo.is_file(), "logo", f"no such file: {logo}")
        require(logo.suffix.lower() in _LOGO_TYPES, "logo", f"must be {', '.join(_LOGO_TYPES)}")
    values["languages"] = list(dict.fromkeys(values.get("languages", LANGUAGES)))
    return Edition(**values)


def edition_catalogue(edition: Edition) -> Catalogue:
    """The tables with the distributor's additions, and only the series on offer."""
    data = load(additions=edition.tables)
    if edition.series:
        data["series"] = {
            name: spec for name, spec in data["series"].items() if name in edition.series
        }
    for maker in data["makers"].values():
        examples = maker["examples"].items()
        maker["examples"] = {
            name: spec for name, spec in examples if spec["series"] in data["series"]
        }
    if edition.name:
        data["distributor"] = {"name": edition.name, "email": edition.contact.get("email", "")}
    return Catalogue(data)
