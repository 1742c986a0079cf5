"""The working for eccentric compression and tension by the ultimate-load method, which the look-ups also use."""

from rcteach.calc import Check, Compare, Formula, Sheet, Var
from rcteach.calc.formula import SAME
from rcteach.codes.ultimate_columns import lambda_short
from rcteach.language import tr
from rcteach.mechanics import eccentric as ec
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_load import A
from rcteach.members.common import ultimate_columns as column
from rcteach.members.common import ultimate_load

SHALLOW = tr("the block is too shallow for F'_a to yield. Take moments about F'_a.")
SAME_ON_BOTH = Formula(v.As, v.As_c, tr("The same on the other face"))
SAME_ON_TOP = Formula(v.As_c, v.As, SAME_ON_BOTH.title)
FAR_GOVERNS = Formula(ec.Nu, ec.Nu_far)
STRAIGHT = Formula(ec.m, 1)
AT_THE_LIMIT = Formula(ec.A1, ec.A_max)
# In a column F_a may be compressed, and in a tie F'_a may be stretched.
_COLUMN_FACES = {v.As: v.As.written("F_a", tr("steel on the far face"))}
_TIE_FACES = {v.As_c: v.As_c.written("F'_a", tr("steel on the far face"))}


def begin_column(sheet: Sheet) -> bool:
    """Everything up to the magnifier. Says whether the column is slender."""
    sheet.notation |= _COLUMN_FACES
    column.begin(sheet)
    sheet.heading(tr("Slenderness"))
    column.effective_length(sheet)
    sheet.work(ec.SLENDERNESS, ec.LOAD_SHARE)
    sheet.apply("bowing_threshold")
    return sheet.decide(Compare(ec.lambda_h, ">", lambda_short), tr("bowing counts."), tr("bowing is ignored."))


def magnify(sheet: Sheet, slender: bool) -> None:
    """m, and the force's distances from the two layers of steel."""
    if slender:
        sheet.apply("bowing_constant")
        if sheet[ec.n_p] * sheet[ec.lambda_h] ** 2 >= sheet[ec.c_E] * (1 - SAME):
            sheet.refuse(tr("The column buckles before it carries K·N = {Np}. Increase h or b, or shorten L."))
    sheet.work(ec.MAGNIFIER if slender else STRAIGHT, *ec.ARMS)


def equal_steel(sheet: Sheet) -> None:
    """The same steel on both faces, so that the block alone balances the force."""
    sheet.calc(ec.EQUAL_BLOCK)
    if sheet.decide(Compare(v.a, "<", ec.x_min), SHALLOW, tr("F'_a yields.")):
        sheet.work(ec.STEEL_ABOUT_TOP, SAME_ON_TOP)
        return
    small = tr("the eccentricity is small: F_a does not yield, and this x is not the real depth.")
    large = sheet.decide(Compare(v.a, "≤", ec.x_max), tr("the eccentricity is large: F_a yields too."), small)
    sheet.work(ec.COEFFICIENT, *((ec.BLOCK_SHARE, ec.CONCRETE_SHARE) if large else (AT_THE_LIMIT,)))
    sheet.work(ec.LEFT_FOR_STEEL, ec.TOP_STEEL, SAME_ON_BOTH)


def top_steel(sheet: Sheet) -> None:
    """A', from the compression steel that was given, or else the least that the concrete needs, with its area."""
    sheet.calc(ec.COEFFICIENT)
    if v.As_c not in sheet:
        sheet.note(tr("Let the concrete take all that it can, and give F'_a the rest."))
        sheet.work(ec.LEFT_FOR_STEEL.using({ec.A1: ec.A_max}), ec.TOP_STEEL)
        return
    sheet.work(ec.TOP_PERCENTAGE, ec.COVER_SHARE, ec.STEEL_SHARE)
    if sheet[A] > (sheet[ec.A_c] + sheet[ec.A_max]) * (1 + SAME):
        least = sheet.scratch()
        least.work(ec.LEFT_FOR_STEEL.using({ec.A1: ec.A_max}), ec.TOP_STEEL)
        text = tr("As_c = {As_c} is too little to keep the concrete from crushing. Use at least {least}, or enlarge h.")
        sheet.refuse(text, least=least.known[v.As_c.name])


def tension_steel(sheet: Sheet, by_forces: Formula) -> None:
    """F_a, once A and A' are known."""
    sheet.work(ec.LEFT_FOR_CONCRETE, ec.BLOCK_OF_SHARE)
    deep = tr("the block is deep enough for any F'_a to yield. Balance the forces.")
    sheet.calc(ec.STEEL_ABOUT_TOP if sheet.decide(Compare(v.a, "<", ec.x_min), SHALLOW, deep) else by_forces)


def unequal_steel(sheet: Sheet) -> None:
    top_steel(sheet)
    tension_steel(sheet, ec.STEEL_BY_FORCES)
    trial = sheet.scratch()
    trial.work(ec.FAR_ARM, ec.FAR_STEEL)
    if trial[v.As] > sheet[v.As]:
        sheet.note(tr("The force is so near the centre that the far face, with less steel, would crush first."))
        sheet.work(ec.FAR_ARM, ec.FAR_STEEL)


def steel_yields(sheet: Sheet) -> bool:
    """Whether the block that balances the bars about the force is deep enough for F'_a. If not, finds N_u."""
    sheet.work(ec.STEEL_MOMENT, ec.LEAST_STEEL_MOMENT)
    # With no steel to pull, and the force on the line of F'_a or inside it, rounding must not decide.
    if sheet[ec.e_c] > 1e-9 * sheet[v.h] and sheet.decide(Compare(ec.Ms, "<", ec.Ms_min), SHALLOW, tr("F'_a yields.")):
        sheet.calc(ec.STRENGTH_ABOUT_TOP)
        return False
    return True


def far_face(sheet: Sheet, strength: Formula) -> None:
    """Lower N_u to this `strength`, if that is less."""
    sheet.calc(strength)
    if sheet.decide(Compare(ec.Nu_far, "<", ec.Nu), tr("the far face fails first."), tr("the far face holds.")):
        sheet.calc(FAR_GOVERNS)


def column_strength(sheet: Sheet) -> None:
    """N_u, at the distances e and e'."""
    if not steel_yields(sheet):
        return
    sheet.calc(ec.BLOCK)
    small = tr("the eccentricity is small: the concrete crushes before F_a yields.")
    large = sheet.decide(Compare(v.a, "≤", ec.x_max), tr("the eccentricity is large: F_a yields too."), small)
    sheet.calc(ec.STRENGTH if large else ec.CRUSHING)
    if sheet[v.As_c] > sheet[v.As] and sheet.scratch().calc(ec.FAR_ARM) > 1e-9 * sheet[v.h]:
        sheet.calc(ec.FAR_ARM)
        far_face(sheet, ec.FAR_STRENGTH)


def axial_strength(sheet: Sheet, far: Var = v.As, near: Var = v.As_c) -> None:
    """N_0: a column that is safe in the plane of its moment may still buckle the other way."""
    sheet.heading(tr("As an axial column, which may buckle either way"))
    ultimate_load.concrete(sheet, "Rnp")
    column.buckling_factor(sheet)
    sheet.work(column.ALL_BARS.using({v.As: far, v.As_c: near}), ec.AXIAL_STRENGTH)


def check_axial(sheet: Sheet) -> None:
    sheet.check(Check(tr("Axial strength"), Compare(ec.N0, "≥", ec.Np), tr("Add steel, or enlarge the smaller side.")))


def begin_tie(sheet: Sheet) -> bool:
    """The distances of a pull from the two layers. Says whether it lies between them."""
    sheet.notation |= _TIE_FACES
    column.begin(sheet)
    sheet.heading(tr("Where the force lies"))
    inside = sheet.calc(ec.TIE_FAR_ARM) < (sheet[v.d] - sheet[v.d_c]) * (1 - 1e-9)
    sheet.note(
        tr("That is less than h_0 − a', so the force is between the bars. The crack runs right through.")
        if inside
        else tr("That is at least h_0 − a', so the force is not between the bars. The far face is compressed.")
    )
    sheet.calc(ec.TIE_ARM_INSIDE if inside else ec.TIE_ARM_OUTSIDE)
    return inside


def tie_steel(sheet: Sheet, inside: bool) -> None:
    if not inside:
        top_steel(sheet)
        tension_steel(sheet, ec.TIE_STEEL)
        return
    sheet.calc(ec.STEEL_ABOUT_TOP)
    if v.As_c not in sheet:
        sheet.calc(ec.TIE_TOP_STEEL)
        return
    least = v.As_c.sub("min", tr("steel needed on the far face")).written("F'_a,min")
    if sheet.calc(ec.TIE_TOP_STEEL.using({v.As_c: least})) > sheet[v.As_c] * (1 + SAME):
        sheet.refuse(tr("As_c = {As_c} is too little for its share of the pull. Use at least {As_c_min}."))
