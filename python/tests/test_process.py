"""What only a process of its own can show, such as signals and a missing Java; and the examples as pasted."""

import os
import re
import signal
import subprocess
import sys

import pytest
from nbclient import NotebookClient
from nbformat import read

ENDLESS = """
import signal
import firebreak
signal.signal(signal.SIGINT, signal.default_int_handler)
net = firebreak.Network("rmat:2000:20000", weights="const:0.2", pick_sources="top-degree:3")
try:
    net.evaluate(runs=10**11)
except KeyboardInterrupt:
    print("then", net.evaluate(runs=2).runs)
"""

BESIDE_FAULTHANDLER = """
import atexit
from faulthandler import disable, enable
import jpype
import firebreak

def load():
    return firebreak.Network("rmat:20:60", pick_sources="top-degree:1")

def null_check():
    # Java finds a null array by touching it, and catching the SIGSEGV.
    try:
        jpype.JClass("java.nio.IntBuffer").wrap(None)
    except jpype.JClass("java.lang.NullPointerException"):
        print("caught")

def start_java():
    from firebreak import _jvm
    jpype.startJVM(str(_jvm._library()), "--enable-native-access=ALL-UNNAMED")
"""


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
def test_long_work_shows_progress_and_ctrl_c_returns():
    with subprocess.Popen([sys.executable, "-c", ENDLESS], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            shown = b""
            while not re.search(rb"evaluate, \d+ s", shown):
                more = process.stderr.read1()
                assert more, shown
                shown += more
            process.send_signal(signal.SIGINT)
            out, _ = process.communicate(timeout=60)
        finally:
            process.kill()

    assert (out.strip(), process.returncode) == (b"then 2", 0)


@pytest.mark.parametrize(
    "steps",
    [
        "enable(); load(); disable(); null_check()",
        "net = load(); enable(); net.evaluate(runs=2); null_check()",
        "atexit.register(null_check); enable(); load(); disable(); enable()",
        "enable(); start_java(); load(); null_check()",
    ],
)
def test_java_keeps_its_signals_from_faulthandler(steps):
    ended = subprocess.run([sys.executable, "-c", BESIDE_FAULTHANDLER + steps], capture_output=True, text=True)

    assert (ended.stdout.strip(), ended.returncode) == ("caught", 0), ended.stderr


@pytest.mark.skipif(os.name != "posix", reason="stands a shell script in for an old Java")
@pytest.mark.parametrize(("version", "cause"), [(None, "found no Java on the PATH"), ("1.8", "cannot run on Java 1.8")])
def test_a_missing_java_gets_one_line(tmp_path, version, cause):
    if version:
        (tmp_path / "java").write_text(f"#!/bin/sh\necho '    java.specification.version = {version}' >&2\n")
        (tmp_path / "java").chmod(0o755)
    script = "import firebreak\ntry: firebreak.Network('x')\nexcept firebreak.JavaNotFound as missing: print(missing)"
    environment = os.environ | {"PATH": str(tmp_path), "JAVA_HOME": ""}

    out = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True).stdout

    assert re.fullmatch(f"Firebreak {cause}; install Java 25 or later .*\n", out)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual_s_examples_run(checkout, page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"(?ms)^```python\n(.*?)^```$", (checkout / page).read_text(encoding="utf-8"))

    exec("\n".join(blocks), {})

    assert re.search(r"\[\d+, \d+, \d+\]", capsys.readouterr().out)


def test_the_package_s_own_page_has_the_readme_s_example(checkout):
    example = re.search(r"(?s)```python.*?```", (checkout / "python" / "README.md").read_text(encoding="utf-8"))

    assert example[0] in (checkout / "README.md").read_text(encoding="utf-8")


def test_the_notebook_runs(checkout, tmp_path):
    notebook = read(checkout / "python" / "examples" / "contact-log.ipynb", as_version=4)

    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()

    shown = [kind for cell in notebook.cells for output in cell.get("outputs", ()) for kind in output.get("data", ())]
    assert {"text/html", "image/png"} <= set(shown)
    assert (tmp_path / "plan.html").is_file()
