"""The bending strength of a given slab or beam by the Soviet limit-state method."""

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.codes.limit_states import A0_max
from rcteach.language import tr
from rcteach.mechanics import limit_states as ls
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_load import BLOCK, WEB_BLOCK
from rcteach.members import calculator
from rcteach.members.common import inputs, limit_states, ultimate_load

with as_written():
    BLOCKS = [each.using({v.fy: ls.ma * ls.Ra}) for each in (BLOCK, WEB_BLOCK)]
    RELATIVE_BLOCK = Formula(ls.alpha, v.a / v.d)
    IN_FLANGE = Formula(
        ls.A0, ls.width_ratio * ls.MOMENT_OF_BLOCK.expression, tr("Relative moment, on the web's width")
    )
    IN_WEB = Formula(ls.A0, ls.A1 + ls.MOMENT_OF_BLOCK.expression)


@calculator(
    tr("Limit-state check of a beam"),
    inputs=(inputs.As, *limit_states.SECTION, *limit_states.MATERIALS, inputs.optional(inputs.Mu)),
    results=(ls.MR, v.a, ls.alpha, ls.A0, A0_max, v.As),
    needs=limit_states.PROVISIONS,
)
def limit_state_check(sheet: Sheet) -> None:
    """The design strength of a rectangle or a T, to set against Mu, the moment with its overload coefficients."""
    flanged = limit_states.begin(sheet)
    limit = limit_states.greatest_moment(sheet, flanged)
    sheet.heading(tr("Strength"))
    web = ultimate_load.find_block(sheet, flanged, *BLOCKS)
    sheet.work(RELATIVE_BLOCK, IN_WEB if web else IN_FLANGE if flanged else ls.MOMENT_OF_BLOCK)
    advice = tr("The steel might not yield, so only the greatest A_0 is counted. Enlarge the section.")
    within = sheet.check(Check(tr("Maximum steel"), Compare(ls.A0, "≤", A0_max), advice), limit)
    sheet.calc(ls.STRENGTH.using({ls.A0: ls.A0 if within else A0_max}))
    if v.Mu in sheet:
        sheet.check(Check(tr("Strength"), Compare(ls.MR, "≥", v.Mu), tr("Add steel or depth.")))
    limit_states.draw(sheet, flanged)
