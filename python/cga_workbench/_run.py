"""Runs a script for the workbench, in a process that `ScriptRun` has started.

The scene is handed back only if the script ends well. The end of standard input stops the
script as Ctrl+C would, so it does not outlive the workbench either.
"""

import io
import json
import os
import runpy
import signal
import sys
import threading
import traceback
from pathlib import Path

from . import _workbench
from ._java import to_json
from ._scenes import scene_of_workbench


def _interrupt_at_end_of_input() -> None:
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGINT)


def main(script: str, handover: str, result: str) -> None:
    _workbench.handover.update(json.loads(Path(handover).read_bytes()))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.stdin, sys.argv, sys.path[0] = io.StringIO(), [script], str(Path(script).parent)
    try:
        threading.Thread(target=_interrupt_at_end_of_input, daemon=True).start()
        runpy.run_path(script, run_name="__main__")
    except KeyboardInterrupt:
        sys.exit(130)
    except SystemExit as end:
        if end.code:
            raise
    except Exception as failure:
        frames = failure.__traceback__
        while frames and frames.tb_frame.f_code.co_filename != script:
            frames = frames.tb_next
        traceback.print_exception(type(failure), failure, frames)
        sys.exit(1)
    Path(result).write_text(to_json(scene_of_workbench().data), encoding="utf-8")
