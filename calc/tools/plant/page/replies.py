"""What the list page's script is told. Each text that it puts in the page as it is, is HTML."""

from typing import NotRequired, TypedDict


class ColumnsReply(TypedDict):
    """How the list's columns were read."""

    columns: str
    line: str
    # Whether a column gives the load.
    complete: bool


class Overview(TypedDict):
    """The open job, after any change."""

    tally: str
    remarks: str
    questions: str
    open_questions: int
    skipped: str
    changed: str
    usual: str
    undo: bool
    redo: bool
    defaults: str
    series: str
    fewest_sizes: bool
    last_key: int
    # Absent where the change has left the columns as they were.
    reading: NotRequired[ColumnsReply]


class Opened(Overview):
    """With what the user types in boxes, which a later change leaves alone."""

    name: str
    terms: dict[str, str | bool]
    spares: dict[str, int]


class TableReply(TypedDict):
    frame: str
    rows: list[str]
    # Of every row that the filters let through, on any page.
    keys: list[int]
    totals: str
    points: list[tuple[str, str]]


class BillReply(TypedDict):
    bill: str
    spares: str
    saving: str


class Written(TypedDict):
    """The job whose file is ready."""

    name: str
    count: int
