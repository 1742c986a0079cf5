"""Sphinx and JupyterLite: each comes with an extra, and runs in a process of its own."""

import re
import subprocess
import sys
from collections.abc import Iterable
from importlib.metadata import requires
from importlib.util import find_spec
from pathlib import Path

from rcteach.calc import InputError
from rcteach.exercises.book import ROOT
from rcteach.language import tr

_LAST_LINES = 20
_PINS = ROOT / "constraints.txt"


def require(tool: str, extra: str, modules: Iterable[str]) -> None:
    if not all(map(find_spec, modules)):
        # Named one by one, they install in the same way beside a checkout and beside a wheel.
        lines = (line.partition(";") for line in requires("rcteach") or ())
        wanted = " ".join(f'"{name.strip()}"' for name, _, marker in lines if re.search(rf"\b{extra}\b", marker))
        pins = f'-c "{_PINS}" ' if _PINS.exists() else ""
        command = f'"{sys.executable}" -m pip install {pins}{wanted}'
        raise InputError(tr("This needs {tool} and its extensions. Run: {command}", tool=tool, command=command))


def failure(name: str, log: str) -> InputError:
    ending = "\n".join(log.strip().splitlines()[-_LAST_LINES:])
    return InputError(tr("{name} could not be run, and nothing was changed. It said:\n{log}", name=name, log=ending))


def run_builder(tool: str, module: str, *words: str | Path, folder: Path | None = None) -> str:
    """Returns its warnings."""
    command = [sys.executable, "-X", "utf8", "-m", module, *map(str, words)]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise failure(tool, done.stdout + done.stderr)
    return done.stderr.strip()
