"""Starts the one Java virtual machine of this process, when it is first needed."""

import atexit
import faulthandler
import os
import re
import shlex
import subprocess
import threading
from pathlib import Path
from typing import Any

import jpype

from firebreak._errors import FirebreakError, JavaNotFound

_OLDEST_JAVA = 25
_REMEDY = f"install Java {_OLDEST_JAVA} or later (such as Temurin), or set JAVA_HOME"
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_OPTIONS = (
    # Leaves Ctrl-C and the other signals to Python.
    "-Xrs",
    "-XX:MaxRAMPercentage=50",
    "-Djava.awt.headless=true",
    "--enable-native-access=ALL-UNNAMED",
)

_starting = threading.Lock()
_started_here = threading.Event()


def embedded() -> Any:
    """The Java class that runs Firebreak's commands."""
    with _starting:
        if not jpype.isJVMStarted():
            options = [*_OPTIONS, *shlex.split(os.environ.get("JAVA_OPTS", ""))]
            library, class_path = _library(), _class_path()
            # Left on, it would remove Java's handlers whenever it was turned off, as pytest does at its end.
            faulthandler.disable()
            jpype.startJVM(str(library), *options, classpath=class_path, interrupt=True)
            _started_here.set()
            atexit.register(reclaim_signals)
        elif jpype.getJVMVersion()[0] < _OLDEST_JAVA:
            raise JavaNotFound(f"this process already runs Java {jpype.getJVMVersion()[0]}; {_REMEDY}")
        else:
            for entry in _class_path():
                jpype.addClassPath(entry)
        return jpype.JClass("dev.firebreak.experiments.cli.Embedded")


def reclaim_signals() -> None:
    """Gives SIGSEGV back to Java, which raises and handles it in normal work, if ``faulthandler`` has taken it since.

    A Java that other code started is left alone: there, turning ``faulthandler`` off may be what removes its handlers.
    """
    if _started_here.is_set():
        faulthandler.disable()


def _class_path() -> list[str]:
    entries = [entry for entry in os.environ.get("FIREBREAK_CLASSPATH", "").split(os.pathsep) if entry]
    jar = Path(__file__).with_name("firebreak.jar")
    if jar.is_file():
        entries.append(str(jar))
    if not entries:
        raise FirebreakError("this copy of the package has no firebreak.jar; install it with pip, which builds one")
    return entries


def _library() -> Path:
    """The virtual machine of the Java that the command line would use, which a version manager's script may hide."""
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    try:
        asked = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        where = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise JavaNotFound(f"Firebreak found no Java {where}; {_REMEDY}") from None
    properties = dict(re.findall(r"^\s*(\S+) = (.*?)\s*$", os.fsdecode(asked.stderr), re.MULTILINE))
    version = properties.get("java.specification.version", "0")
    if int(version.removeprefix("1.")) < _OLDEST_JAVA:
        raise JavaNotFound(f"Firebreak cannot run on Java {version}; {_REMEDY}")
    for name in _LIBRARIES:
        library = Path(properties["java.home"], name)
        if library.is_file():
            return library
    raise JavaNotFound(f"the Java in {properties['java.home']} has no server virtual machine; {_REMEDY}")
