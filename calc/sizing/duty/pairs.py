"""What several figures in a field mean beside the other fields: two speeds, two shafts, a range."""

from calc.sizing.checks.working import mm
from calc.sizing.duty.motors import MAINS, motor_at
from calc.sizing.duty.read import Read
from calc.text.message import Message, Quantity

_PARTNERS = {"shaft1": "shaft2", "shaft2": "shaft1", "shaft3": "shaft4", "shaft4": "shaft3"}
# Further apart than this, `42/110` is more likely a diameter and a length.
_MOST_UNLIKE_SHAFTS = 1.8
# Further apart than this, `1470/58` is more likely a gearbox's two speeds.
_MOST_UNLIKE_SPEEDS = 4.2
# °C. No maker's range ends between these, but a limiter's factor is lacking in frost.
_MILD = (-20, 70)
_SPEED_FIELDS = ("speed", "poles", "frequency")


def settle_pairs(read: Read) -> Read:
    """Choose the figure that counts in each field that has several, and say which."""
    names = [name for name, reading in read.readings.items() if reading.figures]
    if not names:
        return read
    read = read.plus(_motor_beside_speed(read))
    read = read.plus(_highest_torque(read))
    read = read.plus(_speed_range(read))
    for name in names:
        if name in _PARTNERS:
            read = read.plus(_two_shafts(read, name))
        elif name == "temperature":
            read = read.plus(_worst_temperature(read))
        elif name not in ("power", *_SPEED_FIELDS):
            read = read.plus(Read(inferences=[_taken("assumed.worst", read, name)]))
    return read


def _taken(key: str, read: Read, name: str, value: float | None = None) -> Message:
    """A sentence on the field's figures and the one taken, in the units that were typed."""
    figures = {figure.value: figure.typed for figure in read.readings[name].figures}
    taken = figures[read.values[name] if value is None else value]
    return Message(key, field=Message(f"field.{name}"), figures=list(figures.values()), value=taken)


def _motor_beside_speed(read: Read) -> Read:
    """The poles and frequency that allow the speed, with a doubt if they tell of other speeds."""
    speeds, poles, mains = map(read.figures, _SPEED_FIELDS)
    if not speeds:
        return Read()
    values = {"poles": poles[0]} if len(poles) > 1 else {}
    if len(mains) > 1:
        motor = motor_at(speeds[-1], None) if tuple(mains) == MAINS else None
        values["frequency"] = motor.frequency if motor else mains[-1]
    doubts = [
        _taken("doubt.other-speeds", read, name, values[name])
        for name, figures in (("poles", poles), ("frequency", mains))
        if len(figures) > len(speeds) and tuple(figures) != MAINS
    ]
    return Read(values, doubts=doubts)


def _highest_torque(read: Read) -> Read:
    """Of several powers, the one that gives the highest torque, with its own speed."""
    powers, speeds, poles, mains = map(read.figures, ("power", *_SPEED_FIELDS))
    # The field that tells the speeds, and its figures from the slowest up.
    name, steps = "speed", speeds
    if not speeds:
        name, steps = ("poles", poles[::-1]) if len(poles) > 1 else ("frequency", mains)
    if not read.has_ratings:
        return Read(inferences=[_taken("assumed.worst", read, "power")] if powers[1:] else [])
    if len(powers) != len(steps):
        return Read(doubts=[_taken("doubt.ratings", read, "power")])
    # The torque grows with the poles, and falls with the speed or the frequency.
    exponent = 1 if name == "poles" else -1
    power, at = max(zip(powers, steps, strict=True), key=lambda pair: pair[0] * pair[1] ** exponent)
    said = _taken("assumed.rating", read, "power", power)
    return Read({"power": power, name: at}, inferences=[said])


def _speed_range(read: Read) -> Read:
    """Of several speeds, the one at which the torque is sized. The readings keep the top speed."""
    speeds, by_torque = read.figures("speed"), "torque" in read.values
    if len(speeds) < 2:
        return Read()
    speed = speeds[-1] if by_torque else read.values["speed"]
    said = Message("assumed.speeds", speed=Quantity(speed, "rpm"), top=Quantity(speeds[-1], "rpm"))
    unlike = read.readings["speed"].joint == "/" and speeds[-1] > _MOST_UNLIKE_SPEEDS * speeds[0]
    doubts = [_taken("doubt.speeds", read, "speed", speed)] if unlike else []
    # One power over a range waits for its base speed.
    settled = by_torque or read.has_ratings
    return Read({"speed": speed}, inferences=[said] if settled else [], doubts=doubts)


def _two_shafts(read: Read, name: str) -> Read:
    """`55/60` as one figure for each shaft, where the other shaft is not given."""
    reading, partner, sizes = read.readings[name], _PARTNERS[name], read.figures(name)
    # A frame gives the driver's shaft, so two figures for the machine's are not one for each.
    taken = partner in read.values or (partner == "shaft1" and "frame" in read.values)
    if taken or reading.joint != "/" or len(reading.figures) > 2:
        return Read(doubts=[_taken("doubt.shafts", read, name)] if sizes[1:] else [])
    readings = dict(zip(sorted((name, partner)), reading.figures, strict=True))
    values = {shaft: figure.value for shaft, figure in readings.items()}
    readings[name] = readings[name]._replace(figures=reading.figures, joint="/")
    part = Read(values, readings=readings, split=[partner])
    first, second = map(mm, values.values())
    # `19/32` is also a fraction of an inch.
    fraction = reading.bare and second.value == 32 and first.value % 2 == 1 and first < second
    if fraction or sizes[-1] > _MOST_UNLIKE_SHAFTS * sizes[0]:
        return part._replace(doubts=[Message("doubt.two-shafts", first=first, second=second)])
    return part._replace(inferences=[Message("assumed.two-shafts", first=first, second=second)])


def _worst_temperature(read: Read) -> Read:
    figures = read.figures("temperature")
    cold = figures[0] < (0 if read.values.get("need") == "limiter" else _MILD[0])
    if cold and figures[-1] > _MILD[1]:
        return Read(doubts=[_taken("doubt.temperatures", read, "temperature")])
    worst = figures[0] if cold else read.values["temperature"]
    said = _taken("assumed.worst", read, "temperature", worst)
    return Read({"temperature": worst}, inferences=[said])
