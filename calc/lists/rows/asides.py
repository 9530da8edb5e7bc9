"""Telling the lines of a table that are not drives: titles, totals, and loads with no shaft."""

from calc.language.folding import fold
from calc.lists.cells import Line, cell_text, is_code, is_numeric
from calc.lists.roles import LOADS, TURNING
from calc.lists.rows.row import ListRow
from calc.lists.tables.headings import is_heading
from calc.lists.vocabulary import vocabulary
from calc.reading.machines import recognise_machine


class Asides:
    """One for each table. It is shown every row, in order."""

    def __init__(self, titles: list[Line]) -> None:
        # The powers since the last total, and all of them.
        self._section: list[float] = []
        self._sum = 0.0
        # The last title among the rows, or just above them.
        self.title = titles[-1].texts[0] if titles and len(titles[-1].texts) == 1 else ""

    def why_not_a_drive(self, row: ListRow) -> str:
        """The name of a `skipped.` message, or nothing for a drive."""
        line, cells = row.line, row.cells
        load = next((cells[role] for role in LOADS if role in cells), None)
        why = line.aside or _continued(row) or ("title" if _is_title(row, load) else "")
        if why == "title":
            self.title = line.texts[-1]
        if why:
            return why
        turning = _turns(row)
        if (turning or is_code(cells.get("tag"))) and _machine(row):
            return ""
        if _says_total(row) or self._adds_up(row):
            self._section = []
            return "total"
        static = not turning and any(vocabulary().mentions("static", text) for text in row.texts)
        return "static" if static and not _machine(row) else ""

    def count(self, power: float) -> None:
        self._section.append(power)
        self._sum += power

    def _adds_up(self, row: ListRow) -> bool:
        """A total need not say that it is one."""
        roles = {role for role, positions in row.layout.positions.items() if positions}
        if "tag" in row.cells or row.texts or roles.isdisjoint(("tag", "machine", "description")):
            return False
        power = row.value("power")
        if not power or not self._section or _turns(row):
            return False
        # The sum may count loads that are not drives, but then it lacks the others' speed too.
        sums = sum(self._section), self._sum
        if not roles.isdisjoint(TURNING):
            return power >= 0.99 * sums[0]
        return any(abs(total - power) <= 0.01 * total for total in sums)


def _turns(row: ListRow) -> bool:
    return any(is_numeric(row.cells.get(role)) for role in TURNING)


def _continued(row: ListRow) -> str:
    """A drive whose tag and load are merged over two lines is still one drive."""
    if not row.line.merged:
        return ""
    own = [row.places[role] for role in ("tag", *LOADS) if role in row.cells]
    whole = all(at in row.line.merged for at, cell in enumerate(row.line.cells) if cell is not None)
    # Twins may share all their figures, but never their tag.
    same = len(own) > 1 and row.line.merged.issuperset(own)
    return "continued" if whole or same else ""


def _is_title(row: ListRow, load: object) -> bool:
    line, tag = row.line, row.cells.get("tag")
    # Text in the load's own cell may be a title that is merged across the table.
    across = line.cells.count(load) > 2 and any(map(str.isalpha, str(load)))
    if not row.layout.has_load or (is_code(tag) and not across):
        return False
    if is_numeric(load) and not across:
        return _is_filler(row, load)
    texts = line.texts
    if len(texts) == 1:
        return load is None or line.cells.count(load) > 1
    if not any(map(fold, texts)) or texts[0].endswith(":"):
        return True
    has_figures = load is not None or _turns(row)
    return not has_figures and (
        all(map(is_numeric, texts)) or len(texts) == 2 and not _machine(row)
    )


def _is_filler(row: ListRow, load: object) -> bool:
    """A form's empty row, a row that numbers the columns, or a footer such as "Rev | 0 | 1"."""
    cells = row.line.cells
    if cell_text(load) in ("0", "0.0", "0,0", "0.00", "0,00"):
        return not row.texts
    if len(cells) > 3 and all(
        cell_text(cell).strip("()") == str(at) for at, cell in enumerate(cells, 1)
    ):
        return True
    tag = row.cells.get("tag")
    return is_heading(tag) and not _machine(row) and (row.value("speed") or 100) < 10


def _says_total(row: ListRow) -> bool:
    if is_code(row.cells.get("tag")) and _turns(row):
        return False
    first = next(cell for cell in row.line.cells if cell is not None)
    load = min((row.places[role] for role in LOADS if role in row.cells), default=0)
    labels = (first, row.cells.get("tag"), row.line.cell(load - 1) if load else None, *row.texts)
    return any(vocabulary().mentions("totals", label) for label in labels)


def _machine(row: ListRow) -> bool:
    return any(recognise_machine(text, row.catalogue) for text in row.texts)
