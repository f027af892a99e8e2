import functools
import logging
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from .. import _workbench
from .._errors import CgaError
from .._java import call
from .._models import Model, models_of
from .._rules import Attribute, Rules, compile
from .._settings import PathName, absolute
from . import _encoders
from ._initial_shape import InitialShape
from ._model import GeneratedModel, report_of

log = logging.getLogger("cga_workbench.pyprt")

_LENIENT = dict.fromkeys(
    ("allow_failures", "allow_missing", "allow_cut_numbers", "allow_no_place", "allow_defaults"),
    True,
)
_NO_ATTRIBUTES = ("seed", "shapeName", "ruleFile", "startRule")


def rules_in(package: PathName) -> Rules:
    """Scripts name their package in every call, so it is opened only when it has changed."""
    file = Path(absolute(package))
    if file.suffix.lower() != ".rpk" or not file.is_file():
        return compile(file)
    return _package(file, file.stat().st_mtime_ns, file.stat().st_size)


@functools.lru_cache(maxsize=8)
def _package(file: Path, *version: int) -> Rules:
    return compile(file)


def is_hidden(attribute: Attribute) -> bool:
    return any(it.name == "Hidden" for it in attribute.annotations)


class ModelGenerator:
    """Applies rule packages to the same initial shapes, as often as it is asked."""

    def __init__(self, initialShapes: Iterable[InitialShape]) -> None:
        self._shapes = list(initialShapes)
        self._warned: set[str] = set()

    def generate_model(
        self,
        shapeAttributes: Sequence[Mapping[str, Any]],
        rulePackagePath: PathName,
        geometryEncoderName: str,
        geometryEncoderOptions: Mapping[str, Any],
    ) -> list[GeneratedModel]:
        """Takes one set of attributes for all shapes, or one for each.

        Only the Python encoder gives models. The others write into the option `outputPath`.
        """
        options = dict(geometryEncoderOptions)
        try:
            values = self._one_for_each(shapeAttributes)
            rules = rules_in(rulePackagePath)
            if geometryEncoderName == _encoders.PYTHON:
                return self._for_python(rules, values, options)
            self._export(rules, values, geometryEncoderName, options)
        except CgaError as error:
            log.error("%s", error)
        return []

    def _one_for_each(self, given: Sequence[Mapping[str, Any]]) -> Sequence[Mapping[str, Any]]:
        count = len(self._shapes)
        if len(given) == 1:
            return [given[0]] * count
        mismatch = f"there are {len(given)} sets of attributes for {count} shapes"
        if len(given) < count:
            raise CgaError(f"{mismatch}; give one for all, or one for each")
        if len(given) > count:
            log.warning("%s", mismatch)
        return given[:count]

    def _for_python(
        self, rules: Rules, values: Sequence[Mapping[str, Any]], options: dict[str, Any]
    ) -> list[GeneratedModel]:
        has_geometry = bool(options.pop("emitGeometry", True))
        has_report = options.pop("emitReport", True)
        triangulate = bool(options.pop("triangulate", False))
        self._warn_of_unused(options)
        hidden = {name for name, attribute in rules.attributes.items() if is_hidden(attribute)}
        return [
            GeneratedModel(
                index,
                model.mesh(triangulate=triangulate) if has_geometry else None,
                report_of(model) if has_report else {},
                "".join(f"{line}\n" for line in model.printed),
                errors,
                {name: it for name, it in model.attributes.items() if name not in hidden},
            )
            for index, (model, errors) in enumerate(
                self._derive(rules, values, {"geometry": has_geometry})
            )
        ]

    def _export(
        self,
        rules: Rules,
        values: Sequence[Mapping[str, Any]],
        encoder: str,
        options: dict[str, Any],
    ) -> None:
        if "outputPath" not in options:
            options["outputPath"] = tempfile.mkdtemp(prefix="pyprt_output_")
            log.warning("there is no outputPath, so the files go to %s", options["outputPath"])
        folder = Path(absolute(options.pop("outputPath")))
        if not folder.is_dir():
            raise CgaError(f"the outputPath {folder} is no folder")
        request = _encoders.request_of(encoder, folder, options)
        self._warn_of_unused(options)
        results = self._derive(rules, values, request)
        texts = {
            "CGAPrint.txt": [line for model, _ in results for line in model.printed],
            "CGAError.txt": [error for _, errors in results for error in errors],
            "CGAReport.txt": [
                f"{index}\t{key}\t{value}"
                for index, (model, _) in enumerate(results)
                for key, value in report_of(model).items()
            ],
        }
        for name, lines in texts.items():
            (folder / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")

    def _derive(
        self, rules: Rules, values: Sequence[Mapping[str, Any]], request: Mapping[str, object]
    ) -> list[tuple[Model, list[str]]]:
        """Each shape's model with its errors and warnings."""
        shapes = [shape._request() for shape in self._shapes]
        meshes = [mesh | _settings(own) for (mesh, _), own in zip(shapes, values, strict=True)]
        whole = {**_workbench.settings(), **_LENIENT, **request, "meshes": meshes}
        models = models_of(*call("generate", whole, rules._program, on_warning=self._warn))
        return [
            (model, [*(f"CGA Warning \n{it}" for it in mended), *_errors_of(model)])
            for model, (_, mended) in zip(models, shapes, strict=True)
        ]

    def _warn_of_unused(self, options: Mapping[str, Any]) -> None:
        if options:
            self._warn(f"these options have no effect here: {', '.join(options)}")

    def _warn(self, message: str) -> None:
        """Once, since a search calls the same generator thousands of times."""
        if message not in self._warned:
            self._warned.add(message)
            log.warning("%s", message)


def _settings(given: Mapping[str, Any]) -> dict[str, object]:
    return {
        "name": given.get("shapeName", "InitialShape"),
        "seed": given.get("seed", 0),
        "properties": {
            name.removeprefix("Default$"): value
            for name, value in given.items()
            if name not in _NO_ATTRIBUTES
        },
    }


def _errors_of(model: Model) -> list[str]:
    return [
        f"{'Asset' if it.code.startswith('asset') else 'CGA'} {it.severity.title()} \n{it}"
        for it in model.diagnostics
    ]
