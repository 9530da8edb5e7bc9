"""Takes the place of `pyscript/__init__.py`, without the storage, sockets and DOM wrappers."""

from pyscript.context import window as window
