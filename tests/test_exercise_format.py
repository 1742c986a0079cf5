"""What the author of an exercise may write as a given."""

import tomllib

import pytest

from rcteach import InputError
from rcteach.exercises import _exercise
from rcteach.exercises.book import book


def part(calculator, givens):
    entry = f'title = "t"\nstatement = "s"\ngivens = {givens}\n[parts.one]\ntitle = "p"\nsolve = ["{calculator}"]'
    return _exercise("own-0-0", tomllib.loads(entry), book().chapters[0]).parts[0]


@pytest.mark.parametrize("spans", ['["6 m", "750 cm"]', '[6, "7.5 m"]', '"6, 7.5 m"'])
def test_a_list_is_read_as_its_text_would_be(spans):
    assert part("moment-coefficients", f"{{ spans = {spans} }}").givens["spans"].numbers == [6000, 7500]


@pytest.mark.parametrize("given", ['["12 in", "14 in"]', '{ value = "12 in" }'])
def test_a_given_that_is_not_one_value_is_named(given):
    with pytest.raises(InputError, match=r"^b \(width\): "):
        _ = part("beam-flexure", f"{{ b = {given} }}").givens
