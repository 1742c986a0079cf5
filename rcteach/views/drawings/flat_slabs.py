"""Floors without beams: strips, frames, sections and the critical section at a column."""

from itertools import accumulate

from rcteach.calc import Value
from rcteach.calc.symbols import capitalised
from rcteach.calc.units import MOMENT, SPAN, STRESS, figures
from rcteach.language import tr, tr_in
from rcteach.members.common.flat_slabs import JointFigure, SlabFrameFigure, SlabSectionFigure, StripFigure
from rcteach.members.common.punching import PunchingFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point, spread
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.sections import draw_facts


def _moment(number: float, system: str) -> str:
    return figures(Value(number, MOMENT).shown(system), 3)


def _strip_plan(canvas: Canvas, figure: StripFigure, system: str, strips: bool) -> None:
    l1, l2 = figure.spans
    scale = min(205 / l1.number, 200 / l2.number)
    length, width, column = l1.number * scale, l2.number * scale, figure.c1 * scale
    left, middle = 160 - length / 2, 140
    top, start, end = middle - width / 2, left - column / 2, left + length + column / 2
    canvas.box(start, top, end - start, width, shade=0.1)
    if strips:
        band = figure.column_strip * scale
        canvas.box(start, middle - band / 2, end - start, band, colour=PULL, shade=0.2)
        canvas.text(160, middle - band / 2 + 10, tr("column strip"), colour=PULL)
        for side in (-1, 1):
            canvas.text(160, middle + side * (band + width) / 4, tr("½ middle strip"), colour=GREY)
    for x in (left, left + length):
        canvas.box(x - column / 2, middle - column / 2, column, column, shade=0.8, edge=INK)
    if figure.end:
        canvas.line((start, top), (start, top + width), width=2.5)
        canvas.text(start, top - 12, tr("free edge"), "start")
    canvas.across(left, left + length, top + width + 14, l1.text(system), side=1)
    canvas.down(max(20, start - 12), top, top + width, l2.text(system))


@sketch.register
def _strips_sketch(figure: StripFigure, system: str) -> Canvas:
    canvas = Canvas(330, 280, tr("One span of the frame, in plan"))
    _strip_plan(canvas, figure, system, strips=False)
    return canvas


@draw.register
def _strips(figure: StripFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The strips of one span in plan, its moment diagram, and each strip's moments"))
    _strip_plan(canvas, figure, system, strips=True)
    (left, _, right), total = figure.moments, figure.M0.number
    start, end, base, rise = 420, 615, 108, 105 / total
    curve = [
        (start + (end - start) * s, base - rise * (4 * total * s * (1 - s) - left * (1 - s) - right * s))
        for s in (n / 24 for n in range(25))
    ]
    canvas.shape((start, base), *curve, (end, base), colour=PUSH, shade=0.2)
    canvas.line(curve[0], curve[-1], colour=GREY, dashed=True)
    canvas.line((curve[12][0], (curve[0][1] + curve[-1][1]) / 2), curve[12])
    canvas.text(curve[12][0], 22, figure.M0.text(system))
    canvas.text(330, 205, MOMENT.label(system), "start", GREY)
    middle = [whole - share for whole, share in zip(figure.moments, figure.shares, strict=True)]
    rows = (
        (tr_in("strip", "Frame"), figure.moments, INK),
        (tr_in("strip", "Column"), figure.shares, PULL),
        (tr_in("strip", "Middle"), middle, GREY),
    )
    places = (start, curve[12][0], end)
    for x, name in zip(
        places, (tr_in("label", "hogging"), tr_in("label", "sagging"), tr_in("label", "hogging")), strict=True
    ):
        canvas.text(x, 205, name, colour=GREY)
    for row, (name, moments, colour) in enumerate(rows):
        canvas.text(330, 228 + 22 * row, name, "start", colour)
        for x, moment in zip(places, moments, strict=True):
            canvas.text(x, 228 + 22 * row, _moment(moment, system), colour=colour)
    return canvas


@draw.register
def _joint(figure: JointFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("An edge column, the slab that it holds, and the strips that twist between them"))
    scale = min(315 / (figure.l1 + 0.5 * figure.l2), 125 / figure.lc, 240 / (0.4 * figure.l2))
    half, side = figure.l2 / 2, figure.c2 / 2

    def at(x: float, y: float, z: float = 0) -> Point:
        return 45 + scale * (x + 0.5 * (y + half)), 150 - scale * (z + 0.4 * y)

    def column(height: float) -> None:
        for (x0, y0), (x1, y1) in (((0, -side), (figure.c1, -side)), ((figure.c1, -side), (figure.c1, side))):
            canvas.shape(at(x0, y0), at(x1, y1), at(x1, y1, height), at(x0, y0, height), shade=0.5, edge=INK)

    column(-figure.lc)
    canvas.shape(at(0, -half), at(figure.l1, -half), at(figure.l1, half), at(0, half), shade=0.16, edge=INK)
    for near, far in ((-half, -side), (side, half)):
        canvas.shape(at(0, near), at(figure.c1, near), at(figure.c1, far), at(0, far), colour=PUSH, shade=0.6)
    if figure.above:
        column(figure.lc)
    canvas.box(250, 277, 14, 12, colour=PUSH, shade=0.6)
    canvas.text(270, 283, tr("strips that twist"), "start")
    draw_facts(canvas, 390, figure.facts, system)
    return canvas


def _frame(canvas: Canvas, figure: SlabFrameFigure, system: str) -> tuple[list[float], float]:
    lengths = [each.L for each in figure.cases[0]]
    scale = 540 / sum(lengths)
    joints = [55 + scale * x for x in accumulate(lengths, initial=0)]
    column, depth = min(40, max(3, figure.c1 * scale)), min(16, max(3, figure.h * scale))
    for x in joints:
        top = 8 if figure.above else 36
        canvas.box(x - column / 2, top, column, 76 - top, shade=0.4, edge=INK)
    canvas.box(joints[0] - column / 2, 36, 540 + column, depth, shade=0.4, edge=INK)
    middles = [x + length * scale / 2 for x, length in zip(joints, lengths, strict=False)]
    for x, length in zip(spread(middles, 40, WIDTH - 40, 60), lengths, strict=True):
        canvas.text(x, 66, Value(length, SPAN).text(system))
    return joints, scale


@sketch.register
def _frame_sketch(figure: SlabFrameFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 84, tr("The frame in elevation"))
    _frame(canvas, figure, system)
    return canvas


@draw.register
def _frame_moments(figure: SlabFrameFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The frame, and its moments between the column faces"))
    joints, scale = _frame(canvas, figure, system)
    face = figure.c1 / 2
    curves = [
        [
            [(start + x * scale, each.moment(x)) for x in (face + (each.L - 2 * face) * n / 20 for n in range(21))]
            for start, each in zip(joints, case, strict=False)
        ]
        for case in figure.cases
    ]
    moments = [0, *(moment for case in curves for span in case for _, moment in span)]
    rise = 135 / (max(moments) - min(moments))
    base = 115 + max(moments) * rise
    for index, case in enumerate(curves):
        for span in case:
            points = [(x, base - moment * rise) for x, moment in span]
            if index:
                canvas.line(*points, colour=GREY, width=0.7)
            else:
                canvas.shape((span[0][0], base), *points, (span[-1][0], base), colour=PUSH, shade=0.2)
    hogging, sagging = [], []
    for start, loaded in zip(joints, zip(*figure.cases, strict=True), strict=False):
        length = loaded[0].L
        for x, shift in ((face, 12), (length - face, -12)):
            hogging.append((start + x * scale + shift, max(-each.moment(x) for each in loaded)))
        sagging.append((start + length * scale / 2, max(0, *(each.peak[1] for each in loaded))))
    for y, labels in ((100, sagging), (263, hogging)):
        for x, (_, moment) in zip(spread([x for x, _ in labels], 30, WIDTH - 30, 46), labels, strict=True):
            canvas.text(x, y, _moment(moment, system))
    caption = tr("Design moments in {unit}: sagging above, hogging at the faces below", unit=MOMENT.label(system))
    canvas.text(WIDTH / 2, 287, caption + (tr(". Grey: patterns") if len(curves) > 1 else ""), colour=GREY)
    return canvas


@draw.register
def _section(figure: SlabSectionFigure, system: str) -> Canvas:
    canvas = Canvas(
        WIDTH, 255 if figure.cuts else 210, tr("A section through a column, as far as midspan on each side")
    )
    length, projection = figure.drop or (figure.c1, 0)
    scale = min(560 / figure.l1.number, 75 / (figure.h.number + projection))
    centre, top = WIDTH / 2, 58
    soffit = top + figure.h.number * scale
    under = soffit + projection * scale
    half, panel, column = (size * scale / 2 for size in (figure.l1.number, length, figure.c1))
    outline = [(column, 38), (column, top), (half, top), (half, soffit), (panel, soffit), (panel, under)]
    outline += [(column, under), (column, under + 30)]
    canvas.shape(*((centre + x, y) for x, y in outline), *((centre - x, y) for x, y in reversed(outline)), edge=INK)
    canvas.across(centre - half, centre + half, 26, tr("{l1}, from midspan to midspan", l1=figure.l1.text(system)))
    canvas.text(WIDTH - 45, under + 16, figure.h.text(system), "end")
    for number, (x, depth) in enumerate(figure.cuts, 1):
        for side in (-1, 1):
            bottom = under if number == 1 else soffit
            across = centre + side * x * scale
            canvas.line((across, bottom - depth * scale), (across, bottom), colour=PUSH, width=2.5)
        canvas.text(centre + (x * scale + 6) * (-1) ** number, top - 10, str(number), colour=PUSH)
    for index, fact in enumerate(figure.facts):
        x, y = 90 + 280 * (index // 2), 180 + 42 * (index % 2)
        canvas.text(x, y, capitalised(fact.symbol.meaning), "start", GREY)
        canvas.text(x, y + 17, fact.text(system), "start")
    return canvas


def _column_plan(canvas: Canvas, figure: PunchingFigure, system: str, section: bool) -> None:
    (c1, c2), (b1, b2) = figure.column, figure.section
    scale = 170 / max(b1.number, b2.number)
    left, top = 150 - b1.number * scale / 2, 150 - b2.number * scale / 2
    right, bottom, gap = 300 - left, 300 - top, figure.d * scale / 2
    edge, corner = figure.position != "interior", figure.position == "corner"
    x0, y0 = left if edge else 40, top if corner else 40
    canvas.box(x0, y0, 260 - x0, 260 - y0, shade=0.08, edge="none")
    x, y = left + (0 if edge else gap), top + (0 if corner else gap)
    canvas.box(x, y, c1.number * scale, c2.number * scale, shade=0.5, edge=INK)
    if edge:
        canvas.line(*([(260, y0)] if corner else []), (x0, y0), (x0, 260), width=2.5)
        canvas.text(x0, y0 - 12, tr("free edge"), "start")
    if not section:
        canvas.across(x, x + c1.number * scale, 272, c1.text(system), side=1)
        canvas.down(274, y, y + c2.number * scale, c2.text(system), side=1)
        return
    path = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    canvas.line(*path[int(corner) : 4 if edge else 5], colour=PUSH, width=2, dashed=True)
    for name, across, down in zip("ABCD", (right, right, left, left), (top, bottom, bottom, top), strict=True):
        if not (corner and down == top):
            canvas.text(across + (9 if across == right else -9), down + (-7 if down == top else 8), name, colour=PUSH)
    canvas.across(left, right, 272, b1.text(system), side=1)
    canvas.down(274, top, bottom, b2.text(system), side=1)


@sketch.register
def _punching_sketch(figure: PunchingFigure, system: str) -> Canvas:
    canvas = Canvas(310, HEIGHT, tr("The column in plan"))
    _column_plan(canvas, figure, system, section=False)
    return canvas


@draw.register
def _punching(figure: PunchingFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The critical section in plan, and the shear stress along its side"))
    _column_plan(canvas, figure, system, section=True)
    levels = (0, *figure.stresses, figure.allowed.number)
    rise = 180 / (max(levels) - min(levels))
    left, right, base = 370, 580, 55 + max(levels) * rise
    far, near = (base - stress * rise for stress in figure.stresses)
    canvas.shape((left, base), (left, far), (right, near), (right, base), colour=PUSH, shade=0.25)
    limit = base - figure.allowed.number * rise
    canvas.line((left - 20, limit), (right + 20, limit), colour=PULL, width=1.6, dashed=True)
    canvas.text((left + right) / 2, 36, tr("Dashed: {allowed}", allowed=figure.allowed.text(system)), colour=PULL)
    for x, name, stress in zip((left, right), ("CD", "AB"), figure.stresses, strict=True):
        canvas.text(x, 252, name, colour=PUSH)
        canvas.text(x, 270, Value(stress, STRESS).text(system))
    return canvas
