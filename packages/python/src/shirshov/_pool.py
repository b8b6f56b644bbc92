"""The processes of this interpreter. There is one, unless several threads ask at once."""

import atexit
import contextlib
import os
import threading
from collections.abc import Iterator

from ._process import Process

_SECONDS_BETWEEN_TRIES = 0.02

_guard = threading.Lock()
_workers: list[Process] = []
#: A playground has a process to itself, since a computation would keep it from serving the page.
_servers: list[Process] = []


def _take(processes: list[Process], most: float, shared: bool) -> tuple[Process, bool]:
    """A process whose lock is held, and whether it is new."""
    while True:
        with _guard:
            for process in [*processes] if shared else []:
                if process.lock.acquire(blocking=False):
                    if process.is_running:
                        return process, False
                    processes.remove(process)
                    process.close()
                    process.lock.release()
            if len(processes) < most:
                process = Process()
                process.lock.acquire()
                processes.append(process)
                return process, True
            busy = processes[0]
        if busy.lock.acquire(timeout=_SECONDS_BETWEEN_TRIES):
            busy.lock.release()


@contextlib.contextmanager
def borrowed(alone: bool = False) -> Iterator[Process]:
    """A running process that no other thread uses meanwhile. With `alone`, it is a new one that none ever will."""
    process, is_new = (
        _take(_servers, float("inf"), False) if alone else _take(_workers, max(os.cpu_count() or 1, 2), True)
    )
    try:
        if is_new:
            try:
                process.start()
            except BaseException:
                process.close()
                raise
        yield process
    finally:
        process.lock.release()
        process.flush()


def release_theory(handle: int) -> None:
    for process in [*_workers]:
        if handle in process.theories:
            process.release(handle, soon=True)


def shutdown() -> None:
    """Ends every Shirshov process of this interpreter, with its computation or its playground.

    Theories stay usable: the next call starts a new process. This is also done when Python exits.
    """
    with _guard:
        processes = [*_workers, *_servers]
        _workers.clear()
        _servers.clear()
    for process in processes:
        process.kill()
        # Otherwise the thread that is using it closes it.
        if process.lock.acquire(blocking=False):
            process.close()
            process.lock.release()


def _after_fork() -> None:
    global _guard
    _guard = threading.Lock()
    for processes in (_workers, _servers):
        for process in processes:
            process.disown()
        processes.clear()


atexit.register(shutdown)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
