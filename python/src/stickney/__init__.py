"""Spacecraft trajectory optimisation with Stickney. See docs/python.md."""

from ._commands import Mission, solve, state, sweep, verify
from ._errors import HostError, InputError, NotSolvedError, StickneyError
from ._host import Host
from ._solution import Events, Solution, Trajectory

__all__ = [
    "Events",
    "Host",
    "HostError",
    "InputError",
    "Mission",
    "NotSolvedError",
    "Solution",
    "StickneyError",
    "Trajectory",
    "solve",
    "state",
    "sweep",
    "verify",
]
