"""Stickney's CSV files as arrays."""

from __future__ import annotations

import csv
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Columns = dict[str, NDArray[Any]]


def read_columns(file: Path, text: Collection[str]) -> Columns:
    """By heading. A column of numbers is of floats, with NaN for an empty cell; any other, or one named, is of text."""
    with file.open(encoding="utf-8", newline="") as stream:
        headings, *rows = csv.reader(stream)
    return {name: _column([row[i] for row in rows], name in text) for i, name in enumerate(headings)}


def _column(cells: list[str], is_text: bool) -> NDArray[Any]:
    if not is_text:
        try:
            return np.array([float(cell) if cell else np.nan for cell in cells])
        except ValueError:
            pass
    return np.array(cells, dtype=np.str_)
