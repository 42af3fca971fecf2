"""Stops a calculation that cannot be trusted: a rule in error, or a required result that lacks input."""

from collections.abc import Iterator

import numpy as np

from clausegraph.errors import ClausegraphError, InputError, Place, listing
from clausegraph.evaluation import values
from clausegraph.evaluation.failures import error_for
from clausegraph.evaluation.frame import Position
from clausegraph.expression import tree
from clausegraph.project import keys
from clausegraph.record.derivation import Derivation
from clausegraph.record.step import KNOWN, Step, resting_on
from clausegraph.rules.model import Input, Rule


def require_complete(derivation: Derivation, reported: list[Rule]) -> None:
    required = [rule for rule in reported if rule.result == "required"]
    for rule in reported:
        for position, reason in _gaps(derivation, rule, values.REFUSED, values.FAULT):
            raise failure(derivation, reason, position)
    for rule in _demanded(derivation, required):
        for position, reason in _gaps(derivation, rule, values.NEEDS_INPUT):
            raise _lack(derivation, rule.name, reason, position)
    possible = [rule for rule in derivation.rules.rules.values() if rule.result == "required"]
    if possible and not required:
        scopes = dict.fromkeys(derivation.rules.scopes[rule.per[0]].key for rule in possible)
        raise InputError(
            "There is nothing to calculate.", derivation.project.place, f"Add {listing(scopes, 'or')}."
        )


def _demanded(derivation: Derivation, required: list[Rule]) -> list[Rule]:
    """Where one route replaces the rest of the rules, only its own results are demanded."""
    outline = derivation.rules.outline
    replacing = [rule for rule in required if not outline.is_conditional(rule.clause)]
    if outline.checks_apply_if and replacing:
        is_replaced = values.is_false(derivation.evaluation.result(outline.checks_apply_if))
        if np.all(is_replaced):
            return replacing
    return required


def _gaps(derivation: Derivation, rule: Rule, *states: str) -> Iterator[tuple[Position, values.Reason]]:
    if np.any(values.has_state(derivation.evaluation.result(rule.name).gap, *states)):
        for position in derivation.frame.positions(rule.per):
            reason = derivation.reason(derivation.evaluation, tree.name(rule.name), position)
            if reason.state in states:
                yield position, reason


def failure(derivation: Derivation, reason: values.Reason, position: Position) -> ClausegraphError:
    """The error, placed where it arose, with the values that the rule was looking at."""
    origin = derivation.rules.rules.get(next(iter(reason.names)))
    seen: list[Step] = []
    if origin and not origin.args:
        arose = (at for at, found in _gaps(derivation, origin, reason.state) if found == reason)
        if (at := next(arose, None)) is not None:
            position = at
            seen = _operands(derivation, origin, at, conditions_only=reason.state == values.REFUSED)
    detail = listing(f"{step.key} = {step.shown}" for step in seen)
    place = derivation.project.place_of(derivation.frame.labels(position))
    error = error_for(derivation.rules, reason, place, f", with {detail}" if detail else "")
    typed = (step.place.path for step in resting_on(seen) if step.origin == "project")
    error.field = next(typed, error.field)
    return error


def _operands(derivation: Derivation, rule: Rule, position: Position, conditions_only: bool) -> list[Step]:
    nodes = [case.when for case in rule.cases if case.when] if conditions_only else rule.expressions()
    names = dict.fromkeys(part.value for node in nodes for part in tree.walk(node) if part.op == "name")
    steps = [
        derivation.step(name, position)
        for name in names
        if derivation.rules.signatures[name].scopes <= {*position}
    ]
    return [step for step in steps if step.value is not None and step.origin != "default"]


def obstacle(
    derivation: Derivation, wanted: str, reason: values.Reason, position: Position
) -> ClausegraphError:
    return (
        failure(derivation, reason, position)
        if reason.is_error
        else _lack(derivation, wanted, reason, position)
    )


def _lack(derivation: Derivation, wanted: str, reason: values.Reason, position: Position) -> ClausegraphError:
    project, rules = derivation.project, derivation.rules
    lacking = [entry for name, entry in rules.inputs.items() if name in reason.names]
    for scope in rules.scopes.values():
        if scope.key in reason.names:
            return InputError(
                f"{wanted} needs {scope.key}.", project.place, f"Add them. {scope.hint}", scope.key
            )
    if not lacking:
        return InputError(f"{wanted} cannot be found: {reason.message}.", project.place, "Give it too.")
    entry = next((entry for entry in lacking if entry.group != keys.HAZARD), None)
    if entry is None:
        # A locality's values cannot be picked until the project says what the ground is.
        for name in (
            rules.outline.localities.match.values()
            if rules.outline.localities and (project.locality or project.files)
            else ()
        ):
            if (cause := derivation.reason(derivation.evaluation, tree.name(name), {})).state != KNOWN:
                return obstacle(derivation, wanted, cause, {})
        return _lack_of_hazard(derivation, lacking)
    place = _first_without(derivation, entry, position)
    fix = f"Add {entry.key}: {_wanted(entry)}. {entry.hint}".strip()
    return InputError(
        f"{entry.key} is missing, and {wanted} needs it.", place, fix, f"{place.path}.{entry.key}".lstrip(".")
    )


def _wanted(entry: Input) -> str:
    title = entry.title[0].lower() + entry.title[1:]
    if entry.type == "text" and len(entry.choices) < 9:
        return f"one of {listing(entry.choices, 'or')}"
    return f"{title}, in {entry.unit}" if entry.unit else title


def _first_without(derivation: Derivation, entry: Input, near: Position) -> Place:
    supplied = derivation.project.supplied.get(entry.name, {})
    candidates = [
        position
        for position in derivation.frame.positions(entry.per)
        if tuple(derivation.frame.labels(position).values()) not in supplied
        and all(near.get(scope, index) == index for scope, index in position.items())
    ]
    # An entry may do without the input, as a level with a dead load does without a weight.
    users = [derivation.rules.rules.get(name) for name in derivation.rules.graph.successors(entry.name)]
    stuck = [
        position
        for position in candidates
        for user in users
        if user and not user.args and user.per == entry.per
        if entry.name in derivation.reason(derivation.evaluation, tree.name(user.name), position).names
    ]
    return derivation.project.place_of(derivation.frame.labels((stuck or candidates or [{}])[0]))


def _lack_of_hazard(derivation: Derivation, lacking: list[Input]) -> InputError:
    project, table = derivation.project, derivation.rules.outline.localities
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD).values()
    if not any(entry.name in project.supplied for entry in inputs):
        lacking = [entry for entry in inputs if entry in lacking or entry.basic]
    edition, basis = (table.edition, f", {table.basis},") if table else (project.rules.outline.edition, "")
    template = ", ".join(f"{entry.key}: ..." for entry in lacking)
    typing = f"the values in g{basis} as hazard: {{{edition}: {{{template}}}}}."
    if project.hazard_problem:
        cause, place, fix = project.hazard_problem
        return InputError(cause, place, f"{fix} Or type {typing}" if fix else f"Type {typing}")
    cause = f"The {edition} hazard values lack {listing(entry.key for entry in lacking)}."
    if not table:
        counterpart, fix = project.rules.outline.counterpart, f"Type {typing}"
        if counterpart and counterpart.borrowing and counterpart.borrowing.flag in project.supplied:
            fix = f"The borrowed spectrum does not give that here. {fix}"
        elif counterpart and counterpart.borrowing:
            fix += (
                f" Or, to compare procedures only, borrow the {counterpart.of} spectrum with --hazard-from "
                f"{counterpart.of}, or with hazard: {{{edition}: {{{keys.FROM}: {counterpart.of}}}}}."
            )
        return InputError(cause, project.place, fix, keys.HAZARD)
    return InputError(
        cause,
        project.place,
        f"{'Type' if project.locality else 'Name a locality, or type'} {typing}",
        "locality",
    )
