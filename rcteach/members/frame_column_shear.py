"""The shear for which a column in a special moment frame is designed."""

from functools import cache

from sympy import Max, Min

from rcteach.calc import Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, MOMENT
from rcteach.codes.seismic import P_low, c1, c2, lu
from rcteach.codes.shear import Nu, Vu, s, s_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.capacity import HOGGING, SAGGING, M_beams, Ve, f_pr
from rcteach.mechanics.compatibility import Section
from rcteach.members import calculator
from rcteach.members.common import frame_beams, frame_columns, frame_hoops, inputs, shear
from rcteach.members.common.figures import labelled
from rcteach.members.common.frame_figures import Strengths, SwayColumnFigure
from rcteach.members.common.frame_hoops import Vc_hinge
from rcteach.members.common.shear import s_req

P_min = Var("P_min", FORCE, tr("least factored load"), "P_u,min")
P_max = Var("P_max", FORCE, tr("greatest factored load"), "P_u,max")
Mpr_c = Var("Mpr_c", MOMENT, tr("column's probable moment"), "M_pr,c")
V_column = Var("V_column", FORCE, tr("shear if the column hinges"), "V_1")
V_beams = Var("V_beams", FORCE, tr("shear if the beams hinge"), "V_2")
d_col = Var("d_col", v.d.dimension, tr("column's effective depth"), "d_c")
s_shear = s.sub("shear", tr("spacing for shear in the end zones, at most"))
_TRIALS = 60

with as_written():
    OWN = Formula(V_column, 2 * Mpr_c / lu)
    FROM_BEAMS = Formula(V_beams, M_beams / lu)
    DEPTH = Formula(d_col, c1 - frame_columns.edge)
    # With no share for the hoops, and with one.
    SPACING = Formula(s_shear, Min(shear.s_least, s_max)), Formula(s_shear, Min(s_req, shear.s_least, s_max))


@cache
def _design_shear(beams: bool, analysis: bool) -> Formula:
    with as_written():
        hinged = Min(V_column, V_beams) if beams else V_column
        return Formula(Ve, Max(hinged, Vu) if analysis else hinged)


@calculator(
    tr("Capacity shear in a frame's column"),
    inputs=(
        *(*frame_columns.INPUTS, inputs.fc, inputs.fy, shear.STIRRUP_STEEL, shear.LEGS, Input(lu, "0.5 m", "50 m")),
        *map(frame_columns.axial, (P_min, P_max)),
        *(inputs.optional(inputs.moment(hinge.Mpr)) for hinge in (HOGGING, SAGGING)),
        *(frame_beams.BEAMS, inputs.optional(shear.SHEAR)),
    ),
    results=(Ve, s_shear, Mpr_c, V_column, V_beams, Vc_hinge, s_req),
    needs=(*frame_columns.PROVISIONS, *frame_hoops.PROVISIONS, "probable_stress", "column_hinge_concrete"),
)
def frame_column_shear(sheet: Sheet) -> None:
    """The shear along c1 when the column hinges at both ends, at its strongest between P_min and P_max.

    Give the beams' Mpr_1 and Mpr_2 to limit it to what they can deliver, in a middle storey where each joint shares
    their moments equally between two columns. Vu is the shear from the analysis, if any. All the shear is taken to come
    from the earthquake. Confinement usually needs closer hoops: see column-confinement.
    """
    if sheet[P_min] > sheet[P_max]:
        sheet.refuse(tr("P_min = {P_min} is above P_max = {P_max}. Exchange them."))
    beams = inputs.together(sheet, HOGGING.Mpr, SAGGING.Mpr)
    frame_beams.begin(sheet)
    frame_columns.begin(sheet)
    for end in (P_min, P_max):
        frame_columns.require_carried(sheet, frame_columns.section(sheet, v.fy), end)
    sheet.heading(tr("If the column hinges"))
    sheet.apply("probable_stress")
    column = frame_columns.section(sheet, f_pr)
    load = _strongest(column, sheet[P_min], sheet[P_max])
    sheet.note(tr("Within the range of loads, the column is strongest under {load}."), load=Value(load, FORCE))
    frame_columns.moment_under(sheet, column, load, Mpr_c)
    sheet.calc(OWN)
    if beams:
        sheet.heading(tr("If the beams hinge first"))
        sheet.note(
            tr("At each end, the column takes half of the beams' moments. The two halves add up to one joint's.")
        )
        sheet.work(frame_beams.at_joint(M_beams, HOGGING.Mpr, SAGGING.Mpr, sheet.givens["beams"]), FROM_BEAMS)
    sheet.heading(tr("Hoops for the shear"))
    sheet.work(_design_shear(beams, Vu in sheet), DEPTH)
    with sheet.written({v.bw: c2, v.h: c1, v.d: d_col, Nu: P_min}):
        _hoops(sheet)
    height, shears = labelled(sheet, lu)[0], labelled(sheet, V_column, V_beams, Ve)
    strengths = Strengths(frame_columns.curve(column), ((sheet[Mpr_c], load),))
    sheet.figure = SwayColumnFigure(height, shears, (sheet[P_min], sheet[P_max]), strengths, frame_columns.drawn(sheet))


def _strongest(column: Section, least: float, most: float) -> float:
    """The diagram can have more than one peak, so search a grid, and then finer ones round its best point."""
    states = [column.under(least), column.under(most)]
    best, (low, high) = max(states, key=lambda state: state.M), (state.c for state in states)
    for _ in range(3):
        step = (high - low) / _TRIALS
        trials = (column.at(low + step * n) for n in range(1, _TRIALS))
        best = max([best, *(each for each in trials if least <= each.P <= most)], key=lambda state: state.M)
        low, high = max(low, best.c - step), min(high, best.c + step)
    return least if best is states[0] else most if best is states[1] else best.P


def _hoops(sheet: Sheet) -> None:
    frame_hoops.begin(sheet)
    sheet.apply("column_hinge_concrete")
    lost = sheet.decide(
        Compare(P_min, "<", P_low),
        tr("too little load holds the cracks shut, so the concrete does not count."),
        tr("the concrete counts, with the least load."),
    )
    if not lost:
        shear.concrete(sheet, enough_stirrups=True)
    needed = frame_hoops.in_hinge(sheet, "column_hinge_concrete", not lost)
    shear.widest_spacing(sheet)
    sheet.calc(SPACING[needed])
