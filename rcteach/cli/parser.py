"""The commands and their options."""

import argparse
from collections.abc import Callable
from importlib.metadata import version
from typing import Any, NoReturn

from rcteach.calc import InputError
from rcteach.calc.errors import unknown
from rcteach.cli import batch, build, commands, lab, present, program, serving, table, worksheet
from rcteach.language import ENGLISH, language, tr, tr_in
from rcteach.language.choosing import LANGUAGES, read_language
from rcteach.language.widths import is_wide

_FILLER = "\0"


def _filled(text: str) -> str:
    """argparse measures text by its length, so each wide character gets a filler until the help is laid out."""
    return "".join(ch + _FILLER * is_wide(ch) for ch in text)


# argparse's own words, which it has no Chinese for.
_ARGPARSE = {
    "usage: ": _filled(tr("usage: ")),
    "%(heading)s:": tr("%(heading)s:"),
    "ambiguous option: %(option)s could match %(matches)s": tr("ambiguous option: %(option)s could match %(matches)s"),
    "options": tr("options"),
    "positional arguments": tr("positional arguments"),
    "show this help message and exit": tr("show this help message and exit"),
    "expected one argument": tr("expected one argument"),
    "expected at least one argument": tr("expected at least one argument"),
    "the following arguments are required: %s": tr("the following arguments are required: %s"),
    "one of the arguments %s is required": tr("one of the arguments %s is required"),
    "not allowed with argument %s": tr("not allowed with argument %s"),
    "argument %(argument_name)s: %(message)s": tr("argument %(argument_name)s: %(message)s"),
    "invalid %(type)s value: %(value)r": tr("invalid %(type)s value: %(value)r"),
    "invalid choice: %(value)r (choose from %(choices)s)": tr("invalid choice: %(value)r (choose from %(choices)s)"),
}


class _Formatter(argparse.HelpFormatter):
    def _split_lines(self, text: str, width: int) -> list[str]:
        return super()._split_lines(_filled(text), width)

    def _fill_text(self, text: str, width: int, indent: str) -> str:
        return super()._fill_text(_filled(text), width, indent)

    def format_help(self) -> str:
        return super().format_help().replace(_FILLER, "")


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, formatter_class=_Formatter)

    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{message}. See {prog} --help.", message=message[:300], prog=self.prog))


def _language(typed: str) -> str:
    if read_language(typed) is None:
        raise argparse.ArgumentTypeError(str(unknown(tr_in("kind", "language"), typed, LANGUAGES)).rstrip(".。"))
    return typed


def make_parser() -> argparse.ArgumentParser:
    if language() != ENGLISH:
        vars(argparse)["_"] = lambda text: _ARGPARSE.get(text, text)
    parser = _Parser(prog="rcteach", description=tr("Workbooks that teach reinforced concrete design."))
    parser.add_argument("--version", action="version", version=version("rcteach"), help=tr("show rcteach's release"))
    subcommands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def add(name: str, run: Callable[[argparse.Namespace], int], text: str, usage: str | None = None) -> _Parser:
        command = subcommands.add_parser(name, help=text, description=text, usage=usage)
        command.set_defaults(run=run)
        if run not in (lab.run, batch.run, present.run):
            command.add_argument("--json", action="store_true", help=tr("print JSON"))
        return command

    opener = add("lab", lab.run, tr("copy the notebooks to your folder and open JupyterLab"))
    opener.add_argument(
        "folder",
        nargs="?",
        metavar="FOLDER",
        help=tr("default: {default_name} in your home folder", default_name=lab.DEFAULT_NAME),
    )
    serving.add_options(opener, 8888)
    opener.add_argument("--copy-only", action="store_true", help=tr("copy the notebooks and stop"))
    talk = add("present", present.run, tr("show exercises on a projector, a step at a time"))
    talk.add_argument("names", nargs="+", metavar="CHAPTER_OR_EXERCISE", help=tr("such as design-03 or ws-3-3"))
    serving.add_options(talk, present.FIRST_PORT)
    add("list", commands.list_calculators, tr("the calculators, with their codes and inputs"))
    solver = add("solve", commands.solve, tr("run one calculator"), tr("%(prog)s ID [options] NAME=VALUE ..."))
    solver.add_argument("id", metavar="ID", help=tr("a calculator from `rcteach list`"))
    solver.add_argument("--code", help=tr("the design code; default: aci318-19, where it covers the job"))
    solver.add_argument("--units", help=tr("us, mks or si; default: as typed, or the code's own with --json"))
    entry = add(
        "program", program.run, tr("run one of Lin's 46 programs"), tr("%(prog)s [N] [options] [NAME=VALUE ...]")
    )
    entry.add_argument("number", nargs="?", metavar="N", help=tr("1 to 46; with no inputs, its worked example"))
    entry.add_argument("--code", help=tr("the design code; default: tw-btr"))
    entry.add_argument("--units", help=tr("us, mks or si; default: the worked example's"))
    rows = add(
        "batch",
        batch.run,
        tr("solve each row of a CSV or xlsx file"),
        tr("%(prog)s ID FILE [options] [NAME=VALUE ...]"),
    )
    rows.add_argument("id", metavar="ID", help=tr("a calculator from `rcteach list`"))
    rows.add_argument("file", metavar="FILE", help=tr("a column for each input, headed as in: b (cm)"))
    rows.add_argument("--code", help=tr("the design code; default: aci318-19, where it covers the job"))
    rows.add_argument("--units", help=tr("us, mks or si, for the results; default: as in the file"))
    rows.add_argument("--out", metavar="FILE", help=tr("a .csv or .xlsx file to write; default: print CSV"))
    rows.add_argument("--sheet", help=tr("the workbook's sheet, where several have the columns"))
    rows.add_argument("--encoding", help=tr("such as big5 or gbk, where the file leaves it unclear"))
    rows.add_argument("--decimal", help=tr("point or comma, where the file leaves it unclear"))
    aid = add(
        "table", table.run, tr("one of Lu's 58 tables, or a design aid"), tr("%(prog)s [N] [options] [NAME=VALUE ...]")
    )
    aid.add_argument("name", nargs="?", metavar="N", help=tr("1 to 58, or a design aid's name; with none, the list"))
    aid.add_argument("--code", help=tr("the design code, for a design aid"))
    aid.add_argument("--units", help=tr("us, mks or si; default: the code's own"))
    output = aid.add_mutually_exclusive_group()
    output.add_argument("--csv", nargs="?", const="", metavar="FILE", help=tr("print CSV, or save it"))
    output.add_argument("--xlsx", metavar="FILE", help=tr("save a workbook"))
    output.add_argument("--html", metavar="FILE", help=tr("save a page to print, with the chart if the table has one"))
    worksheet.add_to(subcommands)
    build.add_to(subcommands)
    add("verify", commands.verify, tr("every printed answer beside the computed one"))
    add("exercises", commands.list_exercises, tr("the exercises and their notebooks"))
    for each in (parser, *subcommands.choices.values()):
        each.add_argument("--lang", type=_language, help=tr("en, zh-TW or zh-CN; default: the system's language"))
    return parser
