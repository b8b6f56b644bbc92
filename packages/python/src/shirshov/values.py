"""What the fields of a result hold: formulas, lists of formulas, and records with fields of their own."""

import keyword
import re
from collections.abc import Mapping
from typing import Any

from . import _latex
from ._diamond import diamond_svg
from ._tokens import whole_number

_MOST_ROWS = 30

_COUNTS = {"counts", "dualCounts", "count", "dimension", "dimensionAtMost"}
# The fields whose keys are the user's names.
_BY_NAME = {"solution", "witness", "offset", "fundamental", "values", "integers", "operators", "exponents", "tables"}
_KINDS = {
    "scalar": "conditions assumes variety coefficient coefficientSum equations constraints weight",
    "series": "series equation closedForm",
    "function": "solution witness offset fundamental determinant below above from to positive",
    "operator": "operator local",
    "element": "result difference remainder integral word words normalForms subword after context relations pending "
    "families identities identity left right values",
}
_KIND_OF_FIELD = {field: kind for kind, fields in _KINDS.items() for field in fields.split()}


class Formula(str):
    """A formula as Shirshov prints it. It is a `str`, fit for the next question, and a notebook typesets it."""

    _kind = "scalar"
    _setting: Mapping[str, Any] | None = None

    def to_sympy(self) -> Any:
        """The same formula in SymPy. A relation becomes an `Eq`. It raises `ValueError` if SymPy has no such thing."""
        from ._sympy import convert

        return convert(str(self), self._kind, self._setting)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def _repr_latex_(self) -> str:
        return _latex.block(_latex.display(self))


class Formulas(list[Formula]):
    """A list of formulas, which a notebook typesets one below the other."""

    def to_sympy(self) -> list[Any]:
        """Each of the formulas in SymPy."""
        return [formula.to_sympy() for formula in self]

    def _repr_latex_(self) -> str | None:
        return _latex.block(rows_of(self)) if self else None


def rows_of(formulas: list[Any], lead: str = "") -> list[str]:
    rows = [row for formula in formulas[:_MOST_ROWS] for row in _latex.display(formula, lead)]
    more = len(formulas) - _MOST_ROWS
    return [*rows, lead + _latex.prose(f"and {more:,} more")] if more > 0 else rows


def json_name(attribute: str) -> str:
    """`knownBasis` for `known_basis`, and `from` for `from_`."""
    return re.sub(r"(?<=[a-z])_([a-z])", lambda found: found[1].upper(), attribute).removesuffix("_")


def python_name(field: str) -> str:
    return field + "_" if keyword.iskeyword(field) else re.sub("[A-Z]", lambda found: "_" + found[0].lower(), field)


class Record(dict[str, Any]):
    """An object of the JSON. It is a `dict` whose fields are attributes too."""

    values: Any

    def __getattribute__(self, name: str) -> Any:
        # The field `values` comes before the method of that name.
        return self[name] if name == "values" and name in self else super().__getattribute__(name)

    def __getattr__(self, name: str) -> Any:
        for key in (name, json_name(name)):
            if key in self and not name.startswith("_"):
                return self[key]
        raise AttributeError(f"there is no field {name!r}; the fields are {', '.join(map(python_name, self))}")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *map(python_name, self)]


class Ambiguity(Record):
    """A word to which two rules apply. A notebook draws it, down to the normal forms if it has `normal_forms`."""

    def _repr_svg_(self) -> str:
        return diamond_svg(self)


def _kind_of(verb: str, owner: Mapping[str, Any], field: str) -> str | None:
    if verb == "solve":
        return "function" if _KIND_OF_FIELD.get(field) == "scalar" else _KIND_OF_FIELD.get(field)
    if verb == "classify" and field == "values":
        return "scalar"
    if verb == "show" and field == "text":
        return "element"
    # These hold the names of relations, of families of operators or of sorts.
    if (field == "relations" and "word" in owner) or (verb == "show" and field != "assumes" and field != "variety"):
        return None
    return _KIND_OF_FIELD.get(field)


def value_of(verb: str, owner: Mapping[str, Any], field: str, setting: Mapping[str, Any] | None) -> Any:
    """A field of the JSON object `owner`, as a result gives it."""
    kind = _kind_of(verb, owner, field)

    def converted(value: Any) -> Any:
        if isinstance(value, list):
            entries = [converted(entry) for entry in value]
            return Formulas(entries) if kind and all(isinstance(entry, Formula) for entry in entries) else entries
        if isinstance(value, dict) and field in _BY_NAME and "name" not in value:
            return Record({name: converted(entry) for name, entry in value.items()})
        if isinstance(value, dict):
            make = Ambiguity if "placements" in value and "marked" in value else Record
            return make({key: value_of(verb, value, key, setting) for key in value})
        if not isinstance(value, str):
            return value
        if field in _COUNTS or (field == "growth" and value.isdigit()):
            return whole_number(value)
        if kind is None:
            return value
        formula = Formula(value)
        formula._kind, formula._setting = kind, setting
        return formula

    return converted(owner[field])
