"""Telling what a column holds from its heading, in English, French or Portuguese."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.duty.fields import FIELDS
from calc.language.folding import fold
from calc.reading.units import UNITS, find_unit, symbols_of

# What a column can be besides a field of the duty.
EXTRAS = ("tag", "installed")

_IDLE_WORDS = frozenset(
    "of the in per no number de du des d l la le en par nombre nb n do da dos das em por numero "
    "rated nominal nominale o diameter diam dia diametre diametro ø".split()
)
_NAMES = {
    "tag": "id|item|ref|reference|referencia|repere|rep|codigo|code|tag equipamento|equipment tag"
    "|equipment id|asset|asset id|drive|drive id|identificacao|etiqueta|motor tag|tag motor",
    "installed": "coupling|installed coupling|existing coupling|current coupling|coupling installed"
    "|accouplement|accouplement installe|accouplement existant|accouplement actuel"
    "|accouplement en place|installe|acoplamento|acoplamento instalado|acoplamento existente"
    "|acoplamento atual|instalado",
    "need": "besoin|necessidade",
    "power": "motor power|installed power|puissance|puissance moteur|puissance installee|puiss"
    "|potencia|potencia motor|potencia instalada|pot|p",
    "torque": "couple|conjugado|normal torque|couple normal|torque normal",
    "absorbed_power": "puissance absorbee|potencia absorvida|potencia consumida|shaft power",
    "speed": "motor speed|vitesse|vitesse rotation|vitesse moteur|regime|rotacao|rotacoes"
    "|rotacao motor|velocidade",
    "poles": "pole|polos|polo|polarite|polaridade",
    "frequency": "frequence|frequencia|freq",
    "driver": "driver type|prime mover|machine motrice|machine menante|entrainement|acionamento"
    "|acionador|maquina acionadora|tipo acionamento",
    "cylinders": "cylindres|cilindros",
    "machine": "driven machine|driven equipment|machine type|application|machine entrainee"
    "|machine menee|machine receptrice|type machine|maquina|maquina acionada|maquina movida"
    "|tipo maquina|equipamento acionado|aplicacao",
    "hours": "hours day|hours a day|h day|h d|hrs day|daily hours|heures|heures jour|h j|h jour"
    "|horas|horas diarias|horas trabalho",
    "starts": "starts h|starts hr|starts hour|starts an hour|demarrages|demarrages h"
    "|demarrages heure|dem h|partidas|partidas h|partidas hora",
    "temperature": "temp|ambient|ambient temperature|temperature ambiante|temperatura"
    "|temperatura ambiente",
    "shaft1": "shaft|shaft 1|motor shaft|shaft motor|driver shaft|shaft driver|arbre|arbre 1"
    "|arbre moteur|arbre menant|bout arbre moteur|eixo|eixo 1|eixo motor|eixo acionador",
    "shaft2": "shaft 2|driven shaft|shaft driven|machine shaft|arbre 2|arbre machine|arbre mene"
    "|arbre entraine|arbre recepteur|eixo 2|eixo maquina|eixo acionado|eixo movido",
    "frame": "frame size|motor frame|iec frame|nema frame|frame iec|frame nema|carcasse"
    "|carcasse moteur|hauteur axe|carcaca|carcaca motor",
    "fit": "montage|ajustement|montagem|ajuste",
    "sid": "norme sid|norma sid",
    "gap": "dbse|shaft gap|distance between shaft ends|distance entre bouts arbres|deba"
    "|distance entre arbres|distancia entre eixos|distancia entre pontas eixo",
    "peak_ratio": "rapport pointe|cmax cn|razao pico|relacao pico",
    "release_torque": "couple declenchement|torque desarme|torque disparo",
    "radial_force": "force radiale|effort radial|forca radial",
    "axial_force": "force axiale|effort axial|forca axial",
    "angular": "angular misalignment|desalignement angulaire|desalinhamento angular",
    "radial": "radial misalignment|desalignement radial|desalinhamento radial",
    "axial": "axial misalignment|desalignement axial|desalinhamento axial",
    "shocks": "chocs|choques",
    "inertia": "inertie|inercia",
}
_BRACKETS = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]](.*)", re.DOTALL)


class Column(NamedTuple):
    # A field of the duty, one of EXTRAS, or "" for a column that is only carried along.
    field: str = ""
    unit: str = ""


def _essence(heading: str) -> str:
    return " ".join(word for word in fold(heading).split() if word not in _IDLE_WORDS)


_FIELD_BY_NAME = {
    _essence(name): field
    for field in (*EXTRAS, *FIELDS)
    for name in (field, *_NAMES.get(field, "").split("|"))
    if name
}


@lru_cache(maxsize=4096)
def read_heading(heading: str) -> Column:
    heading = heading.strip().rstrip(":*").strip()
    if len(heading) > 80:
        return Column()
    bracketed = _BRACKETS.fullmatch(heading)
    splits = [(f"{bracketed[1]} {bracketed[3]}", bracketed[2])] if bracketed else []
    splits += [
        (heading[: gap.start()], heading[gap.end() :]) for gap in re.finditer(r"[\s_,/]+", heading)
    ]
    for name, unit in [*splits, ("", heading)]:
        essence = _essence(name)
        # A unit can be the whole heading: "kW", "Motor RPM".
        bare = essence in ("", "motor", "moteur")
        for field in (
            ("power", "speed", "torque", "frequency")
            if bare
            else (_FIELD_BY_NAME.get(essence, ""),)
        ):
            if _kind(field) and unit.strip() and find_unit(_kind(field), unit):
                return Column(field, unit.strip())
    if field := _FIELD_BY_NAME.get(_essence(heading), ""):
        return Column(field)
    if bracketed and (field := _FIELD_BY_NAME.get(_essence(splits[0][0]), "")):
        # An unknown unit is kept, so that "Power (kVA)" is an error and never passes for kW.
        return Column(field, bracketed[2].strip() if _kind(field) else "")
    return Column()


def _kind(field: str) -> str:
    return FIELDS[field].kind if field in FIELDS and FIELDS[field].kind in UNITS else ""


def units_of(field: str) -> list[str]:
    """The symbols that a column of this field can be given."""
    return symbols_of(_kind(field))


def read_header(cells: Sequence[object]) -> list[Column]:
    """A column for each heading. Of two for one field, the first counts."""
    columns: list[Column] = []
    for cell in cells:
        column = read_heading(cell) if isinstance(cell, str) else Column()
        columns.append(Column() if any(column.field == c.field for c in columns) else column)
    return columns


def header_score(cells: Sequence[object]) -> int:
    return sum(bool(column.field) for column in read_header(cells))


def as_units(cells: Sequence[object], columns: list[Column]) -> list[Column] | None:
    """The columns with their units, if `cells` is a row of units under the header."""
    units = [str(cell or "").strip().strip("()[]").strip("-–") for cell in cells]
    units += [""] * (len(columns) - len(units))
    pairs = list(zip(columns, units, strict=False))
    named = [(column, unit) for column, unit in pairs if unit and column.field]
    if not named or not all(_kind(c.field) and find_unit(_kind(c.field), u) for c, u in named):
        return None
    return [c._replace(unit=u) if u and c.field else c for c, u in pairs]
