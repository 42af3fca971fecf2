"""A study's report: the finding, the changed formulas, where the change falls, and what it rests on."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from clausegraph.comparison.differences import Difference, difference
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import (
    Align,
    Block,
    Document,
    Heading,
    Inline,
    Paragraph,
    Strong,
    Style,
    Table,
    Text,
    as_plain,
)
from clausegraph.output.content.study import buildings, figures, finding, formulas
from clausegraph.output.content.study.words import Words, counted
from clausegraph.output.maths.layout import plain
from clausegraph.project.office import Office
from clausegraph.record.record import DISCLAIMER
from clausegraph.rules.clauses import clause_order
from clausegraph.studies.digest import Digest
from clausegraph.studies.evidence import Evidence
from clausegraph.studies.model import SITE
from clausegraph.studies.movement import Movement
from clausegraph.studies.outline import Coastline
from clausegraph.studies.results import UNCHECKED
from clausegraph.version import build

_MOST_LISTED = 12


class StudyReport:
    """`tick` is called between the steps of its making, so that it can be cancelled."""

    def __init__(
        self, digest: Digest, evidence: Evidence, coast: Coastline | None, tick: Callable[[], object]
    ) -> None:
        self.digest, self.evidence, self.coast, self.tick = digest, evidence, coast, tick
        self.study, self.words = digest.study, Words(digest.study)
        self.pairs: list[tuple[Movement, Difference]] = []
        for index in range(1, len(self.study.rule_sets)):
            tick()
            movement = Movement(digest, index - 1, index)
            self.pairs.append((movement, difference(movement.old, movement.new)))
        self._found = [self._change_finding(*pair) for pair in self.pairs]
        self._found = self._found or [finding.level_finding(digest, self.words)]

    def _change_finding(self, movement: Movement, differences: Difference) -> list[Inline]:
        used = self.digest.used[movement.new.name]
        unseen = finding.bypassed(differences, self.words, used) if formulas.is_amendment(differences) else []
        found = finding.change_finding(movement, self.words, bool(unseen))
        return [f"From {movement.old.name} to {movement.new.name}: ", *unseen, *found]

    def findings(self) -> tuple[str, ...]:
        """Where nothing moves, what the study does not look at matters most, so it is said too."""
        unreported = (
            finding.unreported(differences, self.words)
            for movement, differences in self.pairs
            if movement.moves_nothing and formulas.is_amendment(differences)
        )
        return (*map(as_plain, self._found), *filter(None, unreported))

    def document(self, tally: str, notes: Sequence[str]) -> Document:
        blocks = []
        for part in (
            self._findings(notes),
            self._changes(),
            self._effects(),
            figures.curves(self.digest, self.words),
            self._scope(tally),
        ):
            for block in part:
                self.tick()
                blocks.append(block)
        study, title = self.study, self.study.title or "Study"
        particulars = [
            ("Figure studied", plain(self.words.symbol)),
            (self.words.subjects, f"{study.buildings:,}"),
            *([("Localities", f"{len(study.sites):,}")] if study.sites else []),
            ("Rows", f"{study.rows:,}"),
            ("Study file", Path(study.place.file).name),
            ("Rule sets", ", ".join(rules.name for rules in study.rule_sets)),
        ]
        return Document(title, particulars, title, f"{DISCLAIMER} clausegraph {build()}.", blocks, Office())

    def _findings(self, notes: Sequence[str]) -> Iterator[Block]:
        yield Heading(1, "Finding")
        yield from map(Paragraph, self._found)
        for _, differences in self.pairs:
            if formulas.is_amendment(differences) and (text := finding.unreported(differences, self.words)):
                yield Paragraph(text, Style.SMALL)
        title = self.words.title(self.words.measure)
        meaning: list[Inline] = [
            self.words.symbol,
            f": {title}. Every {self.words.subject} counts once, however common it is.",
        ]
        yield Paragraph(meaning, Style.QUIET)
        for note in (*notes, *self._warnings()):
            yield Paragraph(note, Style.CAUTION)

    def _warnings(self) -> Iterator[str]:
        for rules in self.study.rule_sets:
            for name, count in (+self.digest.warnings[rules.name]).items():
                rule = rules.rules[name]
                # A message that quotes a building's own figures cannot speak for many.
                text = f"{rule.title}." if "{" in rule.message else rule.message
                yield f"For {self.words.counted(count)} under {rules.name} ({rule.clause}): {text}"
        for name, localities in self.study.unmatched().items():
            lacking = counted(len(localities), "locality", "localities")
            yield f"{name} has no hazard values for {lacking}, listed at the end."

    def _changes(self) -> Iterator[Block]:
        settings = self.study.settings
        columns = (cells for axis in self.study.axes for cells in axis.columns.values())
        studied = {cell for cells in columns for cell in cells if isinstance(cell, str)}
        for movement, differences in self.pairs:
            yield Heading(1, f"What changes from {movement.old.name} to {movement.new.name}")
            used = self.digest.used[movement.old.name] | self.digest.used[movement.new.name]
            yield from formulas.changed_formulas(
                differences, used, (settings.measure, *settings.barred_by), studied
            )

    def _effects(self) -> Iterator[Block]:
        if not self.pairs and (drawn := list(figures.level_map(self.digest, self.words, self.coast))):
            yield from (Heading(1, "Where it is greatest"), *drawn)
        for movement, _ in self.pairs:
            blocks = list(buildings.changed_verdicts(movement, self.words))
            if movement.change.any():
                blocks += figures.change_map(movement, self.words, self.coast)
                self.tick()
                blocks += figures.change_spreads(movement, self.words)
                self.tick()
                blocks += buildings.largest_changes(movement, self.words)
            if blocks:
                yield from (
                    Heading(1, f"The effect, from {movement.old.name} to {movement.new.name}"),
                    *blocks,
                )

    def _scope(self, tally: str) -> Iterator[Block]:
        study, words = self.study, self.words
        yield Heading(1, "What the study covers")
        rows: list[list[Text]] = [[rules.name, rules.title] for rules in study.rule_sets]
        for axis in study.axes:
            key, cells = next(iter(axis.columns.items()))
            if axis.is_table:
                rows.append([self.words.subjects.lower(), f"{len(axis):,}, with {', '.join(axis.columns)}"])
            elif key == SITE and len(cells) > _MOST_LISTED:
                rows.append(
                    [
                        "localities",
                        f"{len(cells):,}, in {', '.join(sorted({study.sites[cell].province for cell in cells}))}",
                    ]
                )
            else:
                rows.append(
                    [
                        words.heading(key),
                        words.values(key, cells, len(cells) if isinstance(cells[0], str) else _MOST_LISTED),
                    ]
                )
        checks = "; ".join(map(words.title, self.digest.verdicts))
        rows.append(["Checks reported", f"{checks}. No other check is made." if checks else "None"])
        if barring := [
            words.title(name) for name in study.settings.barred_by if name in self.digest.verdicts
        ]:
            rows.append(["Barred by failing", "; ".join(barring)])
        rows += [[f"Not checked under {name}", text] for name, text in self._unchecked()]
        yield Table([], rows, [Align.LEFT, Align.WIDE])
        yield Paragraph(
            f"The command clausegraph sweep STUDY --row N derives any row. There are {tally}",
            Style.SMALL,
        )
        yield from self._reasons()
        yield from self._evidence()
        for name, localities in study.unmatched().items():
            yield Heading(2, f"Localities with no hazard values under {name}")
            yield Paragraph(f"{'; '.join(localities)}.", Style.QUIET)

    def _unchecked(self) -> Iterator[tuple[str, str]]:
        for index, rules in enumerate(self.study.rule_sets):
            counts = {
                name: int((each[:, index] == UNCHECKED).sum()) for name, each in self.digest.verdicts.items()
            }
            if parts := [
                f"{self.words.title(name)}, for {self.words.counted(count)}"
                for name, count in counts.items()
                if count
            ]:
                yield rules.name, f"For want of input: {'; '.join(parts)}"

    def _reasons(self) -> Iterator[Block]:
        reasons = self.digest.reasons.most_common()
        if not reasons:
            return
        rows = [[f"{count:,}", reason] for reason, count in reasons[:_MOST_LISTED]]
        if rest := sum(count for _, count in reasons[_MOST_LISTED:]):
            rows.append([f"{rest:,}", "Other reasons, which the note column of the study's table gives"])
        yield Heading(2, "Rows with no value")
        yield Table(["Rows", "Why"], rows, [Align.RIGHT, Align.WIDE])

    def _evidence(self) -> Iterator[Block]:
        secondary = self.evidence.links["secondary"]
        if secondary:
            yield Heading(2, say.WEAK_EVIDENCE)
        for name, clauses in secondary.items():
            cited = "; ".join(sorted(clauses, key=clause_order))
            yield Paragraph([Strong(f"{say.GRADES['secondary']}, in {name}: "), f"{cited}."], Style.SMALL)
