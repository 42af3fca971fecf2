"""The JSON API and its guards, through Flask's test client."""

import base64

import pytest

from clausegraph.workbench.app import create_app
from support import ROOT, building, write_rules


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def calculate(client, project, **more):
    return client.post("/api/calculate", json={"project": project, **more})


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example:8418"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9999"},
        {"Origin": "null"},
    ],
)
def test_foreign_requests_are_refused(client, headers):
    assert client.get("/api/editions").status_code == 200
    assert client.get("/api/editions", headers=headers).status_code == 403


def test_a_request_is_limited_in_size_and_must_be_json(client):
    assert (
        client.post("/api/calculate", data=b" " * 31_000_000, content_type="application/json").status_code
        == 413
    )
    assert client.post("/api/calculate", data="{}", content_type="text/plain").status_code == 415
    for body in (
        "[",
        "[]",
        "[" * 100_000,
        '{"project": 3}',
        '{"project": {"edition": "nbc2020"}, "files": {"a": "?"}}',
    ):
        assert client.post("/api/calculate", data=body, content_type="application/json").status_code in (
            400,
            422,
        )


def test_no_path_in_a_request_is_read(client, saved):
    table = saved("name,elevation,weight\nL1,4,3900\n", "levels.csv")
    proposal = str(ROOT / "examples/proposal")
    for changes, message in (
        ({"levels": str(table)}, "has not been uploaded"),
        ({"hazard": str(ROOT / "examples/etabs/nrc_hazard_2020.csv")}, "has not been uploaded"),
        ({"overlays": [proposal]}, "not on offer"),
        ({"Overlays": [proposal]}, "not on offer"),
        ({"edition": proposal}, "Unknown edition"),
        ({"edition": f"nbc2020+{proposal}"}, "not on offer"),
    ):
        assert message in calculate(client, building(**changes)).json["error"]["cause"]
    uploaded = calculate(
        client,
        building(levels=str(table)),
        files={"levels.csv": base64.b64encode(table.read_bytes()).decode()},
    )
    assert uploaded.json["blocks"][1]["headline"]["text"] == "884 kN"


@pytest.mark.parametrize(
    ("project", "field"),
    [
        (building(site_class=None), "site_class"),
        (building(locality="Vancouver"), "locality"),
        (building(locality=None), "locality"),
        (building(directions={"x": {}}), "directions.x.system"),
        (building({"period": -1}), "directions.x.period"),
        (building(levels=[{"name": "L1", "weight": 5}]), "levels.L1.elevation"),
        (building(edition="nbc2015", site_class="F"), "site_class"),
    ],
)
def test_an_error_names_its_field(client, project, field):
    response = calculate(client, project)
    assert (response.status_code, response.json["error"]["field"]) == (422, field)


def test_an_overlays_input_appears_in_the_form(tmp_path):
    overlay = write_rules(tmp_path / "office", "inputs:\n  margin: {title: Office margin, basic: true}\n")
    form = create_app([str(overlay)]).test_client().get("/api/form?edition=nbc2020&overlay=office").json
    assert form["fields"][-1]["title"] == "Office margin"


def test_locality_search(client):
    assert "Montréal (City Hall), QC" in client.get("/api/localities?edition=nbc2020&q=montrea").json


@pytest.mark.parametrize(
    "kind", ["pdf", "docx", "html", "md", "xlsx", "txt", "json", "spectrum", "comparison"]
)
def test_every_report_downloads(client, kind):
    response = client.post("/api/report", json={"project": building(), "format": kind})
    assert (response.status_code, len(response.data) > 500) == (200, True)


def test_a_comparison_says_which_editions_it_had_to_leave_out(client):
    found = client.post("/api/compare", json={"project": building(locality="Abbotsford")}).json
    assert (len(found["problems"]), found["results"][0][1:]) == (2, ["nbc2020"])
