"""A warm recalculation of 20 storeys in two directions, against a cold `calc`. Target: at most a fifth."""

from itertools import count

from clausegraph.workbench.app import create_app
from timing import EXAMPLES, command, race, report, tower

if __name__ == "__main__":
    client, weights = create_app().test_client(), count(6000)

    def recalculate():
        project = tower(20)
        project["levels"][0]["weight"] = next(weights)
        assert client.post("/api/calculate", json={"project": project}).status_code == 200

    recalculate()
    rivals = {
        "cold calc, two storeys": command("calc", EXAMPLES / "vancouver_short_period.yaml"),
        "warm recalculation": recalculate,
    }
    report(race(rivals), "cold calc, two storeys")
