"""A field book: one case made of all a sheet's rows, each of which holds a station and one line.

The line is the one that leaves the station, or, if the first station has no length, the one that arrives at it.
In a staggered book, each line has a row of its own between those of its stations.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from rcteach.calc import InputError, Solution, Value
from rcteach.calc.bearings import dms_text
from rcteach.calc.calculator import Calculator
from rcteach.calc.errors import glossed, quoted
from rcteach.calc.inputs import Several
from rcteach.calc.readings import MOST_LINES
from rcteach.calc.steps import Table
from rcteach.calc.units import DISTANCE, SURVEY_ANGLE
from rcteach.language import english, tr, tr_in
from rcteach.spreadsheets.cases import Cases
from rcteach.spreadsheets.columns import MINUTES, SECONDS, Headings, names_stations

Cell = str | float | None
_TOTAL = re.compile(r"(totals?|sums?|[Σ∑]|[合總总小] ?[計计和])[:：]?", re.IGNORECASE)
_BARE = re.compile(r"[-+−]?[\d.]+")
_DEGREES = re.compile(r"((?:[NSns] ?)?\d+(?:\.\d*)?) ?[°º度]?")
_SPARE_ROWS = 4  # the known lines at each end, the last station and a total


class _Row(NamedTuple):
    number: int
    plain: list[str]
    inputs: dict[str, object]


class _Layout(NamedTuple):
    """The indices of the rows that hold the first station and the first line, and the step from each to the next."""

    station: int
    line: int
    step: int = 1


@dataclass(frozen=True)
class Worked:
    """`own` is the file's rows and `added` our columns, all of one length."""

    solution: Solution
    own: list[list[str]]
    added: dict[str, list[Cell]]


def heading(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def work(calculator: Calculator, cases: Cases, system: str) -> Worked:
    too_long = InputError(
        tr(
            "A field book may have up to {most_lines} lines. This has {rows} rows.",
            most_lines=MOST_LINES,
            rows=f"{len(cases.rows):,}",
        )
    )
    if len(cases.rows) > 2 * (MOST_LINES + _SPARE_ROWS):
        raise too_long
    rows = [_read(calculator, cases, number, cells, system) for number, cells in cases.rows]
    names = next((n for n, each in enumerate(cases.columns) if names_stations(each.heading)), None)
    station, line, step = layout = _layout(rows, names)
    if len(rows) > step * (MOST_LINES + _SPARE_ROWS):
        raise too_long
    typed = {**cases.fixed, **_gathered(calculator, rows, layout, names)}
    solution = calculator.solve(_with_turn(calculator, cases, typed), None, system)
    tables = [each for each in solution.steps if isinstance(each, Table)]
    starts = {"Station": station, "Line": line}
    end = max(starts[english(table.header[0])] + step * (len(table.rows) - 1) for table in tables)
    own = [row.plain for row in rows]
    if _is_link(calculator):
        if end >= len(own) or _is_total(own[end]):
            own.insert(end, [""] * len(cases.columns))
    elif end >= len(rows) or not (rows[end].inputs or _returns(rows, station, end, names)):
        # A loop ends on its first station, which gets a row before any total or note.
        own.insert(end, [own[station][n] if n == names else "" for n in range(len(cases.columns))])
    added: dict[str, list[Cell]] = {}
    headings = Headings(calculator.inputs.values())
    for table in tables:
        # Programs look a column up by its heading, so that is English in any language.
        for index, (title, *cells) in enumerate(zip(map(english, table.header), *table.rows, strict=True)):
            if not headings.count([str(title)]) and (index or names is None):
                for name, column in _columns(str(title), cells, system):
                    placed = dict(zip(count(starts[english(table.header[0])], step), column))
                    added[name] = [placed.get(n) for n in range(len(own))]
    for result in solution.results:  # Headed in words, since e would read back as the easting.
        for name, column in _columns(english(solution.symbols[result].meaning), [solution.value(result)], system):
            added.setdefault(name, [*column, *[None] * (len(own) - 1)])
    return Worked(solution, own, added)


def _is_link(calculator: Calculator) -> bool:
    """Whether the known coordinates are those of the two ends."""
    north = calculator.inputs["north"]
    return isinstance(north, Several) and north.most == 2


def _is_total(cells: list[str]) -> bool:
    return bool(_TOTAL.fullmatch(next(filter(None, cells), "")))


def _returns(rows: list[_Row], station: int, end: int, names: int | None) -> bool:
    """Whether the row at `end` names the first station again."""
    return names is not None and end < len(rows) and rows[end].plain[names] == rows[station].plain[names] != ""


def _with_turn(calculator: Calculator, cases: Cases, typed: dict[str, object]) -> dict[str, object]:
    """The heading 左角 or 右角 says which way the angles were turned. The other way would give a mirror image."""
    side = next((column.turned for column in cases.columns if column.turned), None)
    if side is None:
        return typed
    way, given = (calculator.inputs["turned"].read(each, "si") for each in (side, typed.get("turned") or side))
    if way != given:
        raise InputError(
            tr(
                "Angles headed {side} are turned {way}, but turned is {given}. Change one or the other.",
                side=side,
                way=tr_in("choice", way),
                given=tr_in("choice", given),
            )
        )
    return typed | {"turned": way}


def _read(calculator: Calculator, cases: Cases, number: int, cells: list[str], system: str) -> _Row:
    plain, typed, fault = cases.read(cells)
    if _is_total(plain):
        return _Row(number, plain, {})
    if fault:
        raise InputError(tr("Row {number}: {fault}", number=number, fault=fault))
    inputs: dict[str, object] = {}
    for index, (_, each, *_) in enumerate(cases.columns):
        if each is None or each.name not in typed or each.name not in calculator.inputs:
            continue
        text = typed[each.name]
        try:
            if each.symbol.dimension is DISTANCE and _BARE.fullmatch(text):
                raise InputError(
                    tr(
                        "Which unit is {text} in? Write it in the header, as in {name} (m).",
                        text=quoted(text),
                        name=each.name,
                    )
                )
            if each.symbol.dimension is SURVEY_ANGLE:
                text = _joined(cases, plain, index) or text
            several = isinstance(each, Several)
            inputs[each.name] = each.read([text], system).each[0] if several else each.read(text, system)
        except InputError as error:
            fault = tr("{subject}: {text}", subject=glossed(each.name, each.symbol.meaning), text=error)
            raise InputError(tr("Row {number}: {fault}", number=number, fault=fault)) from None
    return _Row(number, plain, inputs)


def _joined(cases: Cases, plain: list[str], index: int) -> str:
    """An angle whose degrees, minutes and seconds have a column each, or "" for any other."""
    after = zip(cases.columns[index + 1 :], plain[index + 1 :], (MINUTES, SECONDS), strict=False)
    parts = [cell.rstrip("'′’\"″”分秒") for column, cell, part in after if column[1:3] == (None, part)]
    degrees = _DEGREES.fullmatch(plain[index])
    if not degrees or not any(parts):
        return ""
    # pandas writes 30 as 30.0. Minutes and seconds have no thousands, so a comma in them is a decimal's.
    whole, *parts = (re.sub(r"\.0*$", "", cell.replace(",", ".")) or "0" for cell in (degrees[1], *parts))
    if "." in whole and not any(re.match(r"[\d.]*[1-9]", cell) for cell in parts):
        return ""
    text = " ".join([whole, *parts])
    if "." in whole:
        raise InputError(
            tr("In {text}, only the last of the degrees, minutes and seconds may have decimals.", text=quoted(text))
        )
    return text


def _layout(rows: list[_Row], names: int | None) -> _Layout:
    lines = [n for n, row in enumerate(rows) if "length" in row.inputs]
    if not lines:
        first = next((n for n, row in enumerate(rows) if row.inputs.keys() & {"north", "angle", "bearing"}), 0)
        return _Layout(first, first)
    first = lines[0]
    if first == 0:
        return _Layout(0, 0)
    named = {n for n, row in enumerate(rows) if names is not None and row.plain[names]}
    apart = not any(n in named or rows[n].inputs.keys() & {"angle", "north"} for n in lines)
    if apart and all(after - before > 1 for before, after in pairwise(lines)):
        return _Layout(first - 1, first, 2)
    above = rows[first - 1].inputs
    # With its own bearing, the row above is the known line that a connecting traverse starts from.
    starts = first - 1 in named or ("north" in above and "north" not in rows[first].inputs)
    return _Layout(first - ("angle" in above or (starts and "bearing" not in above)), first)


def _gathered(calculator: Calculator, rows: list[_Row], layout: _Layout, names: int | None) -> dict[str, object]:
    """Each list's values, checked to be in the rows where they belong. Any other input is written once."""
    found = {name: [n for n, row in enumerate(rows) if name in row.inputs] for name in calculator.inputs}
    link, (station, line, step) = _is_link(calculator), layout
    last = max(found["length"], default=max(found["north"] + found["east"], default=-1))
    lines = list(range(line, last + 1, step))
    end = station + step * len(lines)
    stations = list(range(station, end + link, step))
    wanted: dict[str, list[int]] = {}
    if found["length"]:
        known = [line - step, lines[-1] + step] if link else [line]
        wanted = {"length": lines, "angle": stations, "bearing": known if found["angle"] else lines}
        wanted["north"] = wanted["east"] = [station, end][: 1 + link]
    elif not link and isinstance(calculator.inputs["north"], Several):
        wanted["north"] = wanted["east"] = stations
    typed: dict[str, object] = {}
    for name, places in found.items():
        if link and found["angle"] and name in ("north", "east"):
            sighted = station - step, end + step  # The known lines' far ends, which are not needed.
            places = [n for n in places if n not in sighted]
        values = [rows[n].inputs[name] for n in places]
        closing = not link and name in wanted and places[-1:] == [end] and end not in wanted[name]
        if closing and len(places) > 1 and values[-1] == values[0] and (name != "angle" or station in places):
            places, values = places[:-1], values[:-1]  # A loop's last row may repeat its first.
        elif closing and name == "angle" and station not in places and _returns(rows, station, end, names):
            places, values = [station, *places[:-1]], [values[-1], *values[:-1]]  # Or it may hold the first angle.
        if places and name in wanted:
            _in_place(calculator, rows, name, places, wanted[name], step)
        if places and isinstance(calculator.inputs[name], Several):
            typed[name] = values
        elif places:
            if other := next((rows[n] for n, value in zip(places, values, strict=True) if value != values[0]), None):
                raise InputError(
                    tr(
                        "Row {other} gives {name} a second value. It has one for the whole book.",
                        other=other.number,
                        name=name,
                    )
                )
            typed[name] = values[0]
    return typed


def _in_place(
    calculator: Calculator, rows: list[_Row], name: str, places: list[int], wanted: list[int], step: int
) -> None:
    named = glossed(name, calculator.inputs[name].symbol.meaning)
    layout = (
        tr("Each row holds one station and one line.")
        if step == 1
        else tr("Stations and lines take turns, a row each.")
    )
    if name == "bearing" and len(wanted) <= 2:
        layout = (
            tr("With angles, give it only for the known lines, just before the first length and just after the last.")
            if _is_link(calculator)
            else tr("With angles, give it only for the first line.")
        )
    for n in sorted({*places} ^ {*wanted}):
        if n in places:
            # A link's first known line has no length, so the one that is missing is further down.
            short = (
                tr("row {row}", row=rows[wanted[0]].number)
                if _is_link(calculator) and n < wanted[0]
                else tr_in("row", "it")
            )
            raise InputError(
                tr(
                    "Row {row} should have no {named}, or else {short} lacks a length. {layout}",
                    row=rows[n].number,
                    named=named,
                    short=short,
                    layout=layout,
                )
            )
        if 0 <= n < len(rows):
            raise InputError(tr("Row {row} has no {named}. {layout}", row=rows[n].number, named=named, layout=layout))
        where = tr("before row {row}", row=rows[0].number) if n < 0 else tr("after row {row}", row=rows[-1].number)
        raise InputError(
            tr("One more {named} is needed, in a row {where}. {layout}", named=named, where=where, layout=layout)
        )


def _columns(title: str, cells: list[str | Value], system: str) -> Iterator[tuple[str, list[Cell]]]:
    """A column at full precision. An angle has a second, as degrees, minutes and seconds."""
    values = [cell for cell in cells if isinstance(cell, Value)]
    if not values:
        yield title, [str(cell) for cell in cells]
        return
    dimension = values[0].dimension
    yield heading(title, dimension.unit(system)), [value.shown(system) for value in values]
    if dimension is SURVEY_ANGLE:
        yield heading(title, "dms"), [dms_text(value.number, 3) for value in values]
