"""What is on offer: everything, or a distributor's edition described in a TOML file."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from calc.sizing.catalogue.added_makers import with_makers
from calc.sizing.catalogue.loading import load
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.catalogue.settings import read_settings
from calc.text.folding import fold
from calc.text.translator import LANGUAGES

_KEYS: dict[str, type] = dict.fromkeys(("name", "logo", "url", "tables", "prices"), str)
_KEYS |= {"languages": list, "series": list, "prefer": list, "makers": list, "contact": dict}
_CONTACT_KEYS: dict[str, type] = dict.fromkeys(("email", "phone", "address"), str)
_LOGO_TYPES = (".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif")


@dataclass(frozen=True)
class Edition:
    name: str = ""
    logo: Path | None = None
    url: str = ""
    tables: Path | None = None
    # For the offline bundle and the command, never for the site.
    prices: Path | None = None
    languages: list[str] = field(default_factory=lambda: list(LANGUAGES))
    # Empty for all of them.
    series: list[str] = field(default_factory=list)
    # The series to recommend among those that are ready, the most wanted first.
    prefer: list[str] = field(default_factory=list)
    # The folders of makers that the distributor adds.
    makers: list[Path] = field(default_factory=list)
    contact: dict[str, str] = field(default_factory=dict)


def read_edition(path: Path) -> Edition:
    """Read and check a distributor's settings. Raises `CatalogueError`."""
    settings = read_settings(path).checked(_KEYS, required="name")
    values, require = dict(settings.values), settings.require
    contact = settings.section("contact").checked(_CONTACT_KEYS).values
    values["makers"] = [(path.parent / str(name)).resolve() for name in values.get("makers", ())]
    for folder in values["makers"]:
        require(folder.is_dir(), "makers", f"no such folder: {folder}")
    series = with_makers(load(), values["makers"])["series"]
    if "email" in contact:
        valid = re.fullmatch(r"[\w.+'-]+@[\w-]+(\.[\w-]+)+", contact["email"])
        require(valid, "contact.email", "is not a mail address")
    if "url" in values:
        valid = re.fullmatch(r"https?://[^\s\"'<>#?]+", values["url"])
        require(valid, "url", "must start with https://")
        values["url"] = values["url"].rstrip("/") + "/"
    for key, known in {"languages": [*LANGUAGES], "series": [*series], "prefer": [*series]}.items():
        require(values.get(key, known), key, "the list is empty")
        for at, item in enumerate(values.get(key, ())):
            # "N-EUPEX" is n-eupex, and "pt-BR" pt.
            words = fold(str(item)).split()
            values[key][at] = name = "-".join(words[:1] if key == "languages" else words)
            require(name in known, key, f"{item!r} is not one of {', '.join(known)}")
    for key in ("logo", "tables", "prices"):
        if key in values:
            values[key] = (path.parent / values[key]).resolve()
    if prices := values.get("prices"):
        require(prices.is_file(), "prices", f"no such file: {prices}")
    if logo := values.get("logo"):
        require(logo.is_file(), "logo", f"no such file: {logo}")
        require(logo.suffix.lower() in _LOGO_TYPES, "logo", f"must be {', '.join(_LOGO_TYPES)}")
    values["languages"] = list(dict.fromkeys(values.get("languages", LANGUAGES)))
    return Edition(**values)


def edition_catalogue(edition: Edition) -> Catalogue:
    """The tables with the distributor's additions, and only the series on offer."""
    data = with_makers(load(additions=edition.tables), edition.makers)
    for name, spec in list(data["series"].items()):
        is_added = data["makers"][spec["maker"]].get("added")
        if edition.series and name not in edition.series and not is_added:
            del data["series"][name]
    for maker in data["makers"].values():
        examples, offered = maker["examples"].items(), data["series"]
        maker["examples"] = {name: spec for name, spec in examples if spec["series"] in offered}
    data["prefer"] = edition.prefer
    if edition.name:
        data["distributor"] = {"name": edition.name, "email": ""} | edition.contact
        data["distributor"] |= {"logo": edition.logo.name} if edition.logo else {}
    return Catalogue(data)
