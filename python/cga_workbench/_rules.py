"""Rule files and packages."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Unpack

from . import _workbench
from ._errors import Diagnostic
from ._java import call
from ._models import Models, models_of
from ._settings import GenerateSettings, PathName, absolute, request_of
from ._shapes import Shapes, request_of_shapes


@dataclass(frozen=True)
class Annotation:
    """One as it is written, named without its `@`. The key of a positional value is empty."""

    name: str
    keys: Sequence[str]
    values: Sequence[Any]


@dataclass(frozen=True)
class Attribute:
    """An attribute that rules declare. Its type is as CGA spells it, such as `float[]`."""

    type: str
    annotations: Sequence[Annotation]


class Rules:
    """A compiled rule file with its imports. `compile` makes one; any thread may use it."""

    def __init__(self, json: Mapping[str, Any], program: Any) -> None:
        self.start_rule: str | None = json["start_rule"]
        self.styles: list[str] = json["styles"]
        self.attributes: dict[str, Attribute] = {
            it["name"]: Attribute(it["type"], [Annotation(**each) for each in it["annotations"]])
            for it in json["attributes"]
        }
        self.warnings = [Diagnostic(**it) for it in json["warnings"]]
        self._program = program

    def generate(
        self, shapes: Shapes | None = None, **settings: Unpack[GenerateSettings]
    ) -> Models:
        """Applies the rules to each shape, or to a test lot, and writes the files in `to`."""
        request = {
            **_workbench.settings(),
            **({} if shapes is None else request_of_shapes(shapes)),
            **request_of(settings, GenerateSettings.__optional_keys__),
        }
        return models_of(*call("generate", request, self._program))


def compile(
    file: PathName, *, project: PathName | None = None, libraries: Sequence[PathName] = ()
) -> Rules:
    """Compiles a rule file, or opens a package or compiled rules."""
    request = _workbench.settings(libraries) | {"file": absolute(file)}
    return Rules(*call("compile", request | {"project": project and absolute(project)}))
