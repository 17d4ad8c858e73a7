"""The language of a sheet: its words without the keys of files, and its numbered references."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from shaftwise.explain import wording
from shaftwise.explain.labels import Labels
from shaftwise.knowledge.model import Component
from shaftwise.report.sheet.model import Block, Line, Paragraph, Run, Style, joined
from shaftwise.text import SEMICOLON, Lang, Text, join, printable, same, say

COLON = Text(": ", "：")
NOT_KNOWN = Text("not known", "未知")
_NAME = re.compile(r"(?<![\w.'“-])[a-z][a-z0-9]*(?:[_.][a-z][a-z0-9]*)+(?![\w'”-])", re.ASCII)
_UNKNOWN = re.compile(r"(?:(?<=: )|(?<=：))\?")
_STYLES: dict[str, Style] = {"pass": "pass", "fail": "fail", "unreadable": "fail", "undetermined": "undetermined"}
_SECOND_HAND = "second-hand"  # as facts/sources.yaml marks the citation of such a copy


class Voice:
    """`owners` are the components whose keys a message may name, the likeliest first."""

    def __init__(self, lang: Lang, owners: Sequence[Component]) -> None:
        self.lang, self.owners = lang, list(owners)
        self._references: dict[Text, int] = {}

    def say(self, words: object) -> str:
        return printable(say(words, self.lang)) if words else ""

    def run(self, words: object, style: Style = "") -> Run:
        return Run(self.say(words), style)

    def line(self, words: object, style: Style = "") -> Line:
        return (self.run(words, style),) if words else ()

    def titled(self, message: Text | str) -> Text:
        """A message with titles in place of the keys that it names."""
        text = Labels(self.owners).text(message if isinstance(message, Text) else same(message))
        return Text(self._without_names(text.en, "en"), self._without_names(text.zh, "zh"))

    def _without_names(self, message: str, lang: Lang) -> str:
        def title(found: re.Match[str]) -> str:
            declared = next((each.names[found[0]] for each in self.owners if found[0] in each.names), None)
            return declared.title.lowered().say(lang) if declared else found[0]

        return _NAME.sub(title, _UNKNOWN.sub(NOT_KNOWN.say(lang), message))

    def sentence(self, message: Text | str, style: Style = "") -> Line:
        said = self.say(self.titled(message))
        is_a_word = re.match(r"(a|[a-z]{2,})[ ,:](?!=)", said)  # as against a symbol
        said = said[0].upper() + said[1:] if is_a_word else said
        return (Run(said if said.endswith((".", "。", "?", "？")) else said + self.say(Text(".", "。")), style),)

    def labelled(self, label: Text, messages: Iterable[Text | str], separator: Text = SEMICOLON) -> Line:
        """Empty where there is no message."""
        said = self.say(join(map(self.titled, messages), separator))
        ending = "" if said.endswith((".", "。")) else self.say(Text(".", "。"))
        return (Run(self.say(label) + self.say(COLON), "bold"), Run(said + ending)) if said else ()

    def paragraph(self, *lines: Line) -> list[Block]:
        line = joined(lines, Run(" "))
        return [Paragraph(line)] if line else []

    def verdict(self, verdict: str) -> Run:
        return self.run(wording.VERDICTS[verdict], _STYLES.get(verdict, "quiet"))

    def cite(self, *sources: Text | None) -> Run:
        """Numbers the sources in the order in which they are first cited."""
        known = self._references
        numbers = sorted({known.setdefault(source, len(known) + 1) for source in sources if source and source.en})
        return Run(f"[{', '.join(map(str, numbers))}]" if numbers else "", "quiet")

    def second_hand(self) -> list[Text]:
        return [source for source in self._references if _SECOND_HAND in source.en]

    def references(self) -> list[Block]:
        entries, before = [], same("")
        for source, number in self._references.items():
            entries.append((Run(f"[{number}]\u00a0", "bold"), *self.sentence(_after(before, source))))
            before = source
        label = Run(self.say(Text("References", "参考资料")) + self.say(COLON), "bold")
        return [Paragraph((label, *joined(entries, Run(" "))), small=True)] if entries else []


def _after(before: Text, source: Text) -> Text:
    """Another place in the publication that was just cited is `ibid.`"""
    (publication, _, place), (_, comma, in_chinese) = source.en.partition(", "), source.zh.partition("，")
    if place and comma and publication == before.en.partition(", ")[0]:
        return Text("ibid., {place}", "同上，{place}").fill(place=Text(place, in_chinese))
    return source
