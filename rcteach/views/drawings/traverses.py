"""Traverses in plan, with north up: the misclosure enlarged, and the strips that make up an area."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from rcteach.calc import Value
from rcteach.calc.units import DISTANCE
from rcteach.language import tr
from rcteach.site.traversing.figures import AreaFigure, TraverseFigure, station
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point, text_width
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch

_MOST_NAMED = 26
Place = Callable[[Point], Point]


def fitted(points: Sequence[Point], left: float, top: float, right: float, bottom: float) -> Place:
    """From (north, east) to pixels, at one scale both ways, so that these points fill the box."""
    (south, north), (west, east) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
    scale = min((right - left) / max(east - west, 1e-6), (bottom - top) / max(north - south, 1e-6))
    x, y = (left + right) / 2, (top + bottom) / 2
    return lambda at: (x + (at[1] - (west + east) / 2) * scale, y - (at[0] - (south + north) / 2) * scale)


def toward(at: Point, azimuth: float, reach: float) -> Point:
    """The pixel that is `reach` from `at`. The azimuth is in degrees, clockwise from the top of the page."""
    return at[0] + reach * math.sin(math.radians(azimuth)), at[1] - reach * math.cos(math.radians(azimuth))


def north_arrow(canvas: Canvas) -> None:
    canvas.text(16, 12, "N", colour=GREY)
    canvas.arrow((16, 58), (16, 22), GREY, 1.2)


def known_station(canvas: Canvas, x: float, y: float) -> None:
    canvas.shape((x, y - 7), (x + 6, y + 4), (x - 6, y + 4), colour=PULL, shade=0.5)


class _Labels:
    """Labels beside points. One that would cover another is left out."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.taken = canvas, [(16.0, 12.0, 8.0)]

    def beside(self, at: Point, way: Point, text: str, colour: str = INK) -> None:
        half, size = text_width(text) / 2 + 2, math.hypot(*way) or 1
        dx, dy = way[0] / size, way[1] / size
        reach = 5 + abs(dx) * half + abs(dy) * 9
        x, y = min(max(at[0] + dx * reach, half), self.canvas.width - half), at[1] + dy * reach
        if all(abs(x - a) > half + other or abs(y - b) > 15 for a, b, other in self.taken):
            self.taken.append((x, y, half))
            self.canvas.text(x, y, text, colour=colour)


def _unit(start: Point, end: Point) -> Point:
    size = math.dist(start, end) or 1
    return (end[0] - start[0]) / size, (end[1] - start[1]) / size


def stations(
    canvas: Canvas, path: Sequence[Point], loop: bool, lengths: Sequence[str] = (), sights: Sequence[float] = ()
) -> None:
    """The lines through these pixels, with each station's name and any lengths. A loop's path holds both its ends.

    The names at a link's ends keep clear of the known lines, whose azimuths are `sights`.
    """
    canvas.line(*path, width=1.6)
    count, labels = len(path) - loop, _Labels(canvas)
    outside = 1 if loop and sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise(path)) < 0 else -1
    normals = [(-outside * y, outside * x) for x, y in (_unit(*side) for side in pairwise(path))]
    ways = {}
    for (i, inner), azimuth, sign in zip(((0, 1), (count - 1, count - 2)), sights, (1, -1), strict=False):
        x, y = _unit(path[inner], path[i])
        way = x + sign * math.sin(azimuth), y - sign * math.cos(azimuth)
        if math.hypot(*way) > 0.1:
            ways[i] = way
    for i in range(count) if count <= _MOST_NAMED else (0, count - 1)[: 2 - loop]:
        before, after = normals[i - 1 if i or loop else 0], normals[min(i, len(normals) - 1)]
        canvas.dot(*path[i], 3)
        labels.beside(path[i], ways.get(i, (before[0] + after[0], before[1] + after[1])), station(i, count))
    for (a, b), normal, text in zip(pairwise(path), normals, lengths[:_MOST_NAMED], strict=False):
        labels.beside(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), normal, text, GREY)


def _known(canvas: Canvas, figure: TraverseFigure, path: Sequence[Point]) -> None:
    """A triangle on each known station, and the known lines at a link's ends."""
    for x, y in (path[0], path[-1])[: 2 - figure.loop]:
        known_station(canvas, x, y)
    for end, azimuth, reach in zip((path[0], path[-1]), figure.sights, (-32, 32), strict=False):
        canvas.line(end, toward(end, math.degrees(azimuth), reach), colour=PULL, width=2.5)


def _enlargement(figure: TraverseFigure, gap: float) -> int:
    """A round factor that makes the gap up to a sixth of the plan's size."""
    size = max(max(axis) - min(axis) for axis in zip(*figure.adjusted, strict=True))
    wanted = max(1, size / 6 / gap)
    power = 10 ** math.floor(math.log10(wanted))
    return int(max(each * power for each in (1, 2, 5) if each * power <= wanted * (1 + 1e-9)))


def _gap(canvas: Canvas, e_N: float, e_E: float, system: str) -> None:
    """The misclosure and its two parts, at a scale of their own."""
    place = fitted([(0, 0), (e_N, e_E)], 505, 55, 615, 165)
    start, corner, end = place((0, 0)), place((0, e_E)), place((e_N, e_E))
    canvas.text(560, 24, tr("The misclosure, close up"), colour=GREY)
    canvas.line(start, corner, end, colour=GREY, dashed=True)
    canvas.arrow(start, end, PUSH)
    canvas.dot(*start, 3)
    parts = ("e_N", e_N, INK), ("e_E", e_E, INK), ("e", math.hypot(e_N, e_E), PUSH)
    for row, (name, number, colour) in enumerate(parts):
        canvas.text(510, 198 + 20 * row, f"{name} = {Value(number, DISTANCE).text(system)}", "start", colour)


@draw.register
def _traverse(figure: TraverseFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The adjusted traverse, and the measured one with its misclosure enlarged"))
    errors = [(m[0] - a[0], m[1] - a[1]) for m, a in zip(figure.measured, figure.adjusted, strict=True)]
    gap = math.hypot(*errors[-1])
    closes = gap < 0.5
    times = 1 if closes else _enlargement(figure, gap)
    off = [(a[0] + times * d[0], a[1] + times * d[1]) for a, d in zip(figure.adjusted, errors, strict=True)]
    place = fitted([*figure.adjusted, *off], 65, 38, 425, HEIGHT - 58)
    path = [place(point) for point in figure.adjusted]
    if not closes:
        canvas.line(*map(place, off), colour=PUSH, dashed=True)
        canvas.arrow(path[-1], place(off[-1]), PUSH)
        _gap(canvas, *errors[-1], system)
    _known(canvas, figure, path)
    stations(canvas, path, figure.loop, sights=figure.sights)
    north_arrow(canvas)
    scale = (
        tr("with the corrections drawn {times} times their size", times=f"{times:,}") if times > 1 else tr("to scale")
    )
    caption = (
        tr("The traverse closes.")
        if closes
        else tr("Solid: adjusted. Dashed: before adjustment, {scale}.", scale=scale)
    )
    canvas.text(WIDTH / 2, HEIGHT - 12, caption, colour=GREY)
    return canvas


@sketch.register
def _traverse_sketch(figure: TraverseFigure, system: str) -> Canvas:
    canvas = Canvas(480, 250, tr("The traverse in plan, with the length of each line"))
    path = list(map(fitted(figure.adjusted, 80, 38, 410, 212), figure.adjusted))
    _known(canvas, figure, path)
    stations(canvas, path, figure.loop, [Value(each, DISTANCE).text(system) for each in figure.lengths], figure.sights)
    north_arrow(canvas)
    return canvas


@draw.register
def _area(figure: AreaFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The plot, and the strip between each side and the meridian"))
    outline = (*figure.corners, figure.corners[0])
    panels = (60, 1, PULL, tr("Strips that count as +")), (370, -1, PUSH, tr("Strips that count as −"))
    for left, sign, colour, title in panels:
        path = list(map(fitted(outline, left, 55, left + 240, HEIGHT - 55), outline))
        meridian = path[0][0]
        sides = list(pairwise(path)) if len(path) <= 60 else []
        for a, b in sides:
            # A side that crosses the meridian has a strip of two triangles, with opposite signs.
            crosses = (a[0] - meridian) * (b[0] - meridian) < 0
            cut = [(meridian, a[1] + (b[1] - a[1]) * (meridian - a[0]) / (b[0] - a[0]))] if crosses else []
            for p, q in pairwise([a, *cut, b]):
                if sign * (p[0] + q[0] - 2 * meridian) * (p[1] - q[1]) > 1e-6:
                    canvas.shape(p, q, (meridian, q[1]), (meridian, p[1]), colour=colour)
        canvas.line((meridian, 44), (meridian, HEIGHT - 44), colour=GREY, dashed=True)
        stations(canvas, path, True)
        canvas.text(left + 120, 14, title if sides else "", colour=colour)
    north_arrow(canvas)
    caption = tr("Dashed: the meridian. Outside the plot, the + and − strips cancel.")
    canvas.text(WIDTH / 2, HEIGHT - 12, caption if len(outline) <= 60 else tr("Too many strips to draw."), colour=GREY)
    return canvas


@sketch.register
def _area_sketch(figure: AreaFigure, system: str) -> Canvas:
    canvas = Canvas(400, 230, tr("The plot in plan"))
    outline = (*figure.corners, figure.corners[0])
    path = list(map(fitted(outline, 60, 30, 360, 200), outline))
    canvas.shape(*path, shade=0.12)
    stations(canvas, path, True)
    north_arrow(canvas)
    return canvas
