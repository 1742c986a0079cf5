"""The least depth for a shallow base."""

from functools import cache

import sympy

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import NUMBER, SPAN
from rcteach.language import tr, tr_in
from rcteach.mechanics.base_pressure import q
from rcteach.mechanics.bearing import RANKINE_DEPTH, D_rankine
from rcteach.mechanics.ground_symbols import Df, gamma, phi
from rcteach.members import calculator
from rcteach.members.common.figures import Labelled
from rcteach.members.common.ground import DepthFigure
from rcteach.members.common.inputs import together

D_fill = Var("D_fill", SPAN, tr("depth of topsoil or fill"))
D_frost = Var("D_frost", SPAN, tr("depth that frost reaches"))
D_clay = Var("D_clay", SPAN, tr("depth to which clay shrinks and swells"))
D_next = Var("D_next", SPAN, tr("depth of the neighbour's base"), "D_n")
gap = Var("gap", SPAN, tr("clear gap between the bases"), "x")
run = Var("run", NUMBER, tr("least gap for each unit of difference in level"), "n")
D_high = Var("D_high", SPAN, tr("least depth that does not load the neighbour"))
D_low = Var("D_low", SPAN, tr("greatest depth that does not undermine the neighbour"))

with as_written():
    BESIDE = Formula(D_high, sympy.Max(D_next - gap / run, 0)), Formula(D_low, D_next + gap / run)
UNDERMINING = Check(
    tr("Neighbour not undermined"), Compare(Df, "≤", D_low), tr("Move the base away, or underpin the neighbour first.")
)
_REASONS = {
    D_fill: tr_in("founding depth", "fill"),
    D_frost: tr_in("founding depth", "frost"),
    D_clay: tr_in("founding depth", "shrinkage"),
    D_rankine: "Rankine",
    D_high: tr_in("founding depth", "neighbour"),
}


@cache
def _deepest(*depths: Var) -> Formula:
    with as_written():
        return Formula(Df, sympy.Max(*depths), tr("Least founding depth"))


@calculator(
    tr("Founding depth"),
    inputs=(
        *(Input(depth, "0 m", "20 m", optional=True, usual=("0 m", "2.5 m")) for depth in (D_fill, D_frost, D_clay)),
        Input(q, "1 kPa", "5 MPa", optional=True, usual=("50 kPa", "400 kPa")),
        Input(gamma, "5 kN/m^3", "30 kN/m^3", optional=True, usual=("14 kN/m^3", "21 kN/m^3")),
        Input(phi, "0", "50", optional=True, usual=("25", "40")),
        Input(D_next, "0 m", "30 m", optional=True, usual=("0.3 m", "3 m")),
        Input(gap, "0 m", "50 m", optional=True, usual=("0 m", "4 m")),
        Input(run, "0.5", "5", optional=True, usual=("1", "3")),
    ),
    results=(Df, D_rankine, D_high, D_low),
)
def founding_depth(sheet: Sheet) -> None:
    """The deepest of the limits that are given. Those for fill, frost and shrinkage come from the site or local rules.

    Rankine's depth needs the gross pressure q, gamma and phi. A neighbour needs D_next, gap and run.
    """
    if together(sheet, q, gamma, phi):
        if sheet[phi] < 1e-3:
            sheet.refuse(tr("Rankine's depth is for sand, with phi above 0. For clay, leave out q, gamma and phi."))
        sheet.heading(tr("So that sand does not squeeze out"))
        sheet.calc(RANKINE_DEPTH)
    neighbour = None
    if together(sheet, D_next, gap, run):
        sheet.heading(tr("Beside the neighbour"))
        sheet.work(*BESIDE)
        neighbour = Labelled(D_next, sheet[D_next]), Labelled(gap, sheet[gap]), sheet[gap] / sheet[run]
    limits = [depth for depth in _REASONS if depth in sheet]
    if not limits:
        sheet.refuse(
            tr("Give at least one limit: D_fill, D_frost or D_clay; q, gamma and phi; or D_next, gap and run.")
        )
    sheet.heading(tr("The depth"))
    sheet.calc(_deepest(*limits))
    sheet.note(
        tr(
            "The limit that governs: {reason}.",
            reason=_REASONS[max(limits, key=lambda depth: round(sheet[depth], 6))],
        )
    )
    if neighbour:
        sheet.check(UNDERMINING)
    reasons = tuple((_REASONS[depth], sheet[depth]) for depth in limits)
    sheet.figure = DepthFigure(Labelled(Df, sheet[Df]), reasons, neighbour)
