"""What the workbench has handed to the script that it runs."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ._settings import PathName, absolute

handover: dict[str, Any] = {}
"""Empty in any other program."""


def settings(libraries: Sequence[PathName] = ()) -> dict[str, Any]:
    """The workbench's limits, unsaved rule files and libraries, and then these libraries."""
    given: dict[str, Any] = handover.get("settings", {})
    return given | {"libraries": [*given.get("libraries", []), *map(absolute, libraries)]}


def holds(scene_file: Path) -> bool:
    return bool(handover) and scene_file.resolve() == Path(handover["file"]).resolve()
