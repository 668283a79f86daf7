"""Whether a picture can be made, asked before the work that it would show."""

from pathlib import Path

from wcgref.errors import ArgumentError, FormatError
from wcgref.runtime.extras import require

MAX_DRAWN = 1000


def check_picture(path: Path | None, vertices: int = 0) -> None:
    if path is None:
        return
    if path.suffix.lower() not in (".svg", ".png", ".pdf"):
        raise ArgumentError(f"cannot draw to {path}: the name must end in .svg, .png or .pdf")
    if vertices > MAX_DRAWN:
        raise ArgumentError(f"pictures go up to {MAX_DRAWN} vertices, got {vertices}")
    if not path.parent.is_dir():
        raise FormatError(f"cannot write {path}: there is no folder {path.parent}")
    require("plot")
