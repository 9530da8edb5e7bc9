"""Taking out of the theme's style sheet the rules that no page needs and that slow the calculator.

With any of them, the browser restyles all the calculator's rows whenever one comes or goes.
"""

import re
from pathlib import Path

from publish import BuildError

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
    """Trim the sheet in a built site. Refuses one that has no rule for some selector to take."""
    (sheet,) = (folder / "assets" / "stylesheets").glob("main.*.min.css")
    css = sheet.read_bytes().decode()
    trimmed = without_slow_rules(css)
    for selector in _SLOW_SELECTORS:
        if trimmed.count(selector) == css.count(selector):
            raise BuildError(f"The theme has no rule to trim for {selector}: see {__name__}.")
    sheet.write_bytes(trimmed.encode())
