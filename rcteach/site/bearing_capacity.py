"""The ultimate and allowable bearing pressures of a shallow base on uniform soil."""

import math
from functools import cache
from typing import Any

import sympy

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice, switch
from rcteach.calc.units import FORCE, LINE_LOAD, NUMBER, PLAN_AREA, PRESSURE, UNIT_WEIGHT
from rcteach.language import tr, tr_in
from rcteach.mechanics import bearing as b
from rcteach.mechanics.base_pressure import B, L
from rcteach.mechanics.ground_symbols import Df, Dw, c, gamma, gamma_w, phi
from rcteach.members import calculator
from rcteach.members.common import ground
from rcteach.members.common.bases import plan_size
from rcteach.members.common.figures import Labelled
from rcteach.members.common.inputs import need

gamma_sat = Var("gamma_sat", UNIT_WEIGHT, tr("unit weight below the water table"), "γ_sat")
buoyant = Var("buoyant", UNIT_WEIGHT, tr("buoyant unit weight"), "γ'")
FS = Var("FS", NUMBER, tr("factor of safety"), "F")
A = Var("A", PLAN_AREA, tr("area of the base"))
P = Var("P", FORCE, tr("net vertical service load"))
w = Var("w", LINE_LOAD, tr("net vertical service load on a strip"))
q_net = Var("q_net", PRESSURE, tr("net ultimate bearing capacity"))
qa = Var("qa", PRESSURE, tr("gross allowable pressure"), "q_a")
qa_net = qa.sub("net", tr("net allowable pressure"))
Pa = Var("Pa", FORCE, tr("gross allowable load"), "P_a")
Pa_net = Pa.sub("net", tr("net allowable load"))
wa = Var("wa", LINE_LOAD, tr("gross allowable load on the strip"), "w_a")
wa_net = wa.sub("net", tr("net allowable load on the strip"))

with as_written():
    BUOYANT = Formula(buoyant, gamma_sat - gamma_w)
    OVERBURDEN = Formula(b.q0, gamma * Df)
    EFFECTIVE = Formula(b.q0, gamma * Dw + buoyant * (Df - Dw), tr("Effective overburden pressure at the base"))
    TOTAL = Formula(b.q0, gamma * Dw + gamma_sat * (Df - Dw), tr("Total overburden pressure at the base"))
    PARTLY_WET = Formula(b.gamma_b, buoyant + (Dw - Df) / B * (gamma - buoyant))
    RATIO = Formula(b.ratio, B / L)
    ALLOWED = Formula(q_net, b.q_ult - b.q0), Formula(qa, b.q_ult / FS), Formula(qa_net, q_net / FS)
    AREAS = {"square": Formula(A, B**2), "circle": Formula(A, sympy.pi * B**2 / 4), "rectangle": Formula(A, B * L)}
    ON_PAD = Formula(Pa, qa * A), Formula(Pa_net, qa_net * A)
    ON_STRIP = Formula(wa, qa * B), Formula(wa_net, qa_net * B)
_CHECKS = {
    load: Check(tr_in("soil", "Bearing"), Compare(load, "≤", limit), tr("Make the base wider or deeper."))
    for load, limit in ((P, Pa_net), (w, wa_net))
}
# Below this, (Nq − 1)/tan φ is its limit for φ = 0 to within 0.1 %, and is lost in rounding if worked out.
_NO_FRICTION = math.radians(0.01)


@cache
def _product(symbol: Var, *factors: Any) -> Formula:
    with as_written():
        return Formula(symbol, sympy.Mul(*factors))


def _weights(sheet: Sheet, undrained: bool) -> None:
    """The overburden, and the unit weight in the weight term."""
    sheet.heading(tr("The soil's weight"))
    if undrained:
        sheet.note(tr("With φ = 0 the soil is undrained: c is its undrained strength, and the stresses are total."))
    reach = sheet[Df] + (0 if undrained else sheet[B])
    if sheet.get(Dw, math.inf) >= reach:
        why = (
            tr("The water table is not above the base, so it does not matter here.")
            if undrained
            else tr("The water table is too deep to matter.")
        )
        sheet.note(why if Dw in sheet else tr("No water table is given."))
        sheet.calc(OVERBURDEN)
        sheet.same(b.gamma_b, gamma)
        return
    need(sheet, tr("the water table is high enough to matter"), gamma_sat)
    if sheet[gamma_sat] < sheet[gamma] * (1 - 1e-9):
        sheet.refuse(
            tr("gamma_sat = {gamma_sat} is less than gamma = {gamma}. Give the full weight, not the buoyant one.")
        )
    if undrained:
        sheet.calc(TOTAL)
        sheet.same(b.gamma_b, gamma_sat)
        return
    sheet.calc(BUOYANT)
    if sheet[Dw] <= sheet[Df]:
        sheet.calc(EFFECTIVE)
        sheet.same(b.gamma_b, buoyant)
        sheet.note(tr("The base is under water, so the pressures below are effective: the water's uplift is extra."))
    else:
        sheet.work(OVERBURDEN, PARTLY_WET)


def _bearing_factors(sheet: Sheet, terzaghi: bool, undrained: bool) -> None:
    sheet.heading(tr("Bearing factors"))
    if given := [var.plain for var in (b.Nc, b.Nq, b.Ngamma) if var in sheet]:
        sheet.note(tr("Used as given: {given}.", given=", ".join(given)))
    if undrained:
        at_zero = b.TERZAGHI_UNDRAINED if terzaghi else b.PRANDTL_UNDRAINED
        sheet.work(*(formula for formula in (at_zero, *b.NO_FRICTION) if formula.symbol not in sheet))
        return
    formulas = (b.TERZAGHI_NQ, b.NC) if terzaghi else (b.PRANDTL_NQ, b.NC, b.VESIC_NGAMMA)
    sheet.work(*(formula for formula in formulas if formula.symbol not in sheet))
    if b.Ngamma not in sheet:
        sheet.put(b.Ngamma, b.kumbhojkar(sheet[phi]))
        sheet.note(tr("Terzaghi's Nγ has no formula. Kumbhojkar's table (1993) gives {Ngamma}."))


def _shape_factors(sheet: Sheet, shape: str, terzaghi: bool) -> None:
    sheet.heading(tr("Shape factors, after {author}", author="Terzaghi" if terzaghi else "De Beer"))
    if shape == "rectangle":
        sheet.calc(RATIO)
    else:
        sheet.put(b.ratio, 1.0)
        sheet.note(tr("For a {shape}, the width over the length is r = 1.", shape=tr_in("choice", shape)))
    if not terzaghi:
        sheet.work(*b.DE_BEER)
        return
    sheet.work(b.TERZAGHI_SC, b.TERZAGHI_CIRCLE if shape == "circle" else b.TERZAGHI_SG)
    if shape == "rectangle":
        sheet.note(tr("These are interpolated between his strip and his square."))


def _depth_and_inclination(sheet: Sheet, undrained: bool) -> None:
    if sheet.givens["depth_factors"] == "yes":
        sheet.heading(tr("Depth factors, after Hansen"))
        sheet.work(b.RELATIVE_DEPTH, *((b.DC_UNDRAINED,) if undrained else (b.DQ, b.DC)))
    if sheet.get(b.beta):
        sheet.heading(tr("Inclination factors, after Meyerhof"))
        sheet.work(b.IQ, b.IG)
        sheet.note(tr("The pressures and loads below are vertical components. Check sliding separately."))


def _allowable(sheet: Sheet, shape: str) -> None:
    sheet.heading(tr("Allowable pressure and load"))
    sheet.work(*ALLOWED)
    if sheet.get(b.beta) and sheet[q_net] < 1e-12:
        sheet.refuse(tr("At beta = {beta} the soil can carry no net load. Reduce beta, or use raking piles."))
    load, other = (w, P) if shape == "strip" else (P, w)
    if other in sheet:
        sheet.refuse(
            tr(
                "Give the load on a {shape} as {name} ({dimension}), not as {other}.",
                shape=tr_in("choice", shape),
                name=load.name,
                dimension=load.dimension.name,
                other=other.name,
            )
        )
    sheet.work(*(ON_STRIP if shape == "strip" else (AREAS[shape], *ON_PAD)))
    if load in sheet:
        sheet.check(_CHECKS[load])


@calculator(
    tr("Bearing capacity"),
    inputs=(
        choice("theory", tr("theory"), "terzaghi", "general"),
        choice("shape", tr("shape of the base"), "strip", "square", "circle", "rectangle"),
        plan_size(B),
        ground.LONG_SIDE,
        Input(Df, "0 m", "50 m", usual=("0 m", "3 m")),
        Input(c, "0 kPa", "2 MPa", usual=("0 kPa", "100 kPa")),
        Input(phi, "0", "50", usual=("0", "42")),
        Input(gamma, "5 kN/m^3", "30 kN/m^3", usual=("14 kN/m^3", "20 kN/m^3")),
        Input(FS, "1", "10", usual=("2", "4")),
        ground.WATER_TABLE,
        Input(gamma_sat, "11.5 kN/m^3", "30 kN/m^3", optional=True),
        ground.WATER,
        Input(b.beta, "0", "45", optional=True, usual=("0", "30")),
        switch("depth_factors", tr("depth factors, in the general theory"), "yes"),
        Input(b.Nc, "1", "1000", optional=True),
        Input(b.Nq, "1", "1000", optional=True),
        Input(b.Ngamma, "0", "2000", optional=True),
        Input(P, "0 kN", "1e7 kN", optional=True),
        Input(w, "0 kN/m", "1e5 kN/m", optional=True),
    ),
    results=(b.q_ult, q_net, qa, qa_net, Pa, Pa_net, wa, wa_net, b.Nc, b.Nq, b.Ngamma, b.q0, b.q_c, b.q_q, b.q_g),
)
def bearing_capacity(sheet: Sheet) -> None:
    """General shear failure under a central load, with level ground. B is a circle's diameter.

    `terzaghi` takes Nγ from Kumbhojkar's table. `general` takes Vesić's, with De Beer's shape factors, Hansen's depth
    factors and Meyerhof's inclination factors. Nc, Nq or Ngamma, if given, replaces the theory's own.
    With phi = 0 the soil is undrained, and c is its undrained strength.
    """
    shape, terzaghi = sheet.givens["shape"], sheet.givens["theory"] == "terzaghi"
    undrained = sheet[phi] < _NO_FRICTION
    if undrained and not sheet[c]:
        sheet.refuse(tr("With c = 0 and phi = 0 the soil has no strength. Give a sand's phi, or a clay's c."))
    if terzaghi and sheet.get(b.beta):
        sheet.refuse(tr("Terzaghi's theory is for a vertical load. Make beta 0, or choose the general theory."))
    length = ground.plan_length(sheet, shape)
    _weights(sheet, undrained)
    _bearing_factors(sheet, terzaghi, undrained)
    if shape != "strip":
        _shape_factors(sheet, shape, terzaghi)
    if not terzaghi:
        _depth_and_inclination(sheet, undrained)
    sheet.heading(tr("Ultimate bearing capacity"))
    for term, always, corrections in b.TERMS:
        sheet.calc(_product(term, *always, *(var for var in corrections if var in sheet)))
    sheet.calc(b.ULTIMATE)
    if sheet[Df] > sheet[B] * (1 if terzaghi else 4):
        sheet.note(
            tr("The base is deeper than this theory for shallow bases is meant for. Take the result as a guide.")
        )
    _allowable(sheet, shape)
    sheet.figure = ground.BearingFigure(
        shape,
        Labelled(B, sheet[B]),
        length,
        Labelled(Df, sheet[Df]),
        Labelled(Dw, sheet[Dw]) if Dw in sheet else None,
        sheet.get(b.beta),
        b.slip_line(sheet[B], sheet[phi], sheet[phi] if terzaghi else math.pi / 4 + sheet[phi] / 2),
        tuple(sheet[term] for term, *_ in b.TERMS),
    )
