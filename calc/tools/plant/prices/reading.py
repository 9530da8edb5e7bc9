"""Reading a price list from any file that a drive list may come in."""

from collections import Counter
from collections.abc import Iterable, Iterator

from calc.sheets.cells import column_letters
from calc.sheets.grid import gather
from calc.sheets.opening import open_sheets
from calc.sheets.tasks import Task
from calc.sheets.text_files import USUAL_ENCODINGS
from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError, excerpt
from calc.text.message import Message
from calc.tools.plant.prices import headings
from calc.tools.plant.prices.articles import Article
from calc.tools.plant.prices.columns import PriceTable, tables_in
from calc.tools.plant.prices.offers import Offer, offers_in
from calc.tools.plant.prices.price_list import Price, PriceKey, PriceList

# What a message quotes: so many names, or so many characters of a row.
_MOST_NAMED, _QUOTED = 5, 200


def read_prices(content: bytes, catalogue: Catalogue) -> Task[PriceList]:
    """Read every table of every sheet. Raises `InputError` if no coupling of ours has a price."""
    tables: list[PriceTable] = []
    first: list[str] = []
    try:
        separator, sheets = open_sheets(content, headings.count_known, USUAL_ENCODINGS)
        for sheet in sheets:
            lines = [] if sheet.hidden else (yield from gather(sheet))
            in_use = [line for line in lines if not line.aside]
            tables += yield from tables_in(in_use, separator, catalogue)
            first = first or next((line.texts for line in lines if len(line.texts) > 1), [])
    except InputError as error:
        raise InputError("prices", error.message) from error
    if not tables:
        row = excerpt(" · ".join(first), _QUOTED)
        raise InputError("prices", Message("prices.no-column", row=row))
    offers = []
    for table in tables:
        for offer in offers_in(table, catalogue):
            offers.append(offer)
            yield len(offers)
    prices = _price_list(offers, [table for table in tables if table.lines])
    found = (*prices.couplings.values(), *prices.wear_parts.values())
    if not any(price.amount for price in found):
        raise InputError("prices", Message("prices.none", why=prices.problems[:_MOST_NAMED]))
    return prices


def _label(table: PriceTable, at: int) -> str:
    return excerpt(table.headings[at] if table.headings else "") or column_letters(at)


def _some(names: Iterable[str]) -> str:
    every = [*map(excerpt, names)]
    return ", ".join([*every[:_MOST_NAMED], "…"] if len(every) > _MOST_NAMED else every)


def _how_read(table: PriceTable) -> Iterator[Message]:
    """Say which columns the designations and the money were read from."""
    names = " + ".join(_label(table, at) for at in table.names)
    if "price" in table.columns:
        yield Message("prices.columns", names=names, price=_label(table, table.columns["price"]))
    if heading := table.heading("wear_price"):
        yield Message("prices.wear-column", heading=excerpt(heading))
    if heading := table.heading("boring"):
        is_whole = headings.is_for_whole_coupling(heading)
        key = "prices.boring-coupling" if is_whole else "prices.boring-bore"
        yield Message(key, heading=excerpt(heading))


def _column_doubts(table: PriceTable) -> Iterator[Message]:
    """Warn where the column taken may not hold the price to quote."""
    heading = table.heading("price")
    rivals = [table.headings[at] for at in table.other_prices]
    if headings.is_not_for_customers(heading):
        yield Message("prices.not-for-customers", heading=excerpt(heading))
    elif rivals := [rival for rival in rivals if not headings.is_not_for_customers(rival)]:
        yield Message("prices.rivals", heading=excerpt(heading), others=_some(rivals))


def _price_list(offers: list[Offer], tables: list[PriceTable]) -> PriceList:
    """Gather the offers. A price in another currency, or one that is contradicted, is missing."""
    ours = [offer for offer in offers if offer.key and offer.article != "other"]
    currencies = Counter(offer.currency for offer in ours if offer.currency)
    currency = max(currencies, key=currencies.__getitem__, default="")
    problems = [*dict.fromkeys(doubt for table in tables for doubt in _column_doubts(table))]
    if unsure := [offer for offer in ours if offer.unknown_words and offer.price.amount]:
        words = _some(dict.fromkeys(word for offer in unsure for word in offer.unknown_words))
        rows = _some(offer.place for offer in unsure)
        problems.append(Message("prices.unknown-words", words=words, rows=rows))
    charged = [o.price for o in ours if o.price.amount and o.price.boring]
    if charged and all((price.boring or 0) > (price.amount or 0) for price in charged):
        # Such a column holds the price of the bored coupling, which must not be added to it.
        problems.append(Message("prices.boring-dearer"))
        ours = [offer._replace(price=offer.price._replace(boring=None)) for offer in ours]
    problems += [problem for offer in ours for problem in offer.problems]
    groups: dict[tuple[Article, PriceKey], list[Offer]] = {}
    for offer in ours:
        if offer.currency not in ("", currency):
            facts = {"row": offer.place, "found": offer.currency, "currency": currency}
            problems.append(Message("prices.other-currency", **facts))
        elif offer.key:
            groups.setdefault((offer.article, offer.key), []).append(offer)
    found: dict[Article, dict[PriceKey, Price]] = {"coupling": {}, "wear-part": {}}
    for (article, key), group in groups.items():
        priced = [offer for offer in group if offer.price.amount] or group
        found[article][key] = price = priced[0].price
        if len({offer.price.amount for offer in priced}) > 1:
            rows = _some(offer.place for offer in priced)
            problems.append(Message("prices.twice", name=excerpt(price.designation), rows=rows))
            found[article][key] = Price(price.designation, "", None)
    if others := [o.price.designation for o in offers if not o.key or o.article == "other"]:
        problems.append(Message("prices.others", count=len(others), names=_some(others)))
    reading = [*dict.fromkeys(message for table in tables for message in _how_read(table))]
    return PriceList(found["coupling"], found["wear-part"], currency, reading, problems)
