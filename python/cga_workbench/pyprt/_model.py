from dataclasses import dataclass
from typing import Any

from .._models import Mesh, Model


@dataclass(frozen=True, repr=False)
class GeneratedModel:
    """What the Python encoder gives for one initial shape."""

    _index: int
    _mesh: Mesh | None
    _report: dict[str, Any]
    _prints: str
    _errors: list[str]
    _attributes: dict[str, Any]

    def get_initial_shape_index(self) -> int:
        return self._index

    def get_vertices(self) -> list[float]:
        """The x, y and z of one vertex after another."""
        return self._mesh.vertices.ravel().tolist() if self._mesh else []

    def get_indices(self) -> list[int]:
        return self._mesh.indices.tolist() if self._mesh else []

    def get_faces(self) -> list[int]:
        """The number of corners of each face."""
        return self._mesh.face_sizes.tolist() if self._mesh else []

    def get_report(self) -> dict[str, Any]:
        """For each key, `KEY_n`, `KEY_sum`, `KEY_avg`, `KEY_min` and `KEY_max`."""
        return dict(self._report)

    def get_cga_prints(self) -> str:
        return self._prints

    def get_cga_errors(self) -> list[str]:
        return list(self._errors)

    def get_attributes(self) -> dict[str, Any]:
        return dict(self._attributes)


def report_of(model: Model) -> dict[str, Any]:
    """Where only texts were reported, the commonest stands for each statistic."""
    flat: dict[str, Any] = {}
    for key, report in model.reports.items():
        commonest = max(report.texts, key=report.texts.__getitem__, default=None)
        flat[f"{key}_n"] = float(report.n)
        for statistic in ("sum", "avg", "min", "max"):
            number = getattr(report, statistic)
            flat[f"{key}_{statistic}"] = commonest if number is None else number
    return flat
