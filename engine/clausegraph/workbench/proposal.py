"""A change to the rules that is made on the page: as an overlay's files, and as a rule set to try."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausegraph import api
from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.files.documents import parse_document
from clausegraph.files.located import require_mapping, text_at
from clausegraph.rules import draft
from clausegraph.rules.assembly import with_overlay
from clausegraph.rules.layer import MANIFEST, Layer
from clausegraph.rules.model import Table
from clausegraph.rules.reader import read_rules
from clausegraph.rules.ruleset import RuleSet
from clausegraph.rules.writer import section_of

NAME = "proposal"


@dataclass(frozen=True)
class Proposal:
    """The files are the whole of it, so what is tried is what is downloaded."""

    base: RuleSet
    title: str
    rules_text: str

    def files(self, parent: str) -> dict[str, str]:
        return {MANIFEST: draft.manifest_text(NAME, parent, self.title), draft.RULES_FILE: self.rules_text}

    def edition(self) -> api.Edition:
        path = Path(NAME, draft.RULES_FILE)
        definitions = read_rules(parse_document(self.rules_text, str(path)), path, NAME, table_texts={})
        manifest = {"kind": "overlay"} | ({"title": self.title} if self.title else {})
        layer = Layer(NAME, Path(NAME), manifest, {each.name: each for each in definitions})
        return api.Edition(with_overlay(self.base, layer))


def proposal_in(body: Mapping[str, Any], base: RuleSet) -> Proposal:
    """Only formulas and cells can be changed, so no request names a file."""
    place = Place(path="proposal")
    written = require_mapping(body.get("proposal"), place)
    entries = []
    for name, stated in require_mapping(written.get("changes", {}), place).items():
        definition, stated = base.definition(name), require_mapping(stated, place)
        is_table = isinstance(definition, Table)
        allowed = ["rows"] if is_table else list(draft.editable_keys(base, definition))
        if others := [key for key in stated if key not in allowed]:
            raise InputError(
                f"{quoted(others[0])} of {name} cannot be changed here.",
                place,
                f"Change {listing(allowed, 'or')}.",
            )
        entries.append((definition, "table_changes" if is_table else section_of(definition), stated))
    if not entries:
        raise InputError(
            "Nothing has been changed yet.", place, "Change a formula or a table cell in the rule book."
        )
    return Proposal(base, text_at(written, "title", place), draft.rules_text(entries))
