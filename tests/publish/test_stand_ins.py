"""The build stops when a stand-in no longer matches the module that it replaces."""

import pytest

from publish import BuildError
from publish.archives import members_of
from publish.stand_ins import IN_PYODIDE, check_all_used, replacing
from publish.toolchain import toolchain


@pytest.fixture
def library():
    return members_of(toolchain() / "node_modules/pyodide/python_stdlib.zip")


def test_the_pinned_library_takes_every_stand_in(library):
    sources = replacing(library, IN_PYODIDE)
    assert b"def unescape" in library["html/__init__.py"]
    assert b"def unescape" not in sources["html/__init__.py"]


@pytest.mark.parametrize("name", ["_pyodide/jsbind.py", "sitecustomize.py"])
def test_a_changed_or_a_new_original_is_named(library, name):
    with pytest.raises(BuildError, match=f"^{name} is not the module"):
        replacing(library | {name: b"# Another release."}, IN_PYODIDE)


def test_a_renamed_original_is_named(library):
    library["pyodide/event_loop.py"] = library.pop("pyodide/webloop.py")
    with pytest.raises(BuildError, match="^pyodide/webloop.py is not the module"):
        replacing(library, IN_PYODIDE)


def test_a_stand_in_that_nothing_imports_is_named():
    shipped = {f"{name}c" for name in IN_PYODIDE} - {"ipaddress.pyc"}
    with pytest.raises(BuildError, match="Nothing imports ipaddress.py"):
        check_all_used(shipped)
