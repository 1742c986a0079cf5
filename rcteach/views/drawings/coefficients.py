"""A continuous member with the code's approximate moments."""

from collections.abc import Sequence

from rcteach.calc import Value
from rcteach.calc.units import LINE_LOAD, MOMENT, SPAN, figures
from rcteach.language import tr
from rcteach.members.common.coefficients import CoefficientFigure, Span
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.spans import uniform_load

SUPPORT, TOP, THICK, MOST = 14, 42, 10, 4


def _elevation(canvas: Canvas, figure: CoefficientFigure, system: str) -> Sequence[tuple[float, float, Span]]:
    """Draws the first few spans, and returns each with the places of its two faces."""
    spans = figure.spans[:MOST]
    scale = (canvas.width - 40 - SUPPORT * (len(spans) + 1)) / sum(span.length for span in spans)
    placed, x = [], 20.0 + SUPPORT
    for span in spans:
        placed.append((x, x + span.length * scale, span))
        x += span.length * scale + SUPPORT
    under, cut = TOP + THICK, len(figure.spans) > MOST
    canvas.box(20, TOP, canvas.width - 40 + 14 * cut, THICK, edge=INK)
    for index, left in enumerate([20.0, *(right for _, right, _ in placed)]):
        outer = index in (0, len(figure.spans))
        if outer and figure.ends == "unrestrained":
            canvas.shape((left + SUPPORT / 2, under), (left, under + 13), (left + SUPPORT, under + 13), edge=INK)
        else:
            canvas.box(left, under, SUPPORT, 34 if figure.ends == "column" else 16, edge=INK)
    uniform_load(canvas, 20, canvas.width - 20, TOP, 15, 30)
    for left, right, span in placed:
        canvas.across(
            left, right, under + 10, tr("{length} clear", length=Value(span.length, SPAN).text(system)), side=1
        )
    if cut:
        canvas.text(
            canvas.width, 13, tr("first {most} of {spans} spans", most=MOST, spans=len(figure.spans)), "end", GREY
        )
    return placed


@sketch.register
def _spans_alone(figure: CoefficientFigure, system: str) -> Canvas:
    canvas = Canvas(560, 95, tr("A continuous member under a uniform load"))
    _elevation(canvas, figure, system)
    return canvas


@draw.register
def _moments(figure: CoefficientFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A continuous member, with the code's moments at each face and midspan"))
    placed = _elevation(canvas, figure, system)
    canvas.text(WIDTH / 2, 13, f"w_u = {Value(figure.load, LINE_LOAD).text(system)}")
    base = 186
    scale = 56 / max(place.moment(figure.load) for *_, span in placed for place in span.places)
    canvas.line((20, base), (WIDTH - 20, base), colour=GREY)
    for left, right, span in placed:
        first, middle, last = moments = [place.moment(figure.load) for place in span.places]
        # The three values come from different patterns of load, so no one moment diagram passes through them.
        steps = [n / 24 for n in range(25)]
        curve = [(t, middle - (middle + (first if t < 0.5 else last)) * (2 * t - 1) ** 2) for t in steps]
        points = [(left + t * (right - left), base - M * scale) for t, M in curve]
        canvas.line(*points, colour=GREY, dashed=True)
        for x, sign, place, M in zip((left, (left + right) / 2, right), (-1, 1, -1), span.places, moments, strict=True):
            if place.divisor:
                y, colour = base - sign * M * scale, PUSH if sign > 0 else PULL
                canvas.line((x, base), (x, y), colour=colour, width=2.5)
                canvas.dot(x, y, 3, colour)
                lines = ("+" if sign > 0 else "−") + figures(Value(M, MOMENT).shown(system)), f"1/{place.divisor}"
                for row, text in enumerate(lines):
                    level = y - sign * (13 + 16 * row)
                    canvas.text(
                        x,
                        level,
                        text,
                        "start" if x == left else "end" if x == right else "middle",
                        GREY if row else INK,
                    )
    caption = tr(
        "Moments in {unit}, each with its share of w_u·l_n². The dashes only join them.", unit=MOMENT.label(system)
    )
    canvas.text(WIDTH / 2, HEIGHT - 9, caption, colour=GREY)
    return canvas
