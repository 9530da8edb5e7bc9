"""Units and their spellings."""

import re
from typing import NamedTuple

from calc.language.conversions import (
    CV_IN_KW,
    GRAVITY,
    HP_IN_KW,
    INCH_IN_MM,
    POUND_IN_N,
    POUND_INCH_IN_NM,
)


class Unit(NamedTuple):
    symbol: str
    scale: float
    spellings: str
    zero: float = 0
    fractions: bool = False

    def to_default(self, value: float) -> float:
        return (value - self.zero) * self.scale


# By kind of quantity, the default unit first. Spellings are as `spelling()` leaves them.
UNITS: dict[str, tuple[Unit, ...]] = {
    "power": (
        Unit("kW", 1, "kw kilowatt kilowatts quilowatt quilowatts"),
        Unit("W", 0.001, "w watt watts"),
        Unit("MW", 1000, "mw megawatt megawatts"),
        Unit("CV", CV_IN_KW, "cv ch ps cheval chevaux cavalo cavalos", fractions=True),
        Unit("hp", HP_IN_KW, "hp bhp horsepower", fractions=True),
    ),
    "torque": (
        Unit("Nm", 1, "nm mn"),
        Unit("daNm", 10, "danm mdan"),
        Unit("kNm", 1000, "knm mkn"),
        Unit("kgf·m", GRAVITY, "kgfm kgm mkg mkgf kpm mkp"),
        Unit("lb·in", POUND_INCH_IN_NM, "lbin lbfin lbsin inlb inlbs inlbf"),
        Unit("lb·ft", 12 * POUND_INCH_IN_NM, "lbft lbfft lbsft ftlb ftlbs ftlbf"),
    ),
    "speed": (
        # Paulstra prints "tr/mm".
        Unit("rpm", 1, "rpm tr/min tr/mn tr/mm trs/min t/min t/mn tpm min1 mn1 1/min /min r/min"),
        Unit("rpm", 1, "rev/min rot/min u/min trmin tours/min tours/minute"),
    ),
    "length": (
        Unit("mm", 1, "mm"),
        Unit(
            "in", INCH_IN_MM, "in inch inches \" '' pol polegada polegadas po pouce pouces", 0, True
        ),
        Unit("cm", 10, "cm"),
        Unit("m", 1000, "m"),
    ),
    "temperature": (
        Unit("°C", 1, "°c c ° degc celsius"),
        Unit("°F", 5 / 9, "°f f degf fahrenheit", zero=32),
    ),
    "force": (
        Unit("N", 1, "n"),
        Unit("kN", 1000, "kn"),
        Unit("daN", 10, "dan"),
        Unit("kgf", GRAVITY, "kgf"),
        Unit("lbf", POUND_IN_N, "lbf lb lbs"),
    ),
    "angle": (
        Unit("°", 1, "° deg degree degrees degre degres grau graus", fractions=True),
        Unit("′", 1 / 60, "' arcmin"),
    ),
    "hours": (Unit("h", 1, "h hr hrs hour hours heure heures hora horas"),),
    "starts": (Unit("/h", 1, "/h /hr /hour /heure /hora 1/h h1 perhour parheure porhora"),),
    "frequency": (Unit("Hz", 1, "hz hertz"),),
    "poles": (Unit("", 1, "p pole poles polo polos"),),
    "cylinders": (Unit("", 1, "cyl cil cylinder cylinders cylindre cylindres cilindro cilindros"),),
    "number": (Unit("", 1, "x ×"),),
}

_BY_SPELLING = {
    kind: {word: unit for unit in units for word in unit.spellings.split()}
    for kind, units in UNITS.items()
}
_MARKS = str.maketrans("”“″’′º˚¹éôó", '"""\'\'°°1eoo')
_NOISE = re.compile(r"[\s.·⋅•*^⁻−-]")
_PER_DAY = re.compile(r"(/|per|par|por|a)(d|day|j|jour|dia|24h?|7)$")
_STARTS = re.compile(r"^(starts?|dem(arrages?)?|partidas?)")


def spelling(text: str) -> str:
    return _NOISE.sub("", text.lower().replace("℃", "°c").replace("℉", "°f")).translate(_MARKS)


def find_unit(kind: str, text: str) -> Unit | None:
    # A milliwatt must not pass for a megawatt.
    if text.strip() == "mW":
        return None
    word = spelling(text)
    if kind == "hours":
        word = _PER_DAY.sub("", word) or "h"
    elif kind == "starts":
        word = _STARTS.sub("", word) or "/h"
    return _BY_SPELLING[kind].get(word)


def symbols_of(kind: str) -> list[str]:
    return list(dict.fromkeys(unit.symbol for unit in UNITS.get(kind, ()) if unit.symbol))


def kind_of(text: str) -> str | None:
    """The kind of quantity that a misplaced unit measures."""
    word = spelling(text)
    kinds = ("power", "torque", "speed", "length", "temperature", "force")
    return next((kind for kind in kinds if word in _BY_SPELLING[kind]), None)
