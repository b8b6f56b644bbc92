"""The pieces of a printed formula, for the typesetter and for the conversion to SymPy."""

import re
import unicodedata
from decimal import Decimal

# A name may have an index in braces, as in P_{ab}, and the star of an adjoint.
NAME = re.compile(r"[^\W\d]\w*(?:(?<=_)\{[^{}]*\})?(?:\^\*)?")
_TOKEN = re.compile(rf"{NAME.pattern}|[0-9]+|->|<=|>=|!=|:=|\S")

_GREEK = """
    alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega
    varepsilon vartheta varpi varrho varsigma varphi Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
"""
GREEK = frozenset(_GREEK.split())


def tokens(formula: str) -> list[str]:
    return _TOKEN.findall(formula)


def is_name(token: str) -> bool:
    return NAME.fullmatch(token) is not None


def is_number(token: str) -> bool:
    return token.isascii() and token.isdigit()


def whole_number(digits: str) -> int:
    """`int` alone refuses a text of more than 4,300 digits, and counts grow past that."""
    return int(Decimal(digits))


def spelled_out(name: str) -> str:
    """The name with its Greek letters in words, since a theory may declare λ and print `lambda`."""

    def word(character: str) -> str:
        found = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
        if found is None:
            return character
        letter = found[2].lower().replace("lamda", "lambda")
        return letter if found[1] == "SMALL" else letter.capitalize()

    return "".join(map(word, name))
