"""Turning the `catalogues` folder, and a distributor's additions, into validated data."""

import tomllib
from pathlib import Path

from calc.sizing.catalogue.cells import CatalogueError, ColumnRules, CsvRow, read_lines
from calc.sizing.catalogue.machines import QUALIFIER_TABLES, spellings
from calc.sizing.catalogue.model import Spec, Table
from calc.sizing.catalogue.tables import filled_table
from calc.text.folding import fold

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel carries the folder inside the package; a checkout has it beside.
_PACKAGED = _PACKAGE / "_catalogues"
FOLDER = _PACKAGED if _PACKAGED.is_dir() else _PACKAGE.parent / "catalogues"
# The columns of the tables of couplings that we do not list.
_FIGURES, _NAMES = "torque speed_max diameter length gap mass", "version marking other_marking"
_OTHERS = ColumnRules(
    {"plain": f"bore_max {_FIGURES}", "text": f"maker {_NAMES}", "optional": f"{_FIGURES} {_NAMES}"}
)
# The lists of a rule on a drive's build, and what its conditions may ask besides the machine.
_RULE_LISTS = ("words", "names", "if", "unless", "else", "mentions", "assumes")
_SETTINGS = ("driver", "engine", "geared", "slow", "unsure", "reciprocating")


def load(folder: Path = FOLDER, additions: Path | None = None) -> Spec:
    """Read and check every table. Raises `CatalogueError`, naming the file and the cell."""
    makers = {path.parent.name: _read_toml(path) for path in folder.glob("*/catalogue.toml")}
    data: Spec = {"makers": {}, "series": {}, "tables": {}}
    extra_files = _list_additions(additions, makers) if additions else {}
    lines: dict[str, list[CsvRow]] = {}
    for maker, spec in sorted(makers.items(), key=lambda item: item[1]["position"]):
        for name, table in spec.pop("tables").items():
            own = read_lines(folder / maker / f"{name}.csv")
            filled, lines[name] = filled_table(table, *own, extra_files.get(name))
            data["tables"][name] = filled | {"maker": maker}
        shared = spec.pop("methods", {})
        for name, series in spec.pop("series", {}).items():
            common = shared.get(series["method"], {})
            traits = common.get("traits", {}) | series.get("traits", {})
            data["series"][name] = common | series | {"traits": traits, "maker": maker}
        for name, erratum in spec.pop("errata", {}).items():
            _attach_erratum(name, erratum, data["tables"], folder / maker)
        data["makers"][maker] = {"limits": {}, "examples": {}, **spec}
    for name, series in data["series"].items():
        _check_companions(series, lines[name], data["tables"])
    data["machines"] = _read_machines(folder / "machines.csv", data["tables"])
    data["machine_words"] = _read_words(folder / "machine-words.toml", data["machines"])
    foreign = read_lines(folder / "foreign-couplings.csv")[1]
    data["foreign"] = [{name: cell for name, cell in r.cells.items() if cell} for r in foreign]
    others = folder / "other-couplings"
    data["other_couplings"] = {
        name: family | {"rows": _rows_by_size(others / f"{name}.csv")}
        for name, family in _read_toml(others / "families.toml").items()
    }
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


def _attach_erratum(name: str, erratum: Spec, tables: Spec, folder: Path) -> None:
    table = tables[erratum["table"]]
    unknown = set(erratum["rows"]) - {key for key, _ in table["rows"]}
    unknown |= set(erratum["columns"]) - set(table["columns"])
    if unknown:
        raise CatalogueError(f"{folder / 'catalogue.toml'}: erratum {name} names {unknown}")
    table["errata"].append({"message": name, **erratum})


def _check_companions(series: Spec, sizes: list[CsvRow], tables: Spec) -> None:
    """Check that each size has its figures in the series' other tables too."""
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


def _rows_by_size(path: Path) -> dict[str, list[Spec]]:
    """Read the table of a family of couplings that we do not list."""
    header, lines = read_lines(path)
    _OTHERS.check_header(path, header)
    rows: dict[str, list[Spec]] = {}
    for line in lines:
        _OTHERS.check_cells(line)
        _OTHERS.check_row(line)
        cells = {name: cell for name, cell in line.cells.items() if cell}
        figures = {name: float(cell) for name, cell in cells.items() if name in _OTHERS.units}
        rows.setdefault(cells.pop("size"), []).append(cells | figures)
    return rows


def _read_machines(path: Path, tables: Spec) -> dict[str, dict[str, str]]:
    """Read the list of driven machines, and check it against each maker's own."""
    lists = (table for table in tables.values() if table.get("class_column"))
    entries = {table["maker"]: {key for key, _ in table["rows"]} for table in lists}
    (by_shocks,) = (Table(name, t) for name, t in tables.items() if "shocks" in t["columns"])
    columns, rows = {"shocks": "shocks", "inertia": "inertia_class"}, by_shocks.rows.values()
    levels = {name: [row.text[column] for row in rows] for name, column in columns.items()}
    machines = {}
    owners: dict[str, int] = {}
    lines = read_lines(path)[1]
    ids = {line.cells.get("id") for line in lines}
    for line in lines:
        cells = line.cells
        for name in ("id", "industry", "name_en", "name_fr", "name_pt", *entries):
            if not cells.get(name):
                raise line.fault(name, "the cell is empty")
        for name, choices in levels.items():
            if cells.get(name) not in choices:
                raise line.fault(name, f"must be one of {', '.join(choices)}")
        if cells.get("reciprocating") not in ("", "yes", "maybe"):
            raise line.fault("reciprocating", "must be yes, maybe or empty")
        for name in filter(None, cells.get("types", "").split("|")):
            if name not in ids:
                raise line.fault("types", f"no machine has the id {name!r}")
        for maker, keys in entries.items():
            for key in cells[maker].removeprefix("~").split("|"):
                if key not in keys:
                    raise line.fault(maker, f"the maker's list has no entry {key!r}")
        for column, word in spellings(cells):
            if owners.setdefault(fold(word), line.number) != line.number:
                raise line.fault(column, f"{word!r} also names row {owners[fold(word)]}")
        machines[cells["id"]] = cells
    return machines


def _read_words(path: Path, machines: Spec) -> Spec:
    """The vocabulary of descriptions, with its lists split and its references checked."""
    words = _read_toml(path)
    qualifiers = {name for table in QUALIFIER_TABLES for name in words[table]}
    for table in ("plain", *QUALIFIER_TABLES):
        words[table] = {name: _phrases(text) for name, text in words[table].items()}
    for name, noun in words["nouns"].items():
        noun |= {key: _phrases(noun[key]) for key in ("en", "romance", "short") if key in noun}
        kinds = noun.get("kinds", {})
        unknown = {word for key in kinds for word in key.split()} - qualifiers
        named = {text.removeprefix("~") for text in (noun["is"], *kinds.values())}
        unknown |= named - {"", *machines}
        if unknown:
            raise CatalogueError(f"{path}: nouns.{name} names {', '.join(sorted(unknown))}")
    settings = {*_SETTINGS, *words["build"], *machines}
    settings |= {machine["industry"] for machine in machines.values()}
    for name, rule in words["build"].items():
        rule |= {key: _phrases(rule.get(key, "")) for key in _RULE_LISTS}
        unknown = {*rule["if"], *rule["unless"]} - settings
        unknown |= rule.keys() - {"says", *_RULE_LISTS}
        unknown |= {*rule["else"]} - words["build"].keys()
        if unknown:
            raise CatalogueError(f"{path}: build.{name} names {', '.join(sorted(unknown))}")
    return words


def _phrases(text: str) -> list[str]:
    return [" ".join(phrase.split()) for phrase in text.split(",") if phrase.strip()]
