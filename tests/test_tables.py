"""What must hold of every design table, and the ways of getting one. Each topic's own tests check the numbers."""

import csv
import io
import json
import math
import random
from dataclasses import replace

import openpyxl
import pandas as pd
import pytest
from support import assert_all_finite

import rcteach
from rcteach import InputError
from rcteach.calc import Value
from rcteach.calc.inputs import Choice
from rcteach.calc.sheet import HAND
from rcteach.cli import main
from rcteach.tables import export
from rcteach.tables.index import all_tables, find_table

every_table = pytest.mark.parametrize("each", all_tables(), ids=lambda each: f"table-{each.name}-")


@every_table
def test_it_states_its_basis_in_the_frame_and_the_exports(each, capsys, tmp_path):
    frame, basis = rcteach.table(each.name), f"Basis: {each.basis}."
    assert isinstance(frame, pd.DataFrame) and len(frame) and frame.index.is_unique and frame.columns.is_unique
    assert frame.attrs["basis"] == each.basis and len(frame.attrs["notes"]) > 1
    assert basis in repr(frame) and basis in frame._repr_html_()
    assert_all_finite(repr(frame))
    assert main(["table", each.name, "--csv"]) == 0
    header, *rows = csv.reader(io.StringIO(capsys.readouterr().out.removeprefix("\ufeff")))
    assert header[:-1] == [*frame.index.names, *frame.columns] and rows[1][-1].startswith(basis)
    assert main(["table", each.name, "--xlsx", str(tmp_path / "a.xlsx")]) == 0
    _, *saved = openpyxl.load_workbook(tmp_path / "a.xlsx", read_only=True).active.iter_rows(values_only=True)
    assert saved[1][-1].startswith(basis) and len(saved) == len(rows) >= len(frame)


@every_table
def test_any_materials_give_a_table_or_a_message(each):
    """Under each edition, with one input at a time moved at random."""
    rng, start = random.Random(each.name), each.build({})
    givens = {var.name: given for var, given in start.givens}
    trials = [({}, code) for code in each.reader.codes if each.reader.needs]
    for name, kind in each.reader.inputs.items():
        if isinstance(kind, Choice):
            trials.append(({name: rng.choice(kind.words)}, None))
        elif isinstance(givens.get(name), Value):
            moved = (givens[name].number * rng.uniform(0.6, 1.6), *kind.limits)
            trials += [({name: Value(number, kind.symbol.dimension)}, None) for number in moved]
    for typed, code in trials:
        try:
            table = each.build(typed, code, rng.choice(["us", "mks", "si"]))
        except InputError as error:
            assert "{" not in str(error) and not code
            continue
        body = table.body
        for _ in range(25):
            cell = body.cell(rng.randrange(len(body.rows)), rng.randrange(len(body.columns)))
            assert not isinstance(cell, Value) or math.isfinite(cell.number)
        assert_all_finite(" ".join([*table.statement, *export.header(table)]))


def test_the_command_takes_materials(capsys):
    """By hand: A = 0.01 × 2850 × (1 − 0.5 × 0.01 × 2850/120)."""
    assert main(["table", "1", "--csv", "fy=2850 ksc", "Ru=120 ksc"]) == 0
    rows = {row[0]: row[1] for row in csv.reader(io.StringIO(capsys.readouterr().out))}
    assert float(rows["1"]) == pytest.approx(25.115625)
    assert main(["table", "1", "--json"]) == 0 and json.loads(capsys.readouterr().out)["basis"] == "printed"


@pytest.mark.parametrize(
    ("words", "cause"),
    [(["59"], "1 to 58"), (["1", "fz=3"], "no input of table 1"), (["1", "--xlsx", "a.csv"], "must end in .xlsx")],
)
def test_a_bad_request_is_named(capsys, words, cause):
    assert main(["table", *words]) == 2 and cause in capsys.readouterr().err


def test_a_table_is_found_as_typed():
    assert find_table(" ０1 ") is find_table(1)


def _table_read(M, fy="2500 ksc"):
    beam = rcteach.lookup_beam(M=M, K=1.8, b="20 cm", d="50 cm", mark=140, fy=fy)
    return beam.figure.readings[0].table


def test_a_look_up_keeps_its_table_until_the_materials_change():
    assert _table_read("5 tf*m") is _table_read("6 tf*m") is not _table_read("6 tf*m", "2850 ksc")


def test_a_mistake_reaches_a_table_and_is_not_kept():
    """By hand, at p = 1 %: A = 0.01 × 2600 × (1 − 0.5 × 0.01 × 2600/135)."""

    def at_one_per_cent():
        body = _table_read("5 tf*m", "2600 ksc").body
        return body.cell([p.number for (p,) in body.rows].index(pytest.approx(0.01)), 0).shown("mks")

    def doubled(sheet, line):
        return replace(line, result=2 * line.result) if line.formula.symbol.name == "A" else line

    for _ in range(2):  # before the table has been kept, and after
        token = HAND.set(doubled)
        try:
            assert at_one_per_cent() == pytest.approx(2 * 23.496296)
        finally:
            HAND.reset(token)
        assert at_one_per_cent() == pytest.approx(23.496296)
