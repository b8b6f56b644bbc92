"""The file of a sweep: a first line that says what it is, and then one line of JSON for each finished task."""

import json
import os
from pathlib import Path
from typing import Any

_HEADING = b'{"format": "shirshov sweep 1"}\n'


class Journal:
    """Lines are only ever added, so a crash can spoil the last one alone. Without a file it keeps nothing."""

    def __init__(self, file: str | os.PathLike[str] | None) -> None:
        self._path = None if file is None else Path(file).absolute()
        self._entries: dict[str, Any] = {}
        if self._path is None:
            return
        with self._path.open("a+b") as stream:
            stream.seek(0)
            first = last = stream.readline()
            if not _HEADING.startswith(first):
                raise ValueError(f"{file} is not the file of a sweep, and was left as it is; name another")
            if first != _HEADING:
                stream.write(_HEADING[len(first) :])
                return
            for last in stream:
                try:
                    entry = json.loads(last)
                    self._entries[entry["task"]] = entry["value"]
                except (ValueError, KeyError, TypeError):
                    continue
            if not last.endswith(b"\n"):
                stream.write(b"\n")

    def get(self, task: str) -> Any:
        """What was last added for the task, or `None`."""
        return self._entries.get(task)

    def add(self, task: str, value: Any) -> None:
        if self._path is not None:
            with self._path.open("ab") as stream:
                stream.write(json.dumps({"task": task, "value": value}).encode() + b"\n")
