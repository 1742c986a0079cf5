"""The steel that one beam needs under every edition."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from rcteach.calc import Code, Formula, Input, InputError, Sheet, Solution, Value, Var, as_written
from rcteach.calc.calculator import Calculator
from rcteach.calc.units import AREA, NUMBER
from rcteach.codes import EDITIONS
from rcteach.codes.equivalence import cube, live_ratio, mark
from rcteach.codes.ultimate_load import K
from rcteach.codes.working_stress import PROVISIONS
from rcteach.language import tr, tr_in
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.beam_design import beam_design
from rcteach.members.common import inputs
from rcteach.members.common.figures import BarChart
from rcteach.members.common.loads import combine
from rcteach.members.factored_moment import MD, ML
from rcteach.members.limit_state_design import limit_state_design
from rcteach.members.ultimate_load_design import ultimate_load_design
from rcteach.members.working_stress_design import working_stress_design

cylinder_ratio = Var("cylinder_ratio", NUMBER, tr("cylinder strength over cube strength"), "k_cu")
METHODS = {
    "working stress": working_stress_design,
    "ultimate load": ultimate_load_design,
    "limit state": limit_state_design,
    "strength": beam_design,
}

_METHOD_NAMES = {
    "working stress": tr_in("method", "working stress"),
    "ultimate load": tr_in("method", "ultimate load"),
    "limit state": tr_in("method", "limit state"),
    "strength": tr_in("method", "strength"),
}

with as_written():
    CUBE, LIVE_RATIO = Formula(cube, v.fc / cylinder_ratio), Formula(live_ratio, ML / MD)


class Entry(NamedTuple):
    code: Code
    method: str
    design: Calculator

    @property
    def method_name(self) -> str:
        """For the reader."""
        return _METHOD_NAMES[self.method]

    @property
    def symbol(self) -> Var:
        """As_aci318_77, or As_aci318_77_ws for that edition's working-stress method."""
        name = self.code.id.replace("-", "_") + ("_ws" if self.method == "working stress" else "")
        return Var(
            f"As_{name}", AREA, tr("steel by {title}, {method}", title=self.code.title, method=self.method_name), "A_s"
        )


ENTRIES = sorted(
    (
        Entry(EDITIONS[id], method, design)
        for method, design in METHODS.items()
        for id in design.codes
        # Working-stress design also runs under editions that set no permissible stresses, and so have no answer.
        if design is not working_stress_design or all(map(EDITIONS[id].has, PROVISIONS))
    ),
    key=lambda entry: entry.code.year,
)
As_least, As_most = (
    v.As.sub("least", tr("least steel of any edition")),
    v.As.sub("most", tr("most steel of any edition")),
)


def design_moment(paper: Sheet) -> Value:
    """The factored moment, K times the service moment, or the service moment itself."""
    return Value(paper.get(v.Mu) or paper[v.M] * paper.get(K, 1), v.M.dimension)


def designs(sheet: Sheet) -> Iterator[tuple[Entry, Sheet, Solution | None]]:
    """Each edition's materials and moment, and its design, or None if it needs more than tension steel."""
    for entry in ENTRIES:
        paper = Sheet(entry.code, sheet.units, sheet.known)
        paper.apply(*filter(entry.code.has, ["equivalent"]))
        if "Mu" not in entry.design.inputs:
            paper.put(v.M, sheet[MD] + sheet[ML])
        else:
            combine(paper, v.Mu, {"D": MD, "L": ML})
        typed: dict[str, Any] = {name: paper.known.get(name) for name in entry.design.inputs}
        typed |= {"mark": round(paper[mark])} if "mark" in typed else {}
        try:
            yield entry, paper, entry.design.solve(typed, entry.code.id, sheet.units)
        except InputError:
            yield entry, paper, None


@calculator(
    tr("One beam under every edition"),
    inputs=(
        *(inputs.b, inputs.d, inputs.h, inputs.moment(MD), inputs.moment(ML, "0")),
        Input(v.fc, "17 MPa", "40 MPa", usual=("18 MPa", "35 MPa")),
        Input(v.fy, "230 MPa", "470 MPa", usual=("240 MPa", "460 MPa")),
        Input(cylinder_ratio, "0.7", "1", default="0.8", usual=("0.7", "0.9")),
    ),
    results=(As_least, As_most, *(entry.symbol for entry in ENTRIES)),
)
def edition_comparison(sheet: Sheet) -> None:
    """The tension steel for the same section, service moments and materials. fc is the cylinder strength."""
    inputs.in_order(sheet, v.d, v.h)
    sheet.heading(tr("The same beam for all"))
    sheet.work(CUBE, LIVE_RATIO)
    rows = []
    for entry, paper, solution in designs(sheet):
        caption = tr("{title}, {method}", title=entry.code.title, method=entry.method_name)
        sheet.heading(caption)
        sheet.steps += paper.steps
        if solution is None:
            sheet.note(tr("This section is too small to do with tension steel alone."))
            rows.append((tr("{caption}: too small", caption=caption), Value(0.0, AREA)))
            continue
        sheet.put(entry.symbol, solution.value("As").number)
        sheet.note(
            tr("Designed for {moment}, it needs A_s = {area}."), moment=design_moment(paper), area=solution.value("As")
        )
        for check in solution.checks:
            if not check.ok:
                found = check.comparison.text(sheet.units)
                sheet.note(tr("Outside this code: {found}. {advice}"), found=found, advice=check.advice)
        rows.append((caption, solution.value("As")))
    areas = [value.number for _, value in rows if value.number]
    if not areas:
        sheet.refuse(tr("b = {b} and d = {d} are too small under every edition. Enlarge the section."))
    sheet.put(As_least, min(areas))
    sheet.put(As_most, max(areas))
    marked = tuple(index for index, entry in enumerate(ENTRIES) if entry.method == "working stress")
    sheet.figure = BarChart(tr("Tension steel needed"), tuple(rows), marked)
