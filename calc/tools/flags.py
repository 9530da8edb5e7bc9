"""The flags that the tools' commands share."""

from argparse import Namespace

from calc.sizing.duty.fields import FIELDS


def duty_flags(arguments: Namespace) -> dict[str, str]:
    return {name: value for name in FIELDS if (value := getattr(arguments, name)) is not None}
