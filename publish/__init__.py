"""The steps that build the site and the offline bundle. Nothing here is a public interface."""

from pathlib import Path

import calc.tools

PACKAGE = Path(__file__).resolve().parent
# A wheel carries mkdocs.yml and docs/ inside the package; a checkout has them beside it.
PROJECT = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parent
DOCS = PROJECT / "docs"
TOOL_FOLDERS = Path(calc.tools.__file__).parent


class BuildError(Exception):
    """A reason to stop the build, worded for whoever ran it."""
