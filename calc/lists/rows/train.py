"""Settling what a row says twice or in other terms: its load, its speeds and its shafts."""

from calc.duty.model import TORQUE_CONSTANT
from calc.language.message import Message, Quantity
from calc.lists.cells import exact_text
from calc.lists.columns.evidence import alike, poles_agree, stoutness
from calc.lists.rows.extremes import settle_extremes
from calc.lists.rows.row import ListRow

# A belt hardly slows more than this, so a slower machine is behind a gearbox.
_MOST_BELT_RATIO = 6
# No shaft is made thinner than this for its torque.
_LEAST_STOUTNESS = 4


def settle_train(row: ListRow) -> None:
    """Only the fields of a duty are left among its cells."""
    cells = row.cells
    if "ratio" in cells and row.value("ratio") == 1:
        del cells["ratio"]
        row.lacks.add("ratio")
    if "poles" not in cells and row.reads_as("speed", "poles") and not row.value("speed"):
        # "4 poles", under "Speed".
        row.move("speed", "poles")
        del row.contexts["poles"]
    if "output_speed" in cells or "machine_speed" in cells:
        _settle_slow_side(row)
    if "machine_shaft" in cells:
        _place_machine_shaft(row)
    if not row.number("ratio"):
        cells.pop("efficiency", None)
    if "power" in cells and "torque" in cells:
        _keep_one_load(row)
    if "poles" in cells and "speed" in cells:
        _compare_poles(row)
    settle_extremes(row)


def _settle_slow_side(row: ListRow) -> None:
    cells = row.cells
    role = "output_speed" if "output_speed" in cells else "machine_speed"
    slow, fast, ratio = row.value(role), row.motor_speed(), row.value("ratio")
    if "speed" not in cells and "poles" not in cells and (not fast or role == "machine_speed"):
        _take_only_speed(row, role, slow, ratio)
    elif slow and fast and ratio:
        if not alike(fast / ratio, slow):
            text = Message("warning.ratio", speed=Quantity(fast / ratio, "rpm"))
            row.doubts.append(row.in_cell(row.places[role], text))
    elif (
        slow
        and fast
        and "speed" not in cells
        and "poles" in cells
        and poles_agree(row.value("poles") or 2, slow)
    ):
        row.move(role, "speed")
    elif slow and fast and not alike(fast, slow) and "ratio" not in cells:
        speeds = {"fast": Quantity(fast, "rpm"), "slow": Quantity(slow, "rpm")}
        if role == "output_speed" or fast / slow > _MOST_BELT_RATIO or "shaft3" in cells:
            cells["ratio"], row.places["ratio"] = fast / slow, row.places[role]
            row.notes.append(Message("row.ratio", ratio=fast / slow, **speeds))
        else:
            cells.pop("machine_shaft", None)
            row.notes.append(Message("row.other-speed", **speeds))
    cells.pop("output_speed", None)
    cells.pop("machine_speed", None)


def _take_only_speed(row: ListRow, role: str, slow: float | None, ratio: float | None) -> None:
    """With no motor speed, the ratio gives it, or the coupling is the one at the machine."""
    if slow and ratio:
        row.cells["speed"], row.places["speed"] = (
            f"{exact_text(slow * ratio)} rpm",
            row.places[role],
        )
        row.notes.append(Message("row.motor-speed", speed=Quantity(slow * ratio, "rpm")))
        return
    row.move(role, "speed")
    if role == "output_speed":
        for name in ("frame", "shaft1", "shaft2"):
            row.cells.pop(name, None)
        row.move("shaft3", "shaft1")
        row.move("shaft4", "shaft2")
        row.notes.append(Message("row.output-only"))


def _place_machine_shaft(row: ListRow) -> None:
    """Behind a gearbox the machine has the fourth shaft, if that could carry its torque."""
    cells = row.cells
    ratio = row.number("ratio")
    behind = bool(ratio) and "shaft4" not in cells
    if ratio and behind and "shaft2" not in cells:
        shaft, torque = row.value("machine_shaft"), row.torque()
        behind = not (shaft and torque) or stoutness(shaft, torque * ratio) >= _LEAST_STOUTNESS
    to = "shaft4" if behind else "shaft2"
    if to not in cells:
        row.move("machine_shaft", to)
        return
    one, other = row.value("machine_shaft"), row.value(to)
    if one != other:
        text = Message(
            "warning.disagree",
            other=row.layout.table.cell_name(row.line, row.places["machine_shaft"]),
        )
        row.doubts.append(row.in_cell(row.places[to], text))
    del cells["machine_shaft"]


def _keep_one_load(row: ListRow) -> None:
    """The power, unless the torque is all that can be read, or is clearly more."""
    power, torque, speed = row.value("power"), row.value("torque"), row.motor_speed()
    dropped = "power" if torque and not power else "torque"
    if power and torque and speed:
        expected = TORQUE_CONSTANT * power / speed
        if not alike(expected, torque):
            dropped = "power" if torque > expected else "torque"
            text = Message("warning.torque", torque=Quantity(expected, "Nm"))
            row.doubts.append(row.in_cell(row.places["torque"], text))
    del row.cells[dropped]


def _compare_poles(row: ListRow) -> None:
    """A speed far from what the poles give is a slip of the pen, or not the motor's."""
    poles, speed = row.value("poles"), row.value("speed")
    # These need no poles, and a cell that says "4/8" or "VFD" has its own reading.
    if poles is None:
        del row.cells["poles"]
    if poles is None or speed is None or poles_agree(poles, speed):
        return
    plain = not any(mark in str(row.cells[name]) for name in ("poles", "speed") for mark in "/-")
    frequency = row.value("frequency")
    if plain and not (frequency and alike(120 * frequency / poles, speed)):
        text = Message("warning.poles", poles=poles, speed=Quantity(speed, "rpm"))
        row.doubts.append(row.in_cell(row.places["poles"], text))
        del row.cells["poles"]
