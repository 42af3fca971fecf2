"""Plain arithmetic wherever a number goes."""

import csv

import pytest
from pytest import approx

import clausegraph
from support import calc, spectrum


def weight_of(written):
    return calc(levels=[{"name": "L1", "elevation": 4, "weight": written}]).step("L1.level_weight")


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("=864*1.2", 1036.8),
        ("= (24 × 36) * 1.2 + 40/2", 1056.8),
        ("=+10^2 - -5", 105),
        ("=1.5e3/2", 750),
        ("=0.1+0.2", 0.3),
        ("=50*2 kip", 444.822161526),
        ("=(60+40)t", 980.665),
        ("=2*5 kN-s²/m", 98.0665),
    ],
)
def test_the_value_and_what_was_written(written, expected):
    step = weight_of(written)
    assert (step.value, step.origin) == (expected, f"project, as {written}")


@pytest.mark.parametrize(
    "written",
    [
        *("=", "=1/0", "=A1*2", "=2*pi", "=sqrt(4)", "=__import__('os')", "=1,5*2", "=864 1.2", "=9**9**9"),
        *(
            "=-2^2+9",
            "=100*25%",
            "=2 kN*3",
            "=2 kN + 3 kN",
            "=2x3",
            "=1<2",
            "=(-8)^0.5",
            "=5-9",
            "=1e99*1e99",
        ),
    ],
)
def test_anything_else_is_refused_at_its_place(written):
    with pytest.raises(clausegraph.InputError, match=r"levels\.L1\.weight"):
        weight_of(written)


def test_in_tables_hazard_values_and_given_results(saved):
    table = saved("name,storey height,weight (kip)\nL1,=3+1,=50*2\n", "levels.csv")
    record = calc(
        {"period": "=0.1*2", "given": {"Rd": "=6/2"}},
        levels=str(table),
        N="=3-2",
        **spectrum("=0.5*2", 0.8, 0.4, 0.2, 0.1),
    )
    assert [record.step(name).value for name in ("L1.hx", "x.period", "x.Rd", "N", "Sa_0_2")] == [
        4,
        0.2,
        3,
        1,
        1,
    ]
    assert record.results["W"] == approx(444.8222)
    assert record.step("L1.level_weight").origin == "levels.csv, cell C2, as =50*2 kip"


def test_in_a_study(saved, tmp_path):
    saved("name,W\nA,=1000*3.9\n", "b.csv")
    study = {"editions": "nbc2015", "buildings": "b.csv", "localities": ["Victoria"], "site_class": "C"}
    study |= {
        "importance": "normal",
        "systems": ["steel_cbf_md"],
        "heights": {"from": "=2*4", "to": 8, "count": 1},
    }
    clausegraph.sweep(saved(study), tmp_path / "rows.csv")
    (row,) = csv.DictReader((tmp_path / "rows.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (float(row["hn"]), float(row["V"])) == approx((8, 1160))
