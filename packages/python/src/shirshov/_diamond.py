"""The diamond of an ambiguity as SVG: the word on top, its two rewrites at the sides, and below where they end."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

# The type has one width for all characters, so that a subword can be marked without measuring the text.
_CHARACTER, _LINE, _PADDING, _GAP = 8.4, 19, 9, 38
_COLUMN, _MOST_LINES = 44, 6
_COLOURS, _INK, _MEETS, _FAILS = ("#1f5fbf", "#b45309"), "#1f2328", "#1a7f37", "#c62828"


def _shown(formula: str) -> str:
    """As long as the formula, so that its marks stay in place."""
    return re.sub(r"(?<!\^)\*", "·", "".join(each if each.isprintable() else " " for each in formula))


def _wrapped(text: str, width: int) -> list[str]:
    # A no-break space ties each sign to its term.
    tied = re.sub(r"(?<= [-+]) ", "\N{NO-BREAK SPACE}", _shown(text))
    return textwrap.wrap(tied, width, max_lines=_MOST_LINES, placeholder=" …", break_on_hyphens=False)


class _Drawing:
    def __init__(self, width: float) -> None:
        self.width = width
        self.parts: list[str] = []

    def text(self, x: float, y: float, text: str, colour: str = _INK) -> None:
        self.parts.append(
            f'<text x="{x:g}" y="{y:g}" fill="{colour}" textLength="{len(text) * _CHARACTER:g}">{escape(text)}</text>'
        )

    def line(self, start: tuple[float, float], end: tuple[float, float], colour: str, style: str = "") -> None:
        self.parts.append(
            f'<line x1="{start[0]:g}" y1="{start[1]:g}" x2="{end[0]:g}" y2="{end[1]:g}" '
            f'stroke="{colour}" stroke-width="2"{style}/>'
        )

    def box(self, x: float, top: float, title: str, formula: str, colour: str, columns: int = _COLUMN) -> float:
        """Returns where it ends."""
        lines = [(each, colour) for each in _wrapped(title, columns)]
        lines += [(each, _INK) for each in _wrapped(formula, columns)]
        width = max(len(each) for each, _ in lines) * _CHARACTER + 2 * _PADDING
        height = len(lines) * _LINE + 2 * _PADDING
        self.parts.append(
            f'<rect x="{x - width / 2:g}" y="{top:g}" width="{width:g}" height="{height:g}" rx="6" '
            f'fill="none" stroke="{colour}"/>'
        )
        for i, (each, ink) in enumerate(lines):
            self.text(x, top + _PADDING + 14 + i * _LINE, each, ink)
        return top + height

    def svg(self, height: float, title: str) -> str:
        size = f'width="{self.width:g}" height="{height:g}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {self.width:g} {height:g}" role="img" '
            f'font-family="monospace" font-size="14" text-anchor="middle"><title>{escape(_shown(title))}</title>'
            f'<rect {size} rx="6" fill="#ffffff"/>{"".join(self.parts)}</svg>'
        )


def _characters(text: str, units: int) -> int:
    """The ranges of the JSON count units of UTF-16."""
    return len(text.encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore"))


def diamond_svg(ambiguity: Mapping[str, Any]) -> str:
    """Without `normalForms` there is only the upper half."""
    word = ambiguity["marked"]["text"]
    drawing = _Drawing(max(2 * _COLUMN + 8, len(word) + 4) * _CHARACTER)
    middle = drawing.width / 2
    columns = (middle - (_COLUMN / 2 + 2) * _CHARACTER, middle + (_COLUMN / 2 + 2) * _CHARACTER)
    title = ", ".join([f"An ambiguity of {ambiguity['kind'].replace('-', ' ')}", *ambiguity.get("where", ())])
    drawing.text(middle, 22, _wrapped(title, 2 * _COLUMN)[0], "#59636e")
    drawing.text(middle, 54, _shown(word))
    left = middle - len(word) * _CHARACTER / 2
    for marked, y, colour in zip(ambiguity["marked"]["ranges"], (38, 62), _COLOURS, strict=False):
        start, end = (left + _characters(word, marked[key]) * _CHARACTER for key in ("start", "end"))
        drawing.line((start, y), (end, y), colour)

    top: float = 70 + _GAP
    sides = list(zip(columns, _COLOURS, (-14, 14), strict=True))
    ends = []
    for i, ((x, colour, aside), placement) in enumerate(zip(sides, ambiguity["placements"], strict=True)):
        values = "".join(f", {name} = {value}" for name, value in placement.get("values", {}).items())
        drawing.line((middle + aside, 70), (x, top), colour)
        rule = f"({i + 1}) {placement['relation']}{values} at {placement['subword']}"
        ends.append(drawing.box(x, top, rule, placement["result"], colour))

    forms: Sequence[str] = ambiguity.get("normalForms", ())
    if not forms:
        return drawing.svg(max(ends) + _PADDING, f"{title}: {word}")
    meets = ambiguity["remainder"] == "0"
    if not meets:
        top = max(ends) + _GAP / 2
        for i, (x, colour, _) in enumerate(sides):
            drawing.line((x, ends[i]), (x, top), colour)
            ends[i] = drawing.box(x, top, f"({i + 1}) ends at", forms[i], colour)
    level = max(ends)
    for (x, colour, aside), end in zip(sides, ends, strict=True):
        style = "" if meets else ' stroke-dasharray="5 4"'
        drawing.line((x, end), (x, level), colour, style)
        drawing.line((x, level), (middle + aside * (1 if meets else 4), level + _GAP), colour, style)
    if meets and forms[0] != forms[1]:
        last = ("The difference of the two sides reduces to", "0", _MEETS)
    elif meets:
        last = ("Both sides reduce to", forms[0], _MEETS)
    else:
        last = ("They do not meet. The remainder (2) - (1) is", ambiguity["remainder"], _FAILS)
    return drawing.svg(drawing.box(middle, level + _GAP, *last, columns=2 * _COLUMN) + _PADDING, f"{title}: {word}")
