"""An addition to the search index: an entry for each size."""

import json
from html import escape
from pathlib import Path

from calc.catalogue.model import Catalogue
from calc.language.translator import Language
from calc.methods import rating_of
from calc.report.html.markup import anchor
from calc.report.sources import rating_cells


def index_sizes(path: Path, catalogue: Catalogue, say: Language) -> None:
    index = json.loads(path.read_bytes())
    for series in catalogue.series.values():
        for size in series.table.rows.values():
            figures = rating_cells(rating_of(series, size), say)
            index["docs"].append(
                {
                    "location": f"{series.table.page}.html#{anchor(series.id, size.key)}",
                    # Above the pages that merely mention the size.
                    "boost": 4,
                    "title": escape(f"{series.name} {size.key}"),
                    "text": escape(" · ".join(figure for figure in figures if figure != "–")),
                }
            )
    path.write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")
