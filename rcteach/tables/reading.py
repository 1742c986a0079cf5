"""Reading a table as part of a calculation, and the drawing that shows which cell was read."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.sheet import HAND
from rcteach.language import tr
from rcteach.members.common.figures import Labelled, labelled
from rcteach.tables.body import key_text
from rcteach.tables.model import DesignTable, Tabulated

Rounding = Literal["nearest", "up", "down"]


class Reading(NamedTuple):
    table: Tabulated
    row: int
    column: int


@dataclass(frozen=True)
class LookupFigure:
    """The cells read, in one table or two. Each of `pairs` is an answer by the table, and by direct calculation."""

    readings: tuple[Reading, ...]
    pairs: tuple[tuple[Labelled, Labelled], ...]


def tabled(var: Var) -> Var:
    """The symbol for a value that was found by table, to stand beside the one calculated directly."""
    return var.sub("tab", tr("{meaning}, by table", meaning=var.meaning))


def interpolation(y: Var, x: Var, first: tuple[Var, Var], second: tuple[Var, Var]) -> Formula:
    """y at x, on the straight line between two entries, each an (x, y)."""
    (x1, y1), (x2, y2) = first, second
    with as_written():
        return Formula(y, y1 + (y2 - y1) * (x - x1) / (x2 - x1))


@lru_cache(maxsize=32)
def _kept(table: DesignTable, typed: tuple[tuple[str, Any], ...], code: str | None, units: str) -> Tabulated:
    """Most sliders leave a table's materials alone, so its cells need not be worked again at each move."""
    return table.build(dict(typed), code, units)


def open_table(sheet: Sheet, table: DesignTable, **others: Any) -> Tabulated:
    """The table for the materials that the sheet was given."""
    typed = {name: sheet.givens[name] for name in table.reader.inputs if name in sheet.givens} | others
    code = sheet.code.id if table.reader.needs else None
    if HAND.get():  # Marking may change any line, and a cell that it spoils must not be kept.
        return table.build(typed, code, sheet.units)
    return _kept(table, tuple(typed.items()), code, sheet.units)


def _pick(sheet: Sheet, table: Tabulated, var: Var, wanted: Any, values: list[Any], rounding: Rounding) -> Any:
    """The tabulated value to use for `wanted`. A word or a bar must be in the table just as it is."""
    if not isinstance(values[0], Value):
        if key_text(wanted, "si") not in (texts := [key_text(value, "si") for value in values]):
            sheet.refuse(
                tr("Table {name} has no {meaning} of {wanted}.", name=table.name, meaning=var.meaning), wanted=wanted
            )
        return values[texts.index(key_text(wanted, "si"))]
    low, high, slack = min(values), max(values), SAME * abs(wanted.number)
    under, over = wanted.number < low.number - slack, wanted.number > high.number + slack
    if (under and rounding != "up") or (over and rounding != "down"):
        text = tr(
            "{label} = {wanted} is outside table {name}, which runs from {low} to {high}. Calculate it directly.",
            label=var.label,
            name=table.name,
        )
        sheet.refuse(text, wanted=Value(wanted.number, var.dimension), low=low, high=high)
    if rounding == "up":
        return min(value for value in values if value.number >= wanted.number - slack)
    if rounding == "down":
        return max(value for value in values if value.number <= wanted.number + slack)
    return min(values, key=lambda value: round(abs(value.number - wanted.number) / (slack or 1)))


def _wanted(sheet: Sheet, var: Var, at: dict[str, Any]) -> Any:
    return at[var.name] if var.name in at else sheet.known[var.name]


def _rows(sheet: Sheet, table: Tabulated, keys: int, rounding: dict[str, Rounding], at: dict[str, Any]) -> list[int]:
    """The rows that match on so many of their first keys."""
    body = table.body
    rows = list(range(len(body.rows)))
    for index, var in enumerate(body.keys[:keys]):
        values = [body.rows[row][index] for row in rows]
        chosen = _pick(sheet, table, var, _wanted(sheet, var, at), values, rounding.get(var.name, "nearest"))
        rows = [row for row, value in zip(rows, values, strict=True) if value == chosen]
    return rows


def _column(sheet: Sheet, table: Tabulated, of: Var, rounding: dict[str, Rounding], at: dict[str, Any]) -> int:
    found = [(n, heading.at) for n, heading in enumerate(table.body.columns) if heading.symbol.name == of.name]
    if not found[0][1]:
        return found[0][0]
    var, values = found[0][1][0][0], [place[0][1] for _, place in found]
    chosen = _pick(sheet, table, var, _wanted(sheet, var, at), values, rounding.get(var.name, "nearest"))
    return found[values.index(chosen)][0]


def _place(table: Tabulated, row: int, column: int) -> tuple[str, dict[str, Any]]:
    """The row and the column in words, as a template and its values."""
    body = table.body
    pairs = [*zip(body.keys, body.rows[row], strict=True), *body.columns[column].at]
    words = ", ".join(f"{var.label} = {{key{n}}}" for n, (var, _) in enumerate(pairs))
    return words, {f"key{n}": value for n, (_, value) in enumerate(pairs)}


def read(
    sheet: Sheet, table: Tabulated, of: Var, into: Var, rounding: dict[str, Rounding] | None = None, **at: Any
) -> Reading:
    """Put the cell of `of` on the sheet as `into`.

    The row and the column go by the values of their symbols on the sheet, or by name in `at`. Each is the nearest that
    is tabulated, unless `rounding` has "up" or "down" for its name.
    """
    body, rounding = table.body, rounding or {}
    rows = _rows(sheet, table, len(body.keys), rounding, at)
    column = _column(sheet, table, of, rounding, at)
    cell, (words, values) = body.cell(rows[0], column), _place(table, rows[0], column)
    if not isinstance(cell, Value):
        sheet.refuse(
            tr("Table {name} is blank at {words}: that is past its limit, or not known.", name=table.name, words=words),
            **values,
        )
    sheet.put(into, cell.number)
    sheet.note(
        tr(
            "Table {name}, at {words}, gives {label} = {cell}.",
            name=table.name,
            words=words,
            label=sheet.local(of).label,
        ),
        cell=cell,
        **values,
    )
    return Reading(table, rows[0], column)


def read_back(
    sheet: Sheet,
    table: Tabulated,
    of: Var,
    wanted: Var,
    into: Var,
    rounding: dict[str, Rounding] | None = None,
    **at: Any,
) -> Reading:
    """Go down the column of `of` to the first cell that reaches `wanted`, and put that row's last key as `into`.

    The column must rise, with any blanks at its foot. Any other keys, and the column, are found as `read` finds them.
    """
    body, rounding = table.body, rounding or {}
    rows = _rows(sheet, table, len(body.keys) - 1, rounding, at)
    column, least = _column(sheet, table, of, rounding, at), sheet[wanted] * (1 - SAME)

    def enough(row: int) -> bool:
        cell = body.cell(row, column)
        return not isinstance(cell, Value) or cell.number >= least

    row = rows[min(bisect_left(rows, True, key=enough), len(rows) - 1)]
    cell, target = body.cell(row, column), labelled(sheet, wanted)[0].text(sheet.units)
    if not isinstance(cell, Value) or cell.number < least:
        sheet.refuse(
            tr(
                "{target} is more than any entry in that column of table {name}. Change the section.",
                target=target,
                name=table.name,
            )
        )
    words, values = _place(table, row, column)
    sheet.put(into, body.rows[row][-1])
    text = tr("In table {name}, the first entry to reach {wanted} is {cell}, at {words}.", name=table.name, words=words)
    sheet.note(text, wanted=Value(sheet[wanted], wanted.dimension), cell=cell, **values)
    return Reading(table, row, column)


def draw(sheet: Sheet, readings: list[Reading], *pairs: tuple[Var, Var]) -> None:
    """Each pair is an answer's symbol by the table, and its symbol by direct calculation."""
    compared = tuple((labelled(sheet, by_table)[0], labelled(sheet, direct)[0]) for by_table, direct in pairs)
    sheet.figure = LookupFigure(tuple(readings), compared)
