"""What the pile calculators share: their inputs, the checks on a pile's load, and what to draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rcteach.calc import Check, Compare, Input, Sheet, Value, Var
from rcteach.calc.inputs import choice
from rcteach.calc.units import FORCE, NUMBER
from rcteach.language import tr
from rcteach.mechanics import pile_groups as g
from rcteach.mechanics import piles as p
from rcteach.mechanics.base_pressure import Point
from rcteach.members.common.figures import Labelled

MOST = 30
nx = Var("nx", NUMBER, tr("piles in each row, along x"), "n_x")
ny = Var("ny", NUMBER, tr("rows of piles"), "n_y")
Q_max = Var("Q_max", FORCE, tr("greatest pile load"))
Q_min = Var("Q_min", FORCE, tr("least pile load"))
T_max = Var("T_max", FORCE, tr("greatest pull on a pile"))
T_allow = Var("T_allow", FORCE, tr("allowable pull on one pile"), "T_a")
LOADS = tuple(Var(f"Q_{n}", FORCE, tr("load on pile {n}", n=n)) for n in range(1, MOST + 1))

D = Input(p.D, "100 mm", "5 m")
LENGTH = Input(p.Lp, "1 m", "150 m")
SAFETY = Input(p.F, "1", "10", usual=("1.5", "4"))
SHAPE = choice("shape", tr("pile's section"), "round", "square")
CU, CB = (Input(strength, "1 kPa", "2 MPa") for strength in (p.cu, p.cb))
ADHESION = Input(p.alpha, "0.05", "1.5", usual=("0.3", "1"))
NC = Input(p.Nc, "4", "15", default="9")
SPACING = Input(g.s, "0.1 m", "30 m")
LIMITS = Input(p.Q_allow, "1 kN", "1e6 kN", optional=True), Input(T_allow, "0", "1e6 kN", optional=True)


def require_apart(sheet: Sheet) -> None:
    if sheet[g.s] < sheet[p.D] * (1 - 1e-9):
        sheet.refuse(tr("Piles of size D = {D} would overlap at s = {s}. Increase s, or reduce D."))


def check_loads(sheet: Sheet, loads: Sequence[float]) -> None:
    """Hold each pile's load, and check the extremes against those limits that were given."""
    for var, load in (*zip(LOADS, loads, strict=False), (Q_max, max(loads)), (Q_min, min(loads))):
        sheet.put(var, load)
    sheet.put(T_max, max(0.0, -min(loads)))
    if p.Q_allow in sheet:
        sheet.check(Check(tr("Pile load"), Compare(Q_max, "≤", p.Q_allow), tr("Add piles, or spread them out.")))
    if T_allow in sheet:
        sheet.check(Check(tr("Pile tension"), Compare(T_max, "≤", T_allow), tr("Add weight, or change the layout.")))
    else:
        advice = tr("A pile is pulled. Tie it into the cap and give T_allow, or change the layout.")
        sheet.check(Check(tr("No pile in tension"), Compare(Q_min, "≥", 0), advice))


def force(number: float) -> Value:
    return Value(number, FORCE)


def named_loads(sheet: Sheet, names: Mapping[Var, str]) -> tuple[tuple[str, Value], ...]:
    """Those of these loads that were found, each with its name in the drawing."""
    return tuple((name, force(sheet[var])) for var, name in names.items() if var in sheet)


@dataclass(frozen=True)
class DrivingFigure:
    """A hammer over a pile, and the resistance that each set would imply."""

    givens: tuple[Labelled, ...]  # the hammer's weight, its drop and the pile's weight
    curve: tuple[Point, ...]
    point: tuple[Labelled, Labelled]


@dataclass(frozen=True)
class LiftingFigure:
    """A level pile in its slings. With one sling, its toe rests on the ground."""

    length: Labelled
    a: Labelled
    slings: tuple[float, ...]
    moments: tuple[Point, ...]


@dataclass(frozen=True)
class PileFigure:
    """A pile in the ground, beside the loads that it can carry. Friction acts on the length `gripped`."""

    soil: str
    sizes: tuple[Labelled, ...]  # its length, its diameter, and that of any under-ream
    gripped: float
    loads: tuple[tuple[str, Value], ...]


@dataclass(frozen=True)
class GroupFigure:
    """A rectangular group in plan and section, beside its ultimate load by each rule."""

    centres: tuple[Point, ...]
    square: bool
    sizes: tuple[Labelled, ...]  # diameter, spacing and length
    loads: tuple[tuple[str, Value], ...]


@dataclass(frozen=True)
class PileLoadsFigure:
    """Piles in plan, and the load on each."""

    centres: tuple[Point, ...]
    loads: tuple[float, ...]
    column: Point
    centroid: Point
    resultant: Point


@dataclass(frozen=True)
class RakingFigure:
    """Rows of piles in section, each as its head's place and its rake, and the load on each pile of a row."""

    rows: tuple[Point, ...]
    loads: tuple[float, ...]
    applied: tuple[Labelled, ...]  # vertical, horizontal and moment, at x = 0
    centre: Point | None
