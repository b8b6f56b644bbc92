"""Interrupts, progress, installation, and what happens when something is missing or dies."""

import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

import shirshov
from shirshov import Theory, _locate, _pool

PACKAGE = Path(__file__).resolve().parent.parent
#: Its completion never ends.
ENDLESS = "yxy = xyx"
LONG = "*".join(f"P(x{i})" for i in range(13))


@pytest.fixture(autouse=True)
def no_process():
    shirshov.shutdown()
    # A shell makes its background jobs ignore the signal.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, earlier)
    shirshov.shutdown()


def interrupt(_=None):
    raise KeyboardInterrupt


def has_ended(pid):
    for _ in range(200):
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
        if state[:1] in ("", "Z"):
            return True
        time.sleep(0.05)
    return False


def python(program):
    """Runs it in a process group of its own, as Jupyter runs a kernel."""
    return subprocess.Popen(
        [sys.executable, "-u", "-c", f"import os, time, shirshov\n{program}"],
        env={**os.environ, "PYTHONPATH": str(PACKAGE / "src")},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


def test_a_signal_to_the_group_stops_a_completion_and_keeps_its_relations():
    with python(f"""
theory = shirshov.Theory("{ENDLESS}")
before = [*shirshov._pool._workers]
found = theory.complete(progress=print).reply
print("end", found.interrupted, len(found.data["relations"]) > 1, before == shirshov._pool._workers)
print("end", found.theory.reduce("yxxyx").reply.text, theory.reduce("yxy").reply.text)
""") as child:
        while "relation" not in (line := child.stdout.readline()):
            assert line
        os.killpg(child.pid, signal.SIGINT)
        lines = [line for line in child.communicate(timeout=60)[0].splitlines() if line.startswith("end")]
    assert lines == ["end True True True", "end x*y*x^2*y x*y*x"]


def test_an_interrupt_stops_a_reduction():
    theory = Theory("rota-baxter")
    timer = threading.Timer(0.2, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        theory.reduce(LONG)
    assert theory.reduce("P(x)*P(y)").reply.data["terms"] == 3


def test_work_that_heeds_no_interrupt_is_ended(tmp_path):
    (tmp_path / "stuck.mjs").write_text("for (;;);")
    theory = Theory("rota-baxter")
    pid = _pool._workers[0]._child.pid
    with pytest.raises(KeyboardInterrupt):
        shirshov.check(tmp_path / "stuck.mjs", progress=interrupt)
    assert has_ended(pid)
    assert theory.check().reply.data["verdict"] == "proved"


def test_an_interrupted_classification_lists_its_open_cases():
    reply = shirshov.classify("d(uv) -> any(u, v; 2)", nonunital=True, progress=interrupt).reply
    assert reply.interrupted and reply.data["open"]


def test_a_process_that_dies_is_reported_and_replaced():
    theory = Theory(ENDLESS)
    child = _pool._workers[0]._child
    with pytest.raises(shirshov.ProcessError, match="signal 9"):
        theory.complete(progress=lambda _: child.kill())
    assert theory.reduce("yxy").reply.text == "x*y*x"
    _pool._workers[0]._child.kill()
    _pool._workers[0]._child.wait()
    assert theory.reduce("yxy").reply.text == "x*y*x"


def test_nothing_is_left_when_python_is_killed_though_its_fork_lives():
    with python(f"""
theory = shirshov.Theory("{ENDLESS}")
fork = os.fork()
if fork == 0:
    time.sleep(60)
    os._exit(0)
theory.complete(progress=lambda _: print(shirshov._pool._workers[0]._child.pid, fork))
""") as child:
        node, fork = map(int, child.stdout.readline().split())
        child.kill()
        try:
            assert has_ended(node)
        finally:
            os.kill(fork, signal.SIGKILL)


def script(path, text):
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return str(path)


def test_what_is_missing_is_named(tmp_path, monkeypatch):
    for variable, value, message in [
        ("PATH", str(tmp_path), "needs Node.js 20.19 or later"),
        ("SHIRSHOV_NODE", script(tmp_path / "old", "echo v18.2.0"), "is v18.2.0"),
        ("SHIRSHOV_CLI", str(tmp_path), "is not built"),
        ("SHIRSHOV_CLI", str(tmp_path / "nothing"), "no such file"),
        ("SHIRSHOV_CLI", script(tmp_path / "other", "echo unknown option >&2; exit 2"), "unknown option\n.*version"),
    ]:
        with monkeypatch.context() as patch, pytest.raises(shirshov.ProcessError, match=message):
            patch.delenv("SHIRSHOV_NODE", raising=False)
            patch.setenv(variable, value)
            shirshov.list()
    assert shirshov.check("rota-baxter").reply.exit_code == 0


def test_the_command_on_the_path_serves_when_there_is_no_clone(tmp_path, monkeypatch):
    node, program, _ = _locate.command()
    script(tmp_path / "shirshov", f'touch "{tmp_path}/used"; "{node}" "{program}" "$@"')
    monkeypatch.setattr(_locate, "_clone", lambda: None)
    monkeypatch.delenv("SHIRSHOV_CLI", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    assert shirshov.check("rota-baxter").reply.exit_code == 0
    assert (tmp_path / "used").exists()


def test_pip_installs_it_without_a_network_and_it_finds_the_clone(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--target", tmp_path, PACKAGE], check=True
    )
    program = "import shirshov; print(shirshov.__file__, shirshov.check('rota-baxter').verdict)"
    environment = {key: value for key, value in os.environ.items() if key not in ("SHIRSHOV_CLI", "PYTHONPATH")}
    said = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, env=environment, text=True)
    assert said.split() == [str(tmp_path / "shirshov" / "__init__.py"), "proved"]
    assert (tmp_path / "shirshov" / "py.typed").exists()
    assert (tmp_path / f"shirshov-{shirshov.__version__}.dist-info").exists()
