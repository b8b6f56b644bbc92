"""A function for each verb of the command, with a keyword argument for each flag.

A `theory` is a `Theory`, or what makes one: a name, a path, a formula or a text. An expression is a string, or any
object whose `str` is one, such as a number or a formula from an earlier result.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Literal, Unpack, cast

from ._ask import Loaded, ask, require_known, source_of
from .options import FilePath, Names, OutputOptions, RunOptions, TheoryOptions, Values, flags_of
from .results import (
    Ambiguities,
    Check,
    Classification,
    Completion,
    Counts,
    Equality,
    Integration,
    Reduction,
    Result,
    Solution,
    result_of,
)

TheoryLike = Loaded | FilePath


def _on_theory(
    verb: str, theory: TheoryLike, operands: Iterable[object], shared: Mapping[str, object], **own: object
) -> Result:
    require_known(verb, shared)
    return result_of(
        ask(verb, theory if isinstance(theory, Loaded) else source_of(theory), operands, {**shared, **own})
    )


def _alone(verb: str, operands: Iterable[object], known: type, shared: Mapping[str, object], **own: object) -> Result:
    require_known(verb, shared, known)
    return result_of(ask(verb, None, operands, {**shared, **own}))


def _argument_for(axioms: Loaded) -> str:
    if "text" in axioms._source or flags_of(axioms._options):
        raise TypeError("as_ takes a name, a path or a formula, or a Theory that was made from one without options")
    return str(axioms._source["argument"])


def list(**options: Unpack[OutputOptions]) -> Result:
    """Lists the built-in theories and the catalogue.

    Args:
        options: Those of `OutputOptions`.
    """
    return _alone("list", [], OutputOptions, options)


def show(
    theory: TheoryLike,
    *,
    format: Literal["singular"] | None = None,
    max_size: int | None = None,
    **options: Unpack[TheoryOptions],
) -> Result:
    """Gives a theory's oriented rules and its order.

    Args:
        format: Make the result's text a script for this system.
        max_size: The script's bound on the length of words.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return _on_theory("show", theory, [], options, format=format, max_size=max_size)


def check(
    theory: TheoryLike,
    *,
    max_size: int | None = None,
    multilinear: bool = False,
    certificate: FilePath | None = None,
    lean: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Check:
    """Proves or refutes that the relations are a Gröbner-Shirshov basis.

    The `verdict` is "proved" (for every generating set and all sizes), "bounded" (no failure up to a size, which is no
    proof), "refuted" or "undecided".

    Args:
        max_size: The largest ambiguous word to try.
        multilinear: Ask about the operad of the identities. Sizes are then arities.
        certificate: Write a certificate to this file, for `verify`.
        lean: Write the result to this file, as a theorem that Lean 4 checks.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Check,
        _on_theory(
            "check", theory, [], options, max_size=max_size, multilinear=multilinear, certificate=certificate, lean=lean
        ),
    )


def ambiguities(theory: TheoryLike, *, max_size: int | None = None, **options: Unpack[TheoryOptions]) -> Ambiguities:
    """Lists the words on which two rules overlap.

    Args:
        max_size: The largest word to list.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(Ambiguities, _on_theory("ambiguities", theory, [], options, max_size=max_size))


def reduce(
    theory: TheoryLike,
    expression: object,
    *,
    trace: bool = False,
    summary: bool = False,
    evaluation: bool = False,
    certificate: FilePath | None = None,
    lean: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Reduction:
    """Computes the normal form of an expression, such as "P(x)*P(y)".

    If the rules are not known to be a basis, a note says that it may not be unique. A limit raises `LimitError`.

    Args:
        trace: Give each step.
        summary: Give only the number of terms and the sum of the coefficients.
        evaluation: Write E(f) for f - P(f') in the result.
        certificate: Write a certificate to this file, for `verify`.
        lean: Write the result to this file, as a theorem that Lean 4 checks.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Reduction,
        _on_theory(
            "reduce",
            theory,
            [expression],
            options,
            trace=trace,
            summary=summary,
            evaluation=evaluation,
            certificate=certificate,
            lean=lean,
        ),
    )


def equal(
    theory: TheoryLike,
    a: object,
    b: object,
    *,
    max_size: int | None = None,
    cofactors: bool = False,
    evaluation: bool = False,
    certificate: FilePath | None = None,
    lean: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Equality:
    """Decides whether two expressions are equal in the quotient, and completes as far as it must.

    The `answer` is "yes", "no" or "unknown".

    Args:
        max_size: Complete no further than ambiguous words of this size.
        cofactors: Write a - b in terms of the relations as given.
        evaluation: Write E(f) for f - P(f') in the result.
        certificate: Write a certificate to this file, for `verify`.
        lean: Write the result to this file, as a theorem that Lean 4 checks.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Equality,
        _on_theory(
            "equal",
            theory,
            [a, b],
            options,
            max_size=max_size,
            cofactors=cofactors,
            evaluation=evaluation,
            certificate=certificate,
            lean=lean,
        ),
    )


def complete(
    theory: TheoryLike,
    *,
    max_size: int | None = None,
    guess: bool = False,
    multilinear: bool = False,
    output: FilePath | None = None,
    certificate: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Completion:
    """Adds relations until every composition reduces to zero. The result's `to_theory()` is a `Theory` to go on with.

    There is no default bound. After a timeout or an interrupt, it returns the relations that it has found.

    Args:
        max_size: The largest ambiguous word to resolve.
        guess: Replace progressions of similar relations by rules with exponents, and try to prove them.
        multilinear: Ask about the operad of the identities. Sizes are then arities.
        output: Write the result to this file, as a theory.
        certificate: Write a certificate to this file, for `verify`.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Completion,
        _on_theory(
            "complete",
            theory,
            [],
            options,
            max_size=max_size,
            guess=guess,
            multilinear=multilinear,
            output=output,
            certificate=certificate,
        ),
    )


def basis(
    theory: TheoryLike,
    *,
    max_size: int | None = None,
    count: bool = False,
    multilinear: bool = False,
    graded: bool = False,
    sort: str | None = None,
    **options: Unpack[TheoryOptions],
) -> Counts:
    """Lists or counts the irreducible words.

    Args:
        max_size: The largest size.
        count: Count the words of each size instead of listing them.
        multilinear: Ask about the operad of the identities. Sizes are then arities.
        graded: Count by the number of letters and of each operator.
        sort: Count this sort only.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Counts,
        _on_theory(
            "basis",
            theory,
            [],
            options,
            max_size=max_size,
            count=count,
            multilinear=multilinear,
            graded=graded,
            sort=sort,
        ),
    )


def dimensions(
    theory: TheoryLike,
    *,
    max_size: int | None = None,
    degree: Literal["size", "letters", "weight"] | None = None,
    sort: str | None = None,
    multilinear: bool = False,
    **options: Unpack[TheoryOptions],
) -> Counts:
    """Finds the dimensions of the quotient, its Hilbert series and its growth, and completes as far as it must.

    Args:
        max_size: The largest degree to count. Without it, a finite dimension is counted whole.
        degree: What to count by. The default is the size.
        sort: Count this sort only.
        multilinear: Count the part in which each of n generators occurs once.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Counts,
        _on_theory(
            "dimensions", theory, [], options, max_size=max_size, degree=degree, sort=sort, multilinear=multilinear
        ),
    )


def dual(
    theory: TheoryLike,
    *,
    max_size: int | None = None,
    multilinear: bool = False,
    output: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Result:
    """Finds the Koszul dual of a quadratic algebra or operad. The result's `to_theory()` gives it as a `Theory`.

    Args:
        max_size: The largest degree or arity in which to compare the two series.
        multilinear: Ask about the operad of the identities. Sizes are then arities.
        output: Write the result to this file, as a theory.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return _on_theory("dual", theory, [], options, max_size=max_size, multilinear=multilinear, output=output)


def identities(
    theory: TheoryLike,
    *,
    define: str | Iterable[str],
    as_: TheoryLike | None = None,
    max_size: int | None = None,
    output: FilePath | None = None,
    certificate: FilePath | None = None,
    **options: Unpack[TheoryOptions],
) -> Result:
    """Finds the multilinear identities of operations that are defined in a theory.

    After a timeout or an interrupt, it returns the degrees that it has finished.

    Args:
        define: An operation, as in "[u, v] = u*v - v*u", or a list of them.
        as_: Check the axioms of this theory instead: a name, a path, a formula, or a `Theory` made from one.
        max_size: The largest number of letters (4 by default). With `as_`, the largest ambiguous word to resolve.
        output: Write the result to this file, as a theory.
        certificate: Write a certificate to this file, for `verify`.
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return _on_theory(
        "identities",
        theory,
        [],
        options,
        define=define,
        as_=_argument_for(as_) if isinstance(as_, Loaded) else as_,
        max_size=max_size,
        output=output,
        certificate=certificate,
    )


def classify(
    theory: TheoryLike,
    *,
    folder: FilePath | None = None,
    save: FilePath | None = None,
    resume: FilePath | Iterable[FilePath] | None = None,
    jobs: FilePath | None = None,
    split: int | None = None,
    **options: Unpack[TheoryOptions],
) -> Classification:
    """Finds the values of the parameters for which the relations are a basis.

    After a timeout or an interrupt, it returns the families that it has found, and lists the other cases as open.

    Args:
        folder: Write each family's theory and certificate there.
        save: Keep the state of the run in this file.
        resume: Go on from saved runs, or merge a folder of jobs.
        jobs: Stop early, and write each case that is left as a job in this folder.
        split: With `jobs`, stop when this many cases are left (8 by default).
        options: Those of `TheoryOptions`, such as `set`, `generators` and `timeout`.
    """
    return cast(
        Classification,
        _on_theory("classify", theory, [], options, folder=folder, save=save, resume=resume, jobs=jobs, split=split),
    )


def integrate(
    expression: object,
    *,
    evaluation: bool = False,
    certificate: FilePath | None = None,
    parameters: Names | None = None,
    set: Values | None = None,
    generators: Names | None = None,
    commutative: bool = False,
    **options: Unpack[RunOptions],
) -> Integration:
    """Splits an expression into a total derivative and a least remainder.

    Args:
        evaluation: Write E(f) for f - P(f') in the result.
        certificate: Write a certificate to this file, for `verify`.
        parameters: Take these names for scalars.
        set: Values for parameters. The weight lambda is 0 unless it is set.
        generators: The generators, in ascending order.
        commutative: Make the product commutative.
        options: Those of `RunOptions`, such as `timeout`.
    """
    return cast(
        Integration,
        _alone(
            "integrate",
            [expression],
            RunOptions,
            options,
            evaluation=evaluation,
            certificate=certificate,
            parameters=parameters,
            set=set,
            generators=generators,
            commutative=commutative,
        ),
    )


def solve(
    equation: str,
    *conditions: str | Iterable[str],
    fundamental: str | Iterable[str] | None = None,
    trace: bool = False,
    certificate: FilePath | None = None,
    set: Values | None = None,
    **options: Unpack[RunOptions],
) -> Solution:
    """Solves a linear boundary problem in the variable x, or finds its Green's function.

    The conditions come one by one or as a list, as in `solve("u'' + u = f", "u(0) = 0", "u'(1) = 0")`.

    Args:
        fundamental: A fundamental system of solutions, for variable coefficients.
        trace: Give each step.
        certificate: Write a certificate to this file, for `verify`.
        set: Values for parameters.
        options: Those of `RunOptions`, such as `timeout`.
    """
    each = [one for entry in conditions for one in ([entry] if isinstance(entry, str) else entry)]
    return cast(
        Solution,
        _alone(
            "solve",
            [equation, *each],
            RunOptions,
            options,
            fundamental=fundamental,
            trace=trace,
            certificate=certificate,
            set=set,
        ),
    )


def verify(file: FilePath, **options: Unpack[RunOptions]) -> Result:
    """Replays the certificate in a file in a small, separate kernel. The result's `valid` tells whether it holds.

    Args:
        options: Those of `RunOptions`, such as `timeout`.
    """
    # To the command, "-" would be standard input.
    path = "./-" if os.fspath(file) == "-" else os.fspath(file)
    return _alone("verify", [path], RunOptions, options)


def playground(*, port: int | None = None, **options: Unpack[OutputOptions]) -> Result:
    """Serves the web page on 127.0.0.1, at the result's `address`, until `shutdown()` or the end of Python.

    Args:
        port: The port. With 0, a free one is picked.
        options: Those of `OutputOptions`.
    """
    return _alone("playground", [], OutputOptions, options, port=port)
