"""A solid one-way slab that runs over several supports."""

from itertools import accumulate

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import AREA, LENGTH, MOMENT
from rcteach.codes.bars import Bars, one_bar
from rcteach.codes.detailing import h_min
from rcteach.codes.shear import Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.floors import ln, s
from rcteach.members import calculator
from rcteach.members.common import coefficients
from rcteach.members.common import slab_strip as strip
from rcteach.members.common.coefficients import M_end, M_ext, M_first, M_int, M_mid, Span, wD
from rcteach.members.common.figures import labelled
from rcteach.members.common.floors import CRITICAL_SHEAR, Run, SlabFigure, V_face, qL
from rcteach.members.common.shear import phiVc

support = Var("support", LENGTH, tr("width of each support"), "b_s")
ZONES = {
    M_ext: tr("top, outer support"),
    M_end: tr("bottom, end span"),
    M_first: tr("top, first inner support"),
    M_mid: tr("bottom, inner spans"),
    M_int: tr("top, other supports"),
}
SPACINGS = {moment: s.sub(moment.name[2:], tr("spacing: {zone}", zone=zone)) for moment, zone in ZONES.items()}
# How far top bars run from the face, as shares of the clear span. These are custom, not code.
OUTER_REACH, INNER_REACH = 0.25, 0.3

with as_written():
    CENTRES = Formula(v.L, ln + support, tr("Span, centre to centre"))


@calculator(
    tr("Continuous one-way slab"),
    inputs=(
        coefficients.SPANS,
        Input(support, "50 mm", "3 m"),
        choice("ends", tr("what holds the two outer ends"), "unrestrained", "spandrel"),
        *(strip.STRIP, strip.THICKNESS, strip.COVER, strip.MAIN_BAR, strip.CROSS_BAR),
        *strip.MATERIALS_AND_LOADS,
    ),
    results=(
        *(h_min, wD, *coefficients.RESULTS, v.d, v.As_min, strip.s_max, *SPACINGS.values()),
        *(Vu, phiVc, strip.As_dist, strip.s_dist),
    ),
    needs=(*strip.PROVISIONS, *coefficients.PROVISIONS),
)
def continuous_slab(sheet: Sheet) -> None:
    """The bars of a slab over two or more nearly equal clear spans, by the code's coefficients, on a strip b wide.

    Like places get like bars, for the greatest moment among them. qD leaves out the slab's own weight.
    """
    lengths = sheet.givens["spans"].numbers
    if min(lengths) <= 4 * sheet[v.h]:
        sheet.refuse(tr("One of spans is so short beside h = {h} that this is a deep member. Reduce h."))
    _thickness(sheet, lengths)
    sheet.heading(tr("Load on the strip"))
    sheet.work(*strip.LOADS)
    coefficients.require_in_range(sheet, qL)
    spans = coefficients.analyse(sheet, "slab").spans
    strip.prepare(sheet, one_bar(sheet.givens["bar"]))
    # With three spans, both inner supports are first ones.
    zones = [zone for zone in ZONES if sheet.get(zone) and (zone is not M_int or len(spans) > 3)]
    chosen = _design(sheet, zones)
    first = M_ext if M_ext in chosen else M_end
    at_supports = [
        chosen[first],
        *(chosen[M_first if n in (1, len(spans) - 1) else M_int] for n in range(1, len(spans))),
    ]
    at_supports.append(chosen[first])
    _shear(sheet, spans, at_supports)
    sheet.note(
        tr(
            "By custom, top bars run {inner_reach} of the longer clear span past each face of an inner "
            "support, and {outer_reach} of the span from an outer one. Bottom bars run into the supports. "
            "Check their anchorage.",
            inner_reach=INNER_REACH,
            outer_reach=OUTER_REACH,
        )
    )
    sheet.figure = _figure(sheet, lengths, chosen, at_supports, strip.cross_bars(sheet))


def _thickness(sheet: Sheet, lengths: list[float]) -> None:
    cases = [(max(lengths[0], lengths[-1]), "one-end-continuous")]
    cases += [(length, "both-ends-continuous") for length in lengths[1:-1]]

    def least(paper: Sheet, length: float, supports: str) -> float:
        paper.put(ln, length)
        paper.calc(CENTRES)
        strip.thickness(paper, supports)
        return paper[h_min]

    length, supports = max(cases, key=lambda case: least(sheet.scratch(), *case))
    sheet.heading(
        tr("Thickness: an end span governs") if supports == cases[0][1] else tr("Thickness: an inner span governs")
    )
    least(sheet, length, supports)
    sheet.check(strip.THICK_ENOUGH, "slab_thickness")


def _design(sheet: Sheet, zones: list[Var]) -> dict[Var, Bars]:
    """Works the greatest moment in full, and tabulates all of them."""
    greatest, chosen = max(zones, key=sheet.__getitem__), {}
    sheet.heading(tr("Main bars for the greatest moment: {zone}", zone=ZONES[greatest]))
    rows: dict[Var, list[str | Value]] = {}
    for zone in sorted(zones, key=lambda zone: zone is not greatest):
        paper = sheet if zone is greatest else sheet.scratch()
        paper.put(v.Mu, sheet[zone])
        chosen[zone] = bars = strip.choose(paper)
        strip.verify(paper, bars)
        sheet.put(SPACINGS[zone], bars.spacing)
        rows[zone] = [
            ZONES[zone].capitalize(),
            Value(sheet[zone], MOMENT),
            Value(paper[As_req], AREA),
            Value(paper[s], LENGTH),
            Value(bars.number, AREA),
            Value(paper[v.phiMn], MOMENT),
        ]
    sheet.heading(tr("The same steps at every section"))
    sheet.table(tr("Main bars"), (tr("Place"), "M_u", "A_s,req", "s", "A_s", "φM_n"), (rows[zone] for zone in zones))
    return chosen


def _shear(sheet: Sheet, spans: tuple[Span, ...], at_supports: list[Bars]) -> None:
    """Where V_c depends on the steel, the greatest shear need not be the worst, so every face is tried."""

    def usage(paper: Sheet, shear: float, bars: Bars) -> float:
        paper.put(V_face, shear)
        paper.put(v.As, bars)
        paper.note(tr("At the worst face the shear is {V_face}, and the tension steel is {As}."))
        paper.calc(CRITICAL_SHEAR)
        strip.check_shear(paper)
        return paper[Vu] / paper[phiVc]

    faces = [(span.shears[side], at_supports[n + side]) for n, span in enumerate(spans) for side in (0, 1)]
    worst = max(dict.fromkeys(faces), key=lambda face: usage(sheet.scratch(), *face))
    sheet.heading(tr("Shear"))
    usage(sheet, *worst)


def _figure(
    sheet: Sheet, lengths: list[float], chosen: dict[Var, Bars], at_supports: list[Bars], cross: Bars
) -> SlabFigure:
    width, last = sheet[support], len(lengths)
    faces = [(x, x + width) for x in accumulate((length + width for length in lengths), initial=0.0)]
    clear = [(left, left + length) for (_, left), length in zip(faces, lengths, strict=False)]
    runs = [
        Run(chosen[M_end if n in (0, last - 1) else M_mid], False, left - 0.45 * width, right + 0.45 * width)
        for n, (left, right) in enumerate(clear)
    ]
    for n, (left, right) in enumerate(faces):
        if 0 < n < last:
            reach = INNER_REACH * max(lengths[n - 1 : n + 1])
            runs.append(Run(at_supports[n], True, left - reach, right + reach))
        elif M_ext in chosen and n == 0:
            runs.append(Run(at_supports[n], True, left + width / 5, right + OUTER_REACH * lengths[0]))
        elif M_ext in chosen:
            runs.append(Run(at_supports[n], True, left - OUTER_REACH * lengths[-1], right - width / 5))
    held = tuple(M_ext in chosen or 0 < n < last for n in range(last + 1))
    h, d = labelled(sheet, v.h, v.d)
    return SlabFigure(faces[-1][1], tuple(faces), held, tuple(clear), h, d, tuple(runs), cross)
