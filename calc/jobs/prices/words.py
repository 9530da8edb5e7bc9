"""The words of a price list, in English, French, Portuguese and Spanish."""

import re
from functools import lru_cache
from typing import Literal

from calc.jobs.prices.amounts import currency_in
from calc.language.folding import fold
from calc.lists.cells import cell_text, is_numeric

Role = Literal["boring", "lead_time", "stock", "currency", "price", "part", "designation", "size"]
Article = Literal["coupling", "wear-part", "other"]


def _any_of(words: str) -> re.Pattern[str]:
    """A pattern for whole words of a folded text. A dash stands for a space."""
    return re.compile(rf"\b(?:{'|'.join(words.split()).replace('-', ' ')})\b")


_PRICE = "prices? prix tarifs? precos? precios? valor p-?u puht pvp msrp rate amount montant costs?"
_PRICE += " cout custo coste"
# A heading takes the first role that it has a word of.
_HEADINGS: dict[Role | None, re.Pattern[str]] = {
    None: _any_of(
        "discount remise desconto descuento margin marge margem total date data weight poids peso "
        "ncm code-tarif valid validity validite validade"
    ),
    "boring": _any_of(
        "boring reboring machining keywaying finish(ed)?-bor(e|ing) bore-(charge|price|cost|fee) "
        "(re)?alesage-fini usinage usinagem furacao mandrilhamento mandrinado mecanizado "
        "(prix|cout|frais|forfait|supplement)-(d-|de-l-)?(re)?alesage "
        "(preco|custo|valor)-(d.-)?furo"
    ),
    "lead_time": _any_of("lead leadtime delivery delais? livraison prazo entrega plazo"),
    "stock": _any_of(
        "(in-)?stock(?!-(code|no|number)) estoque existencias? on-hand availab\\w+ dispo\\w* saldo"
    ),
    "currency": re.compile("^(currency|devise|monnaie|moeda|moneda)$"),
    "price": _any_of(_PRICE),
    "part": _any_of(
        "part(?!-(name|description)) p-?n sku code codigo cod ref reference referencia art "
        "(item|article|order|stock|catalog\\w*|material)-(no|nr|number|id) (n|no|numero)-d\\w*"
    ),
    "size": _any_of("size taille tamanho tamano tam"),
    "designation": _any_of(
        "designation designacao designacion description descricao descripcion libelle product "
        "produit produto producto model modele modelo type tipo series? item article artigo name "
        "nom nome couplings? accouplements? acoplamentos? acoplamientos?"
    ),
}
# Without a word for a charge, these head a diameter as often as a price.
_BORE = re.compile("^(re)?alesage$")
# Not what a customer is quoted, where the list has another price too.
_SECOND_CHOICE = _any_of(
    "costs? cout custo coste purchase buy\\w* achat revient compra old previous ancien anterior "
    "antigo ttc incl?\\w* gross com-impostos?"
)
_OF_A_PART = _any_of("elements? elementos? spares? rechange reposicao pads? inserts?")
_WHOLE_COUPLING = _any_of("coupling accouplement acoplamento pair paire par-de set conjunto both")
_UNITS = {
    "days": _any_of("days? jours? dias?"),
    "weeks": _any_of("weeks? wks? semaines? semanas?"),
}
_FUSES = "pins goupilles pinos tubes? tubos?"
_WEAR = _any_of(
    "elements? elementos? inserts? spiders? pads? flexibles garnitures? tampons? etoiles? plots? "
    "cruzetas? estrelas? amortecedor(es)? tacos? seals? o-rings? joints? vedacao vedacoes "
    f"retentor(es)? {_FUSES}"
)
_OTHER = _any_of(
    "hubs? moyeux? cubos? half halves demi meio sleeves? spacers? entretoises? espacador(es)? "
    "bolts? boulons? visserie parafusos? grease graisse graxa guards? covers? capots? kits? "
    "spares? rechanges? reposicao sobressalentes? repuestos? boring alesage usinage usinagem"
)
# What follows one of these only describes the article.
_WITH = _any_of("with without w incl including avec sans com sem c con sin complete?o? complet")
_COUPLING = _any_of("couplings? accouplements? acoplamentos?")
# These name a kind of coupling by its wear part.
_KIND = _any_of(
    "(accouplement|acoplamento)s?-(flexibles|(a|de)-\\w+) (pads?|pins?|element)-couplings?"
)
_CLAUSES = re.compile(r", |\(")
_AND = re.compile(r"(?i)&|\b(?:and|et|e|y)\b")


def role_of(cell: object) -> Role | None:
    if not isinstance(cell, str) or len(cell) > 80:
        return None
    return _role_of_text(cell)


@lru_cache(maxsize=512)
def _role_of_text(heading: str) -> Role | None:
    words, is_money = fold(heading), bool(currency_in(heading))
    if is_money and re.search(r"\b(bore|alesage|furo)\b", words):
        return "boring"
    for role, pattern in _HEADINGS.items():
        if pattern.search(words):
            return None if role == "price" and _OF_A_PART.search(words) else role
    return "price" if is_money and not any(map(str.isdigit, heading)) else None


def count_known(cells: list[str]) -> int:
    return sum(role_of(cell) is not None for cell in cells if not is_numeric(cell))


def is_second_choice(heading: str) -> bool:
    return bool(_SECOND_CHOICE.search(fold(heading)))


def may_be_boring(heading: str) -> bool:
    return bool(_BORE.search(fold(heading)))


def is_for_whole_coupling(heading: str) -> bool:
    """Whether a boring charge is for a coupling, and not for each of its bores."""
    return bool(_WHOLE_COUPLING.search(fold(heading)))


def time_unit(heading: str) -> str:
    return next((unit for unit, words in _UNITS.items() if words.search(fold(heading))), "")


def article_in(cell: object) -> Article:
    """What a text offers: "Element for AV 60" is no coupling, but "AV 60 with element" is."""
    text = cell_text(cell)[:200]
    first = _CLAUSES.split(text)[0]
    # In "Jaw coupling AV 60, steel hubs", the first clause has said it.
    is_said = _COUPLING.search(fold(first)) and any(map(str.isdigit, first))
    head = _KIND.sub("", _WITH.split(fold(first if is_said else text))[0])
    return "wear-part" if _WEAR.search(head) else "other" if _OTHER.search(head) else "coupling"


def article_under(title: str) -> Article:
    """What a title, or a sheet's name, says of its rows. "Couplings and spares" says nothing."""
    return "coupling" if _AND.search(title) else article_in(title)


def names_a_fuse(text: str) -> bool:
    """Whether a text names what breaks in a torque limiter."""
    return bool(_any_of(_FUSES).search(fold(text)))
