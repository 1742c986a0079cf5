"""Surveyed lengths, areas and angles are shown and marked in full. Expected values are worked by plain arithmetic."""

import math
from types import SimpleNamespace

import pytest
import sympy
from support import key_in

from rcteach.calc import Formula, Input, Value, Var
from rcteach.calc.inputs import Several, read_value
from rcteach.calc.steps import Line, Table
from rcteach.calc.typeset import LATEX, MATHML, PLAIN, typeset
from rcteach.calc.units import DISTANCE, LAND_AREA, SPAN, SURVEY_ANGLE
from rcteach.practice.marking.questions import Question, marking_rule
from rcteach.views.controls import as_set, control

SIDE, NORTH = Var("side", DISTANCE, "side"), Var("north", DISTANCE, "northing")
TURN = Var("turn", SURVEY_ANGLE, "angle")
ANGLE = read_value("68-05-35", SURVEY_ANGLE)


@pytest.mark.parametrize(
    ("typed", "dimension", "shown"),
    [
        ("12345.6784 m", DISTANCE, "12345.678 m"),
        ("20 m", DISTANCE, "20.000 m"),
        ("-0.1 mm", DISTANCE, "0.000 m"),
        ("123456.789 m2", LAND_AREA, "123456.79 m²"),
        ("68度5分35秒", SURVEY_ANGLE, "68°05'35\""),
        ('40"', SURVEY_ANGLE, "0°00'40\""),
        ("-90秒", SURVEY_ANGLE, "-0°01'30\""),
        ("1′20″", SURVEY_ANGLE, "0°01'20\""),
        ("2 min", SURVEY_ANGLE, "0°02'00\""),
        ("29-59-59.7", SURVEY_ANGLE, "30°00'00\""),
        ("-0-00-20", SURVEY_ANGLE, "-0°00'20\""),
        ("-0-00-00.2", SURVEY_ANGLE, "0°00'00\""),
    ],
)
def test_shown_in_full(typed, dimension, shown):
    assert read_value(typed, dimension).text("si") == shown


def test_a_line_keys_in_to_the_millimetre():
    formula = Formula(NORTH, SIDE * sympy.cos(TURN))
    numbers = (2345678.0, ANGLE.number)
    *_, keys, result = typeset(Line(formula, numbers, formula(*numbers)), "si", PLAIN)
    assert result == f"{key_in(keys):.3f} m" == f"{2345.678 * math.cos(math.radians(68 + 5 / 60 + 35 / 3600)):.3f} m"


def test_an_angle_in_each_style_and_in_a_table():
    assert LATEX.value(ANGLE, "si") == r"68^{\circ}05'35''"
    assert MATHML.value(ANGLE, "si") == "<mn>68°05′35″</mn>"
    table = Table("Legs", ("side", "angle"), ((Value(1234567.0, DISTANCE), ANGLE),))
    assert table.cells("si") == ("Legs (m)", [["side", "angle"], ["1234.567", "68°05'35\""]])


def test_a_list_of_angles():
    angles = Several(TURN, "0", "360").read("30, 68-05-35, 10º20', 68°05'35\"", "si")
    assert angles.text("si") == "30°00'00\", 68°05'35\", 10°20'00\", 68°05'35\""


def test_a_slider_starts_on_the_exact_value():
    value = Value(1234567.0, DISTANCE)
    side = control(Input(SIDE, "1 m", "9000 m"), value, value, None, "si")
    assert side.widget.value == 1234.567
    side.widget.value = 1000
    assert side.read(as_set).number == 1e6
    side.widget.value = 1234.567
    assert side.read(as_set) is value


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        (Value(1234567.0, DISTANCE), "1234.57 m", "1234.56 m"),
        (ANGLE, "68-05-39", "68-05-41"),
        (Value(1e10, LAND_AREA), "10000.9 m2", "10001.1 m2"),
    ],
)
def test_marking(answer, right, wrong):
    question = Question(SimpleNamespace(units="si", printed=()), SIDE, answer)
    assert [question.close(question.read(each), answer.number) for each in (right, wrong)] == [True, False]


def test_the_rule_is_stated():
    level, span = (Question(SimpleNamespace(units="us"), SIDE, Value(1.0, each)) for each in (DISTANCE, SPAN))
    assert marking_rule([span]) == "Within 1 % is right."
    assert marking_rule([span, level]) == "Right is within 0.005 ft for a distance or a level, and 1 % for the rest."
