"""Our own principle sketches, drawn at build time from what the makers' texts describe."""

from collections.abc import Callable
from functools import cache, partial

from publish.sketches import elastomers, gears, hydraulics, mountings, others
from publish.sketches.sheet import Sketch

# `sketch.NAME` is the message that captions each.
SKETCHES: dict[str, Callable[[Sketch], None]] = {
    "gear": gears.complete,
    "gear-covers": partial(gears.complete, cover=True),
    "gear-spacer": gears.with_spacer,
    "gear-floating": gears.with_floating_shaft,
    "gear-plate": gears.with_plate,
    "gear-half": partial(gears.flexible_half, joint=True),
    "gear-bare-half": partial(gears.flexible_half, joint=False),
    "shear-pin": gears.with_shear_pins,
    "shear-pin-spacer": partial(gears.with_shear_pins, spaced=True),
    "jaw": elastomers.jaw,
    "pads": elastomers.pin_and_pad,
    "pads-spacer": elastomers.pin_and_pad_with_spacer,
    "tyre": others.tyre,
    "grid": others.grid,
    "elastic": mountings.on_shafts,
    "elastic-flywheel": partial(mountings.on_flywheel, packed=False),
    "elastic-packing": partial(mountings.on_flywheel, packed=True),
    "elastic-intermediate": mountings.on_intermediate_shaft,
    "elastic-series": mountings.in_series,
    "elastic-disc": partial(mountings.with_brake, drum=False),
    "elastic-drum": partial(mountings.with_brake, drum=True),
    "hyguard-clamped": hydraulics.clamped,
    "hyguard-released": hydraulics.released,
    "hyguard-b": hydraulics.plain,
    "hyguard-bw": hydraulics.rolling,
    "hyguard-bn": partial(hydraulics.keyed, bearings=False),
    "hyguard-bwn": partial(hydraulics.keyed, bearings=True),
    "hyguard-bwl": hydraulics.flanged,
    "gear-bw": hydraulics.in_gear_hub,
    "gear-bwl": hydraulics.between_gear_halves,
    "torloc": hydraulics.clamp,
}


@cache
def drawn(name: str, annotated: bool = True) -> Sketch:
    sketch = Sketch(annotated)
    SKETCHES[name](sketch)
    return sketch
