"""Lu's tables 11 to 16 and 26, against the book's example, its formulas as printed, and sums of thin strips."""

import math
import random
from functools import cache

import pytest
from support import assert_lines_key_in, assert_results, failed, number

import rcteach
from rcteach import InputError, bent_bars, derive, exercise, figure, lookup_bends, lookup_bent_area, lookup_web_steel
from rcteach.calc import Formula
from rcteach.mechanics import diagonal_tension as diagonal

table = cache(rcteach.table)
LU = {"L": "4 m", "w": "5 tf/m", "b": "22 cm", "d": "56.5 cm", "mark": 110, "K1": 2.2}
STEEL = {"fy": "2500 ksc", "K": 1.8}
STIRRUPS = {"Av": "2-6φ", "s": "20 cm"}


def at(frame, row, place):
    (column,) = (name for name in frame.columns if name.endswith(f" at {place}"))
    return frame.loc[row, column]


def strips(height, length, areas=(1,), count=20_000):
    """A diagram's area above zero, and the centroids of pieces in proportion to `areas`, summed in thin strips."""
    places = [(n + 0.5) * length / count for n in range(count)]
    heights = [max(0.0, height(u)) for u in places]
    total, run, piece = sum(heights), 0.0, 0
    sums = [[0.0, 0.0] for _ in areas]
    for u, each in zip(places, heights, strict=True):
        if piece < len(areas) - 1 and run + each / 2 > total * sum(areas[: piece + 1]) / sum(areas):
            piece += 1
        sums[piece] = [sums[piece][0] + u * each, sums[piece][1] + each]
        run += each
    return total * length / count, [moment / area for moment, area in sums if area]


def test_the_books_example_reads_the_same_values():
    """Lu reads 5.03, 1.79 and 0.46, and subtracts to get 3.24. The 1.79 needs a 6 mm leg rounded to 0.283 cm²."""
    assert round(at(table(11, mark=110), 9.2, "case = 1"), 2) == 5.03
    assert round(at(table(13, Av="0.566 cm^2"), 20, "b = 22 cm"), 2) == 1.79
    assert round(at(table(12, mark=110, Av="0.566 cm^2"), 9.2, "b = 22 cm"), 2) == 3.24
    assert at(table(13), 20, "b = 22 cm") == pytest.approx(1.79, abs=0.01)
    assert at(table(12, mark=110), 9.2, "b = 22 cm") == pytest.approx(3.24, abs=0.01)
    stresses = table(14, mark=110).iloc[:, 0]
    assert (stresses - 9.2).abs().idxmin() == 0.46
    assert_results(lookup_web_steel(**LU), 1e-9, sigma_ox_tab="5.03 kgf/cm^2", x_over_a_tab=0.46)


@pytest.mark.parametrize(("materials", "concrete"), [({"mark": 110}, 5), ({"Rp": "14 ksc", "K1": 2.4}, 14 / 2.4)])
def test_tables_11_and_14_follow_the_printed_formulas(materials, concrete):
    (first, *rows) = table(11, **materials).itertuples()
    assert first[0] <= concrete < rows[0][0] and first[1:] == (0, 0, 0)
    for sigma, *cells in rows:
        assert cells == pytest.approx([concrete / 2 + 0.275 * sigma, concrete / 2 + 0.395 * sigma, 0.8 * sigma])
    for share, sigma in table(14, **materials).itertuples():
        assert sigma * (1 - share) == pytest.approx(concrete)


def test_the_tables_end_at_the_greatest_stress():
    """Lu's limit for mark 110 is 110/7."""
    for stresses in (table(11, mark=110).index, table(12, mark=110).index, table(14, mark=110).iloc[:, 0].values):
        assert stresses[-2] < 110 / 7 <= stresses[-1]


def test_tables_13_15_and_26_follow_the_printed_formulas():
    steel = {"fy": "2850 ksc", "K": 2}
    for b in (15, 25, 50):
        place = f"b = {b} cm"
        assert at(table(13, Av="4-8φ", **steel), 12.5, place) == pytest.approx(
            0.16 * math.pi * 2850 * 4 / (b * 12.5 * 2)
        )
        assert at(table(15, **steel), 1250, place) == pytest.approx(2 * b * 1250 / (2850 * 2**0.5))
        carried = at(table(26, **steel), "φ22", place)
        assert 2 * b * carried / (2850 * 2**0.5) == pytest.approx(1.21 * math.pi)


@pytest.mark.parametrize(("case", "main"), [(1, 0.225), (2, 0.105)])
@pytest.mark.parametrize(("sigma", "b", "spacing"), [(9.2, 22, 20), (15, 15, 10), (12, 30, 5), (6, 15, 5)])
def test_table_12_is_the_area_left_over(case, main, sigma, b, spacing):
    """Summed in strips: a trapezoid, two triangles, and nothing."""
    stirrups, length = 0.18 * math.pi * 2500 / (b * spacing * 1.8), 1 - 5 / sigma
    area, _ = strips(lambda u: sigma * (1 - u - main) - stirrups, length)
    cell = at(table(12, mark=110, case=case, s=f"{spacing} cm"), sigma, f"b = {b} cm")
    assert cell == pytest.approx(area / length, rel=1e-5)


def lus_distances(count, y, y0):
    """Figure 11 of the book, with x = 1. It measures its cuts from the far end."""
    ys = [math.sqrt(((count - n) * y**2 + n * y0**2) / count) for n in range(count + 1)]
    xs = [(each - y0) / (y - y0) for each in ys]
    found = [(1 - xs[1]) / 3 * (y + 2 * ys[1]) / (y + ys[1])]
    for n in range(1, count):
        near, far = ys[n : n + 2]
        found.append(1 - xs[n] / 3 * (2 * near + far) / (near + far) - xs[n + 1] / 3 * (near + 2 * far) / (near + far))
    return found


@pytest.mark.parametrize("count", range(1, 7))
def test_table_16_follows_the_printed_formulas(count):
    for r, *cells in table(16).loc[count].itertuples():
        expected = lus_distances(count, 1, r) if r < 1 else [(n + 0.5) / count for n in range(count)]
        assert cells[:count] == pytest.approx(expected)
        assert all(map(math.isnan, cells[count:]))


@pytest.mark.parametrize(("bent", "areas"), [("1-25φ + 2-20φ", (625, 400, 400)), ("2-#5 + 1-#8", (31, 31, 79))])
@pytest.mark.parametrize("r", [0, 0.4, 1])
def test_mixed_bars_take_areas_in_proportion(bent, areas, r):
    """Summed in strips, with the bars in the order written."""
    frame = table(16, bent=bent)
    assert list(frame.loc[(3, r)]) == pytest.approx(strips(lambda u: 1 - (1 - r) * u, 1, areas)[1], abs=1e-4)
    assert "rebuilt" in frame.attrs["notes"][-1] and "rebuilt" not in table(16, bent="3-20φ").attrs["notes"][-1]


def test_a_look_up_is_never_less_than_the_direct_design():
    """And its direct half is the calculator `bent-bars`."""
    rng, kinds = random.Random(2), set()
    for _ in range(60):
        beam = LU | STEEL | STIRRUPS | {"w": f"{rng.uniform(2, 6.5)} tf/m", "s": f"{rng.uniform(4, 40)} cm"}
        beam |= {"b": f"{rng.uniform(17, 32)} cm", "mark": rng.choice([110, 140, 200])}
        looked_up = lookup_bent_area(**beam)
        by_table, direct = (number(looked_up, name, "cm^2") for name in ("F0_tab", "F0"))
        assert by_table >= direct == pytest.approx(number(bent_bars(**beam, bent="2-22φ"), "F0", "cm^2"))
        kinds.add((direct > 0, number(looked_up, "y_0", "MPa") > 0))
    assert len(kinds) == 3


@pytest.mark.parametrize(
    ("id", "changes", "height", "length", "areas"),
    [
        ("own-lu-2-2", {}, lambda u: 16500 / (25 * 58.1875) * (0.775 - u / 300) - 1.570796, 143.713, (1, 1, 1)),
        # Lu's case 4: the band runs from 0.9σ − 0.1σ' − σx to 0.9σ' − 0.1σ − σx.
        ("own-lu-2-3", {}, lambda u: (0.9 * 11500 - 1000 - 10 * u) / (25 * 45.0625) - 3.723369, 150, (1, 1, 1)),
        ("own-lu-2-3", {"w": "0 tf/m"}, lambda u: 0.8 * 10000 / (25 * 45.0625) - 3.723369, 150, (1, 1, 1)),
        ("own-lu-2-4", {}, lambda u: 16800 / (25 * 49.4375) * (0.775 - u / 200) - 3.723369, 126.432, (400, 196)),
    ],
)
def test_the_exercises_by_strips(id, changes, height, length, areas):
    area, places = strips(height, length, areas)
    solution = exercise(id).solve("places", **changes)
    assert_results(solution, 1e-4, omega=f"{area} kgf/cm", F0=f"{1.8 * 25 * area / (2500 * 2**0.5)} cm^2")
    assert_results(solution, 1e-3, **{f"a_{n}": f"{place} cm" for n, place in enumerate(places, 1)})
    assert_results(solution, 1e-2, **{f"a_{n}_tab": f"{place} cm" for n, place in enumerate(places, 1)})
    assert_lines_key_in(solution)
    assert not failed(solution)


def test_the_exercises_look_ups_by_hand():
    """σ = 10.52 is read at 10.6, and ξ = 0.525 at 0.53. The mean of 10.21 and 8.88 is read at 9.6."""
    assert_results(
        exercise("own-lu-2-1").solve(), 1e-9, sigma_ox_tab=f"{2.5 + 0.275 * 10.6} kgf/cm^2", x_tab="132.5 cm"
    )
    assert_results(exercise("own-lu-2-3").solve("shares"), 1e-9, sigma_ox_tab=f"{0.8 * 9.6} kgf/cm^2")
    assert_results(exercise("own-lu-2-2").solve("places"), 1e-4, omega_b_tab=f"{3 * 246.83} kgf/cm")


def test_too_few_bars_fail_the_check():
    assert failed(exercise("own-lu-2-4").solve("places", case="2")) == ["Bent bars"]
    assert not failed(exercise("own-lu-2-4").solve("places", case="2", bent="1-22φ + 1-20φ"))


def test_a_given_strength_serves_both_the_table_and_the_direct_half():
    """σ = 9.194 and σ_c = 4, so ξ = 0.565, which is read at 0.57."""
    share = 1 - 4 / (10_000 / (22 * 0.875 * 56.5))
    assert_results(lookup_web_steel(**LU, Rp="8.8 ksc"), 1e-9, x_tab="114 cm", x=f"{200 * share} cm")


def test_an_uncracked_web_needs_nothing():
    assert_results(lookup_web_steel(**LU | {"w": "2 tf/m"}), 0, sigma_ox_tab="0 MPa", x_tab="0 m", x="0 m")
    assert_results(exercise("own-lu-2-3").solve("shares", P="5 tf"), 0, sigma_ox_tab="0 MPa", F0="0 cm^2")


BAND = {"y": "5 ksc", "y_0": "1 ksc", "x_0": "90 cm", "b": "22 cm", "bent": "2-22φ"} | STEEL


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: lookup_web_steel(**LU | {"w": "9 tf/m"}), "Increase b or h"),
        (lambda: exercise("own-lu-2-3").solve("shares", P="10 tf", w="4 tf/m"), "only part of the half-span"),
        (lambda: lookup_bends(**BAND | {"y_0": "6 ksc"}), "taller end"),
        (lambda: lookup_bends(**BAND | {"x_0": "0 cm"}), "none to place"),
        (lambda: lookup_bends(**BAND | {"bent": "7-12φ"}), "from 1 to 6 bars"),
        (lambda: lookup_bends(**BAND | {"bent": "2-#7"}), "no bar of #7"),
        (lambda: table(11, Rp="50 ksc"), "Check Rp, Ru and K1"),
        (lambda: figure("equal-areas", r=2), "outside the range 0 to 1"),
        (lambda: figure("bent-bar-chart", N=2.5), "whole number"),
    ],
)
def test_bad_input_is_named(attempt, cause):
    with pytest.raises(InputError, match=cause):
        attempt()


@pytest.mark.parametrize(
    ("name", "formula"),
    [
        ("web-steel-length", diagonal.WEB_STRESS),
        ("stirrup-band", diagonal.STIRRUP_STRESS),
        ("bent-bar-area", diagonal.CARRIED),
        ("equal-areas", diagonal.centroid(2, False)),
    ],
)
def test_a_derivation_proves_its_formula_and_no_other(name, formula):
    assert derive(name).proves(formula)
    assert not derive(name).proves(Formula(formula.symbol, formula.expression * 1.001))


def test_mixtures_of_bars_share_their_formulas():
    """By hand, the first bar's share of the area is 20²/(20² + 14²), or 25²/(25² + 14²)."""
    cuts = set()
    for size, share in ((20, 400 / 596), (25, 625 / 821)):
        steps = exercise("own-lu-2-4").solve("places", bent=f"1-{size}φ + 1-14φ").steps
        lines = {step.formula.symbol.name: step for step in steps if hasattr(step, "formula")}
        assert lines["t_1"].result == pytest.approx(share)
        cuts.add(lines["y_1"].formula)
    assert len(cuts) == 1
