"""One Shirshov process. packages/shirshov/src/serve/protocol.ts describes what is said to it."""

import contextlib
import itertools
import json
import os
import select
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from collections.abc import Callable
from typing import Any

from . import _locate
from .errors import ProcessError

Message = dict[str, Any]

PROTOCOL = 1
_SECONDS_TO_START = 60.0
#: A process that does not heed an interrupt within this time is ended, unless it has something to keep.
_SECONDS_TO_STOP = 2.0
_SECONDS_BETWEEN_TICKS = 1.0

#: The one series of numbers for requests and theories.
numbers = itertools.count(1)


class Process:
    """A Node process and its pipes. Only the holder of `lock` may talk to it."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        #: The handles of the theories that it has been sent.
        self.theories: set[int] = set()
        self._released: deque[int] = deque()
        self._is_pressing = False
        self._unread = bytearray()
        self._searched = 0
        self._child: subprocess.Popen[bytes] | None = None
        self.ended = False

    def start(self) -> None:
        command = _locate.command()
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115 (it lasts as long as the process)
        try:
            # In a group of its own, it does not get the signal that Ctrl-C or Jupyter sends to ours.
            self._child = child = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            self._errors.close()
            raise ProcessError(f"{command[0]} could not be started: {error}") from None
        assert child.stdin and child.stdout
        self._input, self._output = child.stdin, child.stdout
        advice = f"{command[-2]} may be of another version than this package. Build it, and install the package again."
        try:
            greeting = self._receive(_SECONDS_TO_START)
        except ProcessError as error:
            raise ProcessError(f"{error}\n{advice}") from None
        if greeting != {"kind": "ready", "protocol": PROTOCOL}:
            raise ProcessError(f"Shirshov did not answer as expected. {advice}")

    @property
    def is_running(self) -> bool:
        return not self.ended and self._child is not None and self._child.poll() is None

    def kill(self) -> None:
        """Any thread may call this. One that is waiting for an answer then gets a ProcessError."""
        self.ended = True
        if self._child is None:
            return
        if sys.platform != "win32" and self._child.poll() is None:
            # The command may be a script that has started Node as its own child.
            with contextlib.suppress(OSError):
                os.killpg(self._child.pid, signal.SIGKILL)
        self._child.kill()
        self._child.wait()

    def close(self) -> None:
        self.kill()
        self._close_files()

    def disown(self) -> None:
        """After a fork. The process is the parent's, and must see its input end when the parent does."""
        self.ended = True
        self.lock = threading.Lock()
        self._close_files()
        if self._child is not None:
            self._child.returncode = 0
            self._child = None

    def _close_files(self) -> None:
        if self._child is not None:
            for file in (self._child.stdin, self._child.stdout, self._errors):
                if file is not None:
                    file.close()

    def release(self, number: int, soon: bool = False) -> None:
        """Lets a theory or an answer go with the next message, or `soon` with one of its own.

        A finalizer may call this at any moment, so it never waits for the lock.
        """
        if not self.ended:
            self._released.append(number)
            self._is_pressing |= soon
            self.flush()

    def flush(self) -> None:
        """Tells of what was to be released soon, if the process is idle."""
        if self._is_pressing and self.lock.acquire(blocking=False):
            try:
                if self.is_running:
                    with contextlib.suppress(ProcessError):
                        self._send(self._with_released({}))
            finally:
                self.lock.release()

    def exchange(
        self, number: int, request: Message, on_progress: Callable[[str | None], None], keeps: bool = False
    ) -> Message:
        """Sends a request, and waits for its reply. While there is no news, `on_progress` gets None now and then.

        KeyboardInterrupt stops the work. If the work `keeps` what it has found, the reply is still returned.
        """
        line = self._with_released({"id": number, **request})
        is_sent, reply = False, None
        try:
            self._send(line)
            is_sent = True
            reply = self._reply(on_progress)
        except KeyboardInterrupt:
            if not is_sent:
                raise
            with contextlib.suppress(ProcessError):
                self._send({"interrupt": number})
                reply = self._reply(self._stopping(keeps))
            if not (keeps and reply and reply["kind"] == "answer"):
                self.release(number)
                raise
            reply["interrupted"] = True
        finally:
            # Without the reply, the next request would be out of step.
            if reply is None:
                self.close()
        return reply

    @staticmethod
    def _stopping(keeps: bool) -> Callable[[str | None], None]:
        deadline = time.monotonic() + _SECONDS_TO_STOP

        def on_progress(_: str | None) -> None:
            nonlocal deadline
            if time.monotonic() < deadline:
                return
            if not keeps:
                raise ProcessError("Shirshov did not stop.")
            print("Stopping, and keeping what was found. Interrupt again to give that up.", file=sys.stderr)
            deadline = float("inf")

        return on_progress

    def _with_released(self, message: Message) -> Message:
        self._is_pressing = False
        released = [self._released.popleft() for _ in range(len(self._released))]
        self.theories.difference_update(released)
        return {**message, "release": released} if released else message

    def _send(self, message: Message) -> None:
        rest = memoryview(json.dumps(message).encode() + b"\n")
        try:
            while rest:
                rest = rest[self._input.write(rest) :]
        except OSError:
            raise self._death() from None

    def _reply(self, on_progress: Callable[[str | None], None]) -> Message:
        while True:
            message = self._receive(_SECONDS_BETWEEN_TICKS)
            if message is None or message["kind"] == "progress":
                on_progress(None if message is None else message["text"])
            elif message["kind"] == "printed":
                print(message["text"], end="")
            else:
                return message

    def _receive(self, seconds: float) -> Message | None:
        while (end := self._unread.find(b"\n", self._searched)) < 0:
            self._searched = len(self._unread)
            # Windows cannot wait on a pipe, so there the read blocks until something comes.
            if sys.platform != "win32":
                waiter = select.poll()
                waiter.register(self._output, select.POLLIN)
                if not waiter.poll(1000 * seconds):
                    return None
            if not (chunk := self._output.read(1 << 16)):
                raise self._death()
            self._unread += chunk
        line = self._unread[: end + 1].decode(errors="replace")
        # Such as a certificate that was written to /dev/stdout.
        is_stray = not line.startswith('{"kind":')
        message: Message = {"kind": "printed", "text": line} if is_stray else json.loads(line)
        self._searched = 0
        del self._unread[: end + 1]
        return message

    def _death(self) -> ProcessError:
        assert self._child
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._child.wait(1)
        self.kill()
        code = self._child.returncode
        self._errors.seek(0)
        said = self._errors.read()[-2000:].decode(errors="replace").strip()
        how = f"with exit code {code}" if code >= 0 else f"by signal {-code} ({signal.strsignal(-code)})"
        last_words = f"\nIt said: {said}" if said else ""
        return ProcessError(
            f"The Shirshov process ended {how} before it answered. The next call starts a new one.{last_words}"
        )
