"""How far along a beam stirrups are needed: by calculation, as a minimum, or not at all."""

from dataclasses import dataclass

from rcteach.calc import Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import SPAN
from rcteach.codes.deep_beams import L_deep, ln
from rcteach.codes.shear import PROVISIONS, V_free, Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, shear
from rcteach.members.common.figures import Labelled, labelled
from rcteach.members.common.loads import combine
from rcteach.members.factored_moment import wD, wL
from rcteach.members.stirrup_zones import BARE, V_face, V_reach, wu, x_reach

x_calc = Var("x_calc", SPAN, tr("reach of calculated stirrups, from the face"), "x_1")
x_free = Var("x_free", SPAN, tr("reach of any stirrups, from the face"), "x_2")
l_min = Var("l_min", SPAN, tr("length that needs only the minimum stirrups"), "l_min")
l_none = Var("l_none", SPAN, tr("length that needs no stirrups"), "l_none")

with as_written():
    # For each kind of span: the shear at the face, and the length that is left bare.
    STATICS = {
        "simple": (Formula(V_face, wu * ln / 2), Formula(l_none, ln - 2 * x_free)),
        "cantilever": (Formula(V_face, wu * ln), Formula(l_none, ln - x_free)),
    }
    CRITICAL = Formula(Vu, V_face - wu * v.d, tr("Shear at d from the face"))
    REACH = Formula(x_reach, (V_face - V_reach) / wu)
    BETWEEN = Formula(l_min, x_free - x_calc)
_NOWHERE = {place: Formula(place, 0) for place in (x_calc, x_free)}


@dataclass(frozen=True)
class LengthsFigure:
    """The shear from a support's face to where it is zero. `limits` are φVc and the shear that needs no stirrups."""

    cantilever: bool
    span: Labelled
    loads: tuple[Labelled, ...]
    d: float
    face: float
    critical: Labelled
    limits: tuple[Labelled, ...]
    reaches: tuple[Labelled, ...]


@calculator(
    tr("Where a beam needs stirrups"),
    inputs=(
        choice("supports", tr("how the ends are held"), *STATICS, default="simple"),
        *(Input(ln, inputs.L.low, inputs.L.high), inputs.bw, inputs.d, inputs.fc),
        *(Input(load, "0.01 kN/m", "1e5 kN/m", optional=True) for load in (wu, wD)),
        *(inputs.optional(inputs.line_load(wL)), shear.EXTRAS[0], inputs.optional(inputs.h)),
    ),
    results=(Vu, x_calc, x_free, l_min, l_none, wu, V_face, shear.phiVc, V_free),
    needs=(*PROVISIONS, "deep_span", "combinations"),
)
def stirrup_lengths(sheet: Sheet) -> None:
    """The three zones of a simple span or a cantilever, with wu, or wD and wL, on top of its whole length.

    The support is taken to press on the beam from below. The newer codes need As, to check the bare length.
    stirrup-zones allows for live load on part of a simple span.
    """
    cantilever = sheet.givens["supports"] == "cantilever"
    face, bare = STATICS[sheet.givens["supports"]]
    loads = labelled(sheet, wu, wD, wL)
    _require_slender(sheet, cantilever)
    sheet.heading(tr("The shear"))
    inputs.together(sheet, wD, wL)
    if inputs.one_of(sheet, wu, wD) is wD:
        combine(sheet, wu, {"D": wD, "L": wL})
    sheet.work(face, CRITICAL)
    shear.begin(sheet)
    shear.concrete(sheet, enough_stirrups=True)
    sheet.work(shear.CONCRETE_ALONE, shear.NEEDED)
    sheet.apply("max_stirrup_shear")
    sheet.check(shear.SIZE, "max_stirrup_shear")
    _reach(sheet, x_calc, shear.phiVc, tr("the concrete is enough, even at the support."))

    if sheet.code.has("plain_shear") and v.As in sheet:
        shear.concrete(sheet, enough_stirrups=False)
    sheet.heading(tr("Where the stirrups may stop"))
    sheet.apply("stirrups_needed")
    if sheet.code.has("plain_shear"):
        if v.As in sheet:
            sheet.calc(BARE)
        else:
            sheet.note(
                tr("With no stirrups, V_c depends on the tension steel. It is taken to be enough: give As to check.")
            )
    _reach(sheet, x_free, V_free, tr("no stirrups are needed anywhere."))
    sheet.work(BETWEEN, bare)
    span, critical = labelled(sheet, ln, Vu)
    limits, reaches = labelled(sheet, shear.phiVc, V_free), labelled(sheet, x_calc, x_free)
    sheet.figure = LengthsFigure(cantilever, span, loads, sheet[v.d], sheet[V_face], critical, limits, reaches)


def _require_slender(sheet: Sheet, cantilever: bool) -> None:
    """A cantilever is judged as half of a simple span."""
    trial = sheet.scratch()
    trial.put(v.h, sheet.get(v.h, sheet[v.d]))
    trial.apply("deep_span")
    trial.put(L_deep, trial[L_deep] / (2 if cantilever else 1))
    if sheet[ln] <= trial[L_deep]:
        trial.refuse(
            tr("ln = {ln} makes this a deep member: the limit is {L_deep}. Use deep-beam or bracket, or lengthen it.")
        )


def _reach(sheet: Sheet, place: Var, strength: Var, nowhere: str) -> None:
    if sheet.decide(Compare(Vu, "≤", strength), nowhere, tr("find where the shear falls to it.")):
        sheet.calc(_NOWHERE[place])
    else:
        sheet.calc(REACH.using({x_reach: place, V_reach: strength}))
