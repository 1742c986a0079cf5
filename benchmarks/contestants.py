"""The kernel's side of sliders.py: for one exercise of each kind of drawing, the same slider made live in each way."""

from dataclasses import dataclass

import baseline
import ipywidgets as widgets

from rcteach import InputError, exercise
from rcteach.exercises import all_exercises, find_exercise
from rcteach.views import controls
from rcteach.views.drawings import draw

MOVES = 8


@dataclass(frozen=True)
class Case:
    """`place` counts the part's sliders from 0. `direction` is +1 or −1."""

    kind: str
    exercise: str
    part: str
    place: int
    direction: int


def opened(id, key):
    live = exercise(id).explore()
    live._part.value = next(part for part in live._exercise.parts if part.key == key)
    return live, [each for each in controls.movable(live._controls) if isinstance(each, controls.SLIDERS)]


def solved(live, slider, number):
    def settings(widget):
        return number if widget is slider else widget.value

    return live._part.value.solution({name: each.read(settings) for name, each in live._givens.items()})


def redraws(live, slider, direction, kind):
    """Whether each of the moves gives a new drawing of this kind."""
    numbers = [slider.value + direction * move * slider.step for move in range(MOVES + 1)]
    if not slider.min <= numbers[-1] <= slider.max:
        return False
    try:
        solutions = [solved(live, slider, number) for number in numbers]
    except InputError:
        return False
    drawings = {draw(each.figure, each.units).svg() for each in solutions if type(each.figure) is kind}
    return len(drawings) == len(numbers)


def cases(ids=()):
    """For each kind of drawing, the first slider that redraws it at every move; and the kinds that have none."""
    found, kinds, exercises = {}, set(), map(find_exercise, ids) if ids else all_exercises()
    for id, part in ((each.id, part) for each in exercises for part in each.parts):
        kind = type(part.solution().figure)
        kinds.add(kind)
        if kind not in found:
            live, sliders = opened(id, part.key)
            moves = ((place, way) for place in range(len(sliders)) for way in (1, -1))
            if move := next((move for move in moves if redraws(live, sliders[move[0]], move[1], kind)), None):
                found[kind] = Case(kind.__name__, id, part.key, *move)
            controls.close(live)
    return list(found.values()), sorted(kind.__name__ for kind in kinds - found.keys())


def contestant(name, id, key, place):
    live, sliders = opened(id, key)
    ours = sliders[int(place)]
    if name not in ("floor", "interact"):
        ours.add_class("timed")
        return live
    slider = widgets.FloatSlider(ours.value, min=ours.min, max=ours.max, step=ours.step).add_class("timed")
    controls.close(live)
    if name == "interact":
        return widgets.interactive(lambda number: baseline.show(solved(live, ours, number)), number=slider)
    word = widgets.HTML(f"<b class=word>{slider.value}</b>")
    slider.observe(lambda change: setattr(word, "value", f"<b class=word>{change.new}</b>"), "value")
    return widgets.VBox([slider, word])


def stage():
    """A box to type "turn contestant exercise part place" in, above the contestant."""
    order, box = widgets.Text(continuous_update=False).add_class("order"), widgets.Box()

    def swap(_):
        old, (turn, *words) = box.children, order.value.split()
        box.children = [widgets.VBox([contestant(*words)], layout={"width": "100%"}).add_class(turn)]
        for each in old:
            controls.close(each)

    order.observe(swap, "value")
    return widgets.VBox([order, box], layout={"min_height": "700px"})
