"""The figures of one part on one shaft, from all that its row says. What is not certain becomes a doubt."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from math import isclose

from shaftwise.errors import InputError
from shaftwise.intake.doubts import Doubt, Option
from shaftwise.intake.keys import ENGINE_KEYS, key_index
from shaftwise.intake.lists.cells import Figure, shown_with_unit
from shaftwise.intake.lists.choices import choices_of, readings_of
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.values import keyed
from shaftwise.knowledge.columns import Side, Use
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped, figure, join, same

_IN_CELL = Text("cell {cell} ('{heading}'): {why}", "单元格 {cell}（“{heading}”）：{why}")
_WHAT_IS_MEANT = Text(
    "what does '{text}' mean? Write one figure with its unit", "“{text}”指什么？请只填一个数并注明单位"
)
_WHICH_CHOICE = Text("what does '{text}' mean? Write one of {choices}", "“{text}”指什么？请填写以下之一：{choices}")
_WHICH_COLUMN = Text(
    "which column gives its {title}: {columns}? Say so in a mapping",
    "其{title}应取哪一列：{columns}？请在对照文件中指明",
)
_IS_IT_THE_PARTS = Text(
    "is the column {columns} its {title}? Say so in a mapping", "{columns}列是否为其{title}？请在对照文件中指明"
)
_ONLY_A_FLOOR = Text(
    "the drive may give more than this; give the motor's rated power", "驱动功率可能大于此值，请给出电动机的额定功率"
)
_NO_SLOW_SPEED = Text(
    "it is on the low-speed shaft; give the ratio or the output speed", "该零件在低速轴上，请给出传动比或输出转速"
)
_WITHOUT = Text("the row without it", "不计该列")
_DRIVES = Text(
    "'{text}' is taken as {n} drives, each with a part of its own.", "“{text}”按 {n} 套驱动装置计，每套各有一个该零件。"
)
_FROM_A_TITLE = Text("Its {title} is taken from '{text}'.", "其{title}取自“{text}”。")
_DOES_IT_APPLY = Text(
    "does '{text}' give its {title}? Put that in a column of its own", "“{text}”是否为其{title}？请另设一列填写"
)
_OWN_SPEED = Text("Its speed is worked out from the cells {cells}.", "其转速由单元格 {cells} 算得。")


class Load:
    def __init__(
        self,
        knowledge: Knowledge,
        component: Component,
        row: list[Statement],
        side: Side | None,
        is_geared: bool,
        has_several_parts: bool,
        names_a_motor: bool,
    ) -> None:
        self._drive, self._keys = knowledge.columns.drive, knowledge.columns.drive.keys
        self._inputs, self._component = headings_of(knowledge).own.inputs, component
        self._knowledge = knowledge
        self._index = key_index(knowledge, component)
        self.side, self._is_geared = side, is_geared
        self._has_several_parts, self._names_a_motor = has_several_parts, names_a_motor
        self.typed: dict[str, object] = {}
        self.places: dict[str, str] = {}
        self.doubts: list[Doubt] = []
        self.notes: list[Text] = []
        self.error: InputError | None = None
        self._said: dict[str, list[tuple[Use, Statement]]] = {}
        self._chosen: dict[str, list[Statement]] = {}
        for statement in row:
            self._file(statement)
        self._place(row)
        # The torque comes last, since one of its readings takes the power away.
        for key in sorted(self._said, key=lambda key: key == self._keys["torque"]):
            if not self._take_if_plain(key):
                self._settle(key)
        self._pair_powers_with_speeds()

    def _file(self, statement: Statement) -> None:
        column, key = statement.column, statement.value.key
        if key == column.heading.own.key:
            key = self._index.get(fold(column.heading.own.name), key)
        use, inputs = column.use, self._component.inputs
        if use != "never" and self._may_be_another_parts_end(statement):
            use = "maybe"
        elif use == "never" or not self._is_on_its_shaft(statement):
            return
        if not column.is_strict and self._is_a_choice(key) and statement.value.figures:
            figures = readings_of(self._knowledge, self._component, key, statement.value.figures[0])
            if not figures:
                return
            statement = statement._replace(value=replace(statement.value, figures=figures))
        is_a_shaft = column.heading.quantity == "shaft"
        is_a_pair = is_a_shaft and any(not each.ends for each in statement.value.figures)
        if is_a_pair and self._has_several_parts and not any(each.default_from == key for each in inputs.values()):
            return  # the two ends of a coupling beside it
        if not statement.cell and key in inputs and use != "maybe":
            self.notes.append(_FROM_A_TITLE.fill(title=self._title(key), text=clipped(column.name)))
        if key not in inputs and key not in ENGINE_KEYS:
            if column.is_strict and statement.value.figures:
                self.typed[key] = statement.value.figures[0].typed  # to be reported as not used
                return
            # A backstop has one shaft, which may be either end of a coupling beside it.
            key, use = self._inputs[key].default_from, "maybe"
            if key not in inputs or column.side == "high":
                return
        elif is_a_shaft and self._has_several_parts and not (column.side or column.component):
            use = "maybe"
        self._said.setdefault(key, []).append((use, statement))

    def _is_a_choice(self, key: str) -> bool:
        inputs = self._component.inputs
        return key in inputs and key != self._keys["side"] and bool(choices_of(inputs[key]))

    def _may_be_another_parts_end(self, statement: Statement) -> bool:
        """A geared drive has a driven side at each coupling: the reducer's input shaft, and the machine's shaft."""
        column = statement.column
        is_of_a_half = column.heading.quantity == "shaft" and "driven_half" in column.heading.roles
        is_open = self._is_geared and (self._has_several_parts or self.side == "high")
        return is_of_a_half and column.side == "driven" and is_open

    def _is_on_its_shaft(self, statement: Statement) -> bool:
        side = statement.column.side
        if self.side is None or side is None or statement.value.key == self._keys["power"]:
            return True
        if self.side == "high":
            return side == "high" or (side == "driven" and not self._is_geared)
        return side != "high"

    def _place(self, row: list[Statement]) -> None:
        """Brings the speed to the part's own shaft."""
        if self.side is None:
            return
        speed, ratio, inputs = self._keys["speed"], self._keys["ratio"], self._component.inputs
        ratios = [each for each in row if each.value.key == ratio]
        speeds = [each for each in row if each.value.key == speed]
        slow = [each for each in speeds if each.column.side in ("low", "driven") and each.column.use != "maybe"]
        fast = [each for each in speeds if each.column.side in ("high", None)]
        states = {key: value for key, value in self._drive.states[self.side].items() if key in inputs}
        self.typed |= states
        if self.side == "high":
            if self._keys["side"] in states:
                self._said.pop(ratio, None)  # it changes nothing before the reducer
            if not fast and slow and ratios:
                self._say_geared(slow, ratios, "high")
        elif (slow and any(each.value.figures for each in slow)) or (slow and not ratios):
            self._said[speed] = [(use, each) for use, each in self._said.get(speed, []) if each.column.side]
            self._doubt_a_further_stage(fast, slow, ratios)
            self._leave_out_the_gears()
        elif ratios and self._keys["side"] in states:
            self._said[speed] = [
                (each.column.use, each) for each in fast if each.column.use != "never"
            ]  # the rules apply the ratio
        elif ratios and fast:
            self._say_geared(fast, ratios, "low")
            self._leave_out_the_gears()
        elif fast and all(map(self._is_its_own_speed, fast)):
            self._said[speed] = [(each.column.use, each) for each in fast]
            self._leave_out_the_gears()
        else:
            # On the motor's speed its torque is too low, so a failure is certain and a pass is not.
            # That speed would wrongly break a limit, so it is kept only for rules that are told of the gears.
            is_told = self._keys["side"] in states
            self._said[speed] = [(each.column.use, each) for each in fast if each.column.use != "never" and is_told]
            self._leave_out_the_gears()
            self.typed |= states
            self.doubts.append(Doubt(_NO_SLOW_SPEED))
            self.typed[self._keys["motor"]] = None

    def _is_its_own_speed(self, speed: Statement) -> bool:
        heading = speed.column.heading
        if speed.column.use == "never" or not speed.numbers:
            return False
        is_so_headed = speed.column.side is None and (bool(heading.component) or "at_shaft" in heading.roles)
        return is_so_headed or max(speed.numbers) < self._drive.slowest_motor

    def _doubt_a_further_stage(self, fast: list[Statement], slow: list[Statement], ratios: list[Statement]) -> None:
        """A machine that does not turn at the reducer's speed has a belt or gears, before the reducer or after it."""
        if not _has_figures(ratios) or any(each.column.side == "low" and not each.column.is_mentioned for each in slow):
            return
        stated = [number for each in slow for number in each.numbers]
        for geared in (self._geared(each, ratios, "low") for each in fast):
            if all(
                abs(own - other) > self._drive.same_speed_within * own for own in geared.numbers for other in stated
            ):
                self._said[self._keys["speed"]].append((slow[0].column.use, geared))

    def _leave_out_the_gears(self) -> None:
        self._said.pop(self._keys["ratio"], None)
        self._said.pop(self._keys["poles"], None)
        self.typed.pop(self._keys["side"], None)

    def _geared(self, speed: Statement, ratios: list[Statement], side: Side) -> Statement:
        numbers = [number for each in ratios for number in each.numbers]
        return _converted(speed, [partial(self._drive.speed_of, side, ratio=number) for number in numbers])

    def _say_geared(self, speeds: list[Statement], ratios: list[Statement], side: Side) -> None:
        if not _has_figures(ratios):
            self.doubts.append(Doubt(_NO_SLOW_SPEED, tuple(each.cell for each in ratios)))
        self._said[self._keys["speed"]] = [
            ("spare" if each.column.use == "never" else each.column.use, self._geared(each, ratios, side))
            for each in speeds
            if _has_figures(ratios)
        ]
        self.notes.append(_OWN_SPEED.fill(cells=join(each.cell for each in (*speeds, *ratios))))

    def _take_if_plain(self, key: str) -> bool:
        """Nearly always one sure column gives one figure, and a long list should not pay for the other cases."""
        if len(self._said[key]) != 1 or key == self._keys["torque"]:
            return False
        use, statement = self._said[key][0]
        value = statement.value
        if use != "take" or len(value.figures) != 1 or value.drives != 1 or value.is_open:
            return False
        self._chosen[key] = [statement]
        self.typed[key] = value.figures[0].typed
        self.places[key] = statement.cell
        return True

    def _settle(self, key: str) -> None:
        by_use = {
            use: [each for its, each in self._said[key] if its == use] for use in ("take", "spare", "floor", "maybe")
        }
        has_power = self._keys["power"] in self.typed
        spares = [] if key == self._keys["torque"] and has_power else by_use["spare"]
        chosen = self._chosen[key] = by_use["take"] or spares or by_use["floor"]
        for statement in (*chosen, *by_use["maybe"]):
            self._note_trouble(key, statement, is_chosen=statement in chosen)
        options = self._options(key, chosen)
        if options:
            self.typed[key] = next(iter(options[0].values.values()))
            if cell := next(each.cell for each in chosen if each.value.figures):
                self.places.setdefault(key, cell)
        if options and chosen is by_use["floor"]:
            self._doubt_the_floor(key, chosen[0])
        if len(options) > 1:
            self.doubts.append(self._doubt(key, chosen, options))
        if key == self._keys["torque"] and options and has_power and not chosen[0].column.is_strict:
            self._doubt_power_or_torque(chosen[0])
        known = {end for each in chosen for end in each.numbers}
        maybes = by_use["maybe"] + [each for each in spares if each.column.is_mentioned and each not in chosen]
        if maybes := [each for each in maybes if each.value.figures and not self._adds_nothing(each, known)]:
            self._doubt_the_columns(key, maybes)

    def _adds_nothing(self, statement: Statement, known: set[float]) -> bool:
        if not known:
            return False
        if statement.column.is_mentioned and statement.value.key == self._keys["power"]:
            return max(statement.numbers, default=0) <= max(known)  # `was 55 kW`
        within = self._drive.same_figure_within
        return all(any(isclose(number, each, rel_tol=within) for each in known) for number in statement.numbers)

    def _note_trouble(self, key: str, statement: Statement, is_chosen: bool) -> None:
        value = statement.value
        if value.error and is_chosen and (statement.column.is_strict or statement.column.heading.bad_unit):
            if not self.error:
                self.error, self.places[key] = keyed(key, value.error), statement.cell
        elif why := value.is_open or value.error:
            self.doubts.append(Doubt(_in_cell(statement, why), (statement.cell,)))

    def _options(self, key: str, statements: list[Statement]) -> list[Option]:
        unit = self._inputs[key].unit if key in self._inputs else ""
        figures = [each for statement in statements for each in self._figures(statement)]
        distinct = {each.ends or each.typed: each for each in reversed(figures)}
        return [
            Option(self._choice_title(key, each) or same(clipped(shown_with_unit(each, unit))), {key: each.typed})
            for each in reversed(distinct.values())
        ]

    def _choice_title(self, key: str, choice: Figure) -> Text | None:
        if isinstance(choice.typed, bool):
            return Text("yes", "是") if choice.typed else Text("no", "否")
        return self._component.inputs[key].choices.get(str(choice.typed)) if self._is_a_choice(key) else None

    def _figures(self, statement: Statement) -> tuple[Figure, ...]:
        value = statement.value
        if value.drives == 1:
            return value.figures
        if self._component.name in self._drive.carry_all_drives:
            return (*value.figures, *_converted(statement, [lambda power: power * value.drives]).value.figures)
        self.notes.append(_DRIVES.fill(text=clipped(statement.text), n=value.drives))
        return value.figures

    def _title(self, key: str) -> Text:
        return (self._inputs[key] if key in self._inputs else ENGINE_KEYS[key]).title.lowered()

    def _doubt(self, key: str, chosen: list[Statement], options: list[Option]) -> Doubt:
        cells = tuple(each.cell for each in chosen)
        if len(chosen) > 1:
            return Doubt(_WHICH_COLUMN.fill(title=self._title(key), columns=_named(chosen)), cells, tuple(options))
        asked = _WHAT_IS_MEANT.fill(text=clipped(chosen[0].text))
        if self._is_a_choice(key):
            asked = _WHICH_CHOICE.fill(text=clipped(chosen[0].text), choices=join(each.label for each in options))
        question = _in_cell(chosen[0], asked)
        return Doubt(question, cells, tuple(options), chosen[0].value.all_occur)

    def _doubt_the_floor(self, key: str, statement: Statement) -> None:
        question = _in_cell(statement, _ONLY_A_FLOOR)
        options = (
            Option(_named([statement]), {}),
            Option(Text("the power of its motor's type", "电动机型号对应的功率"), {key: None}),
        )
        self.doubts.append(
            Doubt(question, (statement.cell,), options if self._names_a_motor else (), self._names_a_motor)
        )

    def _doubt_power_or_torque(self, torque: Statement) -> None:
        """The part must carry both the motor's power and the stated torque, which seldom agree to 2 %."""
        power = self._chosen[self._keys["power"]]
        options = (
            Option(_named(power), {self._keys["torque"]: None}),
            Option(_named([torque]), {self._keys["power"]: None}),
        )
        question = _WHICH_COLUMN.fill(title=Text("load", "载荷"), columns=_named([*power, torque]))
        self.doubts.append(Doubt(question, (*(each.cell for each in power), torque.cell), options))

    def _doubt_the_columns(self, key: str, maybes: list[Statement]) -> None:
        options = self._options(key, maybes)
        if key == self._keys["torque"]:
            options = [each._replace(values={**each.values, self._keys["power"]: None}) for each in options]
        question = _IS_IT_THE_PARTS.fill(title=self._title(key), columns=_named(maybes))
        if maybes[0].column.is_mentioned:
            text = maybes[0].text if maybes[0].cell else maybes[0].column.name
            question = _DOES_IT_APPLY.fill(title=self._title(key), text=clipped(text))
        self.doubts.append(
            Doubt(question, tuple(each.cell for each in maybes if each.cell), (Option(_WITHOUT, {}), *options))
        )

    def _pair_powers_with_speeds(self) -> None:
        """A two-speed motor gives its higher power at its higher speed."""
        running = [each for each in self.doubts if each.all_occur and len(each.keys) == 1]
        power = next((each for each in running if each.keys == {self._keys["power"]}), None)
        speed = next((each for each in running if each.keys <= {self._keys["speed"], self._keys["poles"]}), None)
        if not power or not speed or len(power.options) != len(speed.options) or not power.options[0].values:
            return
        powers, speeds = (self._chosen[next(iter(each.keys))][0].numbers for each in (power, speed))
        if speeds and (powers[0] > powers[-1]) != (speeds[0] > speeds[-1]):
            return
        options = tuple(
            Option(join([first.label, second.label]), {**first.values, **second.values})
            for first, second in zip(power.options, speed.options, strict=True)
        )
        others = [each for each in self.doubts if each is not power and each is not speed]
        self.doubts = [Doubt(power.question, power.cells + speed.cells, options, all_occur=True), *others]


def _in_cell(statement: Statement, why: Text) -> Text:
    return _IN_CELL.fill(cell=statement.cell, heading=clipped(statement.column.name), why=why)


def _named(statements: list[Statement]) -> Text:
    return join(Text("'{name}'", "“{name}”").fill(name=clipped(each.column.name)) for each in statements)


def _has_figures(ratios: list[Statement]) -> bool:
    return any(number > 0 for each in ratios for number in each.numbers)


def _converted(statement: Statement, conversions: Sequence[Callable[[float], float | None]]) -> Statement:
    figures = []
    for each, convert in product(statement.value.figures, conversions):
        if ends := tuple(end for end in map(convert, each.ends) if end is not None):
            typed = float(figure(ends[0], 8)) if len(ends) == 1 else "~".join(f"{end:.4f}" for end in ends)
            figures.append(Figure(typed, ends))
    return statement._replace(value=replace(statement.value, figures=tuple(figures)))
