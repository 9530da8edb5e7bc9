"""What each row of a price list's table offers, and at what price."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.sheets.cells import Line, cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.designations import Designation
from calc.text.errors import excerpt
from calc.text.message import Message
from calc.tools.plant.prices import amounts, articles, headings
from calc.tools.plant.prices.articles import Article
from calc.tools.plant.prices.columns import PriceTable, designation_in, name_in
from calc.tools.plant.prices.headings import PriceRole
from calc.tools.plant.prices.price_list import Price, PriceKey, key_of, size_key_of

_LONGEST_PART, _LONGEST_NOTE = 100, 60
_AMOUNTS: tuple[PriceRole, ...] = ("price", "wear_price", "boring")


class Offer(NamedTuple):
    """A price of the list. `key` is None where its row names no size of ours."""

    # The row, with its sheet.
    place: str
    price: Price
    currency: str
    problems: list[Message]
    article: Article = "other"
    key: PriceKey | None = None
    # Words beside a coupling's designation that the reader does not know.
    unknown_words: Sequence[str] = ()


def offers_in(table: PriceTable, catalogue: Catalogue) -> Iterator[Offer]:
    money = (table.cell(line, role) for line in table.lines for role in _AMOUNTS)
    mark = amounts.decimal_mark_of(money)
    title = table.titles[0] if table.titles else ""
    for line in table.lines:
        name = name_in(line, table.names)
        found = designation_in(name, catalogue)
        if not found and name[:1].isdigit() and table.names == (table.columns.get("size"),):
            found = _size_under(title, name, catalogue) or _size_under(line.sheet, name, catalogue)
        if not found and len(line.texts) == 1 and not name.isdigit():
            title = line.texts[0]
        elif name:
            article = _article(table, line, title, found)
            shown = found.text if found and article != "other" else name
            if "price" in table.columns:
                key = found and (key_of if article == "coupling" else size_key_of)(found)
                offer = _offer(table, line, "price", shown, mark)
                words = articles.unknown_words(name, catalogue) if article == "coupling" else []
                yield offer._replace(article=article, key=key, unknown_words=words)
            if found and article != "other" and table.cell(line, "wear_price") is not None:
                offer = _offer(table, line, "wear_price", shown, mark)
                yield offer._replace(article="wear-part", key=size_key_of(found))


def _size_under(title: str, size: str, catalogue: Catalogue) -> Designation | None:
    """Read a bare size in the series that a title names, unless the title has its own size."""
    if not title or designation_in(title, catalogue):
        return None
    return designation_in(f"{title} {size}", catalogue)


def _article(table: PriceTable, line: Line, title: str, found: Designation | None) -> Article:
    above = cell_text(table.cell(line, "category")), title, line.sheet
    said = [articles.article_in(line.cell(at)) for at in table.descriptions]
    said += map(articles.article_under, above)
    article = next((one for one in said if one != "coupling"), said[0])
    if found and article == "wear-part" and found.series.need != "coupling":
        # A limiter or a clamp is itself sold as an element.
        texts = name_in(line, table.descriptions), *above
        return article if any(map(articles.names_a_fuse, texts)) else "coupling"
    return article


def _offer(table: PriceTable, line: Line, role: PriceRole, name: str, mark: str) -> Offer:
    """The price in one of a row's columns. Its caller says what it is the price of."""
    cell, place = table.cell(line, role), line._replace(sheet=excerpt(line.sheet)).address()
    facts = {"row": place, "name": excerpt(name), "text": excerpt(cell)}
    # Nobody gives a coupling away, so a zero is a price not yet entered.
    amount, problems = amounts.read_amount(cell, mark) or None, []
    is_lot = (amounts.read_amount(table.cell(line, "per"), mark) or 1) != 1
    if "price" in table.columns and (cut := table.cut_price(line)):
        amount, problems = None, [Message("prices.cut", **facts | {"text": cut})]
    elif amount and (is_lot or headings.is_by_the_lot(table.heading(role))):
        amount, problems = None, [Message("prices.lot", **facts)]
    elif cell is not None and amount is None:
        problems = [Message("prices.unread", **facts)]
    elif amounts.is_taken_for_thousands(cell, mark):
        problems = [Message("prices.thousands", amount=str(amount), **facts)]
    price = Price(name, "", amount)
    if role == "price":
        price = _with_particulars(price, table, line, mark)
    signs = cell, table.cell(line, "currency"), table.heading(role), *table.titles
    currency = next(filter(None, map(amounts.currency_in, signs)), "")
    return Offer(place, price, currency, problems)


def _with_particulars(price: Price, table: PriceTable, line: Line, mark: str) -> Price:
    lead_time: str | Message = cell_text(table.cell(line, "lead_time"))[:_LONGEST_NOTE]
    if str(lead_time)[-1:].isdigit() and (key := headings.time_message(table.heading("lead_time"))):
        lead_time = Message(key, count=lead_time)
    return price._replace(
        part=cell_text(table.cell(line, "part"))[:_LONGEST_PART],
        stock=cell_text(table.cell(line, "stock"))[:_LONGEST_NOTE],
        lead_time=lead_time,
        has_boring="boring" in table.columns,
        boring=amounts.read_charge(table.cell(line, "boring"), mark),
        is_boring_per_bore=not headings.is_for_whole_coupling(table.heading("boring")),
    )
