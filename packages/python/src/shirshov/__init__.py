"""Gröbner-Shirshov bases, normal forms and completion in operated algebras.

    import shirshov
    rb = shirshov.Theory("rota-baxter", set={"lambda": 0})
    rb.check().verdict
    rb.reduce("P(x)*P(y)")

Each verb of the command is a function, and a method of `Theory` if it takes a theory. All the mathematics is done by
a Shirshov process, which starts with the first question and ends with Python.
"""

from ._pool import shutdown
from .diamonds import diamond
from .errors import InputError, LimitError, ProcessError, ShirshovError
from .options import OutputOptions, RunOptions, TheoryOptions
from .results import Result, UndecidedError
from .sweeps import CaseSweep, Failure, Sweep, sweep, sweep_cases
from .theory import Theory
from .values import Ambiguity, Formula, Formulas, Record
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
    "Ambiguity",
    "CaseSweep",
    "Failure",
    "Formula",
    "Formulas",
    "InputError",
    "LimitError",
    "OutputOptions",
    "ProcessError",
    "Record",
    "Result",
    "RunOptions",
    "ShirshovError",
    "Sweep",
    "Theory",
    "TheoryOptions",
    "UndecidedError",
    "ambiguities",
    "basis",
    "check",
    "classify",
    "complete",
    "diamond",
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
    "sweep",
    "sweep_cases",
    "verify",
]
