"""Says what is wrong with a value that a rule refused or could not compute."""

from clausegraph.errors import NOWHERE, ClausegraphError, EvaluationError, InputError, Place
from clausegraph.evaluation.values import REFUSED, Reason
from clausegraph.rules.ruleset import RuleSet


def error_for(rules: RuleSet, reason: Reason, place: Place = NOWHERE, detail: str = "") -> ClausegraphError:
    rule = rules.definitions[next(iter(reason.names))]
    if reason.state == REFUSED:
        return InputError(reason.message, place, f"({rule.name}, {rule.clause}{detail})")
    return EvaluationError(
        f"Rule {rule.name} ({rule.clause}) has no value: {reason.message}{detail}.",
        place,
        f"Check the inputs that it uses, or the rule at {Place(rule.place.file, rule.place.line)}.",
    )
