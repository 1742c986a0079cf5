"""`rcteach batch`: solves the rows of a spreadsheet."""

import argparse
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

from rcteach.catalogue import find_calculator
from rcteach.cli.commands import read_pairs
from rcteach.language import tr
from rcteach.spreadsheets import writing
from rcteach.spreadsheets.cases import Cases
from rcteach.spreadsheets.columns import Headings
from rcteach.spreadsheets.reading import read_grid


def print_csv(rows: writing.Rows) -> None:
    """To a program or a file it goes as UTF-8 whatever the console's code page, and to a file with Excel's mark."""
    text = writing.csv_text(rows)
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        print(text.replace("\r\n", "\n"), end="")
        return
    to_file = False
    with suppress(OSError):
        to_file = stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode) and not text.isascii()
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode("utf-8-sig" if to_file else "utf-8", "replace"))


def run(arguments: argparse.Namespace) -> int:
    # Imported here, since the progress bar is slow to load.
    from rcteach.spreadsheets.saving import solve_into
    from rcteach.spreadsheets.solving import solve

    calculator, source = find_calculator(arguments.id), Path(arguments.file).expanduser()
    out = Path(arguments.out).expanduser() if arguments.out is not None else None
    grid = read_grid(source, Headings(calculator.inputs.values()).count, arguments.encoding, arguments.sheet)
    cases = Cases(calculator, grid, read_pairs(arguments.inputs), arguments.decimal)
    if out:
        solved = solve_into(out, source, calculator, cases, arguments.code, arguments.units)
    else:
        solved = solve(calculator, cases, arguments.code, arguments.units)
        print_csv([solved.header, *solved.rows])
    if cases.unused:
        print(
            tr("Not inputs of {id}, so only copied: {unused}.", id=calculator.id, unused=", ".join(cases.unused)),
            file=sys.stderr,
        )
    if out:
        print(tr("Wrote {out}. Rows: {rows}.", rows=f"{len(solved.rows):,}", out=out), file=sys.stderr)
    if errors := solved.errors:
        rows = ", ".join(map(str, errors[:10])) + (", ..." if len(errors) > 10 else "")
        print(
            tr(
                "rcteach: {errors} of {rows} rows have no solution (in the file: {numbers}).",
                errors=f"{len(errors):,}",
                rows=f"{len(solved.rows):,}",
                numbers=rows,
            ),
            file=sys.stderr,
        )
    return int(bool(errors))
