"""Marking a student's own design. Every expected number is from the hand calculation beside it."""

import subprocess
import sys
import tomllib
from pathlib import Path

import ipywidgets as widgets
import pytest
from support import assert_all_finite, assert_lines_key_in, assert_results, failed, inside

from rcteach import InputError, exercise
from rcteach.exercises import all_exercises, find_exercise
from rcteach.practice.designs import design_parts, tasks
from rcteach.views.design_sheet import DesignSheet

_LISTED = tomllib.loads((Path(__file__).parent / "data" / "designs.toml").read_text(encoding="utf-8"))
DESIGNS = _LISTED["stated"] | _LISTED["rounded"]
# Designs that the exercise itself shows to fall short, each with the part in which it does.
SHORT = {
    "ws-3-6.a": "a_check",
    "ws-3-10.a": "trial2",
    "own-bell-2-5.pad": "pad",
    "lu-slab-a.design": "check",
    "lu-slab-b.design": "check",
}


def check(key, **changes):
    id, part = key.split(".")
    return exercise(id).check(part, **DESIGNS[key] | changes)


def sides(review, name, size=1.0):
    """The two numbers that a check compares, in units of `size` N and mm."""
    return [number / size for number in next(each for each in review.checks if each.name == name).comparison.numbers]


def test_every_part_that_asks_for_a_design_has_one_listed():
    assert {f"{each.id}.{key}" for each in all_exercises() for key in tasks(each)} == DESIGNS.keys()


@pytest.mark.parametrize("key", DESIGNS)
def test_the_workbooks_own_design_passes_unless_the_workbook_says_it_does_not(key):
    review = check(key)
    if key in SHORT:
        assert len(failed(review)) == len(failed(exercise(key.split(".")[0]).solve(SHORT[key]))) == 1
        assert review.economy == "fails"
    else:
        assert failed(review) == [] and 0.65 < review.used <= 1
    assert_lines_key_in(review.solution)
    assert_all_finite(review._repr_mimebundle_()["text/plain"])


@pytest.mark.parametrize("id", sorted({key.split(".")[0] for key in DESIGNS}))
def test_a_variant_is_checked_under_its_own_numbers(id):
    variant = exercise(id).variant(1)
    found = tasks(variant._exercise)
    assert found.keys() == tasks(find_exercise(id)).keys()
    for key, task in found.items():
        trial = task.trial(task.read(DESIGNS[f"{id}.{key}"]))
        for name in {"Mu", "M", "Vu", "Pu", "PD", "qL", "wD", "fc"} & task.part.givens.keys() & trial.known.keys():
            assert trial[name] == task.part.givens[name].number
        assert any(each.checks for each in trial.solutions)


def test_a_variants_moment_is_the_one_checked():
    variant = exercise("ws-3-8").variant(3)
    given = variant._exercise.parts[0].givens
    moment = 1.4 * given["MD"].number + 1.7 * given["ML"].number
    assert moment != pytest.approx(sides(check("ws-3-8.steel"), "Strength")[1], rel=0.01)
    assert sides(variant.check(As="3-#8"), "Strength")[1] == pytest.approx(moment)


# Problem 3-5: Mu = (1.4 × 1.3 + 1.7 × 1.0) × 24²/8 = 253.44 kip·ft, f'c = 3 ksi and fy = 60 ksi.


def test_a_different_but_sound_beam():
    """d = 26 − 1.875 − 0.564 = 23.561 in; a = 180/(0.85 × 3 × 10) = 7.059; φMn = 0.9 × 180 × 20.03/12 = 270.4."""
    review = exercise("ws-3-5").check(b="10 in", h="26 in", As="3-#9", cover="1.5 in")
    assert review.ok and review.economy == "economical"
    assert_results(review.solution, 1e-3, d="23.561 in", phiMn="270.4 kip*ft")
    assert review.used == pytest.approx(253.44 / 270.4, rel=1e-3)
    other_units = exercise("ws-3-5").check(b="25.4 公分", h="0.6604 m", As="3#9")
    assert other_units.used == pytest.approx(review.used)


def test_an_unsafe_beam_is_never_called_economical():
    """d = 23.625 in; a = 94.8/25.5 = 3.718; φMn = 0.9 × 94.8 × 21.77/12 = 154.8 kip·ft."""
    review = exercise("ws-3-5").check(b="10 in", h="26 in", As="2-#8")
    assert failed(review) == ["Strength"] and review.used == pytest.approx(253.44 / 154.8, rel=1e-3)
    assert (review.economy, review.steel_saving, review.concrete_saving) == ("fails", None, None)
    assert "economical" not in repr(review) and "Add steel or depth" in repr(review)


def test_bars_that_do_not_fit_fail_or_lose_depth():
    """Problem 3-6(b). 3-#10 need 3.75 + 5 × 1.27 = 10.1 in. As two and one, d = 18.49 − 2.27/3 = 17.733 in."""
    book = {"b": "10 in", "h": "21 in", "As": "3-#10"}
    review = exercise("ws-3-6").check(**book, per_layer=3)
    assert failed(review) == ["Bars fit"] and sides(review, "Bars fit", 25.4) == pytest.approx([10, 10.1])
    review = exercise("ws-3-6").check(**book)
    assert "Strength" in failed(review) and "Bars fit" not in failed(review)
    assert_results(review.solution, 1e-4, d="17.733 in")


def test_an_over_reinforced_beam_and_its_cure():
    """d = 19.42 in; As,max = 0.75 × 0.85² × (3/60) × (87/147) × 12 × 19.42 = 3.737 in², less than 4.68 in²."""
    section = {"b": "12 in", "h": "22 in", "As": "3-#11"}
    review = exercise("ws-3-5").check(**section)
    assert failed(review) == ["Maximum steel"] and review.economy == "fails"
    assert sides(review, "Maximum steel", 25.4**2) == pytest.approx([4.68, 3.737], rel=1e-3)
    # 2-#8 at d' = 2.375 in stay elastic: 26.01c² − 147.37c − 326.5 = 0, so c = 7.369 in and f's = 58.96 ksi.
    # φMn = 0.9 × (191.7 × 16.29 + 89.1 × 17.045)/12 = 348.1 kip·ft.
    cured = exercise("ws-3-5").check(**section, As_c="2-#8")
    assert cured.ok
    assert_results(cured.solution, 2e-3, phiMn="348.1 kip*ft")


def test_too_much_steel_is_wasteful():
    """Problem 3-8 needs about 2.26 in². 3-#8 give 2.37, and 4-#7 2.40; 5-#6 give 2.20, too little. 4-#9 give 4.00."""
    review = exercise("ws-3-8").check(As="4-#9")
    assert review.ok and review.economy == "wasteful" and "41\u00a0% of its steel" in review.verdict
    assert review.steel_saving == pytest.approx(1 - 2.37 / 4) and review.concrete_saving == 0
    assert exercise("ws-3-8").check(As="3-#9").economy == "generous"  # 1 − 2.37/3 = 21 %


def test_too_much_concrete_is_wasteful_though_the_steel_is_the_least_allowed():
    """18 by 48 in has As,min = 2.73 in². The same 3-#9 pass in 10 by 25 in: φMn = 0.9 × 180 × 19.03/12 = 256.9."""
    review = exercise("ws-3-5").check(b="18 in", h="48 in", As="3-#9")
    assert review.economy == "wasteful" and "concrete" in review.verdict
    assert review.concrete_saving == pytest.approx(1 - 250 / (18 * 48))


def test_a_suggestion_passes_when_it_is_typed_in():
    row = exercise("ws-3-5").check(b="18 in", h="48 in", As="3-#9").comparison[1].rows[-3]
    assert row[1] == "b = 10 in, h = 25 in" and exercise("ws-3-5").check(b="10 in", h="25 in", As="3-#9").ok


def test_the_beams_own_weight_replaces_the_guess():
    """20 by 36 in weighs 0.75 kip/ft: Mu = (1.4 × 1.75 + 1.7 × 2) × 30²/8 = 658.1 kip·ft."""
    review = exercise("ws-3-10").check(b="20 in", h="36 in", As="6-#10")
    assert_results(review.solution, 1e-4, Mu="658.125 kip*ft")
    assert sides(review, "Strength", 1355818)[1] == pytest.approx(658.125, rel=1e-4)


def test_a_depth_that_the_exercise_demands_is_checked():
    """h ≥ 32 × 12/16 = 24 in."""
    review = exercise("ws-3-11").check(b="30 in", h="23 in", As="8-#10")
    assert failed(review) == ["Depth"]


def test_a_fixed_effective_depth_is_kept_and_cracks_and_cover_are_checked():
    """h = 21.5 + 1.875 + 0.705 = 24.08 in. Two #11 are 8.84 in apart, and z allows (175/36)³/(2 × 2.58²) = 8.63 in."""
    review = exercise("own-7-5").check(As="2-#11")
    assert "h = 24.08 in" in repr(review) and failed(review) == ["Crack control"]
    assert sides(review, "Crack control", 25.4) == pytest.approx([8.84, 8.629], rel=1e-3)
    assert failed(exercise("own-7-5").check(As="3-#9", cover="1 in")) == ["Cover"]


@pytest.mark.parametrize(
    ("key", "checked"), [("own-7-5.steel", True), ("own-4-7.design", False), ("bell-beam-si.bending", False)]
)
def test_a_beam_says_so_if_its_cracks_were_not_checked(key, checked):
    """The rule for cracks needs f_y, which own-4-7 does not give; and none is covered under CP 114."""
    review = check(key)
    assert ("Crack control" in [each.name for each in review.checks]) is checked
    assert ("Crack control is not checked." in repr(review)) is not checked


def test_working_stress():
    """3-#8, n = 8: ρn = 0.06723, k = 0.3056, j = 0.8981, fs = 1555.2/(2.37 × 0.8981 × 23.5) = 31.09 ksi."""
    review = exercise("own-4-3").check(As="3-#8")
    assert failed(review) == ["Steel stress"] and review.used == pytest.approx(31.09 / 24, rel=1e-3)


def test_stirrups():
    """Vc = 0.53 × √350 × 30 × 65 = 19.33 tf. 2-D10 at 9 cm: Vs = 1.4266 × 4200 × 65/9 = 43.27; φVn = 46.96 tf."""
    review = exercise("own-exam-1").check(Av="2-D10", s="90 mm")
    assert review.economy == "economical" and review.used == pytest.approx(46 / 46.96, rel=1e-3)
    assert failed(exercise("own-exam-1").check(Av="2-D10", s="10 cm")) == ["Strength"]
    # Vs is over 1.06√f'c·bw·d, so s may be no more than d/4 = 16.25 cm.
    assert failed(exercise("own-exam-1").check(Av="2-D16", s="20 cm")) == ["Stirrup spacing"]
    assert exercise("own-exam-1").check(s="8 cm").steel_saving == pytest.approx(0.5)


def test_columns():
    """18 in square with 8-#8: φPn,max = 0.8 × 0.7 × (3.4 × 317.68 + 379.2) = 817.2 kip."""
    review = exercise("own-13-3").check(b="18 in", h="18 in", Ast="8-#8")
    assert sides(review, "Axial load", 4448.22) == pytest.approx([817.2, 500], rel=1e-3)
    assert failed(review) == ["Moment strength"]
    # Six #9 along 16 in leave (16 − 3.75 − 6.768)/5 = 1.096 in, less than 1.5 × 1.128.
    crowded = exercise("own-13-3").check(Ast="12-#9")
    assert failed(crowded) == ["Bar spacing"] and sides(crowded, "Bar spacing", 25.4) == pytest.approx([1.0964, 1.692])
    assert failed(exercise("own-13-3").check(b="30 in", h="30 in", Ast="8-#9")) == ["Minimum steel"]
    assert exercise("own-13-3").check(b="28 in", h="28 in", Ast="8-#9").economy == "wasteful"
    assert failed(exercise("own-13-3").check(Ast="8-#9", s="17 in")) == ["Tie spacing"]


def test_a_slender_columns_moment_follows_its_size():
    """Pc goes as h⁴, and δ = Cm/(1 − Pu/0.75Pc) with Cm = 0.88."""
    buckling = exercise("own-15-6").solve().Pc.to("tf").magnitude * (40 / 45) ** 4
    review = exercise("own-15-6").check(h="40 cm", Ast="8-D32")
    moment = 20 * 0.88 / (1 - 220 / (0.75 * buckling))
    assert sides(review, "Moment strength", 9806650)[1] == pytest.approx(moment, rel=1e-6)


def test_slabs():
    """8 in: wu = 1.4 × 125 + 1.7 × 80 = 311 psf, Mu = 8.747. #4 at 5 in: d = 7, a = 0.627, φMn = 9.628 kip·ft."""
    review = check("own-8-2.slab", h="8 in", As="#4 @ 5 in", As_dist="#4 @ 12 in")
    assert review.ok and review.used == pytest.approx(8.747 / 9.628, rel=1e-3)
    # An 8 in slab needs 0.002 × 12 × 8 = 0.192 in² across, and #4 at 13 in give 0.185.
    assert failed(check("own-8-2.slab", h="8 in")) == ["Cross bars"]
    assert failed(check("own-8-2.slab", h="7 in", As="#5 @ 6 in")) == ["Thickness"]
    assert failed(check("own-lin-31.slab", As="D13 @ 18 cm")) == ["Main steel"]
    assert failed(check("lu-slab-c.design", As="φ12 @ 25 cm")) == ["Bar spacing"]


def test_pads():
    """3 m square, 650 deep: q = 1400/9 + 15.6 + 15.3 = 186.5 kPa; d = 555; M = 155.6 × 3 × 1.275²/2 = 379.3 kN·m.

    As = 379.3e6/(140 × 6/7 × 555) = 5695 mm², and 19-φ20 give 5969.
    """
    plan = {"B": "3 m", "L": "3 m", "h": "650 mm"}
    review = check("own-bell-2-2.pad", **plan, As="19-φ20")
    assert review.ok and sides(review, "Bearing pressure", 1e-3) == pytest.approx([186.46, 220], rel=1e-4)
    assert sides(review, "Main steel") == pytest.approx([5969, 5695], rel=1e-3)
    assert failed(check("own-bell-2-2.pad", **plan, As="18-φ20")) == ["Main steel"]
    assert failed(check("own-bell-2-2.pad", B="2.7 m", L="2.7 m")) == ["Bearing pressure"]
    assert "Punching" in failed(check("own-bell-2-2.pad", h="550 mm", As="22-φ20"))
    # φ32 needs 140 × 32/(4 × 0.83) = 1349 mm, and has 1175 − 75.
    assert "Anchorage" in failed(check("own-bell-2-2.pad", As="7-φ32"))
    assert check("own-bell-2-2.pad", B="4 m", L="4 m", h="900 mm", As="28-φ20").economy == "wasteful"


def test_the_central_band():
    """13-φ20 evenly are 3230/12 = 269 mm apart, so the band holds 2200/269 × 314.2 = 2568 mm²."""
    review = check("own-bell-2-4.pad", As_short="13-φ20", n_band=None)
    assert failed(review) == ["Central band along B"]
    assert sides(review, "Central band along B")[0] == pytest.approx(2568, rel=1e-3)


def test_a_footings_shear_strength_counts_the_students_own_steel():
    """15-D22, d = 55.28 cm: φVc = 0.75 × 2.12 × (58.07/(310 × 55.28))^⅓ × √280 × 310 × 55.28 = 68.48 tf."""
    review = check("own-bell-2-5.pad", As="15-D22")
    assert review.ok and sides(review, "Footing in shear", 9806.65)[1] == pytest.approx(68.48, rel=2e-3)


def test_a_wall_footing():
    """qe = 20 − 0.96 − 1.98 = 17.06 tf/m², so B = 32/17.06 = 1.876 m.

    For 2 m: Mu = 24.2 × 0.875²/2 = 9.264 tf·m, d = 31.7 cm, Rn = 10.24, ρ = 0.003769 and As = 11.95 cm².
    """
    review = check("own-lin-17.footing", B="2 m", h="40 cm", As="D16 @ 16 cm")
    assert review.ok and sides(review, "Main steel", 100) == pytest.approx([12.41, 11.95], rel=1e-3)
    assert "Bearing" in failed(check("own-lin-17.footing", B="1.8 m", h="40 cm"))
    assert "Maximum steel" in failed(check("own-lin-17.footing", As="D36 @ 10 cm"))


@pytest.mark.parametrize(
    ("key", "changes", "message"),
    [
        ("ws-3-5.a", {"b": "12"}, r"b \(.*\): Which unit"),
        ("ws-3-5.a", {"b": 12}, "Which unit"),
        ("ws-3-5.a", {"h": "-22 in"}, "negative"),
        ("ws-3-5.a", {"h": "22 kip"}, "not a length"),
        ("ws-3-5.a", {"h": None, "As": " "}, r"also needs h \(.*\), As "),
        ("ws-3-5.a", {"As": "3.5 in^2"}, "Name the bars"),
        ("ws-3-5.a", {"As": "3-#12"}, "no bar #12"),
        ("ws-3-5.a", {"As": "#5 @ 6 in"}, "not a spacing"),
        ("ws-3-5.a", {"As": "60-#11"}, "over 6 layers"),
        ("ws-3-5.a", {"b": "3 in"}, "no room"),
        ("ws-3-5.a", {"h": "7 in", "As_c": "2-#11"}, "run into"),
        ("ws-3-5.a", {"Ass": "3-#9"}, "Did you mean As"),
        ("ws-3-5.a", {"d": "19.5 in"}, "d is not yours to choose"),
        ("ws-3-8.steel", {"b": "14 in"}, "b is not yours to choose"),
        ("ws-3-8.steel", {"fc": "5000 psi"}, "fc is not yours to choose"),
        ("own-8-2.slab", {"As": "3-#5"}, "#4 @ 10 in"),
        ("own-8-2.slab", {"As": 0.4}, "#4 @ 10 in"),
        ("own-exam-1.design", {"Av": "D13"}, "write 2-D13"),
        ("own-exam-1.design", {"s": "11 mm"}, "overlap"),
        ("own-13-3.a", {"Ast": "4-#9 + 4-#8"}, "one size"),
        ("own-13-3.a", {"Ast": "7-#9"}, "4, 6, 8"),
        ("own-bell-2-2.pad", {"h": "100 mm"}, "too thin"),
        ("own-bell-2-2.pad", {"h": "2 m"}, "at most Df"),
        ("own-bell-2-2.pad", {"As": "200-φ20"}, "overlap"),
        ("own-bell-2-2.pad", {"n_band": 10}, "too nearly square"),
        ("own-bell-2-4.pad", {"n_band": 11}, "even number"),
    ],
)
def test_bad_input_gets_a_message(key, changes, message):
    with pytest.raises(InputError, match=message):
        check(key, **changes)


def test_a_given_may_be_repeated_and_a_wrong_part_or_exercise_is_named():
    assert exercise("ws-3-8").check(b="304.8 mm", h="22 in", As="3-#8").ok
    with pytest.raises(InputError, match="Choose from: light, heavy"):
        exercise("own-9-3").check("b", As="3-#10")
    with pytest.raises(InputError, match="no design"):
        exercise("ws-3-3").check(As="3-#7")


@pytest.mark.parametrize(
    "key",
    [
        *("ws-3-10.a", "own-4-4.design", "lu-tee-3.design", "own-5-5.span", "own-13-6.steel", "own-15-6.steel"),
        *("own-lin-29.design", "own-8-2.slab", "own-lin-31.slab", "own-lin-18.size", "own-bell-5-1.footing"),
    ],
)
def test_wild_sizes_give_a_verdict_or_a_message(key):
    id, part = key.split(".")
    sizes = tasks(find_exercise(id))[part].boxes.keys() & {"b", "h", "D", "B", "L", "s", "cover"}
    for name, size in ((name, size) for name in sorted(sizes) for size in ("11 mm", "120 mm", "290 mm", "4 m", "45 m")):
        try:
            review = check(key, **{name: size})
        except InputError as error:
            assert_all_finite(str(error))
        else:
            assert_all_finite(review._repr_mimebundle_()["text/plain"])
            assert (review.economy == "fails") == bool(failed(review))


def opened(id):
    (sheet,) = inside(exercise(id).attempt(), DesignSheet)
    assert not inside(sheet, widgets.Text)
    sheet._open.value = True
    return sheet


def enter(sheet, **typed):
    for name, box in zip(sheet._part.value.boxes, inside(sheet, widgets.Text), strict=True):
        box.value = typed.get(name, box.value)
    return sheet._view.value


def test_the_sheet_waits_for_every_choice_and_then_marks_each_change():
    sheet = opened("ws-3-5")
    assert "Still to choose" in enter(sheet, b="10 in")
    assert "Which unit" in enter(sheet, h="26")
    assert "is economical" in enter(sheet, h="26 in", As="3-#9") and "<svg" in sheet._view.value
    assert "does not pass" in enter(sheet, As="2-#8")
    assert "<script" not in enter(sheet, b="<script>") and "does not pass" not in sheet._view.value


def test_each_part_keeps_what_was_typed_for_it():
    sheet = opened("own-9-3")
    assert "is economical" in enter(sheet, As="3-#10")
    sheet._part.index = 1
    assert "Still to choose" in sheet._view.value
    sheet._part.index = 0
    assert "is economical" in sheet._view.value


def test_only_a_design_exercise_has_a_sheet_and_a_folded_one_loads_nothing():
    assert not design_parts(find_exercise("own-8-1")) and not inside(exercise("ws-3-3").attempt(), DesignSheet)
    code = (
        "import sys, rcteach; rcteach.exercise('ws-3-8').attempt(); print([m for m in sys.modules if 'designs.' in m])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
