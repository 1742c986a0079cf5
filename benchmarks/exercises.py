"""The kernel's time for a slider move in every exercise, against that of `interact` in problem 3-3."""

import io
import random
import statistics
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tools"))
import baseline
import matplotlib.pyplot as plt
from panels import sliders

from rcteach import exercise
from rcteach.exercises import all_exercises

MOVES = 15


def timed(function, *arguments):
    start = time.perf_counter()
    function(*arguments)
    return 1000 * (time.perf_counter() - start)


def interact_move():
    """Drawing the figure and making its PNG, as the inline backend does. The browser's share is left out."""

    def as_png():
        plt.gcf().savefig(io.BytesIO(), format="png", bbox_inches="tight")
        plt.close()

    def move_to(depth):
        baseline.show(exercise("ws-3-3").solve(d=f"{depth} in"))

    plt.switch_backend("agg")
    plt.show, baseline.display = as_png, repr
    return statistics.median(timed(move_to, 19.5 + move / 2) for move in range(MOVES))


def slowest_part(each):
    """The median move of each part's slowest slider, near its starting value. A refused position is not counted."""
    live, rng, medians = exercise(each.id).explore(), random.Random(each.id), []
    for part in each.parts:
        live._part.value = part
        for slider in sliders(live._controls):
            start, times = slider.value, []
            for _ in range(MOVES):
                before = slider.value
                taken = timed(setattr, slider, "value", start + slider.step * rng.randint(-5, 5))
                times += [taken] if slider.value != before and "<svg" in live._view.value else []
            slider.value = start
            medians += [(statistics.median(times), part.key)] if times else []
    return max(medians)


if __name__ == "__main__":
    reference = interact_move()
    rows = sorted(((*slowest_part(each), each.id) for each in all_exercises()), reverse=True)
    print(f"interact: {reference:.1f} ms. The slowest of {len(rows)} exercises:")
    for milliseconds, part, id in [*rows[:8], (statistics.median(row[0] for row in rows), "", "The median")]:
        print(f"  {id:20}{part:14}{milliseconds:6.1f} ms  {milliseconds / reference:.3f} of interact")
