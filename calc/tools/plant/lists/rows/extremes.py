"""Columns of extremes, which a duty holds in other terms: a peak ratio, or a range."""

from collections.abc import Callable

from calc.sheets.cells import cell_text, exact_text
from calc.text.errors import excerpt
from calc.text.message import Message, Quantity
from calc.tools.plant.lists.columns.evidence import alike
from calc.tools.plant.lists.roles import Role
from calc.tools.plant.lists.rows.row import Entry, ListRow

_MILD = 20.0


def settle_extremes(row: ListRow) -> ListRow:
    """Restate each extreme in its field, unless that field's own cell cannot be read."""
    for role, (name, restate) in _RESTATED.items():
        if role not in row.entries:
            continue
        figure, (cell, at, _) = row.value(role), row.entry(role)
        row, rated = row.without(role), row.motor_speed()
        if role == "peak_torque" and figure and figure < (running := row.torque() or 0):
            row = row.doubting(Message("warning.low-peak", torque=Quantity(running, "Nm")), at)
        elif figure is None:
            row = row.doubting(Message("warning.remark", text=excerpt(cell_text(cell))), at)
        elif (not row.has(name) or row.value(name) is not None) and (new := restate(row, figure)):
            row = row.giving(name, Entry(new, row.entry(name).at if row.has(name) else at))
            if name == "speed":
                # On an inverter, the rated speed is the base, and the poles bound nothing.
                row = row.without("poles").giving("base_speed", Entry(rated, at))
    return row


def _peak_ratio(row: ListRow, peak: float) -> object:
    torque = row.torque()
    return torque and max(peak / torque, row.value("peak_ratio") or 1)


def _speeds(row: ListRow, top: float) -> object:
    speed = row.motor_speed()
    if not speed or top < speed or alike(top, speed):
        return None
    return f"{exact_text(speed)} ... {exact_text(top)} rpm"


def _temperatures(row: ListRow, least: float) -> object:
    most = row.number("temperature")
    most = max(least, _MILD) if most is None else most
    return f"{exact_text(least)} ... {exact_text(most)} °C" if least < most else least


def _starts(row: ListRow, daily: float) -> object:
    return max(daily / (row.number("hours") or 24), row.value("starts") or 0)


# Each role's field, and what that field becomes.
_RESTATED: dict[Role, tuple[Role, Callable[[ListRow, float], object]]] = {
    "peak_torque": ("peak_ratio", _peak_ratio),
    "top_speed": ("speed", _speeds),
    "least_temperature": ("temperature", _temperatures),
    "daily_starts": ("starts", _starts),
}
