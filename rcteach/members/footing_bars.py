"""The bars of a pad: their number, their spacing and their bond."""

import math
from itertools import pairwise
from typing import NamedTuple

from sympy import pi

import rcteach.codes.pads  # noqa: F401
from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import AREA, LENGTH, NUMBER, STRESS
from rcteach.codes.bars import MOST_BARS, one_bar
from rcteach.codes.bond import Ktr
from rcteach.codes.floors import s_main
from rcteach.codes.working_stress import bond_allow
from rcteach.language import tr, tr_in
from rcteach.mechanics import pads as m
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L
from rcteach.mechanics.bond import Ab, ld
from rcteach.members import calculator
from rcteach.members.common import base_design, bond, inputs, pads, working_stress
from rcteach.members.common.figures import Labelled, labelled

cover = v.cover.written("c_c", tr("clear cover"))
n_long = Var("n_long", NUMBER, tr("bars the long way"), "N")
n_short = Var("n_short", NUMBER, tr("bars the short way"), "N_2")
n_band = Var("n_band", NUMBER, tr("bars in the central band"), "N_band")
u_local = Var("u_local", STRESS, tr("local bond stress"), "u")
u_short = Var("u_short", STRESS, tr("local bond stress the short way"), "u_2")
s = Var("s", LENGTH, tr("spacing"))
s_least = s.sub("min", tr("closest spacing that lets the concrete through"))

with as_written():
    EDGE = Formula(bond.edge, cover + v.db / 2)
    LOCAL_BOND = Formula(u_local, m.V_face / (v.j * v.d * n_long * pi * v.db))
    ROOM = Formula(bond.room, m.overhang - cover, tr("Length from the column's face, in the smaller overhang"))


class Zone(NamedTuple):
    """Evenly spaced bars, and the area that they must give."""

    name: str
    needed: float
    bars: int
    spacing: float


@calculator(
    tr("Bars of a pad"),
    inputs=(
        *(*pads.PLAN, inputs.d, inputs.h, Input(m.qu, "0.1 kPa", "100 MPa")),
        *(Input(v.As, "1 mm^2", "10 m^2"), Input(m.As_short, "1 mm^2", "10 m^2")),
        *(bond.BAR, Input(cover, "5 mm", "300 mm"), *base_design.INPUTS),
    ),
    results=(n_long, n_short, n_band, u_local, u_short, ld, bond.room),
    needs=("base_methods",),
)
def footing_bars(sheet: Sheet) -> None:
    """Bars of size db for the areas As (the long way) and As_short, and their anchorage past the column's face.

    footing_isolated gives qu, As and As_short. The bars are straight, and are anchored for their full stress. CP 114
    also checks local bond, with its stresses for plain round bars; under the other codes the bars are deformed.
    """
    pads.check_sizes(sheet)
    base_design.name_loads(sheet)
    long, short = pads.ways(sheet)
    sheet.heading(tr("Number and spacing"))
    bond.bar_area(sheet)
    sheet.calc(EDGE)
    if sheet[short.side] <= 2 * sheet[bond.edge] + sheet[v.db]:
        sheet.refuse(tr("cover = {cover} and db = {db} leave no room for two bars across the pad. Enlarge the pad."))
    if sheet[v.d] + sheet[bond.edge] > sheet[v.h] * (1 + 1e-9):
        sheet.refuse(
            tr("d = {d}, half of db = {db} and cover = {cover} come to more than h = {h}. Reduce d, or raise h.")
        )
    sheet.apply("slab_spacing" if sheet.code.has("slab_spacing") else "pad_spacing")
    first, lengthwise = _evenly(sheet, tr("Along {name}", name=long.side.name), sheet[v.As], sheet[long.width])
    others, crosswise = _short_way(sheet, short)
    zones = first, *others
    rows = [
        (name, Value(needed, AREA), str(bars), Value(bars * sheet[Ab], AREA), Value(spacing, LENGTH))
        for name, needed, bars, spacing in zones
    ]
    sheet.table(
        tr("Enough bars for the area, and for s_lim"),
        (tr("Bars"), tr("Needed"), tr_in("bars", "Number"), tr_in("bars", "Given"), tr("Spacing")),
        rows,
    )
    sheet.put(n_long, len(lengthwise))
    sheet.put(n_short, len(crosswise))
    sheet.put(n_band, others[0].bars)
    sheet.put(bond.s_bars, min(b - a for places in (lengthwise, crosswise) for a, b in pairwise(places)))
    if sheet[bond.s_bars] <= sheet[v.db]:
        sheet.refuse(
            tr("Bars of db = {db} would be {s_bars} apart, and would overlap. Use larger bars, or a deeper pad.")
        )
    sheet.put(s_least, sheet[v.db] + max(sheet[v.db], 25.0))
    sheet.check(
        Check(tr("Room between the bars"), Compare(bond.s_bars, "≥", s_least), tr("Use larger bars."), quiet=True)
    )
    if sheet.code.has("bond_allowed"):
        _local_bond(sheet, long, short)
    anchorage(sheet, min(long, short, key=lambda way: round(way.overhang(sheet), 6)))
    size = one_bar(sheet.givens["db"]).name
    captions = tuple((f"{zone.name}: {zone.bars}-{size}", Labelled(s, zone.spacing)) for zone in zones)
    mat = (lengthwise, crosswise) if long.side is L else (crosswise, lengthwise)
    sheet.figure = pads.MatFigure(pads.outline(sheet), *mat, sheet[cover], captions, *labelled(sheet, ld, bond.room))


def _count(sheet: Sheet, area: float, for_spacing: float) -> int:
    bars = math.ceil(max(area / sheet[Ab], for_spacing) * (1 - 1e-9))
    if bars > MOST_BARS:
        sheet.refuse(
            tr(
                "The pad would need more than {most_bars} bars of db = {db} one way. Check db and the sizes.",
                most_bars=MOST_BARS,
            )
        )
    return bars


def _evenly(sheet: Sheet, name: str, area: float, width: float) -> tuple[Zone, tuple[float, ...]]:
    reach = width - 2 * sheet[bond.edge]
    bars = _count(sheet, area, reach / sheet[s_main] + 1)
    spacing = reach / (bars - 1)
    return Zone(name, area, bars, spacing), pads.even_places(reach, bars)


def _short_way(sheet: Sheet, way: pads.Way) -> tuple[tuple[Zone, ...], tuple[float, ...]]:
    """The zones, with the central band first, and the place of every bar."""
    band, width, area, name = (
        sheet[way.side],
        sheet[way.width],
        sheet[m.As_short],
        tr("Along {name}", name=way.side.name),
    )
    end = (width - band) / 2 - sheet[bond.edge]
    if not pads.equal(sheet[B], sheet[L]):
        sheet.work(m.SHAPE, m.BAND)
    if end < sheet[bond.edge]:
        if m.As_band in sheet:
            sheet.note(
                tr("The ends are too narrow for bars of their own. The band's steel is carried on to the edges.")
            )
        zone, places = _evenly(sheet, name, sheet.get(m.As_band, area) * width / band, width)
        return (zone,), places
    inner = _count(sheet, sheet[m.As_band], band / sheet[s_main])
    rest = (area - sheet[m.As_band]) / 2
    outer = _count(sheet, rest, end / sheet[s_main] + 0.5)
    close, wide = band / inner, end / (outer - 0.5)
    zones = (
        Zone(tr("{name}, band", name=name), sheet[m.As_band], inner, close),
        Zone(tr("{name}, each end", name=name), rest, outer, wide),
    )
    return zones, pads.banded_places(band, inner, end, outer)


def _local_bond(sheet: Sheet, long: pads.Way, short: pads.Way) -> None:
    working_stress.balanced(sheet)
    sheet.heading(tr("Local bond, at the column's face"))
    sheet.apply("bond_allowed")
    alike = pads.same_both_ways(sheet) and sheet[n_long] == sheet[n_short]
    for way, bars, stress in ((long, n_long, u_local), (short, n_short, u_short))[: 1 if alike else 2]:
        with sheet.written(way.symbols | {n_long: bars, u_local: stress}):
            sheet.work(m.OVERHANG, m.FACE_SHEAR, LOCAL_BOND)
        name = tr("Local bond") if alike else tr("Local bond along {name}", name=way.side.name)
        sheet.check(
            Check(name, Compare(stress, "≤", bond_allow), tr("Use smaller bars, or more steel.")), "bond_allowed"
        )
    if alike:
        sheet.put(u_short, sheet[u_local])


def anchorage(sheet: Sheet, way: pads.Way) -> None:
    sheet.heading(tr("Anchorage"))
    if sheet.code.has("pad_anchorage"):
        sheet.apply("average_bond_in_pads", "pad_anchorage")
    else:
        if sheet.code.has("stirrup_index"):
            sheet.note(tr("The closest bars are {s_bars} apart. There are no stirrups, so K_tr = 0."))
            sheet.put(Ktr, 0.0)
            sheet.calc(bond.COVER)
        sheet.limit(v.fc, "bond_concrete")
        sheet.calc(bond.NOT_TOP)
        sheet.apply("development", "development_least")
    with sheet.written(way.symbols):
        sheet.work(m.OVERHANG, ROOM)
    sheet.check(Check(tr("Anchorage"), Compare(bond.room, "≥", ld), tr("Use smaller bars, or hook their ends.")))
