"""From a request's JSON to a project. A request names files and rule sets, but never reaches the disk."""

import base64
import binascii
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from clausegraph import api
from clausegraph.errors import InputError, Place, quoted, suggest
from clausegraph.files.located import require_mapping, text_at, texts_at
from clausegraph.files.sources import last_name
from clausegraph.project.model import Project
from clausegraph.project.reader import with_header_keys
from clausegraph.rules.assembly import edition_named
from clausegraph.rules.layer import bundled_names


class Library:
    """The rule sets on offer: those bundled, and the overlay folders named when the server was started."""

    def __init__(self, folders: Sequence[str] = ()) -> None:
        self.overlays = {name: name for name in bundled_names("overlay")} | {
            last_name(each): each for each in folders
        }
        self._load = lru_cache(maxsize=32)(api.load)

    def edition(self, name: str, overlays: Sequence[str] = ()) -> api.Edition:
        head, *tail = name.split("+")
        if not (known := edition_named(head)):
            raise InputError(
                f"Unknown edition {quoted(head)}.", Place(path="edition"), suggest(head, api.editions())
            )
        for each in (*tail, *overlays):
            if last_name(each) not in self.overlays:
                fix = "To use a folder of your own, start with: clausegraph serve --overlay FOLDER"
                raise InputError(f"The overlay {quoted(each)} is not on offer.", Place(path="overlays"), fix)
        return self._load(known, tuple(self.overlays[last_name(each)] for each in (*tail, *overlays)))

    def project(self, body: Mapping[str, Any], edition: str = "") -> Project:
        document = dict(
            with_header_keys(require_mapping(body.get("project"), Place(path="project")), Place())
        )
        rules = self.edition(
            edition or text_at(document, "edition", Place()), texts_at(document, "overlays", Place())
        )
        document.pop("overlays", None)
        files = require_mapping(body.get("files", {}), Place(path="files"))
        return api.open_project(
            document, rules, files={last_name(name): decoded(each) for name, each in files.items()}
        )


def decoded(content: object) -> bytes:
    try:
        return base64.b64decode(str(content), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("A file's content is not base64.", fix="Upload it again.") from None
