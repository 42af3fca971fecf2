"""`evaluate` on a million varied buildings, against plain numpy and OpenFisca. Needs the bench extra."""

import numpy as np

import clausegraph
from by_hand import PERIODS, ByHand, read
from in_openfisca import InOpenFisca
from timing import race, report

SIZE = 1_000_000


def buildings(edition, mixed):
    random = np.random.default_rng(0)
    sites = [site for site in read(edition, "localities") if site["Sa_10_0"]]
    picks = random.integers(len(sites), size=SIZE)
    keys = ["PGA", "Sa_10_0", *(f"Sa_{key}" for key in PERIODS)]
    scatter = random.uniform(0.8, 1.2, SIZE)
    inputs = {key: np.array([float(site[key]) for site in sites])[picks] * scatter for key in keys}
    storeys = random.integers(1, 51, SIZE)
    inputs |= {
        "N": storeys,
        "hn": storeys * random.uniform(2.8, 4.5, SIZE),
        "W": storeys * random.uniform(2e3, 9e3, SIZE),
    }
    inputs |= {"system": "concrete_wall_d", "site_class": "D", "importance": "normal"}
    if mixed:
        inputs |= {
            "system": random.choice(ByHand(edition).names, SIZE),
            "site_class": random.choice(list("ABCDE"), SIZE),
        }
    return inputs


def measure(name, mixed):
    inputs = buildings(name, mixed)
    edition, by_hand, openfisca = clausegraph.load(name), ByHand(name), InOpenFisca(name)
    rivals = {
        "hand-written numpy": lambda: by_hand(inputs),
        "OpenFisca": lambda: openfisca(inputs),
        "clausegraph": lambda: edition.evaluate(inputs, outputs=["V"])["V"],
    }
    np.testing.assert_allclose(rivals["clausegraph"](), by_hand(inputs), rtol=1e-7)
    np.testing.assert_allclose(openfisca(inputs), by_hand(inputs), rtol=1e-4)
    print(f"\n{name}, {'mixed systems and site classes' if mixed else 'one system and site class'}")
    report(race(rivals, rounds=7), "hand-written numpy")


if __name__ == "__main__":
    for edition in ("nbc2020", "nbc2015"):
        measure(edition, mixed=False)
        measure(edition, mixed=True)
