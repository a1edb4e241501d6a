"""Puts Firebreak's jar and licence into the package. All else is in pyproject.toml."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
JAR = Path("src", "firebreak", "firebreak.jar")


def built_jar() -> Path:
    """A source distribution carries the jar, and a checkout builds it."""
    if (HERE / "PKG-INFO").is_file():
        return HERE / JAR
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("error: building Firebreak needs Maven and Java 25 or later; install them, or use a wheel")
    goals = ["-pl", "experiments", "-am", "-Dmaven.test.skip", "package"]
    subprocess.run([maven, "-B", "-q", "-f", str(CHECKOUT / "pom.xml"), *goals], check=True)
    return CHECKOUT / "experiments" / "target" / "firebreak.jar"


def copy_into(package: Path) -> None:
    package.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(built_jar(), package / JAR.name)
    licence = HERE / JAR.with_name("LICENSE")
    shutil.copyfile(licence if (HERE / "PKG-INFO").is_file() else CHECKOUT / "LICENSE", package / "LICENSE")


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        copy_into(HERE / JAR.parent if self.editable_mode else Path(self.build_lib, "firebreak"))


class SourcesWithJar(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, [file for file in files if Path(file) != JAR])
        copy_into(Path(base_dir, JAR.parent))


setup(cmdclass={"build_py": BuildWithJar, "sdist": SourcesWithJar})
