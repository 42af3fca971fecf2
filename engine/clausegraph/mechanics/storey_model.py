"""A building as floors on planar elements, solved for static loads and for its modes.

A rigid floor has three freedoms at its centre of mass: along x, along y, and twist. With no elements, each direction is a
chain of storey springs, and has one. Arrays of motion end in the axes (freedom, level). Units are kN, m and s within.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from clausegraph.mechanics import layout
from clausegraph.mechanics.combination import correlation, cqc
from clausegraph.mechanics.elements import Array, from_top, lateral_stiffness
from clausegraph.mechanics.solvers import ModelError

_MM = 1000.0


class StoreyModel:
    def __init__(self, names: Mapping[str, Sequence[str]], inputs: Mapping[str, Array]) -> None:
        self.names, self.inputs = names, inputs
        self.elevations, self.gravity = inputs["elevation"], float(inputs["gravity"])
        self.heights = np.diff(self.elevations, prepend=0)
        self.has_plan, self.is_flexible = bool(names["element"]), bool(inputs["flexible"])
        if self.has_plan:
            self._lay_out_plan()
        else:
            self._lay_out_chains()
        blocks = np.einsum("eai,eij,ebj->aibj", self.links, self.matrices, self.links, optimize=True)
        if inputs["restrained"]:
            blocks = blocks * np.eye(len(blocks))[:, None, :, None]
        self.stiffness = blocks.reshape(self.masses.size, self.masses.size)

    def _lay_out_chains(self) -> None:
        count, levels = self.inputs["spring"].shape
        rigid = np.full(levels, np.nan)
        self.matrices = np.array(
            [lateral_stiffness(self.elevations, rigid, each * _MM) for each in self.inputs["spring"]]
        )
        self.links = np.eye(count)[:, :, None] * np.ones(levels)
        self.masses = np.tile(self.inputs["weight"] / self.gravity, (count, 1))
        self.along = np.eye(count)
        self.edge_arms = np.zeros((count, 1, levels))

    def _lay_out_plan(self) -> None:
        inputs, names = self.inputs, self.names
        cos, sin = _turned(inputs["angle"])
        arm = sin * inputs["point_x"] - cos * inputs["point_y"]
        self.present = np.isfinite(inputs["bending_rigidity"]) | np.isfinite(inputs["shear_stiffness"])
        corners = np.array([(0, 0), (1, 0), (0, 1), (1, 1)])
        corner_x, corner_y = (
            inputs["plan_x"][:, None] * corners[:, 0],
            inputs["plan_y"][:, None] * corners[:, 1],
        )
        offsets = (sin[:, None, None] * corner_x - cos[:, None, None] * corner_y) - arm[:, None, None]
        layout.require_inside(names["element"], names["level"], self.present, offsets)
        layout.require_stable(
            names["level"], self.present, np.column_stack([cos, sin, arm]), not self.is_flexible
        )
        properties = zip(inputs["bending_rigidity"], inputs["shear_stiffness"] * _MM, strict=True)
        self.matrices = np.array([lateral_stiffness(self.elevations, *each) for each in properties])
        # How far each element sways for a unit motion of each freedom.
        levers = arm[:, None] - (sin[:, None] * inputs["mass_x"] - cos[:, None] * inputs["mass_y"])
        self.links = np.stack(np.broadcast_arrays(cos[:, None], sin[:, None], levers), axis=1)
        mass = inputs["weight"] / self.gravity
        self.masses = np.array([mass, mass, mass * inputs["gyration"] ** 2])
        load_cos, load_sin = _turned(inputs["load_angle"])
        self.along = np.column_stack([load_cos, load_sin, np.zeros(len(load_cos))])
        # Distances across each direction of loading: of the elements, the plan and the masses.
        self.positions = load_cos[:, None] * inputs["point_y"] + load_sin[:, None] * inputs["point_x"]
        self.widths = load_cos[:, None] * inputs["plan_y"] + load_sin[:, None] * inputs["plan_x"]
        self.centres = load_cos[:, None] * inputs["mass_y"] + load_sin[:, None] * inputs["mass_x"]
        # An anticlockwise twist moves a point of larger y against x, and one of larger x along y.
        self.handedness = load_sin - load_cos
        edges = np.stack([-self.centres, self.widths - self.centres], axis=1)
        self.edge_arms = self.handedness[:, None, None] * edges

    # What follows from a motion. Each takes the axes (..., direction, freedom, level).

    def _shears(self, motion: Array) -> Array:
        sways = np.einsum("eai,...ai->e...i", self.links, motion, optimize=True)
        forces = sways.reshape(len(sways), -1, sways.shape[-1]) @ self.matrices
        return from_top(np.moveaxis(forces.reshape(sways.shape), 0, -2))

    def _moments(self, motion: Array) -> Array:
        return from_top(self._shears(motion) * self.heights)

    def _translation(self, motion: Array) -> Array:
        return np.einsum("da,...dai->...di", self.along, motion)[..., None, :]

    def _twist(self, motion: Array) -> Array:
        return motion[..., 2:, :] if self.has_plan else np.zeros(motion.shape[-1])

    def _displacements(self, motion: Array) -> Array:
        """At each edge."""
        return _MM * (self._translation(motion) + self.edge_arms * self._twist(motion))

    def _drifts(self, motion: Array) -> Array:
        """At each edge of a floor, against the same point of the plan in the floor below."""
        drifts = np.diff(self._displacements(motion), prepend=0)
        setbacks = np.zeros(self.edge_arms.shape)
        if self.has_plan:
            setbacks[:, 1, 1:] = self.handedness[:, None] * np.diff(self.widths)
        return drifts - _MM * setbacks * np.roll(self._twist(motion), 1, -1)

    # Static loads

    def _motion(self, loads: Array) -> Array:
        flat = loads.reshape(-1, self.masses.size)
        return np.linalg.solve(self.stiffness, flat.T).T.reshape(loads.shape)

    def _under_torques(self, torques: Array) -> Array:
        loads = np.zeros((len(torques), *self.masses.shape))
        if self.has_plan:
            loads[:, 2] = torques
        return self._motion(loads)

    def _under_forces(self, forces: Array) -> Array:
        return self._motion(self.along[:, :, None] * forces[:, None, :])

    def _both_ways(self, forces: Array, eccentricity: Array) -> Array:
        direct = self._under_forces(forces)
        accidental = self._under_torques(forces * eccentricity) if self.has_plan else 0
        return np.array([direct + accidental, direct - accidental])

    def _by_tributary_width(self, forces: Array) -> tuple[Array, Array]:
        """Each element's shear and sway. Those on one line sway together."""
        shears, sways = np.zeros((2, len(forces), *self.present.shape))
        for direction, along in enumerate(self.along):
            parallel = np.abs(self.links[:, :2, 0] @ along[:2]) > 1 - layout.TOLERANCE
            positions = np.round(self.positions[direction] / layout.TOLERANCE) * layout.TOLERANCE
            places = np.unique(positions[parallel])
            lines = [np.flatnonzero(parallel & (positions == place)) for place in places]
            standing = np.array([self.present[line].any(0) for line in lines])
            shares = layout.tributary_shares(places, standing, self.widths[direction])
            for line, share, levels in zip(lines, shares, standing, strict=True):
                matrix = self.matrices[line].sum(0)[np.ix_(levels, levels)]
                sway = np.full(len(levels), np.nan)
                sway[levels] = np.linalg.solve(matrix, (share * forces[direction])[levels])
                sways[direction, line] = sway
                shears[direction, line] = from_top(self.matrices[line] @ np.nan_to_num(sway))
        return shears, sways

    def static_shear(self, forces: Array, eccentricity: Array) -> Array:
        if self.is_flexible:
            return np.abs(self._by_tributary_width(forces)[0])
        return np.abs(self._shears(self._both_ways(forces, eccentricity))).max(0)

    def static_moment(self, forces: Array, eccentricity: Array) -> Array:
        if self.is_flexible:
            return np.abs(from_top(self._by_tributary_width(forces)[0] * self.heights))
        return np.abs(self._moments(self._both_ways(forces, eccentricity))).max(0)

    def static_displacement(self, forces: Array, eccentricity: Array) -> Array:
        if self.has_plan and self.is_flexible:
            return _MM * np.nanmax(np.abs(self._by_tributary_width(forces)[1]), axis=1)
        return np.abs(self._displacements(self._both_ways(forces, eccentricity))).max((0, 2))

    def static_drift(self, forces: Array, eccentricity: Array) -> Array:
        if self.has_plan and self.is_flexible:
            return _MM * np.nanmax(np.abs(np.diff(self._by_tributary_width(forces)[1], prepend=0)), axis=1)
        return np.abs(self._drifts(self._both_ways(forces, eccentricity))).max((0, 2))

    def edge_ratio(self, forces: Array, eccentricity: Array) -> Array:
        edges = self._displacements(self._both_ways(forces, eccentricity))
        return (np.abs(edges).max(2) / np.abs(edges.mean(2))).max(0)

    def base_share(self, forces: Array) -> Array:
        shears = (
            self._by_tributary_width(forces)[0]
            if self.is_flexible
            else self._shears(self._under_forces(forces))
        )
        components = self.along @ self.links[:, :, 0].T
        return shears[..., 0] * (np.abs(components) if self.is_flexible else components)

    def torque_shear(self, torques: Array) -> Array:
        return np.abs(self._shears(self._under_torques(torques)))

    def torque_moment(self, torques: Array) -> Array:
        return np.abs(self._moments(self._under_torques(torques)))

    def torque_displacement(self, torques: Array) -> Array:
        return np.abs(self._displacements(self._under_torques(torques))).max(1)

    def torque_drift(self, torques: Array) -> Array:
        return np.abs(self._drifts(self._under_torques(torques))).max(1)

    # With the floors held to move along the load alone

    @cached_property
    def _restrained_parts(self) -> Array:
        """Each element's share of the stiffness, by direction."""
        components = np.einsum("da,ea->de", self.along, self.links[:, :, 0])
        return components[:, :, None, None] ** 2 * self.matrices

    def _restrained_sway(self, forces: Array) -> Array:
        return np.linalg.solve(self._restrained_parts.sum(1), forces[..., None])[..., 0]

    def restrained_period(self) -> Array:
        scale = 1 / np.sqrt(self.masses[0])
        lowest = np.linalg.eigvalsh(self._restrained_parts.sum(1) * np.outer(scale, scale))[:, 0]
        return 2 * np.pi / np.sqrt(lowest)

    def restrained_displacement(self, forces: Array) -> Array:
        return _MM * self._restrained_sway(forces)

    def centre_of_rigidity(self) -> Array:
        """Where a storey's shear must act to leave it untwisted, under forces that rise with weight times height."""
        forces = np.tile(self.masses[0] * self.elevations, (len(self.along), 1))
        shears = self._shears(self.along[:, :, None] * self._restrained_sway(forces)[:, None, :])
        torques = np.einsum("dei,ei->di", shears, self.links[:, 2])
        return self.centres + self.handedness[:, None] * torques / from_top(forces)

    # Modes

    @cached_property
    def _modes(self) -> tuple[Array, Array]:
        """Circular frequencies, lowest first; and shapes of unit generalised mass."""
        scale = 1 / np.sqrt(self.masses.ravel())
        squares, vectors = np.linalg.eigh(self.stiffness * np.outer(scale, scale))
        if squares[0] <= squares[-1] * np.finfo(float).eps * len(squares):
            level = np.abs(vectors[:, 0]).reshape(self.masses.shape).max(0).argmax()
            raise ModelError(
                f"The model is all but a mechanism near {self.names['level'][level]}. Check the stiffnesses' units."
            )
        return np.sqrt(squares), (vectors.T * scale).reshape(-1, *self.masses.shape)

    @cached_property
    def _participation(self) -> Array:
        return np.einsum("da,ai,mai->dm", self.along, self.masses, self._modes[1])

    def period(self) -> Array:
        return 2 * np.pi / self._modes[0]

    def mass_share(self) -> Array:
        return np.round(self._participation**2 / self.masses[0].sum(), 12)

    @cached_property
    def _shapes(self) -> Array:
        """Along x, along y, and twist times the radius of gyration; with a largest value of 1."""
        shapes = self._modes[1] * np.sqrt(self.masses / self.masses[0])
        if not self.has_plan:
            cos, sin = _turned(self.inputs["load_angle"])
            shapes = np.einsum("ad,mdi->mai", np.array([cos, sin, 0 * cos]), shapes)
        flat = shapes.reshape(len(shapes), -1)
        return shapes / flat[np.arange(len(flat)), np.abs(flat).argmax(1)][:, None, None]

    def shape_x(self) -> Array:
        return self._shapes[:, 0]

    def shape_y(self) -> Array:
        return self._shapes[:, 1]

    def shape_twist(self) -> Array:
        return self._shapes[:, 2]

    def _peak_motion(self, accelerations: Array) -> Array:
        """By mode and direction, for spectral accelerations in g."""
        frequencies, shapes = self._modes
        factors = (self._participation * accelerations * self.gravity / frequencies**2).T
        return factors[:, :, None, None] * shapes[:, None]

    def _combined(self, responses: Array, damping: Array) -> Array:
        return cqc(responses, correlation(self._modes[0], float(damping)))

    def modal_shear(self, accelerations: Array, damping: Array) -> Array:
        return self._combined(self._shears(self._peak_motion(accelerations)), damping)

    def modal_moment(self, accelerations: Array, damping: Array) -> Array:
        return self._combined(self._moments(self._peak_motion(accelerations)), damping)

    def modal_displacement(self, accelerations: Array, damping: Array) -> Array:
        return self._combined(self._displacements(self._peak_motion(accelerations)), damping).max(1)

    def modal_drift(self, accelerations: Array, damping: Array) -> Array:
        return self._combined(self._drifts(self._peak_motion(accelerations)), damping).max(1)

    def modal_storey_shear(self, accelerations: Array, damping: Array) -> Array:
        inertia = self._peak_motion(accelerations) * self.masses * self._modes[0][:, None, None, None] ** 2
        return self._combined(from_top(self._translation(inertia)[..., 0, :]), damping)

    def modal_base_shear(self, accelerations: Array, damping: Array) -> Array:
        return self.modal_storey_shear(accelerations, damping)[:, 0]


def _turned(degrees: Array) -> tuple[Array, Array]:
    """Cosine and sine, exact at right angles."""
    radians = np.radians(degrees)
    return np.round(np.cos(radians), 15), np.round(np.sin(radians), 15)
