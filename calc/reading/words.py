"""Matching words as people type them, in English, French or Portuguese."""

from calc.language.folding import fold

_LOW = "faible|faibles|baixa|baixo"
_MEDIUM = "moyen|moyens|moyenne|medio|medios|media|moderate"
_HIGH = "important|importants|importante|forte|fortes|alta|alto"
_VERY_HIGH = "tres important|tres importants|tres importante|muito alta|muito forte|muito fortes"

# Other names for a choice, folded. A choice always answers to its own id.
SYNONYMS = {
    "coupling": "accouplement|acoplamento",
    "limiter": "overload protection|torque limiter|limiteur|limiteur de couple|limitador"
    "|limitador de torque",
    "clamp": "serrage|element de serrage|fixacao|elemento de fixacao",
    "electric": "electric motor|electrique|moteur electrique|eletrico|eletrica|motor eletrico",
    "turbine": "turbina|steam turbine|gas turbine|turbine a vapeur|turbina a vapor",
    "hydraulic": "hydraulic motor|hydraulique|moteur hydraulique|hidraulico|motor hidraulico",
    "petrol": "petrol engine|gasoline|essence|moteur a essence|gasolina|motor a gasolina|otto",
    "diesel": "diesel engine|moteur diesel|motor diesel|motor a diesel",
    "keyed": "key|clavete|clavette|chavetado|chaveta",
    "shrink": "shrink fit|plain|frette|frettage|lisse|interferencia|liso",
    "none": "aucun|nenhum|sem",
    "light": f"{_LOW}|leger|legers|leve|leves",
    "medium": _MEDIUM,
    "heavy": f"{_HIGH}|lourd|pesado|pesados",
    "very-heavy": _VERY_HIGH,
    "very-low": "tres faible|muito baixa",
    "low": _LOW,
    "high": _HIGH,
    "very-high": _VERY_HIGH,
    "true": "yes|y|1|on|x|oui|vrai|sim|verdadeiro",
    "false": "no|n|0|off|non|faux|nao|falso",
}


def match_choice(text: str, choices: tuple[str, ...]) -> str | None:
    word = fold(text)
    # Folding would turn "-1" into "1".
    if text.lstrip().startswith(("-", "−")):
        return None
    for choice in choices:
        if word == fold(choice) or (word and word in SYNONYMS.get(choice, "").split("|")):
            return choice
    return None
