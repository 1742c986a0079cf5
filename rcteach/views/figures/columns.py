"""Illustrations and charts for the lessons on short and slender columns."""

import math
from typing import Any

from rcteach.calc import InputError, Value
from rcteach.calc.inputs import read_value
from rcteach.calc.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from rcteach.language import tr, tr_in
from rcteach.mechanics import buckling
from rcteach.mechanics.roots import root
from rcteach.members.column_biaxial import column_biaxial
from rcteach.members.column_rect import column_rect
from rcteach.members.common.figures import ColumnFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.charts import Chart, new_axes
from rcteach.views.drawings.slender import FOOT, draw_buckled
from rcteach.views.figures import lesson_figure


@lesson_figure
def tied_and_spiral() -> Canvas:
    canvas = Canvas(
        650, 290, tr("A tied and a spiral column after the shell has broken, and their load against shortening")
    )
    for x, name, tied in ((70, tr_in("column", "Tied"), True), (210, tr_in("column", "Spiral"), False)):
        waist = 14 if tied else 27
        side = [(38, 50), (38, 115), (waist, 135), (waist, 175), (38, 195), (38, 260)]
        canvas.shape(*((x + dx, y) for dx, y in side), *((x - dx, y) for dx, y in side[::-1]), shade=0.16, edge=INK)
        canvas.arrow((x, 14), (x, 46), PUSH)
        canvas.text(x, 276, name)
        for sign in (-1, 1):
            bulge = 9 * tied
            middle = ((x + sign * (24 + bulge * (1 - math.cos(math.pi * n / 6))), 125 + 5 * n) for n in range(13))
            canvas.line((x + sign * 24, 50), *middle, (x + sign * 24, 260), width=2.5)
    for y in (65, 125, 185, 245):
        canvas.line((42, y), (98, y), colour=PULL, width=2)
    canvas.line(*((210 + 28 * (-1) ** n, 55 + 5 * n) for n in range(41)), colour=PULL, width=1.5)
    canvas.line((320, 40), (320, 245), (635, 245))
    canvas.text(305, 140, tr("Load"), up=True)
    canvas.text(478, 262, tr("Shortening (a sketch, not to scale)"))
    rise = [(320 + 7 * n, 245 - 160 * (1 - (1 - n / 10) ** 2)) for n in range(11)]
    canvas.line(*rise, (398, 92), (406, 130), (412, 215), colour=PUSH, width=2.2)
    canvas.line((390, 85), (405, 89), (425, 99), (455, 96), (510, 86), (570, 81), (615, 82), colour=PULL, width=2.2)
    canvas.text(390, 68, tr("the shell breaks"), colour=GREY)
    canvas.text(420, 195, tr("tied: sudden collapse"), "start", PUSH)
    canvas.text(540, 112, tr("spiral: the core holds"), colour=PULL)
    return canvas


def _diagram(code: str, **givens: Any) -> ColumnFigure:
    figure = column_rect(code=code, Pn="0 kN", **givens).figure
    assert isinstance(figure, ColumnFigure)
    return figure


@lesson_figure
def column_diagram(b: str, h: str, layers: str, fc: str, fy: str, codes: list[str], units: str = "us") -> Chart:
    """The nominal interaction diagram with its landmarks, and each code's design curve."""
    axes = new_axes(
        tr("moment ({unit})", unit=MOMENT.label(units)), tr("axial load ({unit})", unit=FORCE.label(units)), 4.6
    )
    figures = [_diagram(code, b=b, h=h, layers=layers, fc=fc, fy=fy) for code in codes]

    def shown(*points: tuple[float, float]) -> tuple[list[float], list[float]]:
        return [M / MOMENT.size[units] for M, _ in points], [P / FORCE.size[units] for _, P in points]

    first, lines = figures[0], []
    axes.plot(*shown(*first.nominal), color="0.2", label=tr_in("curve", "nominal"))
    for code, figure, style in zip(codes, figures, ("--", "-.", ":") * len(codes), strict=False):
        axes.plot(*shown(*figure.design), style, label=tr("design, {title}", title=column_rect.edition(code).title))
    marks = {
        tr("squash load"): first.nominal[-1],
        tr_in("point", "balanced"): first.balanced,
        tr("pure bending"): first.point,
    }
    for name, (M, P) in (marks | {tr("pure tension"): first.nominal[0]}).items():
        (x,), (y,) = shown((M, P))
        axes.plot(x, y, "o", color="0.2")
        axes.annotate(name, (x, y), (9, -11 if P < 1 else 2), textcoords="offset points")
        lines.append(
            tr(
                "{name}: Pn = {P}, Mn = {M}",
                name=name,
                P=Value(round(P), FORCE).text(units),
                M=Value(round(M, -3), MOMENT).text(units),
            )
        )
    axes.axhline(0, color="0.5", linewidth=0.8)
    axes.set_xlim(0, 1.2 * max(shown(*first.nominal)[0]))
    axes.legend(frameon=False, loc="upper right")
    return Chart(axes, "\n".join(lines))


@lesson_figure
def column_design_chart(fc: str, fy: str, gamma: float, code: str = "aci318-77") -> Chart:
    """Design curves for any tied rectangle with equal steel on two faces, `gamma`·h apart."""
    gamma = read_value(gamma, NUMBER).number
    if not 0 < gamma < 1:
        raise InputError(
            tr("gamma is the distance between the two layers over the depth. Give a number between 0 and 1.")
        )
    side, lines = 1000, []
    force = read_value(fc, STRESS).number * side**2
    axes = new_axes("$R_u = M_u/(f'_c A_g h)$", "$K_u = P_u/(f'_c A_g)$", 5.4)
    for percent in range(1, 9):
        half = Value(percent * side**2 / 200, AREA).text("si")
        layers = "; ".join(f"{half} @ {side * (1 + sign * gamma) / 2} mm" for sign in (-1, 1))
        design = _diagram(code, b=f"{side} mm", h=f"{side} mm", layers=layers, fc=fc, fy=fy).design
        R, K = [M / force / side for M, _ in design], [P / force for _, P in design]
        axes.plot(R, K, color="C0", linewidth=1.6 if percent % 2 == 0 else 0.9)
        axes.annotate(rf"$\rho_g$ = {percent} %", (0, max(K)), (4, 3), textcoords="offset points", fontsize=9)
        lines.append(
            tr(
                "{percent} %: greatest Ku = {K}, greatest Ru = {R}",
                percent=percent,
                K=f"{max(K):.3f}",
                R=f"{max(R):.3f}",
            )
        )
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.set_title(rf"{column_rect.edition(code).title}: $f'_c$ = {fc}, $f_y$ = {fy}, $\gamma$ = {gamma:g}", size=10)
    axes.minorticks_on()
    axes.grid(which="minor", alpha=0.1)
    return Chart(axes, "\n".join(lines))


@lesson_figure
def bresler_accuracy(b: str, h: str, bars: str, faces: str, edge: str, fc: str, fy: str, distances: list[str]) -> Chart:
    """Bresler's strength over the exact one, as a load at each distance swings from along h to along b."""
    axes, lines = (
        new_axes(tr("direction of the load from the $y$ axis (degrees)"), tr("Bresler's strength / exact"), 3.4),
        [],
    )
    givens: dict[str, Any] = {"b": b, "h": h, "bars": bars, "faces": faces, "edge": edge, "fc": fc, "fy": fy}
    angles = range(0, 91, 5)
    for distance, style in zip(distances, ("-", "--", "-.", ":") * len(distances), strict=False):
        e, ratios = read_value(distance, LENGTH).number, []
        for angle in map(math.radians, angles):
            ex, ey = Value(e * math.sin(angle), LENGTH), Value(e * math.cos(angle), LENGTH)
            ratios.append(column_biaxial(ex=ex, ey=ey, **givens).accuracy)
        axes.plot(angles, ratios, style, label=f"$e$ = {distance}")
        lines.append(
            tr(
                "e = {distance}: from {least} to {most}",
                distance=distance,
                least=f"{min(ratios):.2f}",
                most=f"{max(ratios):.2f}",
            )
        )
    axes.axhline(1, color="0.5", linewidth=0.8)
    axes.set(xlim=(0, 90), xticks=range(0, 91, 15))
    axes.legend(frameon=False)
    return Chart(axes, "\n".join(lines))


@lesson_figure
def buckled_shapes() -> Canvas:
    canvas = Canvas(650, 300, tr("Five columns buckling, with their effective length factors"))
    pin = 1e6
    cases = (("braced", 0, 0), ("braced", pin, 0), ("braced", pin, pin), ("sway", 0, 0), ("sway", pin, 0))
    for index, (frame, top, foot) in enumerate(cases):
        x = 60 + 125 * index
        draw_buckled(canvas, x, frame, top, foot)
        for psi, end, y in ((top, x + 36 * (frame == "sway"), 70), (foot, x, FOOT)):
            if psi:
                canvas.dot(end, y, 5)
            else:
                canvas.box(end - 18, y - 4, 36, 8, shade=0.8, edge=INK)
        canvas.text(x + 10, 276, f"k = {math.pi / buckling.critical(frame, top, foot):.1f}")
    canvas.text(190, 12, tr("Braced: the top cannot move sideways"), colour=GREY)
    canvas.text(515, 12, tr("Sway: it can"), colour=GREY)
    return canvas


@lesson_figure
def slender_load_paths() -> Chart:
    """Three elastic columns of one section, loaded at one eccentricity until they meet its nominal diagram."""
    givens = {"b": "14 in", "h": "14 in", "layers": "3-#8 @ 2.5 in; 3-#8 @ 11.5 in", "fc": "4000 psi", "fy": "60 ksi"}
    kip, foot, inch = FORCE.size["us"], MOMENT.size["us"], LENGTH.size["us"]
    nominal, e, lines = _diagram("aci318-77", **givens).nominal, 3 * inch, []
    rigidity = 0.4 * 57 * math.sqrt(4000) * 14**4 / 12 * kip * inch**2
    axes = new_axes(tr("moment at mid-height (kip·ft)"), tr("axial load (kip)"), 4.2)
    axes.plot(
        [M / foot for M, _ in nominal], [P / kip for _, P in nominal], color="0.2", label=tr("the section's strength")
    )
    for feet, style in ((4, "-"), (16, "--"), (28, "-.")):
        critical = math.pi**2 * rigidity / (12 * feet * inch) ** 2

        def moment(P: float, critical: float = critical) -> float:
            return P * e * buckling.braced_magnifier(P / critical, 1)

        def excess(P: float) -> float:
            return moment(P) - column_rect(code="aci318-77", Pn=Value(P, FORCE), **givens).value("Mn").number

        failure = root(excess, kip, min(0.99 * critical, 0.9 * nominal[-1][1]))
        loads = [failure * step / 40 for step in range(1, 41)]
        x, y = [0, *(moment(P) / foot for P in loads)], [0, *(P / kip for P in loads)]
        axes.plot(x, y, style, marker="o", markevery=[40], label=tr("{feet} ft long", feet=feet))
        lines.append(
            tr(
                "{feet} ft: fails at {load} kip, with a moment of {moment} kip·ft",
                feet=feet,
                load=f"{y[-1]:.0f}",
                moment=f"{x[-1]:.0f}",
            )
        )
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.legend(frameon=False)
    return Chart(axes, "\n".join(lines))
