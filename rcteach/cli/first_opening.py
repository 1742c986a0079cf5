"""A translated notebook is copied with no outputs. They are made when it is first opened, and kept for next time."""

import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from rcteach.cli.workbook import digest, edition_of, write_whole
from rcteach.exercises.book import book

KEPT = ".rcteach-outputs"
_LONGEST_RUN = 180


def run_apart(content: bytes) -> bytes:
    """In a process and a folder of its own: the runner takes over Ctrl+C, and a lesson may write a file."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source, target = Path(folder) / "source.ipynb", Path(folder) / "target.ipynb"
        source.write_bytes(content)
        command = [sys.executable, "-m", "rcteach.cli.outputs", str(source), str(target)]
        subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=_LONGEST_RUN)
        return target.read_bytes()


def with_outputs(folder: Path, name: str) -> bytes | None:
    """Only a notebook that is still exactly ours is run, and its file is not changed."""
    if name not in book().notebooks:
        return None
    ours, english = edition_of(name), edition_of(name, "en")
    if digest((folder / name).read_bytes()) != digest(ours):
        return None
    # The English outputs change whenever an upgrade changes a result.
    stem = name.removesuffix(".ipynb").replace("/", ".")
    kept = folder / KEPT / f"{stem}.{digest(ours + english)[:16]}.json"
    with suppress(OSError):
        return kept.read_bytes()
    made = run_apart(ours)
    with suppress(OSError):
        for old in kept.parent.glob(f"{stem}.*.json"):
            old.unlink()
        write_whole(kept, made)
    return made
