"""Turns what a caller gives as shapes into a part of a request."""

import math
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from numbers import Real
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._java import to_json
from ._settings import PathName, absolute


@dataclass(frozen=True)
class Shape:
    """A polygon. Its points are `(east, north)` on a plan, or `(x, y, z)` with y up.

    A property feeds the attribute of its name, and `name` names the shape.
    """

    outline: ArrayLike
    holes: Sequence[ArrayLike] = ()
    properties: Mapping[str, Any] = field(default_factory=dict)


class HasGeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


OneShape: TypeAlias = Shape | HasGeoInterface | Mapping[str, Any] | ArrayLike
Shapes: TypeAlias = PathName | OneShape | Iterable[OneShape]


def request_of_shapes(shapes: Any) -> dict[str, object]:
    if isinstance(shapes, str | os.PathLike):
        return {"file": absolute(shapes)}
    if isinstance(shapes, Shape) or _is_geo(shapes):
        items = [shapes]
    else:
        items = list(np.asarray(shapes) if hasattr(shapes, "__array__") else shapes)
    if any(isinstance(item, str | os.PathLike) for item in items):
        raise ValueError("shapes come from one file at a time; a scene can have several")
    if any(map(_is_geo, items)):
        if not all(map(_is_geo, items)):
            raise ValueError("coordinates cannot be mixed with geographic features")
        return _of_features(items, getattr(shapes, "crs", None))
    if items and _is_point(items[0]):
        items = [items]
    return _of_coordinates([it if isinstance(it, Shape) else Shape(it) for it in items])


def _is_geo(item: object) -> bool:
    return hasattr(item, "__geo_interface__") or isinstance(item, Mapping)


def _is_point(item: Any) -> bool:
    return isinstance(item, Sequence | np.ndarray) and len(item) > 0 and isinstance(item[0], Real)


def _of_features(items: list[Any], crs: Any) -> dict[str, object]:
    """GeoJSON may be a sequence of texts. GeoPandas tells its system only beside the interface."""
    texts = (to_json(getattr(item, "__geo_interface__", item)) for item in items)
    system = {"source_crs": crs.to_string()} if hasattr(crs, "to_string") else {}
    return {"geojson": "\n".join(texts), **system}


def _of_coordinates(shapes: list[Shape]) -> dict[str, object]:
    polygons = [
        [_ring(points, number) for points in (shape.outline, *shape.holes)]
        for number, shape in enumerate(shapes, 1)
    ]
    sizes = {len(ring[0]) for rings in polygons for ring in rings}
    if len(sizes) > 1:
        raise ValueError("all points need two coordinates, or all three")
    pairs = list(zip(polygons, map(_known_properties, shapes), strict=True))
    if sizes != {2}:
        return {"meshes": [_mesh(*pair) for pair in pairs]}
    features = to_json({"type": "FeatureCollection", "features": [_feature(*it) for it in pairs]})
    return {"geojson": features, "source_crs": "local", "first_edge": "file"}


def _known_properties(shape: Shape) -> dict[str, Any]:
    """Tables have NaN where a value is missing."""
    given = shape.properties.items()
    return {name: it for name, it in given if not (isinstance(it, Real) and math.isnan(it))}


def _ring(points: ArrayLike, number: int) -> list[list[float]]:
    """Without a last point that only repeats the first."""
    mistake = ValueError(f"shape {number}: a ring is 3 or more points of 2 or 3 finite numbers")
    try:
        array = np.asarray(points, dtype=float)
    except (TypeError, ValueError):
        raise mistake from None
    if array.shape[1:] not in ((2,), (3,)) or len(array) < 3 or not np.isfinite(array).all():
        raise mistake
    ring: list[list[float]] = array.tolist()
    return ring[:-1] if ring[0] == ring[-1] else ring


def _feature(rings: list[list[list[float]]], properties: Mapping[str, Any]) -> object:
    polygon = {"type": "Polygon", "coordinates": [[*ring, ring[0]] for ring in rings]}
    return {"type": "Feature", "geometry": polygon, "properties": properties}


def _mesh(rings: list[list[list[float]]], properties: Mapping[str, Any]) -> object:
    ends = accumulate(map(len, rings), initial=0)
    return {
        "name": properties.get("name"),
        "vertices": [number for ring in rings for point in ring for number in point],
        "faces": [[list(range(*span)) for span in pairwise(ends)]],
        "properties": properties,
    }
