"""Runs inside Pyodide: imports all that reading and writing a list can need, so that it ships."""

import importlib

_ENCODINGS = "cp437 ascii latin_1 utf_8_sig utf_16_le".split()


def reach_lists() -> None:
    """What a pasted or delimited list needs."""
    for name in ["calc.tools.plant.page.session", *(f"encodings.{name}" for name in _ENCODINGS)]:
        importlib.import_module(name)


def reach_workbooks() -> None:
    """What is downloaded only when a workbook is read or written."""
    from datetime import datetime

    from calc.present.xlsx import write
    from calc.sheets.books import read_sheets
    from calc.sheets.tasks import finish

    importlib.import_module("calc.tools.plant.quotation.xlsx")
    content = finish(write({"sheet": [["a"], [1.5, datetime(2000, 1, 1)]]}))
    for sheet in read_sheets(content, zipped=True):
        list(sheet.content)
