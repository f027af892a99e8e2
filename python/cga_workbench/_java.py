"""Starts Java on first use, and calls `org.cga.scene.python`."""

import ctypes
import json
import os
import re
import shutil
import sys
import threading
import warnings
from collections.abc import Callable, Mapping
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Any

import jpype
import jpype.nio
from numpy.typing import NDArray

from ._errors import CgaError, CgaWarning, CompileError, Diagnostic, RuleError
from ._settings import GenerateSettings

_PACKAGE = Path(__file__).parent
_OPTIONS = (
    "-Xrs",  # Signals stay Python's.
    "-XX:MaxRAMPercentage=50",
    "-XX:-UsePerfData",
    *(("-XX:+UseTransparentHugePages", "-XX:-PrintWarnings") if sys.platform == "linux" else ()),
    "-Djava.awt.headless=true",
    "-Dguice_bytecode_gen_option=DISABLED",
    "-Dguice_include_stack_traces=OFF",
)
# Most shapes die young, and using the same memory again is far quicker than touching new pages.
_COLLECTOR = ("-XX:+UseParallelGC", "-XX:MaxNewSize=192m")
_TURN_MILLISECONDS = 50
_CLEAN_UP_MILLISECONDS = 2000

_starting = threading.Lock()
_started_in: int | None = None


def java_class(name: str) -> Any:
    """A class of the binding."""
    global _started_in
    with _starting:
        if _started_in is None:
            _start()
            _started_in = os.getpid()
    if _started_in != os.getpid():
        raise CgaError("Java does not survive a fork; use multiprocessing's 'spawn' method")
    return jpype.JClass(f"org.cga.scene.python.{name}")


def _start() -> None:
    further = os.environ.get("CGA_CLASS_PATH", "").split(os.pathsep)
    class_path = [*map(str, sorted(_PACKAGE.glob("jars/*.jar"))), *filter(None, further)]
    if not class_path:
        raise CgaError(f"{_PACKAGE} has no jars; install the wheel that ./dist builds")
    if jpype.isJVMStarted():
        for entry in class_path:
            jpype.addClassPath(entry)
    else:
        if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
            class_path.append("/usr/share/java/org.jpype.jar")  # Debian's does not find its own.
        own = os.environ.get("CGA_JAVA_OPTS", "").split()
        collector = () if any(re.search(r"GC$|-Xmx\d+[mM]", it) for it in own) else _COLLECTOR
        options = (*_OPTIONS, *collector, *own)
        jpype.startJVM(_library(), *options, classpath=class_path, interrupt=False)
    if (version := jpype.getJVMVersion()[0]) < 17:
        raise CgaError(f"Java {version} is too old; name Java 17 or later in JAVA_HOME")


def _library() -> str:
    """That of the Java in JAVA_HOME, else of the one on the path, else of any that JPype finds."""
    on_path = shutil.which("java")
    home = os.environ.get("JAVA_HOME") or (on_path and Path(on_path).resolve().parents[1])
    places = ("lib/server/libjvm.so", "lib/libjli.dylib", "bin/server/jvm.dll")
    for place in places if home else ():
        if (library := Path(f"{home}/{place}")).is_file():
            return str(library)
    try:
        return str(jpype.getDefaultJVMPath())
    except jpype.JVMNotFoundException:
        raise CgaError("install Java 17 or later, and put it on the path or in JAVA_HOME") from None


def call(
    method: str,
    request: Mapping[str, object],
    *first: object,
    on_warning: Callable[[str], None] | None = None,
) -> tuple[Any, Any]:
    """Has a method of `Binding` do its job. Gives the result, and what stays in Java."""
    job = getattr(java_class("Binding"), method)(*first, to_json(request))
    try:
        while not job.endsWithin(_TURN_MILLISECONDS):
            pass
    except BaseException:
        job.cancel()
        job.endsWithin(_CLEAN_UP_MILLISECONDS)
        raise
    answer = json.loads(bytes(memoryview(job.answer())))
    for message in answer["warnings"]:
        (on_warning or _warn)(_with_keywords(message))
    if error := answer.get("error"):
        causes = [Diagnostic(**it) for it in error["diagnostics"]]
        if not causes:
            raise CgaError(_with_keywords(error["message"]))
        kind = CompileError if error["kind"] == "compile" else RuleError
        raise kind(_with_keywords(error["message"]), causes)
    return answer["result"], job.kept()


def lent(array: NDArray[Any]) -> Any:
    """An array's memory as a Java buffer, for one call while the caller holds the array.

    It goes by its address: a buffer of the array itself would keep that until Java collects it.
    """
    if array.nbytes >= 2**31:
        raise CgaError("an array of this mesh would pass 2 GB; write the model to a file instead")
    memory = (ctypes.c_char * array.nbytes).from_address(array.ctypes.data)
    return jpype.nio.convertToDirectBuffer(memory)


def _warn(message: str) -> None:
    """Blames the first line outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and Path(frame.f_code.co_filename).is_relative_to(_PACKAGE):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, CgaWarning, stacklevel=level)


def _with_keywords(message: str) -> str:
    """The runtime advises flags of the command line, for which there are keywords here."""

    def keyword(flag: re.Match[str]) -> str:
        name = flag[1].replace("-", "_")
        return name if name in GenerateSettings.__optional_keys__ else flag[0]

    return re.sub(r"(?<!\S)--([a-z][a-z-]*)", keyword, message)


def to_json(value: object) -> str:
    return json.dumps(value, default=_plain)


def _plain(value: Any) -> object:
    if hasattr(value, "keys"):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Decimal):
        return float(value)
    if isinstance(value, date | time):
        return value.isoformat()
    raise TypeError(f"CGA has no place for {value!r}, which is a {type(value).__name__}")
