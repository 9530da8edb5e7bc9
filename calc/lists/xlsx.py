"""XLSX through openpyxl, which the browser downloads only when this module is needed."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from openpyxl import load_workbook

from calc.language.errors import InputError
from calc.language.message import Message
from calc.lists import limits


@contextmanager
def _as_input_error() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns of each style and extension that it drops; only values matter here.
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:
        # A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl.
        raise InputError("", Message("error.file-damaged")) from error


def _survey(content: bytes) -> bool:
    """Refuse an oversize workbook, and tell whether it has formulas never calculated."""
    uncalculated = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.MOST_UNPACKED_BYTES:
            most = limits.MOST_UNPACKED_BYTES // limits.MEGABYTE
            raise InputError("", Message("error.file-unpacked", most=most))
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("", Message("error.file-other"))
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                # Searching the raw XML is far quicker than parsing it.
                xml = archive.read(name)
                filled = sum(b"<v>" in row or b"<is>" in row for row in xml.split(b"</row>"))
                if filled > limits.MOST_ROWS + limits.HEADER_SEARCH:
                    raise limits.too_many_rows()
                uncalculated |= bool(re.search(rb"</f>(</c>|<v ?/>|<v></v>)", xml))
    return uncalculated


class Book:
    def __init__(self, content: bytes) -> None:
        with _as_input_error():
            # The values, and the formulas too where some have no value.
            self._views = [
                load_workbook(io.BytesIO(content), read_only=True, data_only=values)
                for values in ((True, False) if _survey(content) else (True,))
            ]
            sheets = self._views[0].worksheets
            self.names = [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]

    def rows(self, name: str) -> Iterator[list[object]]:
        sheets: list[Any] = [view[name] for view in self._views]
        for sheet in sheets:
            # Some programs record the sheet's extent wrongly, which would hide rows.
            sheet.reset_dimensions()
        rows = zip(*(sheet.iter_rows() for sheet in sheets), strict=True)
        while True:
            with _as_input_error():
                views = next(rows, ())
                values = [_value(*cells) for cells in zip(*views, strict=True)]
            if not views:
                return
            yield values


def _value(cell: Any, formula: Any = None) -> object:
    # As text, a formula with no value is an error in its cell; as a blank it would be a default.
    if formula is not None and cell.value is None and cell.data_type == "n":
        return formula.value and str(formula.value)
    # A tag such as 007 is often the number 7 with the format 000.
    if type(cell.value) is int and re.fullmatch("00+", cell.number_format or ""):
        return str(cell.value).zfill(len(cell.number_format))
    return cell.value
