"""Initial shapes from the features of an ArcGIS service."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ._generator import log
from ._initial_shape import InitialShape


def arcgis_to_pyprt(feature_set: Any) -> list[InitialShape]:
    """A shape for each feature that is a polygon. Any other is left out, with a warning."""
    shapes = []
    for number, feature in enumerate(feature_set.features, 1):
        if rings := (feature.geometry or {}).get("rings"):
            shapes.append(_shape_of(rings))
        else:
            log.warning("feature %d is no polygon, and is left out", number)
    return shapes


def _shape_of(rings: Sequence[Sequence[Sequence[float]]]) -> InitialShape:
    """In Esri's JSON a ring is closed, an outline runs clockwise, and its holes follow it."""
    coordinates: list[float] = []
    faces: list[list[int]] = []
    for index, ring in enumerate(rings):
        if not faces or sum((b[0] - a[0]) * (b[1] + a[1]) for a, b in pairwise(ring)) > 0:
            faces.append([])
        faces[-1].append(index)
        for east, north, *rest in reversed(ring[:-1]):
            coordinates += (east, rest[0] if rest else 0, -north)
    corners = range(len(coordinates) // 3)
    return InitialShape(coordinates, corners, [len(ring) - 1 for ring in rings], faces)
