"""The long-term settlement of layers of clay."""

import math
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from rcteach.calc import Check, Compare, Input, Sheet, Value, Var
from rcteach.calc.inputs import Several
from rcteach.calc.units import LENGTH, NUMBER, PRESSURE, SPAN
from rcteach.language import tr, tr_in
from rcteach.mechanics import consolidation as clay
from rcteach.mechanics.base_pressure import B, L, P
from rcteach.mechanics.ground_symbols import Df, Dw, gamma, gamma_w
from rcteach.members import calculator
from rcteach.members.common import ground
from rcteach.members.common.figures import Labelled
from rcteach.members.common.inputs import need

H = Var("H", SPAN, tr("thickness of each layer"))
Cc = Var("Cc", NUMBER, tr("compression index"), "C_c")
Cs = Var("Cs", NUMBER, tr("swelling index"), "C_s")
e0 = Var("e0", NUMBER, tr("void ratio"), "e_0")
sigma_p = Var("sigma_p", PRESSURE, tr("preconsolidation pressure"), "σ'_p")
sigma0 = Var("sigma0", PRESSURE, tr("effective stress at each layer's middle"), "σ'_0")
dsigma = Var("dsigma", PRESSURE, tr("added stress"), "Δσ")
slices = Var("slices", NUMBER, tr("slices in each layer"), "n")
Sc = Var("Sc", LENGTH, tr("consolidation settlement"), "S_c")
sigma0_top = Var("sigma0_top", PRESSURE, tr("effective stress before loading, in the top slice of clay"), "σ'_0,top")
dsigma_top = Var("dsigma_top", PRESSURE, tr("added stress in the top slice of clay"), "Δσ_top")
S_top = Var("S_top", LENGTH, tr("settlement of the top slice of clay"))

LIMIT = Check(
    tr("Settlement"), Compare(Sc, "≤", ground.S_allow), tr("Lighten the load, preload the clay, or pile past it.")
)
_MOST_WORKED = 3


class Layer(NamedTuple):
    number: int
    top: float
    bottom: float
    of: dict[Var, float]  # its own value of each list that was given


def _layers(sheet: Sheet) -> list[Layer]:
    bottoms = list(accumulate(sheet.givens[H.name].numbers))
    lists = {}
    for var in (gamma, Cc, e0, Cs, sigma_p, sigma0, dsigma):
        if var in sheet:
            numbers = sheet.givens[var.name].numbers
            lists[var] = numbers * len(bottoms) if len(numbers) == 1 and var in (gamma, e0, dsigma) else numbers
            if len(lists[var]) != len(bottoms):
                sheet.refuse(
                    tr(
                        "H has {bottoms} values and {name} has {numbers}. Give one for each layer, from the"
                        " surface down, with 0 where it does not apply.",
                        bottoms=len(bottoms),
                        name=var.name,
                        numbers=len(numbers),
                    )
                )
    return [
        Layer(index + 1, top, bottom, {var: numbers[index] for var, numbers in lists.items()})
        for index, (top, bottom) in enumerate(zip([0.0, *bottoms], bottoms, strict=False))
    ]


def _check_input(sheet: Sheet, layers: list[Layer]) -> None:
    if (P in sheet) == (dsigma in sheet):
        sheet.refuse(tr("Give either the net load P, with B, L and Df, or the added stress dsigma, and not both."))
    if (gamma in sheet) == (sigma0 in sheet):
        sheet.refuse(tr("Give either the unit weights gamma or the effective stresses sigma0, and not both."))
    if P in sheet:
        need(sheet, tr("the load P spreads from an area B by L at the depth Df"), B, L, Df)
    if sigma0 in sheet and sheet[slices] > 1:
        sheet.refuse(tr("sigma0 holds only at a layer's middle. Make slices 1, or give gamma in its place."))
    for number, _, bottom, of in layers:
        if gamma in of and bottom > sheet.get(Dw, math.inf) + 1e-6 and of[gamma] <= sheet[gamma_w]:
            sheet.refuse(
                tr(
                    "Layer {number} would float. Give its full unit weight as gamma, not its buoyant one.",
                    number=number,
                )
            )
        if of[Cc] and not of[e0]:
            sheet.refuse(tr("Layer {number} is compressible, so its e0 must be more than 0.", number=number))
        if of[Cc] and sigma0 in of and of[sigma0] < 1e-6:
            sheet.refuse(tr("Layer {number} is compressible, so its sigma0 must be more than 0.", number=number))
        if of[Cc] and of.get(sigma_p) and not 0 < of.get(Cs, 0) <= of[Cc]:
            sheet.refuse(
                tr("Layer {number} has a sigma_p, so give it a Cs above 0 and no more than its Cc.", number=number)
            )


def _cut(sheet: Sheet, layers: list[Layer]) -> Iterator[tuple[Layer, float, float]]:
    """Each slice of compressible soil below the load, with its top and bottom."""
    count = round(sheet[slices])
    for layer in layers:
        top = max(layer.top, sheet.get(Df))
        if layer.of[Cc] and layer.bottom > top + 1e-3:
            step = (layer.bottom - top) / count
            yield from ((layer, top + n * step, top + (n + 1) * step) for n in range(count))


def _stresses(sheet: Sheet, layers: list[Layer], layer: Layer, middle: float) -> None:
    if sigma0 in layer.of:
        if sheet.get(Df) > layer.top + 1e-3:
            sheet.note(tr("Only the clay below D_f settles. So sigma0 must be the stress at the middle of that part."))
        sheet.put(clay.before, layer.of[sigma0])
    else:
        above = [(each.of[gamma], min(each.bottom, middle) - each.top) for each in layers[: layer.number]]
        sheet.put(clay.total, sum(weight * depth for weight, depth in above))
        sheet.put(clay.u, sheet[gamma_w] * max(middle - sheet.get(Dw, math.inf), 0))
        parts = {f"g{n}": Value(weight, gamma.dimension) for n, (weight, _) in enumerate(above)}
        parts |= {f"h{n}": Value(depth, SPAN) for n, (_, depth) in enumerate(above)}
        terms = " + ".join(f"{{g{n}}} × {{h{n}}}" for n in range(len(above)))
        sheet.note(
            tr("Above its middle, σ = {terms} = {total}. The water pressure there is u = {u}.", terms=terms), **parts
        )
        sheet.calc(clay.EFFECTIVE)
    if P in sheet:
        sheet.put(clay.z, middle - sheet[Df])
        sheet.calc(clay.SPREAD)
    else:
        sheet.put(clay.added, layer.of[dsigma])
    sheet.calc(clay.FINAL)


def _settle(sheet: Sheet, layers: list[Layer], layer: Layer, top: float, bottom: float) -> ground.Slice:
    sheet.heading(tr("Layer {n}, a slice", n=layer.number) if sheet[slices] > 1 else tr("Layer {n}", n=layer.number))
    sheet.note(
        tr("The clay from {top} to {bottom} below the surface."), top=Value(top, SPAN), bottom=Value(bottom, SPAN)
    )
    sheet.put(clay.h, bottom - top)
    for var, given in ((clay.compression, Cc), (clay.swelling, Cs), (clay.voids, e0), (clay.past, sigma_p)):
        sheet.put(var, layer.of.get(given, 0.0))
    _stresses(sheet, layers, layer, (top + bottom) / 2)
    if 0 < sheet[clay.past] < sheet[clay.before]:
        sheet.note(
            tr("σ'_p = {past} is less than the stress already there, so the clay counts as normally consolidated.")
        )
    sheet.work(clay.compression_law(sheet[clay.before], sheet[clay.after], sheet[clay.past]), clay.SETTLEMENT)
    if sheet[clay.de] >= sheet[clay.voids]:
        sheet.refuse(
            tr(
                "In layer {layer} the void ratio would fall by {de}, and it is only {voids}. Check Cc, e0 "
                "and the load.",
                layer=layer.number,
            )
        )
    return ground.Slice(layer.number, top, bottom, sheet[clay.before], sheet[clay.added], sheet[clay.S])


@calculator(
    tr("Consolidation settlement"),
    inputs=(
        Several(H, "0.05 m", "200 m", most=10),
        Several(gamma, "5 kN/m^3", "30 kN/m^3", optional=True),
        Several(Cc, "0", "10"),
        Several(e0, "0", "20"),
        Several(Cs, "0", "2", optional=True),
        Several(sigma_p, "0 kPa", "20 MPa", optional=True),
        Several(sigma0, "0 kPa", "20 MPa", optional=True),
        Several(dsigma, "0 kPa", "20 MPa", optional=True),
        ground.NET_LOAD,
        Input(B, "0.1 m", "200 m", optional=True),
        ground.LONG_SIDE,
        Input(Df.written("D_f", tr("depth of the loaded area")), "0 m", "200 m", optional=True),
        ground.WATER_TABLE,
        ground.WATER,
        Input(slices, "1", "10", default="1", usual=("1", "8"), whole=True),
        ground.SETTLEMENT_LIMIT,
    ),
    results=(Sc, sigma0_top, dsigma_top, S_top),
)
def settlement_consolidation(sheet: Sheet) -> None:
    """One-dimensional primary consolidation. List the layers from the surface down, with Cc = 0 for sand.

    gamma is the full unit weight, also under water. A sigma_p of 0, or none, means normally consolidated.
    The net load P spreads at 2:1 from a base, or a pile group's equivalent raft, B by L at depth Df. Or give dsigma.
    Only soil below Df settles. A single gamma, e0 or dsigma serves for every layer.
    """
    layers = _layers(sheet)
    _check_input(sheet, layers)
    cuts = list(_cut(sheet, layers))
    if not cuts:
        sheet.refuse(tr("No compressible layer lies below the load. Check Df, and give a clay layer a Cc above 0."))
    if gamma in sheet and Dw not in sheet:
        sheet.note(tr("No water table is given."))
    worked, aside = len(cuts) if len(cuts) <= _MOST_WORKED else 1, sheet.scratch()
    found = [_settle(sheet if n < worked else aside, layers, *cut) for n, cut in enumerate(cuts)]
    sheet.heading(tr("The total"))
    if len(found) > 1:
        dimensions = SPAN, SPAN, PRESSURE, PRESSURE, LENGTH
        rows: list[list[str | Value]] = [[str(each.layer), *map(Value, each[1:], dimensions)] for each in found]
        sheet.table(
            tr("Each thickness, worked in the same way"),
            (tr_in("soil", "Layer"), tr_in("depth", "From"), tr_in("depth", "To"), "σ'_0", "Δσ", "S"),
            rows,
        )
    sheet.put(Sc, sum(each.settlement for each in found))
    for var, number in ((sigma0_top, found[0].before), (dsigma_top, found[0].added), (S_top, found[0].settlement)):
        sheet.put(var, number)
    sheet.note(tr("In all, S_c = {Sc}."))
    if ground.S_allow in sheet:
        sheet.check(LIMIT)
    sheet.figure = ground.LayersFigure(
        tuple((layer.top, layer.bottom, bool(layer.of[Cc])) for layer in layers),
        sheet.get(Dw, math.inf),
        sheet.get(Df),
        Labelled(B, sheet[B]) if P in sheet else None,
        tuple(found),
    )
