"""Plain words for text values and titles."""

import re

from clausegraph.expression.tree import Node
from clausegraph.expression.units import display_unit
from clausegraph.output.writers.live.formula import IDLE_TEXT
from clausegraph.output.writers.live.quantity import ABSENT
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet

YES, NO = "yes", "no"
# A look-up takes text of up to 255 characters, and may join several keys.
_LONGEST = 120


class Words:
    """Cells hold a text value's label, so two values must never share one, even in another case."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._words: dict[str, str] = {}
        self._taken = {IDLE_TEXT.value, ABSENT}

    def of(self, text: str) -> str:
        if text not in self._words:
            # A look-up would read these signs as wildcards.
            label = re.sub(r"[*?~]", "·", self.rules.label(text))[:_LONGEST]
            word, count = label, 1
            while word.casefold() in self._taken:
                count += 1
                word = f"{label} ({count})"
            self._taken.add(word.casefold())
            self._words[text] = word
        return self._words[text]

    def title(self, entry: Input | Rule) -> str:
        """The title, with the symbol if it is one that a reader knows and plain text can show."""
        outline = self.rules.outline
        symbol = entry.symbol or (
            entry.name if entry.name in (*outline.summary, *outline.presentation.diagrams) else ""
        )
        is_word = symbol.islower() and len(symbol) > 2
        if not symbol or "_" in symbol or is_word or symbol in entry.title.split():
            return entry.title
        return f"{entry.title}, {symbol}"

    def call_title(self, call: Node) -> str:
        rule = self.rules.rules[call.value]
        parts = [self._argument(node, unit) for node, unit in zip(call.args, rule.args.values(), strict=True)]
        return f"{rule.title} ({'; '.join(filter(None, parts))})" if any(parts) else rule.title

    def _argument(self, node: Node, unit: str) -> str:
        if node.op == "number":
            return f"{node.value} {display_unit(unit)}".strip()
        if node.op == "text":
            return self.of(node.value)
        if node.op == "name":
            title = self.rules.definitions[node.value].title
            return title[:1].lower() + title[1:] if title[1:2].islower() else title
        return self._argument(node.args[0], unit) if node.op == "lookup" and node.args else ""
