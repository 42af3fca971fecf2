"""Holds each definition to what it declares: its type, unit and scopes."""

from collections import ChainMap
from collections.abc import Mapping

from clausegraph.errors import RuleError, listing, suggest
from clausegraph.expression import tree
from clausegraph.expression.units import PLAIN, parse_unit
from clausegraph.mechanics.solvers import SOLVERS
from clausegraph.rules.inference import Inference, Signature, common, declared
from clausegraph.rules.model import Definition, Input, Model, Rule, Scenario, Scope, Table


def check_definitions(
    definitions: Mapping[str, Definition], scopes: Mapping[str, Scope], order: list[str]
) -> dict[str, Signature]:
    signatures: dict[str, Signature] = {}
    inference = Inference(definitions, scopes, signatures)
    # What a scenario replaces need not come before it in the graph, so that is checked last.
    steps = [(_signature, name) for name in order]
    steps += [(_replacements, name) for name in order if isinstance(definitions[name], Scenario)]
    for step, name in steps:
        try:
            signatures[name] = step(definitions[name], inference)
        except RuleError as error:
            raise RuleError(error.cause, definitions[name].place, error.fix) from None
    return signatures


def _signature(definition: Definition, inference: Inference) -> Signature:
    named = [*getattr(definition, "per", ()), getattr(definition, "refers_to", "")]
    for scope in named:
        if scope and scope not in inference.scopes:
            raise RuleError(f"Unknown scope {scope}.", fix=suggest(scope, ["building", *inference.scopes]))
    if repeated := [scope for scope in named[:-1] if named[:-1].count(scope) > 1]:
        raise RuleError(f"per names {repeated[0]} twice.", fix="Name each scope once.")
    if isinstance(definition, Input):
        return _with_fallback(definition, _input(definition), inference)
    if isinstance(definition, Model):
        return _model(definition, inference)
    if isinstance(definition, Rule):
        return _rule(definition, inference)
    if isinstance(definition, Table):
        for column in definition.columns.values():
            parse_unit(column.unit)
    scopes = frozenset().union(*(inference.of(node).scopes for node in definition.expressions()))
    return Signature(type(definition).__name__.lower(), None, scopes)


def _input(entry: Input) -> Signature:
    if entry.type in ("text", "set") and not entry.choices:
        raise RuleError(f"An input of type {entry.type} needs choices.", fix="Add choices or choices_from.")
    if entry.type == "set" and not all(choice in range(63) for choice in entry.choices):
        raise RuleError("A set's choices are whole numbers from 0 to 62.")
    if (entry.type == "reference") != bool(entry.refers_to):
        raise RuleError("type: reference and refers_to go together.", fix="Give both or neither.")
    if entry.type in ("number", "integer"):
        return Signature("number", parse_unit(entry.unit), frozenset(entry.per))
    return Signature(entry.type, None, frozenset(entry.per), frozenset(entry.choices) or None)


def _with_fallback(entry: Input, signature: Signature, inference: Inference) -> Signature:
    if entry.implied_by and len(entry.per) != 1:
        raise RuleError("implied_by needs an input that varies by one scope.", fix="Correct its per.")
    if (
        entry.otherwise
        and not inference.expect(tree.name(entry.otherwise), signature).scopes <= signature.scopes
    ):
        raise RuleError(
            f"{entry.otherwise} varies by a scope that {entry.name} does not.", fix="Correct its per."
        )
    return signature


def _model(model: Model, inference: Inference) -> Signature:
    if model.solver not in SOLVERS:
        raise RuleError(f"There is no solver {model.solver}.", fix=suggest(model.solver, SOLVERS))
    wanted = SOLVERS[model.solver].inputs
    if model.inputs.keys() != wanted.keys():
        raise RuleError(f"{model.solver} takes {listing(wanted)}.", fix="Give just those under with.")
    for name, quantity in wanted.items():
        inference.passed(model.inputs[name], quantity)
    return Signature("model")


def _rule(rule: Rule, outer: Inference) -> Signature:
    for argument in rule.args:
        if argument in outer.definitions:
            raise RuleError(f"The argument {argument} hides a definition of that name.", fix="Rename it.")
    local = {argument: declared(kind) for argument, kind in rule.args.items()}
    inference = Inference(outer.definitions, outer.scopes, ChainMap(local, outer.signatures))  # type: ignore[arg-type]
    conditions = (rule.applies_if, rule.waived_if, *(case.when for case in rule.cases), *rule.serves.values())
    tests = [inference.expect(node, Signature("boolean")) for node in conditions if node]
    for name, spelt in rule.empirical.items():
        if name not in rule.uses() and name not in rule.args:
            raise RuleError(f"empirical names {name}, which the rule does not use.", fix="Remove it.")
        local[name] = inference.expect(tree.name(name), declared(spelt))._replace(unit=PLAIN)
    formulas = [case.expr for case in rule.cases if case.expr]
    if not formulas:
        raise RuleError("Every case refuses.", fix="Give one of them an expr.")
    if any(
        part.op in tree.RUNNING and (part is not node or len(rule.cases) > 1 or rule.applies_if)
        for node in rule.expressions()
        for part in tree.walk(node)
    ):
        raise RuleError(
            "A running total must be a whole rule, with no condition.", fix="Give it its own rule."
        )
    value = common([inference.of(node) for node in formulas], f"the cases of {rule.name}")
    unit = parse_unit(rule.unit)
    if rule.kind != "rule":
        common([value, Signature("boolean")], rule.name)
    if rule.compares:
        for side in formulas[0].args:
            inference.expect(side, declared(rule.unit))
    elif value.type == "number":
        wanted = declared("" if rule.empirical else rule.unit)
        common([value, wanted], f"the formula of {rule.name} and its declared unit")
    if extra := sorted(value.scopes.union(*(test.scopes for test in tests)).difference(rule.per)):
        raise RuleError(f"{rule.name} varies by {listing(extra)}.", fix="Add that to its per.")
    return value._replace(unit=unit if value.type == "number" else None, scopes=frozenset(rule.per))


def _replacements(definition: Definition, inference: Inference) -> Signature:
    assert isinstance(definition, Scenario)
    for name, node in definition.replaces.items():
        if name not in inference.definitions:
            raise RuleError(f"Unknown name {name}.", fix=suggest(name, inference.definitions, most=8))
        target = inference.of(tree.name(name))
        if not inference.expect(node, target).scopes <= target.scopes:
            raise RuleError(f"The replacement of {name} varies by a scope that {name} does not.")
    return inference.signatures[definition.name]
