import pytest
from hypothesis import settings

from tests.support import DISTRIBUTOR, EDITION_URL, build_site

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=300
)
settings.load_profile("seeded")


def _built(out, *flags):
    run = build_site(out, *flags)
    assert run.returncode == 0, run.stderr
    return out


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A folder with `site` and `dist` in it."""
    return _built(tmp_path_factory.mktemp("built"))


@pytest.fixture(scope="session")
def built_edition(tmp_path_factory):
    return _built(tmp_path_factory.mktemp("edition"), "--config", DISTRIBUTOR, "--url", EDITION_URL)
