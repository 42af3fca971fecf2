"""Base shear under NBC 2015 and 2020, written directly in numpy, as the rival in batch.py."""

import csv
from pathlib import Path

import numpy as np

CLAUSES = Path(__file__).parent.parent / "clauses"
PERIODS = ("0_2", "0_5", "1_0", "2_0", "5_0")
MODES = ["moment_frame", "coupled_wall", "braced_frame", "wall", "other"]
PERIOD_FORMULAS = {
    "steel_mf": (0.085, 0.75),
    "concrete_mf": (0.075, 0.75),
    "other_mf": (0.0, 1.0),
    "braced_frame": (0.025, 1.0),
    "wall": (0.05, 0.75),
    "other": (0.05, 0.75),
}


def read(edition, name):
    with (CLAUSES / edition / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def interpolated(knots, tables, group, x):
    """Each table has a row per group and a column per knot."""
    if np.ndim(group) == 0:
        return [np.interp(x, knots, table[group]) for table in tables]
    x = np.clip(x, knots[0], knots[-1])
    index = np.minimum(np.searchsorted(knots, x, side="right") - 1, len(knots) - 2)
    share = (x - knots[index]) / np.diff(knots)[index]
    flat = group * len(knots) + index
    return [table.take(flat) * (1 - share) + table.take(flat + 1) * share for table in tables]


class ByHand:
    def __init__(self, edition):
        systems = sorted(read(edition, "systems"), key=lambda row: row["system"])
        self.names = np.array([row["system"] for row in systems])
        self.rd, self.ro = (np.array([float(row[key]) for row in systems]) for key in ("Rd", "Ro"))
        self.factor, self.exponent = np.array([PERIOD_FORMULAS[row["period_class"]] for row in systems]).T
        self.mode = np.array([MODES.index(row["mode_class"]) for row in systems])
        rows = read(edition, "higher_modes")
        self.ratios = np.array(sorted({float(row["ratio"]) for row in rows}))
        self.mv = [
            np.array([float(row[f"Mv_{key}"] or 0) for row in rows]).reshape(5, -1) for key in PERIODS[2:]
        ]
        rows = read(edition, "site_factors") if edition == "nbc2015" else None
        self.site = rows and [
            np.array([float(row[f"F_{key}"]) for row in rows]).reshape(5, -1) for key in PERIODS
        ]

    def system_index(self, system):
        return np.searchsorted(self.names, system)

    def spectrum(self, sa, site_class, pga):
        if self.site:
            reference = np.where(sa[0] / pga < 2, 0.8 * pga, pga)
            group = np.searchsorted(np.array(list("ABCDE")), site_class)
            factors = interpolated(np.array([0.1, 0.2, 0.3, 0.4, 0.5]), self.site, group, reference)
            sa = [factor * value for factor, value in zip(factors, sa, strict=True)]
        return [np.maximum(sa[0], sa[1]), *sa[1:]]

    def period(self, system, hn, storeys):
        return np.where(
            self.factor[system] == 0, 0.1 * storeys, self.factor[system] * hn ** self.exponent[system]
        )

    def shear(self, system, s, period, weight):
        mode = self.mode[system]
        mv_1, mv_2, mv_5 = interpolated(self.ratios, self.mv, mode, s[0] / s[4])
        p_1, p_2 = s[2] * mv_1, s[3] * mv_2
        is_wall = (mode == 1) | (mode == 3)
        slope = (s[4] * mv_5 - p_2) / 3 * is_wall
        product = (
            s[0]
            + (s[1] - s[0]) * np.clip((period - 0.2) / 0.3, 0, 1)
            + (p_1 - s[1]) * np.clip((period - 0.5) / 0.5, 0, 1)
            + (p_2 - p_1) * np.clip(period - 1, 0, 1)
            + slope * np.clip(period - 2, 0, 2)
        )
        product = np.maximum(product, p_2 + 2 * slope)
        capped = np.where(
            self.rd[system] >= 1.5, np.minimum(product, np.maximum(2 / 3 * s[0], s[1])), product
        )
        return capped * weight / (self.rd[system] * self.ro[system])

    def __call__(self, inputs):
        system = self.system_index(inputs["system"])
        s = self.spectrum([inputs[f"Sa_{key}"] for key in PERIODS], inputs["site_class"], inputs["PGA"])
        return self.shear(system, s, self.period(system, inputs["hn"], inputs["N"]), inputs["W"])
