"""Shear, stirrups and local bond by the working-stress method."""

from dataclasses import dataclass

from sympy import Min, pi

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import FORCE, LENGTH, STRESS
from rcteach.codes.bars import Steel
from rcteach.codes.shear import Av, Av_s_min, fyt, s
from rcteach.codes.working_stress import PROVISIONS, N, arm, bond_allow, s_max, shear, v_allow, v_links, v_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, working_stress
from rcteach.members.common.figures import Labelled, StirrupFigure, labelled
from rcteach.members.common.inputs import optional

V = Var("V", FORCE, tr("service shear"))
bars = Var("bars", v.As.dimension, tr("tension bars at this section"), "A_s")
s_all = s.sub("all", tr("spacing at which the stirrups alone carry the shear"))
s_least = s.sub("2", tr("spacing that gives the minimum stirrups"))
s_shear = s.sub("1", tr("spacing that carries the shear"))
v_free = shear.sub("0", tr("stress above which stirrups are required"))
diameters = Var("diameters", LENGTH, tr("sum of the bars' diameters"), "Σd_b")
bond = Var("bond", STRESS, tr("local bond stress"), "u")

with as_written():
    STRESS_FORMULA = Formula(shear, V / (v.b * arm))
    ALL_THE_SHEAR = Formula(s_all, Av * v.fs_allow * arm / V)
    SPACING = Formula(s, Min(Av * v.fs_allow / (v_links * v.b), s_max), tr("Spacing to use, at most"))
    BOND = Formula(bond, V / (v.j * v.d * pi * diameters))

    FREE = Formula(v_free, v_allow / 2)
    GRADE = Formula(fyt, v.fy)
    LEAST = Formula(s_least, Av / Av_s_min)
    FOR_SHEAR = Formula(s_shear, Av * v.fs_allow / (v_links * v.b))
    CLOSEST = Formula(s, Min(s_shear, s_least, s_max), tr("Spacing to use, at most"))
    NOMINAL = Formula(s, Min(s_least, s_max), tr("Spacing to use, at most"))


class ServiceStirrupFigure(StirrupFigure):
    """One whose first share is the given shear, which may be shown beside a statement."""


@dataclass(frozen=True)
class TiedShearFigure:
    """A length of column under N and V, with a 45° crack and the ties that it crosses."""

    web: StirrupFigure
    h: Labelled
    N: Labelled


@calculator(
    tr("Working-stress shear"),
    inputs=(
        *(Input(V, "1 N", "1e6 kN"), inputs.b, inputs.d, inputs.fc, *working_stress.MATERIALS[1:], optional(inputs.n)),
        *(Steel(Av, "1 mm^2", "0.1 m^2", optional=True), Steel(bars, optional=True, bars_only=True, across="b")),
        *(Input(N, "-1e6 kN", "1e6 kN", optional=True), optional(inputs.h), working_stress.MINIMUM),
    ),
    results=(shear, v_allow, v_max, s, s_all, bond),
    needs=(*PROVISIONS, "shear_allowed"),
)
def working_stress_shear(sheet: Sheet) -> None:
    """The shear stress under a service shear V; with Av, the stirrups' spacing; and with bars, their local bond.

    For a column give its axial load N and its depth h. The minimum stirrups are applied only with minimum=yes.
    """
    minimum = sheet.givens.get("minimum") == "yes"
    _require_possible(sheet, minimum)
    if bars in sheet or not (minimum or N in sheet):
        working_stress.balanced(sheet)
    allowed = "shear_allowed_axial" if N in sheet else "shear_allowed"
    sheet.heading(tr("Shear stress"))
    sheet.apply("shear_arm")
    sheet.calc(STRESS_FORMULA)
    sheet.apply(allowed)
    sheet.check(Check(tr("Section size"), Compare(shear, "≤", v_max), tr("Enlarge the section.")), allowed)
    if Av not in sheet:
        sheet.check(Check(tr("Concrete alone"), Compare(shear, "≤", v_allow), tr("Add stirrups.")), allowed)
    elif minimum:
        _with_minimum(sheet)
    else:
        working_stress.from_the_code(sheet, v.fs_allow)
        if sheet.decide(
            Compare(shear, ">", v_allow), tr("stirrups must be designed."), tr("nominal stirrups will do.")
        ):
            sheet.apply("link_shear", "link_spacing")
            sheet.calc(SPACING)
        sheet.calc(ALL_THE_SHEAR)
    if bars in sheet:
        _bond(sheet)
    spacing = labelled(sheet, s, s_all)
    shares = labelled(sheet, V, shear, v_allow)
    web = ServiceStirrupFigure(labelled(sheet, v.d)[0], spacing[0] if spacing else None, shares)
    sheet.figure = TiedShearFigure(web, *labelled(sheet, v.h, N)) if N in sheet else web


def _require_possible(sheet: Sheet, minimum: bool) -> None:
    inputs.in_order(sheet, v.d, v.h)
    if N in sheet:
        if not sheet.code.has("shear_allowed_axial"):
            sheet.refuse(
                tr("Shear with an axial load is not covered under {title}. Leave N out.", title=sheet.code.title)
            )
        if sheet[N] > sheet[v.fc] * sheet[v.b] * sheet[v.h]:
            sheet.refuse(tr("N = {N} would stress the section beyond fc = {fc}. Reduce N, or enlarge b or h."))
    if minimum:
        if not sheet.code.has("min_stirrups"):
            way_out = working_stress.WITHOUT_MINIMUM
            sheet.refuse(
                tr(
                    "The minimum stirrups of {title} are not covered here. {way_out}",
                    title=sheet.code.title,
                    way_out=way_out,
                )
            )
        if Av not in sheet:
            sheet.refuse(tr("With minimum=yes, also give Av ({meaning}).", meaning=Av.meaning))


def _with_minimum(sheet: Sheet) -> None:
    sheet.heading(tr("Stirrups"))
    designed = sheet.decide(
        Compare(shear, ">", v_allow), tr("stirrups must be designed."), tr("the concrete is enough.")
    )
    if designed:
        working_stress.from_the_code(sheet, v.fs_allow)
        sheet.apply("link_shear")
        sheet.calc(FOR_SHEAR)
    else:
        sheet.put(v_links, 0.0)
        sheet.calc(FREE)
        unneeded = tr("shear requires no stirrups. If you use some, space them as follows.")
        sheet.decide(Compare(shear, ">", v_free), tr("the minimum stirrups are still required."), unneeded)
    sheet.same(v.bw, v.b)
    sheet.calc(GRADE)
    sheet.limit(fyt, "stirrup_stress")
    sheet.apply("min_stirrups")
    sheet.calc(LEAST)
    sheet.apply("link_spacing")
    sheet.calc(CLOSEST if designed else NOMINAL)


def _bond(sheet: Sheet) -> None:
    sheet.heading(tr("Local bond"))
    sheet.put(diameters, sum(count * bar.diameter for count, bar in sheet.givens["bars"].groups))
    sheet.calc(BOND)
    if sheet.code.has("bond_allowed"):
        sheet.apply("bond_allowed")
        sheet.check(
            Check(tr("Local bond"), Compare(bond, "≤", bond_allow), tr("Use more, smaller bars.")), "bond_allowed"
        )
    else:
        sheet.note(tr("This code checks development length in place of local bond."))
