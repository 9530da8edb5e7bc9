"""Programs, links and files made for a released version keep working."""

import json

import pytest

import calc
from calc.cli import main
from calc.sizing.duty.link import read_link
from calc.tools.select.page import Calculator
from tests.support import CATALOGUE, RELEASED

SECOND = RELEASED.with_name("a1a10cd")


def records(file):
    return [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines()]


COMMANDS = records(RELEASED / "commands.jsonl")
NAMED = {command["name"]: command for command in COMMANDS}
SECOND_COMMANDS = {command["name"]: command for command in records(SECOND / "commands.jsonl")}
LINKS = records(RELEASED / "links.jsonl") + records(SECOND / "links.jsonl")


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*arguments, folder=RELEASED):
        monkeypatch.chdir(folder)
        assert main([*arguments, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def shape(data, path=""):
    """Every key's path, with the kinds of value found there."""
    found = {path: set()}
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else (("[]", v) for v in data):
            for inner, kinds in shape(value, f"{path}/{key}").items():
                found.setdefault(inner, set()).update(kinds)
    if data is not None:
        found[path].add("float" if type(data) is int else type(data).__name__)
    return found


def assert_same_duty(now, then):
    assert (now is None) == (then is None)
    assert {name: now[name] for name in then or ()} == pytest.approx(then or {})


def assert_same_rows(now, then):
    assert [(row["tag"], bool(row["error"]), "installed" in row) for row in now] == [
        (row["tag"], bool(row["error"]), "installed" in row) for row in then
    ]
    for row, old in zip(now, then, strict=True):
        assert row["row"] == old["row"]
        assert_same_duty(row["duty"], old["duty"])


def test_every_json_key_remains_with_its_kind_of_value(run):
    for name in ("select", "check", "batch"):
        commands = [command for command in COMMANDS if command["arguments"][0] == name]
        then = shape([command["output"] for command in commands])
        now = shape([run(*command["arguments"]) for command in commands])
        assert then.keys() - now.keys() == set()
        assert {path for path, kinds in then.items() if kinds - now[path]} == set()


@pytest.mark.parametrize("name", NAMED)
def test_every_flag_is_read_as_it_was(run, name):
    arguments, then = NAMED[name]["arguments"], NAMED[name]["output"]
    # That release sized a list's row with no shaft by its torque alone.
    now = run(*arguments, *["--frame", "none"] * (name == "batch-corrected"))
    assert now["format"] == 1
    if "rows" in then:
        assert_same_rows(now["rows"], then["rows"])
    else:
        assert_same_duty(now["duty"], then["duty"])
        assert now.get("designation") == then.get("designation")
        assert [result["series"] for result in now["results"]] == NAMED[name]["series"]


@pytest.mark.parametrize("name", ["select", "select-limiter", "select-clamp", "check"])
def test_a_stored_duty_parses_to_itself(name):
    stored = NAMED[name]["output"]["duty"]
    duty = calc.Duty.parse(stored)
    assert_same_duty(calc.select(duty).to_dict()["duty"], stored)


def test_python_names():
    duty = calc.Duty.parse(values={"power": 15, "speed": 1450})
    assert calc.select(duty=duty).to_dict()["duty"] == duty.to_dict()
    assert calc.check(designation="AV 60", duty=duty).to_dict()["size"] == "60"
    with pytest.raises(ValueError) as raised:
        calc.Duty.parse({"power": "lots"})
    assert (type(raised.value), raised.value.field) == (calc.InputError, "power")


@pytest.mark.parametrize("code", ["en", "fr", "pt"])
@pytest.mark.parametrize("stored", LINKS, ids=range(len(LINKS)))
def test_a_link_opens_whole(stored, code):
    page = Calculator(stored["link"], code, CATALOGUE)
    assert_same_duty(page.duty.to_dict(), stored["duty"])
    assert page.settings == stored["settings"]
    assert page.typed.keys() | page.settings.keys() == read_link(stored["link"]).keys()
    assert "data-verdict" in page.view()["html"]


@pytest.mark.parametrize("file", sorted(path.name for path in RELEASED.glob("export-*")))
def test_an_exported_list_opens_as_the_list_that_it_came_from(run, file):
    now = run("batch", file, "--temperature", "30")
    assert_same_rows(now["rows"], NAMED["batch"]["output"]["rows"])


@pytest.mark.parametrize("folder", [RELEASED, SECOND], ids=lambda folder: folder.name)
def test_every_machine_id_names_itself(folder):
    names = (folder / "machine-ids.txt").read_text().split()
    read = [calc.Duty.parse({"power": 1, "speed": 900, "machine": name}).machine for name in names]
    assert read == names


def assert_same_drives(now, then):
    for row, old in zip(now, then, strict=True):
        installed = row.get("installed") or {}
        assert (row["tag"], row["quantity"]) == (old["tag"], old["quantity"])
        assert (bool(row["error"]), installed.get("designation")) == (
            old["error"],
            old["installed"],
        )
        assert_same_duty(row["duty"], old["duty"])


@pytest.mark.parametrize("name", ["select", "check", "batch"])
def test_every_json_key_of_the_second_release_remains(run, name):
    lines = [command["arguments"] for command in SECOND_COMMANDS.values()]
    now = shape([run(*line, folder=SECOND) for line in lines if line[0] == name])
    keys = map(str.split, (SECOND / "keys.txt").read_text().splitlines())
    then = {f"/[]{path}": set(kinds) for command, path, *kinds in keys if command == name}
    assert then
    assert then.keys() - now.keys() == set()
    assert {path for path, kinds in then.items() if kinds - now[path]} == set()


@pytest.mark.parametrize(
    "name", [name for name, then in SECOND_COMMANDS.items() if then.keys() & {"rows", "duty"}]
)
def test_every_flag_of_the_second_release_is_read_as_it_was(run, name):
    then = SECOND_COMMANDS[name]
    now = run(*then["arguments"], folder=SECOND)
    if "rows" in then:
        assert_same_drives(now["rows"], then["rows"])
    else:
        assert_same_duty(now["duty"], then["duty"])


@pytest.mark.parametrize("file", sorted(path.name for path in SECOND.glob("export-*")))
def test_an_export_opens_with_its_defaults_and_answers(run, file):
    now = run("batch", file, folder=SECOND)
    assert_same_drives(now["rows"], SECOND_COMMANDS["batch-answered"]["rows"])


def test_the_drawing_of_the_bores_is_still_written(run, tmp_path):
    run(*SECOND_COMMANDS["select-usual"]["arguments"], "--dxf", str(tmp_path / "bores.dxf"))
    assert (tmp_path / "bores.dxf").read_bytes().split()[-1] == b"EOF"
