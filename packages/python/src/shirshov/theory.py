"""A theory that is loaded once and asked many questions."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from typing import Unpack

from . import verbs
from ._ask import Loaded, exchange, question_of, require_known, say, source_of
from ._process import Message
from .options import FilePath, TheoryOptions, flags_of, with_keywords


class Theory(Loaded):
    """Generators, operators and relations, read once and kept in the Shirshov process.

    `source` is a name from `shirshov.list()`, a path, a formula, or the text of a theory file, which is told by its
    line breaks. The options are those of `TheoryOptions`, such as `set` and `generators`. They hold for every
    question, and a question may give others. Bad input raises `InputError` at once.

        rb = Theory("rota-baxter", set={"lambda": 0})
        rb.reduce("P(x)*P(y)")

    Each verb that takes a theory is a method. A later change to the theory's files has no effect on it, and it
    pickles with their text, so that it can go to a machine that lacks them.
    """

    def __init__(self, source: FilePath, **options: Unpack[TheoryOptions]) -> None:
        require_known("Theory", options)
        self._begin(source_of(source), options)
        self._load()

    @classmethod
    def from_text(cls, text: str, **options: Unpack[TheoryOptions]) -> Theory:
        """The theory with this text, as in a theory file, even if it has only one line."""
        require_known("from_text", options)
        theory = cls._unloaded({"text": text, "folder": os.getcwd()}, options)
        theory._load()
        return theory

    @classmethod
    def _unloaded(cls, source: Message, options: Mapping[str, object]) -> Theory:
        """The process reads it when it is first asked about."""
        theory = cls.__new__(cls)
        theory._begin(source, options)
        return theory

    def _load(self) -> None:
        question = question_of("load", [], self._options)
        reply, _, _ = exchange(question, self._source, self._handle, self._options.get("progress"))
        self._source = {**self._source, "files": reply["files"]}
        say(map(with_keywords, reply["notes"]), self._said, self._options)

    @property
    def name(self) -> str:
        """The name, path, formula or text from which it was made."""
        return str(self._source.get("argument", self._source.get("text")))

    @property
    def options(self) -> dict[str, object]:
        """The options with which it was made."""
        return dict(self._options)

    @property
    def fingerprint(self) -> str:
        """A hash of its source, the text of its files and its options, which is the same in every run."""
        texts = sorted(self._source.get("files", {}).values())
        # The keywords may come in any order, but the order of a list, such as that of the generators, matters.
        flags = flags_of(dict(sorted(self._options.items())))
        return hashlib.sha256(json.dumps([self.name, texts, flags]).encode()).hexdigest()

    def __reduce__(self) -> tuple[object, ...]:
        # A function for progress belongs to this interpreter.
        return self._unloaded, (
            self._source,
            {key: value for key, value in self._options.items() if not callable(value)},
        )

    def __repr__(self) -> str:
        return f"Theory({', '.join([repr(self.name), *(f'{key}={value!r}' for key, value in self._options.items())])})"

    def _repr_latex_(self) -> str | None:
        return self.show(quiet=True)._repr_latex_()

    show = verbs.show
    check = verbs.check
    ambiguities = verbs.ambiguities
    reduce = verbs.reduce
    equal = verbs.equal
    complete = verbs.complete
    basis = verbs.basis
    dimensions = verbs.dimensions
    dual = verbs.dual
    identities = verbs.identities
    classify = verbs.classify
