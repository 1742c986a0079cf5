"""Illustrations and design charts for Lu's tables of diagonal tension. Each is drawn from the tables' own formulas."""

from rcteach.calc import Input, InputError, Sheet
from rcteach.calc.calculator import NO_CODE
from rcteach.calc.errors import glossed
from rcteach.language import tr
from rcteach.mechanics import diagonal_tension as diagonal
from rcteach.mechanics.diagonal_tension import x0, y, y0
from rcteach.members.common import web_steel
from rcteach.tables import export
from rcteach.tables.lu.diagonal_bent_bars import count, ratio, table_16
from rcteach.tables.lu.diagonal_stresses import table_11, table_12, table_13
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.charts import Chart, new_axes
from rcteach.views.figures import lesson_figure

_BARS = Input(count, "1", str(web_steel.MOST_BENT), whole=True)


def _number(each: Input, typed: object) -> float:
    try:
        return float(each.read(typed, "si").number)
    except InputError as error:
        raise InputError(tr("{subject}: {text}", subject=glossed(each.name, each.symbol.meaning), text=error)) from None


@lesson_figure
def diagonal_bands() -> Canvas:
    canvas = Canvas(650, 270, tr("The diagram of diagonal tension over half a span, in three bands"))
    left, base, span, peak = 70, 205, 540, 180
    end, main, stirrups = left + 0.55 * span, base - 0.225 * peak, base - 0.36 * peak
    top, concrete = base - peak, base - 0.45 * peak
    canvas.shape((left, base), (left, top), (left + span, base), shade=0.04, edge=INK)
    canvas.box(left, main, end - left, base - main, shade=0.3)
    canvas.box(left, stirrups, end - left, main - stirrups, colour=PULL, shade=0.3)
    canvas.shape((left, stirrups), (left, top), (end, concrete), (end, stirrups), colour=PUSH, shade=0.3)
    canvas.text(left + 12, (base + main) / 2, tr("main bars: σ_l"), "start")
    canvas.text(left + 12, (main + stirrups) / 2, tr("stirrups: σ_x"), "start")
    canvas.text(left + 12, stirrups - 38, tr("bent bars: area ω"), "start")
    canvas.text(end + 22, base - 18, tr("concrete alone"), "start")
    canvas.down(left - 40, top, base, "σ")
    canvas.down(left - 12, top, stirrups, "y")
    canvas.text(end + 7, (concrete + stirrups) / 2 + 2, "y_0", "start")
    canvas.arrow((end + 40, concrete - 30), (end + 2, concrete - 2), width=1)
    canvas.text(end + 46, concrete - 34, tr("here σ has fallen to σ_c"), "start")
    canvas.across(left, end, base + 12, "x", side=1)
    canvas.across(left, left + span, base + 42, tr("a, from the support to midspan"), side=1)
    return canvas


@lesson_figure
def equal_areas(N: int = 3, r: float = 0.25) -> Canvas:
    """The diagram for N bent bars of one size, where r is the ratio of its two ends."""
    bars = round(_number(_BARS, N))
    sheet = Sheet(NO_CODE, "si", {})
    for var, number in {y: 1.0, y0: _number(Input(ratio), r), x0: 1.0}.items():
        sheet.put(var, number)
    sheet.work(*diagonal.slices([n / bars for n in range(1, bars)], web_steel.is_level(sheet)))
    cuts = [(0.0, 1.0), *((sheet[diagonal.cut(n)], sheet[diagonal.height(n)]) for n in range(1, bars)), (1, sheet[y0])]
    places = [sheet[diagonal.position(n)] for n in range(1, bars + 1)]
    listed = ", ".join(f"{place:.3f}" for place in places)
    canvas = Canvas(650, 345, tr("The diagram in equal areas, with bent bars at {listed} of its length", listed=listed))
    left, length, base, rise, top, depth = 90, 470, 175, 125, 205, 90
    canvas.across(left, left + length, 22, "x_0")
    canvas.box(left - 55, top, length + 125, depth, shade=0.16, edge=INK)
    canvas.box(left - 55, top + depth, 55, 14, shade=0.5, edge=INK)
    canvas.line((left - 50, top + depth - 8), (left + length + 70, top + depth - 8), width=2.4)
    canvas.line((left - 55, top + depth / 2), (left + length + 70, top + depth / 2), colour=GREY, width=0.6)
    for n, place in enumerate(places):
        (start, near), (end, far) = cuts[n : n + 2]
        corners = (start, 0), (start, near), (end, far), (end, 0)
        canvas.shape(*((left + u * length, base - h * rise) for u, h in corners), colour=PUSH, shade=0.15 + n % 2 / 5)
        at, half = left + place * length, depth / 2 - 8
        centre = base - rise * (near**2 + near * far + far**2) / (3 * (near + far))
        canvas.line((at, centre), (at, top + depth + 18), colour=GREY, dashed=True)
        canvas.dot(at, centre, 3.5)
        bar = (at - half - 20, top + 8), (at - half, top + 8), (at + half, top + depth - 8)
        canvas.line(*bar, colour=PUSH, width=2.6)
    for (u, h), name in zip(cuts, ["y", *(f"y_{n}" for n in range(1, bars)), "y_0"], strict=True):
        canvas.text(left + u * length + 4, base - h * rise - 11, name, "start")
    labels = [(left + place * length, f"{place:.3f}·x_0") for place in places]
    canvas.row(top + depth + 32, labels, 20, 640)
    return canvas


@lesson_figure
def bent_bar_chart(N: int = 3) -> Chart:
    """Table 16 for N bars."""
    bars = round(_number(_BARS, N))
    _, ratios, *places = zip(*export.rows(table_16.build({"bent": f"{bars}-20φ"})), strict=True)
    axes = new_axes(tr("distance from the support, $k_n = a_n/x_0$"), tr("shape of the diagram, $r = y_0/y$"))
    for n, place in enumerate(places, 1):
        axes.plot(place, ratios, color=PUSH)
        axes.text(place[-1], 1.02, tr("bar {n}", n=n), ha="center")
    axes.set(xlim=(0, 1), ylim=(0, 1), xticks=[n / 10 for n in range(11)])
    triangle, rectangle = (", ".join(f"{place[end]:.3f}" for place in places) for end in (0, -1))
    return Chart(
        axes,
        tr(
            "The bars are at {triangle} under a triangle, and at {rectangle} under a rectangle.",
            triangle=triangle,
            rectangle=rectangle,
        ),
    )


@lesson_figure
def bent_stress_chart() -> Chart:
    """Table 12 for Lu's beam at several spacings, beside table 11 less table 13."""
    beam, width = {"mark": "110"}, "σ_m (kgf/cm²) at b = 22 cm"
    axes = new_axes(tr("diagonal tension at the support, σ (kgf/cm²)"), tr("bent bars' mean stress, $σ_m$ (kgf/cm²)"))
    column = export.header(table_12.build(beam)).index(width)
    web = {row[0]: row[1] for row in export.rows(table_11.build(beam))}
    stirrups = {row[0]: row[column] for row in export.rows(table_13.build({}))}
    lines = []
    for spacing in (30, 20, 15, 10, 7.5):
        rows = [row for row in export.rows(table_12.build(beam | {"s": f"{spacing} cm"}))[1:] if row[0] in web]
        stresses, means = [row[0] for row in rows], [row[column] for row in rows]
        differences = [float(web[stress] or 0) - float(stirrups[spacing] or 0) for stress in stresses]
        axes.plot(stresses, differences, color=GREY, linestyle="--", linewidth=1)
        axes.plot(stresses, means, color=PUSH)
        axes.text(16, means[-1], f"$a_x$ = {spacing} cm", va="center")
        lines.append(
            tr(
                "At {spacing} cm and σ = {stress}: σm = {mean}; by subtraction {difference}.",
                spacing=spacing,
                stress=stresses[-1],
                mean=f"{means[-1]:.2f}",
                difference=f"{differences[-1]:.2f}",
            )
        )
    axes.set(xlim=(5, 18), ylim=(0, None))
    axes.legend(axes.lines[1::-1], [tr("table 12"), tr("table 11 less table 13")], loc="upper left")
    return Chart(axes, "\n".join(lines))
