"""Many questions on any `concurrent.futures` executor. The executor does all the scheduling."""

from __future__ import annotations

import hashlib
import json
import os
import tempfile
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import CancelledError, Executor, Future, as_completed
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from . import verbs
from ._ask import source_of
from ._journal import Journal
from ._progress import Progress, is_abandoned
from .errors import LimitError
from .options import FilePath, TheoryOptions, flags_of, settled
from .reply import Reply
from .results import Classification, Result, result_of
from .theory import Theory

_VERBS = "show check ambiguities reduce equal complete basis dimensions dual identities classify"
#: Every task would read or write the same file.
_FILES = {"certificate", "lean", "output", "folder", "save", "resume", "jobs"}
#: A finished case of a classification does not depend on these.
_LIMITS = {"timeout", "max_terms", "threads"}
_MOST_SHOWN = 40

Task = Callable[[], Any]

#: The sweeps that this interpreter knows to have been interrupted.
_abandoned: set[str] = set()


@dataclass(frozen=True)
class Failure:
    """A task that gave no result: its place from 0, what it was about, and the exception."""

    index: int
    task: str
    error: BaseException

    def __repr__(self) -> str:
        cause = str(self.error).partition("\n")[0]
        return f"Failure({self.index}, {self.task!r}, {type(self.error).__name__}: {cause})"


@dataclass(frozen=True, repr=False)
class Sweep:
    """The outcome of `sweep`. Iterating gives each theory with its result."""

    #: As they were given.
    theories: list[Theory | FilePath]
    #: In the same order, with `None` for a task that failed.
    results: list[Result | None]
    failed: list[Failure]
    #: How many results were taken from the file.
    resumed: int

    def __iter__(self) -> Iterator[tuple[Theory | FilePath, Result | None]]:
        return zip(self.theories, self.results, strict=True)

    def __repr__(self) -> str:
        rows = [f"{_summary(result):10} {_label(theory)}" for theory, result in [*self][:_MOST_SHOWN]]
        more = ["..."] if len(self.results) > _MOST_SHOWN else []
        total = f"{len(self.results) - len(self.failed)} done ({self.resumed} from the file), {len(self.failed)} failed"
        return "\n".join([*rows, *more, total, *map(repr, self.failed[:_MOST_SHOWN])])


@dataclass(frozen=True, repr=False)
class CaseSweep:
    """The outcome of `sweep_cases`."""

    #: A case whose task failed is open in it, and it is then not exhaustive.
    result: Classification
    failed: list[Failure]
    #: How many cases were taken from the file.
    resumed: int

    def __repr__(self) -> str:
        return "\n".join(map(repr, [self.result, *self.failed]))


def _label(theory: Theory | FilePath) -> str:
    return repr(theory) if isinstance(theory, Theory) else " ".join(str(theory).split())


def _summary(result: Result | None) -> str:
    if result is None:
        return "FAILED"
    word = next((result.json[key] for key in ("verdict", "answer", "status") if key in result.json), None)
    return word or ("done", "no", "", "undecided")[result.exit_code]


def _key(*parts: object) -> str:
    """Another release may answer otherwise, so its results are not taken over."""
    return hashlib.sha256(json.dumps([import_module(__package__).__version__, *parts]).encode()).hexdigest()


def _for_tasks(options: Mapping[str, object]) -> dict[str, Any]:
    if clash := sorted(_FILES & options.keys()):
        raise TypeError(f"a sweep does not take {clash[0]}=, since all its tasks would share that file")
    return {"quiet": True, **settled(options), "progress": False}


def _portable(theory: Theory | FilePath, options: dict[str, Any]) -> tuple[Theory, dict[str, Any]]:
    """A theory that holds the text of its files, and the options that it does not hold."""
    if isinstance(theory, Theory):
        return theory, options
    shared = {key: value for key, value in options.items() if key in TheoryOptions.__annotations__}
    own = {key: value for key, value in options.items() if key not in shared}
    is_relation = isinstance(theory, str) and ("=" in theory or "->" in theory) and "extends" not in theory
    # Loading can take as long as the question, so what needs no file is left to the worker.
    if is_relation and not os.path.exists(theory):
        return Theory._unloaded(source_of(theory), shared), own
    return Theory(theory, **shared), own


def _run(task: Task, sweep_id: str) -> Any:
    """Runs a task unless its sweep is interrupted. An executor cannot cancel what it has begun or handed to a worker.

    A thread learns of the interrupt from the sweep. A process of a pool gets the signal itself, in an earlier task.
    """
    token = is_abandoned.set(lambda: sweep_id in _abandoned)
    try:
        if sweep_id not in _abandoned:
            return task()
    except KeyboardInterrupt:
        if sweep_id not in _abandoned:
            _abandoned.add(sweep_id)
            raise
    finally:
        is_abandoned.reset(token)
    raise CancelledError("the sweep was interrupted")


def _outcomes(tasks: Mapping[int, Task], executor: Executor | None, shown: Progress) -> Any:
    """Generates each task's number with its value or its exception, as soon as it ends."""
    futures: dict[Future[Any], int] = {}
    sweep_id = uuid.uuid4().hex
    try:
        for done, (number, task) in enumerate(tasks.items()):
            try:
                if executor is not None:
                    futures[executor.submit(_run, task, sweep_id)] = number
                    continue
                shown(f"{done} of {len(tasks)} tasks have ended")
                outcome = task()
            except Exception as error:
                outcome = error
            yield number, outcome
        for done, future in enumerate(as_completed(futures), 1):
            shown(f"{done} of {len(futures)} tasks have ended")
            try:
                outcome = future.exception() or future.result()
            except Exception as error:
                outcome = error
            yield futures[future], outcome
    finally:
        if not all(future.done() for future in futures):
            _abandoned.add(sweep_id)
        shown.clear()
        for future in futures:
            future.cancel()


def _answer(verb: str, theory: Theory, arguments: list[str], options: dict[str, Any]) -> dict[str, Any]:
    """One task. It returns plain data, which any executor can carry and the file can hold."""
    reply: Reply = getattr(verbs, verb)(theory, *arguments, **options).reply
    if reply.interrupted:
        raise KeyboardInterrupt
    made = reply._theory
    return {
        **{key: getattr(reply, key) for key in ("verb", "data", "exit_code", "notes", "setting")},
        "forms": dict(reply.forms),
        "theory": made._source if isinstance(made, Theory) else made,
    }


def _restored(answer: dict[str, Any]) -> Result:
    made = answer["theory"]
    return result_of(Reply(**{**answer, "theory": Theory._unloaded(made, {}) if isinstance(made, dict) else made}))


def sweep(
    verb: str,
    theories: Iterable[Theory | FilePath],
    *arguments: object,
    executor: Executor | None = None,
    file: FilePath | None = None,
    **options: Any,
) -> Sweep:
    """Asks one question of many theories: `sweep("check", identities, max_size=6)`.

    Args:
        verb: The name of a verb that takes a theory.
        theories: Each is a `Theory`, a name, a path, a formula or a text.
        arguments: Those of the verb after the theory, such as the expression of `reduce`.
        executor: What runs the tasks. Without one they run here, one after another.
        file: Each result is added to it at once. A task whose result it holds is not run again, unless the theory,
            its files, the question or the options have changed.
        options: The keyword arguments of the verb.
    """
    if verb not in _VERBS.split():
        raise ValueError(f"the verb of a sweep is one of these names: {', '.join(_VERBS.split())}")
    if isinstance(theories, str | os.PathLike | Theory):
        raise TypeError("a sweep takes a list of theories, not a single one")
    given, operands, shared = [*theories], [*map(str, arguments)], _for_tasks(options)
    axioms = Theory(shared["as_"], quiet=True).fingerprint if "as_" in shared else None
    journal = Journal(file)
    results: list[Result | None] = [None] * len(given)
    errors: dict[int, BaseException] = {}
    keys: dict[int, str] = {}
    tasks: dict[int, Task] = {}
    for i, each in enumerate(given):
        try:
            theory, own = _portable(each, shared)
        except Exception as error:
            errors[i] = error
            continue
        keys[i] = _key(verb, theory.fingerprint, operands, _flags(own), axioms)
        if (answer := journal.get(keys[i])) is None:
            tasks[i] = partial(_answer, verb, theory, operands, own)
        else:
            results[i] = _restored(answer)
    resumed = len(keys) - len(tasks)
    with closing(_outcomes(tasks, executor, Progress("sweep", options.get("progress")))) as outcomes:
        for i, outcome in outcomes:
            if isinstance(outcome, BaseException):
                errors[i] = outcome
            else:
                journal.add(keys[i], outcome)
                results[i] = _restored(outcome)
    return Sweep(given, results, [Failure(i, _label(given[i]), errors[i]) for i in sorted(errors)], resumed)


def _flags(options: Mapping[str, object]) -> list[str]:
    """The keywords may come in any order, but the order of a list, such as that of the generators, matters."""
    return flags_of(dict(sorted(options.items())))


def _classified(theory: Theory, runs: Iterable[str], options: dict[str, Any]) -> tuple[Classification, str]:
    """Goes on from saved runs of a classification, and gives the saved run at which it stops."""
    with tempfile.TemporaryDirectory() as folder:
        files = []
        for i, run in enumerate(runs):
            files.append(Path(folder, f"{i}.json"))
            files[-1].write_text(run, "utf-8")
        saved = Path(folder, "saved.json")
        result = verbs.classify(theory, resume=files, save=saved, **options)
        if result.interrupted:
            raise KeyboardInterrupt
        return result, saved.read_text("utf-8")


def _advanced(theory: Theory, run: str, options: dict[str, Any]) -> str:
    return _classified(theory, [run], options)[1]


def _is_finished(run: str) -> bool:
    return not json.loads(run)["state"]["pending"]


def sweep_cases(
    theory: Theory | FilePath,
    *,
    executor: Executor | None = None,
    file: FilePath | None = None,
    split: int = 8,
    **options: Any,
) -> CaseSweep:
    """Does what `classify` does, with one task for each case.

    Args:
        theory: The ansatz.
        executor: What runs the tasks. Without one they run here, one after another.
        file: Each case is added to it when its task ends, so that another call goes on from there.
        split: The cases are handed out as soon as there are this many.
        options: Those of `TheoryOptions`. A limit holds for each task; one that reaches it has failed, and goes on
            from where it stopped in the next call.
    """
    shared = _for_tasks(options)
    limits = {key: shared.pop(key) for key in _LIMITS & shared.keys()}
    ansatz, own = _portable(theory, shared)
    journal = Journal(file)
    key = _key("cases", ansatz.fingerprint, _flags(own), split)
    with tempfile.TemporaryDirectory() as folder:
        if (jobs := journal.get(key)) is None:
            # The split is kept for good, so a limit that is meant for the tasks must not cut it short.
            start = verbs.classify(ansatz, jobs=folder, split=split, **{**own, "progress": options.get("progress")})
            if start.interrupted:
                raise KeyboardInterrupt
            jobs = [path.read_text("utf-8") for path in sorted(Path(folder).glob("job-*.json"))]
            if not jobs:
                raise LimitError(f"the ansatz was not split into cases: {start.reason}")
            journal.add(key, jobs)

    keys = [_key(key, job) for job in jobs]
    runs: list[str] = [journal.get(each) or job for each, job in zip(keys, jobs, strict=True)]
    resumed = sum(journal.get(each) is not None and _is_finished(run) for each, run in zip(keys, runs, strict=True))
    tasks: dict[int, Task] = {
        i: partial(_advanced, ansatz, run, {**own, **limits}) for i, run in enumerate(runs) if not _is_finished(run)
    }
    errors: dict[int, BaseException] = {}
    with closing(_outcomes(tasks, executor, Progress("sweep", options.get("progress")))) as outcomes:
        for i, outcome in outcomes:
            if isinstance(outcome, BaseException):
                errors[i] = outcome
                continue
            journal.add(keys[i], outcome)
            runs[i] = outcome
            if not _is_finished(outcome):
                errors[i] = LimitError("a limit stopped this case; with a file, the next call goes on from there")
    result, _ = _classified(ansatz, map(_set_aside, runs), own)
    return CaseSweep(result, [Failure(i, f"case {i + 1} of {len(jobs)}", errors[i]) for i in sorted(errors)], resumed)


def _set_aside(text: str) -> str:
    """The run with its pending cases marked as another job's, so that the merge lists them as open and starts none."""
    run = json.loads(text)
    pending, run["state"]["pending"] = run["state"]["pending"], []
    run["taken"] = [case for case in run["taken"] if case not in pending]
    run["elsewhere"] += pending
    return json.dumps(run)
