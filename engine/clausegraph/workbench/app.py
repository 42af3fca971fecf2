"""The routes. docs/workbench-api.md describes each."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException

from clausegraph import api
from clausegraph.audit import replay
from clausegraph.comparison.comparison import Comparison
from clausegraph.errors import ClausegraphError, InputError, Place
from clausegraph.files.located import require_mapping, texts_at
from clausegraph.files.sources import last_name
from clausegraph.output.comparison import comparison_bytes
from clausegraph.output.formats import SUFFIXES, report_bytes
from clausegraph.output.writers.pages import render
from clausegraph.project import keys
from clausegraph.project.gazetteer import bundled_gazetteer
from clausegraph.record.derivation import Derivation
from clausegraph.record.enclosure import parse_record
from clausegraph.record.record import DISCLAIMER, Record
from clausegraph.record.spectrum import spectrum_file
from clausegraph.rules.ruleset import RuleSet
from clausegraph.workbench import archives, comparing, examples, opening, saving, site, tables, views
from clausegraph.workbench.committee import add_committee_routes
from clausegraph.workbench.form import describe_form, pairing_fields, picker_options
from clausegraph.workbench.guards import guard
from clausegraph.workbench.plan import plan_view
from clausegraph.workbench.replies import attachment, problem_view, request_body
from clausegraph.workbench.requests import Library, decoded, files_in
from clausegraph.workbench.wording import reworded

_MOST_LOCALITIES = 12
_STATIC = Path(__file__).parent / "static"
# Our own, since the Windows registry can call any of these plain text, which browsers then refuse.
_CONTENT_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def create_app(
    overlays: Sequence[str] = (), editions: Sequence[str] = (), hazard_url: str | None = None
) -> Flask:
    """`hazard_url` replaces the hazard service's address."""
    app = Flask(__name__, static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    library = Library(overlays, editions)
    guard(app)
    app.register_error_handler(
        ClausegraphError, lambda error: (jsonify(error=problem_view(error, _rules_asked_for(library))), 422)
    )
    app.register_error_handler(
        HTTPException,
        lambda error: (jsonify(error=problem_view(InputError(error.description), None)), error.code),
    )
    _add_page(app)
    _add_browsing(app, library)
    _add_calculation(app, library)
    _add_site(app, library, hazard_url)
    _add_reports(app, library)
    _add_files(app, library)
    add_committee_routes(app, library)
    return app


def _rules_asked_for(library: Library) -> RuleSet | None:
    """For wording a refusal. The request may itself be at fault."""
    try:
        return library.edition_for(request_body()).rule_set
    except (ClausegraphError, HTTPException):
        return None


def _add_page(app: Flask) -> None:
    files = {path.name: path for path in _STATIC.iterdir() if path.suffix in _CONTENT_TYPES}

    @app.get("/")
    @app.get("/static/<name>")
    def page(name: str = "index.html") -> Response:
        if name not in files:
            abort(404)
        return Response(files[name].read_bytes(), mimetype=_CONTENT_TYPES[files[name].suffix])

    @app.get("/maths.css")
    def maths() -> Response:
        return Response(render("maths.css"), mimetype=_CONTENT_TYPES[".css"])


def _add_browsing(app: Flask, library: Library) -> None:
    def edition(parameter: str = "edition") -> api.Edition:
        return library.edition(request.args.get(parameter, ""), request.args.getlist("overlay"))

    @app.get("/api/editions")
    def editions() -> Any:
        return {
            "editions": library.main_editions,
            "others": library.others,
            "usual": library.usual,
            "titles": library.titles,
            "overlays": list(library.overlays),
            "disclaimer": DISCLAIMER,
        }

    @app.get("/api/form")
    def form() -> Any:
        rules = edition().rule_set
        return describe_form(rules) | {
            "family": library.family(rules),
            "overlays": library.overlays_for(rules),
        }

    @app.get("/api/localities")
    def localities() -> Any:
        rule_sets = [edition().rule_set]
        if request.args.get("anywhere"):
            # A town that only another edition lists can still be named, and its values typed.
            counterpart = rule_sets[0].outline.counterpart
            fullest = [counterpart.of] if counterpart else library.family(rule_sets[0])[-1:]
            rule_sets += [library.edition(name).rule_set for name in filter(library.offered, fullest)]
        paths = [rules.outline.localities.path for rules in rule_sets if rules.outline.localities]
        names = (
            name
            for path in paths
            for name in bundled_gazetteer(path).similar(request.args.get("q", ""), _MOST_LOCALITIES)
        )
        return list(dict.fromkeys(names))[:_MOST_LOCALITIES]

    @app.get("/api/rules")
    def rules() -> Any:
        return views.rules_view(edition().rule_set)

    @app.get("/api/diff")
    def diff() -> Any:
        return views.difference_view(api.diff(edition("old"), edition("new")))

    @app.get("/api/examples")
    def example_list() -> Any:
        return examples.example_list()

    @app.get("/api/examples/<name>")
    def example(name: str) -> Any:
        return examples.example(name)


def _comparable(
    library: Library, body: Mapping[str, Any]
) -> tuple[list[Record], dict[str, ClausegraphError]]:
    """The project under each edition that can calculate it, and why the others cannot."""
    records, errors = [], {}
    for name in library.comparable(body):
        try:
            records.append(Record(library.project(body, name)))
        except ClausegraphError as error:
            errors[name] = error
    if not records:
        name, last = errors.popitem()
        raise InputError(f"{name}: {last}")
    return records, errors


def _add_calculation(app: Flask, library: Library) -> None:
    @app.post("/api/calculate")
    def calculate() -> Any:
        return views.record_view(Record(library.project(request_body())))

    @app.post("/api/choices")
    def choices() -> Any:
        return picker_options(library.project(request_body()))

    @app.post("/api/step")
    def step() -> Any:
        body = request_body()
        return views.step_view(Record(library.project(body)), str(body.get("id", "")))

    @app.post("/api/plan")
    def plan() -> Response:
        body = request_body()
        return jsonify(plan_view(library.project(body), str(body.get("level", ""))))

    @app.post("/api/compare")
    def compare() -> Any:
        body = request_body()
        records, errors = _comparable(library, body)
        others = (
            library.edition(name).rule_set
            for name in library.others
            if name in texts_at(body, "against", Place())
        )
        left_out = [
            {
                "edition": name,
                "label": library.label(name),
                "problem": problem_view(error, records[0].rules),
                "lacks_hazard": error.field.partition(".")[0] in ("locality", keys.HAZARD, *keys.COORDINATES),
            }
            for name, error in errors.items()
        ]
        return comparing.comparison_view(Comparison(records)) | {
            "problems": [f"{name}: {error}" for name, error in errors.items()],
            "left_out": left_out,
            "pairing_fields": {rules.name: pairing_fields(rules, records[0].rules) for rules in others},
            "compared": sorted({*errors, *(record.rules.outline.edition for record in records)}),
        }


def _add_site(app: Flask, library: Library, url: str | None) -> None:
    @app.post("/api/site")
    def sites() -> Any:
        body = request_body()
        names = dict.fromkeys(filter(library.offered, texts_at(body, "editions", Place())))
        return {name: site.site_view(library, body, name, url) for name in names}

    @app.post("/api/hazard")
    def hazard() -> Any:
        body = request_body()
        return site.fetched_file(library, body, str(body.get("edition", "")), url)


def _add_reports(app: Flask, library: Library) -> None:
    @app.post("/api/report")
    def report() -> Response:
        body = request_body()
        kind = str(body.get("format", ""))
        if kind == "spectrum":
            return attachment(spectrum_file(Derivation(library.project(body))))
        if kind == "comparison":
            found = Comparison(_comparable(library, body)[0])
            return attachment(comparison_bytes(found, f"comparison.{body.get('as', 'html')}"))
        if f".{kind}" not in SUFFIXES:
            formats = ", ".join(suffix[1:] for suffix in SUFFIXES)
            raise InputError("This is not a report format.", fix=f"Use spectrum, comparison, {formats}.")
        record = Record(library.project(body))
        return attachment(
            report_bytes(record, f"report.{kind}", body.get("brief") is True, body.get("full") is True)
        )

    @app.post("/api/verify")
    def verify() -> Any:
        body = request_body()
        record = parse_record(decoded(body.get("content", "")), last_name(str(body.get("name", ""))))
        found = replay.verify(record, library.folders, follows_paths=False)
        text = "\n".join(
            line[: len(line) - len(line.lstrip())] + reworded(line, None)
            for line in found.text(True).split("\n")
        )
        return {"matches": found.matches, "verdict": found.brief, "text": text}


def _add_files(app: Flask, library: Library) -> None:
    @app.post("/api/open")
    def open_project() -> Any:
        body = request_body()
        return opening.opened(decoded(body.get("content", "")), str(body.get("name", "")), library)

    @app.post("/api/job")
    def open_job() -> Any:
        return opening.opened_job(files_in(request_body()), library)

    @app.post("/api/save")
    def save() -> Response:
        body = request_body()
        project = require_mapping(body.get("project"), Place(path="project"))
        text = saving.saved(project, str(body.get("source") or ""))
        if name := last_name(str(body.get("zipped_as", ""))):
            return attachment(
                archives.zipped({**archives.at_their_paths(project, files_in(body)), name: text})
            )
        return attachment(text)

    @app.post("/api/rows")
    def rows() -> Any:
        body = request_body()
        edition, key, text, base = (str(body.get(name, "")) for name in ("edition", "key", "text", "base"))
        return tables.pasted_rows(library.edition(edition), key, text, base)

    @app.post("/api/tables")
    def table_rows() -> Any:
        return tables.table_rows(library, request_body())

    @app.post("/api/export")
    def export() -> Any:
        return tables.from_export(library, request_body())
