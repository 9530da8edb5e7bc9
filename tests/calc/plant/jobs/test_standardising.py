"""The fewest sizes, and the spares to stock."""

import random
from collections import Counter
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.text.errors import InputError
from calc.tools.plant.jobs.fewest import fewest_sizes
from tests.calc.plant.jobs.support import HEAD, PLANT, Page, batch
from tests.support import CATALOGUE

REACH = st.tuples(st.integers(0, 6), st.sampled_from([(0,), (0, 1), (0, 2), (0, 1, 2)]))


@given(st.dictionaries(REACH, st.integers(1, 5), max_size=8))
def test_no_other_choice_has_fewer_sizes_or_moves_less(counts):
    def cost(sizes):
        steps = [[step for step in open_ if at + step in sizes] for at, open_ in counts]
        moved = (own[0] * count for own, count in zip(steps, counts.values(), strict=True))
        return (len(sizes), sum(moved)) if all(steps) else (99, 0)

    best = min(cost(sizes) for count in range(9) for sizes in combinations(range(9), count))
    steps = fewest_sizes(counts)
    assert all(step in reach[1] for reach, step in steps.items())
    sizes = {at + step for (at, _), step in steps.items()}
    assert (len(sizes), sum(steps[reach] * counts[reach] for reach in counts)) == best


@pytest.mark.parametrize("series", ["av", "afc", "n-eupex"])
def test_a_drive_moves_two_sizes_at_most_and_never_to_a_worse_verdict(series):
    chance = random.Random(series)
    figures = ((chance.uniform(1, 14) ** 2, chance.choice([735, 1470, 2950])) for _ in range(60))
    content = "Machine;kW;rpm\n" + "".join(f"Agitator;{p:.1f};{n}\n" for p, n in figures)
    before, after = (batch(content, "--series", series, *f) for f in ([], ["--fewest-sizes"]))
    sizes = [*CATALOGUE.series[series].table.rows]

    def place(name):
        return sizes.index(name.removesuffix(" E").replace("/", " ").split()[-1])

    for old, new in zip(before["rows"], after["rows"], strict=True):
        assert new["picked_verdict"] in (old["picked_verdict"], "fits")
        assert not old["picked"] or 0 <= place(new["picked"]) - place(old["picked"]) <= 2
    assert after["sizes"] == {"before": len(before["spares"]), "after": len(after["spares"])}
    assert len(after["spares"]) < len(before["spares"])
    billed = Counter(line["designation"] for line in after["bill"] for _ in line["tags"])
    assert billed == Counter(row["picked"] for row in after["rows"] if row["picked"])


def test_the_users_size_stays_and_others_gather_on_it():
    page = Page(PLANT)
    page.change("set_series", "av")
    assert [row["picked"] for row in page.rows()] == ["AV 24", "AV 32", "AV 38", "AV 38"]
    page.change("set_fewest_sizes", True)
    page.edit([0], pick="AV 24")
    assert [row["picked"] for row in page.rows()] == ["AV 24", "AV 38", "AV 38", "AV 38"]
    assert page.table() == Page(page.file()).table() and "up from AV 32" in page.table()
    assert "Sizes: 2 instead of 3." in page.session.bill()["saving"]
    page.change("treat_rows", [2, 3], "leave-out")
    assert "up from" not in page.table()


@pytest.mark.parametrize(
    ("flags", "stock"),
    [([], 3), (["--spares-per", "11"], 1), (["--spares-per", "20", "--spares-least", "2"], 2)],
)
def test_the_spares_follow_the_rule(flags, stock):
    content = HEAD[:-1] + ";Qty\nP-1;Centrifugal pump;15;1460;42;42;10\n"
    content += "P-2;Centrifugal pump;15;1460;42;40;1"
    assert batch(content, "--series", "av", *flags)["spares"] == [
        {"designation": "AV 38", "installed": 11, "part": "element", "stock": stock}
    ]


def test_a_rule_that_divides_by_nothing_is_refused():
    with pytest.raises(InputError, match="spares_per"):
        batch(PLANT, "--spares-per", "0")
