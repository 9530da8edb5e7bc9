"""Every drive's data sheet, to print at one go."""

from calc.present.data_sheet import data_sheet
from calc.sheets.tasks import Task
from calc.sizing.duty.link import write_link
from calc.tools.plant.page.links import link_values
from calc.tools.plant.results.summary import Summary


def data_sheets(summary: Summary, keys: list[int], calculator: str, date: str) -> Task[list[str]]:
    """A sheet for each of these drives that is sized. `calculator` is that page's address."""
    sheets = []
    for count, key in enumerate(keys):
        row, whole = summary.sized.rows[key].kept, summary.sized.row(key)
        settings = {"project": summary.job.name, "tag": summary.name(row)}
        address = f"{calculator}#{write_link(link_values(row, summary))}"
        if (duty := whole.sized.drive.duty) and whole.results:
            sheets.append(data_sheet(whole.results, duty, summary.say, settings, address, date))
        yield count
    return sheets
