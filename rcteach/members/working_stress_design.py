"""A rectangular or flanged beam, or a slab, by the working-stress (modular-ratio) method."""

from functools import cache

from sympy import sqrt

import rcteach.codes.working_stress  # noqa: F401
from rcteach.calc import Compare, Formula, Sheet, as_written
from rcteach.language import tr
from rcteach.mechanics import cracked, flanged_elastic, flexure, transformed
from rcteach.mechanics import symbols as v
from rcteach.mechanics.cracked import f_c, f_s, f_s_c, kd
from rcteach.mechanics.flanged_elastic import C_1
from rcteach.mechanics.transformed import M_1, M_2, f_beside
from rcteach.members import calculator
from rcteach.members.common import bending, inputs, working_stress
from rcteach.members.common.inputs import optional

d_req = v.d.sub("req", tr("least effective depth"))
M_resistance = v.M.sub("r", tr("moment of resistance of the concrete"))
As_req = v.As.sub("req", tr("steel needed for the moment"))

with as_written():
    DEPTH = Formula(d_req, sqrt(v.M / (v.R * v.b)))
    RESISTANCE = Formula(M_resistance, v.R * v.b * v.d**2)
    AREA = Formula(v.As, v.M / (v.fs_allow * v.j * v.d))
    AXIS = Formula(kd, v.k * v.d)
    CONCRETE_SHARE = Formula(M_1, M_resistance)
    SMALLER_SHARE = (
        Formula(f_c, v.fs_allow * kd / (v.n * (v.d - kd))),
        Formula(M_1, f_c * v.b * kd * (v.d - kd / 3) / 2),
    )
    AT_LEAST_MINIMUM = flexure.AT_LEAST_MINIMUM.using({flexure.As_req: As_req}, flexure.AT_LEAST_MINIMUM.title)

    FULL_STRESS = Formula(f_c, v.fc_allow)
    IN_FLANGE = Formula(C_1, f_c * v.bf * kd / 2), Formula(M_1, C_1 * (v.d - kd / 3))
    IN_WEB = flanged_elastic.WHOLE, flanged_elastic.MISSING, flanged_elastic.NET, flanged_elastic.MOMENT
    FLANGED_RESISTANCE = Formula(M_resistance, M_1)
    FLANGED_ARM = Formula(v.j, M_1 / (C_1 * v.d), tr("Lever arm of the flanged section, over d"))
    FLANGED_STEEL = Formula(v.As, C_1 / v.fs_allow + M_2 / (v.fs_allow * (v.d - v.d_c)))


@cache
def _top_bars(doubled: bool) -> tuple[Formula, Formula, Formula]:
    """Their stress; the axis at which that is just the stress allowed; and the concrete's stress beside them."""
    with as_written():
        return (
            Formula(f_s_c, (2 * v.fs_allow if doubled else v.fs_allow) * (kd - v.d_c) / (v.d - kd)),
            Formula(kd, (v.d + 2 * v.d_c) / 3 if doubled else (v.d + v.d_c) / 2),
            Formula(f_beside, f_s_c / (2 * v.n if doubled else v.n)),
        )


@calculator(
    tr("Working-stress design of a beam"),
    inputs=(
        *(inputs.moment(v.M), inputs.b, inputs.d, *working_stress.MATERIALS),
        *map(optional, (inputs.n, inputs.h, inputs.d_c, working_stress.CREEP, inputs.bf, inputs.hf)),
        working_stress.MINIMUM,
    ),
    results=(
        *(v.As, d_req, M_resistance, v.k, v.j, v.R, v.n, v.fc_allow, v.fs_allow, f_c, f_s, v.As_c, M_2, f_s_c),
        v.As_min,
    ),
    needs=("elastic_design",),
    code="aci318-77",
)
def working_stress_design(sheet: Sheet) -> None:
    """The steel for a service moment M. Give fc and fy, or the permissible stresses and n.

    The lever arm is that of the balanced section, as is usual. The true one is longer, so this errs on the safe side.
    With d_c, compression steel is added where the concrete is not enough. The newer editions set no permissible
    stresses, so under them fc_allow and fs_allow must be given. With bf and hf the beam is a T or an I, and b is its
    web. The minimum steel is applied only with minimum=yes.
    """
    bending.require_possible(sheet)
    flanged = v.bf in sheet
    working_stress.balanced(sheet, rectangle=not flanged)
    if flanged:
        sheet.heading(tr("The flanged section's moment of resistance, and its steel"))
        sheet.work(AXIS, FULL_STRESS)
        _flanged_concrete(sheet)
        sheet.calc(FLANGED_RESISTANCE)
    else:
        sheet.calc(cracked.MOMENT_FACTOR)
        sheet.heading(tr("Depth and steel"))
        sheet.work(DEPTH, RESISTANCE)
    doubled = working_stress.doubled(sheet)
    if sheet[v.M] <= sheet[M_resistance] * (1 + 1e-9):
        sheet.work(*[FLANGED_ARM] * flanged, AREA)
        if v.d_c in sheet:
            sheet.put(v.As_c, 0.0)
            sheet.note(tr("M is within the concrete's moment of resistance, so no compression steel is needed."))
    elif v.d_c in sheet:
        _with_top_steel(sheet, doubled)
    else:
        sheet.refuse(
            tr(
                "M = {M} is more than the concrete's moment of resistance, {M_r}. "
                "Increase d, or give d_c to add compression steel."
            )
            if flanged
            else tr(
                "M = {M} is more than the concrete's moment of resistance, {M_r}. "
                "Make d at least {d_req}, or give d_c to add compression steel."
            )
        )
    if flanged and sheet[v.As] > sheet[v.b] * sheet[v.d] / 2:
        sheet.refuse(tr("M = {M} would need steel over half the web's area. Increase b or d."))
    if working_stress.least_steel(sheet):
        sheet.put(As_req, sheet[v.As])
        sheet.calc(AT_LEAST_MINIMUM)
    sheet.heading(tr("The true stresses with that steel"))
    sheet.work(*cracked.stresses(working_stress.cracked_section(sheet, doubled)))
    working_stress.draw(sheet)


def _flanged_concrete(sheet: Sheet) -> None:
    """C_1 and M_1, from kd and f_c."""
    inside = sheet.decide(Compare(kd, "≤", v.hf), tr("the axis is in the flange."), tr("the axis is in the web."))
    sheet.work(*(IN_FLANGE if inside else IN_WEB))


def _with_top_steel(sheet: Sheet, doubled: bool) -> None:
    stress, higher_axis, beside = _top_bars(doubled)
    sheet.heading(tr("Compression steel"))
    sheet.note(tr("M is more than M_r. The rest goes to a couple between top bars and extra bottom bars."))
    flanged = v.bf in sheet
    if (sheet[kd] if flanged else sheet.calc(AXIS)) <= sheet[v.d_c]:
        sheet.refuse(
            tr("Bars at d_c = {d_c} are not above the neutral axis, at {kd}. Reduce d_c, or increase d.")
            if flanged
            else tr("Bars at d_c = {d_c} are not above the neutral axis, at {kd}. Reduce d_c, or make d {d_req}.")
        )
    sheet.calc(stress)
    if sheet.decide(
        Compare(f_s_c, "≤", v.fs_allow), tr("the concrete governs."), tr("raise the axis until they are equal.")
    ):
        if not flanged:
            sheet.calc(CONCRETE_SHARE)
    elif flanged:
        sheet.work(higher_axis, stress, SMALLER_SHARE[0])
        _flanged_concrete(sheet)
    else:
        sheet.work(higher_axis, stress, *SMALLER_SHARE)
    tension_steel = FLANGED_STEEL if flanged else transformed.TENSION_STEEL
    sheet.work(transformed.REMAINDER, tension_steel, beside, transformed.TOP_STEEL)
    if sheet[v.As] + sheet[v.As_c] > sheet[v.b] * sheet[v.d] / 2:
        sheet.refuse(tr("M = {M} would need steel over half the section's area. Enlarge the section, or reduce d_c."))
