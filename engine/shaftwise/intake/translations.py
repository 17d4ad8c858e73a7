"""Puts a name in another language into the words that the names files know: `Kühlwasserpumpe`, `насос сетевой`."""

from __future__ import annotations

from shaftwise.knowledge.lexicon import normal
from shaftwise.knowledge.names import Names, Translation


def translated(names: Names, typed: str) -> str:
    """Its qualifiers and then its head noun; nothing if no language has a noun for it."""
    readings = [(language.words.find(typed).letters, _in(language, typed)) for language in names.translations]
    return max((reading for reading in readings if reading[1]), default=(0, ""))[1]


def _in(language: Translation, typed: str) -> str:
    typed = _without_places(language, typed)
    senses = language.words.find(typed).senses
    nouns = [sense.words for sense in senses if sense.is_noun]
    if not nouns:
        return ""
    qualifiers = dict.fromkeys(sense.words for sense in senses if not sense.is_noun)
    # Where the head may be either of two nouns, both are kept as readings.
    heads = nouns[:1] if language.head_is_first else list(dict.fromkeys(nouns)) if " " in normal(typed) else nouns[-1:]
    return " / ".join(" ".join([*qualifiers, head]) for head in heads)


def _without_places(language: Translation, typed: str) -> str:
    """A `sala de bombas` is a room, and so is a ポンプ室. A `Förderband Kesselhaus` only stands in one."""
    words = normal(typed).split()
    if language.head_is_first:
        return "" if words and words[0] in language.places else typed
    if words[1:2] and words[1] in language.places:
        return ""  # `Pumpen Haus`
    kept = [word for word in words if not word.endswith(language.places)]
    return typed if kept == words else " ".join(kept)
