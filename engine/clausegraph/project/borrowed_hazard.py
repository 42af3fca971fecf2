"""Another code's spectrum in place of a rule set's own hazard values, where a project asks for that."""

from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.project import keys
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.assembly import edition_named
from clausegraph.rules.counterpart import Borrowing
from clausegraph.rules.model import GRADES
from clausegraph.rules.ruleset import RuleSet


def borrowing_of(rules: RuleSet) -> Borrowing | None:
    return rules.outline.counterpart.borrowing if rules.outline.counterpart else None


def lender_named(rules: RuleSet, text: str, place: Place) -> RuleSet:
    lenders = {each.name: each for each in keys.other_codes(rules) if each.outline.presentation.spectrum}
    if edition_named(text) not in lenders:
        cause = f"{rules.name} cannot take its hazard values from {quoted(text)}."
        raise InputError(cause, place, f"Name {listing(lenders, 'or')}.")
    return lenders[edition_named(text)]


def add_borrowed_values(project: Project, site: Project, borrowing: Borrowing, place: Place) -> None:
    """`site` is the same project's site, read under the edition that lends its spectrum."""
    spectrum = site.rules.outline.presentation.spectrum
    assert spectrum
    _drop_typed_values(project, borrowing)
    # What rests on a bundled value is no better than it, and keeps its caveat.
    grades = [each.evidence for found in site.supplied.values() for each in found.values() if each.evidence]
    evidence = max(grades, key=GRADES.index, default=None)
    evaluation = Evaluation(site.rules, site.frame(), traced=False)
    origin = f"the {site.rules.name} spectrum"
    for name, period in borrowing.periods.items():
        value = evaluation.result(Node("call", (tree.number(repr(period)),), spectrum.function))
        if value.gap is None:
            project.supplied[name] = {(): Supplied(float(value.data.item()), origin, place, evidence)}
        elif period <= spectrum.until:
            raise _no_spectrum(site, period, place)
    project.supplied[borrowing.flag] = {(): Supplied(True, origin, place, evidence)}
    project.locality, project.hazard_note = site.locality, site.hazard_note
    project.warnings += [f"In {origin}: {warning}" for warning in site.hazard_warnings]


def _drop_typed_values(project: Project, borrowing: Borrowing) -> None:
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD)
    typed = [
        key for key, entry in inputs.items() if entry.name in project.supplied and key not in borrowing.keeps
    ]
    for key in typed:
        del project.supplied[inputs[key].name]
    if typed:
        project.warnings.append(f"The typed {listing(typed)} gave way to the borrowed spectrum.")


def _no_spectrum(site: Project, period: float, place: Place) -> InputError:
    if site.hazard_problem:
        return InputError(*site.hazard_problem)
    name = site.rules.name
    fix = f"Calculate the project under {name}, which says what its site lacks."
    return InputError(f"The {name} spectrum has no value at {period:g} s to borrow.", place, fix)
