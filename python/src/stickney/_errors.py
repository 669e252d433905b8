"""The exceptions, one for each exit code of the command line."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._solution import Solution


class StickneyError(Exception):
    """The base of the others."""


class InputError(StickneyError, ValueError):
    """A mistake in a mission, a file or an option."""


class HostError(StickneyError):
    """The host did not start or has died, or a plug-in is at fault."""


class NotSolvedError(StickneyError):
    """No certified solution. After a solve, `solution` holds the best rung reached, which serves as a guess."""

    def __init__(self, message: str, solution: Solution | None = None) -> None:
        super().__init__(message)
        self.solution = solution
