"""Describes a rule set's inputs, from which the page builds its form."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.batch import STATUSES, status_codes
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import encode
from clausegraph.expression.numbers import shown
from clausegraph.expression.units import display_unit
from clausegraph.project import keys
from clausegraph.project.model import Project
from clausegraph.rules.model import Input
from clausegraph.rules.ruleset import RuleSet


def _choices(rules: RuleSet, entry: Input) -> list[dict[str, Any]]:
    labels: dict[Any, str] = {choice: entry.labels.get(str(choice), "") for choice in entry.choices}
    name, _, column = entry.choices_from.partition(".")
    for row in rules.tables[name].rows if name else ():
        labels[row[column]] = row.get("description") or labels[row[column]]
    return [{"value": choice, "label": labels[choice]} for choice in entry.choices]


def _fields(rules: RuleSet, scope: str, group: str = "") -> list[dict[str, Any]]:
    # Where no input is marked, there is no reason to fold any away.
    marks_basic = any(entry.basic for entry in rules.inputs.values())
    return [
        {
            "key": key,
            "title": entry.title,
            "type": entry.type,
            "unit": display_unit(entry.unit),
            "clause": entry.clause,
            "note": entry.note,
            "basic": entry.basic or not marks_basic,
            "default": entry.default,
            "choices": _choices(rules, entry),
            "by": entry.per[1] if len(entry.per) > 1 else None,
            "refers_to": entry.refers_to or None,
            "picker": entry.name in rules.outline.presentation.pickers,
        }
        for key, entry in keys.inputs_at(rules, scope, group).items()
    ]


def describe_form(rules: RuleSet) -> dict[str, Any]:
    table = rules.outline.localities
    headline = rules.signatures.get(rules.outline.headline)
    leading = headline.scopes if headline else ()
    return {
        "edition": rules.outline.edition,
        "title": rules.title,
        "words": asdict(rules.words),
        "has_spectrum": bool(rules.outline.presentation.spectrum),
        "title_block": list(keys.TITLE_BLOCK),
        "fields": _fields(rules, ""),
        "hazard": table
        and {"edition": table.edition, "basis": table.basis, "fields": _fields(rules, "", keys.HAZARD)},
        "scopes": [
            {
                "name": name,
                "key": scope.key,
                "ordered": bool(scope.order_by),
                "leading": name in leading,
                "fields": _fields(rules, name),
            }
            for name, scope in sorted(rules.scopes.items(), key=lambda item: bool(item[1].after))
            if not scope.count
        ],
    }


def picker_options(project: Project) -> dict[str, list[dict[str, Any]]]:
    """For each input with a picker, what each of its choices would give in this project."""
    rules, frame, found = project.rules, project.frame(), {}
    for name, spec in rules.outline.presentation.pickers.items():
        entry = rules.inputs[name]
        # The choices run along the batch axis. The rest of the entry is left out, so that each stands alone.
        inputs = {
            key: value for key, value in frame.inputs.items() if entry.per[0] not in rules.inputs[key].per
        }
        given = {key: value for key, value in frame.given.items() if entry.per[0] not in rules.rules[key].per}
        inputs[name] = values.Value(np.array([encode("text", choice) for choice in entry.choices]))
        trial = replace(frame, entries={**frame.entries, entry.per[0]: ("",)}, inputs=inputs, given=given)
        evaluation, count = Evaluation(rules, trial, traced=False), len(entry.choices)
        figures = {
            each: np.broadcast_to(evaluation.result(each).data.reshape(-1), count) for each in spec.show
        }
        verdicts = np.broadcast_to(status_codes(evaluation.result(spec.verdict)).reshape(-1), count)
        found[entry.key] = [
            {
                "value": choice,
                "figures": ", ".join(
                    f"{each} {shown(float(column[index]))}" for each, column in figures.items()
                ),
                "status": str(STATUSES[verdicts[index]]),
            }
            for index, choice in enumerate(entry.choices)
        ]
    return found
