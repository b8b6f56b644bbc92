"""Printed formulas as SymPy's expressions. They are parsed, never evaluated, so any name is only a name."""

from collections.abc import Mapping, Sequence
from typing import Any

try:
    import sympy
except ImportError as error:
    raise ImportError("Converting a result needs SymPy, which is not installed.") from error

from ._tokens import is_name, is_number, spelled_out, tokens, whole_number

_FUNCTIONS = {"exp": sympy.exp, "log": sympy.log, "sin": sympy.sin, "cos": sympy.cos, "sqrt": sympy.sqrt}
_CONSTANTS = {"pi": sympy.pi, "i": sympy.I}


class _Reader:
    """Reads a scalar: a formula in which all names commute."""

    def __init__(self, formula: str) -> None:
        self.formula = formula
        self.left = ["", *reversed(tokens(formula))]

    def read(self) -> Any:
        value = self.sum()
        if self.takes("=", "->"):
            value = sympy.Eq(value, self.sum(), evaluate=False)
        if self.left[-1]:
            raise self.refusal(f'it holds "{self.left[-1]}", which is no part of a polynomial')
        return value

    def refusal(self, cause: str) -> ValueError:
        shown = self.formula if len(self.formula) <= 80 else self.formula[:77] + "..."
        return ValueError(f"{shown} does not convert to SymPy: {cause}")

    def takes(self, *signs: str) -> str:
        return self.left.pop() if self.left[-1] in signs else ""

    def sum(self) -> Any:
        terms = [self.product()]
        while self.left[-1] in ("+", "-"):
            terms.append(self.product())
        return sympy.Add(*terms)

    def product(self) -> Any:
        factors = [self.power()]
        while sign := self.takes("*", "/"):
            factors.append(self.power() if sign == "*" else 1 / self.power())
        return sympy.Mul(*factors)

    def power(self) -> Any:
        if sign := self.takes("+", "-"):
            return self.power() if sign == "+" else -self.power()
        base = self.atom()
        return self.raised(base, self.power()) if self.takes("^") else base

    def raised(self, base: Any, exponent: Any) -> Any:
        return base**exponent

    def atom(self) -> Any:
        piece = self.left[-1]
        if self.takes("("):
            value = self.sum()
            if not self.takes(")"):
                raise self.refusal(f'it holds "{self.left[-1]}", which is no part of a polynomial')
            return value
        if is_number(piece):
            return sympy.Integer(whole_number(self.left.pop()))
        if is_name(piece):
            return self.named(self.left.pop())
        raise self.refusal(f'it holds "{piece}", which is no part of a polynomial')

    def named(self, name: str) -> Any:
        if self.left[-1] in ("(", "'"):
            raise self.refusal("it holds an operator")
        return self.symbol(name)

    def symbol(self, name: str) -> Any:
        return sympy.Symbol(name)


class _FunctionReader(_Reader):
    """Reads a formula of calculus."""

    def named(self, name: str) -> Any:
        if name in _FUNCTIONS and self.left[-1] == "(":
            return _FUNCTIONS[name](self.atom())
        return _CONSTANTS[name] if name in _CONSTANTS else super().named(name)


class _SeriesReader(_FunctionReader):
    """Reads a series in t, or the equation of one. The exponential series f comes with its derivatives."""

    def named(self, name: str) -> Any:
        if name != "f":
            return super().named(name)
        t = sympy.Symbol("t")
        value = sympy.Function("f")(t)
        while self.takes("'"):
            value = value.diff(t)
        return value


class _ElementReader(_Reader):
    """Reads an element of an algebra, whose setting tells the parameters from the letters."""

    def __init__(self, formula: str, setting: Mapping[str, Any] | None) -> None:
        super().__init__(formula)
        self.setting = setting

    def symbol(self, name: str) -> Any:
        if self.setting is None:
            raise self.refusal("it is not known which of its names commute")
        spelled = spelled_out(name)
        if any(spelled == spelled_out(each) for each in self.setting["parameters"]):
            return sympy.Symbol(name)
        if any(spelled.startswith(spelled_out(each) + "_") for each in self.setting.get("families", ())):
            return sympy.Symbol(name)
        if self.setting["product"] not in ("associative", "commutative"):
            raise self.refusal("SymPy's product is associative, and this theory has no such product")
        return sympy.Symbol(name, commutative=self.setting["product"] == "commutative")

    def raised(self, base: Any, exponent: Any) -> Any:
        if not exponent.is_Integer:
            raise self.refusal("an exponent is not a number")
        return base**exponent


def convert(formula: str, kind: str, setting: Mapping[str, Any] | None) -> Any:
    if kind == "element":
        return _ElementReader(formula, setting).read()
    if kind == "operator":
        raise _Reader(formula).refusal("it is an operator")
    return {"scalar": _Reader, "function": _FunctionReader, "series": _SeriesReader}[kind](formula).read()


def greens_function(kernels: Sequence[Mapping[str, str]]) -> Any:
    """One function of x and xi from its pieces, such that the solution is its integral over all xi."""
    x, xi = sympy.symbols("x xi")
    cases = []
    for kernel in kernels:
        start, end, below, above = (_FunctionReader(kernel[key]).read() for key in ("from", "to", "below", "above"))
        inside = (start <= xi) & (xi <= end)
        if end == x:
            # The integral runs from the one point to x, and so backwards where x is the smaller.
            cases += [(below, inside), (-below, (x <= xi) & (xi <= start))]
        else:
            cases += [(below, inside & (xi <= x)), (above, inside)]
    return sympy.Piecewise(*cases, (0, True))
