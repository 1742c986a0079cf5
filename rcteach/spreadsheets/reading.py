"""Opens a file as a grid. What it is goes by its contents, not by its name."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from rcteach.calc.errors import InputError, quoted
from rcteach.language import tr
from rcteach.spreadsheets.decoding import decode
from rcteach.spreadsheets.grid import MOST_BYTES, TITLE_ROWS, Grid, Recognise, Row, best_header, under_header
from rcteach.spreadsheets.writing import FORMULA_START

_SEPARATORS = ",;\t|，"
_END = "\ue000"  # A last line of our own: if it is swallowed, a quotation mark was left open.


def read_grid(path: Path, recognise: Recognise, encoding: str | None = None, sheet: str | None = None) -> Grid:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise InputError(
            tr("There is no file named {name} in {folder}.", name=quoted(path.name), folder=path.parent.resolve())
        ) from None
    except (OSError, ValueError) as error:
        cause = tr("it is a folder") if path.is_dir() else getattr(error, "strerror", None) or error
        raise InputError(tr("{name} cannot be read: {cause}.", name=quoted(path.name), cause=cause)) from None
    if len(data) > MOST_BYTES:
        raise InputError(
            tr(
                "The file is larger than the limit of {most_bytes} MB. Split it into several.",
                most_bytes=MOST_BYTES // 10**6,
            )
        )
    if data.startswith(b"PK\x03\x04"):
        from rcteach.spreadsheets.xlsx import read_xlsx

        return read_xlsx(data, recognise, sheet)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(tr("This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, with none."))
    text = decode(data, encoding).rstrip("\0")
    if "\0" in text or text.startswith("%PDF"):
        raise InputError(tr("This is not a CSV or xlsx file."))
    return _read_text(text, recognise)


def _read_text(text: str, recognise: Recognise) -> Grid:
    def headings(separator: str) -> tuple[int, int]:
        """The count of wanted headings, or failing any, of the rows that it parts."""
        top = list(islice((row for row in _rows(text, separator, whole=False) if any(row[1])), TITLE_ROWS))
        count = best_header(top, recognise)[0]
        return count, 0 if count else sum(len(cells) > 1 for _, cells in top)

    try:
        if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE):
            text, separator = text[declared.end() :], declared[1]
        else:
            separator = max(_SEPARATORS, key=headings)
        return under_header(_rows(text, separator), recognise, separator)
    except (csv.Error, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(tr("A cell is too long to read. A quotation mark may have been left open.")) from None


def _rows(text: str, separator: str, whole: bool = True) -> Iterator[Row]:
    source = io.StringIO(f"{text}\n{_END}" if whole else text[:100_000], newline="")
    reader, start = csv.reader(source, delimiter=separator, skipinitialspace=True), 1
    for cells in reader:
        if cells and cells[-1].endswith(_END):
            if cells != [_END]:
                raise InputError(tr("A quotation mark that opens in row {start} is never closed.", start=start))
            return
        # Our own output puts an apostrophe before text that Excel would take for a formula.
        yield start, [cell[1:] if cell[:1] == "'" and cell[1:2] in FORMULA_START else cell for cell in cells]
        start = reader.line_num + 1
