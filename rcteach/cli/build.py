"""`rcteach build`: the workbook as a static site."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from rcteach.calc import InputError
from rcteach.language import ENGLISH, language, tr

DEFAULT_FOLDER = "rcteach-book"
_MOST_KERNELS = 4


def add_to(subcommands: Any) -> None:
    text = tr("make the workbook into a website that needs no network")
    usage = tr("%(prog)s [FOLDER] [options]")
    command = subcommands.add_parser("build", help=text, description=text, usage=usage)
    command.set_defaults(run=run)
    add = command.add_argument
    add("folder", nargs="?", default=DEFAULT_FOLDER, metavar="FOLDER", help=tr("default: rcteach-book"))
    add("--chapters", nargs="+", metavar="CHAPTER", help=tr("only these, such as design-03 or 05-shear.ipynb"))
    add("--lite", action="store_true", help=tr("add live notebooks that run in the browser, linked from each chapter"))


def _chosen(names: list[str] | None) -> list[str]:
    """The notebooks to build, in the book's order, the index first."""
    from rcteach.exercises.book import book
    from rcteach.exercises.selection import find_chapter

    index, *chapters = book().notebooks
    wanted = {find_chapter(name).notebook.removeprefix("notebooks/") for name in names} if names else set(chapters)
    return [index, *(name for name in chapters if name in wanted)]


def _translated(name: str) -> bytes:
    from rcteach.cli.first_opening import run_apart
    from rcteach.cli.workbook import edition_of
    from rcteach.publishing.builders import failure

    try:
        return run_apart(edition_of(name))
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        raise failure(name, (error.stderr or b"").decode(errors="replace") or str(error)) from None


def _with_outputs(names: list[str]) -> dict[str, bytes]:
    """The English notebooks store their outputs. A translated one has to be run."""
    from tqdm import tqdm

    from rcteach.cli.workbook import edition_of

    if language() == ENGLISH:
        return {name: edition_of(name) for name in names}
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_KERNELS))
    try:
        made = tqdm(
            pool.map(_translated, names),
            desc=tr("Running the notebooks"),
            total=len(names),
            bar_format="{desc} {n}/{total} {bar} {elapsed}",
        )
        return dict(zip(names, made, strict=True))
    finally:
        pool.shutdown(cancel_futures=True)


def run(arguments: argparse.Namespace) -> int:
    from rcteach.publishing import lite, static_book
    from rcteach.publishing.folder import replacing

    names, folder = _chosen(arguments.chapters), Path(arguments.folder).expanduser()
    static_book.check_installed()
    if arguments.lite:
        lite.check_installed()
    try:
        with replacing(folder) as site:
            notebooks = _with_outputs(names)
            print(tr("Making the pages…"), file=sys.stderr)
            if warnings := static_book.write_book(site, notebooks, lite.lite_link if arguments.lite else None):
                print(warnings, file=sys.stderr)
            if arguments.lite:
                print(tr("Adding the live notebooks…"), file=sys.stderr)
                lite.add_lite(site, notebooks)
    except OSError as error:
        raise InputError(
            tr(
                "The site could not be written to {folder}, and nothing was changed: {error}",
                folder=folder,
                error=error,
            )
        ) from None
    print(tr("The book is ready. Open {page}", page=folder.resolve() / "index.html"))
    if arguments.lite:
        print(tr("The live notebooks work only when the folder is on a web server."))
    return 0
