"""Helpers for the flat lists of a `GeneratedModel`."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from ._model import GeneratedModel


def visualize_prt_results(models: Sequence[GeneratedModel]) -> None:
    """Prints the size and the report of each model."""
    print(f"Models: {len(models)}")
    for model in models:
        size = f"{len(model.get_vertices()) // 3} vertices, {len(model.get_faces())} faces"
        print(f"Shape {model.get_initial_shape_index()}: {size}")
        for key, value in model.get_report().items():
            print(f"  {key} = {value}")


def vertices_vector_to_matrix(vertices: Sequence[float]) -> list[list[float]]:
    """A list of x, y and z for each vertex."""
    return [list(point) for point in zip(*(vertices[axis::3] for axis in range(3)), strict=False)]


def faces_indices_vectors_to_matrix(
    indices: Sequence[int], faces: Sequence[int]
) -> list[list[int]]:
    """A list of vertex indices for each face."""
    return [list(indices[start:end]) for start, end in pairwise(accumulate(faces, initial=0))]
