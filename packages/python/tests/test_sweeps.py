import contextlib
import os
import signal
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest
from distributed import Client

import shirshov
from shirshov import InputError, Sweep, Theory, sweep, sweep_cases

IDENTITIES = [f"P(u)P(v) = P(uP(v) + P(u)v + {c}P(uv))" for c in ("0", "(-1)", "1")]
VERDICTS = ["proved", "proved", "refuted"]
ANSATZ = (
    "operators P\nvariables u, v\nnonunital\nparameters a, b, c\nrelation P(u)P(v) -> P(a*uP(v) + b*P(u)v + c*P(uv))"
)


def verdicts(outcome: Sweep) -> list[str | None]:
    return [None if result is None else result.verdict for result in outcome.results]


class Unreliable(Executor):
    """Runs each task at once, except that it loses those with the given numbers."""

    def __init__(self, *lost: int) -> None:
        self.lost = lost
        self.submitted = 0

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        future: Future[Any] = Future()
        if self.submitted in self.lost:
            future.set_exception(OSError("the worker is gone"))
        else:
            future.set_result(task(*arguments, **options))
        self.submitted += 1
        return future


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_results_keep_their_order_and_failures_are_listed(kind: Callable[[int], Executor]) -> None:
    with kind(2) as executor:
        outcome = sweep("check", ["P(u = ", *IDENTITIES, Path("no-such.theory")], executor=executor)
    assert verdicts(outcome) == [None, *VERDICTS, None]
    assert [(failure.index, type(failure.error)) for failure in outcome.failed] == [(0, InputError), (4, InputError)]
    assert "2 failed" in repr(outcome)


def test_arguments_options_and_theories_reach_the_verb() -> None:
    planes = [Theory("quantum-plane", set={"q": q}) for q in (2, 3)]
    assert [str(result) for _, result in sweep("reduce", planes, "y*x")] == ["2*x*y", "3*x*y"]
    assert [str(result) for _, result in sweep("reduce", ["quantum-plane"], "y*x", set={"q": 5})] == ["5*x*y"]
    with pytest.raises(TypeError, match="share that file"):
        sweep("check", IDENTITIES, certificate="one.json")


def test_only_the_failed_tasks_run_again(tmp_path: Path) -> None:
    file = tmp_path / "sweep.jsonl"
    assert verdicts(sweep("check", IDENTITIES, executor=Unreliable(1), file=file)) == ["proved", None, "refuted"]
    outcome = sweep("check", IDENTITIES[::-1], executor=(executor := Unreliable()), file=file)
    assert (verdicts(outcome), outcome.resumed, executor.submitted) == (VERDICTS[::-1], 2, 1)


def test_a_file_that_is_cut_anywhere_loses_only_what_was_cut(tmp_path: Path) -> None:
    file = tmp_path / "sweep.jsonl"
    sweep("check", IDENTITIES, file=file)
    whole = file.read_bytes()
    for length, kept in ((0, 0), (9, 0), (60, 0), (len(whole) - 20, 2), (len(whole) - 1, 3)):
        file.write_bytes(whole[:length])
        outcome = sweep("check", IDENTITIES, file=file)
        assert (verdicts(outcome), outcome.resumed) == (VERDICTS, kept)
        assert sweep("check", IDENTITIES, file=file).resumed == 3


def test_a_changed_input_is_asked_again(tmp_path: Path) -> None:
    file, parent, child = (tmp_path / name for name in ("sweep.jsonl", "parent.theory", "child.theory"))
    child.write_text('extends "parent.theory"\n')

    def ask(theory: str | Path, expression: str, **options: Any) -> str:
        return str(sweep("reduce", [theory], expression, file=file, **options).results[0])

    for c in (2, 3):
        parent.write_text(f"generators x\nrelation x*x = {c}\n")
        assert ask(child, "x^2") == str(c)
    assert ask(child, "x^4") == "9"
    assert ask("x*y = y*x", "x*y", generators=["x", "y"]) == "x*y"
    assert ask("x*y = y*x", "x*y", generators=["y", "x"]) == "y*x"


def test_a_resumed_result_is_whole(tmp_path: Path) -> None:
    fresh = shirshov.complete("aba = bab", max_size=6)
    for _ in range(2):
        (result,) = sweep("complete", ["aba = bab"], max_size=6, file=tmp_path / "sweep.jsonl").results
    assert result is not None
    assert (result.json, result.text, result.latex) == (fresh.json, fresh.text, fresh.latex)
    assert result.to_sympy() == fresh.to_sympy()
    assert result.to_theory().reduce("b*a*a*b*a").result == "a*b*a*a*b"


def test_another_file_is_left_alone(tmp_path: Path) -> None:
    (file := tmp_path / "paper.tex").write_text("my paper")
    with pytest.raises(ValueError, match="not the file of a sweep"):
        sweep("check", IDENTITIES, file=file)
    assert file.read_text() == "my paper"


def test_a_lost_case_stays_open_until_it_is_done(tmp_path: Path) -> None:
    file = tmp_path / "cases.jsonl"
    nothing = sweep_cases(ANSATZ, split=2, executor=(executor := Unreliable(*range(99))), file=file)
    assert len(nothing.failed) == len(nothing.result.open) == executor.submitted >= 2
    partly = sweep_cases(ANSATZ, split=2, executor=Unreliable(0), file=file)
    assert (len(partly.failed), len(partly.result.open), partly.result.exhaustive) == (1, 1, False)
    whole = sweep_cases(ANSATZ, split=2, executor=(executor := Unreliable()), file=file)
    assert (whole.failed, executor.submitted, whole.result.exhaustive) == ([], 1, True)
    assert whole.result.json == shirshov.classify(ANSATZ).json


def test_a_limit_on_the_tasks_loses_no_case(tmp_path: Path) -> None:
    file = tmp_path / "cases.jsonl"
    hurried = sweep_cases(ANSATZ, split=2, timeout=0.001, file=file)
    assert hurried.result.exhaustive == (not hurried.failed)
    assert sweep_cases(ANSATZ, split=2, file=file).result.json == shirshov.classify(ANSATZ).json


def test_a_local_dask_cluster(tmp_path: Path) -> None:
    (file := tmp_path / "square.theory").write_text("generators x\nrelation x*x = 1\n")
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with Client(**settings) as client:  # type: ignore[no-untyped-call]
        executor = client.get_executor()
        outcome = sweep("check", [*IDENTITIES, "P(u = ", file], executor=executor, file=tmp_path / "sweep.jsonl")
        cases = sweep_cases(ANSATZ, split=2, executor=executor)
    assert verdicts(outcome) == [*VERDICTS, None, "proved"]
    assert [type(failure.error) for failure in outcome.failed] == [InputError]
    assert cases.result.json == shirshov.classify(ANSATZ).json


@pytest.mark.parametrize("pool", ["ThreadPoolExecutor", "ProcessPoolExecutor"])
def test_an_interrupt_ends_tasks_that_would_never_end(pool: str, tmp_path: Path) -> None:
    script = tmp_path / "endless.py"
    script.write_text(
        f"""
import concurrent.futures, shirshov
from shirshov._progress import Progress

tell = Progress.__call__
Progress.__call__ = lambda self, news: (print("working", flush=True), tell(self, news))
if __name__ == "__main__":
    with concurrent.futures.{pool}(1) as executor:
        shirshov.sweep("complete", ["aba = bab", "aca = cac", "ada = dad"], executor=executor)
"""
    )
    environment = {**os.environ, "PYTHONPATH": str(Path(shirshov.__file__).parent.parent)}
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [sys.executable, script], stdout=pipe, stderr=pipe, env=environment, start_new_session=True
    ) as python:
        try:
            assert python.stdout and python.stdout.readline() == b"working\n"
            os.killpg(python.pid, signal.SIGINT)
            assert b"KeyboardInterrupt" in python.communicate(timeout=60)[1]
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(python.pid, signal.SIGKILL)
