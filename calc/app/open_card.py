"""What an opened card of the calculator gives: its working, its data sheet and its DXF."""

from calc.app.calculator import Calculator
from calc.report.drawings.bore_dxf import bore_dxf
from calc.report.drawings.bore_geometry import bore_drawings
from calc.report.html.data_sheet import data_sheet
from calc.report.html.opened_card import opened_card
from calc.selection.audit import inspect

_LOW_SPEED = "low-speed "


class OpenCard:
    """`name` is a series id, after `low-speed ` behind a gearbox. `size` is the one on view."""

    def __init__(self, page: Calculator, name: str, size: str) -> None:
        assert page.duty is not None
        self.page, self.duty = page, page.duty
        if page.audit and page.audit.result:
            self.result = page.audit.result
        else:
            selection = page.selection.low_speed if name.startswith(_LOW_SPEED) else page.selection
            assert selection is not None
            series_id = name.removeprefix(_LOW_SPEED)
            self.result = next(r for r in selection.results if r.series.id == series_id)
        own, series = self.result, self.result.series
        self.own_size = own.size.key if own.size is not None else ""
        if size and size != self.own_size:
            self.result = inspect(own.duty, series, series.table.rows[size])

    def working(self, address: str) -> str:
        return opened_card(self.result, self.own_size, self.duty, self.page.say, address)

    def data_sheet(self, address: str, date: str) -> str:
        page = self.page
        return data_sheet(self.result, self.duty, page.say, page.settings, address, date)

    def dxf(self, date: str) -> dict[str, str]:
        name = "".join(char if char.isalnum() else "-" for char in self.result.title)
        say, tag = self.page.say, self.page.settings.get("tag", "")
        return {
            "name": f"{name}.dxf",
            "text": bore_dxf(bore_drawings(self.result, say), tag, date, say),
        }
