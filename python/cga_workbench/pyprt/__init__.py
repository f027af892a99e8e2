"""The names of PyPRT 1.12, for scripts that were written for it: `from cga_workbench import pyprt`.

As there, a mistake is logged and gives an empty result, and a model is written even if it lacks
an asset. The rest of this package raises exceptions instead.
"""

import warnings
from typing import Any

from .._errors import CgaError
from .._settings import PathName
from ._generator import ModelGenerator, is_hidden, log, rules_in
from ._initial_shape import InitialShape
from ._model import GeneratedModel

__all__ = [
    "NO_KEY",
    "GeneratedModel",
    "InitialShape",
    "ModelGenerator",
    "get_api_version",
    "get_rpk_attributes_info",
    "initialize_prt",
    "is_prt_initialized",
    "shutdown_prt",
]

NO_KEY = "#NULL#"


def get_api_version() -> list[int]:
    """That of the runtime whose CGA is ours, CityEngine 2025.1's. Scripts choose features by it."""
    return [3, 3, 0]


def get_rpk_attributes_info(rulePackagePath: PathName) -> dict[str, dict[str, Any]]:
    """The type and the annotations of each attribute that is not hidden."""
    try:
        attributes = rules_in(rulePackagePath).attributes
    except CgaError as error:
        log.error("%s", error)
        return {}
    return {
        name: {
            "type": attribute.type,
            "annotations": [
                [f"@{it.name}"]
                + [[key or NO_KEY, value] for key, value in zip(it.keys, it.values, strict=True)]
                for it in attribute.annotations
            ],
        }
        for name, attribute in attributes.items()
        if not is_hidden(attribute)
    }


def initialize_prt() -> None:
    _needless("initialize_prt")


def shutdown_prt() -> None:
    _needless("shutdown_prt")


def is_prt_initialized() -> bool:
    _needless("is_prt_initialized")
    return True


def _needless(name: str) -> None:
    message = f"{name}() is not needed: the runtime starts and ends by itself"
    warnings.warn(message, DeprecationWarning, stacklevel=3)
