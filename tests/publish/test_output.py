"""A build replaces what a build wrote, and nothing else."""

import json
import shutil
import subprocess
import sys

import pytest

from publish import BuildError
from publish.cli import main
from publish.output import check_bundle_place, earlier_site, replace_site
from tests.support import ROOT

# As version 1.0.0 wrote it.
FIRST_RELEASE = {
    "version": "0fdf9c68999e",
    "id": "3b1c55aa0d47",
    "pages": ["fr/sitemap.xml", "gone/page.html", "index.html"],
    "runtime": [{"path": "runtime/e14d/pyodide.asm.wasm", "integrity": "", "onDemand": False}],
}
HIDDEN = {".git/config": "git", ".htaccess": "top", "gone/.htaccess": "deep", "fr/Thumbs.db": ""}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def contents(folder):
    files = filter(lambda path: path.is_file(), folder.rglob("*"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def released(tmp_path):
    names = [*FIRST_RELEASE["pages"], "runtime/e14d/pyodide.asm.wasm", "fr/search/search_index.js"]
    worker = f"self.RELEASE = {json.dumps(FIRST_RELEASE)};\n(()=>{{}})();"
    write(tmp_path / "site", dict.fromkeys(names, "old") | {"service-worker.js": worker})
    return tmp_path / "site"


def test_an_earlier_release_is_replaced_and_hidden_files_stay(released, built, built_edition):
    write(released, HIDDEN)
    hidden = {name: text.encode() for name, text in HIDDEN.items()}
    for build in (built, built_edition):
        replace_site(released, build / "site")
        assert contents(released) == contents(build / "site") | hidden
    assert not (released / "runtime/e14d").exists()


@pytest.mark.parametrize("target_exists", [True, False])
def test_a_linked_folder_stays_a_link(released, built_edition, tmp_path, target_exists):
    link, target = tmp_path / "link", released if target_exists else tmp_path / "new"
    link.symlink_to(target)
    replace_site(link, built_edition / "site")
    assert link.is_symlink()
    assert contents(target) == contents(built_edition / "site")


@pytest.mark.parametrize("name", ["CNAME", "404.html", "fr/prices.pdf", "runtime/e14d/notes.txt"])
def test_a_users_file_in_a_built_site_stops_the_build(released, tmp_path, capsys, name):
    write(released, {name: "mine"})
    before = contents(tmp_path)
    assert main(["build", "--out", str(tmp_path)]) == 2
    assert f"no build wrote: {name}." in capsys.readouterr().err
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "files",
    [
        {"site/index.html": "mine", "site/.git/config": ""},
        {"site/index.html": "mine", "site/service-worker.js": "self.RELEASE = [1];"},
        {"site/service-worker.js": ""},
        {"site": "a file"},
        {"dist": "a file"},
        {"dist/couplings-offline.zip": "mine"},
    ],
)
def test_someone_elses_site_or_zip_is_left_alone(tmp_path, files):
    write(tmp_path, files)
    assert main(["build", "--out", str(tmp_path)]) == 2
    assert contents(tmp_path) == {name: text.encode() for name, text in files.items()}


def test_a_link_inside_the_site_is_not_followed(released, tmp_path):
    (released / "fr").symlink_to(shutil.move(released / "fr", tmp_path / "elsewhere"))
    with pytest.raises(BuildError, match="no build wrote: fr"):
        earlier_site(released)


def test_only_our_own_zip_may_be_replaced(built, tmp_path):
    check_bundle_place(built / "dist/couplings-offline.zip")
    shutil.make_archive(tmp_path / "couplings-offline", "zip", ROOT / "harness")
    with pytest.raises(BuildError, match="no build wrote"):
        check_bundle_place(tmp_path / "couplings-offline.zip")


def test_plain_mkdocs_refuses_too(tmp_path):
    write(tmp_path, {"index.html": "mine"})
    command = [sys.executable, "-m", "mkdocs", "build", "-d", tmp_path]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert "no build wrote: index.html" in run.stderr
    assert contents(tmp_path) == {"index.html": b"mine"}
