"""Validation of our tables and of a distributor's."""

import shutil

import pytest

from calc import Duty, select
from calc.sizing.catalogue.cells import CatalogueError
from calc.sizing.catalogue.loading import FOLDER, load
from calc.sizing.catalogue.model import Catalogue
from tests.support import DISTRIBUTOR, checks_of, outcome

DUTY = {"torque": 600, "speed": 1000, "machine": "centrifugal-pump", "hours": 8, "shaft1": 85}


@pytest.mark.parametrize(
    ("file", "old", "new", "where"),
    [
        ("acriflex/av.csv", "60,1330", "60,13x0", "av.csv, row 9, column torque"),
        ("acriflex/av.csv", "60,1330", "60,nan", "row 9, column torque"),
        ("acriflex/av.csv", "60,1330", "60,-1330", "row 9, column torque"),
        ("acriflex/av.csv", "60,1330", "60,", "row 9, column torque"),
        ("acriflex/av.csv", "60,1330", "60,133", "row 9, column torque: figures must rise"),
        ("acriflex/av.csv", "60,1330", "55,1330", "row 9, column size"),
        ("acriflex/av.csv", ",9.4", ",9,4", "row 9, column mass"),
        ("acriflex/av.csv", ",mass", ",weight", "row 1, column mass"),
        ("lufkin/afc-kv.csv", "42,1.40,1.26,1.13", "42,1.40,1.26,", "row 2, column 200"),
        ("lufkin/afc-kv.csv", "\n42,", "\n43,", "afc.csv, row 2, column size"),
        ("flender/n-eupex-power.csv", "\n20,0.04,", "\n20,,", "row 5, column 58"),
        ("flender/flender-machines.csv", "Emboîteuses,G", "Emboîteuses,X", "row 7, column load"),
        ("renk/hyguard-b.csv", "30,300,600", "30,700,600", "row 2, column torque_min"),
        ("machines.csv", ",bomba-centrifuga,", ",bomba,", "machines.csv, row 3, column acriflex"),
    ],
)
def test_a_bad_cell_is_named_by_file_row_and_column(tmp_path, file, old, new, where):
    folder = shutil.copytree(FOLDER, tmp_path / "catalogues")
    text = (folder / file).read_text(encoding="utf-8")
    assert old in text
    (folder / file).write_text(text.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(CatalogueError, match=where):
        load(folder)


def with_additions(folder, series, **change):
    selection = select(Duty.parse(DUTY | change), Catalogue(load(additions=folder)))
    return next(result for result in selection.to_dict()["results"] if result["series"] == series)


def test_a_distributors_column_answers_an_open_question():
    tables = DISTRIBUTOR.parent / "tables"
    assert outcome(with_additions(None, "n-eupex")) == ("200", "confirm")
    result = with_additions(tables, "n-eupex")
    assert outcome(result) == ("200", "fits")
    sources = {name: check["source"] for name, check in checks_of(result).items()}
    assert (sources["bore"], sources["torque"]) == ("Distributor's figures", "Flender, table 11.I")
    assert outcome(with_additions(tables, "n-eupex", shaft1=91)) == ("250", "confirm")


def test_a_distributors_paulstra_row_simply_works():
    result = with_additions(DISTRIBUTOR.parent / "tables", "paulstra", shaft1=70)
    assert outcome(result) == ("MADE-UP 900", "fits")


def test_a_further_size_takes_its_place_in_order(tmp_path):
    (tmp_path / "av.csv").write_text(
        "size,torque,speed_max,D,D1,bore_max,L,mass\n45,650,6500,99,80,85,120,4"
    )
    (tmp_path / "av-misalignment.csv").write_text("size,axial,radial,angular\n45,1,1,1")
    result = with_additions(tmp_path, "av", torque=500)
    assert (*outcome(result), result["passed_over"][-1]["size"]) == ("45", "fits", "42")


@pytest.mark.parametrize(
    ("file", "text", "where"),
    [
        ("av.csv", "size,torque\n60,2000", "av.csv, row 2, column torque: the maker prints 1330"),
        ("av.csv", "size,torque\n90,5000", "av.csv, row 2, column D: the cell is empty"),
        ("av-f4.csv", "key,F4\nmoinhos,1", "name each file once"),
        ("n-eupex.csv", "size,bore\n200,90", "row 1, column bore: unknown heading"),
        ("n-eupex.csv", "size,bore_max\n200,big", "row 2, column bore_max"),
        ("n-eupex.csv", "size,bore_max\n201,90", "missing from n-eupex-power.csv"),
        ("n-eupex.csv", "size,bore_max\n200,70", "row 2, column bore_max.*proves 80"),
        ("paulstra.csv", "size,torque\n<b>X</b>,90", "row 2, column size"),
        ("paulstra.csv", "size,torque\nMPP-80,80", "row 2, column size"),
    ],
)
def test_a_distributors_table_is_validated_like_ours(tmp_path, file, text, where):
    (tmp_path / file).write_text(text)
    with pytest.raises(CatalogueError, match=where):
        load(additions=tmp_path)
