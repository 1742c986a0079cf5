"""What the checking of a pad and of a wall footing share."""

from dataclasses import replace

from rcteach.calc import Check, Compare, Sheet, Solution, Value, Var
from rcteach.calc.steps import Verdict
from rcteach.calc.units import LENGTH
from rcteach.codes.shear import Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members.common import base_design
from rcteach.practice.designs.task import Trial

# By unit system: the cover that we take against the ground, and the step in a plan's size, in mm.
COVERS = {"us": "3 in", "mks": "7.5 cm", "si": "75 mm"}
PLAN_STEPS = {"us": 76.2, "mks": 100.0, "si": 100.0}
_SHEARS = "Vu", "Vu_one_way", "Vu_short"
NOT_TOO_MUCH = Check(
    tr("Maximum steel"), Compare(v.rho, "≤", v.rho_max), tr("It would give too little warning. Use less steel.")
)


def set_depth(trial: Trial, above_cover: float) -> None:
    """Find d for bars whose centre is this far above the cover."""
    with trial.sheet(tr("Effective depth")) as sheet:
        if trial["h"] <= 2 * (trial["cover"] + above_cover):
            sheet.refuse(tr("h = {h} is too thin for these bars and {cover} of cover. Increase h."))
        trial.known["d"] = depth = Value(trial["h"] - trial["cover"] - above_cover, LENGTH)
        sheet.note(tr("Take the cover and the bars from h, which leaves {d}."), d=depth)


def run_footing(trial: Trial, id: str) -> Solution:
    """Where the shear strength depends on the steel, the check on it is left for `check_shear` to make."""
    solution = trial.solve(id)
    if solution.code.has("plain_shear"):
        kept = (
            each for each in solution.steps if not (isinstance(each, Verdict) and each.comparison.left.name in _SHEARS)
        )
        solution = replace(solution, steps=tuple(kept))
    trial.solutions.append(solution)
    trial.figure = solution.figure
    return solution


def check_shear(sheet: Sheet, force: Value, width: Var) -> None:
    if sheet.code.has("plain_shear") and force.number > 0:
        sheet.note(tr("This code's shear strength depends on the steel, so find it again with your bars."))
        sheet.put(Vu, force)
        base_design.plain_shear(sheet, base_design.Cut(tr("Footing"), b=width), Vu)


def check_ratio(sheet: Sheet, solution: Solution, width: float) -> None:
    """The calculator holds the steel that is needed to the greatest ratio. This does so for the steel that is given."""
    limits = [check for check in solution.checks if getattr(check.comparison.right, "name", "") == v.rho_max.name]
    if limits:
        sheet.put(v.rho, sheet[v.As] / (width * sheet[v.d]))
        sheet.put(v.rho_max, limits[0].comparison.numbers[1])
        sheet.check(NOT_TOO_MUCH, "design_strain")
