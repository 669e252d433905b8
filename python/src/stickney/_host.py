"""A warm `stickney serve` process."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import IO, Any

from ._errors import HostError, InputError, NotSolvedError, StickneyError
from ._launcher import find_launcher

Progress = Callable[[str], object]

_PREFIX = "stickney: "
_ERRORS: dict[int, type[StickneyError]] = {2: InputError, 3: NotSolvedError}

# A solve stops within a second or so. A host that takes longer than this is killed, and the next call starts another.
_STOPPING_SECONDS = 10


@dataclass(frozen=True)
class Answer:
    """A command's exit code, its standard output, and the lines of its standard error."""

    code: int
    output: str
    log: list[str]

    @property
    def complaint(self) -> str:
        """The last error message, which may have several lines."""
        starts = [i for i, line in enumerate(self.log) if line.startswith(_PREFIX)]
        return "\n".join(self.log[starts[-1] if starts else 0 :]).removeprefix(_PREFIX)

    def checked(self) -> str:
        """The output of a command that succeeded."""
        if self.code != 0:
            raise _ERRORS.get(self.code, HostError)(self.complaint)
        return self.output


class _Process:
    """The pipes of one host. A thread reads them, so that Ctrl-C never falls in the middle of a message."""

    def __init__(self, command: Sequence[str]) -> None:
        try:
            # Apart from the terminal's process group, so that Ctrl-C reaches Python alone.
            self.popen = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            raise HostError(f"{command[0]} cannot be run: {error.strerror}") from None
        self.owner = os.getpid()
        self.lines: queue.Queue[bytes] = queue.Queue()
        threading.Thread(target=self._read, args=[self.popen.stdout], daemon=True).start()

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            for line in stream:
                self.lines.put(line)
        self.lines.put(b"")

    def send(self, arguments: Sequence[str]) -> None:
        assert self.popen.stdin is not None
        # A host that has died is noticed by whoever waits for its answer.
        with contextlib.suppress(OSError):
            self.popen.stdin.write(json.dumps(list(arguments)).encode() + b"\n")
            self.popen.stdin.flush()

    def receive(self, timeout: float) -> dict[str, Any]:
        line = self.lines.get(timeout=timeout)
        if not line.endswith(b"\n"):
            raise HostError(f"the host ended with code {self.popen.wait()}; its standard error may say why")
        message: dict[str, Any] = json.loads(line)
        return message

    def end(self, patience: float) -> None:
        assert self.popen.stdin is not None
        with contextlib.suppress(OSError):
            self.popen.stdin.close()
        try:
            self.popen.wait(patience)
        except subprocess.TimeoutExpired:
            self.popen.kill()
            self.popen.wait()


class Host:
    """One JVM, which starts at the first call and stays warm. It runs one command at a time.

    `home` is a clone or an unpacked archive. The module's functions share one host unless they are given another.
    """

    def __init__(self, home: str | os.PathLike[str] | None = None) -> None:
        self._home = home
        self._process: _Process | None = None
        self._turn = threading.Lock()

    def __enter__(self) -> Host:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def pid(self) -> int | None:
        """That of the JVM, while there is one."""
        return self._process.popen.pid if self._process else None

    def close(self) -> None:
        """Ends the JVM. A later call starts another."""
        process, self._process = self._process, None
        if process and process.owner == os.getpid():
            process.send([])
            process.end(_STOPPING_SECONDS)

    def run(self, *arguments: str, progress: Progress | None = None) -> str:
        """Runs any command of the command line, and returns its standard output. Give it absolute paths."""
        return self.ask(arguments, progress).checked()

    def ask(self, arguments: Sequence[str], progress: Progress | None = None) -> Answer:
        """The same, but returns a failure too. Any exception here, even KeyboardInterrupt, cancels the command."""
        if not arguments:
            raise InputError("no command is given")
        with self._turn:
            process = self._started()
            try:
                process.send(arguments)
                return _await_answer(process, progress)
            except BaseException:
                self._cancel(process)
                raise

    def _started(self) -> _Process:
        # After a fork the pipes are the parent's.
        if self._process is None or self._process.owner != os.getpid() or self._process.popen.poll() is not None:
            self.close()
            self._process = _Process([str(find_launcher(self._home)), "serve"])
        return self._process

    def _cancel(self, process: _Process) -> None:
        """Leaves the host idle, or else ended, as after a second Ctrl-C."""
        idle = False
        try:
            process.send([])
            while not idle and process.popen.poll() is None:
                idle = "exit" in process.receive(_STOPPING_SECONDS)
        except (queue.Empty, HostError):
            pass
        finally:
            if not idle:
                self._process = None
                process.end(0)


def _await_answer(process: _Process, progress: Progress | None) -> Answer:
    log: list[str] = []
    while True:
        try:
            # On Windows, Ctrl-C does not end a wait that has no limit.
            message = process.receive(0.2)
        except queue.Empty:
            continue
        if "exit" in message:
            return Answer(message["exit"], message["output"], log)
        line = message["log"]
        log.append(line)
        if progress:
            progress(line)
        elif line.startswith(_PREFIX + "warning: ") or "] warning: " in line:
            print(line, file=sys.stderr)


shared = Host()
atexit.register(shared.close)
