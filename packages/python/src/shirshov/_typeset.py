"""A result as a notebook shows it. The verdict is the command's own sentence, and no caveat is left out."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from ._latex import block, display, inline, paragraph, prose
from .values import rows_of

if TYPE_CHECKING:
    from .results import Result

Rows = Iterator[str]

_INDENT = r"\quad "
_MOST_ENTRIES, _COUNTS_IN_A_ROW, _MOST_COUNTS = 30, 12, 120


def _labelled(label: str, formula: Any) -> list[str]:
    return [] if formula is None else display(formula, prose(label + " "))


def _listed(label: str, formulas: Any, suffix: str = "") -> list[str]:
    if not formulas:
        return []
    return [*paragraph(label), *rows_of([formula + suffix for formula in formulas], _INDENT)]


def _each(entries: Any, rows: Callable[[Any], list[str]], most: int = _MOST_ENTRIES) -> Rows:
    for entry in (entries or [])[:most]:
        yield from rows(entry)
    if entries and len(entries) > most:
        yield prose(f"and {len(entries) - most:,} more")


def _headline(result: Result) -> list[str]:
    return paragraph(result.text.split("\n", 1)[0])


def _counts(counts: list[str]) -> Rows:
    shown = counts[:_MOST_COUNTS]
    each = max(1, min(_COUNTS_IN_A_ROW, 90 // (2 + max(map(len, shown), default=0))))
    for at in range(0, len(shown), each):
        yield _INDENT + r",\ ".join(shown[at : at + each]) + ("," if at + each < len(counts) else "")
    if len(counts) > len(shown):
        yield prose(f"and {len(counts) - len(shown):,} more")


def _check(result: Result) -> Rows:
    yield from _headline(result)
    for turned in result.json.get("turned", ()):
        lead = prose(f"In {turned['relation']} the leading word is ")
        yield lead + inline(turned["leading"]) + prose(", not ") + inline(turned["written"])
    if result.json.get("dependsOnOrder"):
        yield from paragraph(f"This is under the order {result.order}. Another order might do.")
    if result.json.get("betterOrder"):
        yield from paragraph(f"They are a basis under the order {result.better_order}.")
    if result.json.get("onTreesOnly"):
        yield prose("This is about nonassociative words only. Pass multilinear=True to ask about the operad.")
    if result.failures:
        yield from _labelled(f"Failure 1 of {len(result.failures):,} is the ambiguity", result.failures[0].word)
        yield from display(result.failures[0].remainder, _INDENT + prose("with the remainder "))
    if result.conditions != ["1"]:
        yield from _listed("The remainders vanish where", result.conditions, " = 0")


def _ambiguities(result: Result) -> Rows:
    yield from _headline(result)
    yield from _each(
        result.ambiguities,
        lambda each: [_INDENT + inline(each.word) + r"\qquad " + prose(f"{each.kind}: {'; '.join(each.relations)}")],
    )


def _reduce(result: Result) -> Rows:
    if result.result is None:
        yield from _labelled(f"{result.terms:,} terms, whose coefficients add up to", result.coefficient_sum)
        return
    yield from _each(result.trace, lambda step: display(step.after, rf"\xrightarrow{{{prose(step.relation)}}} "))
    yield from _labelled("Normal form:", result.result) if result.trace else display(result.result)
    # The JSON has no field for this caveat.
    yield from _each([note for note in result.notes if "may not be unique" in note], paragraph)


def _equal(result: Result) -> Rows:
    if result.answer == "yes":
        yield prose("Yes: they are equal.")
    else:
        yield prose("No: they differ." if result.answer == "no" else "Unknown.")
        yield from _labelled("The difference reduces to", result.difference)
    if result.cofactors:
        yield prose("The difference is the sum of these, each with its relation in place of the star:")

    def cofactor(each: Any) -> list[str]:
        values = {**each.get("values", {}), **each.get("exponents", {})}
        where = "".join(r",\ " + inline(f"{name} = {value}") for name, value in values.items())
        name = prose(each.get("member", each.relation))
        return [_INDENT + inline(f"({each.coefficient})*{each.context}") + r"\qquad " + name + where]

    yield from _each(result.cofactors, cofactor)


def _complete(result: Result) -> Rows:
    yield from _headline(result)
    yield from rows_of(result.relations or [], _INDENT)
    yield from _listed("Not yet taken in:", result.pending)
    if result.unproved:
        yield from _listed(f"Guessed, and not proved ({result.unproved}):", result.families)


def _basis(result: Result) -> Rows:
    yield prose("The numbers of irreducible words, from size 0:")
    yield from _counts(result.json["counts"])
    words = result.words or []
    for at in range(0, min(len(words), _MOST_ENTRIES), 6):
        yield _INDENT + r",\quad ".join(map(inline, words[at : at + 6]))
    if len(words) > _MOST_ENTRIES:
        yield _INDENT + prose(f"and {len(words) - _MOST_ENTRIES:,} more")
    yield prose(
        "With any larger ones, they are a basis." if result.known_basis else "They are not known to be a basis."
    )


def _dimensions(result: Result) -> Rows:
    yield from _headline(result)
    bounds = "upper bounds" if result.json.get("upperBounds") else "not known to be the dimensions"
    yield from _counts(result.json["counts"])
    yield from paragraph(f"They start in degree 0, and are {'exact' if result.exact else bounds} ({result.reason}).")
    exponential = result.json.get("exponentialSeries")
    series = exponential or result.json
    name, letter = ("Exponential series", "f") if exponential else ("Hilbert series", "H")
    closed, equation = series.get("closedForm") or series.get("series"), series.get("equation")
    if closed or equation:
        label = f"{name} ({'only fitted to the counts' if series['fitted'] else 'proved'}):"
        yield from _labelled(label, f"{letter} = {closed}" if closed else f"{equation} = 0")


def _classify(result: Result) -> Rows:
    def case(title: str, each: Any) -> list[str]:
        matches = {"is": "is", "contains": "contains", "case of": "is a special case of"}
        names = " ".join(f"It {matches[known.match]} {known.name}." for known in each.get("names", ()))
        conditions = [*(f"{f} = 0" for f in each.equations), *(f"{f} != 0" for f in each.assumes)]
        return [
            *paragraph(f"{title} of dimension {each.dimension}:"),
            *rows_of(each.relations, _INDENT),
            *(display("where " + ", ".join(conditions), r"\qquad ") if conditions else []),
            *([r"\qquad " + prose("and the cases in its field special")] if each.get("special") else []),
            *(r"\qquad " + row for row in paragraph(each.get("reason", names))),
        ]

    exhaustive = "Exhaustive: no other values give a basis with one leading word for each relation."
    yield prose(exhaustive if result.exhaustive else "These families are not shown to be all.")
    yield from _each(result.families, lambda each: case("A proved family", each))
    yield from _each(result.open, lambda each: case("An open case", each))


def _identities(result: Result) -> Rows:
    yield from _headline(result)
    yield from rows_of(result.identities or [], _INDENT)
    yield from _each(
        result.failures,
        lambda each: [*_labelled("Fails:", each.identity), *_labelled("The sides differ by", each.get("difference"))],
    )


def _solve(result: Result) -> Rows:
    yield from _headline(result)
    for label, field in (("Solution:", "solution"), ("A solution of the homogeneous problem:", "witness")):
        yield from _listed(label, [f"{name}(x) = {f}" for name, f in result.json.get(field, {}).items()])
    if result.solution:
        return
    for kernel in result.kernels or ():
        entry = f" for {kernel.unknown} and {kernel.forcing}" if "unknown" in kernel else ""
        span = inline("xi") + prose(" from ") + inline(kernel.from_) + prose(" to ") + inline(kernel.to)
        yield prose(f"Green's function{entry}, with ") + span + prose(":")
        cases = rf"{inline(kernel.below)} & \xi \le x \\ {{}}{inline(kernel.above)} & \xi \gt x"
        value = inline(kernel.below) if kernel.to == "x" else rf"\begin{{cases}} {cases} \end{{cases}}"
        yield rf"{_INDENT} g(x, \xi) = {value}"
    if result.local:
        yield from _labelled("The Green's operator has more than that:", result.operator)
    yield from _listed("To that is added:", [f"{name}(x) = {f}" for name, f in (result.offset or {}).items()])
    yield from _listed("Taken to be positive:", result.json.get("positive"))


def _integrate(result: Result) -> Rows:
    yield from _headline(result)
    yield from _labelled("Integral:", result.integral)
    if not result.exact:
        yield from _labelled("Remainder:", result.remainder)


def _show(result: Result) -> Rows:
    yield from paragraph(result.description or result.name or "")
    for label, field in (("Generators:", "generators"), ("Operators:", "operators")):
        yield from _labelled(label, ", ".join(result.json[field]) or None)
    product = result.json.get("productName", result.product)
    unit = "with" if result.unital else "without"
    yield from paragraph(f"Over {result.field}, {unit} unit. Product: {product}. Order: {result.order}.")
    values = [f"{each.name} = {each.value}" for each in result.parameters if each.name != each.value]
    yield from _labelled("With", ", ".join(values) or None)

    def relation(each: Any) -> list[str]:
        lead = _INDENT + prose(f"{each.name}: ")
        # A rule that is given by code has a description in place of a formula.
        return display(each.text, lead) if " -> " in each.text or " = " in each.text else [lead + prose(each.text)]

    yield from _each([*result.base, *result.relations], relation)
    yield from paragraph(result.json.get("obstacle") or "")


def _dual(result: Result) -> Rows:
    yield from _listed("The Koszul dual has the relations", result.relations) or [prose("The Koszul dual is free.")]
    yield prose({True: "Koszul.", False: "Not Koszul.", None: "It is not decided whether it is Koszul."}[result.koszul])


def _text(result: Result) -> Rows:
    yield from _each(result.text.split("\n"), paragraph, most=200)


def _caveats(result: Result) -> Rows:
    data = result.json
    if data.get("sort"):
        yield from paragraph(f"Only the sort {data['sort']} is counted.")
    if data.get("dimension") is not None:
        yield prose(f"The dimension is {data['dimension']}.")
    yield from _labelled("Assumes:", ", ".join(f"{f} != 0" for f in data.get("assumes") or ()) or None)
    yield from _labelled("Where:", ", ".join(f"{f} = 0" for f in data.get("variety", ())) or None)
    yield from _labelled("Only for", ", ".join(f"{n} = {v}" for n, v in data.get("integers", {}).items()) or None)
    if data.get("generic"):
        yield prose("It also assumes that no denominator vanishes, for any exponent.")
    for sentence in (data.get("trusts", ""), *data.get("remarks", ())):
        yield from paragraph(sentence)


_BODIES: dict[str, Callable[[Result], Rows]] = {
    "check": _check,
    "ambiguities": _ambiguities,
    "reduce": _reduce,
    "equal": _equal,
    "complete": _complete,
    "basis": _basis,
    "dimensions": _dimensions,
    "classify": _classify,
    "identities": _identities,
    "solve": _solve,
    "integrate": _integrate,
    "show": _show,
    "dual": _dual,
}


def latex_of(result: Result) -> str:
    body = _BODIES.get(result.reply.verb)
    # If a limit left no answer, the empty fields of the JSON say nothing.
    if body is None or result.reply.options.get("format") or (result.exit_code == 3 and result.latex is None):
        return block(_text(result))
    rows = [*body(result)]
    # A line may have broken inside the reason.
    if result.reason and _letters(prose(result.reason)) not in _letters("".join(rows)):
        rows += paragraph(f"Reason: {result.reason}.")
    return block([*rows, *_caveats(result)])


def _letters(latex: str) -> str:
    return re.sub(r"\\text|\W", "", latex)
