"""Moves an error that shows in a bundled file to the line of the user's file that caused it."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from clausegraph.errors import Place, RuleError
from clausegraph.files.bundled import bundled
from clausegraph.files.located import place_of
from clausegraph.rules.layer import Layer
from clausegraph.rules.model import Amendment, Definition, TableChange


def _is_bundled(place: Place) -> bool:
    return Path(place.file).is_relative_to(bundled("clauses"))


def in_users_file(
    error: RuleError, layers: Sequence[Layer], definitions: Mapping[str, Definition]
) -> RuleError:
    """`layers` are eldest first, and `definitions` are what they come to."""
    own = [layer for layer in layers if not _is_bundled(layer.place)]
    broken = _definition_at(error.place, definitions)
    if not own or not _is_bundled(error.place) or broken is None:
        return error
    ours = {name: each for layer in layers if layer not in own for name, each in layer.definitions.items()}
    for name in _causes(broken, definitions, error.cause):
        for layer in reversed(own):
            if name in layer.manifest.get("repeal", ()) and name not in definitions:
                cause = f"{name} is repealed, but {broken.name} ({broken.clause}) uses it."
                return RuleError(
                    cause,
                    place_of(layer.manifest, "repeal", layer.place),
                    f"Amend or repeal {broken.name} too.",
                )
            if name in layer.definitions:
                return _clash(layer.definitions[name], ours.get(name), broken, error)
    return error


def _clash(users: Definition, ours: Definition | None, broken: Definition, error: RuleError) -> RuleError:
    victim = f"{broken.name} ({broken.clause})"
    if users.name in getattr(broken, "args", ()):
        return RuleError(
            f"{users.name} is already an argument of {victim}.", users.place, "Give yours another name."
        )
    if ours is None or isinstance(users, Amendment | TableChange):
        cause = f"With this change, {victim} no longer fits. {error.cause}"
        return RuleError(cause, users.place, f"Change it back, or amend {broken.name} too.")
    cause = f"{users.name} already means “{ours.title}”, and {victim} cannot use yours in its place. {error.cause}"
    fix = "If yours is a new quantity, give it another name. To amend that one, add inherit: true."
    return RuleError(cause, users.place, fix)


def _definition_at(place: Place, definitions: Mapping[str, Definition]) -> Definition | None:
    """The last to begin at or above that line of its file."""
    above = [
        each
        for each in definitions.values()
        if each.place.file == place.file and (each.place.line or 0) <= (place.line or 0)
    ]
    return max(above, key=lambda each: each.place.line or 0, default=None)


def _causes(broken: Definition, definitions: Mapping[str, Definition], message: str) -> list[str]:
    """What it rests on, nearest first; but before all, those that the message names."""
    found = [broken.name, *getattr(broken, "args", ())]
    for name in found:
        if each := definitions.get(name):
            table = getattr(each, "choices_from", "").partition(".")[0]
            needs = [*sorted(each.uses()), *getattr(each, "replaces", ()), *filter(None, [table])]
            found += [used for used in needs if used not in found]
    found = [name for name in found if name not in getattr(broken, "args", ()) or name in definitions]
    words = {word.strip(".,:;'") for word in message.split()}
    return sorted(found, key=lambda name: name not in words)
