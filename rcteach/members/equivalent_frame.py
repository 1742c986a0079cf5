"""The moments in a flat plate, by the equivalent frame method."""

from functools import cache

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.inputs import Several
from rcteach.calc.units import FORCE, MOMENT, NUMBER, SPAN, VOLUME
from rcteach.language import tr, tr_in
from rcteach.mechanics import flat_slabs as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.continuity import LoadedSpan
from rcteach.mechanics.punching import c1
from rcteach.members import calculator
from rcteach.members.common import flat_slabs as slab
from rcteach.members.common.floors import gravity_factors

spans = Var("spans", SPAN, tr("span"), "l")
q_light = Var("q_light", f.qu.dimension, tr("load on an empty span"), "q_e")
q_heavy = Var("q_heavy", f.qu.dimension, tr("load on a loaded span"), "q_p")
M_ext_centre = Var("M_ext_centre", MOMENT, tr("hogging moment at the edge column's centre"), "M_A")
M_int_centre = Var("M_int_centre", MOMENT, tr("hogging moment at the next column's centre"), "M_B")


@cache
def _pattern_loads(dead: float, live: float, share: float) -> tuple[Formula, Formula]:
    with as_written():
        return Formula(q_light, dead * slab.qD), Formula(q_heavy, q_light + share * (live * slab.qL))


@calculator(
    tr("Equivalent frame of a flat plate"),
    inputs=(Several(spans, "0.5 m", "50 m", most=6), *slab.JOINT, slab.DEAD, slab.LIVE),
    results=(f.qu, f.Kec, f.Ks, f.alpha_ec, M_ext_centre, M_int_centre, *slab.MOMENTS),
    needs=("combinations", "twisting_strip", "strip_shares"),
)
def equivalent_frame(sheet: Sheet) -> None:
    """One floor of an interior frame under gravity load, with no beams or drop panels, and all its columns alike.

    The named moments are those of the first span. The tables give every span's.
    """
    lengths = sheet.givens["spans"].numbers
    if len(lengths) < 2:
        sheet.refuse(tr("Give at least 2 spans, as in spans = 6 m, 7.5 m."))
    sheet.put(f.l1, min(lengths))
    slab.require_slab(sheet, c1, f.l1, 0.35)
    sheet.put(f.l1, lengths[0])
    slab.begin(sheet)
    patterns = _patterns(sheet, len(lengths))
    slab.equivalent_column(sheet)
    sheet.work(*f.SLAB_FACTORS)
    sheet.heading(tr("The frame"))
    members = _members(sheet, lengths)
    cases = tuple(f.analyse(members, sheet[f.Kec], [q * sheet[f.l2] for q in loads]) for loads in patterns)
    _moments(sheet, cases)
    sheet.heading(tr("Across the first span"))
    slab.strips(sheet)
    sheet.figure = slab.SlabFrameFigure(sheet[c1], sheet[v.h], sheet[f.columns] > 1.5, cases)


def _patterns(sheet: Sheet, count: int) -> list[list[float]]:
    """The load on each span: on all of them, then on alternate ones, then on each two neighbours."""
    share, everywhere = sheet.code.provisions["frame_patterns"], [sheet[f.qu]] * count
    if sheet[slab.live_ratio] <= share * (1 + SAME):
        sheet.note(
            tr(
                "The live load is at most {share} of the dead load, so it is enough to load every span at once.",
                share=share,
            )
        )
        return [everywhere]
    sheet.note(
        tr(
            "The live load is over {share} of the dead load. So also load alternate spans, and neighbouring pairs.",
            share=share,
        )
    )
    sheet.work(*_pattern_loads(*gravity_factors(sheet), share))
    loaded = [range(0, count, 2), range(1, count, 2), *(range(n, n + 2) for n in range(count - 1))]
    return [everywhere, *([sheet[q_heavy if n in each else q_light] for n in range(count)] for each in loaded)]


def _members(sheet: Sheet, lengths: list[float]) -> list[f.Member]:
    members, rows, trial = [], [], sheet.scratch()
    for number, length in enumerate(lengths, 1):
        trial.put(f.l1, length)
        trial.work(*f.SLAB_STIFFNESS, *f.SLAB_FACTORS)
        member = f.Member(length, trial[f.Ks], trial[f.carry], trial[f.fixed])
        held = member.fixed * sheet[f.qu] * sheet[f.l2] * length**2
        members.append(member)
        cells = Value(length, SPAN), Value(member.stiffness, VOLUME), Value(member.carry, NUMBER), Value(held, MOMENT)
        rows.append((str(number), *cells))
    sheet.table(tr("Each span, with its ends held"), (tr("Span"), "l_1", "K_s", "k_o", tr("Fixed-end moment")), rows)
    return members


def _moments(sheet: Sheet, cases: tuple[tuple[LoadedSpan, ...], ...]) -> None:
    sheet.note(
        tr("Release the joints until each balances, with K_ec at every one. This is where moment distribution ends.")
    )
    sheet.table(
        tr("Every span loaded: hogging moments at the column centres"),
        (tr("Span"), tr_in("end of a span", "Left"), tr_in("end of a span", "Right"), tr("Shear at the left")),
        (
            (str(n), Value(-each.left, MOMENT), Value(-each.right, MOMENT), Value(each.shears[0], FORCE))
            for n, each in enumerate(cases[0], 1)
        ),
    )
    face = sheet[c1] / 2
    worst = [
        (
            max(-each.moment(face) for each in span),
            max(0, *(each.peak[1] for each in span)),
            max(-each.moment(each.L - face) for each in span),
        )
        for span in zip(*cases, strict=True)
    ]
    sheet.table(
        tr("Design moments: the worst of all the patterns") if len(cases) > 1 else tr("Design moments"),
        (tr("Span"), tr("Hogging, left face"), tr("Sagging"), tr("Hogging, right face")),
        ((str(n), *(Value(moment, MOMENT) for moment in row)) for n, row in enumerate(worst, 1)),
    )
    for number, span in enumerate(zip(*cases, strict=True), 1):
        if min(each.peak[1] for each in span) < 0:
            sheet.note(
                tr("Span {number} can hog from end to end, so it needs top bars all the way across.", number=number)
            )
    named = (f.M_ext, f.M_pos, f.M_int, M_ext_centre, M_int_centre)
    for var, moment in zip(named, (*worst[0], -cases[0][0].left, -cases[0][0].right), strict=True):
        sheet.put(var, moment)
