"""Turns a grid's cells into the text that a calculator reads."""

import re
from collections.abc import Mapping

from rcteach.calc import InputError
from rcteach.calc.calculator import Calculator
from rcteach.calc.errors import glossed, listed, quoted, unknown
from rcteach.calc.inputs import Several
from rcteach.calc.readings import Angles
from rcteach.language import tr
from rcteach.spreadsheets.columns import Column, Headings, is_unit
from rcteach.spreadsheets.decimals import decimal_mark, with_points
from rcteach.spreadsheets.grid import Grid, Unreadable

_BLANK = frozenset(("", "-", "--", "–", "—", "n/a", "na", "none", "null", "無", "无"))
# The start of a number with a unit, or of bars.
_QUANTITY = re.compile(r"\d[\d.]* ?(?:[a-zA-Z]{2}|m$|-?[#Dφ]\d)")
# A number or a list of them, with no unit. A decimal comma has already been dealt with.
_BARE = re.compile(r"[-+−]?[\d.][\d\s.,;、/．¼½¾⅛⅜⅝⅞+-]*(?:[eE][-+]?\d+)?")


class Cases:
    """`fixed` holds inputs that are the same for every row."""

    def __init__(self, calculator: Calculator, grid: Grid, fixed: Mapping[str, object], decimal: str | None) -> None:
        self.rows, self.fixed, self._calculator = grid.rows, fixed, calculator
        headings, header = Headings(calculator.inputs.values()), grid.header
        self.columns = headings.columns(header)
        width = max((len(cells) for _, cells in self.rows), default=0)
        if self.columns and isinstance(self.columns[-1].input, Angles) and width == len(header) + 2:
            header = [*header, "", ""]  # The last heading spans degrees, minutes and seconds.
            self.columns = headings.columns(header)
        if self.rows:
            under = [
                cell.strip("()[]（）")
                for cell, column in zip(self.rows[0][1], self.columns, strict=False)
                if column.input
            ]
            if any(map(is_unit, under)) and all(is_unit(cell) or cell.lower() in _BLANK for cell in under):
                self.columns, self.rows = headings.columns(header, self.rows[0][1]), self.rows[1:]
        if not grid.separator:  # In a workbook, a note beside a row cannot have pushed its cells along.
            self.columns += [Column("")] * (width - len(self.columns))
        self._require(calculator)
        # The commas of a list say nothing about decimals. A field book has one value of each list in a cell.
        self._lists = [isinstance(column.input, Several) and not calculator.field_book for column in self.columns]
        counted = [n for n, column in enumerate(self.columns) if column.input and not self._lists[n]]
        cells = (row[n] for _, row in self.rows for n in counted if n < len(row))
        self._mark = decimal_mark(cells, grid.separator, decimal, calculator.field_book)

    def _require(self, calculator: Calculator) -> None:
        given = {column.input.name for column in self.columns if column.input}
        for name in self.fixed:
            if name not in calculator.inputs:
                raise unknown(tr("input of {id} named", id=calculator.id), name, calculator.inputs)
            if name in given:
                raise InputError(tr("{name} is given both as a column and for every row. Leave one out.", name=name))
        wanted = (
            each for name, each in calculator.inputs.items() if each.required and name not in {*given, *self.fixed}
        )
        if missing := listed(glossed(each.name, each.symbol.meaning) for each in wanted):
            found = ", ".join(quoted(column.heading) for column in self.columns[:12])
            raise InputError(
                tr(
                    "{id} needs a column for: {missing}. The header has {found}.",
                    id=calculator.id,
                    missing=missing,
                    found=found,
                )
            )

    @property
    def unused(self) -> list[str]:
        return [column.heading for column in self.columns if column.heading and not (column.input or column.unit)]

    @property
    def doubtful(self) -> list[str]:
        """Those unused columns that look like inputs: there is a unit in the heading, or a quantity under it."""
        first = [*(self.rows[0][1] if self.rows else ()), *[""] * len(self.columns)]
        pairs = zip(self.columns, first, strict=False)
        unused = ((column.heading, cell) for column, cell in pairs if not (column.input or column.unit))
        return [name for name, cell in unused if name.endswith((")", "]", "）")) or _QUANTITY.match(cell)]

    def system(self) -> str | None:
        """The unit system of the first unit that shows one."""
        top = [cells for _, cells in self.rows[: 4 if self._calculator.field_book else 1]]
        typed = {
            each.name: f"1 {unit}" if unit else next((cells[n] for cells in top if any(cells[n : n + 1])), "")
            for n, (_, each, unit, _) in enumerate(self.columns)
            if each
        }
        return self._calculator.system({**typed, **self.fixed})

    def read(self, cells: list[str]) -> tuple[list[str], dict[str, str], str]:
        """The row made plain, its inputs by name, and what is wrong with it, if anything."""
        width = len(self.columns)
        plain, typed, fault = (cells + [""] * width)[:width], {}, ""
        if len(cells) > width:
            rest = quoted(", ".join(cells[width:]))
            fault = tr(
                "The row has {cells} cells and the header {width}; the rest are {rest}. Put quotation "
                "marks round a cell that holds a comma.",
                cells=len(cells),
                width=width,
                rest=rest,
            )
        for index, (_, each, unit, _) in enumerate(self.columns):
            cell = plain[index]
            if each is None or cell.lower() in _BLANK:
                continue
            try:
                if isinstance(cell, Unreadable):
                    raise InputError(tr("{subject}: {text}", subject=quoted(cell), text=cell.why))
                if not self._lists[index] or self._mark == ",":
                    cell = with_points(cell, self._mark)
            except InputError as error:
                fault = fault or tr("{subject}: {text}", subject=glossed(each.name, each.symbol.meaning), text=error)
                continue
            plain[index] = cell = cell.removeprefix("'")
            typed[each.name] = f"{cell} {unit}" if unit and _BARE.fullmatch(cell) else cell
        return plain, typed, fault
