"""The full calculation package: summary, results, inputs, derivation, checks and qualifications."""

import textwrap
from collections.abc import Iterable
from itertools import groupby

from clausegraph.errors import listing
from clausegraph.output.charts.building import spectra, storey_diagram
from clausegraph.output.charts.dependencies import dependency_diagram
from clausegraph.output.content import compliance, overview, sections
from clausegraph.output.content.lines import line_for, reasons, why_idle
from clausegraph.output.content.model import Block, Document, Figures, Heading, Paragraph, Table, Text
from clausegraph.output.maths.notation import Notation, symbol_of
from clausegraph.output.terminal.explanation import origin_of, repeated, samples
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, in_rule_order, resting_on
from clausegraph.rules.clauses import clause_order

_GRADES = (
    "Secondary: taken from a paper, a program or a second-hand copy. Unconfirmed: recalled, approximate or assumed. "
    "The margin grades a step's own rule; a verdict is marked unconfirmed if anything that it rests on is."
)
_SIDE_BY_SIDE = 3
_FAILURES_ON_SUMMARY = 5


def package(record: Record) -> Document:
    return _Package(record).document()


def _without_plumbing(steps: list[Step], reported: set[Step]) -> list[Step]:
    """Leave out the steps that only establish that an optional input was not given."""
    idle: set[Step] = set()
    for step in steps:
        is_negative = step.value is False or step.state != KNOWN
        if (
            is_negative
            and step.kind == "rule"
            and step not in reported
            and not step.cells
            and idle.issuperset(step.uses)
        ):
            idle.add(step)
    return [step for step in steps if step not in idle]


class _Package:
    def __init__(self, record: Record) -> None:
        self.record, self.rules, self.ordered = record, record.rules, record.rules.ordered_scope
        verdicts = [check.step for check in record.checks if check.step.state == KNOWN]
        steps = in_rule_order(resting_on([*record.result_steps, *verdicts], full=False), self.rules.order)
        steps = _without_plumbing(steps, {*record.result_steps, *verdicts})
        self.groups = repeated((step for step in steps if step.kind != "input"), self.ordered)
        shown = set(steps)
        inputs = [
            step
            for step in record.inputs
            if step in shown or not (step.own_evidence or step.origin == "default")
        ]
        self.inputs = repeated(inputs, self.ordered)
        self.anchors = {
            step: f"s{index}" for index, group in enumerate([*self.groups, *self.inputs]) for step in group
        }
        self.notation = Notation(self.rules, lambda step: self.anchors.get(step, ""))
        self.readings: dict[str, int] = {}
        self.blocks = overview.blocks(record)

    def document(self) -> Document:
        parts = (
            self.summary,
            self.results,
            self.input_section,
            self.derivation,
            self.checks,
            self.compliance,
            self.qualifications,
        )
        return sections.document(self.record, [block for part in parts for block in part()])

    def side_by_side(self, blocks: list[overview.Block]) -> list[Block]:
        return [
            sections.figure_table(self.notation, blocks[start : start + _SIDE_BY_SIDE])
            for start in range(0, len(blocks), _SIDE_BY_SIDE)
        ]

    def summary(self) -> list[Block]:
        record, leading = self.record, [block for block in self.blocks if block.headline]
        blocks = [*sections.cautions(record), Heading(1, "Summary of design data")]
        blocks += self.side_by_side(self.blocks[:1]) if self.blocks[0].figures else []
        blocks += sections.main_inputs(record)
        others = [block for block in self.blocks if block.scope and block.figures]
        blocks += self.side_by_side(leading or others[: 2 * _SIDE_BY_SIDE])
        blocks += [Paragraph(text, "quiet") for text in sections.descriptions(record)]
        blocks += [
            Paragraph(
                f"{block.headline.label} in {block.scope} {block.label} is governed by: "
                f"{overview.what_governs(block.headline, brief=True)}."
            )
            for block in leading
            if block.headline
        ]
        verdicts = overview.verdicts(record)
        failures = [each for each in verdicts if each.check.status == "fail"]
        unchecked = sum(check.status == "needs_input" for check in record.checks)
        tally = f"Checks: {len(verdicts) - len(failures)} pass, {len(failures)} fail, {unchecked} lack input."
        tally += f" Open duties: {len(record.open_duties)}."
        weak = " Some results rest on unconfirmed rules, which the last section lists." * bool(
            record.weak_links()
        )
        blocks.append(Paragraph(tally + weak, "caution" if failures else "plain"))
        blocks += [sections.verdict_table(failures[:_FAILURES_ON_SUMMARY])] if failures else []
        return blocks + ([Paragraph(record.hazard_note, "quiet")] if record.hazard_note else [])

    def results(self) -> list[Block]:
        blocks: list[Block] = [Heading(1, "Results", new_page=True)]
        if spectrum := spectra([self.record]):
            blocks.append(
                Figures(
                    [
                        (
                            spectrum,
                            "The design spectrum. Where drawn, the floor (with Mv) and the cap are accelerations.",
                        )
                    ]
                )
            )
        drawings = [
            (svg, "") for name in self.rules.outline.diagrams if (svg := storey_diagram(self.record, name))
        ]
        blocks += [Figures(drawings[start : start + 2]) for start in range(0, len(drawings), 2)]
        for block in (block for block in self.blocks if block.grid):
            assert block.grid is not None
            blocks += [
                Heading(2, f"{block.scope.capitalize()} {block.label}"),
                *sections.storey_tables(self.notation, block.grid),
            ]
        others = [block for block in self.blocks if block.scope and not block.headline and block.figures]
        for scope, members in groupby(others, lambda block: block.scope):
            blocks += [
                Heading(2, self.rules.scopes[scope].key.capitalize()),
                *self.side_by_side(list(members)),
            ]
        return blocks

    def outer(self, step: Step) -> str:
        """The heading under which a step stands: its direction, component or member, and its scenario."""
        words = [
            f"{scope.capitalize()} {label}" for scope, label in step.where.items() if scope != self.ordered
        ]
        cases = [self.rules.definitions[name].title for name in step.scenarios]
        return ", ".join(words) + (f"{', for' if words else 'For'} {listing(cases)}" if cases else "")

    def under_headings(self, groups: Iterable[list[Step]]) -> dict[str, list[list[Step]]]:
        found: dict[str, list[list[Step]]] = {"": []}
        for group in sorted(groups, key=lambda group: len(group[0].scenarios)):
            found.setdefault(self.outer(group[0]), []).append(group)
        return {heading: groups for heading, groups in found.items() if groups}

    def input_section(self) -> list[Block]:
        blocks: list[Block] = [Heading(1, "Inputs")]
        for heading, groups in self.under_headings(self.inputs).items():
            blocks += [Heading(2, heading)] if heading else []
            single = [group[0] for group in groups if self.ordered not in group[0].where]
            blocks += [sections.input_table(self.notation, single)] if single else []
            if by_level := [group for group in groups if self.ordered in group[0].where]:
                rows: list[list[Text]] = [
                    [
                        group[0].title,
                        symbol_of(self.rules, group[0].name),
                        origin_of(group),
                    ]
                    for group in by_level
                ]
                blocks.append(
                    Table(
                        [f"By {self.ordered}", "", "Origin"],
                        rows,
                        "wlw",
                        [self.anchors[group[0]] for group in by_level],
                    )
                )
                blocks += sections.storey_tables(self.notation, sections.grid_of(self.record, by_level), 6)
        rows = [
            [name, " ".join(textwrap.wrap(digest, 16))] for name, digest in self.record.project.files.items()
        ]
        return blocks + ([Table(["File read", "SHA-256"], rows, "ww")] if rows else [])

    def derivation(self) -> list[Block]:
        blocks: list[Block] = [Heading(1, "Derivation")]
        for block in self.blocks:
            if block.headline and block.headline.kind != "given":
                diagram = dependency_diagram(block.headline, self.notation.anchor)
                blocks.append(
                    Figures(
                        [(diagram, f"The way to {block.headline.id}. Each box links to its step.")],
                        on_screen_only=True,
                    )
                )
        articles: dict[str, list[list[Step]]] = {}
        for group in self.groups:
            # A further load case is worked where it is called for, so that it is never taken for the main one.
            owner = (
                self.rules.definitions[group[0].scenarios[0]] if group[0].scenarios else group[0].definition
            )
            articles.setdefault(owner.article, []).append(group)
        for article in sorted(articles, key=clause_order):
            blocks.append(Heading(2, f"{article}  {self.rules.outline.articles.get(article, '')}".strip()))
            for heading, groups in self.under_headings(articles[article]).items():
                blocks += [Heading(3, heading)] if heading else []
                blocks += self.worked(groups)
        return blocks

    def worked(self, groups: list[list[Step]]) -> list[Block]:
        varying = [
            group for group in groups if len({step.shown for step in group if step.state == KNOWN}) > 1
        ]
        levels = len(self.record.frame.entries[self.ordered])
        lines: list[Block] = []
        for group in groups:
            shown = samples(group)
            is_uniform = (
                len(group) == levels > 1
                and len(shown) == 1
                and group not in varying
                and shown[0].kind != "check"
            )
            lines += [
                line_for(self.notation, step, self.ordered, self.readings, is_uniform) for step in shown
            ]
        return lines + (
            sections.storey_tables(self.notation, sections.grid_of(self.record, varying), 6)
            if varying
            else []
        )

    def checks(self) -> list[Block]:
        table = sections.verdict_table(overview.verdicts(self.record), self.record)
        return [Heading(1, "Checks"), table if table.rows else Paragraph("No check applies.")]

    def compliance(self) -> list[Block]:
        rows, note = compliance.rows(self.record), compliance.partial_note(self.record)
        if not rows:
            return []
        blocks: list[Block] = [Heading(1, "Compliance")]
        blocks += [Paragraph(note, "caution")] if note else []
        return [*blocks, Table(["Sentence", "Subject", "Status", ""], rows, "lwlw")]

    def idle_checks(self) -> list[list[Text]]:
        """Checks that do not apply. Directions that share a reason share a row."""
        headline_scopes = self.rules.signatures[self.rules.outline.headline].scopes
        alike: dict[tuple[str, str], list[Step]] = {}
        for check in self.record.checks:
            if check.status == "not_applicable" and check.where.keys() <= headline_scopes:
                alike.setdefault((check.rule.name, check.step.reason), []).append(check.step)
        return [
            [
                steps[0].clause,
                ", ".join([steps[0].title, *(label for step in steps for label in step.where.values())]),
                reasons(self.notation.for_step(steps[0]), steps[0].conditions) or why_idle(steps[0]),
            ]
            for steps in alike.values()
        ]

    def qualifications(self) -> list[Block]:
        record = self.record
        given: list[list[Text]] = [[step.clause, step.title, step.id, step.quantity] for step in record.given]
        readings: list[list[Text]] = [[str(number), text] for text, number in self.readings.items()]
        titles = {name: each.title for name, each in self.rules.definitions.items()}
        weak: list[list[Text]] = [
            [
                grade,
                clause,
                "; ".join(
                    titles[name]
                    if name in titles and not clause.startswith("Table")
                    else f"the column {name}"
                    for name in names
                ),
            ]
            for grade in ("unconfirmed", "secondary")
            for clause, names in record.weak_links(grade).items()
        ]
        unmade = [check.step for check in record.checks if check.status == "needs_input"]
        lacking: list[list[Text]] = [
            list(row)
            for row in dict.fromkeys(
                (step.clause, step.title, ", ".join(overview.keys_needed(step)))
                for step in (*unmade, *overview.within_reach(record))
            )
        ]
        idle = self.idle_checks()
        return [
            Heading(1, "Qualifications"),
            *sections.listed(
                "Values supplied by the engineer in place of computed ones",
                ["Clause", "Quantity", "Name", "Value"],
                given,
                "lwlr",
            ),
            *sections.listed("Our readings, where the text is silent", ["No.", "Reading"], readings, "lw"),
            *sections.listed(
                "Weak evidence",
                ["Grade", "Clause", "What"],
                weak,
                "llw",
                "None: every rule used was read in an adopted text.",
            ),
            Paragraph(_GRADES, "quiet"),
            Heading(2, "Not checked"),
            Table(["Clause", "Not checked or not computed", "Project keys needed"], lacking, "lww")
            if lacking
            else Paragraph("Nothing lacks input."),
            *([Paragraph(f"Stated but not used: {', '.join(record.ignored)}.")] if record.ignored else []),
            *([Table(["Clause", "Checks not called for", "Since"], idle, "lww")] if idle else []),
        ]
