"""What packs amend, line by line, and the stock that they list. docs/amending.md describes each kind."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from shaftwise.errors import Origin
from shaftwise.text import Text, join

if TYPE_CHECKING:
    from shaftwise.expressions.values import Value
    from shaftwise.knowledge.model import Band

AmendmentKind = Literal[
    "floor", "multiplier", "ban", "preference", "correction", "new_size", "machine", "new_machine", "stock"
]
Criterion = Literal["stock", "suitability", "price"]
USUAL_RANKING: tuple[Criterion, ...] = ("stock", "suitability", "price")


@dataclass(eq=False)
class Amendment:
    """One line of a pack. A line that changes several figures of a machine gives one for each."""

    kind: AmendmentKind
    origin: Origin
    source: Text
    words: Text  # what it does, as a sentence with no full stop
    reason: Text | None = None
    document: str = ""  # of its pack, as against the clause
    # What it bears on. An empty one does not narrow it.
    components: tuple[str, ...] = ()
    series: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    machines: tuple[str, ...] = ()
    inputs: dict[str, Band | tuple[str, ...] | bool] = field(default_factory=dict)  # the range, choices or flag
    cell: str = ""  # as rules read it: `size.rated_torque`
    value: Value | None = None  # the new figure, the factor or the points
    former: Value | None = None
    may_weaken: bool = False  # it may pass a part that did not pass without it

    @property
    def citation(self) -> Text:
        if self.source.en == self.origin.pack:
            return Text("pack {pack}", "规则包 {pack}").fill(pack=self.origin.pack)
        text = Text("{source} (pack {pack})", "{source}（规则包 {pack}）")
        return text.fill(source=self.source, pack=self.origin.pack)

    @property
    def sentence(self) -> Text:
        """Its words with its reason."""
        if not self.reason:
            return self.words
        return Text("{words} ({reason})", "{words}（{reason}）").fill(words=self.words, reason=self.reason)


class Stock(NamedTuple):
    """What a pack's stock list says of one size. It ranks parts that pass, and no check can read it."""

    quantity: int | None
    price: float | None
    currency: str
    pack: str

    @property
    def is_at_hand(self) -> bool:
        return bool(self.quantity)

    @property
    def price_text(self) -> str:
        """Empty where it has no price."""
        return "" if self.price is None else f"{self.price:.2f}".removesuffix(".00") + f" {self.currency}".rstrip()

    @property
    def in_words(self) -> Text:
        count = Text("{n} in stock", "库存 {n} 件") if self.quantity else Text("none in stock", "无库存")
        said = [] if self.quantity is None else [count.fill(n=self.quantity)]
        said += [] if self.price is None else [Text("{price} each", "单价 {price}").fill(price=self.price_text)]
        return join(said, Text(", ", "，"))


class Factor(NamedTuple):
    """A value of a component on which a pack's floors and multipliers act."""

    value: str
    per: str  # for a design load, the running load of which it is a multiple; empty for a bare factor
    multiplied: bool
    when: str
