"""The mistakes that students make, each with the way to make it and a sentence that teaches."""

from dataclasses import dataclass

from rcteach.language import tr
from rcteach.practice.marking import slips
from rcteach.practice.marking.reworking import Slip
from rcteach.practice.marking.slips import argument, either, given, result

_KGF_IN_MPA = 0.0980665
_EDITIONS = ((1.2, 1.6), (1.4, 1.7))
_FIBRES = r"f_(top|bottom)(_i|_sus)?"


@dataclass(frozen=True, eq=False)
class Mistake:
    """`ways` are alternatives, such as each wrong φ. A slip of the answer's size has `factors` in their place.

    The ids are stored in students' progress files, so they must not change.
    """

    id: str
    title: str
    lesson: str
    ways: tuple[Slip, ...] = ()
    factors: tuple[float, ...] = ()


MISTAKES: dict[str, Mistake] = {}


def _add(id: str, title: str, lesson: str, *ways: Slip, factors: tuple[float, ...] = ()) -> None:
    MISTAKES[id] = Mistake(id, title, lesson, ways, factors)


# Where two give the same number, the one that is listed first is named first.
_add(
    "no-phi",
    tr("φ left out"),
    tr(
        "The design strength is the nominal strength times φ, so a required nominal strength is the "
        "factored load over φ."
    ),
    slips.strength_factor(1),
)
_add(
    "wrong-phi",
    tr("The wrong φ"),
    tr(
        "φ depends on the edition and on how the member fails: it is highest for ductile bending, and lower"
        " for shear and for compression."
    ),
    *map(slips.strength_factor, (0.9, 0.85, 0.75, 0.7, 0.65)),
)
_add(
    "unfactored",
    tr("Loads not factored"),
    tr(
        "Strength is checked against factored loads. Multiply the dead and the live load by their factors "
        "before adding."
    ),
    slips.load_factors(1, 1),
)
_add(
    "other-edition",
    tr("Another edition's load factors"),
    tr(
        "The older codes take 1.4D + 1.7L, and the newer 1.2D + 1.6L. Each goes with its own φ, so they "
        "cannot be mixed."
    ),
    *(slips.load_factors(*pair) for pair in _EDITIONS),
)
_add(
    "no-self-weight",
    tr("The member's own weight left out"),
    tr("A member carries itself as well as what stands on it. Add its weight to the dead load."),
    argument("w_self", 0),
)

_add(
    "h-for-d",
    tr("h used for d"),
    tr(
        "The effective depth d runs from the compressed face to the centroid of the tension steel. The "
        "cover below the bars adds nothing to it."
    ),
    slips.overall_depth,
)
_add(
    "a-for-c",
    tr("a used for c"),
    tr("Strain is zero at the neutral axis, c = a/β_1. The stress block stops short of it, so strains need c."),
    either(result("c", lambda x, _: x["a"], "a"), argument("c", lambda x, _: x["a"], r"eps_(t|s|s_c|\d+)")),
)
_add(
    "c-for-a",
    tr("c used for a"),
    tr("The stress block is a = β_1·c deep, and its force acts at a/2 from the compressed face."),
    either(result("a", lambda x, _: x["c"], "c"), argument("a", lambda x, _: x["c"], "Mn")),
)
_add(
    "beta1",
    tr("β_1 not reduced"),
    tr(
        "β_1 is 0.85 only up to 4000 psi (280 kgf/cm², 28 MPa). Stronger concrete has a more triangular "
        "stress curve, so β_1 falls, as far as 0.65."
    ),
    result("beta1", 0.85, "fc"),
)
_add(
    "assumed-yield",
    tr("Steel assumed to yield"),
    tr(
        "Yielding is a guess until the strain is checked. Where a bar's strain is below f_y/E_s, its stress"
        " is E_s times that strain."
    ),
    slips.unchecked_yield,
)
_add(
    "block-in-flange",
    tr("The flange taken as holding the whole block"),
    tr(
        "Compare a with h_f. A deeper block enters the web, which is narrower, so take the overhangs and the web apart."
    ),
    given("hf", lambda x, _: 0.999 * x["d"], after="beta1"),
)
_add(
    "no-flange",
    tr("The flange ignored"),
    tr("A flange in compression works with the web. Start with a rectangle as wide as the effective flange."),
    given("bf", lambda x, _: x["b"], after="beta1"),
)
_add(
    "no-top-steel",
    tr("The compression steel ignored"),
    tr("Compression bars share the concrete's force, so the block is shallower and the tension steel strains more."),
    given("As_c", lambda x, _: 0, after="beta1"),
)
_add(
    "full-fc",
    tr("The 0.85 left out"),
    tr("The concrete's stress at failure is taken as 0.85·f'_c, and not as the full cylinder strength."),
    argument("fc", lambda _, fc: fc / 0.85, "a|m|Cc|Cf|C_lim|k1|P0"),
)
_add(
    "whole-a",
    tr("d − a as the lever arm"),
    tr("The block's force acts at its middle, so the lever arm is d − a/2."),
    argument("a", lambda _, a: 2 * a, "Mn"),
)

_add(
    "one-leg",
    tr("One stirrup leg counted"),
    tr(
        "A diagonal crack cuts every leg of a stirrup. A_v is the area of them all: two bars, for a U or a closed hoop."
    ),
    argument("Av", lambda _, Av: Av / 2),
)
_add(
    "ksi-root",
    tr("ksi under a root that needs psi"),
    tr("√f'_c is empirical: put f'_c in psi under the root, and read the result as psi."),
    slips.under_the_root("us", 1e-3),
    slips.under_the_root("us", 1e3),
)
_add(
    "mpa-root",
    tr("MPa and kgf/cm² mixed under a root"),
    tr("An empirical coefficient belongs to its own units. Put f'_c under the root in the unit that the code uses."),
    slips.under_the_root("mks", _KGF_IN_MPA),
    slips.under_the_root("si", 1 / _KGF_IN_MPA),
)
_add(
    "no-vc",
    tr("The concrete's shear left out"),
    tr("The concrete still carries V_c after it cracks. The stirrups take only the rest."),
    argument("Vc", 0, "Vs_req|phiVn"),
)
_add(
    "phi-on-vc",
    tr("φ applied to V_c alone"),
    tr("φ reduces the stirrups' share too: φ(V_c + V_s) ≥ V_u, so V_s = V_u/φ − V_c."),
    either(
        result("Vs_req", lambda x, Vs: Vs * x["phi"], "phi"),
        result("phiVn", lambda x, _: x["phi"] * x["Vc"] + x["Vs"], "Vs"),
    ),
)
_add(
    "shear-at-face",
    tr("Shear taken at the face"),
    tr(
        "Load within d of a support that presses on the member goes straight into it, so the critical "
        "section is d away."
    ),
    argument("d", 0, "Vu|Vu_one_way|Vu_short"),
)
_add(
    "spacing-limit",
    tr("The limits on spacing ignored"),
    tr("Strength is only one limit. Every crack must cross a stirrup, and the minimum area must be met."),
    result("s", lambda x, _: x["s_req"], "s_req"),
)

_add(
    "gross-concrete",
    tr("The bars' area not deducted"),
    tr("The bars take the place of concrete, so the concrete's area is A_g − A_st."),
    result("P0", lambda x, P0: P0 + 0.85 * x["fc"] * x["Ast"], "Ast"),
)
_add(
    "no-cap",
    tr("The cap on axial load left out"),
    tr("No load is truly central. The code allows for that by capping the load at a share of P_0."),
    argument("cap", 1, "phiPn_max"),
)
_add(
    "no-k",
    tr("The clear length used for the effective length"),
    tr("A column buckles over k·l_u, the distance between the points of inflection of its buckled shape."),
    argument("k", 1, "slenderness|Pc"),
)
_add(
    "no-creep",
    tr("Creep left out of EI"),
    tr("Sustained load makes the bow grow with time. Divide the stiffness by 1 + β_d."),
    argument("beta_d", 0, "EI"),
)
_add(
    "curvature-sign",
    tr("The wrong sign for the end moments' ratio"),
    tr("Single curvature bows the column most, so it must give the larger C_m and the lower limit on slenderness."),
    result("ratio", lambda _, ratio: -ratio, "M1"),
)
_add(
    "no-stiffness-factor",
    tr("The factor on P_c left out"),
    tr("The magnifier compares P_u with a reduced buckling load, because the stiffness is uncertain."),
    argument("phi_K", 1),
)

_add(
    "gross-inertia",
    tr("I_g used for a cracked beam"),
    tr("Once the moment passes M_cr the beam is much softer than its gross section. Use the effective I_e."),
    result("Ie(_.*)?", lambda x, _: x["Ig"]),
)
_add(
    "cracked-inertia",
    tr("I_cr used for I_e"),
    tr("The concrete between the cracks still stiffens the beam, so I_e lies between I_cr and I_g."),
    result("Ie(_.*)?", lambda x, _: x["Icr"]),
)
_add(
    "one-inertia",
    tr("One I_e used for both loads"),
    tr(
        "Live load cracks the beam further. Find the deflection under D + L and under D, each with its own "
        "I_e, and subtract."
    ),
    result("delta_L", lambda x, _: x["delta_DL"] - x["delta_D"] * x["Ie_D"] / x["Ie_DL"], "delta_DL"),
)
_add(
    "no-n",
    tr("The steel not transformed"),
    tr("Steel is n times as stiff as concrete, so in a transformed section it counts as n·A_s."),
    argument("n", 1, "area|first_moment|Icr"),
)

_add(
    "top-bar",
    tr("The top-bar factor left out"),
    tr("Water and air rise and gather under a bar with deep fresh concrete below it, so it needs a longer length."),
    result("psi_t", 1),
)
_add(
    "confinement-cap",
    tr("The confinement term not capped"),
    tr("Past the cap the bar pulls out before the concrete splits, and more cover or more ties do not help."),
    result("confinement", lambda x, _: (x["cb"] + x["Ktr"]) / x["db"]),
)
_add(
    "no-ktr",
    tr("The ties' help left out"),
    tr("Taking K_tr as 0 is allowed and safe, but here the ties are given, and they shorten the length."),
    argument("Ktr", 0, "confinement"),
)
_add(
    "cover-only",
    tr("The bars' spacing ignored in c_b"),
    tr("Concrete splits the shortest way: to the face, or to the next bar. c_b is the less of the two distances."),
    result("cb", lambda x, _: x["edge"], "edge"),
)

_add(
    "perimeter",
    tr("The punching perimeter misplaced"),
    tr("The critical perimeter is d/2 from each face of the column, so each of an inner column's sides grows by d."),
    result("b1|b2", lambda x, side: side + x["d"], "d"),
    argument("d", 0, "b1|b2"),
)
_add(
    "whole-punching",
    tr("The whole column load taken as punching"),
    tr("The soil inside the perimeter pushes straight up on the plug. Only the pressure outside it punches."),
    argument("b1", 0, "Vu_two_way"),
)
_add(
    "gross-pressure",
    tr("The footing's own weight ignored"),
    tr("The footing and the soil on it use up some of the allowable pressure. Size the base with what is left."),
    result("q_eff|qe", lambda x, _: x["qa"], "qa"),
)
_add(
    "factored-base",
    tr("The base sized with factored loads"),
    tr(
        "The allowable pressure has its safety factor in it already. Service loads size the base, and "
        "factored loads the concrete."
    ),
    *(result("P", lambda x, _, f=f: f[0] * x["PD"] + f[1] * x["PL"], "PD") for f in _EDITIONS),  # type: ignore[misc]
)
_add(
    "moment-at-centre",
    tr("The moment taken at the column's centre"),
    tr("The column stiffens the footing under it, so the critical section for bending is at the column's face."),
    argument("overhang", lambda x, length: length + x["c1"] / 2, "Mu"),
)

_add(
    "no-losses",
    tr("The losses ignored"),
    tr("By the time the service load acts, creep, shrinkage and relaxation have lowered the force to P_e."),
    argument("eta", 1, "Pe"),
)
_add(
    "eccentricity-sign",
    tr("The wrong sign for P·e"),
    tr("A tendon below the centroid bows the beam upward. It stretches the top and compresses the bottom."),
    argument("e", lambda _, e: -e, _FIBRES),
)
_add(
    "no-axial",
    tr("P/A left out"),
    tr("The tendon squeezes the whole section as well as bending it. Every fibre has the stress −P/A."),
    argument("A", 1e30, _FIBRES),
)
_add(
    "no-weight-at-transfer",
    tr("The beam's weight left out at transfer"),
    tr("The beam cambers off its bed as it is stressed, so it carries its own weight from that moment."),
    argument("M_self", 0, _FIBRES),
)
_add(
    "fpu-for-fps",
    tr("f_pu used for f_ps"),
    tr("The concrete crushes before the tendon breaks. Its stress then is f_ps, which is less than f_pu."),
    result("fps", lambda x, _: x["fpu"]),
)

_add(
    "slip-12",
    tr("A slip of 12"),
    tr("Feet and inches are mixed. A length takes 12, an area 144 and a cube 1728; lb·in to kip·ft takes 12,000."),
    factors=(12, 144, 1728, 12_000),
)
_add(
    "slip-100",
    tr("A slip of 100"),
    tr("Metres and centimetres are mixed, or a ratio and a percentage. kgf·cm to tf·m takes 100,000."),
    factors=(100, 1e4, 1e5),
)
_add(
    "slip-1000",
    tr("A slip of 1000"),
    tr("Pounds and kips, kgf and tf, N and kN, or mm and m are mixed. N·mm to kN·m takes a million."),
    factors=(1000, 1e6),
)
_add(
    "unconverted",
    tr("A unit not converted on the way"),
    tr("One line was keyed in with its numbers in different units. Bring them to the same force and length first."),
)
