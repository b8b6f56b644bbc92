"""Gröbner-Shirshov bases, normal forms and completion in operated algebras.

    import shirshov
    rb = shirshov.Theory("rota-baxter", set={"lambda": 0})
    rb.check().verdict
    rb.reduce("P(x)*P(y)")

Each verb of the command is a function, and a method of `Theory` if it takes a theory. All the mathematics is done by
a Shirshov process, which starts with the first question and ends with Python.
"""

from ._pool import shutdown
from .errors import InputError, LimitError, ProcessError, ShirshovError
from .options import OutputOptions, RunOptions, TheoryOptions
from .results import Result
from .theory import Theory
from .verbs import (
    ambiguities,
    basis,
    check,
    classify,
    complete,
    dimensions,
    dual,
    equal,
    identities,
    integrate,
    playground,
    reduce,
    show,
    solve,
    verify,
)

# It is left out of __all__, so that `from shirshov import *` does not hide Python's own `list`.
from .verbs import list as list

__version__ = "0.3.0"

__all__ = [
    "InputError",
    "LimitError",
    "OutputOptions",
    "ProcessError",
    "Result",
    "RunOptions",
    "ShirshovError",
    "Theory",
    "TheoryOptions",
    "ambiguities",
    "basis",
    "check",
    "classify",
    "complete",
    "dimensions",
    "dual",
    "equal",
    "identities",
    "integrate",
    "playground",
    "reduce",
    "show",
    "shutdown",
    "solve",
    "verify",
]
