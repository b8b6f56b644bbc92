"""Turns a call into a request, and the reply into a `Reply` or an exception."""

from __future__ import annotations

import os
import re
import sys
import weakref
from collections.abc import Callable, Iterable, Mapping
from typing import Any, cast

from . import _pool
from ._process import Message, Process, numbers
from ._progress import Progress
from .errors import InputError, LimitError, ProcessError, ShirshovError
from .options import FilePath, TheoryOptions, assignments, flags_of, keyword_of, settled, with_keywords
from .reply import Forms, Reply

#: After an interrupt, these verbs answer with what they have found.
_KEEPING = ("complete", "classify", "identities")
#: These write no file when their forms are late, so they can be asked again if the process has ended meanwhile.
_REPEATABLE = ("reduce", "equal")
_MODULE_PARENT = re.compile(r"^extends .*\.m?[jt]s\b", re.MULTILINE | re.IGNORECASE)


def source_of(theory: FilePath) -> Message:
    """A string with a line break, or in JSON, is the text of a theory. Any other is what the command takes."""
    if isinstance(theory, os.PathLike):
        # So that a file is never taken for a built-in theory or a formula.
        return {"argument": os.path.join(".", os.fsdecode(theory)), "folder": os.getcwd()}
    if not isinstance(theory, str):
        raise TypeError(f"a theory is a Theory, a name, a path, a formula or a text, not {type(theory).__name__}")
    is_text = "\n" in theory or re.match(r'\s*\{\s*"', theory)
    return {"text" if is_text else "argument": theory, "folder": os.getcwd()}


class Loaded:
    """What a `Theory` is to the process: a source with its options, kept under a handle until this object is let go."""

    def _begin(self, source: Message, options: Mapping[str, object]) -> None:
        self._source = source
        self._options = settled(options)
        self._handle = next(numbers)
        #: The notes that have been printed, so that a loop does not repeat them.
        self._said: set[str] = set()
        weakref.finalize(self, _pool.release_theory, self._handle).atexit = False  # type: ignore[misc]


def require_known(verb: str, options: Iterable[str], known: type = TheoryOptions) -> None:
    for key in options:
        if key not in known.__annotations__:
            raise TypeError(f"{verb}() got an unexpected keyword argument {key!r}")


def _merged(standing: dict[str, object], given: dict[str, object]) -> dict[str, object]:
    """The options of a question take the place of its theory's, but values of parameters are added to them."""
    options = {**standing, **given}
    if "set" in standing and "set" in given:
        options["set"] = assignments(standing["set"]) + assignments(given["set"])
    return options


def _error(reply: Message) -> ShirshovError:
    # The lines after the first quote the user's own text.
    first, *quoted = reply["message"].split("\n")
    message = "\n".join([with_keywords(first), *quoted])
    if reply["kind"] != "bad input":
        return (LimitError if reply["kind"] == "limit" else ShirshovError)(message)
    flag = reply.get("option") or next(iter(re.findall(r"^(?:required )?option '(--[a-z-]+)", first)), None)
    source = reply.get("source") and with_keywords(reply["source"])
    cause = with_keywords(reply["cause"])
    return InputError(message, cause, source, reply.get("line"), reply.get("column"), flag and keyword_of(flag))


def exchange(
    question: Message, source: Message | None, handle: int | None, progress: Any
) -> tuple[Message, Process, int]:
    """The reply, with the process that gave it and the number of the request."""
    verb, number = question["verb"], next(numbers)
    shown = Progress(verb, progress)
    with _pool.borrowed(alone=verb == "playground") as process:
        if source is not None:
            theory: Message = {} if handle is None else {"handle": handle}
            question = {**question, "theory": theory if handle in process.theories else {**theory, "source": source}}
            if handle is not None:
                process.theories.add(handle)
        try:
            reply = process.exchange(number, {"question": question}, shown, verb in _KEEPING)
        finally:
            shown.clear()
        if reply["kind"] != "answer":
            if verb == "playground":
                process.close()
            raise _error(reply)
    return reply, process, number


class _LateForms:
    """Fetches the forms of an answer that the process has kept. When this object is let go, so is that answer."""

    def __init__(self, process: Process, number: int, again: Callable[[], Message] | None) -> None:
        self._process = process
        self._number = number
        self._again = again

    def __call__(self) -> Forms:
        try:
            with self._process.lock:
                if self._process.is_running:
                    reply = self._process.exchange(next(numbers), {"formsOf": self._number}, lambda _: None)
                    if forms := reply.get("forms"):
                        return cast(Forms, forms)
        except ProcessError:
            pass
        return cast(Forms, self._again().get("forms", {})) if self._again else {}

    def __del__(self) -> None:
        # An answer that cannot be asked for again was kept because it is large.
        self._process.release(self._number, soon=self._again is None)


def _theory_made(made: Message | None, source: Message | None, folder: str) -> Any:
    from .theory import Theory

    if made is None or "refusal" in made:
        return made and made["refusal"]
    # The only module that it can extend is one that the user has run already.
    options = {"allow_modules": True} if _MODULE_PARENT.search(made["text"]) else {}
    return Theory._unloaded({"text": made["text"], "folder": folder, "files": (source or {}).get("files", {})}, options)


def say(notes: Iterable[str], said: set[str], options: Mapping[str, object]) -> None:
    for note in notes:
        if note not in said and not options.get("quiet"):
            said.add(note)
            print(f"note: {note}", file=sys.stderr)


def question_of(verb: str, operands: Iterable[object], options: Mapping[str, object]) -> Message:
    return {"verb": verb, "operands": [*map(str, operands)], "options": flags_of(options), "folder": os.getcwd()}


def ask(verb: str, theory: Loaded | Message | None, operands: Iterable[object], given: Mapping[str, object]) -> Reply:
    """`theory` is one that is kept, or a source for this question alone, or None if the verb takes none."""
    options, said, handle = settled(given), set[str](), None
    if isinstance(theory, Loaded):
        options, said, handle = _merged(theory._options, options), theory._said, theory._handle
    source = theory._source if isinstance(theory, Loaded) else theory
    question = question_of(verb, operands, options)
    reply, process, number = exchange(question, source, handle, options.get("progress"))

    forms = reply.get("forms")
    if forms is None:
        is_repeatable = verb in _REPEATABLE and not {"certificate", "lean"} & options.keys()
        again = (lambda: exchange(question, source, None, False)[0]) if is_repeatable else None
        forms = _LateForms(process, number, again)
    notes = [with_keywords(note) for note in reply["notes"]]
    say(notes, said, options)
    if reply["interrupted"]:
        say(["interrupted; the result holds what was found so far"], set(), options)
    options.pop("progress", None)
    made = _theory_made(reply.get("theory"), source, question["folder"]) if "theory" in reply else None
    return Reply(
        verb, reply["data"], reply["exit"], notes, forms, reply.get("names"), reply["interrupted"], options, made
    )
