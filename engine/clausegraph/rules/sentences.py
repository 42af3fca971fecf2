"""The Sentences that a rule set must account for, and the rules that answer for each."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from clausegraph.errors import Place, RuleError
from clausegraph.expression.tree import TRUE, Node
from clausegraph.files.text import read_text
from clausegraph.rules.clauses import covers
from clausegraph.rules.model import Definition, Rule


class Sentence(NamedTuple):
    title: str
    place: Place


@dataclass(frozen=True)
class SentenceList:
    """Every Sentence under one clause. `partial` says why, if the list is known to be short."""

    under: str
    sentences: Mapping[str, Sentence]
    partial: str = ""

    def cited_in(self, clause: str) -> list[str]:
        """The Sentences that a clause names, whether or not they are listed."""
        found = []
        for citation in _citations(clause):
            sentence = "".join(citation.partition(")")[:2])
            if sentence in self.sentences or (covers(self.under, sentence) and sentence.endswith(")")):
                found.append(sentence)
        return found

    def lacks(self, clause: str) -> list[str]:
        """What a clause names that does not exist: a Sentence, or an Article with no Sentence."""
        if cited := self.cited_in(clause):
            return [sentence for sentence in cited if sentence not in self.sentences]
        if not covers(self.under, clause) or clause == self.under:
            return []
        depth = self.under.count(".") + 2
        article = ".".join(clause.removeprefix("Table ").split(" ")[0].split(".")[:depth])
        return [] if any(covers(article, sentence) for sentence in self.sentences) else [clause]


class Part(NamedTuple):
    """A rule's share in a Sentence: while `condition` holds, and one of `cases` is taken."""

    rule: Rule
    cases: tuple[int, ...]
    condition: Node = TRUE


def article_of(sentence: str) -> str:
    return sentence.partition(".(")[0]


def _citations(clause: str) -> list[str]:
    """1.2.(3), (4) cites 1.2.(3) and 1.2.(4)."""
    first, *others = clause.split(", ")
    return [first, *(f"{article_of(first)}.{each}" if each.startswith("(") else each for each in others)]


def clauses_of(definition: Definition) -> list[str]:
    if not isinstance(definition, Rule):
        return [definition.clause]
    return [definition.clause, *(case.clause for case in definition.cases if case.clause), *definition.serves]


def read_sentences(path: Path) -> dict[str, Sentence]:
    header, *rows = [*csv.reader(io.StringIO(read_text(path)))] or [[]]
    if header != ["sentence", "title"]:
        raise RuleError("This is not a list of Sentences.", Place(str(path), 1), "Head it sentence,title.")
    found: dict[str, Sentence] = {}
    for line, row in enumerate(rows, start=2):
        place = Place(str(path), line)
        if not any(row):
            continue
        if len(row) != 2 or not all(row) or row[0] in found:
            raise RuleError(
                "The row is incomplete or repeated.", place, "List each Sentence once, with a title."
            )
        found[row[0]] = Sentence(row[1], place)
    return found


def parts_by_sentence(listed: SentenceList, rules: Iterable[Rule]) -> dict[str, list[Part]]:
    """Every listed Sentence with its parts, then any that a rule cites beyond the list."""
    found: dict[str, list[Part]] = {sentence: [] for sentence in listed.sentences}
    for rule in rules:
        if not rule.args and rule.kind != "warning":
            for sentence, part in _parts(listed, rule):
                found.setdefault(sentence, []).append(part)
    return found


def _parts(listed: SentenceList, rule: Rule) -> Iterator[tuple[str, Part]]:
    """An intermediate rule answers only for what it serves or its cases cite, since it is worked in any event."""
    is_reported = bool(rule.result) or rule.kind != "rule"
    cases: dict[str, list[int]] = {}
    for index, case in enumerate(rule.cases):
        clause = case.clause or (rule.clause if is_reported else "")
        for sentence in listed.cited_in(clause) if case.expr else ():
            cases.setdefault(sentence, []).append(index)
    every_case = list(range(len(rule.cases)))
    for sentence in dict.fromkeys([*cases, *rule.serves]):
        if listed.cited_in(sentence):
            yield (
                sentence,
                Part(rule, tuple(cases.get(sentence, every_case)), rule.serves.get(sentence, TRUE)),
            )
