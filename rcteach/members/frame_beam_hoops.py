"""The hoops of a beam in a special moment frame."""

from sympy import Min

from rcteach.calc import Compare, Formula, Input, Sheet, as_written
from rcteach.codes.seismic import V_half, l_hinge, s_first, s_limit
from rcteach.codes.shear import Nu, Vc, Vs, s, s_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.capacity import BEAM_SHEAR, HOGGING, SAGGING, V_gravity, V_sway, Ve
from rcteach.mechanics.floors import ln, wu
from rcteach.members import calculator
from rcteach.members.common import frame_beams, frame_hoops, inputs, shear
from rcteach.members.common.figures import labelled
from rcteach.members.common.frame_figures import SwayBeamFigure
from rcteach.members.common.frame_hoops import Vc_hinge
from rcteach.members.common.shear import s_req

s_end = s.sub("end", tr("spacing in the end zones, at most"))
s_mid = s.sub("mid", tr("spacing between the end zones, at most"))
V_mid = Ve.sub("mid", tr("shear where an end zone stops"))
Vs_mid = Vs.sub("mid", tr("shear that the stirrups must carry there"))
s_req_mid = s.sub("v", tr("spacing for strength there"))

with as_written():
    # Each with no share for the hoops, and with one.
    AT_ENDS = Formula(s_end, Min(shear.s_least, s_limit)), Formula(s_end, Min(s_req, shear.s_least, s_limit))
    BETWEEN = Formula(s_mid, Min(shear.s_least, s_max)), Formula(s_mid, Min(s_req_mid, shear.s_least, s_max))
    PAST_ZONE = Formula(V_mid, Ve - wu * l_hinge)


@calculator(
    tr("Hoops for a frame's beam"),
    inputs=(
        *(inputs.bw, inputs.h, inputs.d, *frame_beams.BARS, inputs.fc, inputs.fy, shear.STIRRUP_STEEL, shear.LEGS),
        *(Input(ln, inputs.L.low, inputs.L.high), inputs.line_load(wu)),
        *(inputs.moment(hinge.Mpr) for hinge in (HOGGING, SAGGING)),
    ),
    results=(Ve, s_end, s_mid, l_hinge, s_first, V_sway, Vc, Vc_hinge, s_req, s_limit, V_mid),
    needs=(*frame_hoops.PROVISIONS, "frame_span", "hinge_length", "hinge_concrete", "beam_hoops"),
)
def frame_beam_hoops(sheet: Sheet) -> None:
    """The shear when both ends hinge at the moments from probable-moment, and the widest spacings that carry it.

    The two ends are alike, and there is no axial load. wu is the factored gravity load that acts with the earthquake.
    """
    inputs.in_order(sheet, v.d, v.h)
    sheet.heading(tr("The shear when both ends hinge"))
    sheet.apply("frame_span")
    sheet.work(*BEAM_SHEAR)
    if sheet[V_gravity] > sheet[V_sway]:
        sheet.note(
            tr("Gravity moves the greatest sagging moment into the span. A hinge there would need close hoops too.")
        )
    frame_hoops.begin(sheet)
    sheet.put(Nu, 0.0)
    shear.concrete(sheet, enough_stirrups=True)

    sheet.heading(tr("The end zones"))
    sheet.apply("hinge_length", "hinge_concrete")
    lost = sheet.decide(
        Compare(V_sway, "≥", V_half),
        tr("the earthquake governs, so the concrete does not count."),
        tr("the concrete counts."),
    )
    needed = frame_hoops.in_hinge(sheet, "hinge_concrete", not lost)
    sheet.put(v.db, min(frame_beams.diameters(sheet)))
    sheet.note(tr("The smallest main bar has d_b = {db}."))
    sheet.apply("beam_hoops")
    sheet.calc(AT_ENDS[needed])

    if 2 * sheet[l_hinge] < sheet[ln]:
        sheet.heading(tr("Between the end zones"))
        sheet.calc(PAST_ZONE)
        needed = frame_hoops.for_strength(sheet, V_mid, Vc, Vs_mid, s_req_mid)
        with sheet.written({Vs: Vs_mid}):
            sheet.apply("stirrup_spacing")
        sheet.calc(BETWEEN[needed])
    else:
        sheet.note(tr("The end zones meet, so their spacing runs the whole span."))
    span, load, force, zone = labelled(sheet, ln, wu, Ve, l_hinge)
    moments, far = labelled(sheet, HOGGING.Mpr, SAGGING.Mpr), sheet[V_sway] - sheet[V_gravity]
    sheet.figure = SwayBeamFigure(span, load, moments, force, far, zone, labelled(sheet, s_end, s_mid))
