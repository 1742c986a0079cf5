"""The `rcteach` command."""

import gc
import os
import sys
from collections.abc import Sequence
from itertools import pairwise

from rcteach.language.choosing import VARIABLE, read_language, system_language

_LANG = ("--lang", "--lan", "--la", "--l")  # argparse takes the start of an option for the whole.


def main(argv: Sequence[str] | None = None) -> int:
    """Text is translated as its module loads, so the language is settled before anything else is imported.

    It goes in the environment, where a server's kernels find it too.
    """
    words = list(sys.argv[1:] if argv is None else argv)
    pieces = [piece for word in words for piece in (word.split("=", 1) if word.startswith("--") else [word])]
    asked = [value for option, value in pairwise(pieces) if option in _LANG]
    os.environ[VARIABLE] = read_language(asked[-1] if asked else os.environ.get(VARIABLE, "")) or system_language()
    gc.set_threshold(50_000)  # Searching sympy's objects for cycles would take a tenth of the time.

    from rcteach.cli.running import run

    return run(words)
