"""What a study reports: the manifest's `study` section, with a default for all that it leaves out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from clausegraph.errors import InputError, Place
from clausegraph.rules.describe import substance
from clausegraph.rules.presentation import StudySettings
from clausegraph.rules.ruleset import RuleSet


def is_reportable(rules: RuleSet, name: str) -> bool:
    """Whether a row has one value for it. A row has one entry in each scope, and none in an ordered one."""
    rule = rules.rules.get(name)
    return rule is not None and not rule.args and rules.ordered_scope not in rule.per


def settings_of(rules: RuleSet) -> StudySettings:
    declared = rules.outline.presentation.study or StudySettings()
    measure = declared.measure or rules.outline.headline
    figures = rules.outline.summary or [name for name, rule in rules.rules.items() if rule.result]
    columns = declared.columns or [name for name in figures if is_reportable(rules, name)]
    checks = declared.checks or [
        name for name, rule in rules.rules.items() if rule.kind == "check" and is_reportable(rules, name)
    ]
    texts = [entry.key for entry in rules.inputs.values() if entry.type == "text"]
    return replace(
        declared,
        measure=measure,
        columns=tuple(name for name in columns if name != measure),
        checks=tuple(dict.fromkeys([*checks, *declared.barred_by])),
        groups=declared.groups or tuple(texts),
    )


def headline_of(rules: RuleSet, settings: StudySettings) -> str:
    """The rule whose governing clause a row names, and which `--row` derives."""
    return rules.outline.headline if is_reportable(rules, rules.outline.headline) else settings.measure


def settings_for(rule_sets: Sequence[RuleSet]) -> StudySettings:
    """Those of the first, which also reports any check that an overlay adds, alters or repeals."""
    settings = settings_of(rule_sets[0])
    amended = [name for pair in pairwise(rule_sets) for name in _amended_checks(*pair, settings.measure)]
    return replace(settings, checks=tuple(dict.fromkeys([*settings.checks, *amended])))


def _amended_checks(old: RuleSet, new: RuleSet, measure: str) -> Iterator[str]:
    if old.outline.edition != new.outline.edition:
        return
    for name, rule in (old.rules | new.rules).items():
        if rule.kind != "check" or not set(rule.per) <= set(new.rules[measure].per):
            continue
        in_both = name in old.rules and name in new.rules
        if not in_both or substance(old.rules[name]) != substance(new.rules[name]):
            yield name


def require_measure(rule_sets: Sequence[RuleSet], place: Place) -> None:
    measure = settings_of(rule_sets[0]).measure
    fix = "In its ruleset.yaml, name a rule whose value is one number: headline: NAME, or study: {measure: NAME}."
    if not measure:
        raise InputError(f"{rule_sets[0].name} does not say which figure a study reports.", place, fix)
    for rules in rule_sets:
        if is_reportable(rules, measure) and rules.signatures[measure].type == "number":
            continue
        if rules is not rule_sets[0]:
            fix = "Study the rule sets separately, or give both a rule of that name."
        raise InputError(
            f"A study reports {measure}, and {rules.name} has no single number for it.", place, fix
        )
