"""Slender columns: their bent shapes, and the code's magnifier beside the exact one. Deflections are exaggerated."""

import math
from collections.abc import Callable

from rcteach.calc.units import NUMBER
from rcteach.language import tr, tr_in
from rcteach.mechanics import buckling
from rcteach.members.common.slender import BracedFigure, RestraintFigure, SwayFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.columns import draw_key
from rcteach.views.plot import Plot

TOP, FOOT = 70, 250
STEPS = [step / 24 for step in range(25)]
GRAPH = (430, 30, WIDTH - 16, HEIGHT - 42)


def _level(share: float) -> float:
    """The height of a point that is this share of the way down."""
    return TOP + (FOOT - TOP) * share


def _magnifiers(canvas: Canvas, share: float, code: Callable[[float], float], exact: Callable[[float], float]) -> None:
    end = max(0.8, share)
    shares = [max(1e-6, end * step / 40) for step in range(41)]
    curves = [[(each, magnifier(each)) for each in shares] for magnifier in (code, exact)]
    corners = [(0, 0), (1, 2), *curves[0], *curves[1]]
    plot = Plot(canvas, GRAPH, corners, (NUMBER, NUMBER), (tr("α, load over buckling load"), tr("magnifier δ")), "si")
    for x, name, curve, magnifier, colour in (
        (450, tr_in("curve", "code"), curves[0], code, PULL),
        (540, tr_in("curve", "exact"), curves[1], exact, PUSH),
    ):
        plot.curve(curve, colour=colour, width=1.8, dashed=colour == PULL)
        plot.dot((share, magnifier(share)), 4.5, colour)
        draw_key(canvas, x, name, colour, dashed=colour == PULL, width=1.8)


def _couple(canvas: Canvas, x: float, y: float, top: bool, clockwise: bool) -> None:
    angles = [(step / 8 - 0.5) * 2.4 * (1 if clockwise else -1) + (0 if top else math.pi) for step in range(9)]
    points = [(x + 17 * math.sin(angle), y - 17 * math.cos(angle)) for angle in angles]
    canvas.line(*points[:-1], colour=PULL, width=1.5)
    canvas.arrow(points[-3], points[-1], PULL, 1.5)


def _braced_column(canvas: Canvas, figure: BracedFigure, system: str, x: float) -> None:
    load, larger, smaller, length = figure.givens
    bow = [t * (1 - t) * (2 - t + figure.ends * (1 + t)) for t in STEPS]
    canvas.line((x, TOP), (x, FOOT), colour=GREY, dashed=True)
    canvas.line(*((x + 20 * y / max(bow), _level(t)) for t, y in zip(STEPS, bow, strict=True)), width=4)
    canvas.arrow((x, 20), (x, TOP - 22), PUSH)
    canvas.text(x, 10, load.text(system))
    for y in (TOP, FOOT):
        canvas.dot(x, y, 4)
    _couple(canvas, x, TOP, True, False)
    _couple(canvas, x, FOOT, False, figure.ends >= 0)
    canvas.text(x + 12, TOP - 28, larger.text(system), "start")
    canvas.text(x, FOOT + 32, smaller.text(system))
    canvas.down(x - 36, TOP, FOOT, length.text(system))


@sketch.register
def _braced_alone(figure: BracedFigure, system: str) -> Canvas:
    canvas = Canvas(240, HEIGHT, tr("A braced column with its load and end moments"))
    _braced_column(canvas, figure, system, 85)
    return canvas


@draw.register
def _braced(figure: BracedFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A braced column, its moment diagram, and the magnifier against the load"))
    _braced_column(canvas, figure, system, 66)

    def code(share: float) -> float:
        return max(1.0, figure.Cm / (1 - share))

    moments = [buckling.braced_moment(figure.share, figure.ends, t) for t in STEPS]
    low, high = min(0.0, *moments), max(code(figure.share), *moments)
    scale = 150 / (high - low)
    axis = 180 - low * scale
    canvas.text(255, 10, tr("Moment"), colour=GREY)
    outline = ((axis + scale * m, _level(t)) for t, m in zip(STEPS, moments, strict=True))
    canvas.shape((axis, TOP), *outline, (axis, FOOT), colour=PUSH)
    canvas.shape((axis, TOP), (axis + scale, TOP), (axis + scale * figure.ends, FOOT), (axis, FOOT), edge=INK)
    design = axis + scale * code(figure.share)
    canvas.line((design, TOP - 6), (design, FOOT + 6), colour=PULL, width=1.8, dashed=True)
    canvas.text(design, TOP - 15, "M_c", colour=PULL)
    canvas.text(255, FOOT + 18, tr("grey: first-order"), colour=GREY)
    canvas.text(255, FOOT + 35, tr("orange: exact"), colour=PUSH)
    _magnifiers(canvas, figure.share, code, lambda share: buckling.braced_magnifier(share, figure.ends))
    return canvas


def _storey(canvas: Canvas, figure: SwayFigure, system: str, drift: float) -> None:
    load, length = figure.givens
    half = math.pi / (2 * figure.k)
    for x in (60, 150, 240):
        canvas.line((x, TOP), (x, FOOT), colour=GREY, dashed=True)
        shape = ((x + drift * (1 + math.sin(half * (1 - 2 * t)) / math.sin(half)) / 2, _level(t)) for t in STEPS)
        canvas.line(*shape, width=4)
        canvas.arrow((x + drift, 28), (x + drift, TOP - 6), PUSH)
    canvas.line((52 + drift, TOP), (248 + drift, TOP), width=6)
    canvas.line((52, FOOT), (248, FOOT), width=6)
    canvas.arrow((14 + drift, TOP), (48 + drift, TOP), PULL)
    canvas.text(150 + drift, 12, load.text(system))
    canvas.down(30, TOP + 8, FOOT, length.text(system))


@sketch.register
def _sway_alone(figure: SwayFigure, system: str) -> Canvas:
    canvas = Canvas(290, HEIGHT - 30, tr("Part of a storey that can sway"))
    _storey(canvas, figure, system, 16)
    return canvas


@draw.register
def _sway(figure: SwayFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("Part of a swaying storey, and the magnifier against the load"))
    _storey(canvas, figure, system, min(70, 16 / (1 - figure.share)))
    canvas.text(160, FOOT + 26, tr("The floor makes every column drift alike"), colour=GREY)
    _magnifiers(canvas, figure.share, buckling.SINE_MAGNIFIER, lambda share: buckling.sway_magnifier(share, figure.k))
    return canvas


def draw_buckled(canvas: Canvas, x: float, frame: str, top: float, foot: float, beams: float = 0) -> None:
    """The buckled shape between these stiffness ratios, with `beams` long on each side of each joint."""
    angle = buckling.critical(frame, top, foot)

    def shape(height: float) -> float:
        return buckling.buckled(frame, foot, angle, height)

    scale = (36 if frame == "sway" else 24) / max(map(shape, STEPS), key=abs)
    canvas.line((x, TOP), (x, FOOT), colour=GREY, dashed=True)
    for end in (0, 1) if beams else ():
        slope = scale * (shape(end + 1e-4) - shape(end - 1e-4)) / 2e-4 / (FOOT - TOP)
        along = [2 * t - 1 for t in STEPS]
        sags = (s * (1 - abs(s)) * (1 - 2 * abs(s) if frame == "sway" else 1) for s in along)
        points = zip(along, sags, strict=True)
        joint = x + scale * shape(end)
        canvas.line(*((joint + beams * s, _level(1 - end) + beams * slope * sag) for s, sag in points), width=3)
    canvas.line(*((x + scale * shape(t), _level(1 - t)) for t in STEPS), colour=PUSH, width=4)
    canvas.arrow((x + scale * shape(1), TOP - 40), (x + scale * shape(1), TOP - 8), PUSH)


@draw.register
def _restraint(figure: RestraintFigure, system: str) -> Canvas:
    canvas = Canvas(
        WIDTH, HEIGHT, tr("A column buckling between its beams, and k against the stiffness ratio at its top")
    )
    top, foot = figure.top.number, figure.foot.number
    draw_buckled(canvas, 160, figure.frame, top, foot, 130)
    title = tr("Buckling in a braced frame") if figure.frame == "braced" else tr("Buckling in a sway frame")
    canvas.text(160, 10, title, colour=GREY)
    canvas.text(150, TOP + 28, figure.top.text(system), "end")
    canvas.text(150, FOOT - 28, figure.foot.text(system), "end")
    canvas.text(215, _level(0.5), figure.k.text(system, 3), "start")
    ratios = [max(10, top) * t**2 for t in STEPS]
    curve = [(ratio, math.pi / buckling.critical(figure.frame, ratio, foot)) for ratio in ratios]
    ends = [(0, 0.5), (0, 1)] if figure.frame == "braced" else [(0, 1), (0, 2)]
    plot = Plot(canvas, GRAPH, [*curve, *ends], (NUMBER, NUMBER), ("ψ_A", "k"), system)
    canvas.text(530, 10, tr("k, for this ψ_B"), colour=GREY)
    plot.curve(curve, colour=PULL, width=1.8)
    plot.dot((top, figure.k.number), 5, PUSH)
    return canvas
