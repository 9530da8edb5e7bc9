"""What several figures in a field mean beside the other fields: two speeds, two shafts, a range."""

from calc.duty.motors import MAINS, motor_at
from calc.duty.read import Read
from calc.language.message import Message, Quantity

_PARTNERS = {"shaft1": "shaft2", "shaft2": "shaft1", "shaft3": "shaft4", "shaft4": "shaft3"}
# Further apart than this, `42/110` is more likely a diameter and a length.
_MOST_UNLIKE_SHAFTS = 1.8
# Further apart than this, `1470/58` is more likely a gearbox's two speeds.
_MOST_UNLIKE_SPEEDS = 4.2
# °C. No maker's range ends between these, but Renk gives no factor for a limiter in frost.
_MILD = (-20, 70)
_SPEED_FIELDS = ("speed", "poles", "frequency")


def settle_pairs(read: Read) -> None:
    names = [name for name, reading in read.readings.items() if reading.figures]
    if not names:
        return
    _settle_running(read)
    for name in names:
        if name in _PARTNERS:
            _settle_shafts(read, name)
        elif name == "temperature":
            _settle_temperature(read)
        elif name not in ("power", *_SPEED_FIELDS):
            read.inferences.append(_taken("assumed.worst", read, name))


def _taken(key: str, read: Read, name: str) -> Message:
    """A sentence on the field's figures and the one taken, in the units that were typed."""
    figures = {figure.value: figure.typed for figure in read.readings[name].figures}
    return Message(
        key,
        field=Message(f"field.{name}"),
        figures=list(figures.values()),
        value=figures[read.values[name]],
    )


def _settle_running(read: Read) -> None:
    """Keep the power and speed of the highest torque. The top speed is found from the readings."""
    values = read.values
    powers, speeds, poles, mains = map(read.figures, ("power", *_SPEED_FIELDS))
    # The field that tells the speeds, and its figures from the slowest up.
    name, steps = "speed", speeds
    if not speeds:
        name, steps = ("poles", poles[::-1]) if len(poles) > 1 else ("frequency", mains)
    else:
        _settle_beside_speed(read, speeds, poles, mains)
    rated = len(powers) > 1 and read.readings["power"].joint == "/"
    if len(powers) == len(steps) > 1 and rated:
        exponent = 1 if name == "poles" else -1
        values["power"], values[name] = max(
            zip(powers, steps, strict=True), key=lambda pair: pair[0] * pair[1] ** exponent
        )
        read.inferences.append(_taken("assumed.rating", read, "power"))
    elif rated:
        read.doubts.append(_taken("doubt.ratings", read, "power"))
    elif len(powers) > 1:
        read.inferences.append(_taken("assumed.worst", read, "power"))
    if len(speeds) > 1:
        if "torque" in values:
            values["speed"] = speeds[-1]
        speed, top = Quantity(values["speed"], "rpm"), Quantity(speeds[-1], "rpm")
        if rated or "torque" in values:
            read.inferences.append(Message("assumed.speeds", speed=speed, top=top))
        else:
            read.inferences.append(Message("assumed.speed-range", speed=speed, top=top))
        if read.readings["speed"].joint == "/" and speeds[-1] > _MOST_UNLIKE_SPEEDS * speeds[0]:
            read.doubts.append(_taken("doubt.speeds", read, "speed"))


def _settle_beside_speed(
    read: Read, speeds: list[float], poles: list[float], mains: list[float]
) -> None:
    """With a speed, poles and frequency only have to allow it, unless they tell of other speeds."""
    if len(poles) > 1:
        read.values["poles"] = poles[0]
    if len(mains) > 1:
        motor = motor_at(speeds[-1], None) if tuple(mains) == MAINS else None
        read.values["frequency"] = motor.frequency if motor else mains[-1]
    for name, figures in (("poles", poles), ("frequency", mains)):
        if len(figures) > len(speeds) and tuple(figures) != MAINS:
            read.doubts.append(_taken("doubt.other-speeds", read, name))


def _settle_shafts(read: Read, name: str) -> None:
    reading, partner = read.readings[name], _PARTNERS[name]
    sizes = read.figures(name)
    # A frame gives the driver's shaft, so two figures for the machine's are not one for each.
    taken = partner in read.values or (partner == "shaft1" and "frame" in read.values)
    if taken or reading.joint != "/" or len(reading.figures) > 2:
        if len(sizes) > 1:
            read.doubts.append(_taken("doubt.shafts", read, name))
        return
    for shaft, figure in zip(sorted((name, partner)), reading.figures, strict=True):
        read.values[shaft], read.readings[shaft] = figure.value, figure
    read.readings[name] = read.readings[name]._replace(figures=reading.figures, joint="/")
    read.split.add(partner)
    first, second = (Quantity(figure.value, "mm") for figure in reading.figures)
    # `19/32` is also a fraction of an inch.
    fraction = reading.bare and second.value == 32 and first.value % 2 == 1 and first < second
    if fraction or sizes[-1] > _MOST_UNLIKE_SHAFTS * sizes[0]:
        read.doubts.append(Message("doubt.two-shafts", first=first, second=second))
    else:
        read.inferences.append(Message("assumed.two-shafts", first=first, second=second))


def _settle_temperature(read: Read) -> None:
    figures = read.figures("temperature")
    cold = figures[0] < (0 if read.values.get("need") == "limiter" else _MILD[0])
    hot = figures[-1] > _MILD[1]
    if cold and not hot:
        read.values["temperature"] = figures[0]
    if cold and hot:
        read.doubts.append(_taken("doubt.temperatures", read, "temperature"))
    else:
        read.inferences.append(_taken("assumed.worst", read, "temperature"))
