"""Which input of a study each heading in a table of buildings means."""

from collections.abc import Sequence

from clausegraph.errors import InputError, listing, quoted
from clausegraph.evaluation.columns import supplied_definition
from clausegraph.files.words import squeezed
from clausegraph.importers.headings import is_other_symbol, near_key
from clausegraph.importers.sheets.grids import NAME, Grid
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.model import SITE
from clausegraph.studies.settings import headline_of, settings_for

PROVINCE = "province"
LABELS = (NAME, SITE, PROVINCE)


class Vocabulary:
    """The keys that the rule sets of a study accept."""

    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        self.rule_sets, self.settings = rule_sets, settings_for(rule_sets)
        self.inputs = {entry.key: entry for rules in rule_sets for entry in rules.inputs.values()}
        self.spellings: dict[str, str] = {}
        has_localities = any(rules.outline.localities for rules in rule_sets)
        self.labels = LABELS if has_localities else (NAME,)
        for key in (*self.labels, *self.inputs):
            self.spellings[squeezed(key)] = key if self.spellings.get(squeezed(key), key) == key else ""

    def definitions(self, key: str) -> list[tuple[RuleSet, Input | Rule]]:
        found = []
        for rules in self.rule_sets:
            if key in self.inputs or key in rules.definitions:
                try:
                    found.append((rules, supplied_definition(rules, key)))
                except InputError:
                    continue
        return found

    def key_of(self, text: str) -> str:
        for key in (text, text.lower().replace(" ", "_"), self.spellings.get(squeezed(text), "")):
            if key in self.labels or self.definitions(key):
                return key
        return ""

    def has_effect(self, key: str) -> bool:
        """The keys of other scopes may bear on nothing that a study reports."""
        settings = self.settings
        for rules, entry in self.definitions(key):
            if set(entry.per) <= set(rules.signatures[headline_of(rules, settings)].scopes):
                return True
            outputs = [
                name
                for name in (settings.measure, *settings.columns, *settings.checks)
                if name in rules.rules
            ]
            if entry.name in rules.needed_by(outputs):
                return True
        return False

    def require_plain(self, grid: Grid) -> None:
        """Refuse a heading that would be taken for an unrelated key, or that may be a misspelt one."""
        usual = list(filter(None, [*self.settings.lists.values(), self.settings.per_unit_of]))
        usual = usual or list(self.inputs)[:4]
        present = {heading.key for heading in grid.headings}
        inputs = (entry for rules in self.rule_sets for entry in rules.inputs.values())
        basic = {
            each.key: each
            for each in inputs
            if each.basic and each.key not in present and self.has_effect(each.key)
        }
        for heading in grid.headings:
            place, key = grid.sheet.place(grid.header_row, heading.column), heading.key
            fix = f"Head it with the key that you mean, such as {listing(usual, 'or')}; or remove it."
            if key and key not in LABELS and not self.has_effect(key):
                title = self.definitions(key)[0][1].title.lower()
                cause = (
                    f"The column {quoted(heading.text)} would be {key} ({title}), which a study does not use."
                )
                raise InputError(cause, place, fix)
            if key and len(key) == 1 and is_other_symbol(heading.text, key):
                raise InputError(
                    f"The column {quoted(heading.text)} differs from {key} in its letter case.", place, fix
                )
            if not key and " " not in heading.text and (near := near_key(heading, basic)):
                fix = f"If it is {near}, head it so. If not, give it a heading less like that."
                raise InputError(f"The column {quoted(heading.text)} is not understood.", place, fix)
