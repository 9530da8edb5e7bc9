"""What is on offer: everything, or a distributor's edition described in a TOML file."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calc.catalogue.cells import CatalogueError
from calc.catalogue.loading import load
from calc.catalogue.model import Catalogue
from calc.catalogue.text_files import decode
from calc.language.folding import fold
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
_PATH_LINE = re.compile(r"^[ \t]*(?:logo|tables)[ \t]*=.*", re.IGNORECASE | re.MULTILINE)
_TYPESET = str.maketrans("“”„«»\xa0", '""""" ')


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


def _read_settings(path: Path) -> dict[str, Any]:
    """TOML as Notepad or a word processor leaves it."""
    text = re.sub(r"\r\n?", "\n", decode(path.read_bytes()))
    # In double quotes, the backslashes of a Windows path would be escapes.
    text = _PATH_LINE.sub(lambda line: re.sub(r"\\+(?!u[0-9A-Fa-f]{4})", "/", line[0]), text)
    try:
        values = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        values = tomllib.loads(text.translate(_TYPESET))
    return _tidied(values)


def _tidied(values: dict[str, Any]) -> dict[str, Any]:
    tidy: dict[str, Any] = {}
    for key, value in values.items():
        if key.lower() in tidy:
            raise CatalogueError(f"{key}: this setting stands twice")
        value = value.strip() if isinstance(value, str) else value
        tidy[key.lower()] = _tidied(value) if isinstance(value, dict) else value
    return tidy


def read_edition(path: Path) -> Edition:
    def require(holds: object, key: str, problem: str) -> None:
        if not holds:
            raise CatalogueError(f"{path}: {key}: {problem}")

    def check_types(values: dict[str, Any], types: dict[str, type], prefix: str = "") -> None:
        for key, value in values.items():
            require(key in types, prefix + key, f"unknown setting; use {', '.join(types)}")
            require(isinstance(value, types[key]), prefix + key, f"must be {_FORMS[types[key]]}")

    try:
        values = _read_settings(path)
    except (OSError, ValueError) as error:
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
        for at, item in enumerate(values.get(key, ())):
            # "N-EUPEX" is n-eupex, and "pt-BR" pt.
            words = fold(str(item)).split()
            values[key][at] = name = "-".join(words[:1] if key == "languages" else words)
            require(name in known, key, f"{item!r} is not one of {', '.join(known)}")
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
