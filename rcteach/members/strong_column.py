"""Whether the columns at a joint outlast its beams."""

from rcteach.calc import Check, Compare, Formula, Sheet, Var, as_written
from rcteach.calc.units import FORCE, MOMENT, NUMBER
from rcteach.codes.seismic import M_req, P_light, sum_Mnb, sum_Mnc
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.capacity import HOGGING, SAGGING
from rcteach.members import calculator
from rcteach.members.common import frame_beams, frame_columns
from rcteach.members.common.figures import labelled
from rcteach.members.common.frame_figures import Strengths, StrongColumnFigure

P_below = Var("P_below", FORCE, tr("factored load, column below"), "P_u1")
P_above = Var("P_above", FORCE, tr("factored load, column above"), "P_u2")
Mn_below = Var("Mn_below", MOMENT, tr("nominal moment of the column below"), "M_nc1")
Mn_above = Var("Mn_above", MOMENT, tr("nominal moment of the column above"), "M_nc2")
ratio = Var("ratio", NUMBER, tr("columns' strength over the beams'"), "k")
STRONGER = Check(
    tr("Strong column"), Compare(sum_Mnc, "≥", M_req), tr("Strengthen the columns, or take bars out of the beams.")
)

with as_written():
    ONE, BOTH = Formula(sum_Mnc, Mn_below), Formula(sum_Mnc, Mn_below + Mn_above)
    RATIO = Formula(ratio, sum_Mnc / sum_Mnb)


@calculator(
    tr("Strong column, weak beam"),
    inputs=(
        *(*frame_beams.INPUTS, frame_beams.SLAB, frame_beams.BEAMS, *frame_columns.INPUTS),
        *(frame_columns.axial(P_below), frame_columns.axial(P_above, optional=True)),
    ),
    results=(sum_Mnb, sum_Mnc, ratio, M_req, HOGGING.Mn, SAGGING.Mn, Mn_below, Mn_above),
    needs=(*frame_beams.PROVISIONS, *frame_columns.PROVISIONS, "strong_column", "top_column"),
)
def strong_column(sheet: Sheet) -> None:
    """The nominal strengths of the columns and of the beams at one joint, in one direction.

    Give each column the factored load, with the earthquake, that makes it weakest. Leave out P_above at a roof.
    The beams are alike, and so are the columns; all have the same concrete and steel.
    """
    frame_beams.begin(sheet)
    frame_beams.nominal(sheet)
    beams = sheet.givens["beams"]
    sheet.calc(frame_beams.at_joint(sum_Mnb, HOGGING.Mn, SAGGING.Mn, beams))
    frame_columns.begin(sheet)
    column, points = frame_columns.section(sheet, v.fy), []
    for load, moment, title in (
        (P_below, Mn_below, tr("The column below")),
        (P_above, Mn_above, tr("The column above")),
    ):
        if load in sheet:
            frame_columns.require_carried(sheet, column, load)
            sheet.heading(title)
            frame_columns.moment_under(sheet, column, sheet[load], moment)
            points.append((sheet[moment], sheet[load]))
    sheet.heading(tr("Columns against beams"))
    sheet.work(BOTH if P_above in sheet else ONE, RATIO)
    sheet.apply("strong_column")
    if P_above in sheet or not _exempt(sheet):
        sheet.check(STRONGER, "strong_column")
    ends = labelled(sheet, HOGGING.Mn, SAGGING.Mn)
    sheet.figure = StrongColumnFigure(
        ends if beams == "two" else (max(ends, key=lambda end: end.number),),
        labelled(sheet, Mn_below, Mn_above),
        Strengths(frame_columns.curve(column), tuple(points)),
        frame_columns.drawn(sheet),
    )


def _exempt(sheet: Sheet) -> bool:
    sheet.apply("top_column")
    exempt = sheet.decide(
        Compare(P_below, "<", P_light), tr("a top column so lightly loaded may hinge."), tr("the rule applies.")
    )
    if exempt:
        sheet.note(tr("This holds only if the column's greatest factored load with the earthquake is below P_lim too."))
    return exempt
