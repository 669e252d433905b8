"""A solution file, with its events and its path as arrays."""

from __future__ import annotations

import json
import os
import tempfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._host import Host, shared
from ._table import Columns, read_columns

Floats = NDArray[np.float64]
Status = Literal["optimal", "feasible", "estimate", "failed"]


@dataclass(frozen=True, eq=False)
class Events:
    """A row for each departure, target, flyby, impulse and drop, with the state just after it, in ICRF axes."""

    step: NDArray[np.int64]
    kind: NDArray[np.str_]
    utc: NDArray[np.str_]
    tdb_s: Floats
    centre: NDArray[np.str_]
    position_km: Floats
    velocity_km_s: Floats
    mass_kg: Floats
    delta_v_km_s: Floats


@dataclass(frozen=True, eq=False)
class Trajectory:
    """A row for each sample of the path, in ICRF axes about `centre`. The costates are in the solution file's units."""

    step: NDArray[np.int64]
    utc: NDArray[np.str_]
    tdb_s: Floats
    centre: NDArray[np.str_]
    engine: NDArray[np.str_]
    position_km: Floats
    velocity_km_s: Floats
    mass_kg: Floats
    thrust_n: Floats
    position_costate: Floats
    velocity_costate: Floats
    mass_costate: Floats


class Solution:
    """The result of a solve. `document` is the whole of solution.json; see docs/solution-file.md."""

    def __init__(self, text: str, host: Host = shared, plugins: Path | None = None) -> None:
        self._text = text
        self._host = host
        self._plugins = [] if plugins is None else [f"--plugins={plugins}"]
        self.document: dict[str, Any] = json.loads(text)

    @classmethod
    def load(cls, file: str | os.PathLike[str], host: Host = shared) -> Solution:
        """Reads a solution file without judging it; `verify` does that."""
        try:
            solution = cls(Path(file).read_text(encoding="utf-8-sig"), host)
        except (OSError, ValueError) as error:
            raise InputError(f"{file} cannot be read as a solution: {error}") from None
        if not isinstance(solution.document, dict) or not {"status", "events", "arcs"} <= solution.document.keys():
            raise InputError(f"{file} is not a solution")
        return solution

    def save(self, file: str | os.PathLike[str]) -> Path:
        """Writes the file as the host wrote it, and returns its absolute path."""
        Path(file).write_bytes(self._text.encode())
        return Path(file).absolute()

    def __repr__(self) -> str:
        return (
            f"Solution(status={self.status!r}, final_mass_kg={self.final_mass_kg}, "
            f"delta_v_km_s={self.delta_v_km_s}, duration_days={self.duration_days})"
        )

    @property
    def status(self) -> Status:
        status: Status = self.document["status"]
        return status

    @property
    def final_mass_kg(self) -> float | None:
        return self._total("finalMassKg")

    @property
    def delta_v_km_s(self) -> float | None:
        return self._total("totalDeltaVKmS")

    @property
    def duration_days(self) -> float | None:
        return self._total("durationDays")

    def _total(self, key: str) -> float | None:
        value = self.document[key]
        return None if value is None else float(value)

    @cached_property
    def events(self) -> Events:
        """The mass is NaN if the mission has none, and the delta-v is zero but for an impulse."""
        rows = self.document["events"]

        def vectors(key: str) -> Floats:
            return np.array([row.get(key, [0, 0, 0]) for row in rows], dtype=np.float64).reshape(-1, 3)

        return Events(
            step=np.array([row["step"] for row in rows], dtype=np.int64),
            kind=np.array([row["kind"] for row in rows], dtype=np.str_),
            utc=np.array([row["utc"] for row in rows], dtype=np.str_),
            tdb_s=np.array([row["tdbSeconds"] for row in rows], dtype=np.float64),
            centre=np.array([row["centre"] for row in rows], dtype=np.str_),
            position_km=vectors("positionKm"),
            velocity_km_s=vectors("velocityKmS"),
            mass_kg=np.array([row["massKg"] for row in rows], dtype=np.float64),
            delta_v_km_s=vectors("deltaVKmS"),
        )

    @cached_property
    def trajectory(self) -> Trajectory:
        """The host flies the solution again on first use. An estimate or a failure raises NotSolvedError."""
        with tempfile.TemporaryDirectory(prefix="stickney-") as scratch:
            written = json.loads(self.command("export", Path(scratch), "--export=csv"))
            table = read_columns(Path(written["files"][0]), text={"utc", "centre", "engine"})
        return Trajectory(
            step=table["step"].astype(np.int64),
            utc=table["utc"],
            tdb_s=table["tdb_s"],
            centre=table["centre"],
            engine=table["engine"],
            position_km=_vectors(table, "{}_km"),
            velocity_km_s=_vectors(table, "v{}_km_s"),
            mass_kg=table["mass_kg"],
            thrust_n=np.nan_to_num(_vectors(table, "u{}")) * table["thrust_n"][:, np.newaxis],
            position_costate=_vectors(table, "p{}"),
            velocity_costate=_vectors(table, "pv{}"),
            mass_costate=table["pm"],
        )

    def command(self, name: str, folder: Path, *options: str) -> str:
        """Saves the solution in a folder, runs a command such as `report` on it there, and returns its JSON."""
        return self._host.run(name, str(self.save(folder / "solution.json")), "--json", *self._plugins, *options)


def _vectors(table: Columns, heading: str) -> Floats:
    return np.column_stack([table[heading.format(axis)] for axis in "xyz"])
