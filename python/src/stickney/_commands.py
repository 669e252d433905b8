"""The commands, with Python's types for their options."""

from __future__ import annotations

import datetime
import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InputError, NotSolvedError
from ._host import Host, Progress, shared
from ._solution import Floats, Solution
from ._table import Columns, read_columns

File = str | os.PathLike[str]
Mission = File | Mapping[str, Any]

_SWEEP_TEXT = {"status", "departure_utc", "pareto", "started_from", "solution", "reason", "solved_by"}


def solve(
    mission: Mission,
    *,
    set: Mapping[str, Any] | None = None,
    guess: Solution | File | None = None,
    until: str | None = None,
    effort: int | None = None,
    time_limit: float | str | None = None,
    threads: int | None = None,
    optimizer: str | None = None,
    kernels: Iterable[File] = (),
    plugins: File | None = None,
    out: File | None = None,
    progress: Progress | None = None,
    host: Host = shared,
) -> Solution:
    """Solves a mission file, or a dict with the same keys. The options are those of `stickney solve`.

    `time_limit` is in seconds if it is a number. `out` is a folder for solution.json and report.html; without it no
    file is kept. `progress` is called with each line that the command would print.
    """
    with tempfile.TemporaryDirectory(prefix="stickney-") as name:
        scratch = Path(name)
        file = _file(mission, scratch / "mission.json")
        options = _options(
            out=_absolute(out) or scratch,
            guess=guess.save(scratch / "guess.json") if isinstance(guess, Solution) else _absolute(guess),
            until=until,
            effort=effort,
            time_limit=time_limit,
            threads=threads,
            optimizer=optimizer,
            plugins=_absolute(plugins),
        )
        answer = host.ask(["solve", str(file), "--json", *options, *_overrides(set), *_kernels(kernels)], progress)
    if answer.code == 3 and answer.output:
        raise NotSolvedError(answer.complaint, Solution(answer.output, host, _absolute(plugins)))
    return Solution(answer.checked(), host, _absolute(plugins))


def verify(solution: Solution | File, *, host: Host = shared) -> list[dict[str, Any]]:
    """Recomputes the certificate and returns its checks. A solution that fails them raises NotSolvedError."""
    if isinstance(solution, Solution):
        with tempfile.TemporaryDirectory(prefix="stickney-") as scratch:
            output = solution.command("verify", Path(scratch))
    else:
        output = host.run("verify", str(_absolute(solution)), "--json")
    checks: list[dict[str, Any]] = json.loads(output)["checks"]
    return checks


def sweep(
    study: File,
    out: File,
    *,
    set: Mapping[str, Any] | None = None,
    until: str | None = None,
    time_limit: float | str | None = None,
    threads: int | None = None,
    kernels: Iterable[File] = (),
    plugins: File | None = None,
    progress: Progress | None = None,
    host: Host = shared,
) -> Columns:
    """Runs a study file into the folder `out`, or goes on with it there, and returns the columns of results.csv."""
    options = _options(
        out=_absolute(out), until=until, time_limit=time_limit, threads=threads, plugins=_absolute(plugins)
    )
    host.run("sweep", str(_absolute(study)), *options, *_overrides(set), *_kernels(kernels), progress=progress)
    return read_columns(Path(out, "results.csv"), _SWEEP_TEXT)


def state(
    body: str, at: str | datetime.date, *, centre: str = "sun", kernels: Iterable[File] = (), host: Host = shared
) -> tuple[Floats, Floats]:
    """A body's position in km and velocity in km/s, in ICRF axes. A date is UTC unless it says otherwise."""
    options = _options(at=at if isinstance(at, str) else _plain(at), centre=centre)
    found = json.loads(host.run("state", "--json", *options, *_kernels(kernels), "--", body))
    return np.array(found["positionKm"], dtype=np.float64), np.array(found["velocityKmS"], dtype=np.float64)


def _file(mission: Mission, scratch: Path) -> Path:
    if not isinstance(mission, Mapping):
        return Path(mission).absolute()
    scratch.write_text(_json({"format": 1, **mission}, indent=2), encoding="utf-8")
    return scratch


def _absolute(file: File | None) -> Path | None:
    """The host stays in the folder where it started, whatever Python's working folder is now."""
    return None if file is None else Path(file).absolute()


def _options(**values: object) -> list[str]:
    return [f"--{name.replace('_', '-')}={value}" for name, value in values.items() if value is not None]


def _kernels(files: Iterable[File]) -> list[str]:
    return [f"--kernel={_absolute(file)}" for file in ([files] if isinstance(files, str) else files)]


def _overrides(changes: Mapping[str, Any] | None) -> list[str]:
    """Text goes as it would be typed after --set, and anything else as JSON."""
    return [
        f"--set={path}={value if isinstance(value, str) else _json(value)}" for path, value in (changes or {}).items()
    ]


def _json(value: object, indent: int | None = None) -> str:
    try:
        return json.dumps(value, default=_plain, allow_nan=False, ensure_ascii=False, indent=indent)
    except (TypeError, ValueError) as error:
        raise InputError(f"the mission cannot be written down: {error}") from None


def _plain(value: object) -> object:
    """What JSON has in place of a Python type."""
    if isinstance(value, os.PathLike):
        return str(Path(value).absolute())
    if isinstance(value, datetime.datetime) and value.tzinfo is not None:
        return value.astimezone(datetime.timezone.utc).replace(tzinfo=None).isoformat()
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, np.datetime64):
        return str(value)
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"a {type(value).__name__} is no number, text, date, path, list or dict")
