"""The checks of a sheet. Only yes-or-no checks that pass are folded into a line; every other has a row."""

from __future__ import annotations

from dataclasses import dataclass, field

from shaftwise.explain import derivations, wording
from shaftwise.explain.formula import plain
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Amount, Cause, Unknown
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.scope import shown
from shaftwise.report.sheet import notation
from shaftwise.report.sheet.content.calculation import Calculation, title_of, value_math
from shaftwise.report.sheet.content.derivation import Derivation, End, Figure
from shaftwise.report.sheet.content.voice import NOT_KNOWN, Voice
from shaftwise.report.sheet.model import Bar, Block, Column, Line, Math, Row, Run, Table, joined
from shaftwise.text import SEMICOLON, Text, join, same, say, with_unit

_COLUMNS = {
    Text("Check", "校核项目"): 38,
    Text("Calculated", "计算值"): 17,
    Text("Permitted", "许用值"): 19,
    Text("Margin", "裕度"): 12,
    Text("Verdict", "结论"): 7,
    Text("Ref.", "依据"): 7,
}
_WORST_FIRST = ("fail", "undetermined", "pass")
_MOST_FIGURES = 4  # beside a yes-or-no check
_LIMIT_AT = 80  # per cent of a bar


@dataclass(eq=False)
class Compared:
    """A check with the figures of its sides."""

    check: Check
    demand: Figure | None = None
    low: Figure | None = None
    high: Figure | None = None
    others: list[Figure] = field(default_factory=list)  # that a yes-or-no check read

    @property
    def figures(self) -> list[Figure]:
        return [*filter(None, (self.demand, self.low, self.high)), *self.others]


def compared_checks(derivation: Derivation) -> list[Compared]:
    """Those of the part's capacity come first, as they do in a calculation."""
    candidate = derivation.candidate
    checks = sorted(candidate.having(*_WORST_FIRST), key=lambda check: check.id not in candidate.component.essential)
    return [_compared(derivation, check) for check in checks]


def _compared(derivation: Derivation, check: Check) -> Compared:
    if check.comparison is None:
        scope = derivation.candidate.scope
        read = [name for name in check.reads if isinstance(scope[name], float)] if check.verdict == "fail" else []
        return Compared(check, others=list(dict.fromkeys(map(derivation.figure, read[:_MOST_FIGURES]))))

    def side(expr: Expr | None, end: End, title: Text) -> Figure | None:
        named = title.fill(check=check.title.lowered())
        return derivation.of_side(expr, end, named, check.unit, derivations.source_of(check.rule)) if expr else None

    # A pass must hold at the least favourable ends, and a failure even at the most favourable.
    small: End = "high" if check.verdict == "fail" else "low"
    large: End = "low" if check.verdict == "fail" else "high"
    limit = Text("Limit for: {check}", "“{check}”的许用值")
    return Compared(
        check,
        side(
            check.comparison.demand,
            small if check.against_low else large,
            Text("Figure for: {check}", "“{check}”的计算值"),
        ),
        side(check.comparison.low, large, limit),
        side(check.comparison.high, small, limit),
    )


def needs(candidate: Candidate, causes: list[Cause] | tuple[Cause, ...]) -> Text:
    """As everywhere else, but that arithmetic which failed is not quoted from its rule."""
    a_figure = Text("one of its figures", "其中一个数值")
    return wording.needs(
        candidate, (cause._replace(detail=a_figure) if cause.kind == "arithmetic" else cause for cause in causes)
    )


def check_blocks(checks: list[Compared], calculation: Calculation, remedies: dict[str, list[Text]]) -> list[Block]:
    voice = calculation.voice
    folded = [each.check for each in checks if each.check.verdict == "pass" and not each.check.comparison]
    listed = [each for each in checks if each.check not in folded]
    listed.sort(key=lambda each: _WORST_FIRST.index(each.check.verdict))
    candidate = calculation.derivation.candidate
    wanted = {each: needs(candidate, each.check.causes) for each in listed if each.check.causes}
    if len(set(wanted.values())) == 1 and candidate.verdict == "undetermined":  # the result has said it
        wanted = {}
    rows = tuple(
        _row(each, calculation, [wanted[each]] if each in wanted else remedies.get(each.check.id, []))
        for each in listed
    )
    blocks: list[Block] = [Table(check_columns(voice, [each.check for each in listed]), rows)] if rows else []
    met = [
        join([check.title.lowered(), voice.cite(derivations.source_of(check.rule)).text], same(" ")) for check in folded
    ]
    return blocks + voice.paragraph(voice.labelled(Text("Also met", "其余合格项"), met))


def check_columns(voice: Voice, checks: list[Check]) -> tuple[Column, ...]:
    shares = list(_COLUMNS.values())
    if any(check.verdict == "undetermined" for check in checks):  # the longest verdict
        shares[1], shares[2], shares[4] = shares[1] - 2, shares[2] - 1, shares[4] + 5
        shares[0] -= 2
    return tuple(
        Column(share, voice.say(heading), right=index in (3, 5))
        for index, (heading, share) in enumerate(zip(_COLUMNS, shares, strict=True))
    )


def _row(compared: Compared, calculation: Calculation, notes: list[Text]) -> Row:
    check, voice = compared.check, calculation.voice
    demand, low, high = (
        calculation.symbols.get(figure, "") if figure else ""
        for figure in (compared.demand, compared.low, compared.high)
    )
    read = [
        (
            Run(voice.say(title_of(each.quantity).lowered()) + " "),
            value_math(voice, each.quantity, calculation.symbols.get(each, ""), each.relation),
        )
        for each in compared.others
    ]
    note = joined([joined(read, voice.run(SEMICOLON)), *map(voice.sentence, notes)], Run("  "))
    sources = [derivations.source_of(check.rule), *(each.source for each in compared.figures if not each.formula)]
    return check_row(voice, check, check.title, note, sources, (demand, low, high))


def check_row(
    voice: Voice,
    check: Check,
    title: Text,
    note: Line,
    sources: list[Text | None],
    symbols: tuple[str, str, str] = ("", "", ""),
) -> Row:
    """`symbols` are those of the demand, the lower limit and the upper limit."""
    digits = wording.distinct_digits(check.demand, check.limit) if check.comparison else 4
    usage = check.usage if check.margin is not None else None
    bar = () if usage is None else (Run(" "), Bar(round(min(usage * _LIMIT_AT, 100)), check.verdict))
    cells = (
        voice.line(voice.titled(title)),
        _amount(voice, _deciding_end(check), check.unit, digits, symbols[0]),
        _permitted(voice, check, digits, *symbols[1:]),
        (*voice.line(wording.margin_text(check.margin).replace("-", "−")), *bar),
        (voice.verdict(check.verdict),),
        (voice.cite(*sources),),
    )
    return Row(cells, note, "" if check.verdict == "pass" else check.verdict)


def _deciding_end(check: Check) -> Amount | None:
    """Of a demand that is known within bounds, the one that settled the verdict."""
    demand = check.demand
    if (
        not isinstance(demand, Unknown)
        or check.verdict == "undetermined"
        or (check.low is not None and check.high is not None)
    ):
        return demand
    is_the_high_one = (check.verdict == "pass") != check.against_low
    return Unknown(demand.causes, high=demand.high) if is_the_high_one else Unknown(demand.causes, low=demand.low)


def _number(value: Amount, digits: int) -> str:
    return plain.number_text(value, digits) if isinstance(value, float) else say(shown(value, digits), "en")


def _amount(voice: Voice, value: Amount | None, unit: str, digits: int, symbol: str = "", lead: str = "") -> Line:
    """`Tc = 221.5 N·m`, or with a lead `≤ Tn = 315 N·m`."""
    if value is None:
        return ()
    number, relation = _number(value, digits), "="
    if number == "?":
        return voice.line(NOT_KNOWN)
    if isinstance(value, Unknown) and number[0] in "≥≤":
        if not symbol:
            words = Text("at least {n}", "至少 {n}") if number[0] == "≥" else Text("at most {n}", "至多 {n}")
            bound = words.fill(n=with_unit(number[2:], notation.unit_label(unit)))
            return voice.line(join([lead, bound], same(" ")) if lead else bound)
        relation, number = number[0], number[2:]
    marks: list[notation.Mark] = [notation.upright(lead), notation.GAP] if lead else []
    marks += [notation.symbol(symbol), notation.sign(relation)] if symbol else []
    text = [lead, f"{symbol} {relation}" if symbol else "", with_unit(number, notation.unit_label(unit))]
    return (Math((notation.group(*marks, notation.amount(number, unit)),), " ".join(filter(None, text))),)


def _permitted(voice: Voice, check: Check, digits: int, low_symbol: str, high_symbol: str) -> Line:
    if check.comparison is None:
        return ()
    low, high, unit = check.low, check.high, check.unit
    at_least, at_most = (">", "<") if check.comparison.strict else ("≥", "≤")
    if low is not None and high is not None and not (isinstance(low, float) and low == 0):
        if isinstance(low, float) and isinstance(high, float):
            ends = dict.fromkeys([_number(low, digits), _number(high, digits)])
            span = voice.say(join(ends, Text(" to ", "～")))
            return (Math((notation.amount(span, unit),), with_unit(span, notation.unit_label(unit))),)
        sides = [_amount(voice, low, unit, digits, lead=at_least), _amount(voice, high, unit, digits, lead=at_most)]
        return joined(dict.fromkeys(sides), voice.run(Text(", ", "，")))
    if high is None:
        return _amount(voice, low, unit, digits, low_symbol, at_least)
    return _amount(voice, high, unit, digits, high_symbol, at_most)
