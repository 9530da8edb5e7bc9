"""A distributor's TOML file, and errors that name the setting at fault."""

import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from calc.sheets.text_files import decode
from calc.sizing.catalogue.cells import CatalogueError

_FORMS: dict[type, str] = {str: "text in quotes", list: "a list in brackets", dict: "a [section]"}
_PATH_LINE = re.compile(r"(?im)^[ \t]*(?:logo|tables|makers|prices)[ \t]*=.*")
_TYPESET = str.maketrans("“”„«»\xa0", '""""" ')


class Settings(NamedTuple):
    """A file's settings, or those of one section of it."""

    path: Path
    text: str
    values: dict[str, Any]
    prefix: str = ""

    def require(self, holds: object, key: str, problem: str) -> None:
        if not holds:
            name = self.prefix + key
            raise CatalogueError(f"{self.path}{_line_of(name, self.text)}: {name}: {problem}")

    def checked(self, types: Mapping[str, type], required: str = "") -> "Settings":
        """Check that each key is known and of its type, and that the `required` are there."""
        for key, value in self.values.items():
            self.require(key in types, key, f"unknown setting; use {', '.join(types)}")
            self.require(isinstance(value, types[key]), key, f"must be {_FORMS[types[key]]}")
        for key in required.split():
            self.require(self.values.get(key), key, "this setting is missing")
        return self

    def section(self, key: str) -> "Settings":
        values = self.values.get(key, {})
        self.require(isinstance(values, dict), key, f"must be {_FORMS[dict]}")
        return self._replace(values=values, prefix=f"{self.prefix}{key}.")


def read_settings(path: Path) -> Settings:
    """Read TOML as Notepad or a word processor leaves it."""
    try:
        text = re.sub(r"\r\n?", "\n", decode(path.read_bytes()))
        # In double quotes, the backslashes of a Windows path would be escapes.
        text = _PATH_LINE.sub(lambda line: re.sub(r"\\+(?!u[0-9A-Fa-f]{4})", "/", line[0]), text)
        try:
            return Settings(path, text, _tidied(tomllib.loads(text)))
        except tomllib.TOMLDecodeError:
            return Settings(path, text, _tidied(tomllib.loads(text.translate(_TYPESET))))
    except (OSError, ValueError) as error:
        raise CatalogueError(f"{path}: {error}") from error


def _tidied(values: dict[str, Any], keep_case: bool = False) -> dict[str, Any]:
    """Trim each text, and put each key in lower case but for the symbols of factors."""
    tidy: dict[str, Any] = {}
    for key, value in values.items():
        name = key if keep_case else key.lower()
        if name in tidy:
            raise CatalogueError(f"{key}: this setting stands twice")
        value = value.strip() if isinstance(value, str) else value
        tidy[name] = _tidied(value, name == "factors") if isinstance(value, dict) else value
    return tidy


def _line_of(name: str, text: str) -> str:
    """The line number for a setting such as `series.mx.name`, or for its nearest section."""
    at = -1
    for part in name.split("."):
        pattern = re.compile(rf"^[^#\n]*?(?<![\w-])({re.escape(part)})\s*[]=.]", re.I | re.M)
        if found := pattern.search(text, text.rfind("\n", 0, at + 1) + 1):
            at = found.start(1)
    number = text.count("\n", 0, at) + 1
    return f", line {number}" if at >= 0 else ""
