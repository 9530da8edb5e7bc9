"""Reading the tables of common couplings that we do not list."""

from pathlib import Path

from calc.sizing.catalogue.cells import ColumnRules, CsvRow, read_lines
from calc.sizing.catalogue.model import Spec

_RULES = ColumnRules(
    {
        "plain": "torque speed_max bore_max diameter length gap mass",
        "text": "maker version marking other_marking",
        "optional": "torque speed_max diameter length gap mass version marking other_marking",
    }
)


def read_families(path: Path, families: Spec) -> Spec:
    """Each family as the file at `path` describes it, with the rows of its table by size."""
    return {
        name: family | {"rows": _rows_by_size(path.with_name(f"{name}.csv"))}
        for name, family in families.items()
    }


def _rows_by_size(path: Path) -> dict[str, list[Spec]]:
    header, lines = read_lines(path)
    _RULES.check_header(path, header)
    rows: dict[str, list[Spec]] = {}
    for line in lines:
        _RULES.check_cells(line)
        _RULES.check_row(line)
        rows.setdefault(line.cells["size"], []).append(_figures(line))
    return rows


def _figures(line: CsvRow) -> Spec:
    cells = {name: cell for name, cell in line.cells.items() if cell and name != "size"}
    return {name: float(cell) if name in _RULES.units else cell for name, cell in cells.items()}
