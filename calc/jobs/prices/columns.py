"""Finding a price list's tables, and which column of each holds what."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calc.catalogue.model import Catalogue
from calc.jobs.prices import words
from calc.jobs.prices.amounts import read_amount
from calc.jobs.prices.words import Role
from calc.language.errors import InputError
from calc.lists.cells import Line, cell_text, is_numeric
from calc.reading.designations import Designation, read_designation

# Enough rows to tell the designations' column, from all over a long table.
_SAMPLE = 400
# The columns of a list with no headings, by their count.
_USUAL_ORDER: dict[int, tuple[Role, ...]] = {
    2: ("designation", "price"),
    3: ("designation", "part", "price"),
}


class PriceTable(NamedTuple):
    # Empty for a list with no headings.
    headings: list[str]
    # The nearest line of one text above the headings.
    title: str
    lines: list[Line]
    columns: Mapping[Role, int]
    # The columns that together name a size, and all that say what the article is.
    names: tuple[int, ...]
    descriptions: list[int]

    def cell(self, line: Line, role: Role) -> object:
        return line.cell(self.columns[role]) if role in self.columns else None

    def heading(self, role: Role) -> str:
        return self.headings[self.columns[role]] if self.headings and role in self.columns else ""


def name_in(line: Line, columns: Sequence[int]) -> str:
    return " ".join(filter(None, (cell_text(line.cell(at)) for at in columns)))


def designation_in(text: str, catalogue: Catalogue) -> Designation | None:
    with suppress(InputError):
        return read_designation(text, catalogue)
    return None


def tables_in(lines: list[Line], catalogue: Catalogue) -> Iterator[PriceTable]:
    """Each run of lines under a row that heads a price."""
    starts = [at for at, line in enumerate(lines) if _is_header(line, catalogue)]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        header, body = lines[start], lines[start + 1 : end]
        headings = [cell_text(cell) for cell in header.cells]
        if body and _holds_units(body[0], catalogue):
            units, body = body[0], body[1:]
            headings = [
                name_in(header, [at]) + " " + name_in(units, [at]) for at in range(len(headings))
            ]
        above = lines[start - 1].texts if start else []
        title = above[0] if len(above) == 1 else ""
        headings = [" ".join(heading.split()) for heading in headings]
        yield _table(headings, [*map(words.role_of, headings)], title, body, catalogue)
    width = max((len(line.cells) for line in lines), default=0)
    if not starts and width in _USUAL_ORDER and designation_in(name_in(lines[0], [0]), catalogue):
        yield _table([], [*_USUAL_ORDER[width]], "", lines, catalogue)


def _is_header(line: Line, catalogue: Catalogue) -> bool:
    if any(read_amount(cell, "") is not None for cell in line.cells):
        return False
    # "AV 60 | price on request" is no header, and neither is "Price list | Acme Ltd".
    roles = [*map(words.role_of, line.texts)]
    is_headed = "price" in roles and len(roles) > 1
    return is_headed and not any(designation_in(text, catalogue) for text in line.texts)


def _holds_units(line: Line, catalogue: Catalogue) -> bool:
    """Whether the line under the headings only gives their units, as "EUR" and "days"."""
    short = all(len(text) < 12 and not any(map(str.isdigit, text)) for text in line.texts)
    return short and line.cell(0) is None and not designation_in(" ".join(line.texts), catalogue)


def _table(
    headings: list[str],
    roles: list[Role | None],
    title: str,
    lines: list[Line],
    catalogue: Catalogue,
) -> PriceTable:
    def with_role(*wanted: Role | None) -> list[int]:
        return [at for at, role in enumerate(roles) if role in wanted]

    columns = {role: with_role(role)[0] for role in roles if role}
    if headings and (prices := with_role("price")):
        columns["price"] = min(prices, key=lambda at: words.is_second_choice(headings[at]))
    for at in with_role(None) if "price" in columns else ():
        # After the price, a bare "Alésage" is a charge; before it, a diameter.
        if words.may_be_boring(headings[at]) and at > columns["price"]:
            columns.setdefault("boring", at)
    described = with_role("designation")
    alone = (*described, *with_role("size", "part"), *with_role(None))
    choices: list[tuple[int, ...]] = [(at,) for at in alone]
    choices += [(at, size) for at in (*described, *with_role(None)) for size in with_role("size")]
    choices += [(*described, *with_role("size"))]
    sample = lines[:: len(lines) // _SAMPLE + 1]

    def score(names: tuple[int, ...]) -> tuple[int, int]:
        """How many rows name a size, and then how many different ones."""
        texts = [text for line in sample if (text := name_in(line, names)) and not is_numeric(text)]
        found = [size.text for text in texts if (size := designation_in(text, catalogue))]
        return len(found), len(set(found))

    names = max(choices, key=score)
    return PriceTable(headings, title, lines, columns, names, sorted({*names, *described}))
