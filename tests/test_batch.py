import numpy as np
import pytest
from pytest import approx

import clausegraph

SITE = {"Sa_0_2": 1.1, "Sa_0_5": 0.884, "Sa_1_0": 0.513, "Sa_2_0": 0.312, "Sa_5_0": 0.0882}
BRACED = {
    "system": "steel_cbf_md",
    "site_class": "C",
    "importance": "normal",
    "hn": 8,
    "N": 2,
    "W": 3900,
    **SITE,
}


def evaluate(output="V", **changes):
    return clausegraph.load("nbc2020").evaluate(BRACED | changes, outputs=[output])[output]


def test_scalars_and_arrays_broadcast():
    found = evaluate(hn=np.array([8, 40, 100]), W=np.array([[3900], [7800]]))
    assert found == approx(np.array([[884, 513, 312], [1768, 1026, 624]]))


def test_rows_stay_in_place_across_chunks():
    heights = np.tile([8.0, 40.0, 100.0], 50_000)
    assert np.allclose(evaluate(hn=heights), np.tile([884, 513, 312], 50_000))


@pytest.mark.parametrize("edition", ["nbc2015", "nbc2020"])
def test_a_long_batch_gives_the_bits_of_one_building(edition):
    """Long arrays take quicker ways to choose between cases and to read text."""
    random, rules, size = np.random.default_rng(1), clausegraph.load(edition), 9000
    systems = ["steel_cbf_md", "steel_mf_d", "concrete_wall_d", "concrete_mf_md", "masonry_unreinforced"]
    varied = {key: value * random.uniform(0.3, 1.4, size) for key, value in SITE.items()}
    varied |= {"system": random.choice(systems, size), "site_class": random.choice(list("ABCDE"), size)}
    varied["hn"] = random.uniform(3, 250, size)
    fixed = BRACED | {"PGA": 0.3, "Sa_10_0": 0.02}
    together = rules.evaluate(fixed | varied, outputs=["V"])["V"]
    for row in range(0, size, 150):
        alone = rules.evaluate(fixed | {key: each[row] for key, each in varied.items()}, outputs=["V"])
        assert alone["V"] == together[row]


def test_a_letter_that_only_ends_like_a_known_one_is_refused():
    with pytest.raises(clausegraph.InputError, match=r"site_class\[1\]"):
        evaluate(site_class=["C", chr(0x100 + ord("C"))])


def test_the_spectrum_at_a_corner_needs_only_that_corner():
    assert evaluate("S_Ta", period=0.5, hn=[20, 30], Sa_0_2=None, Sa_1_0=None).tolist() == [0.884, 0.884]


def test_text_varies_by_row():
    assert evaluate(system=["steel_cbf_md", "masonry_unreinforced"], period=0.2) == approx([884, 1.1 * 3900])
    assert evaluate("seismic_category", Sa_0_2=[0.1, 1], Sa_0_5=0.1, Sa_1_0=0.05).tolist() == ["SC1", "SC4"]


def test_checks_give_their_status():
    assert evaluate("height_limit", hn=[40, 41]).tolist() == ["pass", "fail"]
    assert evaluate("static_procedure_permitted", hn=[8, 70]).tolist() == ["needs_input", "fail"]
    assert evaluate("static_procedure_permitted", irregularities=[[], [7]]).tolist() == ["pass", "fail"]


def test_a_masked_input_is_not_supplied():
    assert evaluate("Ta", period=np.ma.array([0.3, 0.3], mask=[False, True])) == approx([0.3, 0.2])


def test_no_rows_give_no_results():
    assert evaluate(hn=np.array([])).shape == (0,)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"W": [1, -1]}, r"W\[1\]: W cannot be -1"),
        ({"hn": [8, np.nan]}, r"hn\[1\]"),
        ({"hn": "tall"}, "hn cannot be 'tall'"),
        ({"N": [2, 2.5]}, "whole number"),
        ({"system": ["steel_cbf_md", "steel_cbf_mdx"]}, r"system\[1\].*Did you mean steel_cbf_md"),
        ({"site_clas": "C"}, "Did you mean site_class"),
        ({"site_class": None}, "V needs site_class"),
        ({"W": None}, "V needs levels.*W"),
        ({"hn": [1, 2], "W": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(clausegraph.InputError, match=message):
        evaluate(**changes)
