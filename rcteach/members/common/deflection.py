"""The working for a span's stiffness, and for its immediate deflection at each stage of loading."""

from functools import cache
from typing import NamedTuple

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.units import FORCE, INERTIA, LENGTH, LINE_LOAD, MOMENT, NUMBER
from rcteach.language import tr, tr_in
from rcteach.mechanics import deflection, transformed
from rcteach.mechanics import symbols as v
from rcteach.mechanics.cracked import Icr
from rcteach.mechanics.deflection import Ie, M_ends, M_onset, Ma, P, Span, delta
from rcteach.mechanics.transformed import Ig
from rcteach.members.common import hollow, working_stress

sustained = Var("sustained", NUMBER, tr("sustained share of the live load"), "ψ")
As_ends = tuple(
    Var(f"As_{end}", v.As.dimension, tr("top steel at support {end}", end=end), f"A_s{end}") for end in (1, 2)
)
As_c_ends = Var("As_c_ends", v.As.dimension, tr("bottom steel at the supports"), "A'_se")


class Loading(NamedTuple):
    """The symbols for one set of loads, and for what they do."""

    w: Var
    P: Var
    ends: tuple[Var, ...]
    Ma: Var
    Ie: Var
    delta: Var

    def loads(self, span: Span) -> list[Var]:
        return [self.w, *[self.P] * bool(span.points), *self.ends[: span.ends]]

    @property
    def notation(self) -> dict[Var, Var]:
        general = (v.w, P, *M_ends, Ma, Ie, delta)
        return dict(zip(general, (self.w, self.P, *self.ends, self.Ma, self.Ie, self.delta), strict=True))


def _loading(mark: str, kind: str) -> Loading:
    return Loading(
        Var(f"w{mark}", LINE_LOAD, tr("{kind} load", kind=kind), f"w_{mark}"),
        Var(f"P{mark}", FORCE, tr("{kind} point load", kind=kind), f"P_{mark}"),
        tuple(
            Var(
                f"M{mark}_{end}",
                MOMENT,
                tr("{kind}-load moment at support {end}", kind=kind, end=end),
                f"M_{mark}{end}",
            )
            for end in (1, 2)
        ),
        Var(f"Ma_{mark}", MOMENT, tr("moment under {kind} load", kind=kind), f"M_{mark}"),
        Var(
            f"Ie_{mark}",
            INERTIA,
            tr("effective second moment, {kind} load", kind=kind),
            f"I_e{',' * mark.islower()}{mark}",
        ),
        Var(f"delta_{mark}", LENGTH, tr("deflection under {kind} load", kind=kind), f"Δ_{mark}"),
    )


DEAD, LIVE = _loading("D", tr_in("load", "dead")), _loading("L", tr_in("load", "live"))
TOTAL, SUSTAINED = _loading("DL", tr_in("load", "full")), _loading("sus", tr_in("load", "sustained"))
_PROPERTIES = (Ig, v.Mcr, M_onset, Icr)
# The symbols for each support's section, and for the effective second moments that are averaged.
_AT_ENDS = tuple(
    {var: Var(f"{var.name}_{end}", var.dimension, var.meaning, f"{var.label}{end}") for var in _PROPERTIES}
    | {Ie: Ie.sub(str(end), tr("effective second moment at support {end}", end=end))}
    for end in (1, 2)
)
Ie_mid = Var("Ie_mid", INERTIA, tr("effective second moment at midspan"), "I_em")

with as_written():
    AVERAGES = {
        1: Formula(Ie, (Ie_mid + _AT_ENDS[0][Ie]) / 2),
        2: Formula(Ie, (Ie_mid + (_AT_ENDS[0][Ie] + _AT_ENDS[1][Ie]) / 2) / 2),
    }


def section(sheet: Sheet) -> None:
    """Ig, Mcr and Icr."""
    solid = transformed.GROSS_TEE if v.hf in sheet else transformed.GROSS_RECTANGLE
    sheet.work(*(hollow.GROSS if hollow.void_b in sheet else solid), transformed.GROSS_CRACKING)
    sheet.apply(*filter(sheet.code.has, ["cracking_onset"]))
    if hollow.void_b in sheet:
        hollow.cracked_section(sheet)
    else:
        working_stress.cracked_section(sheet, creep=False)


def support_section(sheet: Sheet, end: int) -> None:
    """The same for the web alone, upside down, with the tension steel at the same effective depth."""
    sheet.heading(tr("The section at support {end}", end=end + 1))
    known = {var.name: sheet.known[var.name] for var in (v.b, v.h, v.d, v.d_c, v.n, v.fr, *hollow.VOID) if var in sheet}
    paper = Sheet(sheet.code, sheet.units, known)
    paper.put(v.As, sheet[As_ends[end]])
    paper.put(v.As_c, sheet.get(As_c_ends))
    paper.note(tr("The top is in tension here, so A_s = {As} is the top steel, and any flange is left out."))
    section(paper)
    sheet.steps += paper.steps
    for var in filter(paper.__contains__, _PROPERTIES):
        sheet.put(_AT_ENDS[end][var], paper[var])


@cache
def _sums(loading: Loading, span: Span) -> tuple[Formula, ...]:
    rows = zip(loading.loads(span), DEAD.loads(span), LIVE.loads(span), strict=True)
    with as_written():
        return tuple(
            Formula(both, dead + (live if loading is TOTAL else sustained * live)) for both, dead, live in rows
        )


def immediate(sheet: Sheet, span: Span, loading: Loading) -> None:
    """The moment, the effective second moment at that moment, and the deflection."""
    if loading is not DEAD:
        sheet.work(*_sums(loading, span))
    with sheet.written(loading.notation):
        sheet.calc(deflection.moment(span))
        with sheet.written({Ie: Ie_mid} if span.ends else {}):
            sheet.apply("effective_inertia")
        for end in range(span.ends):
            with sheet.written(_AT_ENDS[end] | {Ma: loading.ends[end]}):
                sheet.apply("effective_inertia")
        if span.ends:
            sheet.calc(AVERAGES[span.ends])
        sheet.calc(deflection.deflection(span))


def sag(sheet: Sheet, span: Span, loading: Loading, share: float) -> float:
    """EI times the deflection at a share of the span."""
    ends = sheet.get(loading.ends[0]), sheet.get(loading.ends[1])
    return deflection.elastic_curve(span, sheet[v.L], sheet[loading.w], sheet.get(loading.P), ends, share * sheet[v.L])


def stiffness(sheet: Sheet, moments: list[float]) -> tuple[tuple[float, float], ...]:
    """The code's effective second moment at each moment, for the section at midspan or at a cantilever's root."""
    trial, points = sheet.scratch(), []
    for each in moments:
        trial.put(Ma, each)
        trial.apply("effective_inertia")
        points.append((each, trial[Ie]))
    return tuple(points)
