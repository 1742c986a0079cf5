"""What the calculators of the ultimate-load method share. It has a uniform block at R_u, and no strains."""

from rcteach.calc import Compare, Formula, Input, Sheet
from rcteach.calc.inputs import choice
from rcteach.codes.ultimate_load import K1, MARKS, A_max, K, Rp, hf_min
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_flanges import FULL_FLANGE
from rcteach.mechanics.ultimate_load import BLOCK, WEB_BLOCK, Ru
from rcteach.members.common import bending, inputs
from rcteach.members.common.figures import FailureFigure, Force, labelled

PROVISIONS = ("greatest_A", "thinnest_flange")
MARK = choice("mark", tr("concrete mark: its cube strength in kgf/cm²"), *MARKS)
SAFETY = Input(K, "1", "4", usual=("1.4", "2.4"))
TENSION_SAFETY = Input(K1, "1", "4", usual=("1.8", "2.6"))
IN_BENDING = Input(Ru, "2 MPa", "100 MPa", optional=True)
IN_TENSION = Input(Rp, "0.2 MPa", "10 MPa", optional=True)
SECTION = (inputs.b, inputs.d, MARK, inputs.fy, *map(inputs.optional, (inputs.bf, inputs.hf, inputs.h)))


def concrete(sheet: Sheet, *strengths: str) -> None:
    """Put "Ru", "Rp" or "Rnp" on the sheet, from the mark, except for any that is there already."""
    rules = {"Ru": "Ru", "Rp": "Rp", "Rnp": "prism"}
    sheet.apply(*(f"{rules[name]}_{sheet.givens['mark']}" for name in strengths if name not in sheet.known))


def begin(sheet: Sheet) -> bool:
    """Write down R_u, and say whether there is a flange that counts."""
    bending.require_possible(sheet)
    sheet.heading(tr("Materials and section"))
    sheet.apply(f"Ru_{sheet.givens['mark']}")
    return flange_counts(
        sheet,
        tr("the flange is too thin to count. This is a T-beam of the first kind: a rectangle as wide as its web."),
    )


def flange_counts(sheet: Sheet, if_too_thin: str) -> bool:
    if v.hf not in sheet:
        return False
    inputs.together(sheet, v.hf, v.h)
    sheet.apply("thinnest_flange")
    return sheet.decide(Compare(v.hf, "≥", hf_min), tr("the flange counts."), if_too_thin)


def find_block(sheet: Sheet, flanged: bool, block: Formula = BLOCK, in_web: Formula = WEB_BLOCK) -> bool:
    """Work out the depth of the block that balances the steel, and say whether it passes a flange into the web."""
    sheet.calc(block.using({v.b: v.bf if flanged else v.b}))
    web = flanged and not sheet.decide(Compare(v.a, "≤", v.hf), tr("it stays in the flange."), tr("it enters the web."))
    if web:
        sheet.calc(in_web)
    if sheet[v.a] > sheet[v.d]:
        sheet.refuse(tr("As = {As} would need a block deeper than d = {d}. Use less steel, or enlarge the section."))
    return web


def greatest_coefficient(sheet: Sheet, web: bool) -> str:
    """Work out A_max, and name its provision. A block in the `web` is allowed no less than one in the flange."""
    provision = "greatest_A_flanged" if web else "greatest_A"
    sheet.apply(provision)
    if web:
        flange = sheet.scratch()
        flange.apply("greatest_A")
        most = min(flange.calc(FULL_FLANGE), flange[A_max] * sheet[v.bf] / sheet[v.b])
        if most > sheet[A_max]:
            sheet.put(A_max, most)
            sheet.note(tr("A block that stays in the flange is allowed more than that, so we take A_max = {A_max}."))
    return provision


def draw(sheet: Sheet, flanged: bool) -> None:
    """The block that balances the steel on the sheet."""
    tension, overhangs = sheet[v.As] * sheet[v.fy], 0.0
    x = tension / (sheet[Ru] * sheet[v.bf if flanged else v.b])
    if flanged and x > sheet[v.hf]:
        overhangs = sheet[Ru] * (sheet[v.bf] - sheet[v.b]) * sheet[v.hf]
        x = (tension - overhangs) / (sheet[Ru] * sheet[v.b])
    forces = [Force(v.Cc if overhangs else v.C, tension - overhangs, x / 2), Force(v.T, -tension, sheet[v.d])]
    forces += [Force(v.Cf, overhangs, sheet[v.hf] / 2)] if overhangs else []
    paper = sheet.scratch()
    paper.put(v.a, x)
    if not flanged:  # A flange that does not count is not drawn.
        for var in (v.bf, v.hf):
            paper.known.pop(var.name, None)
    block = labelled(paper, v.a)[0]
    sheet.figure = FailureFigure(bending.cross_section(paper), block, block, 0, (), Ru.label, tuple(forces))
