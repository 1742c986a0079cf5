"""Beams in elevation, with their stirrups and bent bars."""

from rcteach.calc import Value
from rcteach.calc.units import LENGTH
from rcteach.language import tr, tr_in
from rcteach.members.common.figures import BentBarFigure, StirrupFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, spread
from rcteach.views.drawings import HEIGHT, WIDTH, draw
from rcteach.views.drawings.sections import draw_facts


def support(canvas: Canvas, x: float, y: float) -> None:
    canvas.shape((x, y), (x - 9, y + 15), (x + 9, y + 15), edge=INK)


def bar_places(start: float, end: float, gap: float) -> list[float]:
    """Places for bars, thinned where they would merge on the page."""
    gap = max(gap, 3)
    return [start + gap * (n + 0.5) for n in range(int((end - start) / gap + 0.5))]


@draw.register
def _stirrups(figure: StirrupFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 260, tr("The end of a beam, with a diagonal crack and the stirrups that it crosses"))
    left, right, top, depth = 50, 410, 45, 150
    scale, start, steel = depth / figure.d.number, left + 65, top + depth
    canvas.box(left, top, right - left, depth + 16, shade=0.16, edge=INK)
    support(canvas, left + 25, steel + 16)
    canvas.line((left + 8, steel), (right, steel), width=3)
    canvas.down(left - 12, top, steel, figure.d.text(system), to=left - 2)
    canvas.line(
        (start - 10, steel + 16),
        *((start + 15 * n + 3 * (n % 2), steel - 14.3 * n) for n in range(11)),
        colour=PUSH,
        width=2,
    )
    canvas.text(start + depth, top - 12, tr("crack at 45°"), colour=PUSH)
    if figure.s is None:
        canvas.text(right - 70, top + depth / 2, tr("no stirrups"), colour=GREY)
    else:
        gap = figure.s.number * scale
        # The first stands half a spacing from the support. Very close ones are thinned, to stay apart on the page.
        places = [
            left + 25 + gap / 2 + n * max(gap, 3) for n in range(int((right - left - 28 - gap / 2) / max(gap, 3)) + 1)
        ]
        for x in (x for x in places if x < right):
            crosses = start <= x <= start + depth
            canvas.line((x, top + 10), (x, steel + 4), colour=PULL if crosses else GREY, width=2.4 if crosses else 1.2)
        if len(places) > 1:
            canvas.across(places[-2], places[-1], steel + 28, figure.s.text(system), side=1)
        else:
            canvas.text(right - 50, steel + 39, figure.s.text(system))
    draw_facts(canvas, 432, figure.shares, system)
    return canvas


@draw.register
def _bent_bars(figure: BentBarFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The diagram of diagonal tension, shared out, above half of the beam"))
    left, base, peak = 50, 135, max(figure.peak.number, figure.concrete.number)
    scale, rise = min(480 / figure.half_span, 85 / figure.d), 105 / peak
    right, end = left + figure.half_span * scale, left + figure.x.number * scale

    def stress(x: float) -> float:
        return figure.peak.number * (1 - x / figure.half_span)

    def band(low: float, high: float, colour: str) -> None:
        """The part of the diagram between two stresses, over the length that needs web steel."""
        reach = [min(figure.x.number, max(0.0, figure.half_span * (1 - s / figure.peak.number))) for s in (low, high)]
        corners = [
            (0.0, low),
            (reach[0], low),
            (reach[0], min(high, max(low, stress(reach[0])))),
            (reach[1], high),
            (0.0, high),
        ]
        canvas.shape(*((left + x * scale, base - s * rise) for x, s in corners), colour=colour, shade=0.3)

    canvas.shape((left, base), (left, base - figure.peak.number * rise), (right, base), shade=0.06, edge=INK)
    canvas.text(left, 14, figure.peak.text(system), "start")
    levels = [min(level, figure.peak.number) for level in (0, figure.main, figure.main + figure.stirrups, peak)]
    keys = (
        (tr_in("label", "main bars"), GREY),
        (tr_in("label", "stirrups"), PULL),
        (tr_in("label", "bent bars"), PUSH),
    )
    for index, (name, colour) in enumerate(keys if figure.x.number else ()):
        if levels[index + 1] > levels[index]:
            band(levels[index], levels[index + 1], colour)
        canvas.box(WIDTH - 125, 52 - 20 * index, 14, 12, colour=colour, shade=0.3)
        canvas.text(WIDTH - 105, 58 - 20 * index, name, "start")
    for cut in figure.cuts:
        canvas.line((left + cut * scale, base - levels[2] * rise), (left + cut * scale, base - stress(cut) * rise))
    canvas.text(end + 10, max(34, base - figure.concrete.number * rise - 10), figure.concrete.text(system), "start")
    if figure.x.number:
        canvas.across(left, end, base + 9, figure.x.text(system), side=1)

    top, depth = 172, figure.d * scale
    canvas.box(left - 20, top, right - left + 20, depth + 7, shade=0.16, edge=INK)
    support(canvas, left - 9, top + depth + 7)
    for x in bar_places(left, right, figure.s * scale):
        canvas.line((x, top + 4), (x, top + depth + 2), colour=PULL, width=0.8)
    canvas.line((left - 15, top + depth), (right, top + depth), width=2.4)
    canvas.text(right + 6, top + depth / 2, tr("midspan"), "start", GREY)
    places, half = [left + bend * scale for bend in figure.bends], max(0.0, depth - 7) / 2
    for x, bend, label_x in zip(places, figure.bends, spread(places, 70, WIDTH - 40, 76), strict=True):
        canvas.line(
            (max(left - 16, x - half - 22), top + 7),
            (max(left - 16, x - half), top + 7),
            (x + half, top + depth),
            colour=PUSH,
            width=2.4,
        )
        canvas.line((x, top + 7 + half), (x, top + depth + 12), (label_x, HEIGHT - 20), colour=GREY, width=0.7)
        canvas.text(label_x, HEIGHT - 11, Value(bend, LENGTH).text(system))
    return canvas
