"""Settling what a row says twice or in other terms: its load, its speeds and its shafts."""

from collections.abc import Callable

from calc.sheets.cells import cell_text, exact_text
from calc.sizing.duty.model import TORQUE_CONSTANT
from calc.sizing.duty.motors import frame_shaft
from calc.text.conversions import INCH_IN_MM
from calc.text.errors import excerpt
from calc.text.message import Message, Quantity
from calc.tools.plant.lists.columns.samples import (
    THINNEST,
    YIELDING,
    alike,
    is_near,
    poles_agree,
    relative_diameter,
)
from calc.tools.plant.lists.roles import Role
from calc.tools.plant.lists.rows.row import ListRow, RowEntry

# A belt hardly slows more than this, so a slower machine is behind a gearbox.
_MOST_BELT_RATIO = 6


def restate_figures(row: ListRow) -> ListRow:
    """Restate a row's figures as fields of a duty.

    The speeds come first, since they give the ratio. The ratio then places the machine's shaft,
    and the extremes need the load that is kept.
    """
    if row.value("ratio") == 1:
        row = row.without("ratio")._replace(lacks=("ratio",))
    speed = RowEntry(row.cell("speed"), row.entry("speed").at)
    worded = not row.has("poles") and not str(speed.cell).isdecimal()
    if worded and row.read("poles", speed) and not row.value("speed"):
        # "4 poles", under "Speed".
        row = row.without("speed").giving("poles", speed)
    if row.has("base_speed") and not row.has("speed"):
        row = row.moving("base_speed", "speed")
    if row.has("output_speed", "machine_speed"):
        row = _settle_slow_side(row).without("output_speed", "machine_speed")
    if row.has("output_torque"):
        row = _settle_output_torque(row).without("output_torque")
    if row.has("shaft1") and row.has("frame"):
        row = _compare_frame(row)
    if row.has("machine_shaft"):
        row = _place_machine_shaft(row)
    if not row.number("ratio"):
        row = row.without("efficiency")
    if row.has("power") and row.has("torque"):
        row = _keep_one_load(row)
    if row.has("poles") and row.has("speed"):
        row = _compare_poles(row)
    return settle_extremes(row)


def _settle_slow_side(row: ListRow) -> ListRow:
    """Make the speed after the gearbox give the ratio or the motor's speed, or check them."""
    role: Role = "output_speed" if row.has("output_speed") else "machine_speed"
    slow, fast, ratio = row.value(role), row.motor_speed(), row.value("ratio")
    if not row.has("speed", "poles") and (not fast or role == "machine_speed"):
        return _take_only_speed(row, role, slow, ratio)
    if not (slow and fast):
        return row
    if ratio:
        text = Message("warning.ratio", speed=Quantity(fast / ratio, "rpm"))
        return row if alike(fast / ratio, slow) else row.doubting(text, row.entry(role).at)
    if not row.has("speed") and row.has("poles") and poles_agree(row.value("poles") or 2, slow):
        return row.moving(role, "speed")
    if alike(fast, slow) or row.has("ratio"):
        return row
    speeds = {"fast": Quantity(fast, "rpm"), "slow": Quantity(slow, "rpm")}
    if role == "output_speed" or fast / slow > _MOST_BELT_RATIO or row.has("shaft3"):
        row = row.giving("ratio", RowEntry(fast / slow, row.entry(role).at))
        return row.noting(Message("row.ratio", ratio=fast / slow, **speeds))
    return row.without("machine_shaft").noting(Message("row.other-speed", **speeds))


def _take_only_speed(row: ListRow, role: Role, slow: float | None, ratio: float | None) -> ListRow:
    """Find the motor's speed from the ratio, or else size the coupling at the machine."""
    if slow and ratio:
        row = row.giving("speed", RowEntry(f"{exact_text(slow * ratio)} rpm", row.entry(role).at))
        return row.noting(Message("row.motor-speed", speed=Quantity(slow * ratio, "rpm")))
    row = row.moving(role, "speed")
    if role == "machine_speed":
        return row
    row = row.without("frame", "shaft1", "shaft2").noting(Message("row.output-only"))
    row = row._replace(lacks=(*row.lacks, "frame"))
    return row.moving("shaft3", "shaft1").moving("shaft4", "shaft2")


def _settle_output_torque(row: ListRow) -> ListRow:
    """Take the motor's torque from the gearbox's, where the row gives no load of the motor's."""
    if row.has("power", "torque"):
        return row
    torque, ratio = row.value("output_torque"), row.number("ratio")
    if not (torque and ratio):
        return row.moving("output_torque", "torque")
    motors = torque / ratio / (row.number("efficiency") or 1)
    row = row.giving("torque", RowEntry(motors, row.entry("output_torque").at))
    return row.noting(Message("row.motor-torque", torque=Quantity(motors, "Nm")))


def _compare_frame(row: ListRow) -> ListRow:
    """Doubt a motor's shaft that its frame could not have, as after a slip of the pen."""
    shaft, frame = row.value("shaft1"), str(row.read("frame", row.entry("frame")))
    usual = frame.startswith(("IEC", "NEMA")) and frame_shaft(frame, False, row.catalogue)
    if not (shaft and usual) or is_near(shaft, usual) or is_near(shaft * INCH_IN_MM, usual):
        return row
    if relative_diameter(shaft, row.torque() or 1) < YIELDING:
        # It will be left out, and the row told that.
        return row
    text = Message("warning.far-from-frame", frame=frame, shaft=Quantity(usual, "mm"))
    return row.doubting(text, row.entry("shaft1").at)


def _place_machine_shaft(row: ListRow) -> ListRow:
    """Make the machine's shaft the second, or the fourth if it could carry a gearbox's torque."""
    ratio, shaft = row.number("ratio"), row.value("machine_shaft")
    behind = bool(ratio) and not row.has("shaft4")
    if ratio and behind and not row.has("shaft2") and shaft and (torque := row.torque()):
        behind = relative_diameter(shaft, torque * ratio) >= THINNEST
    to: Role = "shaft4" if behind else "shaft2"
    if not row.has(to):
        return row.moving("machine_shaft", to)
    if shaft != row.value(to):
        row = row.disagreeing(row.entry(to), row.entry("machine_shaft"))
    return row.without("machine_shaft")


def _keep_one_load(row: ListRow) -> ListRow:
    """Keep the power, unless the torque is all that can be read, or is clearly more."""
    power, torque, speed = row.value("power"), row.value("torque"), row.motor_speed()
    if power and torque and speed and not alike(due := TORQUE_CONSTANT * power / speed, torque):
        text = Message("warning.torque", torque=Quantity(due, "Nm"))
        row = row.doubting(text, row.entry("torque").at)
        return row.without("power" if torque > due else "torque")
    return row.without("power" if torque and not power else "torque")


def _compare_poles(row: ListRow) -> ListRow:
    """Drop poles that cannot be read, or that the speed contradicts."""
    poles, speed, frequency = row.value("poles"), row.value("speed"), row.value("frequency")
    if poles is None:
        return row.without("poles")
    # A cell that says "4/8" has its own reading.
    several = any(mark in f"{row.cell('poles')}{row.cell('speed')}" for mark in "/-")
    if speed is None or several or poles_agree(poles, speed):
        return row
    if frequency and alike(120 * frequency / poles, speed):
        return row
    text = Message("warning.poles", poles=poles, speed=Quantity(speed, "rpm"))
    return row.doubting(text, row.entry("poles").at).without("poles")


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
            row = row.giving(name, RowEntry(new, row.entry(name).at if row.has(name) else at))
            if name == "speed":
                # On an inverter, the rated speed is the base, and the poles bound nothing.
                row = row.without("poles").giving("base_speed", RowEntry(rated, at))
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
