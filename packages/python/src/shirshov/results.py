"""The results of the verbs."""

from typing import Any

from .reply import Reply


class Result:
    """The fields of the command's JSON, as attributes."""

    def __init__(self, reply: Reply) -> None:
        self.reply = reply

    def __getattr__(self, name: str) -> Any:
        if name == "reply" or name not in self.reply.data:
            raise AttributeError(name)
        return self.reply.data[name]

    def _repr_latex_(self) -> str | None:
        return self.reply.latex


Ambiguities = Check = Classification = Completion = Counts = Equality = Integration = Reduction = Solution = Result


def result_of(reply: Reply) -> Result:
    return Result(reply)
