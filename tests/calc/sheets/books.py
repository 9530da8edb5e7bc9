"""Small workbooks of each kind, written out for a test."""

from xml.sax.saxutils import quoteattr

from calc.sheets.grid import gather
from calc.sheets.opening import open_sheets
from calc.sheets.tasks import finish
from tests.calc.plant.lists.support import zipped


def lines_of(content):
    """The lines of a file's first sheet."""
    _, sheets = open_sheets(content.encode() if isinstance(content, str) else content, len)
    return finish(gather(next(iter(sheets))))


def cells_of(content):
    return [line.cells for line in lines_of(content)]


def ods(*tables, styles="", **parts):
    """Each table is its attributes and its rows, in XML."""
    names = " ".join(
        f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "style", "number")
    )
    body = "".join(f"<table:table {own}>{rows}</table:table>" for own, rows in tables)
    content = f"<office:document-content {names}>{styles}{body}</office:document-content>"
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": mimetype, "content.xml": content, **parts})


def ods_row(*cells, own=""):
    """A cell is its text, or its text and its attributes."""
    pairs = (cell if isinstance(cell, tuple) else (cell, "") for cell in cells)
    xml = (f"<table:table-cell {a}><text:p>{text}</text:p></table:table-cell>" for text, a in pairs)
    return f"<table:table-row {own}>{''.join(xml)}</table:table-row>"


def xml_book(rows, styles="", columns=""):
    """An Excel 2003 workbook of one sheet."""
    sheet = f'<Worksheet ss:Name="S"><Table>{columns}{rows}</Table></Worksheet>'
    return f'<Workbook xmlns="urn:s" xmlns:ss="urn:s"><Styles>{styles}</Styles>{sheet}</Workbook>'


def xml_cell(value, kind="Number", own=""):
    return f'<Cell {own}><Data ss:Type="{kind}">{value}</Data></Cell>'


def xml_format(name, code):
    return f'<Style ss:ID="{name}"><NumberFormat ss:Format={quoteattr(code)}/></Style>'
