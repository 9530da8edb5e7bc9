"""A worked example: computed by the core at build time, beside the maker's printed figures."""

from calc import Duty
from calc.present import phrases
from calc.present.advice import next_steps
from calc.present.drawings.schematic import schematic
from calc.present.fitting import bores_html
from calc.present.markup import badge, bullets, grid, pairs, paragraph, section
from calc.present.working_html import Working
from calc.sizing.catalogue.model import Catalogue, Spec
from calc.sizing.duty.link import write_link
from calc.sizing.selection.pick import pick
from calc.sizing.selection.result import Result
from calc.text.html import Html
from calc.text.message import Quantity
from publish.pages.context import PageContext


def all_examples(catalogue: Catalogue) -> dict[str, Spec]:
    return {
        name: spec
        for maker in catalogue.makers.values()
        for name, spec in maker["examples"].items()
    }


def _computed_figures(result: Result) -> dict[str, Quantity]:
    figures = {name: term for step in result.steps for name, term in step.terms.items()}
    figures |= {factor.symbol: Quantity(factor.value) for factor in result.factors}
    return figures | {str(step.symbol): step.result for step in result.steps}


def _product(result: Result, page: PageContext) -> Html:
    """What is open, the drawing and the order, which follow the maker's calculation."""
    say = page.say
    order = paragraph(phrases.order_text(result, say), "order-text")
    return (
        section(say("heading.open-points"), bullets(next_steps(result, say)))
        + section(say("heading.order"), schematic(result, say) + order)
        + section(say("heading.bores"), bores_html(result, say, page.root))
    )


def example(page: PageContext, example_id: str) -> str:
    say = page.say
    spec = all_examples(page.catalogue)[example_id]
    duty = Duty.parse(spec["duty"], page.catalogue)
    result = pick(duty, page.catalogue.series[spec["series"]])
    href = f"{page.root}calculator.html#{write_link(spec['duty'])}"
    button = Html('<a class="md-button md-button--primary" href="{}">{}</a>')
    blocks = [f"## {say('heading.duty')}", pairs(phrases.duty_data(duty, say))]
    blocks.append(button.format(href, say("action.open")))
    if "printed" in spec:
        computed, rows = _computed_figures(result), []
        for symbol, printed in spec["printed"].items():
            as_printed = f"{say.printed(printed)} {computed[symbol].unit}".strip()
            ours = say.as_given(computed[symbol], digits=6 if symbol == "C" else 4)
            rows.append([symbol, as_printed, ours])
        rows.append([say("heading.pick"), spec.get("printed_choice", "–"), result.title])
        headings = [say(f"example.{name}") for name in ("figure", "printed", "computed")]
        blocks += [f"## {say('example.comparison')}", grid(headings, rows, "narrow")]
    size, verdict = result.size.key if result.size else "", result.verdict
    pick_line = Html("<b>{}</b> {}").format(result.title, badge(verdict, say(f"verdict.{verdict}")))
    working = Working(result, say, page.root).html() + _product(result, page)
    html = Html(
        '<div class="example" data-series="{}" data-verdict="{}" data-size="{}" '
        'data-search-exclude><p class="pick">{}</p><div class="working">{}</div></div>'
    ).format(result.series.id, verdict, size, pick_line, working)
    return "\n\n".join([*blocks, f"## {say('heading.working')}", html])
