"""A base in the ground: how deep it goes, and how the soil under it fails."""

import math
from collections.abc import Sequence

from rcteach.calc import Value
from rcteach.calc.units import PRESSURE, SPAN
from rcteach.language import tr, tr_in
from rcteach.members.common.figures import Labelled
from rcteach.members.common.ground import BearingFigure, DepthFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point, spread
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch


def footing(canvas: Canvas, x: float, top: float, bottom: float, width: float) -> None:
    """A pad centred on x, with its column from `top`."""
    half, stem, slab = width / 2, max(width / 10, 1.5), bottom - min(max(width / 5, 5), 14)
    right = [(stem, top), (stem, slab), (half, slab), (half, bottom)]
    outline = [(x + dx, y) for dx, y in right] + [(x - dx, y) for dx, y in reversed(right)]
    canvas.shape(*outline, shade=0.6, edge=INK)


def water_table(canvas: Canvas, left: float, right: float, y: float) -> None:
    canvas.line((left, y), (right, y), colour=PULL, dashed=True, width=1.2)
    canvas.shape((right - 20, y - 9), (right - 10, y - 9), (right - 15, y), colour=PULL, shade=0.6)


def base_plan(canvas: Canvas, shape: str, width: Labelled, length: float, system: str) -> None:
    """At the left of the canvas, with B across the page as in the section."""
    across = 36 if shape == "strip" else min(70, max(110 * width.number / length, 4))
    along = 110 if shape == "strip" else min(across * length / width.number, 110)
    canvas.text(65, 12, tr("Plan: {shape}", shape=tr_in("choice", shape)), colour=GREY)
    if shape == "circle":
        canvas.dot(65, 90, across / 2, GREY, 0.4, INK)
    else:
        canvas.box(65 - across / 2, 90 - along / 2, across, along, shade=0.4, edge=GREY if shape == "strip" else INK)
    canvas.across(65 - across / 2, 65 + across / 2, 100 + along / 2, width.text(system), 1)
    if shape == "rectangle":
        canvas.down(56 - across / 2, 90 - along / 2, 90 + along / 2, f"L = {Value(length, SPAN).text(system)}")


def failure_zones(canvas: Canvas, middle: float, level: float, half: float, slip: Sequence[Point]) -> None:
    """The wedge under a base `half` wide each side of `middle`, and the fan and the outer zone beside it."""
    for side in (-1, 1):
        line, edge = [(middle + side * x, level + y) for x, y in slip], (middle + side * half, level)
        canvas.shape(edge, *line[:-1], colour=PUSH, shade=0.25)
        canvas.shape(edge, *line[-2:], colour=PUSH, shade=0.1)
    canvas.shape((middle - half, level), (middle + half, level), (middle, level + slip[0][1]), colour=PUSH, shade=0.5)


def _bearing(figure: BearingFigure, system: str, answers: bool) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT if answers else 215, tr("A base in plan, and in section with the soil around it"))
    base_plan(canvas, figure.shape, figure.width, figure.length, system)
    left, right, surface, floor = 140, WIDTH - 4, 62, 228 if answers else 210
    middle, width, depth = (left + right) / 2, figure.width.number, figure.depth.number
    deepest = depth + max(1.3 * width, *(y for _, y in figure.slip))
    scale = min((right - left - 8) / 2 / (figure.slip[-1][0] if answers else width), (floor - surface - 6) / deepest)
    level = surface + depth * scale
    canvas.box(left, surface, right - left, floor - surface, shade=0.08)
    canvas.line((left, surface), (right, surface), width=1.5)
    if answers:
        failure_zones(canvas, middle, level, width / 2 * scale, [(x * scale, y * scale) for x, y in figure.slip])
    footing(canvas, middle, surface - 18, level, width * scale)
    lean = figure.inclination
    canvas.arrow((middle - 34 * math.sin(lean), surface - 20 - 34 * math.cos(lean)), (middle, surface - 20))
    canvas.down(left + 12, surface, level, "")
    canvas.text(left, surface - 14, figure.depth.text(system), "start")
    if figure.water:
        y = surface + figure.water.number * scale
        if y < floor:
            water_table(canvas, left, right, y)
        at = figure.water.text(system)
        text = tr("water at {depth}", depth=at) if y < floor else tr("water at {depth}, out of view", depth=at)
        canvas.text(right, surface - 20, text, "end", PULL)
    if answers:
        x, labels = 20.0, []
        for name, term, shade in zip(
            (tr_in("bearing term", "cohesion"), tr_in("bearing term", "overburden"), tr_in("bearing term", "weight")),
            figure.terms,
            (0.7, 0.4, 0.15),
            strict=True,
        ):
            if share := (WIDTH - 40) * term / (sum(figure.terms) or 1):
                canvas.box(x, 256, share, 16, colour=PUSH, shade=shade)
                labels.append((x + share / 2, f"{name} {Value(term, PRESSURE).text(system)}"))
                x += share
        canvas.text(20, 244, tr("Where q_ult comes from"), "start", GREY)
        canvas.row(286, labels, 0, WIDTH)
    return canvas


def _depth(figure: DepthFigure, system: str, answers: bool) -> Canvas:
    canvas = Canvas(WIDTH, 250 if answers else 190, tr("A new base in section, with the limits on its depth"))
    surface, floor, right = 52, canvas.height - 6, 470
    next_depth, gap = (each.number for each in figure.neighbour[:2]) if figure.neighbour else (0.0, 0.0)
    fall = figure.neighbour[2] if figure.neighbour else 0.0
    depth = figure.depth.number if answers else max(0.75 * next_depth, 1000)
    scale = min((floor - surface - 12) / max(depth, next_depth + fall * answers, 1500), 220 / max(gap, 1))
    canvas.box(4, surface, right - 4, floor - surface, shade=0.08)
    canvas.line((4, surface), (right, surface), width=1.5)
    edge = 125 + gap * scale if figure.neighbour else 190
    footing(canvas, edge + 40, surface - 22, surface + depth * scale, 80)
    canvas.down(edge + 92, surface, surface + depth * scale, "")
    canvas.text(edge + 55, surface - 12, figure.depth.text(system) if answers else "D_f = ?", "start")
    canvas.text(edge + 40, 14, tr_in("base", "new"), colour=GREY)
    if figure.neighbour:
        level = surface + next_depth * scale
        footing(canvas, 85, surface - 22, level, 80)
        canvas.text(85, 14, tr_in("base", "existing"), colour=GREY)
        canvas.down(34, surface, level, figure.neighbour[0].text(system))
        canvas.across(125, edge, surface - 6, "")
        canvas.text((125 + edge) / 2, surface - 19, figure.neighbour[1].text(system, 3))
        if answers:
            reach = min(fall, next_depth)
            high = [(125 + gap * scale * (reach / fall if fall else 0), level - reach * scale)]
            high.append((edge, level - reach * scale))
            canvas.shape((125, level), *high, (edge, level + fall * scale), colour=PULL, shade=0.2)
    if answers:
        levels = [surface + limit * scale for _, limit in figure.limits]
        for (reason, limit), y, row in zip(figure.limits, levels, spread(levels, surface, floor - 6), strict=True):
            colour = PUSH if limit >= depth - 1e-6 else GREY
            canvas.line((edge, y), (right, y), (right + 16, row), colour=colour, dashed=True)
            canvas.text(right + 20, row, f"{reason} {Value(limit, SPAN).text(system, 3)}", "start", colour)
    return canvas


draw.register(BearingFigure, lambda figure, system: _bearing(figure, system, True))
sketch.register(BearingFigure, lambda figure, system: _bearing(figure, system, False))
draw.register(DepthFigure, lambda figure, system: _depth(figure, system, True))
sketch.register(DepthFigure, lambda figure, system: _depth(figure, system, False))
