"""Scenes: layers of shapes with their rules and values, and scenarios."""

import functools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Unpack

from . import _workbench
from ._errors import CgaError
from ._java import call, to_json
from ._models import Models, models_of
from ._settings import PathName, RunSettings, absolute, request_of


class Scene:
    """`open_scene` makes one. Changes stay in memory until it is saved."""

    def __init__(
        self,
        file: Path,
        data: dict[str, Any],
        scenario: str | None = None,
        libraries: Sequence[PathName] = (),
    ) -> None:
        self.file = file
        self.data = data
        """The JSON of the scene file, to change at will. Its paths start at the file's folder."""
        self.scenario = scenario
        """The one that `set` changes and `run` derives; None for the base."""
        self._libraries = [absolute(folder) for folder in libraries]

    def layer(self, name: str) -> dict[str, Any]:
        """The part of `data` that is this layer in the base."""
        layers: dict[str, dict[str, Any]] = {it["name"]: it for it in self.data.get("layers", [])}
        if name not in layers:
            raise CgaError(f"there is no layer {name!r}; the scene has {list(layers)}")
        return layers[name]

    def set(self, layer: str, attributes: Mapping[str, Any], *, shape: str | None = None) -> None:
        """Gives attributes values on a layer, or on its shape of an id. None takes one away."""
        level = self.layer(layer)
        if self.scenario is not None:
            scenarios = self.data.get("scenarios", {})
            if self.scenario not in scenarios:
                raise CgaError(f"there is no scenario {self.scenario!r}, only {list(scenarios)}")
            level = scenarios[self.scenario].setdefault(layer, {})
        if shape is not None:
            level = level.setdefault("overrides", {}).setdefault(shape, {})
        values = {**level.get("attributes", {}), **attributes}
        level["attributes"] = {name: value for name, value in values.items() if value is not None}

    def run(self, **settings: Unpack[RunSettings]) -> Models:
        """Derives all shapes as the scene is now, and writes the files in `to`."""
        request = {
            **_workbench.settings(self._libraries),
            **request_of(settings, RunSettings.__optional_keys__),
            "scenario": self.scenario,
        }
        return models_of(*call("runScene", request | self._request()))

    def save(self, file: PathName | None = None) -> None:
        """Writes the scene to its file, or to another, from whose folder its paths then start."""
        target = self.file if file is None else Path(absolute(file))
        if _workbench.holds(target):
            raise CgaError(
                f"{target.name} is open in the workbench, which takes the script's changes when it"
                " ends; save it there"
            )
        call("saveScene", self._request() | {"target": target})

    def _request(self) -> dict[str, object]:
        return {"file": self.file, "scene": to_json(self.data)}


def open_scene(file: PathName | None = None, *, libraries: Sequence[PathName] = ()) -> Scene:
    """Reads a scene file. In a script that the workbench runs, its open scene needs no name."""
    if file is None or _workbench.holds(Path(absolute(file))):
        return scene_of_workbench()
    data, _ = call("readScene", {"file": absolute(file)})
    return Scene(Path(absolute(file)), data, libraries=libraries)


@functools.cache
def scene_of_workbench() -> Scene:
    given = _workbench.handover
    if not given:
        raise CgaError("name a scene file: only a script that the workbench runs has an open scene")
    return Scene(Path(given["file"]), given["scene"], given["scenario"])
