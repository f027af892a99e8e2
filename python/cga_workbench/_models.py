"""What rules have made."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import CgaError, Diagnostic
from ._java import java_class, lent


@dataclass(frozen=True, eq=False)
class Mesh:
    """Faces over vertices in world coordinates: metres, with x east, y up and z south."""

    vertices: NDArray[np.float64]
    """A row of x, y and z for each."""
    indices: NDArray[np.int32]
    """The vertex at each corner, face after face."""
    face_sizes: NDArray[np.int32]
    """The number of corners of each face."""


@dataclass(frozen=True)
class Report:
    """What was reported under one key. Bools count as 1 and 0; texts have no statistics."""

    n: int
    texts: Mapping[str, int]
    sum: float | None = None
    min: float | None = None
    max: float | None = None
    avg: float | None = None


class Model:
    """What the rules made of one initial shape."""

    def __init__(self, json: Mapping[str, Any], position: int, kept: Any) -> None:
        self.name: str = json["name"]
        self.id: str = json["id"]
        self.layer: str = json["layer"]
        self.properties: dict[str, Any] = json["properties"]
        self.attributes: dict[str, Any] = json["attributes"]
        self.reports = {key: Report(**report) for key, report in json["reports"].items()}
        self.printed: list[str] = json["printed"]
        self.diagnostics = [Diagnostic(**it) for it in json["diagnostics"]]
        self.failed = any(it.severity == "error" for it in self.diagnostics)
        self._position = position
        self._kept = kept

    def mesh(self, *, triangulate: bool = False) -> Mesh:
        """All leaves, in new arrays. Faces with holes are always cut into triangles."""
        if self._kept is None:
            raise CgaError("this model has no mesh, since it was made with geometry=False")
        flat = java_class("FlatMesh")(self._kept.get(self._position), triangulate)
        vertices, corners, faces = flat.counts()
        mesh = Mesh(np.empty((vertices, 3)), np.empty(corners, np.int32), np.empty(faces, np.int32))
        flat.copyTo(lent(mesh.vertices), lent(mesh.indices), lent(mesh.face_sizes))
        return mesh

    def __repr__(self) -> str:
        return f"<Model of {self.name!r}>"


class Models(list[Model]):
    """The models of one run, in the order of their shapes."""

    def total(self, key: str) -> float:
        """The sum of a report over all models. A key that none has is a `KeyError`."""
        sums = [it.reports[key].sum for it in self if key in it.reports]
        if all(each is None for each in sums):
            known = sorted({known for model in self for known in model.reports})
            raise KeyError(f"no number is reported as {key!r}; the reports are {known}")
        return sum(each or 0.0 for each in sums)

    def rows(self, *, attributes: bool = False) -> list[dict[str, Any]]:
        """A row for each model, with the sum or the distinct texts of each report.

        `attributes` adds those and the shape's other properties. Where names clash, a report
        becomes `report.NAME`, and a given value `input.NAME`.
        """
        own = {"name", "layer", "id", "failed"}
        results = [
            {f"report.{key}" if key in own else key: cell for key, cell in _cells(model).items()}
            for model in self
        ]
        taken = own.union(*results)
        rows = []
        for model, cells in zip(self, results, strict=True):
            row = {"name": model.name, "layer": model.layer, "id": model.id, "failed": model.failed}
            given = {**model.properties, **model.attributes} if attributes else {}
            inputs = {f"input.{key}" if key in taken else key: it for key, it in given.items()}
            rows.append({**row, **inputs, **cells})
        return rows


def _cells(model: Model) -> dict[str, float | str]:
    cells: dict[str, float | str] = {}
    for key, report in model.reports.items():
        if report.sum is not None:
            cells[key] = report.sum
        if report.texts:
            cells[key if report.sum is None else f"{key}.texts"] = "; ".join(report.texts)
    return cells


def models_of(result: list[Any], kept: Any) -> Models:
    geometry = None if kept.isEmpty() else kept
    return Models(Model(json, position, geometry) for position, json in enumerate(result))
