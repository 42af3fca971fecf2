"""File names that mean the same on every system, since projects travel between them."""

import re
from pathlib import Path

from clausegraph.errors import InputError, Place, quoted

# Windows takes these for devices, in any folder and with any extension.
_DEVICE = re.compile(r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\..*)?", re.IGNORECASE)
_FORBIDDEN = re.compile(r'[<>:"|?*\\\x00-\x1f]')
_DRIVE = re.compile(r"^(//\?/)?([A-Za-z]:)?")


def portable(name: str) -> str:
    """A path as written on any system, in the form that all of them read."""
    return name.replace("\\", "/")


def require_allowed(name: str, place: Place) -> None:
    """Refuse the name of one file or folder, if Windows would refuse it or take it for another."""
    if name in ("", ".", ".."):
        return
    if device := _DEVICE.fullmatch(name):
        fault, fix = f"Windows keeps {device[1].upper()} for a device", "Choose another name."
    elif forbidden := _FORBIDDEN.search(name):
        if forbidden[0] < " ":
            fault = "it holds a control character"
            fix = (
                "In double quotes, \\t and \\n are such characters: write a path in single quotes, or with /."
            )
        else:
            fault, fix = f"Windows does not allow {forbidden[0]} in a name", "Choose a name without it."
    elif name.endswith((".", " ")):
        fault, fix = "Windows drops a dot or a space at the end", "Choose a name without it."
    else:
        return
    raise InputError(f"{quoted(name)} cannot name a file or folder: {fault}.", place, fix)


def require_allowed_file(path: Path) -> None:
    """The folders above it exist already, so their names are not ours to judge."""
    require_allowed(path.name, Place(str(path)))


def written_path(name: str, place: Place) -> str:
    """A path that is written in a user's file, made portable, with every part of it checked."""
    for part in _DRIVE.sub("", portable(name)).split("/"):
        require_allowed(part, place)
    return portable(name)
