"""Writes rows as CSV or xlsx. Text stays text in Excel, and a file is written whole or not at all."""

import csv
import io
import os
import re
import secrets
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from rcteach.calc.errors import InputError, quoted
from rcteach.language import tr

Rows = Iterable[Sequence[str | float | None]]
_PLAIN_NUMBER = re.compile(r"[-+]?(?:(?:0|[1-9]\d{0,14})(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?", re.ASCII)
FORMULA_START = tuple("=+-@\t\r＝＋－＠")


def _csv_cell(cell: str | float | None) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell + 0.0:.10g}"
    return f"'{cell}" if cell.startswith(FORMULA_START) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def csv_text(rows: Rows) -> str:
    """An apostrophe goes before any text that Excel would run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue()


def as_number(cell: str | float | None) -> str | float | None:
    """A number for text that is plainly one, so that a workbook can do sums with it."""
    return float(cell) if isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) else cell


def _write_xlsx(file: BinaryIO, rows: Rows, header: int) -> None:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, rows, bold = openpyxl.Workbook(write_only=True), list(rows), Font(bold=True)
    page = book.create_sheet("rcteach")
    page.freeze_panes = f"A{header + 2}"
    for index, heading in enumerate(rows[header], 1):
        page.column_dimensions[get_column_letter(index)].width = min(40, max(11, len(str(heading)) + 3))

    def cell(value: str | float | None, heading: bool) -> object:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        made = WriteOnlyCell(page, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        made.data_type = "s"  # openpyxl takes =B1 for a formula, and #N/A for an error.
        if heading:
            made.font = bold
        return made

    for index, row in enumerate(rows):
        page.append([cell(value, index == header) for value in row])
    book.save(file)


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file beside `path`, which takes its place only if the block ends well."""
    scratch = path.with_name(f".rcteach-{secrets.token_hex(4)}.tmp")
    try:
        if path.is_dir():
            raise IsADirectoryError(0, tr("it is a folder"))
        try:
            with scratch.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        cause = tr("its folder does not exist") if isinstance(error, FileNotFoundError) else error.strerror
        advice = tr(" If it is open in Excel, close it.") if isinstance(error, PermissionError) else ""
        raise InputError(
            tr("{name} cannot be written: {cause}.{advice}", name=quoted(path.name), cause=cause, advice=advice)
        ) from None


def kind_of(path: Path) -> str:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(
            tr("The name of the file to write must end in .csv or .xlsx, and {name} does not.", name=quoted(path.name))
        )
    return path.suffix.lower()


def write(file: BinaryIO, kind: str, rows: Rows, header: int = 0) -> None:
    """`header` is the index of the row of headings. The CSV's byte-order mark is what tells Excel that it is UTF-8."""
    if kind == ".xlsx":
        _write_xlsx(file, rows, header)
    else:
        file.write(csv_text(rows).encode("utf-8-sig", "replace"))
