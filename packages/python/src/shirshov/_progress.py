"""One line that tells how far a long computation has got, in a notebook or on a terminal."""

import shutil
import sys
import threading
import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

_SECONDS_BEFORE_SHOWING = 0.8

#: Only the main thread gets an interrupt. Work in another asks this, as it goes, whether it is still wanted.
is_abandoned: ContextVar[Callable[[], bool]] = ContextVar("is_abandoned", default=lambda: False)


def _notebook() -> Any:
    """IPython's module for display, if this is the kernel of a notebook."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return sys.modules.get("IPython.display") if hasattr(shell, "kernel") else None


class Progress:
    """`wanted` is the option `progress`. By default, only the main thread shows a line, so that lines do not mix."""

    def __init__(self, verb: str, wanted: bool | Callable[[str], object] | None) -> None:
        self._verb = verb
        self._wanted = wanted
        self._start = time.monotonic()
        self._news = "working"
        self._display: Any = None
        self._is_on_terminal = False

    def __call__(self, news: str | None) -> None:
        if is_abandoned.get()():
            raise KeyboardInterrupt
        seconds = time.monotonic() - self._start
        self._news = news or self._news
        line = f"{self._verb}, {seconds:.0f} s: {self._news}"
        if callable(self._wanted):
            self._wanted(line)
            return
        is_wanted = threading.current_thread() is threading.main_thread() if self._wanted is None else self._wanted
        if not is_wanted or seconds < _SECONDS_BEFORE_SHOWING:
            return
        if notebook := _notebook():
            shown = {"text/plain": line.replace("Ctrl-C", "An interrupt")}
            if self._display is None:
                self._display = notebook.display(shown, raw=True, display_id=True)
            else:
                self._display.update(shown, raw=True)
        elif sys.stderr is not None and sys.stderr.isatty():
            self._is_on_terminal = True
            print(f"\r\x1b[K{line[: shutil.get_terminal_size().columns - 1]}", end="", file=sys.stderr, flush=True)
        elif self._wanted:
            print(line, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._display is not None:
            self._display.update({"text/plain": ""}, raw=True)
        if self._is_on_terminal:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
