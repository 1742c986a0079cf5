"""Rankine's pressure of level layers of soil, with ground water, on a smooth vertical wall."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import Several, choice
from rcteach.calc.units import LINE_LOAD, MOMENT_PER_WIDTH, NUMBER, PRESSURE, SPAN
from rcteach.language import tr, tr_in
from rcteach.mechanics import earth_pressure as s
from rcteach.mechanics.ground_symbols import gamma_w
from rcteach.members import calculator
from rcteach.members.common import retained_soil as soil
from rcteach.members.common.figures import Labelled, labelled

layers = Var("layers", SPAN, tr("thickness of each layer, from the top"))
water = Var("water", SPAN, tr("depth of the water table"), "z_w")
H_w = Var("H_w", SPAN, tr("height of water on the wall"))
P_soil = Var("P_soil", LINE_LOAD, tr("force of the soil"), "P_s")
M_soil = Var("M_soil", MOMENT_PER_WIDTH, tr("its moment about the foot"), "M_s")
P_water = Var("P_water", LINE_LOAD, tr("force of the water"), "P_w")
P = Var("P", LINE_LOAD, tr("whole force"))

# Each state's coefficient, the sign of its cohesion, and its rule in words.
_STATES = {
    "active": (s.ACTIVE, -1, tr("p = K·σ'_v − 2c√K, with K = (1 − sin φ)/(1 + sin φ)")),
    "at-rest": (s.AT_REST, 0, tr("p = K·σ'_v, with Jaky's empirical K = 1 − sin φ")),
    "passive": (s.PASSIVE, 1, tr("p = K·σ'_v + 2c√K, with K = (1 + sin φ)/(1 − sin φ)")),
}

with as_written():
    _WATER = Formula(P_water, gamma_w * H_w**2 / 2)
    _WHOLE = Formula(P, P_soil + P_water)
    _HEIGHT = Formula(s.y, (M_soil + P_water * H_w / 3) / P)


class _Level(NamedTuple):
    depth: float
    stress: float  # vertical and effective
    K: float
    pressure: float


@calculator(
    tr("Earth pressure with layers and water"),
    inputs=(
        Several(layers, "0.1 m", "60 m", most=5),
        Several(s.gamma, "3 kN/m^3", "30 kN/m^3", most=5),
        Several(s.phi, "0 deg", "60 deg", most=5),
        Several(s.c, "0", "1 MPa", most=5, optional=True),
        soil.SURCHARGE,
        Input(water, "0", "300 m", optional=True),
        Input(gamma_w, "9 kN/m^3", "11 kN/m^3", default="9.81 kN/m^3"),
        choice("state", tr("state of the soil"), *_STATES, default="active"),
    ),
    results=(P_soil, P_water, P, s.y),
)
def earth_pressure_layers(sheet: Sheet) -> None:
    """The force of soil and still water on each length of wall. Give each layer's full weight, not its buoyant one.

    Where a layer weighs more below the water table than above, enter it as two layers.
    """
    strata = _strata(sheet)
    height = sum(each.thickness for each in strata)
    table = min(sheet.get(water, height), height)
    slices = list(_slices(sheet, strata, table))
    rule = _STATES[sheet.givens["state"]][2]
    sheet.note(tr("σ'_v is the weight above, less the water's pressure. Then {rule}.", rule=rule))
    kinds = (SPAN, PRESSURE, NUMBER, PRESSURE)
    levels = list(dict.fromkeys(level for pair in slices for level in pair))
    sheet.table(
        tr("The soil's pressure"), (tr("Depth"), "σ'_v", "K", "p"), (tuple(map(Value, each, kinds)) for each in levels)
    )
    if any(each.pressure < 0 for each in levels):
        sheet.note(tr("Soil cannot pull on the wall, so leave out the negative pressure."))
    rows = []
    for top, foot in slices:
        force, moment = s.trapezoid(foot.depth - top.depth, top.pressure, foot.pressure)
        rows.append((top.depth, foot.depth, force, moment + force * (height - foot.depth)))
    kinds = (SPAN, SPAN, LINE_LOAD, MOMENT_PER_WIDTH)
    header = (tr_in("depth", "From"), tr_in("depth", "To"), tr("Force"), tr("Moment about the foot"))
    sheet.table(tr("Each slice's area of pressure"), header, (tuple(map(Value, row, kinds)) for row in rows))
    sheet.put(P_soil, sum(row[2] for row in rows))
    sheet.put(M_soil, sum(row[3] for row in rows))
    sheet.put(H_w, height - table)
    sheet.note(tr("These add up to P_s = {P_soil} and M_s = {M_soil}. Water stands to H_w = {H_w} above the foot."))
    sheet.work(_WATER, _WHOLE)
    if sheet[P] > 0:
        sheet.calc(_HEIGHT)
    earth = tuple((each.depth, each.pressure) for each in levels)
    wet = ((0.0, 0.0), (table, 0.0), (height, sheet[gamma_w] * sheet[H_w]))
    diagrams = map(soil.Diagram, (tr("Soil"), tr("Water")), (earth, wet), labelled(sheet, P_soil, P_water))
    sheet.figure = soil.EarthFigure(strata, sheet[s.q], tuple(diagrams), True, table if table < height else None)


def _strata(sheet: Sheet) -> tuple[soil.Stratum, ...]:
    thicknesses = sheet.givens[layers.name].numbers
    lists = {var: sheet.givens[var.name].numbers for var in (s.gamma, s.phi, s.c) if var in sheet}
    for var, numbers in lists.items():
        if len(numbers) != len(thicknesses):
            sheet.refuse(
                tr(
                    "Give one {name} for each layer: layers has {thicknesses}, and it has {numbers}.",
                    name=var.name,
                    thicknesses=len(thicknesses),
                    numbers=len(numbers),
                )
            )
    return tuple(
        soil.Stratum(
            thickness, tuple(Labelled(var, each[n]) for var, each in lists.items() if var is not s.c or each[n])
        )
        for n, thickness in enumerate(thicknesses)
    )


def _slices(sheet: Sheet, strata: tuple[soil.Stratum, ...], table: float) -> Iterator[tuple[_Level, _Level]]:
    """The top and foot of each straight run of pressure. The water table cuts a layer in two."""
    coefficient, sign, _ = _STATES[sheet.givens["state"]]
    depth, stress = 0.0, sheet[s.q]
    for thickness, properties in strata:
        weight, angle, cohesion, *_ = (*(each.number for each in properties), 0.0)
        K, end = coefficient(angle), depth + thickness
        added = sign * 2 * cohesion * math.sqrt(K)
        for top, foot in pairwise([depth, *([table] if depth + 1e-6 < table < end - 1e-6 else []), end]):
            effective = weight - (sheet[gamma_w] if (top + foot) / 2 > table else 0)
            if effective <= 0:
                sheet.refuse(
                    tr("Below the water table, gamma must be more than gamma_w = {gamma_w}. Give the full weight.")
                )
            above, stress = stress, stress + effective * (foot - top)
            yield _Level(top, above, K, K * above + added), _Level(foot, stress, K, K * stress + added)
        depth = end
