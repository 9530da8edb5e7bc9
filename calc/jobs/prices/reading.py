"""Reading a price list from any file that a drive list may come in."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from calc.catalogue.model import Catalogue
from calc.jobs.prices import words
from calc.jobs.prices.amounts import currency_in, decimal_mark_of, is_ambiguous, read_amount
from calc.jobs.prices.columns import PriceTable, designation_in, name_in, tables_in
from calc.jobs.prices.price_list import Key, Price, PriceList, key_of, size_key_of
from calc.jobs.prices.words import Article
from calc.language.errors import InputError, excerpt
from calc.language.message import Message
from calc.lists.cells import Line, cell_text, column_letters
from calc.lists.drive_list import Task
from calc.lists.files.grid import gather
from calc.lists.files.opening import open_sheets

_LEAD_TIMES = {"days": "prices.days", "weeks": "prices.weeks"}
_MOST_NAMED = 5


class _Offer(NamedTuple):
    """A row of the list. `key` is None where it names no size of ours."""

    line: Line
    article: Article
    key: Key | None
    price: Price
    currency: str
    problems: list[Message]


def read_prices(content: bytes, catalogue: Catalogue) -> Task[PriceList]:
    """Read every table of every sheet. Raises `InputError` if no coupling of ours has a price."""
    tables: list[PriceTable] = []
    first: list[str] = []
    try:
        for sheet in open_sheets(content, words.count_known)[1]:
            lines = [] if sheet.hidden else (yield from gather(sheet))
            tables += tables_in([line for line in lines if not line.aside], catalogue)
            first = first or next((line.texts for line in lines if len(line.texts) > 1), [])
    except InputError as error:
        raise InputError("prices", error.message) from error
    if not (tables := [table for table in tables if "price" in table.columns]):
        raise InputError("prices", Message("prices.no-column", row=excerpt(" · ".join(first), 200)))
    offers = []
    for table in tables:
        for offer in _offers(table, catalogue):
            offers.append(offer)
            yield len(offers)
    prices = _price_list(offers, [_how_read(table) for table in tables if table.lines])
    found = (*prices.couplings.values(), *prices.wear_parts.values())
    if not any(price.amount for price in found):
        raise InputError("prices", Message("prices.none", why=prices.problems[:_MOST_NAMED]))
    return prices


def _how_read(table: PriceTable) -> Message:
    def label(at: int) -> str:
        return excerpt(table.headings[at] if table.headings else "") or column_letters(at)

    names = " + ".join(map(label, table.names))
    return Message("prices.columns", names=names, price=label(table.columns["price"]))


def _offers(table: PriceTable, catalogue: Catalogue) -> Iterator[_Offer]:
    amounts = (table.cell(line, role) for line in table.lines for role in ("price", "boring"))
    mark, title = decimal_mark_of(amounts), table.title
    for line in table.lines:
        name, cell = name_in(line, table.names), table.cell(line, "price")
        found = designation_in(name, catalogue)
        if not found and len(line.texts) == 1:
            title = line.texts[0]
        elif name:
            said = [words.article_in(line.cell(at)) for at in table.descriptions]
            said += map(words.article_under, (title, line.sheet))
            article = next((one for one in said if one != "coupling"), said[0])
            if found and article == "wear-part" and found.series.need != "coupling":
                # A limiter or a clamp is itself sold as an element.
                texts = (name_in(line, table.descriptions), title, line.sheet)
                article = article if any(map(words.names_a_fuse, texts)) else "coupling"
            key = found and (key_of if article == "coupling" else size_key_of)(found)
            signs = cell, table.cell(line, "currency"), table.heading("price"), table.title
            currency = next(filter(None, map(currency_in, signs)), "")
            price = _price(table, line, found.text if found and article != "other" else name, mark)
            yield _Offer(line, article, key, price, currency, _problems(line, cell, price, mark))


def _price(table: PriceTable, line: Line, name: str, mark: str) -> Price:
    lead_time: str | Message = cell_text(table.cell(line, "lead_time"))[:60]
    if (unit := words.time_unit(table.heading("lead_time"))) and str(lead_time)[-1:].isdigit():
        lead_time = Message(_LEAD_TIMES[unit], count=lead_time)
    return Price(
        name,
        cell_text(table.cell(line, "part"))[:100],
        # Nobody gives a coupling away, so a zero is a price not yet entered.
        read_amount(table.cell(line, "price"), mark) or None,
        cell_text(table.cell(line, "stock"))[:60],
        lead_time,
        "boring" in table.columns,
        read_amount(table.cell(line, "boring"), mark),
        not words.is_for_whole_coupling(table.heading("boring")),
    )


def _place(line: Line) -> str:
    return f"{excerpt(line.sheet)}!" * bool(line.sheet) + str(line.number)


def _problems(line: Line, cell: object, price: Price, mark: str) -> list[Message]:
    facts = {"row": _place(line), "name": excerpt(price.designation), "text": excerpt(cell)}
    if cell is not None and price.amount is None:
        return [Message("prices.unread", **facts)]
    if is_ambiguous(cell, mark):
        return [Message("prices.thousands", amount=str(price.amount), **facts)]
    return []


def _price_list(offers: list[_Offer], reading: list[Message]) -> PriceList:
    """Gather the offers. A price in another currency, or one that is contradicted, is missing."""
    ours = [offer for offer in offers if offer.key and offer.article != "other"]
    currencies = Counter(offer.currency for offer in ours if offer.currency)
    currency = max(currencies, key=currencies.__getitem__, default="")
    problems = [problem for offer in ours for problem in offer.problems]
    groups: dict[tuple[Article, Key], list[_Offer]] = {}
    for offer in ours:
        if offer.currency not in ("", currency):
            facts = {"row": _place(offer.line), "found": offer.currency, "currency": currency}
            problems.append(Message("prices.other-currency", **facts))
        elif offer.key:
            groups.setdefault((offer.article, offer.key), []).append(offer)
    found: dict[Article, dict[Key, Price]] = {"coupling": {}, "wear-part": {}}
    for (article, key), group in groups.items():
        priced = [offer for offer in group if offer.price.amount] or group
        found[article][key] = price = priced[0].price
        if len({offer.price.amount for offer in priced}) > 1:
            rows = ", ".join(_place(offer.line) for offer in priced[:_MOST_NAMED])
            problems.append(Message("prices.twice", name=excerpt(price.designation), rows=rows))
            found[article][key] = Price(price.designation, "", None)
    if others := [o.price.designation for o in offers if not o.key or o.article == "other"]:
        names = ", ".join(map(excerpt, others[:_MOST_NAMED])) + ", …" * (len(others) > _MOST_NAMED)
        problems.append(Message("prices.others", count=len(others), names=names))
    reading = list(dict.fromkeys(reading))
    return PriceList(found["coupling"], found["wear-part"], currency, reading, problems)
