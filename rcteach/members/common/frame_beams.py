"""The strength of a frame's beam at the face of a column, bent each way. Compression steel is ignored."""

from functools import cache

from sympy import Max

from rcteach.calc import Check, Compare, Formula, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import AREA
from rcteach.codes.bars import Steel
from rcteach.codes.seismic import c1, c2
from rcteach.language import tr
from rcteach.mechanics import capacity, flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.capacity import HINGES, HOGGING, Hinge
from rcteach.members.common import bending, inputs

As_slab = Var("As_slab", AREA, tr("slab bars that pull with the top steel"), "A_s,slab")
BARS = tuple(Steel(hinge.As, bars_only=True) for hinge in HINGES)
INPUTS = (inputs.bw, inputs.d, *BARS, inputs.fc, inputs.fy)
SLAB = Steel(As_slab, "0", "10 m^2", optional=True)
SIDES = inputs.size(c1), inputs.size(c2)
BEAMS = choice("beams", tr("beams at the joint, in this direction"), "two", "one", default="two")
PROVISIONS = ("materials", "beta1", "steel_modulus", "frame_steel", "frame_concrete")
YIELDS = Check(
    tr("Tension steel yields"),
    Compare(v.eps_s, "≥", v.eps_y),
    tr("These moments are then too high. Enlarge the beam, or count its compression steel with beam-flexure."),
    quiet=True,
)


def begin(sheet: Sheet) -> None:
    inputs.in_order(sheet, v.d, v.h)
    bending.write_materials(sheet)
    sheet.apply("frame_steel", "frame_concrete")


@cache
def _lines(hinge: Hinge, slab: bool, probable: bool) -> tuple[Formula, ...]:
    with as_written():
        steel = hinge.As + As_slab if slab else hinge.As
    if probable:
        return tuple(line.using({hinge.As: steel}) for line in capacity.PROBABLE[hinge])
    names = {v.As: steel, v.b: v.bw, v.a: hinge.a, v.Mn: hinge.Mn}
    return flexure.BLOCK_DEPTH.using(names), flexure.NOMINAL_MOMENT.using(names)


def _work(sheet: Sheet, hinges: tuple[Hinge, ...], probable: bool) -> None:
    for hinge in hinges:
        sheet.work(*_lines(hinge, hinge is HOGGING and bool(sheet.get(As_slab)), probable))
        if sheet[hinge.a_pr if probable else hinge.a] >= sheet[v.d]:
            sheet.refuse(tr("The steel needs a stress block deeper than d = {d}. Use fewer bars, or enlarge bw and d."))


def nominal(sheet: Sheet) -> None:
    sheet.heading(tr("The beam's nominal moments"))
    _work(sheet, HINGES, probable=False)
    c = max(sheet[hinge.a] for hinge in HINGES) / sheet[v.beta1]
    sheet.put(v.eps_s, sheet[v.eps_cu] * (sheet[v.d] - c) / c)
    sheet.check(YIELDS)


def probable(sheet: Sheet) -> None:
    sheet.heading(tr("The beam's probable moments"))
    sheet.apply("probable_stress")
    _work(sheet, HINGES, probable=True)


@cache
def at_joint(total: Var, hogging: Var, sagging: Var, beams: str) -> Formula:
    """Two like beams give one of each. One beam gives each in turn, as the frame sways to and fro."""
    with as_written():
        return Formula(total, hogging + sagging if beams == "two" else Max(hogging, sagging))


def diameters(sheet: Sheet) -> list[float]:
    return [bar.diameter for hinge in HINGES for bar in sheet.givens[hinge.As.name].each]
