"""Opening a workbook by what it holds, whatever its file is called."""

import io
import re
from collections.abc import Iterable
from zipfile import ZipFile

from calc.lists import limits
from calc.lists.files import ods, spreadsheet_ml, web_page, xls, xlsx
from calc.lists.files.grid import Sheet
from calc.lists.files.workbooks import damage_reported
from calc.lists.limits import refusal


def read_markup(text: str) -> Iterable[Sheet]:
    if re.search(r"<(\w+:)?Worksheet\b", text) and not re.search("(?i)<html", text):
        # The text is decoded already, whatever its declaration says.
        return spreadsheet_ml.read_sheets(re.sub(r"^\s*<\?xml [^>]*>", "", text).encode())
    if not re.search(r"(?i)<t[dh]\b", text):
        raise refusal("error.file-other")
    return [web_page.read_sheet(text)]


def read_sheets(content: bytes, zipped: bool) -> Iterable[Sheet]:
    with damage_reported():
        if not zipped:
            return xls.read_sheets(content)
        archive = ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > limits.MOST_UNPACKED_BYTES:
            most = limits.MOST_UNPACKED_BYTES // limits.MEGABYTE
            raise refusal("error.file-unpacked", most=most)
        if "mimetype" in archive.namelist() and b"spreadsheet" in archive.read("mimetype"):
            return ods.read_sheets(archive)
        main = dict(xlsx.relationships(archive).values()).get("officeDocument", "")
        if not (main.endswith(".xml") and "workbook" in main.lower()):
            raise refusal("error.file-other")
        return xlsx.Book(archive, main).sheets
