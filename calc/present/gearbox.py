"""A drive with a gearbox: the speed, torque and shafts at each of its two couplings."""

from calc.present.markup import each
from calc.sizing.duty.model import Duty
from calc.text.html import NO_HTML, Html
from calc.text.message import Length, Quantity
from calc.text.translator import Language

_SKETCH = Html(
    '<path class="shafts" d="M74 26H178M242 34H346"/>'
    '<rect x="14" y="8" width="60" height="36" rx="5"/>'
    '<path d="M22 44v5h44v-5M24 16h40M24 22h40M24 30h40M24 36h40"/>'
    '<rect x="178" y="3" width="64" height="46" rx="3"/>'
    '<circle cx="194" cy="26" r="8"/><circle cx="219" cy="30" r="17"/>'
    '<rect x="346" y="12" width="60" height="37" rx="3"/>'
    '<path class="coupling" d="M116 17h9v18h-9zM127 17h9v18h-9z'
    'M281 20h12v28h-12zM295 20h12v28h-12z"/>'
)


def place_figures(duty: Duty, say: Language) -> list[str]:
    """The speed and torque at one coupling, and its shafts."""
    load = [Quantity(duty.speed, "rpm"), Quantity(duty.driver_torque, "Nm")]
    ends = [say.length(Length(*end)) for end in duty.shaft_ends.values()]
    shafts = say("train.shafts", shafts=" / ".join(ends)) if ends else say("train.no-shafts")
    return [" · ".join(map(say.quantity, load)), shafts]


def gearbox_html(duty: Duty, say: Language) -> Html:
    """A sketch of the driver, gearbox and machine, with the figures of each coupling."""
    if duty.low_speed is None:
        return NO_HTML
    # By the x of each in the sketch.
    names = {
        44: say("train.driver"),
        210: say("train.gearbox", ratio=duty.ratio),
        376: say("train.machine"),
    }
    labels = each(Html('<text x="{}" y="63" text-anchor="middle">{}</text>'), names.items())
    places = ((say(f"place.{d.place}"), *place_figures(d, say)) for d in (duty, duty.low_speed))
    captions = each(Html("<span><b>{}</b>{}<br>{}</span>"), places)
    return Html(
        '<figure class="train"><svg viewBox="0 0 420 68" role="img" aria-label="{}">{}{}</svg>'
        "<figcaption>{}</figcaption></figure>"
    ).format(" → ".join(names.values()), _SKETCH, labels, captions)
