import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise import InputError
from shaftwise.units.quantities import read_quantity

# The defining values of the international pound and inch, and standard gravity.
POUND_FORCE, INCH, GRAVITY = 0.45359237 * 9.80665, 0.0254, 9.80665


@pytest.fixture(scope="module")
def read(knowledge):
    return lambda typed, unit: read_quantity(typed, knowledge.units.declared(unit), knowledge.units)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("15kW", "kW", 15),
        ("15 KW", "kW", 15),
        ("11千瓦", "kW", 11),
        ("１１．５ ｋＷ", "kW", 11.5),
        ("20 hp", "kW", 20 * 550 * 12 * INCH * POUND_FORCE / 1000),
        ("20马力", "kW", 20 * 75 * GRAVITY / 1000),
        ("1/2 hp", "kW", 275 * 12 * INCH * POUND_FORCE / 1000),
        ("1.2 MW", "kW", 1200),
        ("1.2 kN·m", "N·m", 1200),
        ("630 Nm", "N·m", 630),
        ("630 n.m", "N·m", 630),
        ("221500 N*mm", "N·m", 221.5),
        ("1000 lb-in", "N·m", 1000 * POUND_FORCE * INCH),
        ("100 ft·lbf", "N·m", 1200 * POUND_FORCE * INCH),
        ("10 kgf·m", "N·m", 10 * GRAVITY),
        ("10 kg·m", "N·m", 10 * GRAVITY),
        ("1450 RPM", "r/min", 1450),
        ("1 450 转/分", "r/min", 1450),
        ("1450 min⁻¹", "r/min", 1450),
        ("1450 1/min", "r/min", 1450),
        ("100 rad/s", "r/min", 3000 / math.pi),
        ("Φ42", "mm", 42),
        ("Φ42m6", "mm", 42),
        ("ø42mm", "mm", 42),
        ("2-3/8 in", "mm", 60.325),
        ('1 5/8"', "mm", 41.275),
        ("1⅝″", "mm", 41.275),
        ("5,5", "kW", 5.5),
        ("1,234.5", "kW", 1234.5),
        ("1.234,5", "kW", 1234.5),
        ("1,234,567", "N·m", 1234567),
        ("1.500", "kW", 1.5),
        ("1e3", "kW", 1000),
        ("010", "kW", 10),
        ("104 °F", "°C", 40),
        ("−20℃", "°C", -20),
        ("313.15 K", "°C", 40),
        ("1°30'", "°", 1.5),
        ("40′", "°", 2 / 3),
        ("90%", "", 0.9),
        ("150次/小时", "1/h", 150),
        ("0.5 kg·m²", "kg·m²", 0.5),
    ],
)
def test_quantities_are_read_as_people_write_them(read, typed, unit, expected):
    assert read(typed, unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("typed", "unit", "says"),
    [
        ("1,450", "r/min", "may be 1450 or 1.45;"),
        ("15 mm", "kW", "cannot be converted"),
        ("25 Hz", "r/min", "cannot be converted"),
        ("2 N·m²", "kg·m²", "cannot be converted"),
        ("1.5 mw", "kW", "ambiguous"),
        ("38/42", "mm", "two values"),
        ("30/32", "mm", "two values"),
        ("2-3/8", "mm", "its unit"),
        ("30-40", "°C", "not a number"),
        ("30 40", "mm", "not a number"),
        ("1:30", "kW", "not a known unit"),
        ("10³", "kW", "not a number"),
        ("1.2.3", "kW", "not a number"),
        ("nan", "kW", "not a number"),
        (math.nan, "kW", "finite"),
        ("1e999", "kW", "finite"),
        (True, "kW", "not a number"),
        ("5 kW**9**9**9", "kW", "not a known unit"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(read, typed, unit, says):
    with pytest.raises(InputError, match=says):
        read(typed, unit)


@given(
    st.one_of(st.text(max_size=20), st.text("0123456789.,/-e °'\"kWNm·^²Φ()", max_size=14)),
    st.sampled_from(["kW", "N·m", "°", "°C", ""]),
)
def test_any_text_is_a_finite_number_or_cleanly_refused(read, typed, unit):
    try:
        assert math.isfinite(read(typed, unit))
    except InputError as error:
        assert error.text.en and error.text.zh
