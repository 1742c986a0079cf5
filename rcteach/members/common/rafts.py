"""Inputs and figures that the calculators for rafts share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import Several
from rcteach.calc.units import AREA, FORCE, MOMENT, PRESSURE, SPAN, Dimension
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import Point
from rcteach.mechanics.flat_slabs import ln
from rcteach.mechanics.rafts import wc
from rcteach.members.common import inputs
from rcteach.members.common.bases import BaseFigure, Block, Column
from rcteach.members.common.figures import Labelled, labelled

qD = Var("qD", PRESSURE, tr("net upward pressure from dead load"), "q_D")
qL = Var("qL", PRESSURE, tr("upward pressure from live load"), "q_L")
loads = Var("loads", FORCE, tr("column load"), "P")
xs = Var("x", SPAN, tr("column's distance from the left"))
total = Var("total", FORCE, tr("total load"), "ΣP")
M_col = Var("M_col", MOMENT, tr("moment that stretches the bottom"), "M_bot")
M_span = Var("M_span", MOMENT, tr("moment that stretches the top"), "M_top")
V_face = Var("V", FORCE, tr("shear at d from the support"), "V_u")
A_bot = Var("A_bot", AREA, tr("bottom steel, at the supports"))
A_top = Var("A_top", AREA, tr("top steel, in the span"))

WEIGHT = Input(wc, "10 kN/m^3", "40 kN/m^3")
PRESSURES = Input(qD, "0", "5 MPa"), Input(qL, "0", "5 MPa")
COEFFICIENTS = tr("Under every code, 1/11 and 1/16 here are ACI 318's empirical coefficients for an interior span.")
LOADS, PLACES = Several(loads, "0", "1e7 kN"), Several(xs, "0", "200 m")

with as_written():
    INTERIOR_SPAN = Formula(M_col, v.w * ln**2 / 11), Formula(M_span, v.w * ln**2 / 16)
    SHEAR = Formula(V_face, v.w * (ln / 2 - v.d))


def interior_span(sheet: Sheet) -> None:
    """The moments and the shear in a slab or a beam, from w and the clear span."""
    inputs.in_order(sheet, v.d, v.h)
    if sheet[ln] <= 2 * sheet[v.d]:
        sheet.refuse(tr("d = {d} is half of the clear span of {ln} or more, too deep for this method. Reduce d."))
    sheet.note(COEFFICIENTS)
    sheet.work(*INTERIOR_SPAN, SHEAR)


def columns(sheet: Sheet, *places: tuple[Var, Var]) -> list[tuple[float, ...]]:
    """Each column's coordinates, and then its load. `places` pairs a coordinate with the side that it runs along."""
    forces = sheet.givens[loads.name].numbers
    for place, side in places:
        given = sheet.givens[place.name].numbers
        if len(given) != len(forces):
            sheet.refuse(
                tr(
                    "There are {forces} loads, but {name} has {given}. Give one for each load.",
                    forces=len(forces),
                    name=place.name,
                    given=len(given),
                )
            )
        if max(given) > sheet[side] * (1 + 1e-9):
            sheet.refuse(
                tr(
                    "A column at {place} = {far} is outside the base, since {given}. Move it, or increase {name}.",
                    place=place.name,
                    given=inputs.stated(side),
                    name=side.name,
                ),
                far=Value(max(given), SPAN),
            )
    if sum(forces) < 1:
        sheet.refuse(tr("The columns carry nothing. Give at least one of the loads."))
    sheet.put(total, sum(forces))
    within = ([min(each, sheet[side]) for each in sheet.givens[place.name].numbers] for place, side in places)
    return list(zip(*within, forces, strict=True))


def two_bays(sheet: Sheet, span: Var, width: float, across: Var, pressure: Var, cover: float) -> BaseFigure:
    """A raft h deep that runs half a span past supports at ±span/2, which are left for the caller to add.

    Its main bars are at the bottom under each support, and at the top between them.
    """
    bay, depth = sheet[span], sheet[v.h]
    bottom = ((x - bay / 4, x + bay / 4, cover) for x in (-bay / 2, bay / 2))
    top = ((low * bay, high * bay, depth - cover) for low, high in ((-1, -0.65), (-0.35, 0.35), (0.65, 1)))
    return BaseFigure(
        outlines=(g.rectangle(2 * bay, width),),
        columns=(),
        blocks=(Block(-bay, bay, depth),),
        pressures=(((-bay, sheet[pressure]), (bay, sheet[pressure])),),
        along=((-bay / 2, bay / 2, labelled(sheet, span)[0]),),
        across=labelled(sheet, across),
        depth=labelled(sheet, v.h)[0],
        bars=(*bottom, *top),
    )


def strip(sheet: Sheet, standing: Sequence[Point], pressure: Sequence[Point], depth: float) -> BaseFigure:
    """A strip L by B, under columns given as (x, load). Their size is nominal."""
    length, width, side = sheet[g.L], sheet[g.B], min(sheet[g.L] / 40, sheet[g.B] / 2)
    return BaseFigure(
        (g.rectangle(length, width, length / 2),),
        tuple(Column(x, 0, side, side, Labelled(loads, force)) for x, force in standing),
        (Block(0, length, depth),),
        (tuple(pressure),),
        ((0, length, labelled(sheet, g.L)[0]),),
        labelled(sheet, g.B),
    )


class Curves(NamedTuple):
    """One quantity along a strip by two methods. With `down`, positive values hang below the line."""

    title: str
    dimension: Dimension
    solid: tuple[Point, ...]
    dashed: tuple[Point, ...]
    down: bool = True


@dataclass(frozen=True)
class TwoWaysFigure:
    """A strip, and two graphs on each of which the two methods in `names` are drawn together."""

    base: BaseFigure
    names: tuple[str, str]
    graphs: tuple[Curves, Curves]
    warning: str = ""


@dataclass(frozen=True)
class CellularFigure:
    """A hollow raft in the ground. `water` is the depth to the water table."""

    base: BaseFigure
    depth: Labelled
    water: Labelled
    u: Labelled
    grains: Labelled
    floats: bool
