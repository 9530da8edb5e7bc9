"""Quoting a plant: from a drive list to a job, its bill and its quotation."""

from calc.tools.declaration import Part, Tool

TOOL = Tool(
    page="lists",
    part=Part(
        "plant",
        entry="calc.tools.plant.page.session:ListSession",
        needs=("replace",),
        modules=tuple(f"encodings.{name}" for name in "cp437 latin_1 utf_8_sig utf_16_le".split()),
        messages=("sheets", "tools/plant"),
    ),
    commands="calc.tools.plant.command.batch",
    later_parts=(
        Part("workbook-readers", needs=("plant",), modules=("calc.sheets.books",), on_demand=True),
        Part(
            "workbook-writer",
            needs=("plant",),
            modules=("calc.tools.plant.quotation.xlsx",),
            on_demand=True,
        ),
    ),
)
