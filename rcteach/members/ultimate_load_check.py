"""The safety factor of a given slab or beam by the ultimate-load method."""

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.codes.ultimate_load import A_max, K
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_flanges import A0, OVERHANGS
from rcteach.mechanics.ultimate_load import A, K_actual, Ru
from rcteach.members import calculator
from rcteach.members.common import inputs, ultimate_load

Mp = v.M.sub("p", tr("breaking moment"))

with as_written():
    COEFFICIENT = Formula(A, Ru * (v.a / v.d) * (1 - 0.5 * v.a / v.d))
    WITH_OVERHANGS = Formula(A, A0 + COEFFICIENT.expression)
    BREAKING = Formula(Mp, A * v.b * v.d**2)
    FACTOR = Formula(K_actual, Mp / v.M)


@calculator(
    tr("Ultimate-load check of a beam"),
    inputs=(inputs.moment(v.M), ultimate_load.SAFETY, inputs.As, *ultimate_load.SECTION),
    results=(K_actual, Mp, A, v.a, v.As),
    needs=ultimate_load.PROVISIONS,
)
def ultimate_load_check(sheet: Sheet) -> None:
    """The breaking moment of a rectangle or a T, and its ratio to the service moment M."""
    flanged = ultimate_load.begin(sheet)
    sheet.heading(tr("Breaking moment"))
    web = ultimate_load.find_block(sheet, flanged)
    sheet.work(*((OVERHANGS, WITH_OVERHANGS) if web else (COEFFICIENT,)))
    limit = ultimate_load.greatest_coefficient(sheet, web)
    advice = tr("The steel might not yield, so only the greatest A is counted. Enlarge the section.")
    within = sheet.check(Check(tr("Maximum steel"), Compare(A, "≤", A_max), advice), limit)
    sheet.work(BREAKING.using({v.b: v.bf if flanged and not web else v.b, A: A if within else A_max}), FACTOR)
    sheet.check(Check(tr("Safety factor"), Compare(K_actual, "≥", K), tr("Add steel or depth.")))
    ultimate_load.draw(sheet, flanged)
