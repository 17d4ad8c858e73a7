"""The working shows the branch that was taken, and its printed numbers give its result."""

import pytest

from shaftwise.explain.formula.building import formula_of
from shaftwise.explain.formula.plain import in_numbers, in_symbols
from shaftwise.expressions.typecheck import Checker
from shaftwise.expressions.types import FLAG, number
from shaftwise.expressions.unknown import unknown
from shaftwise.knowledge.model import Declared
from shaftwise.text import Text

FIGURES = {
    "torque": ("T", "N·m", 100.0),
    "speed": ("n", "r/min", 720.0),
    "diameter": ("D", "mm", 400.0),
    "angle": ("β", "°", 10.0),
    "factor": ("K", "", 1.5),
    "reserve": ("", "", 2.0),
    "near": ("L1", "mm", 100.0042),
    "far": ("L2", "mm", 100.0321),
    "peak": ("Tp", "N·m", unknown("unstated", "peak")),
    "lost": ("Kz", "", unknown("open", "lost", low=1.3)),
}


@pytest.mark.parametrize(
    ("source", "unit", "symbols", "numbers"),
    [
        ("torque * (factor if reversing else 1)", "N·m", "T × K", "100 N·m × 1.5"),
        ("torque * (1 if reversing else factor) * reserve", "N·m", "T × reserve", "100 N·m × 2"),
        ("2 * first(peak, torque) + first(peak, 0)", "N·m", "2 × T", "2 × 100 N·m"),
        ("max(first(peak, 0), factor * torque)", "N·m", "K × T", "1.5 × 100 N·m"),
        ("max(peak, factor * torque)", "N·m", "≥ K × T", "≥ 1.5 × 100 N·m"),
        ("torque * lost", "N·m", "T × Kz", "100 N·m × (≥ 1.3)"),
        ("peak * factor", "N·m", "Tp × K", "Tp × 1.5"),
        ("pi * diameter * speed / 1 [r]", "m/s", "π × D × n / 60000", "π × 400 mm × 720 r/min / 60000"),
        ("torque * speed / 1 [rad]", "kW", "π × T × n / 30000", "π × 100 N·m × 720 r/min / 30000"),
        ("2 * torque / diameter", "N", "2000 × T / D", "2000 × 100 N·m / 400 mm"),
        ("speed / cos(angle)", "r/min", "n / cos(β)", "720 r/min / cos(10°)"),
        ("tan(angle - 4 [°])", "", "tan(β − 4°)", "tan(10° − 4°)"),
        ("atan(factor)", "°", "arctan(K)", "arctan(1.5)"),
        ("factor ** (10 / 3)", "", "K^(10 / 3)", "1.5^(10 / 3)"),
        ("far - near", "mm", "L2 − L1", "100.0321 mm − 100.0042 mm"),
    ],
)
def test_a_formula_holds_only_what_bore_on_its_result(knowledge, source, unit, symbols, numbers):
    names = {
        name: Declared(name, number(knowledge.units.declared(its_unit)), Text(name.title(), name), None, symbol)
        for name, (symbol, its_unit, _) in FIGURES.items()
    }
    checker = Checker({name: each.type for name, each in names.items()} | {"reversing": FLAG}, knowledge.units)
    expr = checker.expression(source, number(knowledge.units.declared(unit)))
    formula = formula_of(expr, names, {name: value for name, (*_, value) in FIGURES.items()} | {"reversing": True})
    assert (in_symbols(formula).en, in_numbers(formula).en) == (symbols, numbers)


@pytest.mark.parametrize(("lang", "looked_up"), [("en", "from the table, for lining"), ("zh", "查表，按")])
def test_explain_reads_as_a_calculation(cli, lang, looked_up):
    words = cli("explain", "docs/examples/brake.yaml", "YWZ5:YWZ5-315/30", "--lang", lang).words
    assert "6736 N·m × 0.85 / 31.5 = 181.8 N·m" in words and looked_up in words
    assert not [syntax for syntax in ("first(", "known(", "max(–", " else ", "'drum'") if syntax in words]
