"""A compiled expression gives what a plain reading of three-valued logic gives, and never runs a rule's text."""

import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    FirstGiven,
    IfElse,
    Member,
    Name,
    Not,
)
from shaftwise.expressions.typecheck import Checker
from shaftwise.expressions.types import FLAG, TEXT, number
from shaftwise.expressions.unknown import Unknown, unknown

SIGNS = {"+": operator.add, "-": operator.sub, "<": operator.lt, "<=": operator.le, "==": operator.eq}
FIGURES = st.sampled_from([0.0, 1.0, 2.0])
NAMES = st.sampled_from("abc").map(Name)
NUMBERS = st.deferred(
    lambda: (
        NAMES
        | FIGURES.map(Constant)
        | st.builds(Arithmetic, st.sampled_from("+-"), NUMBERS, NUMBERS)
        | st.tuples(NAMES, NAMES, NUMBERS).map(FirstGiven)
        | st.builds(IfElse, CONDITIONS, NUMBERS, NUMBERS)
    )
)
CONDITIONS = st.deferred(
    lambda: (
        st.builds(Compare, st.sampled_from(["<", "<=", "=="]), NUMBERS, NUMBERS)
        | st.builds(Call, st.sampled_from(["given", "known"]), st.tuples(NAMES))
        | st.builds(Member, NUMBERS, st.just(Constant((1.0, 2.0))))
        | CONDITIONS.map(Not)
        | st.tuples(CONDITIONS, CONDITIONS).map(AllOf)
        | st.tuples(CONDITIONS, CONDITIONS).map(AnyOf)
    )
)
UNSTATED, LOST = unknown("unstated", "x"), unknown("lost", "x")


def read_plainly(node, facts):
    """None stands for unknown."""

    def read(part):
        return read_plainly(part, facts)

    match node:
        case Constant(value):
            return value
        case Name(name):
            return None if isinstance(facts[name], Unknown) else facts[name]
        case Call("given", (Name(name),)):
            return facts[name] is not UNSTATED
        case Call("known", (part,)):
            return read(part) is not None
        case Arithmetic(sign, left, right) | Compare(sign, left, right):
            return None if None in (read(left), read(right)) else SIGNS[sign](read(left), read(right))
        case Member(item, items):
            return None if read(item) is None else read(item) in read(items)
        case Not(part):
            return None if read(part) is None else not read(part)
        case AllOf(parts):
            return min(map(read, parts), key=[False, None, True].index)
        case AnyOf(parts):
            return max(map(read, parts), key=[False, None, True].index)
        case IfElse(test, then, otherwise):
            return None if read(test) is None else read(then if read(test) else otherwise)
        case FirstGiven((*names, last)):
            return read(next((name for name in names if facts[name.name] is not UNSTATED), last))


@settings(max_examples=300)
@given(CONDITIONS, st.fixed_dictionaries(dict.fromkeys("abc", FIGURES | st.sampled_from([UNSTATED, LOST]))))
def test_a_compiled_condition_agrees_with_a_plain_reading(tree, facts):
    truth = compile_tree(tree)(facts)
    assert (None if isinstance(truth, Unknown) else truth) is read_plainly(tree, facts)


@pytest.fixture
def compiled(knowledge):
    checker = Checker({"x": number(), "word": TEXT, "flag": FLAG}, knowledge.units)
    return lambda source: checker.expression(source).run


@pytest.mark.parametrize("word", ["{0}", "a0", '") or exit() or ("', "values"])
def test_a_text_in_a_rule_stays_a_text(compiled, word):
    run = compiled(f"word == '{word}' if flag else false")
    assert run({"word": word, "flag": True}) is True
    assert run({"word": "other", "flag": True}) is False


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("first(" + "x, " * 600 + "1)", 2),
        (" or ".join(["x<1"] * 250), False),
        ("not " * 36 + "flag", True),
        ("(" * 36 + "x" + " if x + 1 > 0 else 0)" * 36, 2),
        ("first(" * 36 + "x" + ", 0)" * 36, 2),
    ],
    ids=["wide first", "wide or", "deep not", "deep if", "deep first"],
)
def test_the_largest_expressions_that_are_allowed_compile(compiled, source, expected):
    assert compiled(source)({"x": 2.0, "flag": True}) == expected
