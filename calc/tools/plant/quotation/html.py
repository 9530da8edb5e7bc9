"""A quotation as a page to print. It carries its own styles, so it looks alike anywhere."""

from functools import cache
from html import escape
from pathlib import Path

from calc.text.translator import Language
from calc.tools.plant.quotation.contents import Item, Quotation
from calc.tools.plant.results.money import money_text


@cache
def _styles() -> str:
    return Path(__file__).with_name("quotation.css").read_text(encoding="utf-8")


def quotation_page(quotation: Quotation, logo: str, say: Language) -> str:
    """A whole HTML file."""
    return (
        f'<!doctype html>\n<html lang="{say.code}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(quotation.title)}</title></head>\n"
        f"<body>{quotation_html(quotation, logo, say)}</body></html>\n"
    )


def quotation_html(quotation: Quotation, logo: str, say: Language) -> str:
    """`logo` is an image's address, or empty."""
    image = f'<img src="{escape(logo)}" alt="">' if logo else ""
    contact = "".join(f"<br>{escape(line)}" for line in quotation.contact)
    facts = "".join(
        f"<div><dt>{escape(label)}</dt><dd>{escape(text)}</dd></div>"
        for label, text in quotation.facts
    )
    notes = quotation.notes and f'<p class="notes">{escape(quotation.notes)}</p>'
    points = "".join(_points(title, found) for title, found in quotation.open_points.items())
    return (
        f'<style>{_styles()}</style><div class="quotation"><header>{image}'
        f"<p><b>{escape(quotation.issuer)}</b>{contact}</p><h2>{escape(quotation.title)}</h2>"
        f"</header><dl>{facts}</dl>{_items(quotation, say)}{_sums(quotation, say)}{notes}{points}"
        f"<footer>{say.html('disclaimer')}</footer></div>"
    )


def _items(quotation: Quotation, say: Language) -> str:
    is_priced = bool(quotation.sums)
    figures = [say("list.quantity"), *[say("quote.unit-price"), say("quote.amount")] * is_priced]
    head = "".join(f'<th scope="col">{say.html(key)}</th>' for key in ("quote.line", "quote.item"))
    head += "".join(f'<th scope="col" class="figure">{escape(text)}</th>' for text in figures)
    groups: list[str] = []
    for item in quotation.items:
        texts = [say.number(item.cost.quantity)]
        texts += [money_text(a, say) for a in (item.cost.unit_price, item.cost.total)] * is_priced
        kind = "figure missing" if is_priced and item.cost.unit_price is None else "figure"
        cells = "".join(f'<td class="{kind}">{escape(text)}</td>' for text in texts)
        if item.is_charge:
            groups[-1] += f"<tr><td></td><td>{escape(item.name)}</td>{cells}</tr>"
        else:
            groups.append(f"<tr><td>{len(groups) + 1}</td><td>{_item(item, say)}</td>{cells}</tr>")
    body = "".join(f"<tbody>{group}</tbody>" for group in groups)
    return f'<table class="items"><thead><tr>{head}</tr></thead>{body}</table>'


def _item(item: Item, say: Language) -> str:
    def labelled(key: str, text: str) -> str:
        return text and say.html("labelled", label=say(key), text=text)

    maker = "" if item.maker in item.name else escape(item.maker)
    first = [f"<b>{escape(item.name)}</b>", maker, labelled("quote.part", item.part)]
    first.append(escape(item.availability))
    second = [labelled("bill.bores", item.bores)]
    if item.to_confirm:
        some = say("quote.some-to-confirm", count=item.to_confirm)
        text = say("verdict.confirm") if item.to_confirm == item.cost.quantity else some
        second.append(f"<em>{escape(text)}</em>")
    lines = (" · ".join(filter(None, parts)) for parts in (first, second))
    tags = item.tags and f"<small>{escape(item.tags)}</small>"
    return "<br>".join(filter(None, lines)) + tags


def _sums(quotation: Quotation, say: Language) -> str:
    rows = "".join(
        f'<tr><th scope="row">{escape(label)}</th><td class="figure">'
        f"{escape(money_text(amount, say))} {escape(quotation.currency)}</td></tr>"
        for label, amount in quotation.sums
    )
    shortfall = quotation.shortfall and f"<p><em>{escape(quotation.shortfall)}</em></p>"
    return rows and f'<div class="sums"><table class="totals">{rows}</table>{shortfall}</div>'


def _points(title: str, points: list[tuple[str, str]]) -> str:
    items = "".join(
        f"<li>{escape(text)}<small>{escape(tags)}</small></li>" for text, tags in points
    )
    return items and f"<h3>{escape(title)}</h3><ul>{items}</ul>"
