"""Opening a workbook by what it holds, whatever its file is called."""

import io
import re
from collections.abc import Iterable
from zipfile import ZipFile

from calc.sheets import limits, ods, spreadsheet_ml, web_page, xls, xlsx
from calc.sheets.grid import Sheet
from calc.sheets.limits import refusal
from calc.sheets.xml_parts import damage_reported, member

# The flag of a zip member.
_ENCRYPTED = 1


def read_markup(text: str) -> Iterable[Sheet]:
    """The sheets of a workbook that is saved as XML or as a web page."""
    # The declaration may name the encoding that the text no longer has.
    xml = re.sub(r"^\s*<\?xml [^>]*>", "", text)
    if re.search(r"<(\w+:)?Worksheet\b", text) and not re.search("(?i)<html", text):
        return spreadsheet_ml.read_sheets(xml.encode())
    if "<office:spreadsheet" in text:
        return ods.read_sheets(xml.encode())
    if not re.search(r"(?i)<t[dh]\b", text):
        raise refusal("error.file-other")
    return [web_page.read_sheet(text)]


def read_sheets(content: bytes, zipped: bool) -> Iterable[Sheet]:
    """The sheets of an XLSX or ODS file, which are zipped, or of an XLS file."""
    with damage_reported():
        if not zipped:
            return xls.read_sheets(content)
        archive = ZipFile(io.BytesIO(content))
        if any(entry.flag_bits & _ENCRYPTED for entry in archive.infolist()):
            raise refusal("error.file-password")
        if sum(entry.file_size for entry in archive.infolist()) > limits.MOST_UNPACKED_BYTES:
            most = limits.MOST_UNPACKED_BYTES // limits.MEGABYTE
            raise refusal("error.file-unpacked", most=most)
        if b"spreadsheet" in member(archive, "mimetype"):
            if b"encryption-data" in member(archive, "META-INF/manifest.xml"):
                raise refusal("error.file-password")
            return ods.read_sheets(archive.read("content.xml"), member(archive, "styles.xml"))
        main = dict(xlsx.relationships(archive).values()).get("officeDocument", "")
        if not (main.endswith(".xml") and "workbook" in main.lower()):
            raise refusal("error.file-other")
        return xlsx.Book(archive, main).sheets
