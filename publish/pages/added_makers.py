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
        link = f"[{say('added.method', maker=maker)}](../{method})"
        origin = say("added.origin", maker=maker)
        table = f"{{{{ table {series.id} }}}}"
        pages[f"series/{series.id}.md"] = _page(title, origin, "{{ opening }}", table, link)
        formula = say("added.formula", factors=" × ".join(series.factors))
        tables = (f"{{{{ table {factor['table']} }}}}" for factor in series.factors.values())
        heading = say("added.method", maker=maker)
        pages[method] = _page(heading, origin, formula, say("added.rules"), *tables)
    return pages


def _page(title: str, *blocks: str) -> str:
    return "\n\n".join([f"# {title}", *blocks]) + "\n"
