"""A distributor's files as people save them."""

import pytest

from calc.sizing.catalogue.cells import CatalogueError
from calc.sizing.catalogue.edition import read_edition
from calc.sizing.catalogue.loading import load
from calc.sizing.catalogue.model import Catalogue

SIZE = {"torque": 2500, "speed_max": 1800, "bore_max": 70.5}
PRINTED = ["MPP 80", "CARDAFLEX 80", "STRAFLEX 100", "JUBOFLEX 350"]


def table_with(folder, text, name="paulstra", encoding="utf-8", suffix=".csv"):
    (folder / (name + suffix)).write_bytes(text.encode(encoding))
    return Catalogue(load(additions=folder)).tables[name.lower()].rows


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Size;Torque;SPEED_MAX;Bore max\r\nX 1;2.500;1 800;70,5\r\nTotal;2500;;\r\n", "cp1252"),
        (
            "Tarif, été\n\n"
            ";Taille;Couple nominal (N.m);Vitesse maxi [tr/min];Alésage maxi mm;Notes\n"
            ";X 1;2500;1800;70,5;à venir\n;Sous-total;2500\n;Valeurs indicatives\n",
            "mac_roman",
        ),
        ("bore_max\tsize\ttorque\tspeed_max\nmm\t\tNm\tmin-1\n70.5 mm\tX 1\t2,500\t1800", "utf-16"),
        ('sep=,\nsize,torque,speed_max,bore_max,mass\nX 1,"2,500.0",1800,70.5,-\n', "utf-8-sig"),
    ],
)
def test_one_size_in_many_hands(tmp_path, text, encoding):
    rows = table_with(tmp_path, text, encoding=encoding)
    assert (sorted(rows), rows["X 1"]) == (sorted([*PRINTED, "X 1"]), SIZE)


def test_a_printed_size_and_figure_may_be_written_another_way(tmp_path):
    rows = table_with(tmp_path, "SIZE\ttorque\tmass\nAV 60\t1330,00\t9,40", "AV", suffix=".TSV")
    assert (len(rows), rows["60"].text["torque"]) == (10, "1330")


def test_a_point_between_commas_is_a_decimal_point(tmp_path):
    assert table_with(tmp_path, "size,torque,mass\nX 1,90,1.250")["X 1"]["mass"] == 1.25


@pytest.mark.parametrize(
    ("text", "where"),
    [
        ("size;torque\nX 1;2.500", "row 2, column torque: is '2.500' 2.5000 or 2500"),
        ("size,torque\nX 1,2.500", "row 2, column torque: is"),
        ("title\nsize;torque;mass\nX 1;90;1,250", "row 3, column mass: is"),
        ("size;torque;mass;bore_max\nX 1;90,5;1,250;7.5", "row 2, column mass: is"),
        ("size;torque (daNm)\nX 1;90", "row 1, column torque: .*give it in Nm"),
        ("size;torque;bore_max\n;Nm;in\nX 1;90;2", "row 2, column bore_max: .*give it in mm"),
        ("size;torque;bore_max\nX 1;90;2 in", "row 2, column bore_max"),
        ("size,torque,bore_max\nX 1,90,70,5", "row 2, column bore_max: '5' stands under no"),
        ("size;torque\nX 1;1.2.3", "row 2, column torque"),
        ("size;torque\nX 1;90\n;90", "row 3, column size"),
        ("size;torque\nX 1;90\nX 2", "row 3, column torque: the cell is empty"),
        ("size;torque;Torque\nX 1;90;90", "row 1, column torque: this heading stands twice"),
        ("name;torque\nX 1;90", "no row has the heading size"),
    ],
)
def test_what_could_be_misread_is_refused_by_its_cell(tmp_path, text, where):
    with pytest.raises(CatalogueError, match=where):
        table_with(tmp_path, text)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_settings_as_typed_on_windows(tmp_path, encoding):
    text = 'Name = “Société A”\r\nSeries = ["N-EUPEX"]\r\nlanguages = ["pt-BR"]\r\n'
    text += 'tables = "data\\tables"\r\n[Contact]\r\nEmail = "a@example.com "'
    (tmp_path / "d.toml").write_bytes(text.encode(encoding))
    edition = read_edition(tmp_path / "d.toml")
    assert (edition.name, edition.series, edition.languages) == ("Société A", ["n-eupex"], ["pt"])
    assert (edition.tables, edition.contact) == (
        tmp_path / "data" / "tables",
        {"email": "a@example.com"},
    )
