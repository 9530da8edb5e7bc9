"""Columns of extremes, which a duty holds in other terms: a peak ratio, or a range."""

from collections.abc import Callable

from calc.language.errors import excerpt
from calc.language.message import Message
from calc.lists.cells import cell_text, exact_text
from calc.lists.columns.evidence import alike
from calc.lists.rows.row import ListRow

_MILD = 20.0


def settle_extremes(row: ListRow) -> None:
    for role, (name, restate) in _RESTATED.items():
        if role not in row.cells:
            continue
        figure = row.value(role)
        cell, at = row.cells.pop(role), row.places[role]
        if figure is None:
            text = Message("warning.remark", text=excerpt(cell_text(cell)))
            row.doubts.append(row.in_cell(at, text))
        elif (name not in row.cells or row.value(name) is not None) and (
            new := restate(row, figure)
        ):
            row.cells[name] = new
            row.places.setdefault(name, at)
            row.contexts.pop(name, None)


def _peak_ratio(row: ListRow, peak: float) -> object:
    torque = row.torque()
    return torque and max(peak / torque, row.value("peak_ratio") or 1)


def _speeds(row: ListRow, top: float) -> object:
    speed = row.motor_speed()
    if not speed or top < speed or alike(top, speed):
        return None
    # On an inverter, the poles no longer bound the speed.
    row.cells.pop("poles", None)
    return f"{exact_text(speed)} ... {exact_text(top)} rpm"


def _temperatures(row: ListRow, least: float) -> object:
    most = row.number("temperature")
    most = max(least, _MILD) if most is None else most
    return f"{exact_text(least)} ... {exact_text(most)} °C" if least < most else least


def _starts(row: ListRow, daily: float) -> object:
    return max(daily / (row.number("hours") or 24), row.value("starts") or 0)


# Each role's field, and what that field becomes.
_RESTATED: dict[str, tuple[str, Callable[[ListRow, float], object]]] = {
    "peak_torque": ("peak_ratio", _peak_ratio),
    "top_speed": ("speed", _speeds),
    "least_temperature": ("temperature", _temperatures),
    "daily_starts": ("starts", _starts),
}
