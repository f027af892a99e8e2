import os
from collections.abc import Iterable
from itertools import accumulate, pairwise
from typing import Any, SupportsFloat, SupportsInt, overload

from .._errors import CgaError
from .._settings import PathName, absolute


class InitialShape:
    """Faces over a flat list of x, y and z, or the whole of a 3D file.

    Each list in `holes` is the index of a face, and then those of the faces that are its holes.
    A file's textures are found where it names them, so the depth of the search does not matter.
    """

    @overload
    def __init__(self, initialShapePath: PathName, maxDirRecursionDepth: int = 0) -> None: ...

    @overload
    def __init__(
        self,
        vertCoordinates: Iterable[SupportsFloat],
        faceVertIndices: Iterable[SupportsInt] = ...,
        faceVertCount: Iterable[SupportsInt] = ...,
        holes: Iterable[Iterable[SupportsInt]] = (),
    ) -> None: ...

    def __init__(self, *given: Any, **named: Any) -> None:
        self._path = ""
        self._coordinates: list[float] = []
        self._indices: list[int] = []
        self._sizes: list[int] = []
        self._holes: list[list[int]] = []
        if "initialShapePath" in named or (given and isinstance(given[0], str | os.PathLike)):
            self._of_file(*given, **named)
        else:
            self._of_lists(*given, **named)

    def _of_file(self, initialShapePath: PathName, maxDirRecursionDepth: int = 0) -> None:
        self._path = os.fspath(initialShapePath)

    def _of_lists(
        self,
        vertCoordinates: Iterable[SupportsFloat],
        faceVertIndices: Iterable[SupportsInt] | None = None,
        faceVertCount: Iterable[SupportsInt] | None = None,
        holes: Iterable[Iterable[SupportsInt]] = (),
    ) -> None:
        self._coordinates = [float(it) for it in vertCoordinates]
        every_vertex = range(len(self._coordinates) // 3)
        self._indices = [*map(int, every_vertex if faceVertIndices is None else faceVertIndices)]
        self._sizes = [len(self._indices)] if faceVertCount is None else [*map(int, faceVertCount)]
        self._holes = [[int(face) for face in faces] for faces in holes]

    def get_vertex_count(self) -> int:
        """The number of coordinates, three for each vertex."""
        return len(self._coordinates)

    def get_index_count(self) -> int:
        return len(self._indices)

    def get_face_counts_count(self) -> int:
        return len(self._sizes)

    def get_path(self) -> str:
        return self._path

    def _request(self) -> tuple[dict[str, object], list[str]]:
        """The shape as Java takes it, and what had to be mended."""
        if self._path:
            return {"file": absolute(self._path)}, []
        if len(self._coordinates) % 3 or sum(self._sizes) != len(self._indices):
            raise CgaError("a shape needs three coordinates a vertex, and an index for each corner")
        ends = accumulate(self._sizes, initial=0)
        rings = [self._indices[start:end] for start, end in pairwise(ends)]
        faces = {face: [ring] for face, ring in enumerate(rings)}
        mended = []
        for group in self._holes:
            for hole in group[1:]:
                if group[0] not in faces or hole == group[0] or not 0 <= hole < len(rings):
                    raise CgaError(f"the holes {group} do not name faces of their shape")
                if faces.pop(hole, None) is None:
                    mended.append(f"the face {hole} is named as a hole twice, and counts once")
                else:
                    faces[group[0]].append(rings[hole])
        return {"vertices": self._coordinates, "faces": list(faces.values())}, mended
