"""Parsing of the expression language: Python's grammar, plus quantities such as `60 [°C]`."""

from __future__ import annotations

import ast
import re
import unicodedata
from functools import lru_cache

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.quiet import warnings_ignored
from shaftwise.text import clipped

QUANTITY_CALL = "quantity__"
CONSTANTS = ("pi", "true", "false")
_PLAIN_SIGNS = {
    **dict.fromkeys("‘’“”", "'"),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "÷": "/", "−": "-", "【": "[", "】": "]", "、": ",", "。": "."},
}
_QUANTITY = re.compile(r"""('[^']*'|"[^"]*")|(?<![\w.])((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*\[([^\[\]]+)\]""")


@lru_cache(maxsize=8192)
def parse(source: str) -> ast.expr:
    if len(source) > limits.EXPRESSION_CHARACTERS:
        raise refusal(
            "an expression may have {n} characters at most", "表达式最多 {n} 个字符", n=limits.EXPRESSION_CHARACTERS
        )
    text = _QUANTITY.sub(
        lambda found: found[1] or f"{QUANTITY_CALL}({found[2]}, {found[3]!r})", " ".join(source.split())
    )
    try:
        with warnings_ignored("<unknown>"):  # the parser's, of spellings that Python frowns on: 1if, '\d'
            node = ast.parse(text, mode="eval").body
        # Outside text in quotes, `#` would silently drop the rest of the condition.
        if "#" in re.sub(r"""'[^']*'|"[^"]*\"""", "", text):
            raise SyntaxError
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        _refuse_lookalikes(source)
        raise refusal(
            "cannot read the expression '{source}'. Units go in brackets (50 [°C]), text in quotes, and equality is ==.",
            "无法解析表达式“{source}”。单位写在方括号内（50 [°C]），文本加引号，相等写作 ==。",
            source=clipped(source),
        ) from None
    level: list[ast.AST] = [node]
    for _ in range(limits.EXPRESSION_NESTING):
        level = [child for parent in level for child in ast.iter_child_nodes(parent)]
    if level:
        raise refusal("the expression nests more than {n} deep", "表达式嵌套超过 {n} 层", n=limits.EXPRESSION_NESTING)
    return node


def _refuse_lookalikes(source: str) -> None:
    """The signs that a Chinese keyboard or a word processor puts in place of the plain ones."""
    for sign in re.sub(r"""'[^']*'|"[^"]*"|\d\s*\[[^\[\]]+\]""", "", source):
        plain = _PLAIN_SIGNS.get(sign) or unicodedata.normalize("NFKC", sign)
        if plain != sign and plain.isascii() and not plain.isalnum():
            raise refusal(
                "cannot read the expression '{source}': it holds {sign}, which is full-width or typographic. Write {plain} instead.",
                "无法解析表达式“{source}”：其中的 {sign} 是全角或排版符号。请改写为半角的 {plain}。",
                source=clipped(source),
                sign=sign,
                plain=plain,
            )


def dotted_name(node: ast.AST) -> str | None:
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return f"{node.value.id}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


@lru_cache(maxsize=32768)  # shared folders are built once for each component, from the same parsed nodes
def unparse(node: ast.expr) -> str:
    return re.sub(QUANTITY_CALL + r"\(([^,]+), '([^']*)'\)", r"\1 [\2]", ast.unparse(node))


def names_in(node: ast.AST) -> list[str]:
    if name := dotted_name(node):
        return [] if name in CONSTANTS else [name]
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [name for child in children for name in names_in(child)]
