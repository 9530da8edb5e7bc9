import os

import pytest
from filelock import FileLock
from hypothesis import settings

from tests.support import DISTRIBUTOR, EDITION_URL, build_site

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=300
)
settings.load_profile("seeded")


def pytest_xdist_auto_num_workers():
    """One more than the cores, since a browser test spends part of its time waiting."""
    return min((os.cpu_count() or 1) + 1, 8)


def pytest_collection_modifyitems(items):
    """Start the longest tests first, or one worker would still be at them when all else is done."""
    items.sort(key=lambda item: item.get_closest_marker("long") is None)


def _built(tmp_path_factory, name, *flags):
    """One build for the whole run. Parallel workers' own folders lie side by side."""
    own = tmp_path_factory.getbasetemp()
    out = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / name
    with FileLock(out.with_suffix(".lock")):
        if not (out / "dist").exists():
            run = build_site(out, *flags)
            assert run.returncode == 0, run.stderr
    return out


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A folder with `site` and `dist` in it. No test may change it."""
    return _built(tmp_path_factory, "built")


@pytest.fixture(scope="session")
def built_edition(tmp_path_factory):
    return _built(tmp_path_factory, "edition", "--config", DISTRIBUTOR, "--url", EDITION_URL)
