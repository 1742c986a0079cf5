"""Variants of every exercise. The checks read what a student would see, and share nothing with the generator's own."""

import itertools
import json
import math
import os
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest
from support import assert_all_finite

from rcteach import InputError, exercise
from rcteach.calc import Value
from rcteach.calc.inputs import Values, describe
from rcteach.calc.steps import PLACEHOLDER
from rcteach.exercises import all_exercises, find_exercise
from rcteach.exercises.wording import MARK, own_wording
from rcteach.practice.marking import Marker
from rcteach.practice.variants import givens_text, variant
from rcteach.practice.variants.draft import Draft, like
from rcteach.practice.variants.rewording import reworded
from rcteach.views.drawings import sketch

every_exercise = pytest.mark.parametrize("each", all_exercises(), ids=lambda each: each.id)
SEEDS = range(1, 13)
# These move by the same amount as another size, and so are as round as that leaves them.
BESIDE = {"d": "h", "dt": "h", "dp": "h", "df": "hf", "ln": "L", "at": "PVI"}


@cache
def swept(each):
    """Variants for as many of the twelve seeds as it takes to find five different problems."""
    found = {}
    for seed in SEEDS:
        new = variant(each, seed)
        found[new.stated().text(new.units)] = new
        if len(found) == 5:
            break
    return list(found.values())


def paired(each, new):
    own = {part.key: part for part in each.parts}
    return [(own[part.key], part) for part in new.parts]


def changes(each, new):
    for old, part in paired(each, new):
        for name, given in part.givens.items():
            if describe(given, part.units) != describe(old.givens[name], part.units):
                yield part, name, old.givens[name], given


def answers(part, **changed):
    solution = part.solution(changed)
    return [solution.value(name).number for name in part.ask]


def items(given):
    return given.each if isinstance(given, Values) else [given]


def followers(each):
    """The names of the givens that are worked out from others, and of any that are equal to them."""
    draft = Draft({part.key: part for part in each.parts})
    values = [draft[draft.find(name)] for name in each.follows]
    return {name for part in each.parts for name, given in part.givens.items() if given in values}


@every_exercise
def test_there_are_five_fresh_problems_with_the_same_verdicts(each):
    assert len(swept(each)) == 5
    for new in swept(each):
        pairs = []
        for old, part in paired(each, new):
            before, after = old.solution(), part.solution()
            json.dumps(after.to_dict(), allow_nan=False)
            assert {(check.name, check.ok) for check in after.checks} == {(c.name, c.ok) for c in before.checks}
            assert not part.printed
            pairs += [(before.value(name).number, after.value(name).number) for name in old.ask]
        assert len(pairs) == sum(len(part.ask) for part in each.parts)
        assert any(abs(y - x) > 0.02 * abs(x) for x, y in pairs)


@every_exercise
def test_the_numbers_are_round_and_the_cover_stays(each):
    derived = followers(each)
    for new in swept(each):
        for part, name, old, given in changes(each, new):
            own = next(one for one in each.parts if one.key == part.key)
            if name in derived:
                continue
            if BESIDE.get(name) in part.givens and isinstance(given, Value):
                other = BESIDE[name]
                assert part.givens[other].number - given.number == pytest.approx(own.givens[other].number - old.number)
            for before, value in zip(items(old), items(given), strict=True):
                if not isinstance(value, Value) or value == before or value.dimension.decimals is not None:
                    continue
                assert 0.6 < value.number / before.number < 1.5
                shown = abs(value.shown(part.units))
                digits = f"{shown:.8e}".partition("e")[0].replace(".", "").rstrip("0")
                in_feet = value.dimension.label(part.units) == "in" and round(shown, 6) % 6 == 0
                if name not in BESIDE:
                    assert len(digits) <= 2 or (len(digits) == 3 and digits.endswith("5")) or in_feet, name
                    assert value.dimension.label(part.units) != "ft" or shown < 16 or round(shown, 6) % 2 == 0


@every_exercise
def test_every_change_that_matters_is_shown(each):
    """It is in the statement, or in its figure, or is a choice that the student is asked to make."""
    derived, drawn = followers(each), {pair.split(".")[0] for pair in each.figures}
    for new in swept(each):
        text = " ".join(new.stated().text(new.units).split())
        for part, name, _, given in changes(each, new):
            spaced = describe(given, part.units).partition(" @ ")[2].partition(" (")[0]
            shown = spaced or describe(given if len(set(items(given))) > 1 else items(given)[0], part.units)
            if re.search(rf"(?<![\d.]){re.escape(shown)}", text) or name in derived:
                continue
            if part.key in drawn and f"{part.key}.{name}" in each.vary:
                assert any(shown in sketch(figure, new.units).svg() for figure in new.sketches())
            else:
                assert answers(part, **{name: like(given, 1.01 * given.number)}) == pytest.approx(answers(part)), name


@every_exercise
def test_no_text_keeps_the_old_value_of_a_given(each):
    quotes = re.compile(r"\[\[[^|]*\|=.*?\]\](?!\])")
    for new in swept(each):
        texts = [each.title, each.statement, *(old.title for old, _ in paired(each, new))]
        literal = " ".join(MARK.sub(r"\2", quotes.sub("", each.marked.get(text, text))) for text in texts)
        literal = " ".join(PLACEHOLDER.sub("", " ".join([literal, *new.hints])).split())
        for part, name, old, given in changes(each, new):
            for before, after in zip(items(old), items(given), strict=True):
                shown = describe(before, part.units).partition(" (")[0]
                if before != after:
                    assert not re.search(rf"(?<![\d.,]){re.escape(shown)}(?![\w/·²³]|\.\d)", literal), name


@every_exercise
def test_a_variant_is_shown_and_marked(each):
    for new in swept(each):
        for figure in new.sketches():
            assert_all_finite(sketch(figure, new.units).svg())
        words = [new.title, new.stated().text(new.units), *new.hints, *(part.title for part in new.parts)]
        assert all(words) and not re.search(r"[{}]|\[\[|\]\]", " ".join(words))
        assert not re.search(r"(?i)the book|last exercise|problem \d|worked example", " ".join(words))
    marker = Marker(new)
    marks = marker.mark({key: step.answer.text(new.units) for key, step in marker.steps.items() if step.asked})
    assert marks and all(mark.right for mark in marks.values())


@every_exercise
def test_the_rules_for_variants_are_true_of_the_exercise_itself(each):
    """So each expression is checked against the number that the exercise's author worked out."""
    draft = Draft({part.key: part for part in each.parts})
    names = {text for part in each.parts for name in part.givens for text in (name, f"{part.key}.{name}")}
    assert {*each.keep, *each.vary, *each.follows} <= names
    assert [condition for condition in each.holds if draft.evaluate(condition) is not True] == []
    for name, expression in each.follows.items():
        given = draft[draft.find(name)]
        assert describe(like(given, draft.evaluate(expression)), each.units) == describe(given, each.units), name
    for marked in each.marked.values():
        for quote in (mark[0] for mark in MARK.finditer(marked) if mark[2].startswith("=")):
            own = own_wording(quote)
            assert reworded(replace(each, statement=own, marked={own: quote}), draft, draft).statement == own


def givens(id, key, seed, **units):
    part = next(part for part in variant(find_exercise(id), seed).parts if part.key == key)
    return [
        Value(part.givens[name].number, part.inputs[name].symbol.dimension).to(unit) for name, unit in units.items()
    ]


def statement(id, seed):
    return " ".join(repr(exercise(id).variant(seed)).split())


def beta1(fc):
    return min(0.85, 0.85 - 0.05 * (fc - 4000) / 1000)


@pytest.mark.parametrize("seed", SEEDS)
class TestThePointByHand:
    """Each by the textbook's formula, in plain arithmetic."""

    def test_the_block_enters_the_web_and_the_classmate_misses_it(self, seed):
        As, bf, hf, d, fc, fy = givens("own-9-2", "tee", seed, As="in^2", bf="in", hf="in", d="in", fc="psi", fy="psi")
        a = As * fy / (0.85 * fc * bf)
        assert a > hf
        assert f"a = {a:.2f} in and φMn = {0.9 * As * fy * (d - a / 2) / 12000:.0f} kip·ft" in statement(
            "own-9-2", seed
        )

    def test_over_reinforced_stays_so(self, seed):
        As, b, d, fc, fy = givens("own-3-1", "beam", seed, As="in^2", b="in", d="in", fc="psi", fy="psi")
        assert As / (b * d) > 0.85 * beta1(fc) * fc / fy * 87000 / (87000 + fy)

    def test_the_steel_lies_between_the_limit_and_the_balance(self, seed):
        As, Cb, fy = givens("ws-3-4", "force", seed, As="in^2", Cb="kip", fy="ksi")
        assert 0.75 * Cb < As * fy < Cb

    def test_a_corner_still_lifts(self, seed):
        P, Mx, My, L, B = givens("own-bell-3-2", "corner", seed, P="kN", Mx="kN*m", My="kN*m", L="m", B="m")
        assert L / 4 < Mx / P < L / 2 and B / 4 < My / P < B / 2

    def test_the_kern_still_holds_the_load(self, seed):
        P, Mx, My, L, B = givens("own-bell-3-1", "pressure", seed, P="kN", Mx="kN*m", My="kN*m", L="m", B="m")
        assert 6 * Mx / (P * L) + 6 * My / (P * B) <= 1

    def test_the_support_moment_follows_the_load(self, seed):
        w, L, M = givens("own-7-6", "span", seed, wu="kip/ft", L="ft", M_right="kip*ft")
        assert pytest.approx(w * L**2 / 8, rel=5e-4) == M

    def test_the_thickness_is_the_least_that_needs_no_check(self, seed):
        """ACI 318-77: a twentieth of the span, times 0.8 for this steel."""
        L, h = givens("own-8-2", "slab", seed, L="in", h="in")
        assert h == pytest.approx(math.ceil(2 * 0.8 * L / 20 - 1e-9) / 2)

    def test_one_layer_of_bars_still_fits(self, seed):
        """With 1.5 in of cover, #3 stirrups, and gaps of a diameter or an inch."""
        for part in variant(find_exercise("ws-3-3"), seed).parts:
            sizes = [bar.diameter / 25.4 for bar in part.givens["As"].each]
            assert 3.75 + sum(sizes) + (len(sizes) - 1) * max(1, *sizes) <= part.givens["b"].to("in") + 0.02

    def test_a_connecting_traverse_still_closes(self, seed):
        book = variant(find_exercise("own-lin-42"), seed).parts[0].givens
        turns = itertools.accumulate((x - math.pi for x in book["angle"].numbers), initial=book["bearing"].numbers[0])
        *azimuths, last = list(turns)[1:]
        assert abs(math.remainder(last - book["bearing"].numbers[1], math.tau)) < math.radians(60 / 3600)
        lengths, north, east = (book[name].numbers for name in ("length", "north", "east"))
        run = sum(x * complex(math.cos(a), math.sin(a)) for x, a in zip(lengths, azimuths, strict=True))
        assert abs(run - complex(north[1] - north[0], east[1] - east[0])) < sum(lengths) / 2000


PINNED = {
    ("ws-3-3", 1): "b = 10 in and d = 19.5 in, with f'c = 4000 psi and fy = 60000 psi. Beam (a) has 2-#8 (1.58 in²)",
    ("own-9-2", 2): "a web 12 in wide and an effective flange 34 in by 4 in. It has 6-#10 (7.62 in²) at d = 24 in",
    (
        "own-bell-3-1",
        3,
    ): "L = 2.8 m by B = 1.7 m. It carries 950 kN at its centre, its own weight included. Mx = 140 kN",
    ("own-lin-41", "week-3"): "142.430 m, 109.680 m, 147.500 m, 113.150 m. The angles at A, B, C and D are 86°01'05",
}


@pytest.mark.parametrize(("id", "seed"), PINNED)
def test_a_seed_gives_the_problem_that_it_always_did(id, seed):
    """A record of the generator's output. If it must change, every worksheet already handed out changes with it."""
    assert PINNED[id, seed] in statement(id, seed)


def test_another_process_gives_the_same_problems():
    ids = ["own-9-2", "ws-3-5", "own-7-2", "own-13-2", "own-bell-8-3", "own-lin-42"]
    script = (
        "import json, sys; from rcteach.exercises import find_exercise;"
        "from rcteach.practice.variants import givens_text, variant;"
        f"print(json.dumps([givens_text(variant(find_exercise(id), 'week-3')) for id in {ids[::-1]}][::-1]));"
        "assert 'numpy' not in sys.modules"
    )
    for hash_seed in ("1", "4242"):
        env = os.environ | {"PYTHONHASHSEED": hash_seed}
        run = subprocess.run([sys.executable, "-c", script], env=env, capture_output=True, text=True, check=True)
        assert json.loads(run.stdout) == [givens_text(variant(find_exercise(id), "week-3")) for id in ids]


def test_a_seed_is_the_same_however_it_is_typed_and_the_original_is_untouched():
    before = repr(exercise("ws-3-3"))
    assert len({statement("ws-3-3", seed) for seed in (7, "7", " 07 ", 7.0, "７")}) == 1
    assert repr(exercise("ws-3-3").variant(3).variant(7)) == repr(exercise("ws-3-3").variant(7))
    assert "variant 7, with our numbers" in statement("ws-3-3", 7)
    assert repr(exercise("ws-3-3")) == before


@pytest.mark.parametrize(
    "seed",
    [None, True, "", " ", "two words", "<b>", "x" * 41, [1], b"1", 10**5000],
    ids=lambda seed: type(seed).__name__,
)
def test_a_bad_seed_gets_a_message(seed):
    with pytest.raises(InputError, match=r"cannot be a seed\. Give a whole number"):
        exercise("ws-3-3").variant(seed)


@pytest.mark.parametrize("expression", ["b > d", "b % 2", "len(As)", "b if d else d"])
def test_an_expression_that_is_not_understood_is_named(expression):
    with pytest.raises(SyntaxError, match="cannot hold"):
        Draft({part.key: part for part in find_exercise("ws-3-3").parts}).evaluate(expression)
