"""What a project lacks, each as the path and title of a field."""

from collections.abc import Iterable, Mapping
from typing import Any

from clausegraph.output.content import verdicts
from clausegraph.project import keys
from clausegraph.record.record import Record
from clausegraph.record.step import Step
from clausegraph.rules.model import Input
from clausegraph.rules.ruleset import RuleSet

Link = dict[str, str]


def input_at(rules: RuleSet, path: str) -> Input | None:
    """The input at a path such as directions.x.period. An entry's name may itself hold dots."""
    head, *rest = path.split(".")
    if head == keys.HAZARD:
        return keys.inputs_at(rules, "", keys.HAZARD).get(path.rpartition(".")[2])
    for scope in rules.scopes.values():
        if head == scope.key:
            inputs = keys.inputs_at(rules, scope.name)
            return next((inputs[key] for key in rest[1:] if key in inputs), None)
    return keys.inputs_at(rules, "").get(path)


def links(rules: RuleSet, needs: Iterable[str], where: Mapping[str, str] = {}) -> list[Link]:
    """A path keeps its * where any entry will do."""
    found = []
    for path in needs:
        entry = input_at(rules, path)
        label = where.get(keys.home(entry), "*") if entry else "*"
        title = entry.title if entry else path.replace("_", " ").capitalize()
        found.append({"path": path.replace(".*.", f".{label}.", 1), "title": title})
    return found


def _gathered(record: Record, steps: Iterable[Step]) -> list[dict[str, Any]]:
    """Those that lack the same inputs share a row, whose links lead to the first of them."""
    rows: dict[tuple[str, ...], dict[str, Any]] = {}
    ordered = record.rules.ordered_scope
    for step in steps:
        row = rows.setdefault(
            step.needs or (step.reason,),
            {"subjects": {}, "places": {}, "links": links(record.rules, step.needs, step.where), "why": ""},
        )
        row["subjects"][step.title] = None
        row["places"].update({label: None for scope, label in step.where.items() if scope != ordered})
        row["why"] = "" if step.needs else step.reason
    return [
        {**row, "subjects": list(row["subjects"]), "places": verdicts.some_of(list(row["places"]))}
        for row in rows.values()
    ]


def lacking_view(record: Record) -> dict[str, Any]:
    return {
        "checks": _gathered(record, (check.step for check in verdicts.unmade(record))),
        "results": _gathered(record, verdicts.within_reach(record)),
        "unused": [_unused(record, path) for path in record.ignored],
    }


def _unused(record: Record, path: str) -> Link:
    """`path` is an entry's name and a key; or a key alone, of the whole project or of the ordered scope."""
    rules = record.rules
    label, _, key = path.rpartition(".")
    is_whole = not label and key in keys.inputs_at(rules, "")
    for scope in () if is_whole else rules.scopes.values():
        entry = keys.inputs_at(rules, scope.name).get(key)
        if entry and (label in record.frame.entries[scope.name] if label else scope.order_by):
            return {
                "path": f"{scope.key}.{label or '*'}.{key}",
                "title": ", ".join(filter(None, [entry.title, label])),
            }
    return links(rules, [path])[0]
