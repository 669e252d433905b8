"""Finds the launcher of a clone or of an unpacked archive."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from ._errors import HostError

_NAME = "stickney.cmd" if os.name == "nt" else "stickney"


def find_launcher(home: str | os.PathLike[str] | None) -> Path:
    """That in `home` or STICKNEY_HOME; else the one beside the folder that pip installed from; else one on the path."""
    named = home or os.environ.get("STICKNEY_HOME")
    if named:
        launcher = Path(named, _NAME).absolute()
        if not launcher.is_file():
            raise HostError(f"{named} holds no launcher '{_NAME}'")
        return launcher
    for launcher in _usual_places():
        if launcher.is_file():
            return launcher
    raise HostError("Stickney's launcher was not found; set STICKNEY_HOME to the clone or the unpacked archive")


def _usual_places() -> Iterator[Path]:
    try:
        # pip records there the folder that it installed from (PEP 610).
        origin = metadata.distribution("stickney").read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        origin = None
    if origin:
        url = urlparse(json.loads(origin)["url"])
        if url.scheme == "file":
            yield Path(url2pathname(url.path)).parent / _NAME
    on_path = shutil.which(_NAME)
    if on_path:
        yield Path(on_path)
