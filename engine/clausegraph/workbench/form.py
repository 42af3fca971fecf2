"""Describes a rule set's inputs, from which the page builds its form."""

import re
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.batch import STATUSES, status_codes
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import encode
from clausegraph.expression.numbers import shown
from clausegraph.expression.units import display_unit
from clausegraph.importers import layouts
from clausegraph.project import keys
from clausegraph.project.model import Project
from clausegraph.rules.model import Input
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.settings import settings_for
from clausegraph.workbench.layout import form_steps, results_beside_rows, written_layout

# Options that map a table's headings, which no single box can hold.
_BY_COLUMN = ("columns", "units")


def _choices(rules: RuleSet, entry: Input) -> list[dict[str, Any]]:
    labels: dict[Any, str] = {choice: entry.labels.get(str(choice), "") for choice in entry.choices}
    name, _, column = entry.choices_from.partition(".")
    for row in rules.tables[name].rows if name else ():
        labels[row[column]] = row.get("description") or labels[row[column]]
    return [{"value": choice, "label": labels[choice]} for choice in entry.choices]


def _is_symbol(key: str, title: str) -> bool:
    """A key such as Fy or r is what an engineer looks for, so it is shown beside the title."""
    looks_like_one = re.fullmatch(r"[A-Z][A-Za-z0-9]{0,4}|[a-z]{1,2}", key)
    return bool(looks_like_one) and key not in re.findall(r"\w+", title)


def fields_of(rules: RuleSet, scope: str, group: str = "") -> list[dict[str, Any]]:
    # Where no input is marked, there is no reason to fold any away.
    marks_basic = any(entry.basic for entry in rules.inputs.values())
    return [
        {
            "key": key,
            "title": entry.title,
            "symbol": key if _is_symbol(key, entry.title) else "",
            "type": entry.type,
            "unit": display_unit(entry.unit),
            "clause": entry.clause,
            "note": entry.note,
            "basic": entry.basic or not marks_basic,
            "default": entry.default,
            "choices": _choices(rules, entry),
            "by": entry.per[1] if len(entry.per) > 1 else None,
            "uniform": entry.uniform,
            "refers_to": entry.refers_to or None,
            "picker": entry.name in rules.outline.presentation.pickers,
        }
        for key, entry in keys.inputs_at(rules, scope, group).items()
    ]


def pairing_fields(other: RuleSet, own: RuleSet) -> dict[str, list[dict[str, Any]]]:
    """By scope, the inputs with which another code's reading of this one's choices is overruled."""
    deciding = other.needed_by(other.outline.counterpart.pairings if other.outline.counterpart else ())
    found = {}
    for name, scope in other.scopes.items():
        inputs = keys.inputs_at(other, name)
        wanted = {key for key, entry in inputs.items() if entry.name in deciding}
        wanted -= keys.inputs_at(own, name).keys() if name in own.scopes else wanted
        if wanted:
            found[scope.key] = [spec for spec in fields_of(other, name) if spec["key"] in wanted]
    return found


def _result(rules: RuleSet, name: str) -> dict[str, Any]:
    rule = rules.rules[name]
    return {
        "name": name,
        "title": rule.title,
        "unit": display_unit(rule.unit),
        "clause": rule.clause,
        "scope": keys.home(rule),
    }


def _givens(rules: RuleSet, scope: str) -> list[dict[str, Any]]:
    """The computed values that an engineer may replace with one of their own."""
    found = []
    for name, rule in sorted(keys.givens_at(rules, scope).items(), key=lambda item: item[0].casefold()):
        signature = rules.signatures[name]
        if len(rule.per) < 2:
            choices = (
                [
                    {"value": each, "label": rules.label(each)}
                    for each in sorted(map(str, signature.choices or ()))
                ]
                if signature.type == "text"
                else []
            )
            spec = {"key": name, "type": signature.type, "choices": choices, "is_result": bool(rule.result)}
            found.append(_result(rules, name) | spec)
    return found


def _study_settings(rules: RuleSet, offered: Mapping[str, Any]) -> list[dict[str, Any]]:
    """What a user may set of the study that the rule set offers. The rest stands as it is written."""
    found = []
    for key, value in offered.items():
        name = settings_for([rules]).lists.get(key, key)
        entry = keys.inputs_at(rules, "").get(name) or rules.inputs.get(name)
        if entry and entry.type != "set":
            title = rules.rules[name].title if name in rules.rules else entry.title
            spec = {
                "title": title,
                "type": entry.type,
                "unit": display_unit(entry.unit),
                "choices": _choices(rules, entry),
            }
            found.append({"key": key, "value": value, **spec})
    return found


def describe_form(rules: RuleSet) -> dict[str, Any]:
    table = rules.outline.localities
    headline = rules.signatures.get(rules.outline.headline)
    leading = headline.scopes if headline else ()
    layout, steps = written_layout(rules), form_steps(rules)
    return {
        "edition": rules.outline.edition,
        "title": rules.title,
        "words": asdict(rules.words),
        "has_spectrum": bool(rules.outline.presentation.spectrum),
        "headline": rules.outline.headline,
        "steps": [step.to_dict() for step in steps],
        "results": {name: _result(rules, name) for name in results_beside_rows(rules) if name in rules.rules},
        "givens": _givens(rules, ""),
        "plan": layout.get("plan"),
        "study": _study_settings(rules, layout.get("study", {})) or None,
        "options": {
            "entries": ["sheet", *(each for each in layouts.ENTRY_OPTIONS if each not in _BY_COLUMN)],
            "input": ["sheet", *(each for each in layouts.INPUT_OPTIONS if each not in _BY_COLUMN)],
            "single": layouts.SINGLE_KEYS,
        },
        "title_block": list(keys.TITLE_BLOCK),
        "fields": fields_of(rules, ""),
        "hazard": table
        and {"edition": table.edition, "basis": table.basis, "fields": fields_of(rules, "", keys.HAZARD)},
        "scopes": [
            {
                "name": name,
                "key": scope.key,
                "ordered": bool(scope.order_by),
                "leading": name in leading,
                "fields": fields_of(rules, name),
                "givens": _givens(rules, name),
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
