"""The form's steps: those that the rule set lays out, and a place for every input that it does not mention."""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from functools import lru_cache
from typing import Any

from clausegraph.errors import Place, RuleError, suggest
from clausegraph.files.documents import read_document
from clausegraph.files.schema import validate
from clausegraph.project import keys
from clausegraph.rules.ruleset import RuleSet

# The key of the project as a whole, among those of the scopes.
WHOLE = ""
_CLOSING = (
    {"title": "Reports", "show": ["reports"]},
    {"title": "Title block", "show": ["title_block", "assumptions"]},
    {"ask": "Put your office's letterhead on the reports?", "show": ["office"]},
    {"ask": "Replace a computed value with your own?", "show": ["given"]},
    {"ask": "Amend the rules with an overlay?", "show": ["overlays"]},
    {"title": "Duties", "show": ["duties"]},
)


@dataclass
class Group:
    """Fields that belong together. With `ask`, they stay out of the way until the question is answered yes."""

    title: str = ""
    ask: str = ""
    hint: str = ""
    show: list[str] = field(default_factory=list)
    keys: dict[str, list[str]] = field(default_factory=dict)
    lists: str = ""
    across: bool = False
    names: list[str] = field(default_factory=list)
    results: list[str] = field(default_factory=list)
    details: list[dict[str, Any]] = field(default_factory=list)


@dataclass
class FormStep:
    title: str
    groups: list[Group]

    def to_dict(self) -> dict[str, Any]:
        return {"id": re.sub(r"\W+", "-", self.title.lower()), **asdict(self)}


@lru_cache(maxsize=32)
def written_layout(rules: RuleSet) -> Mapping[str, Any]:
    if rules.outline.form_file is None:
        return {}
    written = read_document(rules.outline.form_file)
    validate(written, "form", str(rules.outline.form_file), RuleError)
    # Plain containers, since its parts are copied and written out again.
    layout: Mapping[str, Any] = json.loads(json.dumps(written))
    return layout


def results_beside_rows(rules: RuleSet) -> list[str]:
    groups = (group for step in written_layout(rules).get("steps", ()) for group in step["groups"])
    return list(dict.fromkeys(name for group in groups for name in group.get("results", ())))


def form_steps(rules: RuleSet) -> list[FormStep]:
    listed = [scope for scope in rules.scopes.values() if not scope.count]
    unplaced = {WHOLE: dict(keys.inputs_at(rules, ""))}
    unplaced |= {scope.key: dict(keys.inputs_at(rules, scope.name)) for scope in listed}
    written = written_layout(rules).get("steps") or _plain_steps(rules)
    place = Place(str(rules.outline.form_file or ""))
    steps = [
        FormStep(step["title"], [_group(each, unplaced, place) for each in step["groups"]])
        for step in written
    ]
    for key, inputs in unplaced.items():
        leading = [name for name, entry in inputs.items() if entry.basic or rules.outline.form_file is None]
        _place(steps, key, leading, [name for name in inputs if name not in leading])
    for step in steps:
        step.groups = [group for group in step.groups if group.keys or group.show or group.lists]
    return [step for step in steps if step.groups]


def _plain_steps(rules: RuleSet) -> list[dict[str, Any]]:
    opening = [{"title": "Project", "show": ["title"]}]
    if rules.outline.localities:
        opening.append({"title": "Place", "show": ["locality", "coordinates"]})
    if keys.inputs_at(rules, "", keys.HAZARD):
        opening.append({"title": "Values for the place", "show": ["hazard"]})
    return [{"title": "Project", "groups": opening}, {"title": "Sign-off", "groups": _CLOSING}]


def _group(written: Mapping[str, Any], unplaced: dict[str, dict[str, Any]], place: Place) -> Group:
    def take(scope: str, names: list[str]) -> list[str]:
        if scope not in unplaced:
            raise RuleError(
                f"There is no scope with the key {scope}.", place, suggest(scope, filter(None, unplaced))
            )
        return [name for name in names if unplaced[scope].pop(name, None)]

    lists = written.get("list", "")
    wanted = {WHOLE: written.get("keys", []), **written.get("for", {})}
    taken = {scope: take(scope, names) for scope, names in wanted.items()}
    details = [
        {"title": each["title"], "keys": take(lists, each["keys"])} for each in written.get("details", ())
    ]
    take(lists, [])
    return Group(
        keys={scope: names for scope, names in taken.items() if names},
        lists=lists,
        details=[each for each in details if each["keys"]],
        **{
            key: written[key]
            for key in ("title", "ask", "hint", "show", "across", "names", "results")
            if key in written
        },
    )


def _place(steps: list[FormStep], scope: str, leading: list[str], others: list[str]) -> None:
    """An overlay's inputs, say, go where their scope is listed. A scope that is listed nowhere gets a step."""
    if scope == WHOLE:
        if leading:
            steps[0].groups.append(Group(title="Further inputs", keys={scope: leading}))
        if others:
            steps[0].groups.append(Group(ask="Give other inputs?", keys={scope: others}))
        return
    homes = [(step, group) for step in steps for group in step.groups if group.lists == scope]
    if not homes:
        title = scope.replace("_", " ").capitalize()
        homes = [(FormStep(title, []), Group(title=title, lists=scope))]
        homes[0][0].groups.append(homes[0][1])
        steps.insert(len(steps) - 1, homes[0][0])
    step, group = homes[0]
    if leading:
        group.keys.setdefault(scope, []).extend(leading)
    if others:
        step.groups.append(
            Group(ask=f"Give other inputs for the {scope.replace('_', ' ')}?", keys={scope: others})
        )
