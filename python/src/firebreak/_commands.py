"""Runs Firebreak's commands in this process, with progress and Ctrl-C."""

import functools
import json
import os
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from firebreak import _jvm
from firebreak._errors import BadInput, FirebreakError

_BAD_INPUT = 2
_POLL_MS = 100
_PATIENCE_MS = 1000
_QUIET_SECONDS = 2
_LINE_WIDTH = 100
_NOT_PROGRESS = ("error: ", "warning: ", "note: ", "wrote ")

_embedded = functools.cache(_jvm.embedded)


@functools.cache
def options_of(command: str) -> dict[str, str]:
    """By keyword, how each option takes its value: "flag", "file", "output", "repeated" or "value"."""
    kinds: dict[str, str] = json.loads(str(_embedded().options(command)))["options"]
    return {name.lstrip("-").replace("-", "_"): kind for name, kind in kinds.items() if name != "--json"}


@dataclass(frozen=True)
class Answer:
    """What a command printed: its JSON, the same in words, and its warnings."""

    fields: dict[str, Any]
    summary: str
    warnings: list[str]
    numeric_ids: bool


class Runner:
    """Keeps one graph loaded between commands."""

    def __init__(self, cache: Path | None) -> None:
        self._host = _embedded()(None if cache is None else str(cache))

    def run(self, command: str, arguments: list[str], folders: list[Path]) -> Answer:
        """The ``folders`` hold files that were written for the call, and mean nothing to its reader."""
        _jvm.reclaim_signals()
        job = self._host.start([command, "--json", *arguments])
        _wait(job, command)

        def text(printed: Any, escaped: bool = False) -> str:
            words = str(printed)
            for folder in folders:
                prefix = f"{folder}{os.sep}"
                words = words.replace(json.dumps(prefix, ensure_ascii=False)[1:-1] if escaped else prefix, "")
            return words

        told = text(job.err()).splitlines()
        if job.exit() != 0:
            error = next((line for line in reversed(told) if line.startswith("error: ")), "the command failed")
            raise (BadInput if job.exit() == _BAD_INPUT else FirebreakError)(error.removeprefix("error: "))
        warnings = [line.removeprefix("warning: ") for line in told if line.startswith("warning: ")]
        return Answer(json.loads(text(job.out(), True)), text(job.summary()).rstrip(), warnings, job.hasNumericIds())


def _wait(job: Any, command: str) -> None:
    started = time.monotonic()
    shown = 0
    try:
        while not job.waitFor(_POLL_MS):
            seconds = int(time.monotonic() - started)
            if seconds >= _QUIET_SECONDS and seconds > shown:
                shown = seconds
                lines = [line for line in str(job.err()).splitlines() if not line.startswith(_NOT_PROGRESS)]
                _show(f"{command}, {seconds} s" + "".join(f": {line}" for line in lines[-1:]))
    except BaseException:
        # A step that cannot be stopped, such as reading a file, ends in the background.
        job.stop()
        job.waitFor(_PATIENCE_MS)
        raise
    finally:
        if shown:
            _show("")


def _show(line: str) -> None:
    print("\r" + line[:_LINE_WIDTH].ljust(_LINE_WIDTH), end="" if line else "\r", file=sys.stderr, flush=True)
