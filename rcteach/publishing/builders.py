"""Sphinx and JupyterLite: each comes with an extra, and runs in a process of its own."""

import subprocess
import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

from rcteach.calc import InputError
from rcteach.language import tr

_LAST_LINES = 20


def require(tool: str, extra: str, modules: Iterable[str]) -> None:
    if not all(map(find_spec, modules)):
        raise InputError(
            tr(
                "This needs {tool} and its extensions. In rcteach's folder, run: {command}",
                tool=tool,
                command=f'"{sys.executable}" -m pip install -c constraints.txt -e ".[{extra}]"',
            )
        )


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
