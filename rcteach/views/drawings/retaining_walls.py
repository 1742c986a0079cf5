"""A retaining wall in section, with the pressures behind it and under it, and in plan."""

import math
from collections.abc import Callable

from rcteach.calc import Value
from rcteach.calc.units import LINE_LOAD, PRESSURE, SPAN
from rcteach.language import tr, tr_in
from rcteach.members.common.retaining_wall import WallFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.earth_pressure import SOIL, surcharge

Place = Callable[[float, float], Point]


def _crest(wall: WallFigure) -> float:
    """The height of the fill over the end of the heel."""
    return wall.H + (wall.B - wall.toe - wall.t + wall.back) * math.tan(wall.beta)


def _section(canvas: Canvas, ground: float, wall: WallFigure, system: str) -> Place:
    """The wall stands on `ground`, with the end of its heel at x = 250. Returns the scale."""
    scale = min(185 / wall.B, (ground - 48) / _crest(wall), 26 / (wall.key or 1e-9))

    def at(x: float, y: float) -> Point:
        return 250 + (x - wall.B) * scale, ground - y * scale

    face, top = wall.toe + wall.t, wall.toe + wall.t - wall.back
    left, high = at(0, 0)[0], at(wall.B, _crest(wall))
    beyond = (290, high[1] - min(40 * math.tan(wall.beta), 14))
    fill = at(top, wall.H), high, beyond, (290, ground), at(wall.B, 0), at(wall.B, wall.h), at(face, wall.h)
    canvas.shape(*fill, colour=SOIL, shade=0.2, edge="none")
    canvas.line(*fill[:3], colour=SOIL, width=1.5)
    if wall.front:
        canvas.box(left - 18, at(0, wall.front)[1], 18, (wall.front + wall.key) * scale, colour=SOIL, shade=0.3)
    stem = (face, wall.h), (top, wall.H), (top - wall.t_top, wall.H), (wall.toe, wall.h)
    outline = (0, 0), (wall.B, 0), (wall.B, wall.h), *stem, (0, wall.h)
    canvas.shape(*(at(*each) for each in outline), edge=INK, shade=0.35)
    if wall.key:
        canvas.box(*at(wall.toe, 0), min(wall.t, wall.h) * scale, wall.key * scale, edge=INK, shade=0.35)
    if wall.counterforts:
        canvas.shape(at(face, wall.h), at(face, wall.H), at(wall.B, wall.h), edge=INK, shade=0.12)
    surcharge(canvas, at(top, wall.H) if wall.loaded_heel else high, (290, beyond[1]), wall.surcharge, system)
    canvas.down(left - 26, at(0, wall.H)[1], ground, "")
    canvas.text(left - 37, min(at(0, wall.H / 2)[1], ground - 40), f"H = {Value(wall.H, SPAN).text(system)}", up=True)
    return at


def _plan(canvas: Canvas, left: float, wall: WallFigure, system: str, answers: bool) -> None:
    """A length of wall running down the page, with its toe on the left as in the section."""
    spacing, thickness = wall.counterforts or (wall.B / 2.6, 0.0)
    scale, top = min(125 / wall.B, 125 / (2.6 * spacing)), 28
    right, length = left + wall.B * scale, 2.6 * spacing * scale
    front, face = (left + x * scale for x in (wall.toe, wall.toe + wall.t))
    canvas.text(left, 14, tr("Plan"), "start", GREY)
    canvas.box(left, top, right - left, length, edge=INK, shade=0.12)
    canvas.box(front, top, face - front, length, edge=INK, shade=0.5)
    canvas.across(left, right, top + length + 9, f"B = {Value(wall.B, SPAN).text(system)}", 1)
    if not wall.counterforts:
        return
    ribs = [top + (n + 0.3) * spacing * scale for n in range(3)]
    half = min(thickness, 0.6 * spacing) * scale / 2
    for y in ribs:
        canvas.box(face, y - half, right - face, 2 * half, edge=INK, shade=0.5)
    canvas.down(right + 9, ribs[0], ribs[1], f"S = {Value(spacing, SPAN).text(system)}", 1)
    bay = spacing * scale
    across = {"stem": face, "heel": right - 6, "stem span": front, "heel span": right - 12}
    for place, _ in wall.steel if answers else ():
        if (x := across.get(place.removesuffix(" reversed"))) is not None:
            for y in [rib + bay / 2 for rib in ribs[:2]] if "span" in place else ribs:
                canvas.line((x, y - 0.28 * bay), (x, y + 0.28 * bay), colour=PULL, width=2)


def _bars(canvas: Canvas, at: Place, wall: WallFigure, place: str) -> None:
    """Each bar runs on past the joint, for its anchorage. Bars along the wall are seen end on."""
    face, low, high, inset = wall.toe + wall.t, 0.2 * wall.h, 0.8 * wall.h, 0.2 * wall.t_top
    upper = place.startswith("heel") != place.endswith(("reversed", "span"))
    y = high if upper else low
    if place.startswith("toe"):
        canvas.line(at(low, y), at(min(face + wall.h, wall.B - low), y), colour=PULL, width=2)
    elif place == "tie":
        canvas.line(
            at(face - inset, wall.H - inset), at(wall.B - inset, high), at(wall.B - inset, low), colour=PULL, width=2
        )
    elif wall.counterforts:
        x = wall.toe + inset if place == "stem span" else face - inset
        for n in range(1, 6):
            spot = (
                (x, wall.h + (wall.H - wall.h) * n / 12) if "stem" in place else (wall.B - (wall.B - face) * n / 9, y)
            )
            canvas.dot(*at(*spot), 1.8, PULL)
    elif place == "stem":
        canvas.line(
            at(face - inset, wall.H - inset), at(face - inset, low), at(wall.toe / 2, low), colour=PULL, width=2
        )
    else:
        canvas.line(at(max(wall.toe - wall.h, low), y), at(wall.B - low, y), colour=PULL, width=2)


@sketch.register
def _wall_alone(wall: WallFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 230, tr("A retaining wall in section and in plan"))
    at = _section(canvas, 186, wall, system)
    ends = (0.0, wall.toe, wall.toe + wall.t, wall.B)
    names = tr_in("wall", "toe"), tr_in("wall", "stem"), tr_in("wall", "heel")
    pieces = [(name, a, b) for name, a, b in zip(names, ends, ends[1:], strict=False) if b - a > 1]
    canvas.row(220, [(at((a + b) / 2, 0)[0], name) for name, a, b in pieces], 20, 300, GREY)
    _plan(canvas, 380, wall, system, answers=False)
    return canvas


@draw.register
def _wall(wall: WallFigure, system: str) -> Canvas:
    canvas = Canvas(
        WIDTH, HEIGHT, tr("A retaining wall with the earth's pressure behind it and under it, and its plan")
    )
    ground = 238
    at = _section(canvas, ground, wall, system)
    for n, (place, area) in enumerate(wall.steel):
        _bars(canvas, at, wall, place)
        canvas.text(480, 194 + 18 * n, area.text(system), "start", PULL)
    top = at(0, _crest(wall))[1]
    first, last = (310 + 70 * p / wall.earth[1] for p in wall.earth)
    canvas.shape((310, top), (first, top), (last, ground), (310, ground), colour=PUSH)
    canvas.text(380, ground + 12, Value(wall.earth[1], PRESSURE).text(system, 3), colour=PUSH)
    y = at(0, wall.thrust_height)[1]
    canvas.arrow((310 + 62 * math.cos(wall.beta), y - 62 * math.sin(wall.beta)), (310, y), PUSH)
    canvas.text(
        362, y - 16 - 62 * math.sin(wall.beta), f"P_a = {Value(wall.thrust, LINE_LOAD).text(system)}", "start", PUSH
    )
    peak = max(q for _, q in wall.pressure)
    under = [(at(x, 0)[0], ground + 2 + 38 * q / peak) for x, q in wall.pressure]
    canvas.shape((under[0][0], ground + 2), *under, (under[1][0], ground + 2), colour=PUSH)
    labels = [(at(x, 0)[0], Value(q, PRESSURE).text(system, 3)) for x, q in wall.pressure]
    canvas.row(HEIGHT - 11, labels, 10, 310, PUSH)
    for third in (1, 2):
        x = at(wall.B * third / 3, 0)[0]
        canvas.line((x, ground - 4), (x, ground + 7))
    canvas.dot(*at(wall.resultant, 0), 3.5, PUSH, 1, INK)
    _plan(canvas, 490, wall, system, answers=True)
    if not wall.steel:
        canvas.text(480, 230, tr("Dot: the resultant"), "start", GREY)
        canvas.text(480, 248, tr("Ticks: the middle third"), "start", GREY)
    return canvas
