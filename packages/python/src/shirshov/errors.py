"""The exceptions that Shirshov raises."""


class ShirshovError(Exception):
    """The base of the other exceptions. It is raised itself for a fault in Shirshov or in a plug-in."""


class InputError(ShirshovError, ValueError):
    """Bad input. Its text shows the cause, and the line with a caret under the place.

    Attributes:
        cause: What is wrong.
        source: The name of the file or the argument in which it is, or None if it has no place.
        line: The line in that source, from 1.
        column: The column in that line, from 1.
        option: The keyword argument that is wrong or that would put it right, if there is one.
    """

    def __init__(
        self,
        message: str,
        cause: str | None = None,
        source: str | None = None,
        line: int | None = None,
        column: int | None = None,
        option: str | None = None,
    ) -> None:
        super().__init__(message)
        self.cause = message if cause is None else cause
        self.source = source
        self.line = line
        self.column = column
        self.option = option


class LimitError(ShirshovError):
    """A limit, such as `timeout`, was reached by a verb whose result cannot say "undecided", such as `reduce`."""


class ProcessError(ShirshovError, RuntimeError):
    """The Shirshov process could not be started, or it ended before it answered. The next call starts a new one."""
