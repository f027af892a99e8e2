"""Runs CGA rules and scenes, on CGA Workbench's Java runtime in this process."""

from ._errors import CgaError, CgaWarning, CompileError, Diagnostic, RuleError
from ._models import Mesh, Model, Models, Report
from ._rules import Annotation, Attribute, Rules, compile
from ._scenes import Scene, open_scene
from ._shapes import Shape

__all__ = [
    "Annotation",
    "Attribute",
    "CgaError",
    "CgaWarning",
    "CompileError",
    "Diagnostic",
    "Mesh",
    "Model",
    "Models",
    "Report",
    "RuleError",
    "Rules",
    "Scene",
    "Shape",
    "compile",
    "open_scene",
]
