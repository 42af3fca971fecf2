"""A result's closed form and its sensitivities, as text."""

import math

import sympy

from clausegraph.audit.algebra import GoverningPath
from clausegraph.audit.margins import near_flips
from clausegraph.expression.numbers import format_number
from clausegraph.expression.printer import with_signs
from clausegraph.expression.units import display_unit
from clausegraph.output.writers.plain import columns, pack, paragraphs, wrap
from clausegraph.record.record import Record
from clausegraph.record.step import Step

_MOST_RANKED = 20


def _key(step: Step) -> str:
    return ".".join([*step.where.values(), step.key])


def symbolic_text(record: Record, name: str) -> str:
    path = GoverningPath(record.step(name))
    form = path.closed_form()
    decimals = {
        number: sympy.Float(number, 6) for number in form.atoms(sympy.Rational) if not number.is_Integer
    }
    formula = sympy.sstr(form.xreplace(decimals), full_prec=False).replace("**", "^").replace("*", " × ")
    return paragraphs(
        [
            [f"{path.target.id}: {path.target.title}, as one formula in the inputs"],
            [
                *wrap(f"{path.target.id} = {formula}", "  ", "      "),
                f"  {' ' * len(path.target.id)} = {path.target.quantity}",
            ],
            [
                "with",
                *pack(
                    [
                        f"{path.symbol(step)} = {step.quantity}"
                        for step in path.inputs
                        if form.has(path.symbol(step))
                    ]
                ),
            ],
            [
                "It holds while:",
                *(line for text in path.conditions() for line in wrap(with_signs(text), "  ")),
            ],
        ]
    )


def sensitivity_text(record: Record, name: str) -> str:
    path = GoverningPath(record.step(name))
    target, effects = path.target, path.effects()

    def rate(step: Step, derivative: float) -> str:
        units = " per ".join(filter(None, (display_unit(target.unit), display_unit(step.unit))))
        return f"{format_number(derivative)} {'per ' * (bool(step.unit) and not target.unit)}{units}".rstrip()

    rows = [
        (
            _key(step),
            step.quantity,
            "" if math.isnan(elasticity) else f"{round(elasticity, 4) + 0.0:+.4f}%",
            rate(step, derivative),
        )
        for step, derivative, elasticity in effects[:_MOST_RANKED]
    ]
    notes = [f"{len(effects) - len(rows)} further inputs have less effect."] * (len(effects) > len(rows))
    notes.append("Inputs that are not listed have no effect on the branch that governs.")
    if corners := list(dict.fromkeys(step.label for step in path.corners())):
        notes.append(
            f"The design sits exactly at a corner of {', '.join(corners)}, so a figure may hold on one side only."
        )
    flips = [
        f"WARNING: a change of {flip.change:+.1%} in {flip.cause} turns {flip.subject} from {flip.before} to {flip.after}."
        for flip in near_flips(record)
    ]
    return paragraphs(
        [
            [f"{target.id} = {target.quantity}: the effect of each input, largest first"],
            columns([("Input", "Value", "For +1%", "Derivative"), *rows], "<>>>"),
            [line for note in notes for line in wrap(note)],
            [
                line
                for text in flips or ["No verdict or category flips within 5% of any one input."]
                for line in wrap(text)
            ],
        ]
    )
