"""Zip files: a job with its tables, or an overlay's folder."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place
from clausegraph.files.sources import last_name

_MOST_FILES = 200


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def unzipped(content: bytes, name: str) -> dict[str, bytes]:
    """By last name, as uploads are. Nothing is written to the disk."""
    place, files = Place(name), {}
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                each for each in archive.infolist() if not each.is_dir() and "__MACOSX" not in each.filename
            ]
            if len(members) > _MOST_FILES or sum(each.file_size for each in members) > limits.FILE_BYTES:
                raise InputError(
                    "It holds too much to be one job.", place, "Unzip it, and open the job's own files."
                )
            for member in members:
                if last_name(member.filename) in files:
                    cause = f"It holds two files named {last_name(member.filename)}."
                    raise InputError(cause, place, "Unzip it, and open the job's own files.")
                files[last_name(member.filename)] = archive.read(member)
    except (zipfile.BadZipFile, zlib.error, NotImplementedError, RuntimeError, EOFError, ValueError):
        raise InputError(
            "It cannot be read as a zip file.", place, "Unzip it, and open the files inside."
        ) from None
    return files


def at_their_paths(project: Any, files: Mapping[str, bytes]) -> dict[str, bytes]:
    """Each file where the project looks for it, if that lies within the project's folder."""
    paths = {name: name for name in files}
    for text in _texts(project):
        path = PurePosixPath(text.strip().replace("\\", "/"))
        if path.name in files and not path.is_absolute() and ".." not in path.parts and ":" not in text:
            paths[path.name] = str(path)
    return {paths[name]: content for name, content in files.items() if name not in ("", "..")}


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping | list):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _texts(each)
