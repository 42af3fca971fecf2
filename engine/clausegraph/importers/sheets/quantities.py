"""Converts a number with a unit, through pint. It is imported only when a conversion is really needed."""

import re
from functools import cache, lru_cache
from typing import Any

from clausegraph.errors import InputError, Place, quoted

# What engineers write, whatever its case, against what pint calls it. A pound is a force, as on drawings.
_WORDS = {
    **{word.lower(): word for word in ("N", "kN", "MN", "Pa", "kPa", "MPa", "GPa")},
    **{
        word: word
        for word in ("m", "cm", "mm", "s", "ms", "kg", "kgf", "kip", "ksi", "psi", "ft", "in", "rad", "deg")
    },
    **dict.fromkeys(("lb", "lbs", "lbf"), "lbf"),
    **dict.fromkeys(("k", "kips"), "kip"),
    **dict.fromkeys(("t", "tonne", "tonnes"), "metric_ton"),
    **dict.fromkeys(("metre", "metres", "meter", "meters", "mètre", "mètres"), "m"),
    **dict.fromkeys(("feet", "foot", "pi", "'"), "ft"),
    **dict.fromkeys(("inch", "inches", "po", '"'), "in"),
    **dict.fromkeys(("sec", "second", "seconds"), "s"),
    "tonf": "force_metric_ton",
    "psf": "(lbf/ft**2)",
    "ksf": "(kip/ft**2)",
    "%": "percent",
    "°": "deg",
    "g": "standard_gravity",
}
_FACTOR = re.compile(r"""([^\W\d_]+|['"%°])(?:\^|\*\*)?([234])?""")
_SUPERSCRIPTS = str.maketrans("²³⁴", "234")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=256)
def _spelt_for_pint(unit: str) -> str | None:
    """Only known words and small powers pass, so that no user's text reaches pint's own parser."""
    factors = []
    for sign, factor in re.findall(
        r"(^|[-*·./ ]+)([^-*·./ ]+)", unit.translate(_SUPERSCRIPTS).replace("**", "^")[:40]
    ):
        match = _FACTOR.fullmatch(factor.replace("%g", "g"))
        if match is None or match[1].lower() not in _WORDS:
            return None
        word = f"{'percent*' * (factor == '%g')}{_WORDS[match[1].lower()]}"
        factors.append(f"({word})**{'-' * ('/' in sign)}{match[2] or 1}")
    return "*".join(factors) if factors or not unit else None


def converted(value: float, unit: str, target: str, is_weight: bool, label: str, place: Place) -> float:
    """The value in the target unit. A mass is weighed if `is_weight`."""
    source, wanted = _spelt_for_pint(unit), _spelt_for_pint(target)
    if not unit or (source is not None and source == wanted):
        return value
    needed = (
        f"Give {label} in {target}, or a unit of that kind." if target else f"Give {label} as a plain number."
    )
    if source is None:
        raise InputError(f"Unknown unit {quoted(unit)}.", place, needed)
    registry = _registry()
    quantity, goal = registry.Quantity(value, source), registry.Unit(wanted or "")
    if is_weight and quantity.check("[mass]"):
        quantity = quantity * registry.standard_gravity
    is_angle = [name in ("(rad)**1", "(deg)**1") for name in (source, wanted)]
    if quantity.dimensionality != goal.dimensionality or (is_angle[0] and not is_angle[1]):
        raise InputError(f"{quoted(unit)} is the wrong kind of unit for {label}.", place, needed)
    # Twelve figures drop the noise of conversion: 4000 mm is exactly 4 m.
    return float(f"{quantity.m_as(goal):.12g}")
