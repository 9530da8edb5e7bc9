"""Python's annotations as TypeScript. wrong-calls.js shows what tsc then refuses."""

from collections.abc import Mapping
from typing import Any, Literal, NotRequired, TypedDict

import pytest

from calc.sheets.tasks import Task
from calc.text.html import Html
from tests.lint.declarations import Declarations, public_methods


@pytest.mark.parametrize(
    ("hint", "written"),
    [
        (Html, "string"),
        (bool, "boolean"),
        (list[float] | None, "Array<number> | null"),
        (list[tuple[str, int]], "Array<[string, number]>"),
        (tuple[str, ...], "Array<string>"),
        (Mapping[str, Any], "Record<string, unknown>"),
        (Literal["near", "far"], '"near" | "far"'),
    ],
)
def test_a_type_is_written_as_its_json_arrives(hint, written):
    assert Declarations().type_of(hint) == written


@pytest.mark.parametrize("hint", [bytes, set[str], list[complex], object])
def test_what_json_cannot_carry_is_refused(hint):
    with pytest.raises(TypeError, match="cannot cross the bridge"):
        Declarations().type_of(hint)


class Shim(TypedDict):
    mm: float


class Alignment(TypedDict):
    shims: list[Shim]
    remark: NotRequired[Html]


class Aligner:
    def view(self, link: str, is_metric: bool = True) -> Alignment: ...
    def read(self, content: bytes, sheet: str) -> Task[int]: ...
    def download(self) -> bytes: ...
    def _private(self, anything: object) -> None: ...


EXPECTED = """
export type PartName = "start" | "align";
export interface Calls { "align": {
    download(): Bytes;
    view(link: string, is_metric?: boolean): Alignment;
}; }
export interface Tasks { "align": { read(content: Bytes, sheet: string): Promise<number>; }; }
export interface Alignment { shims: Array<Shim>; remark?: string; }
export interface Shim { mm: number; }
"""


def test_an_entry_is_declared_with_every_record_that_it_reaches():
    text = Declarations().text(["start", "align"], {"align": public_methods(Aligner)})
    assert text.split() == EXPECTED.split()


def test_values_that_have_no_types_of_their_own_are_refused():
    def anything(self, *values: Any) -> None: ...

    with pytest.raises(TypeError, match=r"`\*values: Any` cannot cross"):
        Declarations().text(["align"], {"align": [anything]})
