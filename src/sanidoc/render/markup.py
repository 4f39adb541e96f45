"""A rendered template to blocks. Templates write Markdown; everything put into them is escaped."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache

from jinja2 import Undefined
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from sanidoc.core.spanish import number
from sanidoc.render.tree import Block, Heading, ItemList, Paragraph, Span

Part = Block | list[Span]  # what a template helper made: a block, or a piece of a line
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
_SLOT = re.compile(r"<parte-(\d+)/>")


def escape(value: object) -> Markup:
    """Applied to every `{{ … }}`, so that a name such as `*a* <b>` prints as typed."""
    if isinstance(value, Markup):
        return value
    if isinstance(value, Undefined):
        str(value)  # raises, with the name that is missing
    if value is None:
        raise ValueError("la plantilla intenta imprimir un dato que no tiene valor")
    text = number(value) if isinstance(value, float | Decimal) else str(value)
    return Markup(_PUNCTUATION.sub(r"\\\g<0>", re.sub(r"\s*\n\s*", " ", text)))


def slot(index: int, part: Part) -> Markup:
    """Stands for a part in the Markdown. Escaped text cannot forge one, as its `<` is escaped."""
    return Markup(f"<parte-{index}/>" if isinstance(part, list) else f"\n\n<parte-{index}/>\n\n")


@cache
def _parser() -> MarkdownIt:
    rules = ["heading", "list", "emphasis", "escape", "entity", "newline", "html_inline"]
    return MarkdownIt("zero", {"html": True}).enable(rules)


def parse(text: str, parts: Sequence[Part]) -> list[Block]:
    blocks: list[Block] = []
    heading_level = depth = 0
    for token in _parser().parse(text):
        if token.type in ("heading_open", "heading_close"):
            heading_level = min(int(token.tag[1]), 3) if token.nesting > 0 else 0
        elif token.tag in ("ul", "ol"):
            depth += token.nesting
            if depth == 1 and token.nesting > 0:
                blocks.append(ItemList([], ordered=token.tag == "ol"))
        elif token.type == "inline":
            whole = _SLOT.fullmatch(token.content)
            if whole and not isinstance(part := parts[int(whole[1])], list):
                blocks.append(part)
            elif heading_level:
                blocks.append(Heading(heading_level, "".join(span.text for span in _spans(token, parts))))
            elif depth and isinstance(blocks[-1], ItemList):
                blocks[-1].items.append(_spans(token, parts))
            else:
                blocks.append(Paragraph(_spans(token, parts), keep=token.content.endswith(":")))
    return blocks


def _spans(inline: Token, parts: Sequence[Part]) -> list[Span]:
    spans: list[Span] = []
    bold = italic = 0
    for token in inline.children or []:
        if token.tag in ("strong", "em"):
            bold += token.nesting * (token.tag == "strong")
            italic += token.nesting * (token.tag == "em")
        elif token.type == "html_inline" and (match := _SLOT.fullmatch(token.content)):
            part = parts[int(match[1])]
            spans += [replace(span, bold=bool(bold)) for span in (part if isinstance(part, list) else [])]
        elif text := {"softbreak": " ", "hardbreak": "\n"}.get(token.type, token.content):
            last = spans[-1] if spans else None
            if last and last == Span(last.text, bool(bold), bool(italic)):
                last.text += text
            else:
                spans.append(Span(text, bool(bold), bool(italic)))
    return spans
