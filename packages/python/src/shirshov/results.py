"""The results of the verbs. Each has the fields of the command's JSON as attributes."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from numbers import Rational
from typing import TYPE_CHECKING, Any

from ._tokens import tokens
from ._typeset import latex_of
from .errors import ShirshovError
from .values import Ambiguity, Formula, Formulas, Record, json_name, python_name, value_of

if TYPE_CHECKING:
    from .reply import Reply
    from .theory import Theory

_LINES_IN_A_REPR = 60
_CHARACTERS_IN_A_LINE = 2000


class UndecidedError(ShirshovError, ValueError):
    """A result was used as true or false, but it says neither."""


class Result:
    """The answer to one question.

    Each field of the JSON is an attribute, under its own name and in snake_case: `knownBasis` and `known_basis`.
    A field that a class declares is `None` where the JSON leaves it out.
    """

    assumes: Formulas | None
    variety: Formulas | None
    integers: Record | None
    inferred: Record | None
    reason: str | None

    def __init__(self, reply: Reply) -> None:
        self.reply = reply

    @property
    def json(self) -> dict[str, Any]:
        """What the command prints with `--json`, unconverted."""
        return self.reply.data

    @property
    def text(self) -> str:
        """What the command prints, in full."""
        return self.reply.text

    @property
    def latex(self) -> str | None:
        """What the command prints with `--latex`, for a paper. It is `None` if a limit left no answer."""
        return self.reply.latex

    @property
    def notes(self) -> tuple[str, ...]:
        """The remarks that the command writes to standard error."""
        return self.reply.notes

    @property
    def exit_code(self) -> int:
        """The command's: 0 for yes or done, 1 for no, and 3 for undecided."""
        return self.reply.exit_code

    @property
    def interrupted(self) -> bool:
        """Whether this is only what was found before an interrupt."""
        return self.reply.interrupted

    def to_theory(self) -> Theory:
        """The theory that `complete`, `dual` or `identities` found, for further questions."""
        theory = self.reply.theory
        if theory is None:
            raise ValueError(f"this result of {self.reply.verb} holds no theory")
        return theory

    def to_sympy(self) -> Any:
        """The main formula of the result in SymPy. Every `Formula` in a field has this method too."""
        raise ValueError(f"a result of {self.reply.verb} has no main formula; convert one of its fields")

    def __getattr__(self, name: str) -> Any:
        # While a result is unpickled it has no reply yet.
        if name.startswith("_") or name == "reply":
            raise AttributeError(name)
        field = json_name(name)
        if field in self.json:
            value = self.__dict__[name] = value_of(self.reply.verb, self.json, field, self._setting())
            return value
        if any(python_name(field) in getattr(each, "__annotations__", ()) for each in type(self).__mro__):
            return None
        fields = ", ".join(map(python_name, self.json))
        raise AttributeError(f"this result of {self.reply.verb} has no field {name!r}; its fields are {fields}")

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *map(python_name, self.json)}

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        lines = [
            line if len(line) <= _CHARACTERS_IN_A_LINE else line[:_CHARACTERS_IN_A_LINE] + " ... (print shows all)"
            for line in str(self).rstrip().split("\n")
        ]
        # The verdict stands at the beginning, and what it assumes at the end.
        half, left_out = _LINES_IN_A_REPR // 2, len(lines) - _LINES_IN_A_REPR
        if left_out > 1:
            lines[half:-half] = [f"... ({left_out:,} more lines, which print shows)"]
        return "\n".join(lines)

    def _repr_latex_(self) -> str:
        return latex_of(self)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def _setting(self) -> dict[str, Any] | None:
        return self.reply.setting

    def _truth(self, answer: object, yes: object, no: object, field: str) -> bool:
        if answer not in (yes, no):
            why = f" ({self.reason})" if self.reason else ""
            raise UndecidedError(f"{field} is {answer!r}, which is neither true nor false{why}; test .{field} itself")
        return answer == yes

    def _needed(self, formula: Formula | None, lack: str) -> Any:
        if formula is None:
            raise ValueError(lack)
        return formula.to_sympy()


class Check(Result):
    """The result of `check`. It is true if proved and false if refuted; any other verdict raises `UndecidedError`."""

    verdict: str
    order: str | None
    failures: list[Ambiguity]
    conditions: Formulas
    bound: Record | None

    def __bool__(self) -> bool:
        return self._truth(self.verdict, "proved", "refuted", "verdict")

    def to_sympy(self) -> Any:
        """The conditions on the parameters, as a list of polynomials that must vanish."""
        if self.verdict == "undecided":
            raise ValueError(f"the conditions are not known: {self.reason}")
        if self.verdict == "bounded" or self.bound:
            warnings.warn("the check covered only words up to a size, so conditions may be missing", stacklevel=2)
        return self.conditions.to_sympy()


class Ambiguities(Result):
    """The result of `ambiguities`."""

    ambiguities: list[Ambiguity]
    bound: Record | None


class Reduction(Result):
    """The result of `reduce`. It compares as its normal form does, and is false if that is 0."""

    result: Formula
    terms: int
    coefficient_sum: Formula
    trace: list[Record] | None

    def __str__(self) -> str:
        return str(self.result) if self.result is not None and self.trace is None else self.text

    def __bool__(self) -> bool:
        return self.terms != 0

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Reduction | str | Rational):
            return NotImplemented
        return self._normal_form() == (other._normal_form() if isinstance(other, Reduction) else str(other))

    def __hash__(self) -> int:
        return hash(self.result)

    def _normal_form(self) -> str:
        if self.result is None and self:
            raise ValueError("a summary holds no normal form to compare")
        return self.result or "0"

    def to_sympy(self) -> Any:
        """The normal form, if it has no operators."""
        return self._needed(self.result, "a summary holds no normal form")


class Equality(Result):
    """The result of `equal`. It is true for yes and false for no; unknown raises `UndecidedError`."""

    answer: str
    difference: Formula
    cofactors: list[Record] | None

    def __bool__(self) -> bool:
        return self._truth(self.answer, "yes", "no", "answer")

    def to_sympy(self) -> Any:
        """What the difference of the two sides reduces to."""
        return self._needed(self.difference, f"there is no difference: {self.reason}")


class Completion(Result):
    """The result of `complete`. It is true if the status is complete; any other raises `UndecidedError`."""

    status: str
    relations: Formulas
    pending: Formulas
    families: Formulas
    bound: Record | None
    unproved: str | None

    def __bool__(self) -> bool:
        return self._truth(self.status, "complete", False, "status")

    @property
    def theory(self) -> Theory:
        """The same algebra with the relations that were found. If the completion was stopped, this one goes on."""
        return self.to_theory()

    def to_sympy(self) -> Any:
        """The relations, pending ones too, as a list of equations."""
        if self.status == "undecided" and not self.relations and not self.pending:
            raise ValueError(f"no relations were found: {self.reason}")
        return [*self.relations.to_sympy(), *self.pending.to_sympy()]


class Counts(Result):
    """The result of `basis` or of `dimensions`."""

    counts: list[int]
    dimension: int | None
    dimension_at_most: int | None
    words: Formulas | None
    known_basis: bool | None
    exact: bool | None
    series: Formula | None
    equation: Formula | None
    exponential_series: Record | None
    fitted: bool | None
    growth: int | str | None

    def to_sympy(self) -> Any:
        """The Hilbert series in t, or an operad's exponential series. It warns if that is only fitted to the counts."""
        exponential = self.exponential_series
        series, fitted = (exponential.closed_form, exponential.fitted) if exponential else (self.series, self.fitted)
        if series is not None and fitted:
            warnings.warn("this series is only fitted to the counts, and not proved", stacklevel=2)
        field = "exponential_series.equation" if exponential else "equation" if self.equation else None
        lack = f"the series has no closed form; .{field}.to_sympy() is its equation" if field else "no series is known"
        return self._needed(series, lack)


class Classification(Result):
    """The result of `classify`."""

    families: list[Record]
    open: list[Record]
    exhaustive: bool

    def to_sympy(self) -> Any:
        """For each family, the list of the polynomials that define it."""
        return [family.equations.to_sympy() for family in self.families]


class Identities(Result):
    """The result of `identities`. With `as_` it is true if the axioms hold and false if one fails."""

    identities: Formulas | None
    counts: list[int] | None
    exact: bool | None
    holds: bool | None
    failures: list[Record] | None

    def __bool__(self) -> bool:
        return "holds" not in self.json or self._truth(self.holds, True, False, "holds")


class Solution(Result):
    """The result of `solve`. It is true if the problem is regular, and false if it is not."""

    regular: bool | None
    operator: Formula | None
    kernels: list[Record] | None
    solution: Record | None
    witness: Record | None
    offset: Record | None
    local: Any

    def __bool__(self) -> bool:
        return self._truth(self.regular, True, False, "regular")

    def greens_function(self, unknown: str | None = None, forcing: str | None = None) -> Any:
        """The Green's function g(x, xi), as a `Piecewise` of SymPy. In a system, name the entry that you want."""
        from ._sympy import greens_function

        if not self.kernels:
            raise ValueError("this problem has no Green's function")
        for name, known in ((unknown, self.unknowns), (forcing, self.forcing)):
            if name not in known and (name is not None or len(known) > 1):
                raise ValueError(f"name an unknown among {self.unknowns} and a right side among {self.forcing}")
        if self.local:
            warnings.warn("the Green's operator also has the part .local, which no function holds", stacklevel=2)
        if any(part != "0" for name, part in (self.offset or {}).items() if unknown in (None, name)):
            warnings.warn("the solution is the integral of this function plus .offset", stacklevel=2)
        wanted = {"unknown": unknown, "forcing": forcing}.items()
        return greens_function(
            [each for each in self.kernels if all(name in (None, each.get(key, name)) for key, name in wanted)]
        )

    def to_sympy(self) -> Any:
        """The solution if the right sides are given, by name in a system. Otherwise the Green's function."""
        if self.solution is None:
            return self.greens_function()
        solution = {name: formula.to_sympy() for name, formula in self.solution.items()}
        return solution if len(solution) > 1 else solution.popitem()[1]


class Integration(Result):
    """The result of `integrate`. It is true if the expression is a total derivative, and false if it is not."""

    exact: bool
    integral: Formula
    remainder: Formula

    def __bool__(self) -> bool:
        return self._truth(self.exact, True, False, "exact")

    def _setting(self) -> dict[str, Any] | None:
        """There is no theory: the scalars are those that the question names, and the weight."""
        options = self.reply.options
        parameters = tokens(f"{options.get('parameters', '')} {self.json.get('weight', '')}")
        return {"parameters": parameters, "product": "commutative" if options.get("commutative") else "associative"}


class Verification(Result):
    """The result of `verify`. It is true if the certificate is valid."""

    valid: bool

    def __bool__(self) -> bool:
        return self._truth(self.valid, True, False, "valid")


_CLASSES: dict[str, type[Result]] = {
    "check": Check,
    "ambiguities": Ambiguities,
    "reduce": Reduction,
    "equal": Equality,
    "complete": Completion,
    "basis": Counts,
    "dimensions": Counts,
    "classify": Classification,
    "identities": Identities,
    "solve": Solution,
    "integrate": Integration,
    "verify": Verification,
}


def result_of(reply: Reply) -> Result:
    """The result of the class that belongs to the reply's verb."""
    return _CLASSES.get(reply.verb, Result)(reply)
