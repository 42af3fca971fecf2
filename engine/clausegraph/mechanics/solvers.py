"""What each solver takes and gives, so that rules can be checked without loading it."""

from collections.abc import Mapping
from typing import NamedTuple


class Quantity(NamedTuple):
    """Its array has an axis for each of `scopes`, in this order."""

    unit: str
    scopes: tuple[str, ...] = ()


class Output(NamedTuple):
    title: str
    result: Quantity
    arguments: tuple[Quantity, ...] = ()


class Solver(NamedTuple):
    """`location` is the module and class.

    The class takes the entries' names and the inputs, and has a method for each output.
    """

    location: tuple[str, str]
    inputs: Mapping[str, Quantity]
    outputs: Mapping[str, Output]


class ModelError(Exception):
    """The model cannot be solved. The message names the storey and the cause."""


_LEVEL, _DIRECTION = ("level",), ("direction",)
_STOREY, _ELEMENT_STOREY = ("direction", "level"), ("element", "level")
_LOADED_ELEMENT = ("direction", "element", "level")
_FORCES = (Quantity("kN", _STOREY),)
_ECCENTRIC = (*_FORCES, Quantity("m", _STOREY))
_TORQUES = (Quantity("kN*m", _STOREY),)
_SPECTRUM = (Quantity("", ("mode",)), Quantity(""))
_RESPONSES = {
    "shear": ("shear", Quantity("kN", _LOADED_ELEMENT)),
    "moment": ("overturning moment", Quantity("kN*m", _LOADED_ELEMENT)),
    "displacement": ("edge displacement", Quantity("mm", _STOREY)),
    "drift": ("edge drift", Quantity("mm", _STOREY)),
}
_LOADINGS = {"static": ("static", _ECCENTRIC), "torque": ("torsional", _TORQUES), "modal": ("CQC", _SPECTRUM)}

SOLVERS = {
    "storey_model": Solver(
        ("clausegraph.mechanics.storey_model", "StoreyModel"),
        {
            "gravity": Quantity("m/s^2"),
            "flexible": Quantity(""),
            "restrained": Quantity(""),
            "load_angle": Quantity("deg", _DIRECTION),
            "spring": Quantity("kN/mm", _STOREY),
            "elevation": Quantity("m", _LEVEL),
            "weight": Quantity("kN", _LEVEL),
            "gyration": Quantity("m", _LEVEL),
            **dict.fromkeys(("plan_x", "plan_y", "mass_x", "mass_y"), Quantity("m", _LEVEL)),
            "angle": Quantity("deg", ("element",)),
            **dict.fromkeys(("point_x", "point_y"), Quantity("m", ("element",))),
            "bending_rigidity": Quantity("kN*m^2", _ELEMENT_STOREY),
            "shear_stiffness": Quantity("kN/mm", _ELEMENT_STOREY),
        },
        {
            "period": Output("modal period", Quantity("s", ("mode",))),
            "mass_share": Output("participating share", Quantity("", ("direction", "mode"))),
            **{
                f"shape_{part}": Output("mode shape", Quantity("", ("mode", "level")))
                for part in ("x", "y", "twist")
            },
            "restrained_period": Output("first period without twist", Quantity("s", _DIRECTION)),
            "restrained_displacement": Output("displacement without twist", Quantity("mm", _STOREY), _FORCES),
            "centre_of_rigidity": Output("centre of the storey's shear", Quantity("m", _STOREY)),
            "base_share": Output(
                "base shear along the load", Quantity("kN", ("direction", "element")), _FORCES
            ),
            "edge_ratio": Output("largest over mean edge displacement", Quantity("", _STOREY), _ECCENTRIC),
            "modal_base_shear": Output("CQC base shear", Quantity("kN", _DIRECTION), _SPECTRUM),
            "modal_storey_shear": Output("CQC storey shear", Quantity("kN", _STOREY), _SPECTRUM),
            **{
                f"{loading}_{response}": Output(f"{adjective} {noun}", result, arguments)
                for loading, (adjective, arguments) in _LOADINGS.items()
                for response, (noun, result) in _RESPONSES.items()
            },
        },
    )
}
