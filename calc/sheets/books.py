"""Opening a workbook by what it holds, whatever its file is called."""

import io
import re
from collections.abc import Iterable
from zipfile import ZipFile

from calc.sheets import limits, ods, spreadsheet_ml, web_page, xls, xlsx
from calc.sheets.grid import Sheet
from calc.sheets.limits import refusal
from calc.sheets.xml_parts import damage_reported

# The flag of a zip member.
_ENCRYPTED = 1


def read_markup(text: str) -> Iterable[Sheet]:
    """The sheets of a workbook that is saved as XML or as a web page."""
    if re.search(r"<(\w+:)?Worksheet\b", text) and not re.search("(?i)<html", text):
        return spreadsheet_ml.read_sheets(_as_utf8(text))
    if "<office:spreadsheet" in text:
        return ods.read_sheets(_as_utf8(text))
    if not re.search(r"(?i)<t[dh]\b", text):
        raise refusal("error.file-other")
    return [web_page.read_sheet(text)]


def _as_utf8(xml: str) -> bytes:
    """XML that is decoded already, without the declaration that may name another encoding."""
    return re.sub(r"^\s*<\?xml [^>]*>", "", xml).encode()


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
        if "mimetype" in archive.namelist() and b"spreadsheet" in archive.read("mimetype"):
            return _ods_sheets(archive)
        main = dict(xlsx.relationships(archive).values()).get("officeDocument", "")
        if not (main.endswith(".xml") and "workbook" in main.lower()):
            raise refusal("error.file-other")
        return xlsx.Book(archive, main).sheets


def _ods_sheets(archive: ZipFile) -> Iterable[Sheet]:
    names, manifest = archive.namelist(), "META-INF/manifest.xml"
    if manifest in names and b"encryption-data" in archive.read(manifest):
        raise refusal("error.file-password")
    shared = [archive.read("styles.xml")] if "styles.xml" in names else []
    return ods.read_sheets(archive.read("content.xml"), *shared)
