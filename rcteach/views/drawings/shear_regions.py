"""Stirrup zones, deep beams, sliding planes and brackets."""

from rcteach.calc import Value
from rcteach.calc.units import FORCE, LENGTH, SPAN
from rcteach.language import tr
from rcteach.members.common.figures import Labelled
from rcteach.members.common.shear_figures import BracketFigure, DeepBeamFigure, FrictionFigure, ZonesFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, spread
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.sections import draw_facts
from rcteach.views.drawings.shear import bar_places
from rcteach.views.drawings.spans import uniform_load
from rcteach.views.plot import Plot


@draw.register
def _zones(figure: ZonesFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 310, tr("The shear along half a span, the strength provided, and the stirrups"))
    (face, critical, middle), half = figure.shears, figure.half_span
    ends = [0.0, *(end for end, _, _ in figure.zones)]
    zones = [(start, *zone) for start, zone in zip(ends, figure.zones, strict=False) if zone[0] > start + 1e-6 * half]
    steps = [(x, strength) for start, end, _, strength in zones for x in (start, end)]
    names = tr("distance from the face"), tr("shear")
    plot = Plot(canvas, (75, 28, 620, 175), [(0, 0), (half, face), *steps], (SPAN, FORCE), names, system)
    envelope = [(0, critical), (figure.d, critical), (half, middle)]
    canvas.shape(*map(plot.at, [(0, 0), *envelope, (half, 0)]), colour=PUSH, shade=0.15)
    plot.curve([(0, face), (figure.d, critical)], colour=PUSH, dashed=True)
    plot.curve(steps, colour=PULL, width=2.4)
    canvas.text(200, 10, tr("shear to design for"), colour=PUSH)
    canvas.text(420, 10, tr("shear that each zone may carry"), colour=PULL)
    left, right = plot.at((0, 0))[0], plot.at((half, 0))[0]
    scale, top = (right - left) / half, 222
    depth = min(50, max(14, figure.d * scale))
    canvas.box(left - 16, top, right - left + 16, depth + 5, shade=0.16, edge=INK)
    canvas.box(left - 16, top + depth + 5, 16, 12, shade=0.5, edge=INK)
    canvas.line((left - 12, top + depth), (right, top + depth), width=2.2)
    places = spread([left + (start + end) / 2 * scale for start, end, _, _ in zones], 110, WIDTH - 50, 105)
    for (start, end, gap, _), place in zip(zones, places, strict=True):
        for x in bar_places(left + start * scale, left + end * scale, gap * scale) if gap else ():
            canvas.line((x, top + 3), (x, top + depth + 2), colour=PULL, width=1.2)
        canvas.across(left + start * scale, left + end * scale, top + depth + 14, "")
        canvas.text(place, top + depth + 27, f"s ≤ {Value(gap, LENGTH).text(system, 3)}" if gap else tr("no stirrups"))
    return canvas


@sketch.register
def _span_alone(figure: ZonesFigure, system: str) -> Canvas:
    canvas = Canvas(500, 140, tr("A simply supported beam under a uniform load"))
    left, right, top, bars, bottom = 30, 380, 44, 78, 84
    canvas.box(left - 20, top, right - left + 40, bottom - top, shade=0.16, edge=INK)
    canvas.line((left - 15, bars), (right + 15, bars), width=2.2)
    for x in (left - 20, right):
        canvas.box(x, bottom, 20, 16, shade=0.5, edge=INK)
    uniform_load(canvas, left, right, top, 18, 14)
    canvas.text((left + right) / 2, 13, "w_u")
    canvas.across(left, right, bottom + 26, f"l_n = {Value(2 * figure.half_span, SPAN).text(system)}", side=1)
    canvas.down(right + 30, top, bars, "")
    canvas.text(right + 38, (top + bars) / 2, f"d = {Value(figure.d, LENGTH).text(system)}", "start")
    return canvas


def _deep(figure: DeepBeamFigure, system: str, solved: bool) -> Canvas:
    canvas = Canvas(
        WIDTH if solved else 430, HEIGHT, tr("A deep beam under two loads, with its main bars and web steel")
    )
    span, height, arm = figure.L.number, figure.h.number, figure.av.number
    scale = min(350 / (span + 2 * figure.plate), 175 / height)
    plate, top = figure.plate * scale, 62
    left = 45 + plate
    right, bottom, tie = left + span * scale, top + height * scale, top + figure.d * scale
    loads = left + arm * scale, right - arm * scale
    canvas.box(left - plate, top, right - left + 2 * plate, bottom - top, shade=0.12, edge=INK)
    for x in bar_places(left - plate, right + plate, figure.spacings[0] * scale):
        canvas.line((x, top), (x, bottom), colour=GREY, width=0.4)
    for y in bar_places(top, tie, figure.spacings[1] * scale):
        canvas.line((left - plate, y), (right + plate, y), colour=GREY, width=0.4)
    if solved and figure.top is not None:
        strut = figure.top * scale
        for foot, head, way in ((left, loads[0], 1), (right, loads[1], -1)):
            half = way * plate / 2
            corners = (
                (foot + half, bottom),
                (foot - half, 2 * tie - bottom),
                (head - half, top),
                (head + half, top + strut),
            )
            canvas.shape(*corners, colour=PUSH, shade=0.3)
            canvas.line((foot, tie), (head, top + strut / 2), colour=PUSH, dashed=True)
        canvas.box(loads[0] + plate / 2, top, loads[1] - loads[0] - plate, strut, colour=PUSH, shade=0.3)
    if solved and figure.critical is not None:
        x = left + figure.critical * scale
        canvas.line((x, top), (x, bottom + 8), colour=PUSH, width=2, dashed=True)
        canvas.text(x + 5, bottom + 16, tr("critical section"), "start", PUSH)
    canvas.line((left - 0.8 * plate, tie), (right + 0.8 * plate, tie), colour=PULL, width=3)
    for load, foot in zip(loads, (left, right), strict=True):
        canvas.box(load - plate / 2, top - 4, plate, 4, colour=INK, shade=0.8)
        canvas.box(foot - plate / 2, bottom, plate, 4, colour=INK, shade=0.8)
        canvas.arrow((load, top - 32), (load, top - 4))
        canvas.arrow((foot, bottom + 30), (foot, bottom + 4))
    canvas.across(left, loads[0], top - 38, figure.av.text(system))
    canvas.across(left, right, bottom + 38, figure.L.text(system), side=1)
    canvas.down(30, top, bottom, figure.h.text(system), to=42)
    draw_facts(canvas, 415, figure.facts if solved else (), system)
    return canvas


@draw.register
def _deep_solved(figure: DeepBeamFigure, system: str) -> Canvas:
    return _deep(figure, system, solved=True)


@sketch.register
def _deep_sketch(figure: DeepBeamFigure, system: str) -> Canvas:
    return _deep(figure, system, solved=False)


@draw.register
def _friction(figure: FrictionFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 240, tr("Two blocks that try to slide, clamped by the bars that cross between them"))
    crack = [(60 + 15 * n, 118 + 8 * figure.rough * (n % 2)) for n in range(21)]
    canvas.shape(*((x + 4, y - 5) for x, y in crack), (364, 45), (64, 45), shade=0.16, edge=INK)
    canvas.shape(*crack, (360, 195), (60, 195), shade=0.16, edge=INK)
    for x in (110, 210, 310):
        canvas.line((x + 18, 56), (x + 4, 56), (x + 4, 110), (x, 126), (x, 184), (x + 14, 184), colour=PULL, width=2.6)
    for x in (160, 260):
        canvas.arrow((x, 75), (x, 108), PUSH)
        canvas.arrow((x, 165), (x, 131), PUSH)
    canvas.arrow((160, 33), (270, 33))
    canvas.arrow((270, 207), (160, 207))
    canvas.text(215, 16, figure.shear.text(system))
    canvas.text(215, 226, tr("the stretched bars clamp the faces together"), colour=PUSH)
    draw_facts(canvas, 420, figure.facts, system)
    return canvas


def _bracket(figure: BracketFigure, system: str, facts: tuple[Labelled, ...]) -> Canvas:
    canvas = Canvas(WIDTH if facts else 400, HEIGHT, tr("A bracket on a column, with its main bars and closed ties"))
    height = 155
    scale, face, top = height / figure.h.number, 150, 80
    load, steel, bottom = face + figure.av.number * scale, top + height - figure.d.number * scale, top + height
    tip, middle = load + 38, top + 0.55 * height
    outline = (70, 15), (face, 15), (face, top), (tip, top), (tip, middle), (face, bottom), (face, 290), (70, 290)
    canvas.shape(*outline, shade=0.16, edge=INK)
    canvas.line((face, top), (face, bottom), colour=PUSH, width=2, dashed=True)
    canvas.line((82, 270), (82, steel), (tip - 7, steel), colour=PULL, width=3.2)
    canvas.dot(tip - 9, steel + 4, 3.5, PULL)
    for n in (1, 2, 3):
        y = steel + 2 * n * (bottom - steel) / 9
        reach = tip - (tip - face) * max(0, y - middle) / (bottom - middle)
        canvas.line((79, y), (max(face, reach - 12), y), colour=PULL, width=1.3)
    canvas.box(load - 16, top - 5, 32, 5, colour=INK, shade=0.8)
    canvas.arrow((load, top - 40), (load, top - 5))
    canvas.text(load + 7, top - 30, "V_u", "start")
    canvas.arrow((load + 16, top - 4), (load + 58, top - 4))
    canvas.text(load + 44, top - 18, "N_uc", "start")
    canvas.across(face, load, top - 46, "")
    canvas.text(face + 5, top - 59, figure.av.text(system), "start")
    canvas.down(28, top, bottom, figure.h.text(system), to=66)
    canvas.down(tip + 16, steel, bottom, figure.d.text(system), side=1, to=face + 6)
    draw_facts(canvas, 420, facts, system)
    return canvas


@draw.register
def _bracket_solved(figure: BracketFigure, system: str) -> Canvas:
    return _bracket(figure, system, figure.facts)


@sketch.register
def _bracket_sketch(figure: BracketFigure, system: str) -> Canvas:
    return _bracket(figure, system, ())
