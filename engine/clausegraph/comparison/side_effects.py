"""What a replacement does that its author may not mean."""

from clausegraph.errors import listing
from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.rules.model import Definition, Rule
from clausegraph.rules.ruleset import RuleSet

_MOST_NAMED = 6


def side_effects(old: RuleSet, new: RuleSet, name: str) -> list[str]:
    """Only an overlay's changes are questioned: an edition says what its text says."""
    before, after = old.definitions[name], new.definitions[name]
    if after.source not in new.outline.overlays or after.source == before.source:
        return []
    found = [_other_subject(before, after)]
    if isinstance(before, Rule) and isinstance(after, Rule):
        found += [
            _lost_condition(old.as_written(before), new.as_written(after)),
            _lost_cases(before, after),
            _ways_round(before, old, new),
        ]
    return list(filter(None, found))


def _other_subject(before: Definition, after: Definition) -> str:
    if after.article == before.article or after.clause == before.clause or after.title == before.title:
        return ""
    return (
        f"It takes the place of “{before.title}” ({before.clause}) wherever that is used. "
        "If it is a new quantity, give it another name."
    )


def _lost_condition(before: Definition, after: Definition) -> str:
    condition = getattr(before, "applies_if", None)
    if condition is None or getattr(after, "applies_if", None):
        return ""
    return f"It now always applies, and not only if {to_text(condition)}. To keep that condition, add inherit: true."


def _lost_cases(before: Rule, after: Rule) -> str:
    if len(before.cases) == 1 or len(after.cases) > 1:
        return ""
    return (
        f"One formula now stands for all {len(before.cases)} of its cases. "
        "To keep them, build on inherited, or start from rules amend."
    )


def _ways_round(before: Rule, old: RuleSet, new: RuleSet) -> str:
    """A rule that only calls a function, reads a table or adds up a value leaves the other users of that as they were."""
    source = before.cases[0].expr
    if source is not None and source.op == "Sum" and source.args[0].op == "name":
        source = source.args[0]
    elif source is None or source.op not in ("call", "lookup"):
        return ""
    if len(before.cases) > 1:
        return ""
    upstream = old.needed_by([before.name])
    others = [
        name
        for name, rule in new.rules.items()
        if name not in upstream and rule.kind != "warning"
        if any(
            part.op == source.op and part.value == source.value
            for node in rule.expressions()
            for part in tree.walk(node)
        )
    ]
    if not others:
        return ""
    needed = new.needed_by(filter(None, [new.outline.headline]))
    others.sort(key=lambda name: name not in needed)
    named = (
        [*others[:_MOST_NAMED], f"{len(others) - _MOST_NAMED} more"]
        if len(others) > _MOST_NAMED + 1
        else others
    )
    target = source.value[0] if source.op == "lookup" else source.value
    return f"{target} is also used directly, by {listing(named)}. To change it everywhere, amend {target} instead."
