"""What goes wrong, and where."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning at a place in a rule file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    severity: str
    code: str
    message: str
    rule_chain: Sequence[str]

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}:{self.column}"
        return f"{place}: {self.severity}: {self.message} [{self.code}]"


class CgaWarning(UserWarning):
    """Something that was skipped, mended or left out."""


class CgaError(Exception):
    """There is no result, and no file has been replaced."""


class RuleError(CgaError):
    """Rules have failed on a shape, or made a model that is known to be wrong."""

    def __init__(self, message: str, diagnostics: Sequence[Diagnostic]) -> None:
        super().__init__(message, diagnostics)
        self.diagnostics = diagnostics
        self.file = diagnostics[0].file
        self.line = diagnostics[0].line

    def __str__(self) -> str:
        return str(self.args[0])


class CompileError(RuleError):
    """A rule file has errors. `file` and `line` are those of the first."""
