"""LaTeX for a notebook: math mode only, in the commands that both MathJax and KaTeX know."""

import re
import textwrap
from collections.abc import Iterable, Iterator

from ._tokens import GREEK, is_name, is_number, spelled_out, tokens

_CHARACTERS_IN_A_LINE = 90
_TOKENS_IN_A_LINE = 60
_LINES_OF_A_FORMULA = 8

# MathJax reads escapes inside \text only with an extension, so these characters are always set in math mode.
_SPECIAL = {
    "\\": r"\backslash",
    "^": r"\hat{\ }",
    "~": r"\sim",
    "<": r"\lt",
    ">": r"\gt",
    "`": r"\grave{\ }",
    **{character: "\\" + character for character in "{}$%#&_"},
}
_SIGNS = {
    "->": r"\to",
    "<=": r"\le",
    ">=": r"\ge",
    "!=": r"\ne",
    ":=": ":=",
    "⋆": r"{\star}",
    "≺": r"\prec",
    "≻": r"\succ",
    "⊢": r"\vdash",
    "⊣": r"\dashv",
    "∘": r"\circ",
    "·": r"\cdot",
    "▷": r"\triangleright",
    "◁": r"\triangleleft",
}
_COMMANDS = GREEK | {"partial", "nabla", "hbar"}
_FUNCTIONS = {"exp", "log", "sin", "cos", "sinh", "cosh"}
_WORDS = {"where", "and", "or", "in"}
_AFTER_A_TERM = {"+", "-", "=", "->", "where"}


def prose(sentence: str) -> str:
    """Any text, as it stands."""
    printable = "".join(character if character.isprintable() else " " for character in sentence)
    parts = re.split("([" + re.escape("".join(_SPECIAL)) + "])", printable)
    return "".join(f"{{{_SPECIAL[part]}}}" if part in _SPECIAL else rf"\text{{{part}}}" for part in parts if part)


def paragraph(sentence: str) -> list[str]:
    return [prose(line) for line in textwrap.wrap(sentence, _CHARACTERS_IN_A_LINE)]


def _letters(word: str, *, is_index: bool = False) -> str:
    if spelled_out(word) in _COMMANDS:
        return f"{{\\{spelled_out(word)}}}"
    if word.isascii() and word.isalnum():
        return word if len(word) == 1 or is_index else rf"\mathit{{{word}}}"
    return f"{{{prose(word)}}}"


def _name(name: str) -> str:
    if name.endswith("^*"):
        return f"{{{_name(name[:-2])}^{{*}}}}"
    found = re.fullmatch(r"([^\W\d_]+)_?((?<=_).+|[0-9].*)", name)
    if found is None:
        return _letters(name)
    signs = {"plus": "+", "minus": "-"}
    parts = [
        signs.get(part) or "".join(_letters(letter, is_index=True) for letter in part.split("*"))
        for part in found[2].strip("{}").split("_")
    ]
    return f"{_letters(found[1])}_{{{','.join(parts)}}}"


def _end_of_operand(pieces: list[str], start: int) -> int:
    """Where the number, name or bracket that begins at `start` ends."""
    depth = 0
    for at in range(start, len(pieces)):
        depth += (pieces[at] == "(") - (pieces[at] == ")")
        if depth <= 0 and not (at == start and pieces[at] == "-"):
            return at + 1
    return len(pieces)


def _end_of_factor(pieces: list[str], start: int) -> int:
    """The same, with the argument of a function and with an exponent."""
    end = _end_of_operand(pieces, start)
    if pieces[end : end + 1] == ["("]:
        end = _end_of_operand(pieces, end)
    return _end_of_operand(pieces, end + 1) if pieces[end : end + 1] == ["^"] else end


def _operand(pieces: list[str]) -> str:
    is_bracket = pieces[:1] == ["("] and _end_of_operand(pieces, 0) == len(pieces)
    return _typeset(pieces[1:-1] if is_bracket else pieces)


def _typeset(pieces: list[str]) -> str:
    out: list[str] = []
    # Where the current term begins in `out`, for each bracket that is open. A fraction bar reaches back to there.
    terms = [0]
    at = 0
    while at < len(pieces):
        piece, at = pieces[at], at + 1
        after = pieces[at] if at < len(pieces) else ""
        if piece == "^" and out and (after in ("(", "-") or is_name(after) or is_number(after)):
            end = _end_of_operand(pieces, at)
            out[-1], at = f"{{{out[-1]}}}^{{{_operand(pieces[at:end])}}}", end
        elif piece == "/" and len(out) > terms[-1] and after:
            end = _end_of_factor(pieces, at)
            above = out[terms[-1] :]
            above = above[1:-1] if above[0] == "(" and _end_of_operand(above, 0) == len(above) else above
            size = "t" if all(map(is_number, [*above, *pieces[at:end]])) else "d"
            out[terms[-1] :], at = [rf"\{size}frac{{{' '.join(above)}}}{{{_operand(pieces[at:end])}}}"], end
        elif piece == "sqrt" and after == "(":
            end = _end_of_operand(pieces, at)
            out.append(rf"\sqrt{{{_operand(pieces[at:end])}}}")
            at = end
        elif piece == "'" and out:
            out[-1] += "'"
        elif piece == "*":
            out.append(r"\cdot" if is_number(after) else r"\,")
        elif is_number(piece):
            out.append(piece)
        elif piece in _FUNCTIONS and after == "(":
            out.append("\\" + piece)
        elif piece in _WORDS:
            out.append(rf"\ \text{{{piece}}}\ ")
        elif is_name(piece):
            # JSON spells a power out, as x*x*x.
            power = 1
            while pieces[at : at + 2] == ["*", piece]:
                if pieces[at + 2 : at + 3] in (["("], ["'"], ["^"], ["["]):
                    break
                power, at = power + 1, at + 2
            out.append(_name(piece) if power == 1 else f"{{{_name(piece)}}}^{{{power}}}")
        elif piece in _SIGNS or piece in _SPECIAL:
            out.append(_SIGNS.get(piece) or _SPECIAL[piece])
        else:
            out.append(piece if piece.isascii() and piece.isprintable() else rf"\mathbin{{{prose(piece)}}}")
        if piece in ("(", "[", "{"):
            terms.append(len(out))
        elif piece in (")", "]", "}"):
            terms = terms[:-1] or [0]
        elif piece in _WORDS or not (is_name(piece) or is_number(piece) or piece in "*/^'"):
            terms[-1] = len(out)
    return " ".join(out)


def _lines(pieces: list[str]) -> Iterator[list[str]]:
    """A long formula breaks before a term."""
    start = depth = 0
    for at, piece in enumerate(pieces):
        if at - start >= _TOKENS_IN_A_LINE and depth == 0 and piece in _AFTER_A_TERM and pieces[at - 1] != "^":
            yield pieces[start:at]
            start = at
        depth += (piece in "([{") - (piece in ")]}")
    yield pieces[start:]


def inline(formula: str) -> str:
    return _typeset(tokens(formula))


def display(formula: str, lead: str = "") -> list[str]:
    """The lines of a formula, after the LaTeX `lead`. What a page cannot hold is left out, and that is said."""
    rows: list[str] = []
    # A rule that is given by code is described in words after its formula.
    formula, is_described, words = formula.partition(" for ")
    for line in _lines(tokens(formula)):
        if len(rows) == _LINES_OF_A_FORMULA or len(line) > _TOKENS_IN_A_LINE * _LINES_OF_A_FORMULA * 4:
            return [*rows, (r"\qquad" if rows else lead) + r"\cdots\ " + prose("(too long to show; print it in full)")]
        rows.append((r"\qquad {} " if rows else lead) + _typeset(line))
    return [*rows, *(r"\qquad " + row for row in paragraph(is_described.lstrip() + words))]


def block(rows: Iterable[str]) -> str:
    # Each row begins with a group, or a bracket after the line break would be read as its height.
    return r"$\displaystyle \begin{array}{l} " + r" \\ ".join("{}" + row for row in rows) + r" \end{array}$"
