"""What an opened row of the calculator gives: the product, its data sheet and its DXF files."""

from collections.abc import Collection
from typing import TypedDict

from calc.present.data_sheet import data_sheet
from calc.present.drawings.bores import bore_drawings
from calc.present.drawings.dxf_files import bore_dxf, outline_dxf
from calc.present.working_html import Working
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.model import Place
from calc.text.html import Html
from calc.tools.select.page import Calculator, calculator_for
from calc.tools.select.product import Product

_LOW_SPEED, _INSTALLED = "low-speed ", "installed "


class DrawingFile(TypedDict):
    name: str
    text: str


class Cards:
    """What the calculator's script calls, with the page's link and the name of one of its rows."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self.catalogue = code, catalogue

    def _card(self, link: str, row: str) -> "OpenCard":
        return OpenCard(calculator_for(link, self.code, self.catalogue), row)

    def working(self, link: str, row: str, address: str, open_folds: list[str]) -> Html:
        return self._card(link, row).working(address, open_folds)

    def data_sheet(self, link: str, row: str, address: str, date: str) -> str:
        return self._card(link, row).data_sheet(address, date)

    def dxf(self, link: str, row: str, date: str) -> DrawingFile:
        return self._card(link, row).dxf(date)

    def outline(self, link: str, row: str, date: str) -> DrawingFile:
        return self._card(link, row).outline(date)


class OpenCard:
    """An opened row.

    `name` is its series' id, after `low-speed ` behind a gearbox or `installed ` for that row.
    """

    def __init__(self, page: Calculator, name: str) -> None:
        assert page.duty is not None
        self.page, self.duty, self.say = page, page.duty, page.say
        place: Place = "low-speed" if name.startswith(_LOW_SPEED) else "high-speed"
        self.row = next(
            row
            for row in page.rows[place]
            if row.result.series.id == name.split()[-1]
            and (row.role == "installed") == name.startswith(_INSTALLED)
        )
        self.result = self.row.result

    def working(self, address: str, open_folds: Collection[str] = ()) -> Html:
        """The product, then the working's folds, of which only the open ones are filled."""
        product = Product(self.row, self.duty, self.say).html(self.page.choices, address)
        return product + Working(self.result, self.say).folds(open_folds)

    def data_sheet(self, address: str, date: str) -> str:
        """The data sheet of this row, with the answer for the drive's other coupling."""
        place = self.result.duty.place
        results = [self.result if own.duty.place == place else own for own in self.page.answers]
        return data_sheet(results, self.duty, self.say, self.page.settings, address, date)

    def dxf(self, date: str) -> DrawingFile:
        drawings = bore_drawings(self.result, self.say)
        return self._file("", bore_dxf(drawings, self.page.settings.get("tag", ""), date, self.say))

    def outline(self, date: str) -> DrawingFile:
        text = outline_dxf([self.result], self.page.settings.get("tag", ""), date, self.say)
        return self._file("-outline", text)

    def _file(self, suffix: str, text: str) -> DrawingFile:
        name = "".join(char if char.isalnum() else "-" for char in self.result.title)
        return {"name": f"{name}{suffix}.dxf", "text": text}
