"""Illustrations and charts for the lesson on design methods."""

from rcteach.calc import Value
from rcteach.calc.units import MOMENT
from rcteach.language import tr, tr_in
from rcteach.members.beam_flexure import beam_flexure
from rcteach.members.factored_moment import factored_moment
from rcteach.members.moment_curvature import moment_curvature
from rcteach.members.reliability_index import reliability_index
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.charts import Chart, new_axes
from rcteach.views.drawings.reliability import bell
from rcteach.views.figures import lesson_figure

_BEAM = {"b": "12 in", "h": "22 in", "d": "19.5 in", "As": "3-#7", "fc": "3500 psi", "fy": "60 ksi"}


@lesson_figure
def two_design_methods() -> Canvas:
    canvas = Canvas(650, 265, tr("Working stress and strength design, each on a beam's moment-curvature curve"))
    beam = moment_curvature(code="aci318-77", **_BEAM)
    curve = ((0, 0), *beam.figure.cracked)  # type: ignore[attr-defined]
    most_kappa, most = curve[-1]
    working = (
        (0.4 * beam.value("M_y").number / most, tr("permissible stress reached"), PULL),
        (0.34, tr("service load"), PUSH),
    )
    strength = (
        (0.9, tr("design strength: φ × strength"), PULL),
        (0.78, tr("factored load"), PUSH),
        (0.5, tr("service load"), GREY),
    )
    for left, title, levels in ((35, tr("Working stress"), working), (360, tr("Strength design"), strength)):
        canvas.text(left + 135, 12, title)
        canvas.line((left, 30), (left, 235), (left + 275, 235), colour=GREY)
        canvas.text(left - 14, 135, tr("moment"), colour=GREY, up=True)
        canvas.text(left + 135, 250, tr("curvature"), colour=GREY)
        canvas.line(*((left + 260 * kappa / most_kappa, 235 - 185 * M / most) for kappa, M in curve), width=2)
        canvas.dot(left + 260, 50, 4)
        canvas.text(left + 260, 37, tr_in("label", "strength"), "end")
        for share, name, colour in levels:
            y = 235 - 185 * share
            canvas.line((left, y), (left + 70, y), colour=colour, width=1.6, dashed=True)
            canvas.text(left + 76, y + (-3 if colour == PULL else 3 if colour == PUSH else 0), name, "start", colour)
    canvas.arrow((420, 235 - 185 * 0.5), (420, 235 - 185 * 0.78), PUSH, 1.4)
    canvas.arrow((420, 54), (420, 235 - 185 * 0.9), PULL, 1.4)
    return canvas


@lesson_figure
def scatter_of_strength() -> Canvas:
    canvas = Canvas(650, 215, tr("The normal curve of the strengths of many like beams, with its mean and its scatter"))
    centre, width, base = 340, 72, 165
    canvas.shape(*bell(centre, width, base, 130), colour=PULL)
    canvas.arrow((20, base), (640, base), INK, 1)
    canvas.text(640, base + 14, tr_in("label", "strength"), "end", GREY)
    for x, top, name in ((centre, 35, tr("mean, μ")), (centre - 1.3 * width, 109, tr_in("curve", "nominal"))):
        canvas.line((x, base + 4), (x, top), dashed=True)
        canvas.text(x, base + 15, name)
    canvas.across(centre, centre + width, base - 79, "σ", side=1)
    canvas.across(centre - width, centre + width, base + 30, tr("about two beams in three"), side=1)
    canvas.text(centre + 60, 45, tr("the higher the curve, the more beams"), "start", GREY)
    canvas.text(100, base - 24, tr("a few are weak"), colour=GREY)
    return canvas


@lesson_figure
def reliability_by_live_share(codes: list[str], single: float, **statistics: float) -> Chart:
    """β of beams that just meet each code, and of those whose strength is `single` times the service moment."""
    axes = new_axes(tr("live load's share of the service moment"), tr("reliability index $\\beta$"), 3.5)
    # At a share of 1/9, 1.4D stops governing.
    shares = sorted({step / 20 for step in range(19)} | {1 / 9})
    loads = [{"MD": Value(1e8 * (1 - share), MOMENT), "ML": Value(1e8 * share, MOMENT)} for share in shares]
    strengths = {tr("One factor of {factor}", factor=f"{single:g}"): [single * 1e8] * len(shares)}
    for code in codes:
        ductile = beam_flexure(code=code, **_BEAM)
        moments = (factored_moment.solve(load, code).value("Mu").number for load in loads)
        strengths[ductile.code.title] = [Mu / ductile.phi for Mu in moments]
    lines = []
    for index, (name, needed) in enumerate(strengths.items()):
        pairs = zip(needed, loads, strict=True)
        betas = [reliability_index.solve({"Mn": Value(Mn, MOMENT), **load, **statistics}).beta for Mn, load in pairs]
        axes.plot(shares, betas, ("--", "-", "-.", ":")[index % 4], label=name)
        lines.append(
            tr("{name}: β from {least} to {most}", name=name, least=f"{min(betas):.2f}", most=f"{max(betas):.2f}")
        )
    axes.set(xlim=(0, 0.9), ylim=(2, None))
    axes.legend(frameon=False, loc="lower left", ncols=3)
    return Chart(axes, "\n".join(lines))
