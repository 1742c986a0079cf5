"""The spacing at which a frame's hoops carry a capacity shear."""

from rcteach.calc import Formula, Sheet, Var
from rcteach.codes import shear as rules
from rcteach.codes.shear import Vc, Vs, Vu, fyt, s
from rcteach.language import tr
from rcteach.mechanics.capacity import Ve
from rcteach.members.common import shear

PROVISIONS = (*rules.PROVISIONS, "hoop_shear_stress")
Vc_hinge = Vc.sub("h", tr("concrete's share in the hinge"))
NO_CONCRETE, ALL_CONCRETE = Formula(Vc_hinge, 0), Formula(Vc_hinge, Vc)


def begin(sheet: Sheet) -> None:
    sheet.limit(fyt, "hoop_shear_stress")
    sheet.apply("phi_shear", "max_stirrup_shear", "min_stirrups")
    sheet.calc(shear.SPACING_AT_MINIMUM)


def for_strength(sheet: Sheet, force: Var, concrete: Var, share: Var, spacing: Var) -> bool:
    """The hoops' `share` of a force, and the `spacing` that carries it. Says whether they have any share."""
    if sheet.calc(shear.NEEDED.using({Vu: force, Vc: concrete, shear.Vs_req: share})):
        sheet.calc(shear.SPACING_FOR.using({s: spacing, Vs: share}))
    return spacing in sheet


def in_hinge(sheet: Sheet, citation: str, concrete: bool) -> bool:
    sheet.calc(ALL_CONCRETE if concrete else NO_CONCRETE, sheet.code.cite(citation))
    needed = for_strength(sheet, Ve, Vc_hinge, shear.Vs_req, shear.s_req)
    sheet.check(shear.SIZE, "max_stirrup_shear")
    return needed
