"""What the Shirshov process says to one question, before it becomes a result."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from .errors import InputError

if TYPE_CHECKING:
    from .theory import Theory

Forms = Mapping[str, str]


class Reply:
    """The answer to one question.

    Attributes:
        verb: The verb that was asked.
        data: What the command prints with --json.
        exit_code: The command's exit code: 0 for success, 1 for refuted, unequal or not regular, and 3 for undecided.
        notes: What the command says on standard error.
        interrupted: Whether the work was stopped by an interrupt, so that this is only what it had found by then.
        options: The keyword arguments of the question.
        setting: The parameters, generators, operators and product of the theory, if there was one.
    """

    def __init__(
        self,
        verb: str,
        data: dict[str, Any],
        exit_code: int = 0,
        notes: Iterable[str] = (),
        forms: Forms | Callable[[], Forms] | None = None,
        setting: dict[str, Any] | None = None,
        interrupted: bool = False,
        options: dict[str, Any] | None = None,
        theory: Theory | str | None = None,
    ) -> None:
        """`forms` may be a function, which is called when one is first wanted. `theory` may say why there is none."""
        self.verb = verb
        self.data = data
        self.exit_code = exit_code
        self.notes = tuple(notes)
        self.setting = setting
        self.interrupted = interrupted
        self.options = options or {}
        self._forms = forms or {}
        self._theory = theory
        self._lock = threading.Lock()

    @property
    def forms(self) -> Forms:
        """The answer as the command prints it, under "text" and "latex"."""
        if callable(self._forms):
            with self._lock:
                if callable(self._forms):
                    self._forms = self._forms()
        return self._forms

    def form(self, key: str) -> str | None:
        return self.forms.get(key)

    @property
    def latex(self) -> str | None:
        """What the command prints with --latex, or None if a limit left nothing to typeset."""
        return self.form("latex")

    @property
    def text(self) -> str:
        """What the command prints."""
        text = self.form("text")
        return json.dumps(self.data, ensure_ascii=False, indent=2) if text is None else text

    @property
    def theory(self) -> Theory | None:
        """The theory that `complete`, `dual` or `identities` has made."""
        if isinstance(self._theory, str):
            raise InputError(self._theory)
        return self._theory

    def __reduce__(self) -> tuple[object, ...]:
        told = (self.verb, self.data, self.exit_code, self.notes, self.forms, self.setting, self.interrupted)
        return Reply, (*told, self.options, self._theory)
