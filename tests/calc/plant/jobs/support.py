"""Driving the list page's Python as its script does, and a few lists to do it with."""

import json
import re
from html import unescape

from calc.sheets.tasks import finish
from calc.text.errors import InputError
from calc.tools.plant.page.session import ListSession
from tests.calc.plant.lists.support import printed
from tests.support import CATALOGUE

HEAD = "Tag;Machine;kW;rpm;Driver shaft;Driven shaft\n"
PLANT = HEAD + (
    "P-1;Centrifugal pump;4;1440;28;28\n"
    "P-2;Centrifugal pump;7.5;1450;38;38\n"
    "P-3;Centrifugal pump;15;1460;42;42\n"
    "P-4;Centrifugal pump;15;1460;42;42\n"
)


def batch(content, *flags):
    return json.loads(printed(content, "--brief", *flags))


class Page:
    def __init__(self, content=None, code="en", sheet=""):
        self.session = ListSession(code, CATALOGUE)
        content = content.encode() if isinstance(content, str) else content
        if content is None:
            self.reply = self.run("open_empty", "Empty", "")
        else:
            self.reply = self.run("open_file", content, sheet, "Plant", "")

    def run(self, method, *values):
        try:
            return finish(getattr(self.session, method)(*values))
        except InputError as error:
            return {"error": error.labelled(self.session.say)}

    def change(self, method, *values):
        """Give the error, if the change is refused."""
        reply = self.run("change", method, *values)
        if "error" not in reply:
            self.reply |= reply
        return reply.get("error", "")

    def edit(self, keys, **values):
        for name, text in values.items():
            assert self.change("set_value", keys, name, text) == ""

    def press(self, label):
        found = r'data-question="([^"]*)" value="([^"]*)"[^>]*>([^<]*)<'
        buttons = re.findall(found, self.reply["questions"])
        key, value = next((key, value) for key, value, text in buttons if text == label)
        assert self.change("answer", unescape(key), unescape(value), False) == ""

    def table(self, **view):
        return "".join(self.session.table(view)["rows"])

    def verdicts(self, **view):
        return dict(re.findall('data-tag="([^"]*)" data-verdict="([^"]*)"', self.table(**view)))

    def link(self, at):
        return unescape(re.findall('href="(calculator[^"]*)"', self.table())[at])

    def file(self):
        self.session.write_job()
        return self.session.download()

    def rows(self, *flags):
        """The rows as `batch` gives them for the page's saved job."""
        return batch(self.file(), *flags)["rows"]

    def export(self, kind):
        self.run("export", kind)
        return self.session.download()
