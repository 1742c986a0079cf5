"""What people type. Expected values come from pint, given the same quantity spelled its own way."""

import math

import pint
import pytest

from rcteach import InputError, beam_flexure
from rcteach.calc import Var, units
from rcteach.calc.inputs import Several, read_value
from rcteach.calc.parsing import _SPELLINGS, read_number, read_unit
from rcteach.codes.bars import read_bars

Q = pint.get_application_registry().Quantity
BEAM = {"b": "12 in", "d": "19.5 in", "As": "3-#7", "fc": "3500 psi", "fy": "60 ksi"}

SAME = {
    "280 kgf/cm^2": [
        "280 kg/cm2",
        "280 Kg/cm²",
        "280 ksc",
        "280 kgf/cm^2",
        "280 公斤/平方公分",
        "280 ㎏/㎠",
        "280kgf/cm**2",
    ],
    "52 tf*m": ["52 t-m", "52 t·m", "52 tf*m", "52 公噸公尺", "52 t.m", "52 T M", "52 tm", "52 m-t", "５２ ｔ－ｍ"],
    "126.56 kip*ft": ["126.56 ft-kips", "126.56 k-ft", "126.56 kip ft", "126.56 ft·k", "126.56 kft"],
    "2 kip/ft": ["2 klf", "2 kips / ft", "2 k/ft", "2 kips per foot"],
    "90 lbf/ft^2": ["90 psf", "90 lb/sq ft"],
    "150 lbf/ft^3": ["150 pcf", "150 lb/ft³"],
    "24 MPa": ["24 N/mm2", "24 Mpa", "24MPA", "\ufeff 24\u00a0MPa\r\n", "24 N·mm^-2"],
    "44 kN": ["44 KN", "+44 kn", "44 千牛"],
    "-44 kN*m": ["−44 kNm", "- 44 kN-m"],
    "60000 psi": ["60,000 psi", "60 000 psi", "60\u202f000 psi", "60，000 psi", "60 ksi", "6e4 psi"],
    "2040000 kgf/cm^2": ["2.04e6 kgf/cm2", "2.04×10⁶ kgf/cm²", "2.04 x 10^6 ksc", "2,040,000 ksc"],
    "30 cm": ["３０ cm", "30公分", "30cm", "0.3 米", ".3 m", "30. cm"],
    "150 in": ["12'-6\"", "12' 6\"", "12′6″", "12’-6”", "12 ft 6 in", "12'6''", "12.5'", '150"', "12'-6"],
    "150.5 in": ["12'-6 1/2\"", "12'-6½\""],
    "0.375 in": ["3/8 in", "⅜ in", "3/8 in."],
    "1.125 in": ["1-1/8 in", "1 1/8 in", "1⅛ in"],
    "12 ft^2": ["12 ft2", "12 sq. ft", "12 ft²"],
    "1.8 in^2": ["1.8 in2", "1.8 in.2", "1.8 sq in", "1.8 square inches"],
}


@pytest.mark.parametrize(("meant", "typed"), [(meant, typed) for meant, forms in SAME.items() for typed in forms])
def test_a_value_as_people_type_it(meant, typed):
    number, unit_text = read_number(typed)
    size, (force, length) = read_unit(unit_text)
    assert number * size == pytest.approx(Q(meant).to(f"N^{force} * mm^{length}").magnitude, rel=1e-12)


def test_every_unit_has_pints_size():
    in_pint = {"n": "N", "kn": "kN", "mn": "MN", "kg": "kgf", "t": "tf", "lb": "lbf", "k": "kip", "plf": "lbf/ft"}
    in_pint |= {"klf": "kip/ft", "pa": "Pa", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa", "psf": "lbf/ft^2"}
    in_pint |= {"ksf": "kip/ft^2", "ksc": "kgf/cm^2", "pcf": "lbf/ft^3", "kcf": "kip/ft^3"}
    for (force, length), rows in _SPELLINGS.items():
        for names, size in rows.items():
            name = names.split()[0]
            assert size == pytest.approx(Q(1, in_pint.get(name, name)).to(f"N^{force} * mm^{length}").magnitude, 1e-12)


def test_plain_pint_reads_every_display_unit():
    for dimension in (each for each in vars(units).values() if isinstance(each, units.Dimension)):
        force, length = dimension.powers
        for system in units.SYSTEMS:
            size = Q(1, dimension.unit(system)).to(f"N^{force} * mm^{length}").magnitude
            assert dimension.size[system] == pytest.approx(size, rel=1e-12)


def test_a_pint_quantity_is_an_input():
    assert read_value(Q(280, "kg/cm^2"), units.STRESS).number == pytest.approx(27.45862)
    first = beam_flexure(**BEAM)
    assert beam_flexure(**BEAM | {"As": first.As, "b": Q(1, "foot")}).value("Mn") == pytest.approx(first.value("Mn"))


@pytest.mark.parametrize(
    ("typed", "square_mm"),
    [
        *(
            (each, 3 * 0.60 * 645.16)
            for each in ("3-#7", "3#7", "3 #7", "3x#7", "3 No. 7", "３－＃７", "3根#7", "3 - # 7")
        ),
        *((each, 5.12 * 645.16) for each in ("2-#11 + 2-#9", "2#11, 2#9", "2-#11 and 2-#9")),
        *((each, 6 * 506.7) for each in ("6-D25", "6D25", "6-d25", "6xD25")),
        *((each, 4 * math.pi * 11**2) for each in ("4-22φ", "4φ22", "4-Φ22", "4Ø22", "4—22 ϕ")),
        ("12-#11", 12 * 1.56 * 645.16),
        ("22φ", math.pi * 11**2),
    ],
)
def test_bars_as_people_type_them(typed, square_mm):
    assert read_bars(typed).number == pytest.approx(square_mm)


def test_bars_at_a_spacing_are_counted_across_the_width():
    """Lu's slab: 9 mm bars at 14 cm give 4.54 cm² in a metre."""
    for width, area in (("1 m", 4.544), ("50 cm", 2.272)):
        slab = beam_flexure(**BEAM | {"b": width, "As": "φ9@14 cm"})
        assert slab.As.to("cm^2").magnitude == pytest.approx(area, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("b", "2,5 m", "comma"),
        ("b", "0,500 m", "comma"),
        ("Mu", "1 ton-m", "Which ton"),
        ("b", 12, "Which unit"),
        ("b", "12", "Which unit"),
        ("b", "12 psi", "is a stress, not a length"),
        ("b", "12 furlongs", "not a unit"),
        ("b", "-12 in", "with no sign"),
        ("fc", "3500 ksi", "outside the range"),
        ("b", "1/0 in", "divides by zero"),
        ("b", "1e999 in", "too large"),
        ("b", 10**5000, "too large"),
        ("b", math.nan, "does not start with a number"),
        ("b", "6 + 6 in", "arithmetic"),
        ("b", "9**9**9 in", "arithmetic"),
        ("b", "__import__('os')", "does not start with a number"),
        ("b", "1" * 100_000, "the limit is 400"),
        ("b", ["12 in"], "not a list"),
        ("b", True, "not a bool"),
        ("As", "3-#13", "no bar #13"),
        ("As", "0-#7", "at least one"),
        ("As", "3-#7 +", "not understood"),
        ("As", "φ9@14", "Which unit"),
        ("As", "φ9@5 mm", "overlap"),
        ("displaced", "maybe", "yes, no"),
    ],
    ids=lambda each: type(each).__name__ if isinstance(each, int) else str(each)[:20],
)
def test_bad_input_is_named(name, typed, message):
    with pytest.raises(InputError, match=f"^{name} .*{message}"):
        beam_flexure(**BEAM | {name: typed})


def test_missing_and_unknown_names():
    with pytest.raises(InputError, match=r"needs fc \(concrete strength\), fy"):
        beam_flexure(b="12 in", d="20 in", As="3-#7", fy=" ")
    with pytest.raises(InputError, match="Did you mean As"):
        beam_flexure(**BEAM, AS="3-#7")
    with pytest.raises(InputError, match=r"no code 'eurocode'.*aci318-19"):
        beam_flexure(code="eurocode", **BEAM)
    assert beam_flexure(code="ACI 318-77", units="SI", **BEAM).code.id == "aci318-77"


def test_a_list_as_people_type_it():
    spans = Several(Var("spans", units.SPAN, "spans"), "1 m", "20 m", most=3)
    for typed in (
        "6 m, 7.5 m, 6 m",
        "6, 7.5, 6 m",
        "6m,7.5m,6m",
        "6；7.5；6 公尺",
        "6、7.5、6 m",
        ["6 m", "750 cm", Q(6, "m")],
    ):
        assert spans.read(typed, "si").numbers == pytest.approx([6000, 7500, 6000])
    for typed, message in (("6,5 m", "comma"), ("6, 7", "Which unit"), ("6, 6, 6, 6 m", "1 to 3"), (",", "1 to 3")):
        with pytest.raises(InputError, match=message):
            spans.read(typed, "si")


@pytest.mark.parametrize(
    ("typed", "dimension", "number"),
    [("5.4×10⁹ mm⁴", units.INERTIA, 5.4e9), ("2×10¹⁰ mm4", units.INERTIA, 2e10), ("3×10⁻³", units.NUMBER, 0.003)],
)
def test_any_raised_power_of_ten(typed, dimension, number):
    assert read_value(typed, dimension).number == pytest.approx(number)


def test_a_raised_digit_never_joins_the_number():
    with pytest.raises(InputError, match="arithmetic"):
        read_value("10⁸ N", units.FORCE)


def test_feet_and_inches_are_no_unit_for_the_rest_of_a_list():
    spans = Several(Var("spans", units.SPAN, "spans"), "0.3 m", "50 m")
    with pytest.raises(InputError, match="Which unit is '20' in"):
        spans.read("20, 24'-6\"", "us")
    assert spans.read("20', 24'-6\"", "us").numbers == pytest.approx([240 * 25.4, 294 * 25.4])
    assert spans.read("20-1/2, 24 ft", "us").numbers == pytest.approx([246 * 25.4, 288 * 25.4])
