"""Runs in the browser, as a kernel starts.

The kernel loads any package that a cell imports by name, but cannot see the imports inside rcteach. Nor does it say
when a download has failed.
"""

import importlib
import os
import sys
import warnings
from importlib.machinery import ModuleSpec, PathFinder
from types import FrameType

from rcteach.language import tr
from rcteach.language.choosing import VARIABLE

_ON_DEMAND = ("matplotlib", "openpyxl", "pandas", "tqdm")


class NotLoaded(ModuleNotFoundError):
    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which would bury the message.
        return [str(self)]


def _importer(frame: FrameType | None) -> str:
    """The package whose import statement is being run."""
    while frame and frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    return str(frame.f_globals.get("__name__")).partition(".")[0] if frame else ""


def _not_downloaded(name: str) -> str:
    return tr(
        "This needs {name}, which could not be downloaded. Check your connection, and run the cell again.", name=name
    )


class _OnDemand:
    """The last finder. It ignores other packages: pint and sympy try such imports merely to see what is there."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        importer = _importer(sys._getframe(1)) if name in _ON_DEMAND else ""
        if importer == "__main__":  # A cell's own import, which the kernel has already tried to download.
            raise NotLoaded(_not_downloaded(name))
        if importer != "rcteach":
            return None
        from pyodide.ffi import can_run_sync, run_sync
        from pyodide_js import loadPackage

        loading = loadPackage(name)
        if not can_run_sync():  # This browser cannot make Python wait, or a widget is asking.
            raise NotLoaded(
                tr("This needs {name}, which is now being downloaded. Wait a little, and try again.", name=name)
            )
        run_sync(loading)
        importlib.invalidate_caches()
        if spec := PathFinder.find_spec(name):
            return spec
        raise NotLoaded(f"{_not_downloaded(name)}\n{tr('The cells after it can still be run.')}")


def start(language: str) -> None:
    os.environ[VARIABLE] = language
    sys.meta_path.append(_OnDemand())
    warnings.filterwarnings("ignore", "tqdm:disabling monitor support")  # A browser's Python has no threads.
