"""The mock exam's formula sheet: the calculators' own formulas, and the code's rules with all their cases.

It depends on the code alone, so it can tell nothing of a question. A test checks that it has every rule of the code
that a question in the pools needs.
"""

import importlib
import pkgutil
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from rcteach import codes
from rcteach.calc import Cases, Code, Compare, Formula
from rcteach.codes.coefficients import Coefficients
from rcteach.codes.loads import Combination
from rcteach.language import tr, tr_in
from rcteach.mechanics import buckling, cracked, deflection, flexure, prestress, punching, transformed
from rcteach.members import beam_design, beam_min_depth, column_slender, prestress_flexure, prestress_losses, torsion
from rcteach.members.common import shear, slender
from rcteach.members.common.deflection import AVERAGES

# For each subject, groups of a caption and its items. An item that is a string names a provision.
SUBJECTS: dict[str, list[tuple[str, tuple[Any, ...]]]] = {
    tr_in("formulas", "Materials and loads"): [
        (tr_in("formulas", "Materials"), ("concrete_modulus", "rupture", "steel_modulus", flexure.YIELD_STRAIN)),
        (tr("Factored load"), ("combinations",)),
        (tr("Coefficients for continuous beams and slabs"), ("moment_coefficients",)),
    ],
    tr_in("formulas", "Bending"): [
        (tr("Strains and the stress block"), ("beta1", flexure.BLOCK_FROM_AXIS, flexure.BLOCK_FORCE)),
        ("", (flexure.TENSION_STRAIN, flexure.COMPRESSION_STRAIN)),
        (
            tr("A rectangular block, with tension steel alone that yields"),
            (flexure.BLOCK_DEPTH, flexure.NOMINAL_MOMENT),
        ),
        (tr("Designing such a section to be tension-controlled"), ("phi_ductile", beam_design.NEEDED)),
        ("", (beam_design.RESISTANCE_NEEDED, flexure.STRENGTH_RATIO, flexure.REQUIRED_RATIO)),
        (tr("Strength reduction, and limits on the steel"), ("phi_flexure", "min_steel", "limit_strain")),
        (tr("A flange on both sides"), ("flange_interior",)),
        (tr("A flange on one side"), ("flange_edge",)),
    ],
    tr_in("formulas", "Shear and torsion"): [
        ("", ("phi_shear",)),
        (tr("With at least the minimum stirrups"), ("concrete_shear", shear.STIRRUPS, shear.TOTAL)),
        (tr("With less than the minimum stirrups"), ("plain_shear",)),
        (tr("The ribs of a joist floor"), ("joist_shear",)),
        (tr("Limits on stirrups"), ("stirrups_needed", "min_stirrups", "max_stirrup_shear")),
        (tr("Spacing of stirrups; where V_u is given, V_s here is V_s,req"), (shear.NEEDED, "stirrup_spacing")),
        (
            tr_in("formulas", "Torsion"),
            ("torsion_section", "torsion_threshold", "torsion_concrete_shear", "torsion_stirrups"),
        ),
        ("", (torsion.FOR_SHEAR, torsion.BOTH_LEGS[1], "torsion_spacing")),
    ],
    tr_in("formulas", "Service loads and deflection"): [
        (tr_in("formulas", "Cracking"), (transformed.MODULAR_RATIO, transformed.GROSS_CRACKING)),
        (
            tr("Both materials at their allowed stresses"),
            (cracked.BALANCED_AXIS, cracked.LEVER_ARM, cracked.MOMENT_FACTOR),
        ),
        (tr("Least depth of a beam"), ("min_depth", {"k": beam_min_depth.DIVISORS})),
        (tr("Effective second moment"), ("cracking_onset", "effective_inertia")),
        (tr("A simple span"), (deflection.deflection(deflection.Span()),)),
        (tr("A span with one continuous end"), (AVERAGES[1], deflection.deflection(deflection.Span(ends=1)))),
        (tr("A span with two continuous ends"), (AVERAGES[2], deflection.deflection(deflection.Span(ends=2)))),
        (tr("Creep and shrinkage, after t months"), ("time_factor", "long_term_multiplier")),
    ],
    tr_in("formulas", "Columns"): [
        (tr_in("column", "Tied"), ("tied",)),
        (tr("With a spiral"), ("spiral",)),
        (tr_in("formulas", "Strength"), ("axial_strength", "phi_column")),
        (tr("Slender and braced; r_M = M_1/M_2 is positive in single curvature"), ("short_braced", "column_rigidity")),
        ("", (buckling.EULER, "column_stiffness_factor", slender.SHARE, "equivalent_moment", "braced_magnifier")),
        ("", ("column_least_moment", column_slender.MAGNIFIED)),
    ],
    tr_in("formulas", "Slabs and footings"): [
        (tr("Steel in a slab"), ("distribution_steel", "slab_spacing", "crack_spacing")),
        (tr("One-way shear in a footing"), ("base_shear",)),
        (tr_in("formulas", "Punching"), (punching.SHAPE, "punching_sides", "punching_size", "punching_stress")),
        (tr("Drop panels"), ("drop_size",)),
    ],
    tr_in("formulas", "Development"): [
        (tr("Straight bars in tension"), ("development", "development_least")),
        (tr("Top bars; for others, ψ_t = 1"), ("top_bar",)),
        (tr("Standard hooks"), ("hook",)),
        (tr("A hook with enough side cover, and enough ties"), ("hook_covered_yes", "hook_tied_yes")),
        (tr("A hook without"), ("hook_covered_no", "hook_tied_no")),
    ],
    tr_in("formulas", "Special moment frames"): [
        (tr("Probable moments, which take no φ"), ("probable_stress",)),
        (tr("A beam's end zones"), ("hinge_length", "beam_hoops")),
        (tr("There, V_c = 0 if the shear from the hinges is at least this"), ("hinge_concrete",)),
        (tr("Nominal strengths at a joint"), ("strong_column",)),
        (
            tr("A column's hoops; h_x is the widest distance between held bars"),
            ("frame_column_size", "confined_length", "column_hoops", "column_middle"),
        ),
        (tr("A_sh/(s·b_c) is at least each of these, with the core measured outside the hoops"), ("hoop_ratio",)),
        (
            tr("Above P_lim, or with high-strength concrete, it is at least ρ_c too"),
            ("heavy_column", "hoop_ratio_heavy"),
        ),
        (
            tr(
                "A column's design shear need not exceed what the beams deliver, but is at least that from "
                "the analysis. In the end zones, V_c = 0 if the earthquake gives at least half of it and "
                "P_u is below this"
            ),
            ("column_hinge_concrete",),
        ),
        (tr("A joint, with c_1 along the beams and their axis e from the column's"), ("joint_area", "joint_strength")),
        ("", ("phi_joint", "joint_confined", "joint_depth")),
        (
            tr(
                "In order, γ where none, one, two or all of these hold: the column goes on above; the beam "
                "goes on through; cross beams on both sides confine the joint"
            ),
            ("joint_factors",),
        ),
    ],
    tr_in("formulas", "Prestressed concrete"): [
        (tr("Stresses, with tension positive"), (prestress.TOP, prestress.BOTTOM, prestress.UPPER_KERN)),
        ("", (prestress.CRACKING, "transfer_limits", "prestress_service_limits")),
        (tr("Losses in a pretensioned beam"), (*prestress_losses.PRETENSIONED, *prestress_losses.WITH_TIME)),
        (tr("Strength with a bonded tendon"), (prestress_flexure.RATIO, "bonded_stress", "phi_prestress")),
    ],
}


class Entry(NamedTuple):
    """A formula, or else a sentence. One of several cases holds `when` its comparison does, or else `otherwise`."""

    formula: Formula | None = None
    text: str = ""
    when: Compare | None = None
    otherwise: bool = False
    unconfirmed: bool = False


def _coefficients(rule: Coefficients) -> Iterator[str]:
    yield tr("Each moment is w_u·l_n² over a divisor. At a support, l_n is the mean of the clear spans beside it.")
    yield tr(
        "End span: {unrestrained} with an unrestrained end, {spandrel} with a spandrel beam, {column} with a column.",
        **rule.end_span,
    )
    yield tr("Inner spans: {inner_span}.", inner_span=rule.inner_span)
    yield tr("Outer support: {spandrel} at a spandrel beam, {column} at a column.", **rule.outer_support)
    yield tr(
        "First inner support: {first_of_two} with two spans, {first_of_more} with more.",
        first_of_two=rule.first_of_two,
        first_of_more=rule.first_of_more,
    )
    yield tr(
        "Other faces of supports: {other_faces}. Every support of a short slab: {all_faces}.",
        other_faces=rule.other_faces,
        all_faces=rule.all_faces,
    )
    yield tr(
        "The shear is w_u·l_n/2, times {first_shear} in an end span at the first inner support.",
        first_shear=rule.first_shear,
    )


def _entries(item: Any, code: Code) -> Iterator[Entry]:
    match item:
        case tuple():
            for each in item:
                yield from _entries(each, code)
        case Formula():
            yield Entry(item.using(code.notation))
        case Cases():
            yield from (Entry(formula.using(code.notation), when=compare) for compare, formula in item.branches)
            yield Entry(item.otherwise.using(code.notation), otherwise=True)
        case Combination() if item.factors.keys() <= {"D", "L"}:
            yield Entry(text="U = " + " + ".join(f"{factor:g}{load}" for load, factor in item.factors.items()))
        case Coefficients():
            yield from (Entry(text=text) for text in _coefficients(item))
        case Mapping():
            for name, each in item.items():
                if isinstance(each, Formula):
                    yield Entry(each, tr("{subject}: {text}", subject=each.title, text=tr_in("choice", name)))
                else:
                    cases = (f"{x:g} ({tr_in('choice', case)})" for case, x in each.items())
                    yield Entry(text=f"{name} = " + "; ".join(cases))


def formula_sheet(code: Code) -> dict[str, list[tuple[str, list[Entry]]]]:
    """Each subject's groups, without any provision that the code lacks."""
    for module in pkgutil.iter_modules(codes.__path__):
        importlib.import_module(f"{codes.__name__}.{module.name}")

    def entries(item: Any) -> list[Entry]:
        if not isinstance(item, str):
            return list(_entries(item, code))
        found = _entries(code.provisions.get(item), code)
        return [each._replace(unconfirmed=not code.cite(item).confirmed) for each in found]

    subjects = {
        subject: [(caption, found) for caption, items in groups if (found := [x for i in items for x in entries(i)])]
        for subject, groups in SUBJECTS.items()
    }
    return {subject: groups for subject, groups in subjects.items() if groups}
