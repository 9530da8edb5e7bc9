"""A module per maker's method: a duty and a size in, checks out."""

from calc.catalogue.model import Row, Series
from calc.methods.acriflex import Acriflex
from calc.methods.base import Method
from calc.methods.factors import FactorProduct
from calc.methods.flender import Flender
from calc.methods.hyguard import Hyguard
from calc.methods.lufkin import Lufkin
from calc.methods.paulstra import Paulstra
from calc.methods.shear_pin import ShearPin
from calc.methods.sizes import Rating
from calc.methods.torloc import Torloc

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
