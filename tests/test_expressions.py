import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise import InputError
from shaftwise.expressions.typecheck import Checker
from shaftwise.expressions.types import FLAG, Type, number
from shaftwise.expressions.unknown import Unknown, bounds, unknown
from shaftwise.expressions.values import Curve

LOST, UNSTATED = unknown("lost", "x"), unknown("unstated", "x")


@pytest.fixture(scope="module")
def evaluate(knowledge):
    unit = knowledge.units.declared
    types = {
        name: number(unit(spelling))
        for name, spelling in {"power": "kW", "speed": "r/min", "d": "mm", "t": "°C", "x": "", "y": ""}.items()
    }
    types |= {
        "flag": FLAG,
        "kind": Type("text", choices=frozenset({"steel", "iron"})),
        "size.curve": Type("curve", unit("kW"), unit("r/min")),
    }
    checker = Checker(types, knowledge.units)
    return lambda source, wanted=None, **values: checker.expression(
        source, number(unit(wanted)) if wanted else None
    ).run(values)


@pytest.mark.parametrize(
    ("source", "unit", "expected"),
    [
        ("9550 [N·m·rpm/kW] * power / speed", "N·m", 9550 * 15 / 970),
        ("power / speed * 1 [rad]", "kN·m", 15 / (970 * math.pi / 30)),
        ("pi * d * speed / 1 [r]", "m/s", math.pi * 0.2 * 970 / 60),
        ("speed / 1 [r]", "Hz", 970 / 60),
        ("d + 1 [in]", "mm", 225.4),
        ("d * tan(1.5 [°])", "mm", 200 * math.tan(math.radians(1.5))),
        ("atan(d / 1 [m])", "°", math.degrees(math.atan(0.2))),
        ("sqrt(d * 0.8 [m])", "mm", 400),
        ("max(d, 0.3 [m], 0)", "mm", 300),
        ("(d ** 3) ** (1 / 3)", "cm", 20),
    ],
)
def test_formulas_convert_their_units(evaluate, source, unit, expected):
    assert evaluate(source, unit, power=15.0, speed=970.0, d=200.0) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("source", "unit", "says"),
    [
        ("power + speed", None, "dimension mismatch"),
        ("power / speed", "N·m", "dimension mismatch"),
        ("speed", "Hz", "dimension mismatch"),
        ("t > 50", None, "Write 50 [°C]"),
        ("t > 120 [°F]", None, "dimension mismatch"),
        ("sin(d)", None, "dimension mismatch"),
        ("sped > 0", None, "Did you mean 'speed'"),
        ("kind == 'stel'", None, "Did you mean 'steel'"),
        ("flag + 1", None, "a condition, where a number"),
        ("x ^ 2", None, "Write a power as **"),
        ("x > 1 # and y > 1", None, "cannot read"),
        ("9 ** 9 ** 9", None, "cannot be calculated"),
        ("x + 1 / 0", None, "cannot be calculated"),
        ("-" * 500 + "x", None, "nests more than"),
    ],
)
def test_mistakes_are_refused_when_the_rule_loads(evaluate, source, unit, says):
    with pytest.raises(InputError) as error:
        evaluate(source, unit)
    assert says in str(error.value)


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os').system('true')",
        "open('x')",
        "x.__class__",
        "(lambda: 1)()",
        "[y for y in x]",
        "x[0]",
        "f'{x}'",
        "(x := 1)",
        "kind * 99",
        "max(*x)",
    ],
)
def test_nothing_outside_the_language_is_accepted(evaluate, source):
    with pytest.raises(InputError):
        evaluate(source)


def test_binary_noise_does_not_tip_a_boundary(evaluate):
    assert 1.1 * 3 > 3.3
    assert evaluate("1.1 * x <= y", x=3.0, y=3.3) is True


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("x > 1 and flag", False),
        ("x > 1 or not flag", True),
        ("x > 1 or flag", None),
        ("not x > 1", None),
        ("x != 1", None),
        ("x not in [1, 2]", None),
    ],
)
def test_logic_has_three_values(evaluate, source, expected):
    truth = evaluate(source, x=LOST, flag=False)
    assert isinstance(truth, Unknown) if expected is None else truth is expected


def test_an_open_factor_can_fail_a_part_and_never_pass_it(evaluate):
    above = unknown("open", "x", low=2.75)
    assert evaluate("100 * x <= y", x=above, y=250.0) is False
    assert isinstance(evaluate("100 * x <= y", x=above, y=1e9), Unknown)


def test_a_default_replaces_a_missing_figure_and_never_a_lost_one(evaluate):
    assert evaluate("first(x, 5)", x=UNSTATED) == 5
    assert evaluate("first(x, 5)", x=LOST).causes == LOST.causes


@pytest.mark.parametrize("source", ["1 / x", "sqrt(x - 1)", "ln(x)", "(x + 9) ** 9 ** 9", "not 1 / x > 2"])
def test_failed_arithmetic_is_unknown(evaluate, source):
    assert evaluate(source, x=0.0).causes[0].kind == "arithmetic"


def test_a_curve_is_interpolated_and_never_extrapolated(evaluate):
    curve = {"size.curve": Curve("size.curve", ((750.0, 2.0), (1000.0, 4.0), (1500.0, LOST)))}
    found = [
        evaluate("at(size.curve, speed)", speed=speed, **curve)
        for speed in (750.0, 875.0, 1000.0, 1200.0, 749.0, 1501.0)
    ]
    assert found[:3] == [2, 3, 4]
    assert [value.causes[0].kind for value in found[3:]] == ["lost", "outside", "outside"]


ARITHMETIC = st.recursive(
    st.sampled_from(["x", "y", "2", "0.5", "-3"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {})", "({} ** 2 + {})"]
        ),
        inner,
        inner,
    ),
    max_leaves=6,
)


@given(ARITHMETIC, st.integers(-20, 20), st.integers(0, 9), st.sampled_from([0, 3, math.inf]), st.integers(-9, 9))
def test_the_bounds_of_an_unknown_contain_every_true_value(evaluate, source, x, below, above, y):
    try:
        exact = evaluate(f"x * 0 + {source}", x=float(x), y=float(y))
    except InputError:
        return
    low, high = bounds(
        evaluate(f"x * 0 + {source}", x=unknown("lost", "x", low=float(x - below), high=float(x + above)), y=float(y))
    )
    assert isinstance(exact, Unknown) or low - 1e-6 <= exact <= high + 1e-6


OPERANDS = "x y d t kind flag size.curve 1 0 9 1e308 1e-05 'iron' [mm] [°C] pi"
SIGNS = "[ ] ( ) , + - * / ** < == and or not in if else max( first( at( given( stated( sqrt( quantity__( . \\ \0"
PIECES = f"{OPERANDS} {SIGNS}".split()


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=9).map(" ".join)))
def test_any_text_is_evaluated_or_cleanly_refused(evaluate, source):
    values = {
        "x": 2.0,
        "y": LOST,
        "d": 5.0,
        "t": 20.0,
        "kind": "iron",
        "flag": True,
        "size.curve": Curve("", ((1.0, 2.0),)),
    }
    try:
        result = evaluate(source, **values)
    except InputError as error:
        assert error.text.en and error.text.zh
    else:
        assert isinstance(result, bool | str | Unknown | Curve) or math.isfinite(result)
