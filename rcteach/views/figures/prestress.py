"""Illustrations for the lesson on prestress."""

from rcteach.language import tr
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point
from rcteach.views.drawings.prestress import draw_piece
from rcteach.views.drawings.shear import support
from rcteach.views.drawings.spans import supports
from rcteach.views.figures import lesson_figure

_STEPS = [step / 20 for step in range(21)]


@lesson_figure
def prestress_stages() -> Canvas:
    canvas = Canvas(
        650, 310, tr("A prestressed beam at transfer, in service and overloaded, with its midspan stresses")
    )
    left, right, depth, x = 24, 404, 48, 475
    stages = (
        (tr("1. At transfer: the tendon arches the beam"), -9, tr("bottom squeezed")),
        (tr("2. In service: nearly level, and uncracked"), 1, tr("top squeezed")),
        (tr("3. Overloaded: it cracks, and acts as any other beam"), 11, tr("tendon pulls harder")),
    )
    for row, (title, sag, remark) in enumerate(stages):
        top = 38 + 102 * row
        canvas.text(left, top - 25, title, "start")

        def at(along: float, down: float, top: float = top, sag: float = sag) -> Point:
            return left + (right - left) * along, top + depth * down + 4 * sag * along * (1 - along)

        canvas.shape(*(at(s, 0) for s in _STEPS), *(at(s, 1) for s in reversed(_STEPS)), shade=0.16, edge=INK)
        supports(canvas, left + 8, right - 8, top + depth + sag / 12)
        canvas.line(*(at(s, 0.5 + 1.28 * s * (1 - s)) for s in _STEPS), colour=PULL, width=2.5)
        for s in _STEPS[1:-1:2] if row else ():
            tip = at(s, 0)
            canvas.arrow((tip[0], tip[1] - 7 - 5 * row), tip, width=1)
        if row < 2:
            draw_piece(canvas, x, (top, (4, -36)[row]), (top + depth, (-50, -5)[row]))
        else:
            for s in _STEPS[7:14]:
                reach = 0.7 - 12 * (s - 0.5) ** 2
                canvas.line(*(at(s + 0.004 * (k % 2), 1 - reach * k / 4) for k in range(5)), width=1.2)
            canvas.box(x, top, 56, 0.24 * depth, colour=PUSH, shade=0.3)
            canvas.line((x, top), (x, top + depth))
            canvas.arrow((x, top + 0.82 * depth), (x - 44, top + 0.82 * depth), PULL)
        canvas.text(648, top + depth / 2, remark, "end", GREY)
    canvas.text(x + 40, 13, tr("Stress at midspan"), colour=GREY)
    return canvas


@lesson_figure
def prestress_shear_cracks() -> Canvas:
    canvas = Canvas(
        650, 190, tr("Half a prestressed I-beam, with web-shear cracks near its end and flexure-shear cracks")
    )
    left, right, top, foot = 30, 580, 40, 140
    canvas.box(left, top, right - left, foot - top, shade=0.16, edge=INK)
    for y in (top + 14, foot - 16):
        canvas.line((left, y), (right, y), colour=GREY, width=0.7)
    support(canvas, left + 14, foot)
    canvas.line(*((left + (right - left) * s, 90 + 40 * s * (2 - s)) for s in _STEPS), colour=GREY, width=2.5)
    canvas.text(right + 6, (top + foot) / 2, tr("midspan"), "start", GREY)
    for x in (62, 108):
        canvas.line(*((x + 14 * k, 118 - 8 * k + 2 * (k % 2)) for k in range(8)), colour=PUSH, width=2)
    for x in (270, 325, 380):
        canvas.line((x, foot), (x + 2, 124), (x + 9, 106), (x + 26, 88), (x + 56, 70), colour=PULL, width=2)
    for x in (470, 510, 550):
        canvas.line((x, foot), (x + 2, 122), (x - 1, 105), (x + 2, 86))
    canvas.text(130, 24, tr("Web-shear cracks start in the web"), colour=PUSH)
    canvas.text(335, foot + 18, tr("Flexure-shear cracks start at the bottom"), colour=PULL)
    canvas.text(510, 24, tr("Bending cracks"))
    return canvas
