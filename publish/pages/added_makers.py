"""The pages of a maker that a distributor adds, which nobody writes."""

from calc.sizing.catalogue.model import Catalogue
from calc.text.translator import Language


def added_pages(catalogue: Catalogue, say: Language) -> dict[str, str]:
    """The Markdown of each series' page and each method's, by its path."""
    pages = {}
    for series in catalogue.series.values():
        if not series.table.is_added:
            continue
        maker, method = series.maker_name, f"methods/{series.maker}.md"
        title = series.name if maker in series.name else f"{maker} {series.name}"
        heading, origin = say("added.method", maker=maker), say("added.origin", maker=maker)
        table, link = f"{{{{ table {series.id} }}}}", f"[{heading}](../{method})"
        pages[f"series/{series.id}.md"] = [f"# {title}", origin, "{{ opening }}", table, link]
        formula = say("added.formula", factors=" × ".join(series.factors))
        tables = (f"{{{{ table {factor['table']} }}}}" for factor in series.factors.values())
        pages[method] = [f"# {heading}", origin, formula, say("added.rules"), *tables]
    return {path: "\n\n".join(blocks) + "\n" for path, blocks in pages.items()}
