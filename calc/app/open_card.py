"""What an opened card of the calculator shows: its working, and its data sheet."""

from calc.app.calculator import Calculator
from calc.report.html.data_sheet import data_sheet
from calc.report.html.opened_card import opened_card
from calc.selection.audit import inspect
from calc.selection.pick import pick


class OpenCard:
    """`size` is the one on view; empty for the card's own."""

    def __init__(self, page: Calculator, series_id: str, size: str) -> None:
        assert page.duty is not None
        self.page = page
        series = page.catalogue.series[series_id]
        self.result = (page.audit and page.audit.result) or pick(page.duty, series)
        self.own_size = self.result.size.key if self.result.size is not None else ""
        if size and size != self.own_size:
            self.result = inspect(page.duty, series, series.table.rows[size])

    def working(self, address: str) -> str:
        return opened_card(self.result, self.own_size, self.page.say, address)

    def data_sheet(self, address: str, date: str) -> str:
        return data_sheet(self.result, self.page.say, self.page.settings, address, date)
