"""The conditions of a line of policy: the parts that it is for, and the duties in which it holds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading.amending import schema
from shaftwise.knowledge.loading.amending.lines import Line
from shaftwise.knowledge.loading.amending.machines import A_MACHINE, GROUPS, MACHINE, group_index, machines_of
from shaftwise.knowledge.loading.amending.naming import Catalogue, Index, Size, choice_index, codes_in, term_index
from shaftwise.knowledge.loading.amending.ranges import range_in_words, read_range
from shaftwise.knowledge.model import Band, Component, Declared, Input, Knowledge, Series
from shaftwise.text import Text, join, same
from shaftwise.units.headings import split_heading
from shaftwise.units.quantities import read_flag

DRIVER, FAMILY = "driver", "series.family"
Wanted = Band | tuple[str, ...] | bool
_OR = Text(" or ", "或")


@dataclass
class Conditions:
    components: list[Component] = field(default_factory=list)
    series: list[Series] | None = None  # None for any
    sizes: list[Size] = field(default_factory=list)
    may_be_any_part: bool = False  # one outside the catalogue may be of the family or maker that is named
    machines: list[str] = field(default_factory=list)
    inputs: dict[str, dict[str, Wanted]] = field(default_factory=dict)  # by component, since their units may differ
    parts_in_words: list[Text] = field(default_factory=list)
    machines_in_words: list[Text] = field(default_factory=list)
    duties_in_words: list[Text] = field(default_factory=list)

    @property
    def identity(self) -> str:
        """The same for two lines that hold in the same cases."""
        series = None if self.series is None else sorted(each.code for each in self.series)
        sizes = sorted(size.qualified for size in self.sizes)
        return repr((sorted(each.name for each in self.components), series, sizes, sorted(self.machines), self.inputs))

    def codes_in(self, component: Component) -> list[str]:
        return [series.code for series in self.series or () if series.component == component.name]


class Policy(NamedTuple):
    amendment: Amendment
    conditions: Conditions


def read_conditions(line: Line[schema.PolicySpec], catalogue: Catalogue) -> Conditions:
    """Every key is read, so that all that is wrong with a line is reported at once."""
    knowledge, spec = catalogue.knowledge, line.spec
    found = Conditions(list(knowledge.components.values()))
    with line.reading("component"):
        if spec.component:
            found.components = [knowledge.components[name] for name in catalogue.components.several(spec.component)]
    _read_parts(line, catalogue, found)
    _read_machines(line, knowledge, found)
    if spec.driver:
        _read_input(line, found, DRIVER, spec.driver, ("driver", "driver"))
    with line.reading("is" if spec.input else "input"):
        if (spec.input is None) != (spec.is_ is None):
            raise refusal("give both the input and what it must be", "请同时填写条件项及其取值")
    if spec.input and spec.is_ is not None:
        _read_input(line, found, spec.input, spec.is_, ("input", "is"))
    return found


def _read_parts(line: Line[schema.PolicySpec], catalogue: Catalogue, found: Conditions) -> None:
    spec = line.spec
    among = catalogue.series_of(component.name for component in found.components)
    with line.reading("maker"):
        if spec.maker:
            among = _of_makers(spec.maker, among, found)
    with line.reading("family"):
        if spec.family:
            among = _of_families(spec.family, among, found)
    with line.reading("series"):
        if spec.series:
            if spec.maker or spec.family:
                _require_among(codes_in(spec.series), among, catalogue)
            among = [series for code in codes_in(spec.series) for series in catalogue.series_named(code, among)]
            codes = join(dict.fromkeys(series.code for series in among))
            found.parts_in_words = [Text("the series {codes}", "{codes} 系列").fill(codes=codes)]
    with line.reading("size"):
        if spec.size:
            found.sizes = [size for name in codes_in(spec.size) for size in catalogue.sizes_named(name, among)]
            among = [size.series for size in found.sizes]
            names = join(dict.fromkeys(size.row.name for size in found.sizes))
            found.parts_in_words = [Text("the size {names}", "型号 {names}").fill(names=names)]
    if spec.maker or spec.family or spec.series or spec.size:
        found.series = list(dict.fromkeys(among))
        found.may_be_any_part = not (spec.series or spec.size)
        found.components = [each for each in found.components if any(s.component == each.name for s in among)]


def _require_among(codes: Iterable[str], among: list[Series], catalogue: Catalogue) -> None:
    for code in codes:
        if not any(series in among for series in catalogue.series_named(code, catalogue.series_of(()))):
            raise refusal(
                "the series {code} is not of the family or maker in this line. All of a line's conditions must hold at once, so give each a line of its own.",
                "{code} 系列不属于此行所填的类型或制造厂。同一行的各条件须同时成立，请分行填写。",
                code=code,
            )


def _of_makers(typed: schema.Names, among: list[Series], found: Conditions) -> list[Series]:
    names = {series.maker: series.maker_names for series in among if series.maker}
    makers = Index(Text("the maker of a series", "目录中的制造厂"), names).several(typed)
    titles = join(Text(*names[maker]) for maker in makers)
    found.parts_in_words.append(Text("parts made by {makers}", "{makers}的产品").fill(makers=titles))
    return [series for series in among if series.maker in makers]


def families_of(series: Series) -> dict[str, Text]:
    """Its family, and the kind under which a shortlist shows it, which has a title."""
    family = series.traits.get(FAMILY)
    named = {family: Text(family.replace("_", " "), family)} if isinstance(family, str) else {}
    return named | ({series.kind.name: series.kind.title.lowered()} if series.kind else {})


def _of_families(typed: schema.Names, among: list[Series], found: Conditions) -> list[Series]:
    spellings: dict[str, list[str]] = {}
    titles: dict[str, Text] = {}
    for series in among:
        for key, title in families_of(series).items():
            spellings.setdefault(key, []).extend(word for word in title if word not in spellings[key])
            if key not in titles or titles[key].zh == key:  # the first that has a title of its own
                titles[key] = title
    families = Index(Text("a family of parts", "部件类型"), spellings).several(typed)
    kept = [series for series in among if not families_of(series).keys().isdisjoint(families)]
    found.parts_in_words.append(
        Text("the {types} type", "{types}类型").fill(types=join(titles[key] for key in families))
    )
    return kept


def _read_machines(line: Line[schema.PolicySpec], knowledge: Knowledge, found: Conditions) -> None:
    spec, vocabulary = line.spec, knowledge.vocabularies[MACHINE]
    titles = found.machines_in_words
    with line.reading(
        "machine", advice=Text("For all of a kind, give the group.", "若指某一类工作机，请填写工作机大类。")
    ):
        found.machines = term_index(vocabulary, A_MACHINE).several(spec.machine) if spec.machine else []
        titles += [vocabulary.terms[key].title for key in found.machines]
        found.machines += [key for key, term in vocabulary.terms.items() if term.like in found.machines]
    with line.reading("group"):
        groups, titled = group_index(knowledge).several(spec.group), knowledge.vocabularies[GROUPS].terms
        found.machines += [key for group in groups for key in machines_of(group, knowledge)]
        titles += [titled[key].title if key in titled else same(key) for key in groups]
    if titles:
        with line.reading("machine" if spec.machine else "group"):
            _keep_those_with(MACHINE, found, line)


def _keep_those_with(name: str, found: Conditions, line: Line[schema.PolicySpec]) -> None:
    """A component that is never told the input is not meant, unless the line names it."""
    lacking = [component for component in found.components if name not in component.names]
    if lacking and (line.spec.component or lacking == found.components):
        raise refusal(
            "the duty of a {component} has no such input",
            "{component}的工况中没有此项",
            component=lacking[0].title.lowered(),
        )
    found.components = [component for component in found.components if component not in lacking]


def conditioning(component: Component) -> dict[str, Declared]:
    """What a line may depend on: the inputs, and the running torque, which a duty may give in several ways."""
    inputs = {name: each for name, each in component.inputs.items() if not each.vocabulary and not each.audit_only}
    return {**inputs, **{name: component.names[name] for name in (component.running_load,) if name in component.names}}


def _read_input(
    line: Line[schema.PolicySpec], found: Conditions, heading: str, typed: schema.Figure, keys: tuple[str, str]
) -> None:
    with line.reading(keys[0]):
        name, unit = _input_named(heading, found.components)
        _keep_those_with(name, found, line)
        with line.reading(keys[1]):
            for component in found.components:
                wanted = _wanted(line, component.names[name], typed, unit)
                found.inputs.setdefault(component.name, {})[name] = wanted
            first = found.components[0]
            found.duties_in_words.append(_in_words(first.names[name], found.inputs[first.name][name]))


def _input_named(heading: str, components: list[Component]) -> tuple[str, str]:
    names: dict[str, list[str]] = {}
    for component in components:
        for name, declared in conditioning(component).items():
            names.setdefault(name, []).extend([*declared.title, *getattr(declared, "aliases", ())])
    index = Index(Text("an input of these parts", "这些部件的输入项"), names)
    readings = split_heading(heading)
    title, unit = next((each for each in readings if index.get(each[0])), readings[0])
    return index.one(title), unit


def _wanted(line: Line[schema.PolicySpec], declared: Declared, typed: schema.Figure, unit: str) -> Wanted:
    if declared.type.kind == "flag":
        return read_flag(typed)
    if isinstance(declared, Input) and declared.choices:
        return tuple(choice_index(declared).several(typed if isinstance(typed, list) else str(typed)))
    return read_range(str(typed), declared, unit, line.reader.units)


def _in_words(declared: Declared, wanted: Wanted) -> Text:
    title = declared.title.lowered()
    if isinstance(wanted, Band):
        return Text("the {title} is {range}", "{title}{range}").fill(
            title=title, range=range_in_words(wanted, declared)
        )
    if isinstance(wanted, bool):
        return (
            Text("'{title}' holds", "“{title}”为是") if wanted else Text("'{title}' does not hold", "“{title}”为否")
        ).fill(title=title)
    choices = declared.choices if isinstance(declared, Input) else {}
    return Text("the {title} is {choices}", "{title}为{choices}").fill(
        title=title, choices=join((choices[key] for key in wanted), _OR)
    )
