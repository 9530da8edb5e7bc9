"""Bundling the scripts. It stops when an upgrade leaves one of its changes nothing to change."""

import shutil

import pytest

from publish import BuildError
from publish.toolchain import run_node, toolchain


@pytest.fixture
def modules(tmp_path, monkeypatch):
    """A copy of the toolchain's packages, which the bundler then uses."""
    unused = shutil.ignore_patterns("*.wasm", "*.zip", "*.map", "dist", "axe-core", ".bin")
    copy = shutil.copytree(toolchain() / "node_modules", tmp_path / "node_modules", ignore=unused)
    monkeypatch.setattr("publish.toolchain.toolchain", lambda: tmp_path)
    return copy


def rewrite(files, old, new):
    for file in files:
        file.write_bytes(file.read_bytes().replace(old.encode(), new.encode()))


def complaints(modules):
    with pytest.raises(BuildError) as failure:
        run_node("bundle.mjs", "runtime", modules.parent / "out")
    return str(failure.value).splitlines()[1:]


def test_a_file_of_pyscript_that_has_moved_is_named(modules):
    source = modules / "@pyscript/core/src"
    (source / "stdlib.js").rename(source / "library.js")
    rewrite(source.rglob("*.js"), "/stdlib.js", "/library.js")
    assert complaints(modules) == [
        "This cut in PyScript no longer matches anything: @pyscript/core/src/stdlib.js"
    ]


@pytest.mark.parametrize(
    ("files", "old", "bundle", "name"),
    [
        ("pyodide/pyodide.mjs", "Streaming", "pyodide.mjs", "WebAssembly.instantiateStreaming"),
        ("pyodide/pyodide.mjs", "fetch", "pyodide.mjs", "fetch"),
        ("**/*.js", "MutationObserver", "pyscript.mjs", "MutationObserver"),
    ],
)
def test_a_global_that_is_no_longer_used_is_named(modules, files, old, bundle, name):
    rewrite(modules.glob(files), old, "renamed")
    assert complaints(modules) == [f"This define in {bundle} no longer matches anything: {name}"]


def test_a_tsconfig_beside_the_scripts_does_not_change_their_bundle(tmp_path):
    def bundled():
        run_node("bundle.mjs", "app", tmp_path / "out", tmp_path, f"page={tmp_path / 'page.js'}")
        return (tmp_path / "out" / "page.js").read_text()

    (tmp_path / "page.js").write_text("export const page = alert(1);")
    without = bundled()
    (tmp_path / "tsconfig.json").write_text('{"compilerOptions": {"strict": true}}')
    assert bundled() == without
