"""Measures the marking on seeded variants of every exercise, with simulated students.

python tools/marking_trial.py [SEEDS]
"""

import math
import random
import sys
from collections import Counter

from rcteach.calc import Value
from rcteach.calc.units import SYSTEMS
from rcteach.exercises import all_exercises
from rcteach.practice.marking import Marker
from rcteach.practice.marking.diagnosis import outcomes
from rcteach.practice.marking.reworking import rework
from rcteach.practice.marking.working import to_three_figures
from rcteach.practice.variants import variant


def rounding(system, share, rng):
    """A student who writes this share of the lines to three figures, and carries on from what was written."""
    return lambda sheet, line: (
        None if sheet.is_scratch or rng.random() >= share else to_three_figures(line.value, system)
    )


def trial(exercise, rng, count, misses):
    """Adds one exercise's tallies to `count`. Only the final answer is entered, which gives the marking least help."""
    marker = Marker(exercise)

    def marked(question, number, system, figures=3):
        typed = Value(number, question.answer.dimension).text(system, 4 if question.is_surveyed else figures)
        return marker.mark({question.key: typed})[question.key]

    def tally(name, passed, question):
        count[name, "all"] += 1
        count[name, "yes"] += bool(passed)
        if not passed:
            misses.append((name, exercise.id, exercise.seed, question.key))

    for question in (each for each in marker.steps.values() if each.asked):
        part, right = question.part, question.answer.number
        for system in SYSTEMS:
            tally("right, in each unit system", marked(question, right, system).right, question)
        if not question.is_surveyed:
            for name, share in (("right, rounded at every step", 1), ("right, rounded at half the steps", 0.5)):
                again = rework(part, [rounding(part.units, share, rng)])
                if (number := question.answer_in(again)) is not None:
                    tally(name, marked(question, number, part.units).right, question)
        possible = [each for each in outcomes(question, {}) if not question.is_reached_by_rounding(each.number)]
        planted = [each for each in possible if each.slip and each.number]
        for outcome in planted:
            number = question.answer_in(rework(part, [outcome.slip, rounding(part.units, 1, rng)]))
            if number is not None and not (mark := marked(question, number, part.units)).right:
                tally("planted mistake named", outcome.mistake in mark.mistakes, question)
        if slips := [each for each in possible if not each.slip and each.number]:
            outcome = rng.choice(slips)
            named = marked(question, outcome.number, part.units, 4).mistakes
            tally("planted slip of units named", any(not each.ways for each in named), question)
        for _ in range(10):
            mark = marked(question, right * math.exp(rng.uniform(-1, 1) * math.log(2)), part.units)
            if mark.right is False:
                tally("guess left unnamed", not mark.mistakes, question)
                if planted:
                    tally("guess left unnamed, where a mistake could be made", not mark.mistakes, question)


def measure(exercises):
    """Each measure's passes and trials, and the trials that missed."""
    count, misses = Counter(), []
    for index, exercise in enumerate(exercises):
        trial(exercise, random.Random(f"{exercise.id} {index}"), count, misses)
    return {name: (count[name, "yes"], total) for (name, kind), total in count.items() if kind == "all"}, misses


if __name__ == "__main__":
    seeds = int(sys.argv[1]) if sys.argv[1:] else 2
    results, missed = measure(variant(each, seed) for seed in range(1, seeds + 1) for each in all_exercises())
    for name, (passed, total) in results.items():
        print(f"{name:52}{passed:7} of {total:<7}{passed / total:8.2%}")
    print(*(miss for miss in missed if miss[0].startswith("right")), sep="\n")
