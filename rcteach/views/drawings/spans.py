"""A simple span with its loads, shear and moment."""

from itertools import pairwise

from rcteach.calc import Value
from rcteach.calc.units import FORCE, SPAN
from rcteach.language import tr
from rcteach.members.common.figures import SpanFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch

BEAM = 68


def supports(canvas: Canvas, left: float, right: float, y: float) -> None:
    """A pin and a roller under a beam whose underside is at `y`."""
    canvas.shape((left, y), (left - 7, y + 12), (left + 7, y + 12), edge=INK)
    canvas.dot(right, y + 6, 6, GREY, 0.22, INK)
    for x in (left, right):
        canvas.line((x - 12, y + 12), (x + 12, y + 12))


def uniform_load(canvas: Canvas, left: float, right: float, y: float, height: float, gaps: int) -> None:
    """A row of arrows on a beam whose top is at `y`."""
    canvas.line((left, y - height), (right, y - height))
    for step in range(gaps + 1):
        x = left + (right - left) * step / gaps
        canvas.arrow((x, y - height), (x, y - 1), width=0.8)


def _loaded_beam(canvas: Canvas, figure: SpanFigure, system: str, left: float, right: float) -> None:
    canvas.box(left, BEAM, right - left, 8, edge=INK)
    supports(canvas, left, right, BEAM + 8)
    x_P = left + (right - left) * figure.x_P / figure.L
    if figure.w:
        uniform_load(canvas, left, right, BEAM, 17, 20)
        # With a point load, this label takes the longer side.
        x = (left + right) / 2 if not figure.P else (x_P + (left if figure.x_P > figure.L / 2 else right)) / 2
        canvas.text(x, BEAM - 29, ",   ".join(load.text(system) for load in figure.loads))
    if figure.P:
        canvas.arrow((x_P, 22), (x_P, BEAM - 1), PUSH, 2.4)
        canvas.text(x_P, 11, f"P = {Value(figure.P, FORCE).text(system)}")
    cuts = [0, figure.x_P, figure.L] if figure.P and 0 < figure.x_P < figure.L else [0, figure.L]
    for start, end in pairwise(cuts):
        first, last = (left + (right - left) * x / figure.L for x in (start, end))
        canvas.across(first, last, BEAM + 28, Value(end - start, SPAN).text(system), side=1)


@sketch.register
def _loads_alone(figure: SpanFigure, system: str) -> Canvas:
    canvas = Canvas(470, 122, tr("A simply supported beam and its loads"))
    _loaded_beam(canvas, figure, system, 30, 440)
    return canvas


@draw.register
def _span(figure: SpanFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A simply supported beam, with its shear and moment diagrams"))
    left, right = 135, WIDTH - 80
    _loaded_beam(canvas, figure, system, left, right)
    L, w, P, x_P = figure.L, figure.w, figure.P, figure.x_P
    reaction = w * L / 2 + P * (L - x_P) / L

    def at(x: float) -> float:
        return left + (right - left) * x / L

    # A load that stands on a support goes straight into it.
    first, last = reaction - (P if x_P <= 0 else 0), reaction - w * L - (P if x_P < L else 0)
    jump = [(x_P, reaction - w * x_P), (x_P, reaction - w * x_P - P)] if 0 < x_P < L else []
    scale, base = 32 / max(first, -last, 1e-9), 160
    shear = [(at(x), base - V * scale) for x, V in ((0.0, first), *jump, (L, last))]
    canvas.shape((left, base), *shear, (right, base), colour=PULL)
    canvas.text(4, base, tr("Shear"), "start", GREY)
    canvas.text(left - 5, shear[0][1], Value(first, FORCE).text(system), "end")
    canvas.text(right + 5, shear[-1][1], Value(last, FORCE).text(system).replace("-", "−"), "start")

    scale, base = 55 / max(figure.peak.number, 1e-9), 278
    places = sorted({L * step / 40 for step in range(41)} | {x_P, figure.x_peak})
    moments = ((x, reaction * x - w * x**2 / 2 - P * max(0.0, x - x_P)) for x in places)
    canvas.shape(*((at(x), base - M * scale) for x, M in moments), colour=PUSH)
    canvas.text(4, base - 20, tr("Moment"), "start", GREY)
    peak = at(figure.x_peak)
    canvas.line((peak, base), (peak, base - figure.peak.number * scale), colour=GREY, dashed=True)
    canvas.text(peak, base - 67, figure.peak.text(system))
    canvas.text(peak, base + 11, f"x = {Value(figure.x_peak, SPAN).text(system)}")
    return canvas
