"""Marking a student's working. Problem 3-3(a) by hand: T = 108 kip, a = 3.025 in, Mn = 161.9 kip·ft."""

import ipywidgets as widgets
import pytest
from support import inside

from rcteach import InputError, exercise


def answer(attempt, key, text):
    box, feedback = attempt._sheet._rows[key].children
    box.value = text
    return feedback.value


def on_show(attempt):
    return "".join(each.value for each in inside(attempt, widgets.HTML)[1:]) + attempt.stored()["text/html"]


def test_an_answer_in_any_unit():
    attempt = exercise("ws-3-3").attempt()
    for right in ("162 ft-kips", "219.5 kN·m", "22.4 t-m", "1,943 k-in"):
        assert "✓" in answer(attempt, "a.Mn", right)
    assert "a little high" in answer(attempt, "a.Mn", "167 k-ft")
    assert "Too low" in answer(attempt, "a.Mn", "120 k-ft")
    assert "Check the sign" in answer(attempt, "a.Mn", "-162 k-ft")
    assert "Which unit" in answer(attempt, "a.Mn", "162")
    assert "not a moment" in answer(attempt, "a.Mn", "162 kip")
    assert answer(attempt, "a.Mn", " ") == ""


def test_another_steps_value_is_recognised():
    """By hand, φMn = 0.9 × 161.9 = 145.7 kip·ft, and c = 3.025/0.85 = 3.559 in."""
    for step, typed, other in (("Mn", "145.7 kip-ft", "φM_n"), ("a", "3.56 in", "c")):
        (mark,) = exercise("ws-3-3").attempt(**{step: typed}).marks.values()
        assert f"matches {other}, the" in mark.message and not mark.credit


def test_a_step_is_added_from_the_menu_in_its_place():
    attempt = exercise("ws-3-3").attempt()
    sheet = attempt._sheet
    sheet._menu.value = "a.c"
    order = [sheet.children.index(sheet._rows[key]) for key in ("a.a", "a.c", "a.Mn")]
    assert order == sorted(order) and sheet._menu.value == "" and "a.c" not in dict(sheet._menu.options).values()
    assert "✓" in answer(attempt, "a.c", "90.4 mm")


def test_the_first_wrong_step_is_found_and_what_follows_has_credit():
    """From a = 3.5 in: c = 4.118 in, and Mn = 108 × (19.5 − 1.75)/12 = 159.75 kip·ft."""
    attempt = exercise("ws-3-3").attempt(T="108 kip", a="3.5 in", c="4.12 in", Mn="159.8 kip*ft", eps_t="0.02")
    marks = attempt.marks
    assert [key for key, mark in marks.items() if mark.follows] == ["a.c", "a.Mn"]
    assert [key for key, mark in marks.items() if not mark.credit] == ["a.a", "a.eps_t"]
    assert "that is wrong is a, the depth" in attempt.stored()["text/plain"]


def test_credit_follows_the_students_own_branch():
    """own-9-6 in sagging: a strain of 0.004 gives φ = 0.65 + 0.25 × (0.004 − 0.00206)/0.003 = 0.812."""
    marks = exercise("own-9-6").attempt(sagging__eps_t="0.004", sagging__phi="0.812").marks
    assert marks["sagging.phi"].follows and not marks["sagging.eps_t"].credit


def test_credit_crosses_from_one_part_to_the_next():
    """Problem 3-8, with Mu taken as 100 kip·ft: Rn = 100 × 12000/(0.9 × 12 × 19.5²) = 292.2 psi."""
    assert exercise("ws-3-8").attempt(Mu="100 kip*ft", Rn="292 psi").marks["steel.Rn"].follows
    marks = exercise("own-2-1").attempt(MD="100 kip*ft", new__Mu=f"{1.2 * 100 + 1.6 * 57.6} kip*ft").marks
    assert marks["new.Mu"].follows


def test_a_mistake_made_twice_costs_once():
    """own-5-2, with h = 24 in for d in Vc and again in the spacing."""
    Vc = 2 * (1 + 75000 / (2000 * 288)) * 4000**0.5 * 12 * 24 / 1000
    marks = exercise("own-5-2").attempt(push__Vc=f"{Vc} kip", push__s_req=f"{13.2 * 24 / (60 / 0.85 - Vc)} in").marks
    assert [mistake.id for mistake in marks["push.Vc"].mistakes] == ["h-for-d"] and marks["push.s_req"].follows


def test_a_second_mistake_is_named_on_top_of_the_first():
    """With the student's own a = 3.5 in, and then d − a."""
    marks = exercise("ws-3-3").attempt(a="3.5 in", Mn=f"{108 * 16 / 12} kip*ft").marks
    assert [mistake.id for mistake in marks["a.Mn"].mistakes] == ["whole-a"]


def test_an_unexplained_answer_is_told_where_to_look():
    assert "such as a" in exercise("ws-3-3").attempt(Mn="120 kip*ft").marks["a.Mn"].message
    assert "this step itself" in exercise("ws-3-3").attempt(a="3.03 in", Mn="120 kip*ft").marks["a.Mn"].message


def test_rounding_is_allowed_for_where_close_numbers_are_subtracted():
    problem = exercise("own-21-9")
    exact = problem.solve("stresses").value("f_bottom").to("kgf/cm^2")
    for factor, right in ((1.04, True), (1.3, False)):
        assert problem.attempt(f_bottom=f"{exact * factor} ksc").marks["stresses.f_bottom"].right is right


def test_a_quantity_or_bars_will_do_and_an_unknown_step_is_named():
    problem = exercise("ws-3-3")
    assert problem.attempt(Mn=problem.solve().Mn).marks["a.Mn"].right
    assert "Too" in exercise("ws-3-8").attempt(As="3-#11").marks["steel.As"].message
    with pytest.raises(InputError, match="no step 'Mm'"):
        problem.attempt(Mm="1 kip*ft")


def test_the_books_slip_is_recognised():
    assert "51.04" in answer(exercise("ws-3-7").attempt(), "a_check.a", "2.78 in")


def test_typed_text_stays_text():
    attempt = exercise("ws-3-3").attempt(a="<img src=x onerror=alert(1)> $x$")
    assert "<img src=x" not in on_show(attempt) and "&lt;img" in on_show(attempt) and "$x$" not in on_show(attempt)


def test_hints_come_singly_and_the_solution_stays_folded():
    attempt = exercise("ws-3-3").attempt()
    attempt._hint.click()
    assert "Assume that the steel yields" in on_show(attempt) and "lever arm" not in on_show(attempt)
    for _ in range(len(attempt._exercise.hints) + 2):
        attempt._hint.click()
    assert [hint.kind for hint in attempt._given[-3:]] == ["idea", "formula", "substitution"]
    assert attempt._given[-1].line.formula.symbol.name == "a" and "3.025" not in on_show(attempt)
    assert "161.9" not in on_show(attempt)
    attempt._reveal.value = True
    assert "161.9" in on_show(attempt) and "310.5" in on_show(attempt)


def test_hints_skip_what_is_right_and_run_out():
    attempt = exercise("ws-3-3").attempt(a="3.03 in")
    while not attempt._hint.disabled:
        attempt._hint.click()
    assert next(hint.line for hint in attempt._given if hint.line).formula.symbol.name == "Mn"
