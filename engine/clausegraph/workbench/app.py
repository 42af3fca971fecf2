"""The routes. docs/workbench.md describes each."""

import mimetypes
from collections.abc import Mapping, Sequence
from typing import Any

from flask import Flask, Response, jsonify, request
from werkzeug.exceptions import HTTPException

from clausegraph import api
from clausegraph.comparison.comparison import Comparison
from clausegraph.errors import ClausegraphError, InputError, Place
from clausegraph.files.documents import require_shallow
from clausegraph.files.located import require_mapping
from clausegraph.output.content.comparison import comparison_html
from clausegraph.output.formats import SUFFIXES, report_bytes
from clausegraph.output.writers.pages import render
from clausegraph.project.gazetteer import bundled_gazetteer
from clausegraph.record.derivation import Derivation
from clausegraph.record.record import DISCLAIMER, Record
from clausegraph.record.spectrum import spectrum_file
from clausegraph.workbench import files, views
from clausegraph.workbench.form import describe_form, picker_options
from clausegraph.workbench.guards import guard
from clausegraph.workbench.requests import Library, decoded

_MOST_LOCALITIES = 12


def _body() -> Mapping[str, Any]:
    try:
        body = request.get_json()
    except RecursionError:
        raise InputError("The request is nested too deeply.") from None
    require_shallow(body)
    return require_mapping(body, Place(path="request"))


def _problem(error: ClausegraphError) -> dict[str, Any]:
    return {
        "message": str(error),
        "cause": error.cause,
        "fix": error.fix,
        "file": error.place.file,
        "field": error.field,
    }


def _download(content: bytes | str) -> Response:
    return Response(
        content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"}
    )


def create_app(overlays: Sequence[str] = (), editions: Sequence[str] = ()) -> Flask:
    # The Windows registry can map .js to plain text, which browsers refuse as a module.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app)
    app.register_error_handler(ClausegraphError, lambda error: (jsonify(error=_problem(error)), 422))
    app.register_error_handler(
        HTTPException, lambda error: (jsonify(error=_problem(InputError(error.description))), error.code)
    )
    library = Library(overlays, editions)
    _add_page(app)
    _add_browsing(app, library)
    _add_calculation(app, library)
    _add_files(app, library)
    return app


def _add_page(app: Flask) -> None:
    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/maths.css")
    def maths() -> Response:
        return Response(render("maths.css"), mimetype="text/css")


def _add_browsing(app: Flask, library: Library) -> None:
    def edition(parameter: str = "edition") -> api.Edition:
        return library.edition(request.args.get(parameter, ""), request.args.getlist("overlay"))

    @app.get("/api/editions")
    def editions() -> Any:
        return {
            "editions": list(library.editions),
            "titles": library.titles,
            "overlays": list(library.overlays),
            "disclaimer": DISCLAIMER,
        }

    @app.get("/api/form")
    def form() -> Any:
        rules = edition().rule_set
        return describe_form(rules) | {"family": library.family(rules)}

    @app.get("/api/localities")
    def localities() -> Any:
        table = edition().rule_set.outline.localities
        return (
            bundled_gazetteer(table.path).similar(request.args.get("q", ""), _MOST_LOCALITIES)
            if table
            else []
        )

    @app.get("/api/rules")
    def rules() -> Any:
        return views.rules_view(edition().rule_set)

    @app.get("/api/diff")
    def diff() -> Any:
        return views.difference_view(api.diff(edition("old"), edition("new")))


def _comparable(library: Library, body: Mapping[str, Any]) -> tuple[Comparison, list[str]]:
    """The project under each edition that can calculate it, and why the others cannot."""
    records, problems = [], []
    for name in library.comparable(body):
        try:
            records.append(Record(library.project(body, name)))
        except ClausegraphError as error:
            problems.append(f"{name}: {error}")
    if not records:
        raise InputError(problems[-1])
    return Comparison(records), problems


def _add_calculation(app: Flask, library: Library) -> None:
    @app.post("/api/calculate")
    def calculate() -> Any:
        return views.record_view(Record(library.project(_body())))

    @app.post("/api/choices")
    def choices() -> Any:
        return picker_options(library.project(_body()))

    @app.post("/api/step")
    def step() -> Any:
        body = _body()
        return views.step_view(Record(library.project(body)), str(body.get("id", "")))

    @app.post("/api/compare")
    def compare() -> Any:
        comparison, problems = _comparable(library, _body())
        return views.comparison_view(comparison) | {"problems": problems}


def _add_files(app: Flask, library: Library) -> None:
    @app.post("/api/report")
    def report() -> Response:
        body = _body()
        kind = str(body.get("format", ""))
        if kind == "spectrum":
            return _download(spectrum_file(Derivation(library.project(body))))
        if kind == "comparison":
            return _download(comparison_html(_comparable(library, body)[0]))
        if f".{kind}" not in SUFFIXES:
            raise InputError(
                "This is not a report format.",
                fix=f"Use spectrum, comparison, {', '.join(s[1:] for s in SUFFIXES)}.",
            )
        return _download(
            report_bytes(Record(library.project(body)), f"report.{kind}", body.get("brief") is True)
        )

    @app.post("/api/open")
    def open_project() -> Any:
        body = _body()
        return files.opened(decoded(body.get("content", "")), str(body.get("name", "")), library)

    @app.post("/api/save")
    def save() -> Response:
        return _download(files.saved(require_mapping(_body().get("project"), Place(path="project"))))

    @app.post("/api/rows")
    def rows() -> Any:
        body = _body()
        edition, key, text, base = (str(body.get(name, "")) for name in ("edition", "key", "text", "base"))
        return files.pasted_rows(library.edition(edition), key, text, base)
