"""The one place where a file becomes text."""

import codecs
from pathlib import Path

from clausegraph import limits
from clausegraph.errors import InputError, Place
from clausegraph.files.names import require_allowed_file


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    require_allowed_file(path)
    place = Place(str(path))
    try:
        if path.is_dir():
            raise InputError("This is a folder.", place, "Name a file.")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("There is no such file.", place, "Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        raise InputError(
            f"The file cannot be read ({error}).", place, "Close any program that has it open."
        ) from None
    if len(content) > limit:
        raise InputError(f"The file is over the limit of {limit // 10**6} MB.", place, "Use a smaller one.")
    return content


def decode(content: bytes, place: Place) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252, with line endings made uniform."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError("This is not a text file in a known encoding.", place, "Save it as UTF-8.")


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), Place(str(path)))
