"""Taking out of the theme's style sheet the rules that no page needs and that slow the calculator.

With any of them, the browser restyles all the calculator's rows whenever one comes or goes.
"""

import re
from pathlib import Path

_INNERMOST_RULE = re.compile(r"(?<![^{}])([^{}]+)\{[^{}]*\}")
_SLOW_SELECTORS = (
    # Content tabs, which no page has.
    ".tabbed-",
    # The margin under a bare table. The theme's script wraps each table, so it never matches.
    "table:not([class])+*",
)


def without_slow_rules(css: str) -> str:
    """Minified CSS less the rules that have slow selectors alone."""

    def is_slow(selector: str) -> bool:
        return any(part in selector for part in _SLOW_SELECTORS)

    def kept(rule: re.Match[str]) -> str:
        return "" if all(map(is_slow, rule[1].split(","))) else rule[0]

    return _INNERMOST_RULE.sub(kept, css)


def trim_theme_styles(folder: Path) -> None:
    (sheet,) = (folder / "assets" / "stylesheets").glob("main.*.min.css")
    sheet.write_bytes(without_slow_rules(sheet.read_bytes().decode()).encode())
