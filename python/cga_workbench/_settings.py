"""The keywords of a run. Most are flags of `cga generate`, with underscores for hyphens."""

import difflib
import os
from collections.abc import Mapping, Sequence, Set
from typing import Any, TypeAlias, TypedDict

PathName: TypeAlias = str | os.PathLike[str]


class RunSettings(TypedDict, total=False):
    """Those of any run."""

    to: PathName | Sequence[PathName]
    options: Mapping[str, str | float | bool]
    geometry: bool
    allow_failures: bool
    allow_missing: bool
    allow_cut_numbers: bool
    allow_no_place: bool
    threads: int
    max_depth: int
    max_shapes: int
    max_call_depth: int
    max_calls: int
    max_array_size: int
    max_string_length: int
    max_mesh_size: int
    max_faces: int
    max_output: int


class GenerateSettings(RunSettings, total=False):
    """Those of a rule file's run. A scene has these in its layers."""

    attributes: Mapping[str, Any]
    start: str
    style: str
    seed: int
    map: Mapping[str, str]
    allow_defaults: bool
    neighbour_distance: float
    context_distance: float
    crs: str
    source_crs: str
    id: str
    layer: str
    features: str
    first_edge: str
    encoding: str


def absolute(path: PathName) -> str:
    """Java does not follow Python's working folder. Links stay, as on the command line."""
    return os.path.abspath(os.path.expanduser(path))  # noqa: PTH100, PTH111


def request_of(settings: Mapping[str, Any], known: Set[str]) -> dict[str, Any]:
    for keyword in settings.keys() - known:
        near = difflib.get_close_matches(keyword, known, n=1)
        hint = f"; did you mean '{near[0]}'?" if near else ""
        raise TypeError(f"there is no keyword '{keyword}'{hint}")
    files = settings.get("to") or []
    files = [files] if isinstance(files, str | os.PathLike) else files
    return {"geometry": True, **settings, "to": [absolute(file) for file in files]}
