"""Where a site is: its latitude and longitude, as people write them, and distances between them."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.located import place_of
from clausegraph.project.keys import COORDINATES

_EARTH_RADIUS_KM = 6371.0
# The hazard service takes three decimals, which is about 100 m.
_DECIMALS = 3
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,20})?"
_ANGLE = re.compile(
    rf"(?P<sign>[-−–+])? ?(?P<degrees>{_NUMBER}) ?(?:°|º|deg)?"
    rf"(?:(?<![0-9]) ?(?P<minutes>{_NUMBER}) ?['′’](?: ?(?P<seconds>{_NUMBER}) ?(?:\"|″|”|''))?)?"
    r" ?(?P<side>[NSEWO])?",
    re.IGNORECASE,
)
# O is for ouest.
_SIDES = {"latitude": {"N": 1, "S": -1}, "longitude": {"E": 1, "W": -1, "O": -1}}
_EXAMPLES = {"latitude": "49.191", "longitude": "-122.849"}


class Coordinates(NamedTuple):
    """A point in degrees, with north and east positive."""

    latitude: float
    longitude: float

    def __str__(self) -> str:
        return f"{self.latitude:.{_DECIMALS}f}, {self.longitude:.{_DECIMALS}f}"

    def rounded(self) -> "Coordinates":
        return Coordinates(round(self.latitude, _DECIMALS), round(self.longitude, _DECIMALS))

    def distance_to(self, other: "Coordinates") -> float:
        """In km, along a great circle."""
        north, other_north = math.radians(self.latitude), math.radians(other.latitude)
        across = math.radians(other.longitude - self.longitude)
        haversine = math.sin((other_north - north) / 2) ** 2
        haversine += math.cos(north) * math.cos(other_north) * math.sin(across / 2) ** 2
        return 2 * _EARTH_RADIUS_KM * math.asin(math.sqrt(min(haversine, 1)))


def read_coordinates(document: Mapping[Any, Any], parent: Place) -> Coordinates | None:
    """The coordinates among a document's keys, if it has either."""
    if not any(key in document for key in COORDINATES):
        return None
    latitude, longitude = (_degrees(document, key, parent) for key in COORDINATES)
    if latitude < 0 < longitude:
        fix = f"If so, write latitude: {longitude:.10g} and longitude: {latitude:.10g}."
        raise InputError(
            "latitude and longitude seem to be swapped.", place_of(document, "latitude", parent), fix
        )
    if not 0 < latitude <= 90:
        raise InputError(
            f"latitude cannot be {latitude:.10g}.",
            place_of(document, "latitude", parent),
            "Write degrees north of the equator, up to 90.",
        )
    if 0 < longitude <= 180:
        raise InputError(
            f"A longitude of {longitude:.10g} is east of Greenwich.",
            place_of(document, "longitude", parent),
            f"West is negative: write longitude: {-longitude:.10g}.",
        )
    if not -180 <= longitude < 0:
        raise InputError(
            f"longitude cannot be {longitude:.10g}.",
            place_of(document, "longitude", parent),
            "Write degrees between -180 and 0, since west is negative.",
        )
    return Coordinates(latitude, longitude)


def _degrees(document: Mapping[Any, Any], key: str, parent: Place) -> float:
    written, place = document.get(key), place_of(document, key, parent)
    fix = f"Write it in degrees, as in {key}: {_EXAMPLES[key]}."
    if written is None:
        raise InputError(f"{key} is missing: a site has both a latitude and a longitude.", place, fix)
    degrees = _angle(str(written).strip(), _SIDES[key])
    if degrees is None:
        raise InputError(f"{key} cannot be {quoted(written)}.", place, fix)
    return degrees


def _angle(text: str, sides: Mapping[str, int]) -> float | None:
    """Decimal degrees, or degrees, minutes and seconds; with a sign, or a point of the compass."""
    match = _ANGLE.fullmatch(text)
    if match is None:
        return None
    degrees, minutes, seconds = (
        float((match[part] or "0").replace(",", ".")) for part in ("degrees", "minutes", "seconds")
    )
    if max(minutes, seconds) >= 60 or (match["minutes"] and not degrees.is_integer()):
        return None
    sign = 1 if match["sign"] in (None, "+") else -1
    if match["side"]:
        side = sides.get(match["side"].upper())
        if side is None or (match["sign"] and side != sign):
            return None
        sign = side
    return sign * (degrees + minutes / 60 + seconds / 3600)
