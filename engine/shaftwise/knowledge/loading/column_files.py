"""Builds the vocabulary of equipment lists from the files in facts/columns/."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from shaftwise.errors import refusal
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.typecheck import Checker
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.columns import (
    NOBODY,
    PART,
    ColumnWords,
    Harmless,
    LastResort,
    Meaning,
    Quantity,
    Remarked,
    Suspect,
    TooFast,
    Word,
    WordKind,
    cell_word,
)
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.declarations import ENGINE_KEYS
from shaftwise.knowledge.loading.reading import Located, Reader, require_among
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold, plain
from shaftwise.text import Text, simplified

File = Located[schema.ColumnsFile]


def add_columns(reader: Reader, bundle: Bundle, paths: Iterable[str], knowledge: Knowledge) -> None:
    """A pack's words join the bundled ones, and its meanings are tried before them."""
    validated = (reader.validate(schema.ColumnsFile, reader.yaml(bundle, path), bundle.origin(path)) for path in paths)
    files = [file for file in validated if file]
    for file in files:
        reader.cite(file.spec.source, file.at("source"))
        _declare(reader, file, knowledge.columns)
    for file in files:
        _add_words(reader, file, knowledge)
        _add_drive(reader, file, knowledge)
        _add_suspects(reader, file, knowledge)
        _add_remarked(reader, file, knowledge)
        _add_last_resorts(reader, file, knowledge)
    knowledge.columns.meanings[:0] = [meaning for file in files for meaning in _meanings(reader, file, knowledge)]


def _declare(reader: Reader, file: File, columns: ColumnWords) -> None:
    for name, spec in file.spec.declares.quantities.items():
        origin = file.at("declares", "quantities", name)
        with reader.reporting(origin, name):
            for unit in (spec.unit, *spec.customary):
                reader.units.declared(unit)
            title = columns.titles[Word("quantity", name)] = reader.words(spec.title, origin)
            columns.quantities[name] = Quantity(
                title, spec.unit or "", spec.told_by_unit, spec.needed, tuple(spec.customary), spec.usual
            )
    titled: dict[WordKind, Mapping[str, schema.Words]] = {
        "owner": file.spec.declares.owners,
        "role": file.spec.declares.roles,
        "side": {str(side): title for side, title in file.spec.declares.sides.items()},
    }
    for kind, titles in titled.items():
        columns.titles |= {Word(kind, name): reader.words(title, file.at("declares")) for name, title in titles.items()}


def _declared(knowledge: Knowledge, kind: WordKind) -> Collection[str]:
    if kind == "component":
        return knowledge.components
    return [word.name for word in knowledge.columns.titles if word.kind == kind]


def _add_words(reader: Reader, file: File, knowledge: Knowledge) -> None:
    spec, columns = file.spec, knowledge.columns
    sections: list[tuple[str, WordKind, Mapping[str, list[str]]]] = [
        ("quantities", "quantity", spec.quantities),
        ("owners", "owner", spec.owners),
        ("roles", "role", spec.roles),
        ("sides", "side", spec.sides),
        ("components", "component", spec.components),
    ]
    for section, kind, listed in sections:
        for name, words in listed.items():
            with reader.reporting(file.at(section, name), section):
                require_among(name, _declared(knowledge, kind), Text("declared", "已声明的名称"))
                for word in words:
                    columns.words.add(word, Word(kind, name))
    for name, symbols in spec.symbols.items():
        with reader.reporting(file.at("symbols", name), "symbols"):
            require_among(name, _declared(knowledge, "quantity"), Text("declared", "已声明的名称"))
            columns.symbols |= dict.fromkeys(symbols, name)
    for word in spec.fillers:
        columns.words.add(word, Word("filler", ""))
    for cell_kind, words in spec.cells.items():
        columns.cells |= {cell_word(simplified(plain(word))): cell_kind for word in words}


def _keys(knowledge: Knowledge) -> set[str]:
    return {*ENGINE_KEYS, *(name for component in knowledge.components.values() for name in component.inputs)}


def _add_drive(reader: Reader, file: File, knowledge: Knowledge) -> None:
    spec, drive = file.spec.drive, knowledge.columns.drive
    if spec is None:
        return
    with reader.reporting(file.at("drive"), "drive"):
        for key in (*spec.keys.values(), *(key for stated in spec.states.values() for key in stated)):
            require_among(key, _keys(knowledge), Text("a duty key", "工况项"))
        for name in (*spec.usual_side, *spec.carry_all_drives):
            require_among(name, knowledge.components, Text("a component", "部件种类"))
        drive.keys.update(spec.keys.items())
        for side, stated in spec.states.items():
            drive.states.setdefault(side, {}).update(stated)
        drive.usual_side |= spec.usual_side
        drive.carry_all_drives.update(spec.carry_all_drives)
        for name, threshold in spec:
            if isinstance(threshold, int | float):
                setattr(drive, name, threshold)
        _add_formulas(reader, spec, knowledge)
        drive.usually_geared.update(spec.usually_geared)
        drive.voltages.update(spec.voltages)
        drive.ratio_follows_size += spec.ratio_follows_size
        drive.slow_series |= spec.slow_series
        drive.reducer_families += spec.reducer_families
        drive.reducer_words += spec.reducer_words
        for each in spec.too_fast:
            note = reader.words(each.note, file.at("drive"))
            drive.too_fast.append(TooFast(each.speed, each.machines, each.beside, each.unless, note))


def _add_formulas(reader: Reader, spec: schema.DriveSpec, knowledge: Knowledge) -> None:
    """They name the drive's `keys`, and take each in the unit of its input."""
    drive = knowledge.columns.drive
    inputs = {name: each for owner in reversed(knowledge.components.values()) for name, each in owner.inputs.items()}
    types = {name: inputs[key].type for name, key in drive.keys.items() if key in inputs}

    def speed_by(formula: str, *names: str) -> Expr:
        return Checker({name: types[name] for name in names}, reader.units).expression(formula, types["speed"])

    drive.speeds |= {side: speed_by(formula, "speed", "ratio") for side, formula in spec.speeds.items()}
    if spec.pulley_speed:
        drive.pulley_speed = speed_by(spec.pulley_speed, "belt_speed", "pulley")


def _add_suspects(reader: Reader, file: File, knowledge: Knowledge) -> None:
    columns = knowledge.columns
    columns.identifier_endings += file.spec.identifier_endings
    for index, suspect in enumerate(file.spec.suspects):
        with reader.reporting(file.at("suspects", index), "suspects"):
            require_among(suspect.quantity, columns.quantities, Text("declared", "已声明的名称"))
            _require_a_number(suspect.key, knowledge)
            columns.suspects.append(Suspect(**dict(suspect)))
    for index, spec in enumerate(file.spec.harmless):
        title = reader.words(spec.title, file.at("harmless", index))
        with reader.reporting(file.at("harmless", index), "harmless"):
            for quantity in spec.may_yet_be:
                require_among(quantity, columns.quantities, Text("declared", "已声明的名称"))
        among, may_yet_be = frozenset(spec.among), frozenset(spec.may_yet_be)
        conditions = spec.whole, spec.within, among, spec.includes, spec.spread, spec.per_power, spec.fewest
        columns.harmless.append(Harmless(title, *conditions, frozenset(map(fold, spec.headed)), may_yet_be))


def _require_a_number(key: str, knowledge: Knowledge) -> None:
    inputs = (each for component in knowledge.components.values() for each in component.inputs.values())
    numeric = {each.name for each in inputs if each.type.kind == "number"}
    require_among(key, numeric, Text("a duty key that takes a number", "取数值的工况项"))


def _add_remarked(reader: Reader, file: File, knowledge: Knowledge) -> None:
    for index, spec in enumerate(file.spec.remarked):
        with reader.reporting(file.at("remarked", index), "remarked"):
            _require_a_number(spec.key, knowledge)
            knowledge.columns.remarked.append(Remarked(**dict(spec)))


def _add_last_resorts(reader: Reader, file: File, knowledge: Knowledge) -> None:
    resorts = []
    for index, spec in enumerate(file.spec.last_resorts):
        origin = file.at("last_resorts", index)
        with reader.reporting(origin, "last_resorts"):
            for key in (*spec.asked, *spec.take):
                require_among(key, _keys(knowledge), Text("a duty key", "工况项"))
            for name in spec.components:
                require_among(name, knowledge.components, Text("a component", "部件种类"))
            note = reader.words(spec.note, origin)
            resorts.append(
                LastResort(
                    tuple(spec.asked),
                    spec.take,
                    frozenset(spec.gives),
                    note,
                    frozenset(spec.components),
                    spec.not_for,
                    spec.if_others_fail,
                )
            )
    knowledge.columns.last_resorts[:0] = resorts


def _meanings(reader: Reader, file: File, knowledge: Knowledge) -> Iterable[Meaning]:
    quantities, roles, keys = _declared(knowledge, "quantity"), _declared(knowledge, "role"), _keys(knowledge)
    owners = [*_declared(knowledge, "owner"), NOBODY, PART]
    meanings = []
    for index, spec in enumerate(file.spec.meanings):
        origin = file.at("meanings", index)
        with reader.reporting(origin, "meanings"):
            named = (spec.quantity, quantities), (spec.owner, owners), (spec.role, roles)
            for names, known in (*named, (spec.beside, [*quantities, *owners, *roles])):
                for name in names:
                    require_among(name, known, Text("declared", "已声明的名称"))
            if spec.key:
                require_among(spec.key, keys, Text("a duty key", "工况项"))
            elif spec.use not in (None, "never"):
                raise refusal("`use: {use}` needs a `key`", "`use: {use}` 须同时给出 `key`", use=spec.use)
            meanings.append(
                Meaning(
                    quantities=frozenset(spec.quantity),
                    owners=frozenset(spec.owner),
                    roles=frozenset(spec.role),
                    beside=frozenset(spec.beside),
                    values_within=spec.values_within,
                    key=spec.key or "",
                    use=spec.use or ("take" if spec.key else "never"),
                    side=spec.side,
                    usual=spec.usual,
                    note=reader.optional_words(spec.note, origin),
                )
            )
    return meanings
