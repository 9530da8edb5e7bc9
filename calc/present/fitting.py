"""What a workshop and a fitter need of a result: its bores, its room and its misalignment."""

from collections.abc import Iterable
from html import escape

from calc.present import phrases
from calc.present.drawings.bore_geometry import bore_drawings
from calc.present.drawings.bore_svg import bore_svg
from calc.present.markup import pairs, paragraph, table_link
from calc.present.sources import citation
from calc.sizing.catalogue.model import Source
from calc.sizing.checks.verdict import NONE
from calc.sizing.order.hubs import bores_of
from calc.sizing.selection.result import Result
from calc.text.translator import Language


def cited(source: Source | None, result: Result, say: Language, root: str, text: str = "") -> str:
    """A link to the table that a figure came from. `root` leads to the language's top folder."""
    if source is None:
        return ""
    text = text or citation(source, result, say)
    return table_link(result.series.tables[source.table], source.row, text, root)


def _remark(
    text: str, sources: Iterable[Source | None], result: Result, say: Language, root: str
) -> str:
    by_table = {source.table: source for source in sources if source}
    links = " · ".join(cited(source, result, say, root) for source in by_table.values())
    return f'<p class="remark">{escape(text)} {links}</p>' if links else ""


def bores_html(result: Result, say: Language, root: str = "") -> str:
    drawings = [] if result.verdict == NONE else bore_drawings(result, say)
    if not drawings:
        return ""
    bores = bores_of(result)
    sources = [bore.source for bore in bores] + [b.keyway.key.source for b in bores if b.keyway]
    remark = _remark(say("bore.ruling"), sources, result, say, root)
    return f'<div class="bore-views">{"".join(map(bore_svg, drawings))}</div>{remark}'


def fitters_figures(result: Result, say: Language, root: str = "") -> str:
    """The room that it needs, and how far the shafts may be out of line."""
    rows = phrases.permitted_misalignment(result, say)
    sources = [source for _, _, source in rows if source]
    figures = phrases.room(result, say) + [(name, text) for name, text, _ in rows if sources]
    remark = _remark(say("misalignment.remark"), sources, result, say, root)
    if rows and not sources:
        remark = paragraph(say("misalignment.ask", maker=result.series.maker_name), "remark")
    return (pairs(figures) if figures else "") + remark
