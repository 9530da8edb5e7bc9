"""Reading the gettext files: `msgctxt` is a message's key, and `msgid` its English text."""

import json
from collections.abc import Iterable
from pathlib import Path

CORE = Path(__file__).parents[1]
# Each folder of messages, as a path from `calc`.
TOPICS = sorted(path.parent.relative_to(CORE).as_posix() for path in CORE.rglob("en.pot"))


def read_messages(code: str, topics: Iterable[str] = TOPICS) -> dict[str, str]:
    name = "en.pot" if code == "en" else f"{code}.po"
    return {key: text for topic in topics for key, text in _read(CORE / topic / name).items()}


def _read(path: Path) -> dict[str, str]:
    entries: list[dict[str, str]] = [{}]
    keyword = ""
    for line in path.read_text(encoding="utf-8").splitlines():
        line = line.strip()
        if line.startswith("msg"):
            keyword, _, line = line.partition(" ")
            if keyword == "msgctxt":
                entries.append({})
        if line.startswith('"'):
            entries[-1][keyword] = entries[-1].get(keyword, "") + json.loads(line)
    return {entry["msgctxt"]: entry["msgstr"] or entry["msgid"] for entry in entries[1:]}
