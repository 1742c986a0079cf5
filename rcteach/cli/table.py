"""`rcteach table`: prints or saves a design table, or lists them."""

import argparse
import sys
from pathlib import Path

from rcteach.calc import InputError
from rcteach.calc.symbols import plain_prose
from rcteach.cli.batch import print_csv
from rcteach.cli.commands import print_json, read_pairs
from rcteach.language import tr, tr_in
from rcteach.language.widths import padded
from rcteach.spreadsheets import writing
from rcteach.tables import export
from rcteach.tables.body import text_rows
from rcteach.tables.index import all_tables, find_table
from rcteach.tables.model import Tabulated


def run(arguments: argparse.Namespace) -> int:
    if arguments.name is None:
        if any(option is not None for option in (arguments.csv, arguments.xlsx, arguments.html)):
            raise InputError(tr("Name the table first, as in: rcteach table beam-rn --html beams.html"))
        return _list(arguments.json)
    # In `--csv fy=...`, the word after the option is an input and not a file.
    if arguments.csv and "=" in arguments.csv:
        arguments.csv, arguments.inputs = "", [arguments.csv, *arguments.inputs]
    table = find_table(arguments.name).build(read_pairs(arguments.inputs), arguments.code, arguments.units)
    if arguments.html is not None:
        _save(table, arguments.html, ".html")
    elif arguments.xlsx is not None:
        _save(table, arguments.xlsx, ".xlsx")
    elif arguments.csv:
        _save(table, arguments.csv, ".csv")
    elif arguments.csv is not None:
        print_csv(export.sheet_rows(table))
    elif arguments.json:
        about = {"table": table.name, "title": table.title, "basis": table.basis, "notes": table.statement}
        print_json(about | {"columns": export.header(table), "rows": export.rows(table)})
    else:
        cells = text_rows(export.rows(table), len(table.body.keys))
        print(export.as_text(table.caption, [export.header(table), *cells], table.statement))
    return 0


def _save(table: Tabulated, name: str, kind: str) -> None:
    path = Path(name).expanduser()
    if path.suffix.lower() != kind:
        raise InputError(tr("With --{kind}, the file's name must end in {suffix}.", kind=kind[1:], suffix=kind))
    with writing.whole_file(path) as file:
        if kind == ".html":
            from rcteach.views.table_pages import page_of  # The other commands have no need of the views.

            file.write(page_of(table).encode())
        else:
            writing.write(file, kind, export.sheet_rows(table))
    print(tr("Wrote {path}.", path=path), file=sys.stderr)


def _list(as_json: bool) -> int:
    entries = [
        {"table": each.name, "title": plain_prose(each.title), "basis": each.basis, "inputs": list(each.reader.inputs)}
        for each in all_tables()
    ]
    if as_json:
        print_json(entries)
    else:
        for each in all_tables():
            print(f"{each.name:>18}  {padded(tr_in('basis', each.basis), 16)}{plain_prose(each.title)}")
    return 0
