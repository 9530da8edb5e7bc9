"""Turning the `catalogues` folder, and a distributor's additions, into validated data."""

import re
import tomllib
from pathlib import Path

from calc.catalogue.added_tables import Addition
from calc.catalogue.cells import (
    CatalogueError,
    ColumnRules,
    Line,
    check_rising,
    check_run,
    read_lines,
)
from calc.catalogue.machine_list import read_machines, read_words
from calc.catalogue.model import Spec
from calc.language.folding import fold

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folder inside the package; a checkout has it beside.
_PACKAGED = _PACKAGE / "_catalogues"
FOLDER = _PACKAGED if _PACKAGED.is_dir() else _PACKAGE.parent / "catalogues"


def load(folder: Path = FOLDER, additions: Path | None = None) -> Spec:
    makers = {path.parent.name: _read_toml(path) for path in folder.glob("*/catalogue.toml")}
    data: Spec = {"makers": {}, "series": {}, "tables": {}}
    extra_files = _list_additions(additions, makers) if additions else {}
    lines: dict[str, list[Line]] = {}
    for maker, spec in sorted(makers.items(), key=lambda item: item[1]["position"]):
        for name, table in spec.pop("tables").items():
            path = folder / maker / f"{name}.csv"
            lines[name] = _fill_table(table, path, extra_files.get(name))
            data["tables"][name] = {**table, "maker": maker, "errata": []}
        shared = spec.pop("methods", {})
        for name, own in spec.pop("series", {}).items():
            common = shared.get(own["method"], {})
            traits = common.get("traits", {}) | own.get("traits", {})
            data["series"][name] = common | own | {"traits": traits, "maker": maker}
        for name, erratum in spec.pop("errata", {}).items():
            _attach_erratum(name, erratum, data["tables"], folder / maker)
        data["makers"][maker] = {"limits": {}, "examples": {}, **spec}
    for name, series in data["series"].items():
        _check_companions(series, lines[name], data["tables"])
    data["machines"] = read_machines(folder / "machines.csv", data["tables"])
    words = folder / "machine-words.toml"
    data["machine_words"] = read_words(words, _read_toml(words), data["machines"])
    data["foreign"] = [line.cells for line in read_lines(folder / "foreign-couplings.csv")[1]]
    return data


def _read_toml(path: Path) -> Spec:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise CatalogueError(f"{path}: {error}") from error


def _list_additions(folder: Path, makers: dict[str, Spec]) -> dict[str, Path]:
    """A distributor's files by table. Sizes may be added to; service factors may not."""
    if not folder.is_dir():
        raise CatalogueError(f"{folder}: no such folder")
    open_tables = {
        table
        for maker in makers.values()
        for name, series in maker.get("series", {}).items()
        for table in [name, *series.get("companions", [])]
    }
    files: dict[str, Path] = {}
    # Not the files that Excel and macOS leave beside a table.
    for path in sorted(folder.rglob("[!.~]*.[cCtT][sS][vV]")):
        table = fold(path.stem).replace(" ", "-")
        if table not in open_tables or table in files:
            names = ", ".join(f"{name}.csv" for name in sorted(open_tables))
            raise CatalogueError(f"{path}: name each file once, as one of {names}")
        files[table] = path
    if not files:
        raise CatalogueError(f"{folder}: holds no CSV file")
    return files


def _fill_table(table: Spec, path: Path, extra: Path | None) -> list[Line]:
    rules = ColumnRules(table)
    header, lines = read_lines(path)
    for name in rules.expected:
        if name not in header:
            raise Line(path, 1, {}).fault(name, "the column is missing")
    rows = _keyed(rules, header, lines, table.get("numbered", False))
    table["added"] = {}
    if extra:
        header = _merge(rules, header, rows, extra, table["added"])
        rows = _in_size_order(rows, header[0])
    lines = list(rows.values())
    for line in lines:
        rules.check_row(line)
    if "rising" in table:
        check_rising(lines, table["rising"])
    grid = [name for name in header if name.isdecimal()]
    if grid and header[0] == "speed":
        check_rising(lines, "speed")
        for column in grid:
            check_run([(line, column) for line in lines])
    elif grid:
        for line in lines:
            check_run([(line, column) for column in grid])
    units = {name: rules.unit(name) for name in header}
    table["columns"] = header
    table["column_units"] = {name: unit for name, unit in units.items() if unit is not None}
    table["rows"] = [
        [key, [line.cells.get(name, "") for name in header]] for key, line in rows.items()
    ]
    return lines


def _keyed(
    rules: ColumnRules, header: list[str], lines: list[Line], numbered: bool
) -> dict[str, Line]:
    rules.check_header(lines[0].path, header)
    rows: dict[str, Line] = {}
    for position, line in enumerate(lines, 1):
        rules.check_cells(line)
        key = str(position) if numbered else line.cells[header[0]]
        if not key or key in rows:
            raise line.fault(header[0], f"{key!r} is empty or stands twice")
        rows[key] = line
    return rows


def _merge(
    rules: ColumnRules,
    header: list[str],
    rows: dict[str, Line],
    path: Path,
    added: dict[str, list[str]],
) -> list[str]:
    """Add a distributor's cells to `rows`, note them in `added`, and give the wider header."""
    extra_header, lines = Addition(path, rules, header, rows).read()
    for key, line in _keyed(rules, extra_header, lines, numbered=False).items():
        # Two spellings of one size would share a designation and an anchor.
        if key not in rows and any(fold(key) == fold(other) for other in rows):
            raise line.fault(header[0], f"{key!r} is another spelling of a size that exists")
        printed = rows[key].cells if key in rows else {}
        new = {name: cell for name, cell in line.cells.items() if cell and not printed.get(name)}
        for name, cell in line.cells.items():
            if cell and name not in new and cell != printed[name]:
                raise line.fault(name, f"the maker prints {printed[name]}, which stays")
        rows[key] = line._replace(cells={**printed, **new})
        added[key] = list(new)
    merged = header + [name for name in extra_header if name not in header]
    grid = sorted((name for name in merged if name.isdecimal()), key=int)
    return [name for name in merged if name not in grid] + grid


def _in_size_order(rows: dict[str, Line], key_column: str) -> dict[str, Line]:
    def rank(item: tuple[str, Line]) -> float:
        key, line = item
        if by_number:
            number = re.match(r"[0-9]+(\.[0-9]+)?", key)
            if not number:
                raise line.fault(key_column, "sizes of this series start with a number")
            return float(number[0])
        return float(line.cells.get("torque") or 0)

    # Sizes that are names go by their torque.
    by_number = next(iter(rows))[0].isdigit()
    return dict(sorted(rows.items(), key=rank))


def _attach_erratum(name: str, erratum: Spec, tables: Spec, folder: Path) -> None:
    table = tables[erratum["table"]]
    unknown = (set(erratum["rows"]) - {key for key, _ in table["rows"]}) | (
        set(erratum["columns"]) - set(table["columns"])
    )
    if unknown:
        raise CatalogueError(f"{folder / 'catalogue.toml'}: erratum {name} names {unknown}")
    table["errata"].append({"message": name, **erratum})


def _check_companions(series: Spec, sizes: list[Line], tables: Spec) -> None:
    """Each size needs its figures in the series' other tables too."""
    names = [series["element"]] if "element" in series else series.get("companions", [])
    known = {key for name in names for key, _ in tables[name]["rows"]}
    if names and tables[names[0]]["columns"][0] != "size":
        known = set(tables[names[0]]["columns"])
    for line in sizes:
        size = line.cells["size"]
        size = size.rpartition("/")[2] if "element" in series else size
        if names and size not in known:
            files = " or ".join(f"{name}.csv" for name in names)
            raise line.fault("size", f"size {size} is missing from {files}")
