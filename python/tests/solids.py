"""Measures of meshes and files that owe nothing to the package."""

import json
import struct
from pathlib import Path

import numpy as np

CHECKOUT = Path(__file__).parents[2]


def volume(vertices, indices, face_sizes):
    """Of a closed mesh whose faces look outwards."""
    points = np.reshape(vertices, (-1, 3))
    points = points - points[0]
    faces = np.split(points[indices], np.cumsum(face_sizes)[:-1])
    fans = ([face[0], face[i], face[i + 1]] for face in faces for i in range(1, len(face) - 1))
    return sum(map(np.linalg.det, fans)) / 6


def box(vertices):
    points = np.reshape(vertices, (-1, 3))
    return [*points.min(axis=0), *points.max(axis=0)]


def gltf_of(glb):
    content = Path(glb).read_bytes()
    magic, version, length, json_length = struct.unpack_from("<4sIII", content)
    assert (magic, version, length) == (b"glTF", 2, len(content))
    return json.loads(content[20 : 20 + json_length])
