"""A job's list as JSON: its tables cell by cell, so that the original file is not needed."""

import re
from datetime import date, datetime
from math import isfinite
from typing import Any, TypeVar, get_args

from calc.sheets import limits
from calc.sheets.cells import Aside, Formatted, Line, Uncalculated
from calc.tools.plant.lists.drive_list import DriveList
from calc.tools.plant.lists.tables.skipped import Skipped, Why
from calc.tools.plant.lists.tables.table import ListTable

JsonObject = dict[str, Any]
# No file numbers a row beyond a signed 32-bit integer.
_ROW_LIMIT = 2**31
_Kind = TypeVar("_Kind")


def of_type(kind: type[_Kind], value: object) -> _Kind:
    """The value, if JSON gave it this very type. Raises `ValueError`."""
    if type(value) is not kind:
        raise ValueError(value)
    return value


def require(holds: object) -> None:
    if not holds:
        raise ValueError


def list_data(drives: DriveList) -> JsonObject:
    return {
        "separator": drives.separator,
        "sheets": drives.sheets,
        "tables": [
            {
                "titles": [*map(_line_data, table.titles)],
                "header": [*map(_line_data, table.header)],
                "lines": [*map(_line_data, table.lines)],
                "transposed": table.transposed,
            }
            for table in drives.tables
        ],
        "skipped": [_line_data(line) | {"why": why} for line, why in drives.skipped],
    }


def _line_data(line: Line) -> JsonObject:
    cells = [cell if cell is None or type(cell) is str else _cell_data(cell) for cell in line.cells]
    rare = {"sheet": line.sheet, "aside": line.aside, "merged": sorted(line.merged)}
    return {"row": line.number, "cells": cells} | {name: rare[name] for name in rare if rare[name]}


def _cell_data(cell: object) -> object:
    if isinstance(cell, Formatted):
        return {"text": str(cell), "number": cell.number, "format": cell.code}
    if isinstance(cell, Uncalculated):
        return {"formula": str(cell)}
    if isinstance(cell, int) or (isinstance(cell, float) and isfinite(cell)):
        return cell
    return {"date": str(cell)} if hasattr(cell, "year") else str(cell)


def read_list_data(data: JsonObject) -> DriveList:
    """Read what `list_data` wrote. Raises `ValueError`, `KeyError` or `TypeError` if damaged."""
    tables = [
        ListTable(
            _lines(table["header"]),
            _lines(table["lines"]),
            _lines(table["titles"]),
            of_type(bool, table["transposed"]),
        )
        for table in of_type(list, data["tables"])
    ]
    sheets = [of_type(str, name) for name in of_type(list, data["sheets"])]
    skipped = [Skipped(_line(line), line["why"]) for line in of_type(list, data["skipped"])]
    require(all(why in get_args(Why) for _, why in skipped))
    require(all(0 < len(table.lines) <= limits.MOST_ROWS for table in tables))
    lines = [line for table in tables for line in table.lines]
    require(all(line.texts for line in lines))
    require({line.sheet for line in (*lines, *(s.line for s in skipped))} <= ({*sheets} or {""}))
    require(data["separator"] in ("", ",", ";", "\t", "|"))
    return DriveList(data["separator"], sheets, tables, skipped)


def _lines(data: object) -> list[Line]:
    return [*map(_line, of_type(list, data))]


def _line(data: JsonObject) -> Line:
    cells = [cell if type(cell) is str else _cell(cell) for cell in of_type(list, data["cells"])]
    aside, number = data.get("aside", ""), of_type(int, data["row"])
    require(len(cells) <= limits.MOST_COLUMNS and 0 < number < _ROW_LIMIT)
    require(aside in get_args(Aside))
    merged = frozenset(of_type(int, at) for at in data.get("merged", ()))
    return Line(number, [*cells], of_type(str, data.get("sheet", "")), aside, merged)


def _cell(data: Any) -> object:
    if type(data) is not dict:
        require(data is None or isfinite(data))
        return data
    if "formula" in data:
        return Uncalculated(of_type(str, data["formula"]))
    if "date" in data:
        is_day = re.fullmatch("[0-9-]+", of_type(str, data["date"]))
        return (date if is_day else datetime).fromisoformat(data["date"])
    require(isfinite(data["number"]))
    return Formatted.of(of_type(str, data["text"]), data["number"], of_type(str, data["format"]))
