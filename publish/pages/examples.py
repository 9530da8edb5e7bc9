"""A worked example: computed by the core at build time, beside the maker's printed figures."""

from html import escape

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
from calc.text.message import Quantity
from publish.pages.context import PageContext


def all_examples(catalogue: Catalogue) -> dict[str, Spec]:
    return {
        name: spec
        for maker in catalogue.makers.values()
        for name, spec in maker["examples"].items()
    }


def computed_figures(result: Result) -> dict[str, Quantity]:
    figures = {name: term for step in result.steps for name, term in step.terms.items()}
    figures |= {factor.symbol: Quantity(factor.value) for factor in result.factors}
    return figures | {str(step.symbol): step.result for step in result.steps}


def _product(result: Result, page: PageContext) -> str:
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
    link = escape(f"{page.root}calculator.html#{write_link(spec['duty'])}")
    verdict = badge(result.verdict, say(f"verdict.{result.verdict}"))
    blocks = [
        f"## {say('heading.duty')}",
        pairs(phrases.duty_data(duty, say)),
        f'<a class="md-button md-button--primary" href="{link}">{say.html("action.open")}</a>',
    ]
    if "printed" in spec:
        computed = computed_figures(result)
        rows = []
        for symbol, printed in spec["printed"].items():
            as_printed = f"{say.printed(printed)} {computed[symbol].unit}".strip()
            rows.append(
                [symbol, as_printed, say.as_given(computed[symbol], 6 if symbol == "C" else 4)]
            )
        rows.append([say("heading.pick"), spec.get("printed_choice", "–"), result.title])
        headings = [say(f"example.{name}") for name in ("figure", "printed", "computed")]
        blocks += [
            f"## {say('example.comparison')}",
            grid(headings, [map(escape, row) for row in rows], "narrow"),
        ]
    blocks += [
        f"## {say('heading.working')}",
        f'<div class="example" data-series="{result.series.id}" data-verdict="{result.verdict}" '
        f'data-size="{escape(result.size.key if result.size else "")}" data-search-exclude>'
        f'<p class="pick"><b>{escape(result.title)}</b> {verdict}</p>'
        f'<div class="working">{Working(result, say, page.root).html()}{_product(result, page)}'
        "</div></div>",
    ]
    return "\n\n".join(blocks)
