"""A price list as it was read, and finding a designation in it."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.names.designations import Designation, read_designation
from calc.text.message import Message

# A series' id, a size, a model and a finish.
PriceKey = tuple[str, str, str, str]


class Price(NamedTuple):
    # With the model that the list names.
    designation: str
    part: str
    # None where the list gives none, or two that differ.
    amount: Decimal | None
    stock: str = ""
    lead_time: str | Message = ""
    # Whether the list charges for finish boring, and how much if it says.
    has_boring: bool = False
    boring: Decimal | None = None
    is_boring_per_bore: bool = True


class PriceList(NamedTuple):
    couplings: Mapping[PriceKey, Price]
    # By series and size alone.
    wear_parts: Mapping[PriceKey, Price]
    currency: str
    # How it was read, and what was not.
    reading: list[Message]
    problems: list[Message]

    def coupling(
        self, designation: str, catalogue: Catalogue, types: Sequence[str] = ()
    ) -> Price | None:
        """The price of this model and finish. A plain model may go unnamed on either side.

        `types` are the only plain models that will do, the best first, where that is known.
        """
        found = read_designation(designation, catalogue)
        spec = found.series.spec
        plain = ["", *spec.get("plain_models", spec.get("models", ())[:1])]
        models = [found.model, *plain] if found.model in plain else [found.model]
        if types:
            models = [types[0], "", *types[1:]]
        keys = (key_of(found._replace(model=model)) for model in models)
        return next((self.couplings[key] for key in keys if key in self.couplings), None)

    def wear_part(self, designation: str, catalogue: Catalogue) -> Price | None:
        return self.wear_parts.get(size_key_of(read_designation(designation, catalogue)))


def key_of(designation: Designation) -> PriceKey:
    return designation.series.id, designation.size.key, designation.model, designation.finish


def size_key_of(designation: Designation) -> PriceKey:
    return designation.series.id, designation.size.key, "", ""
