"""Which keys a project file may hold at each place, as the rule set declares them."""

from collections.abc import Iterator

from clausegraph.evaluation.domain import can_be_given
from clausegraph.project.office import ASSUMPTIONS, OFFICE
from clausegraph.rules.assembly import all_editions, editions, load_rule_set
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet

PROJECT_FORMAT = 1
HAZARD = "hazard"
GIVEN = "given"
CONFIRMED = "confirmed"
DESIGNATION = "designation"
LOCALITY = "locality"
COORDINATES = ("latitude", "longitude")
BASE = "base"
# Under a code's hazard values: the edition whose spectrum stands in for them.
FROM = "from"
TITLE_BLOCK = ("job_number", "engineer", "checker", "date", "revision")
HEADER_KEYS = (
    "format",
    "title",
    *TITLE_BLOCK,
    "edition",
    "overlays",
    BASE,
    "locality",
    *COORDINATES,
    HAZARD,
    CONFIRMED,
    OFFICE,
    ASSUMPTIONS,
)


def home(entry: Input | Rule) -> str:
    """The scope under whose entries a value is written; one that varies by two is written under the first."""
    return entry.per[0] if entry.per else ""


def inputs_at(rules: RuleSet, scope: str, group: str = "") -> dict[str, Input]:
    return {
        entry.key: entry for entry in rules.inputs.values() if (home(entry), entry.group) == (scope, group)
    }


def givens_at(rules: RuleSet, scope: str) -> dict[str, Rule]:
    return {name: rule for name, rule in rules.rules.items() if can_be_given(rule) and home(rule) == scope}


def key_path(rules: RuleSet, name: str) -> str:
    """Where an input is written, as in directions.*.period. A scope's key stands for itself."""
    if name not in rules.inputs:
        return name
    entry = rules.inputs[name]
    if entry.group and rules.outline.localities:
        return f"{entry.group}.{rules.outline.localities.edition}.{entry.key}"
    if entry.group:
        return f"{entry.group}.{rules.outline.edition}.{entry.key}"
    return f"{rules.scopes[entry.per[0]].key}.*.{entry.key}" if entry.per else entry.key


def other_editions(rules: RuleSet) -> Iterator[RuleSet]:
    """Newest first, and loaded only when asked for."""
    names = [] if rules.outline.counterpart else editions()
    return (load_rule_set(name) for name in reversed(names) if name != rules.outline.edition)


def other_codes(rules: RuleSet) -> Iterator[RuleSet]:
    """The editions of the other codes that read the same project files. They too are loaded only when asked for."""
    main = editions()
    names = []
    if counterpart := rules.outline.counterpart:
        names = main[::-1] if counterpart.of in main else [counterpart.of]
    elif not set(main).isdisjoint(rules.outline.layers):
        names = [name for name in all_editions() if name not in main]
    return (load_rule_set(name) for name in names)
