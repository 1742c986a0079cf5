"""Groups of piles in plan and section, with the load on each. A pull is blue, and a push orange."""

import itertools
import math
from collections.abc import Sequence

from rcteach.calc import Value
from rcteach.calc.units import FORCE, MOMENT, figures
from rcteach.language import tr
from rcteach.members.common.piles import GroupFigure, PileLoadsFigure, RakingFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, spread, text_width
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.bases import Box, fitted
from rcteach.views.drawings.piles import load_bars


def _group(canvas: Canvas, left: float, figure: GroupFigure, system: str) -> None:
    size, spacing, length = figure.sizes
    bottom = canvas.height - 50
    at, scale = fitted(figure.centres, size.number / 2, (left, 20, left + 190, bottom))
    radius, first, last = size.number / 2 * scale, at(figure.centres[0]), at(figure.centres[-1])
    width = last[0] - first[0] + 2 * radius
    canvas.box(first[0] - radius, last[1] - radius, width, first[1] - last[1] + 2 * radius, colour=PULL, shade=0.12)
    for x, y in map(at, figure.centres):
        if figure.square:
            canvas.box(x - radius, y - radius, 2 * radius, 2 * radius, shade=0.6, edge=INK)
        else:
            canvas.dot(x, y, radius, GREY, 0.6, INK)
    canvas.text(left + 95, bottom + 20, f"{size.text(system)},  {spacing.text(system)}")
    places = sorted({x for x, _ in figure.centres})
    whole = places[-1] - places[0] + size.number
    scale, middle = min(110 / whole, 3 * (bottom - 34) / length.number), left + 275
    canvas.box(middle - whole * scale / 2, 34, whole * scale, bottom - 34, colour=PULL, shade=0.12)
    canvas.box(middle - whole * scale / 2 - 4, 20, whole * scale + 8, 14, edge=INK)
    for x in places:
        canvas.box(middle + (x - size.number / 2) * scale, 34, size.number * scale, bottom - 34, shade=0.6)
    canvas.down(middle + 68, 34, bottom, length.text(system), 1)


@sketch.register
def _group_alone(figure: GroupFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 200, tr("A group of piles in plan and in section"))
    _group(canvas, 140, figure, system)
    return canvas


@draw.register
def _group_loads(figure: GroupFigure, system: str) -> Canvas:
    canvas = Canvas(
        WIDTH, HEIGHT, tr("A group of piles, the block of soil that it holds, and the loads that it can carry")
    )
    _group(canvas, 14, figure, system)
    load_bars(canvas, 410, figure.loads, system)
    return canvas


def _colour(load: float) -> str:
    return PULL if load < 0 else PUSH


def _cross(canvas: Canvas, x: float, y: float, arm: float) -> None:
    canvas.line((x - arm, y), (x + arm, y), (x, y), (x, y - arm), (x, y + arm))


def _layout(canvas: Canvas, box: Box, figure: PileLoadsFigure, answers: bool) -> None:
    left, top, right, bottom = box
    nearest = min(math.dist(a, b) for a in figure.centres for b in figure.centres if a != b)
    at, scale = fitted(figure.centres, nearest / 2, box)
    radius = min(15, 0.4 * nearest * scale)
    for n, (centre, load) in enumerate(zip(figure.centres, figure.loads, strict=True), 1):
        colour = _colour(load) if answers else GREY
        shade = 0.15 + 0.5 * abs(load) / max(map(abs, figure.loads)) if answers else 0.2
        canvas.dot(*at(centre), radius, colour, shade, colour)
        canvas.text(at(centre)[0] - radius - 2, at(centre)[1] - radius, str(n) if radius > 11 else "", "end")
    marks = [(figure.column, "column"), *([(figure.centroid, "centroid"), (figure.resultant, "resultant")] * answers)]
    for (x, y), name in ((at(point), name) for point, name in marks):
        if not (left <= x <= right and top <= y <= bottom):
            continue
        if name == "column":
            canvas.box(x - 6, y - 6, 12, 12, edge=INK, shade=0.1)
        elif name == "centroid":
            _cross(canvas, x, y, 9)
        else:
            canvas.dot(x, y, 4)
    for tip, name in (((left + 6, bottom + 14), "x"), ((left - 18, bottom - 10), "y")):
        canvas.arrow((left - 18, bottom + 14), tip, GREY, 1)
        canvas.text(tip[0] + 7 * (name == "x"), tip[1] - 10 * (name == "y"), name, colour=GREY)
    legend = tr("□ load, + centroid, ● resultant") if answers else tr("□ load")
    canvas.text((left + right) / 2 + 14, bottom + 16, legend, colour=GREY)


@sketch.register
def _layout_alone(figure: PileLoadsFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 210, tr("Numbered piles in plan"))
    _layout(canvas, (190, 12, 460, 180), figure, answers=False)
    return canvas


def _lines(places: Sequence[float], loads: Sequence[float]) -> list[tuple[float, list[int]]]:
    """Piles that hide one another in a section, line by line. A line of over three keeps its least and greatest."""
    lines: list[tuple[float, list[int]]] = []
    for index in sorted(range(len(places)), key=places.__getitem__):
        if not lines or places[index] - lines[-1][0] > 14:
            lines.append((places[index], []))
        lines[-1][1].append(index)
    ranked = [(x, sorted(line, key=loads.__getitem__)) for x, line in lines]
    return [(x, sorted(line if len(line) <= 3 else (line[0], line[-1]))) for x, line in ranked]


def _applied(canvas: Canvas, x: float, top: float, figure: PileLoadsFigure, axis: int, system: str) -> None:
    """The load on the cap, and its moment in the plane of the section."""
    load, arm = sum(figure.loads), figure.resultant[axis] - figure.column[axis]
    canvas.arrow((x, top - 40), (x, top - 1))
    text = f"P = {Value(load, FORCE).text(system)}"
    if arm:
        angles = (math.copysign(1, arm) * step * math.pi / 14 for step in range(-5, 7))
        arc = [(x + 24 * math.sin(angle), top - 4 - 24 * math.cos(angle)) for angle in angles]
        canvas.line(*arc[:-1], width=1.4)
        canvas.arrow(arc[-3], arc[-1], width=1.4)
        text += f",  M_{'yx'[axis]} = {Value(load * arm, MOMENT).text(system)}"
    canvas.text(max(x, 310 + text_width(text) / 2), top - 51, text)


def _section(canvas: Canvas, figure: PileLoadsFigure, system: str) -> None:
    """The cap and its piles, cut short, with the ground's force on each. It runs along y only for a row along y."""
    spans = [max(each) - min(each) for each in zip(*figure.centres, strict=True)]
    axis, loads = int(spans[0] < spans[1] / 10), figure.loads
    places = [point[axis] for point in (*figure.centres, figure.column)]
    left, right, top, head, toe = 316, WIDTH - 4, 82, 104, 158
    *xs, column = (left + 42 + (right - left - 84) * (at - min(places)) / (max(places) - min(places)) for at in places)
    canvas.text(
        (left + right) / 2,
        10,
        tr("Section along {axis}. Loads in {unit}.", axis="xy"[axis], unit=FORCE.label(system)),
        colour=GREY,
    )
    canvas.box(left + 14, top, right - left - 28, head - top, edge=INK, shade=0.12)
    _applied(canvas, column, top, figure, axis, system)
    lines, most = _lines(xs, loads), max(map(abs, loads))
    room = min([54, *(b[0] - a[0] for a, b in itertools.pairwise(lines))])
    step = min(16, 0.9 * room / max(len(line) for _, line in lines))
    colours = list(map(_colour, loads))
    for middle, line in lines:
        for place, index in enumerate(line):
            x, length = middle + step * (place - (len(line) - 1) / 2), 10 + 38 * abs(loads[index]) / most
            canvas.box(x - 0.4 * step, head, 0.8 * step, toe - head, colour=colours[index], shade=0.35)
            near, far = (x, toe + 3), (x, toe + 3 + length)
            if loads[index]:
                tail, tip = (near, far) if loads[index] < 0 else (far, near)
                canvas.arrow(tail, tip, colours[index], min(2, step / 4))
    texts = [f"{n}: {figures(Value(load, FORCE).shown(system), 4)}" for n, load in enumerate(loads, 1)]
    gap = max(map(text_width, texts)) + 2
    if gap * len(lines) > right - left:
        lines = [(xs[index], [index]) for index in sorted({loads.index(min(loads)), loads.index(max(loads))})]
    middles = spread([x for x, _ in lines], left + gap / 2, right - gap / 2, gap)
    for x, (_, line) in zip(middles, lines, strict=True):
        for row, index in enumerate(line):
            canvas.text(x, toe + 63 + 16 * row, texts[index], colour=colours[index])
    legend = [tr("Orange: compression. Blue: tension.")]
    if sum(len(line) for _, line in lines) < len(loads):
        legend.append(tr("The working lists every pile's load."))
    elif len(lines) < len(loads):
        legend.append(tr("Piles in one line are drawn side by side."))
    for row, text in enumerate(legend):
        canvas.text((left + right) / 2, 274 + 16 * row, text, colour=GREY)


@draw.register
def _pile_loads(figure: PileLoadsFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("Numbered piles in plan, and a section of the cap with the load on each pile"))
    _layout(canvas, (28, 12, 290, 268), figure, answers=True)
    _section(canvas, figure, system)
    return canvas


def _raked(canvas: Canvas, figure: RakingFigure, system: str, answers: bool) -> None:
    """To one scale, so that the rakes are true. The piles are cut short."""
    places = [0.0, *(x for x, _ in figure.rows)]
    head, foot = canvas.height * 0.42, canvas.height - 44
    scale, middle = 280 / max(max(places) - min(places), 1000), (max(places) + min(places)) / 2

    def at(x: float) -> float:
        return WIDTH / 2 + (x - middle) * scale

    canvas.box(at(min(places)) - 20, head - 18, at(max(places)) - at(min(places)) + 40, 18, edge=INK)
    toes = []
    for (x, rake), load in zip(figure.rows, figure.loads, strict=True):
        toes.append(at(x) + rake * (foot - head))
        colour = _colour(load) if answers else GREY
        width = 2 + 7 * abs(load) / (max(map(abs, figure.loads)) or 1) if answers else 5
        canvas.line((at(x), head), (toes[-1], foot), colour=colour, width=round(width, 1))
        canvas.dot(at(x), head, 3)
    texts = [
        f"{n}: {Value(load, FORCE).text(system, 3)}" if answers else str(n) for n, load in enumerate(figure.loads, 1)
    ]
    canvas.row(foot + 14, list(zip(toes, texts, strict=True)), 0, WIDTH)
    canvas.arrow((at(0), head - 54), (at(0), head - 2))
    if way := (figure.applied[1].number > 0) - (figure.applied[1].number < 0):
        canvas.arrow((at(0) - way * 50, head - 2), (at(0) - way * 3, head - 2))
    for row, applied in enumerate(figure.applied):
        canvas.text(4, 12 + 18 * row, applied.text(system), "start")
    legend = tr("The loads act at x = 0. x runs to the right, and a positive moment is clockwise.")
    if answers:
        legend = tr("Load on one pile of each row. Blue is a pull.")
        if figure.centre:
            x, y = at(figure.centre[0]), head - figure.centre[1] * scale
            if 8 < x < WIDTH - 8 and 8 < y < foot:
                _cross(canvas, x, y, 7)
                legend += tr(" + is the elastic centre.")
    canvas.text(WIDTH / 2, foot + 33, legend, colour=GREY)


@sketch.register
def _raking_alone(figure: RakingFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 220, tr("Rows of upright and raking piles under a cap"))
    _raked(canvas, figure, system, answers=False)
    return canvas


@draw.register
def _raking(figure: RakingFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("Rows of upright and raking piles under a cap, and the load on each"))
    _raked(canvas, figure, system, answers=True)
    return canvas
