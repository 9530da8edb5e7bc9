"""Taking the content tabs, which no page has, out of the theme's style sheet.

Their selectors end in `:nth-child`, so the browser tries each on every element, and restyles all
the calculator's rows whenever one comes or goes.
"""

import re
from pathlib import Path

_INNERMOST_RULE = re.compile(r"(?<![^{}])([^{}]+)\{[^{}]*\}")


def without_tabs(css: str) -> str:
    """Minified CSS less the rules that serve tabs alone."""

    def kept(rule: re.Match[str]) -> str:
        return "" if all(".tabbed-" in selector for selector in rule[1].split(",")) else rule[0]

    return _INNERMOST_RULE.sub(kept, css)


def trim_theme_styles(folder: Path) -> None:
    (sheet,) = (folder / "assets" / "stylesheets").glob("main.*.min.css")
    sheet.write_bytes(without_tabs(sheet.read_bytes().decode()).encode())
