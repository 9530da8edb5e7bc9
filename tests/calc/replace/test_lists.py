"""The candidates for the installed couplings of a drive list."""

import json

import pytest

from calc.cli import main

LIST = """Tag,Coupling,Service,kW,rpm,Shaft
A1,Rotex 42,Centrifugal pump,11,1450,42
A2,AV 28,Crusher,11,1450,30
A3,HRC 150,Centrifugal pump,,,
A4,AV 60,Centrifugal pump,11,1450,42
A5,AV 65,Centrifugal pump,,,
"""


@pytest.fixture
def batch(tmp_path, capsys):
    def run(*flags):
        (tmp_path / "list.csv").write_text(LIST)
        assert main(["batch", str(tmp_path / "list.csv"), *flags]) == 0
        return capsys.readouterr().out

    return run


def test_each_recognised_coupling_has_candidates_and_only_a_duty_gives_a_verdict(batch):
    rows = json.loads(batch("--json"))["rows"]
    installed = [row.get("installed") or row["replacement"] for row in rows]
    rated = [one["foreign"] and one["foreign"]["rated_nm"] for one in installed]
    assert rated == [450, None, 600, None, None]
    first = [one["candidates"][0]["verdict"] for one in installed]
    assert first == ["fits", "fits", None, "fits", None]


def test_the_text_gives_candidates_for_all_but_a_coupling_that_holds(batch):
    text = batch()
    assert "A1: ROTEX 42: 450 Nm, as SATI rates it" in text
    # 92 × 110 against 95 × 126.
    assert "AV 42 (Fits): 3 mm narrower; 16 mm shorter" in text
    assert "AV 60 (Candidate): 20 mm narrower" in text
    assert "A2: AV 28" in text and "A4: AV 60" not in text
