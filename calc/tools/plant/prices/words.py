"""The words for a coupling and its parts, in English, French, Portuguese and Spanish."""

import re


def any_of(words: str) -> re.Pattern[str]:
    """A pattern for whole words of a folded text. A dash stands for a space."""
    return re.compile(rf"\b(?:{'|'.join(words.split()).replace('-', ' ')})\b")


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
