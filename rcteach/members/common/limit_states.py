"""What the calculators of the limit-state method share: its materials, and the start and end of a beam's working."""

from rcteach.calc import Input, Sheet, Var
from rcteach.calc.inputs import Choice, choice
from rcteach.calc.units import NUMBER
from rcteach.codes.limit_states import MARKS, STEELS
from rcteach.codes.ultimate_load import Rp
from rcteach.language import tr
from rcteach.mechanics import limit_states as ls
from rcteach.mechanics import symbols as v
from rcteach.mechanics.eccentric import Rnp
from rcteach.mechanics.ultimate_load import Ru
from rcteach.members.common import bending, inputs, ultimate_load

PROVISIONS = ("greatest_A0",)
MARK = choice("mark", tr("concrete mark: its cube strength in kgf/cm²"), *MARKS, optional=True)
MIXED = Choice(
    Var("mixed", NUMBER, tr("where the concrete is mixed")),
    options=dict.fromkeys(("site", "b", "б"), "site") | dict.fromkeys(("plant", "a", "а"), "plant"),
    default="site",
)
STEEL = Choice(
    Var("steel", NUMBER, tr("grade of steel")),
    options={name.lower(): name for name in STEELS}
    | {f"{start}{n}": f"St{n}" for n in "035" for start in ("", "st.", "ст", "ст.")}
    | {"25гс": "25GS"},
    optional=True,
)
IN_BENDING, IN_COMPRESSION = (Input(var, "2 MPa", "100 MPa", optional=True) for var in (Ru, Rnp))
IN_TENSION = Input(Rp, "0.2 MPa", "10 MPa", optional=True)
OF_STEEL = Input(ls.Ra, "100 MPa", "700 MPa", optional=True)
MEMBER_CONDITIONS = Input(ls.m, "0.5", "1.5", default="1", usual=("0.8", "1.1"))
STEEL_CONDITIONS = Input(ls.ma, "0.5", "1.2", default="1", usual=("0.65", "1"))
STEEL_INPUTS = STEEL, OF_STEEL, STEEL_CONDITIONS
MATERIALS = (MARK, MIXED, IN_BENDING, *STEEL_INPUTS, MEMBER_CONDITIONS)
SECTION = (inputs.b, inputs.d, *map(inputs.optional, (inputs.bf, inputs.hf, inputs.h)))


def strengths(sheet: Sheet, *symbols: Var) -> None:
    """Put these design strengths on the sheet, from the mark or the grade, except for any that was given."""
    for var in (var for var in symbols if var.name not in sheet.givens):
        named = STEEL if var == ls.Ra else MARK
        if named.name not in sheet.givens:
            sheet.refuse(
                tr(
                    "Give {name} (one of {words}), or else {var} ({meaning}).",
                    name=named.name,
                    words=", ".join(named.words),
                    var=var.name,
                    meaning=var.meaning,
                )
            )
        row = "" if named is STEEL else f"_{sheet.givens['mixed']}"
        sheet.apply(f"{var.name}_{sheet.givens[named.name]}{row}")


def begin(sheet: Sheet) -> bool:
    """Write down a beam's materials, and say whether it has a flange that counts."""
    bending.require_possible(sheet)
    sheet.heading(tr("Materials and section"))
    strengths(sheet, Ru, ls.Ra)
    return ultimate_load.flange_counts(sheet, tr("the flange is too thin to count. Take the web alone."))


def greatest_moment(sheet: Sheet, flanged: bool) -> str:
    """Work out A_0,max on the web's width, and name the provision that gives it."""
    if flanged:
        sheet.work(*ls.PROPORTIONS, ls.OVERHANG_FORCE, ls.OVERHANG_MOMENT)
    provision = "greatest_A0_flanged" if flanged else "greatest_A0"
    sheet.apply(provision)
    return provision


def draw(sheet: Sheet, flanged: bool) -> None:
    """The block that balances the steel on the sheet."""
    sheet.put(v.fy, sheet[ls.ma] * sheet[ls.Ra])
    ultimate_load.draw(sheet, flanged)
