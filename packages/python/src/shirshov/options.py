"""The keyword arguments that several verbs share. Each is the command's flag of that name, with _ for -."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Literal, TypedDict

FilePath = str | os.PathLike[str]
#: Names, as a list or in one string: ["x", "y"] or "x,y".
Names = str | Iterable[str]
#: Values of parameters: {"lambda": 0}, {"q": Fraction(1, 2)} or "lambda=0".
Values = Mapping[str, object] | str | Iterable[str]


class OutputOptions(TypedDict, total=False):
    """How a result is written, and what is shown meanwhile.

    Attributes:
        notation: In LaTeX, write P(u) ("operator") or floor brackets ("floor").
        standalone: Make the LaTeX a file that compiles.
        all: In LaTeX, write out every calculation.
        progress: False shows no progress. A function is given each line of progress in place of the screen.
        quiet: Do not print the notes. They are still in the result.
    """

    notation: Literal["operator", "floor"] | None
    standalone: bool
    all: bool
    progress: bool | Callable[[str], object] | None
    quiet: bool


class RunOptions(OutputOptions, total=False):
    """The limits of one computation.

    Attributes:
        timeout: Give up after this many seconds.
        max_terms: Give up when a polynomial has more terms.
        threads: Use at most this many threads.
    """

    timeout: float | None
    max_terms: int | None
    threads: int | None


class TheoryOptions(RunOptions, total=False):
    """How a theory is read.

    Attributes:
        set: Values for parameters, as in {"lambda": 0}.
        generators: The generators, in ascending order.
        operators: In a formula, take these names for operators.
        parameters: In a formula, take these names for parameters.
        variables: In a formula, take these names for variables.
        product: The product of a formula: "associative", "commutative", "nonassociative", "none" or "lie".
        range: Let the subscripts of a formula run, as in "1..4".
        nonunital: Read a formula in an algebra without 1.
        involution: Give the generators of a formula adjoints, such as a^*.
        truncate: Make the derivatives of generators above this order zero.
        commutative: Make the product commutative.
        allow_modules: Let a theory file extend a module, which runs its code.
    """

    set: Values | None
    generators: Names | None
    operators: Names | None
    parameters: Names | None
    variables: Names | None
    product: str | None
    range: str | None
    nonunital: bool
    involution: bool
    truncate: int | None
    commutative: bool
    allow_modules: bool


#: These are Python's own, and stand for no flag.
_LOCAL = ("progress", "quiet")
#: The command takes these once for each value. Of any other flag it would keep only the last.
_REPEATED = ("set", "generators", "operators", "parameters", "variables", "define", "fundamental", "resume")


def keyword_of(flag: str) -> str:
    return "as_" if flag == "--as" else flag.removeprefix("--").replace("-", "_")


def with_keywords(text: str) -> str:
    """A message of the command, with keyword arguments in place of its flags."""
    return re.sub(r"(?<![\w-])--[a-z]{2,}(?:-[a-z]+)*", lambda flag: keyword_of(flag[0]), text)


def _word(value: object) -> str:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    return f"{value:.9f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)


def _assignment(name: str, value: object) -> str:
    if isinstance(value, float) and not value.is_integer():
        raise TypeError(f"the value of {name} must be exact: write a Fraction or a string such as '1/2', not {value}")
    return f"{name}={_word(value)}"


def settled(options: Mapping[str, object]) -> dict[str, object]:
    """A copy that does not change when the caller's lists do, and in which no iterator can run out."""

    def copy(key: str, value: object) -> object:
        if isinstance(value, Mapping):
            return dict(value)
        is_list = key in _REPEATED and isinstance(value, Iterable) and not isinstance(value, str)
        return [*value] if is_list and isinstance(value, Iterable) else value

    return {key: copy(key, value) for key, value in options.items() if value is not None}


def assignments(values: object) -> list[str]:
    if isinstance(values, Mapping):
        return [_assignment(name, value) for name, value in values.items()]
    return [str(entry) for entry in values] if isinstance(values, list) else [str(values)]


def flags_of(options: Mapping[str, object]) -> list[str]:
    """Settled options as arguments of the command, which judges their values."""
    flags: list[str] = []
    for key, value in options.items():
        flag = "--" + key.rstrip("_").replace("_", "-")
        if key in _LOCAL or value is False:
            continue
        if value is True:
            flags.append(flag)
        elif key == "set":
            flags += [f"{flag}={entry}" for entry in assignments(value)]
        elif key in _REPEATED and isinstance(value, list):
            flags += [f"{flag}={_word(entry)}" for entry in value]
        else:
            flags.append(f"{flag}={_word(value)}")
    return flags
