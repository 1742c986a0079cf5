"""The concrete of a foundation, by working stress or by strength design, whichever the code uses.

A calculator takes `INPUTS`, needs `codes.bases.PROVISIONS`, and calls `begin`. It turns its loads into design loads
with `design_load`, and finds its moments and shears from those. It then describes each critical section as a `Cut`,
and calls `steel`, `plain_shear`, `links` or `punching`. None of this asks the calculator to know the method.
"""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from sympy import Add, Min

from rcteach.calc import Check, Compare, Formula, Sheet, Value, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import FORCE, MOMENT
from rcteach.codes import working_stress as permitted
from rcteach.codes.bases import ELASTIC, STRENGTH
from rcteach.codes.detailing import rho_st
from rcteach.codes.punching import vc
from rcteach.codes.shear import Av, Nu, Vc, Vs, Vs_max, Vu, fyt, s
from rcteach.language import english, tr, tr_in
from rcteach.mechanics import base_pressure, cracked, flexure
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.members.common import bending, inputs, shear, working_stress
from rcteach.members.common import punching as two_way
from rcteach.members.common.loads import combine

METHOD = choice("method", tr("method of design"), STRENGTH, ELASTIC, optional=True)
INPUTS = inputs.fc, inputs.fy, METHOD

PD = Var("PD", FORCE, tr("dead load"), "P_D")
PL = Var("PL", FORCE, tr("live load"), "P_L")
Pu, qu = base_pressure.Pu, base_pressure.qu
M_r = Var("M_r", MOMENT, tr("moment of resistance of the concrete"))
v_punch = permitted.shear.sub("p", tr("punching stress"))

with as_written():
    _ELASTIC_STEEL = Formula(As_req, v.Mu / (v.fs_allow * v.j * v.d))
    _RESISTANCE = Formula(M_r, v.R * v.b * v.d**2)
    _FLANGE_RESISTANCE = Formula(M_r, v.fc_allow * (1 - v.hf / (2 * v.k * v.d)) * v.bf * v.hf * (v.d - v.hf / 2))
    _SLAB_LEAST = Formula(v.As_min, rho_st * v.b * v.h)
    _STRESS = Formula(permitted.shear, Vu / (v.b * permitted.arm))
    _PUNCHING_STRESS = Formula(v_punch, Vu / (p.bo * permitted.arm))
    _ELASTIC_SPACING = Formula(
        s, Min(Av * v.fs_allow / (permitted.v_links * v.b), permitted.s_max), tr("Spacing, at most")
    )
    _NOMINAL_SPACING = Formula(s, Min(Av / (0.0015 * v.b), permitted.s_max), tr("Spacing for 0.15 % of links, at most"))
    _STRENGTH_SPACING = shear.CLOSEST.using({}, tr("Spacing, at most"))


class Cut(NamedTuple):
    """A critical section, by the symbols that it has on the sheet. `name` starts the name of each check on it.

    A slab takes the least steel of a slab, on b·h. A `beam` takes a beam's, on its web b. Give `flange`, as its
    width and thickness, only where the moment compresses it.
    """

    name: str
    b: Var = v.b
    d: Var = v.d
    h: Var = v.h
    As: Var = v.As
    beam: bool = False
    flange: tuple[Var, Var] | None = None


def elastic(sheet: Sheet) -> bool:
    """Whether the design is by working stress."""
    return bool(sheet.givens.get("method", sheet.code.provisions["base_methods"][0]) == ELASTIC)


def name_loads(sheet: Sheet, *factored: Var) -> None:
    """Settle the method. Under working stress nothing is factored, so these symbols lose their subscript u."""
    methods = sheet.code.provisions["base_methods"]
    if sheet.givens.get("method", methods[0]) not in methods:
        sheet.refuse(
            tr(
                "{title} has only {method} design. Use that method, or choose another code.",
                title=sheet.code.title,
                method=tr_in("choice", methods[0]),
            )
        )
    if elastic(sheet):
        sheet.notation |= {var: _unfactored(var) for var in (Pu, qu, v.Mu, Vu, *factored)}


def begin(sheet: Sheet, *factored: Var) -> None:
    """Call `name_loads`, and write down the materials."""
    name_loads(sheet, *factored)
    if elastic(sheet):
        working_stress.balanced(sheet)
        sheet.calc(cracked.MOMENT_FACTOR)
        sheet.apply("shear_allowed")
    else:
        sheet.heading(tr("Materials"))
        sheet.apply("materials")
        sheet.calc(flexure.STRENGTH_RATIO)
    sheet.apply("distribution_steel")


# A symbol's meaning under working stress, by its English meaning under strength design.
_UNFACTORED = {
    "factored moment": tr("moment"),
    "factored shear": tr("shear"),
    "factored moment along L": tr("moment along L"),
    "factored moment along B": tr("moment along B"),
}


@cache
def _unfactored(var: Var) -> Var:
    base, _, subscript = var.label.partition("_")
    subscript = subscript.removeprefix("u").removeprefix(",") or ("net" if var is qu else "")
    return var.written(f"{base}_{subscript}" if subscript else base, _UNFACTORED.get(english(var.meaning), var.meaning))


@cache
def _sum(result: Var, loads: tuple[Var, ...]) -> Formula:
    with as_written():
        return Formula(result, Add(*loads), tr("Working stress uses the service load"))


def design_load(sheet: Sheet, result: Var, loads: Mapping[str, Var]) -> None:
    """The greatest of the code's combinations of `loads`, keyed D and L; under working stress, their sum."""
    if elastic(sheet):
        sheet.calc(_sum(result, tuple(loads.values())))
    else:
        combine(sheet, result, loads)


def steel(sheet: Sheet, cut: Cut, moment: Var) -> None:
    """`cut.As` for a moment of this size, never less than the least allowed, and a check that the depth is enough."""
    symbols = {v.Mu: moment, v.b: cut.b, v.d: cut.d, v.h: cut.h, v.As: cut.As}
    with sheet.written(symbols | dict(zip((v.bf, v.hf), cut.flange or (), strict=False))):
        (_elastic_steel if elastic(sheet) else _strength_steel)(sheet, cut)
        if cut.beam and sheet.code.has("min_steel"):
            sheet.apply("min_steel")
            sheet.calc(flexure.STEEL_AREA.using({v.As: v.As_min, v.rho: v.rho_min}))
        else:
            sheet.calc(_SLAB_LEAST, sheet.code.cite("distribution_steel"))
        sheet.calc(flexure.AT_LEAST_MINIMUM)


def _elastic_steel(sheet: Sheet, cut: Cut) -> None:
    if not cut.flange:
        sheet.calc(_RESISTANCE)
    elif sheet[v.k] * sheet[v.d] <= sheet[v.hf]:
        sheet.calc(_RESISTANCE.using({v.b: v.bf}, tr("Moment of resistance, with the axis in the flange")))
    elif _value(sheet, _FLANGE_RESISTANCE) >= _value(sheet, _RESISTANCE):
        sheet.calc(_FLANGE_RESISTANCE.using({}, tr("Moment of resistance of the flange alone")))
    else:
        sheet.calc(_RESISTANCE.using({}, tr("Moment of resistance of the web alone")))
    sheet.check(
        Check(tr("{name} in bending", name=cut.name), Compare(v.Mu, "≤", M_r), tr("Make it deeper.")),
        "concrete_allowed",
    )
    sheet.calc(_ELASTIC_STEEL)


def _value(sheet: Sheet, formula: Formula) -> float:
    """Its result, with no line of working."""
    return formula(*(sheet[var] for var in formula.arguments))


def _strength_steel(sheet: Sheet, cut: Cut) -> None:
    sheet.apply("phi_ductile")
    width = v.b
    if cut.flange:
        filled = sheet[v.alpha1] * sheet[v.fc] * sheet[v.bf] * sheet[v.hf] * (sheet[v.d] - sheet[v.hf] / 2)
        width = v.bf if sheet[v.Mu] <= sheet[v.phi] * filled else v.b
        inside = tr("The stress block lies in the flange, so design a rectangle as wide as that.")
        sheet.note(inside if width is v.bf else tr("The block would enter the web. Count only the web, which is safe."))
    sheet.calc(flexure.RESISTANCE_FOR_MOMENT.using({v.b: width}))
    if 2 * sheet[v.m] * sheet[v.Rn] >= sheet[v.fy]:
        moment, depth = Value(sheet[v.Mu], MOMENT), Value(sheet[v.d], v.d.dimension)
        text = tr("{name}: no steel can carry {moment} at a depth of {depth}. Make it deeper.", name=cut.name)
        sheet.refuse(text, moment=moment, depth=depth)
    sheet.work(flexure.REQUIRED_RATIO, flexure.STEEL_AREA.using({v.As: As_req, v.b: width}))
    sheet.put(v.rho_max, _greatest_ratio(sheet))
    advice = tr("It would fail with too little warning. Make it deeper.")
    sheet.check(Check(tr("{name} in bending", name=cut.name), Compare(v.rho, "≤", v.rho_max), advice), "design_strain")


def _greatest_ratio(sheet: Sheet) -> float:
    """The most tension steel that earns the full φ, in any rectangle."""
    unit = {var.name: Value(1.0, var.dimension) for var in (v.b, v.d, v.dt)}
    trial = Sheet(sheet.code, sheet.units, unit | {name: sheet.known[name] for name in ("fc", "fy")})
    bending.write_materials(trial)
    trial.apply("design_strain")
    bending.limit_force(trial)
    return float(sheet.code.provisions["limit_share"] * trial[v.C_lim] / trial[v.fy])


def plain_shear(sheet: Sheet, cut: Cut, force: Var, provision: str = "base_shear") -> bool:
    """A one-way shear of this size against the concrete alone. Call `steel` first: newer codes count the bars."""
    name, advice = tr("{name} in shear", name=cut.name), tr("Make it deeper.")
    with sheet.written({Vu: force, v.b: cut.b, v.bw: cut.b, v.d: cut.d, v.As: cut.As}):
        if elastic(sheet):
            sheet.apply("shear_arm")
            sheet.calc(_STRESS)
            return sheet.check(Check(name, Compare(permitted.shear, "≤", permitted.v_allow), advice), "shear_allowed")
        concrete = sheet[v.fc]
        sheet.put(Nu, 0.0)
        sheet.limit(v.fc, "shear_concrete")
        sheet.apply(provision, "phi_shear")
        sheet.put(v.fc, concrete)
        sheet.calc(shear.CONCRETE_ALONE)
        return sheet.check(Check(name, Compare(Vu, "≤", shear.phiVc), advice), provision)


def links(sheet: Sheet, cut: Cut, force: Var, spacing: Var = s) -> None:
    """The `spacing` of links of area Av, of the main bars' steel, for a shear of this size in a beam."""
    name, advice = tr("{name} in shear", name=cut.name), tr("No links are enough. Enlarge the web.")
    with sheet.written({Vu: force, v.b: cut.b, v.bw: cut.b, v.d: cut.d, s: spacing}):
        if elastic(sheet):
            sheet.apply("shear_arm")
            sheet.calc(_STRESS)
            sheet.check(Check(name, Compare(permitted.shear, "≤", permitted.v_max), advice), "shear_allowed")
            needed = Compare(permitted.shear, ">", permitted.v_allow)
            if sheet.decide(needed, tr("links must be designed."), tr("nominal links will do.")):
                sheet.apply("link_shear", "link_spacing")
                sheet.calc(_ELASTIC_SPACING)
                if sheet[spacing] > sheet[Av] / (0.0015 * sheet[v.b]):
                    sheet.calc(_NOMINAL_SPACING)
            else:
                sheet.put(permitted.v_links, 0.0)
                sheet.apply("link_spacing")
                sheet.calc(_NOMINAL_SPACING)
            return
        concrete = sheet[v.fc]
        sheet.put(fyt, sheet[v.fy])
        sheet.limit(fyt, "stirrup_stress")
        sheet.limit(v.fc, "shear_concrete")
        sheet.apply("concrete_shear", "phi_shear")
        sheet.put(v.fc, concrete)
        sheet.calc(shear.NEEDED)
        sheet.apply("max_stirrup_shear")
        sheet.check(Check(name, Compare(shear.Vs_req, "≤", Vs_max), advice), "max_stirrup_shear")
        sheet.apply("min_stirrups")
        sheet.calc(shear.SPACING_AT_MINIMUM)
        shear.widest_spacing(sheet)
        if sheet[shear.Vs_req] > 1e-9 * sheet[Vc]:
            sheet.work(shear.SPACING_FOR.using({s: shear.s_req, Vs: shear.Vs_req}), _STRENGTH_SPACING)
        else:
            sheet.calc(shear.WIDEST)


def punching(
    sheet: Sheet, force: Var, position: str = "interior", name: str = tr("Punching"), size: bool = False
) -> bool:
    """Two-way shear, once `punching.perimeter` has been worked. Only a slab that is not on soil has a `size` effect."""
    advice = tr("Make the base deeper, or the column larger.")
    with sheet.written({Vu: force}):
        if not elastic(sheet):
            two_way.strength(sheet, position, size_effect=size)
            return sheet.check(Check(name, Compare(Vu, "≤", two_way.phiVc), advice), "punching_stress")
        if any(p.beta_c in formula.arguments for formula in sheet.code.provisions["base_punching"]):
            sheet.calc(p.SHAPE)
        sheet.apply("shear_arm")
        sheet.calc(_PUNCHING_STRESS)
        sheet.apply("base_punching")
        return sheet.check(Check(name, Compare(v_punch, "≤", vc), advice), "base_punching")
