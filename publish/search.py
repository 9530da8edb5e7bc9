"""Additions to the search index: an entry per size, and words without their accents."""

import json
import re
from html import escape
from pathlib import Path

from calc.catalogue.model import Catalogue
from calc.methods import METHODS
from calc.reading.words import unaccented
from calc.report.language import Language
from calc.report.markup import anchor
from calc.report.phrases import rating_cells


def improve_index(path: Path, catalogue: Catalogue, say: Language) -> None:
    index = json.loads(path.read_bytes())
    for entry in index["docs"]:
        words = re.findall(r"\w+", f"{entry['title']} {entry['text']}".lower())
        plain = dict.fromkeys(unaccented(word) for word in words if unaccented(word) != word)
        if plain:
            entry["text"] += f"<p>{' '.join(plain)}</p>"
    for series in catalogue.series.values():
        for size in series.table.rows.values():
            figures = rating_cells(METHODS[series.method].rating(series, size), say)
            index["docs"].append(
                {
                    "location": f"{series.table.page}.html#{anchor(series.id, size.key)}",
                    "title": escape(f"{series.name} {size.key}"),
                    "text": escape(" · ".join(figure for figure in figures if figure != "–")),
                }
            )
    path.write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")
