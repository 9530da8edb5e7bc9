"""Reading the gettext files: `msgctxt` is a message's key, and `msgid` its English text."""

import json
from pathlib import Path

FOLDER = Path(__file__).parent / "messages"


def read_messages(code: str) -> dict[str, str]:
    path = FOLDER / ("en.pot" if code == "en" else f"{code}.po")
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
