"""Illustrations for the lesson on foundations and the ground."""

import math

from rcteach.language import tr, tr_in
from rcteach.mechanics.bearing import slip_line
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings.ground import failure_zones, footing
from rcteach.views.figures import lesson_figure

Rectangle = tuple[int, int, int, int]  # left, top, width, height

# Each type's concrete in plan, and where its columns stand.
_PLANS: dict[str, tuple[list[Rectangle], list[tuple[int, int]]]] = {
    tr_in("foundation", "Pad"): ([(-30, -30, 60, 60)], [(0, 0)]),
    tr_in("foundation", "Strip"): ([(-90, -16, 180, 32)], [(x, 0) for x in (-66, -22, 22, 66)]),
    tr_in("foundation", "Combined"): ([(-65, -26, 145, 52)], [(-60, 0), (50, 0)]),
    tr_in("foundation", "Balanced (strap)"): (
        [(-75, -30, 36, 60), (-39, -6, 64, 12), (25, -26, 52, 52)],
        [(-70, 0), (51, 0)],
    ),
    tr_in("foundation", "Raft"): ([(-85, -36, 170, 72)], [(x, y) for x in (-66, 0, 66) for y in (-22, 22)]),
    tr_in("foundation", "Piles and cap"): ([(-34, -34, 68, 68)], [(0, 0)]),
}


@lesson_figure
def foundation_types() -> Canvas:
    canvas = Canvas(650, 400, tr("Six types of foundation, each in plan and in section"))
    for index, (name, (slabs, columns)) in enumerate(_PLANS.items()):
        x, y = 110 + index % 3 * 215, 64 + index // 3 * 185
        canvas.text(x, y - 52, name)
        canvas.box(x - 98, y + 60, 196, 86 if index > 2 else 44, shade=0.08)
        for left, top, width, height in slabs:
            canvas.box(x + left, y + top, width, height, shade=0.25, edge=INK)
            canvas.box(x + left, y + 72, width, 8 if height < 20 else 13, shade=0.5, edge=INK)
        for across, down in columns:
            canvas.box(x + across - 5, y + down - 5, 10, 10, colour=INK, shade=0.7)
        for across in sorted({across for across, _ in columns}):
            canvas.box(x + across - 5, y + 46, 10, 26, shade=0.5, edge=INK)
    canvas.box(x - 98, y + 132, 196, 14, colour=PUSH, shade=0.3)
    canvas.text(x + 64, y + 108, tr_in("label", "soft"), colour=GREY)
    canvas.text(x + 64, y + 139, tr_in("label", "firm"))
    for across in (-20, 20):
        canvas.box(x + across - 4, y + 85, 8, 55, shade=0.5, edge=INK)
        for down in (-20, 20):
            canvas.dot(x + across, y + down, 5, GREY, 0.3, INK)
    return canvas


@lesson_figure
def bearing_failure() -> Canvas:
    canvas = Canvas(650, 235, tr("A wedge goes down with the base, and pushes a fan and an outer zone of soil aside"))
    middle, level, half, friction = 325, 95, 40, math.radians(25)
    canvas.box(10, 58, 630, level - 58, shade=0.12)
    failure_zones(canvas, middle, level, half, slip_line(2 * half, friction, math.pi / 4 + friction / 2))
    for side in (-1, 1):
        for x in range(70, 300, 36):
            canvas.arrow((middle + side * x, 66), (middle + side * x, level - 1), GREY, 1.2)
    footing(canvas, middle, 38, level, 2 * half)
    canvas.arrow((middle, 6), (middle, 36))
    canvas.text(150, 44, tr("overburden q_0 holds the soil down"))
    for x, y, text in (
        (0, 16, tr_in("label", "wedge")),
        (58, 58, tr_in("label", "fan")),
        (165, 22, tr("outer zone")),
        (-31, 45, "r_a"),
        (-92, 46, "r_b"),
    ):
        canvas.text(middle + x, level + y, text)
    canvas.arrow((middle - 150, level + 45), (middle - 195, level + 16), PULL)
    canvas.text(middle, 215, tr("The soil slides along the lower boundary, and heaves beside the base"), colour=GREY)
    return canvas


@lesson_figure
def compression_curve() -> Canvas:
    canvas = Canvas(650, 235, tr("Void ratio against the logarithm of effective stress: a flat line, then a steep one"))
    canvas.line((120, 10), (120, 190), (560, 190))
    canvas.text(104, 100, tr("void ratio"), up=True)
    canvas.text(340, 224, tr("effective stress, on a logarithmic scale"))
    canvas.line((150, 40), (340, 62), colour=PULL, width=2.5)
    canvas.line((340, 62), (530, 176), colour=PUSH, width=2.5)
    for x, y, name in ((216, 47.6, "σ'_0"), (340, 62, "σ'_p"), (460, 134, "σ'_f")):
        canvas.line((x, y), (x, 190), colour=GREY, dashed=True)
        canvas.dot(x, y, 4)
        canvas.text(x, 202, name)
    canvas.text(240, 24, tr("loaded this far before: slope C_s"), colour=PULL)
    canvas.text(415, 85, tr("never loaded this far: slope C_c"), "start", PUSH)
    return canvas
