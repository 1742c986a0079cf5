"""What must hold of every exercise. A new exercise gets these tests by being added."""

import json
import math
import random

import ipywidgets as widgets
import pytest
from support import assert_all_finite, assert_lines_key_in, inside

from rcteach import InputError, exercise
from rcteach.calc import Value
from rcteach.calc.units import NUMBER, SYSTEMS
from rcteach.catalogue import calculator_ids
from rcteach.exercises import all_exercises
from rcteach.exercises.book import ROOT
from rcteach.practice.marking import Marker
from rcteach.practice.marking.questions import questions
from rcteach.views.drawings import draw

every_exercise = pytest.mark.parametrize("each", all_exercises(), ids=lambda each: each.id)


def shown(live):
    """The view, less the stamp that says which frame it is."""
    return live._view.value.partition("-->")[2]


def positions(control):
    return (control.min, control.max) if hasattr(control, "min") else tuple(control._options_values)


def drive(live, rng, random_moves=6):
    """Moves every control of the current part to both ends and to random places, yielding after each move."""
    controls = inside(live._controls, (widgets.FloatSlider, widgets.IntSlider, widgets.Dropdown))
    assert controls
    for control in controls:
        start, ends = control.value, positions(control)
        for control.value in (ends[0], ends[-1], start):
            yield
    for _ in range(random_moves):
        for control in controls:
            ends = positions(control)
            control.value = (
                rng.uniform(*ends)
                if isinstance(control, widgets.FloatSlider)
                else (rng.randint(*ends) if hasattr(control, "min") else rng.choice(ends))
            )
        yield


@every_exercise
def test_the_data_is_whole(each):
    notebook = json.loads((ROOT / each.chapter.notebook).read_text(encoding="utf-8"))
    assert any(f'exercise("{each.id}")' in "".join(cell["source"]) for cell in notebook["cells"])
    assert questions(each) and each.hints
    assert "{" not in repr(exercise(each.id))
    assert {name for part in each.parts for name in part.typed} == {name for part in each.parts for name in part.givens}
    for part in each.parts:
        solution = part.solution()
        assert set(part.sliders) <= part.givens.keys()
        assert {*part.ask, *part.show} <= solution.results.keys()
        assert solution.figure, "every part has a drawing"
        assert each.source or not part.printed


@every_exercise
def test_sliders_to_both_ends_and_at_random(each):
    live, rng = exercise(each.id).explore(), random.Random(each.id)
    for live._part.value in each.parts:
        start, views = shown(live), set()
        assert "<svg" in start
        for _ in drive(live, rng):
            view = shown(live)
            assert ("<svg" in view) != ("No solution here" in view)
            assert_all_finite(view)
            views.add(view)
        assert len(views) > len(live._part.value.sliders)
        inside(live, widgets.Button)[0].click()
        assert shown(live) == start


@every_exercise
def test_a_frame_fetched_ahead_is_the_one_that_the_move_gives(each):
    live, rng = exercise(each.id).explore(), random.Random(each.id)
    for live._part.value in each.parts:
        sliders = inside(live._controls, (widgets.FloatSlider, widgets.IntSlider))
        notches = [round((slider.value - slider.min) / slider.step) for slider in sliders]
        for index, slider in enumerate(sliders):
            before, last = live._view.value, round((slider.max - slider.min) / slider.step)
            notches[index] = min(max(notches[index] + rng.choice((-3, -1, 1, 3)), 0), last)
            ahead = live._series.frame(notches)
            assert live._view.value == before
            slider.value = (slider.min + notches[index] * slider.step) * (1 + 1e-14)  # A browser's sums are inexact.
            assert live._view.value == ahead


@every_exercise
def test_every_readout_takes_a_bare_number_in_the_unit_shown(each, monkeypatch):
    live = exercise(each.id).explore()
    for slider in inside(live._controls, (widgets.FloatSlider, widgets.IntSlider)):
        replies = []
        monkeypatch.setattr(slider, "send", replies.append)
        slider._handle_custom_msg({"typed": f"{slider.max:,}"}, [])
        assert (slider.value, replies) == (pytest.approx(slider.max), [{"remark": ""}]), slider.description


@every_exercise
def test_every_code_and_unit_system(each):
    live = exercise(each.id).explore()
    for part in each.parts:
        live._part.value = part
        for live._code.value in part.codes:
            assert_all_finite(live._view.value)
            if "<svg" in live._view.value:
                assert_lines_key_in(part.solution(code=live._code.value))
        inside(live, widgets.Button)[0].click()
        assert_lines_key_in(part.solution())
        start = shown(live)
        for live._units.value in (*SYSTEMS, part.units):
            before = live._view.value
            for slider in inside(live, widgets.FloatSlider):  # As the browser does on showing one.
                slider.value = slider.min + slider.step * round((slider.value - slider.min) / slider.step)
            assert "<svg" in before and live._view.value == before
        assert shown(live) == start


@every_exercise
def test_the_units_typed_change_nothing(each):
    """Each given is retyped in every system, converted by pint."""
    for part in each.parts:
        expected = {name: result.number for name, result in part.solution().results.items()}
        for system in SYSTEMS:
            retyped = {
                name: f"{given.quantity('si').to(given.dimension.unit(system)):.15g~C}"
                for name, given in part.givens.items()
                if isinstance(given, Value) and given.dimension is not NUMBER
            }
            results = part.solution(retyped, units=system).results
            assert {name: result.number for name, result in results.items()} == pytest.approx(
                expected, rel=1e-7, abs=1e-6
            )


@every_exercise
def test_a_right_answer_is_right_in_any_unit(each):
    """So is every step on the way. An answer 3 % beyond the reach of three-figure working is wrong."""
    marker = Marker(each)
    for system in SYSTEMS:
        marks = marker.mark({key: step.answer.text(system, digits=3) for key, step in marker.steps.items()})
        assert [key for key in marker.steps if not marks[key].right] == []
    for question in (step for step in marker.steps.values() if step.asked):
        beyond = question.rounding[1] + 0.03 * abs(question.answer.number) + 1e-3
        wrong = Value(max(question.rounded_answers) + beyond, question.answer.dimension)
        if wrong.dimension.decimals is not None:  # Surveyed: 6 mm, 6 seconds or 0.02 % is too far out.
            slip = {"m": 6, "deg": math.radians(6 / 3600), "m^2": 2e-4 * question.answer.number}[wrong.dimension.si]
            wrong = Value(question.answer.number + slip, wrong.dimension)
        assert marker.mark({question.key: wrong.text("si", 8)})[question.key].right is False


@every_exercise
def test_wild_working_is_marked_and_changes_no_later_solution(each):
    marker, rng = Marker(each), random.Random(each.id)
    before = [part.solution().to_dict() for part in each.parts]
    for _ in range(3):
        steps = rng.sample(list(marker.steps.values()), min(3, len(marker.steps)))
        numbers = {step: step.answer.number * rng.choice([0, -1, 0.5, 1.2, 12, 1e3, 1e9]) for step in steps}
        marks = marker.mark({s.key: Value(x, s.answer.dimension).text("si") for s, x in numbers.items()})
        assert len(marks) == len(steps)
        assert_all_finite(" ".join(mark.message for mark in marks.values()))
    assert [part.solution().to_dict() for part in each.parts] == before


@every_exercise
def test_wild_input_gives_a_solution_or_a_message(each):
    """Givens scaled by up to 30 either way, or set to the ends of their ranges."""
    rng = random.Random(each.id)
    for part in each.parts:
        numeric = [name for name, given in part.givens.items() if isinstance(given, Value)]
        for _ in range(40):
            changes = {}
            for name in rng.sample(numeric, rng.randint(min(1, len(numeric)), min(3, len(numeric)))):
                given, scale = part.givens[name], math.exp(rng.uniform(-3.4, 3.4))
                changes[name] = Value(
                    rng.choice([given.number * scale] * 4 + list(part.inputs[name].limits)), given.dimension
                )
            try:
                solution = part.solution(changes, rng.choice(part.codes or [""]))
            except InputError as error:
                assert_all_finite(str(error))
                continue
            json.dumps(solution.to_dict(), allow_nan=False)
            assert_all_finite(draw(solution.figure, solution.units).svg())


def test_every_calculator_is_in_an_exercise():
    """So that the tests above reach it."""
    assert {id for each in all_exercises() for part in each.parts for id in part.solve} == set(calculator_ids())
