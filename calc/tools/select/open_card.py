"""What an opened row of the calculator gives: the product, its data sheet and its DXF files."""

from collections.abc import Collection

from calc.present.data_sheet import data_sheet
from calc.present.drawings.bore_dxf import bore_dxf
from calc.present.drawings.bore_geometry import bore_drawings
from calc.present.drawings.outline_dxf import outline_dxf
from calc.present.working_html import Working
from calc.sizing.duty.model import Place
from calc.tools.select.page import Calculator
from calc.tools.select.product import Product

_LOW_SPEED, _INSTALLED = "low-speed ", "installed "


class OpenCard:
    """`name` is a series id, after `low-speed ` behind a gearbox or `installed ` for that row."""

    def __init__(self, page: Calculator, name: str) -> None:
        assert page.duty is not None
        self.page, self.duty, self.say = page, page.duty, page.say
        place: Place = "low-speed" if name.startswith(_LOW_SPEED) else "high-speed"
        self.entry = next(
            entry
            for entry in page.entries[place]
            if entry.result.series.id == name.split()[-1]
            and (entry.role == "installed") == name.startswith(_INSTALLED)
        )
        self.result = self.entry.result

    def working(self, address: str, open_folds: Collection[str] = ()) -> str:
        """The product, then the working's folds, of which only the open ones are filled."""
        product = Product(self.entry, self.duty, self.say)
        return product.html(self.page.choices, address) + Working(self.result, self.say).folds(
            open_folds
        )

    def data_sheet(self, address: str, date: str) -> str:
        """Of this row, with the answer for the drive's other coupling."""
        place = self.result.duty.place
        results = [self.result if own.duty.place == place else own for own in self.page.answers]
        return data_sheet(results, self.duty, self.say, self.page.settings, address, date)

    def dxf(self, date: str) -> dict[str, str]:
        drawings = bore_drawings(self.result, self.say)
        return self._file("", bore_dxf(drawings, self.page.settings.get("tag", ""), date, self.say))

    def outline(self, date: str) -> dict[str, str]:
        text = outline_dxf([self.result], self.page.settings.get("tag", ""), date, self.say)
        return self._file("-outline", text)

    def _file(self, suffix: str, text: str) -> dict[str, str]:
        name = "".join(char if char.isalnum() else "-" for char in self.result.title)
        return {"name": f"{name}{suffix}.dxf", "text": text}
