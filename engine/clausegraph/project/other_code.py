"""One project file under two codes: what belongs to the other is checked for spelling, set aside and listed."""

from collections.abc import Mapping
from typing import Any

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import place_of
from clausegraph.importers.headings import key_finder, name_spellings
from clausegraph.importers.references import is_reference
from clausegraph.project import keys
from clausegraph.project.coercion import coerce
from clausegraph.rules.model import Scope
from clausegraph.rules.ruleset import RuleSet


class SetAside:
    """The keys of a project that only another code reads."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.paths: dict[str, None] = {}
        self.cautions: dict[str, None] = {}

    def add(self, scope: str, key: str) -> None:
        self.paths[f"{self.rules.scopes[scope].key}.*.{key}" if scope else key] = None

    def takes(self, scope: str, key: Any, value: Any, place: Place) -> bool:
        """Whether another code has the key. If so, its value must be one that code could read."""
        for other in keys.other_codes(self.rules):
            inputs = keys.inputs_at(other, scope)
            if declared := inputs.get(key_finder(inputs, {})(str(key))):
                is_plain = len(declared.per) < 2 and not declared.refers_to and not is_reference(value)
                if is_plain and value is not None:
                    coerce(domain_of(other, declared), value, place, other.name)
                self.add(scope, declared.key)
                self._caution(declared.key, value)
                return True
            listed = [each for each in other.scopes.values() if each.key == key and not scope]
            if listed:
                self._require_known_keys(listed[0], value, place)
                self.add(scope, key)
                return True
        return False

    def _caution(self, key: str, value: Any) -> None:
        counterpart = self.rules.outline.counterpart
        if counterpart and value and key in counterpart.cautions:
            self.cautions[counterpart.cautions[key]] = None

    def keep(self, lender: RuleSet) -> None:
        """What shapes a borrowed spectrum is not left out."""
        spectrum, table = lender.outline.presentation.spectrum, lender.outline.localities
        assert spectrum
        shaping = lender.needed_by([spectrum.function, *(table.match.values() if table else ())])
        for key, entry in keys.inputs_at(lender, "").items():
            if entry.name in shaping:
                self.paths.pop(key, None)

    def takes_given(self, scope: str, name: Any) -> bool:
        if any(name in keys.givens_at(other, scope) for other in keys.other_codes(self.rules)):
            self.add(scope, f"{keys.GIVEN}.{name}")
            return True
        return False

    def spellings(self, scope: str) -> list[str]:
        """The other codes' keys, among which a misspelt one may be meant."""
        found: list[str] = []
        for other in keys.other_codes(self.rules):
            found += keys.inputs_at(other, scope)
            found += [] if scope else [each.key for each in other.scopes.values()]
        return list(dict.fromkeys(found))

    def _require_known_keys(self, scope: Scope, entries: Any, parent: Place) -> None:
        if is_reference(entries) or not isinstance(entries, Mapping | list):
            return
        inputs = {
            key: entry
            for other in keys.other_codes(self.rules)
            for key, entry in keys.inputs_at(other, scope.name).items()
        }
        find = key_finder(inputs, {**name_spellings(scope), keys.GIVEN: keys.GIVEN})
        for index in entries if isinstance(entries, Mapping) else range(len(entries)):
            entry, place = entries[index], place_of(entries, index, parent)
            for key in entry if isinstance(entry, Mapping) and not is_reference(entry) else ():
                if not find(str(key)):
                    fix = suggest(key, inputs, most=12)
                    raise InputError(f"Unknown key {quoted(key)}.", place_of(entry, key, place), fix)

    def warnings(self) -> list[str]:
        if not self.paths:
            return []
        return [
            *self.cautions,
            f"Only another code reads these, so they are left out: {listing(self.paths)}.",
        ]
