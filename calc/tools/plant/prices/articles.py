"""Whether a row of a price list offers a whole coupling, its wear part or something else."""

import re
from functools import lru_cache
from typing import Literal

from calc.sheets.cells import cell_text
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.designations import FILLERS
from calc.text.folding import fold

Article = Literal["coupling", "wear-part", "other"]


def any_of(words: str) -> re.Pattern[str]:
    """A pattern for whole words of a folded text. A dash stands for a space."""
    return re.compile(rf"\b(?:{'|'.join(words.split()).replace('-', ' ')})\b")


# The words for a coupling and its parts, in English, French, Portuguese and Spanish.
COUPLINGS = "couplings? cplg accouplements? accoupl? acoplamentos? acopl? acoplamientos?"
# What breaks in a torque limiter.
FUSES = "pins goupilles pinos tubes? tubos?"
WEAR_PARTS = (
    "elements? elementos? elem el-elast inserts? spiders? pads? flexibles garnitures? tampons? "
    "etoiles? plots? cruzetas? estrelas? estrellas? amortecedor(es)? tacos? seals? o-rings? "
    f"joints? vedacao vedacoes retentor(es)? {FUSES}"
)
OTHER_PARTS = (
    "hubs? moyeux? cubos? half halves demi meio sleeves? spacers? entretoises? espacador(es)? "
    "bolts? boulons? visserie parafusos? grease graisse graxa guards? covers? capots? kits? "
    "spares? rechanges? reposicao sobressalentes? repuestos?"
)
# These name the wear part when they stand alone, and else the kind of coupling.
RUBBER = "rubbers? elastomer[eo]?s? caoutchoucs? borrachas? gomas?"
_COUPLING, _FUSE, _RUBBER = any_of(COUPLINGS), any_of(FUSES), any_of(RUBBER)
_WEAR = any_of(WEAR_PARTS)
_OTHER = any_of(f"{OTHER_PARTS} boring alesage usinage usinagem")
_PART = any_of(f"{WEAR_PARTS} {OTHER_PARTS} {RUBBER}")
# What follows one of these only describes the article. "Complete hub" is still a hub.
_WITH = any_of(
    "with without w incl including avec sans com sem c con sin "
    f"complet[eo]?(?!-(set|{'|'.join(f'{WEAR_PARTS} {OTHER_PARTS}'.split())}))"
)
_NOT_ONE_WHOLE = any_of(
    f"(without|w-o|sans|sem|s|sin)-({'|'.join(WEAR_PARTS.split())}) "
    "(pack|box|lot|boite|caixa|pacote|caja)-(of-|de-|com-)?\\d+"
)
_ALONE = any_of(
    "only seule?s? somente apenas solo avulso spares? replacement rechange reposicao repuesto"
)
# These name a kind of coupling by its wear part.
_KIND = any_of(
    "(accouplement|acoplamento|acoplamiento)s?-(flexibles|(a|de)-\\w+) "
    "(pads?|pins?|element)-couplings?"
)
# What may be said of a whole coupling without making it anything else.
_HARMLESS = any_of(
    f"{COUPLINGS} {RUBBER} complet[eo]? assembly assy standard std jaw gear claw tyre tire pin "
    "shear torque limiters? limiteurs? limitador couple shaft flex\\w* elast\\w* steel cast iron "
    "acier fonte aco ferro fundido denture griffes garras engrenagens pilot bored? unbored "
    "prealese alesage furo guia and the for des pour para"
)
_LONGEST = 200
_CLAUSES = re.compile(r", |\(")
_AND = re.compile(r"(?i)&|\b(?:and|et|e|y)\b")


def article_in(cell: object) -> Article:
    """What a text offers: "Element for AV 60" is no coupling, but "AV 60 with element" is."""
    text = cell_text(cell)[:_LONGEST]
    if _NOT_ONE_WHOLE.search(fold(text)):
        return "other"
    head = _head(text)
    if _WEAR.search(head):
        return "wear-part"
    if _OTHER.search(head):
        return "other"
    # "Rubber AV 60" is the element. "Rubber coupling AV 60" is not, nor "Rubber" as a type.
    is_rubber = _RUBBER.search(head) and re.search(r"\d", text) and not _COUPLING.search(fold(text))
    return "wear-part" if is_rubber else "coupling"


def _head(text: str) -> str:
    """The words that name the article, folded, without those that only describe it."""
    first, *others = map(fold, _CLAUSES.split(text))
    if not (_COUPLING.search(first) and any(map(str.isdigit, first))):
        return _KIND.sub("", _WITH.split(fold(text))[0])
    # After "Jaw coupling AV 60", "steel hubs" describes it, but "hub" or "hub only" replaces it.
    naming = [one for one in others if _PART.fullmatch(one) or _ALONE.search(one)]
    return " ".join(_KIND.sub("", _WITH.split(clause)[0]) for clause in (first, *naming))


def article_under(title: str) -> Article:
    """What a title, a category or a sheet's name says. "Couplings and spares" says nothing."""
    return "coupling" if _AND.search(title) else article_in(re.sub(r"\d", "", title))


def names_a_fuse(text: str) -> bool:
    """Whether a text names what breaks in a torque limiter."""
    return bool(_FUSE.search(fold(text)))


def unknown_words(text: str, catalogue: Catalogue) -> list[str]:
    """The words beside a designation that may make it something other than the usual coupling."""
    words = re.findall("[a-z]{3,}", _HARMLESS.sub(" ", _head(text[:_LONGEST])))
    return [word for word in words if word not in _words_of_names(catalogue)]


@lru_cache(maxsize=4)
def _words_of_names(catalogue: Catalogue) -> set[str]:
    names = [brand for maker in catalogue.makers.values() for brand in maker["brands"]]
    for series in catalogue.series.values():
        names += [series.name, *series.spec.get("other_names", ()), *series.table.rows]
    names += [fold(name).replace(" ", "") for name in names]
    return {*FILLERS, *re.findall("[a-z]+", fold(" ".join(names)))}
