"""The same numpy formulas as by_hand.py, as an OpenFisca system. It holds values in float32 and checks no input."""

from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from by_hand import PERIODS, ByHand

YEAR = "2020"
NUMBERS = ["hn", "N", "W", "PGA", *(f"Sa_{key}" for key in PERIODS)]


class InOpenFisca:
    def __init__(self, edition):
        self.formulas = formulas = ByHand(edition)
        self.entity = build_entity("building", "buildings", "A building", is_person=True)
        self.system = TaxBenefitSystem([self.entity])
        for name in NUMBERS:
            self.define(name)
        self.define("system_index", int)
        for index, key in enumerate(PERIODS):
            self.define(
                f"S_{key}", formula=lambda building, year, index=index: self.ordinates(building, year)[index]
            )
        self.define(
            "Ta",
            formula=lambda building, year: formulas.period(
                *(building(n, year) for n in ("system_index", "hn", "N"))
            ),
        )
        self.define(
            "V",
            formula=lambda building, year: formulas.shear(
                building("system_index", year),
                [building(f"S_{key}", year) for key in PERIODS],
                building("Ta", year),
                building("W", year),
            ),
        )

    def define(self, name, value_type=float, formula=None):
        members = {"value_type": value_type, "entity": self.entity, "definition_period": DateUnit.YEAR}
        if formula:
            members["formula"] = lambda building, year: formula(building, year)
        self.system.add_variable(type(name, (Variable,), members))

    def ordinates(self, building, year):
        # Found once for all five variables, which favours OpenFisca.
        if self.spectrum is None:
            mapped = [building(f"Sa_{key}", year) for key in PERIODS]
            self.spectrum = self.formulas.spectrum(mapped, self.site_class, building("PGA", year))
        return self.spectrum

    def __call__(self, inputs):
        size = len(inputs["hn"])
        self.spectrum, self.site_class = None, inputs["site_class"]
        simulation = SimulationBuilder().build_default_simulation(self.system, size)
        for name in NUMBERS:
            simulation.set_input(name, YEAR, inputs[name])
        index = self.formulas.system_index(inputs["system"])
        simulation.set_input("system_index", YEAR, index if index.ndim else index.repeat(size))
        return simulation.calculate("V", YEAR)
