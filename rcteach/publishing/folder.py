"""Puts a new site in place of an old one: whole or not at all, and never over a folder that we did not make."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rcteach.calc import InputError
from rcteach.language import tr

RECORD = ".rcteach-site"


def _is_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _files(folder: Path) -> set[str]:
    """An empty folder counts as one, since git does not know a repository that has lost its own."""
    found = (path for path in folder.rglob("*") if not (_is_folder(path) and any(path.iterdir())))
    return {path.relative_to(folder).as_posix() for path in found} - {RECORD}


def _made_before(folder: Path) -> set[str]:
    """The files that the last build wrote. Refuses a folder that may not be replaced."""
    if Path.cwd().resolve().is_relative_to(folder):
        raise InputError(tr("The site cannot replace {folder} while you are in it. Name another.", folder=folder))
    if not folder.exists() or (folder.is_dir() and not any(folder.iterdir())):
        return set()
    try:
        return set(json.loads((folder / RECORD).read_bytes())["files"])
    except (FileNotFoundError, NotADirectoryError, ValueError, KeyError, TypeError):
        raise InputError(
            tr("{folder} was not made by `rcteach build`, so it is left alone. Name a new folder.", folder=folder)
        ) from None


def _carry_over(old: Path, new: Path) -> None:
    """Keeps what the owner added, such as a host's settings or a .git folder."""
    for name in _files(old) - _made_before(old):
        if _is_folder(old / name):
            (new / name).mkdir(parents=True, exist_ok=True)
        elif (new / name).exists():
            raise InputError(tr("The site would replace your own file {path}. Move it first.", path=old / name))
        else:
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(old / name, new / name, follow_symlinks=False)


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Yields an empty folder, which takes this one's place if the block succeeds."""
    folder = folder.resolve()
    _made_before(folder)
    folder.parent.mkdir(parents=True, exist_ok=True)
    # Beside the site, since a rename cannot cross from one disk to another.
    with tempfile.TemporaryDirectory(prefix=".rcteach-", dir=folder.parent, ignore_cleanup_errors=True) as scratch:
        new, old = Path(scratch, "new"), Path(scratch, "old")
        new.mkdir()
        yield new
        (new / RECORD).write_text(json.dumps({"files": sorted(_files(new))}, indent=1), encoding="utf-8")
        try:
            if folder.exists():
                _carry_over(folder, new)
                folder.rename(old)
            new.rename(folder)
        finally:
            if old.exists() and not folder.exists():
                old.rename(folder)
