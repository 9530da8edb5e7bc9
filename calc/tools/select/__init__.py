"""Sizing one drive: the calculator, and the commands `select` and `machines`."""

from calc.tools.declaration import Part, Tool

TOOL = Tool(
    page="calculator",
    part=Part("select", entry="calc.tools.select.page:CalculatorPage"),
    commands="calc.tools.select.command",
    # An opened row, which follows the first answer.
    later_parts=(Part("working", entry="calc.tools.select.open_card:Cards", needs=("select",)),),
)
