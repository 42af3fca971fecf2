"""Cells that turn the steps into errors while the inputs are ones that the sheet cannot answer for."""

from clausegraph.evaluation.domain import domain_of
from clausegraph.expression import tree
from clausegraph.output.writers.live.arithmetic import comparison
from clausegraph.output.writers.live.book import Book, Context
from clausegraph.output.writers.live.formula import FALSE, TRUE, Formula, all_of, apply, negate, refusal, when
from clausegraph.output.writers.live.inputs import in_words
from clausegraph.output.writers.live.quantity import (
    ABSENT,
    GUARD,
    INPUT,
    WORKING,
    Quantity,
    needed_by,
    quantities_in,
)
from clausegraph.output.writers.live.translation import Translation
from clausegraph.project.keys import HAZARD

_INVALID = "An input, marked in red, is blank, out of range, out of order, or not one that the project gave."
_OTHER_SITE = "The site has changed. Enter its hazard values, then say below what they are for."


def add_guards(book: Book, translation: Translation, targets: list[Quantity]) -> list[Quantity]:
    """Returns every quantity that the sheet needs, in the order of calculation."""
    hazard = {each for each in needed_by(targets) if _is_hazard(book, each)}
    tests = _site_tests(book, translation) if hazard else []
    site_guard = _guard("The hazard values suit the site", tests, _OTHER_SITE)
    for quantity in hazard if tests else ():
        quantity.note = "Does not follow a change of site."

    needed = needed_by([*targets, site_guard])
    used = [each for each in book.quantities if each in needed]
    checks = [_check(book, each) for each in used if each.role == INPUT]
    verdicts = [apply("AND", each.span()) if each.scope else each.cell() for each in checks]
    input_guard = _guard("The inputs are valid", verdicts, _INVALID)
    guards = [input_guard, site_guard] if tests else [input_guard]
    site_guard.formulas = [_behind(input_guard, site_guard.formulas[0])]

    # Errors spread from the formulas that read an input, so the others need no guard.
    for quantity in used:
        for index, formula in enumerate(quantity.formulas):
            read = quantities_in(formula)
            if quantity.is_target or hazard.intersection(read):
                quantity.formulas[index] = _behind(guards[-1], formula)
            elif any(each.role == INPUT for each in read):
                quantity.formulas[index] = _behind(input_guard, formula)
    return [*guards, *used, *checks]


def _is_hazard(book: Book, quantity: Quantity) -> bool:
    return quantity.name in book.rules.inputs and book.rules.inputs[quantity.name].group == HAZARD


def _guard(title: str, tests: list[Formula], message: str) -> Quantity:
    return Quantity(GUARD, title, [True], [when(all_of(*tests), TRUE, refusal(message))])


def _behind(guard: Quantity, formula: Formula) -> Formula:
    """A guard is true or an error, so there is no other branch."""
    return Formula("IF", (guard.cell(), formula))


def _site_tests(book: Book, translation: Translation) -> list[Formula]:
    """Where hazard values are picked by the site's designation, an input says which one they are for."""
    table, evaluation = book.rules.outline.localities, book.record.derivation.evaluation
    if table is None:
        return []
    names = []
    for name in table.match.values():
        if evaluation.result(name).gap is None:
            designation = book.record.derivation.step(name, {}).value
            names += [name, table.numbered[designation]] if designation in table.numbered else [name]
    tests = []
    for name in names:
        entry, reference = book.rules.inputs.get(name) or book.rules.rules[name], tree.name(name)
        [live] = translation.named(evaluation, reference, ())
        stated = Quantity(
            INPUT,
            f"{entry.title}, as the hazard values assume",
            book.recorded(Context(evaluation, (), entry), reference, ""),
            clause=entry.clause,
            unit=entry.unit,
            domain=in_words(book, domain_of(book.rules, entry)),
        )
        same = comparison("==", live.value, book.add(stated).cell(), book.is_numeric(reference))
        tests.append(all_of(negate(live.gap), same))
    return tests


def _check(book: Book, quantity: Quantity) -> Quantity:
    """Data validation does not stop a paste or a deletion, so each cell is tested as well."""
    tests = [
        apply("IFERROR", _is_valid(book, quantity, index), FALSE) for index in range(len(quantity.values))
    ]
    quantity.check = Quantity(
        WORKING,
        f"Valid: {quantity.title}",
        [True] * len(tests),
        tests,
        place=quantity.place,
        scope=quantity.scope,
    )
    return quantity.check


def _is_valid(book: Book, quantity: Quantity, index: int) -> Formula:
    cell, domain = quantity.cell(index), quantity.domain
    assert domain is not None
    if quantity.values[index] == ABSENT:
        return apply("=", cell, ABSENT)
    if domain.choices:
        matches = apply("EXACT", Formula("choices", (), domain.choices), cell)
        return apply(">=", apply("SUMPRODUCT", apply("*", matches, 1)), 1)
    if domain.type == "text":
        return apply("ISTEXT", cell)
    tests = [apply("ISNUMBER", cell)]
    for sign, limit in ((">=", domain.bounds.min), (">", domain.bounds.above), ("<=", domain.bounds.max)):
        if limit is not None:
            tests.append(apply(sign, cell, limit))
    if domain.type == "integer":
        tests.append(apply("=", cell, apply("INT", cell)))
    if index and quantity.name == book.rules.scopes[quantity.scope].order_by:
        tests.append(apply(">", cell, quantity.cell(index - 1)))
    return all_of(*tests)
