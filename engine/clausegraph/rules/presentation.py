"""The sections of a manifest that say what to report, draw and study."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

DISCLAIMER = "These results need review by a licensed engineer before use."


@dataclass(frozen=True)
class Words:
    """Headings and labels. The defaults suit any subject."""

    # What one project is, in a word whose plural adds s.
    subject: str = "case"
    untitled: str = "Calculation"
    results: str = "Results"
    answer: str = "Result"
    general: str = "General"
    general_sheet: str = "Results"
    inputs: str = "Inputs"
    by_level: str = "By entry"
    span: str = "Entries"
    nothing_to_compare: str = "Nothing to compare"
    plan: str = "Plan"
    plan_caption: str = "The plan, with its centres of mass (CM) and rigidity (CR)"
    drawing_notes: str = "Data for the drawings"
    spectrum_export: str = "no header line"
    short_title: str = ""
    disclaimer: str = DISCLAIMER


@dataclass(frozen=True)
class Spectrum:
    function: str
    period: str
    until: float
    bounds: tuple[str, ...] = ()
    # An export runs at least this far.
    export_until: float = 0


@dataclass(frozen=True)
class Diagram:
    title: str
    stepped: bool = False
    base: str = ""


@dataclass(frozen=True)
class Picker:
    show: tuple[str, ...]
    verdict: str


@dataclass(frozen=True)
class StudySettings:
    """What a study reports. Each has a default, which studies/settings.py fills in."""

    measure: str = ""
    per_unit_of: str = ""
    columns: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()
    barred_by: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    lists: Mapping[str, str] = field(default_factory=dict)
    # The column that curves run along, and the input whose values never share a curve.
    curves_against: str = ""
    curves_for_each: str = ""
    # Headings, in a user's hazard table, of the column that picks among a locality's rows.
    match_headings: tuple[str, ...] = ()
    map: str = ""


@dataclass(frozen=True)
class Force:
    """A candidate for the force to design for. With no `when`, it is taken if it has a value."""

    name: str
    when: str = ""
    # What to say beside it while each of these conditions holds.
    caveats: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Stack:
    """While `when` holds, each run of levels with one `system` has its own figures, taken at its foot."""

    when: str
    system: str
    show: tuple[str, ...]
    replaces: tuple[str, ...] = ()


@dataclass(frozen=True)
class FrontPage:
    forces: tuple[Force, ...] = ()
    # Further forces, each with the factor that raises it, if one does.
    raised: Mapping[str, str] = field(default_factory=dict)
    show: tuple[str, ...] = ()
    stack: Stack | None = None
    # What to say under the forces by level while each condition holds, or each figure has a value.
    storey_notes: Mapping[str, str] = field(default_factory=dict)

    def names(self) -> Iterator[str]:
        for force in self.forces:
            yield from (force.name, force.when, *force.caveats)
        yield from (*self.raised, *self.raised.values(), *self.show, *self.storey_notes)
        if self.stack:
            yield from (self.stack.when, self.stack.system, *self.stack.show, *self.stack.replaces)


@dataclass(frozen=True)
class Decision:
    """`found` is the rule that settles it from data, by the comparisons in `tests`."""

    found: str = ""
    tests: tuple[str, ...] = ()


@dataclass(frozen=True)
class DecisionTable:
    clause: str
    title: str
    rows: Mapping[str, Decision]

    def names(self) -> Iterator[str]:
        for name, row in self.rows.items():
            yield from (name, row.found, *row.tests)


@dataclass(frozen=True)
class Plan:
    """The rules that a plan of the model, and its mode shapes, are drawn from."""

    size: tuple[str, str]
    centre_of_mass: tuple[str, str]
    point: tuple[str, str]
    angle: str
    lengths: tuple[str, ...]
    centre_of_rigidity: str
    load_angle: str
    period: str
    shapes: Mapping[str, str]

    def names(self) -> Iterator[str]:
        yield from (*self.size, *self.centre_of_mass, *self.point, *self.lengths, *self.shapes)
        yield from (self.angle, self.centre_of_rigidity, self.load_angle, self.period)


def _fields(entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: tuple(value) if isinstance(value, list) else value for key, value in entry.items()}


@dataclass(frozen=True)
class Presentation:
    spectrum: Spectrum | None
    diagrams: Mapping[str, Diagram]
    pickers: Mapping[str, Picker]
    study: StudySettings | None
    front_page: FrontPage
    decisions: Mapping[str, DecisionTable]
    drawing_notes: tuple[str, ...]
    plan: Plan | None
    words: Words = Words()

    @classmethod
    def read(cls, manifest: Mapping[str, Any]) -> "Presentation":
        """From a manifest that the schema has accepted."""
        front = _fields(manifest.get("front_page", {}))
        front["forces"] = tuple(Force(**each) for each in front.get("forces", ()))
        front["stack"] = Stack(**_fields(front["stack"])) if "stack" in front else None
        return cls(
            Spectrum(**_fields(manifest["spectrum"])) if "spectrum" in manifest else None,
            {name: Diagram(**each) for name, each in manifest.get("diagrams", {}).items()},
            {name: Picker(**_fields(each)) for name, each in manifest.get("pickers", {}).items()},
            StudySettings(**_fields(manifest["study"])) if "study" in manifest else None,
            FrontPage(**front),
            {article: _decisions(each) for article, each in manifest.get("decisions", {}).items()},
            tuple(manifest.get("drawing_notes", ())),
            Plan(**_fields(manifest["plan"])) if "plan" in manifest else None,
            Words(**_fields(manifest.get("words", {}))),
        )

    def names(self) -> Iterator[str]:
        """The rules and inputs that a report would look for."""
        yield from (*self.front_page.names(), *self.drawing_notes, *(self.plan.names() if self.plan else ()))
        for table in self.decisions.values():
            yield from table.names()


def _decisions(entry: Mapping[str, Any]) -> DecisionTable:
    rows = {name: Decision(**_fields(row)) for name, row in entry["rows"].items()}
    return DecisionTable(entry["clause"], entry["title"], rows)
