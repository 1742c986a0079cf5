"""The working for a short column: its squash load, one point of its interaction diagram, and the whole diagram."""

from dataclasses import dataclass, replace
from functools import cache

import sympy

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import AREA, FORCE, LENGTH
from rcteach.codes.columns import P0, SQUASH, Ag, Ast, Pb, Pn, Pu, gamma, phiPn_max, rho_g
from rcteach.language import tr, tr_in
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.compatibility import Layer, Section, State
from rcteach.mechanics.shapes import Shape
from rcteach.mechanics.squash import layer_symbols, plastic_centroid, y_p
from rcteach.members.common import bending, inputs
from rcteach.members.common.figures import ColumnFigure, CrossSection, FailureFigure, Labelled, labelled
from rcteach.members.common.interaction import diagram, factored, symmetrical_spread

e = Var("e", LENGTH, tr("eccentricity"))
phiPn = Var("phiPn", FORCE, tr("design axial strength"), "φP_n")
Ac = Var("Ac", AREA, tr("area of the block"), "A_c")
y_c = Var("y_c", LENGTH, tr("its centroid's height above the centre"))
centre = Var("centre", LENGTH, tr("depth of the centre"), "y_0")

LOAD, MOMENT = Input(Pu, "0", "1e7 kN"), inputs.moment(v.Mu, "0")
TIES = choice("ties", tr("ties or a spiral"), "tied", "spiral", default="tied")
INPUTS = (
    *(inputs.fc, inputs.fy),
    Input(v.c, "0.01 mm", "1e9 m", optional=True),
    Input(Pn, "-1e7 kN", "1e7 kN", optional=True),
    Input(e, "0", "1000 m", optional=True),
    *(TIES, inputs.displaced, inputs.optional(LOAD), inputs.optional(MOMENT)),
)
RESULTS = (P0, v.c, Pn, v.Mn, v.phi, phiPn, v.phiMn, phiPn_max, e, v.eps_t, Pb, Ac, Ast, rho_g, y_p)
UNDER_CAP = Check(tr("Axial load"), Compare(phiPn_max, "≥", Pu), tr("Enlarge the column, or add steel."))
STRONG_ENOUGH = Check(tr("Moment strength"), Compare(v.phiMn, "≥", v.Mu), tr("The load lies outside the design curve."))

with as_written():
    STEEL_RATIO = Formula(rho_g, Ast / Ag)
    WHOLE_SECTION = Formula(v.a, v.h, tr("The block fills the section"))
    CONCRETE = Formula(v.Cc, v.alpha1 * v.fc * Ac)
    ECCENTRICITY = Formula(e, v.Mn / Pn)
    DESIGN_LOAD = Formula(phiPn, sympy.Min(v.phi * Pn, phiPn_max))
    GROSS_SQUASH = Formula(P0, v.alpha1 * v.fc * Ag + v.fy * Ast)


@dataclass(frozen=True)
class LoadedColumnFigure:
    """A column's diagram, with the (M, P) that it must carry."""

    column: ColumnFigure
    load: tuple[float, float]


@cache
def _layer_lines(n: int, law: int, displaces: bool) -> tuple[Formula, ...]:
    """`law` is 1 for yield in compression, −1 for yield in tension, and 0 for elastic."""
    area, depth, strain, stress, force = layer_symbols(n)
    with as_written():
        laws = {
            1: (v.fy, tr("It yields")),
            -1: (-v.fy, tr("It yields in tension")),
            0: (v.Es * strain, tr("It is elastic")),
        }
        net, title = (stress - v.alpha1 * v.fc, tr("Force, less the concrete displaced")) if displaces else (stress, "")
        strain_line = flexure.COMPRESSION_STRAIN.using({v.eps_c: strain, v.d_c: depth})
        return strain_line, Formula(stress, *laws[law]), Formula(force, area * net, title)


@cache
def _totals(count: int) -> tuple[Formula, Formula]:
    layers = [layer_symbols(n) for n in range(1, count + 1)]
    with as_written():
        moments = (force * (centre - depth) for _, depth, _, _, force in layers)
        return Formula(Pn, sympy.Add(v.Cc, *(each[4] for each in layers))), Formula(
            v.Mn, sympy.Add(v.Cc * y_c, *moments)
        )


def check_steel(sheet: Sheet) -> None:
    """From Ag and Ast on the sheet."""
    if sheet[Ast] > sheet[Ag] / 2:
        sheet.refuse(tr("The steel, {Ast}, is over half of the section's area, {Ag}. Check the units of both."))
    sheet.calc(STEEL_RATIO)
    sheet.apply("column_steel")


def analyse(sheet: Sheet, shape: Shape, layers: list[Layer], block: tuple[Formula, ...], drawn: CrossSection) -> None:
    """The whole working, once Ag and Ast are on the sheet. `block` finds Ac and y_c from a."""
    check_steel(sheet)
    chosen = inputs.one_of(sheet, v.c, Pn, e, Pu)
    if v.Mu in sheet and chosen is not Pu:
        sheet.refuse(tr("Mu is checked at the load Pu. Give Pu in place of {name}, or leave Mu out.", name=chosen.name))
    bending.write_materials(sheet)
    section = Section(shape, tuple(sorted(layers, key=lambda layer: layer.depth)), bending.materials(sheet))
    sheet.heading(tr("Under axial load alone"))
    sheet.calc(SQUASH if section.materials.displaced else GROSS_SQUASH)
    sheet.apply(sheet.givens["ties"], "axial_cap")
    section = _centred(sheet, section)
    state = _state(sheet, section, chosen)
    sheet.put(Pb, section.strained(sheet[v.eps_y]).P)
    sheet.put(gamma, symmetrical_spread(section))
    _write_forces(sheet, section, state, block)
    sheet.heading(tr("Design strength"))
    sheet.put(v.dt, section.layers[-1].depth)
    sheet.calc(bending.EXTREME_STRAIN)
    sheet.note(tr("At the balanced condition this section carries P_b = {Pb}."))
    sheet.apply("column_limits", "phi_column")
    sheet.work(DESIGN_LOAD, flexure.DESIGN_MOMENT)
    sheet.figure = figure = _figure(sheet, section, state, drawn)
    if chosen is Pu and sheet.check(UNDER_CAP, "axial_cap") and v.Mu in sheet:
        sheet.check(STRONG_ENOUGH)
    if v.Mu in sheet:
        sheet.figure = LoadedColumnFigure(figure, (sheet[v.Mu], sheet[Pu]))


def _centred(sheet: Sheet, section: Section) -> Section:
    height, squashed = section.shape.height, section.at(section.deepest)
    plastic = height / 2 - squashed.M / squashed.P
    sheet.put(centre, height / 2)
    if sheet.givens.get("about") == "plastic-centroid":
        sheet.put(centre, plastic)
        sheet.put(y_p, plastic)
        if sheet[v.eps_y] < sheet[v.eps_cu]:  # Otherwise the steel is short of f_y when the concrete crushes.
            for n, layer in enumerate(section.layers, 1):
                sheet.put(layer_symbols(n)[0], layer.area)
                sheet.put(layer_symbols(n)[1], layer.depth)
            sheet.calc(plastic_centroid(len(section.layers), section.materials.displaced))
    if abs(plastic - height / 2) > 1e-6 * height:
        sheet.note(
            tr(
                "The steel is not symmetrical: the squash load acts at the plastic centroid, {plastic} "
                "below the top. Moments and e are measured from y_0 = {centre}."
            ),
            plastic=Value(plastic, LENGTH),
        )
    return replace(section, centre=sheet[centre])


def _state(sheet: Sheet, section: Section, chosen: Var) -> State:
    sheet.heading(tr("The neutral axis"))
    if chosen is v.c:
        sheet.note(tr("It is given: c = {c}. Compression is positive."))
        return section.at(sheet[v.c])
    if chosen is Pu:
        load = min(sheet[Pu], sheet[phiPn_max])
        state = factored(sheet, section, load)[0]
        sheet.put(v.c, state.c)
        target = "P_u" if load == sheet[Pu] else tr_in("axial load", "the cap")
        sheet.note(
            tr("By trial, c = {c} makes φP_n equal to {target}, {load}. Compression is positive.", target=target),
            load=Value(load, FORCE),
        )
        return state
    squashed = section.at(section.deepest)
    if chosen is Pn:
        pull = -sum(layer.area for layer in section.layers) * sheet[v.fy]
        if sheet[Pn] > squashed.P * (1 + 1e-6):
            most = Value(squashed.P, FORCE)
            sheet.refuse(tr("Pn = {Pn} is above the squash load, {most}. Reduce Pn, or enlarge the column."), most=most)
        if sheet[Pn] <= pull * (1 - 1e-6):
            most = Value(pull, FORCE)
            sheet.refuse(tr("Pn = {Pn} must be above {most}, at which all the steel yields. Add steel."), most=most)
        state = squashed if sheet[Pn] >= squashed.P else section.under(sheet[Pn])
    else:
        state = section.eccentric(sheet[e])
        if abs(state.M - state.P * sheet[e]) > 1e-6 * section.shape.height * squashed.P:
            sheet.refuse(
                tr(
                    "At e = {e} the load is below the plastic centroid, at {least}, so the bottom face "
                    "would crush. Increase e, or measure the layers from the other face."
                ),
                least=Value(squashed.M / squashed.P, LENGTH),
            )
    sheet.put(v.c, state.c)
    sheet.note(
        tr(
            "By trial, c = {c} gives {given}, as follows. Compression is positive.",
            given=f"{chosen.label} = {{{chosen.name}}}",
        )
    )
    return state


def _write_forces(sheet: Sheet, section: Section, state: State, block: tuple[Formula, ...]) -> None:
    full = state.a >= section.shape.height
    sheet.work(WHOLE_SECTION if full else flexure.BLOCK_FROM_AXIS, *block, CONCRETE)
    for n, (layer, strain) in enumerate(zip(section.layers, state.strains, strict=True), 1):
        area, depth, *_ = layer_symbols(n)
        sheet.put(area, layer.area)
        sheet.put(depth, layer.depth)
        sheet.heading(tr("Layer {n}", n=n))
        sheet.note(tr("It has {area} at {depth}.", area=f"A_{n} = {{A_{n}}}", depth=f"d_{n} = {{d_{n}}}"))
        law = 0 if abs(strain) < sheet[v.eps_y] else 1 if strain > 0 else -1
        sheet.work(*_layer_lines(n, law, section.materials.displaced and layer.depth < state.a))
    sheet.heading(tr("Nominal strength"))
    sheet.note(tr("Add the forces, and take their moments about the centre, y_0 = {centre} below the top."))
    sheet.work(*_totals(len(section.layers)))
    # What is left of a sum that should be zero is rounding, and would print as a long string of digits.
    for var, scale in ((Pn, sheet[P0]), (v.Mn, sheet[P0] * section.shape.height)):
        if abs(sheet[var]) < 1e-10 * scale:
            sheet.put(var, 0.0)
    if sheet[Pn] > 0:
        sheet.calc(ECCENTRICITY)


def _figure(sheet: Sheet, section: Section, state: State, drawn: CrossSection) -> ColumnFigure:
    c, a = labelled(sheet, v.c, v.a)
    strains = ((Labelled(v.eps_t, sheet[v.eps_t]), sheet[v.dt]),)
    nominal, design = diagram(sheet, section)
    balanced = section.strained(sheet[v.eps_y])
    return ColumnFigure(
        FailureFigure(drawn, c, a, sheet[v.eps_cu], strains, "", ()),
        *(nominal, design, (balanced.M, balanced.P), (state.M, state.P), (sheet[v.phiMn], sheet[phiPn])),
    )
