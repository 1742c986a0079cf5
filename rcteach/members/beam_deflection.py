"""The deflection of a beam under service load, at once and over the years."""

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import choice, read_value
from rcteach.calc.units import LENGTH, NUMBER, UNIT_WEIGHT, pretty_unit
from rcteach.codes.deflection import LIMITS, delta_allow, duration, lambda_delta, weight
from rcteach.language import tr, tr_in
from rcteach.mechanics import symbols as v
from rcteach.mechanics.cracked import Icr, kd
from rcteach.mechanics.deflection import M_onset, Span
from rcteach.mechanics.transformed import MODULAR_RATIO, Ig
from rcteach.members import calculator
from rcteach.members.beam_load import wc
from rcteach.members.beam_min_depth import DIVISORS
from rcteach.members.common import bending, deflection, hollow, inputs
from rcteach.members.common.deflection import DEAD, LIVE, SUSTAINED, TOTAL, As_c_ends, As_ends, Loading, sustained
from rcteach.members.common.figures import labelled
from rcteach.members.common.inputs import optional
from rcteach.members.common.service import DeflectionFigure

points = Var("points", NUMBER, tr("number of point loads"), "N")
lam = Var("lam", NUMBER, tr("factor for lightweight concrete"), "λ")
delta_long = Var("delta_long", LENGTH, tr("added by creep and shrinkage"), "Δ_long")
delta_after = Var("delta_after", LENGTH, tr("deflection after partitions are built"), "Δ_after")
delta_final = Var("delta_final", LENGTH, tr("deflection in the end"), "Δ_final")
MONTHS = {"3-months": 3, "6-months": 6, "1-year": 12, "5-years": 60}
ENDS = {"one-end-continuous": 1, "both-ends-continuous": 2}
LIGHTWEIGHT = read_value("135 pcf", UNIT_WEIGHT).number
STEPS = 24

with as_written():
    LIGHT_RUPTURE = Formula(v.fr, lam * v.fr, tr("Modulus of rupture, reduced for lightweight concrete"))
    LIVE_PART = Formula(LIVE.delta, TOTAL.delta - DEAD.delta)
    LONG_TERM = (
        Formula(delta_long, lambda_delta * SUSTAINED.delta),
        Formula(delta_after, delta_long + LIVE.delta),
        Formula(delta_final, delta_long + TOTAL.delta),
    )


@calculator(
    tr("Deflection of a beam"),
    inputs=(
        *(inputs.b, inputs.h, inputs.d, inputs.As, inputs.fc, inputs.L),
        *(inputs.line_load(DEAD.w), inputs.line_load(LIVE.w)),
        *map(optional, (inputs.As_c, inputs.d_c, inputs.bf, inputs.hf, *map(inputs.size, hollow.VOID))),
        Input(wc, "1440 kg/m^3", "160 pcf", optional=True, usual=("90 pcf", "160 pcf")),
        Input(lam, "0.75", "1", optional=True),
        choice("supports", tr("how the ends are held"), *DIVISORS, default="simple"),
        *(Input(loading.P, "0", "1e6 kN", optional=True) for loading in (DEAD, LIVE)),
        Input(points, "1", "3", optional=True, usual=("1", "3"), whole=True),
        *(optional(inputs.moment(end, "0")) for end in (*DEAD.ends, *LIVE.ends)),
        *map(optional, (*map(inputs.steel, As_ends), inputs.steel(As_c_ends, "0"))),
        Input(sustained, "0", "1", optional=True, usual=("0", "1")),
        choice(duration.name, tr("time under load"), *MONTHS, optional=True),
        choice("member", tr("kind of member"), *LIMITS, optional=True),
    ),
    results=(
        *(v.Mcr, Icr, DEAD.delta, LIVE.delta, TOTAL.delta, v.Ec, v.n, Ig, kd, DEAD.Ma, TOTAL.Ma, DEAD.Ie, TOTAL.Ie),
        *(SUSTAINED.delta, lambda_delta, delta_long, delta_after, delta_final, delta_allow),
    ),
    needs=("effective_inertia", "long_term_multiplier"),
)
def beam_deflection(sheet: Sheet) -> None:
    """The deflection at midspan, or at a cantilever's tip. wD includes the beam's own weight, and no load is factored.

    PD and PL act at midspan or at the tip; `points` puts two or three such loads at equal spacing. A continuous span
    needs the hogging moments and the top steel at its supports: MD_1, ML_1 and As_1, and the same for support 2.
    Give `sustained` for the long-term deflection, and `member` to have the code's limit checked.
    void_b and void_h make a rectangle hollow, with the void at its centre.
    """
    span = _span(sheet)
    hollow.require_possible(sheet)
    _materials(sheet)
    sheet.heading(tr("The section at the root") if span.cantilever else tr("The section at midspan"))
    deflection.section(sheet)
    for end in range(span.ends):
        deflection.support_section(sheet, end)
    sheet.heading(tr("Dead load"))
    if span.cantilever:
        sheet.note(tr("The root is taken not to rotate. Any rotation of the support adds to these deflections."))
    elif span.points:
        places = tr("P acts at midspan."), tr("P acts at each third point."), tr("P acts at each quarter point.")
        sheet.note(places[span.points - 1])
    deflection.immediate(sheet, span, DEAD)
    sheet.heading(tr("Dead and live load"))
    deflection.immediate(sheet, span, TOTAL)
    if any(sheet[end] < sheet[TOTAL.Ma] for end in TOTAL.ends[: span.ends]):
        sheet.note(tr("A support has less moment than the midspan, so the average may overstate the span's stiffness."))
    sheet.calc(LIVE_PART)
    if sustained in sheet:
        _long_term(sheet, span)
    if "member" in sheet.givens:
        _limit(sheet, sheet.givens["member"])
    _draw(sheet, span)


def _span(sheet: Sheet) -> Span:
    """Refuse what is impossible or beyond the method, and say what kind of span this is."""
    bending.require_possible(sheet)
    for top in (v.As_c, As_c_ends):
        if sheet.get(top) and v.d_c not in sheet:
            inputs.together(sheet, top, v.d_c)
    for steel in (v.As, v.As_c, *As_ends, As_c_ends):
        if sheet.get(steel) > sheet[v.b] * sheet[v.d] / 2:
            sheet.refuse(
                tr("{name} = {area} is over half the web's area. Check its unit, and b and d.", name=steel.name),
                area=sheet.known[steel.name],
            )
    supports, loaded = sheet.givens["supports"], DEAD.P in sheet or LIVE.P in sheet
    span = Span(supports == "cantilever", round(sheet.get(points, 1)) * loaded, ENDS.get(supports, 0))
    if duration in sheet:
        inputs.together(sheet, duration, sustained)
    if points in sheet and not loaded:
        sheet.refuse(tr("With points, also give PD or PL (the size of each point load)."))
    if span.cantilever and span.points > 1:
        sheet.refuse(tr("A cantilever takes one point load here, at its tip. Leave points out."))
    if span.cantilever and v.hf in sheet:
        sheet.refuse(tr("A cantilever's flange is in tension, and cracks. Leave out bf and hf, and use the web alone."))
    for end, needed in enumerate(zip(DEAD.ends, LIVE.ends, As_ends, strict=True)):
        names = ", ".join(var.name for var in needed)
        if end < span.ends and not all(var in sheet for var in needed):
            sheet.refuse(
                tr(
                    "With supports = {supports}, give the hogging moments and top steel there: {names}.",
                    supports=supports,
                    names=names,
                )
            )
        if end >= span.ends and any(var in sheet for var in needed):
            sheet.refuse(
                tr(
                    "With supports = {supports}, support {end} is not continuous. Leave out {names}.",
                    supports=supports,
                    end=end + 1,
                    names=names,
                )
            )
    if As_c_ends in sheet and not span.ends:
        sheet.refuse(tr("As_c_ends is for a continuous span. Leave it out, or change supports."))
    for loading in (DEAD, LIVE):
        if loaded:
            sheet.put(loading.P, sheet.get(loading.P))
        if deflection.sag(sheet, span, loading, 0.5) < 0:
            names = tr(" and ").join(var.name for var in loading.ends[: span.ends])
            sheet.refuse(
                tr(
                    "Under {names}, the midspan would rise, and this method is for a span that sags. Use "
                    "the pattern that loads this span, and check {name} and L.",
                    names=names,
                    name=loading.w.name,
                )
            )
    return span


def _materials(sheet: Sheet) -> None:
    sheet.heading(tr("Materials"))
    if wc in sheet:
        unit = sheet.code.provisions["weight_unit"]
        sheet.put(weight, Value(sheet[wc], UNIT_WEIGHT).to(unit))
        sheet.note(tr("The code's formula takes w_c = {weight}, in {unit}.", unit=pretty_unit(unit)))
    sheet.apply("modulus_by_weight" if wc in sheet else "concrete_modulus", "steel_modulus")
    sheet.calc(MODULAR_RATIO)
    sheet.apply("rupture")
    if lam not in sheet and sheet.get(wc, LIGHTWEIGHT) < LIGHTWEIGHT * (1 - 1e-9):
        sheet.put(lam, 0.75)
        sheet.note(
            tr("Lightweight concrete cracks sooner. The lowest factor, λ = 0.75, is used; give lam for another.")
        )
    if lam in sheet:
        sheet.calc(LIGHT_RUPTURE)


def _long_term(sheet: Sheet, span: Span) -> None:
    sheet.heading(tr("Sustained load, creep and shrinkage"))
    deflection.immediate(sheet, span, SUSTAINED)
    sheet.put(v.As_c, sheet.get(v.As_c))
    if sheet.code.has("time_factor"):
        if duration not in sheet:
            sheet.refuse(tr("With sustained, also give duration: one of {months}.", months=", ".join(MONTHS)))
        sheet.put(duration, MONTHS[sheet.givens["duration"]])
        sheet.note(tr("The load stays for t = {duration} months."))
        sheet.apply("time_factor")
    else:
        sheet.note(tr("This edition has one multiplier, for the final deflection, whatever the duration."))
    with sheet.written({v.b: v.bf} if v.bf in sheet else {}):
        sheet.apply("long_term_multiplier")
    sheet.work(*LONG_TERM)


def _limit(sheet: Sheet, member: str) -> None:
    lasting, provision = LIMITS[member][1], f"deflection_{member}"
    if lasting and sustained not in sheet:
        sheet.refuse(
            tr(
                "The limit for {member} counts creep. Also give sustained ({meaning}), which may be 0.",
                member=tr_in("choice", member),
                meaning=sustained.meaning,
            )
        )
    sheet.heading(tr("The limit"))
    sheet.apply(provision)
    advice = tr("Deepen the beam, or add compression steel.") if lasting else tr("Deepen the beam.")
    sheet.check(
        Check(tr("Deflection"), Compare(delta_after if lasting else LIVE.delta, "≤", delta_allow), advice), provision
    )


def _draw(sheet: Sheet, span: Span) -> None:
    def shape(loading: Loading) -> tuple[float, ...]:
        rigidity = sheet[v.Ec] * sheet[loading.Ie]
        return tuple(deflection.sag(sheet, span, loading, step / STEPS) / rigidity for step in range(STEPS + 1))

    shapes = [shape(DEAD), shape(TOTAL)]
    if sustained in sheet:
        shapes.append(
            tuple(y + sheet[lambda_delta] * more for y, more in zip(shapes[1], shape(SUSTAINED), strict=True))
        )
    onset, moments = sheet.get(M_onset, sheet[v.Mcr]), [sheet[DEAD.Ma], sheet[TOTAL.Ma]]
    growth = max(1.2 * moments[1], 2 * sheet[v.Mcr]) / onset
    sheet.figure = DeflectionFigure(
        span,
        sheet[v.L],
        labelled(sheet, DEAD.w, LIVE.w),
        tuple(load for load in labelled(sheet, DEAD.P, LIVE.P) if load.number),
        tuple(zip(labelled(sheet, DEAD.delta, TOTAL.delta, delta_final), shapes, strict=True)),
        deflection.stiffness(sheet, [0.0, *(onset * growth ** (step / STEPS) for step in range(STEPS + 1))]),
        deflection.stiffness(sheet, moments),
        sheet[Ig],
        sheet[Icr],
    )
