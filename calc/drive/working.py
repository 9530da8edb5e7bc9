"""The working of each drive check: its formulas with the figures put in, and what it assumes."""

from calc.checks.check import Step, nm, step
from calc.drive import formulas
from calc.drive.screens import Drive, excitation, flanks, pressure_on
from calc.language.message import Message, Quantity

Line = Step | Message


def working_of(name: str, drive: Drive) -> list[Line]:
    if name == "torsion":
        return [Message(f"drive.torsion-{excitation(drive)}")]
    if name in ("ambient", "gear-speed", "start"):
        return [Message(f"drive.{name}")]
    worked = {"key": _key, "shaft": _shaft, "whirl": _whirl}.get(name)
    return worked(drive) if worked and drive.duty.shafts else []


def _mm(length: float) -> Quantity:
    return Quantity(length, "mm")


def _torque_line(drive: Drive) -> Message:
    torque, which = drive.torque
    return Message(f"drive.torque-{which}", torque=nm(torque))


def _allowed(symbol: str, share: float, strength: float) -> Step:
    return step(symbol, f"{share} × {{Re}}", share * strength, "MPa", Re=Quantity(strength, "MPa"))


def _key(drive: Drive) -> list[Line]:
    torque, duty = drive.torque[0], drive.duty
    lines: list[Line] = []
    for flank in filter(None, flanks(drive).values()):
        terms = {"d": _mm(flank.diameter), "k": _mm(flank.height), "l": _mm(flank.length)}
        formula = "2000 × {T} ÷ ({d} × {k} × {l})"
        lines.append(step("pk", formula, pressure_on(flank, torque), "MPa", T=nm(torque), **terms))
    if not lines:
        return []
    terms_used = [Message("drive.key", times=formulas.BEARING_LENGTH)]
    if drive.hub_length:
        terms_used.append(Message("drive.hub-length", length=_mm(drive.hub_length)))
    if duty.key_count == "2":
        terms_used.append(Message("drive.two-keys", times=formulas.TWO_KEYS))
    allowed = _allowed("pk,adm", formulas.PRESSURE_SHARE, duty.key_yield)
    return [*lines, allowed, _torque_line(drive), *terms_used]


def _shaft(drive: Drive) -> list[Line]:
    torque, duty = drive.torque[0], drive.duty
    diameter = min(duty.shafts or ())
    stress = formulas.shear_stress(torque, diameter)
    return [
        step("τ", "16000 × {T} ÷ (π × ({d})³)", stress, "MPa", T=nm(torque), d=_mm(diameter)),
        _allowed("τadm", formulas.SHEAR_SHARE, duty.shaft_yield),
        _torque_line(drive),
        Message("drive.shaft"),
    ]


def _whirl(drive: Drive) -> list[Line]:
    diameter, gap = min(drive.duty.shafts or ()), drive.duty.gap or 0
    critical = formulas.critical_speed(diameter, gap)
    formula = f"{formulas.WHIRL_CONSTANT / 1e8} × 10⁸ × {{d}} ÷ ({{L}})²"
    return [
        step("nc", formula, critical, "rpm", d=_mm(diameter), L=_mm(gap)),
        Message("drive.whirl", share=formulas.WHIRL_SHARE),
    ]
