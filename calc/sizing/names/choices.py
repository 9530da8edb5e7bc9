"""Matching words as people type them, in English, French or Portuguese."""

import re

from calc.text.folding import fold

_LOW = "faible|faibles|baixa|baixo"
_MEDIUM = "moyen|moyens|moyenne|medio|medios|media|moderate|modere|moderes|moderado|moderados"
_HIGH = "important|importants|importante|forte|fortes|alta|alto"
_VERY_HIGH = "tres important|tres importants|tres importante|muito alta|muito forte|muito fortes"

# Other names for a choice, folded. A choice always answers to its own id.
SYNONYMS = {
    "coupling": "accouplement|acoplamento",
    "limiter": "overload protection|torque limiter|limiteur|limiteur de couple|limitador"
    "|limitador de torque",
    "clamp": "serrage|element de serrage|fixacao|elemento de fixacao",
    "keyed": "key|keys|keyway|with key|parallel key|clavete|clavette|a clavette|avec clavette"
    "|chavetado|chaveta|com chaveta|con chaveta",
    "shrink": "shrink fit|shrunk|interference|interference fit|press fit|keyless|no key|plain"
    "|frette|frettage|lisse|sans clavette|interferencia|liso|sem chaveta",
    "none": "no shocks|uniform|aucun|sans|nenhum|sem|uniforme",
    "light": f"{_LOW}|leger|legers|leve|leves",
    "medium": _MEDIUM,
    "heavy": f"{_HIGH}|lourd|pesado|pesados",
    "very-heavy": _VERY_HIGH,
    "very-low": "tres faible|muito baixa",
    "low": _LOW,
    "high": _HIGH,
    "very-high": _VERY_HIGH,
    "true": "yes|y|1|on|x|oui|vrai|sim|si|verdadeiro",
    "false": "no|n|0|off|non|faux|nao|falso",
}
# A driver is told by any one of these words: "4-cylinder gasoline engine", "motor trifásico".
_DRIVERS = {
    "turbine": "turbine|turbina",
    "hydraulic": "hydraulic|hydraulique|hidraulico|hidraulica|hydrostatic",
    "petrol": "petrol|gasoline|essence|gasolina|otto|spark ignition|gas engine|moteur a gaz"
    "|motor a gas|motor de gas|lpg|gpl|glp|ethanol|etanol",
    "diesel": "diesel|gazole|gasoil|gasoleo",
    "electric": "electric|electrical|elec|electrique|eletrico|eletrica|electrico|electrica"
    "|induction|inducao|induccion|asynchronous|asynchrone|assincrono|asincrono|synchronous"
    "|synchrone|sincrono|squirrel cage|gaiola|slip ring|three phase|3 phase|single phase"
    "|triphase|monophase|trifasico|monofasico|ac motor|dc motor|motor ca|motor cc|servo"
    "|servomotor|gearmotor|motoreducteur|motoredutor|vfd|vsd|inverter|variateur|inversor"
    "|soft starter|dol|tefc",
}
_PLAIN_MOTOR = ("motor", "moteur", "e motor", "ac", "dc")


def match_choice(text: str, choices: tuple[str, ...]) -> str | None:
    word = fold(text)
    # Folding would turn "-1" into "1".
    if text.lstrip().startswith(("-", "−")):
        return None
    for choice in choices:
        if word == fold(choice) or (word and word in SYNONYMS.get(choice, "").split("|")):
            return choice
    return _driver(word) if "diesel" in choices else None


def _driver(words: str) -> str | None:
    if words in _PLAIN_MOTOR:
        return "electric"
    named = [name for name, signs in _DRIVERS.items() if re.search(rf"\b(?:{signs})s?\b", words)]
    # A water turbine is a "turbine hydraulique".
    return named[0] if len(named) == 1 or named == ["turbine", "hydraulic"] else None


def cylinders_in(text: str) -> int | None:
    """The count in an engine's description: "6-cyl. diesel", "V8"."""
    found = re.search(r"\b([1-9]|[12][0-9]) ?c[iy]l|\bv ?([2468]|1[026]|20)\b", fold(text))
    return int(found[1] or found[2]) if found else None
