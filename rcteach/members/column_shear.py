"""The ties of a rectangular column that carries shear."""

from dataclasses import dataclass

from sympy import Min

from rcteach.calc import Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import AREA, LENGTH, NUMBER
from rcteach.codes import column_ties
from rcteach.codes.bars import BarSize, one_bar
from rcteach.codes.shear import PROVISIONS, Av, Nu, Vc, Vu, s, s_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.column_ties import tie
from rcteach.members.common import inputs, shear
from rcteach.members.common.figures import Labelled, labelled
from rcteach.members.stirrup_design import stirrup_design

bar = Var("bar", LENGTH, tr("size of the smallest main bar"), v.db.label)
legs = Var("legs", NUMBER, tr("legs of each tie along the shear"), "n")
Ab = Var("Ab", AREA, tr("area of one leg"), "A_b")
s_shear = s.sub("shear", tr("widest spacing for shear"))
s_hold = s.sub("hold", tr("widest spacing that holds the main bars"))

with as_written():
    LEGS = Formula(Av, legs * Ab)
    CLOSEST = Formula(s, Min(s_shear, s_hold), tr("Spacing of the ties, at most"))


@dataclass(frozen=True)
class ColumnShearFigure:
    """A length of column, with a diagonal crack across its ties."""

    h: Labelled
    Nu: Labelled
    Vu: Labelled
    s: Labelled
    facts: tuple[Labelled, ...]


@calculator(
    tr("Ties for shear in a column"),
    inputs=(
        *(inputs.bw, inputs.h, inputs.d, inputs.fc, shear.STIRRUP_STEEL, shear.SHEAR, Input(Nu, "-1e6 kN", "1e6 kN")),
        *(BarSize(bar, "6 mm", "60 mm"), BarSize(tie, "3 mm", "60 mm"), Input(legs, "2", "12", whole=True)),
        *(*shear.DETAILED, shear.EXTRAS[0]),
    ),
    results=(s, s_shear, s_hold, Vc, shear.Vs_req, shear.s_req, s_max, Av),
    needs=(*PROVISIONS, "column_tie_spacing"),
)
def column_shear(sheet: Sheet) -> None:
    """The widest spacing at which the ties both carry Vu and hold the main bars. The shear acts along h.

    At least the minimum stirrups are provided, however small the shear. Earthquakes may need far more.
    """
    sheet.heading(tr("The ties as stirrups"))
    sheet.put(Ab, one_bar(sheet.givens["tie"]).area)
    sheet.calc(LEGS)
    stirrup_design.work(sheet)
    sheet.put(s_shear, sheet[s])
    sheet.heading(tr("The ties as a support for the bars"))
    sheet.note(tr("Shear alone allows s_shear = {s_shear}."))
    sheet.put(v.db, sheet[bar])
    sheet.put(v.ds, sheet[tie])
    sheet.same(v.b, v.bw)
    with sheet.written({column_ties.s_max: s_hold}):
        sheet.apply("column_tie_spacing")
    sheet.apply(*filter(sheet.code.has, ["column_tie_size"]))
    sheet.calc(CLOSEST)
    depth, load, force, apart = labelled(sheet, v.h, Nu, Vu, s)
    sheet.figure = ColumnShearFigure(depth, load, force, apart, labelled(sheet, Vc, s_shear, s_hold))
