"""Esri's encoders and their options, in terms of our formats."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from .._errors import CgaError

PYTHON = "com.esri.pyprt.PyEncoder"

_FILES = {
    "com.esri.prt.codecs.ColladaEncoder": "{}_0.dae",
    "com.esri.prt.codecs.FBXEncoder": "{}_0.fbx",
    "com.esri.prt.codecs.GLTFEncoder": "{}_0.glb",
    "com.esri.prt.codecs.I3SEncoder": "{}.slpk",
    "com.esri.prt.codecs.IFCEncoder": "{}.ifc",
    "com.esri.prt.codecs.OBJEncoder": "{}_0.obj",
    "com.esri.prt.codecs.USDEncoder": "{}.usda",
}

# These only write the text files that go with every export.
_OF_TEXTS = [f"com.esri.prt.core.CGA{kind}Encoder" for kind in ("Report", "Print", "Error")]

# Any other value would put the model elsewhere, change its form or keep an older file.
_ONLY: dict[str, list[object]] = {
    "existingFiles": ["OVERWRITE"],
    "facesWithHoles": ["PASS", "TRIANGULATE_FACES_WITH_HOLES"],
    "fileGranularity": ["MEMORY_BUDGET"],
    "globalScalingFactor": [1],
    "localOffset": ["NONE"],
}

# For an option of Esri's: the formats that have its like, and our options for its value.
_POLYGONS = (".dae", ".fbx", ".obj", ".usda", ".usdz")
_MESHES = (*_POLYGONS, ".glb", ".gltf")
_OPTIONS: dict[str, tuple[tuple[str, ...], Callable[[Any], dict[str, object]]]] = {
    "globalOffset": ((*_MESHES, ".ifc"), lambda it: {"offset": ",".join(str(-x) for x in it)}),
    "memoryBudget": (_MESHES, lambda it: {"split-size": it}),
    "mergeVertices": (_MESHES, lambda it: {"merge-vertices": it}),
    "meshGranularity": (_MESHES, lambda it: {"merge-by-material": it != "AS_GENERATED"}),
    "triangulateMeshes": (_POLYGONS, lambda it: {"triangulate": it}),
    "vertexPrecision": (_MESHES, lambda it: {"merge-distance": it}),
}


def request_of(encoder: str, folder: Path, options: dict[str, Any]) -> dict[str, object]:
    """What makes a run write as that encoder does. It takes the options that count out."""
    if encoder in _OF_TEXTS:
        return {}
    if encoder not in _FILES:
        raise CgaError(f"there is no encoder {encoder}, only {', '.join([PYTHON, *_FILES])}")
    for key, allowed in _ONLY.items():
        if (value := options.pop(key, allowed[0])) not in allowed:
            raise CgaError(f"the option {key} cannot be {value!r} here, only one of {allowed}")
    usual_name = "ifc_default_name" if encoder.endswith("IFCEncoder") else "base_name"
    file = _variant(folder / _FILES[encoder].format(options.pop("baseName", usual_name)), options)
    if file.suffix == ".slpk":
        system = f"{options.pop('sceneAuth', 'EPSG')}:{options.pop('sceneWkid', 32631)}"
        return {"to": [file], "crs": system}
    return {"to": [file], "options": _our_options(file.suffix, options)}


def _variant(file: Path, options: dict[str, Any]) -> Path:
    if file.suffix == ".usda" and options.get("fileType") == "USDZ":
        del options["fileType"]
        return file.with_suffix(".usdz")
    if file.suffix == ".glb" and "JSON" in options.pop("outputFormat", ""):
        return file.with_suffix(".gltf")
    return file


def _our_options(suffix: str, options: dict[str, Any]) -> Mapping[str, object]:
    ours: dict[str, object] = {"texture-folder": False} if suffix in _POLYGONS[:3] else {}
    if "meshGranularity" in options and suffix in _MESHES and suffix != ".obj":
        ours["instancing"] = options["meshGranularity"] == "INSTANCED"
    for key, (suffixes, translate) in _OPTIONS.items():
        if key in options and suffix in suffixes:
            ours |= translate(options.pop(key))
    return ours
