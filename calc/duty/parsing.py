"""Reading a duty's fields from what was typed, in a form, a flag, a link or a list's row."""

import re
from collections.abc import Mapping
from math import isclose

from calc.catalogue.model import Catalogue
from calc.duty.fields import ENGINES, FIELDS
from calc.duty.pairs import settle_pairs
from calc.duty.read import Read
from calc.language.errors import InputError, excerpt, not_a_choice
from calc.language.message import Message, Quantity
from calc.reading.field import Field
from calc.reading.frames import read_frame
from calc.reading.machines import find_machine, read_machine
from calc.reading.numbers import ALONE, Context, Reading, read_number
from calc.reading.units import UNITS
from calc.reading.words import cylinders_in, match_choice

__all__ = ["Read", "is_blank", "read_field", "read_fields"]

# Fields that people give in another unit without saying so.
_UNIT_MATTERS = "power absorbed_power torque shaft1 shaft2 shaft3 shaft4".split()
# Not so low that 0.85 under a heading in % would pass for a hundredth of it.
_LOAD_SHARE = Field("absorbed_power", "share", 0.05, 1)


def read_fields(
    typed: Mapping[str, object], catalogue: Catalogue, contexts: Mapping[str, Context] | None = None
) -> Read:
    """Read every field, so that each bad one is reported, not only the first."""
    read = Read()
    for name, value in typed.items():
        if is_blank(value):
            continue
        field, context = FIELDS[name], (contexts or {}).get(name, ALONE)
        try:
            if name == "absorbed_power" and "%" in f"{value}{context.unit}":
                field = _LOAD_SHARE
            if field.kind in UNITS:
                _add_number(read, name, read_number(field, value, context), value)
                if read.readings[name].bare and name in _UNIT_MATTERS:
                    read.unitless.append(name)
            elif field.kind == "machine":
                _add_machine(read, _text(value), catalogue)
            else:
                read.values[name] = read_field(field, value, catalogue)
        except InputError as error:
            read.errors.append(error)
    _add_figures_beside(read, typed, catalogue)
    settle_pairs(read)
    _take_share_of_power(read)
    _excuse_frame(read, typed)
    engine = read.values.get("driver") in ENGINES and is_blank(typed.get("cylinders"))
    if engine and (cylinders := cylinders_in(str(typed["driver"]))):
        read.values["cylinders"] = float(cylinders)
    return read


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def read_field(
    field: Field, value: object, catalogue: Catalogue, context: Context = ALONE
) -> float | str | bool:
    """The value alone. `read_fields` also keeps a range, a second shaft and any doubt."""
    if field.kind in UNITS:
        return read_number(field, value, context).value
    text = _text(value)
    if field.kind == "machine":
        return find_machine(text, catalogue)
    if field.kind == "frame":
        return read_frame(text, catalogue)
    choice = match_choice(text, field.choices)
    if choice is None:
        raise not_a_choice(field.name, text, field.choices)
    return choice == "true" if field.kind == "flag" else choice


def _text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{value:g}" if abs(value) < 1e9 else "∞"
    return str(value).strip()


def _add_number(read: Read, name: str, reading: Reading, given: object) -> None:
    read.values[name], read.readings[name] = reading.value, reading
    if reading.doubt:
        read.doubts.append(reading.doubt)
        # A column's unit goes to the first figure, and the others share it.
        unit = "" if reading.typed.unit == FIELDS[name].unit else reading.typed.unit
        read.written[name] = re.sub(r"^[0-9.,/ ]+(?=[-x×*])", rf"\g<0> {unit} ", _text(given))
    elif reading.figures or reading.typed.unit == "in":
        joint = " ... " if reading.joint == "-" else " / "
        figures = reading.figures or (reading,)
        bare = all(figure.bare and figure.typed.unit != "in" for figure in figures)
        read.written[name] = joint.join(_written(figure, bare) for figure in figures)
    if reading.drives > 1:
        power = Quantity(reading.value, "kW")
        read.inferences.append(Message("assumed.each", count=reading.drives, power=power))


def _add_figures_beside(read: Read, typed: Mapping[str, object], catalogue: Catalogue) -> None:
    """The poles of `15 kW 4P` fill their own field, and must not contradict it."""
    for source, reading in [*read.readings.items()]:
        for name, text in reading.beside:
            found = read_fields({name: text}, catalogue)
            read.errors += [InputError(source, error.message) for error in found.errors]
            said = {"text": excerpt(text), "field": Message(f"field.{name}")}
            if is_blank(typed.get(name)):
                read.values |= found.values
                read.readings |= found.readings
                read.written |= found.written
                read.inferences.append(Message("assumed.beside", **said))
            elif not _agree(found.values.get(name), read.values.get(name)):
                read.doubts.append(Message("doubt.beside", **said))
                read.written[source] = _text(typed[source])


def _agree(one: object, other: object) -> bool:
    """1500 rpm is a way of saying 1460."""
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=0.06)
    return one == other


def _add_machine(read: Read, text: str, catalogue: Catalogue) -> None:
    found = read_machine(text, catalogue)
    read.values["machine"] = found.machine
    said = {"text": excerpt(text, 80), "machine": catalogue.machines[found.machine]}
    if not found.sure:
        read.doubts.append(Message("doubt.machine", **said))
        read.written["machine"] = text
    elif not found.exact:
        read.inferences.append(Message("assumed.description", **said))


def _written(reading: Reading, bare: bool) -> str:
    number = f"{reading.typed.value:.12g}"
    # Exactly three decimals could be read as thousands.
    number += "0" * (len(number.partition(".")[2]) == 3)
    return number if bare else f"{number} {reading.typed.unit}".strip()


def _take_share_of_power(read: Read) -> None:
    share = read.readings.get("absorbed_power")
    if share is None or share.typed.unit != "%":
        return
    if "power" in read.values:
        read.values["absorbed_power"] = power = read.values["power"] * share.value
        read.inferences.append(
            Message("assumed.load-share", share=share.typed, power=Quantity(power, "kW"))
        )
    else:
        del read.values["absorbed_power"]
        read.errors.append(InputError("absorbed_power", Message("error.share-of-power")))


def _excuse_frame(read: Read, typed: Mapping[str, object]) -> None:
    """A frame is only there to give the driver's shaft."""
    if "shaft1" in read.values and any(error.field == "frame" for error in read.errors):
        read.errors = [error for error in read.errors if error.field != "frame"]
        read.inferences.append(Message("assumed.frame-unread", text=excerpt(_text(typed["frame"]))))
