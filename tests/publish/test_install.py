"""The commands work once installed outside the checkout, and builds are reproducible."""

import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest

from tests.support import ROOT


def run(*command, cwd, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(
        command, cwd=cwd, env=environment | variables, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def workshop(tmp_path_factory):
    """A git repository of the working tree, and an empty virtual environment."""
    folder = tmp_path_factory.mktemp("install")
    source = folder / "source"
    # What a clone would get, so that a file which git ignores by mistake is missed here too.
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in filter(lambda name: (ROOT / name).is_file(), names.split("\0")):
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, source / name)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Snapshot"]):
        run("git", *arguments, cwd=source)
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    return folder


def test_versions_are_pinned_in_the_constraints_and_only_there():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    required = [*project["dependencies"], *project["optional-dependencies"]["dev"]]
    assert [requirement for requirement in required if "==" in requirement] == []
    constraints = (ROOT / "constraints.txt").read_text().lower().replace("_", "-")
    pinned = re.findall("^(.*)==", constraints, re.MULTILINE)
    assert {re.match(r"[\w-]+", requirement)[0] for requirement in required} - set(pinned) == {
        "pip"
    }


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_commands(workshop, built, tmp_path, origin):
    scripts = workshop / "venv" / "bin"
    pip = [scripts / "python", "-m", "pip"]
    requirement = f"git+{(workshop / 'source').as_uri()}"
    if origin == "wheel":
        run(*pip, "wheel", "--no-deps", workshop / "source", cwd=tmp_path)
        (requirement,) = tmp_path.glob("*.whl")
    run(*pip, "uninstall", "--yes", "couplings", cwd=tmp_path)
    own_pip = run(*pip, "--version", cwd=tmp_path)
    run(*pip, "install", "--constraint", ROOT / "constraints.txt", requirement, cwd=tmp_path)
    assert run(*pip, "--version", cwd=tmp_path) == own_pip

    duty = ["--power", "20 CV", "--speed", "1750", "--shaft1", "70"]
    assert "AV 60" in run(scripts / "couplings", "select", *duty, cwd=tmp_path)
    # With a cache of its own, the runtime is downloaded and compiled afresh.
    run(
        scripts / "couplings-site",
        "build",
        "--out",
        "out",
        cwd=tmp_path,
        COUPLINGS_CACHE=str(workshop / "cache (x86)"),
    )
    bundles = (folder / "dist" / "couplings-offline.zip" for folder in (tmp_path / "out", built))
    assert len({bundle.read_bytes() for bundle in bundles}) == 1, "the two builds differ"
