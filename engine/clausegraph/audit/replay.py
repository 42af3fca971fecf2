"""Recomputes a saved record from its own inputs, and says what has changed since."""

import json
import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausegraph import limits
from clausegraph.errors import ClausegraphError, InputError, Place, listing, quoted
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import check_format, require_mapping
from clausegraph.files.schema import validate
from clausegraph.files.text import read_text
from clausegraph.project.coercion import coerce
from clausegraph.project.model import Project, Supplied
from clausegraph.record.record import Record
from clausegraph.record.serialise import RECORD_FORMAT, seal_of
from clausegraph.rules.assembly import load_rule_set
from clausegraph.rules.describe import digest_of
from clausegraph.rules.layer import bundled_manifests
from clausegraph.rules.ruleset import RuleSet
from clausegraph.version import __version__

# Processors differ in the last bits of a power or a logarithm.
_TOLERANCE = 1e-11
# A rule may be reworded without changing, so these are compared only to find the edit in a broken record.
_WORDING = frozenset(("title", "case", "readings", "message", "rule_set", "overlays"))


@dataclass(frozen=True)
class Verification:
    edited: bool
    changed_rules: list[str]
    first_difference: str
    steps: int
    made_by: str

    @property
    def matches(self) -> bool:
        return not (self.edited or self.changed_rules or self.first_difference)

    def __str__(self) -> str:
        if self.matches:
            return (
                f"The record matches: its {self.steps} steps recompute from its inputs, under the same rules."
            )
        lines = ["The record was edited after it was written."] * self.edited
        if self.changed_rules:
            lines.append(f"A rule has changed since the record was written: {listing(self.changed_rules)}.")
        if not lines:
            lines.append(
                f"The record is intact and its rules are the same, but version {self.made_by} computed otherwise."
            )
        if self.first_difference:
            return "\n".join([*lines, f"First difference: {self.first_difference}"])
        outside = (
            " The edit is in the title block, notes or origins, or an input that nothing uses." * self.edited
        )
        return "\n".join([*lines, f"No step's value differs.{outside}"])


def verify(source: Path | Mapping[str, Any], overlays: Sequence[str] = ()) -> Verification:
    place = Place("" if isinstance(source, Mapping) else str(source))
    saved = require_mapping(source if isinstance(source, Mapping) else _read(source), place)
    check_format(saved, place, RECORD_FORMAT)
    if "steps" not in saved and "rule_digests" not in saved:
        raise InputError(
            "This is not a calculation record.",
            place,
            "Make one with: clausegraph calc PROJECT -o record.json",
        )
    try:
        validate(saved, "record", place.file, InputError)
    except InputError as error:
        return Verification(True, [], f"{error.place.path or 'the record'}: {error.cause}", 0, "")
    first, *rest = (_locate(name, place, overlays) for name in saved["sources"])
    rules = load_rule_set(first, place, overlays=rest)
    digests = saved["rule_digests"].items()
    changed = [
        name
        for name, digest in digests
        if name not in rules.definitions or digest_of(rules.definitions[name]) != digest
    ]
    made_by = saved["versions"].get("clausegraph", "")
    is_sealed = seal_of(saved) == saved["digest"]
    # Wording may improve between releases, so an intact record from another is held to its values alone.
    is_exact = not changed and (made_by == __version__ or not is_sealed)
    try:
        difference = next(
            _differences(
                saved,
                Record(_project(saved, rules, place)).to_dict(),
                is_exact,
                _WORDING if is_sealed else frozenset(),
            ),
            "",
        )
    except ClausegraphError as error:
        difference = f"it cannot be recomputed. {error.cause}"
    edited = not is_sealed or (is_exact and bool(difference))
    return Verification(edited, changed, difference, len(saved["steps"]), made_by)


def _read(path: Path) -> Any:
    def finite(text: str) -> float:
        if not math.isfinite(number := float(text)):
            raise ValueError(f"{text} is not a finite number")
        return number

    try:
        return json.loads(read_text(path, limits.RECORD_BYTES), parse_constant=finite, parse_float=finite)
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"This is not a JSON record: {error}.",
            Place(str(path)),
            "Make one with: clausegraph calc PROJECT -o record.json",
        ) from None


def _locate(name: str, place: Place, overlays: Sequence[str]) -> str:
    """A bundled name, or an overlay's folder: as named now, where it was, or beside the record."""
    if name in bundled_manifests():
        return name
    folder, last = Path(place.file).parent, Path(name).name
    named = [each for each in overlays if Path(each).name == last] or list(overlays)[: len(overlays) == 1]
    for candidate in (*named, name, str(folder / name), str(folder / last)):
        if os.path.isdir(candidate):
            return str(candidate)
    raise InputError(
        f"The record used the overlay at {quoted(name)}, which is not there.",
        place,
        "Name it with --overlay.",
    )


def _project(saved: Mapping[str, Any], rules: RuleSet, place: Place) -> Project:
    project = Project(rules, place, saved["title"], saved["locality"])
    project.entries = {scope: dict.fromkeys(labels, place) for scope, labels in saved["entries"].items()}
    project.confirmed = dict(saved.get("confirmed", {}))
    for entry in (*saved["inputs"], *saved["given"]):
        definition = rules.inputs.get(entry["name"]) or rules.rules.get(entry["name"])
        if definition is None or entry.get("origin") == "default":
            continue
        value = getattr(definition, "words", {}).get(str(entry["value"]))
        if target := getattr(definition, "refers_to", ""):
            if (value := str(entry["value"])) not in project.entries.get(target, ()):
                raise InputError(f"There is no {target} {quoted(value)}.")
        elif value is None:
            value = coerce(domain_of(rules, definition), entry["value"], place, rules.name)
        labels = tuple(entry["scope"].get(scope, "") for scope in definition.per)
        project.supplied.setdefault(definition.name, {})[labels] = Supplied(
            value, entry.get("origin", "given"), place, entry.get("evidence")
        )
    return project


def _same(one: Any, other: Any) -> bool:
    if type(one) in (int, float) and type(other) in (int, float):
        return abs(one) < 1e300 and math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=1e-13)
    return bool(one == other)


def _compared(path: str, saved: Any, fresh: Any) -> Iterator[str]:
    """Where what was saved differs from what is found now."""
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in saved:
            yield from _compared(f"{path}.{key}", saved[key], fresh.get(key))
    elif not _same(saved, fresh):
        yield f"{path} is {quoted(saved)} in the record, but {'absent' if fresh is None else quoted(fresh)} when recomputed."


def _differences(
    saved: Mapping[str, Any], fresh: Mapping[str, Any], is_exact: bool, skipped: frozenset[str]
) -> Iterator[str]:
    steps = {step["id"]: step for step in fresh["steps"]}
    for step in saved["steps"]:
        found = steps.get(step["id"], {})
        if not found and not is_exact:
            continue
        for field in ("value", *(key for key in step if is_exact and key not in skipped)):
            yield from _compared(
                f"step {step['id']} ({step['clause']}): its {field}", step[field], found.get(field)
            )
    yield from _compared("results", saved["results"], fresh["results"])

    def identity(check: Mapping[str, Any]) -> str:
        return ".".join([*(check[scope] for scope in saved["entries"] if scope in check), check["id"]])

    checks = {identity(check): check for check in fresh["checks"]}
    for check in saved["checks"]:
        yield from _compared(
            f"check {identity(check)}",
            {key: check[key] for key in check if key == "status" or (is_exact and key not in skipped)},
            checks.get(identity(check)),
        )
    for key in ("steps", "checks", "reminders", "unconfirmed") if is_exact else ():
        if len(saved[key]) != len(fresh[key]):
            yield f"the record has {len(saved[key])} {key}, but {len(fresh[key])} when recomputed."
