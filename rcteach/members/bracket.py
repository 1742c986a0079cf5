"""The steel in a bracket, or corbel."""

from sympy import sqrt

from rcteach.calc import Formula, Sheet, as_written
from rcteach.codes.shear import Vu
from rcteach.codes.shear_friction import Af, Ah, An, Asc, N_design, Nuc
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import RESISTANCE_FOR_MOMENT
from rcteach.mechanics.shear import Avf, av
from rcteach.members import calculator
from rcteach.members.common import friction, inputs
from rcteach.members.common.figures import labelled
from rcteach.members.common.shear_figures import BracketFigure

with as_written():
    FACE = Formula(friction.Ac, v.b * v.d)
    MOMENT = Formula(v.Mu, Vu * av + N_design * (v.h - v.d), tr("Moment at the column's face"))
    BENDING_STEEL = Formula(Af, 0.85 * v.fc * v.b * v.d * (1 - sqrt(1 - 2 * v.Rn / (0.85 * v.fc))) / v.fy)
# With more than this R_n/f'c the block is so deep that the bars may not yield.
GREATEST_RESISTANCE = 0.25


@calculator(
    tr("Steel for a bracket"),
    inputs=(friction.SHEAR, inputs.size(av), inputs.b, inputs.h, inputs.d, inputs.fc, inputs.fy, friction.TENSION),
    results=(Asc, Ah, Avf, Af, An, v.Mu, friction.phiVn_max),
    needs=("phi_shear", "friction_monolithic", "bracket_steel"),
)
def bracket(sheet: Sheet) -> None:
    """A bracket cast with its column, with Vu at av from the column's face. Its pull Nuc counts as at least 0.2Vu."""
    inputs.in_order(sheet, v.d, v.h)
    inputs.in_order(sheet, av, v.d, equal=True)
    inputs.in_order(sheet, Nuc, Vu, equal=True)
    sheet.heading(tr("Sliding down the column's face"))
    sheet.calc(FACE)
    friction.clamp(sheet, "monolithic")
    sheet.heading(tr("Tension and bending"))
    sheet.put(Nuc, sheet.get(Nuc))
    sheet.apply("bracket_pull")
    sheet.work(friction.TENSION_STEEL.using({Nuc: N_design}), MOMENT, RESISTANCE_FOR_MOMENT)
    if sheet[v.Rn] > GREATEST_RESISTANCE * sheet[v.fc]:
        sheet.refuse(tr("Vu = {Vu} gives R_n = {Rn}, over a quarter of fc, so the bars may not yield. Enlarge b or d."))
    sheet.calc(BENDING_STEEL)
    sheet.heading(tr("The steel"))
    sheet.apply("bracket_steel")
    depth, steel, arm = labelled(sheet, v.h, v.d, av)
    sheet.figure = BracketFigure(depth, steel, arm, labelled(sheet, Asc, Ah, friction.phiVn_max))
