"""The spacing of stirrups for a given shear."""

from rcteach.calc import Compare, Sheet, Value
from rcteach.codes.shear import PROVISIONS, V_free, Vc, Vs, Vs_max, Vu, s, s_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, shear
from rcteach.members.common.shear import CLOSEST, Vs_req, s_req


def choose_spacing(sheet: Sheet, limit: str = "stirrup_spacing") -> None:
    """The widest spacing that carries Vs_req, gives the minimum stirrups, and meets the provision `limit`."""
    sheet.apply("min_stirrups")
    sheet.calc(shear.SPACING_AT_MINIMUM)
    shear.widest_spacing(sheet, limit)
    sheet.work(*((shear.SPACING_FOR.using({s: s_req, Vs: Vs_req}), CLOSEST) if sheet[Vs_req] else (shear.WIDEST,)))
    if sheet[s] < shear.SPACING.limits[0]:
        sheet.refuse(tr("These stirrups would be only {s} apart. Increase Av."))


@calculator(
    tr("Stirrups for a beam"),
    inputs=(
        inputs.bw,
        inputs.d,
        inputs.fc,
        shear.SHEAR,
        shear.STIRRUP_STEEL,
        shear.LEGS,
        *shear.EXTRAS,
        *shear.DETAILED,
    ),
    results=(s, Vc, Vs_req, s_req, shear.s_least, s_max, Vs_max, V_free, shear.phiVn),
    needs=PROVISIONS,
)
def stirrup_design(sheet: Sheet) -> None:
    """The widest spacing at which stirrups of area Av carry Vu, and are at least the minimum. Round it down."""
    shear.begin(sheet)
    shear.concrete(sheet, enough_stirrups=True)
    sheet.apply("stirrups_needed")
    sheet.decide(
        Compare(Vu, ">", V_free),
        tr("stirrups are required."),
        tr("the code may let you leave them out, if the beam passes without them. The minimum is designed here."),
    )
    sheet.heading(tr("The stirrups' share"))
    sheet.calc(shear.NEEDED)
    sheet.apply("max_stirrup_shear")
    if sheet[Vs_req] > sheet[Vs_max] * (1 + 1e-9):
        most = Value(sheet[v.phi] * (sheet[Vc] + sheet[Vs_max]), Vu.dimension)
        sheet.refuse(tr("Vu = {Vu} is more than the {most} allowed with any stirrups. Enlarge bw or d."), most=most)
    choose_spacing(sheet)
    sheet.heading(tr("Check the design"))
    sheet.calc(shear.STIRRUPS)
    shear.enough_stirrups(sheet)
    shear.total(sheet)
    shear.check_strength(sheet)
    shear.draw(sheet)
