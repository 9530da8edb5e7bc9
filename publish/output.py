"""Putting a build in place without harming anything that a build did not write."""

import zipfile
from collections.abc import Iterator
from pathlib import Path

from publish import BuildError
from publish.bundle import NAME
from publish.service_worker import FILE, files_listed_in

# What Windows hides by an attribute, not by a dot.
_HIDDEN = ("thumbs.db", "desktop.ini")
_MOST_NAMED = 5


def _visible_files(folder: Path) -> Iterator[Path]:
    """A link counts as a file, and is never followed."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name.lower() in _HIDDEN:
            continue
        yield from _visible_files(path) if path.is_dir() and not path.is_symlink() else [path]


def earlier_site(folder: Path) -> list[Path]:
    """The files in `folder`, once it is sure that a build wrote them all."""
    if not folder.exists():
        return []
    if not folder.is_dir():
        raise BuildError(f"{folder} is not a folder; move it, or build elsewhere")
    files, built = list(_visible_files(folder)), files_listed_in(folder)
    names = {path.relative_to(folder).as_posix(): path for path in files}
    if others := [name for name, path in names.items() if name not in built or path.is_symlink()]:
        more = f" and {len(others) - _MOST_NAMED} more" if len(others) > _MOST_NAMED else ""
        raise BuildError(
            f"{folder} holds files that no build wrote: {', '.join(others[:_MOST_NAMED])}{more}. "
            "Nothing was changed; move them, or build elsewhere"
        )
    return files


def check_bundle_place(path: Path) -> None:
    if path.parent.exists() and not path.parent.is_dir():
        raise BuildError(f"{path.parent} is not a folder; move it, or build elsewhere")
    if path.exists() and not _is_bundle(path):
        raise BuildError(f"no build wrote {path}. Nothing was changed; move it, or build elsewhere")


def _is_bundle(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return f"{NAME}/version.txt" in archive.namelist()


def replace_site(folder: Path, source: Path) -> None:
    """File by file, so that the folder stays what it is: a link, a mount or a git work tree."""
    names = {path.relative_to(source) for path in _visible_files(source)}
    for path in earlier_site(folder):
        if path.relative_to(folder) not in names:
            path.unlink()
            _remove_empty_parents(path, folder)
    # The list of files goes first, so that the next build knows an interrupted one for its own.
    for name in sorted(names, key=lambda name: (name != Path(FILE), name.suffix == ".html")):
        write_whole(folder / name, (source / name).read_bytes())


def _remove_empty_parents(path: Path, top: Path) -> None:
    while (path := path.parent) != top and not any(path.iterdir()):
        path.rmdir()


def write_whole(path: Path, content: bytes) -> None:
    """Never leaves half a file, and never writes through to another name of the old one."""
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    partial.write_bytes(content)
    partial.replace(path)
