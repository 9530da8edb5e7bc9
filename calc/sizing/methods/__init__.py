"""A module per maker's method: a duty and a size in, checks out."""

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.methods.acriflex import Acriflex
from calc.sizing.methods.base import Method
from calc.sizing.methods.factors import FactorProduct
from calc.sizing.methods.flender import Flender
from calc.sizing.methods.hyguard import Hyguard
from calc.sizing.methods.lufkin import Lufkin
from calc.sizing.methods.paulstra import Paulstra
from calc.sizing.methods.shear_pin import ShearPin
from calc.sizing.methods.sizes import Rating
from calc.sizing.methods.torloc import Torloc

METHODS: dict[str, type[Method]] = {
    "lufkin": Lufkin,
    "acriflex": Acriflex,
    "flender": Flender,
    "paulstra": Paulstra,
    "hyguard": Hyguard,
    "shear-pin": ShearPin,
    "torloc": Torloc,
    "factors": FactorProduct,
}


def rating_of(series: Series, size: Row) -> Rating:
    return METHODS[series.method].rating(series, size)
