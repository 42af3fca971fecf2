"""What `verify` found: whether a record follows from itself, and what today's rules would change."""

import textwrap
from dataclasses import dataclass, field
from typing import Any

from clausegraph.audit.amendments import Amendment
from clausegraph.audit.changes import Change
from clausegraph.errors import listing
from clausegraph.expression.numbers import shown
from clausegraph.expression.printer import with_signs
from clausegraph.expression.units import display_unit

_MOST_LISTED = 12


@dataclass(frozen=True)
class Verification:
    edited: bool
    changed_rules: list[str]
    first_difference: str
    steps: int
    made_by: str
    # Whether it follows from its own inputs and rules. None if it is of format 1, and those rules are gone.
    reproduced: bool | None = False
    # The results and verdicts that today's rules and bundled values would alter; and likewise the duties and inputs.
    changes: list[Change] = field(default_factory=list)
    duties: list[Change] = field(default_factory=list)
    inputs: list[Change] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    # Why today's rules would not accept the project.
    refusal: str = ""
    # The rules of an overlay or edition that was not found, which only the record vouches for.
    uncompared: list[Amendment] = field(default_factory=list)
    # Its title, digest and headline results, to hold against a report's pages.
    identity: str = ""

    @property
    def is_current(self) -> bool:
        return not (self.changes or self.duties or self.refusal)

    @property
    def matches(self) -> bool:
        return not self.edited and self.reproduced is True and self.is_current

    def to_dict(self) -> dict[str, Any]:
        def plain(value: Any) -> Any:
            if isinstance(value, Change | Amendment):
                return {key: plain(each) for key, each in value._asdict().items()}
            return list(map(plain, value)) if isinstance(value, list | tuple) else value

        return {"matches": self.matches} | {key: plain(value) for key, value in vars(self).items()}

    @property
    def brief(self) -> str:
        """In one line."""
        if self.edited or self.reproduced is False:
            return "EDITED" if self.edited else "NOT REPRODUCED"
        if self.refusal:
            return f"REFUSED today. {self.refusal}"
        if self.is_current:
            return "matches, under rules that differ" if self.amendments or self.uncompared else "matches"
        first = f" {_change_text(self.changes[0])}" if self.changes else ""
        return f"CHANGES: {self._counts()}.{first}"

    def _counts(self) -> str:
        results = sum(change.kind == "result" for change in self.changes)
        return f"results {results}, verdicts {len(self.changes) - results}, duties {len(self.duties)}"

    def text(self, in_full: bool = False) -> str:
        lines = ["The record matches."] if self.matches else []
        lines += [*filter(None, [self.identity]), "", "Does it follow from its own inputs and rules?"]
        lines += [f"  {line}" for line in self._own_answer()]
        if self.steps:
            lines += ["", "What would today's rules and bundled values change?"]
            lines += [f"  {line}" for line in self._todays_answer(in_full)]
        for heading, found in (
            ("Rules that differ from today's:", self.amendments),
            (
                "Rules that only the record vouches for, since their folder was not found (name it with --overlay):",
                self.uncompared,
            ),
        ):
            if found:
                lines += ["", heading, *_amendment_lines(found, in_full)]
        return "\n".join(lines).strip()

    def __str__(self) -> str:
        return self.text()

    def _own_answer(self) -> list[str]:
        difference = [f"First difference: {self.first_difference}"] if self.first_difference else []
        if self.edited:
            elsewhere = (
                "No value differs, so the edit is in its wording, title block or origins, or an unused input."
            )
            return ["No. The record was edited after it was written.", *(difference or [elsewhere])]
        if self.reproduced:
            return [f"Yes. Its {self.steps} steps recompute."]
        if self.reproduced is None:
            return [
                "That cannot be told. It is intact, but of format 1, which carries no rules, and they have changed."
            ]
        return [f"No. It is intact, but version {self.made_by} computed otherwise.", *difference]

    def _todays_answer(self, in_full: bool) -> list[str]:
        if self.refusal:
            return [f"They refuse the project. {self.refusal}"]
        if self.is_current:
            return ["No result, verdict or duty."]
        lines = [f"Changed: {self._counts()}."]
        for group in (
            self.inputs,
            *([c for c in self.changes if c.kind == kind] for kind in ("check", "result")),
            self.duties,
        ):
            listed = group if in_full else group[:_MOST_LISTED]
            lines += map(_change_text, listed)
            if len(listed) < len(group):
                lines.append(f"... and {len(group) - len(listed)} more like these; --full lists them.")
        return lines


def _change_text(change: Change) -> str:
    def value(each: Any) -> str:
        if each is None:
            return "none"
        return shown(each).replace("_", " ") + (
            f" {display_unit(change.unit)}".rstrip() if type(each) in (int, float) else ""
        )

    name = change.title if change.kind == "duty" else f"{change.title}, {change.id}"
    text = f"{change.clause}  {name}: {value(change.before)} -> {value(change.after)}"
    if change.ratio is not None:
        text += f" ({100 * (change.ratio - 1):+.3g}%)"
    is_own = change.through == (change.id.rpartition(".")[2],) and change.before is None
    return f"{text}, through {listing(change.through)}" if change.through and not is_own else text


def _amendment_lines(found: list[Amendment], in_full: bool) -> list[str]:
    """Every rule is named, even where there are too many to set out."""
    if len(found) > _MOST_LISTED and not in_full:
        text = f"{', '.join(each.name for each in found)}. --full sets them out."
        return textwrap.wrap(text, 108, initial_indent="  ", subsequent_indent="  ")
    lines = []
    for each in found:
        renamed = f", now called {each.renamed_to}" if each.renamed_to else ""
        lines.append(f"  {each.clause}  {each.title} ({each.name}{renamed})")
        lines += [f"      recorded: {with_signs(line)}" for line in each.then]
        lines += [f"      today:    {with_signs(line)}" for line in each.now]
    return lines
