"""A starter project that points at whatever an ETABS export holds. It chooses nothing that the export cannot show."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, listing
from clausegraph.files.sources import Sources, last_name
from clausegraph.importers.etabs import survey
from clausegraph.importers.etabs.cases import Case
from clausegraph.importers.etabs.catalogue import Table
from clausegraph.importers.etabs.results import SOURCES
from clausegraph.importers.references import Reference
from clausegraph.project.model import Project
from clausegraph.project.reader import read_project
from clausegraph.project.starter import schema_line
from clausegraph.rules.assembly import editions, load_rule_set

_SITE = """\
locality:                 # such as Victoria, BC; or remove it, and give hazard
site_class:               # A to F; or give Vs30 in its place
importance:               # low, normal, high or post_disaster
irregularities:           # type numbers, such as [3, 7]; [] declares a regular building
"""
ALWAYS_LEFT = (
    "locality or hazard, site_class, importance and irregularities.",
    "The system in each direction. To list them: clausegraph rules show systems",
)
_WITHOUT_CASE = ("period", "ex")
_KEYS = (
    "period",
    "Ve",
    "drifts",
    "displacement_shear",
    "displacements",
    "max_over_average",
    "stiffnesses",
    "ex",
)


class Starter(NamedTuple):
    text: str
    left_to_choose: list[str]
    # Each key that is left out until its load case is chosen, with the cases on offer.
    open_cases: list[dict[str, Any]]


def starter_from_export(folder: Path, file: str) -> Starter:
    """`file` is the export's path from `folder`, where the project will be."""
    return starter_from(Sources(folder), file)


def starter_from(sources: Sources, file: str) -> Starter:
    return _Draft(sources, file).write()


def _flow(value: Any) -> str:
    """JSON's quoting is YAML's too, so any file or case name is safe."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    return json.dumps(value, ensure_ascii=False)


class _Draft:
    def __init__(self, sources: Sources, file: str) -> None:
        self.file, self.rules = file, load_rule_set(editions()[-1])
        self.reference = Reference(file, {}, Place(), sources)
        self.left = list(ALWAYS_LEFT)
        self.open_cases: list[dict[str, Any]] = []
        self.has_levels = False

    def write(self) -> Starter:
        useful = [table for source in SOURCES.values() for table in source.tables]
        if not survey.holds(self.reference, Table.STOREYS, Table.MASSES, *useful):
            fix = (
                f"Export {Table.STOREYS.value}, {Table.MASSES.value} and the storey results to one workbook."
            )
            raise InputError(
                "No ETABS table that can be used was found.",
                Place(self.reference.sources.shown(self.file)),
                fix,
            )
        lines = [*self.levels(), "", "directions:"]
        for axis in ("x", "y"):
            lines += [f"  {axis}:", "    system:", *(f"    {line}" for line in self.direction(axis))]
        self.left = [" ".join(each.split()) for each in dict.fromkeys(self.left)]
        header = [
            "# Left to choose or confirm:",
            *(f"# - {each}" for each in self.left),
            "format: 1",
            f"title: {_flow(Path(last_name(self.file)).stem)}",
            f"edition: {self.rules.name}",
        ]
        return Starter(
            schema_line() + "\n".join([*header, "", _SITE, *lines, ""]), self.left, self.open_cases
        )

    def trial(self, **keys: Any) -> Project:
        """Each line is tried with the project reader before it is written."""
        sources = Sources(self.reference.sources.folder, self.reference.sources.uploads)
        sources.opened = self.reference.sources.opened
        return read_project({"levels": self.file, **keys}, self.rules, Place(), sources)

    def levels(self) -> list[str]:
        has_heights, has_masses = (
            survey.holds(self.reference, table) for table in (Table.STOREYS, Table.MASSES)
        )
        if has_masses:
            self.left.append(
                "That the model's mass source holds the snow, storage and tanks that the code asks for."
            )
        else:
            self.left.append(f"Each level's weight: the export has no {Table.MASSES.value}.")
        if not has_heights:
            self.left.append(f"Each level's elevation: the export has no {Table.STOREYS.value}.")
        lines = ["levels:", *([f"  - {_flow(self.file)}"] if has_heights or has_masses else [])]
        if not has_heights:
            return [*lines, "  # - {name: Story1, elevation: 4}      # for each level, by its name in ETABS"]
        try:
            project = self.trial()
        except InputError as error:
            self.left.append(f"levels: {error.cause} {error.fix}")
            return lines
        self.has_levels = True
        names = list(project.entries[self.rules.ordered_scope])
        if not has_masses:
            lines += [f"  - {{name: {_flow(name)}, weight: }}" for name in names]
        # A warning on the base is the only one that names that key.
        if doubts := [warning for warning in project.warnings if "base: " in warning]:
            self.left.append(f"base. {doubts[0]}")
            return ["base:                     # the level where ground motion enters; or Base", *lines]
        return [
            "# base: G                 # only if ground motion enters above the model's base",
            *lines,
        ]

    def direction(self, axis: str) -> list[str]:
        lines = []
        written: dict[str, dict[str, str]] = {}
        for key in _KEYS:
            table = next((each for each in SOURCES[key].tables if survey.holds(self.reference, each)), None)
            if table is None:
                continue
            options = {"file": self.file}
            try:
                if key not in _WITHOUT_CASE:
                    cases = survey.cases_along(self.reference, table, axis)
                    options["case"] = self.case_for(key, axis, cases, written)
                    if not options["case"]:
                        lines.append(f"# {key}: {_flow(options)}")
                        continue
                if self.has_levels:
                    self.note_warnings(axis, written, key, options)
            except InputError as error:
                self.left.append(f"{axis}.{key} is commented out. {error.cause} {error.fix}")
                lines.append(f"# {key}: {_flow(options)}")
                continue
            written[key] = options
            lines.append(f"{key}: {_flow(options)}")
        if "ex" in written:
            self.left.append("Dnx, the plan dimension across each direction, for the torques.")
            lines.append("# Dnx: 30")
        return lines

    def note_warnings(
        self, axis: str, written: dict[str, dict[str, str]], key: str, options: dict[str, str]
    ) -> None:
        project = self.trial(directions={axis: written | {key: options}})
        if key == "period":
            self.left += [warning for warning in project.warnings if warning.startswith("directions.")]

    def case_for(self, key: str, axis: str, cases: list[Case], written: dict[str, dict[str, str]]) -> str:
        """The one case that suits a key; or nothing, with a note of those to choose among."""
        seismic = [case for case in cases if survey.is_seismic(case)]
        spectra = [case for case in cases if survey.is_spectrum(case)]
        earlier = written.get("drifts", {}).get("case")
        if key == "Ve":
            # A static analysis has no Ve, and an older export does not say which cases are dynamic.
            suited, offered = spectra, [case for case in seismic if case.has_peaks]
        elif key == "max_over_average":
            # B is defined for the static forces.
            suited, offered = [case for case in seismic if not survey.is_spectrum(case)], cases
        elif earlier:
            suited, offered = [case for case in cases if case.name == earlier], cases
        elif key == "displacement_shear":
            suited, offered = [], cases
        else:
            suited, offered = spectra or seismic, cases
        if len(suited) != 1:
            if names := [case.name for case in suited or offered]:
                self.open_cases.append({"scope": "directions", "entry": axis, "key": key, "cases": names})
                self.left.append(
                    f"The case for {axis}.{key}, which is commented out: {listing(names[:12], 'or')}."
                )
            elif not cases:
                self.left.append(
                    f"Results in {axis}: a table has no load case that acts along it, so its line is commented out."
                )
            return ""
        name = suited[0].name
        if key == "Ve":
            self.left.append(
                f"That {name} was run on S(T) itself, with no IE, Rd, Ro or other scaling. Ve is its base shear."
            )
        elif key == "max_over_average":
            self.left.append(
                f"That {name} applies the static forces at the accidental eccentricity, as B needs."
            )
        elif not survey.is_spectrum(suited[0]):
            self.left.append(f"That {name} is the design earthquake in {axis}.")
        return name
