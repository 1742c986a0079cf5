"""The soil behind a wall with its diagrams of pressure, and Coulomb's wedge."""

import math
from itertools import accumulate, pairwise

from rcteach.calc import Value
from rcteach.calc.units import ANGLE, LINE_LOAD, PRESSURE, SPAN, figures
from rcteach.language import english, tr
from rcteach.members.common.retained_soil import Diagram, EarthFigure, WedgeFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point, spread
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.plot import Plot

SOIL = "#b08d57"


def surcharge(canvas: Canvas, start: Point, end: Point, load: float, system: str) -> None:
    """Arrows on the ground between two points, with the load above them."""
    if load:
        for n in range(5):
            x, y = (a + (b - a) * (n + 0.5) / 5 for a, b in zip(start, end, strict=True))
            canvas.arrow((x, y - 14), (x, y), width=1)
        canvas.text((start[0] + end[0]) / 2, min(start[1], end[1]) - 23, f"q = {Value(load, PRESSURE).text(system)}")


def _ground(canvas: Canvas, left: float, top: float, foot: float, figure: EarthFigure, system: str) -> None:
    depths = [0.0, *accumulate(each.thickness for each in figure.strata)]
    levels = [top + (foot - top) * depth / depths[-1] for depth in depths]
    right = left + 205
    canvas.box(left - 10, top, 10, foot - top, edge=INK, shade=0.5)
    canvas.down(left - 22, top, foot, f"H = {Value(depths[-1], SPAN).text(system)}")
    rows = []
    for n, ((high, low), stratum) in enumerate(zip(pairwise(levels), figure.strata, strict=True)):
        canvas.box(left, high, right - left, low - high, colour=SOIL, shade=0.3 if n % 2 else 0.15)
        texts = [each.text(system) for each in stratum.properties]
        texts[:0] = [Value(stratum.thickness, SPAN).text(system)] if len(figure.strata) > 1 else []
        rows += [
            ((high + low) / 2 + 8 * (i + 1 - len(texts)) + 4, ", ".join(texts[i : i + 2]))
            for i in range(0, len(texts), 2)
        ]
    for y, (_, text) in zip(spread([y for y, _ in rows], top + 9, foot - 9, 16), rows, strict=True):
        canvas.text(left + 6, y, text, "start")
    if figure.water is not None:
        y = top + (foot - top) * figure.water / depths[-1]
        canvas.box(left, y, right - left, foot - y, colour=PULL, shade=0.1, edge="none")
        canvas.shape((right - 10, y), (right - 15, y - 9), (right - 5, y - 9), colour=PULL, shade=0.8)
    surcharge(canvas, (left, top), (right, top), figure.surcharge, system)


def _diagram(canvas: Canvas, box: tuple[float, ...], diagram: Diagram, reach: Point, system: str) -> None:
    """`reach` holds the least and the greatest pressure that the box must span."""
    left, top, right, foot = box
    scale, height = (right - left - 46) / (reach[1] - reach[0] or 1.0), diagram.points[-1][0]
    axis, colour = left - reach[0] * scale, PULL if english(diagram.title) == "Water" else PUSH
    drawn = [(axis + p * scale, top + (foot - top) * z / height) for z, p in diagram.points]
    pushing = [drawn[0]]
    for (x0, y0), (x1, y1) in pairwise(drawn):
        if (x0 - axis) * (x1 - axis) < 0:
            pushing.append((axis, y0 + (y1 - y0) * (axis - x0) / (x1 - x0)))
        pushing.append((x1, y1))
    if any(p < 0 for _, p in diagram.points):
        canvas.line(*drawn, colour=GREY, dashed=True)
    canvas.shape((axis, top), *((max(x, axis), y) for x, y in pushing), (axis, foot), colour=colour)
    canvas.line((axis, top), (axis, foot), width=1.5)
    marked = [(at, p) for at, (_, p) in zip(drawn, diagram.points, strict=True) if abs(p) > 1e-9]
    for y, ((x, _), p) in zip(spread([y for (_, y), _ in marked], top + 6, foot - 6, 14), marked, strict=True):
        canvas.text(max(x, axis) + 9, y, figures(Value(p, PRESSURE).shown(system), 3), "start", colour)
    canvas.text(left, top - 14, diagram.title, "start")
    canvas.text(left - 4, foot + 14, diagram.force.text(system), "start", colour)


@sketch.register
def _earth_alone(figure: EarthFigure, system: str) -> Canvas:
    canvas = Canvas(300, 215, tr("A wall and the soil behind it"))
    _ground(canvas, 50, 36, 208, figure, system)
    return canvas


@draw.register
def _earth(figure: EarthFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A wall, the soil behind it, and the pressure on it"))
    _ground(canvas, 44, 40, 255, figure, system)
    width = (WIDTH - 264) / len(figure.diagrams)
    for n, diagram in enumerate(figure.diagrams):
        pressures = [p for each in (figure.diagrams if figure.one_scale else [diagram]) for _, p in each.points]
        box = (264 + n * width, 40, 258 + (n + 1) * width, 255)
        _diagram(canvas, box, diagram, (min(0, *pressures), max(0, *pressures)), system)
    scales = tr("to one scale") if figure.one_scale else tr("each to its own scale")
    canvas.text(450, 290, tr("Pressures in {unit}, {scales}", unit=PRESSURE.label(system), scales=scales), colour=GREY)
    return canvas


def _wedge(canvas: Canvas, foot: float, figure: WedgeFigure, system: str, answers: bool) -> None:
    wedge = figure.wedge
    lean, rise = math.tan(wedge.theta), math.tan(wedge.beta)
    tall = min((foot - 40) / (1 + 1.2 * rise), 165)
    crest = (85 + max(-lean, 0) * tall, foot - tall)
    heel = (crest[0] + lean * tall, foot)
    far = (crest[0] + 1.2 * tall, crest[1] - 1.2 * tall * rise)
    canvas.shape(heel, crest, far, (far[0], foot), colour=SOIL, shade=0.15)
    canvas.shape(heel, crest, (crest[0] - 18, crest[1]), (min(crest[0], heel[0]) - 42, foot), edge=INK, shade=0.4)
    canvas.down(26, crest[1], foot, f"H = {Value(wedge.H, SPAN).text(system)}")
    surcharge(canvas, crest, far, wedge.q, system)
    angles = [f"{name} = {Value(n, ANGLE).text(system)}" for name, n in zip("φδβθ", wedge[3:], strict=True)]
    canvas.text(20, foot + 14, ", ".join(angles), "start")
    if answers:
        out = crest[0] + wedge.surface(figure.slip) * math.cos(wedge.beta) / wedge.H * tall
        end = min(out, far[0])
        slip = (end, foot - (end - heel[0]) * math.tan(figure.slip))
        canvas.shape(heel, crest, (end, crest[1] - (end - crest[0]) * rise), slip, colour=PUSH, shade=0.2)
        x, y, turn = heel[0] - lean * tall / 3, foot - tall / 3, wedge.delta + wedge.theta
        canvas.arrow((x + 45 * math.cos(turn), y - 45 * math.sin(turn)), (x, y), PUSH)
        canvas.text(heel[0] + 20, foot - 10, f"ρ = {Value(figure.slip, ANGLE).text(system, 3)}", "start")


@sketch.register
def _wedge_alone(figure: WedgeFigure, system: str) -> Canvas:
    canvas = Canvas(350, 215, tr("A battered wall under sloping ground"))
    _wedge(canvas, 190, figure, system, answers=False)
    return canvas


@draw.register
def _coulomb(figure: WedgeFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The worst wedge behind a wall, and the thrust of every trial wedge"))
    _wedge(canvas, 262, figure, system, answers=True)
    low, high = figure.wedge.phi, math.pi / 2 + figure.wedge.theta
    slips = sorted([figure.slip, *(low + (high - low) * n / 30 for n in range(31))])
    points = [(slip, max(0.0, figure.wedge.thrust(slip))) for slip in slips]
    plot = Plot(canvas, (425, 36, 630, 250), points, (ANGLE, LINE_LOAD), (tr("Trial plane, ρ"), tr("Thrust")), system)
    plot.curve(points, colour=PUSH, width=2)
    plot.dot((figure.slip, figure.thrust), 4, PUSH)
    canvas.text(
        528, 16, tr("The greatest is P_a = {thrust}", thrust=Value(figure.thrust, LINE_LOAD).text(system)), colour=PUSH
    )
    return canvas
